"""The bridge in cross-section, with this girder picked out."""

from itertools import accumulate

from beams.drawings.canvas import (
    ACCENT,
    ACCENT_WASH,
    CAST_IN_PLACE,
    CONCRETE,
    FAINT,
    INK,
    LINE,
    MUTED,
    RULE,
    Canvas,
    length_text,
    units_note,
)
from beams.engine.document import BeamDocument
from beams.engine.document.loads import Railroad
from beams.engine.units import System

# The heights of barriers and sidewalks are not inputs, so these only suggest them.
BARRIER = 32.0
CURB = 6.0
# Nor is the size of the track: a 9 ft tie and rails of standard gauge.
TIE, TIE_DEPTH, RAILS, RAIL_HEIGHT = 108.0, 7.0, 59.5, 7.0
_RAIL = ((3, 0), (3, 0.6), (0.5, 1.4), (0.5, 5), (1.5, 5.4), (1.5, RAIL_HEIGHT))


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
        ("ballast" if document.family == "arema" else "roadway", document.roadway_width),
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


def _track(
    canvas: Canvas, railroad: Railroad, left: float, right: float, surface: float, scale: float
) -> None:
    """The ballast between these edges, with the tracks evenly spaced on it."""
    top, each = surface - railroad.ballast_depth * scale, (right - left) / railroad.tracks
    canvas.box(left, top, right, surface, FAINT, RULE)
    half = min(TIE * scale, 0.95 * each) / 2
    rail = (*_RAIL, *((-x, y) for x, y in reversed(_RAIL)))
    for x in (left + (i + 0.5) * each for i in range(railroad.tracks)):
        bottom = min(top + TIE_DEPTH * scale, surface)
        canvas.box(x - half, top, x + half, bottom, CAST_IN_PLACE)
        for side in (-1, 1):
            canvas.shape((rail,), x + side * RAILS * scale / 2, top, scale, INK)


def bridge_section(
    document: BeamDocument, system: System = "us", width: int = 700, height: int = 230
) -> str:
    """To scale, with the near edge on the left."""
    bridge, deck, section = document.bridge, document.deck, document.girder.section
    haunch, slab = (0.0, 0.0) if deck.kind == "none" else (deck.haunch, deck.thickness)
    overall, overhang = document.overall_width, document.overhang
    railroad = document.loads.railroad if document.family == "arema" else None
    above = railroad.ballast_depth + RAIL_HEIGHT if railroad else BARRIER
    tall = section.depth + haunch + slab + above
    top, below, side = 42, 62, 56
    scale = max(min((width - 2 * side) / overall, (height - top - below) / tall), 0.01)
    left, right = (width - overall * scale) / 2, (width + overall * scale) / 2
    surface, soffit = top + above * scale, top + tall * scale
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
        elif railroad and name == "ballast":
            _track(canvas, railroad, stops[i], stops[i + 1], surface, scale)
        elif railroad:
            curb = surface - (railroad.ballast_depth + 2) * scale
            canvas.box(stops[i], curb, stops[i + 1], surface, CAST_IN_PLACE)
        elif name == "barrier":
            w = -size if i else size
            face = ((0, 0), (w, 0), (w, 3), (0.62 * w, 13), (0.5 * w, BARRIER), (0, BARRIER))
            canvas.shape((face,), right if i else left, surface, scale, CAST_IN_PLACE, INK)
    labels = [
        length_text(size, system) + (f" {name}" if name in ("roadway", "ballast") else "")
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
    on_top = "Cross slope not drawn."
    if railroad:
        depth = length_text(railroad.ballast_depth, system)
        on_top = f"{railroad.name} on {depth} of ballast. The track is only indicated."
    notes = (what, _deck_note(document, system), on_top, units_note(system))
    bottom = canvas.notes(soffit + 53, notes) - LINE + 5
    label = f"Bridge cross-section. {what} This is {bridge.position} girder {bridge.number}."
    return canvas.svg(bottom, label)
