"""AASHTO LRFD Bridge Design Specifications."""

from beams.engine.codes.lrfd.basis import basis
from beams.engine.codes.lrfd.girder import check_span

__all__ = ["basis", "check_span"]
