"""The girder schedule: a row for each beam, searched and sorted."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

from beams.engine import ENGINE_VERSION
from beams.engine.units import System, feet_and_inches, kinds, read_measure, show
from beams.libraries.shelves import SECTIONS
from beams.models import Beam

_WORST_FIRST = ("fail", "incomplete", "", "pass")


@dataclass(frozen=True)
class Row:
    """Read from the stored document without validating it, which a long list cannot wait for."""

    beam: Beam
    system: System

    @property
    def _document(self) -> Any:
        return self.beam.revision.document

    @property
    def title(self) -> str:
        return str(self._document["title"])

    @property
    def shape(self) -> str:
        section = self._document["girder"]["section"]
        edited = SECTIONS.built_in().get(section["name"], section) != section
        return f"{section['name']} (edited)" if edited else str(section["name"])

    @property
    def length(self) -> float:
        return read_measure(self._document["spans"][0]["length"], kinds.SPAN)

    @property
    def span(self) -> str:
        us = self.system == "us"
        return feet_and_inches(self.length) if us else show(self.length, kinds.SPAN, "si")

    def _count(self, where: Callable[[Any], object] = bool) -> int:
        return sum(row["count"] for row in self._document["spans"][0]["strands"] if where(row))

    @property
    def count(self) -> int:
        return self._count()

    @property
    def strands(self) -> str:
        diameter = read_measure(self._document["strand"]["diameter"], kinds.LENGTH)
        size = f"{diameter:.3g} in" if self.system == "us" else show(diameter, kinds.LENGTH, "si")
        return f"{self.count} × {size}"

    @property
    def strand_kinds(self) -> str:
        def size(row: Any, name: str) -> float:
            return read_measure(row[name] or row["height"], kinds.LENGTH)

        counts = {
            "harped": self._count(lambda row: size(row, "end_height") != size(row, "height")),
            "debonded": self._count(lambda row: size(row, "debond")),
        }
        return ", ".join(f"{count} {kind}" for kind, count in counts.items() if count)

    def strength(self, name: str) -> float:
        return read_measure(self._document["girder"]["concrete"][name], kinds.STRESS)

    @property
    def strengths(self) -> list[str]:
        unit = kinds.STRESS.unit(self.system)
        shown = (f"{self.strength(name) / unit.size:.2f}" for name in ("fci", "fc"))
        return [f"{number.removesuffix('0')} {unit.name}" for number in shown]

    @property
    def outdated(self) -> bool:
        """Whether the verdict came from an engine that has since changed."""
        return bool(self.beam.run.verdict) and self.beam.run.engine_version != ENGINE_VERSION

    def matches(self, words: list[str]) -> bool:
        run = self.beam.run
        texts = (self.beam.mark, self.title, self.shape, self.span, self.strands, run.verdict)
        return all(word in " ".join(texts).casefold() for word in words)


def _natural(text: str) -> list[Any]:
    """So that G2 comes before G10."""
    parts = re.split(r"(\d+)", text.casefold(), flags=re.ASCII)
    return [int(part) if i % 2 else part for i, part in enumerate(parts)]


class Column(NamedTuple):
    title: str
    key: Callable[[Row], Any]
    numeric: bool = False


COLUMNS = {
    "mark": Column("Mark", lambda row: _natural(row.beam.mark)),
    "shape": Column("Shape", lambda row: _natural(row.shape)),
    "span": Column("Span", lambda row: row.length, True),
    "strands": Column("Strands", lambda row: row.count, True),
    "fci": Column("f′ci", lambda row: row.strength("fci"), True),
    "fc": Column("f′c", lambda row: row.strength("fc"), True),
    "ratio": Column("Governing ratio", lambda row: row.beam.run.governing_ratio or 0),
    "status": Column("Status", lambda row: _WORST_FIRST.index(row.beam.run.verdict)),
}


def schedule(beams: Iterable[Beam], system: System, search: str, sort: str) -> list[Row]:
    """`sort` is a column, after a minus sign for descending order."""
    words = search.casefold().split()[:20]
    rows = [row for beam in beams if (row := Row(beam, system)).matches(words)]
    rows.sort(key=COLUMNS["mark"].key)
    return sorted(rows, key=COLUMNS[sort.removeprefix("-")].key, reverse=sort.startswith("-"))
