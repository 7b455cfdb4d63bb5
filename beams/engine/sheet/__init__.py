"""Equations, checks and the record of a calculation."""

from beams.engine.sheet.entries import Caution, Check, Diagram, Quantity, Status, Topic
from beams.engine.sheet.equation import Equation, equation
from beams.engine.sheet.record import Sheet
from beams.engine.sheet.result import SpanResult, Verdict, Worked
from beams.engine.sheet.stations import Landmark, Stations

__all__ = [
    "Caution",
    "Check",
    "Diagram",
    "Equation",
    "Landmark",
    "Quantity",
    "Sheet",
    "SpanResult",
    "Stations",
    "Status",
    "Topic",
    "Verdict",
    "Worked",
    "equation",
]
