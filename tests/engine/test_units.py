import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from beams.engine.units import (
    feet_and_inches,
    format_number,
    format_ratio,
    kinds,
    read_measure,
    show,
    worded,
)

quick = settings(derandomize=True, max_examples=150, deadline=None)


@pytest.mark.parametrize(
    ("text", "kind", "value"),
    [
        ("83'-7 5/8\"", kinds.SPAN, 1003.625),
        ("83’-7⅝”", kinds.SPAN, 1003.625),
        ("83 ft 7.625 in", kinds.SPAN, 1003.625),
        ("120'", kinds.SPAN, 1440),
        ("1-1/2 in", kinds.LENGTH, 1.5),
        ("-3 in", kinds.LENGTH, -3),
        ("15.24 mm", kinds.LENGTH, 0.6),
        ("36.576\N{NO-BREAK SPACE}m", kinds.SPAN, 1440),
        ("6,500 psi", kinds.STRESS, 6.5),
        ("6.5KSI", kinds.STRESS, 6.5),
        ("6.894757 MPa", kinds.STRESS, 1),
        ("150 pcf", kinds.UNIT_WEIGHT, 0.15 / 1728),
        ("2402.77 kg/m3", kinds.UNIT_WEIGHT, 0.15 / 1728),
        ("14.5939 kN/m", kinds.LINE_LOAD, 1 / 12),
        ("0.153 in^2", kinds.AREA, 0.153),
        ("18 h", kinds.DAYS, 0.75),
        ("1/8 in/10ft", kinds.SWEEP, 1 / 960),
        ("0", kinds.SPAN, 0),
    ],
)
def test_quantities_are_read_as_engineers_write_them(text, kind, value):
    assert read_measure(text, kind) == pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("120", "has no unit"),
        ("120 ksi", "not a unit of length"),
        ("nan ft", "not a number"),
        ("inf", "not a number"),
        ("6,5 ft", "comma"),
        ("0,500 ft", "comma"),
        ("1.2.3 ft", "not a number"),
        ("10'-14\"", "under 12"),
        ("1/0 in", "over zero"),
        ("9" * 5000, "characters long"),
    ],
)
def test_what_is_unclear_is_refused_with_the_reason(text, message):
    with pytest.raises(ValueError, match=message):
        read_measure(text, kinds.SPAN)


@quick
@given(st.text("0123456789 ,./-'\"eftin½", max_size=14))
def test_any_text_is_a_finite_length_or_a_plain_refusal(text):
    try:
        assert abs(read_measure(text, kinds.LENGTH)) < float("inf")
    except ValueError as error:
        assert str(error).endswith(".")


@quick
@given(st.integers(0, 300 * 192))
def test_feet_and_inches_read_back_exactly(sixteenths):
    assert read_measure(feet_and_inches(sixteenths / 16), kinds.SPAN) == sixteenths / 16


def test_nothing_is_shown_as_minus_zero():
    assert [format_number(v, 1) for v in (-0.0, -0.04, -0.06)] == ["0.0", "0.0", "−0.1"]


def test_a_failing_ratio_never_reads_as_one():
    shown = [format_ratio(r) for r in (0.996, 1.0, 1.00001, 1.004, 1.02)]
    assert shown == ["1.00", "1.00", "1.001", "1.004", "1.02"]


def test_units_are_converted_once():
    assert show(12_000, kinds.MOMENT) == "1,000.0 kip-ft"
    assert show(12_000, kinds.MOMENT, "si") == "1,355.8 kN-m"


def test_sentences_gain_their_si_values():
    sentence = "Use #3 bars at 6 in or less for 9'-3\" in the 2 rows, at 1,000 kip."
    assert worded(sentence, "us") == sentence
    assert worded(sentence, "si") == (
        "Use #3 bars at 6 in (152.4 mm) or less for 9'-3\" (2.819 m) in the 2 rows, "
        "at 1,000 kip (4,448.2 kN)."
    )
