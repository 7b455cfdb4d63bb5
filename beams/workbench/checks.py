"""The list of checks beside the drawings, and how each has moved since the last save."""

import logging
from dataclasses import dataclass
from functools import lru_cache
from uuid import UUID

from beams.engine import InvalidDocument, Result, check
from beams.engine.sheet import Check, Status
from beams.engine.units import System, format_ratio, worded
from beams.models import Revision

logger = logging.getLogger(__name__)

Baseline = dict[str, tuple[Status, float | None]]

FULL_BAR = 1.25  # the ratio at the end of a bar
MARKS = {"pass": "✓", "fail": "✗", "not checked": "?", "not applicable": ""}


def _along_bar(ratio: float) -> str:
    return f"{100 * min(ratio / FULL_BAR, 1):.1f}%"


@dataclass(frozen=True)
class Row:
    """One check as it is listed. Every part is text, ready to print."""

    id: str
    title: str
    status: Status
    mark: str
    ratio: str
    bar: str
    reason: str
    moved: str = ""  # such as "▲ 0.04" or "was pass"
    saved_bar: str = ""


def row_of(now: Check, system: System, baseline: Baseline | None = None) -> Row:
    ratio, moved, saved_bar = now.ratio, "", ""
    if baseline is not None and now.id not in baseline:
        moved = "new"
    elif baseline is not None:
        status, saved = baseline[now.id]
        if ratio is not None and saved is not None and abs(ratio - saved) >= 0.005:
            moved = f"{'▲' if ratio > saved else '▼'} {format_ratio(round(abs(ratio - saved), 2))}"
            saved_bar = _along_bar(saved)
        elif status != now.status:
            moved = f"was {status}"
    shown, bar = ("", "") if ratio is None else (format_ratio(ratio), _along_bar(ratio))
    reason = worded(now.reason, system) if now.status != "pass" else ""
    mark = MARKS[now.status]
    return Row(now.id, now.title, now.status, mark, shown, bar, reason, moved, saved_bar)


@lru_cache(maxsize=512)
def baseline_of(beam_id: UUID, number: int) -> Baseline | None:
    """The checks of a saved revision, which never changes. None if it cannot be checked."""
    try:
        saved = check(Revision.objects.get(beam_id=beam_id, number=number).parsed)
    except InvalidDocument:
        return None
    except Exception:  # a revision that trips the engine must still open, to be changed
        logger.exception("Revision %s of beam %s could not be checked.", number, beam_id)
        return None
    return {each.id: (each.status, each.ratio) for each in saved.checks}


def listed(result: Result, system: System, baseline: Baseline | None) -> dict[str, list[Row]]:
    """Under headings: failures, worst first; what is unchecked; then passes, in their chapters."""
    topics = result.spans[0].topics
    failures = sorted(
        (each for each in result.checks if each.status == "fail"), key=lambda c: -(c.ratio or 1)
    )
    found = {"Failing": failures}
    found["Not checked"] = [each for each in result.checks if each.status == "not checked"]
    for each in result.checks:
        if each.status == "pass":
            found.setdefault(topics[each.topic].chapter, []).append(each)
    found["Not applicable"] = [each for each in result.checks if each.status == "not applicable"]
    return {title: [row_of(c, system, baseline) for c in of] for title, of in found.items() if of}
