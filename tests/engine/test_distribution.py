"""Distribution factors. Expected values are worked here from the specification's tables."""

from math import radians, sqrt, tan

import pytest
from pytest import approx

from beams.engine.codes.girder.lever_rule import design_lanes
from tests.engine.girders import checked

# The BT-72 bridge: S = 9 ft, L = 120 ft, de = 1.5 ft, and Kg / (12 L ts³) with n = (6.5/4)^0.33.
X = (6.5 / 4) ** 0.33 * (545_857 + 767 * 39.646**2) / (12 * 120 * 7.5**3)
MOMENT = 0.075 + (9 / 9.5) ** 0.6 * (9 / 120) ** 0.2 * X**0.1
SHEAR = 0.2 + 9 / 12 - (9 / 35) ** 2
EXTERIOR = {"bridge.position": "exterior"}
BOX = {
    "girder.section": "BIII-48",
    "girder.properties": "published",
    "span.length": "95 ft",
    "span.harp_point": None,
    "span.strands": [{"count": 22, "height": "2 in"}],
    "bridge.girders": 7,
}
ADJACENT = BOX | {
    "bridge.spacing": "4 ft",
    "bridge.overhang": "2 ft",
    "bridge.barrier_width": "1 ft",
}
STIFFNESS = 168_367 / 285_854


def factors(changes, at="support"):
    span = checked(changes)
    return tuple(span.value(f"distribution.{id}", at) for id in ("moment", "shear", "fatigue"))


def warnings(changes):
    return " ".join(w.message for w in checked(changes).warnings if w.topic == "distribution")


@pytest.mark.parametrize(("feet", "lanes"), [(19.9, 1), (20, 2), (24, 2), (35.9, 2), (36, 3)])
def test_lanes_follow_the_width_between_curbs(feet, lanes):
    assert design_lanes(12 * feet) == lanes


def test_fatigue_drops_multiple_presence_also_when_the_lever_rule_governs():
    lever = (8.5 / 9 + 2.5 / 9) / 2  # wheels 0.5 ft and 6.5 ft inboard
    assert factors(EXTERIOR) == approx((1.2 * lever, 1.2 * lever, lever))
    span = checked(EXTERIOR)
    assert span.value("distribution.exterior.moment.multi_lane") == approx(
        (0.77 + 1.5 / 9.1) * MOMENT, rel=1e-4
    )
    assert span.value("distribution.exterior.shear.multi_lane") == approx(0.75 * SHEAR)


def test_the_rigid_section_is_a_floor_on_the_exterior_girder():
    changes = EXTERIOR | {"criteria.rigid_section": True}
    two_lanes = 2 / 6 + 22.5 * (19 + 7) / (2 * (4.5**2 + 13.5**2 + 22.5**2))
    assert factors(changes)[:2] == approx((two_lanes, two_lanes))


def test_the_exterior_girder_can_be_held_to_the_interior_factors():
    assert factors(EXTERIOR | {"criteria.interior_floor": True})[1] == approx(SHEAR)


def test_a_wide_spacing_takes_the_lever_rule_and_says_so():
    wide = {"bridge.spacing": "17 ft"}
    two_trucks = (1 + 11 / 17 + 13 / 17 + 7 / 17) / 2
    assert factors(wide)[:2] == approx((two_trucks, two_trucks))
    assert "the spacing is 17 ft" in warnings(wide) and "The lever rule is used" in warnings(wide)
    assert warnings({}) == ""


def test_another_range_takes_the_greater_of_equation_and_lever_rule_and_says_so():
    thin = {"deck.thickness": "4.5 in"}
    assert factors(thin)[1] == approx((1 + 3 / 9 + 5 / 9) / 2)
    assert "the slab is 4 in, outside 4.5 to 12 in. The greater of" in warnings(thin)


def test_three_girders_take_shear_from_the_lever_rule():
    assert factors({"bridge.girders": 3, "bridge.overhang": "4 ft"})[:2] == approx(
        (MOMENT, 17 / 18), rel=1e-4
    )


def test_one_lane_takes_only_the_one_lane_factors():
    narrow = {"bridge.girders": 4, "bridge.spacing": "5 ft"}
    assert factors(narrow)[1] == approx(0.36 + 5 / 25)


def test_skew_on_an_i_girder_lowers_moment_and_raises_end_shear():
    skewed = {"bridge.skew": "45 deg"}
    moment, shear, _ = factors(skewed)
    assert moment == approx(MOMENT * (1 - 0.25 * X**0.25 * sqrt(9 / 120)), rel=1e-4)
    assert shear == approx(SHEAR * (1 + 0.2 * X**-0.3), rel=1e-4)
    assert factors(skewed, "0.5L")[1] == approx(SHEAR)
    assert factors({"bridge.skew": "29 deg"})[0] == approx(MOMENT, rel=1e-4)
    assert factors({"bridge.skew": "38 deg", "bridge.far_skew": "52 deg"})[:2] == approx(
        (MOMENT, shear), rel=1e-4
    )


def test_spread_boxes_have_their_own_equations_and_skew():
    spread, angle = BOX | {"bridge.skew": "30 deg"}, tan(radians(30))
    moment = (9 / 6.3) ** 0.6 * (9 * 39 / (12 * 95**2)) ** 0.125 * (1.05 - 0.25 * angle)
    shear = (9 / 7.4) ** 0.8 * (39 / (12 * 95)) ** 0.1 * (1 + sqrt(95 * 39 / 12) * angle / 54)
    assert factors(spread)[:2] == approx((moment, shear))


def test_de_of_a_box_runs_from_its_outer_web():
    span = checked(BOX | EXTERIOR | {"bridge.overhang": "5 ft"})
    d_e = 5 - 1.5 - 21.5 / 12
    inner = span.value("distribution.moment.multi_lane")
    assert span.value("distribution.exterior.moment.multi_lane") == approx(
        (0.97 + d_e / 28.5) * inner
    )


def test_adjacent_boxes_have_their_own_exterior_factors_and_skew():
    d_e, k = 1 - 21.5 / 12, 2.5 * 7**-0.2
    moment = k * (48 / 305) ** 0.6 * (48 / 1140) ** 0.2 * STIFFNESS**0.06 * (1.04 + d_e / 25)
    shear = (48 / 156) ** 0.4 * (48 / 1140) ** 0.1 * STIFFNESS**0.05 * (1 + sqrt((d_e + 2) / 40))
    assert factors(ADJACENT | EXTERIOR)[:2] == approx((moment, shear), rel=1e-5)
    skewed = factors(ADJACENT | EXTERIOR | {"bridge.skew": "45 deg"})
    assert skewed[:2] == approx((0.8 * moment, shear * (1 + 1140 / (90 * 39))), rel=1e-5)


def test_hinged_joints_take_s_over_d():
    C = sqrt(1.2 * STIFFNESS) * 28 / 95
    hinged = ADJACENT | {"deck.kind": "none", "bridge.joints": "hinged"}
    assert factors(hinged)[0] == approx(4 / (11.5 - 2 + 1.4 * 2 * (1 - 0.2 * C) ** 2), rel=1e-5)


def test_hinged_decked_tees_take_shear_from_the_lever_rule():
    tees = BOX | {
        "girder.section": "DBT53-96",
        "bridge.spacing": "8 ft",
        "bridge.overhang": None,
        "deck.kind": "none",
    }
    tees |= {"span.strands": [{"count": 10, "height": "2 in"}], "bridge.joints": "hinged"}
    assert factors(tees)[1] == approx((1 + 2 / 8 + 4 / 8) / 2)


def test_an_override_is_used_and_marked():
    span = checked({"loads.moment_factor": 0.9})
    assert span.value("moment.lane") == approx(0.9 * 0.64 * 120**2 / 8 * 12)
    assert span.quantities["distribution.moment"].override


def test_moment_is_not_reduced_for_skew_beyond_the_equations_range():
    thin = {"deck.thickness": "2 in"}
    assert factors(thin | {"bridge.skew": "60 deg"})[0] == factors(thin)[0]
    assert "not reduced for skew" in warnings(thin | {"bridge.skew": "60 deg"})


def test_vehicles_can_mount_a_sidewalk():
    assert factors(
        EXTERIOR | {"bridge.sidewalks": "near", "bridge.sidewalk_width": "8 ft"}
    ) == factors(EXTERIOR)


def test_an_exterior_girder_that_no_wheel_reaches_takes_the_interior_factors():
    shielded = EXTERIOR | {"bridge.barrier_width": "11 ft"}
    assert factors(shielded)[:2] == approx((MOMENT, SHEAR), rel=1e-4)


def test_the_interior_floor_is_what_the_interior_girder_really_takes():
    three = EXTERIOR | {
        "bridge.girders": 3,
        "bridge.overhang": "3 ft",
        "criteria.interior_floor": True,
    }
    assert factors(three)[1] == approx(17 / 18)
