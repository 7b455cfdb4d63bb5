import threading
from functools import partial

import pytest

from beams import actions
from beams.models import Beam
from projects.people.actions import accept_invitation, invite
from reports import comments, review, sealing, signature
from reports.models import ReviewSet, SealedDocument, Sealing
from tests.server import PASSWORD
from tests.simultaneous import at_once
from tests.team.credentials import PASSPHRASE

pytestmark = [pytest.mark.team, pytest.mark.django_db(transaction=True)]


def one_wins(*attempts):
    succeeded, refused = at_once(*attempts)
    assert (len(succeeded), len(refused)) == (1, 1)
    return succeeded[0], refused[0]


def test_two_saves(beam, designer, owner, with_span):
    saved, conflict = one_wins(
        partial(
            actions.save_revision, designer, Beam.objects.get(), with_span("110 ft"), based_on=1
        ),
        partial(actions.save_revision, owner, Beam.objects.get(), with_span("115 ft"), based_on=1),
    )
    assert conflict.newer == saved and beam.revisions.count() == 2


def test_two_approvals(workflow, beam, checker):
    submitted = workflow.submitted(beam)
    one_wins(*(partial(review.approve, checker, ReviewSet.objects.get(), 2) for _ in range(2)))
    assert submitted.decisions.filter(step="approved").count() == 1


def test_an_approval_and_a_comment(workflow, beam, checker, owner):
    workflow.submitted(beam)
    one_wins(
        partial(review.approve, checker, ReviewSet.objects.get(), 2),
        partial(comments.add_comment, owner, ReviewSet.objects.get(), "Wait"),
    )


def test_two_sealings(workflow, beam, engineer, blank_sheets, monkeypatch, settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path
    workflow.prepare(workflow.approved(beam))
    both_signed, certify = threading.Barrier(2), signature.certify

    def certify_and_wait(*args):
        signed = certify(*args)
        both_signed.wait(30)
        return signed

    monkeypatch.setattr(signature, "certify", certify_and_wait)
    attempts = (
        partial(sealing.seal, engineer, Sealing.objects.get(), PASSPHRASE) for _ in range(2)
    )
    document, _ = one_wins(*attempts)
    assert SealedDocument.objects.get() == document
    assert [path.name for path in tmp_path.rglob("*.pdf")] == [f"{document.id}.pdf"]


def test_two_uses_of_an_invitation(owner):
    join = partial(accept_invitation, invite(owner, "new@example.com"), "Newcomer", PASSWORD)
    one_wins(join, join)
