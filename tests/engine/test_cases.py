"""The reference cases, as `strandline verify` runs them."""

import pytest

from beams import examples, verification
from beams.engine import check


@pytest.mark.parametrize("name", verification.names())
def test_every_reference_value_is_reached(name):
    case = verification.run(name)
    assert len(case.rows) >= 17
    assert [(row.id, row.computed, row.target) for row in case.rows if not row.accepted] == []
    assert case.departures or all(row.target == row.published for row in case.rows)


def test_a_value_past_its_tolerance_or_not_a_number_differs():
    for computed in (10.06, float("nan")):
        assert not verification.Row("case", "id", "ksi", 10, 10, 0.05, computed).agrees


@pytest.mark.parametrize(
    ("name", "failing"),
    [
        ("pci-9-4", set()),
        ("pci-9-2", {"debonding.at_section"}),
        ("lrfd-10-bt72", {"interface.strength", "interface.minimum"}),
        ("wsdot-wf74g", set()),
        ("iowa-bte145", set()),
    ],
)
def test_examples_fail_only_what_their_files_say(name, failing):
    result = check(examples.load_example(name))
    assert {c.id for c in result.checks if c.status in ("fail", "not checked")} == failing
    assert result.verdict == ("fail" if failing else "pass")
