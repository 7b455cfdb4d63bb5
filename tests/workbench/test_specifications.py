"""The beam page and New beam under the Standard Specifications and AREMA."""

import pytest
from playwright.sync_api import expect

from beams.engine import check
from beams.engine.document.section import standard_section
from beams.workbench.starter import Brief, first_design


def test_the_form_follows_the_profile(bench):
    highway, ballast = "loads.highway.load_class", "loads.railroad.ballast_depth"
    profile = bench.page.locator("#pick-profiles")
    expect(bench.field(highway)).to_be_hidden()
    profile.select_option(label="standard-17")
    bench.settled().type(highway, "25")
    expect(bench.field(ballast)).to_be_hidden()
    expect(bench.check("service.tension")).to_contain_text("Group I")
    profile.select_option(label="arema")
    bench.settled().type(ballast, "18")
    expect(bench.field("loads.wearing_surface")).to_be_hidden()
    expect(bench.page.locator("#board")).to_contain_text("Cooper E 80")
    # What was given but is not used stays in sight until it is cleared.
    expect(bench.page.locator("#checks")).to_contain_text("Highway live load")
    bench.type(highway, "20").field(ballast).focus()
    expect(bench.field(highway)).to_be_hidden()


@pytest.mark.parametrize(
    ("profile", "shape", "span", "spacing"),
    [
        ("standard-17", "BT-72", "120 ft", "8 ft"),
        ("standard-17", "BII-48", "70 ft", "48.5 in"),
        ("arema", "BIV-48", "50 ft", "48.5 in"),
    ],
)
def test_a_first_design_passes_and_holds_nothing_that_is_ignored(profile, shape, span, spacing):
    result = check(first_design(Brief(span, spacing, 6, standard_section(shape), profile)))
    assert result.verdict == "pass"
    assert not any("ignored" in warning.message for warning in result.warnings)
