"""Clicks in the strand editor."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from beams.engine import dump_document, parse_document
from beams.engine.document.placement import strand_grid
from beams.examples import load_example
from beams.workbench.strands import edit_strands, pairs_of
from projects.errors import Refused

pytestmark = pytest.mark.workbench


def clicked(document, *click, **options):
    """The document after a click, read back as it would be from the page."""
    rows = edit_strands(document, *click, **options)
    edited = document.replace(spans=(document.spans[0].replace(strands=rows),))
    return parse_document(dump_document(edited))


def strands(document):
    pairs = pairs_of(document.girder.section, document.spans[0].strands)
    return {(p.x, p.row.height, p.row.at_end, p.row.debond) for p in pairs}


def test_a_click_removes_that_pair_and_another_puts_it_back(document):
    fewer = clicked(document, "midspan", 5, 2, "straight", toggle=True)
    assert strands(document) - strands(fewer) == {(5, 2, 2, 0)}
    assert fewer.spans[0].strands[0].count == 10
    again = clicked(fewer, "end", 5, 2, "straight", toggle=True)
    assert dump_document(again) == dump_document(document)


def test_a_debonded_pair_gets_a_row_of_its_own(document):
    edited = clicked(document, "end", 7, 4, "debonded", 72)
    assert strands(edited) ^ strands(document) == {(7, 4, 4, 0), (7, 4, 4, 72)}
    assert [(r.count, r.debond) for r in edited.spans[0].strands if r.height == 4] == [
        (10, 0),
        (2, 72),
    ]


def test_a_harped_pair_takes_the_next_place_down_at_the_end_and_none_cross(document):
    edited = clicked(document, "midspan", 1, 22, "harped")
    harped = sorted((low, high) for _, low, high, _ in strands(edited) if high > low)
    assert harped == [(10 + 2 * n, 58 + 2 * n) for n in range(7)]


def test_a_harped_pair_picked_at_the_end_is_straightened_at_its_midspan_height(document):
    edited = clicked(document, "end", 1, 60, "straight")
    assert strands(edited) ^ strands(document) == {(1, 10, 60, 0), (1, 10, 10, 0)}


@pytest.mark.parametrize(
    ("click", "words"),
    [
        (("midspan", 9, 2, "harped"), "web|concrete"),
        (("midspan", 2, 3, "straight"), "not one of"),
        (("end", 1, 10, "straight"), "passes through"),
        (("end", 3, 2, "debonded", 1200), "full force"),
    ],
)
def test_a_click_that_cannot_be_built_is_refused(document, click, words):
    with pytest.raises(Refused, match=words):
        edit_strands(document, *click)


@settings(max_examples=25, derandomize=True, deadline=None)
@given(st.sampled_from(["pci-9-4", "pci-9-2", "wsdot-wf74g"]), st.data())
def test_clicks_leave_a_valid_girder_and_move_no_other_strand_at_midspan(name, data):
    document = load_example(name)
    grid = [(x, row.height) for row in strand_grid(document.girder.section) for x in row.offsets]
    for _ in range(6):
        x, y = data.draw(st.sampled_from(grid[:40]))
        tool = data.draw(st.sampled_from(["straight", "harped", "debonded", "remove"]))
        try:
            edited = clicked(document, "midspan", x, y, tool, 48, toggle=True)
        except Refused:
            continue
        before, after = ({(s[0], s[1], s[3]) for s in strands(d)} for d in (document, edited))
        assert {strand[:2] for strand in before ^ after} <= {(x, y)}
        document = edited
