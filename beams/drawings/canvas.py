"""The pens of a drawing: lines, text, dimensions and a legend, in pixels from the top left."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from html import escape
from itertools import pairwise

from beams.engine.document.polygons import Ring
from beams.engine.units import System, feet_and_inches, format_number, kinds

# No red and no green: those mean fail and pass.
INK = "#22252a"
MUTED = "#625f58"
RULE = "#8f8a80"
FAINT = "#dedbd4"
CONCRETE = "#eeece7"
CAST_IN_PLACE = "#f8f7f4"
ACCENT = "#1d5688"
ACCENT_WASH = "#c5d9ec"
AMBER = "#b87700"
VIOLET = "#7451a6"

TEXT = 11
LINE = 15
CENTRELINE = "9 3 2 3"


def length_text(inches: float, system: System) -> str:
    """Feet and inches, or millimetres."""
    return feet_and_inches(inches) if system == "us" else format_number(inches / kinds.MM, 0)


def units_note(system: System) -> str:
    return "" if system == "us" else "Dimensions in mm."


def text_width(text: str) -> float:
    """An estimate that errs on the wide side."""
    return 0.48 * TEXT * len(text) + 1


@lru_cache(maxsize=256)
def _ring_path(rings: tuple[Ring, ...]) -> str:
    return "".join("M" + " ".join(f"{x:.5g} {y:.5g}" for x, y in ring) + "Z" for ring in rings)


def spread(wanted: Sequence[float], gap: float, last: float) -> list[float]:
    """Ascending places for labels, moved just enough to keep a gap and not to pass `last`."""
    clusters: list[tuple[float, int]] = []  # where each starts, and how many it holds
    for place in wanted:
        start, count = min(place, last), 1
        while clusters and clusters[-1][0] + clusters[-1][1] * gap > start:
            before, many = clusters.pop()
            start = (before * many + (start - many * gap) * count) / (many + count)
            count += many
            start = min(start, last - (count - 1) * gap)
        clusters.append((start, count))
    return [start + i * gap for start, count in clusters for i in range(count)]


class Canvas:
    def __init__(self, width: float) -> None:
        self.width = width
        self.parts: list[str] = []

    def stroke(self, path: str, colour: str = RULE, weight: float = 0.6, dash: str = "") -> None:
        if path:
            dashes = f' stroke-dasharray="{dash}"' if dash else ""
            self.parts.append(
                f'<path d="{path}" fill="none" stroke="{colour}" stroke-width="{weight}"{dashes}/>'
            )

    def fill(self, path: str, colour: str, edge: str = INK, weight: float = 0.8) -> None:
        if path:
            self.parts.append(
                f'<path d="{path}" fill="{colour}" stroke="{edge}" stroke-width="{weight}"/>'
            )

    def box(self, x1: float, y1: float, x2: float, y2: float, colour: str, edge: str = INK) -> None:
        self.fill(f"M{x1:.1f} {y1:.1f}H{x2:.1f}V{y2:.1f}H{x1:.1f}Z", colour, edge)

    def shape(
        self, rings: tuple[Ring, ...], x: float, y: float, scale: float, fill: str, edge: str = INK
    ) -> None:
        """An outline and its voids, in inches with y upward, with their origin at (x, y)."""
        self.parts.append(
            f'<path transform="matrix({scale:.5f} 0 0 {-scale:.5f} {x:.1f} {y:.1f})" '
            f'd="{_ring_path(rings)}" fill="{fill}" fill-rule="evenodd" stroke="{edge}" '
            f'stroke-width="{0.9 / scale:.3f}" stroke-linejoin="round"/>'
        )

    def text(
        self,
        x: float,
        y: float,
        words: str,
        anchor: str = "middle",
        colour: str = INK,
        *,
        bold: bool = False,
        upright: bool = False,
    ) -> None:
        """`y` is the baseline. Upright text reads from the bottom of the sheet."""
        extra = ' font-weight="600"' if bold else ""
        if upright:
            extra += f' transform="rotate(-90 {x:.1f} {y:.1f})"'
        self.parts.append(
            f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{colour}"{extra}>'
            f"{escape(words, quote=False)}</text>"
        )

    def across(self, y: float, stops: Sequence[float], labels: Sequence[str], reach: float) -> None:
        """A level chain of dimensions, with extension lines that reach to the level given."""
        past = y + (3 if reach < y else -3)
        lines = "".join(f"M{x:.1f} {reach:.1f}V{past:.1f}" for x in stops)
        self.stroke(f"{lines}M{stops[0]:.1f} {y:.1f}H{stops[-1]:.1f}")
        self.stroke("".join(f"M{x - 2.5:.1f} {y + 2.5:.1f}l5 -5" for x in stops), INK, 1)
        for i, ((left, right), label) in enumerate(zip(pairwise(stops), labels, strict=False)):
            if text_width(label) < right - left:
                self.text((left + right) / 2, y - 4, label)
            elif i == len(labels) - 1:
                self.text(right + 5, y + 3.5, label, "start")
            elif i == 0:
                self.text(left - 5, y + 3.5, label, "end")
            else:
                self.text((left + right) / 2, y + 12, label)

    def down(self, x: float, stops: Sequence[float], reach: float) -> None:
        """The lines of an upright chain of dimensions."""
        past = x + (3 if reach < x else -3)
        lines = "".join(f"M{reach:.1f} {y:.1f}H{past:.1f}" for y in stops)
        self.stroke(f"{lines}M{x:.1f} {stops[0]:.1f}V{stops[-1]:.1f}")
        self.stroke("".join(f"M{x - 2.5:.1f} {y + 2.5:.1f}l5 -5" for y in stops), INK, 1)

    def flow(self, widths: Iterable[float], y: float, left: float = 4) -> list[tuple[float, float]]:
        """Places for the entries of a legend, left to right and then on the next line."""
        places, x = [], left
        for width in widths:
            if x > left and x + width > self.width:
                x, y = left, y + LINE
            places.append((x, y))
            x += width + 10
        return places

    def notes(self, y: float, sentences: Iterable[str]) -> float:
        """Short notes, run together from the baseline given. Returns the next free baseline."""
        line = ""
        for sentence in filter(None, sentences):
            if line and text_width(f"{line} {sentence}") > self.width:
                self.text(4, y, line, "start", MUTED)
                line, y = "", y + LINE
            line = f"{line} {sentence}".strip()
        if line:
            self.text(4, y, line, "start", MUTED)
        return y + LINE if line else y

    def svg(self, height: float, label: str, attributes: str = "", role: str = "img") -> str:
        width, height = round(self.width), round(height)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" class="drawing" role="{role}" '
            f'aria-label="{escape(label)}" viewBox="0 0 {width} {height}" width="{width}" '
            f"height=\"{height}\" font-family=\"'Source Sans 3', 'DejaVu Sans', sans-serif\" "
            f'font-size="{TEXT}"{attributes}>{"".join(self.parts)}</svg>'
        )
