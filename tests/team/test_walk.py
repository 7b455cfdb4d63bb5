"""Three people take a girder from an invitation to a verified seal, on the real server."""

import io
import re

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.browsing import fill, follow, heading, press, save_span
from tests.server import PASSWORD
from tests.team.credentials import PASSPHRASE, pdfsig, picture

pytestmark = pytest.mark.team


def file(name, content):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": content}


class Walk:
    """The office's administrator is also its engineer of record."""

    def __init__(self, engineer, new_page, look):
        self.engineer, self.new_page, self.look = engineer, new_page, look

    def invite(self, name):
        follow(self.engineer, "Office")
        self.engineer.get_by_label("E-mail address").fill(f"{name.lower()}@example.com")
        press(self.engineer, "Invite")
        page = self.new_page()
        page.goto(self.engineer.locator(".secret").inner_text())
        self.look(page)
        fill(page, Your_name=name, Password=PASSWORD)
        press(page, "Create account")
        heading(page, "No projects yet")
        return page

    def share(self):
        page = self.engineer
        self.look(page)
        follow(page, "Projects")
        follow(page, "New project")
        fill(page, Project_name="Creek Road bridge", Project_number="B-2417")
        self.look(page)
        press(page, "Create project")
        follow(page, "Sharing")
        for name in ("Designer", "Checker"):
            page.get_by_label("Person").select_option(label=f"{name} ({name.lower()}@example.com)")
            page.get_by_label("Role", exact=True).select_option(label=name)
            press(page, "Share")
        self.look(page)

    def design(self, page):
        page.reload()
        follow(page, "Creek Road bridge")
        follow(page, "New beam")
        page.get_by_label("start from an example").select_option("pci-9-4")
        press(page, "Use the example")
        save_span(page, "135 ft", "From the survey", revision=2)

    def submit(self, page):
        follow(page, "Creek Road bridge")
        follow(page, "Calculation sets")
        follow(page, "New calculation set")
        fill(page, assumptions="No future widening.")
        page.get_by_label("Summary").check()
        self.look(page)
        press(page, "Create set")
        page.get_by_label("Checker", exact=True).select_option(
            label="Checker (checker@example.com)"
        )
        page.get_by_label("Engineer who").select_option(index=1)
        press(page, "Submit for review")
        heading(page, "With Checker")

    def open_from_home(self, page, task):
        follow(page, "Projects")
        page.get_by_role("row", name=task).get_by_role("link").click()

    def comment_and_return(self, page):
        follow(page, "Projects")
        self.look(page)
        self.open_from_home(page, "To check")
        page.get_by_role("button", name=re.compile("Comment on .*Service III")).first.click()
        page.keyboard.type("This fails. Is the span right?")
        self.look(page)
        press(page, "Add comment")
        expect(page.locator(".thread h3")).to_contain_text("Service III")
        expect(page.get_by_role("button", name="Approve")).to_be_disabled()
        press(page, "Return to the designer")
        heading(page, "Returned to Designer")

    def revise(self, page):
        self.open_from_home(page, "To revise")
        page.get_by_text("Reply", exact=True).click()
        fill(page, Your_reply="The span is 120 ft. Corrected.")
        press(page, "Send reply")
        page.locator("[data-beam] a").first.click()
        save_span(page, "120 ft", "Span corrected", revision=3)
        self.open_from_home(page, "To revise")
        press(page, "Use the latest revisions")
        press(page, "Submit for review")
        follow(page, "revision 3")
        self.look(page)
        follow(page, "What changed")
        expect(page.get_by_role("row", name="Service III").first).to_contain_text("Now passes")
        self.look(page)

    def approve(self, page):
        self.open_from_home(page, "To check")
        press(page, "Close comment")
        press(page, "Approve")
        heading(page, "Approved by Checker")

    def set_up_seal(self, page):
        self.open_from_home(page, "To seal")
        follow(page, "Seal this set")
        follow(page, "Set up your seal")
        fill(page, State="Iowa", Licence_number="P-100", Expires_on="2099-12-31")
        page.get_by_label("Seal image").set_input_files(file("seal.png", picture()))
        press(page, "Add licence")
        follow(page, "Make a self-signed one")
        expect(page.get_by_text("PDF readers will not trust")).to_be_visible()
        fill(page, New_passphrase=PASSPHRASE, The_passphrase_again=PASSPHRASE)
        self.look(page)
        press(page, "Make certificate")
        self.look(page)

    def seal_and_download(self, page):
        self.open_from_home(page, "To seal")
        follow(page, "Seal this set")
        heading(page, "Step 1")
        self.look(page)
        press(page, "Continue")
        fill(page, Passphrase=PASSPHRASE)
        self.look(page)
        press(page, "Sign and seal")
        with page.expect_download() as download:
            follow(page, "Download sealed PDF")
        return download.value.path().read_bytes()

    def verify(self, url, pdf):
        visitor = self.new_page()
        visitor.goto(url)
        self.look(visitor)
        follow(visitor, "Verify a PDF")
        for content, answer in ((pdf + b"\n", "Altered"), (pdf, "Sealed and intact")):
            visitor.get_by_label("Sealed PDF").set_input_files(file("set.pdf", content))
            press(visitor, "Verify")
            heading(visitor, answer)
            self.look(visitor)


def test_from_invitation_to_verified_seal(page, new_page, server, assert_accessible, tmp_path):
    walk = Walk(page, new_page, assert_accessible)
    designer, checker = walk.invite("Designer"), walk.invite("Checker")
    walk.share()
    walk.design(designer)
    walk.submit(designer)
    walk.comment_and_return(checker)
    walk.revise(designer)
    walk.approve(checker)
    walk.set_up_seal(page)
    pdf = walk.seal_and_download(page)
    walk.verify(server.url, pdf)

    report = pdfsig(pdf, tmp_path)
    assert "Signature is Valid" in report and "Total document signed" in report
    reader = PdfReader(io.BytesIO(pdf))
    cover = reader.pages[0].extract_text()
    assert all(word in cover for word in ("Designer", "Checker", "Administrator", "P-100"))
    assert not any("DRAFT" in sheet.extract_text() for sheet in reader.pages)
    assert len(reader.attachments) == 1
    assert PASSPHRASE not in server.log.read_text()
    stored = [path for path in server.data.rglob("*") if path.is_file()]
    assert not any(PASSPHRASE.encode() in path.read_bytes() for path in stored)


def test_the_remaining_pages_are_accessible(page, assert_accessible):
    follow(page, "Sample project")
    for name in ("Calculation sets", "Activity", "Settings", "Office", "Settings", "Administrator"):
        follow(page, name)
        assert_accessible(page)
    for name in ("Password", "API tokens", "Authenticator", "Activate"):
        follow(page, name)
        assert_accessible(page)
