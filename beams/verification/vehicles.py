"""Cases about one vehicle on a bare span, by the engine's own trains and lane loads."""

from typing import Any

import numpy as np

from beams.engine.codes.arema.vehicles import cooper
from beams.engine.codes.girder.dead_loads import uniform_moment
from beams.engine.codes.lrfd import live_loads as lrfd
from beams.engine.codes.standard.vehicles import truck
from beams.engine.mechanics.moving_loads import Train

# Each with the share of it that the reference tabulates: a lane, or one rail.
_TRAINS: dict[str, tuple[Train, float]] = {
    "HS20": (truck("HS", 20), 1.0),
    "design truck": (lrfd.TRUCK, 1.0),
    "design tandem": (lrfd.TANDEM, 1.0),
    "fatigue truck": (lrfd.FATIGUE_TRUCK, 1.0),
    "Cooper E 80": (cooper(80), 0.5),
}


def _effect(load: str, effect: str, L: float, x: float) -> float:
    if load == "HL-93":
        axles = max(_effect(name, effect, L, x) for name in ("design truck", "design tandem"))
        return axles + _effect("design lane", effect, L, x)
    if load == "design lane":
        if effect == "moment":
            return float(uniform_moment(lrfd.LANE_LOAD, x, L))
        return float(lrfd.lane_shear(1.0, lrfd.LANE_LOAD, L, x))
    train, share = _TRAINS[load]
    if effect == "pier reaction":
        return share * train.pier_reaction(L)
    at = np.linspace(0.35, 0.5, 601) * L if effect == "greatest moment" else np.array([x])
    return share * float((train.shears if effect == "shear" else train.moments)(at, L).max())


def vehicle_effect(value: dict[str, Any]) -> float:
    """In kip and inch, for a span and a station that are given in feet."""
    return _effect(value["load"], value["is"], 12.0 * value["span"], 12.0 * value.get("x", 0))
