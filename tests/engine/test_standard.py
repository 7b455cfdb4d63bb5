"""The Standard Specifications where no reference case reaches, against figures worked out here.

Stresses are worked in psi and lengths in feet, as the specification states them.
"""

from math import sqrt

import pytest
from pytest import approx

from beams.engine import InvalidDocument, check, parse_document
from beams.engine.document.echo import echo
from tests.engine.girders import changed, checked

# An AASHTO Type IV: 789 in², a 20 in top flange and an 8 in web. The roadway is 44 ft.
GIRDER = {
    "profile": "standard-17",
    "bridge": {"girders": 6, "spacing": "8 ft", "overhang": "3.5 ft"},
    "deck": {"thickness": "8 in", "wearing_allowance": "0 in"},
    "girder": {"section": "Type IV", "concrete": {"fci": "5 ksi", "fc": "6.4 ksi"}},
    "strand": {"diameter": "0.5 in"},
    "loads": {"barrier": "0.3 kip/ft", "wearing_surface": "0 ksf"},
    "spans": [
        {
            "length": "80 ft",
            "strands": [{"count": 10, "height": "2 in"}, {"count": 10, "height": "4 in"}],
            "stirrups": [{"bar": "#4", "spacing": "12 in"}],
        }
    ],
}
BOXES = {"girder.section": "BIII-48"}
KIP_FT = 12


def result(changes=None):
    return check(parse_document(changed(GIRDER, changes or {}))).spans[0]


def wheels(changes):
    return 2 * result(changes).value("distribution.moment")


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, 8 / 5.5),
        # A 19 ft roadway has one lane.
        ({"bridge.girders": 3, "bridge.overhang": "3 ft"}, 8 / 7),
        # Past 14 ft, the lever rule: wheels at 0, 6, 4 and 10 ft from the girder.
        ({"bridge.spacing": "15 ft", "bridge.girders": 3}, (15 + 9 + 11 + 5) / 15),
        # The first wheel is over the exterior girder, and the second 6 ft inside it.
        ({"bridge.position": "exterior", "criteria.interior_floor": False}, 1 + 2 / 8),
        ({"bridge.position": "exterior"}, 8 / 5.5),
        # With a 6 ft overhang they are 2.5 ft outside it, and 3.5 and 7.5 ft inside.
        ({"bridge.position": "exterior", "bridge.overhang": "6 ft"}, (10.5 + 4.5 + 0.5) / 8),
        # Three lanes: k = 3.08 − 3(0.30 − 0.26) − 1.20 − 0.12 = 1.64.
        (BOXES, 2 * 3 / 6 + 1.64 * 8 / 80),
        # The lever rule gives an exterior box 0.81 wheels, which is under 2 NL/NB.
        (
            BOXES | {"bridge.position": "exterior", "criteria.interior_floor": False}
            | {"bridge.overhang": "2 ft", "bridge.barrier_width": "2 ft"},
            2 * 3 / 6,
        ),
    ],
)  # fmt: skip
def test_wheel_lines_on_a_girder(changes, expected):
    assert wheels(changes) == approx(expected)


def test_spread_boxes_out_of_range_take_the_lever_rule_and_say_so():
    span = result(BOXES | {"bridge.spacing": "12 ft", "bridge.girders": 4})
    assert 2 * span.value("distribution.moment") == approx((12 + 6 + 8 + 2) / 12)
    assert any("the spacing is 12 ft, outside 6.57 to 11 ft" in w.message for w in span.warnings)


def test_a_multi_beam_deck_too_weak_in_torsion_is_not_checked_until_factors_are_given():
    weak = {"girder.torsion_constant": "6000 in4"}
    assert checked(weak, "pci-9-1").checks["distribution.method"].status == "not checked"
    given = weak | {"loads.moment_factor": 0.4, "loads.shear_factor": 0.5}
    assert "distribution.method" not in checked(given, "pci-9-1").checks


@pytest.mark.parametrize(
    ("feet", "highway", "per_lane"),
    [
        (160, {}, 0.64 * 160**2 / 8 + 18 * 160 / 4),
        (160, {"lane": False}, 32 * 40 + 40 * 33),
        (160, {"load_class": 25}, 1.25 * (0.64 * 160**2 / 8 + 18 * 160 / 4)),
        (30, {"military": True}, 24 * 7.5 + 24 * 5.5),
        (30, {}, 32 * 7.5 + 40 * 0.5),
        (40, {"kind": "H", "load_class": 15}, 24 * 10 + 6 * 3),
    ],
)
def test_the_worst_loading_governs_the_moment(feet, highway, per_lane):
    span = result({"span.length": f"{feet} ft", "loads.highway": highway})
    impact = min(50 / (feet + 125), 0.3)
    assert span.value("moment.live") == approx(per_lane * KIP_FT * (1 + impact) * 8 / 11)


def test_lane_shear_takes_the_heavier_load_and_the_impact_of_the_loaded_length():
    span = result({"span.length": "200 ft"})
    per_lane = 26 * 0.9 + 0.64 * 180**2 / 400
    assert span.value("shear.live", "0.1L") == approx(per_lane * (1 + 50 / 305) * 8 / 11)


def test_the_axle_over_the_support_is_shared_by_the_lever_rule():
    over_the_support = 32 * (1 + 2 / 8 + 4 / 8) / 2
    others = (32 * 66 / 80 + 8 * 52 / 80) * 8 / 11
    assert result().value("reaction.live.static") == approx(over_the_support + others)


def test_group_1a_applies_under_class_20():
    span = result({"loads.highway": {"load_class": 15}})
    dead = (789 / 144 * 0.150 + 0.8 + 0.1) * 800
    live = 0.75 * (32 * 20 + 40 * 13) * (1 + 50 / 205) * 8 / 11
    assert span.value("moment.factored") == approx(1.3 * (dead + 2.2 * live) * KIP_FT)


@pytest.mark.parametrize(
    ("changes", "inches"),
    [
        ({"bridge.spacing": "12 ft"}, 12 * 8 + 20),
        ({"span.length": "30 ft"}, 90),
        ({"bridge.spacing": "12 ft", "bridge.position": "exterior"}, 6 * 8 + 10 + 42),
    ],
)
def test_effective_flange_width(changes, inches):
    assert result(changes).value("section.effective_width") == approx(inches)


def test_stress_relieved_strand_relaxes_four_times_as_much():
    span = result({"strand.low_relaxation": False, "strand.jacking": "70 %"})
    ES, CR = (1000 * span.value(f"loss.{id}") for id in ("elastic_shortening", "creep"))
    assert 1000 * span.value("loss.relaxation") == approx(20_000 - 0.4 * ES - 0.2 * (6500 + CR))


def test_a_composite_rectangular_section_takes_the_deck_s_strength():
    rho = 3.06 / (96 * 59)
    f_su = 270 * (1 - 0.28 / 0.85 * rho * 270 / 4)
    expected = 3.06 * f_su * 59 * (1 - 0.6 * rho * f_su / 4)
    assert result().value("flexure.resistance") == approx(expected)


def test_a_topping_and_the_flange_under_it_make_one_flange():
    topped = {"bridge.spacing": "48 in", "deck.thickness": "5 in"}
    span = result(BOXES | topped | {"span.strands": [{"count": 22, "height": "2 in"}]})
    rho = 3.366 / (48 * 42)
    f_su = 270 * (1 - 0.28 / 0.85 * rho * 270 / 4)
    assert 5 < span.value("flexure.a") < 10.5
    expected = 3.366 * f_su * 42 * (1 - 0.6 * rho * f_su / 4)
    assert span.value("flexure.resistance") == approx(expected)


def test_an_over_reinforced_rectangle_has_the_strength_of_its_compression_zone():
    slab = {"shape": "solid slab", "web_width": "48 in"}
    slab["dimensions"] = {"depth": "12 in", "top_width": "48 in"}
    rows = [{"count": 20, "height": "2 in"}, {"count": 20, "height": "4 in"}]
    changes = {"girder.section": slab, "bridge.spacing": "48 in", "deck": {"kind": "none"}}
    changes |= {"span.strands": rows, "span.length": "40 ft", "girder.concrete.fc": "5 ksi"}
    span = result(changes)
    limit = (0.36 * 0.8 - 0.08 * 0.8**2) * 5 * 48 * 9**2
    assert span.value("flexure.resistance") == approx(limit)
    assert any("over-reinforced" in warning.message for warning in span.warnings)
    by_strains = result(changes | {"criteria.flexure": "strain compatibility"})
    assert by_strains.value("flexure.resistance") == approx(limit, rel=0.03)


def test_a_strand_short_of_its_development_length_follows_equation_9_19():
    span = result({"span.point_loads": [{"at": "54 in", "force": "0 kip"}]})
    f_se = span.value("prestress.stress.final")
    assert span.value("flexure.developed_stress", "load 1") == approx(60 / 0.5 + 2 * f_se / 3)


def test_vci_and_vcw_of_a_composite_girder():
    span = result()
    A, y_b, I_g, y_bc, I_c = (
        span.value(f"section.{id}")
        for id in (
            *("girder.area", "girder.centroid", "girder.inertia"),
            *("composite.centroid", "composite.inertia"),
        )
    )
    P, e = 3.06 * span.value("prestress.stress.final"), y_b - 3
    bare, x, root = 789 / 144 * 0.150 + 0.8, 24, sqrt(6400) / 1000
    M_bare, M_late = (w * x * (80 - x) / 2 * KIP_FT for w in (bare, 0.1))
    V_d, M_d = (bare + 0.1) * (40 - x), M_bare + M_late
    V_L = (32 * 56 + 32 * 42 + 8 * 28) / 80 * (1 + 50 / 181) * 8 / 11
    M_L = (32 * 56 + 32 * 42 + 8 * 28) * 0.3 * KIP_FT * (1 + 50 / 205) * 8 / 11
    f_pe, f_d = P / A + P * e * y_b / I_g, M_bare * y_b / I_g + M_late * y_bc / I_c
    M_cr = I_c / y_bc * (6 * root + f_pe - f_d)
    ratio = (0.3 * V_d + 1.3 * 1.67 * V_L) / (0.3 * M_d + 1.3 * 1.67 * M_L)
    assert span.value("shear.vci", "0.3L") == approx(0.6 * root * 8 * 59 + V_d + ratio * M_cr)
    # The composite centroid is just under the top of the web, which is 40 in up.
    assert y_bc < 40
    f_pc = P / A - (P * e - M_bare) * (y_bc - y_b) / I_g
    assert span.value("shear.vcw", "0.3L") == approx((3.5 * root + 0.3 * f_pc) * 8 * 59)


def test_stirrups_count_at_no_more_than_60_ksi_and_8_root_fc():
    assert result({"rebar.fy": "75 ksi"}).value("shear.vs") == approx(0.4 * 60 * 59 / 12)
    span = result({"span.stirrups": [{"bar": "#6", "spacing": "3 in"}]})
    most = 8 * sqrt(6400) * 8 * 59 / 1000
    assert span.value("shear.resistance") == approx(0.9 * (span.value("shear.vc") + most))


@pytest.mark.parametrize(
    ("surface", "zone", "psi"),
    [
        # The least ties are 50 × 20 × 12/60,000 = 0.20 in² a foot.
        ("roughened", {"spacing": "24 in"}, 350),
        ("roughened", {"spacing": "12 in"}, 350 + 0.4 * 0.2 * 60_000 / (12 * 20)),
        ("roughened", {"spacing": "12 in", "into_deck": False}, 80),
        ("smooth", {"spacing": "24 in"}, 80),
        ("smooth", {"spacing": "12 in"}, 80 + 0.4 * 0.2 * 60_000 / (12 * 20)),
        ("smooth", {"spacing": "24 in", "bar": "#3"}, 0),
    ],
)
def test_horizontal_shear(surface, zone, psi):
    span = result({"deck.surface": surface, "span.stirrups": [zone]})
    strength = 0.9 * psi * 20 * 59 / 1000
    assert span.value("interface.resistance", "critical") == approx(strength)
    fails = span.value("shear.factored", "critical") > strength
    assert (span.checks["interface.strength"].status == "fail") == fails


def test_too_few_strands_fail_minimum_reinforcement():
    span = result({"span.strands": [{"count": 2, "height": "2 in"}]})
    assert span.checks["flexure.minimum"].status == "fail"


def test_an_eccentric_tendon_puts_the_grout_in_tension():
    span = checked({"bridge.transverse_ties.eccentricity": "7 in"}, "pci-9-1")
    assert span.checks["transverse.grout"].status == "fail"


LRFD_ALONE = {
    "criteria.elastic_gains": "dead load",
    "criteria.slow_curing": True,
    "criteria.dc_factor": 1.5,
    "loads.permit_vehicle": {"axles": [{"weight": "100 kip"}]},
    "loads.railroad": {"ballast_depth": "30 in"},
}


def test_inputs_of_other_specifications_change_nothing_and_are_named():
    plain, other = result(), result(LRFD_ALONE)
    assert other.to_dict() == plain.to_dict()
    assert not any("ignored" in warning.message for warning in plain.warnings)
    for label in ("Elastic gains", "Slow-curing", "DC factor", "Strength II vehicle", "Railroad"):
        assert label in other.warnings[0].message


def test_lrfd_names_the_highway_loading_that_it_ignores():
    assert "Highway live load" in checked({"loads.highway.load_class": 25}).warnings[0].message


def test_the_printed_inputs_are_those_of_the_specification():
    paths = {item.path for item in echo(parse_document(changed(GIRDER, LRFD_ALONE)))}
    assert {"loads.highway.load_class", "criteria.group_factor"} <= paths
    assert not any(path.startswith(tuple(LRFD_ALONE)) for path in paths)


@pytest.mark.parametrize(
    ("changes", "path"),
    [
        ({"criteria.losses": "approximate"}, "criteria.losses"),
        ({"criteria.camber_method": "creep coefficients"}, "criteria.camber_method"),
        ({"criteria.specification": "lrfd-10"}, "criteria.specification"),
        ({"profile": "lrfd-9", "criteria.specification": "arema"}, "criteria.specification"),
        ({"girder.concrete.unit_weight": "0.120 kcf"}, "girder.concrete.unit_weight"),
        ({"loads.highway": {"truck": False, "lane": False}}, "loads.highway.truck"),
        (
            {"criteria": {"shortening_stress": "69 %", "section_properties": "transformed"}},
            "criteria.shortening_stress",
        ),
    ],
)
def test_what_the_specification_cannot_do_is_refused(changes, path):
    with pytest.raises(InvalidDocument) as refusal:
        result(changes)
    assert [problem.path for problem in refusal.value.problems] == [path]
