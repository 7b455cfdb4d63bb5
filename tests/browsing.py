"""Steps that a person takes in the browser."""

from playwright.sync_api import expect


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def follow(page, name):
    page.get_by_role("link", name=name).first.click()


def fill(page, **values):
    for label, value in values.items():
        page.get_by_label(label.replace("_", " ")).fill(value)


def heading(page, text):
    expect(page.get_by_role("heading", name=text).first).to_be_visible()


def save_span(page, length, note, revision):
    """On a beam's page: changes the span, and saves that as `revision`."""
    expect(page.locator("#workbench")).to_have_attribute("data-state", "current")
    page.locator('[name="spans[0].length"]').fill(length)
    press(page, "Save")
    page.get_by_role("dialog").get_by_label("Note").fill(note)
    press(page, "Save revision")
    expect(page.locator("#saved")).to_contain_text(f"Revision {revision}")
