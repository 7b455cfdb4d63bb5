"""What is shown beside a library entry while it is edited."""

from functools import partial
from itertools import accumulate
from typing import Any

from django.template.loader import render_to_string

from beams import drawings
from beams.drawings.canvas import ACCENT, INK, RULE, Canvas, length_text
from beams.engine.document.catalogue import inputs_of
from beams.engine.document.criteria import Criteria
from beams.engine.document.echo import value_text
from beams.engine.document.fields import Inputs
from beams.engine.document.loads import Vehicle
from beams.engine.document.profile import Profile, built_in_profile
from beams.engine.document.scope import applies
from beams.engine.document.section import Section
from beams.engine.mechanics.geometry import geometry_of
from beams.engine.units import System, kinds, show
from beams.libraries.pattern import Pattern
from beams.workbench.board import Figure, Pane, strand_editor


def differences(profile: Profile, system: System) -> list[tuple[str, str, str]]:
    """The label, the parent's value and the profile's own, for each criterion that differs."""
    sides = (built_in_profile(profile.parent).values, profile.values)
    found = []
    for entry in inputs_of(Criteria):
        theirs, ours = (getattr(side, entry.name) for side in sides)
        if theirs != ours and applies(profile.family, f"criteria.{entry.name}"):
            texts = (value_text(entry, theirs, system), value_text(entry, ours, system))
            found.append((entry.label, *texts))
    return found


def axle_diagram(vehicle: Vehicle, system: System, width: int) -> str:
    """The axles to scale along the road, front first, each arrow as long as its load."""
    places = list(accumulate(float(axle.spacing) for axle in vehicle.axles))
    heaviest = max(axle.weight for axle in vehicle.axles)
    scale = min((width - 80) / max(places[-1], 1), 2.0)
    stops = [(width - places[-1] * scale) / 2 + place * scale for place in places]
    canvas, road = Canvas(width), 150
    canvas.stroke(f"M10 {road}H{width - 10}", INK, 1.2)
    for x, axle in zip(stops, vehicle.axles, strict=True):
        top = road - 20 - 60 * axle.weight / heaviest
        canvas.stroke(f"M{x:.1f} {top:.1f}V{road - 8}", ACCENT, 2)
        canvas.fill(f"M{x:.1f} {road - 1}l-4 -10h8z", ACCENT, RULE, 0)
        canvas.text(x + 4, top - 28, show(axle.weight, kinds.FORCE, system), upright=True)
    if len(stops) > 1:
        gaps = [length_text(axle.spacing, system) for axle in vehicle.axles[1:]]
        canvas.across(road + 24, stops, gaps, road + 4)
    return canvas.svg(road + 44, f"The {len(stops)} axles of {vehicle.name}")


def _section_figures(section: Section, pane: Pane, system: System) -> list[Figure]:
    bare = Pattern.model_construct(section=section, strands=()).in_girder()
    half = section.width < 1.5 * section.depth
    size = (pane.half if half else pane.width, min(pane.height - 40, 640))
    draw = partial(drawings.girder_section, bare, "midspan", system, *size, deck=False)
    return [
        Figure("section", "Dimensions", draw(), half=half),
        Figure("grid", "Strand positions", draw(positions=True), half=half),
    ]


def picture(part: Inputs, pane: Pane, system: System) -> str:
    """The HTML of the entry's drawings, or of a profile's differences."""
    context: dict[str, Any] = {}
    if isinstance(part, Pattern):
        context["figures"] = strand_editor(part.in_girder(), pane, system)
    elif isinstance(part, Section):
        context["figures"] = _section_figures(part, pane, system)
        area, centroid, inertia = geometry_of(part.rings).widths.properties
        context["facts"] = {
            "Area": show(area, kinds.AREA, system),
            "Centroid above the soffit": show(centroid, kinds.LENGTH, system),
            "Moment of inertia": show(inertia, kinds.INERTIA, system),
        }
    elif isinstance(part, Vehicle):
        svg = axle_diagram(part, system, min(pane.width, 900))
        caption = "Axles, front first" + (", in mm" if system == "si" else "")
        context["figures"] = [Figure("axles", caption, svg)]
    elif isinstance(part, Profile):
        context = {"profile": part, "differences": differences(part, system)}
        return render_to_string("libraries/differences.html", context)
    return render_to_string("workbench/figures.html", context)
