"""The strands, their losses, and the force that bond has built up at each station."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from beams.engine.codes.brpsbm1.basis import MANUAL
from beams.engine.codes.brpsbm1.girder import Girder
from beams.engine.codes.brpsbm1.stations import SAME_POINT, at_midspan
from beams.engine.codes.girder.calculation import Calculation
from beams.engine.codes.girder.elastic_losses import (
    elastic_shortening,
    stress_at_strands,
    stress_less,
)
from beams.engine.codes.girder.losses import creep_loss, relaxation_loss, shrinkage_loss
from beams.engine.codes.girder.materials import jacking_stress
from beams.engine.codes.girder.strands import CHAPTER, eccentricity
from beams.engine.sheet import Sheet, equation
from beams.engine.sheet.symbols import (
    Area,
    Factor,
    Force,
    Inertia,
    Length,
    Moment,
    Percent,
    Real,
    SteelArea,
    SteelStress,
    Stress,
)
from beams.engine.units import kinds

MOST_PASSES, CONVERGED = 60, 1e-7

# For low-relaxation strand: the jacking stress over fpu, and the factor on a quarter of CRs.
_RELAXATION = ((0.75, 0.76, 0.77, 0.78, 0.79, 0.80), (1.00, 1.05, 1.11, 1.16, 1.22, 1.28))


@equation("P")
def force_of(N: Factor, A_1: SteelArea, f_p: SteelStress) -> Force:
    """Force."""
    return N * A_1 * f_p


@equation("P")
def force_of_both(
    N_b: Factor, A_b: SteelArea, f_b: SteelStress, N_t: Factor, A_t: SteelArea, f_t: SteelStress
) -> Force:
    """Prestress force."""
    return N_b * A_b * f_b + N_t * A_t * f_t


@equation("A_ps")
def area_of_both(N_b: Factor, A_b: SteelArea, N_t: Factor, A_t: SteelArea) -> SteelArea:
    """Strand area."""
    return N_b * A_b + N_t * A_t


@equation("p_s")
def steel_share(A_ps: SteelArea, A_g: Area) -> Percent:
    """Strand area over girder area."""
    return A_ps / A_g


@equation("f_cds", MANUAL)
def later_dead_stress(M_D: Moment, M_g: Moment, e: Length, I_g: Inertia) -> Stress:
    """Stress at the strands from all later dead load, on the girder alone."""
    return (M_D - M_g) * e / I_g


@equation("Delta_f_i", MANUAL)
def initial_loss(Delta_f_pES: SteelStress, Delta_f_pR2: SteelStress) -> SteelStress:
    """Initial loss."""
    return Delta_f_pES + 0.3 * Delta_f_pR2


@equation("Delta_f")
def given_loss(k: Factor, f_pj: SteelStress) -> SteelStress:
    """Given loss."""
    return k * f_pj


@equation("Delta_f_all")
def mean_loss(P_j: Force, P_e: Force, A_ps: SteelArea) -> SteelStress:
    """Final loss over all strands."""
    return (P_j - P_e) / A_ps


@equation("l_t", MANUAL, "ksi and in")
def transfer_length(f_se: SteelStress, d_b: Length) -> Length:
    """Transfer length."""
    return f_se * d_b / 3


class Layer(NamedTuple):
    """The bottom strands, or the top ones."""

    name: str
    rows: Real  # strands in each row of the document, by station
    count: Real
    area: Real  # of one
    f_pu: Real
    f_pj: Real
    given: tuple[float | None, float | None]  # initial and final loss, as shares of f_pj


Pair = tuple[Real, Real]  # for the bottom strands and the top ones


class Acting(NamedTuple):
    """The strands at each station, each in the share of its force that bond has built up."""

    counts: Pair
    force: Real
    centroid: Real
    e: Real


@dataclass(frozen=True)
class Prestress:
    layers: tuple[Layer, Layer]
    count: Real
    area: Real
    f_i: Pair
    f_e: Pair
    P_i: Real  # of all strands
    P_e: Real
    e: Real  # of all strands, at midspan
    transfers: tuple[Real, Real]
    initial: Acting
    final: Acting


def _layers(calc: Calculation, g: Girder) -> tuple[Layer, Layer]:
    sheet, own, strands = calc.sheet, calc.document.brpsbm1, calc.member.strands
    is_top = ~strands.harped & (strands.height >= own.top_level(g.h))
    counts = np.round(strands.area / calc.member.strand_area)
    area = sheet.put(
        "strand.area", "Area of a strand", "A_b", kinds.STEEL_AREA, calc.member.strand_area
    )
    top_area, top_f_pu, top_f_pj = area, g.materials.f_pu, g.materials.f_pj
    if own.top_area:
        label = "Area of a top strand"
        top_area = sheet.put("strand.top.area", label, "A_t", kinds.STEEL_AREA, own.top_area)
    if own.top_fpu or own.top_jacking:
        top_f_pu = own.top_fpu or top_f_pu
        terms = (own.top_jacking or calc.document.strand.jacking, top_f_pu)
        label = "Jacking stress of top strands"
        top_f_pj = sheet.calc(
            "strand.top.jacking", jacking_stress, *terms, symbol="f_pj_t", label=label
        )

    def counted(name: str, rows: Real) -> tuple[str, Real, Real]:
        total, label = at_midspan(calc, rows.sum(axis=0)), f"{name.title()} strands"
        return (
            name,
            rows,
            sheet.put(f"strand.{name}.count", label, f"N_{name[0]}", kinds.COUNT, total),
        )

    m, given = g.materials, (own.top_initial_loss, own.top_final_loss)
    return (
        Layer(
            *counted("bottom", counts * ~is_top),
            area,
            m.f_pu,
            m.f_pj,
            (own.initial_loss, own.final_loss),
        ),
        Layer(*counted("top", counts * is_top), top_area, top_f_pu, top_f_pj, given),
    )


def weights(layers: tuple[Layer, Layer], stresses: Pair) -> Real:
    """The force in each row of strands when it is fully bonded."""
    return sum(layer.rows * layer.area * f for layer, f in zip(layers, stresses, strict=True))


def centroid(calc: Calculation, by_row: Real) -> Real:
    return (by_row * calc.member.strands.height).sum(axis=0) / by_row.sum(axis=0)


def _both(layers: tuple[Layer, Layer], counts: Pair, stresses: Pair) -> list[Real]:
    return [term for i in (0, 1) for term in (counts[i], layers[i].area, stresses[i])]


def relaxation_share(calc: Calculation) -> float:
    strand = calc.document.strand
    if not strand.low_relaxation or strand.jacking < 0.74 + 1e-9:
        return 1.0
    return float(np.interp(strand.jacking, *_RELAXATION)) / 4


def _one_pass(
    calc: Calculation, sheet: Sheet, g: Girder, layers: tuple[Layer, Layer], guess: Real
) -> Pair:
    """The initial and the final loss that follow from a guess at the initial one."""
    m, (A_g, y_b, I_g, *_), pinned = g.materials, g.gross, calc.sheet.pinned
    f_b, f_t = (
        layer.f_pj - (guess if layer.given[0] is None else layer.given[0] * layer.f_pj)
        for layer in layers
    )
    terms = _both(layers, (layers[0].count, layers[1].count), (f_b, f_t))
    label = "Force after the initial loss, which is solved for"
    P = sheet.calc("loss.force", force_of_both, *terms, symbol="P_i", label=label)
    y_p = at_midspan(calc, centroid(calc, weights(layers, (f_b, f_t))))
    e = sheet.calc("loss.eccentricity", eccentricity, y_b, y_p)
    M_g, M_D = (pinned(M, calc.midspan) for M in (g.moments.beam, g.moments.dead))
    label = "Concrete stress at the strands, at transfer"
    f_cir = sheet.calc(
        "loss.fcir", stress_at_strands, P, A_g, e, M_g, e, I_g, symbol="f_cir", label=label
    )
    f_cds = sheet.calc("loss.fcds", later_dead_stress, M_D, M_g, e, I_g)
    SH = sheet.calc("loss.shrinkage", shrinkage_loss, 100 * calc.document.bridge.humidity)
    ES = sheet.calc("loss.elastic_shortening", elastic_shortening, m.E_p, f_cir, m.E_ci)
    CRc = sheet.calc("loss.creep", creep_loss, f_cir, f_cds)
    CRs = sheet.calc("loss.relaxation", relaxation_loss, relaxation_share(calc), ES, SH, CRc)
    return (
        sheet.calc("loss.initial", initial_loss, ES, CRs),
        sheet.total(
            "loss.final", "Final loss", "Delta_f_T", kinds.STEEL_STRESS, [ES, CRs, CRc, SH]
        ),
    )


def _computed_losses(calc: Calculation, g: Girder, layers: tuple[Layer, Layer]) -> Pair:
    sheet = calc.sheet
    sheet.begin("computed_losses", CHAPTER, "Computed losses, at midspan", "service")
    scratch, guess, last = sheet.scratch(), 0.1 * layers[0].f_pj, None
    for _ in range(MOST_PASSES):
        miss = _one_pass(calc, scratch, g, layers, guess)[0] - guess
        if np.all(np.abs(miss) < CONVERGED):
            return _one_pass(calc, sheet, g, layers, guess)
        # The miss is all but linear in the guess, so a secant closes on it in a few passes.
        slope = (
            -1.0 if last is None else np.nan_to_num((miss - last[1]) / (guess - last[0]), nan=-1)
        )
        last, guess = (guess, miss), guess - miss / np.minimum(slope, -0.5)
    return _one_pass(calc, sheet, g, layers, guess * np.nan)


def _stresses(calc: Calculation, layer: Layer, computed: Pair) -> Pair:
    """After the initial loss, and after all losses."""
    sheet, name, mark = calc.sheet, layer.name, layer.name[0]
    lost: list[Real] = []
    for when, symbol, share, found in zip(
        ("initial", "final"), "iT", layer.given, computed, strict=True
    ):
        id, symbol = f"loss.{name}.{when}", f"Delta_f_{symbol}{mark}"
        label = f"{when.title()} loss, {name} strands"
        if share is None:
            # A computed final loss is never less than an initial one that was given.
            found = np.maximum(found, lost[0]) if lost else found
            lost.append(sheet.put(id, label, symbol, kinds.STEEL_STRESS, found, "As computed."))
        else:
            lost.append(
                sheet.calc(
                    id, given_loss, share, layer.f_pj, symbol=symbol, label=f"{label}, given"
                )
            )
    label, symbol = f"Loss after release, {name} strands", f"Delta_f_a{mark}"
    sheet.calc(f"loss.{name}.additional", stress_less, lost[1], lost[0], symbol=symbol, label=label)
    stresses = []
    for when, letter, loss in zip(("initial", "final"), "ie", lost, strict=True):
        label, id = f"{when.title()} stress, {name} strands", f"prestress.{name}.{when}"
        f = sheet.calc(
            f"{id}.stress", stress_less, layer.f_pj, loss, symbol=f"f_s{letter}_{mark}", label=label
        )
        label = f"{when.title()} force, {name} strands"
        sheet.calc(
            f"{id}.force",
            force_of,
            layer.count,
            layer.area,
            f,
            symbol=f"P_{letter}{mark}",
            label=label,
        )
        stresses.append(f)
    return stresses[0], stresses[1]


def bond_shares(calc: Calculation, length: Real) -> Real:
    """By row and station. Where bond starts there is a trace, so that a centroid exists."""
    strands = calc.member.strands
    return np.minimum(strands.bonded_length / length, 1) * strands.bonded


def counted(
    calc: Calculation, layers: tuple[Layer, Layer], id: str, mark: str, shares: Real
) -> Pair:
    shares = shares * (calc.member.strands.bonded_length > SAME_POINT)
    bottom, top = (
        calc.sheet.put(
            f"{id}.{layer.name}",
            f"Effective {layer.name} strands",
            f"n_{mark}{layer.name[0]}",
            kinds.FACTOR,
            (layer.rows * shares).sum(axis=0),
            "Each counts in proportion to its bonded length.",
        )
        for layer in layers
    )
    return bottom, top


def acting_force(
    calc: Calculation,
    id: str,
    symbol: str,
    label: str,
    layers: tuple[Layer, Layer],
    counts: Pair,
    stresses: Pair,
) -> Real:
    return calc.sheet.calc(
        id, force_of_both, *_both(layers, counts, stresses), symbol=symbol, label=label
    )


def _acting(
    calc: Calculation,
    g: Girder,
    layers: tuple[Layer, Layer],
    when: str,
    stresses: Pair,
    given: float | None,
) -> tuple[Real, Acting]:
    sheet, id, early = calc.sheet, f"strand.{when}", when == "initial"
    table = (f"{id}.bottom", f"{id}.top", f"{id}.force", f"{id}.eccentricity")
    mark, title = ("i", "at release") if early else ("e", "in service")
    sheet.begin(id, CHAPTER, f"Prestress {title}", "release" if early else "service", table=table)
    symbol, d_b = f"l_t{mark}", calc.document.strand.diameter
    if given:
        l_t = sheet.instead(f"{id}.transfer_length", transfer_length, given, symbol)
    else:
        l_t = sheet.calc(f"{id}.transfer_length", transfer_length, stresses[0], d_b, symbol=symbol)
    shares = bond_shares(calc, l_t)
    counts = counted(calc, layers, id, mark, shares)
    P = acting_force(calc, f"{id}.force", f"P_{mark}x", f"Force {title}", layers, counts, stresses)
    y_p = centroid(calc, weights(layers, stresses) * shares)
    y_p = sheet.put(
        f"{id}.centroid", "Its height", f"y_s{mark}", kinds.LENGTH, y_p, "Weighted by force."
    )
    e = sheet.calc(
        f"{id}.eccentricity",
        eccentricity,
        g.gross.centroid,
        y_p,
        symbol=f"e_{mark}",
        label=f"Eccentricity {title}",
    )
    return l_t, Acting(counts, P, y_p, e)


def prestress(calc: Calculation, g: Girder) -> Prestress:
    sheet, own = calc.sheet, calc.document.brpsbm1
    sheet.begin("strands", CHAPTER, "Strands")
    layers = bottom, top = _layers(calc, g)
    counts = (bottom.count, top.count)
    N = sheet.total("strand.count", "All strands", "N", kinds.COUNT, list(counts))
    A_ps = sheet.calc(
        "strand.total_area", area_of_both, bottom.count, bottom.area, top.count, top.area
    )
    sheet.calc("strand.steel_share", steel_share, A_ps, g.gross.area)

    wanted = None in bottom.given or (None in top.given and np.any(top.count))
    computed = _computed_losses(calc, g, layers) if wanted else (0.0, 0.0)
    sheet.begin("losses", CHAPTER, "Losses and forces", "service")
    f_i, f_e = zip(*(_stresses(calc, layer, computed) for layer in layers), strict=True)
    P_j, P_i, P_e = (
        acting_force(
            calc,
            f"prestress.force.{when}",
            symbol,
            f"{when.title()} force, all strands",
            layers,
            counts,
            f,
        )
        for when, symbol, f in (
            ("jacking", "P_j", (bottom.f_pj, top.f_pj)),
            ("initial", "P_i", f_i),
            ("final", "P_e", f_e),
        )
    )
    sheet.calc("loss.total", mean_loss, P_j, P_e, A_ps)
    y_p = at_midspan(calc, centroid(calc, weights(layers, f_i)))
    label = "Eccentricity of all strands at midspan"
    e = sheet.calc(
        "strand.midspan_eccentricity",
        eccentricity,
        g.gross.centroid,
        y_p,
        symbol="e_m",
        label=label,
    )
    l_ti, initial = _acting(calc, g, layers, "initial", f_i, own.initial_transfer)
    l_te, final = _acting(calc, g, layers, "final", f_e, own.final_transfer)
    return Prestress(layers, N, A_ps, f_i, f_e, P_i, P_e, e, (l_ti, l_te), initial, final)
