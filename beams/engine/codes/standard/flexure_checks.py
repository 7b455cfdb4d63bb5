"""Design flexural strength and the least reinforcement: Standard 9.17 and 9.18."""

import numpy as np

from beams.engine.codes.girder.bars import Bars
from beams.engine.codes.girder.compression_zone import block_depth_factor
from beams.engine.codes.girder.dead_loads import DeadLoads
from beams.engine.codes.girder.materials import Materials
from beams.engine.codes.girder.plane_sections import by_strains
from beams.engine.codes.girder.sections import Sections
from beams.engine.codes.standard import equations as eq
from beams.engine.codes.standard.flexure import CHAPTER, Flexure, developed_stress
from beams.engine.codes.standard.provisions import Calculation
from beams.engine.mechanics.geometry import Widths
from beams.engine.mechanics.strain_compatibility import Slab, StressBlock
from beams.engine.sheet import Diagram, equation
from beams.engine.sheet.functions import least
from beams.engine.sheet.symbols import Factor, Moment, Percent, Real
from beams.engine.units import kinds

STRENGTH = "Standard 9.17.1"


@equation("M_r", "Standard 9.14")
def design_strength(phi: Factor, M_n: Moment) -> Moment:
    """Design strength."""
    return phi * M_n


@equation("M_n", eq.MAXIMUM)
def lesser_strength(M_n_sc: Moment, M_n_c: Moment) -> Moment:
    """Nominal strength."""
    return least(M_n_sc, M_n_c)


@equation("r_M")
def excess(M_u: Moment, M_r: Moment) -> Percent:
    """Factored moment beyond that strength."""
    return M_u / M_r - 1


@equation("M_min", eq.MINIMUM)
def least_strength(M_cr: Moment) -> Moment:
    """Least strength allowed."""
    return 1.2 * M_cr


@equation("M_min", eq.MINIMUM)
def least_strength_or_a_third_more(M_cr: Moment, M_u: Moment) -> Moment:
    """Least strength allowed."""
    return least(1.2 * M_cr, 4 * M_u / 3)


def stress_block(
    girder: Widths, f_c: float, slabs: list[tuple[float, float]], f_cd: float
) -> StressBlock:
    """Under slabs of these thicknesses and widths. Each concrete brings its own β1."""
    layers = [Slab(thickness, width, 0.85 * f_cd) for thickness, width in slabs]
    return StressBlock.over(
        layers, girder, 0.85 * f_c, block_depth_factor(f_cd), block_depth_factor(f_c)
    )


def flexural_strength(
    calc: Calculation,
    m: Materials,
    s: Sections,
    f_pe: Real,
    bars: Bars,
    flexure: Flexure,
    M_u: Real,
    both: bool = True,
) -> Real:
    """Check the strength, and return it.

    With `both`, strain compatibility is reported even where it is not what is checked.
    """
    sheet, nominal, slab = calc.sheet, flexure.nominal, s.slab
    loaded, M_n = calc.member.from_end > calc.span.end_distance + 1e-5, nominal.M_n
    slack = calc.rules.flexure == "approximate" and np.any((f_pe < 0.5 * m.f_pu) & loaded)
    by_planes = slack or calc.rules.flexure == "strain compatibility"
    if both or by_planes:
        slabs = [(slab.thickness, slab.width), (slab.haunch, slab.haunch_width)]
        block = stress_block(calc.member.geometry.widths, m.f_c, slabs, m.f_cd)
        by_bond = developed_stress(calc, flexure.kappa, m.f_pu, f_pe)
        M_sc, _, d = by_strains(calc, m, s, f_pe, bars, block, by_bond)
    table = ("moment.factored", "flexure.resistance", "flexure.index")
    diagram = Diagram("Moment against strength", ("moment.factored",), ("flexure.resistance",))
    sheet.begin("flexure", CHAPTER, "Flexural strength", "strength", table=table, diagram=diagram)
    if slack:
        sheet.warn(
            "The effective prestress is under 0.5 fpu, so strain compatibility is used in place "
            "of the approximate strand stress."
        )
    over = nominal.index > nominal.index_limit
    if by_planes:
        M_o = sheet.put(
            "flexure.compression_zone",
            "Strength of the compression zone",
            "M_n_c",
            kinds.MOMENT,
            block.moment_about(d, np.minimum(nominal.index_limit * d / 0.85, s.h_c)),
            "On the true outline, with the block as deep as the greatest index allows.",
            article=eq.MAXIMUM,
        )
        M_n, over = sheet.calc("flexure.nominal", lesser_strength, M_sc, M_o), M_sc > M_o
    if np.any(over & loaded):
        sheet.warn(
            "The girder is over-reinforced, so its strength is held to that of the compression "
            "zone." + ("" if by_planes else " Strain compatibility would use its true outline.")
        )
    M_r = sheet.calc("flexure.resistance", design_strength, calc.rules.flexure_phi, M_n)
    if (
        sheet.check("flexure.strength", "Flexural strength", STRENGTH, M_u, M_r, loaded).status
        == "fail"
    ):
        sheet.calc("flexure.excess", excess, np.where(loaded, M_u, np.nan), M_r)
    return M_r


def minimum_reinforcement(
    calc: Calculation, m: Materials, s: Sections, dead: DeadLoads, f_cpe: Real, M_u: Real, M_r: Real
) -> None:
    sheet = calc.sheet
    sheet.begin("minimum_flexure", CHAPTER, "Minimum reinforcement", "strength")
    sheet.note("It is checked where the factored moment is greatest.")
    terms = (m.f_r, f_cpe, s.final.S_b, dead.M_g, dead.M_s, s.girder.S_b)
    M_cr = sheet.calc("flexure.cracking_moment", eq.cracking_moment, *terms)
    if calc.edition.minimum_waived:
        needed = sheet.calc("flexure.least_resistance", least_strength_or_a_third_more, M_cr, M_u)
    else:
        needed = sheet.calc("flexure.least_resistance", least_strength, M_cr)
    critical = M_u >= M_u.max() * (1 - 1e-9)
    sheet.check("flexure.minimum", "Minimum reinforcement", eq.MINIMUM, needed, M_r, critical)
