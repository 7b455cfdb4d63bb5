"""The vehicles on one girder, by the wheel lines that the designer gives."""

from dataclasses import dataclass, replace

import numpy as np

from beams.engine.codes.arema.vehicles import cooper
from beams.engine.codes.brpsbm1.basis import MANUAL
from beams.engine.codes.brpsbm1.stations import from_bearing
from beams.engine.codes.girder.calculation import Calculation
from beams.engine.codes.girder.dead_loads import CHAPTER
from beams.engine.codes.girder.live_loads import axle_effect
from beams.engine.codes.standard import live_loads as highway
from beams.engine.codes.standard.distribution import distribution, in_lanes
from beams.engine.codes.standard.equations import impact_fraction
from beams.engine.codes.standard.vehicles import MILITARY, LaneLoading, lane_loading, truck
from beams.engine.mechanics.moving_loads import Train
from beams.engine.sheet import Equation, equation
from beams.engine.sheet.functions import greatest
from beams.engine.sheet.symbols import Inertia, Length, Modulus, Moment, Real
from beams.engine.units import Kind, kinds

_NAMES = {
    "truck": "Truck",
    "military": "Military tandem",
    "lane": "Lane loading",
    "railroad": "Train",
}
_MARKS = {"truck": "LT", "military": "LM", "lane": "LN", "railroad": "RR"}


@equation("Delta_train", MANUAL)
def parabolic_deflection(M: Moment, L: Length, E_c: Modulus, I_c: Inertia) -> Length:
    """Train, one track, as a uniform load with its midspan moment."""
    return 5 * M * L**2 / (48 * E_c * I_c)


@dataclass(frozen=True)
class Vehicles:
    """Effects are found for a whole lane or track, which is two wheel lines or rails."""

    trains: dict[str, Train]
    lane: LaneLoading | None
    cooper_class: float | None
    g_M: Real
    g_E: Real
    g_D: Real
    impact: Real

    def _on_girder(
        self, calc: Calculation, effect: str, form: Equation, terms: dict[str, tuple[Real, ...]]
    ) -> list[Real]:
        return [
            calc.sheet.calc(
                f"{effect}.{id}",
                form,
                *own,
                symbol=f"{form.symbol}_{_MARKS[id]}",
                label=f"{_NAMES[id]} on this girder",
            )
            for id, own in terms.items()
        ]

    def _worst(
        self, calc: Calculation, id: str, symbol: str, kind: Kind, found: list[Real]
    ) -> Real:
        worst, how = greatest(0 * calc.sheet.stations.x, *found), "The greatest of those above."
        return calc.sheet.put(id, "Live load with impact", symbol, kind, worst, how)

    def _train(self, calc: Calculation, id: str, symbol: str, kind: Kind, value: Real) -> Real:
        label, how = f"Cooper E {self.cooper_class:g}, one track", "In its worst place, either way."
        return calc.sheet.put(id, label, symbol, kind, value, how)

    def moments(self, calc: Calculation) -> Real:
        sheet, x, L = calc.sheet, from_bearing(calc), calc.span.length
        whole = {
            id: axle_effect(
                calc,
                f"moment.per_lane.{id}",
                _NAMES[id],
                f"M_{id}",
                train,
                train.moment_ordinates(x, L),
            )
            for id, train in self.trains.items()
        }
        if self.lane:
            terms = (self.lane.uniform, self.lane.for_moment, L, x)
            whole["lane"] = sheet.calc("moment.per_lane.lane", highway.lane_moment, *terms)
        if self.cooper_class:
            M = cooper(self.cooper_class).moments(x, L) * (x > 0)
            whole["railroad"] = self._train(calc, "moment.per_track", "M_train", kinds.MOMENT, M)
        shared = {id: (self.g_M, self.impact, M) for id, M in whole.items()}
        found = self._on_girder(calc, "moment", highway.girder_moment, shared)
        return self._worst(calc, "moment.live", "M_LL", kinds.MOMENT, found)

    def shears(self, calc: Calculation) -> Real:
        sheet, x, L, IM = calc.sheet, from_bearing(calc), calc.span.length, self.impact
        if calc.document.loads.impact is None and not self.cooper_class:
            label = "Impact, on the length to the far bearing"
            IM = sheet.calc(
                "impact.shear", impact_fraction, (L - x) / 12, symbol="I_V", label=label
            )
        whole = {
            id: (
                max(train.weights),
                axle_effect(
                    calc,
                    f"shear.per_lane.{id}",
                    _NAMES[id],
                    f"V_{id}",
                    train,
                    train.shear_ordinates(x, L),
                ),
            )
            for id, train in self.trains.items()
        }
        if self.lane:
            terms = (self.lane.uniform, self.lane.for_shear, L, x)
            whole["lane"] = terms[1], sheet.calc("shear.per_lane.lane", highway.lane_shear, *terms)
        if self.cooper_class:
            V = cooper(self.cooper_class).shears(x, L)
            whole["railroad"] = 0.0, self._train(calc, "shear.per_track", "V_train", kinds.FORCE, V)
        # Only a load that stands on the bearing takes the factor for end shear.
        shared = {
            id: (IM, self.g_E, np.where(x == 0, at_end, 0.0), self.g_M, V)
            for id, (at_end, V) in whole.items()
        }
        form = replace(highway.girder_reaction, symbol="V")
        found = self._on_girder(calc, "shear", form, shared)
        return self._worst(calc, "shear.live", "V_LL", kinds.FORCE, found)

    def deflections(self, calc: Calculation, E_c: Real, I_c: Real) -> None:
        sheet, L = calc.sheet, calc.span.length
        whole = {
            id: sheet.put(
                f"deflection.per_lane.{id}",
                f"{_NAMES[id]}, one lane",
                f"Delta_{id}",
                kinds.LENGTH,
                train.midspan_flexibility(L) / (E_c * I_c),
                "In its worst place.",
            )
            for id, train in self.trains.items()
        }
        if self.lane:
            terms = (self.lane.uniform, self.lane.for_moment, L, E_c, I_c)
            whole["lane"] = sheet.calc("deflection.per_lane.lane", highway.lane_deflection, *terms)
        if self.cooper_class:
            M = cooper(self.cooper_class).moments(np.array([L / 2]), L)[0]
            whole["railroad"] = sheet.calc(
                "deflection.per_track", parabolic_deflection, M, L, E_c, I_c
            )
        shared = {id: (self.g_D, self.impact, value) for id, value in whole.items()}
        self._on_girder(calc, "deflection", highway.girder_deflection, shared)
        for id in (id for id in _NAMES if id not in whole):
            symbol, how = f"Delta_{_MARKS[id]}", "It is not among the loads."
            sheet.put(f"deflection.{id}", _NAMES[id], symbol, kinds.LENGTH, 0.0, how)


def _shares(calc: Calculation) -> list[Real]:
    """Lanes or tracks a girder: for moment, for the load on the bearing, and for deflection."""
    sheet, document, own = calc.sheet, calc.document, calc.document.brpsbm1
    unit = "Tracks" if own.live_load == "railroad" else "Lanes"
    derived: list[Real] = []
    if own.moment_wheels is None:
        loads = document.loads.replace(moment_factor=None, shear_factor=None)
        g = distribution(replace(calc, document=document.replace(loads=loads)))
        derived = [g.moment, g.shear if g.end_axle is None else g.end_axle]
    else:
        sheet.begin("distribution", CHAPTER, "Live-load distribution")
    shares: list[Real] = []
    for name, symbol, purpose, wheels in (
        ("moment", "M", "moment and shear", own.moment_wheels),
        ("end", "V", "a load on the bearing", own.end_wheels),
        ("deflection", "D", "deflection", own.deflection_wheels),
    ):
        if wheels is None:
            shares.append(derived[len(shares)] if len(shares) < len(derived) else shares[0])
            continue
        id, label = f"distribution.given.{name}", f"Wheel lines for {purpose}"
        wheels = sheet.put(f"{id}.wheels", label, f"DF_{symbol}", kinds.FACTOR, wheels, "Given.")
        label = f"{unit} a girder, for {purpose}"
        shares.append(sheet.calc(id, in_lanes, wheels, symbol=f"g_{symbol}", label=label))
    return shares


def vehicles(calc: Calculation) -> Vehicles:
    sheet, loads = calc.sheet, calc.document.loads
    railroad, load = calc.document.brpsbm1.live_load == "railroad", loads.highway
    g_M, g_E, g_D = _shares(calc)
    if loads.impact is not None:
        impact = sheet.instead("impact.moment", impact_fraction, loads.impact)
    elif railroad:
        impact = sheet.put("impact.moment", "Impact", "I", kinds.PERCENT, 0.0, "None is added.")
        sheet.warn(
            "No impact is added to the train. The distribution factors must carry it, or else "
            "enter the impact among the loads."
        )
    else:
        impact = sheet.calc("impact.moment", impact_fraction, calc.span.length / 12)
    if railroad:
        return Vehicles({}, None, loads.railroad.cooper_class, g_M, g_E, g_D, impact)
    trains = {"truck": truck(load.kind, load.load_class), "military": MILITARY}
    chosen = {id: train for id, train in trains.items() if getattr(load, id)}
    lane = lane_loading(load.load_class) if load.lane else None
    sheet.note(f"The live load is {load.name}." if chosen or lane else "There are no vehicles.")
    return Vehicles(chosen, lane, None, g_M, g_E, g_D, impact)
