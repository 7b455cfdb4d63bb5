"""The refined estimate of long-term losses: LRFD 5.9.3.4."""

from dataclasses import replace

from beams.engine.codes.girder.dead_loads import DeadLoads
from beams.engine.codes.girder.elastic_losses import ElasticLosses, loss
from beams.engine.codes.girder.losses import Creep, LongTerm, Period, later_dead_load
from beams.engine.codes.girder.materials import Materials
from beams.engine.codes.girder.sections import Sections, tributary_width
from beams.engine.codes.girder.strands import CHAPTER, StrandGroups
from beams.engine.codes.lrfd.calculation import Calculation
from beams.engine.sheet import equation
from beams.engine.sheet.equation import sum_of
from beams.engine.sheet.functions import greatest, log
from beams.engine.sheet.symbols import (
    Area,
    Days,
    Factor,
    Force,
    Inertia,
    Length,
    Modulus,
    Real,
    SteelArea,
    SteelStress,
    Strain,
    Stress,
)
from beams.engine.units import kinds


@equation("K_id", "5.9.3.4.2a")
def section_coefficient(
    E_p: Modulus,
    A_ps: SteelArea,
    A_g: Area,
    e_all: Length,
    e: Length,
    I_g: Inertia,
    psi_if: Factor,
    E_ci: Modulus,
) -> Factor:
    """Section coefficient, release to deck."""
    return 1 / (1 + E_p * A_ps * (1 / A_g + e_all * e / I_g) * (1 + 0.7 * psi_if) / E_ci)


later_section_coefficient = replace(
    section_coefficient,
    symbol="K_df",
    article="5.9.3.4.3a",
    label="Section coefficient, deck to final",
)


@equation("Delta_f_pSR", "5.9.3.4.2a")
def early_shrinkage(eps_id: Strain, E_p: Modulus, K_id: Factor) -> SteelStress:
    """Shrinkage."""
    return eps_id * E_p * K_id


@equation("Delta_f_pCR", "5.9.3.4.2b")
def early_creep(Delta_f_pES: SteelStress, psi_id: Factor, K_id: Factor) -> SteelStress:
    """Creep."""
    return Delta_f_pES * psi_id * K_id


@equation("Delta_f_pR1", "5.9.3.4.2c")
def relaxation(f_pt: SteelStress, f_py: SteelStress, K_L: Factor) -> SteelStress:
    """Relaxation."""
    return f_pt * greatest(f_pt / f_py - 0.55, 0) / K_L


@equation("Delta_f_pR1", "C5.9.3.4.2c", "ksi and days")
def commentary_relaxation(
    f_pt: SteelStress,
    t: Days,
    f_py: SteelStress,
    Delta_f_pSR: SteelStress,
    Delta_f_pCR: SteelStress,
    K_id: Factor,
    K_L: Factor,
    t_i: Days,
) -> SteelStress:
    """Relaxation."""
    return (
        log(24 * t)
        * greatest(f_pt / f_py - 0.55, 0)
        * greatest(f_pt - 3 * (Delta_f_pSR + Delta_f_pCR), 0)
        * K_id
        / (K_L * log(24 * t_i))
    )


@equation("Delta_f_pSD", "5.9.3.4.3a")
def late_shrinkage(eps_if: Strain, eps_id: Strain, E_p: Modulus, K_df: Factor) -> SteelStress:
    """Shrinkage."""
    return (eps_if - eps_id) * E_p * K_df


@equation("Delta_f_cd", "5.9.3.4.3b")
def stress_change(
    Delta_f_pid: SteelStress,
    A_ps: SteelArea,
    A_g: Area,
    e: Length,
    I_g: Inertia,
    Delta_f_cdp: Stress,
) -> Stress:
    """Change of concrete stress at the strands, from early losses and later dead load."""
    return -Delta_f_cdp - Delta_f_pid * A_ps * (1 / A_g + e**2 / I_g)


@equation("Delta_f_pCD", "5.9.3.4.3b")
def late_creep(
    Delta_f_pES: SteelStress,
    psi_if: Factor,
    psi_id: Factor,
    E_p: Modulus,
    Delta_f_cd: Stress,
    psi_df: Factor,
    E_c: Modulus,
    K_df: Factor,
) -> SteelStress:
    """Creep."""
    return (Delta_f_pES * (psi_if - psi_id) + E_p * Delta_f_cd * psi_df / E_c) * K_df


@equation("F_d", "5.9.3.4.3d")
def shrinkage_force(
    k_d: Factor, eps_d: Strain, b_trib: Length, t_cast: Length, E_cd: Modulus, psi_d: Factor
) -> Force:
    """Force from the deck's shrinkage."""
    return k_d * eps_d * b_trib * t_cast * E_cd / (1 + 0.7 * psi_d)


@equation("e_d")
def deck_eccentricity(h: Length, t_h: Length, t_cast: Length, y_bc: Length) -> Length:
    """Height of that force above the composite centroid."""
    return h + t_h + t_cast / 2 - y_bc


@equation("Delta_f_cdf", "5.9.3.4.3d")
def shrinkage_stress(F_d: Force, e_pc: Length, e_d: Length, I_c: Inertia, A_c: Area) -> Stress:
    """Tension at the strands from it."""
    return F_d * (e_pc * e_d / I_c - 1 / A_c)


@equation("Delta_f_pSS", "5.9.3.4.3d")
def shrinkage_gain(
    E_p: Modulus, Delta_f_cdf: Stress, K_df: Factor, psi_df: Factor, E_c: Modulus
) -> SteelStress:
    """Gain from deck shrinkage."""
    return E_p * Delta_f_cdf * K_df * (1 + 0.7 * psi_df) / E_c


@equation("Delta_f_pLT", "5.9.3.4.1")
def long_term(
    Delta_f_pid: SteelStress,
    Delta_f_pSD: SteelStress,
    Delta_f_pCD: SteelStress,
    Delta_f_pR2: SteelStress,
    Delta_f_pSS: SteelStress,
) -> SteelStress:
    """Long-term loss."""
    return Delta_f_pid + Delta_f_pSD + Delta_f_pCD + Delta_f_pR2 - Delta_f_pSS


def _until(
    calc: Calculation,
    m: Materials,
    elastic: ElasticLosses,
    K_id: Real,
    when: str,
    age: float,
    period: Period,
) -> tuple[Real, Real]:
    """The loss by an age before the deck is cast, and the relaxation in it."""
    rules, low = calc.rules, calc.document.strand.low_relaxation
    mark = "" if when == "deck" else "_h"

    def names(form: Real) -> dict[str, str]:
        return {"symbol": form.symbol + mark, "label": f"{form.label}, release to {when}"}

    SR = loss(
        calc,
        f"loss.shrinkage_to_{when}",
        early_shrinkage,
        period.shrinkage,
        m.E_p,
        K_id,
        **names(early_shrinkage),
    )
    CR = loss(
        calc,
        f"loss.creep_to_{when}",
        early_creep,
        elastic.shortening,
        period.creep,
        K_id,
        **names(early_creep),
    )
    id = f"loss.relaxation_to_{when}"
    if rules.relaxation == "simplified":
        R1 = loss(
            calc, id, relaxation, elastic.f_pt, m.f_py, 30.0 if low else 7.0, **names(relaxation)
        )
    elif rules.relaxation == "commentary":
        terms = (
            elastic.f_pt,
            age,
            m.f_py,
            SR,
            CR,
            K_id,
            45.0 if low else 10.0,
            rules.age_at_transfer,
        )
        R1 = loss(calc, id, commentary_relaxation, *terms, **names(relaxation))
    else:
        symbol, label = names(relaxation).values()
        R1 = calc.sheet.put(id, label, symbol, kinds.STEEL_STRESS, 1.2, article=relaxation.article)
    symbol, label = f"Delta_f_pi{when[0]}", f"Long-term loss, release to {when}"
    return loss(
        calc,
        f"loss.to_{when}",
        sum_of(3, kinds.STEEL_STRESS),
        SR,
        CR,
        R1,
        symbol=symbol,
        label=label,
    ), R1


def refined_losses(
    calc: Calculation,
    m: Materials,
    s: Sections,
    strands: StrandGroups,
    dead: DeadLoads,
    elastic: ElasticLosses,
    creep: Creep,
) -> LongTerm:
    sheet, rules, g, c = calc.sheet, calc.rules, s.gross, s.composite
    parts = (
        "kid",
        "shrinkage_to_deck",
        "creep_to_deck",
        "relaxation_to_deck",
        "to_hauling",
        "to_deck",
    )
    sheet.begin(
        "early_losses",
        CHAPTER,
        "Losses before the deck is cast",
        "deck casting",
        table=tuple(f"loss.{p}" for p in parts),
    )
    psi_if, A_ps, e = creep.to_final.creep, strands.permanent.area, strands.e
    K_id = loss(
        calc,
        "loss.kid",
        section_coefficient,
        m.E_p,
        strands.at_release.area,
        g.area,
        strands.e_i,
        e,
        g.inertia,
        psi_if,
        m.E_ci,
    )
    to_deck, R1 = _until(calc, m, elastic, K_id, "deck", rules.age_at_deck, creep.to_deck)
    to_hauling = None
    if creep.to_hauling:
        to_hauling = _until(
            calc, m, elastic, K_id, "hauling", calc.document.handling.hauling.age, creep.to_hauling
        )[0]

    parts = (
        "kdf",
        "shrinkage_after_deck",
        "delta_fcd",
        "creep_after_deck",
        "deck_shrinkage_gain",
        "long_term",
    )
    sheet.begin(
        "late_losses",
        CHAPTER,
        "Losses after the deck is cast",
        "service",
        table=tuple(f"loss.{p}" for p in parts),
    )
    e_pc, from_load = later_dead_load(calc, s, strands, dead)
    terms = (m.E_p, A_ps, c.area, e_pc, e_pc, c.inertia, psi_if, m.E_ci)
    K_df = loss(calc, "loss.kdf", later_section_coefficient, *terms)
    SD = loss(
        calc,
        "loss.shrinkage_after_deck",
        late_shrinkage,
        creep.to_final.shrinkage,
        creep.to_deck.shrinkage,
        m.E_p,
        K_df,
    )
    change = loss(
        calc, "loss.delta_fcd", stress_change, to_deck, A_ps, g.area, e, g.inertia, from_load
    )
    psi_df = creep.deck_to_final.creep
    CD = loss(
        calc,
        "loss.creep_after_deck",
        late_creep,
        elastic.shortening,
        psi_if,
        creep.to_deck.creep,
        m.E_p,
        change,
        psi_df,
        m.E_c,
        K_df,
    )
    SS, shrinkage = 0.0, None
    if creep.slab:
        cast = calc.document.deck.thickness
        F_d = sheet.calc(
            "deck_shrinkage.force",
            shrinkage_force,
            rules.deck_shrinkage,
            creep.slab.shrinkage,
            tributary_width(calc),
            cast,
            m.E_cd,
            creep.slab.creep,
        )
        e_d = sheet.calc(
            "deck_shrinkage.eccentricity", deck_eccentricity, s.h, s.slab.haunch, cast, c.centroid
        )
        stress = loss(calc, "loss.delta_fcdf", shrinkage_stress, F_d, e_pc, e_d, c.inertia, c.area)
        SS = loss(
            calc, "loss.deck_shrinkage_gain", shrinkage_gain, m.E_p, stress, K_df, psi_df, m.E_c
        )
        shrinkage = F_d, e_d
    sheet.note("Relaxation after the deck is cast equals that before it.")
    return LongTerm(
        loss(calc, "loss.long_term", long_term, to_deck, SD, CD, R1, SS),
        to_hauling,
        to_deck,
        shrinkage,
    )
