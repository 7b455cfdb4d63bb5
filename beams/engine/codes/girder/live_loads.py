"""Axles on an influence line, and the transient loads that go with any vehicle."""

from functools import cache

import numpy as np

from beams.engine.codes.girder.calculation import Calculation
from beams.engine.mechanics.moving_loads import Train
from beams.engine.mechanics.statics import Loading
from beams.engine.sheet import Equation
from beams.engine.sheet.equation import assembled
from beams.engine.sheet.symbols import Array, Real
from beams.engine.units import Kind, kinds

TRANSIENT = "Pedestrians and other transient loads"


@cache
def _axle_sum(count: int, kind: Kind) -> Equation:
    """Each axle times the influence ordinate under it."""
    ordinate = kinds.LENGTH if kind is kinds.MOMENT else kinds.FACTOR
    numbers = range(1, count + 1)
    parameters = [(f"P_{i}", kinds.FORCE) for i in numbers] + [
        (f"eta_{i}", ordinate) for i in numbers
    ]
    return assembled(" + ".join(f"P_{i} * eta_{i}" for i in numbers), kind, tuple(parameters))


def axle_effect(
    calc: Calculation, id: str, label: str, symbol: str, train: Train, ordinates: Array
) -> Real:
    form = _axle_sum(len(train.weights), kinds.MOMENT if symbol[0] == "M" else kinds.FORCE)
    return calc.sheet.calc(
        id, form, *train.weights, *ordinates, symbol=symbol, label=f"{label}, one lane"
    )


def from_support(calc: Calculation, direction: Array) -> Array:
    """Each station's distance from the support that its shear runs to."""
    member, L = calc.member, calc.span.length
    # Nothing lies beyond the far support, so this gives the overhanging ends no shear.
    return np.where(
        member.on_span, np.where(direction > 0, member.along_span, L - member.along_span), L
    )


def transient_moments(calc: Calculation, transient: Loading) -> list[Real]:
    if not transient:
        return []
    M = transient.effects(calc.member.along_span, 0, calc.span.length)[0]
    return [calc.sheet.put("moment.transient", TRANSIENT, "M_PL", kinds.MOMENT, M, "By statics.")]


def transient_shears(calc: Calculation, transient: Loading, direction: Array) -> list[Real]:
    if not transient:
        return []
    x, L = from_support(calc, direction), calc.span.length
    V = calc.member.on_span * np.where(
        direction > 0, transient.greatest_shear(x, L), transient.mirrored(L).greatest_shear(x, L)
    )
    how = "By statics, where they add to the shear."
    return [calc.sheet.put("shear.transient", TRANSIENT, "V_PL", kinds.FORCE, V, how)]
