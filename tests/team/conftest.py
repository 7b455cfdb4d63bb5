import io

import pytest
from pypdf import PdfWriter

from reports import calcset, keys, review, sealing
from reports.content import SetContent
from tests.team.credentials import PASSPHRASE, add_licence, pkcs12_file


@pytest.fixture(autouse=True)
def quick_key_derivation(monkeypatch):
    monkeypatch.setattr(keys, "SCRYPT_COST", 8)


@pytest.fixture
def blank_sheets(monkeypatch):
    """One blank page in place of the laid-out set, for tests that do not read it."""
    writer, pdf = PdfWriter(), io.BytesIO()
    writer.add_blank_page(612, 792)
    writer.write(pdf)
    monkeypatch.setattr(calcset, "render_pdf", lambda pages, on_beam: pdf.getvalue())


@pytest.fixture
def engineer(make_user, project):
    user = make_user("Engineer", project, "checker")
    add_licence(user)
    keys.import_pkcs12(user, pkcs12_file(), "file password", PASSPHRASE)
    return user


class Workflow:
    """Takes a set as far as a test needs."""

    def __init__(self, designer, checker, engineer, run_jobs):
        self.designer, self.checker, self.engineer = designer, checker, engineer
        self.run_jobs = run_jobs

    def draft(self, *beams, title="Girders", assumptions=""):
        revisions = [beam.revision for beam in beams]
        project = beams[0].project
        return review.create_set(self.designer, project, title, revisions, assumptions, "summary")

    def submitted(self, *beams, **words):
        made = self.draft(*beams, **words)
        review.submit(self.designer, made, made.version, self.checker, self.engineer)
        return made

    def approved(self, *beams, **words):
        made = self.submitted(*beams, **words)
        review.approve(self.checker, made, made.version)
        return made

    def prepare(self, approved, reason="Accepted by the owner of the bridge."):
        reasons = {item.key: reason for item in SetContent(approved).shortfalls}
        licence = self.engineer.licences.first()
        pending = sealing.prepare(self.engineer, approved, approved.version, licence, reasons)
        self.run_jobs()
        pending.refresh_from_db()
        assert pending.job.state == "done", pending.job.message
        return pending

    def sealed(self, *beams):
        return sealing.seal(self.engineer, self.prepare(self.approved(*beams)), PASSPHRASE)


@pytest.fixture
def workflow(designer, checker, engineer, run_jobs):
    return Workflow(designer, checker, engineer, run_jobs)
