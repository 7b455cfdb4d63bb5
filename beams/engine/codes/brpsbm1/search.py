"""The strand pattern that BRPSBM1 would choose. It judges patterns by the check's own stresses."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from beams.engine.codes.brpsbm1.flexure import flexure
from beams.engine.codes.brpsbm1.girder import girder
from beams.engine.codes.brpsbm1.pattern import Debonded, Draped, Level, Pattern
from beams.engine.codes.brpsbm1.prestress import prestress
from beams.engine.codes.brpsbm1.stations import twentieth_points
from beams.engine.codes.brpsbm1.stresses import stresses
from beams.engine.codes.brpsbm1.whole_span import calculation
from beams.engine.document import BeamDocument
from beams.engine.document.brpsbm1 import Search
from beams.engine.document.strand_conflicts import MOST_STRANDS

NO_SOLUTION = "NO SOLUTION POSSIBLE"
MIDSPAN = 10  # twentieths from the bearing
LIFT = 2.0  # of the draped strands, at each try
TOP_COVER = 2.5


class Found(NamedTuple):
    pattern: Pattern  # the nearest, if there is no solution
    reason: str = ""  # why there is none


class _Miss(NamedTuple):
    point: int  # in twentieths from the bearing
    excess: float
    words: str


@dataclass
class _Searcher:
    document: BeamDocument
    limits: Search

    def __post_init__(self) -> None:
        self.span, self.own = self.document.spans[0], self.document.brpsbm1
        self.stations = twentieth_points(self.span)
        self.girder = girder(calculation(self.document, self.span, self.stations))
        self.top_height = self.girder.h - (self.own.top_cover or TOP_COVER)

    def misses(self, pattern: Pattern, midspan: bool = False) -> list[_Miss]:
        """At midspan or else short of it, nearest midspan first."""
        calc, g = calculation(self.document, pattern.laid_in(self.span), self.stations), self.girder
        p = prestress(calc, g)
        s = stresses(calc, g, p, checked=False)
        found = []
        for sign, words, stress, limit, points in (
            (-1, "the top at release", s.initial.top, s.initial_limits.top, MIDSPAN),
            (1, "the soffit at release", s.initial.bottom, s.initial_limits.bottom, MIDSPAN),
            (1, "the top in service", s.final.top, s.final_limits.top, MIDSPAN),
            (-1, "the soffit in service", s.final.bottom, s.final_limits.bottom, MIDSPAN),
            (-1, "the top in service", s.final.top, s.end_limit, 1),
        ):
            for i in range(MIDSPAN, points + 1) if midspan else range(points):
                if p.final.force[i] != 0 and not (excess := sign * (stress[i] - limit)) <= 1e-9:
                    text = f"{words} is at {stress[i]:.3f} ksi against a limit of {limit:.3f} ksi"
                    found.append(_Miss(i, excess, text))
        if midspan and not found:
            f = flexure(calc, g, p, s.final_prestress.bottom)
            furnished, least = f.M_n[MIDSPAN] / 12, f.M_min[MIDSPAN] / 12
            if not furnished >= least:
                text = f"the strength, {furnished:.0f} kip-ft, is under 1.2 Mcr, {least:.0f} kip-ft"
                found.append(_Miss(MIDSPAN, 0.0, text))
        return sorted(found, key=lambda miss: (-miss.point, -miss.excess))

    def height(self, row: int) -> float:
        return self.own.first_row + row * self.own.row_spacing

    def fillings(self) -> Iterator[Pattern]:
        """Rows fill from the bottom, two strands at a time. An empty row keeps its place."""
        count = self.limits.top_strands
        top = (Level(self.top_height, count),) if count else ()
        levels: tuple[Level, ...] = ()
        for i, row in enumerate(self.limits.rows):
            if self.height(i) >= self.top_height - 1e-6:
                return
            for strands in range(2, row.most + 1, 2):
                if (count := count + 2) > MOST_STRANDS:
                    return
                yield Pattern((*levels, Level(self.height(i), strands)), top)
            levels += (Level(self.height(i), row.most // 2 * 2),)

    def at_midspan(self) -> Found:
        tried: list[tuple[float, int, Pattern, _Miss]] = []
        for pattern in self.fillings():
            if not (misses := self.misses(pattern, midspan=True)):
                return Found(pattern)
            tried.append(
                (np.nan_to_num(misses[0].excess, nan=np.inf), len(tried), pattern, misses[0])
            )
        if not tried:
            return Found(Pattern((Level(self.height(0), 2),)), "No row allows any strands.")
        *_, pattern, miss = min(tried)
        count = pattern.top_strands + sum(level.strands for level in pattern.levels)
        return Found(
            pattern,
            f"No number of strands that the rows allow meets the limits at midspan. With {count}, "
            f"which comes nearest, {miss.words}.",
        )

    def drapings(self, pattern: Pattern) -> Iterator[Pattern]:
        counts = [
            min(row.draped, level.strands)
            for row, level in zip(self.limits.rows, pattern.levels, strict=False)
        ]
        heights = [level.height for level, n in zip(pattern.levels, counts, strict=True) if n]
        room = self.top_height - self.own.row_spacing - max(heights, default=math.inf)
        for hold_down in range(MIDSPAN, 0, -1):
            for step in range(1, math.floor(max(room, 0) / LIFT + 1e-9) + 1):
                levels = (
                    level._replace(draped=(Draped(n, level.height + LIFT * step),) if n else ())
                    for level, n in zip(pattern.levels, counts, strict=True)
                )
                yield replace(pattern, levels=tuple(levels), hold_down=hold_down / 20)

    def debondings(self, pattern: Pattern) -> Iterator[Pattern]:
        """All of one choice go to the failing point nearest midspan, longest allowance first."""
        span, levels = self.span, list(pattern.levels)
        # A strand must reach its full force by midspan.
        reach = math.floor(20 * (0.5 - 60 * self.document.strand.diameter / span.length) + 1e-9)
        for choice in ("first", "second"):
            point = min(self.misses(replace(pattern, levels=tuple(levels)))[0].point, reach) / 20
            allowed = [
                (getattr(row, f"{choice}_length"), getattr(row, choice), i)
                for i, row in enumerate(self.limits.rows[: len(levels)])
            ]
            for longest, most, i in sorted(allowed, key=lambda row: -row[0]):
                length, before = min(point, longest), levels[i]
                if span.end_distance + length * span.length <= 0:
                    continue
                for count in range(2, min(most, before.plain) + 1, 2):
                    low = (level.plain for level in levels if level.height < self.girder.h / 2)
                    if sum(low) <= 2:
                        return
                    levels[i] = before._replace(
                        debonded=(*before.debonded, Debonded(count, length))
                    )
                    yield replace(pattern, levels=tuple(levels))

    def run(self) -> Found:
        pattern, reason = self.at_midspan()
        if reason or not (misses := self.misses(pattern)):
            return Found(pattern, reason)
        method = self.limits.method
        trials = {"draped": self.drapings, "debonded": self.debondings}.get(method, lambda _: ())
        nearest = pattern, max(misses, key=lambda miss: miss.excess)
        for trial in trials(pattern):
            if not (misses := self.misses(trial)):
                return Found(trial)
            if (worst := max(misses, key=lambda miss: miss.excess)).excess < nearest[1].excess:
                nearest = trial, worst
        pattern, miss = nearest
        count = pattern.top_strands + sum(level.strands for level in pattern.levels)
        how = {
            "straight": "straight strands cannot meet the limits near the ends",
            "draped": "the draping allowed cannot meet the limits near the ends",
            "debonded": "the debonding allowed cannot meet the limits near the ends",
        }[method]
        place = f"{miss.point / 20:.2f}L" if miss.point else "the bearing"
        return Found(
            pattern, f"Midspan needs {count} strands, but {how}. At best, at {place} {miss.words}."
        )


def search(document: BeamDocument, limits: Search) -> Found:
    with np.errstate(all="ignore"):
        return _Searcher(document, limits).run()
