"""The office's sections, strand patterns, vehicles and profiles."""

import re

import pytest
from django.urls import reverse
from django.utils.html import strip_tags

from beams.libraries.shelves import SHELVES
from beams.models import Vehicle

pytestmark = pytest.mark.workbench


class Editor:
    """The page that edits an entry, without a browser."""

    def __init__(self, client, shelf, address):
        self.client, self.shelf, self.address = client, shelf, address
        start = client.get(address).context["start"]
        self.draft, self.based_on = start["saved"], start["basedOn"]

    def post(self, address=None, **more):
        message = {"draft": self.draft, "units": "us", "based_on": self.based_on} | more
        return self.client.post(address or self.address, message, "application/json").json()

    def preview(self):
        return self.post(reverse("library-preview", args=[self.shelf]))


@pytest.fixture
def copy_of(client_for, designer):
    def open_copy(shelf, name=None):
        query = {"copy": f"standard:{name}"} if name else {}
        return Editor(
            client_for(designer), shelf, reverse("library-new", args=[shelf], query=query)
        )

    return open_copy


@pytest.mark.parametrize("shelf", SHELVES)
def test_a_new_entry_is_saved_listed_and_offered_to_its_own_office_only(
    copy_of, shelf, client_for, designer, outsider, beam, send
):
    editor = copy_of(shelf)
    editor.draft["name"] = "<i>Ours</i>"
    assert "figures" in editor.preview()["html"]
    listing = editor.post()["go"]
    entry = SHELVES[shelf].entries(designer).get()
    for address in (listing, beam.get_absolute_url()):
        html = client_for(designer).get(address).text
        assert "&lt;i&gt;Ours" in html and "<i>Ours" not in html
    assert send("beam-edit", apply={"shelf": shelf, "key": str(entry.id)})["set"]

    theirs = client_for(outsider)
    assert "Ours" not in theirs.get(listing).text
    assert theirs.get(reverse("library-entry", args=[shelf, entry.id])).status_code == 404
    assert theirs.get(reverse("library-new", args=[shelf]), {"copy": entry.id}).status_code == 404


def test_a_profile_shows_what_differs_from_its_parent(copy_of):
    editor = copy_of("profiles", "lrfd-7")
    editor.draft["values"]["release_compression"] = "0.55"
    html = editor.preview()["html"]["figures"]
    rows = [
        strip_tags(row.replace("<td", "|<td"))
        for row in re.findall("<tr><th scope=.row.*?</tr>", html)
    ]
    assert "What differs from lrfd-7" in html
    assert rows == ["Release compression|0.6|0.55"]


def test_a_section_shows_the_properties_of_its_outline(copy_of):
    html = copy_of("sections", "BT-72").preview()["html"]["figures"]
    assert "767.0 in²" in html and "36.60 in" in html  # as the PCI manual tabulates them


def test_editing_or_deleting_an_entry_changes_no_beam(
    copy_of, client_for, designer, beam, draft, send
):
    copy_of("vehicles", "Design tandem").post()
    entry = Vehicle.objects.get()
    applied = send("beam-edit", apply={"shelf": "vehicles", "key": str(entry.id)})["set"]
    draft["loads"]["permit_vehicle"] = applied["loads.permit_vehicle"]
    send("beam-save")
    client_for(designer).post(reverse("library-delete", args=["vehicles", entry.id]))
    assert not Vehicle.objects.exists()
    axles = beam.revisions.get(number=2).document["loads"]["permit_vehicle"]["axles"]
    assert [axle["weight"] for axle in axles] == ["25 kip", "25 kip"]


@pytest.mark.parametrize(
    ("shelf", "table", "column", "text"),
    [
        ("patterns", "strands", "height", "190"),
        ("vehicles", "axles", "spacing", "3"),
        ("vehicles", "axles", "weight", "heavy"),
    ],
)
def test_a_wrong_entry_is_refused_beside_its_input(copy_of, designer, shelf, table, column, text):
    editor = copy_of(shelf)
    editor.draft[table][0][column] = text
    assert [problem["path"] for problem in editor.post()["problems"]] == [f"{table}[0].{column}"]
    assert not SHELVES[shelf].entries(designer).exists()


def test_a_name_is_used_once_and_never_a_built_in_one(copy_of):
    editor = copy_of("sections", "BT-72")
    assert "go" in editor.post()
    assert "already has" in editor.post()["problems"][0]["message"]
    editor.draft["name"] = "bt-72"
    assert "already has" in editor.post()["problems"][0]["message"]


def test_the_second_of_two_editors_does_not_save_over_the_first(
    copy_of, client_for, designer, owner
):
    copy_of("vehicles").post()
    address = reverse("library-entry", args=["vehicles", Vehicle.objects.get().id])
    first, second = (Editor(client_for(user), "vehicles", address) for user in (owner, designer))
    first.draft["lane_load"], second.draft["name"] = "0.2", "Mine"
    first.post()
    assert "Owner has changed" in second.post()["refused"]
    second.post(as_new=True)
    lane_loads = {entry.name: entry.data["lane_load"] for entry in Vehicle.objects.all()}
    assert lane_loads == {"New vehicle": "0.2 kip/ft", "Mine": "0 kip/ft"}
