"""Plane geometry for telling whether a section, and the strands in it, make sense."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray

Ring = tuple[tuple[float, float], ...]
Edges = NDArray[np.float64]  # one row for each edge: x1, y1, x2, y2

CIRCLE_SIDES = 48


def circle(x: float, y: float, diameter: float) -> Ring:
    """A regular polygon with the circle's area."""
    step = 2 * math.pi / CIRCLE_SIDES
    radius = diameter / 2 * math.sqrt(step / math.sin(step))
    angles = (step * i for i in range(CIRCLE_SIDES))
    return tuple((x + radius * math.cos(a), round(y + radius * math.sin(a), 9)) for a in angles)


def edges_of(rings: Sequence[Ring]) -> Edges:
    return np.array([(*ring[i - 1], *point) for ring in rings for i, point in enumerate(ring)])


def signed_area(ring: Ring) -> float:
    return sum(ring[i - 1][0] * y - x * ring[i - 1][1] for i, (x, y) in enumerate(ring)) / 2


def any_cross(edges: Edges) -> bool:
    """Whether two edges cut through each other. Touching does not count."""
    x1, y1, x2, y2 = edges.T
    dx, dy = (x2 - x1)[:, None], (y2 - y1)[:, None]
    start = dx * (y1 - y1[:, None]) - dy * (x1 - x1[:, None])
    end = dx * (y2 - y1[:, None]) - dy * (x2 - x1[:, None])
    straddles = start * end < -1e-9
    return bool((straddles & straddles.T).any())


def clearance(edges: Edges, x: ArrayLike, y: ArrayLike) -> NDArray[np.float64]:
    """The distance from each point to the nearest face: positive inside, negative outside."""
    x1, y1, x2, y2 = edges.T
    dx, dy = x2 - x1, y2 - y1
    px, py = np.asarray(x, float)[..., None] - x1, np.asarray(y, float)[..., None] - y1
    along = np.clip((px * dx + py * dy) / np.maximum(dx * dx + dy * dy, 1e-18), 0, 1)
    distance = np.hypot(px - along * dx, py - along * dy).min(axis=-1)
    crossed = ((py < 0) != (py < dy)) & ((px * dy - py * dx) * dy < 0)
    signed: NDArray[np.float64] = np.where(crossed.sum(axis=-1) % 2 == 1, distance, -distance)
    return signed


def chords(edges: Edges, y: float) -> list[tuple[float, float]]:
    """The stretches of concrete that a level line passes through, left to right."""
    x1, y1, x2, y2 = edges[(edges[:, 1] > y) != (edges[:, 3] > y)].T
    cuts = np.sort(x1 + (y - y1) * (x2 - x1) / (y2 - y1)).tolist()
    return list(zip(cuts[::2], cuts[1::2], strict=True))
