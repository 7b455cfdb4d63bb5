"""A design small enough to stand beside others: its two sections, over half its length."""

from beams.drawings.canvas import CENTRELINE, CONCRETE, MUTED, RULE, Canvas
from beams.drawings.symbols import PENS, kind_of, mark
from beams.engine import BeamDocument
from beams.engine.document.placement import place_strands

WIDTH = 216
SECTION_HEIGHT = 132
SIDE_HEIGHT = 38


def _section(
    canvas: Canvas, document: BeamDocument, end: bool, x: float, soffit: float, scale: float
) -> None:
    section, rows = document.girder.section, document.spans[0].strands
    canvas.shape(section.rings, x, soffit, scale, CONCRETE)
    for row, offsets in zip(rows, place_strands(section, rows), strict=True):
        y = soffit - (row.at_end if end else row.height) * scale
        points = {(x + side * offset * scale, y) for offset in offsets for side in (-1, 1)}
        mark(canvas, kind_of(row), sorted(points), min(max(0.72 * scale, 1.1), 2.4))
    canvas.text(x, soffit + 12, "End" if end else "Midspan", colour=MUTED)


def _half_elevation(canvas: Canvas, document: BeamDocument, top: float) -> None:
    """The depth is exaggerated, as on a plan sheet."""
    span, left, right, soffit = document.spans[0], 2, WIDTH - 8, top + SIDE_HEIGHT
    along = (right - left) / (span.overall_length / 2)
    up = SIDE_HEIGHT / document.girder.section.depth
    canvas.box(left, top, right, soffit, CONCRETE, RULE)
    sleeves = ""
    for row in span.strands:
        pen, low = PENS["straight" if row.debond else kind_of(row)], soffit - row.height * up
        sleeves += f"M{left} {low:.1f}h{row.debond * along:.1f}" if row.debond else ""
        bend = left + span.harp_from_end * along if row.harped else left
        path = f"M{left} {soffit - row.at_end * up:.1f}L{bend:.1f} {low:.1f}H{right}"
        canvas.stroke(path, pen.colour, 0.5, pen.dash)
    canvas.stroke(sleeves, PENS["debonded"].colour, 1.6)
    canvas.stroke(f"M{right} {top - 5}V{soffit + 5}", MUTED, 0.8, CENTRELINE)


def sketch(document: BeamDocument, label: str) -> str:
    section, canvas = document.girder.section, Canvas(WIDTH)
    beside = min((WIDTH / 2 - 6) / section.width, SECTION_HEIGHT / section.depth)
    stacked = min((WIDTH - 6) / section.width, (SECTION_HEIGHT / 2 - 8) / section.depth)
    scale = max(beside, stacked)
    soffit = 2 + section.depth * scale
    if beside >= stacked:
        places = ((WIDTH / 4, soffit), (3 * WIDTH / 4, soffit))
    else:
        places = ((WIDTH / 2, soffit), (WIDTH / 2, 2 * soffit + 16))
    for end, (x, y) in zip((True, False), places, strict=True):
        _section(canvas, document, end, x, y, scale)
    top = places[1][1] + 20
    _half_elevation(canvas, document, top)
    return canvas.svg(top + SIDE_HEIGHT + 6, label)
