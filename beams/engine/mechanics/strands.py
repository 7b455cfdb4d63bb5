"""The strands along the girder: where each row is, and how much of it is bonded."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from beams.engine.document.span import Span
from beams.engine.sheet.symbols import Array, Mask, Real

TRACE = 1e-9  # of bond where it starts, so that a centroid exists there


class Group(NamedTuple):
    """Some of the strands together, at each station."""

    area: Array
    centroid: Array  # above the soffit
    inertia: Array  # about that centroid


@dataclass(frozen=True, eq=False)
class Strands:
    """Arrays have a line for each row of strands, and a column for each station."""

    area: Array
    debond: Array
    harped: Mask
    permanent: Mask
    slope: Array  # of the harped part
    height: Array
    bonded_length: Array
    bonded: Mask
    transferred: Array  # the share of the force that bond has built up

    @classmethod
    def along(cls, span: Span, from_end: Array, strand_area: float, transfer: float) -> "Strands":
        """`from_end` is each station's distance from the nearer end of the girder."""
        rows = [(r.count, r.height, r.at_end, r.debond, r.temporary) for r in span.strands]
        table = np.array(rows, float).T[:, :, None]
        return cls.of(table, span.harp_from_end, from_end, strand_area, transfer)

    @classmethod
    def of(
        cls, table: Array, harp: Real, from_end: Array, strand_area: float, transfer: float
    ) -> "Strands":
        """`table` holds the rows' counts, heights, end heights, debonding and temporariness."""
        count, low, at_end, debond, temporary = table
        slope = (at_end - low) / harp
        bonded = (from_end > debond + 1e-5) | (debond == 0)
        length = np.maximum(from_end - debond, TRACE)
        return cls(
            area=count * strand_area,
            debond=debond,
            harped=slope != 0,
            permanent=temporary == 0,
            slope=slope,
            height=low + slope * np.maximum(harp - from_end, 0),
            bonded_length=length,
            bonded=bonded,
            transferred=np.minimum(length / transfer, 1) * bonded,
        )

    def group(self, share: Real) -> Group:
        """The strands taken in these shares, by row and station."""
        areas = self.area * share
        area = areas.sum(axis=0)
        first = areas * self.height
        centroid = first.sum(axis=0) / area
        return Group(
            area, centroid, np.maximum((first * self.height).sum(axis=0) - area * centroid**2, 0)
        )
