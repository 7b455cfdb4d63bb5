"""Stirrups and end steel for a deck's beam. The old program printed the need, and took none in."""

import math
from typing import Any

import numpy as np

from beams.engine import BeamDocument, check
from beams.engine.codes.girder.splitting import FIRST_BAR
from beams.engine.library import BARS
from beams.engine.sheet import SpanResult

SPACINGS = (2, 3, 4, 5, 6, 8, 9, 12, 15, 18, 24)
SHORTEST_ZONE = 36.0
MOST_SETS = 30
ROOM = 0.9  # so that stirrups which are only assumed do not govern the girder


def _stirrups(document: BeamDocument, result: SpanResult) -> list[dict[str, Any]]:
    span, quantities = document.spans[0], result.quantities
    needed = quantities.get("stirrups.spacing", quantities["shear.spacing_required"]).value
    strong_enough = quantities["shear.stirrup_area"].value / quantities["shear.av_required"].value
    needed = np.minimum(needed, ROOM * strong_enough)
    from_end = np.minimum(result.stations.x, span.length - result.stations.x) + span.end_distance
    order = np.argsort(from_end)
    # The spacing only widens toward midspan.
    x, allowed = from_end[order], np.minimum.accumulate(np.nan_to_num(needed[order])[::-1])[::-1]
    zones: list[dict[str, Any]] = []
    start, half = 0.0, span.overall_length / 2
    while True:
        here = allowed[max(int(np.searchsorted(x, start - 1e-3)) - 1, 0)] + 1e-9
        spacing = max((s for s in SPACINGS if s <= here), default=SPACINGS[0])
        zones.append({"bar": span.stirrups[0].bar, "spacing": f"{spacing:g} in"})
        wider = x[allowed + 1e-9 >= next((s for s in SPACINGS if s >= 1.3 * spacing), math.inf)]
        reach = max(wider[0] + 0.01 - start, SHORTEST_ZONE) if wider.size else half
        start += spacing * math.ceil(reach / spacing)
        if start > half - SHORTEST_ZONE:
            return zones
        zones[-1]["to"] = f"{start:g} in"


def _splitting(result: SpanResult) -> dict[str, Any] | None:
    """Pairs of #5 bars if they can be 2 in apart, and otherwise more steel in fewer sets."""
    area, reach = result.value("splitting.required"), result.value("splitting.zone")
    if not math.isfinite(area + reach):
        return None
    for bar, legs in (("#5", 2), ("#6", 2), ("#6", 4), ("#6", 6), ("#8", 8)):
        sets = min(int(area / (legs * BARS[bar].area)) + 1, MOST_SETS)
        spacing = math.floor(4 * (reach - FIRST_BAR) / (sets - 1)) / 4 if sets > 1 else 3
        if spacing >= 2:
            break
    return {"bar": bar, "legs": legs, "sets": sets, "spacing": f"{max(spacing, 2):g} in"}


def reinforcement(document: BeamDocument) -> dict[str, Any]:
    """Inputs of the span that meet what its check asks for, in the size of its first stirrups."""
    result = check(document).spans[0]
    return {"stirrups": _stirrups(document, result), "splitting": _splitting(result)}
