"""Beams and runs."""

from uuid import UUID

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import generics
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from beams import actions
from beams.access import get_beam, with_status
from beams.api import serializers
from beams.models import Beam, Run
from projects.access import Action, get_project, require, signed_in
from projects.api.views import accepted


def _created(request: Request, beam: Beam) -> Response:
    data = serializers.BeamDetailSerializer(beam, context={"request": request}).data
    return Response(data, status=201, headers={"Location": data["url"]})


class Beams(generics.ListAPIView[Beam]):
    """The project's beams, archived ones included."""

    serializer_class = serializers.BeamSerializer

    def get_queryset(self) -> QuerySet[Beam]:
        project = get_project(signed_in(self.request), self.kwargs["project_id"])
        return with_status(project.beams.all())

    @extend_schema(
        request=serializers.NewBeamSerializer, responses={201: serializers.BeamDetailSerializer}
    )
    def post(self, request: Request, project_id: UUID) -> Response:
        """Creates a beam with its first revision, and queues its run."""
        user = signed_in(request)
        project = get_project(user, project_id, Action.DESIGN)
        entered = serializers.NewBeamSerializer(data=request.data)
        entered.is_valid(raise_exception=True)
        return _created(request, actions.create_beam(user, project, **entered.validated_data))


class OneBeam(generics.RetrieveAPIView[Beam]):
    serializer_class = serializers.BeamDetailSerializer

    def get_object(self) -> Beam:
        return get_beam(signed_in(self.request), self.kwargs["beam_id"])


class Revisions(APIView):
    @extend_schema(
        request=serializers.NewRevisionSerializer, responses={201: serializers.BeamDetailSerializer}
    )
    def post(self, request: Request, beam_id: UUID) -> Response:
        """Saves the next revision, and queues its run. 409 if `based_on` is not the latest."""
        user = signed_in(request)
        beam = get_beam(user, beam_id, Action.DESIGN)
        entered = serializers.NewRevisionSerializer(data=request.data)
        entered.is_valid(raise_exception=True)
        actions.save_revision(user, beam, **entered.validated_data)
        return _created(request, beam)


class Runs(APIView):
    @extend_schema(request=None, responses={202: serializers.RunSerializer})
    def post(self, request: Request, beam_id: UUID) -> Response:
        """Checks the beam's latest revision."""
        user = signed_in(request)
        run = actions.queue_run(user, get_beam(user, beam_id, Action.DESIGN))
        data = serializers.RunSerializer(run, context={"request": request}).data
        return accepted(request, run.job, data)


class OneRun(generics.RetrieveAPIView[Run]):
    serializer_class = serializers.RunResultSerializer

    def get_object(self) -> Run:
        run = get_object_or_404(Run.objects.select_related("job"), id=self.kwargs["run_id"])
        require(signed_in(self.request), run.job.project)
        return run
