"""An older edition keeps its older formulas and article numbers."""

from math import sqrt

import pytest
from pytest import approx

from tests.engine.girders import checked

ORDER = ("lrfd-2", "lrfd-7", "lrfd-8", "lrfd-9", "lrfd-10")
CHANGES = {
    "span.strands[0].count": 10,
    "span.strands[3]": {"count": 2, "height": "2 in", "debond": "5 ft"},
    "span.bars": [{"count": 2, "bar": "#8", "height": "3 in"}],
    "bridge.spacing": "10 ft",
}
OLD_EC, NEW_EC = 33_000 * 0.15**1.5 * sqrt(6.5), 120_000 * 0.15**2 * 6.5**0.33
OLD_LD, LD_2015, LD_10 = 24, 2.4 * 60 / sqrt(6.5), 0.17 * (60 / (1.97 * 6.5**0.25)) ** 2


@pytest.fixture(scope="module")
def spans():
    return [checked(CHANGES | {"profile": profile}) for profile in ORDER]


@pytest.mark.parametrize(
    ("id", "values"),
    [
        ("modulus.girder", [OLD_EC, OLD_EC, NEW_EC, NEW_EC, NEW_EC]),
        ("section.effective_width", [111, 120, 120, 120, 120]),
        ("limit.release.compression", [3.48, 3.48, 3.77, 3.77, 3.77]),
        ("shear.phi", [0.9, 0.9, 0.85, 0.85, 0.85]),
        ("factor.service_3", [0.8, 0.8, 1, 1, 1]),
        ("limit.debonding.row", [0.4, 0.4, 0.4, 0.45, 0.45]),
        ("interface.max_spacing", [24, 48, 48, 48, 48]),
        ("bars.service.development.1", [OLD_LD, OLD_LD, LD_2015, LD_2015, LD_10]),
    ],
)
def test_values_by_edition(spans, id, values):
    assert [span.value(id) for span in spans] == approx(values)


def test_the_time_factor_changed_after_the_7th(spans):
    factors = [span.value("creep.ktd.release_to_deck") for span in spans[1:3]]
    assert factors == approx([119 / (61 - 23.2 + 119), 119 / (12 * 76.8 / 25.8 + 119)])


def test_the_fatigue_factor_rose_twice(spans):
    moduli = [
        s.quantities.get("section.transformed.composite.s_bottom")
        or s.quantities["section.composite.s_bottom"]
        for s in spans
    ]
    factors = [
        -s.value("stress.fatigue.bottom")
        * S.at(s.stations.keys["0.5L"])
        / s.value("moment.fatigue")
        for s, S in zip(spans, moduli, strict=True)
    ]
    assert factors == approx([0.75, 1.5, 1.75, 1.75, 1.75])


@pytest.mark.parametrize(
    ("id", "editions"),
    [
        ("flexure.maximum", ORDER[:1]),
        ("debonding.total", ORDER[:3]),
        ("debonding.adjacent", ORDER[3:]),
        ("lifting.cracking", ORDER[3:]),
        ("end.flange_tie", ORDER[4:]),
    ],
)
def test_checks_by_edition(spans, id, editions):
    assert (
        tuple(name for name, span in zip(ORDER, spans, strict=True) if id in span.checks)
        == editions
    )


@pytest.mark.parametrize(
    ("id", "old", "new"),
    [
        ("service.tension", "5.9.4.2.2", "5.9.2.3.2b"),
        ("shear.strength", "5.8.3.3", "5.7.3.3"),
        ("flexure.minimum", "5.7.3.3.2", "5.6.3.3"),
        ("end.splitting", "5.10.10.1", "5.9.4.4.1"),
    ],
)
def test_articles_were_renumbered_in_the_8th(spans, id, old, new):
    assert [span.checks[id].article for span in spans] == [
        f"LRFD {n}" for n in (old, old, new, new, new)
    ]


def test_commentary_is_renumbered_too(spans):
    assert spans[1].work(spans[1].quantities["gain.dead"], 0).article == "LRFD C5.9.5.2.3a"


def test_large_strand_came_with_the_10th():
    statuses = [
        checked({"profile": p, "strand.diameter": "0.7 in"}).checks["strand.size"].status
        for p in ORDER[3:]
    ]
    assert statuses == ["fail", "pass"]
