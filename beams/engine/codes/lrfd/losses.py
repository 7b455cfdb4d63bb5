"""Long-term losses by the chosen method, and the prestress that is left: LRFD 5.9.3."""

from dataclasses import dataclass

from beams.engine.codes.lrfd.calculation import Calculation
from beams.engine.codes.lrfd.creep import Creep, creep_and_shrinkage
from beams.engine.codes.lrfd.dead_loads import DeadLoads
from beams.engine.codes.lrfd.elastic_losses import ElasticLosses, elastic_losses, loss, stress_less
from beams.engine.codes.lrfd.materials import Materials
from beams.engine.codes.lrfd.refined_losses import LongTerm, later_dead_load, refined_losses
from beams.engine.codes.lrfd.sections import Sections
from beams.engine.codes.lrfd.strands import CHAPTER, StrandGroups
from beams.engine.sheet import Diagram, equation
from beams.engine.sheet.functions import greatest
from beams.engine.sheet.symbols import Area, Factor, Real, Stated, SteelArea, SteelStress, Stress
from beams.engine.units import kinds


@equation("Delta_f_pLT", "5.9.3.3", "ksi")
def approximate_loss(
    f_pbt: SteelStress,
    A_ps: SteelArea,
    A_g: Area,
    gamma_h: Factor,
    gamma_st: Factor,
    Delta_f_pR: SteelStress,
) -> SteelStress:
    """Long-term loss."""
    return (10.0 * f_pbt * A_ps / A_g + 12.0) * gamma_h * gamma_st + Delta_f_pR


@equation("gamma_h", "5.9.3.3")
def humidity_correction(H: Stated) -> Factor:
    """Correction for humidity."""
    return 1.7 - 0.01 * H


@equation("gamma_st", "5.9.3.3", "ksi")
def strength_correction(f_ci: Stress) -> Factor:
    """Correction for concrete strength."""
    return 5 / (1 + f_ci)


@equation("Delta_f_pSR", "shrinkage loss", "ksi")
def shrinkage_loss(H: Stated) -> SteelStress:
    """Shrinkage."""
    return 17.0 - 0.150 * H


@equation("Delta_f_pCR", "creep loss")
def creep_loss(f_cgp: Stress, Delta_f_cdp: Stress) -> SteelStress:
    """Creep."""
    return greatest(12.0 * f_cgp - 7.0 * Delta_f_cdp, 0)


@equation("Delta_f_pR2", "relaxation loss", "ksi")
def relaxation_loss(
    k_R: Factor, Delta_f_pES: SteelStress, Delta_f_pSR: SteelStress, Delta_f_pCR: SteelStress
) -> SteelStress:
    """Relaxation after transfer."""
    return k_R * greatest(20.0 - 0.4 * Delta_f_pES - 0.2 * (Delta_f_pSR + Delta_f_pCR), 0)


@dataclass(frozen=True)
class Losses:
    elastic: ElasticLosses
    long_term: LongTerm
    creep: Creep | None
    f_pe: Real  # with no elastic gain


def _approximate(
    calc: Calculation, m: Materials, s: Sections, strands: StrandGroups, f_pbt: Real
) -> Real:
    sheet, document = calc.sheet, calc.document
    gamma_h = sheet.calc("loss.gamma_h", humidity_correction, 100 * document.bridge.humidity)
    gamma_st = sheet.calc("loss.gamma_st", strength_correction, m.f_ci)
    doubts = {
        "f′c above 10 ksi": m.f_c > 10,
        "lightweight concrete": document.girder.concrete.lightweight,
        "stress-relieved strand": not document.strand.low_relaxation,
    }
    if reasons := [reason for reason, applies in doubts.items() if applies]:
        reason = (
            f"The approximate estimate does not cover {' or '.join(reasons)}. Use the refined one."
        )
        sheet.rule("loss.method", "Approximate losses apply", "5.9.3.3", "not checked", reason)
    if not document.deck.composite:
        sheet.warn(
            "The approximate loss is meant for girders with a composite deck. It is used all the "
            "same."
        )
    terms = (f_pbt, strands.permanent.area, s.gross.area, gamma_h, gamma_st, 2.4)
    return loss(calc, "loss.long_term", approximate_loss, *terms)


def _four_parts(
    calc: Calculation, s: Sections, strands: StrandGroups, dead: DeadLoads, elastic: ElasticLosses
) -> Real:
    SR = loss(calc, "loss.shrinkage", shrinkage_loss, 100 * calc.document.bridge.humidity)
    CR = loss(
        calc, "loss.creep", creep_loss, elastic.f_cgp, later_dead_load(calc, s, strands, dead)[1]
    )
    k_R = 0.3 if calc.document.strand.low_relaxation else 1.0
    R2 = loss(calc, "loss.relaxation", relaxation_loss, k_R, elastic.shortening, SR, CR)
    return calc.sheet.total(
        "loss.long_term", "Long-term loss", "Delta_f_pLT", kinds.STEEL_STRESS, [SR, CR, R2]
    )


def losses(
    calc: Calculation, m: Materials, s: Sections, strands: StrandGroups, dead: DeadLoads
) -> Losses:
    sheet, rules = calc.sheet, calc.rules
    elastic = elastic_losses(calc, m, s, strands, dead.M_i)
    creep = None
    if calc.time_steps or rules.camber_method == "creep coefficients":
        creep = creep_and_shrinkage(calc, m.f_ci)
    if creep and calc.time_steps:
        long_term = refined_losses(calc, m, s, strands, dead, elastic, creep)
    else:
        sheet.begin("long_term_losses", CHAPTER, "Long-term losses", "service")
        if rules.losses == "lump sum":
            total = sheet.instead("loss.long_term", approximate_loss, rules.lump_sum_loss or 0.0)
        elif rules.losses == "approximate":
            total = _approximate(calc, m, s, strands, elastic.f_pbt)
        else:
            total = _four_parts(calc, s, strands, dead, elastic)
        long_term = LongTerm(total)
    curves = ("loss.elastic_shortening", "loss.long_term", "loss.total")
    table = (
        (*curves, "prestress.stress.release", "prestress.stress.final")
        if rules.loss_section != "midspan"
        else ()
    )
    sheet.begin(
        "losses",
        CHAPTER,
        "Total loss",
        "service",
        table=table,
        diagram=Diagram("Prestress losses", curves),
    )
    parts = [
        part for part in (elastic.early, elastic.shortening, long_term.total) if part is not None
    ]
    total = sheet.total("loss.total", "Total loss", "Delta_f_pT", kinds.STEEL_STRESS, parts)
    label = "Effective stress, with no elastic gain"
    f_pe = sheet.calc(
        "prestress.stress.final", stress_less, m.f_pj, total, symbol="f_pe", label=label
    )
    return Losses(elastic, long_term, creep, f_pe)
