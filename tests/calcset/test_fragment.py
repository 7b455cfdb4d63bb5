"""The set as it is read in the browser."""

import re
import subprocess
import sys

import pytest

from beams.engine import check, dump_document, parse_document
from reports.calcset import SetBeam, render_fragment
from tests.calcset.sets import plain, result_of, set_of


@pytest.fixture(scope="module")
def html():
    return render_fragment(set_of("pci-9-4", "pci-9-2"))


def cells(html, attribute, key):
    (row,) = re.findall(rf'<tr[^>]* {attribute}="{re.escape(key)}">(.*?)</tr>', html)
    return [plain(cell) for cell in re.findall(r"<td.*?</td>", row)]


def edited(edit):
    data = dump_document(result_of("pci-9-4").document)
    edit(data)
    return render_fragment(set_of(beams=[SetBeam("G1", None, check(parse_document(data)))]))


def test_each_check_has_one_row_to_comment_on(html):
    for index, name in enumerate(("pci-9-4", "pci-9-2")):
        for each in result_of(name).checks:
            assert cells(html, "data-check", f"{index}:{each.id}")[0] == each.title


@pytest.mark.parametrize(
    ("path", "text", "origin"),
    [
        ("bridge.spacing", "9 ft", "given"),
        ("bridge.skew", "0 deg", "default"),
        ("deck.effective_width", "by the edition's rule", "derived"),
        ("criteria.release_tension_reinforced", "0.22", "override"),
        ("girder.section.name", "BT-72", "library"),
    ],
)
def test_an_input_says_where_its_value_came_from(html, path, text, origin):
    assert cells(html, "data-input", f"0:{path}")[1:] == [text, origin]


def test_strand_rows_are_a_table(html):
    assert cells(html, "data-input", "0:spans[0].strands[4]")[1:4] == ["2", "10 in", "60 in"]


def test_only_a_custom_section_lists_its_corners(html):
    assert "girder.section.outline" not in html
    custom = edited(lambda data: data["girder"]["section"].update(name="<i>Ours</i>"))
    corners = len(result_of("pci-9-4").document.girder.section.outline)
    assert custom.count('data-input="0:girder.section.outline[') == corners
    assert "<i>Ours" not in custom


def test_an_override_is_marked_where_it_is_used():
    html = edited(lambda data: data["girder"]["concrete"].update(modulus="5000 ksi"))
    assert re.search(r'<b>5,000\sksi</b> <b class="override">override</b>', html)


def test_only_a_symmetric_table_stops_at_midspan():
    load = {"force": "20 kip", "at": "90 ft"}
    lopsided = edited(lambda data: data["spans"][0].update(point_loads=[load]))
    for html, symmetric in ((render_fragment(set_of("pci-9-4")), True), (lopsided, False)):
        table = re.search(
            r"Dead-load moments</h4>.*?(<table[^>]*by-station.*?</table>)", html, re.S
        )[1]
        assert ("Symmetric about midspan" in table) is symmetric
        assert ("0.9L" in table) is not symmetric


def test_it_suits_a_content_security_policy_and_its_links_resolve(html):
    assert not re.search(r"<script|<style|<h1| style=| on[a-z]+=", html)
    ids = re.findall(r' id="([^"]*)"', html)
    assert len(ids) == len(set(ids))
    assert set(re.findall(r'href="#?([^"]*)"', html)) <= set(ids)


def test_a_logo_must_be_pixels():
    with pytest.raises(ValueError, match="PNG or JPEG"):
        render_fragment(set_of("pci-9-4", logo=b"<svg xmlns='http://www.w3.org/2000/svg'/>"))


def test_it_needs_neither_django_settings_nor_weasyprint(request):
    program = (
        "import sys; from tests.calcset.sets import set_of; from reports import calcset;"
        "calcset.render_fragment(set_of('pci-9-4')); from django.conf import settings;"
        "print(settings.configured, 'weasyprint' in sys.modules)"
    )
    run = [sys.executable, "-c", program]
    assert subprocess.check_output(run, cwd=request.config.rootpath).split() == [b"False"] * 2
