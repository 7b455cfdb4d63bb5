"""What a study has found so far, as the page and the PDF show it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from beams.designs.models import Point, Study
from beams.designs.studies.assumptions import assumptions
from beams.designs.studies.planning import MOST_CURVES
from beams.designs.studies.plot import Curve, plot
from beams.designs.wording import dollars, plain, strength
from beams.drawings.canvas import length_text
from beams.engine.units import System, format_number, kinds

GAPS: dict[str, str] = {
    Point.Status.WAITING: "",
    Point.Status.NO_SOLUTION: "–",
    Point.Status.ERROR: "error",
}


@dataclass(frozen=True)
class Chart:
    """Curves, and the same values as a table with a column for each curve."""

    title: str
    svg: str
    across: str
    up: str
    labels: list[str]
    rows: list[tuple[str, list[str]]]


@dataclass(frozen=True)
class Ranked:
    number: int
    shape: str
    depth: str
    girders: int | None
    spacing: str
    strands: str
    strengths: str
    cost: str
    over: str  # the cheapest


def points_of(study: Study) -> list[Point]:
    return list(study.points.defer("document"))


def by_cost(points: Sequence[Point]) -> list[Point]:
    """The solved points of a ranking, cheapest first."""
    solved = (point for point in points if point.status == Point.Status.SOLVED)
    return sorted(solved, key=lambda point: (point.cost, point.number))


def _ranked(study: Study, point: Point, least: float, system: System) -> Ranked:
    section, cost = study.sections[point.shape], point.cost or 0.0
    special = (("harped", point.harped), ("debonded", point.debonded))
    among = ", ".join(f"{count} {kind}" for kind, count in special if count) or "straight"
    return Ranked(
        number=point.number,
        shape=section.name,
        depth=plain(section.depth, kinds.LENGTH, system),
        girders=point.girders,
        spacing=length_text(point.spacing, system) + (" mm" if system == "si" else ""),
        strands=f"{point.strands} ({among})",
        strengths=" / ".join(strength(value or 0.0, system) for value in (point.fci, point.fc)),
        cost=dollars(cost),
        over=f"+{cost / least - 1:.1%}" if cost > least > 0 else "",
    )


def _ranking(study: Study, points: list[Point], system: System) -> dict[str, Any]:
    solved = by_cost(points)
    tried = {point.shape for point in points}
    open_still = {p.shape for p in points if p.status != Point.Status.NO_SOLUTION}
    names = [section.name for section in study.sections]
    return {
        "ranked": [_ranked(study, point, solved[0].cost or 0.0, system) for point in solved],
        "unsolved": [names[i] for i in sorted(tried - open_still)],
        "unfitting": [name for i, name in enumerate(names) if i not in tried],
    }


def _chart(
    title: str,
    axes: tuple[str, str],
    series: list[tuple[str, list[Point]]],
    place: Callable[[Point], tuple[float, float]],
    decimals: int,
) -> Chart:
    def cell(point: Point) -> str:
        return GAPS.get(point.status, format_number(place(point)[1], decimals))

    curves = [
        Curve(label, [(place(p)[0], None if p.status in GAPS else place(p)[1]) for p in points])
        for label, points in series
    ]
    rows = [
        (f"{place(row[0])[0]:.5g}", [cell(point) for point in row])
        for row in zip(*(points for _, points in series), strict=True)
    ]
    return Chart(title, plot(title, *axes, curves), *axes, [label for label, _ in series], rows)


def _charts(study: Study, points: list[Point], system: System) -> list[Chart]:
    unit = kinds.SPAN.unit(system)
    shapes = [
        (section.name, [point for point in points if point.shape == index])
        for index, section in enumerate(study.sections)
    ]
    if study.kind == Study.Kind.SPAN_CHART:
        groups = [shapes[i : i + MOST_CURVES] for i in range(0, len(shapes), MOST_CURVES)]
        return [
            _chart(
                ", ".join(name for name, _ in group),
                (f"Girder spacing ({unit.name})", f"Greatest span ({unit.name})"),
                group,
                lambda p: (p.spacing / unit.size, (p.span or 0.0) / unit.size),
                decimals=0 if system == "us" else 1,
            )
            for group in groups
        ]
    spacings = {p.spacing: f"At {plain(p.spacing, kinds.SPAN, system)}" for p in points}
    return [
        _chart(
            name,
            (f"Span ({unit.name})", "Number of strands"),
            [(label, [p for p in own if p.spacing == at]) for at, label in spacings.items()],
            lambda p: ((p.span or 0.0) / unit.size, p.strands or 0),
            decimals=0,
        )
        for name, own in shapes
    ]


def findings(study: Study) -> dict[str, Any]:
    """The context of the templates."""
    points, system = points_of(study), study.job.project.display_units
    statuses = [point.status for point in points]
    found = {
        "study": study,
        "project": study.job.project,
        "assumptions": assumptions(study, system),
        "done": len(points) - statuses.count(Point.Status.WAITING),
        "errors": statuses.count(Point.Status.ERROR),
    }
    if study.kind == Study.Kind.RANKING:
        return found | _ranking(study, points, system)
    return found | {"charts": _charts(study, points, system)}
