"""What a click or a key in the strand editor does to the rows of strands."""

from dataclasses import dataclass, replace
from typing import Literal

from beams.engine import BeamDocument
from beams.engine.document.placement import CLOSEST, place_strands, strand_grid, strands_at
from beams.engine.document.section import Section
from beams.engine.document.span import StrandRow
from beams.engine.document.strand_conflicts import strand_conflicts
from projects.errors import Refused

Tool = Literal["straight", "harped", "debonded", "remove"]
Where = Literal["end", "midspan"]

NEAR = 0.05  # a click names a position to this many inches


@dataclass(frozen=True)
class Pair:
    """Two strands at ±x, or one on the centreline. `row` holds all but their place across."""

    x: float
    row: StrandRow

    def y(self, where: Where) -> float:
        return self.row.at_end if where == "end" else self.row.height

    @property
    def kind(self) -> str:
        return "harped" if self.row.harped else "debonded" if self.row.debond else "straight"


def pairs_of(section: Section, rows: tuple[StrandRow, ...]) -> list[Pair]:
    placed = zip(rows, place_strands(section, rows), strict=True)
    return [Pair(x, row) for row, offsets in placed for x in offsets]


def is_taken(pairs: list[Pair], x: float, y: float, where: Where) -> bool:
    return any(abs(p.x - x) < CLOSEST and abs(p.y(where) - y) < CLOSEST for p in pairs)


def new_row(height: float, end_height: float | None = None, debond: float = 0.0) -> StrandRow:
    row = StrandRow.model_validate({"count": 1, "height": "0 in"})
    return row.replace(height=height, end_height=end_height, debond=debond)


def _free_heights(section: Section, pairs: list[Pair], x: float, where: Where) -> list[float]:
    """The empty positions in the column at x, lowest first."""
    column = (r.height for r in strand_grid(section) if any(abs(x - o) < 0.6 for o in r.offsets))
    return [float(y) for y in column if not is_taken(pairs, x, y, where)]


def _harp(section: Section, pairs: list[Pair], x: float, y: float, where: Where) -> list[Pair]:
    """Adds a harped pair, at the next free position of its column in the other section."""
    if where == "midspan":
        low, high = y, max(_free_heights(section, pairs, x, "end"), default=y)
    else:
        low, high = min(_free_heights(section, pairs, x, "midspan"), default=y), y
    if high <= low:
        raise Refused(
            "A harped pair needs a free position higher up at the end than at midspan, "
            "in the same column. Choose a position in line with a web."
        )
    column = [p for p in pairs if p.row.harped and abs(p.x - x) < NEAR]
    others = [p for p in pairs if p not in column]
    column = sorted([*column, Pair(x, new_row(low, high))], key=lambda p: p.row.height)
    # The lowest at midspan stays the lowest at the end, so that no two cross.
    ends = zip(column, sorted(p.row.at_end for p in column), strict=True)
    return others + [replace(p, row=p.row.replace(end_height=end)) for p, end in ends]


def rows_of(section: Section, pairs: list[Pair]) -> tuple[StrandRow, ...]:
    """Like pairs as rows, lowest first, with offsets only where the grid would not give them."""
    alike: dict[tuple[float, float, float, bool], list[Pair]] = {}
    for pair in pairs:
        row = pair.row
        alike.setdefault((row.height, row.at_end, row.debond, row.temporary), []).append(pair)
    groups = [alike[key] for key in sorted(alike)]
    wanted = tuple(tuple(sorted(pair.x for pair in group)) for group in groups)
    rows = tuple(
        group[0].row.replace(count=strands_at(offsets), offsets=offsets)
        for group, offsets in zip(groups, wanted, strict=True)
    )
    plain = tuple(row.replace(offsets=()) for row in rows)
    if place_strands(section, plain) == wanted:
        return plain
    for i in range(len(rows)):
        fewer = (*rows[:i], plain[i], *rows[i + 1 :])
        if place_strands(section, fewer) == wanted:
            rows = fewer
    return rows


def edit_strands(
    document: BeamDocument,
    where: Where,
    x: float,
    y: float,
    tool: Tool,
    debond: float = 0.0,
    *,
    toggle: bool = False,
) -> tuple[StrandRow, ...]:
    """The rows with the pair at (±x, y) made what `tool` says. `toggle` removes one that is."""
    section, span = document.girder.section, document.spans[0]
    pairs = pairs_of(section, span.strands)
    debond = debond if tool == "debonded" else 0.0
    found = next((p for p in pairs if abs(p.x - x) < NEAR and abs(p.y(where) - y) < NEAR), None)
    if found:
        if found.kind == tool and found.row.debond == debond:
            if not toggle:
                return span.strands
            tool = "remove"
        pairs.remove(found)
        x, y, where = found.x, found.row.height, "midspan"
    elif tool == "remove":
        return span.strands
    else:
        grid = ((o, r.height) for r in strand_grid(section) for o in r.offsets)
        position = next((p for p in grid if abs(p[0] - x) < NEAR and abs(p[1] - y) < NEAR), None)
        if position is None:
            raise Refused("That is not one of the section's strand positions.")
        x, y = position
    if tool == "harped":
        pairs = _harp(section, pairs, x, y, where)
    elif tool != "remove":
        if is_taken(pairs, x, y, "end") or is_taken(pairs, x, y, "midspan"):
            raise Refused("Another strand passes through that position. Remove it first.")
        pairs.append(Pair(x, new_row(y, debond=debond)))
    rows = rows_of(section, pairs)
    for conflict in strand_conflicts(document, span.replace(strands=rows), "spans[0]"):
        raise Refused(conflict.message)
    return rows
