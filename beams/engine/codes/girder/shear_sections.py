"""Which section serves each station in shear, and what the harped strands lift there."""

import numpy as np
from numpy.typing import NDArray

from beams.engine.codes.girder.calculation import Calculation
from beams.engine.sheet.symbols import Array, Real


def serving_stations(calc: Calculation) -> NDArray[np.intp]:
    """A concentrated load inside the critical section has that end checked from the support."""
    keys, x, span = calc.sheet.stations.keys, calc.sheet.stations.x, calc.span
    first, last = keys.get("critical", 0), keys.get("right critical", len(x) - 1)
    loads, face = span.load_points, span.bearing_length / 2
    if any(face < at <= x[first] for at in loads):
        first = keys["face"]
    if any(x[last] <= at < span.length - face for at in loads):
        last = keys["right face"]
    return np.clip(np.arange(len(x)), first, last)


def vertical_prestress(calc: Calculation, f_pe: Real, direction: Array) -> Real:
    """Positive where it opposes the shear."""
    member, strands = calc.member, calc.member.strands
    sloping = member.from_end < calc.span.harp_from_end - 1e-5
    lift = (strands.area * strands.transferred * strands.slope / np.hypot(1, strands.slope)).sum(
        axis=0
    )
    return f_pe * lift * sloping * np.where(member.left_half, direction, -direction) + 0.0


def helping_prestress(
    calc: Calculation, V_p: Real, V_u: Real, reverse: Real | None, phi: Real
) -> tuple[Real, str]:
    """As much of it as may be counted on, and how that was found."""
    how = "fpe times the harped area and the sine of its slope."
    if reverse is None:
        return V_p, how
    # Where the shear can reverse, the strands' lift adds to it, and that may be the worse case.
    helping = np.minimum(V_p, (V_u - reverse) / phi - V_p)
    helping = np.where(calc.member.between("critical"), helping, V_p)
    if np.any(helping < V_p - 1e-6):
        how += " Near midspan it is reduced to cover the reversed shear, to which it adds."
    return helping, how
