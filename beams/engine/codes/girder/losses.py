"""The parts of the long-term loss that several specifications share, and what is left."""

from dataclasses import dataclass

from beams.engine.codes.girder.calculation import Calculation
from beams.engine.codes.girder.dead_loads import DeadLoads
from beams.engine.codes.girder.elastic_losses import ElasticLosses, loss, stress_less
from beams.engine.codes.girder.materials import Materials
from beams.engine.codes.girder.sections import Sections
from beams.engine.codes.girder.strands import CHAPTER, StrandGroups, eccentricity
from beams.engine.sheet import Diagram, equation
from beams.engine.sheet.functions import greatest
from beams.engine.sheet.symbols import (
    Factor,
    Inertia,
    Length,
    Moment,
    Real,
    Stated,
    SteelStress,
    Stress,
)
from beams.engine.units import kinds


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


@equation("Delta_f_cdp")
def dead_load_stress(
    M_2: Moment, e: Length, I_g: Inertia, M_3: Moment, e_pc: Length, I_c: Inertia
) -> Stress:
    """Tension at the strands from dead load placed after release."""
    return M_2 * e / I_g + M_3 * e_pc / I_c


@dataclass(frozen=True)
class Period:
    creep: Real
    shrinkage: Real


@dataclass(frozen=True)
class Creep:
    to_hauling: Period | None
    to_deck: Period
    to_final: Period
    deck_to_final: Period
    slab: Period | None


@dataclass(frozen=True)
class LongTerm:
    """The losses by an earlier age are None where the method does not give them."""

    total: Real
    to_hauling: Real | None = None
    to_deck: Real | None = None
    deck_shrinkage: tuple[Real, Real] | None = None  # its force, and the height of that


@dataclass(frozen=True)
class Losses:
    elastic: ElasticLosses
    long_term: LongTerm
    creep: Creep | None
    f_pe: Real  # with no elastic gain


def later_dead_load(
    calc: Calculation, s: Sections, strands: StrandGroups, dead: DeadLoads
) -> tuple[Real, Real]:
    """The composite eccentricity, and the stress at the strands from later dead load."""
    label = "Eccentricity on the composite section"
    e_pc = loss(
        calc,
        "loss.composite_eccentricity",
        eccentricity,
        s.composite.centroid,
        strands.permanent.centroid,
        symbol="e_pc",
        label=label,
    )
    terms = (dead.M_s, strands.e, s.gross.inertia, dead.M_sd, e_pc, s.composite.inertia)
    return e_pc, loss(calc, "loss.delta_fcdp", dead_load_stress, *terms)


def four_parts(
    calc: Calculation,
    s: Sections,
    strands: StrandGroups,
    dead: DeadLoads,
    elastic: ElasticLosses,
    k_R: float,
) -> Real:
    """`k_R` is the share of a stress-relieved strand's relaxation that this strand has."""
    SR = loss(calc, "loss.shrinkage", shrinkage_loss, 100 * calc.document.bridge.humidity)
    CR = loss(
        calc, "loss.creep", creep_loss, elastic.f_cgp, later_dead_load(calc, s, strands, dead)[1]
    )
    R2 = loss(calc, "loss.relaxation", relaxation_loss, k_R, elastic.shortening, SR, CR)
    return calc.sheet.total(
        "loss.long_term", "Long-term loss", "Delta_f_pLT", kinds.STEEL_STRESS, [SR, CR, R2]
    )


def total_loss(
    calc: Calculation,
    m: Materials,
    elastic: ElasticLosses,
    long_term: LongTerm,
    creep: Creep | None = None,
) -> Losses:
    sheet, rules = calc.sheet, calc.rules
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
