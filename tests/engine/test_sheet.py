import numpy as np
import pytest

from beams.engine import check, parse_document
from beams.engine.sheet import Landmark, Sheet, SpanResult, Stations, equation
from beams.engine.sheet.functions import sqrt, when
from beams.engine.sheet.symbols import Force, Length, Moment, Stress
from beams.engine.units import kinds
from tests.engine.girders import checked, example


def judged(demand, capacity, where=None):
    sheet = Sheet(Stations.at(2.0, [Landmark(1.0, "0.5L", "0.5L")], [0.0, 2.0]))
    sheet.begin("topic", "", "")
    values = (
        sheet.put(n, n, n, kinds.FORCE, np.array(v, float))
        for n, v in (("d", demand), ("c", capacity))
    )
    with np.errstate(all="ignore"):
        return sheet.check("id", "", "", *values, None if where is None else np.array(where))


@pytest.mark.parametrize(
    ("demand", "capacity", "status"),
    [
        ([1, 2, 3], [3, 3, 3], "pass"),
        ([1, 2, 3.001], [3, 3, 3], "fail"),
        ([1, np.nan, 1], [3, 3, 3], "not checked"),
        ([1, 1, 1], [3, np.nan, 3], "not checked"),
        ([4, np.nan, 1], [3, 3, 3], "fail"),
        ([0, 1e-3, 0], [0, 0, 0], "fail"),
        ([1, 1, 1], [3, -3, 3], "fail"),
        ([0, -1, 0], [0, 0, 0], "pass"),
        (np.nan, 1, "not checked"),
    ],
)
def test_only_a_real_number_within_its_limit_passes(demand, capacity, status):
    assert judged(demand, capacity).status == status


def test_a_check_that_looked_at_no_station_is_not_a_pass():
    assert judged([1, 1, 1], [3, 3, 3], [False] * 3).status == "not checked"


def test_an_unchecked_item_keeps_the_girder_from_passing():
    result = check(parse_document(example({"span.confinement": None}, "pci-9-4")))
    assert result.verdict == "incomplete"


def test_a_limit_that_is_worked_right_up_to_governs_only_by_failing():
    assert check(parse_document(example(name="pci-9-4"))).governing.id == "service.tension"
    result = check(parse_document(example({"strand.jacking": "76 %"}, "pci-9-4")))
    assert result.governing.id == "strand.before_transfer"


def test_an_empirical_equation_keeps_its_units_and_converts_its_result():
    span = checked(
        {"girder.concrete.fc": "8 ksi", "girder.concrete.plain_unit_weight": "0.148 kcf"}
    )
    line = span.work(span.quantities["modulus.girder"], 0, "si")
    assert (
        line.formula
        == "120000 K<sub>1</sub> w<sub>c</sub><sup>2</sup> f′<sub>c</sub><sup>0.33</sup>"
    )
    assert line.numbers == "120000 × 1 × 0.148<sup>2</sup> × 8<sup>0.33</sup>"
    assert (line.result, line.converted) == ("5,221 ksi", "35,995 MPa")
    assert line.article == "LRFD 5.4.2.4-1"


@equation("M")
def sample(P: Force, a: Length, b: Length) -> Moment:
    """A sample."""
    return when(a < b, P * (b - (a - b)) / 2, -P * sqrt(a * b))


@pytest.mark.parametrize(
    ("a", "formula", "numbers", "condition"),
    [
        (-1.0, "P [b − (a − b)]/2", "3 × (4 − [(−1) − 4])/2", "a &lt; b"),
        (9.0, "−P √(a b)", "−3 × √(9 × 4)", "a ≥ b"),
    ],
)
def test_the_branch_that_ran_is_the_one_printed(a, formula, numbers, condition):
    sheet = Sheet(Stations.at(1.0, [], [0.0]))
    sheet.begin("topic", "", "")
    sheet.calc("m", sample, 3.0, a, 4.0)
    span = SpanResult(sheet)
    line = span.work(span.quantities["m"], 0)
    assert (line.formula, line.numbers, line.condition) == (formula, numbers, condition)


def test_an_equation_with_steps_of_its_own_cannot_be_printed():
    @equation("f")
    def hidden(f_c: Stress) -> Stress:
        """Two statements."""
        f_c = 2 * f_c
        return f_c

    with pytest.raises(TypeError, match="one return"):
        _ = hidden.expression
