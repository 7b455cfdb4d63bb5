"""Draft PDFs: asking for one, and handing it over."""

from django.db import transaction
from django.http import FileResponse

from beams.models import Revision
from projects import jobs
from projects.errors import Refused
from projects.models import User
from projects.text import file_name
from reports.models import Report, ReviewSet


@transaction.atomic
def request_beam_pdf(user: User, revision: Revision, detail: str = "full") -> Report:
    beam = revision.beam
    title = f"Draft PDF of {beam.mark}, revision {revision.number}"
    name = file_name(beam.project.name, beam.mark, f"rev {revision.number} draft", extension="pdf")
    job = jobs.start(user, beam.project, "report", title)
    return Report.objects.create(job=job, revision=revision, detail=detail, file_name=name)


@transaction.atomic
def request_set_pdf(user: User, review_set: ReviewSet) -> Report:
    project = review_set.project
    job = jobs.start(user, project, "report", f"Draft PDF of {review_set}")
    require_unsealed(review_set)
    name = file_name(project.name, f"set {review_set.number} draft", extension="pdf")
    return Report.objects.create(
        job=job, review_set=review_set, detail=review_set.detail, file_name=name
    )


def require_unsealed(review_set: ReviewSet) -> None:
    if review_set.state == ReviewSet.State.SEALED:
        raise Refused("This set is sealed, so it is never made again. Download the sealed PDF.")


def download(report: Report) -> FileResponse:
    if not report.file:
        raise Refused(f"There is no PDF to download: its job is {report.job.state}.")
    return FileResponse(report.file.open(), as_attachment=True, filename=report.file_name)
