"""The sets that are waiting for someone, for their home page."""

from django import template
from django.db.models import Q, QuerySet

from projects.access import visible_projects
from projects.models import User
from reports.models import ReviewSet

register = template.Library()


@register.simple_tag
def waiting_for(user: User) -> QuerySet[ReviewSet]:
    theirs = (
        Q(state=ReviewSet.State.SUBMITTED, checker=user)
        | Q(state=ReviewSet.State.RETURNED, designer=user)
        | Q(state=ReviewSet.State.APPROVED, engineer=user)
    )
    sets = ReviewSet.objects.filter(theirs, project__in=visible_projects(user))
    return sets.select_related("project", "designer").order_by("updated_at")
