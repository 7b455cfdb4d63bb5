"""Unfactored support reactions by load, for the designer of the substructure."""

import numpy as np

from beams.engine.codes.girder.dead_loads import DeadLoads
from beams.engine.codes.girder.reactions import dead_reactions
from beams.engine.codes.lrfd.calculation import Calculation
from beams.engine.codes.lrfd.distribution import Distribution
from beams.engine.codes.lrfd.live_loads import LANE_LOAD, TANDEM, TRUCK, train_of
from beams.engine.sheet import equation
from beams.engine.sheet.entries import value_at
from beams.engine.sheet.symbols import Factor, Force, Length, LineLoad


@equation("R_LL", "3.6.1.3.1")
def live_reaction(g_V: Factor, IM: Factor, R_axles: Force, w_lane: LineLoad, L: Length) -> Force:
    """Live-load reaction."""
    return g_V * ((1 + IM) * R_axles + w_lane * L / 2)


def reactions(calc: Calculation, dead: DeadLoads, g: Distribution) -> None:
    sheet, span, vehicle = calc.sheet, calc.span, calc.document.loads.permit_vehicle
    dead_reactions(calc, dead)
    L, IM, end = span.length, calc.rules.dynamic_allowance, np.zeros(1)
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
