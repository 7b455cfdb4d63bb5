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
