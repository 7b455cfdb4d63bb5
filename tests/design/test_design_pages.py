"""The Design dialog and the Preliminary design tab, in a browser and with a real worker."""

import pytest
from playwright.sync_api import expect

from beams.engine import check, dump_document, parse_document

pytestmark = pytest.mark.workbench


@pytest.fixture
def project_id(server):
    return server.api("POST", "projects/", json={"name": "Design"}).json()["id"]


@pytest.fixture
def bench(page, server, project_id, document):
    """The page of a beam whose brief allows harped strands only."""
    others = dict.fromkeys(("straight", "debonded", "harped_and_debonded"), False)
    brief = {"strategies": others, "prices": {"strand": 9}}
    new = {"mark": "G1", "document": dump_document(document) | {"design": brief}}
    beam = server.api("POST", f"projects/{project_id}/beams/", json=new).json()
    page.goto(f"{server.url}/beams/{beam['id']}/")
    return page


def values(page):
    controls = "#inputs input[name], #inputs select[name]"
    return page.eval_on_selector_all(controls, "all => all.map(c => [c.name, c.value, c.checked])")


def test_the_unsaved_girder_is_designed_and_apply_is_one_edit(bench, assert_accessible):
    span, design = bench.locator('[name="spans[0].length"]'), bench.locator("#design")
    span.fill("long")
    design.click()
    expect(span).to_be_focused()
    span.fill("100")
    before = values(bench)
    design.click()
    row = bench.locator(".alternatives tr", has=bench.get_by_text("Strands", exact=True))
    expect(row).to_contain_text("harped")
    strands = int(row.locator("td").first.inner_text().split()[0])
    assert strands < 40  # the saved span, of 120 ft, needs more
    expect(bench.locator(".alternatives tr", has_text="Two strands fewer").last).to_contain_text(
        "✗"
    )
    assert_accessible(bench)

    bench.get_by_role("button", name="Apply").first.click()
    expect(bench.locator("#workbench")).to_have_attribute("data-state", "current")
    expect(bench.locator("#verdict")).to_contain_text("Pass")
    counts = [v for name, v, _ in values(bench) if ".strands[" in name and name.endswith("count")]
    assert sum(map(int, counts)) == strands
    bench.locator("#undo").click()
    assert values(bench) == before

    design.click()
    bench.get_by_role("button", name="Strategies, limits, locks and prices").click()
    expect(bench.locator('[name="design.aim"]')).to_be_focused()
    bench.get_by_role("button", name="Use the office's limits and prices").click()
    expect(bench.locator('[name="design.prices.strand"]')).to_have_value("1")


def test_a_whole_span_offers_its_other_girder_as_a_new_beam(bench, server, project_id):
    bench.locator("#design").click()
    bench.locator("[data-brief=girders]").select_option("both, two patterns")
    expect(bench.locator("[data-position=exterior]")).to_be_visible()
    bench.get_by_role("button", name="Apply").first.click()
    create = bench.get_by_role("button", name="Create the exterior girder")
    bench.locator("#other-girder [name=mark]").fill("G1")
    create.click()
    expect(bench.locator("#other-girder")).to_contain_text("already has a beam marked G1")
    bench.locator("#other-girder [name=mark]").fill("G2")
    create.click()
    expect(bench.locator("#other-made a")).to_have_text("G2")
    made = server.api("GET", f"projects/{project_id}/beams/").json()["results"][1]
    document = parse_document(server.api("GET", f"beams/{made['id']}/").json()["document"])
    assert (document.bridge.position, check(document).verdict) == ("exterior", "pass")


def test_a_chart_is_drawn_and_a_long_one_cancelled(page, server, project_id, assert_accessible):
    tab = f"{server.url}/projects/{project_id}/studies/?kind=strand-chart"
    page.goto(tab)
    assert_accessible(page)
    page.get_by_role("button", name="None").click()
    page.get_by_label("BT-72").check()
    page.get_by_label("Longest span").fill("70")
    page.get_by_label("Girder spacings").fill("8")
    page.get_by_role("button", name="Draw the chart").click()
    expect(page.get_by_role("img", name="BT-72")).to_be_visible()
    assert_accessible(page)
    with page.expect_download() as download:
        page.get_by_role("link", name="Download PDF").click()
    assert download.value.path().read_bytes().startswith(b"%PDF")

    page.goto(tab)
    page.get_by_label("In steps of").fill("2")
    page.get_by_role("button", name="Draw the chart").click()
    expect(page.locator("#study")).to_contain_text("of 612 points")
    page.get_by_role("button", name="Cancel").click()
    expect(page.get_by_text("This study was cancelled")).to_be_visible()

    page.goto(f"{server.url}/office/plant/")
    assert_accessible(page)
