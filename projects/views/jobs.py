"""The progress of a background job, as a fragment that polls for itself."""

from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_POST, require_safe
from django_htmx.http import trigger_client_event

from projects import jobs
from projects.access import require, signed_in
from projects.models import Job, User


def get_job(user: User, job_id: UUID) -> Job:
    job = get_object_or_404(Job.objects.select_related("project"), id=job_id)
    require(user, job.project)
    return job


@require_safe
def progress(request: HttpRequest, job_id: UUID) -> HttpResponse:
    job = get_job(signed_in(request), job_id)
    if not job.is_finished and request.GET.get("shown") == f"{job.state}-{job.progress}":
        return HttpResponse(status=204)  # leaves the fragment, and the focus in it, alone
    return _fragment(request, job)


@require_POST
def cancel(request: HttpRequest, job_id: UUID) -> HttpResponse:
    user = signed_in(request)
    job = get_job(user, job_id)
    jobs.cancel(user, job)
    return _fragment(request, job)


def _fragment(request: HttpRequest, job: Job) -> HttpResponse:
    response = render(request, "projects/job.html", {"job": job})
    if job.is_finished:
        trigger_client_event(response, "job-finished", {"id": str(job.id), "state": job.state})
    return response
