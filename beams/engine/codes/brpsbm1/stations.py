"""The twentieth points that BRPSBM1 looks at, the points between them, and checks on both."""

from collections.abc import Iterable

import numpy as np

from beams.engine.codes.girder.calculation import Calculation
from beams.engine.codes.girder.stations import HAIR, Layout
from beams.engine.document.span import Span
from beams.engine.sheet import Landmark, Stations
from beams.engine.sheet.symbols import Array, Mask, Real
from beams.engine.units import format_ratio
from beams.engine.units.showing import PASSING

# From the bearing to midspan: the columns of the listing.
TWENTIETHS = ("support", *(f"{i / 20:g}L" for i in range(1, 11)))
DIVISIONS = 60
SAME_POINT = 1e-5


def _twentieths(span: Span) -> Layout:
    at = Layout(span)
    at.mark(span.end_distance, "support", "bearing")
    at.landmarks += [
        Landmark(span.length * i / 20, f"{i / 20:g}L", f"{i / 20:g}L") for i in range(1, 20)
    ]
    return at


def twentieth_points(span: Span) -> Stations:
    return _twentieths(span).stations()


def every_station(span: Span, transfers: Iterable[float], development: float) -> Stations:
    """Also wherever a ratio can peak. `transfers` are the lengths at release and in service."""
    at, L = _twentieths(span), span.length
    initial, final = transfers
    at.mark(min(max(initial, span.end_distance), span.overall_length / 2), "transfer", "transfer")
    for start in {row.debond for row in span.strands}:
        reach = development * (2 if start else 1)
        at.add(start, start + initial, start + final, start + reach)
    if any(row.harped for row in span.strands):
        at.add(span.harp_from_end, span.harp_from_end - HAIR)
    for zone in span.stirrups[:-1]:
        at.add(zone.to or 0.0, (zone.to or 0.0) - HAIR)
    at.others += [x + side for x in span.load_points for side in (-HAIR, 0, HAIR)]
    at.others += np.linspace(0, L, DIVISIONS + 1).tolist()
    at.others = [x for x in at.others if 0 < x < L]
    return at.stations()


def from_bearing(calc: Calculation) -> Array:
    """From the nearer one, and exactly zero on it."""
    x = calc.sheet.stations.x
    nearer = np.minimum(x, calc.span.length - x)
    return np.where(nearer < SAME_POINT, 0.0, nearer)


def at_midspan(calc: Calculation, value: Real) -> Real:
    return np.broadcast_to(value, calc.sheet.stations.x.shape)[calc.midspan]


def hold(
    calc: Calculation,
    id: str,
    title: str,
    article: str,
    demand: Real,
    capacity: Real,
    where: Mask | None = None,
    *,
    tension: bool = False,
    detailing: bool = False,
) -> None:
    """A check that says so when it fails only where BRPSBM1 would not have looked."""
    sheet, step = calc.sheet, calc.span.length / 20
    x = sheet.stations.x
    seen = np.abs(x - step * np.round(x / step)) < SAME_POINT
    where = np.ones(len(x), bool) if where is None else where
    terms = (id, title, article, demand, capacity)
    check = sheet.check(*terms, where, tension=tension, detailing=detailing)
    if check.status != "fail" or check.ratios is None or not sheet.stations.labels:
        return
    if calc.document.brpsbm1.stations == "twentieth points":
        sheet.topics[-1].checks.pop()
        sheet.check(*terms, where & seen, tension=tension, detailing=detailing)
    if not (check.ratios[seen & calc.member.left_half] > PASSING).any():
        place = sheet.stations.describe(check.station or 0)
        sheet.warn(
            f"{title} fails at {place}, with a ratio of {format_ratio(check.ratio or 0)}. BRPSBM1 "
            "would not show this: it looks only at the twentieth points of the left half."
        )
