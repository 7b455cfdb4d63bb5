"""The equations of the sectional shear model: LRFD 5.7.2 and 5.7.3.4."""

from beams.engine.sheet import equation
from beams.engine.sheet.functions import cot, greatest, least, sqrt, when
from beams.engine.sheet.symbols import (
    Angle,
    Area,
    AreaPerLength,
    Factor,
    Force,
    Length,
    Modulus,
    Moment,
    SteelArea,
    SteelStress,
    Strain,
    Stress,
)

PROCEDURE = "5.7.3.4.2"


@equation("d_v", "5.7.2.8")
def shear_depth(z: Length, d_e: Length, h: Length) -> Length:
    """Effective shear depth."""
    return greatest(z, 0.9 * d_e, 0.72 * h)


@equation("v_u", "5.7.2.8")
def shear_stress(V_u: Force, phi: Factor, V_p: Force, b_v: Length, d_v: Length) -> Stress:
    """Shear stress."""
    return abs(V_u - phi * V_p) / (phi * b_v * d_v)


@equation("r_v")
def stress_ratio(v_u: Stress, f_c: Stress) -> Factor:
    """Shear stress over f′c."""
    return v_u / f_c


@equation("a_v_min", "5.7.2.5", "ksi and in")
def least_stirrups(lam: Factor, f_c: Stress, b_v: Length, f_y: SteelStress) -> AreaPerLength:
    """Least stirrups."""
    return 0.0316 * lam * sqrt(f_c) * b_v / f_y


@equation("K_s")
def steel_stiffness(E_p: Modulus, A_ps: SteelArea, E_s: Modulus, A_s: SteelArea) -> Force:
    """Axial stiffness of that steel."""
    return E_p * A_ps + E_s * A_s


@equation("N_s", PROCEDURE)
def chord_force(
    M_u: Moment, d_v: Length, V_u: Force, V_p: Force, A_ps: SteelArea, f_po: SteelStress
) -> Force:
    """Net force in the tension chord."""
    return greatest(M_u / d_v, abs(V_u - V_p)) + abs(V_u - V_p) - A_ps * f_po


@equation("eps_s", PROCEDURE)
def longitudinal_strain(N_s: Force, K_s: Force, E_c: Modulus, A_ct: Area) -> Strain:
    """Longitudinal strain."""
    return when(N_s < 0, greatest(N_s / (K_s + E_c * A_ct), -0.0004), least(N_s / K_s, 0.006))


@equation("eps_s", PROCEDURE)
def tensile_strain(N_s: Force, K_s: Force) -> Strain:
    """Longitudinal strain."""
    return least(greatest(N_s / K_s, 0), 0.006)


@equation("theta", PROCEDURE)
def crack_angle(eps_s: Strain) -> Angle:
    """Angle of the compression field."""
    return 29 + 3500 * eps_s


@equation("s_xe", PROCEDURE, "in")
def crack_spacing(d_v: Length, a_g: Length) -> Length:
    """Crack spacing, for stations below the least stirrups."""
    return least(greatest(1.38 * d_v / (a_g + 0.63), 12), 80)


@equation("beta", PROCEDURE)
def tension_factor(eps_s: Strain) -> Factor:
    """Factor for tension in cracked concrete."""
    return 4.8 / (1 + 750 * eps_s)


@equation("beta", PROCEDURE, "in")
def lightly_reinforced_factor(
    a_v: AreaPerLength, a_v_min: AreaPerLength, eps_s: Strain, s_xe: Length
) -> Factor:
    """Factor for tension in cracked concrete."""
    return when(
        a_v < a_v_min, 4.8 * 51 / ((1 + 750 * eps_s) * (39 + s_xe)), 4.8 / (1 + 750 * eps_s)
    )


@equation("N_x", PROCEDURE)
def chord_force_2nd(
    M_u: Moment,
    d_v: Length,
    V_u: Force,
    V_p: Force,
    theta: Angle,
    A_ps: SteelArea,
    f_po: SteelStress,
) -> Force:
    """Net force in the tension chord."""
    return M_u / d_v + 0.5 * abs(V_u - V_p) * cot(theta) - A_ps * f_po


@equation("eps_x", PROCEDURE)
def strain_2nd(N_x: Force, K_s: Force, E_c: Modulus, A_ct: Area, n: Factor) -> Strain:
    """Longitudinal strain, which the table's cell must agree with."""
    return when(N_x < 0, N_x / (2 * (K_s + E_c * A_ct)), N_x / (n * K_s))
