"""Railroad girders where the reference case does not reach."""

import numpy as np
import pytest
from pytest import approx

from beams.engine import InvalidDocument, check, parse_document
from beams.engine.codes.arema.vehicles import cooper
from tests.engine.girders import checked, example

AXLES = np.array([40, 80, 80, 80, 80, 52, 52, 52, 52] * 2)
BEHIND = np.cumsum([0, 8, 5, 5, 5, 9, 5, 6, 5, 8, 8, 5, 5, 5, 9, 5, 6, 5])


def railroad(changes=None):
    return checked(changes, "pci-17-7")


def stepped(influence, span):
    """The greatest effect of E 80 stepped along both ways, its trailing load as small axles."""
    tail = 109 + np.arange(0.25, span + 1, 0.5)
    behind, weights = np.append(BEHIND, tail), np.append(AXLES, np.full(len(tail), 4.0))
    at = np.arange(0, span + 110, 0.5)[:, None] - behind
    on_span = (at >= 0) & (at <= span)
    return max((influence(x) * on_span @ weights).max() for x in (at, span - at))


@pytest.mark.parametrize("span", [12, 45, 130, 280])
@pytest.mark.parametrize("share", [0.0, 0.25, 0.5, 0.75])
def test_the_train_s_envelopes_match_a_train_stepped_across(span, share):
    x, train = round(2 * share * span) / 2, cooper(80)
    moment = stepped(lambda a: np.minimum(a * (span - x), x * (span - a)) / span, span)
    shear = stepped(lambda a: (a >= x) - a / span, span)
    assert train.moments(np.array([12 * x]), 12 * span)[0] == approx(12 * moment, rel=1e-4)
    assert train.shears(np.array([12 * x]), 12 * span)[0] == approx(shear, rel=1e-4)


@pytest.mark.parametrize("span", [20, 90, 250])
def test_the_train_s_deflection_matches_a_train_stepped_across(span):
    def influence(a):
        near = np.minimum(a, span - a)
        return near * (3 * span**2 - 4 * near**2) / 48

    expected = stepped(influence, span) * 12**3
    assert cooper(80).midspan_flexibility(12 * span) == approx(expected, rel=1e-3)


def test_the_example_fails_flexure_alone_by_about_half_a_percent():
    result = check(parse_document(example(name="pci-17-7")))
    assert [c.id for c in result.checks if c.status in ("fail", "not checked")] == [
        "flexure.strength"
    ]
    assert 1.005 < result.governing.ratio < 1.007


def test_every_axle_scales_with_the_class():
    heavier = railroad({"loads.railroad.cooper_class": 100})
    for effect in ("moment.live", "shear.live", "deflection.live"):
        assert heavier.value(effect) == approx(1.25 * railroad().value(effect))


@pytest.mark.parametrize(("feet", "percent"), [(60, 27.8), (82, 24.0), (140, 20.0)])
def test_impact(feet, percent):
    assert railroad({"span.length": f"{feet} ft"}).value("impact.moment") == approx(percent / 100)


def test_group_1a_governs_where_dead_load_is_most_of_the_load():
    span = railroad({"loads.railroad.cooper_class": 10})
    assert span.value("moment.factored") == approx(1.8 * 12 * (305.1 + 1033 / 8), rel=1e-3)


def test_no_tension_is_allowed_in_service():
    rows = [{"count": 22, "height": "2.5 in"}]
    span = railroad({"span.strands": rows})
    assert -0.45 < span.value("stress.service_3.bottom") < 0
    assert span.checks["service.tension"].status == "fail"


def test_tracks_share_their_weight_and_their_trains():
    wide = {"bridge.girders": 6, "loads.railroad.tracks": 2}
    span = railroad(wide)
    assert (span.value("distribution.moment"), 12 * span.value("load.track")) == approx(
        (1 / 3, 0.2 / 3)
    )
    assert span.checks["distribution.method"].status == "not checked"
    span = railroad(wide | {"loads.railroad.girders_per_track": 2})
    assert span.value("distribution.shear") == 0.5
    assert "distribution.method" not in span.checks


def test_a_box_of_three_cells():
    span = railroad({"girder.section.dimensions.cells": 3, "girder.section.web_width": "27 in"})
    assert span.value("section.girder.area") == approx(84 * 30.5 - 57 * 17.5 + 12 * 4.5)


@pytest.mark.parametrize(
    ("changes", "path"),
    [
        ({"loads.railroad.girders_per_track": 3}, "loads.railroad.girders_per_track"),
        ({"loads.railroad.tracks": 2}, "bridge.girders"),
        ({"girder.section.dimensions.inner_web": "18 in"}, "girder.section.dimensions.inner_web"),
    ],
)
def test_impossible_bridges_are_refused(changes, path):
    with pytest.raises(InvalidDocument) as refusal:
        railroad(changes)
    assert [problem.path for problem in refusal.value.problems] == [path]
