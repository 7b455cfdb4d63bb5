"""Losses up to and at release: LRFD 5.9.3.2."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from beams.engine.codes.girder.calculation import Calculation
from beams.engine.codes.girder.materials import Materials
from beams.engine.codes.girder.sections import Sections
from beams.engine.codes.girder.strands import CHAPTER, StrandGroups, eccentricity
from beams.engine.sheet import Equation, equation
from beams.engine.sheet.functions import greatest, log
from beams.engine.sheet.symbols import (
    Area,
    Days,
    Factor,
    Force,
    Inertia,
    Length,
    Modulus,
    Moment,
    Real,
    SteelArea,
    SteelStress,
    Stress,
)


@equation("Delta_f_pR0", "PCI manual 8.6", "days")
def early_relaxation(t: Days, K_r: Factor, f_pj: SteelStress, f_py: SteelStress) -> SteelStress:
    """Relaxation before transfer."""
    return log(24 * t) * greatest(f_pj / f_py - 0.55, 0) * f_pj / K_r


@equation("f_p")
def stress_less(f_p: SteelStress, Delta_f: SteelStress) -> SteelStress:
    """Strand stress."""
    return f_p - Delta_f


@equation("P_t", "C5.9.3.2.3a")
def force_after_shortening(
    A_ps: SteelArea,
    f_pbt: SteelStress,
    E_p: Modulus,
    E_ci: Modulus,
    M_i: Moment,
    e: Length,
    I_g: Inertia,
    A_g: Area,
) -> Force:
    """Force after elastic shortening, solved exactly."""
    return (
        A_ps * (f_pbt * E_ci + E_p * M_i * e / I_g) / (E_ci + E_p * A_ps * (1 / A_g + e**2 / I_g))
    )


@equation("P")
def strand_force(A_ps: SteelArea, f_p: SteelStress) -> Force:
    """Strand force."""
    return A_ps * f_p


@equation("P_t", "5.9.3.2.3a")
def estimated_force(A_ps: SteelArea, k_t: Factor, f_pu: SteelStress) -> Force:
    """Force after elastic shortening, as estimated."""
    return A_ps * k_t * f_pu


@equation("f_pt_all")
def mean_stress(P: Force, A_ps: SteelArea) -> SteelStress:
    """Mean stress of all strands after transfer."""
    return P / A_ps


@equation("f_cgp", "5.9.3.2.3a")
def stress_at_strands(
    P: Force, A_g: Area, e_all: Length, M_i: Moment, e: Length, I_g: Inertia
) -> Stress:
    """Concrete stress at the permanent strands, at transfer."""
    return P / A_g + (P * e_all - M_i) * e / I_g


@equation("Delta_f_pES", "5.9.3.2.3a")
def elastic_shortening(E_p: Modulus, f_cgp: Stress, E_ci: Modulus) -> SteelStress:
    """Elastic shortening."""
    return E_p * f_cgp / E_ci


def loss(calc: Calculation, id: str, form: Equation, *terms: Real, **names: Any) -> Real:
    """Record a step of the losses: at every station, or at midspan for all of them."""
    if calc.rules.loss_section == "midspan":
        terms = tuple(
            calc.sheet.pinned(t, calc.midspan) if isinstance(t, np.ndarray) else t for t in terms
        )
    return calc.sheet.calc(id, form, *terms, **names)


@dataclass(frozen=True)
class ElasticLosses:
    early: Real | None
    f_pbt: Real
    f_cgp: Real
    shortening: Real
    f_pt: Real  # in the permanent strands
    on_section: Real  # the stress that acts on the section at release


def elastic_losses(
    calc: Calculation, m: Materials, s: Sections, strands: StrandGroups, M_i: Real
) -> ElasticLosses:
    sheet, rules = calc.sheet, calc.rules
    sheet.begin("elastic_losses", CHAPTER, "Losses at release", "release")
    if rules.loss_section == "midspan":
        sheet.note("Losses are found at midspan and used along the whole girder.")
    early, f_pbt = None, m.f_pj
    if rules.early_relaxation:
        K_r = rules.early_relaxation_divisor if calc.document.strand.low_relaxation else 10.0
        early = sheet.calc(
            "loss.early_relaxation", early_relaxation, rules.age_at_transfer, K_r, m.f_pj, m.f_py
        )
        label = "Stress just before transfer"
        f_pbt = sheet.calc(
            "prestress.stress.before_transfer",
            stress_less,
            m.f_pj,
            early,
            symbol="f_pbt",
            label=label,
        )
    A_all, section = strands.at_release.area, s.release
    temporary = strands.at_release is not strands.permanent
    if rules.section_properties == "transformed":
        sheet.note(
            "The transformed section allows for elastic shortening, so it is not taken from the "
            "force on that section."
        )
        P = loss(
            calc,
            "loss.force",
            strand_force,
            A_all,
            f_pbt,
            symbol="P_bt",
            label="Force before transfer",
        )
        label = "Eccentricity on the transformed section"
        e = e_all = loss(
            calc,
            "loss.eccentricity",
            eccentricity,
            section.centroid,
            strands.permanent.centroid,
            symbol="e_ti",
            label=label,
        )
        if temporary:
            label = "The same, temporary strands included"
            e_all = loss(
                calc,
                "loss.eccentricity_all",
                eccentricity,
                section.centroid,
                strands.at_release.centroid,
                symbol="e_ti_all",
                label=label,
            )
    elif rules.shortening_stress:
        e, e_all = strands.e, strands.e_i
        P = loss(calc, "loss.force", estimated_force, A_all, rules.shortening_stress, m.f_pu)
    else:
        e, e_all = strands.e, strands.e_i
        terms = (A_all, f_pbt, m.E_p, m.E_ci, M_i, e_all, section.inertia, section.area)
        P = loss(calc, "loss.force", force_after_shortening, *terms)
    f_cgp = loss(
        calc, "loss.fcgp", stress_at_strands, P, section.area, e_all, M_i, e, section.inertia
    )
    shortening = loss(calc, "loss.elastic_shortening", elastic_shortening, m.E_p, f_cgp, m.E_ci)
    label = "Stress just after transfer"
    on_section = f_pt = loss(
        calc, "prestress.stress.release", stress_less, f_pbt, shortening, symbol="f_pt", label=label
    )
    if rules.section_properties == "transformed":
        on_section = f_pbt
    elif temporary and not rules.shortening_stress:
        on_section = loss(calc, "prestress.stress.release_mean", mean_stress, P, A_all)
    return ElasticLosses(early, f_pbt, f_cgp, shortening, f_pt, on_section)
