import re

import pytest

from beams import actions

pytestmark = pytest.mark.team


@pytest.fixture
def lengthened(beam, owner, with_span):
    actions.save_revision(owner, beam, with_span("150 ft"), based_on=1, note="Pier moved")
    return beam


def rows(response):
    return [" ".join(re.sub("<[^>]*>", " ", row).split()) for row in response.text.split("<tr>")]


def test_the_history_has_who_and_why(lengthened, viewer, client_for):
    page = client_for(viewer).get(f"/beams/{lengthened.id}/revisions/")
    assert any("Owner Pier moved" in row for row in rows(page))


def test_a_comparison_gives_the_inputs_and_their_effect(lengthened, viewer, client_for):
    address = f"/beams/{lengthened.id}/revisions/compare/"
    forward = rows(client_for(viewer).get(address, {"old": 1, "new": 2}))
    assert any("120 ft 150 ft" in row for row in forward)
    assert any("Service III" in row and "Now fails" in row for row in forward)
    backward = rows(client_for(viewer).get(address, {"old": 2, "new": 1}))
    assert any("Service III" in row and "Now passes" in row for row in backward)
    for number in ("3", "-1", "x", "9" * 30):
        assert client_for(viewer).get(address, {"old": number}).status_code == 404


def test_restoring_adds_a_revision_and_only_over_the_one_seen(lengthened, designer, client_for):
    address = f"/beams/{lengthened.id}/revisions/1/restore/"
    assert client_for(designer).post(address, {"based_on": 1}).status_code == 409
    client_for(designer).post(address, {"based_on": 2})
    third, second, first = lengthened.revisions.all()
    assert third.document == first.document != second.document
    assert third.note == "Restored revision 1"


def test_the_second_editor_is_shown_the_newer_revision(lengthened, designer, with_span):
    with pytest.raises(actions.Conflict) as conflict:
        actions.save_revision(designer, lengthened, with_span("110 ft"), based_on=1)
    assert (conflict.value.newer.number, conflict.value.newer.note) == (2, "Pier moved")
