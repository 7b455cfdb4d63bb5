"""A beam's latest revision as BRPSBM1's listing, or as a deck."""

from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_safe

from beams.access import get_beam
from beams.engine import InvalidDocument, check
from beams.formats import deck
from beams.models import Beam
from projects.access import signed_in
from projects.errors import Refused
from projects.text import file_name


def _download(beam: Beam, text: str, extension: str) -> HttpResponse:
    name = file_name(beam.mark, f"rev{beam.revision.number}", extension=extension)
    response = HttpResponse(text, "text/plain; charset=utf-8")
    response["Content-Disposition"] = content_disposition_header(True, name) or ""
    return response


def listing_of(beam: Beam) -> HttpResponse:
    try:
        return _download(beam, deck.listing(check(beam.revision.parsed)), "txt")
    except InvalidDocument as invalid:
        raise Refused(str(invalid)) from None


def deck_of(beam: Beam) -> HttpResponse:
    """Raises InvalidDocument with every input that the cards cannot hold."""
    return _download(beam, deck.write_deck(beam.revision.parsed), "dat")


@require_safe
def listing_page(request: HttpRequest, beam_id: UUID) -> HttpResponse:
    return listing_of(get_beam(signed_in(request), beam_id))


@require_safe
def deck_page(request: HttpRequest, beam_id: UUID) -> HttpResponse:
    beam = get_beam(signed_in(request), beam_id)
    try:
        return deck_of(beam)
    except InvalidDocument as invalid:
        context = {"beam": beam, "project": beam.project, "problems": invalid.problems}
        return render(request, "decks/unfit.html", context, status=409)
