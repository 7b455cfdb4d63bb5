"""A project's calculation sets: listing, making and editing them."""

from uuid import UUID

from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods, require_safe

from beams.access import with_status
from projects.access import Action, get_project, signed_in
from projects.errors import Refused
from projects.forms import posted, posted_number, refusals_on
from projects.paging import page_of
from reports import review
from reports.access import get_set
from reports.content import SetContent
from reports.forms import SetForm


@require_safe
def sets(request: HttpRequest, project_id: UUID) -> HttpResponse:
    project = get_project(signed_in(request), project_id)
    rows = project.sets.select_related("designer", "checker", "engineer").prefetch_related("items")
    return render(
        request, "reports/sets.html", {"project": project, "page": page_of(request, rows)}
    )


@require_http_methods(["GET", "POST"])
def new(request: HttpRequest, project_id: UUID) -> HttpResponse:
    user = signed_in(request)
    project = get_project(user, project_id, Action.DESIGN)
    beams = list(with_status(project.beams.filter(archived=False)))
    wanted = request.GET.getlist("beam")
    held = [beam.revision for beam in beams if str(beam.id) in wanted or len(beams) == 1]
    form = SetForm(beams, held, **posted(request), initial={"title": "Girder calculations"})
    if form.is_valid():
        with refusals_on(form):
            return redirect(review.create_set(user, project, **form.entered()))
    return render(request, "reports/set_form.html", {"project": project, "form": form})


@require_http_methods(["GET", "POST"])
def edit(request: HttpRequest, set_id: UUID) -> HttpResponse:
    user = signed_in(request)
    review_set = get_set(user, set_id, Action.DESIGN)
    if request.method == "GET" and not review_set.is_editable:
        raise Refused(f"The set is {review_set.state}, so it cannot be edited.")
    held = [item.revision for item in SetContent(review_set).items]
    project = review_set.project
    beams = project.beams.filter(Q(archived=False) | Q(id__in=[r.beam_id for r in held]))
    form = SetForm(list(with_status(beams)), held, **posted(request), initial=vars(review_set))
    if form.is_valid():
        with refusals_on(form):
            review.edit_set(user, review_set, posted_number(request, "version"), **form.entered())
            return redirect(review_set)
    context = {"project": project, "set": review_set, "form": form}
    return render(request, "reports/set_form.html", context)
