"""Fetches a beam and checks access to it together."""

from uuid import UUID

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404

from beams.models import Beam
from projects.access import Action, require
from projects.models import User


def with_status(beams: QuerySet[Beam]) -> QuerySet[Beam]:
    """Loads each beam's revision, run and job in the same query, without the bulky result."""
    related = ("project", "current_run__job", "current_run__revision__author")
    return beams.select_related(*related).defer("current_run__result")


def get_beam(user: User, beam_id: UUID, action: Action = Action.VIEW) -> Beam:
    beam = get_object_or_404(with_status(Beam.objects.all()), id=beam_id)
    require(user, beam.project, action)
    return beam
