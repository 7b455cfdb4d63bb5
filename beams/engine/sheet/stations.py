"""The points along a girder at which everything is found."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from beams.engine.sheet.symbols import Array
from beams.engine.units import System, kinds, show


class Landmark(NamedTuple):
    x: float
    key: str
    label: str


@dataclass(frozen=True, eq=False)
class Stations:
    x: Array  # from the left bearing, so negative on the girder's overhanging end
    span: float
    keys: dict[str, int]  # landmarks such as "0.5L", "critical" or "right critical"
    labels: dict[int, str]  # of the landmarks, in order: these are the stations that tables list
    preference: Array  # settles a tie for the governing station

    @classmethod
    def at(cls, span: float, landmarks: list[Landmark], others: Iterable[float]) -> "Stations":
        marked = [landmark.x for landmark in landmarks]
        x, index = np.unique(np.round([*marked, *others], 6), return_inverse=True)
        keys: dict[str, int] = {}
        names: dict[int, list[str]] = {}
        for landmark, i in zip(landmarks, index.tolist(), strict=False):
            keys.setdefault(landmark.key, i)
            if landmark.label not in names.setdefault(i, []):
                names[i].append(landmark.label)
        preference = np.where(x <= span / 2, 0.5, 0.0)
        preference[list(names)] += 1
        preference[[keys[key] for key in ("critical", "0.5L") if key in keys]] += 2
        labels = {i: ", ".join(names[i]) for i in sorted(names)}
        return cls(x + 0.0, span, keys, labels, preference)

    def nearest(self, x: float) -> int:
        return int(np.abs(self.x - x).argmin())

    def describe(self, station: int, system: System = "us") -> str:
        """Such as "60.00 ft (0.5L)", measured from the left bearing."""
        x = float(self.x[station])
        name = self.labels.get(station) or f"{x / self.span:z.3f}L"
        return f"{show(x, kinds.SPAN, system)} ({name})"
