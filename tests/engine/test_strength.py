"""Flexure, shear and the girder's ends, on paths that no reference case reaches."""

from math import radians, sqrt, tan

import numpy as np
import pytest
from pytest import approx

from beams.engine.codes.lrfd import shear_tables
from tests.engine.girders import checked

BOX = {
    "girder.section": "BIII-48",
    "bridge.spacing": "4 ft",
    "deck.kind": "none",
    "span.length": "95 ft",
    "span.harp_point": None,
    "span.strands": [{"count": 23, "height": "2 in"}, {"count": 23, "height": "4 in"}],
    "girder.concrete": {"fci": "4 ksi", "fc": "5 ksi"},
}


def test_bottom_bars_add_their_yield_force():
    span = checked({"span.bars": [{"count": 4, "bar": "#8", "height": "3 in"}]})
    T_s, d_p = 4 * 0.79 * 60, 80 - 332 / 48
    c = (7.344 * 270 + T_s) / (0.85 * 4 * 0.85 * 108 + 0.28 * 7.344 * 270 / d_p)
    T_p, a = 7.344 * 270 * (1 - 0.28 * c / d_p), 0.85 * c
    assert span.value("flexure.resistance") == approx(T_p * (d_p - a / 2) + T_s * (77 - a / 2))


def test_the_flanged_form_has_no_beta_1_after_the_2nd_edition_and_phi_falls():
    small_loss = {"criteria.losses": "lump sum", "criteria.lump_sum_loss": "20 ksi"}
    span, A_ps = checked(BOX | small_loss | {"criteria.compression_block": "tee"}), 46 * 0.153
    flange = 0.85 * 5 * 38 * 5.5
    c = (A_ps * 270 - flange) / (0.85 * 5 * 0.8 * 10 + 0.28 * A_ps * 270 / 36)
    M_n = A_ps * 270 * (1 - 0.28 * c / 36) * (36 - 0.4 * c) + flange * (0.8 * c - 5.5) / 2
    phi = 0.75 + 0.25 * (0.003 * (37 - c) / c - 0.002) / 0.003
    assert 0.75 < phi < 1
    assert span.value("flexure.resistance") == approx(phi * M_n)
    assert checked(BOX | {"profile": "lrfd-2"}).checks["flexure.maximum"].status == "fail"


def test_debonded_strands_develop_over_twice_the_basic_length():
    rows = [{"count": 10, "height": "2 in"}, {"count": 2, "height": "2 in", "debond": "5 ft"}]
    span = checked({"span.strands": rows})
    f_ps, f_pe = span.value("flexure.fps", "0.1L"), span.value("prestress.stress.final", "0.1L")
    l_d = 2.0 * (f_ps - 2 / 3 * f_pe) * 0.5
    partial = f_pe + (f_ps - f_pe) * (150 - 60 - 30) / (l_d - 30)
    assert span.value("flexure.strand_force", "0.1L") == approx(0.153 * (10 * f_ps + 2 * partial))


@pytest.mark.parametrize(
    ("table", "row", "strain", "interpolate", "theta", "beta"),
    [
        # PCI Bridge Design Manual, 2nd ed., 9.2.11.2.2, 9.6.11.2.2 and table 9.2.11.4-1.
        ("with_minimum_stirrups", 0.0992, -0.0912, False, 21.4, 3.24),
        ("with_minimum_stirrups", 0.135, 0.5, False, 32.1, 2.36),
        ("with_minimum_stirrups", 0.0867, -0.0928, True, 20.5, 4.0),
        ("with_minimum_stirrups", 0.0546, 0.2472, True, 26.6, 3.0),
        ("with_minimum_stirrups", 0.0391, 0.5728, True, 31.4, 2.5),
        ("below_minimum_stirrups", 55.0, 0.2, False, 49.2, 2.32),
    ],
)
def test_the_2nd_edition_tables(table, row, strain, interpolate, theta, beta):
    found = shear_tables.look_up(
        shear_tables.table(table), np.array([row]), lambda t: strain / 1000 + 0 * t, interpolate
    )
    assert (found[0][0], found[1][0]) == (approx(theta, abs=0.1), approx(beta, abs=0.06))


def test_interpolating_moves_the_critical_section():
    span = checked({"criteria.interpolate_shear_table": True}, "pci-9-4")
    assert span.value("shear.theta", "critical") == approx(21.48, abs=0.01)
    assert span.value("shear.critical_section") == approx(92.9, abs=0.1)
    assert span.value("shear.vc", "critical") == approx(111.0, abs=0.15)


def test_light_stirrups_lower_beta_and_fail_the_minimum():
    span = checked({"span.stirrups": [{"bar": "#3", "legs": 1, "spacing": "18 in"}]})
    strain, d_v = span.value("shear.strain", "0.3L"), span.value("shear.dv", "0.3L")
    assert span.value("shear.beta", "0.3L") == approx(4.8 / (1 + 750 * strain) * 51 / (39 + d_v))
    assert span.checks["shear.minimum"].ratio == approx(0.0316 * sqrt(6.5) * 6 / 60 / (0.11 / 18))


def test_the_stirrups_of_the_critical_section_are_needed_back_to_the_support():
    zones = [{"spacing": "24 in", "to": "3 ft"}, {"spacing": "6 in"}]
    found = checked({"span.stirrups": zones}).checks["shear.strength"]
    assert found.ratio == approx(321.83 / (0.9 * (171.61 + 249.8 / 2 + 24.94)), rel=3e-3)


def test_the_wider_spacing_is_checked_from_where_it_begins():
    span = checked({"span.stirrups": [{"spacing": "6 in", "to": "11.3 ft"}, {"spacing": "24 in"}]})
    assert span.value("shear.av_provided", "stirrups 1") == approx(0.4 / 24)
    assert span.checks["interface.strength"].station == span.stations.keys["stirrups 1"]


def test_high_shear_stress_at_the_end_asks_for_strut_and_tie():
    assert "shear.end_region" not in checked().checks
    assert checked({"loads.shear_factor": 2.0}).checks["shear.end_region"].status == "not checked"


@pytest.mark.parametrize(
    ("profile", "lam", "phi", "f_r"),
    [("lrfd-10", 0.9, 0.9, 0.9 * 0.24), ("lrfd-7", 0.75, 0.8, 0.17)],
)
def test_lightweight_concrete(profile, lam, phi, f_r):
    span = checked({"profile": profile, "girder.concrete.unit_weight": "0.120 kcf"})
    beta, d_v = span.value("shear.beta"), span.value("shear.dv")
    assert span.value("shear.vc") == approx(0.0316 * beta * lam * sqrt(6.5) * 6 * d_v)
    assert (span.value("shear.phi"), span.value("concrete.fr")) == approx((phi, f_r * sqrt(6.5)))


def test_a_roughened_interface_passes_and_waives_its_minimum_only_with_anchored_stirrups():
    span = checked({"deck.surface": "roughened"})
    assert span.value("interface.nominal") == approx(0.28 * 42 + 0.4 / 12 * 60)
    assert span.value("interface.avf_applicable_minimum", "critical") == 0
    narrow = {"deck.surface": "roughened", "deck.interface_width": "22 in"}
    loose = checked(narrow | {"span.stirrups[0].into_deck": False})
    assert checked(narrow).checks["interface.minimum"].status == "pass"
    assert loose.checks["interface.minimum"].status == "fail"


def test_interface_steel_counts_at_60_ksi_at_most():
    assert checked({"rebar.fy": "75 ksi"}).value("interface.nominal") == approx(4.35)


def test_the_tie_at_the_bearing_fails_without_the_bars_that_the_example_adds():
    assert checked({"span.tie_bars": None}, "pci-9-4").checks["tie.bearing"].ratio == approx(
        456.8 / 440.1, rel=1e-3
    )


def test_the_tie_along_the_span_is_held_to_the_developed_strands():
    span = checked()

    def at(id):
        return span.value(id, "critical")

    shear = at("shear.design") / 0.9 - at("shear.vp") - at("shear.vs") / 2
    assert at("tie.demand") == approx(
        at("moment.factored") / at("shear.dv") + shear / tan(radians(at("shear.theta")))
    )
    assert at("tie.resistance") == approx(36 * 0.153 * at("flexure.developed_stress"))


def test_only_splitting_steel_within_a_quarter_of_the_depth_counts():
    spread = checked({"span.splitting.spacing": "6 in"})
    assert spread.value("splitting.provided") == approx(3 * 0.62)
    assert checked({"span.splitting": None}).value("splitting.provided") == approx(2 * 0.40)
    assert checked(BOX).checks["end.splitting_horizontal"].status == "not checked"


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({}, "pass"),
        ({"span.confinement.spacing": "7 in"}, "fail"),
        ({"span.confinement.length": "8 ft"}, "fail"),
    ],
)
def test_confinement(changes, status):
    assert checked(changes).checks["end.confinement"].status == status


def test_the_flange_tie_counts_bars_to_a_quarter_depth_past_the_bearing():
    assert checked().value("flange_tie.resistance") == approx(8 * 0.20 * 60)
    assert checked({"span.bearing_width": None}).checks["end.flange_tie"].status == "not checked"


def test_adjacent_boxes_that_act_as_a_unit_need_their_post_tensioning():
    assert checked(BOX).checks["transverse.force"].status == "not checked"
    weak = checked({"bridge.transverse_ties.bars": 1}, "pci-9-2").checks
    assert weak["transverse.force"].ratio == approx(95 / (0.601 * 88))
    assert weak["transverse.stress"].status == "fail"


def test_the_tie_is_not_capped_below_its_value_under_a_point_load():
    span = checked({"span.point_loads": [{"force": "150 kip", "at": "51 ft"}]})
    assert span.value("tie.demand", "load 1") == span.value("tie.tension", "load 1")


def test_harped_strands_add_to_a_shear_that_reverses():
    span = checked({"span.harp_point": "60.5 ft"})
    beside = span.stations.keys["0.5L"] - 1
    V_p = 12 * 0.153 * span.value("prestress.stress.final") * 50 / 728
    assert span.quantities["shear.vp"].at(beside) == approx(-V_p, rel=0.01)
    assert span.value("shear.vp", "0.2L") == approx(V_p, rel=0.05)


def test_a_load_over_the_bearing_is_in_the_flange_tie():
    def force(at):
        return checked({"span.diaphragms": [{"at": at, "weight": "20 kip"}]}).value(
            "flange_tie.force"
        )

    assert force("0 in") == approx(force("0.1 in"), rel=1e-4)
