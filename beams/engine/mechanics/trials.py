"""Many strand patterns in one girder, side by side, as though each were a few more stations."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from beams.engine.mechanics.member import Member
from beams.engine.mechanics.strands import Strands
from beams.engine.sheet.symbols import Array, Mask, Real


@dataclass(frozen=True, eq=False)
class Trials(Member):
    """The stations are all on the left half, at full transfer or beyond, and repeat."""

    table: Array  # as for Strands.of, with a column for each station
    harp: Array
    own_midspan: NDArray[np.intp]  # for each station, that of its own pattern

    @cached_property
    def strands(self) -> Strands:
        return Strands.of(
            self.table, self.harp, self.from_end, self.strand_area, self.transfer_length
        )

    @property
    def midspan(self) -> Real:
        return self.own_midspan

    def between(self, landmark: str) -> Mask:
        return np.ones(len(self.stations.x), bool)
