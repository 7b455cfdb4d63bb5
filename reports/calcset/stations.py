"""A topic's quantities, listed by station."""

import math
from itertools import pairwise
from textwrap import shorten
from typing import NamedTuple, TypeVar

from beams.engine.sheet import Quantity, SpanResult, Topic
from beams.engine.sheet.printing import symbol_markup
from beams.engine.units import System, Unit, format_number, kinds

# On paper, as print.css has them.
MOST_QUANTITIES = 8
MOST_ROWS = 28
FEW_COLUMNS = 6
FIGURES, FIGURES_IF_FEW = 11, 16  # the width of a column, besides its decimal point
LABEL_LETTERS = 30

T = TypeVar("T")


def _even_parts(items: list[T], most: int) -> list[list[T]]:
    total, count = len(items), math.ceil(len(items) / most)
    ends = [math.ceil(i * total / count) for i in range(1, count + 1)]
    return [items[start:end] for start, end in pairwise([0, *ends])]


class Column(NamedTuple):
    symbol: str  # HTML
    label: str
    unit: str


class StationRow(NamedTuple):
    label: str
    cells: list[str]  # the first is the station's distance
    worked: bool


class StationTable(NamedTuple):
    columns: list[Column]
    rows: list[StationRow]
    symmetric: bool  # and so only its left half is listed

    @property
    def few(self) -> bool:
        return len(self.columns) <= FEW_COLUMNS

    @property
    def blocks(self) -> list[list[tuple[bool, str]]]:
        """In parts that each keep to one sheet, under a head of their own.

        A row is one line of text, which lays out ten times faster than a row of cells.
        """
        width = FIGURES_IF_FEW if self.few else FIGURES

        def padded(cell: str) -> str:
            return (cell if "." in cell else f" {cell}").rjust(width + 1, "\N{FIGURE SPACE}")

        lines = []
        for label, cells, worked in self.rows:
            name = shorten(label, LABEL_LETTERS, placeholder="…")
            lines.append((worked, f"{name}\t{''.join(map(padded, cells))}"))
        return _even_parts(lines, MOST_ROWS)


def _cell(value: float, unit: Unit) -> str:
    return format_number(value / unit.size, unit.decimals).replace(",", "")


def _table(
    span: SpanResult, part: list[Quantity], worked: set[int], system: System
) -> StationTable:
    stations, along = span.stations, kinds.SPAN.unit(system)

    def numbers(station: int) -> list[str]:
        return [_cell(q.at(station), q.kind.unit(system)) for q in part]

    listed = {station: numbers(station) for station in sorted(stations.labels.keys() | worked)}
    twins = {station: stations.nearest(stations.span - stations.x[station]) for station in listed}
    right = {station for station, twin in twins.items() if twin < station}
    symmetric = not right & worked and all(
        listed[station] == numbers(twin) for station, twin in twins.items()
    )
    rows = [
        StationRow(
            stations.labels.get(station, "governing"),
            [_cell(stations.x[station], along), *cells],
            station in worked,
        )
        for station, cells in listed.items()
        if not (symmetric and station in right) and any(math.isfinite(q.at(station)) for q in part)
    ]
    columns = [Column(symbol_markup(q.symbol), q.label, q.kind.unit(system).name) for q in part]
    return StationTable(
        [Column("x", "From the left bearing", along.name), *columns], rows, symmetric
    )


def station_tables(
    span: SpanResult, topic: Topic, worked: set[int], system: System
) -> list[StationTable]:
    """At the landmarks, and at any other station where the topic is worked."""
    quantities = [
        q
        for q in filter(None, map(span.quantities.get, topic.table))
        if any(math.isfinite(q.at(station)) for station in span.stations.labels.keys() | worked)
    ]
    return [_table(span, part, worked, system) for part in _even_parts(quantities, MOST_QUANTITIES)]
