"""Unfactored support reactions by load, for the designer of the substructure."""

import numpy as np

from beams.engine.codes.lrfd.calculation import Calculation
from beams.engine.codes.lrfd.dead_loads import CHAPTER, DeadLoads
from beams.engine.codes.lrfd.distribution import Distribution
from beams.engine.codes.lrfd.live_loads import LANE_LOAD, TANDEM, TRUCK, train_of
from beams.engine.sheet import equation
from beams.engine.sheet.entries import value_at
from beams.engine.sheet.symbols import Factor, Force, Length, LineLoad
from beams.engine.units import kinds


@equation("R")
def half_of(w: LineLoad, L_o: Length) -> Force:
    """Reaction."""
    return w * L_o / 2


@equation("R_LL", "3.6.1.3.1")
def live_reaction(g_V: Factor, IM: Factor, R_axles: Force, w_lane: LineLoad, L: Length) -> Force:
    """Live-load reaction."""
    return g_V * ((1 + IM) * R_axles + w_lane * L / 2)


def reactions(calc: Calculation, dead: DeadLoads, g: Distribution) -> None:
    sheet, span, vehicle = calc.sheet, calc.span, calc.document.loads.permit_vehicle
    sheet.begin("reactions", CHAPTER, "Support reactions, unfactored", "service")
    sheet.note(
        "Uniform dead loads are taken out to the girder's ends. A reaction with no side named is "
        "at each bearing."
    )
    L, IM, end = span.length, calc.rules.dynamic_allowance, np.zeros(1)
    listed = [(d.id, f"{d.label} ({d.type})", d.mark, d.loading, d.uniform) for d in dead.loads]
    if dead.transient:
        listed.append(
            ("transient", "Pedestrians and other transient loads", "PL", dead.transient, None)
        )
    for id, label, mark, loading, uniform in listed:
        if uniform is not None:
            sheet.calc(
                f"reaction.{id}",
                half_of,
                uniform,
                span.overall_length,
                symbol=f"R_{mark}",
                label=label,
            )
            continue
        for side, R in zip(("left", "right"), loading.reactions(0, L), strict=True):
            sheet.put(
                f"reaction.{id}.{side}",
                f"{label}, {side}",
                f"R_{mark}_{side[0]}",
                kinds.FORCE,
                R,
                "By statics.",
            )
    g_V = value_at(g.shear, 0)
    vehicles = [
        ("live", "HL-93", "LL", max(t.shears(end, L)[0] for t in (TRUCK, TANDEM)), LANE_LOAD)
    ]
    if vehicle:
        vehicles.append(
            (
                "permit",
                "Permit vehicle",
                "PV",
                train_of(vehicle).shears(end, L)[0],
                vehicle.lane_load,
            )
        )
    for id, name, mark, axles, lane in vehicles:
        for suffix, words, share, allowance in (
            ("", "on this girder, with dynamic allowance", g_V, IM),
            (".static", "on this girder, without it", g_V, 0.0),
            (".per_lane", "for one lane, without it", 1.0, 0.0),
        ):
            terms = (share, allowance, axles, lane, L)
            sheet.calc(
                f"reaction.{id}{suffix}",
                live_reaction,
                *terms,
                symbol=f"R_{mark}",
                label=f"{name} {words}",
            )
