"""What the method of BRPSBM1 has no place for."""

from collections.abc import Iterator

from beams.engine.document.beam import BeamDocument
from beams.engine.document.problems import Conflict
from beams.engine.document.span import Span

_USES = ("profile", "criteria")


def brpsbm1_conflicts(document: BeamDocument) -> Iterator[Conflict]:
    own = document.brpsbm1
    for prefix in ("", "top_"):
        initial, final = (getattr(own, f"{prefix}{when}_loss") for when in ("initial", "final"))
        if initial and final and final < initial:
            message = f"It includes the initial loss. Give at least {100 * initial:g} %."
            yield Conflict(f"brpsbm1.{prefix}final_loss", message, ("brpsbm1",))
    if document.girder.end_block:
        message = "BRPSBM1 takes one section all along. Leave them out, or change the profile."
        yield Conflict("girder.end_block", message, _USES)
    highway = document.loads.highway
    vehicles = own.live_load == "railroad" or highway.truck or highway.lane or highway.military
    for name in ("moment_wheels", "end_wheels"):
        if vehicles and getattr(own, name) == 0:
            message = "No live load would reach the girder. Give more than zero."
            yield Conflict(f"brpsbm1.{name}", message, ("brpsbm1", "loads.highway"))
    if own.live_load == "railroad" and own.moment_wheels is None:
        message = "Give the share of one rail's load that this girder carries."
        yield Conflict("brpsbm1.moment_wheels", message, ("brpsbm1",))
    for i, span in enumerate(document.spans):
        for path, message in _beyond_the_method(span):
            yield Conflict(f"spans[{i}].{path}", message, _USES)


def _beyond_the_method(span: Span) -> Iterator[tuple[str, str]]:
    for i, row in enumerate(span.strands):
        if row.temporary:
            yield f"strands[{i}].temporary", "BRPSBM1 has no temporary strands. Clear this."
    for name in ("diaphragms", "point_loads"):
        for i, load in enumerate(getattr(span, name)):
            if load.stage != "deck":
                message = "BRPSBM1 puts every point load on the bare girder. Choose “deck”."
                yield f"{name}[{i}].stage", message
    for i, line in enumerate(span.line_loads):
        if line.start or line.end not in (None, span.length):
            message = "BRPSBM1 has no partial loads. Let it cover the whole span."
            yield f"line_loads[{i}].{'start' if line.start else 'end'}", message
        if line.stage == "release":
            message = "BRPSBM1 has only the girder's weight at release. Choose “deck”."
            yield f"line_loads[{i}].stage", message
