"""Fetches a design or a study and checks access to it together."""

from uuid import UUID

from django.shortcuts import get_object_or_404

from beams.designs.models import Design, Study
from projects.access import Action, require
from projects.models import User


def get_design(user: User, design_id: UUID, action: Action = Action.VIEW) -> Design:
    design = get_object_or_404(Design.objects.select_related("job__project", "beam"), id=design_id)
    require(user, design.job.project, action)
    return design


def get_study(user: User, study_id: UUID, action: Action = Action.VIEW) -> Study:
    studies = Study.objects.select_related("job__project").defer("pdf")
    study = get_object_or_404(studies, id=study_id)
    require(user, study.job.project, action)
    return study
