"""The bridge in cross-section, with this girder picked out."""

from itertools import accumulate

from beams.drawings.canvas import (
    ACCENT,
    ACCENT_WASH,
    CAST_IN_PLACE,
    CONCRETE,
    INK,
    LINE,
    MUTED,
    Canvas,
    length_text,
    units_note,
)
from beams.engine.document import BeamDocument
from beams.engine.units import System

# The heights of barriers and sidewalks are not inputs, so these only suggest them.
BARRIER = 32.0
CURB = 6.0


def _strips(document: BeamDocument) -> list[tuple[str, float]]:
    """What lies on the deck, from the near edge."""
    bridge = document.bridge
    near, far = (
        bridge.sidewalk_width if bridge.sidewalks in (side, "both") else 0.0
        for side in ("near", "far")
    )
    strips = [
        ("barrier", bridge.barrier_width),
        ("sidewalk", near),
        ("roadway", document.roadway_width),
        ("sidewalk", far),
        ("barrier", bridge.barrier_width),
    ]
    return [(name, size) for name, size in strips if size > 0]


def _deck_note(document: BeamDocument, system: System) -> str:
    deck = document.deck
    if deck.kind == "none":
        return "No deck."
    haunch = f" on a {length_text(deck.haunch, system)} haunch" if deck.haunch else ""
    return f"{length_text(deck.thickness, system)} {deck.kind} deck{haunch}."


def bridge_section(
    document: BeamDocument, system: System = "us", width: int = 700, height: int = 230
) -> str:
    """To scale, with the near edge on the left."""
    bridge, deck, section = document.bridge, document.deck, document.girder.section
    haunch, slab = (0.0, 0.0) if deck.kind == "none" else (deck.haunch, deck.thickness)
    overall, overhang = document.overall_width, document.overhang
    tall = section.depth + haunch + slab + BARRIER
    top, below, side = 42, 62, 56
    scale = max(min((width - 2 * side) / overall, (height - top - below) / tall), 0.01)
    left, right = (width - overall * scale) / 2, (width + overall * scale) / 2
    surface, soffit = top + BARRIER * scale, top + tall * scale
    flange = soffit - section.depth * scale
    canvas = Canvas(width)

    centres = [left + (overhang + i * bridge.spacing) * scale for i in range(bridge.girders)]
    if slab:
        half = (deck.haunch_width or section.top_width) / 2 * scale
        for x in centres if haunch else ():
            canvas.box(x - half, flange - haunch * scale, x + half, flange, CAST_IN_PLACE)
        canvas.box(left, surface, right, surface + slab * scale, CAST_IN_PLACE)
    for number, x in enumerate(centres, 1):
        if number != bridge.number:
            canvas.shape(section.rings, x, soffit, scale, CONCRETE)
            if bridge.spacing * scale > 16:
                canvas.text(x, soffit + 13, str(number), colour=MUTED)
    this = centres[bridge.number - 1]
    canvas.shape(section.rings, this, soffit, scale, ACCENT_WASH, ACCENT)
    words = "This girder" if bridge.spacing * scale > 38 else str(bridge.number)
    canvas.text(this, soffit + 13, words, colour=ACCENT, bold=True)

    strips = _strips(document)
    stops = list(accumulate((size * scale for _, size in strips), initial=left))
    for i, (name, size) in enumerate(strips):
        if name == "sidewalk":
            canvas.box(stops[i], surface - CURB * scale, stops[i + 1], surface, CAST_IN_PLACE)
        elif name == "barrier":
            w = -size if i else size
            face = ((0, 0), (w, 0), (w, 3), (0.62 * w, 13), (0.5 * w, BARRIER), (0, BARRIER))
            canvas.shape((face,), right if i else left, surface, scale, CAST_IN_PLACE, INK)
    labels = [
        length_text(size, system) + (" roadway" if name == "roadway" else "")
        for name, size in strips
    ]
    canvas.across(top - 8, stops, labels, top - 2)
    canvas.across(top - 27, (left, right), [f"{length_text(overall, system)} overall"], top - 11)

    bays, edge = bridge.girders - 1, length_text(overhang, system)
    spaces = length_text(bays * bridge.spacing, system)
    if bays > 1:
        spaces = f"{bays} spaces at {length_text(bridge.spacing, system)} = {spaces}"
    stops = [left, centres[0], centres[-1], right]
    canvas.across(soffit + 31, stops, [edge, spaces, edge], soffit + 17)
    canvas.down(right + 12, (flange, soffit), right + 4)
    canvas.text(
        right + 17, (flange + soffit) / 2 + 3.5, length_text(section.depth, system), "start"
    )

    what = f"{bridge.girders} girders, {section.name}."
    notes = (what, _deck_note(document, system), "Cross slope not drawn.", units_note(system))
    bottom = canvas.notes(soffit + 53, notes) - LINE + 5
    label = f"Bridge cross-section. {what} This is {bridge.position} girder {bridge.number}."
    return canvas.svg(bottom, label)
