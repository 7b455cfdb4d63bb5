"""The worked calculation behind a check, a diagram or one number, at a station."""

from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from pydantic import BaseModel, ConfigDict

from beams.engine.sheet import Check, Quantity, SpanResult, Topic, Worked
from beams.engine.sheet.printing import symbol_markup
from beams.engine.units import System, format_ratio, show, worded
from beams.workbench.checks import row_of


class Opened(BaseModel):
    """What the reader asked to see."""

    model_config = ConfigDict(allow_inf_nan=False)

    kind: Literal["check", "topic", "quantity"]
    id: str
    # The place as a share of the span, which outlasts an edit. None follows the governing station.
    along: float | None = None


@dataclass(frozen=True)
class Source:
    """A number from elsewhere in the calculation, which opens in its turn."""

    id: str
    symbol: str
    label: str


@dataclass(frozen=True)
class Step:
    worked: Worked
    sources: list[Source]
    sought: bool


@dataclass(frozen=True)
class Calculation:
    topic: Topic
    station: int
    along: float  # the station's place, as a share of the span
    check: Check | None
    quantities: list[Quantity]
    sought: set[str]


def locate(span: SpanResult, opened: Opened) -> Calculation | None:
    """None if this girder's calculation has no such thing, as after a change of method."""
    check = None
    if opened.kind == "check" and opened.id in span.checks:
        check = span.checks[opened.id]
        topic = span.topics[check.topic]
        ends = [q for q in (check.demand, check.capacity) if q]
        quantities = _with_outsiders(span.steps_to(check), ends) or topic.quantities
    elif opened.kind == "topic" and opened.id in span.topics:
        topic = span.topics[opened.id]
        drawn = (*topic.diagram.curves, *topic.diagram.limits) if topic.diagram else ()
        ends = [span.quantities[id] for id in drawn if id in span.quantities]
        quantities = _with_outsiders(topic.quantities, ends)
    elif opened.kind == "quantity" and opened.id in span.quantities:
        topic, ends = span.topic_of(opened.id), [span.quantities[opened.id]]
        quantities = topic.quantities
    else:
        return None
    if opened.along is not None:
        station = span.stations.nearest(opened.along * span.stations.span)
    elif check and check.station is not None:
        station = check.station
    else:
        station = span.governing_station(topic)
    along = float(span.stations.x[station] / span.stations.span)
    return Calculation(topic, station, along, check, quantities, {q.id for q in ends})


def _with_outsiders(own: list[Quantity], wanted: list[Quantity]) -> list[Quantity]:
    """A topic's quantities, after those wanted that an earlier topic found."""
    ids = {quantity.id for quantity in own}
    return [*(quantity for quantity in wanted if quantity.id not in ids), *own]


def _outcome(span: SpanResult, check: Check, station: int, system: System) -> dict[str, Any]:
    """A check as it stands at the station shown, which need not be where it governs."""
    here = check.ratio if check.ratios is None else float(check.ratios[station])
    sides = [(q, show(q.at(station), q.kind, system)) for q in (check.demand, check.capacity) if q]
    elsewhere = check.station is not None and check.station != station
    return {
        "row": row_of(check, system),
        "article": check.article,
        "reason": worded(check.reason, system),
        "advice": check.advice if check.status == "fail" else "",
        "sides": [(q.label, symbol_markup(q.symbol), value) for q, value in sides],
        "here": "" if here is None or np.isnan(here) else format_ratio(here),
        "governs_at": span.stations.describe(check.station or 0, system) if elsewhere else "",
    }


def context(span: SpanResult, shown: Calculation, system: System) -> dict[str, Any]:
    stations, station = span.stations, shown.station
    listed = {quantity.id for quantity in shown.quantities}
    steps = []
    for quantity in shown.quantities:
        worked = span.work(quantity, station, system)
        used = (span.quantities[id] for id in dict.fromkeys(worked.uses) if id not in listed)
        sources = [Source(q.id, symbol_markup(q.symbol), q.label) for q in used]
        steps.append(Step(worked, sources, quantity.id in shown.sought))
    chapters: dict[str, list[Topic]] = {}
    for topic in span.topics.values():
        chapters.setdefault(topic.chapter, []).append(topic)
    checks = [shown.check] if shown.check else shown.topic.checks
    offered = sorted({station, *stations.labels}) if any(q.varies for q in shown.quantities) else []
    return {
        "shown": shown,
        "steps": steps,
        "notes": [worded(note, system) for note in shown.topic.notes],
        "chapters": chapters,
        "outcomes": [_outcome(span, check, station, system) for check in checks],
        "warnings": [worded(w.message, system) for w in span.warnings if w.topic == shown.topic.id],
        "stations": [
            (repr(float(stations.x[i] / stations.span)), stations.describe(i, system), i == station)
            for i in offered
        ],
    }
