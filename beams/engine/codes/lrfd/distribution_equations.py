"""The approximate live-load distribution factors of LRFD 4.6.2.2, in lanes a girder."""

from beams.engine.sheet import equation
from beams.engine.sheet.functions import greatest, least, sqrt, tan, when
from beams.engine.sheet.symbols import Angle, Area, Count, Factor, Inertia, Length, Stated

FEET = "ft for S, L, W and de, otherwise in"
MOMENT, EXTERIOR_MOMENT, MOMENT_SKEW = "4.6.2.2.2b", "4.6.2.2.2d", "4.6.2.2.2e"
SHEAR, EXTERIOR_SHEAR, SHEAR_SKEW = "4.6.2.2.3a", "4.6.2.2.3b", "4.6.2.2.3c"


@equation("K_g", "4.6.2.2.1-1")
def stiffness(n_g: Factor, I_g: Inertia, A_g: Area, e_g: Length) -> Inertia:
    """Longitudinal stiffness parameter."""
    return n_g * (I_g + A_g * e_g**2)


@equation("X", MOMENT, FEET)
def stiffness_term(K_g: Inertia, L: Stated, t_s: Length) -> Factor:
    """Stiffness term."""
    return K_g / (12 * L * t_s**3)


# Type k, and types i and j acting as a unit


@equation("g_M1", MOMENT, FEET)
def beam_moment_one(S: Stated, L: Stated, X: Factor) -> Factor:
    """Moment, interior, one lane."""
    return 0.06 + (S / 14) ** 0.4 * (S / L) ** 0.3 * X**0.1


@equation("g_M2", MOMENT, FEET)
def beam_moment_many(S: Stated, L: Stated, X: Factor) -> Factor:
    """Moment, interior, two or more lanes."""
    return 0.075 + (S / 9.5) ** 0.6 * (S / L) ** 0.2 * X**0.1


@equation("g_V1", SHEAR, FEET)
def beam_shear_one(S: Stated) -> Factor:
    """Shear, interior, one lane."""
    return 0.36 + S / 25


@equation("g_V2", SHEAR, FEET)
def beam_shear_many(S: Stated) -> Factor:
    """Shear, interior, two or more lanes."""
    return 0.2 + S / 12 - (S / 35) ** 2


@equation("g_M2_e", EXTERIOR_MOMENT, FEET)
def beam_exterior_moment(d_e: Stated, g: Factor) -> Factor:
    """Moment, exterior, two or more lanes."""
    return (0.77 + d_e / 9.1) * g


@equation("g_V2_e", EXTERIOR_SHEAR, FEET)
def beam_exterior_shear(d_e: Stated, g: Factor) -> Factor:
    """Shear, exterior, two or more lanes."""
    return (0.6 + d_e / 10) * g


@equation("r_M", MOMENT_SKEW, FEET)
def beam_moment_skew(theta: Angle, X: Factor, S: Stated, L: Stated) -> Factor:
    """Skew factor on moment."""
    return when(theta < 30, 1.0, 1 - 0.25 * X**0.25 * sqrt(S / L) * tan(theta) ** 1.5)


@equation("r_V", SHEAR_SKEW)
def beam_shear_skew(theta: Angle, X: Factor) -> Factor:
    """Skew factor on end shear."""
    return 1 + 0.20 * (1 / X) ** 0.3 * tan(theta)


# Types b and c


@equation("g_M1", MOMENT, FEET)
def spread_moment_one(S: Stated, L: Stated, d: Length) -> Factor:
    """Moment, interior, one lane."""
    return (S / 3.0) ** 0.35 * (S * d / (12 * L**2)) ** 0.25


@equation("g_M2", MOMENT, FEET)
def spread_moment_many(S: Stated, L: Stated, d: Length) -> Factor:
    """Moment, interior, two or more lanes."""
    return (S / 6.3) ** 0.6 * (S * d / (12 * L**2)) ** 0.125


@equation("g_V1", SHEAR, FEET)
def spread_shear_one(S: Stated, L: Stated, d: Length) -> Factor:
    """Shear, interior, one lane."""
    return (S / 10) ** 0.6 * (d / (12 * L)) ** 0.1


@equation("g_V2", SHEAR, FEET)
def spread_shear_many(S: Stated, L: Stated, d: Length) -> Factor:
    """Shear, interior, two or more lanes."""
    return (S / 7.4) ** 0.8 * (d / (12 * L)) ** 0.1


@equation("g_M2_e", EXTERIOR_MOMENT, FEET)
def spread_exterior_moment(d_e: Stated, g: Factor) -> Factor:
    """Moment, exterior, two or more lanes."""
    return (0.97 + d_e / 28.5) * g


@equation("g_V2_e", EXTERIOR_SHEAR, FEET)
def spread_exterior_shear(d_e: Stated, g: Factor) -> Factor:
    """Shear, exterior, two or more lanes."""
    return (0.8 + d_e / 10) * g


@equation("r_M", MOMENT_SKEW)
def box_moment_skew(theta: Angle) -> Factor:
    """Skew factor on moment."""
    return least(1.0, 1.05 - 0.25 * tan(theta))


@equation("r_V", SHEAR_SKEW, FEET)
def spread_shear_skew(theta: Angle, S: Stated, L: Stated, d: Length) -> Factor:
    """Skew factor on end shear."""
    return 1 + sqrt(L * d / 12) * tan(theta) / (6 * S)


# Type f, and type g acting as a unit


@equation("k", MOMENT)
def adjacent_factor(N_b: Count) -> Factor:
    """Factor for the number of girders."""
    return greatest(1.5, 2.5 * N_b**-0.2)


@equation("g_M1", MOMENT, FEET)
def adjacent_moment_one(k: Factor, b: Length, L: Stated, I_g: Inertia, J: Inertia) -> Factor:
    """Moment, interior, one lane."""
    return k * sqrt(b / (33.3 * L)) * (I_g / J) ** 0.25


@equation("g_M2", MOMENT, FEET)
def adjacent_moment_many(k: Factor, b: Length, L: Stated, I_g: Inertia, J: Inertia) -> Factor:
    """Moment, interior, two or more lanes."""
    return k * (b / 305) ** 0.6 * (b / (12 * L)) ** 0.2 * (I_g / J) ** 0.06


@equation("g_V1", SHEAR, FEET)
def adjacent_shear_one(b: Length, L: Stated, I_g: Inertia, J: Inertia) -> Factor:
    """Shear, interior, one lane."""
    return (b / (130 * L)) ** 0.15 * (I_g / J) ** 0.05


@equation("g_V2", SHEAR, FEET)
def adjacent_shear_many(b: Length, L: Stated, I_g: Inertia, J: Inertia) -> Factor:
    """Shear, interior, two or more lanes."""
    return (b / 156) ** 0.4 * (b / (12 * L)) ** 0.1 * (I_g / J) ** 0.05 * greatest(1, b / 48)


@equation("g_M1_e", EXTERIOR_MOMENT, FEET)
def adjacent_exterior_moment_one(d_e: Stated, g: Factor) -> Factor:
    """Moment, exterior, one lane."""
    return greatest(1.125 + d_e / 30, 1) * g


@equation("g_M2_e", EXTERIOR_MOMENT, FEET)
def adjacent_exterior_moment_many(d_e: Stated, g: Factor) -> Factor:
    """Moment, exterior, two or more lanes."""
    return greatest(1.04 + d_e / 25, 1) * g


@equation("g_V1_e", EXTERIOR_SHEAR, FEET)
def adjacent_exterior_shear_one(d_e: Stated, g: Factor) -> Factor:
    """Shear, exterior, one lane."""
    return greatest(1.25 + d_e / 20, 1) * g


@equation("g_V2_e", EXTERIOR_SHEAR, FEET)
def adjacent_exterior_shear_many(d_e: Stated, b: Length, g: Factor) -> Factor:
    """Shear, exterior, two or more lanes."""
    return (1 + sqrt(greatest(d_e + b / 12 - 2, 0) / 40)) * least(1, 48 / b) * g


@equation("r_V", SHEAR_SKEW, FEET)
def adjacent_shear_skew(theta: Angle, L: Stated, d: Length) -> Factor:
    """Skew factor on end shear."""
    return 1 + 12 * L * sqrt(tan(theta)) / (90 * d)


# Type h, and types g, i and j with hinged joints


@equation("C", MOMENT)
def hinged_stiffness(I_g: Inertia, J: Inertia, W: Length, L: Length) -> Factor:
    """Stiffness parameter, with Poisson's ratio 0.2."""
    return sqrt(1.2 * I_g / J) * least(1, W / L)


@equation("g_M", MOMENT, FEET)
def hinged_moment(S: Stated, N_L: Count, C: Factor) -> Factor:
    """Moment, interior, any number of lanes."""
    return S / (11.5 - N_L + 1.4 * N_L * (1 - 0.2 * least(C, 5)) ** 2)


# Every type


@equation("g")
def greater(g_1: Factor, g_2: Factor) -> Factor:
    """The greater."""
    return greatest(g_1, g_2)


@equation("g")
def lesser(g_1: Factor, g_2: Factor) -> Factor:
    """The lesser."""
    return least(g_1, g_2)


@equation("g_M")
def governing_moment(r_M: Factor, g_1: Factor, g_2: Factor) -> Factor:
    """Moment distribution factor."""
    return r_M * greatest(g_1, g_2)


@equation("g_F", "3.6.1.4.3b")
def fatigue(r_M: Factor, g_1: Factor) -> Factor:
    """Fatigue distribution factor."""
    return r_M * g_1 / 1.2


@equation("g_V")
def governing_shear(g_1: Factor, g_2: Factor) -> Factor:
    """Shear distribution factor."""
    return greatest(g_1, g_2)


@equation("g_V", SHEAR_SKEW)
def skewed_shear(r_V: Factor, x: Length, L: Length, g_1: Factor, g_2: Factor) -> Factor:
    """Shear distribution factor, with skew falling to none at midspan."""
    return (1 + (r_V - 1) * abs(1 - 2 * x / L)) * greatest(g_1, g_2)
