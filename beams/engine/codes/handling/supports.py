"""What lifting and hauling share: a swept girder on two supports, in wind."""

from dataclasses import dataclass

from beams.engine.document.handling import Hauling, Lifting
from beams.engine.sheet import Sheet, equation
from beams.engine.sheet.functions import greatest, least
from beams.engine.sheet.symbols import (
    Area,
    Factor,
    Force,
    Inertia,
    Length,
    LineLoad,
    Modulus,
    Moment,
    Pressure,
    Real,
    SectionModulus,
    Stated,
    Stress,
)

PRACTICE = "PCI CB-02-16"


@equation("F_o", PRACTICE)
def offset_factor(L: Length, a: Length, b: Length) -> Factor:
    """Offset factor, with a the shorter overhang."""
    return (1 - 2 * a / L) ** 2 * (1 - 2 * (b - a) / (L - 2 * a)) - 1 / 3


@equation("e_i", PRACTICE)
def initial_eccentricity(F_o: Factor, e_sweep: Length, e_place: Length) -> Length:
    """Initial lateral eccentricity."""
    return F_o * e_sweep + e_place


@equation("e_place", PRACTICE)
def with_brackets(e_tol: Length, w_b: LineLoad, L: Length, e_b: Length, W: Force) -> Length:
    """Placement tolerance, and the eccentricity from brackets."""
    return e_tol + w_b * L * e_b / W


@equation("z_0", PRACTICE)
def lateral_deflection(
    W: Force, L_1: Length, a: Length, b: Length, E: Modulus, I_y: Inertia, L: Length
) -> Length:
    """Sideways deflection of the centroid under the whole weight."""
    return (
        W
        * (
            L_1**5 / 5
            - (a**2 + b**2) * L_1**3
            + 2 * (a**4 + a**2 * b**2 + b**4) * L_1
            + 1.2 * (a**5 + b**5)
        )
        / (24 * E * I_y * L**2)
    )


@equation("p_w", PRACTICE, "mph and ksi")
def wind_pressure(V: Stated, C_d: Factor) -> Pressure:
    """Wind pressure."""
    return 2.56e-6 * V**2 * C_d / 144


@equation("r_w", PRACTICE)
def wind_ratio(p_w: Pressure, h: Length, L: Length, W: Force) -> Factor:
    """Wind force over weight."""
    return p_w * h * L / W


@equation("M_lat", PRACTICE)
def cracking_moment(
    f_r: Stress, f_t: Stress, S_yt: SectionModulus, f_b: Stress, S_yb: SectionModulus
) -> Moment:
    """Lateral moment that cracks a flange tip."""
    return greatest(least((f_r + f_t) * S_yt, (f_r + f_b) * S_yb), 0)


@equation("f_tip_c", PRACTICE)
def tip_compression(
    f_t: Stress, M_y: Moment, S_yt: SectionModulus, f_b: Stress, S_yb: SectionModulus
) -> Stress:
    """Greatest compression at a flange tip."""
    return greatest(f_t + abs(M_y) / S_yt, f_b + abs(M_y) / S_yb)


@equation("f_tip_t", PRACTICE)
def tip_tension(f: Stress, M_y: Moment, S_y: SectionModulus) -> Stress:
    """Least compression at a flange tip."""
    return f - abs(M_y) / S_y


@dataclass(frozen=True)
class Supported:
    """A girder on two supports. Values along it are arrays, and compression is positive."""

    x: Real  # from the left end
    L: float
    overhangs: tuple[float, float]
    h: Real
    y_b: Real  # of the whole girder's centroid
    W: Real
    I_y: Real
    A: Area
    S_t: Real
    S_b: Real
    S_yt: Real
    S_yb: Real
    E: Real
    f_r: Real
    M_g: Real
    f_pt: Real  # from prestress alone
    f_pb: Real
    camber: Real


@dataclass(frozen=True)
class Swept:
    F_o: Real
    e_i: Real
    z_0: Real
    wind: Real  # its force over the weight


@dataclass(frozen=True)
class Tilted:
    """The outcome of one case."""

    plumb: tuple[Real, Real]  # top and soffit
    tips: tuple[Real, Real]  # the least compression at each flange's tips
    tip_compression: Real
    cracking: Real
    failure: Real
    rollover: Real | None = None


def swept(sheet: Sheet, id: str, g: Supported, sweep: float, rig: Lifting | Hauling) -> Swept:
    a, b = sorted(g.overhangs)
    F_o = sheet.calc(f"{id}.offset_factor", offset_factor, g.L, a, b)
    placement = rig.placement
    if rig.bracket_load:
        placement = sheet.calc(
            f"{id}.placement",
            with_brackets,
            placement,
            rig.bracket_load,
            g.L,
            rig.bracket_offset,
            g.W,
        )
    e_i = sheet.calc(f"{id}.initial_eccentricity", initial_eccentricity, F_o, sweep, placement)
    z_0 = sheet.calc(f"{id}.z0", lateral_deflection, g.W, g.L - a - b, a, b, g.E, g.I_y, g.L)
    if not rig.wind_speed:
        return Swept(F_o, e_i, z_0, 0.0)
    p_w = sheet.calc(f"{id}.wind_pressure", wind_pressure, rig.wind_speed, rig.drag)
    return Swept(F_o, e_i, z_0, sheet.calc(f"{id}.wind_ratio", wind_ratio, p_w, g.h, g.L, g.W))


def tip_stresses(
    sheet: Sheet, id: str, g: Supported, f_t: Real, f_b: Real, M_y: Real
) -> tuple[tuple[Real, Real], Real]:
    tips = (
        sheet.calc(
            f"{id}.tip.top",
            tip_tension,
            f_t,
            M_y,
            g.S_yt,
            symbol="f_tip_t",
            label="Top flange, tension tip",
        ),
        sheet.calc(
            f"{id}.tip.bottom",
            tip_tension,
            f_b,
            M_y,
            g.S_yb,
            symbol="f_tip_b",
            label="Bottom flange, tension tip",
        ),
    )
    return tips, sheet.calc(f"{id}.tip.compression", tip_compression, f_t, M_y, g.S_yt, f_b, g.S_yb)
