"""Splitting, confinement and the bottom-flange tie: LRFD 5.9.4.4."""

import numpy as np

from beams.engine.codes.girder.splitting import (
    CHAPTER,
    FIRST_BAR,
    SPLITTING,
    bars_within,
    splitting_demand,
    vertical_splitting,
)
from beams.engine.codes.lrfd.calculation import Calculation
from beams.engine.library import BARS
from beams.engine.sheet import equation
from beams.engine.sheet.functions import greatest
from beams.engine.sheet.symbols import Count, Factor, Force, Length, Real, SteelArea, SteelStress
from beams.engine.units import feet_and_inches, kinds, show

CONFINEMENT, TIE = "5.9.4.4.2", "5.9.4.4.3"


@equation("x_s", SPLITTING)
def splitting_zone(h: Length) -> Length:
    """Length within which it must lie."""
    return h / 4


@equation("l_c", CONFINEMENT)
def confined_length(d: Length) -> Length:
    """Length to be confined."""
    return 1.5 * d


@equation("c_b", TIE)
def reaction_offset(b_b: Length, n_f: Count, N_w: Count) -> Length:
    """Offset of the bearing reaction on one side."""
    return b_b * (1 - n_f / N_w) / 2


@equation("T_bf", TIE)
def flange_tie_force(
    n_f: Count,
    V_u: Force,
    x_p: Length,
    h_b: Length,
    y_p: Length,
    c_b: Length,
    N_w: Count,
    phi: Factor,
) -> Force:
    """Force across the bottom flange."""
    return n_f * V_u * greatest(x_p / (h_b - y_p) + (x_p - c_b) / y_p, 0) / (N_w * phi)


@equation("T_r", TIE)
def flange_tie_resistance(N: Count, A_b: SteelArea, f_y: SteelStress) -> Force:
    """Yield force of the tie legs from the end to h/4 past the bearing."""
    return N * A_b * f_y


def splitting(calc: Calculation, f_pbt: Real) -> None:
    sheet, section, given = calc.sheet, calc.document.girder.section, calc.span.splitting
    needed = splitting_demand(calc, f_pbt)
    slab, hollow = "slab" in section.shape, section.shape in ("box", "U")
    h = section.width if slab else min(section.width, section.depth) if hollow else section.depth
    reach = sheet.calc("splitting.zone", splitting_zone, h)
    if not slab:
        vertical_splitting(calc, needed, reach)
    # Horizontal splitting steel is not in the 2nd edition.
    if slab or (hollow and calc.edition.shear != "tables"):
        title = "Splitting steel, horizontal"
        if given and given.horizontal_legs:
            area = (
                min(given.sets, bars_within(given.first, given.spacing, reach))
                * given.horizontal_legs
                * BARS[given.bar].area
            )
            provided = sheet.put(
                "splitting.horizontal", "Horizontal steel there", "A_sh", kinds.STEEL_AREA, area
            )
            sheet.check("end.splitting_horizontal", title, SPLITTING, needed, provided)
        else:
            reason = (
                f"No horizontal legs are entered. {show(needed, kinds.STEEL_AREA)} is needed "
                f"within {reach:.4g} in of each end."
            )
            sheet.rule("end.splitting_horizontal", title, SPLITTING, "not checked", reason)


def confinement(calc: Calculation) -> None:
    sheet, given, section = calc.sheet, calc.span.confinement, calc.document.girder.section
    sheet.begin("confinement", CHAPTER, "Confinement", "release")
    needed = sheet.calc("confinement.required", confined_length, section.depth)
    asked = (
        "#3 bars or larger at 6 in or less must enclose the strands for "
        f"{feet_and_inches(needed)} from each end."
    )
    if given is None:
        sheet.rule(
            "end.confinement",
            "Confinement steel",
            CONFINEMENT,
            "not checked",
            f"None is entered. {asked}",
        )
        return
    enough = given.spacing <= 6 + 1e-9 and given.length >= needed - 1e-6
    provided = (
        f"There are {given.bar} bars at {given.spacing:g} in for {feet_and_inches(given.length)}."
    )
    sheet.rule(
        "end.confinement",
        "Confinement steel",
        CONFINEMENT,
        "pass" if enough else "fail",
        f"{asked} {provided}",
    )


def _on_bearing(calc: Calculation, x: float) -> float:
    """Factored loads right over a bearing, which are in its reaction but in no shear."""
    rules, span = calc.rules, calc.span
    factors = {"DC": rules.dc_factor, "DW": rules.dw_factor, "LL": rules.strength_1_factor}
    loads = [(d.at, rules.dc_factor * d.weight) for d in span.diaphragms]
    loads += [(p.at, factors[p.type] * p.force) for p in span.point_loads]
    return rules.load_modifier * sum(force for at, force in loads if abs(at - x) < 1e-3)


def flange_tie(calc: Calculation, offsets: tuple[tuple[float, ...], ...], V_u: Real) -> None:
    sheet, span, section, geometry = (
        calc.sheet,
        calc.span,
        calc.document.girder.section,
        calc.member.geometry,
    )
    if not (calc.edition.flange_tie and section.single_web):
        return
    title = "Bottom-flange tie"
    sheet.begin("flange_tie", CHAPTER, title, "strength", at="support")
    h_b = geometry.web_heights[0]
    rows = [
        (row, placed)
        for row, placed in zip(span.strands, offsets, strict=True)
        if not row.harped
        and row.height < section.depth / 2
        and row.debond < span.end_distance + 1e-9
    ]
    outside = [
        (x, row.height)
        for row, placed in rows
        for x in placed
        if x > section.web_width / 2 + 1e-6 and row.height < h_b
    ]
    if not outside:
        sheet.rule(
            "end.flange_tie",
            title,
            TIE,
            "not applicable",
            "No bonded strand lies outside the web's width.",
        )
        return
    if span.bearing_width is None:
        sheet.rule(
            "end.flange_tie",
            title,
            TIE,
            "not checked",
            "It depends on the bearing's width. Enter that.",
        )
        return
    N_w = sheet.put(
        "flange_tie.bonded",
        "Straight strands bonded at the bearing",
        "N_w",
        kinds.COUNT,
        sum(row.count for row, _ in rows),
    )
    n_f = sheet.put(
        "flange_tie.outside", "Those outside the web, on one side", "n_f", kinds.COUNT, len(outside)
    )
    x_p, y_p = np.mean(outside, axis=0)
    b_b = min(span.bearing_width, geometry.bottom_width)
    c_b = sheet.calc("flange_tie.reaction_offset", reaction_offset, b_b, n_f, N_w)
    reaction = max(
        V_u[sheet.stations.keys[key]] + _on_bearing(calc, x)
        for key, x in (("support", 0.0), ("right support", span.length))
    )
    force = sheet.calc(
        "flange_tie.force", flange_tie_force, n_f, reaction, x_p, h_b, y_p, c_b, N_w, 0.90
    )
    if (given := span.confinement) is None:
        reason = (
            f"No confinement steel is entered. It must carry {show(force, kinds.FORCE)} across "
            "the flange."
        )
        sheet.rule("end.flange_tie", title, TIE, "not checked", reason)
        return
    legs = given.tie_legs * bars_within(
        FIRST_BAR, given.spacing, min(given.length, span.end_distance + section.depth / 4)
    )
    resistance = sheet.calc(
        "flange_tie.resistance",
        flange_tie_resistance,
        legs,
        BARS[given.bar].area,
        calc.document.rebar.fy,
    )
    sheet.check("end.flange_tie", title, TIE, force, resistance)
