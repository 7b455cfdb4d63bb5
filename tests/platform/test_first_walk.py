"""A new user's first ten minutes, on the real server and worker."""

from playwright.sync_api import expect
from pypdf import PdfReader

from tests.browsing import fill, follow, press, save_span
from tests.server import EMAIL, PASSWORD


def test_from_an_empty_installation_to_a_calculation_set(fresh_server, new_page, assert_accessible):
    page = new_page()
    page.goto(fresh_server.url)
    assert_accessible(page)
    fill(page, Office_name="Bridge Office", Your_name="Designer", mail=EMAIL, Password=PASSWORD)
    press(page, "Create account")
    follow(page, "Sample project")
    follow(page, "pci-9-4")
    expect(page.locator("#saved")).to_contain_text("Pass")

    save_span(page, "135 ft", "Pier moved", revision=2)
    expect(page.locator("#saved")).to_contain_text("Fail")  # the worker's verdict
    service = page.locator("#checks [data-check]", has_text="Service III").first
    expect(service).to_have_attribute("data-status", "fail")
    expect(page.locator("#checks [data-status=pass]").first).to_be_visible()
    expect(page.locator("#board svg").first).to_be_visible()

    press(page, "Draft PDF")
    with page.expect_download(timeout=120_000) as download:
        page.get_by_role("link", name="Download PDF").click(timeout=120_000)
    assert download.value.suggested_filename == "Sample-project-pci-9-4-rev-2-draft.pdf"
    text = "".join(sheet.extract_text() for sheet in PdfReader(download.value.path()).pages[:5])
    assert all(words in text for words in ("DRAFT", "Bridge Office", "135", "Service III"))
