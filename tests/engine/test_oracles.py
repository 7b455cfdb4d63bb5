"""The engine against PyCBA and concreteproperties."""

import numpy as np
import pycba
import pytest

from beams.engine import check, parse_document
from beams.engine.mechanics import strain_compatibility as planes
from beams.engine.mechanics.geometry import geometry_of
from beams.engine.mechanics.moving_loads import Train
from beams.engine.mechanics.statics import Loading, Point, Strip, deflection
from benchmarks.oracle import prestressed_section
from tests.engine.girders import example

PINNED = [-1, 0, -1, 0]


@pytest.mark.parametrize(
    ("span", "weights", "spacings"),
    [
        (100, (8, 32, 32), (14, 14)),
        (25, (8, 32, 32), (14, 30)),
        (50, (25, 25), (4,)),
        (50, (11.5, 8, 8, 17, 17, 8, 8), (10, 4, 4, 4, 4, 4)),
    ],
)
def test_envelopes_agree_with_pycba(span, weights, spacings):
    # Stepping by PyCBA's own station spacing puts an axle on every station.
    step, runs = span / 100 if span < 100 else 1.0, []
    for order in (1, -1):
        bridge = pycba.BridgeAnalysis()
        bridge.add_bridge([float(span)], 1.0, PINNED)
        bridge.add_vehicle(np.array(spacings[::order], float), np.array(weights[::order], float))
        runs.append(bridge.run_vehicle(step))
    inside = (runs[0].x > 0) & (runs[0].x < span)
    x, train = runs[0].x[inside], Train(weights, spacings)
    moments = np.maximum(*(run.Mmax[inside] for run in runs))
    assert train.moments(x, span) == pytest.approx(moments, rel=1e-6)
    # PyCBA can stop one step short of the jump in shear.
    shears = np.maximum(*(run.Vmax[inside] for run in runs))
    gap = train.shears(x, span) - shears
    assert gap.min() > -1e-6
    assert gap.max() <= sum(weights) * step / span + 1e-6


def test_statics_and_deflection_agree_with_pycba():
    loads = [[1, 2, 12.0, 130.0, 0], [1, 3, 0.2, 200.0, 300.0]]
    beam = pycba.BeamAnalysis([600.0], 5e8, PINNED, loads)
    beam.analyze(600)
    theirs = beam.beam_results.results
    x = np.linspace(0, 600, 601)
    moment, shear = Loading((Point(130, 12),), (Strip(200, 500, 0.2, 0.2),)).effects(x, 0, 600)
    at = [60, 250, 400, 550]
    for ours, other in (
        (moment, theirs.M),
        (shear, theirs.V),
        (-deflection(x, moment / 5e8, 0, 600), theirs.D),
    ):
        assert ours[at] == pytest.approx(np.interp(at, theirs.x, other), rel=1e-3)


def rows(*counts):
    return [{"count": count, "height": f"{2 * i} in"} for i, count in enumerate(counts, 1)]


SECTIONS = {
    "block in the deck": {
        "span.strands": rows(12, 12, 8, 4),
        "bridge.spacing": "6 ft",
        "strand.diameter": "0.6 in",
    },
    "block in the girder's flange": {
        "girder.section": "WF74G",
        "span.strands": rows(16, 16, 10, 4),
        "bridge.spacing": "5 ft",
        "strand.diameter": "0.6 in",
        "deck.thickness": "6 in",
    },
    "box with top strands, block in the webs": {
        "girder.section": "BIII-48",
        "span.strands": [*rows(22, 20), {"count": 2, "height": "36 in"}],
        "bridge.spacing": "4 ft",
        "deck.kind": "none",
        "span.length": "95 ft",
        "span.harp_point": None,
    },
    "voided slab": {
        "girder.section": "SIV-48",
        "span.strands": rows(16, 8),
        "bridge.spacing": "4 ft",
        "deck.kind": "none",
        "span.length": "50 ft",
        "span.harp_point": None,
    },
}


@pytest.mark.parametrize("name", SECTIONS)
def test_strain_compatibility_agrees_with_concreteproperties(name):
    document = parse_document(example({"deck.haunch": "0 in"} | SECTIONS[name]))
    span = check(document).spans[0]
    beta_1 = 0.85 if document.deck.composite else 0.725
    theirs = prestressed_section(
        document, span.value("prestress.stress.final"), beta_1, document.bridge.spacing
    )
    capacity = theirs.ultimate_bending_capacity()
    assert span.value("flexure.strains.nominal") == pytest.approx(capacity.m_x, rel=0.005)
    assert span.value("flexure.strains.c") == pytest.approx(capacity.d_n, rel=0.01)


def _bars(area, depth, **more):
    return planes.Steel(
        np.array([[area]]),
        np.array([[depth]]),
        0.0,
        planes.elastic_plastic(29_000, 60),
        60.0,
        **more,
    )


def _tee():
    ring = ((6, 0), (6, 30), (-6, 30), (-6, 0))
    return planes.StressBlock.over(
        [planes.Slab(6, 60, 0.85 * 4)], geometry_of((ring,)).widths, 0.85 * 6, 0.85
    )


def test_negative_bending_uses_the_soffit_and_its_concrete():
    found = planes.strain_compatibility(_tee().inverted(0.75), [_bars(5.0, 33.0)])
    a = 5 * 60 / (0.85 * 6 * 12)
    assert found.moment[0] == pytest.approx(300 * (33 - a / 2))
    assert found.neutral_axis[0] == pytest.approx(a / 0.75)


def test_steel_that_does_not_yield_converges_on_the_quadratic():
    with np.errstate(all="ignore"):
        found = planes.strain_compatibility(_tee().inverted(0.75), [_bars(25.0, 33.0)])
    c = max(np.roots([0.85 * 6 * 12 * 0.75, 25 * 87, -25 * 87 * 33]))
    assert found.neutral_axis[0] == pytest.approx(c, rel=1e-5)


@pytest.mark.parametrize(("area", "limited"), [(0.5, True), (12.0, False)])
def test_steel_past_its_strain_limit_is_noticed(area, limited):
    found = planes.strain_compatibility(_tee(), [_bars(area, 33.0, strain_limit=0.035)])
    assert found.at_strain_limit[0] == limited
