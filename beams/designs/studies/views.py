"""The Preliminary design tab of a project, and the page of a study."""

from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods, require_POST, require_safe
from django_htmx.http import HttpResponseClientRefresh

from beams.designs.access import get_study
from beams.designs.models import Study
from beams.designs.studies import actions, downloads
from beams.designs.studies.findings import findings
from beams.designs.studies.forms import StudyForm
from beams.designs.studies.planning import Unworkable
from projects.access import Action, get_project, signed_in
from projects.forms import posted, refusals_on
from projects.paging import page_of


@require_http_methods(["GET", "HEAD", "POST"])
def studies(request: HttpRequest, project_id: UUID) -> HttpResponse:
    user = signed_in(request)
    needs = Action.DESIGN if request.method == "POST" else Action.VIEW
    project, kind = get_project(user, project_id, needs), request.GET.get("kind", "")
    kind = kind if kind in Study.Kind.values else Study.Kind.RANKING
    form = StudyForm(user, project, kind, **posted(request))
    if form.is_valid():
        with refusals_on(form):
            try:
                return redirect(actions.start_study(user, project, form.asked()))
            except Unworkable as unworkable:
                form.refuse(unworkable)
    earlier = Study.objects.filter(job__project=project).select_related("job__created_by")
    context = {
        "project": project,
        "form": form,
        "kinds": Study.Kind.choices,
        "page": page_of(request, earlier.defer("pdf", "shapes"), 20),
    }
    return render(request, "designs/studies.html", context)


@require_safe
def study(request: HttpRequest, study_id: UUID) -> HttpResponse:
    return render(request, "designs/study.html", findings(get_study(signed_in(request), study_id)))


@require_safe
def progress(request: HttpRequest, study_id: UUID) -> HttpResponse:
    """Polled. A study's job is queued between its turns, which is no news to its reader."""
    study = get_study(signed_in(request), study_id)
    if study.job.is_finished:
        return HttpResponseClientRefresh()
    return render(request, "designs/study_progress.html", {"study": study})


@require_safe
def csv(request: HttpRequest, study_id: UUID) -> HttpResponse:
    return downloads.as_csv(get_study(signed_in(request), study_id))


@require_safe
def pdf(request: HttpRequest, study_id: UUID) -> HttpResponse:
    return downloads.as_pdf(get_study(signed_in(request), study_id))


@require_POST
def start_beam(request: HttpRequest, study_id: UUID, number: int) -> HttpResponse:
    user = signed_in(request)
    return redirect(actions.start_beam(user, get_study(user, study_id, Action.DESIGN), number))
