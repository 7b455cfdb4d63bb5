"""Design mode, against a search written here from the manual's four limits."""

import pytest

from beams.engine import check, design
from beams.engine.codes.brpsbm1.pattern import Pattern
from beams.examples import load_example
from tests.decks.punching import problem, rows, varied

A, Y_B, S_B, S_T, S_BC, S_TC = 789, 24.7338, 10541.9, 8909.3, 16288.8, 39721.4
# The first example, whose moments at the twentieth points are printed in the manual.
EXAMPLE = {
    "L": 83.583, "DFM": 1.418, "DFV": 1.418, "WNC": 0.739, "WC": 0.271, "SFB": -0.464, "WF": 88.5,
    "TF": 7.375, "DF": 0.75, "EBM": 4.3, "ESLAB": 3.5, "NST": 2, "FBL": 24.5, "FTL": 24.5,
    "NPL": 2, "XP1": 27.867, "P1": 2.35, "XP2": 55.722, "P2": 2.35, **rows("ROW", 12, 12, 12, 10),
}  # fmt: skip
BEAM = (136.366, 258.377, 366.034, 459.337, 538.286, 602.880, 653.120, 689.006, 710.537)
ALL_TOP = (0.443, 0.839, 1.189, 1.494, 1.752, 1.964, 2.127, 2.237, 2.302)
ALL_SOFFIT = (-0.502, -0.951, -1.345, -1.686, -1.972, -2.205, -2.383, -2.507, -2.577)


def designed(**changes):
    found = problem("D", **EXAMPLE | changes)
    assert not found.errors
    return found, Pattern.of(found.document)


def meets_the_limits(rise, hold_down, top_limit):
    """34 strands, of which two in each of three rows are draped."""
    P_i, P_e = 34 * 0.153 * 189 * 0.9, 34 * 0.153 * 189 * 0.755
    for point, (M_g, top, soffit) in enumerate(zip(BEAM, ALL_TOP, ALL_SOFFIT, strict=True), 1):
        e = 17.234 - 6 / 34 * rise * max(1 - point / hold_down, 0)
        if not (
            P_i / A + (12 * M_g - P_i * e) / S_T >= top_limit
            and P_i / A - (12 * M_g - P_i * e) / S_B <= 2.4
            and P_e / A - P_e * e / S_T + top <= 2.0
            and P_e / A + P_e * e / S_B + soffit >= -0.445
        ):
            return False
    return True


def test_the_hold_down_moves_out_when_a_high_drape_spoils_the_soffit_near_midspan():
    found, pattern = designed(SIT=0, SFB=-0.445, DRAPE=1, **rows("DR", 2, 2, 2))
    tries = [(hold, rise) for hold in range(10, 0, -1) for rise in range(2, 43, 2)]
    hold, rise = next((h, r) for h, r in tries if meets_the_limits(r, h, 0))
    assert hold < 10 and not found.no_solution
    assert (pattern.hold_down, pattern.levels[2].raised) == (hold / 20, (2, 7 + rise))
    span, share = check(found.document).spans[0], hold / 20
    lift = 884.86 * 1003**2 * (17.234 / 8 - 6 / 34 * rise * share**2 / 6) / (4300 * 260740.6)
    assert span.value("deflection.prestress") == pytest.approx(-lift, abs=0.001)


def test_straight_strands_serve_when_the_ends_allow_them():
    found, pattern = designed(SIT=-0.5, FCI=4.5, DRAPE=1, DR1=2)
    assert [level.strands for level in pattern.levels] == [12, 12, 8]
    assert not found.no_solution and not pattern.is_draped


def test_the_row_with_the_longest_allowance_is_debonded_first():
    # Two pairs from the third row, then one from the first, then the second choice.
    _, pattern = designed(DEBOND=1, N1=2, NL1=0.05, N3=4, NL3=0.3, M2=6, ML2=0.3)
    assert pattern.levels[2].debonded == ((4, 0.1),)
    assert pattern.levels[0].debonded == ((2, 0.05),)
    assert pattern.levels[1].first.strands > 0


def test_strands_are_added_until_the_strength_is_above_cracking():
    light = {"L": 25, "T_OFF": 1, "L_OFF": 1, "M_OFF": 1, "NPL": 0, "NST": 0, "SIT": -0.4}
    _, pattern = designed(**light)

    def enough(count):
        P, e, area = count * 0.153 * 189 * 0.755, Y_B - 3, count * 0.153
        M_n = (0.821875 + 0.739) * 25**2 / 8 * 12
        M_cr = (0.5303 + P / A + P * e / S_B) * S_BC - M_n * (S_BC / S_B - 1)
        p = area / (72.035 * 59.125)
        f_su = 270 * (1 - 0.5 * p * 270 / 5)
        return area * f_su * 59.125 * (1 - 0.6 * p * f_su / 5) >= 1.2 * M_cr

    assert pattern.levels[0].strands == next(n for n in range(2, 13, 2) if enough(n)) > 2


def test_computed_losses_are_those_of_the_count_that_is_taken():
    found, pattern = designed(IB=0, FBL=0, IT=0, FTL=0, LL=1, DRAPE=1, **rows("DR", 2, 2, 2))
    assert varied(found.document, stations="twentieth points").verdict == "pass"
    counts = [level.strands for level in pattern.levels]
    counts[-1] -= 2
    fewer = problem(
        "A", **EXAMPLE | rows("ROW", *counts, 0) | {"IB": 0, "FBL": 0, "IT": 0, "FTL": 0, "LL": 1}
    )
    assert check(fewer.document).spans[0].value("stress.service.bottom") < -0.464


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"L": 130}, "meets the limits at midspan"),
        ({}, "34 strands, but straight strands cannot"),
        ({"DEBOND": 1, "N1": 2, "NL1": 0.05}, "the debonding allowed cannot"),
        ({"DRAPE": 1, "DR1": 2, "SIT": 0}, "the draping allowed cannot"),
    ],
)
def test_no_solution_comes_with_its_reason_and_a_beam_that_fails(changes, reason):
    found, _ = designed(**changes)
    assert found.no_solution.startswith("NO SOLUTION POSSIBLE") and reason in found.no_solution
    assert varied(found.document, stations="twentieth points").verdict == "fail"


def test_our_own_designer_runs_on_the_same_beam_and_passes_at_every_station():
    document = load_example("gdot-1")
    strategies = document.design.strategies.replace(
        straight=False, debonded=False, harped_and_debonded=False
    )
    found = design(document.replace(design=document.design.replace(strategies=strategies)))
    (girder,) = found.alternatives[0].girders
    assert girder.document.family == "brpsbm1" and girder.result.verdict == "pass"
    assert girder.quantities.strands <= 34
    assert not any("ignored" in warning.message for warning in girder.result.warnings)
