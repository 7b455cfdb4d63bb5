import numpy as np
import pytest
from pytest import approx

from tests.engine.girders import checked

W = 767 * 0.150 / 1728  # kip/in


def test_prestress_and_self_weight_have_separate_multipliers():
    span = checked(
        {"criteria.prestress_multiplier": 2.0, "criteria.self_weight_multiplier": 1.5}, "pci-9-4"
    )
    assert span.value("camber.erection") == approx(2.0 * 3.818 - 1.5 * 1.48, abs=0.01)


def test_final_camber_is_given_only_without_a_composite_deck():
    assert "camber.final" not in checked().quantities
    final = 2.45 * 3.446 - 2.70 * (2.40 + 0.08) - 3.0 * 0.54
    assert checked(name="pci-9-2").value("camber.final") == approx(final, abs=0.05)


def test_camber_by_creep_coefficients_takes_the_loss_by_then():
    span = checked({"criteria.camber_method": "creep coefficients"})
    rise, sag = span.value("camber.prestress"), span.value("deflection.girder")
    loss = (6.655 + 16.391 + 1.284) / 202.5 * (1 + 0.7 * 1.1376)
    assert span.value("camber.erection") == approx(2.1376 * (rise - sag) - loss * rise, rel=2e-3)


@pytest.mark.parametrize(
    ("changes", "missing"),
    [
        ({"girder.concrete.fci": "6 ksi"}, "initial"),
        ({"span.strands": [{"count": 14, "height": f"{y} in"} for y in (2, 4)]}, "final"),
    ],
)
def test_iowa_asks_for_a_multiplier_that_its_manual_does_not_give(changes, missing):
    span = checked(changes, "iowa-bte145")
    assert span.checks["camber.prediction"].status == "not checked"
    assert f"no {missing} multiplier" in span.checks["camber.prediction"].reason
    assert "camber.erection" not in span.quantities
    given = checked(changes | {f"criteria.{missing}_multiplier": 1.2}, "iowa-bte145")
    other = {"initial": 1.60, "final": 0.95}[missing]
    assert given.value("camber.erection") == approx(1.2 * other * given.value("camber.release"))


def test_the_haunch_allows_for_camber_cross_slope_and_vertical_curve():
    curve = {
        "bridge.grade_change": "2 %",
        "bridge.curve_length": "400 ft",
        "bridge.cross_slope": "4 %",
    }
    span = checked(curve | {"deck.haunch_at_bearings": "3 in"}, "pci-9-4")
    camber = 4.134 - 1.61 - span.value("camber.after_deck", "support")
    sag = 0.02 / 400 * 60**2 / 2 * 12
    assert span.value("haunch.required") == approx(0.5 + 0.04 * 21 + camber + sag, abs=0.01)
    assert span.checks["camber.haunch"].status == "fail"


def test_unequal_overhangs():
    span = checked({"handling.lifting": {"from_end": "4 ft", "from_right_end": "12 ft"}})
    left, right = 48, 1452 - 144
    assert span.value("lifting.moment", "right lift") == approx(-W * 144**2 / 2)
    reaction = W * 1452 * (right - 726) / (right - left)
    assert span.value("lifting.moment") == approx(reaction * (726 - left) - W * 726**2 / 2)
    # z0 is the mean sideways deflection, which is the integral of M²/EI over the weight per length.
    x = np.linspace(0, 1452, 14_521)
    M = (
        reaction * np.maximum(x - left, 0)
        + (W * 1452 - reaction) * np.maximum(x - right, 0)
        - W * x**2 / 2
    )
    rigidity = span.value("modulus.release") * span.value("handling.lateral_inertia")
    assert span.value("lifting.z0") == approx(
        np.trapezoid(M**2, x) / (rigidity * W * 1452), rel=1e-4
    )


def test_wind_is_tried_from_either_side():
    def governing(changes):
        span = checked({"handling.lifting": {"wind_speed": "25 mph"} | changes})
        assert (
            span.checks["lifting.cracking"].ratio
            > checked({"handling.lifting": changes}).checks["lifting.cracking"].ratio
        )
        return span.checks["lifting.cracking"].topic

    # Wind against the sweep rolls a stiff girder further; wind with it bends a slender one.
    assert governing({"from_end": "10 ft"}) == "lifting.hanging_wind_against"
    slender = checked(
        {"span.length": "170 ft", "handling.lifting": {"wind_speed": "25 mph", "from_end": "2 ft"}}
    )
    assert slender.checks["lifting.failure"].topic == "lifting.hanging_wind_with"


def test_a_girder_too_slender_to_hang_fails():
    checks = checked({"span.length": "190 ft", "handling.lifting.from_end": "1 ft"}).checks
    assert checks["lifting.failure"].status == checks["lifting.cracking"].status == "fail"


def test_a_soft_rig_fails_in_rollover():
    checks = checked({"handling.hauling.roll_stiffness": "9,000 kip-in/rad"}).checks
    assert checks["hauling.rollover"].status == "fail"


def test_impact_acts_up_and_down_on_the_crown():
    span = checked({"handling.hauling.impact": "40 %"})
    up = span.value("hauling.crown_up.bottom") - span.value("stress.hauling.prestress.bottom")
    assert up == approx(
        -0.6 * span.value("hauling.moment") / span.value("section.transformed.girder.s_bottom")
    )


def test_brackets_add_weight_and_eccentricity():
    base = checked()
    span = checked(
        {"handling.hauling.bracket_load": "0.06 kip/ft", "handling.hauling.bracket_offset": "20 in"}
    )
    assert span.value("hauling.weight") == approx(W * 1452 + 0.06 * 121)
    moved = span.value("hauling.initial_eccentricity") - base.value("hauling.initial_eccentricity")
    assert moved == approx(20 * 0.005 / (W + 0.005))


@pytest.mark.parametrize(
    ("profile", "status"), [("lrfd-9", "not checked"), ("lrfd-8", "not applicable")]
)
def test_leaving_stability_out_is_not_a_pass_where_it_is_required(profile, status):
    assert (
        checked({"profile": profile, "criteria.check_handling": False})
        .checks["handling.stability"]
        .status
        == status
    )


def test_top_bars_do_nothing_for_tension_at_a_bottom_flange_tip():
    rows = [{"count": 6, "height": "2 in"}] + [
        {"count": 2, "height": f"{y} in", "end_height": f"{y + 46} in"} for y in (4, 6)
    ]
    light = {
        "girder.section": "Type IV",
        "span.length": "95 ft",
        "span.harp_point": None,
        "span.strands": rows,
    }
    light |= {"handling.hauling.from_end": "2 ft"}
    with_bars = checked(light | {"span.bars": [{"count": 2, "bar": "#4", "height": "52 in"}]})
    assert with_bars.checks["hauling.tension"].ratio == approx(
        checked(light).checks["hauling.tension"].ratio
    )
    assert with_bars.checks["hauling.tension"].status == "fail"


def test_a_structural_haunch_must_be_there():
    assert (
        checked({"deck.haunch": "6 in", "deck.haunch_at_bearings": "3.5 in"})
        .checks["camber.structural_haunch"]
        .status
        == "fail"
    )
