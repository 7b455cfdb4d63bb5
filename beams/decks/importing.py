"""The import page: read a deck, show what was read, and save the problems that are chosen."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any
from uuid import UUID

from django import forms
from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods

from beams import actions, drawings
from beams.engine import InvalidDocument, Result, check
from beams.engine.units import System
from beams.formats.beam_file import LARGEST, text_of
from beams.formats.deck import DeckProblem, read_deck
from beams.formats.deck.echo import Group, echo
from beams.models import MARK_LENGTH, Beam
from projects.access import Action, get_project, signed_in
from projects.errors import Refused
from projects.forms import posted
from projects.models import Project, User
from projects.text import one_line

RULER = "".join(f"----+{column:->5}" for column in range(10, 90, 10))
NOTE = "From a BRPSBM1 deck. The bridge, stirrups and end steel are assumed."
DRAWING = (250, 380)  # px


class DeckForm(forms.Form):
    upload = forms.FileField(label="Deck file", required=False, allow_empty_file=True)
    deck = forms.CharField(
        label="Or paste the cards",
        required=False,
        strip=False,
        widget=forms.Textarea(attrs={"rows": 10, "wrap": "off", "spellcheck": "false"}),
    )

    def clean(self) -> dict[str, Any]:
        given, upload = self.cleaned_data, self.cleaned_data.get("upload")
        try:
            if upload:
                # The text takes the file's place, so that it can be corrected on the page.
                given["deck"] = text_of(upload.read(LARGEST + 1)).replace("\0", "\ufffd")
                self.data = {"deck": given["deck"]}
            if "deck" in given:
                given["problems"] = read_deck(given["deck"])
        except InvalidDocument as invalid:
            self.add_error("upload" if upload else "deck", str(invalid))
        return given


@dataclass
class Offer:
    """One problem of the deck, as the page shows it."""

    problem: DeckProblem
    system: System
    mark: str
    chosen: bool = True
    refusal: str = ""

    @cached_property
    def result(self) -> Result | None:
        return check(self.problem.document) if self.problem.document else None

    @property
    def groups(self) -> list[Group]:
        return echo(self.problem.cards)

    @property
    def sections(self) -> list[tuple[str, str]]:
        document, system = self.problem.document, self.system
        assert document is not None
        return [
            ("At the end", drawings.girder_section(document, "end", system, *DRAWING, deck=False)),
            (
                "At midspan",
                drawings.girder_section(document, "midspan", system, *DRAWING, deck=False),
            ),
        ]

    @property
    def elevation(self) -> str:
        assert self.problem.document is not None
        return drawings.elevation(self.problem.document, self.system, 2 * DRAWING[0] + 12, 240)


def _offers(request: HttpRequest, project: Project, problems: list[DeckProblem]) -> list[Offer]:
    offers: list[Offer] = []
    for problem in problems:
        position = problem.cards.position
        wanted = problem.cards.number or f"Problem {position}"
        if any(offer.mark.casefold() == wanted.casefold() for offer in offers):
            wanted = f"{wanted}-{position}"
        offer = Offer(problem, project.display_units, actions.free_mark(project, wanted))
        offer.chosen = not problem.no_solution
        if "save" in request.POST:
            offer.mark = one_line(request.POST.get(f"mark-{position}", ""))
            offer.chosen = str(position) in request.POST.getlist("chosen")
        offers.append(offer)
    return offers


@transaction.atomic
def _save(user: User, project: Project, offers: list[Offer]) -> list[Beam]:
    """All of those chosen, or none of them."""
    beams = []
    for offer in offers:
        if offer.chosen and (document := offer.problem.document):
            try:
                beams.append(actions.create_beam(user, project, offer.mark, document, NOTE))
            except Refused as refusal:
                offer.refusal = refusal.message
    if any(offer.refusal for offer in offers):
        raise Refused("Nothing was imported. Correct the marks below.")
    if not beams:
        raise Refused("Choose at least one problem to import.")
    return beams


@require_http_methods(["GET", "HEAD", "POST"])
def page(request: HttpRequest, project_id: UUID) -> HttpResponse:
    user = signed_in(request)
    project = get_project(user, project_id, Action.DESIGN)
    form, refusal = DeckForm(**posted(request)), ""
    offers = _offers(request, project, form.cleaned_data["problems"]) if form.is_valid() else []
    if offers and "save" in request.POST:
        try:
            beams = _save(user, project, offers)
        except Refused as refused:
            refusal = refused.message
        else:
            if len(beams) == 1:
                return redirect(beams[0])
            messages.success(request, f"{len(beams)} beams were imported.")
            return redirect(project)
    context = {
        "project": project,
        "form": form,
        "ruler": RULER,
        "offers": offers,
        "readable": sum(offer.problem.document is not None for offer in offers),
        "refusal": refusal,
        "mark_length": MARK_LENGTH,
    }
    return render(request, "decks/import.html", context)
