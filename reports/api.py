"""The REST endpoints for draft PDFs."""

from uuid import UUID

from django.http import FileResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import generics, serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from beams.access import get_beam
from projects.access import signed_in
from projects.api.parsing import Strict
from projects.api.views import JobSerializer, accepted, link
from reports import drafts
from reports.access import get_report
from reports.models import Report, ReviewSet


class ReportSerializer(Strict):
    id = serializers.UUIDField(read_only=True)
    url = link("report", "report_id")
    pdf_url = link("report-pdf", "report_id")
    detail = serializers.ChoiceField(ReviewSet.Detail.values, default="full")
    job = JobSerializer(read_only=True)


class Reports(APIView):
    @extend_schema(request=ReportSerializer, responses={202: ReportSerializer})
    def post(self, request: Request, beam_id: UUID) -> Response:
        """Makes a draft calculation set of the beam's latest revision."""
        user = signed_in(request)
        beam = get_beam(user, beam_id)
        entered = ReportSerializer(data=request.data)
        entered.is_valid(raise_exception=True)
        report = drafts.request_beam_pdf(user, beam.revision, **entered.validated_data)
        data = ReportSerializer(report, context={"request": request}).data
        return accepted(request, report.job, data)


class OneReport(generics.RetrieveAPIView[Report]):
    serializer_class = ReportSerializer

    def get_object(self) -> Report:
        return get_report(signed_in(self.request), self.kwargs["report_id"])


class ReportPdf(APIView):
    @extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    def get(self, request: Request, report_id: UUID) -> FileResponse:
        """409 until the report's job is done."""
        return drafts.download(get_report(signed_in(request), report_id))


urlpatterns = [
    path("beams/<uuid:beam_id>/reports/", Reports.as_view(), name="reports"),
    path("reports/<uuid:report_id>/", OneReport.as_view(), name="report"),
    path("reports/<uuid:report_id>/pdf/", ReportPdf.as_view(), name="report-pdf"),
]
