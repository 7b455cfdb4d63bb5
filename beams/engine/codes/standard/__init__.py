"""AASHTO Standard Specifications for Highway Bridges."""

from beams.engine.codes.standard.basis import basis
from beams.engine.codes.standard.girder import check_span

__all__ = ["basis", "check_span"]
