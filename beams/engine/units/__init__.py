"""Units. Inside the engine everything is kip and inch; this package reads and shows the rest."""

from beams.engine.units.kinds import Kind, System, Unit
from beams.engine.units.reading import Measure, read_measure
from beams.engine.units.showing import feet_and_inches, format_number, format_ratio, show, worded

__all__ = [
    "Kind",
    "Measure",
    "System",
    "Unit",
    "feet_and_inches",
    "format_number",
    "format_ratio",
    "read_measure",
    "show",
    "worded",
]
