"""Whether the strands and bars can be where the document puts them."""

from collections.abc import Iterator

import numpy as np

from beams.engine.document import polygons
from beams.engine.document.beam import BeamDocument
from beams.engine.document.placement import place_strands, strands_at
from beams.engine.document.problems import Conflict
from beams.engine.document.span import Span, StrandRow
from beams.engine.library import BARS
from beams.engine.units import feet_and_inches

SECTION = "girder.section"
MOST_STRANDS = 250
CLEAR_GAP = 1.0  # between bars


def strand_conflicts(document: BeamDocument, span: Span, at: str) -> Iterator[Conflict]:
    section, rows = document.girder.section, span.strands
    if sum(row.count for row in rows) > MOST_STRANDS:
        yield Conflict(f"{at}.strands", f"A girder may have at most {MOST_STRANDS} strands.")
        return
    if not any(r.height < section.depth / 2 and not (r.debond or r.temporary) for r in rows):
        message = "At least one row in the lower half of the girder must be bonded to its ends."
        yield Conflict(f"{at}.strands", message, (SECTION,))
    lengths = (f"{at}.length", f"{at}.end_distance")
    longest = span.overall_length / 2 - 60 * document.strand.diameter
    for i, row in enumerate(rows):
        here = f"{at}.strands[{i}]"
        if row.debond and row.debond > longest:
            message = (
                f"The strand would never reach full force. Give at most {feet_and_inches(longest)}."
            )
            yield Conflict(f"{here}.debond", message, lengths)
        if row.at_end < row.height:
            message = "Harped strands rise toward the ends. Give at least the height at midspan."
            yield Conflict(f"{here}.end_height", message, (here,))
        if row.harped and (row.debond or row.temporary):
            message = "A harped row cannot also be debonded or temporary. Leave this blank."
            yield Conflict(f"{here}.end_height", message, (here,))
        if row.temporary and row.height < section.depth / 2:
            message = "Only strands in the upper half of the girder can be temporary."
            yield Conflict(f"{here}.temporary", message, (here, SECTION))
    yield from _position_conflicts(document, span, at)
    for i, bars in enumerate(span.bars):
        if not 1 <= bars.height <= section.depth - 1:
            message = f"The bars are outside the concrete. Give 1 in to {section.depth - 1:g} in."
            yield Conflict(f"{at}.bars[{i}].height", message, (SECTION,))
            continue
        width = sum(b - a for a, b in polygons.chords(section.edges, bars.height))
        if bars.count > (room := int(width / (BARS[bars.bar].diameter + CLEAR_GAP))):
            message = f"The girder is {width:.4g} in wide there, with room for {room} such bars."
            yield Conflict(f"{at}.bars[{i}].count", message, (SECTION, f"{at}.bars[{i}]"))
    for i, zone in enumerate(span.stirrups):
        here, diameter = f"{at}.stirrups[{i}]", BARS[zone.bar].diameter
        if zone.spacing < diameter + CLEAR_GAP:
            yield Conflict(
                f"{here}.spacing", f"These bars need at least {diameter + CLEAR_GAP:g} in.", (here,)
            )
        if zone.legs > (room := max(int(section.web_width / (diameter + CLEAR_GAP / 2)), 2)):
            yield Conflict(
                f"{here}.legs", f"The web has room for {room} such legs.", (SECTION, here)
            )


def strands_meet(one: StrandRow, other: StrandRow, diameter: float) -> bool:
    """Whether two strands in one vertical plane touch. Harped ones may bundle at midspan."""
    at_end, at_midspan = one.at_end - other.at_end, one.height - other.height
    bundled = one.harped and other.harped
    crossing = at_end * at_midspan < 0
    return crossing or abs(at_end) < diameter or (abs(at_midspan) < diameter and not bundled)


def _position_conflicts(document: BeamDocument, span: Span, at: str) -> Iterator[Conflict]:
    section, rows, radius = document.girder.section, span.strands, document.strand.diameter / 2
    edges, placed = section.edges, place_strands(section, rows)
    low, high = section.cover, section.depth - section.cover
    seen: list[tuple[int, float]] = []
    for i, (row, offsets) in enumerate(zip(rows, placed, strict=True)):
        here = f"{at}.strands[{i}]"
        uses = (SECTION, here)
        margin = radius if row.offsets else low - 0.13
        heights = {"height": row.height} | ({"end_height": row.at_end} if row.harped else {})
        outside = [n for n, y in heights.items() if not radius <= y <= section.depth - radius]
        if not outside and not offsets:
            outside = [n for n, y in heights.items() if not margin <= y <= section.depth - margin]
        for name in outside:
            where = "outside the concrete or its cover"
            message = (
                f"At {heights[name]:g} in the strands are {where}. Give {low:g} in to {high:g} in."
            )
            yield Conflict(f"{here}.{name}", message, (SECTION, f"{here}.offsets"))
        if outside:
            continue
        if (fitted := strands_at(offsets)) != row.count:
            if row.offsets:
                message = (
                    f"These make {fitted} strands, not {row.count}: each is a pair, and 0 is one."
                )
                yield Conflict(f"{here}.offsets", message, uses)
            else:
                place = "in the web" if row.harped else f"at {row.height:g} in"
                message = (
                    f"There is room for {fitted} more {place}, in pairs. Use fewer, or give "
                    "offsets."
                )
                yield Conflict(f"{here}.count", message, uses)
            continue
        path = np.linspace(row.height, row.at_end, 25 if row.harped else 1)[:, None]
        x, y = np.broadcast_arrays(np.array(offsets), path)
        room = polygons.clearance(edges, x, y)
        if room.min() < radius:
            worst = np.unravel_index(room.argmin(), room.shape)
            spans = [b for _, b in polygons.chords(edges, y[worst]) if b > 0]
            message = (
                f"A strand {x[worst]:g} in from the centreline is outside the concrete at a "
                "height of "
                f"{y[worst]:.4g} in, where the outer face is at {max(spans):.4g} in. Keep it "
                "within solid concrete."
            )
            yield Conflict(f"{here}.offsets", message, uses)
        for offset in offsets:
            clash = [
                j
                for j, other in seen
                if abs(other - offset) < 2 * radius and strands_meet(rows[j], row, 2 * radius)
            ] or ([i] if 0 < offset < radius else [])
            if clash:
                message = (
                    f"A strand at {offset:g} in meets one of row {clash[0] + 1}. Give each its "
                    "own position."
                )
                yield Conflict(f"{here}.offsets", message, (*uses, f"{at}.strands[{clash[0]}]"))
                break
            seen.append((i, offset))
