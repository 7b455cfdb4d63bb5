"""The REST endpoints for designs and studies."""

from typing import Any
from uuid import UUID

from django.http import HttpResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import generics, serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from beams.access import get_beam
from beams.api.serializers import DocumentField
from beams.designs.access import get_design, get_study
from beams.designs.actions import start_design
from beams.designs.models import Design, Point, Study
from beams.designs.studies import downloads
from beams.designs.studies.actions import start_study
from beams.designs.studies.planning import MOST_POINTS, Asked, Unworkable
from projects.access import Action, get_project, signed_in
from projects.api.parsing import Line, Strict
from projects.api.views import JobSerializer, accepted, link


class NewDesignSerializer(Strict):
    document = DocumentField(required=False, help_text="The latest revision's, if left out.")


class DesignSerializer(Strict):
    id = serializers.UUIDField(read_only=True)
    url = link("design", "design_id")
    beam_id = serializers.UUIDField(read_only=True)
    job = JobSerializer(read_only=True)
    result = serializers.DictField(
        read_only=True,
        allow_null=True,
        help_text="The `alternatives`, best first, and `obstacles`. Null until the job is done.",
    )


class Lines(serializers.ListField):
    """A list of short texts, whose errors are those of the list."""

    def __init__(self, **kwargs: Any) -> None:
        super().__init__(child=Line(max_length=120), max_length=MOST_POINTS, **kwargs)


class NewStudySerializer(Strict):
    kind = serializers.ChoiceField(Study.Kind.values)
    shapes = Lines(help_text="The names of sections in the library.")
    spans = Lines(required=False, help_text="One for a ranking; those of a strand chart.")
    spacings = Lines(required=False, help_text="For a chart, such as `8 ft`.")
    deck_width = Line(max_length=120, required=False, help_text="For a ranking.")
    profile = Line(max_length=120, required=False, help_text="A built-in or an office profile.")
    beam_id = serializers.UUIDField(
        required=False, help_text="A beam of the project, for its deck, loads, materials and brief."
    )


class PointSerializer(serializers.Serializer[Any]):
    shape = serializers.CharField()
    spacing_ft = serializers.FloatField()
    span_ft = serializers.FloatField(allow_null=True)
    status = serializers.ChoiceField(Point.Status.values)
    strands = serializers.IntegerField(required=False, allow_null=True)
    rank = serializers.IntegerField(required=False, allow_null=True)
    girders = serializers.IntegerField(required=False)
    harped = serializers.IntegerField(required=False, allow_null=True)
    debonded = serializers.IntegerField(required=False, allow_null=True)
    fci_ksi = serializers.FloatField(required=False, allow_null=True)
    fc_ksi = serializers.FloatField(required=False, allow_null=True)
    cost = serializers.IntegerField(
        required=False, allow_null=True, help_text="Of all the girders of the span, in dollars."
    )


class StudySerializer(Strict):
    id = serializers.UUIDField(read_only=True)
    url = link("study", "study_id")
    csv_url = link("study-csv", "study_id")
    pdf_url = link("study-pdf", "study_id")
    kind = serializers.CharField(read_only=True)
    job = JobSerializer(read_only=True)
    points = serializers.SerializerMethodField()

    @extend_schema_field(PointSerializer(many=True))
    def get_points(self, study: Study) -> list[dict[str, Any]]:
        return downloads.records(study, "us")


class Designs(APIView):
    @extend_schema(request=NewDesignSerializer, responses={202: DesignSerializer})
    def post(self, request: Request, beam_id: UUID) -> Response:
        """Designs the girder to the brief in its document's `design`. The beam is not changed."""
        user = signed_in(request)
        beam = get_beam(user, beam_id, Action.DESIGN)
        entered = NewDesignSerializer(data=request.data)
        entered.is_valid(raise_exception=True)
        document = entered.validated_data.get("document") or beam.revision.parsed
        design = start_design(user, beam, document)
        data = DesignSerializer(design, context={"request": request}).data
        return accepted(request, design.job, data)


class OneDesign(generics.RetrieveAPIView[Design]):
    serializer_class = DesignSerializer

    def get_object(self) -> Design:
        return get_design(signed_in(self.request), self.kwargs["design_id"])


class Studies(APIView):
    @extend_schema(request=NewStudySerializer, responses={202: StudySerializer})
    def post(self, request: Request, project_id: UUID) -> Response:
        """Starts a ranking or a chart. 409 if you already have two under way."""
        user = signed_in(request)
        project = get_project(user, project_id, Action.DESIGN)
        entered = NewStudySerializer(data=request.data)
        entered.is_valid(raise_exception=True)
        asked = dict(entered.validated_data)
        if beam_id := asked.pop("beam_id", None):
            asked["beam"] = project.beams.filter(id=beam_id).first()
            if asked["beam"] is None:
                raise serializers.ValidationError({"beam_id": "Give a beam of this project."})
        try:
            study = start_study(user, project, Asked(**asked))
        except Unworkable as unworkable:
            raise serializers.ValidationError(unworkable.errors) from None
        data = StudySerializer(study, context={"request": request}).data
        return accepted(request, study.job, data)


class OneStudy(generics.RetrieveAPIView[Study]):
    """Its points, with the answers found so far."""

    serializer_class = StudySerializer

    def get_object(self) -> Study:
        return get_study(signed_in(self.request), self.kwargs["study_id"])


class StudyCsv(APIView):
    @extend_schema(responses={(200, "text/csv"): OpenApiTypes.STR})
    def get(self, request: Request, study_id: UUID) -> HttpResponse:
        """In the project's units. 409 until the study's job is done."""
        return downloads.as_csv(get_study(signed_in(request), study_id))


class StudyPdf(APIView):
    @extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    def get(self, request: Request, study_id: UUID) -> HttpResponse:
        """409 until the study's job is done."""
        return downloads.as_pdf(get_study(signed_in(request), study_id))


urlpatterns = [
    path("beams/<uuid:beam_id>/designs/", Designs.as_view(), name="designs"),
    path("designs/<uuid:design_id>/", OneDesign.as_view(), name="design"),
    path("projects/<uuid:project_id>/studies/", Studies.as_view(), name="studies"),
    path("studies/<uuid:study_id>/", OneStudy.as_view(), name="study"),
    path("studies/<uuid:study_id>/csv/", StudyCsv.as_view(), name="study-csv"),
    path("studies/<uuid:study_id>/pdf/", StudyPdf.as_view(), name="study-pdf"),
]
