"""Curves on a grid, as SVG for the page and the PDF."""

from collections.abc import Sequence
from typing import NamedTuple

from beams.drawings.canvas import (
    ACCENT,
    AMBER,
    FAINT,
    INK,
    MUTED,
    RULE,
    VIOLET,
    Canvas,
    text_width,
)
from beams.drawings.diagrams import Axis

WIDTH, HEIGHT = 700, 380

# Colour, dash and marker all change, so that a grey print tells the curves apart.
COLOURS = (ACCENT, AMBER, VIOLET, INK)
DASHES = ("", "6 3")
MARKERS = (
    "m-2.6 0a2.6 2.6 0 1 0 5.2 0a2.6 2.6 0 1 0 -5.2 0z",
    "m-2.4 -2.4h4.8v4.8h-4.8z",
    "m0 -3.2l3 5.4h-6z",
    "m0 -3.3l3.3 3.3l-3.3 3.3l-3.3 -3.3z",
)


class Curve(NamedTuple):
    label: str
    points: list[tuple[float, float | None]]  # the line is broken where there is no value


def _axis(values: Sequence[float], most: int, least_step: float) -> Axis:
    low, high = min(values), max(values)
    steps = (n * 10.0**power for power in range(-1, 4) for n in (1, 2, 5))
    step = next(s for s in steps if s >= least_step and s * most >= high - low)
    first, last = (low + 1e-6) // step, -((1e-6 - high) // step)
    spare = first == last
    return Axis((first - spare) * step, (last + spare) * step, step)


def _draw(canvas: Canvas, pen: int, line: str, marks: Sequence[str]) -> None:
    second_round, which = divmod(pen, len(COLOURS))
    colour = COLOURS[which]
    canvas.stroke(line, colour, 1.5, DASHES[second_round])
    markers = "".join(f"M{place}{MARKERS[which]}" for place in marks)
    canvas.fill(markers, "#fff" if second_round else colour, colour, 1)


def plot(title: str, across_title: str, up_title: str, curves: Sequence[Curve]) -> str:
    """Empty if no curve has a value."""
    drawn = [(x, y) for curve in curves for x, y in curve.points if y is not None]
    if not drawn:
        return ""
    canvas = Canvas(WIDTH)
    left, right, top, bottom = 52, WIDTH - 14, 10, HEIGHT - 34
    across = _axis([x for curve in curves for x, _ in curve.points], 14, 0.1)
    up = _axis([y for _, y in drawn], 12, 1)

    def px(x: float) -> float:
        return left + (x - across.low) * (right - left) / (across.high - across.low)

    def py(y: float) -> float:
        return bottom - (y - up.low) * (bottom - top) / (up.high - up.low)

    for value, words in across.ticks():
        canvas.stroke(f"M{px(value):.1f} {top}V{bottom + 3}", FAINT)
        canvas.text(px(value), bottom + 15, words, colour=MUTED)
    for value, words in up.ticks():
        canvas.stroke(f"M{left - 3} {py(value):.1f}H{right}", FAINT)
        canvas.text(left - 7, py(value) + 3.5, words, "end", MUTED)
    canvas.stroke(f"M{left} {top}V{bottom}H{right}", RULE, 0.9)
    canvas.text((left + right) / 2, bottom + 30, across_title)
    canvas.text(13, (top + bottom) / 2, up_title, upright=True)

    legend = canvas.flow((40 + text_width(curve.label) for curve in curves), HEIGHT + 16, left)
    for pen, (curve, (x, y)) in enumerate(zip(curves, legend, strict=True)):
        places = ["" if b is None else f"{px(a):.1f} {py(b):.1f}" for a, b in curve.points]
        runs = zip(["", *places], places, strict=False)
        line = "".join(f"{'L' if before else 'M'}{place}" for before, place in runs if place)
        _draw(canvas, pen, line, [place for place in places if place])
        _draw(canvas, pen, f"M{x:.1f} {y - 3.5}h28", [f"{x + 14:.1f} {y - 3.5}"])
        canvas.text(x + 33, y, curve.label, "start")
    return canvas.svg(legend[-1][1] + 6, title)
