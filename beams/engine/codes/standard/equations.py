"""The strength equations of the Standard Specifications, section 9, in kip and inch."""

from beams.engine.sheet import equation
from beams.engine.sheet.functions import greatest, least, sqrt, when
from beams.engine.sheet.symbols import (
    Area,
    AreaPerLength,
    Factor,
    Force,
    Inertia,
    Length,
    Moment,
    Percent,
    Ratio,
    SectionModulus,
    Stated,
    SteelArea,
    SteelStress,
    Stress,
)

MAXIMUM, MINIMUM = "Standard 9.18.1", "Standard 9.18.2"
VCI, VCW, STIRRUPS = "Standard 9.20.2.2", "Standard 9.20.2.3", "Standard 9.20.3.1"
HORIZONTAL, TIES = "Standard 9.20.4.3", "Standard 9.20.4.5"


@equation("I", "Standard 3.8.2", "ft")
def impact_fraction(L: Stated) -> Percent:
    """Impact."""
    return least(50 / (L + 125), 0.30)


@equation("l_t", "Standard 9.20.2.4")
def transfer_length(d_b: Length) -> Length:
    """Transfer length."""
    return 50 * d_b


# Flexure


@equation("rho", "Standard 9.17.2")
def steel_ratio(A_ps: SteelArea, b: Length, d: Length) -> Ratio:
    """Steel ratio, on the flange's width."""
    return A_ps / (b * d)


@equation("f_su", "Standard 9.17.4.1")
def strand_stress(
    f_pu: SteelStress, gamma: Factor, beta_1: Factor, rho: Ratio, f_c: Stress
) -> SteelStress:
    """Strand stress at ultimate load."""
    return f_pu * (1 - gamma * rho * f_pu / (beta_1 * f_c))


@equation("a", "Standard 9.17.2")
def block_depth(A_ps: SteelArea, f_su: SteelStress, f_c: Stress, b: Length) -> Length:
    """Depth of a block as wide as the flange."""
    return A_ps * f_su / (0.85 * f_c * b)


@equation("A_sf", "Standard 9.17.3")
def overhang_steel(f_c: Stress, b: Length, b_w: Length, t: Length, f_su: SteelStress) -> SteelArea:
    """Strand area that balances the flange's overhangs."""
    return 0.85 * f_c * (b - b_w) * t / f_su


@equation("A_sr", "Standard 9.17.3")
def web_steel(A_ps: SteelArea, A_sf: SteelArea) -> SteelArea:
    """Strand area that is left for the web."""
    return A_ps - A_sf


@equation("omega", MAXIMUM)
def reinforcement_index(
    A_sr: SteelArea, f_su: SteelStress, b_w: Length, d: Length, f_c: Stress
) -> Factor:
    """Reinforcement index."""
    return A_sr * f_su / (b_w * d * f_c)


@equation("omega_max", MAXIMUM)
def index_limit(beta_1: Factor) -> Factor:
    """Index above which the section is over-reinforced."""
    return 0.36 * beta_1


@equation("M_n_r", "Standard 9.17.2")
def rectangular_moment(A_ps: SteelArea, f_su: SteelStress, d: Length, omega: Factor) -> Moment:
    """Nominal strength of a rectangular section."""
    return A_ps * f_su * d * (1 - 0.6 * omega)


@equation("M_n_f", "Standard 9.17.3")
def flanged_moment(
    A_sr: SteelArea,
    f_su: SteelStress,
    d: Length,
    omega: Factor,
    f_c: Stress,
    b: Length,
    b_w: Length,
    t: Length,
) -> Moment:
    """Nominal strength of a flanged section."""
    return A_sr * f_su * d * (1 - 0.6 * omega) + 0.85 * f_c * (b - b_w) * t * (d - 0.5 * t)


@equation("M_n_o", MAXIMUM)
def over_reinforced_moment(
    beta_1: Factor, f_c: Stress, b_w: Length, d: Length, b: Length, t: Length
) -> Moment:
    """Nominal strength where over-reinforced."""
    return (0.36 * beta_1 - 0.08 * beta_1**2) * f_c * b_w * d**2 + 0.85 * f_c * (b - b_w) * t * (
        d - 0.5 * t
    )


@equation("M_cr", MINIMUM)
def cracking_moment(
    f_r: Stress, f_cpe: Stress, S_c: SectionModulus, M_1: Moment, M_2: Moment, S_nc: SectionModulus
) -> Moment:
    """Cracking moment."""
    return (f_r + f_cpe) * S_c - (M_1 + M_2) * (S_c / S_nc - 1)


# Shear


@equation("v_0", "", "ksi")
def root_strength(f_c: Stress) -> Stress:
    """√f′c, taken in psi."""
    return sqrt(1000 * f_c) / 1000


@equation("d", VCI)
def shear_depth(d_p: Length, h: Length) -> Length:
    """Effective depth."""
    return greatest(d_p, 0.8 * h)


@equation("M_cr", VCI)
def shear_cracking_moment(S_bc: SectionModulus, v_0: Stress, f_cpe: Stress, f_d: Stress) -> Moment:
    """Moment beyond dead load that cracks the section."""
    return S_bc * (6 * v_0 + f_cpe - f_d)


@equation("V_ci_min", VCI)
def least_flexure_shear(v_0: Stress, b_w: Length, d: Length) -> Force:
    """Least flexure-shear strength."""
    return 1.7 * v_0 * b_w * d


@equation("V_ci", VCI)
def flexure_shear(
    v_0: Stress,
    b_w: Length,
    d: Length,
    V_d: Force,
    V_i: Force,
    M_cr: Moment,
    M_max: Moment,
    V_ci_min: Force,
) -> Force:
    """Flexure-shear strength."""
    return greatest(0.6 * v_0 * b_w * d + V_d + V_i * M_cr / M_max, V_ci_min)


@equation("f_pc", VCW)
def centroid_stress(
    P: Force, A: Area, e: Length, M_dnc: Moment, y: Length, y_b: Length, I_g: Inertia
) -> Stress:
    """Compression there, from prestress and the loads on the bare girder."""
    return P / A - (P * e - M_dnc) * (y - y_b) / I_g


@equation("V_cw", VCW)
def web_shear(v_0: Stress, f_pc: Stress, b_w: Length, d: Length, V_p: Force) -> Force:
    """Web-shear strength."""
    return (3.5 * v_0 + 0.3 * f_pc) * b_w * d + V_p


@equation("V_c", "Standard 9.20.2.1")
def concrete_shear(M_max: Moment, V_ci: Force, V_cw: Force) -> Force:
    """Strength of the concrete."""
    return when(M_max > 0, least(V_ci, V_cw), V_cw)


@equation("V_s", STIRRUPS)
def stirrup_shear(a_v: AreaPerLength, f_y: SteelStress, d: Length) -> Force:
    """Strength of the stirrups."""
    return a_v * f_y * d


@equation("V_s_max", STIRRUPS)
def greatest_stirrup_shear(v_0: Stress, b_w: Length, d: Length) -> Force:
    """Most that stirrups may add."""
    return 8 * v_0 * b_w * d


@equation("a_v_min", "Standard 9.20.3.3", "ksi and in")
def least_stirrups(b_w: Length, f_y: SteelStress) -> AreaPerLength:
    """Least stirrups."""
    return 0.050 * b_w / f_y


@equation("s_max", "Standard 9.20.3.2", "in")
def greatest_spacing(V_s_req: Force, v_0: Stress, b_w: Length, d: Length, h: Length) -> Length:
    """Greatest spacing."""
    return when(V_s_req > 4 * v_0 * b_w * d, least(0.375 * h, 12), least(0.75 * h, 24))


@equation("V_nh0", HORIZONTAL, "ksi and in")
def plain_horizontal_shear(b_v: Length, d: Length) -> Force:
    """Strength with roughening or the least ties, but not both."""
    return 0.080 * b_v * d


@equation("V_nh1", HORIZONTAL, "ksi and in")
def tied_horizontal_shear(b_v: Length, d: Length, a_vh: AreaPerLength, f_y: SteelStress) -> Force:
    """Strength with roughening and at least the least ties."""
    return 0.330 * b_v * d + 0.40 * a_vh * f_y * d
