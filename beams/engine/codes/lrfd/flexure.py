"""Nominal flexural resistance by the approximate strand stress: LRFD 5.6.3.1 and 5.9.4.3."""

from dataclasses import dataclass

import numpy as np

from beams.engine.codes.girder.bars import Bars
from beams.engine.codes.girder.compression_zone import block_depth_factor, tee_of
from beams.engine.codes.girder.development import development_length
from beams.engine.codes.girder.materials import Materials
from beams.engine.codes.girder.plane_sections import nominal_moment
from beams.engine.codes.girder.sections import Sections
from beams.engine.codes.lrfd.calculation import Calculation
from beams.engine.mechanics.strain_compatibility import CRUSHING_STRAIN, Slab, StressBlock
from beams.engine.sheet import equation
from beams.engine.sheet.functions import greatest, least
from beams.engine.sheet.symbols import (
    Array,
    Factor,
    Force,
    Length,
    Mask,
    Real,
    SteelArea,
    SteelStress,
    Stress,
)
from beams.engine.units import kinds

CHAPTER = "Flexure"
STRESS = "5.6.3.1.1"


@equation("alpha_1", "5.6.2.2", "ksi")
def block_intensity(f_c: Stress) -> Factor:
    """Stress block intensity."""
    return least(greatest(0.85 - 0.02 * (f_c - 10), 0.75), 0.85)


@equation("k", STRESS)
def strand_type_factor(f_py: SteelStress, f_pu: SteelStress) -> Factor:
    """Factor for the type of strand."""
    return 2 * (1.04 - f_py / f_pu)


@equation("c", STRESS)
def neutral_axis(
    A_ps: SteelArea,
    f_pu: SteelStress,
    T_s: Force,
    C_f: Force,
    alpha_1: Factor,
    f_c: Stress,
    beta_1: Factor,
    b: Length,
    k: Factor,
    d_p: Length,
) -> Length:
    """Neutral axis depth, strands fully developed."""
    return (A_ps * f_pu + T_s - C_f) / (alpha_1 * f_c * beta_1 * b + k * A_ps * f_pu / d_p)


@equation("C_f", STRESS)
def overhang_force(
    alpha_1: Factor, f_c: Stress, k_f: Factor, b_f: Length, b: Length, h_f: Length
) -> Force:
    """Force in the flange beyond the block's width."""
    return alpha_1 * f_c * k_f * (b_f - b) * h_f


@equation("f_ps", STRESS)
def strand_stress(f_pu: SteelStress, k: Factor, c: Length, d_p: Length) -> SteelStress:
    """Strand stress at nominal resistance."""
    return f_pu * (1 - k * c / d_p)


@equation("T_p")
def developed_force(A_ps: SteelArea, f_px: SteelStress) -> Force:
    """Force in the strands."""
    return A_ps * f_px


@equation("c")
def final_axis(a: Length, beta_1: Factor) -> Length:
    """Neutral axis depth."""
    return a / beta_1


@dataclass(frozen=True, eq=False)
class Flexure:
    block: StressBlock
    counted: Mask  # by row and station: the strands in the resistance
    kappa: Array  # by row
    f_ps: Real
    developed: Array  # stress, by row and station
    a: Real
    c: Real
    d_e: Real
    lever_arm: Real
    M_n: Real


def developed_stress(
    calc: Calculation, kappa: Array, length: Real, f_ps: Real, f_pe: Real
) -> Array:
    """What a bonded length can hold: f_pe at the transfer length, and f_ps once developed."""
    l_t = calc.member.transfer_length
    l_d = development_length(kappa, f_ps, f_pe, calc.document.strand.diameter)
    beyond = np.clip((length - l_t) / np.maximum(l_d - l_t, 1e-6), 0, 1)
    stress: Array = np.minimum(f_pe * np.minimum(length / l_t, 1) + (f_ps - f_pe) * beyond, f_ps)
    return stress


def _block(calc: Calculation, m: Materials, s: Sections) -> tuple[StressBlock, Real, Real, Real]:
    sheet, falls = calc.sheet, calc.edition.alpha_1_falls
    f_c = m.f_cd if calc.document.deck.composite else m.f_c
    alpha_1 = sheet.calc("flexure.alpha_1", block_intensity, f_c) if falls else 0.85
    beta_1 = sheet.calc("flexure.beta_1", block_depth_factor, f_c)
    slabs = (
        Slab(s.slab.thickness, s.slab.width, alpha_1 * f_c),
        Slab(s.slab.haunch, s.slab.haunch_width, alpha_1 * f_c),
    )
    stress = m.f_c * (block_intensity(m.f_c) if falls else 0.85)
    return (
        StressBlock.over(slabs, calc.member.geometry.widths, stress, beta_1),
        alpha_1,
        beta_1,
        f_c,
    )


def approximate_flexure(
    calc: Calculation, m: Materials, s: Sections, f_pe: Real, bars: Bars
) -> Flexure:
    sheet, member, strands, rebar = (
        calc.sheet,
        calc.member,
        calc.member.strands,
        calc.document.rebar,
    )
    table = (
        "flexure.dp",
        "flexure.fps",
        "flexure.developed_stress",
        "flexure.force",
        "flexure.a",
        "flexure.approximate",
    )
    sheet.begin(
        "approximate_flexure",
        CHAPTER,
        "Resistance by the approximate strand stress",
        "strength",
        table=table,
    )
    block, alpha_1, beta_1, f_c = _block(calc, m, s)
    k = sheet.calc("flexure.k", strand_type_factor, m.f_py, m.f_pu)
    counted = (
        strands.bonded & strands.permanent & (strands.height.min(axis=1, keepdims=True) < s.h / 2)
    )
    group = strands.group(counted)
    A_ps = sheet.put(
        "flexure.aps",
        "Strands that count",
        "A_ps",
        kinds.STEEL_AREA,
        group.area,
        "Bonded here, without top strands.",
    )
    d_p = sheet.put(
        "flexure.dp", "Depth to their centroid", "d_p", kinds.LENGTH, s.h_c - group.centroid
    )
    bar_forces = bars.area * (bars.height < s.h / 2) * bars.developed(member.from_end) * rebar.fy
    T_s: Real = 0.0
    if bar_forces.any():
        T_s = sheet.put(
            "flexure.bar_force",
            "Developed yield force of the bottom bars",
            "T_s",
            kinds.FORCE,
            bar_forces.sum(axis=0),
        )

    tee = calc.rules.compression_block == "tee"
    if tee:
        b_f, h_f, b_w = tee_of(calc, s)
        trial = neutral_axis(A_ps, m.f_pu, T_s, 0.0, alpha_1, f_c, beta_1, b_f, k, d_p)
        if calc.rules.flange_test == "block depth":
            trial = beta_1 * trial
        how = "The flange's, or the web's if a block that wide would be deeper than the flange."
        b = sheet.put(
            "flexure.width",
            "Width of the block",
            "b",
            kinds.LENGTH,
            np.where(trial > h_f, b_w, b_f),
            how,
        )
        k_f = beta_1 if calc.edition.beta_1_on_flange else 1.0
        C_f = sheet.calc("flexure.overhang_force", overhang_force, alpha_1, f_c, k_f, b_f, b, h_f)
    else:
        a = block.balancing(A_ps * m.f_pu + T_s, k * A_ps * m.f_pu / (beta_1 * d_p))
        mean = np.interp(a, block.depths, block.forces) / (alpha_1 * f_c * a)
        how = "The mean of the real widths within it, each weighted by its concrete's strength."
        b, C_f = sheet.put("flexure.width", "Width of the block", "b", kinds.LENGTH, mean, how), 0.0
    c = sheet.calc(
        "flexure.c_developed",
        neutral_axis,
        A_ps,
        m.f_pu,
        T_s,
        C_f,
        alpha_1,
        f_c,
        beta_1,
        b,
        k,
        d_p,
        symbol="c_0",
    )
    f_ps = sheet.calc("flexure.fps", strand_stress, m.f_pu, k, c, d_p)

    d_b, bonded = calc.document.strand.diameter, calc.edition.shallow_kappa if s.h <= 24 else 1.6
    kappa = np.where(strands.debond > 0, 2.0, bonded)
    sheet.calc("flexure.development_length", development_length, bonded, f_ps, f_pe, d_b)
    if calc.debonded:
        label = "Development length of debonded strands"
        sheet.calc(
            "flexure.debonded_development_length",
            development_length,
            2.0,
            f_ps,
            f_pe,
            d_b,
            symbol="l_dd",
            label=label,
        )
    developed = developed_stress(calc, kappa, strands.bonded_length, f_ps, f_pe)
    pulled = strands.group(counted * developed)
    how = (
        "Each strand rises to fpe over the transfer length, and on to fps at its development "
        "length."
    )
    f_px = sheet.put(
        "flexure.developed_stress",
        "Mean stress that bond allows",
        "f_px",
        kinds.STEEL_STRESS,
        pulled.area / A_ps,
        how,
        article="5.9.4.3.2",
    )
    T, height = sheet.calc("flexure.strand_force", developed_force, A_ps, f_px), pulled.centroid
    terms = [T]
    if bar_forces.any():
        # Bars too near the neutral axis to yield count only at their elastic stress.
        elastic = rebar.modulus * CRUSHING_STRAIN * (s.h_c - bars.height - c) / c
        bar_forces = bar_forces * np.clip(elastic / rebar.fy, 0, 1)
        terms.append(
            sheet.put(
                "flexure.bar_force_reached",
                "Force that the bars reach",
                "T_sx",
                kinds.FORCE,
                bar_forces.sum(axis=0),
            )
        )
        height = (T * height + (bar_forces * bars.height).sum(axis=0)) / (T + terms[1])
    T = sheet.total("flexure.force", "Tension force", "T", kinds.FORCE, terms)
    d_e = sheet.put("flexure.de", "Depth to that force", "d_e", kinds.LENGTH, s.h_c - height)
    if tee:
        flanged = trial * T / (A_ps * f_ps + T_s) > h_f
        overhang = np.where(flanged & (C_f < T), C_f, 0)
        a = (T - overhang) / (alpha_1 * f_c * np.where(overhang > 0, b, b_f))
        centroid = (overhang * h_f + (T - overhang) * a) / (2 * T)
    else:
        a, centroid = block.depth_for(T), block.centroid_for(T)
    a = sheet.put("flexure.a", "Depth of the block", "a", kinds.LENGTH, a, "That balances T.")
    d_c = sheet.put(
        "flexure.block_centroid",
        "Depth to its resultant",
        "d_c",
        kinds.LENGTH,
        centroid,
        "a/2 for a rectangle.",
    )
    c = sheet.calc("flexure.c", final_axis, a, beta_1)
    M_n = sheet.calc("flexure.approximate", nominal_moment, T, d_e, d_c, symbol="M_n_ap")
    return Flexure(block, counted, kappa, f_ps, developed, a, c, d_e, d_e - d_c, M_n)
