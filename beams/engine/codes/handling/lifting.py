"""A girder hanging from two points."""

import numpy as np

from beams.engine.codes.handling import supports
from beams.engine.codes.handling.supports import PRACTICE, Supported, Swept, Tilted
from beams.engine.document.handling import Lifting
from beams.engine.sheet import Sheet, equation
from beams.engine.sheet.functions import cot, greatest, least, pi, sqrt
from beams.engine.sheet.symbols import (
    Angle,
    Area,
    Factor,
    Force,
    Inertia,
    Length,
    Modulus,
    Moment,
    Real,
    SectionModulus,
    Stress,
    Tilt,
)
from beams.engine.units import kinds


@equation("y_r", PRACTICE)
def roll_axis_height(h: Length, y_b: Length, y_lift: Length, F_o: Factor, Delta: Length) -> Length:
    """Roll axis above the centroid of the cambered girder."""
    return h - y_b + y_lift - F_o * Delta


@equation("theta_i", "PCI manual 8.10.1.1")
def initial_tilt(e_i: Length, y_r: Length) -> Tilt:
    """Tilt of a rigid girder."""
    return e_i / y_r


@equation("H", PRACTICE)
def cable_force(W: Force, psi: Angle) -> Force:
    """Compression from the inclined cables."""
    return W * cot(psi) / 2


@equation("m_e", PRACTICE)
def magnifier(IM: Factor, H: Force, L_1: Length, E: Modulus, I_y: Inertia) -> Factor:
    """Magnifier for that compression."""
    return 1 / greatest(1 - IM * H * L_1**2 / (pi**2 * E * I_y), 0.001)


@equation("z")
def scaled(m_e: Factor, k: Factor, z_0: Length) -> Length:
    """Scaled."""
    return m_e * k * z_0


@equation("e_w", PRACTICE)
def wind_eccentricity(
    r_w: Factor, h: Length, y_lift: Length, F_o: Factor, Delta: Length, IM: Factor
) -> Length:
    """Eccentricity that balances the wind."""
    return r_w * (h / 2 + y_lift - F_o * Delta) / IM


@equation("e", PRACTICE)
def total_eccentricity(m_e: Factor, e_i: Length, s: Factor, z_w: Length, e_w: Length) -> Length:
    """Lateral eccentricity."""
    return m_e * e_i + s * (z_w - e_w)


@equation("theta_eq", PRACTICE)
def equilibrium_tilt(e: Length, y_r: Length, z: Length) -> Tilt:
    """Tilt at equilibrium, at most 0.4."""
    return e / greatest(y_r - z, abs(e) / 0.4)


@equation("M_h", PRACTICE)
def cable_moment(
    H: Force, m_e: Factor, e_place: Length, F_x: Factor, e_i: Length, s: Factor, z_w: Length
) -> Moment:
    """Lateral moment from the cables."""
    return H * (m_e * e_place * (1 - F_x) + (m_e * e_i + s * z_w) * F_x)


@equation("f_t", PRACTICE)
def plumb_top(
    f_pt: Stress, IM: Factor, H: Force, A: Area, M_g: Moment, y_r: Length, S_t: SectionModulus
) -> Stress:
    """Top, plumb."""
    return f_pt + IM * (H / A + (M_g + H * y_r) / S_t)


@equation("f_b", PRACTICE)
def plumb_soffit(
    f_pb: Stress, IM: Factor, H: Force, A: Area, M_g: Moment, y_r: Length, S_b: SectionModulus
) -> Stress:
    """Soffit, plumb."""
    return f_pb + IM * (H / A - (M_g + H * y_r) / S_b)


@equation("M_y", PRACTICE)
def lateral_moment(
    IM: Factor,
    M_g: Moment,
    H: Force,
    z: Length,
    theta_eq: Tilt,
    M_h: Moment,
    s: Factor,
    r_w: Factor,
) -> Moment:
    """Lateral moment."""
    return IM * ((M_g + H * z) * theta_eq + M_h) + s * r_w * M_g


@equation("theta_cr", PRACTICE)
def cracking_tilt(
    M_lat: Moment, s: Factor, r_w: Factor, M_g: Moment, M_h: Moment, IM: Factor, H: Force, z: Length
) -> Tilt:
    """Tilt at cracking."""
    return least(greatest(M_lat - s * r_w * abs(M_g) - abs(M_h), 0) / abs(IM * M_g + H * z), 0.4)


@equation("FS_cr", PRACTICE)
def safety_against_cracking(y_r: Length, theta_cr: Tilt, z: Length, e: Length) -> Factor:
    """Factor of safety against cracking."""
    return y_r * theta_cr / (z * theta_cr + abs(e))


@equation("theta_max", PRACTICE)
def failure_tilt(e: Length, z: Length) -> Tilt:
    """Tilt at failure."""
    return least(sqrt(abs(e) / (2.5 * z)), 0.4)


@equation("FS_f", PRACTICE)
def safety_against_failure(
    y_r: Length, theta_max: Tilt, z: Length, s: Factor, z_w: Length, e: Length, FS_cr: Factor
) -> Factor:
    """Factor of safety against failure."""
    return greatest(
        y_r * theta_max / ((1 + 2.5 * theta_max) * z * theta_max + 2.5 * theta_max * s * z_w + e),
        FS_cr,
    )


@equation("FS_cr", PRACTICE)
def safety_against_wind_cracking(
    e: Length, y_r: Length, z: Length, theta_cr: Tilt, e_w: Length
) -> Factor:
    """Factor of safety against cracking, tilted by the wind."""
    return 1 + (e + (y_r - z) * theta_cr) / e_w


@equation("theta_max", PRACTICE)
def wind_failure_tilt(y_r: Length, z_w: Length, z: Length) -> Tilt:
    """Tilt at failure."""
    return least(greatest((y_r + 2.5 * z_w - z) / (5 * z), 0), 0.4)


@equation("FS_f", PRACTICE)
def safety_against_wind_failure(
    m_e: Factor,
    e_i: Length,
    y_r: Length,
    theta_max: Tilt,
    z_w: Length,
    z: Length,
    e_w: Length,
    FS_cr: Factor,
) -> Factor:
    """Factor of safety against failure, tilted by the wind."""
    return greatest(
        (m_e * e_i + y_r * theta_max + (z_w - z * theta_max) * (1 + 2.5 * theta_max)) / e_w, FS_cr
    )


def roll_axis(sheet: Sheet, id: str, g: Supported, base: Swept, rig: Lifting) -> Real:
    y_r = sheet.calc(
        f"{id}.roll_axis_height", roll_axis_height, g.h, g.y_b, rig.roll_axis, base.F_o, g.camber
    )
    sheet.calc(f"{id}.initial_tilt", initial_tilt, base.e_i, y_r)
    return y_r


def hanging(
    sheet: Sheet, id: str, g: Supported, base: Swept, y_r: Real, rig: Lifting, IM: float, s: float
) -> Tilted:
    """One case. `IM` multiplies the weight; `s` is 1 for wind with the sweep, −1 against."""
    left, right = g.overhangs
    L_1, r_w = g.L - left - right, base.wind
    m_e, H, z, z_w, e_w, M_h = 1.0, 0.0, base.z_0, 0.0, 0.0, 0.0
    if rig.cable_angle < 90:
        force = sheet.calc(f"{id}.cable_force", cable_force, g.W, rig.cable_angle)
        m_e = sheet.calc(f"{id}.magnifier", magnifier, IM, force, L_1, g.E, g.I_y)
        H = force * ((g.x > left + 1e-6) & (g.x < g.L - right - 1e-6))
    if m_e != 1 or IM != 1:
        z = sheet.calc(
            f"{id}.z", scaled, m_e, IM, base.z_0, label="Sideways deflection in this case"
        )
    if r_w:
        z_w = sheet.calc(
            f"{id}.wind_deflection",
            scaled,
            m_e,
            r_w,
            base.z_0,
            symbol="z_w",
            label="Sideways deflection from wind",
        )
        e_w = sheet.calc(
            f"{id}.wind_eccentricity",
            wind_eccentricity,
            r_w,
            g.h,
            rig.roll_axis,
            base.F_o,
            g.camber,
            IM,
        )
    e = (
        sheet.calc(f"{id}.eccentricity", total_eccentricity, m_e, base.e_i, s, z_w, e_w)
        if r_w or m_e != 1
        else base.e_i
    )
    tilt = sheet.calc(f"{id}.tilt", equilibrium_tilt, e, y_r, z)
    if rig.cable_angle < 90:
        F_x = (L_1 / g.L) ** 2 - (1 - 2 * g.x / g.L) ** 2
        M_h = sheet.calc(
            f"{id}.cable_moment", cable_moment, H, m_e, rig.placement, F_x, base.e_i, s, z_w
        )
    f_t = sheet.calc(f"{id}.top", plumb_top, g.f_pt, IM, H, g.A, g.M_g, y_r, g.S_t)
    f_b = sheet.calc(f"{id}.bottom", plumb_soffit, g.f_pb, IM, H, g.A, g.M_g, y_r, g.S_b)
    M_y = sheet.calc(f"{id}.lateral_moment", lateral_moment, IM, g.M_g, H, z, tilt, M_h, s, r_w)
    tips, compression = supports.tip_stresses(sheet, id, g, f_t, f_b, M_y)
    M_lat = sheet.calc(
        f"{id}.lateral_cracking_moment", supports.cracking_moment, g.f_r, f_t, g.S_yt, f_b, g.S_yb
    )
    # Tilted the other way by a wind toward the sweep, the wind's own moment opposes the tilt's.
    blown = e < 0 < s
    side = -s if e < 0 else s
    cracks_at = sheet.calc(
        f"{id}.tilt_at_cracking", cracking_tilt, M_lat, side, r_w, g.M_g, M_h, IM, H, z
    )
    if blown:
        cracking = sheet.calc(
            f"{id}.fs_cracking", safety_against_wind_cracking, e, y_r, z, cracks_at, e_w
        )
    else:
        cracking = sheet.calc(f"{id}.fs_cracking", safety_against_cracking, y_r, cracks_at, z, e)
    lowest = sheet.put(
        f"{id}.fs_cracking_least",
        "Its least along the girder",
        "FS_cr_min",
        kinds.FACTOR,
        np.min(cracking),
    )
    if blown:
        fails_at = sheet.calc(f"{id}.tilt_at_failure", wind_failure_tilt, y_r, z_w, z)
        failure = sheet.calc(
            f"{id}.fs_failure",
            safety_against_wind_failure,
            m_e,
            base.e_i,
            y_r,
            fails_at,
            z_w,
            z,
            e_w,
            lowest,
        )
    else:
        fails_at = sheet.calc(f"{id}.tilt_at_failure", failure_tilt, e, z)
        failure = sheet.calc(
            f"{id}.fs_failure", safety_against_failure, y_r, fails_at, z, side, z_w, abs(e), lowest
        )
    return Tilted((f_t, f_b), tips, compression, cracking, failure)
