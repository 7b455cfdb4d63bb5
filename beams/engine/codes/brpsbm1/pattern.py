"""A strand pattern as BRPSBM1 thinks of it: level rows, with some of each draped or debonded."""

from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

from beams.engine.document import BeamDocument
from beams.engine.document.span import Span, StrandRow


class Draped(NamedTuple):
    strands: int = 0
    end_height: float = 0.0


class Debonded(NamedTuple):
    strands: int = 0
    length: float = 0.0  # from the bearing, as a share of the span


class Level(NamedTuple):
    height: float
    strands: int  # in all
    draped: tuple[Draped, ...] = ()
    debonded: tuple[Debonded, ...] = ()

    @property
    def plain(self) -> int:
        return self.strands - sum(group[0] for group in (*self.draped, *self.debonded))

    @property
    def raised(self) -> Draped:
        return (*self.draped, Draped())[0]

    @property
    def first(self) -> Debonded:
        return (*self.debonded, Debonded())[0]

    @property
    def second(self) -> Debonded:
        return (*self.debonded, Debonded(), Debonded())[1]


def _row(
    count: int, height: float, end_height: float | None = None, debond: float = 0.0
) -> StrandRow:
    return StrandRow.model_construct(
        count=count, height=height, end_height=end_height, debond=debond
    )


@dataclass(frozen=True)
class Pattern:
    levels: tuple[Level, ...]  # from the soffit up, without the top strands
    top: tuple[Level, ...] = ()
    hold_down: float = 0.5  # from the bearing, as a share of the span

    @classmethod
    def of(cls, document: BeamDocument) -> "Pattern":
        span, depth = document.spans[0], document.girder.section.depth

        def share(from_end: float) -> float:
            return round((from_end - span.end_distance) / span.length, 6)

        def levels(top: bool) -> tuple[Level, ...]:
            rows = [row for row in span.strands if document.brpsbm1.is_top(row, depth) == top]
            found = []
            for height in sorted({round(row.height, 6) for row in rows}):
                level = [row for row in rows if round(row.height, 6) == height]
                draped = Counter(
                    round(r.at_end, 6) for r in level if r.harped for _ in range(r.count)
                )
                found.append(
                    Level(
                        height,
                        sum(row.count for row in level),
                        tuple(Draped(count, end) for end, count in draped.items()),
                        tuple(Debonded(r.count, share(r.debond)) for r in level if r.debond),
                    )
                )
            return tuple(found)

        harped = any(row.harped for row in span.strands)
        return cls(levels(False), levels(True), share(span.harp_from_end) if harped else 0.5)

    @property
    def is_draped(self) -> bool:
        return any(level.draped for level in self.levels)

    @property
    def top_strands(self) -> int:
        return sum(level.strands for level in self.top)

    def laid_in(self, span: Span) -> Span:
        """The span with these strands. Bond and drape both start at the girder's end."""

        def from_end(share: float) -> float:
            return span.end_distance + share * span.length

        rows = []
        for level in self.levels + self.top:
            rows += [_row(level.plain, level.height)] if level.plain else []
            rows += [_row(count, level.height, end) for count, end in level.draped]
            rows += [_row(n, level.height, debond=from_end(share)) for n, share in level.debonded]
        harp_point = from_end(self.hold_down) if self.is_draped else None
        return span.replace(strands=tuple(rows), harp_point=harp_point)
