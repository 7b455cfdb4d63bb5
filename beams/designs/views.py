"""What the Design dialog of the beam page asks of the server."""

from uuid import UUID

from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.views.decorators.http import require_POST, require_safe

from beams.access import get_beam
from beams.actions import free_mark
from beams.designs import actions
from beams.designs.access import get_design
from beams.designs.comparison import comparison
from beams.designs.office import GROUPS, office_brief
from beams.engine import parse_document
from beams.engine.document.catalogue import root
from beams.engine.document.design import DesignBrief
from beams.engine.units import System
from beams.workbench.draft import to_draft
from beams.workbench.exchange import Reply, Sent, read, replies
from projects.access import Action, signed_in


class OtherGirder(Sent):
    alternative: int
    mark: str


@require_POST
@replies
def start(request: HttpRequest, beam_id: UUID) -> Reply:
    """Designs a draft, in place of any design that its author was still waiting for."""
    user = signed_in(request)
    beam = get_beam(user, beam_id, Action.DESIGN)
    sent = read(request, Sent)
    document = parse_document(sent.data(root()))
    with transaction.atomic():
        actions.cancel_designs(user, beam)
        design = actions.start_design(user, beam, document)
    context = {"design": design, "units": sent.units}
    return {"html": render_to_string("designs/design.html", context, request)}


@require_safe
def outcome(request: HttpRequest, design_id: UUID) -> HttpResponse:
    """In the units of the page that asks, since the drafts in it go into that page's form."""
    design = get_design(signed_in(request), design_id)
    units: System = "si" if request.GET.get("units") == "si" else "us"
    context = comparison(design, units) | {"design": design, "units": units}
    if other := context.get("other"):
        context["mark"] = free_mark(design.beam.project, f"{design.beam.mark[:30]} {other}")
    return render(request, "designs/design.html", context)


@require_POST
@replies
def other_girder(request: HttpRequest, design_id: UUID) -> Reply:
    user = signed_in(request)
    design = get_design(user, design_id, Action.DESIGN)
    sent = read(request, OtherGirder)
    beam = actions.create_other_girder(user, design, sent.alternative, sent.mark)
    return {"mark": beam.mark, "url": beam.get_absolute_url()}


@require_POST
@replies
def office_values(request: HttpRequest, beam_id: UUID) -> Reply:
    """The office's limits and prices, as part of a draft."""
    user = signed_in(request)
    get_beam(user, beam_id)
    brief = office_brief(user).model_dump(mode="json")
    draft = to_draft(root(DesignBrief), brief, read(request, Sent).units)
    return {group: draft[group] for group in GROUPS}
