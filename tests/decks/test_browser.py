"""From a pasted deck to its listing, in a browser."""

from playwright.sync_api import expect

from tests.decks.punching import example_deck


def test_a_pasted_deck_becomes_a_beam_with_a_listing(page, server, assert_accessible):
    project = server.api("POST", "projects/", json={"name": "Old decks"}).json()
    page.goto(f"{server.url}/projects/{project['id']}/")
    page.get_by_role("link", name="Import a BRPSBM1 deck").click()
    page.get_by_label("Or paste the cards").fill(example_deck(3))
    page.get_by_role("button", name="Read the deck").click()
    expect(page.locator("#read svg")).to_have_count(3)
    assert_accessible(page)
    page.get_by_role("button", name="Import the beam").click()
    expect(page.locator("#verdict")).to_contain_text("Pass")
    page.get_by_text("More", exact=True).click()
    with page.expect_download() as download:
        page.get_by_role("link", name="Download the BRPSBM1 listing").click()
    assert "6629.840" in download.value.path().read_text()
