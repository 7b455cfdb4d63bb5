"""In the browser: typing, errors, lost connections, pastes, units and two editors."""

import pytest
from playwright.sync_api import expect

from tests.server import EMAIL, PASSWORD
from tests.workbench.bench import SPAN, Bench

pytestmark = pytest.mark.workbench


def test_focus_caret_and_scroll_stay_put(bench, page):
    weight = bench.field("loads.barrier")
    weight.click()
    weight.evaluate("field => field.setSelectionRange(3, 3)")
    page.evaluate("checks.scrollTop = 120; figures.scrollTop = 200")
    where = "[document.activeElement.name, document.activeElement.selectionStart, inputs.scrollTop, checks.scrollTop, figures.scrollTop]"  # noqa: E501
    name, caret, *scrolled = page.evaluate(where)
    page.keyboard.type("1")
    bench.settled()
    expect(weight).to_have_value("0.3100")
    expect(bench.check("service.tension")).to_contain_text("▲")
    assert page.evaluate(where) == [name, caret + 1, *scrolled]


def test_a_late_reply_never_overwrites_a_newer_one(bench, page):
    held = []
    page.route("**/preview/", lambda route: route.continue_() if held else held.append(route))
    with page.expect_request("**/preview/"):
        bench.field(SPAN).fill("140")
    bench.type(SPAN, "110")
    with page.expect_request_finished():
        held[0].continue_()
    page.evaluate("new Promise(done => setTimeout(done, 150))")
    expect(page.locator("#figures")).to_contain_text("110'-0\"")
    assert "140'-0\"" not in page.locator("#figures").text_content()


def test_errors_sit_beside_their_fields_and_the_results_are_stale(bench, page, assert_accessible):
    typed = {
        "girder.concrete.fci": ("7", "cannot be above f′c"),
        "spans[0].strands[3].height": ("90", "outside the concrete"),
        "deck.thickness": ("8 ksi", "not a unit of length"),
        "loads.barrier": ("NaN", "not a number"),
    }
    for path, (text, _) in typed.items():
        bench.field(path).fill(text)
    top = bench.field("loads.barrier").bounding_box()["y"]
    bench.settled("stale")
    assert bench.field("loads.barrier").bounding_box()["y"] == pytest.approx(top, abs=1)
    page.keyboard.press("Control+s")
    expect(page.locator("#toast")).to_contain_text("Not saved")
    for path, (text, words) in typed.items():
        expect(bench.field(path)).to_have_value(text)
        problem = bench.field(path).get_attribute("aria-describedby").split()[-1]
        expect(page.locator(f"#inputs #{problem}")).to_contain_text(words)
    expect(page.get_by_text("These results are stale")).to_be_visible()
    assert_accessible(page)

    page.get_by_role("tab", name="Losses and camber").click()
    expect(page.locator("#figures")).to_contain_text("Camber by stage")
    bench.settled("stale")
    for _ in typed:
        page.keyboard.press("Control+z")
    bench.settled()
    expect(page.locator("#inputs .problem, #stale:visible, [aria-invalid]")).to_have_count(0)


def test_edits_outlast_a_lost_connection_and_an_ended_session(bench, page):
    expect(page.locator("#saved")).to_contain_text("Pass")
    page.context.set_offline(True)
    bench.type(SPAN, "115", "stale")
    expect(page.get_by_text("The server cannot be reached")).to_be_visible()
    page.context.set_offline(False)
    bench.settled()
    expect(page.locator("#figures")).to_contain_text("115'-0\"")

    page.context.clear_cookies(name="sessionid")
    bench.type(SPAN, "116", "stale")
    page.get_by_role("link", name="sign in again").click()
    page.locator("[name=login]").fill(EMAIL)
    page.locator("[name=password]").fill(PASSWORD)
    page.keyboard.press("Enter")
    expect(bench.settled().field(SPAN)).to_have_value("116")
    bench.save()
    expect(page.locator("#saved")).to_contain_text("Revision 2")
    page.errors[:] = [e for e in page.errors if "Failed to load resource" not in str(e)]


def test_a_paste_fills_a_table_and_is_one_step_to_undo(bench, page):
    bench.field("spans[0].stirrups[0].bar").focus()
    bench.paste('5\t2\t"4"""\t6\tTRUE\r\n#4\t2\t12\t\tno\r\n')
    bench.settled().save()
    expect(page.locator("#saved")).to_contain_text("Revision 2")
    zones = [tuple(zone.values())[:5] for zone in bench.stored()["spans"][0]["stirrups"]]
    assert zones == [("#5", 2, '4"', "6 ft", True), ("#4", 2, "12 in", None, False)]
    page.keyboard.press("Control+z")
    expect(page.locator('[data-table$="stirrups"] tbody tr')).to_have_count(1)

    bench.field("spans[0].stirrups[0].legs").focus()
    bench.paste("2\t6\n" * 21)
    expect(page.locator("#toast")).to_contain_text("at most 20 rows")


def test_an_si_project_shows_si_and_saves_only_what_was_changed(open_bench, page):
    bench = open_bench("si")
    before = bench.stored()
    expect(bench.field(SPAN)).to_have_value("36.576")
    bench.field("girder.concrete.fc").fill("50")
    bench.field("girder.concrete.fc").fill("44.816")
    bench.type("deck.thickness", "210").type("bridge.overhang", "3'-3\"").save()
    expect(page.locator("#saved")).to_contain_text("Revision 2")
    before["deck"]["thickness"], before["bridge"]["overhang"] = "210 mm", "3'-3\""
    assert bench.stored() == before
    expect(page.locator("#figures")).to_contain_text("MPa")

    # Unsaved bare numbers keep their meaning when the project changes its units.
    bench.type(SPAN, "30.48")
    address = page.url
    page.get_by_role("link", name="Bench").click()
    page.get_by_role("link", name="Settings").click()
    page.get_by_label("Units").select_option("us")
    page.get_by_role("button", name="Save").click()
    page.goto(address)
    expect(bench.settled().field(SPAN)).to_have_value("100")


def test_two_editors_lose_nothing(bench, page, new_page, server, assert_accessible):
    other = Bench(new_page(), server)
    other.page.context.add_cookies(server.cookies)
    other.page.goto(page.url)
    other.settled().type(SPAN, "118").save("Surveyed")
    expect(other.page.locator("#saved")).to_contain_text("Revision 2")

    bench.type("deck.thickness", "8.5")
    expect(page.locator("#newer")).to_contain_text("has saved revision 2")
    bench.save("Thicker deck")
    dialog = page.get_by_role("dialog")
    expect(dialog.get_by_role("row", name="Span 120 ft 118 ft")).to_be_visible()
    expect(dialog.get_by_role("row", name="Deck thickness 8 in 8.5 in")).to_be_visible()
    assert_accessible(page)
    dialog.get_by_role("button", name="Combine both").click()
    expect(bench.settled().field(SPAN)).to_have_value("118")
    bench.save()
    expect(page.locator("#saved")).to_contain_text("Revision 3")
    stored = bench.stored()
    assert (stored["spans"][0]["length"], stored["deck"]["thickness"]) == ("118 ft", "8.5 in")


def test_a_fresh_copy_of_the_section_replaces_the_beams_own(bench, page):
    page.get_by_text("This beam's copy of the section").click()
    bench.type("girder.section.web_width", "5")
    page.get_by_label("Shape", exact=True).select_option(label="Take a fresh copy of BT-72")
    expect(bench.field("girder.section.web_width")).to_have_value("6")
    expect(page.locator("#unsaved")).to_be_hidden()
