"""Projects and jobs."""

from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import generics, serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.reverse import reverse
from rest_framework.views import APIView

from projects import actions, jobs
from projects.access import get_project, signed_in, visible_projects
from projects.api.parsing import Line, Strict
from projects.models import Job, Project
from projects.views.jobs import get_job


def link(name: str, kwarg: str, source: str = "id") -> serializers.HyperlinkedIdentityField:
    return serializers.HyperlinkedIdentityField(
        view_name=f"api:{name}", lookup_field=source, lookup_url_kwarg=kwarg
    )


class ProjectSerializer(Strict):
    id = serializers.UUIDField(read_only=True)
    url = link("project", "project_id")
    name = Line(max_length=160)
    number = Line(max_length=40, allow_blank=True, default="")
    units = serializers.ChoiceField(["us", "si"], default="us", help_text="For pages and PDFs.")
    created_at = serializers.DateTimeField(read_only=True)


class JobSerializer(serializers.ModelSerializer[Job]):
    url = link("job", "job_id")

    class Meta:
        model = Job
        fields = read_only_fields = (
            *("id", "url", "kind", "state", "progress", "message"),
            *("created_at", "finished_at"),
        )
        extra_kwargs = {
            "progress": {"help_text": "Percent."},
            "message": {"help_text": "The present step, or why the job failed."},
        }


def accepted(request: Request, job: Job, data: Any) -> Response:
    """202, with the job to poll in `Location`."""
    location = reverse("api:job", kwargs={"job_id": job.id}, request=request)
    return Response(data, status=202, headers={"Location": location})


class Projects(generics.ListCreateAPIView[Project]):
    """The projects that you can see. A new one is private to you."""

    serializer_class = ProjectSerializer

    def get_queryset(self) -> QuerySet[Project]:
        return visible_projects(signed_in(self.request)).order_by("created_at")

    def perform_create(self, serializer: Any) -> None:
        user = signed_in(self.request)
        serializer.instance = actions.create_project(user, **serializer.validated_data)


class OneProject(generics.RetrieveAPIView[Project]):
    serializer_class = ProjectSerializer

    def get_object(self) -> Project:
        return get_project(signed_in(self.request), self.kwargs["project_id"])


class OneJob(generics.RetrieveAPIView[Job]):
    """Poll until `state` is `done`, `failed` or `cancelled`."""

    serializer_class = JobSerializer

    def get_object(self) -> Job:
        return get_job(signed_in(self.request), self.kwargs["job_id"])


class CancelJob(APIView):
    @extend_schema(request=None, responses=JobSerializer)
    def post(self, request: Request, job_id: UUID) -> Response:
        """Cancels the job, unless it has already finished."""
        user = signed_in(request)
        job = get_job(user, job_id)
        jobs.cancel(user, job)
        return Response(JobSerializer(job, context={"request": request}).data)
