"""The import page, the two downloads, and the API."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from beams.actions import create_beam
from beams.examples import load_example
from beams.formats.deck import read_deck
from tests.decks.punching import example_deck

TWO = example_deck(3) + example_deck(2)


@pytest.fixture
def send(client, designer, project):
    client.force_login(designer)
    return lambda **fields: client.post(reverse("deck-import", args=[project.id]), fields)


def test_reading_shows_the_values_beside_the_section_and_saves_nothing(send, project):
    text = example_deck(3).replace("EXAMPLE", "<b>BOLD")
    page = send(upload=SimpleUploadedFile("old.dat", text.encode("utf-16"))).content.decode()
    assert "83.583 ft" in page and "<svg" in page and "To confirm" in page
    assert "&lt;b&gt;BOLD" in page and "<b>BOLD" not in page
    assert not project.beams.exists()


def test_an_error_is_located_and_what_was_typed_is_kept(send):
    page = send(deck=example_deck(3).replace("8850", "88x0")).content.decode()
    assert "line 3, card 2, columns 37-41" in page and "88x0 7375" in page
    assert 'name="save"' not in page
    assert "is empty" in send(deck="").content.decode()
    assert "UTF-8" in send(upload=SimpleUploadedFile("a.dat", b"*B05 30\xb0")).content.decode()


def test_the_chosen_problems_are_saved_all_or_none(send, project):
    marks = {"deck": TWO, "save": "", "chosen": ["1", "2"], "mark-1": "B1"}
    page = send(**marks | {"mark-2": "B1"}).content.decode()
    assert "Nothing was imported" in page and not project.beams.exists()
    assert send(**marks | {"mark-2": "B2"}).status_code == 302
    assert project.beams.get(mark="B2").revision.parsed == load_example("gdot-2")


def test_the_api_reads_a_deck_and_gives_back_the_listing_and_the_deck(client, designer, project):
    client.force_login(designer)
    body = {"deck": example_deck(3) + "*B05BAD\n"}
    good, bad = client.post(reverse("api:decks"), body, "application/json").json()["problems"]
    assert bad["document"] is None and "problem 2 (BAD)" in bad["errors"][0]["place"]
    body = {"mark": "B1", "document": good["document"]}
    beam = client.post(reverse("api:beams", args=[project.id]), body, "application/json").json()
    listing, deck = (
        client.get(f"{beam['url']}{name}/").content.decode() for name in ("listing", "deck")
    )
    assert "ULT. MOMENT FURN." in listing
    assert read_deck(deck)[0].document == load_example("gdot-3")
    assert client.post(reverse("api:decks"), {"deck": " "}, "application/json").status_code == 400


def test_a_beam_that_does_not_fit_says_why(client, designer, project):
    client.force_login(designer)
    beam = create_beam(designer, project, "B1", load_example("pci-9-4"))
    for name in ("beam-deck", "beam-listing", "api:beam-deck", "api:beam-listing"):
        response = client.get(reverse(name, args=[beam.id]))
        assert response.status_code == 409 and b"gdot-brpsbm1" in response.content
