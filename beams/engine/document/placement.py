"""Where each strand lies across the section. Every door places strands by these same rules."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from beams.engine.document import polygons
from beams.engine.document.polygons import Ring
from beams.engine.document.section import Section
from beams.engine.document.span import StrandRow

PITCH = 2.0
SAME_LEVEL = 0.02
CLOSEST = 1.2  # strands are not placed nearer to each other than this


@dataclass(frozen=True)
class Positions:
    """The permitted positions at one height. Each offset is a pair, and 0 a single strand."""

    height: float
    offsets: tuple[float, ...]
    harpable: tuple[float, ...]
    derived: bool  # from the outline and cover, not from an owner's drawing


def strands_at(offsets: tuple[float, ...] | list[float]) -> int:
    return sum(1 if offset == 0 else 2 for offset in offsets)


@lru_cache(maxsize=4096)
def _derived(rings: tuple[Ring, ...], cover: float, y: float, odd: bool) -> tuple[float, ...]:
    edges = polygons.edges_of(rings)
    offsets: list[float] = []
    for left, right in polygons.chords(edges, y):
        reach = np.arange(0, (right - left) / 2, PITCH)
        if left < 0 < right:
            options = [reach] if odd else [reach + PITCH / 2, reach[:1]]
        elif left >= 0:
            # A stem takes whichever pattern about its own centre holds more strands.
            steps = (np.concatenate([-r[r > 0], r]) for r in (reach + PITCH / 2, reach))
            options = [round((left + right) * 2) / 4 + step for step in steps]
        else:
            continue
        fitting = [x[polygons.clearance(edges, x, y) >= cover - 0.13] for x in options]
        offsets += max(fitting, key=len).tolist()
    return tuple(sorted(offsets))


def positions_at(section: Section, height: float, odd: bool = False) -> Positions:
    """The section's own row at that height, or else a 2 in pattern that keeps the cover."""
    for row in section.grid:
        if abs(row.height - height) < SAME_LEVEL:
            offsets = tuple(sorted(map(float, row.offsets)))
            return Positions(row.height, offsets, offsets[:1] if row.harpable else (), False)
    offsets = _derived(section.rings, section.cover, float(height), odd)
    web = _derived(section.rings, section.cover, 0.55 * section.depth, odd)
    solid = section.shape == "solid slab"
    harpable = () if solid else tuple(x for x in offsets if any(abs(x - w) < 0.6 for w in web))
    return Positions(height, offsets, harpable, True)


def strand_grid(section: Section) -> tuple[Positions, ...]:
    """Every permitted position, bottom row first. Derived rows carry on above the listed ones."""
    heights = sorted(float(row.height) for row in section.grid)
    start = heights[-1] + PITCH if heights else section.cover
    heights += np.arange(start, section.depth - section.cover + 0.13, PITCH).tolist()
    rows = (positions_at(section, height) for height in heights)
    return tuple(row for row in rows if row.offsets)


def _take(candidates: list[float], count: int) -> tuple[float, ...]:
    """The first candidates that make up `count` strands; fewer if they cannot."""
    centre = [0.0] if count % 2 and 0.0 in candidates else []
    return tuple(sorted(centre + [x for x in candidates if x][: count // 2]))


def _debonding_order(free: list[float], near: list[float], web: float, count: int) -> list[float]:
    """Outermost first, but keep the corner strands, the web and debonded neighbours bonded."""
    order = [0.0] if count % 2 and 0.0 in free else []
    for clear_of in (web, -1.0):
        for x in reversed(free[:-1]):
            if x > clear_of and 2 * x > 1.5 * PITCH:
                order += [x] if all(abs(x - o) > 1.5 * PITCH for o in order + near) else []
    return order + [x for x in reversed(free[:-1]) if x not in order] + free[-1:]


def place_strands(section: Section, rows: tuple[StrandRow, ...]) -> tuple[tuple[float, ...], ...]:
    """The offsets of each row's strands. A row that does not fit gets too few.

    Given offsets stand. Then harped strands take the web, the straight strands of each height
    take the places left, and the debonded ones are chosen from among those.
    """
    placed = {
        i: tuple(sorted(map(float, row.offsets))) for i, row in enumerate(rows) if row.offsets
    }

    def free(offsets: tuple[float, ...], height: float, at_end: bool) -> list[float]:
        """Clear of the strands at the end, or of all that pass through this height."""
        level = [
            i
            for i in placed
            if (rows[i].at_end if at_end else rows[i].height) - 1 < height < rows[i].at_end + 1
        ]
        return [x for x in offsets if all(abs(x - t) >= CLOSEST for i in level for t in placed[i])]

    for i, row in enumerate(rows):
        if row.harped and i not in placed:
            web = _derived(section.rings, section.cover, 0.55 * section.depth, bool(row.count % 2))
            low = positions_at(section, row.height)
            listed = () if low.derived or row.count % 2 else low.harpable
            inner = listed + tuple(x for x in web if all(abs(x - o) >= CLOSEST for o in listed))
            placed[i] = _take(free(inner, row.at_end, True), row.count)

    waiting = [i for i in range(len(rows)) if i not in placed]
    for height in sorted({rows[i].height for i in waiting}):
        level = [i for i in waiting if rows[i].height == height]
        total = sum(rows[i].count for i in level)
        offsets = positions_at(section, height, bool(total % 2)).offsets
        if height > section.depth / 2 and strands_at(free(offsets, height, False)) < total:
            # An owner's grid seldom lists the top flange, where top strands go.
            offsets = _derived(section.rings, section.cover, float(height), bool(total % 2))
        candidates = free(offsets, height, False)
        # Top strands spread from the web; bottom strands of a box or slab hold its corners.
        if not section.single_web:
            candidates.reverse()
        left = list(_take(candidates, total))
        for i in sorted(level, key=lambda i: -rows[i].debond):
            order = left
            if rows[i].debond:
                beside = [j for j in placed if rows[j].debond and rows[j].height == height]
                below = [j for j in placed if rows[j].debond and 0 < height - rows[j].height < 3]
                near = [x for j in beside for x in placed[j]]
                over = {x for j in below for x in placed[j]}
                web_half = section.web_width / 2 if section.single_web else -1.0
                usable = [x for x in left[:-1] if x not in over] + left[-1:]
                order = _debonding_order(usable, near, web_half, rows[i].count)
                order += [x for x in left if x not in order]
            placed[i] = _take(order, rows[i].count)
            left = [x for x in left if x not in placed[i]]
    return tuple(placed[i] for i in range(len(rows)))
