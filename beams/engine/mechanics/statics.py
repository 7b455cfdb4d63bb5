"""Moment, shear and deflection of a beam on two supports."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from beams.engine.sheet.symbols import Array, Real


class Point(NamedTuple):
    at: float
    force: float


class Strip(NamedTuple):
    """A load that varies linearly from `start` to `end`."""

    start: float
    end: float
    at_start: float
    at_end: float

    def up_to(self, x: Real) -> tuple[Real, Real]:
        """The part of the load left of x, and its moment about x."""
        length = np.minimum(np.maximum(x - self.start, 0), self.end - self.start)
        level = self.at_start * length
        if self.at_start == self.at_end:
            return level, level * (x - self.start - length / 2)
        wedge = (self.at_end - self.at_start) / (self.end - self.start) * length**2 / 2
        arm = x - self.start
        return level + wedge, level * (arm - length / 2) + wedge * (arm - 2 * length / 3)


@dataclass(frozen=True)
class Loading:
    """Downward loads."""

    points: tuple[Point, ...] = ()
    strips: tuple[Strip, ...] = ()

    def __add__(self, other: "Loading") -> "Loading":
        return Loading(self.points + other.points, self.strips + other.strips)

    def __bool__(self) -> bool:
        return bool(self.points or self.strips)

    @property
    def total(self) -> float:
        spread = sum((s.at_start + s.at_end) * (s.end - s.start) / 2 for s in self.strips)
        return spread + sum(point.force for point in self.points)

    def within(self, start: float, end: float) -> "Loading":
        strips = []
        for strip in self.strips:
            ends = max(strip.start, start), min(strip.end, end)
            if ends[0] < ends[1]:
                strips.append(Strip(*ends, *np.interp(ends, strip[:2], strip[2:]).tolist()))
        return Loading(tuple(p for p in self.points if start <= p.at <= end), tuple(strips))

    def mirrored(self, span: float) -> "Loading":
        return Loading(
            tuple(Point(span - p.at, p.force) for p in self.points),
            tuple(Strip(span - s.end, span - s.start, s.at_end, s.at_start) for s in self.strips),
        )

    def _left_of(self, x: Real) -> tuple[Real, Real]:
        force, moment = 0 * x, 0 * x
        for strip in self.strips:
            part, its_moment = strip.up_to(x)
            force, moment = force + part, moment + its_moment
        for at, load in self.points:
            force, moment = force + load * (x > at), moment + load * np.maximum(x - at, 0)
        return force, moment

    def reactions(self, left: float, right: float) -> tuple[float, float]:
        about_left = sum(p.force * (p.at - left) for p in self.points) + sum(
            (s.end - s.start)
            * (
                s.at_start * (2 * s.start + s.end - 3 * left)
                + s.at_end * (s.start + 2 * s.end - 3 * left)
            )
            / 6
            for s in self.strips
        )
        at_right = about_left / (right - left)
        return self.total - at_right, at_right

    def effects(self, x: Array, left: float, right: float) -> tuple[Array, Array]:
        """Sagging moment, and shear that is positive just inside the left support."""
        at_left, at_right = self.reactions(left, right)
        force, moment = self._left_of(x)
        shear = at_left * (x >= left - 1e-6) + at_right * (x > right + 1e-6) - force
        return at_left * np.maximum(x - left, 0) + at_right * np.maximum(
            x - right, 0
        ) - moment, shear

    def greatest_shear(self, x: Array, span: float) -> Array:
        """On a simple span, with only the loads beyond each station in place."""
        force, moment = self._left_of(x)
        shear: Array = self.reactions(0, span)[0] - (moment + force * (span - x)) / span
        return shear


def deflection(x: Array, curvature: Array, left: int, right: int) -> Array:
    """Downward, for a sagging curvature that is linear between stations, two of which are fixed."""
    step = np.diff(x)
    before, after = curvature[:-1], curvature[1:]
    turned = step * (before + after) / 2
    slope = np.cumsum(turned) - turned
    rise = np.concatenate([[0.0], np.cumsum(step * (slope + step * (2 * before + after) / 6))])
    chord = rise[left] + (rise[right] - rise[left]) * (x - x[left]) / (x[right] - x[left])
    sag: Array = chord - rise
    return sag
