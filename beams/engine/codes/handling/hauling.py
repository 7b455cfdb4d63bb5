"""A girder on a truck that can roll.

Sweep, slope, turning and wind are all taken toward the same side: wind from the other side
only rights the girder.
"""

import numpy as np

from beams.engine.codes.handling import supports
from beams.engine.codes.handling.supports import PRACTICE, Supported, Swept, Tilted
from beams.engine.document.handling import Hauling
from beams.engine.sheet import Sheet, equation
from beams.engine.sheet.functions import greatest, least, sqrt
from beams.engine.sheet.symbols import (
    Factor,
    Force,
    Length,
    Moment,
    Real,
    RollStiffness,
    SectionModulus,
    Stated,
    Stress,
    Tilt,
)
from beams.engine.units import kinds


@equation("y_r", PRACTICE)
def height_above_roll_centre(y_b: Length, h_s: Length, F_o: Factor, Delta: Length) -> Length:
    """Centroid of the cambered girder above the roll centre."""
    return y_b + h_s + F_o * Delta


@equation("r", "PCI manual 8.10.1.2")
def stability_radius(K: RollStiffness, IM: Factor, W: Force) -> Length:
    """Radius of stability."""
    return K / (IM * W)


@equation("z")
def with_impact(IM: Factor, z_0: Length) -> Length:
    """Sideways deflection with impact."""
    return IM * z_0


@equation("c_f", PRACTICE, "mph and ft")
def centrifugal(V: Stated, R: Stated) -> Factor:
    """Centrifugal force over weight."""
    return (22 * V / 15) ** 2 / (32.2 * R)


@equation("r_h", PRACTICE)
def sideways_ratio(c_f: Factor, r_w: Factor, IM: Factor) -> Factor:
    """Sideways force over weight."""
    return c_f + r_w / IM


@equation("z_t", PRACTICE)
def sideways_deflection(r_h: Factor, z: Length) -> Length:
    """Deflection from it."""
    return r_h * z


@equation("e_o", PRACTICE)
def overturning_arm(
    e_i: Length, c_f: Factor, y_r: Length, r_w: Factor, y_b: Length, h: Length, IM: Factor
) -> Length:
    """Initial eccentricity and overturning moment over weight."""
    return e_i + c_f * y_r + r_w * (y_r - y_b + h / 2) / IM


@equation("theta_eq", PRACTICE)
def equilibrium_tilt(
    alpha: Tilt, r: Length, e_o: Length, z_t: Length, y_r: Length, z: Length
) -> Tilt:
    """Tilt at equilibrium, at most 0.4."""
    return (alpha * r + e_o + z_t) / greatest(r - y_r - z, (alpha * r + e_o + z_t) / 0.4)


@equation("f_t", PRACTICE)
def plumb_top(f_pt: Stress, IM: Factor, M_g: Moment, S_t: SectionModulus) -> Stress:
    """Top, plumb."""
    return f_pt + IM * M_g / S_t


@equation("f_b", PRACTICE)
def plumb_soffit(f_pb: Stress, IM: Factor, M_g: Moment, S_b: SectionModulus) -> Stress:
    """Soffit, plumb."""
    return f_pb - IM * M_g / S_b


@equation("M_y", PRACTICE)
def lateral_moment(IM: Factor, M_g: Moment, theta_eq: Tilt, r_h: Factor) -> Moment:
    """Lateral moment."""
    return IM * M_g * (theta_eq + r_h)


@equation("theta_cr", PRACTICE)
def cracking_tilt(M_lat: Moment, IM: Factor, M_g: Moment, r_h: Factor) -> Tilt:
    """Tilt at cracking."""
    return least(greatest(M_lat / abs(IM * M_g) - r_h, 0), 0.4)


@equation("FS_cr", PRACTICE)
def safety_against_cracking(
    r: Length, theta_cr: Tilt, alpha: Tilt, y_r: Length, z: Length, e_o: Length, z_t: Length
) -> Factor:
    """Factor of safety against cracking."""
    return r * greatest(theta_cr - alpha, 0) / ((y_r + z) * theta_cr + e_o + z_t)


@equation("theta_max", PRACTICE)
def failure_tilt(alpha: Tilt, z_t: Length, e_o: Length, z: Length, y_r: Length) -> Tilt:
    """Tilt at failure."""
    return least(
        alpha + sqrt(alpha**2 + (z_t + e_o + (z + y_r + 2.5 * z_t) * alpha) / (2.5 * z)), 0.4
    )


@equation("theta_roll", PRACTICE)
def rollover_tilt(alpha: Tilt, z_max: Length, h_r: Length, r_h: Factor, r: Length) -> Tilt:
    """Tilt at rollover."""
    return alpha + greatest(z_max - h_r * alpha - r_h * (h_r + z_max * alpha), 0) / r


@equation("z_cr", PRACTICE)
def cracked_deflection(z: Length, theta: Tilt) -> Length:
    """Sideways deflection of the cracked girder."""
    return z * (1 + 2.5 * theta)


@equation("FS", PRACTICE)
def safety_at(
    r: Length, theta: Tilt, alpha: Tilt, z_cr: Length, y_r: Length, z_t: Length, e_o: Length
) -> Factor:
    """Factor of safety."""
    return r * (theta - alpha) / ((z_cr + y_r) * theta + z_t * (1 + 2.5 * theta) + e_o)


@equation("FS_f", PRACTICE)
def safety_against_failure(FS_fail: Factor, FS_cr: Factor) -> Factor:
    """Factor of safety against failure."""
    return greatest(FS_fail, FS_cr)


def roll_axis(sheet: Sheet, id: str, g: Supported, base: Swept, rig: Hauling) -> Real:
    return sheet.calc(
        f"{id}.roll_axis_height",
        height_above_roll_centre,
        g.y_b,
        rig.soffit_height,
        base.F_o,
        g.camber,
    )


def seated(
    sheet: Sheet,
    id: str,
    g: Supported,
    base: Swept,
    y_r: Real,
    rig: Hauling,
    IM: float,
    alpha: float,
    turning: bool,
) -> Tilted:
    """One case. `IM` multiplies the weight, and `alpha` is the road's cross slope."""
    r = sheet.calc(f"{id}.stability_radius", stability_radius, rig.roll_stiffness, IM, g.W)
    z = base.z_0 if IM == 1 else sheet.calc(f"{id}.z", with_impact, IM, base.z_0)
    c_f, r_h, z_t, e_o = 0.0, 0.0, 0.0, base.e_i
    if turning and rig.turning_speed:
        c_f = sheet.calc(
            f"{id}.centrifugal", centrifugal, rig.turning_speed, rig.turning_radius / 12
        )
    if c_f or base.wind:
        r_h = sheet.calc(f"{id}.sideways_ratio", sideways_ratio, c_f, base.wind, IM)
        z_t = sheet.calc(f"{id}.sideways_deflection", sideways_deflection, r_h, z)
        e_o = sheet.calc(
            f"{id}.overturning_arm", overturning_arm, base.e_i, c_f, y_r, base.wind, g.y_b, g.h, IM
        )
    tilt = sheet.calc(f"{id}.tilt", equilibrium_tilt, alpha, r, e_o, z_t, y_r, z)
    f_t = sheet.calc(f"{id}.top", plumb_top, g.f_pt, IM, g.M_g, g.S_t)
    f_b = sheet.calc(f"{id}.bottom", plumb_soffit, g.f_pb, IM, g.M_g, g.S_b)
    M_y = sheet.calc(f"{id}.lateral_moment", lateral_moment, IM, g.M_g, tilt, r_h)
    tips, compression = supports.tip_stresses(sheet, id, g, f_t, f_b, M_y)
    M_lat = sheet.calc(
        f"{id}.lateral_cracking_moment", supports.cracking_moment, g.f_r, f_t, g.S_yt, f_b, g.S_yb
    )
    cracks_at = sheet.calc(f"{id}.tilt_at_cracking", cracking_tilt, M_lat, IM, g.M_g, r_h)
    cracking = sheet.calc(
        f"{id}.fs_cracking", safety_against_cracking, r, cracks_at, alpha, y_r, z, e_o, z_t
    )
    lowest = sheet.put(
        f"{id}.fs_cracking_least",
        "Its least along the girder",
        "FS_cr_min",
        kinds.FACTOR,
        np.min(cracking),
    )

    def safety(event: str, mark: str, theta: Real) -> Real:
        z_cr = sheet.calc(f"{id}.z_at_{event}", cracked_deflection, z, theta, symbol=f"z_{mark}")
        label = f"Factor of safety at {event}"
        return sheet.calc(
            f"{id}.fs_at_{event}",
            safety_at,
            r,
            theta,
            alpha,
            z_cr,
            y_r,
            z_t,
            e_o,
            symbol=f"FS_{mark}",
            label=label,
        )

    at_failure = safety(
        "failure",
        "fail",
        sheet.calc(f"{id}.tilt_at_failure", failure_tilt, alpha, z_t, e_o, z, y_r),
    )
    failure = sheet.calc(f"{id}.fs_failure", safety_against_failure, at_failure, lowest)
    rolls_at = sheet.calc(
        f"{id}.tilt_at_rollover", rollover_tilt, alpha, rig.half_track, rig.roll_centre, r_h, r
    )
    return Tilted(
        (f_t, f_b), tips, compression, cracking, failure, safety("rollover", "roll", rolls_at)
    )
