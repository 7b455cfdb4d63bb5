"""Factored flexural resistance and the limits on reinforcement: LRFD 5.6.3."""

import numpy as np

from beams.engine.codes.girder.bars import Bars
from beams.engine.codes.girder.compression_zone import tee_of
from beams.engine.codes.girder.dead_loads import DeadLoads
from beams.engine.codes.girder.materials import Materials
from beams.engine.codes.girder.plane_sections import by_strains
from beams.engine.codes.girder.sections import Sections
from beams.engine.codes.lrfd.calculation import Calculation
from beams.engine.codes.lrfd.flexure import CHAPTER, Flexure, developed_stress
from beams.engine.codes.standard.equations import over_reinforced_moment
from beams.engine.sheet import Diagram, equation
from beams.engine.sheet.functions import greatest, least, when
from beams.engine.sheet.symbols import Factor, Length, Moment, Real, SectionModulus, Strain, Stress
from beams.engine.units import kinds

MINIMUM = "5.6.3.3"


@equation("eps_t", "5.6.2.2")
def net_tensile_strain(d_t: Length, c: Length) -> Strain:
    """Net strain in the extreme tension steel."""
    return 0.003 * (d_t - c) / c


@equation("phi_f", "5.5.4.2")
def resistance_factor(eps_t: Strain) -> Factor:
    """Resistance factor."""
    return least(greatest(0.75 + 0.25 * (eps_t - 0.002) / 0.003, 0.75), 1.0)


@equation("M_r", "5.6.3.2.1")
def factored_resistance(phi: Factor, M_n: Moment) -> Moment:
    """Factored resistance."""
    return phi * M_n


@equation("r_c", "maximum reinforcement")
def depth_ratio(c: Length, d_e: Length) -> Factor:
    """Neutral axis depth over effective depth."""
    return c / d_e


@equation("M_cr", MINIMUM)
def cracking_moment(
    f_r: Stress, f_cpe: Stress, S_c: SectionModulus, M_1: Moment, M_2: Moment, S_nc: SectionModulus
) -> Moment:
    """Cracking moment."""
    return (1.6 * f_r + 1.1 * f_cpe) * S_c - (M_1 + M_2) * (S_c / S_nc - 1)


@equation("M_cr", MINIMUM)
def plain_cracking_moment(
    f_r: Stress, f_cpe: Stress, S_c: SectionModulus, M_1: Moment, M_2: Moment, S_nc: SectionModulus
) -> Moment:
    """Cracking moment."""
    return (f_r + f_cpe) * S_c - (M_1 + M_2) * (S_c / S_nc - 1)


@equation("M_min", MINIMUM)
def least_resistance(M_cr: Moment, M_u: Moment) -> Moment:
    """Least resistance allowed."""
    return least(M_cr, 1.33 * M_u)


@equation("M_min", MINIMUM)
def least_resistance_2nd(M_cr: Moment, M_u: Moment) -> Moment:
    """Least resistance allowed."""
    return least(1.2 * M_cr, 1.33 * M_u)


@equation("M_n", "maximum reinforcement")
def by_depth_ratio(r_c: Factor, M_n_o: Moment, M_n_sc: Moment, M_n_u: Moment) -> Moment:
    """Nominal resistance."""
    return when(r_c > 0.42, least(M_n_o, M_n_sc), M_n_u)


def _compression_zone(
    calc: Calculation,
    m: Materials,
    s: Sections,
    M_n: Real,
    M_sc: Real,
    c: Real,
    d_e: Real,
    beta_1: Real,
) -> Real:
    """The commentary lets an over-reinforced section take the Standard Specifications' strength.

    This edition overstates c in a tee, so the strength by strain compatibility is a ceiling.
    """
    sheet, (b, t, b_w) = calc.sheet, tee_of(calc, s)
    f_c = m.f_cd if calc.document.deck.composite else m.f_c
    ratio = sheet.calc("flexure.c_over_de", depth_ratio, c, d_e)
    terms = (beta_1, f_c, np.where(0.42 * beta_1 * d_e > t, b_w, b), d_e, b, t)
    M_o = sheet.calc("flexure.over_reinforced", over_reinforced_moment, *terms)
    return sheet.calc("flexure.nominal", by_depth_ratio, ratio, M_o, M_sc, M_n)


def _by_strains(
    calc: Calculation, m: Materials, s: Sections, f_pe: Real, bars: Bars, flexure: Flexure
) -> tuple[Real, Real, Real]:
    length = calc.member.strands.bonded_length
    by_bond = developed_stress(calc, flexure.kappa, length, m.f_pu, f_pe)
    return by_strains(calc, m, s, f_pe, bars, flexure.block, by_bond)


def flexural_resistance(
    calc: Calculation,
    m: Materials,
    s: Sections,
    f_pe: Real,
    bars: Bars,
    flexure: Flexure,
    M_u: Real,
    both: bool,
) -> tuple[Real, Real]:
    """Check the strength, and return the resistance factor and the factored resistance.

    With `both`, strain compatibility is reported even where it is not what is checked.
    """
    sheet, strands = calc.sheet, calc.member.strands
    loaded = calc.member.from_end > calc.span.end_distance + 1e-5
    chosen = calc.rules.flexure == "strain compatibility"
    low_prestress = not chosen and bool(np.any((f_pe < 0.5 * m.f_pu) & loaded))
    M_n, c, d_e = flexure.M_n, flexure.c, flexure.d_e
    capped = calc.edition.ductility == "c/de" and calc.rules.over_reinforced != "fails"
    if chosen or low_prestress:
        M_n, c, d_e = _by_strains(calc, m, s, f_pe, bars, flexure)
        M_sc = M_n
    elif both or capped:
        M_sc = _by_strains(calc, m, s, f_pe, bars, flexure)[0]
    table = ("moment.factored", "flexure.phi", "flexure.resistance", "flexure.c_over_de")
    diagram = Diagram("Moment against resistance", ("moment.factored",), ("flexure.resistance",))
    sheet.begin("flexure", CHAPTER, "Flexural strength", "strength", table=table, diagram=diagram)
    if low_prestress:
        sheet.warn(
            "The effective prestress is under 0.5 fpu, so strain compatibility is used in place "
            "of the approximate strand stress."
        )
    if calc.edition.ductility == "c/de":
        phi = sheet.put(
            "flexure.phi", resistance_factor.label, "phi_f", kinds.FACTOR, 1.0, article="5.5.4.2"
        )
    else:
        lowest = np.where(flexure.counted, strands.height, np.inf).min(axis=0)
        d_t = sheet.put(
            "flexure.dt", "Depth to the lowest strands", "d_t", kinds.LENGTH, s.h_c - lowest
        )
        phi = sheet.calc(
            "flexure.phi",
            resistance_factor,
            sheet.calc("flexure.net_strain", net_tensile_strain, d_t, c),
        )
    if capped:
        M_n = _compression_zone(calc, m, s, M_n, M_sc, c, d_e, flexure.block.beta_1)
    M_r = sheet.calc("flexure.resistance", factored_resistance, phi, M_n)
    sheet.check("flexure.strength", "Flexural strength", "5.6.3.2", M_u, M_r, loaded)
    if capped:
        title, reason = (
            "Maximum reinforcement",
            "Past it, the compression zone sets the resistance.",
        )
        sheet.rule("flexure.maximum", title, depth_ratio.article, "not applicable", reason)
    elif calc.edition.ductility == "c/de":
        ratio = sheet.calc("flexure.c_over_de", depth_ratio, c, d_e)
        limit = sheet.put(
            "limit.c_over_de", "Its limit", "r_lim", kinds.FACTOR, 0.42, article=depth_ratio.article
        )
        sheet.check(
            "flexure.maximum", "Maximum reinforcement", depth_ratio.article, ratio, limit, loaded
        )
    return phi, M_r


def minimum_reinforcement(
    calc: Calculation, m: Materials, s: Sections, dead: DeadLoads, f_cpe: Real, M_u: Real, M_r: Real
) -> Real:
    """Check it, and return a value that changes sign where the cracking moment takes over."""
    sheet, newer = calc.sheet, calc.edition.minimum_flexure == "three factors"
    table = (
        "flexure.cracking_moment",
        "moment.factored",
        "flexure.least_resistance",
        "flexure.resistance",
    )
    sheet.begin("minimum_flexure", CHAPTER, "Minimum reinforcement", "strength", table=table)
    terms = (m.f_r, f_cpe, s.final.S_b, dead.M_g, dead.M_s, s.girder.S_b)
    M_cr = sheet.calc(table[0], cracking_moment if newer else plain_cracking_moment, *terms)
    minimum = least_resistance if newer else least_resistance_2nd
    needed = sheet.calc(table[2], minimum, M_cr, M_u)
    loaded = calc.member.from_end > calc.span.end_distance + 1e-5
    sheet.check("flexure.minimum", "Minimum reinforcement", MINIMUM, needed, M_r, loaded)
    return minimum(M_cr, np.inf) - minimum(np.inf, M_u)
