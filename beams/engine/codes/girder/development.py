"""The bond that a strand needs to reach its stress at nominal resistance."""

from beams.engine.sheet import equation
from beams.engine.sheet.symbols import Factor, Length, SteelStress


@equation("l_d", "5.9.4.3.2", "ksi and in")
def development_length(kappa: Factor, f_ps: SteelStress, f_pe: SteelStress, d_b: Length) -> Length:
    """Development length."""
    return kappa * (f_ps - 2 * f_pe / 3) * d_b
