"""Dead-load shears, and the direction in which the shear is greatest at each station."""

from collections.abc import Callable
from dataclasses import replace
from typing import TypeVar

import numpy as np

from beams.engine.codes.girder.calculation import Calculation
from beams.engine.codes.girder.dead_loads import CHAPTER, DeadLoad, DeadLoads
from beams.engine.sheet import Sheet, equation
from beams.engine.sheet.symbols import Array, Force, Length, LineLoad, Real
from beams.engine.units import kinds

Calc = TypeVar("Calc", bound=Calculation)


@equation("V")
def uniform_shear(w: LineLoad, L: Length, x: Length) -> Force:
    """Shear."""
    return w * (L / 2 - x)


def dead_shears(
    calc: Calculation, dead: DeadLoads, direction: Array
) -> list[tuple[DeadLoad, Real]]:
    """In `direction` at each station: 1 as at the left support, and −1 as at the right."""
    sheet, member, L = calc.sheet, calc.member, calc.span.length
    ids = tuple(f"shear.{load.id}" for load in dead.loads)
    sheet.begin("dead_shears", CHAPTER, "Dead-load shears", at="critical", table=ids)
    sheet.note(
        "Shears are in the direction that governs at each station, and x is from that support."
    )
    x = np.where(
        member.on_span, np.where(direction > 0, member.along_span, L - member.along_span), L / 2
    )
    found = []
    for load, id in zip(dead.loads, ids, strict=True):
        if load.uniform is None:
            V = (
                direction
                * member.on_span
                * load.loading.within(1e-3, L - 1e-3).effects(
                    member.along_span - 1e-4 * direction * (x > 0), 0, L
                )[1]
            )
            found.append(
                (load, sheet.put(id, load.label, f"V_D_{load.mark}", kinds.FORCE, V, "By statics."))
            )
        else:
            found.append(
                (
                    load,
                    sheet.calc(
                        id,
                        uniform_shear,
                        load.uniform,
                        L,
                        x,
                        symbol=f"V_D_{load.mark}",
                        label=load.label,
                    ),
                )
            )
    return found


def governing_direction(
    calc: Calc, factored: Callable[[Calc, Array], Real], both_ways: bool
) -> tuple[Array, Real | None]:
    """The direction, and the factored shear the other way if that is found or asked for.

    `factored` finds the factored shear in a direction, on a sheet that is thrown away.
    """
    direction = np.where(calc.member.left_half, 1.0, -1.0)
    span, scratch = calc.span, replace(calc, sheet=Sheet(calc.sheet.stations))
    if span.diaphragms or span.point_loads or span.line_loads:
        # Loads of the designer's own can move the point at which the shear changes sign.
        usual, other = (factored(scratch, way) for way in (direction, -direction))
        return np.where(other > usual + 1e-9, -direction, direction), np.minimum(usual, other)
    return direction, factored(scratch, -direction) if both_ways else None
