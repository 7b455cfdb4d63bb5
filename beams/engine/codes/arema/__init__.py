"""AREMA Manual for Railway Engineering, chapter 8: its own loads, on the Standard's methods."""

from beams.engine.codes.arema.basis import basis
from beams.engine.codes.arema.editions import check_span, screen

__all__ = ["basis", "check_span", "screen"]
