import pytest
from django.core.exceptions import PermissionDenied

from beams import actions
from projects.errors import Refused


def test_a_run_stores_the_verdict_of_its_own_revision(beam, designer, with_span, run_jobs):
    actions.save_revision(designer, beam, with_span("150 ft"), based_on=1)
    run_jobs()
    longer, published = (revision.runs.get() for revision in beam.revisions.all())
    assert published.verdict != "fail" and published.governing_ratio <= 1
    assert longer.verdict == longer.result["verdict"] == "fail" and longer.governing_ratio > 1
    beam.refresh_from_db()
    assert beam.run == longer


def test_a_new_revision_does_not_inherit_a_verdict(beam, designer, with_span, run_jobs):
    run_jobs()
    actions.save_revision(designer, beam, with_span("150 ft"), based_on=1)
    assert (beam.revision.number, beam.run.verdict) == (2, "")


@pytest.mark.parametrize("mark", ["G1", " G1\n", "", "x" * 41])
def test_a_mark_must_be_short_and_unused(beam, designer, document, mark):
    with pytest.raises(Refused) as refusal:
        actions.create_beam(designer, beam.project, mark, document)
    assert refusal.value.field == "mark"


def test_copies_get_marks_of_their_own(beam, designer):
    copies = [actions.copy_beam(designer, beam) for _ in range(2)]
    assert [copy.mark for copy in copies] == ["G1 (2)", "G1 (3)"]
    assert copies[0].revision.document == beam.revision.document


def test_an_archived_beam_takes_no_save_until_it_is_restored(beam, designer, document):
    actions.archive_beam(designer, beam)
    with pytest.raises(Refused, match="archived"):
        actions.save_revision(designer, beam, document, based_on=1)
    actions.restore_beam(designer, beam)
    assert actions.save_revision(designer, beam, document, based_on=1).number == 2


def test_a_checker_changes_nothing(beam, checker, document):
    for change in (
        lambda: actions.save_revision(checker, beam, document, based_on=1),
        lambda: actions.copy_beam(checker, beam),
        lambda: actions.rename_beam(checker, beam, "G2"),
        lambda: actions.archive_beam(checker, beam),
        lambda: actions.queue_run(checker, beam),
    ):
        with pytest.raises(PermissionDenied):
            change()
