"""The home page, and a project's settings and log."""

from uuid import UUID

from django.contrib import messages
from django.db.models import OuterRef, Subquery
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods, require_safe

from projects import actions
from projects.access import Action, get_project, signed_in, visible_projects
from projects.forms import ProjectForm, posted
from projects.models import Activity
from projects.paging import page_of


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    latest = Activity.objects.filter(project=OuterRef("id"))
    projects = visible_projects(user).annotate(
        role=Subquery(user.memberships.filter(project=OuterRef("id")).values("role")),
        changed_at=Subquery(latest.values("created_at")[:1]),
    )
    page = page_of(request, projects.order_by("-changed_at", "id"))
    return render(request, "projects/home.html", {"page": page})


@require_http_methods(["GET", "POST"])
def new(request: HttpRequest) -> HttpResponse:
    form = ProjectForm(**posted(request))
    if form.is_valid():
        return redirect(actions.create_project(signed_in(request), **form.cleaned_data))
    return render(request, "projects/new.html", {"form": form})


@require_http_methods(["GET", "POST"])
def edit(request: HttpRequest, project_id: UUID) -> HttpResponse:
    user = signed_in(request)
    project = get_project(user, project_id, Action.MANAGE)
    form = ProjectForm(**posted(request), initial=vars(project))
    if form.is_valid():
        actions.update_project(user, project, **form.cleaned_data)
        messages.success(request, "The project's settings are saved.")
        return redirect(project)
    return render(request, "projects/settings.html", {"project": project, "form": form})


@require_safe
def activity(request: HttpRequest, project_id: UUID) -> HttpResponse:
    project = get_project(signed_in(request), project_id)
    page = page_of(request, project.activity.select_related("actor"), 100)
    return render(request, "projects/activity.html", {"project": project, "page": page})
