from itertools import product

import pytest
from django.http import Http404

from projects import actions
from projects.access import Action, permissions, visible_projects
from projects.errors import Refused
from projects.models.base import PermanentRecordError

pytestmark = pytest.mark.team


def test_lists_show_exactly_the_projects_that_can_be_opened(project, owner, make_user, outsider):
    colleague = make_user("Colleague", is_admin=True)
    for office_role, role in product(["", "viewer", "designer"], ["", "viewer", "checker"]):
        actions.set_office_role(owner, project, office_role)
        if role:
            actions.share(owner, project, colleague, role)
        else:
            actions.unshare(owner, project, colleague)
        allowed = permissions(colleague, project)
        assert (
            bool(allowed) == (project in visible_projects(colleague)) == bool(office_role or role)
        )
        assert (Action.DESIGN in allowed) == (office_role == "designer")
        assert (Action.REVIEW in allowed) == (role == "checker")
        assert not permissions(outsider, project) and not visible_projects(outsider)


def test_unsharing_takes_effect_on_the_next_request(owner, viewer, beam, client_for):
    browser, address = client_for(viewer), f"/api/v1/beams/{beam.id}/"
    assert browser.get(address).status_code == 200
    client_for(owner).post(f"/projects/{beam.project_id}/sharing/{viewer.id}/", {"remove": ""})
    assert browser.get(address).status_code == 404


def test_a_project_is_never_shared_outside_its_office(project, owner, outsider):
    with pytest.raises(Http404):
        actions.share(owner, project, outsider, "viewer")


def test_a_project_keeps_an_owner(project, owner, designer):
    with pytest.raises(Refused, match="needs an owner"):
        actions.share(owner, project, owner, "viewer")
    actions.share(owner, project, designer, "owner")
    actions.unshare(owner, project, owner)
    assert not permissions(owner, project)


def test_the_log_says_who_did_what(project, owner, viewer, beam, client_for):
    actions.share(owner, project, viewer, "checker")
    page = client_for(viewer).get(f"/projects/{project.id}/activity/").text
    assert "<strong>Designer</strong> created G1" in page
    assert "<strong>Owner</strong> gave Viewer the role of checker" in page


def test_log_entries_and_revisions_cannot_be_changed(project, beam):
    for rows in (project.activity, beam.revisions):
        row = rows.first()
        for change in (row.save, row.delete, rows.all().delete, rows.update):
            with pytest.raises(PermanentRecordError):
                change()
