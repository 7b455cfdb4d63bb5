"""Envelopes of a train of axles on a simple span, by exact placement.

Each influence line is straight but for its peak at the station, so the greatest effect has an
axle right there. Every axle is tried, with the vehicle facing each way.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from beams.engine.sheet.symbols import Array


@dataclass(frozen=True, eq=False)
class Train:
    weights: tuple[float, ...]
    spacings: tuple[float, ...]
    drops_axles: bool = False  # those that would reduce the effect are left off

    @cached_property
    def _weights(self) -> Array:
        return np.array(self.weights)

    @cached_property
    def _offsets(self) -> Array:
        """By placement and axle: how far each axle is beyond the station."""
        behind = np.concatenate([[0.0], np.cumsum(self.spacings)])
        forward = behind - behind[:, None]
        return np.concatenate([forward, -forward])[:, None, :]

    def _best(self, ordinates: Array) -> Array:
        placement = (ordinates @ self._weights).argmax(axis=0)
        best: Array = ordinates[placement, np.arange(len(placement))].T
        return best

    def moment_ordinates(self, x: Array, span: float) -> Array:
        """By axle and station: the influence ordinates under the placement for greatest moment."""
        share, offsets = x[:, None] / span, self._offsets
        ordinates = x[:, None] * (1 - share) + np.minimum(offsets * (1 - share), -offsets * share)
        return self._best(np.maximum(ordinates, 0))

    def shear_ordinates(self, x: Array, span: float) -> Array:
        """Likewise for the greatest positive shear. The negative one is its mirror image."""
        at = (x[:, None] + self._offsets) / span
        behind = 0.0 if self.drops_axles else -np.maximum(at, 0)
        return self._best(np.where(self._offsets >= 0, np.maximum(1 - at, 0), behind))

    def moments(self, x: Array, span: float) -> Array:
        return self._weights @ self.moment_ordinates(x, span)

    def shears(self, x: Array, span: float) -> Array:
        return self._weights @ self.shear_ordinates(x, span)

    def midspan_flexibility(self, span: float) -> float:
        """The greatest deflection at midspan times EI, stepping the vehicle across it."""
        behind = self._offsets[0, 0]
        at = (span / 2 - np.linspace(0, behind[-1], 113))[:, None] + behind
        near = np.maximum(np.minimum(at, span - at), 0)
        return float((near * (3 * span**2 - 4 * near**2) @ self._weights).max() / 48)
