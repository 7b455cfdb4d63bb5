"""Everything on the page that an edit can change, as pieces of HTML."""

from collections import Counter
from typing import Any

from django.template.loader import render_to_string

from beams.engine import BeamDocument, check
from beams.engine.units import System, worded
from beams.workbench import board, calculation, checks
from beams.workbench.board import Pane
from beams.workbench.calculation import Opened


def preview(
    document: BeamDocument,
    baseline: checks.Baseline | None,
    system: System,
    pane: Pane,
    opened: Opened | None = None,
) -> dict[str, Any]:
    """`html` has the content of each element by its id, and `along` each station's share of the
    span. `topic` is the part of the calculation that is open, and `sheet` where its diagram is.
    """
    result = check(document)
    span = result.spans[0]
    shown = calculation.locate(span, opened) if opened else None
    counts = Counter(each.status for each in result.checks)
    governing = result.governing
    contexts: dict[str, dict[str, Any]] = {
        "verdict": {
            "verdict": result.verdict,
            "governing": governing and checks.row_of(governing, system),
            "failing": counts["fail"],
            "unchecked": counts["not checked"],
            "passing": counts["pass"],
        },
        "checks": {
            "groups": checks.listed(result, system, baseline),
            "warnings": [(w.topic, worded(w.message, system)) for w in result.warnings],
            "basis": result.basis,
            "opened": shown.check.id if shown and shown.check else "",
        },
        "figures": {"figures": board.figures(result, pane, system, shown)},
    }
    if opened:
        contexts["calculation"] = calculation.context(span, shown, system) if shown else {}
    return {
        "html": {id: render_to_string(f"workbench/{id}.html", c) for id, c in contexts.items()},
        "along": (span.stations.x / span.stations.span).round(7).tolist(),
        "sheet": board.sheet_of(span, shown.topic) if shown and shown.topic.diagram else None,
        "topic": shown.topic.id if shown else None,
    }
