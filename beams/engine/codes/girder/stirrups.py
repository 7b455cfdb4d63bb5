"""The stirrups at each station."""

from typing import NamedTuple

import numpy as np

from beams.engine.document.span import Span
from beams.engine.library import BARS
from beams.engine.sheet import equation
from beams.engine.sheet.symbols import AreaPerLength, Array, Length, Mask, SteelArea


@equation("a_v")
def steel_per_length(A_v: SteelArea, s: Length) -> AreaPerLength:
    """Stirrups provided."""
    return A_v / s


class Stirrups(NamedTuple):
    area: Array
    spacing: Array
    interface_area: Array
    into_deck: Mask


def stirrups_at(span: Span, from_end: Array) -> Stirrups:
    """A zone's end belongs to the next zone. A station lies just short of it as well."""
    zones = span.stirrups
    zone = np.searchsorted([zone.to or 0.0 for zone in zones[:-1]], from_end + 1e-5)
    table = [
        (
            z.legs * BARS[z.bar].area,
            z.spacing,
            (z.legs * z.into_deck + z.interface_legs) * BARS[z.bar].area,
            z.into_deck,
        )
        for z in zones
    ]
    area, spacing, interface_area, into_deck = np.array(table, float)[zone].T
    return Stirrups(area, spacing, interface_area, into_deck > 0)
