"""The engine's speed, against P and against the programs that its tests take as oracles."""

from collections.abc import Callable

import numpy as np

from beams.engine import check, dump_document, parse_document
from beams.engine.codes.lrfd.live_loads import TRUCK
from beams.engine.mechanics import strain_compatibility as planes
from beams.engine.mechanics.geometry import geometry_of
from beams.examples import load_example
from benchmarks.oracle import prestressed_section
from benchmarks.yardstick import Figure, cpu_seconds, pycba_envelope

ROUNDS = 9


def times_faster(ours: Callable[[], object], theirs: Callable[[], object], repeats: int) -> float:
    """The two are timed turn about, so that a busy machine slows both alike."""
    return float(
        np.median([cpu_seconds(theirs, 1) / cpu_seconds(ours, repeats) for _ in range(ROUNDS)])
    )


def _check(name: str, profile: str) -> Figure:
    document = load_example(name)
    speed = times_faster(lambda: check(document), pycba_envelope, 9)
    return Figure(f"check, 120 ft BT-72, {profile}", 1 / speed, "P", at_most=1 / 8)


def _envelope() -> Figure:
    x = np.linspace(0, 1440, 101)  # PyCBA's own stations

    def envelope() -> object:
        return TRUCK.moments(x, 1440), TRUCK.shears(x, 1440), TRUCK.shears(1440 - x, 1440)

    speed = times_faster(envelope, pycba_envelope, 50)
    return Figure("one truck's envelope, against PyCBA", speed, "times faster", at_least=200)


def _strain_compatibility() -> Figure:
    """One section solved on its own, though the engine solves all its stations in one go."""
    data = dump_document(load_example("lrfd-10-bt72"))
    data["deck"]["haunch"], data["strand"]["diameter"] = "0 in", "0.6 in"
    document = parse_document(data)
    rows, f_pe = document.spans[0].strands, 160.0
    theirs = prestressed_section(document, f_pe, 0.85, 72)
    widths = geometry_of(document.girder.section.rings).widths
    steel = planes.Steel(
        area=np.array([[0.217 * row.count] for row in rows]),
        depth=np.array([[79.5 - row.height] for row in rows]),
        prestrain=f_pe / 28_500,
        stress=planes.power_formula(28_500, 243, 270),
        greatest_stress=270.0,
    )

    def solve() -> object:
        block = planes.StressBlock.over([planes.Slab(7.5, 72, 0.85 * 4)], widths, 0.85 * 6.5, 0.85)
        return planes.strain_compatibility(block, [steel]).moment

    speed = times_faster(solve, theirs.ultimate_bending_capacity, 20)
    return Figure(
        "strain compatibility, against concreteproperties", speed, "times faster", at_least=100
    )


def measure() -> list[Figure]:
    return [
        _check("pci-9-4", "lrfd-2"),
        _check("lrfd-10-bt72", "lrfd-10"),
        _envelope(),
        _strain_compatibility(),
    ]
