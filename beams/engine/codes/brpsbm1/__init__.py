"""Where Georgia DOT's program BRPSBM1 departs from the Standard Specifications."""

from beams.engine.codes.brpsbm1.basis import basis
from beams.engine.codes.brpsbm1.screen import pattern_rules, screen
from beams.engine.codes.brpsbm1.whole_span import check_span

__all__ = ["basis", "check_span", "pattern_rules", "screen"]
