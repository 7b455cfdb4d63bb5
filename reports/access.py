"""Fetches a set or a report and checks access to it together."""

from uuid import UUID

from django.shortcuts import get_object_or_404

from projects.access import Action, require
from projects.models import User
from reports.models import Report, ReviewSet


def get_set(user: User, set_id: UUID, action: Action = Action.VIEW) -> ReviewSet:
    review_set = get_object_or_404(ReviewSet.objects.select_related("project"), id=set_id)
    require(user, review_set.project, action)
    return review_set


def get_report(user: User, report_id: UUID) -> Report:
    report = get_object_or_404(Report.objects.select_related("job__project"), id=report_id)
    require(user, report.job.project)
    return report
