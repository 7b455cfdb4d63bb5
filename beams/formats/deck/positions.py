"""Places across the section for strands that do not fit its usual grid. A deck gives none."""

import numpy as np

from beams.engine.document import polygons
from beams.engine.document.placement import strands_at
from beams.engine.document.section import Section
from beams.engine.document.span import StrandRow
from beams.engine.document.strand_conflicts import strands_meet

Offsets = tuple[float, ...]


def _at_pitch(
    section: Section, rows: tuple[StrandRow, ...], diameter: float, pitch: float
) -> list[Offsets]:
    """Harped strands take the web first. A row that does not fit gets too few."""
    grid = np.round(np.arange(0, section.width / 2, pitch), 3)
    cover = max(pitch - 0.75, diameter / 2 + 0.01)
    placed: dict[int, Offsets] = {}
    for i in sorted(range(len(rows)), key=lambda i: not rows[i].harped):
        row = rows[i]
        path = np.linspace(row.height, row.at_end, 25 if row.harped else 1)[:, None]
        inside = polygons.clearance(section.edges, *np.broadcast_arrays(grid, path)).min(axis=0)
        taken = {
            x
            for j, offsets in placed.items()
            if strands_meet(rows[j], row, diameter)
            for x in offsets
        }
        free = [x for x in grid[inside >= cover].tolist() if x not in taken]
        pairs = [x for x in (free if section.single_web else free[::-1]) if x][: row.count // 2]
        placed[i] = tuple(sorted(pairs + [0.0] * (row.count % 2 and 0.0 in free)))
    return [placed[i] for i in range(len(rows))]


def crowded(
    section: Section, rows: tuple[StrandRow, ...], diameter: float
) -> tuple[StrandRow, ...]:
    """The rows with offsets, at the widest pitch that has room. Any that never fit have none."""
    for pitch in (2.0, 1.75, 1.5, 1.25, 1.0, diameter + 0.01):
        placed = _at_pitch(section, rows, diameter, pitch)
        fitting = [strands_at(x) == row.count for x, row in zip(placed, rows, strict=True)]
        if all(fitting):
            break
    return tuple(
        row.replace(offsets=offsets if fits else ())
        for row, offsets, fits in zip(rows, placed, fitting, strict=True)
    )
