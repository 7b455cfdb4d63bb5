"""Who shares a project."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods, require_POST

from projects import actions
from projects.access import Action, get_project, permissions, signed_in
from projects.errors import Refused
from projects.forms import OfficeRoleForm, RoleForm, ShareForm, posted
from projects.models import Project, Role


@require_http_methods(["GET", "POST"])
def sharing(request: HttpRequest, project_id: UUID) -> HttpResponse:
    user = signed_in(request)
    needs = Action.MANAGE if request.method == "POST" else Action.VIEW
    project = get_project(user, project_id, needs)
    form = ShareForm(project, **posted(request))
    if form.is_valid():
        actions.share(user, project, **form.cleaned_data)
        return _saved(request, project)
    context = {
        "project": project,
        "form": form,
        "office_form": OfficeRoleForm(initial=vars(project)),
        "memberships": project.memberships.select_related("user"),
        "roles": Role.choices,
    }
    return render(request, "projects/sharing.html", context)


@require_POST
def office_role(request: HttpRequest, project_id: UUID) -> HttpResponse:
    user = signed_in(request)
    project = get_project(user, project_id, Action.MANAGE)
    form = OfficeRoleForm(request.POST)
    if not form.is_valid():
        raise Refused("The office can have no access, or view, or design.")
    actions.set_office_role(user, project, form.cleaned_data["office_role"])
    return _saved(request, project)


@require_POST
def member(request: HttpRequest, project_id: UUID, user_id: UUID) -> HttpResponse:
    user = signed_in(request)
    project = get_project(user, project_id, Action.MANAGE)
    person = get_object_or_404(project.memberships, user_id=user_id).user
    form = RoleForm(request.POST)
    if "remove" in request.POST:
        actions.unshare(user, project, person)
    elif form.is_valid():
        actions.share(user, project, person, form.cleaned_data["role"])
    else:
        raise Refused(f"The role must be one of: {', '.join(Role.values)}.")
    return _saved(request, project)


def _saved(request: HttpRequest, project: Project) -> HttpResponse:
    messages.success(request, "Sharing is updated.")
    if permissions(signed_in(request), project):
        return redirect("project-sharing", project_id=project.id)
    return redirect("home")
