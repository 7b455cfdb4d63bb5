"""A result as plain text, for the terminal."""

from collections.abc import Sequence

from beams.engine import Result
from beams.engine.units import System, format_ratio, show, worded

_VERDICTS = {
    "pass": "PASS: every check passes.",
    "fail": "FAIL: at least one check fails.",
    "incomplete": "INCOMPLETE: no check fails, but at least one could not be made.",
}


def columns(rows: Sequence[Sequence[str]], alignment: str) -> list[str]:
    """Rows of cells as lines. `alignment` has < or > for each column."""
    widths = [max(len(row[i]) for row in rows) for i in range(len(alignment))]
    return [
        "  ".join(
            f"{cell:{side}{width}}"
            for cell, side, width in zip(row, alignment, widths, strict=True)
        ).rstrip()
        for row in rows
    ]


def checks_listing(result: Result, system: System = "us") -> str:
    rows = [("Status", "Check", "Demand", "Capacity", "Ratio", "At", "Article")]
    reasons = []
    for span in result.spans:
        for check in span.checks.values():
            demand, capacity = (
                show(q.at(check.station or 0), q.kind, system) if q else ""
                for q in (check.demand, check.capacity)
            )
            status = (
                check.status if check.status in ("pass", "not applicable") else check.status.upper()
            )
            at = "" if check.station is None else span.stations.describe(check.station, system)
            ratio = "" if check.ratio is None else format_ratio(check.ratio)
            rows.append((status, check.title, demand, capacity, ratio, at, check.article))
            if check.status in ("fail", "not checked"):
                reasons.append(
                    " ".join(filter(None, (f"{check.title}:", check.reason, check.advice)))
                )
    warnings = [f"Warning: {warning.message}" for warning in result.warnings]
    heading = [result.document.title, result.basis.specification]
    blocks = (
        heading,
        columns(rows, "<<>>><<"),
        *([worded(line, system) for line in block] for block in (reasons, warnings)),
        [_VERDICTS[result.verdict]],
    )
    return "\n\n".join("\n".join(filter(None, block)) for block in blocks if block)
