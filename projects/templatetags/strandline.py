"""Template tags for any page: `{% load strandline %}`."""

import base64
from datetime import datetime

from django import template
from django.conf import settings
from django.utils import dateformat, timezone
from django.utils.html import format_html

from projects import access, jobs
from projects.models import Job, Project, User

register = template.Library()

BADGE_TONES = {
    "pass": "pass",
    "fail": "fail",
    "incomplete": "warn",
    "not checked": "warn",
    "returned": "warn",
    "superseded": "warn",
    "submitted": "accent",
    "approved": "accent",
    "sealed": "solid",
}


@register.simple_tag
def permissions(user: User, project: Project) -> dict[str, bool]:
    """`{% permissions user project as can %}`, then `{% if can.design %}`."""
    return dict.fromkeys(access.permissions(user, project), True)


@register.simple_tag
def sends_email() -> bool:
    return settings.SENDS_EMAIL


@register.filter
def may_cancel(user: User, job: Job) -> bool:
    return jobs.may_cancel(user, job)


@register.filter
def badge(status: str) -> str:
    """A verdict, the status of a check or the state of a set, as a word in its colour."""
    tone = BADGE_TONES.get(status, "neutral")
    return format_html('<span class="badge {}">{}</span>', tone, status.capitalize())


@register.filter
def when(moment: datetime) -> str:
    local = timezone.localtime(moment)
    shown = dateformat.format(local, "M j, Y, H:i")
    return format_html('<time datetime="{}">{}</time>', local.isoformat("T", "seconds"), shown)


@register.filter
def png_url(image: bytes) -> str:
    return "data:image/png;base64," + base64.b64encode(image).decode()
