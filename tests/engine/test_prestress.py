"""Losses, stresses and debonding."""

from math import sqrt

import numpy as np
import pytest
from pytest import approx

from tests.engine.girders import checked

GROSS = {"criteria.section_properties": "gross"}
STRAIGHT = [
    {"count": 12, "height": "2 in"},
    {"count": 12, "height": "4 in"},
    {"count": 8, "height": "6 in"},
]


def debonded(*rows):
    """Rows of (height, offsets, feet), taken out of the straight pattern."""
    grid = {2: [1, 3, 5, 7, 9, 11], 4: [1, 3, 5, 7, 9, 11], 6: [1, 3, 5, 7]}
    bonded = [
        (y, [x for x in xs if not any(y == h and x in o for h, o, _ in rows)], 0)
        for y, xs in grid.items()
    ]
    return {
        "span.strands": [
            {
                "count": 2 * len(xs),
                "height": f"{y} in",
                "offsets": [f"{x} in" for x in xs],
                "debond": f"{feet} ft",
            }
            for y, xs, feet in (*bonded, *rows)
        ]
    }


def shortening(area, e, M, stress, E_ci=4822.9):
    """By iterating, where the engine solves."""
    loss = 0
    for _ in range(50):
        P = area * (stress - loss)
        loss = 28_500 / E_ci * (P / 767 + (P * e - M) * e / 545_857)
    return loss


def self_weight_moment(x):
    return 767 * 0.150 / 1728 * x * (1452 - x) / 2


def test_elastic_shortening_uses_the_strands_bonded_there():
    span = checked(GROSS | debonded((2, [5, 9], 20)))
    e = 36.604 - (8 * 2 + 12 * 4 + 8 * 6) / 28
    assert span.value("loss.elastic_shortening", "0.1L") == approx(
        shortening(28 * 0.153, e, self_weight_moment(150), 202.5), rel=1e-3
    )


def test_elastic_shortening_is_solved_for_a_low_jacking_stress():
    span = checked(GROSS | {"strand.jacking": "50 %"})
    assert span.value("loss.elastic_shortening") == approx(
        shortening(7.344, 29.687, self_weight_moment(726), 135), rel=1e-3
    )
    assert "strain compatibility is used" in " ".join(w.message for w in span.warnings)
    assert span.value("flexure.resistance") == span.value("flexure.strains.nominal")


def test_creep_and_shrinkage_take_the_release_strength_and_their_own_ages():
    span, stronger = checked(), checked({"girder.concrete.fc": "9 ksi"})
    for id in ("creep.deck_to_final", "shrinkage.release_to_final"):
        assert span.value(id) == stronger.value(id)
    k_s, k_td = 1.45 - 0.13 * 3.01, 1880 / (12 * (100 - 23.2) / 25.8 + 1880)
    assert span.value("creep.deck_to_final") == approx(
        1.9 * k_s * 5 / 6.8 * k_td * 120**-0.118, rel=1e-3
    )


def test_the_approximate_loss():
    factors = (1.7 - 0.7) * 5 / 6.8
    span = checked({"criteria.losses": "approximate"})
    assert span.value("loss.long_term") == approx(
        10 * 202.5 * 7.344 / 767 * factors + 12 * factors + 2.4
    )
    too_strong = checked({"criteria.losses": "approximate", "girder.concrete.fc": "11 ksi"})
    assert too_strong.checks["loss.method"].status == "not checked"


def test_the_deck_shrinkage_gain_comes_with_its_tension():
    span, without = checked(), checked({"criteria.deck_shrinkage": "0 %"})
    assert span.value("prestress.stress.final") > without.value("prestress.stress.final")
    assert span.value("stress.service_3.bottom") == approx(-0.375, abs=0.008)
    assert without.value("stress.service_3.bottom") == approx(-0.112, abs=0.008)


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({}, 1.0),
        (GROSS, 0.8),
        (GROSS | {"criteria.elastic_gains": "dead load"}, 1.0),
        ({"criteria.losses": "approximate"}, 0.8),
        ({"profile": "lrfd-7"}, 0.8),
        ({"criteria.service_3_factor": 0.8}, 0.8),
    ],
)
def test_the_service_iii_factor_matches_the_gains(changes, factor):
    assert checked(changes).value("factor.service_3") == factor


def test_gross_sections_with_every_gain_come_close_to_transformed_ones():
    stress = "stress.service_3.bottom"
    with_gains = checked(GROSS | {"criteria.elastic_gains": "dead and live load"})
    without = checked(GROSS | {"criteria.service_3_factor": 1.0})
    assert with_gains.value(stress) == approx(checked().value(stress), abs=0.06)
    assert without.value(stress) < with_gains.value(stress) - 0.3


def test_the_worst_release_stress_is_found_where_debonded_strands_take_up_their_force():
    span = checked(debonded((2, [5, 9], 3.3), (4, [7], 3.3)))
    assert span.checks["release.tension"].station == span.stations.keys["debond transfer 1"]


def test_the_higher_tension_limit_needs_enough_developed_bars_in_the_tension_zone():
    def limit(**bars):
        row = {"count": 4, "bar": "#6", "height": "70 in", "anchored": True} | bars
        return checked({"span.strands": STRAIGHT, "span.bars": [row]}).value(
            "limit.release.tension", "transfer"
        )

    assert limit(count=12) == approx(-0.24 * sqrt(5.8))
    assert (
        limit(count=1)
        == limit(count=12, anchored=False)
        == limit(count=2, bar="#11", height="45 in")
        == -0.2
    )


def test_the_top_steel_needed_carries_the_tension_on_the_real_shape():
    span = checked({"span.strands": STRAIGHT})
    top, bottom = (span.value(f"stress.release.{face}", "transfer") for face in ("top", "bottom"))
    y = np.linspace(0, 72, 7201)
    widths = np.interp(y, [0, 6, 10.5, 64.5, 66.5, 68.5, 72], [26, 26, 6, 6, 10, 42, 42])
    force = np.trapezoid(widths * np.maximum(-(bottom + (top - bottom) * y / 72), 0), y)
    assert span.value("top_steel.release.required", "transfer") == approx(force / 30, rel=2e-3)


def test_temporary_strands_help_at_release_and_are_gone_in_service():
    top = {"count": 4, "height": "70 in", "temporary": True}
    base, span = checked({"span.strands": STRAIGHT}), checked({"span.strands": [*STRAIGHT, top]})
    gain = 4 * 0.153 * 200 * (1 / 767 + 33.4 / 15_421)
    assert span.value("stress.release.top") - base.value("stress.release.top") == approx(
        gain, rel=0.06
    )
    assert span.value("prestress.force.final") == approx(
        base.value("prestress.force.final"), rel=0.01
    )
    assert span.value("camber.strand_removal") == approx(
        4 * 0.153 * 180 * 34.4 * 1440**2 / (8 * 5008 * 568_000), rel=0.05
    )
    assert span.checks["strand_removal.tension"].status == "fail"


def test_the_hold_down_force_is_held_to_the_plant_limit_and_doubles_at_one_point():
    assert (
        checked({"criteria.hold_down_limit": "35 kip"}).checks["strand.hold_down"].status == "fail"
    )
    force = 2 * 1.05 * 12 * 0.153 * 216 * 50 / sqrt(50**2 + 726**2)
    assert checked({"span.harp_point": "60.5 ft"}).value("strand.hold_down_force") == approx(force)


def test_strands_too_close_fail():
    rows = [{"count": 4, "height": "2 in", "offsets": ["1 in", "2.8 in"]}]
    assert checked({"span.strands": rows}).checks["strand.spacing"].status == "pass"
    assert (
        checked({"span.strands": rows, "strand.diameter": "0.6 in"}).checks["strand.spacing"].status
        == "fail"
    )


@pytest.mark.parametrize(
    ("profile", "rows", "broken"),
    [
        ("lrfd-10", [(2, [5, 9], 6), (4, [7], 10)], set()),
        ("lrfd-10", [(2, [5, 9], 6), (4, [7], 6)], {"at_section"}),
        ("lrfd-10", [(2, [5, 9], 6), (4, [7], 8)], {"stagger"}),
        ("lrfd-10", [(2, [5, 9], 25)], {"length"}),
        ("lrfd-10", [(2, [7, 9], 6)], {"adjacent"}),
        ("lrfd-10", [(2, [7], 6), (4, [7], 6)], {"adjacent"}),
        ("lrfd-10", [(2, [11], 6)], {"outer"}),
        ("lrfd-10", [(2, [3], 6)], {"web"}),
        (
            "lrfd-10",
            [(6, [5], 6), (2, [5, 9], 10), (4, [7], 14), (6, [7], 18)],
            {"row", "adjacent", "outer"},
        ),
        ("lrfd-8", [(2, [3, 5], 6), (4, [7], 7)], set()),
        ("lrfd-8", [(2, [5, 9], 6), (4, [3, 7], 10), (6, [5], 14)], {"total"}),
        ("lrfd-8", [(2, [3, 5], 6), (2, [7], 10)], {"row"}),
        ("lrfd-8", [(2, [11], 6)], {"outer"}),
        ("lrfd-8", [(2, [3, 5], 6), (4, [3, 5], 6.1)], {"at_section"}),
    ],
)
def test_each_debonding_rule_can_be_broken(profile, rows, broken):
    checks = checked(debonded(*rows) | {"profile": profile}).checks
    assert {
        id[10:] for id, c in checks.items() if id.startswith("debonding.") and c.status == "fail"
    } == broken


@pytest.mark.parametrize(
    ("changes", "limit"),
    [
        ({"criteria.corrosion": "severe"}, 0.0948 * sqrt(6.5)),
        ({"girder.concrete.fc": "12 ksi"}, 0.6),
        ({"girder.concrete.fc": "12 ksi", "profile": "lrfd-7"}, 0.19 * sqrt(12)),
        ({"criteria.slow_curing": True}, 0.19 * sqrt(1.15 * 6.5)),
        ({"girder.concrete.unit_weight": "0.120 kcf"}, 0.9 * 0.19 * sqrt(6.5)),
    ],
)
def test_the_service_tension_limit(changes, limit):
    assert checked(changes).value("limit.service.tension") == approx(-limit)


def test_no_tension_allowed_fails_any_tension():
    assert checked({"criteria.service_tension": 0.0}).checks["service.tension"].status == "fail"


def test_strand_fatigue_in_a_cracked_girder_is_not_checked():
    assert checked({"span.strands": STRAIGHT}).checks["fatigue.strand"].status == "not checked"


def test_principal_tension_by_mohrs_circle():
    assert checked().checks["service.principal"].status == "not applicable"
    span = checked({"girder.concrete.fc": "10.5 ksi"})

    def at(id):
        return span.value(id, "critical")

    assert at("principal.level") == approx(at("section.composite.centroid"))
    y = np.linspace(at("principal.level"), 72, 2001)
    widths = np.interp(y, [64.5, 66.5, 68.5, 72], [6, 10, 42, 42])
    n, y_c = (4 / 10.5) ** 0.33, at("section.composite.centroid")
    Q_g = np.trapezoid(widths * (y - 36.604), y)
    Q_c = np.trapezoid(widths * (y - y_c), y) + n * (810 * (76.25 - y_c) + 21 * (72.25 - y_c))
    bare = at("shear.girder") + at("shear.deck") - at("shear.vp")
    later = at("shear.barrier") + at("shear.wearing_surface") + at("shear.live")
    tau = (bare * Q_g / 545_857 + later * Q_c / at("section.composite.inertia")) / 6
    expected = min(np.linalg.eigvalsh([[at("principal.axial"), tau], [tau, 0]]))
    assert at("principal.stress") == approx(expected, rel=2e-3)
    assert at("limit.principal") == approx(-0.110 * sqrt(10.5))
