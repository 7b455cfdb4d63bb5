"""What the worker does with calculation sets."""

import hashlib
from functools import partial

from django.core.files.base import ContentFile

from projects import jobs
from projects.access import Action
from projects.models import Job
from reports import calcset, drafts, sealing
from reports.content import SetContent, revision_pages

TIME_LIMIT = 30 * 60


def _lay_out(pages: calcset.CalculationSet, progress: jobs.Progress) -> bytes:
    def on_beam(index: int) -> None:
        progress(10 + 80 * index // len(pages.beams), f"Laying out {pages.beams[index].mark}")

    return calcset.render_pdf(pages, on_beam)


@jobs.handler("report", needs=Action.VIEW, time_limit=TIME_LIMIT)
def make_draft(job: Job, progress: jobs.Progress) -> jobs.Store:
    report = job.report
    progress(5, "Checking the girders")
    if report.review_set:
        drafts.require_unsealed(report.review_set)
        pages = SetContent(report.review_set).pages()
    else:
        assert report.revision is not None
        pages = revision_pages(report.revision, report.detail)
    pdf = _lay_out(pages, progress)
    return partial(report.file.save, f"{report.id}.pdf", ContentFile(pdf))


@jobs.handler("sealing", needs=Action.SEAL, time_limit=TIME_LIMIT)
def lay_out_for_signing(job: Job, progress: jobs.Progress) -> jobs.Store:
    pending = job.sealing
    progress(5, "Checking the girders")
    pages = sealing.sealed_pages(pending)
    pdf = _lay_out(pages, progress)
    progress(95, "Finishing")
    pending.html = calcset.render_fragment(pages)
    pending.unsigned_sha256 = hashlib.sha256(pdf).hexdigest()

    def store() -> None:
        pending.unsigned_pdf.save(f"{pending.id}.pdf", ContentFile(pdf), save=False)
        pending.save(update_fields=["html", "unsigned_pdf", "unsigned_sha256"])

    return store
