"""Vertical and horizontal shear, the stirrups that they need, and the steel at the ends."""

from typing import NamedTuple

import numpy as np

from beams.engine.codes.brpsbm1.basis import MANUAL
from beams.engine.codes.brpsbm1.flexure import depth_to_strands
from beams.engine.codes.brpsbm1.girder import Girder, factored_shear
from beams.engine.codes.brpsbm1.prestress import Prestress
from beams.engine.codes.brpsbm1.stations import SAME_POINT, hold
from beams.engine.codes.girder.calculation import Calculation
from beams.engine.codes.girder.fibre_stresses import prestress_at_soffit
from beams.engine.codes.girder.stirrups import stirrups_at
from beams.engine.codes.standard import equations as standard
from beams.engine.sheet import Diagram, equation
from beams.engine.sheet.functions import greatest, least, sqrt
from beams.engine.sheet.symbols import (
    AreaPerLength,
    Count,
    Factor,
    Force,
    Length,
    Moment,
    Real,
    SectionModulus,
    SteelArea,
    SteelStress,
    Stress,
)
from beams.engine.units import kinds

CHAPTER = "Shear"


@equation("f_d", standard.VCI)
def dead_load_tension(
    M_N: Moment, S_b: SectionModulus, M_c: Moment, S_bc: SectionModulus
) -> Stress:
    """Tension at the soffit from dead load."""
    return M_N / S_b + M_c / S_bc


@equation("V_p", MANUAL)
def vertical_prestress(N_r: Count, P: Force, N: Count, y_r: Length, a_h: Length) -> Force:
    """Vertical component of the harped strands."""
    return N_r * P * y_r / (N * sqrt(y_r**2 + a_h**2))


@equation("V_s_req", standard.STIRRUPS)
def shear_for_stirrups(V_u: Force, phi: Factor, V_c: Force) -> Force:
    """Strength needed from stirrups."""
    return greatest(V_u / phi - V_c, 0)


@equation("a_v_req", standard.STIRRUPS)
def stirrups_needed(
    V_s_req: Force, f_y: SteelStress, d: Length, a_v_min: AreaPerLength
) -> AreaPerLength:
    """Stirrups needed."""
    return greatest(V_s_req / (f_y * d), a_v_min)


@equation("a_v")
def spread(A_v: SteelArea, s: Length) -> AreaPerLength:
    """Stirrups provided."""
    return A_v / s


@equation("V_r", "Standard 9.20.1.3")
def shear_strength(phi: Factor, V_c: Force, V_s: Force, V_s_max: Force) -> Force:
    """Design strength."""
    return phi * (V_c + least(V_s, V_s_max))


@equation("a_vh_req", standard.HORIZONTAL, "ksi and in")
def ties_needed(
    a_vh_min: AreaPerLength, V_uc: Force, phi: Factor, b_v: Length, d: Length, f_y: SteelStress
) -> AreaPerLength:
    """Ties needed."""
    return a_vh_min + greatest(V_uc / phi - 0.35 * b_v * d, 0) / (0.4 * f_y * d)


@equation("V_rh", standard.HORIZONTAL, "ksi and in")
def horizontal_strength(
    phi: Factor,
    b_v: Length,
    d: Length,
    a_vh: AreaPerLength,
    a_vh_min: AreaPerLength,
    f_y: SteelStress,
) -> Force:
    """Design strength."""
    return phi * (0.35 * b_v * d + 0.4 * greatest(a_vh - a_vh_min, 0) * f_y * d)


@equation("s_max_h", standard.TIES, "in")
def greatest_tie_spacing(b_w: Length) -> Length:
    """Greatest spacing."""
    return least(4 * b_w, 24)


@equation("s_req", MANUAL)
def spacing_for(A_v: SteelArea, a_req: AreaPerLength, s_max: Length) -> Length:
    """Spacing needed."""
    return least(A_v / a_req, s_max)


@equation("s_req", MANUAL)
def closer(s_v: Length, s_h: Length) -> Length:
    """Spacing needed for both shears."""
    return least(s_v, s_h)


class Shear(NamedTuple):
    V_ci: Real
    V_cw: Real
    V_s: Real  # that counts
    d: Real  # in Vci and Vcw


def _harped_share(calc: Calculation, p: Prestress) -> Real:
    sheet, span = calc.sheet, calc.span
    harped = [row for row in span.strands if row.harped]
    if not harped:
        return 0.0
    count = sum(row.count for row in harped)
    rise = sum(row.count * (row.at_end - row.height) for row in harped) / count
    sloping = np.where(calc.member.from_end < span.harp_from_end - SAME_POINT, count, 0.0)
    N_r = sheet.put("shear.sloping", "Strands that slope here", "N_r", kinds.COUNT, sloping)
    y_r = sheet.put("shear.rise", "Their rise", "y_r", kinds.LENGTH, rise)
    a_h = sheet.put("shear.run", "Harp point, from the end", "a_h", kinds.SPAN, span.harp_from_end)
    return sheet.calc("shear.vp", vertical_prestress, N_r, p.final.force, p.count, y_r, a_h)


def _concrete(
    calc: Calculation, g: Girder, p: Prestress, P_d: Real, b_w: Real, d_p: Real, v_0: Real
) -> tuple[Real, Real, Real]:
    sheet, M, V, (A_g, y_b, I_g, S_b, _), e = calc.sheet, g.moments, g.shears, g.gross, p.final.e
    d = sheet.calc(
        "shear.depth", standard.shear_depth, d_p, g.h_c, label="Depth for the concrete's strength"
    )
    label = "Soffit, from the developed force"
    f_cpe = sheet.calc(
        "shear.fpe", prestress_at_soffit, P_d, A_g, e, S_b, symbol="f_cpe", label=label
    )
    f_d = sheet.calc("shear.fd", dead_load_tension, M.on_girder, S_b, M.composite, g.composite.S_b)
    M_cr = sheet.calc(
        "shear.cracking",
        standard.shear_cracking_moment,
        g.composite.S_b,
        v_0,
        f_cpe,
        f_d,
        symbol="M_cre",
    )
    floor = sheet.calc("shear.vci_least", standard.least_flexure_shear, v_0, b_w, d)
    V_ci = sheet.calc(
        "shear.vci",
        standard.flexure_shear,
        v_0,
        b_w,
        d,
        V.dead,
        V.factored,
        M_cr,
        M.factored,
        floor,
    )
    label = "Compression at the composite centroid, all dead load on the girder alone"
    terms = (p.final.force, A_g, e, M.dead, g.composite.centroid, y_b, I_g)
    f_pc = sheet.calc("shear.fpc", standard.centroid_stress, *terms, label=label)
    V_cw = sheet.calc("shear.vcw", standard.web_shear, v_0, f_pc, b_w, d, _harped_share(calc, p))
    return V_ci, V_cw, d


def _horizontal(
    calc: Calculation, g: Girder, d: Real, f_y: Real, b_w: Real, s: Real, A_v: Real, s_v: Real
) -> None:
    sheet, rules, deck, V = calc.sheet, calc.rules, calc.document.deck, g.shears
    table = (
        "shear.factored_composite",
        "interface.strength",
        "interface.avf_required",
        "stirrups.spacing",
    )
    sheet.begin("interface", CHAPTER, "Horizontal shear", "strength", at="support", table=table)
    terms = (rules.group_factor, V.composite, rules.live_coefficient, V.live, V.sidewalk)
    V_uc = sheet.calc(
        table[0],
        factored_shear,
        *terms,
        symbol="V_uc",
        label="Factored shear on the composite section",
    )
    width, given = (
        deck.interface_width or calc.document.girder.section.top_width,
        bool(deck.interface_width),
    )
    b_v = sheet.put(
        "interface.width", "Width of contact", "b_v", kinds.LENGTH, width, override=given
    )
    A_vh = stirrups_at(calc.span, calc.member.from_end).interface_area
    A_vh = sheet.put("interface.area", "Legs that cross it", "A_vh", kinds.STEEL_AREA, A_vh)
    a_vh = sheet.calc("interface.provided", spread, A_vh, s, symbol="a_vh", label="Ties provided")
    least_ties = sheet.calc(
        "interface.avf_minimum",
        standard.least_stirrups,
        b_v,
        f_y,
        symbol="a_vh_min",
        label="Least ties",
    )
    V_r = sheet.calc(table[1], horizontal_strength, rules.shear_phi, b_v, d, a_vh, least_ties, f_y)
    needed = sheet.calc(table[2], ties_needed, least_ties, V_uc, rules.shear_phi, b_v, d, f_y)
    widest = sheet.calc("interface.max_spacing", greatest_tie_spacing, b_w)
    s_h = sheet.calc("interface.spacing_required", spacing_for, A_v, needed, widest, symbol="s_h")
    sheet.calc(table[3], closer, s_v, s_h)
    title = "Horizontal shear"
    if deck.surface in ("roughened", "monolithic"):
        hold(calc, "interface.strength", title, standard.HORIZONTAL, V_uc, V_r)
    else:
        reason = "BRPSBM1 covers only a top that is clean and roughened."
        sheet.rule("interface.strength", title, standard.HORIZONTAL, "not checked", reason)
    hold(calc, "interface.minimum", "Least ties", standard.TIES, least_ties, a_vh, detailing=True)
    hold(calc, "interface.spacing", "Tie spacing", standard.TIES, s, widest, detailing=True)


def shear(calc: Calculation, g: Girder, p: Prestress, P_d: Real) -> Shear:
    """`P_d` is the force in the developed strands."""
    sheet, document, phi, V_u = calc.sheet, calc.document, calc.rules.shear_phi, g.shears.factored
    table = (
        "shear.factored",
        "shear.vci",
        "shear.vcw",
        "shear.concrete",
        "shear.strength",
        "shear.av_required",
        "shear.spacing_required",
        "shear.spacing",
    )
    diagram = Diagram("Shear", ("shear.factored",), ("shear.strength",))
    sheet.begin(
        "shear", CHAPTER, "Vertical shear", "strength", at="support", table=table, diagram=diagram
    )
    sheet.note(
        "BRPSBM1 designs for shear right up to the bearing, and takes the whole of Vu and Mu in "
        "Vci."
    )
    b_w = sheet.put(
        "shear.web", "Web width", "b_w", kinds.LENGTH, document.girder.section.web_width
    )
    f_y = sheet.put(
        "shear.fy", "Yield strength of stirrups", "f_y", kinds.STEEL_STRESS, document.rebar.fy
    )
    v_0 = sheet.calc("shear.root_strength", standard.root_strength, g.materials.f_c)
    d_p = sheet.calc("shear.strand_depth", depth_to_strands, g.h_c, p.final.centroid, symbol="d_p")
    V_ci, V_cw, d = _concrete(calc, g, p, P_d, b_w, d_p, v_0)
    V_c = sheet.calc("shear.concrete", standard.concrete_shear, g.moments.factored, V_ci, V_cw)

    V_s_req = sheet.calc("shear.vs_required", shear_for_stirrups, V_u, phi, V_c)
    least_steel = sheet.calc("shear.av_minimum", standard.least_stirrups, b_w, f_y)
    needed = sheet.calc("shear.av_required", stirrups_needed, V_s_req, f_y, d_p, least_steel)
    widest = sheet.calc(
        "shear.max_spacing", standard.greatest_spacing, V_s_req, v_0, b_w, d_p, g.h_c
    )
    here = stirrups_at(calc.span, calc.member.from_end)
    A_v = sheet.put("shear.stirrup_area", "Area of a stirrup", "A_v", kinds.STEEL_AREA, here.area)
    s_v = sheet.calc("shear.spacing_required", spacing_for, A_v, needed, widest, symbol="s_v")
    s = sheet.put("shear.spacing", "Spacing provided", "s", kinds.LENGTH, here.spacing)
    a_v = sheet.calc("shear.av_provided", spread, A_v, s)
    V_s = sheet.calc("shear.vs", standard.stirrup_shear, a_v, f_y, d_p)
    most = sheet.calc("shear.vs_greatest", standard.greatest_stirrup_shear, v_0, b_w, d_p)
    V_r = sheet.calc("shear.strength", shear_strength, phi, V_c, V_s, most)
    hold(calc, "shear.strength", "Shear strength", "Standard 9.20.1.3", V_u, V_r)
    hold(
        calc,
        "shear.minimum",
        "Least stirrups",
        "Standard 9.20.3.3",
        least_steel,
        a_v,
        detailing=True,
    )
    hold(calc, "shear.spacing", "Stirrup spacing", "Standard 9.20.3.2", s, widest, detailing=True)
    if np.any(V_s_req > most):
        sheet.warn(
            "The stirrups would have to carry more than 8√f′c bw d, so no spacing is enough."
        )
    if document.deck.composite:
        _horizontal(calc, g, d_p, f_y, b_w, s, A_v, s_v)
    return Shear(V_ci, V_cw, np.minimum(V_s, most), d)
