"""Strand patterns on a section's grid."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from beams.engine.codes.girder.pattern_rules import PatternRules
from beams.engine.document import polygons
from beams.engine.document.placement import PITCH, Positions, strand_grid, strands_at
from beams.engine.document.section import Section
from beams.engine.document.span import StrandRow

Strategy = Literal["straight", "harped", "debonded", "harped and debonded"]
Place = tuple[int, float]  # a row of the grid, and an offset in it


class Harp(NamedTuple):
    """Pairs that stand one above another in the web."""

    pairs: int = 0
    first: int = 0  # the lowest one's place in the column, at midspan
    rise: int = 0  # in places, at the ends
    point: float = 0.0  # from the end


class Debond(NamedTuple):
    places: tuple[Place, ...]
    length: float


class Pattern(NamedTuple):
    straight: tuple[int, ...]  # by row of the grid, debonded ones included
    harp: Harp = Harp()
    debonds: tuple[Debond, ...] = ()

    @property
    def strands(self) -> int:
        return sum(self.straight) + 2 * self.harp.pairs

    @property
    def debonded(self) -> int:
        return sum(2 * len(group.places) for group in self.debonds)


@dataclass(frozen=True, eq=False)
class Grid:
    section: Section
    kept: tuple[StrandRow, ...]  # temporary strands, which a design leaves as they are

    @cached_property
    def rows(self) -> tuple[Positions, ...]:
        below = min((row.height for row in self.kept), default=2 * self.section.depth)
        return tuple(row for row in strand_grid(self.section) if row.height <= below - PITCH)

    @cached_property
    def heights(self) -> tuple[float, ...]:
        return tuple(float(row.height) for row in self.rows)

    @cached_property
    def column(self) -> tuple[Place, ...]:
        """The places, bottom first, of the one pair in each row that can be harped."""
        high = [
            row.harpable
            for row in self.rows
            if row.harpable and row.height > 0.4 * self.section.depth
        ]
        if not high or not high[0][len(high[0]) // 2 - 1]:
            return ()
        x = high[0][len(high[0]) // 2 - 1]

        def open_to(row: Positions) -> bool:
            # Some owners leave the middle of the flange clear for harped strands.
            gap = self.section.single_web and row.height > 3 and row.offsets[0] >= x + 1.2
            return x in row.harpable or gap

        return tuple((i, x) for i, row in enumerate(self.rows) if open_to(row))

    def offsets(self, row: int, harp: Harp) -> tuple[float, ...]:
        """Those open to straight strands, in the order of filling. None lies in a harped path."""
        offsets = self.rows[row].offsets
        if harp.pairs and row >= self.column[harp.first][0]:
            offsets = tuple(x for x in offsets if abs(x - self.column[0][1]) >= 1.2)
        return offsets if self.section.single_web else offsets[::-1]

    @cached_property
    def _capacities(self) -> list[tuple[int, ...]]:
        """With no harped pair, and then by the place in the column of the lowest."""
        harps = [Harp(), *(Harp(1, first) for first in range(len(self.column)))]
        rows = range(len(self.rows))
        return [tuple(strands_at(self.offsets(i, harp)) for i in rows) for harp in harps]

    def capacities(self, harp: Harp) -> tuple[int, ...]:
        return self._capacities[harp.first + 1 if harp.pairs else 0]

    def taken(self, row: int, count: int, harp: Harp) -> list[float]:
        return sorted([0.0] * (count % 2) + [x for x in self.offsets(row, harp) if x][: count // 2])

    def harped_heights(self, harp: Harp) -> Iterator[tuple[float, float]]:
        """Of each pair: at midspan, and at the ends."""
        for i in range(harp.first, harp.first + harp.pairs):
            yield self.heights[self.column[i][0]], self.heights[self.column[i + harp.rise][0]]

    @cached_property
    def _webs(self) -> list[tuple[float, float]]:
        return polygons.chords(self.section.edges, self.section.depth / 2)

    def debondable(self, pattern: Pattern, rules: PatternRules) -> list[Place]:
        """As many pairs as the rules seem to allow, lowest and outermost first."""
        stems = self.section.shape in ("double tee", "channel")
        webs = (
            self._webs
            if rules.scattered and not stems and self.section.shape != "solid slab"
            else []
        )
        places: list[Place] = []
        for row, count in enumerate(pattern.straight):
            if count < 5 or self.heights[row] > self.section.depth / 3:
                continue
            room = int(rules.row_share * count + 1e-9) // 2
            for x in reversed(self.taken(row, count, pattern.harp)[stems:-1]):
                in_web = any(left - 1e-6 <= x <= right + 1e-6 for left, right in webs)
                near = (abs(complex(x - o, self.heights[row] - self.heights[r])) for r, o in places)
                crowded = rules.scattered and min((*near, 2 * x)) < 1.25 * PITCH
                if room and x and not in_web and not crowded:
                    places.append((row, x))
                    room -= 1
        return places[: int(rules.total_share * pattern.strands + 1e-9) // 2]

    def strand_rows(self, pattern: Pattern) -> tuple[StrandRow, ...]:
        def row(height: float, offsets: list[float], **more: str) -> StrandRow:
            data = {
                "count": strands_at(offsets),
                "height": f"{height:g} in",
                "offsets": [f"{x:g} in" for x in offsets],
            }
            return StrandRow.model_validate(data | more)

        rows = []
        for i, count in enumerate(pattern.straight):
            bonded, debonded = self.taken(i, count, pattern.harp), []
            for group in reversed(pattern.debonds):
                if offsets := sorted(x for r, x in group.places if r == i):
                    debonded.append(
                        row(self.heights[i], offsets, debond=f"{group.length / 12:g} ft")
                    )
                    bonded = [x for x in bonded if x not in offsets]
            rows += [row(self.heights[i], bonded), *debonded] if bonded else []
        for low, high in self.harped_heights(pattern.harp):
            rows.append(row(low, [self.column[0][1]], end_height=f"{high:g} in"))
        return (*rows, *self.kept)


def strategy_of(rows: tuple[StrandRow, ...]) -> Strategy:
    debonded = any(row.debond for row in rows)
    if any(row.harped for row in rows):
        return "harped and debonded" if debonded else "harped"
    return "debonded" if debonded else "straight"
