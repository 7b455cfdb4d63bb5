"""AASHTO LRFD Bridge Design Specifications."""

from beams.engine.codes.lrfd.basis import basis
from beams.engine.codes.lrfd.girder import check_span
from beams.engine.codes.lrfd.screen import pattern_rules, screen

__all__ = ["basis", "check_span", "pattern_rules", "screen"]
