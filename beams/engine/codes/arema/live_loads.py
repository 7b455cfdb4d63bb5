"""The Cooper train on one girder, with impact: AREMA 2.2.3 and equation 17-1."""

from dataclasses import dataclass

import numpy as np

from beams.engine.codes.arema.vehicles import cooper
from beams.engine.codes.girder.calculation import Calculation
from beams.engine.codes.girder.dead_loads import CHAPTER, DeadLoads, track_girders
from beams.engine.codes.girder.live_loads import from_support, transient_moments, transient_shears
from beams.engine.codes.standard.live_loads import girder_deflection, girder_moment, girder_shear
from beams.engine.mechanics.moving_loads import TrailedTrain
from beams.engine.mechanics.statics import Loading
from beams.engine.sheet import equation
from beams.engine.sheet.functions import when
from beams.engine.sheet.symbols import (
    Area,
    Array,
    Count,
    Factor,
    Force,
    Length,
    LineLoad,
    Moment,
    Percent,
    Real,
    Stated,
)
from beams.engine.units import feet_and_inches, kinds

LOADS = "AREMA 2.2.3"
GROUP_1A = (1.8, 1.0)
WIDEST_SHARE = 192.0  # of deck that one track is taken to load evenly, unless the designer says


@equation("I", "AREMA Eq. 17-1", "ft")
def impact_fraction(L: Stated) -> Percent:
    """Impact."""
    return when(L <= 60, 35 - L**2 / 500, when(L <= 135, 14 + 800 / (L - 2), 20)) / 100


@equation("g", LOADS)
def track_share(N_t: Count, N_b: Count) -> Factor:
    """Tracks a girder."""
    return N_t / N_b


@equation("M_E", LOADS)
def train_moment(
    P_1: Force,
    eta_1: Length,
    P_2: Force,
    eta_2: Length,
    P_3: Force,
    eta_3: Length,
    w: LineLoad,
    A: Area,
) -> Moment:
    """One track."""
    return P_1 * eta_1 + P_2 * eta_2 + P_3 * eta_3 + w * A


@equation("V_E", LOADS)
def train_shear(
    P_1: Force,
    eta_1: Factor,
    P_2: Force,
    eta_2: Factor,
    P_3: Force,
    eta_3: Factor,
    w: LineLoad,
    A: Length,
) -> Force:
    """One track."""
    return P_1 * eta_1 + P_2 * eta_2 + P_3 * eta_3 + w * A


@dataclass(frozen=True, eq=False)
class Railroad:
    name: str
    train: TrailedTrain
    g_M: Real
    g_V: Real
    impact: Real
    transient: Loading
    overload: tuple[float, float] | None

    def _terms(self, ordinates: Array) -> list[Real]:
        """Each weight of axle with the sum of its ordinates, and then the trailing load."""
        weights, terms = np.array(self.train.weights), []
        for weight in dict.fromkeys(self.train.weights):
            terms += [weight, ordinates[:-1][weights == weight].sum(axis=0)]
        return [*terms, self.train.trailing, ordinates[-1]]

    def moments(self, calc: Calculation) -> Real:
        sheet, x, L = calc.sheet, calc.member.along_span, calc.span.length
        table = ("moment.per_lane.train", "moment.train", "moment.transient", "moment.live")
        sheet.begin("live_moments", CHAPTER, "Live-load moments", "service", table=table)
        sheet.note(
            "The train runs both ways. In its worst placing, each weight of axle P is multiplied "
            "by the sum η of the influence ordinates under those axles, and the trailing load w "
            "by the area A under it."
        )
        terms = self._terms(self.train.moment_ordinates(x, L))
        M = sheet.calc(table[0], train_moment, *terms, label=f"{self.name}, one track")
        parts = [sheet.calc(table[1], girder_moment, self.g_M, self.impact, M, symbol="M_LT")]
        parts += transient_moments(calc, self.transient)
        return sheet.total("moment.live", "All live load", "M_LL", kinds.MOMENT, parts)

    def shears(self, calc: Calculation, direction: Array) -> Real:
        sheet, x, L = calc.sheet, from_support(calc, direction), calc.span.length
        table = ("shear.per_lane.train", "shear.train", "shear.transient", "shear.live")
        sheet.begin(
            "live_shears", CHAPTER, "Live-load shears", "service", at="critical", table=table
        )
        terms = self._terms(self.train.shear_ordinates(x, L) * calc.member.on_span)
        V = sheet.calc(table[0], train_shear, *terms, label=f"{self.name}, one track")
        parts = [sheet.calc(table[1], girder_shear, self.g_V, self.impact, V, symbol="V_LT")]
        parts += transient_shears(calc, self.transient, direction)
        return sheet.total("shear.live", "All live load", "V_LL", kinds.FORCE, parts)

    def reactions(self, calc: Calculation) -> None:
        sheet, L = calc.sheet, calc.span.length
        R, how = self.train.shears(np.zeros(1), L)[0], "In its worst placing."
        label = f"{self.name} for one track, without impact"
        R = sheet.put("reaction.live.per_lane", label, "R_E", kinds.FORCE, R, how)
        for suffix, words, IM in (("", "with", self.impact), (".static", "without", 0.0)):
            id, label = f"reaction.live{suffix}", f"On this girder, {words} impact"
            sheet.calc(id, girder_shear, self.g_V, IM, R, symbol="R_LL", label=label)
        label = "One track on a pier between two such spans, without impact"
        sheet.put("reaction.live.pier", label, "R_P", kinds.FORCE, self.train.pier_reaction(L), how)

    def deflection(self, calc: Calculation, E_c: Real, I_c: Real) -> Real:
        whole = calc.sheet.put(
            "deflection.per_lane.train",
            f"{self.name}, one track",
            "Delta_E",
            kinds.LENGTH,
            self.train.midspan_flexibility(calc.span.length) / (E_c * I_c),
            "In its worst place, on the gross composite section.",
        )
        terms = (self.g_M, self.impact, whole)
        return calc.sheet.calc("deflection.live", girder_deflection, *terms, symbol="Delta_LL")


def railroad_traffic(calc: Calculation, dead: DeadLoads) -> Railroad:
    sheet, given, bridge = calc.sheet, calc.document.loads, calc.document.bridge
    load, (tracks, girders) = given.railroad, track_girders(calc.document)
    sheet.begin("distribution", CHAPTER, "Live-load distribution")
    sheet.note("Every track that bears on this girder is fully loaded.")
    g_M, g_V = (
        sheet.instead(
            f"distribution.{effect}", track_share, own, symbol, f"Tracks a girder, {effect}"
        )
        if own
        else sheet.calc(
            f"distribution.{effect}",
            track_share,
            tracks,
            girders,
            symbol=symbol,
            label=f"Tracks a girder, {effect}",
        )
        for effect, symbol, own in (
            ("moment", "g_M", given.moment_factor),
            ("shear", "g_V", given.shear_factor),
        )
    )
    width = girders * bridge.spacing / tracks
    decided = load.girders_per_track or (given.moment_factor and given.shear_factor)
    if width > WIDEST_SHARE and not decided:
        reason = (
            f"Each track is spread over {feet_and_inches(width)} of girders, which is more than "
            "ties and ballast can do. Enter the number of girders under a track."
        )
        sheet.rule("distribution.method", "Girders share alike", LOADS, "not checked", reason)
    if given.impact is None:
        impact = sheet.calc("impact.moment", impact_fraction, calc.span.length / 12)
    else:
        impact = sheet.instead("impact.moment", impact_fraction, given.impact)
    overload = GROUP_1A if calc.rules.overload_group else None
    train = cooper(load.cooper_class)
    return Railroad(load.name, train, g_M, g_V, impact, dead.transient, overload)
