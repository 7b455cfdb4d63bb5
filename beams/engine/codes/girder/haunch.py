"""The haunch that the predicted camber and the roadway's geometry need."""

from beams.engine.codes.girder.calculation import Calculation
from beams.engine.codes.girder.elastic_camber import CHAPTER
from beams.engine.sheet import equation
from beams.engine.sheet.functions import greatest
from beams.engine.sheet.symbols import Factor, Length, Real
from beams.engine.units import kinds, show


@equation("Delta_x")
def excess_camber(Delta_mid: Length, Delta_brg: Length) -> Length:
    """Camber between the bearings, after the deck is cast."""
    return Delta_mid - Delta_brg


@equation("Delta_v")
def curve_rise(g_drop: Factor, L: Length, L_vc: Length) -> Length:
    """Rise of the profile grade above its chord."""
    return g_drop * L**2 / (8 * L_vc)


@equation("t_req")
def haunch_needed(
    t_min: Length, m: Factor, b_t: Length, Delta_x: Length, Delta_v: Length
) -> Length:
    """Haunch needed at the bearings, on the centreline."""
    return t_min + m * b_t / 2 + greatest(Delta_x - Delta_v, 0)


@equation("t_mean")
def mean_haunch(t_brg: Length, Delta_x: Length, Delta_v: Length) -> Length:
    """Mean haunch that results."""
    return t_brg - 2 * (Delta_x - Delta_v) / 3


def haunch(calc: Calculation, after_deck: Real | None) -> None:
    sheet, bridge, deck = calc.sheet, calc.document.bridge, calc.document.deck
    if deck.kind == "none" or (after_deck is None and deck.haunch_at_bearings is None):
        return
    title = "Haunch at the bearings"
    sheet.begin("haunch", CHAPTER, title, "deck casting")
    if after_deck is None:
        sheet.rule(
            "camber.haunch", title, "", "not checked", "The camber at erection is not known."
        )
        return
    excess = sheet.calc(
        "haunch.excess_camber",
        excess_camber,
        after_deck[calc.midspan],
        after_deck[sheet.stations.keys["support"]],
    )
    rise = sheet.calc(
        "haunch.curve_rise",
        curve_rise,
        0.0 - bridge.grade_change,
        calc.span.length,
        bridge.curve_length,
    )
    # Adjacent girders are set on the cross slope; others stand plumb.
    slope = 0.0 if calc.document.adjacent else bridge.cross_slope
    needed = sheet.calc(
        "haunch.required",
        haunch_needed,
        deck.least_haunch,
        slope,
        calc.document.girder.section.top_width,
        excess,
        rise,
    )
    at_bearings = needed
    if deck.haunch_at_bearings is not None:
        at_bearings = sheet.put(
            "haunch.provided", "Haunch as detailed", "t_brg", kinds.LENGTH, deck.haunch_at_bearings
        )
        sheet.check("camber.haunch", title, "", needed, at_bearings)
    mean = sheet.calc("haunch.mean", mean_haunch, at_bearings, excess, rise)
    if deck.composite and deck.haunch_in_section and deck.haunch > mean + 0.5:
        reason = (
            f"The section counts a haunch of {show(deck.haunch, kinds.LENGTH)}, but it will "
            f"average only {show(mean, kinds.LENGTH)}"
        )
        if deck.haunch_at_bearings is None:
            sheet.warn(f"{reason} unless it is detailed deeper than it needs to be.")
        else:
            sheet.rule("camber.structural_haunch", "Structural haunch", "", "fail", f"{reason}.")
    if mean > deck.haunch + 0.5 and calc.document.loads.deck_load is None:
        given = show(deck.haunch, kinds.LENGTH)
        sheet.warn(
            f"The haunch will average {show(mean, kinds.LENGTH)}, but its weight is taken for the "
            f"{given} given."
        )
