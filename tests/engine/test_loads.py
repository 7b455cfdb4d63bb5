"""Dead and transient loads, by statics worked here."""

import pytest
from pytest import approx

from tests.engine.girders import checked

FT = 12
SIDEWALKS = {"bridge.sidewalks": "both", "bridge.sidewalk_width": "6 ft"}


@pytest.mark.parametrize(("number", "rails"), [(2, 1), (3, 2), (4, 1)])
def test_the_middle_girder_of_five_shares_in_both_rails(number, rails):
    span = checked(
        {"bridge.girders": 5, "loads.sharing_girders": 3, "bridge.interior_number": number}
    )
    assert span.value("load.barrier") * FT == approx(rails * 0.300 / 3)


def test_a_sidewalk_is_load_and_not_flange():
    plain, walked = (
        checked({"bridge.position": "exterior"}),
        checked(SIDEWALKS | {"bridge.position": "exterior"}),
    )
    assert (
        walked.value("section.effective_width") == plain.value("section.effective_width") == 54 + 36
    )
    assert walked.value("section.composite.inertia") == plain.value("section.composite.inertia")
    assert walked.value("load.sidewalk") * FT == approx(2 * 0.100 * 6 / 6)
    assert walked.value("bridge.roadway_width") == 36 * FT


def test_pedestrians_are_live_load_and_tighten_the_deflection_limit():
    span, w = checked(SIDEWALKS), 2 * 0.075 * 6 / 6
    assert span.value("moment.transient") / FT == approx(w * 120**2 / 8)
    assert span.value("shear.transient") == approx(w * 120 / 8)
    others = span.value("moment.truck") + span.value("moment.lane")
    assert span.value("moment.live") == approx(others + w * 120**2 / 8 * FT)
    assert span.value("limit.deflection") == approx(1440 / 1000)
    assert (
        "moment.transient" not in checked(SIDEWALKS | {"bridge.sidewalk_width": "2 ft"}).quantities
    )


def test_forms_lie_between_the_flanges():
    assert checked({"loads.forms": "20 psf"}).value("load.forms") * FT == approx(0.020 * (9 - 3.5))


def test_a_load_acts_on_the_section_of_its_stage_with_the_factor_of_its_type():
    fixed = {
        "criteria.losses": "lump sum",
        "criteria.lump_sum_loss": "25 ksi",
        "criteria.section_properties": "gross",
    }
    base, M = checked(fixed), 10 * 1440 / 4
    for stage, type, modulus, factor in (
        ("deck", "DC", 14_913, 1.25),
        ("composite", "DW", 1_125_244 / 55.44, 1.5),
    ):
        span = checked(
            fixed
            | {
                "span.point_loads": [
                    {"force": "10 kip", "at": "60 ft", "stage": stage, "type": type}
                ]
            }
        )
        assert base.value("stress.permanent.bottom") - span.value(
            "stress.permanent.bottom"
        ) == approx(M / modulus, rel=3e-3)
        assert span.value("moment.factored") - base.value("moment.factored") == approx(factor * M)


def test_reactions_are_given_by_load_and_side():
    span = checked(
        {"span.line_loads": [{"load": "1 kip/ft", "start": "0 ft", "end": "30 ft", "type": "DW"}]}
    )
    assert span.value("reaction.other_dw_composite.left") == approx(30 * 105 / 120)
    assert span.value("reaction.other_dw_composite.right") == approx(30 * 15 / 120)
    assert span.value("reaction.girder") == approx(767 / 144 * 0.150 * 121 / 2)
    assert span.value("reaction.live.per_lane") == approx(
        32 + 32 * 106 / 120 + 8 * 92 / 120 + 0.64 * 60
    )


def test_a_relieving_load_takes_its_least_factor():
    base = checked()
    span = checked({"span.point_loads": [{"force": "60 kip", "at": "6 ft", "type": "DW"}]})
    V_DW = 0.2 * 12 - 60 * 6 / 120  # at 0.4 of the span
    expected = base.value("shear.factored", "0.4L") - 1.5 * 0.2 * 12 + 0.65 * V_DW
    assert span.value("shear.factored", "0.4L") == approx(expected)


def test_a_heavy_load_moves_the_point_at_which_shear_changes_sign():
    span = checked({"span.point_loads": [{"force": "300 kip", "at": "40 ft"}]})
    assert span.value("shear.other_dc_composite", "0.4L") == approx(100)
    assert span.value("shear.factored", "0.4L") > 1.25 * 100


def test_a_point_load_inside_the_critical_section_is_checked_from_the_support():
    base, span = checked(), checked({"span.point_loads": [{"force": "100 kip", "at": "3 ft"}]})
    assert span.value("shear.design", "face") == approx(
        base.value("shear.factored", "face") + 125 * 117 / 120
    )
    assert base.value("shear.design", "face") == base.value("shear.factored", "critical")


def test_the_tandem_governs_a_short_span():
    slab = {
        "girder.section": "SII-48",
        "bridge.spacing": "4 ft",
        "span.length": "24 ft",
        "span.harp_point": None,
    }
    span = checked(
        slab | {"span.strands": [{"count": 10, "height": "2 in"}], "loads.moment_factor": 1.0}
    )
    assert span.value("moment.truck") / FT == approx(1.33 * 25 * (6 + 4))


def test_strength_ii_governs_under_a_heavy_permit_vehicle():
    axles = [{"weight": "100 kip"}, {"weight": "100 kip", "spacing": "10 ft"}]
    span = checked({"loads.permit_vehicle": {"axles": axles}, "loads.moment_factor": 0.75})
    live = 0.75 * 1.33 * 100 * (30 + 25)
    assert span.value("moment.factored") / FT == approx(
        1.25 * (1438.1 + 1659.4 + 180) + 1.5 * 360 + 1.35 * live, rel=1e-4
    )
    assert span.value("shear.per_lane.permit", "support") == approx(100 + 100 * 110 / 120)
