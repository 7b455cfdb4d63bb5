"""One topic of the calculation: its worked lines, checks, diagram and table of stations."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from django.utils.html import escape

from beams import drawings
from beams.engine.sheet import Check, Quantity, SpanResult, Topic, Worked
from beams.engine.sheet.printing import symbol_markup
from beams.engine.units import System, worded
from reports.calcset.checks import CheckRow, check_row
from reports.calcset.outline import Heading, PlacedTopic
from reports.calcset.stations import StationTable, station_tables

LINE_LETTERS = 84  # of an equation, before it is broken at an equals sign
RAISED = str.maketrans("−0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


class Line(NamedTuple):
    worked: Worked
    html: str
    remark: str  # HTML
    remark_below: bool


class Outcome(NamedTuple):
    row: CheckRow
    demand_symbol: str  # HTML
    capacity_symbol: str


class Working(NamedTuple):
    """What is worked at one station."""

    station: str  # empty if nothing in it varies along the girder
    lines: list[Line]
    outcomes: list[Outcome]


@dataclass(frozen=True)
class WorkedTopic:
    heading: Heading
    notes: list[str]
    warnings: list[str]
    workings: list[Working]
    diagram_title: str
    diagram: str  # SVG
    tables: list[StationTable]


def _letters(html: str) -> float:
    """Roughly how wide it is, in letters."""
    small = sum(map(len, re.findall(r"<su[bp]>([^<]*)", html)))
    return len(re.sub(r"<[^>]*>", "", html)) - 0.25 * small


def _in_small_figures(html: str) -> str:
    """Whole-number powers and indices as letters: cheaper to lay out, and right when copied."""
    html = re.sub(r"<sup>(−?\d+)</sup>", lambda match: match[1].translate(RAISED), html)
    return re.sub(r"<sub>(\d+)</sub>", lambda match: match[1].translate(LOWERED), html)


def _unbroken(value: str) -> str:
    return escape(value).replace(" ", "\u00a0")


def equation_line(worked: Worked) -> Line:
    """Symbol, formula, numbers and result. A step that repeats the one before is left out."""
    steps = [worked.formula] if worked.formula not in ("", worked.symbol) else []
    if worked.numbers != worked.formula:
        steps.append(worked.numbers)
    answer = f"<b>{_unbroken(worked.converted or worked.result)}</b>"
    steps.append(f"{_unbroken(worked.result)} = {answer}" if worked.converted else answer)
    lines = [f"{worked.symbol} = {steps[0]}"]
    for step in steps[1:]:
        if _letters(f"{lines[-1]} = {step}") > LINE_LETTERS:
            lines.append(f"= {step}")
        else:
            lines[-1] += f" = {step}"
    why = f"Since {worked.condition}." if worked.condition else ""
    remark = f"{why} {escape(worked.note)}".strip()
    below = _letters(lines[-1]) + 0.9 * _letters(remark) > LINE_LETTERS and bool(worked.formula)
    return Line(worked, _in_small_figures("<br>".join(lines)), remark, below)


def _working(
    span: SpanResult, station: int, shown: Iterable[Quantity], checks: list[Check], system: System
) -> Working:
    quantities = [q for q in shown if math.isfinite(q.at(station))]
    outcomes = [
        Outcome(
            check_row(span, check, system),
            *(symbol_markup(q.symbol) if q else "" for q in (check.demand, check.capacity)),
        )
        for check in checks
    ]
    return Working(
        span.stations.describe(station, system) if any(q.varies for q in quantities) else "",
        [equation_line(span.work(q, station, system)) for q in quantities],
        outcomes,
    )


def _workings(span: SpanResult, topic: Topic, system: System) -> dict[int, Working]:
    """The whole topic at its governing station, then the steps to checks that govern elsewhere."""
    main = span.governing_station(topic)
    checks: dict[int, list[Check]] = {main: []}
    for check in topic.checks:
        checks.setdefault(main if check.station is None else check.station, []).append(check)
    found = {main: _working(span, main, topic.quantities, checks.pop(main), system)}
    for station in sorted(checks):
        needed = {q.id for check in checks[station] for q in span.steps_to(check) if q.varies}
        steps = [q for q in topic.quantities if q.id in needed]
        working = _working(span, station, steps, checks[station], system)
        found[station] = working._replace(station=span.stations.describe(station, system))
    return found


def worked_topic(placed: PlacedTopic, system: System) -> WorkedTopic:
    heading, span, topic = placed
    workings = _workings(span, topic, system)
    worked = [station for station, working in workings.items() if working.station]
    title, svg = "", ""
    if topic.diagram:
        marker = worked[0] if worked else None
        title = topic.diagram.title
        svg = drawings.diagram(span, topic.diagram, system, height=250, marker=marker)
    return WorkedTopic(
        heading,
        [worded(note, system) for note in topic.notes],
        [worded(w.message, system) for w in span.warnings if w.topic == topic.id],
        [working for working in workings.values() if working.lines or working.outcomes],
        title,
        svg,
        station_tables(span, topic, set(worked), system),
    )
