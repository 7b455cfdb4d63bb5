"""The paths that the manual's three runs do not reach, worked here from its formulas.

The girder is a Type IV: A = 789, yb = 24.734, I = 260,741, 20 in top, 8 in web. With the 90 by 8 in
slab of the same modulus it is 62 in deep.
"""

import math

import pytest
from pytest import approx

from beams.engine import InvalidDocument, check, dump_document, parse_document
from beams.engine.document.section import standard_section
from beams.examples import load_example
from beams.workbench.starter import Brief, first_design
from tests.decks.punching import checked, problem, rows, varied
from tests.engine.girders import changed

A, Y_B, INERTIA = 789, 24.7338, 260740.6
Y_BC = (A * Y_B + 720 * 58) / 1509
I_C = INERTIA + A * (Y_BC - Y_B) ** 2 + 720 * (8**2 / 12 + (58 - Y_BC) ** 2)
ROOT = math.sqrt(5000) / 1000


def near(value):
    return approx(value, rel=2e-4)


def warned(span, words):
    return any(words in warning.message for warning in span.warnings)


@pytest.mark.parametrize(
    ("number", "area", "y_b", "inertia", "s_b", "s_t"),
    [
        (1, 276.0, 12.59, 22746, 1806.8, 1476.0),
        (2, 369.0, 15.83, 50979, 3220.5, 2527.4),
        (3, 559.5, 20.27, 125390, 6185.0, 5071.1),
        (4, 789.0, 24.73, 260741, 10542, 8909.3),
        (5, 1013.0, 31.95, 521000, 16305, 16781),
        (6, 1085.0, 36.38, 733123, 20153, 20581),
        (7, 332.0, 12.83, 26495, 2065.6, 1746.2),
        (8, 552.75, 8.58, 18357, 2139.3, 2180.5),
        (9, 693.0, 13.37, 65941, 4932.0, 4838.0),
    ],
)
def test_stored_sections_have_the_manuals_properties(number, area, y_b, inertia, s_b, s_t):
    span = checked(TYPE=number, ROW1=6, ROW2=0, BCL=2, L=40)
    names = ("area", "centroid", "inertia", "s_bottom", "s_top")
    found = [span.value(f"section.girder.{name}") for name in names]
    assert found == approx([area, y_b, inertia, s_b, s_t], rel=4e-4)


def test_eight_dimensions_of_a_type_iii_give_its_properties():
    span = checked(TYPE=0, WT=16, HT=7, FT=4.5, WS=7, HB=7, WB=22, FB=7.5, DB=45, ROW1=10, ROW2=10)
    assert span.value("section.girder.area") == 559.5
    assert span.value("section.girder.inertia") == near(125390)


def test_lane_loading_governs_a_long_span():
    span, impact = checked(L=160, TYPE=6), 1 + 50 / 285
    assert span.value("moment.live") / 12 == near(1.5 * impact * (0.32 * 160**2 / 8 + 9 * 160 / 4))
    assert span.value("shear.live", "support") == near(1.5 * impact * (0.32 * 80 + 13))
    assert span.value("shear.lane", "0.25L") == near(
        1.5 * (1 + 50 / 245) * 0.75 * (0.16 * 120 + 13)
    )


def test_the_military_load_governs_a_short_span_and_only_under_hs20():
    span = checked(L=24)
    assert span.value("moment.live") / 12 == near(1.5 * 1.3 * 2 * 12 * (24 - 12 - 2) * 12 / 24)
    assert span.value("shear.live", "0.5L") == near(1.5 * 1.3 * 2 * 12 * (24 - 12 - 2) / 24)
    assert checked(L=24, M_OFF=1).value("moment.live") / 12 == near(1.5 * 1.3 * 16 * 24 / 4)
    assert checked("HS21", L=24).value("moment.live") / 12 == near(1.5 * 1.3 * 16.8 * 24 / 4)


def test_an_h_truck_has_two_axles():
    span = checked("H 15", L=40, L_OFF=1)
    assert span.value("moment.live") / 12 == near(1.5 * 1.3 * (12 * 10 + 3 * 3))
    assert span.value("shear.live", "support") == near(1.5 * 1.3 * (12 + 3 * 26 / 40))


def test_only_the_wheel_on_the_bearing_takes_the_end_shear_factor():
    span, others = checked(DFV=1.9), 16 * 66 / 80 + 4 * 52 / 80
    assert span.value("shear.live", "support") == near((1 + 50 / 205) * (1.9 * 16 + 1.5 * others))
    assert span.value("shear.live", "0.05L") == checked().value("shear.live", "0.05L")


def test_sidewalk_load_alone_is_factored_as_live_load():
    span = checked(T_OFF=1, L_OFF=1, M_OFF=1, DFM=0, DFV=0, WSW=0.4)
    dead = 789 / 144 * 0.15 + 1.1
    assert span.value("moment.factored") / 12 == near(800 * (1.3 * dead + 13 / 6 * 0.4))
    assert span.value("shear.factored") == near(13 / 6 * 0.4 * 40**2 / 160)
    assert span.value("deflection.sidewalk") == near(5 * 0.4 / 12 * 960**4 / (384 * 4000 * I_C))


def test_a_cooper_train_acts_by_the_rail_without_impact():
    span = checked("RR80", L=21, DFM=0.5, DFV=0.9, DFD=0.25)
    # Drivers of 40 kip a rail, 5 ft apart: one at midspan, and then the first on the bearing.
    assert span.value("moment.live") / 12 == near(0.5 * 40 * (2.75 + 5.25 + 2.75 + 0.25))
    assert span.value("shear.live", "support") == near(0.5 * 40 * (21 + 16 + 11 + 6) / 21)
    midspan = 0.25 * 440 * 12
    assert span.value("deflection.railroad") == near(5 * midspan * 252**2 / (48 * 4000 * I_C))
    assert warned(span, "No impact is added")


def test_shear_under_a_p_load_is_that_on_the_bearings_side():
    span = checked(NPL=1, XP1=20, P1=8)
    assert [span.value("shear.points", at) for at in ("0.25L", "0.3L", "0.9L")] == approx(
        [6, -2, 2]
    )
    expected = 8 * 240 * (0.75 * 960**2 - 240**2) / (12 * 4000 * INERTIA)
    assert span.value("deflection.points") == near(expected)


def flanged(A_s, d, b, t, w, f_c=5.0, beta=0.8):
    """The index, and the strength whether under- or over-reinforced."""
    f_su = 270 * (1 - 0.4 / beta * A_s / (20 * d) * 270 / f_c)
    flange = 0.85 * f_c * (b - w) * t
    web = A_s * f_su - flange
    index = web / (w * d * f_c)
    under, over = web * d * (1 - 0.6 * index), (0.36 * beta - 0.08 * beta**2) * w * d**2 * f_c
    return index, (over if index > 0.36 * beta else under) + flange * (d - t / 2)


def test_a_block_that_ends_in_the_top_flange_uses_its_width():
    # a = 5.3 in: under the 4 in slab, and within the 8 in flange.
    span = checked(WF=42, TF=4)
    index, strength = flanged(24 * 0.153, 54, 42, 4, 20)
    assert span.value("flexure.index") == near(index)
    assert span.value("flexure.nominal") == near(strength)


def test_a_block_that_reaches_the_web_is_over_reinforced():
    span = checked(WF=24, TF=3, ROW3=12)
    index, strength = flanged(36 * 0.153, 52, 24, 3, 8)
    assert span.value("flexure.block_depth") > 11 and index > 0.288
    assert span.value("flexure.nominal") == near(strength)
    assert warned(span, "over-reinforced")


def test_an_over_reinforced_rectangle_takes_beta_between_whole_ksi():
    span = checked(TYPE=1, L=40, WF=12, TF=20, FC=4.5, DIAM=0.6, ASB=0.217, **rows("ROW", 6, 6, 6))
    d, beta = 48 - 5, 0.825
    assert span.value("flexure.block_depth") < 20
    assert span.value("flexure.nominal") == near((0.36 * beta - 0.08 * beta**2) * 12 * d**2 * 4.5)


def test_a_very_thin_slab_stands_for_none():
    span = checked(WF=20, TF=0.001, WNC=0)
    assert span.value("section.composite.inertia") == near(INERTIA)
    assert span.value("flexure.nominal") == near(flanged(24 * 0.153, 50.001, 20, 0.001, 8)[1])


def test_deck_panels_narrow_the_contact_and_horizontal_shear_then_sets_the_spacing():
    span = checked(
        TYPE=2, L=30, PANEL=1, DFM=2.5, DFV=2.5, XDIST=2.5, BAR=4, FSY=60, ROW1=8, ROW2=0
    )
    b_v, d = 12 - 6, 44 - 3
    V_uc = 1.3 * 0.3 * 15 + 13 / 6 * 2.5 * 1.3 * (16 + 16 * 16 / 30 + 4 * 2 / 30)
    fraction = (V_uc - 0.9 * 0.35 * b_v * d) / (0.9 * 0.16 * b_v * d * 60 / 40)
    spacing = 0.4 * 12 / (0.05 * b_v * 12 / 60 + fraction * 0.01 * 12 * b_v)
    assert span.value("stirrups.spacing", "support") == near(spacing)
    assert spacing < span.value("shear.spacing_required", "support")
    assert checked(TYPE=5, PANEL=1).value("interface.width") == 42 - 8


def test_heavy_shear_halves_the_spacing_and_too_much_fails():
    assert checked(DFM=3, DFV=3).value("shear.max_spacing", "support") == 12
    crushed = checked(DFM=4.5, DFV=4.5)
    V_r = 0.9 * (3.5 + 8) * ROOT * 8 * 58
    assert crushed.value("shear.strength", "support") == near(V_r)
    assert crushed.checks["shear.strength"].status == "fail"


@pytest.mark.parametrize(
    ("low_relaxation", "jacking", "share"),
    [(0, 0.70, 1), (1, 0.74, 1), (1, 0.76, 1.05 / 4), (1, 0.79, 1.22 / 4), (1, 0.82, 1.28 / 4)],
)
def test_computed_losses(low_relaxation, jacking, share):
    span = checked(IB=0, FBL=0, IT=0, FTL=0, LL=low_relaxation, RB=jacking, RT=jacking)
    e, E_ci, initial = Y_B - 4, 33 * 150**1.5 * math.sqrt(4000) / 1000, 0
    M_g, M_later = (w * 800 * 12 for w in (789 / 144 * 0.15, 1.1))
    for _ in range(40):
        P = 24 * 0.153 * (270 * jacking - initial)
        f_cir = P / A + (P * e - M_g) * e / INERTIA
        ES, CRc = 28000 * f_cir / E_ci, 12 * f_cir - 7 * M_later * e / INERTIA
        CRs = share * (20 - 0.4 * ES - 0.2 * (6.5 + CRc))
        initial = ES + 0.3 * CRs
    assert span.value("loss.bottom.initial") == near(initial)
    assert span.value("loss.bottom.final") == near(ES + CRs + CRc + 6.5)
    assert warned(span, "before transfer") == (jacking > 0.75)


def test_top_strands_that_differ_are_weighted_by_force_and_in_flexure_by_area():
    span = checked(NST=2, AST=0.085, RT=0.2, IT=5, FTL=15)
    bottom, top = 24 * 0.153 * 189 * 0.9, 2 * 0.085 * 54 * 0.95
    assert span.value("strand.initial.force") == near(bottom + top)
    height = (4 * bottom + 51.5 * top) / (bottom + top)
    assert span.value("strand.initial.eccentricity") == near(Y_B - height)
    assert span.value("flexure.depth") == near(62 - (3.672 * 4 + 0.17 * 51.5) / 3.842)


def test_bond_starts_at_the_beams_end_and_debonding_runs_from_the_bearing():
    span = checked(XDIST=1, ITLEN=2, FTLEN=4, DLEN=10, DEBOND=1, N1=4, NL1=0.05)
    assert span.value("strand.initial.bottom", "support") == approx(20 / 2)
    assert span.value("strand.final.bottom", "support") == approx(20 / 4)
    assert span.value("strand.developed.bottom", "0.1L") == approx(20 * 9 / 10 + 4 * 4 / 20)
    P, e = 5 * 0.153 * 189 * 0.8, Y_B - (8 * 3 + 12 * 5) / 20
    top = P / A - P * e * (54 - Y_B) / INERTIA
    assert span.checks["service.end"].ratio == near(top / -0.2)


def test_a_limit_that_asks_for_compression_is_not_met_by_less():
    stress = checked(L=60).value("stress.service.bottom")
    assert 0 < stress < 0.9
    assert checked(L=60, SFB=0.9).checks["service.tension"].status == "fail"
    assert checked(L=60, SFB=0.05).checks["service.tension"].status == "pass"


def test_a_peak_between_twentieth_points_fails_unless_the_old_stations_are_chosen():
    document, x = load_example("gdot-1"), 170.1 * 0.5 / 3
    P, e = 34 * 0.153 * 170.1, 14.763 + (17.234 - 14.763) * x / 501.5
    top = P / A + (0.821875 / 12 * x * (1003 - x) / 2 - P * e) / 8909.3
    result, lenient = check(document), varied(document, stations="twentieth points")
    assert result.spans[0].checks["release.tension"].ratio == approx(top / -0.2, rel=1e-3)
    assert (result.verdict, lenient.verdict) == ("fail", "pass")
    assert all(warned(each.spans[0], "would not show this") for each in (result, lenient))


def test_a_load_on_the_right_half_is_not_overlooked():
    span = checked(L=60, NPL=1, XP1=45, P1=99, SFB=-0.9)
    assert span.stations.x[span.checks["flexure.strength"].station] > 360


def test_a_pass_that_rests_on_a_lenient_formula_is_warned_of():
    # The block is in 3 ksi concrete, but BRPSBM1 gives it 8 ksi on 58 % of the width.
    weak_slab = {"FC": 8, "EBM": 5.42, "ESLAB": 0, "WF": 60, "SFB": -0.9}
    spans = [checked(**weak_slab, WC=load / 10) for load in range(2, 8)]
    passing = [span for span in spans if span.checks["flexure.strength"].status == "pass"]
    assert [warned(span, "slab's own") for span in (passing[0], passing[-1])] == [False, True]

    document = problem(IB=0, FBL=0, WC=1.2, ROW3=12).document
    least = check(document).spans[0].quantities["stress.service.bottom"].value.min()
    assert warned(varied(document, final_soffit_limit=least - 0.001).spans[0], "fcds")
    assert not warned(varied(document, final_soffit_limit=least - 0.2).spans[0], "fcds")


def test_stirrups_that_pass_only_by_the_old_fpc_are_warned_of():
    document = problem(WC=1.2, XDIST=2, ROW3=12, DFM=2, DFV=2).document
    span = document.spans[0]

    def outcome(spacing):
        zones = (
            span.stirrups[0].replace(spacing=4.0, to=60.0),
            span.stirrups[0].replace(spacing=spacing, to=130.0),
            span.stirrups[0].replace(spacing=4.0, to=None),
        )
        result = check(document.replace(spans=(span.replace(stirrups=zones),))).spans[0]
        return result.checks["shear.strength"].status, warned(result, "in fpc")

    outcomes = [outcome(spacing / 2) for spacing in range(12, 48)]
    assert list(dict.fromkeys(outcomes)) == [("pass", False), ("pass", True), ("fail", False)]


def test_an_imported_beam_can_be_switched_to_lrfd():
    data = changed(dump_document(load_example("gdot-3")), {"profile": "lrfd-10"})
    span = check(parse_document(data)).spans[0]
    assert span.value("moment.deck") / 12 == approx(645.343, abs=0.001)
    assert span.checks["service.tension"].article.startswith("LRFD")


def test_a_new_beam_starts_with_only_what_the_method_uses():
    brief = Brief("85 ft", "8 ft", 6, standard_section("Type IV"), "gdot-brpsbm1", "us")
    result = check(first_design(brief))
    assert result.verdict == "pass" and not warned(result.spans[0], "ignored")


def test_an_lrfd_beam_can_be_switched_to_the_method():
    data = changed(dump_document(load_example("pci-9-4")), {"profile": "gdot-brpsbm1"})
    span = check(parse_document(data)).spans[0]
    # 9 ft apart on 120 ft, where the truck's moment at midspan is 1,880 kip-ft.
    assert span.value("moment.live") / 12 == near(9 / 5.5 * (1 + 50 / 245) * 1880 / 2)


@pytest.mark.parametrize(
    "changes",
    [
        {"span.point_loads[0].stage": "composite"},
        {"span.line_loads[0].start": "10 ft"},
        {"span.strands[10].temporary": True},
        {"brpsbm1.moment_wheels": 0.0},
        {"brpsbm1.final_loss": "5 %", "brpsbm1.initial_loss": "10 %"},
    ],
)
def test_what_the_method_has_no_place_for_is_refused(changes):
    with pytest.raises(InvalidDocument) as refusal:
        parse_document(changed(dump_document(load_example("gdot-3")), changes))
    assert [p.path for p in refusal.value.problems] == [
        next(iter(changes)).replace("span.", "spans[0].")
    ]
