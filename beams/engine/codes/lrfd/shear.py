"""Shear resistance and the limits on stirrups: LRFD 5.7.2 and 5.7.3.3."""

import numpy as np

from beams.engine.codes.girder.materials import Materials
from beams.engine.codes.lrfd.calculation import Calculation
from beams.engine.codes.lrfd.shear_model import CHAPTER, ShearModel
from beams.engine.sheet import Diagram, equation
from beams.engine.sheet.functions import cot, greatest, least, sqrt, when
from beams.engine.sheet.symbols import (
    Angle,
    AreaPerLength,
    Factor,
    Force,
    Length,
    Real,
    SteelStress,
    Stress,
)
from beams.engine.units import kinds

RESISTANCE = "5.7.3.3"


@equation("V_c", RESISTANCE, "ksi and in")
def concrete_shear(beta: Factor, lam: Factor, f_c: Stress, b_v: Length, d_v: Length) -> Force:
    """Resistance of the concrete."""
    return 0.0316 * beta * lam * sqrt(f_c) * b_v * d_v


@equation("V_s", RESISTANCE)
def stirrup_shear(a_v: AreaPerLength, f_y: SteelStress, d_v: Length, theta: Angle) -> Force:
    """Resistance of the stirrups."""
    return a_v * f_y * d_v * cot(theta)


@equation("V_max", RESISTANCE)
def crushing_limit(f_c: Stress, b_v: Length, d_v: Length) -> Force:
    """Limit on Vc + Vs, for web crushing."""
    return 0.25 * f_c * b_v * d_v


@equation("V_n", RESISTANCE)
def nominal_shear(V_c: Force, V_s: Force, V_max: Force, V_p: Force) -> Force:
    """Nominal resistance."""
    return least(V_c + V_s, V_max) + V_p


@equation("V_r", RESISTANCE)
def factored_resistance(phi: Factor, V_n: Force) -> Force:
    """Factored resistance."""
    return phi * V_n


@equation("V_s_req", RESISTANCE)
def stirrup_demand(V_u: Force, phi: Factor, V_c: Force, V_p: Force) -> Force:
    """Shear that the stirrups must carry."""
    return greatest(V_u / phi - V_c - V_p, 0)


@equation("a_v_req", RESISTANCE)
def stirrups_required(V_s_req: Force, f_y: SteelStress, d_v: Length, theta: Angle) -> AreaPerLength:
    """Stirrups that it needs."""
    return V_s_req / (f_y * d_v * cot(theta))


@equation("a_v_nec", "5.7.2.3")
def minimum_that_applies(
    V_u: Force, phi: Factor, V_c: Force, V_p: Force, a_v_min: AreaPerLength
) -> AreaPerLength:
    """Least stirrups that apply here."""
    return when(V_u > 0.5 * phi * (V_c + V_p), a_v_min, 0.0)


@equation("s_max", "5.7.2.6", "in")
def greatest_spacing(v_u: Stress, f_c: Stress, d_v: Length) -> Length:
    """Greatest spacing."""
    return when(v_u < 0.125 * f_c, least(0.8 * d_v, 24), least(0.4 * d_v, 12))


def shear_resistance(calc: Calculation, m: Materials, v: ShearModel) -> Real:
    """Check the web, and return the stirrups' resistance."""
    sheet, f_y, between = calc.sheet, calc.document.rebar.fy, calc.member.between("face")
    table: tuple[str, ...] = (
        "shear.design",
        "shear.vc",
        "shear.vs",
        "shear.vp",
        "shear.resistance",
        "shear.av_required",
        "shear.av_provided",
    )
    diagram = Diagram("Shear against resistance", ("shear.design",), ("shear.resistance",))
    sheet.begin(
        "shear", CHAPTER, "Shear strength", "strength", at="critical", table=table, diagram=diagram
    )
    V_c = sheet.calc("shear.vc", concrete_shear, v.beta, m.lam_shear, m.f_c, v.b_v, v.d_v)
    V_s = sheet.calc("shear.vs", stirrup_shear, v.a_v, f_y, v.d_v, v.theta)
    V_max = sheet.calc("shear.crushing_limit", crushing_limit, m.f_c, v.b_v, v.d_v)
    V_n = sheet.calc("shear.nominal", nominal_shear, V_c, V_s, V_max, v.V_p)
    V_r = sheet.calc("shear.resistance", factored_resistance, v.phi, V_n)
    sheet.check("shear.strength", "Shear strength", RESISTANCE, v.V_u, V_r, between)
    demand = sheet.calc("shear.vs_required", stirrup_demand, v.V_u, v.phi, V_c, v.V_p)
    sheet.calc("shear.av_required", stirrups_required, demand, f_y, v.d_v, v.theta)
    if calc.edition.shear != "tables" and np.any(v.v_u[[0, -1]] > 0.18 * m.f_c):
        reason = (
            "The shear stress is above 0.18 f′c. An end not built into its support then needs a "
            "strut-and-tie model."
        )
        sheet.rule(
            "shear.end_region", "End region by strut and tie", "5.7.3.2", "not checked", reason
        )

    table = (
        "shear.av_applicable_minimum",
        "shear.av_provided",
        "shear.max_spacing",
        "shear.spacing",
    )
    sheet.begin("stirrups", CHAPTER, "Limits on stirrups", "strength", at="critical", table=table)
    needed = sheet.calc(table[0], minimum_that_applies, v.V_u, v.phi, V_c, v.V_p, v.a_v_min)
    sheet.check("shear.minimum", "Minimum stirrups", "5.7.2.5", needed, v.a_v, between)
    s_max = sheet.calc(table[2], greatest_spacing, v.v_u, m.f_c, v.d_v)
    spacing = sheet.put(table[3], "Spacing", "s", kinds.LENGTH, v.stirrups.spacing)
    sheet.check(
        "shear.spacing", "Stirrup spacing", "5.7.2.6", spacing, s_max, between, detailing=True
    )
    return V_s
