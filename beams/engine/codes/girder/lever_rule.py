"""Distribution by statics: the lever rule and the rigid cross-section."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from beams.engine.sheet import equation
from beams.engine.sheet.symbols import Area, Count, Factor, Length

GAUGE, CLEAR, LANE = 72.0, 24.0, 144.0  # between wheel lines; from a curb or lane edge; a lane


def design_lanes(roadway: float) -> int:
    """LRFD 3.6.1.1.1."""
    roadway += 1e-6
    return 2 if 240 <= roadway < 288 else max(int(roadway // LANE), 1)


def multiple_presence(lanes: int) -> float:
    """LRFD 3.6.1.1.2."""
    return {1: 1.20, 2: 1.00, 3: 0.85}.get(lanes, 0.65)


@equation("g", "C4.6.2.2.1")
def lever(m: Factor, N_w: Count, Sigma_x: Length, S: Length) -> Factor:
    """Lever rule."""
    return m * (N_w - Sigma_x / S) / 2


@equation("g", "C4.6.2.2.2d")
def rigid(
    m: Factor, N: Count, N_b: Count, X_ext: Length, Sigma_e: Length, Sigma_x_sq: Area
) -> Factor:
    """Rigid section."""
    return m * (N / N_b + X_ext * Sigma_e / Sigma_x_sq)


class Wheels(NamedTuple):
    """The wheel lines that load a girder: the arguments of `lever`."""

    presence: float
    lines: int
    distances: float  # their sum, from the girder
    spacing: float


def wheels(
    lanes: range,
    spacing: float,
    curb: float | None,
    presence: Callable[[int], float] = multiple_presence,
) -> Wheels:
    """The worst placing for any of these numbers of lanes.

    `curb` is how far the curb is outboard of an exterior girder, and None for an interior one.
    """
    placings = []
    for loaded in lanes[:5]:
        across = np.add.outer(np.arange(loaded) * (GAUGE + 2 * CLEAR), [0, GAUGE]).ravel()
        for x in np.abs(across - across[:, None]) if curb is None else [across + CLEAR - curb]:
            near = x[x < spacing]
            placings.append(Wheels(presence(loaded), len(near), float(near.sum()), spacing))
    return max(placings, key=lambda placing: lever(*placing))


def rigid_terms(lanes: range, girders: int, spacing: float, curb: float) -> tuple[float, ...]:
    """The arguments of `rigid` for the worst of these numbers of lanes."""
    outermost = (girders - 1) * spacing / 2
    squares = spacing**2 * girders * (girders**2 - 1) / 12
    first = outermost + curb - CLEAR - GAUGE / 2
    # The lanes of a roadway 20 to 24 ft wide are narrower, which brings the second truck closer.
    lane = min(LANE, outermost + curb)
    options = [
        (multiple_presence(n), n, girders, outermost, n * first - lane * n * (n - 1) / 2, squares)
        for n in lanes
    ]
    return max(options, key=lambda terms: rigid(*terms))
