"""P, the unit in which every time is reported, so that figures hold from machine to machine."""

import time
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np


class Figure(NamedTuple):
    what: str
    value: float
    unit: str
    at_most: float | None = None
    at_least: float | None = None


def cpu_seconds(work: Callable[[], object], repeats: int) -> float:
    """The median CPU time of one call, after one to warm up."""
    work()
    times = []
    for _ in range(repeats):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return float(np.median(times))


def pycba_envelope() -> Any:
    """One HS20 truck over a 120 ft span in 0.5 ft steps."""
    import pycba

    bridge = pycba.BridgeAnalysis()
    bridge.add_bridge([120.0], 1.0, [-1, 0, -1, 0])
    bridge.add_vehicle(np.array([14.0, 14.0]), np.array([8.0, 32.0, 32.0]))
    return bridge.run_vehicle(0.5)


def yardstick() -> float:
    return cpu_seconds(pycba_envelope, 15)
