"""Camber by integrating curvature, and its growth with time."""

from dataclasses import dataclass

import numpy as np

from beams.engine.codes.lrfd.calculation import Calculation
from beams.engine.codes.lrfd.dead_loads import DeadLoads
from beams.engine.codes.lrfd.losses import Losses
from beams.engine.codes.lrfd.materials import Materials
from beams.engine.codes.lrfd.sections import Section, Sections, modular_ratio, transform
from beams.engine.codes.lrfd.strands import Steel, StrandGroups
from beams.engine.mechanics.statics import deflection
from beams.engine.sheet import Diagram, equation
from beams.engine.sheet.entries import value_at
from beams.engine.sheet.symbols import Factor, Length, Moment, Real, SteelArea, SteelStress
from beams.engine.units import kinds

CHAPTER = "Camber and deflection"
MULTIPLIERS, IMPROVED, NET = "PCI manual 8.7.1", "PCI manual 8.7.2", "Iowa manual C5.4.1.4.1.9"


@equation("M_p")
def prestress_moment(A_p: SteelArea, f_p: SteelStress, y_b: Length, y_p: Length) -> Moment:
    """Moment from prestress at release."""
    return A_p * f_p * (y_b - y_p)


@equation("Delta")
def net(Delta_up: Length, Delta_down: Length) -> Length:
    """Net camber."""
    return Delta_up - Delta_down


@equation("Delta_e", MULTIPLIERS)
def by_multipliers(k_p: Factor, Delta_p: Length, k_g: Factor, Delta_g: Length) -> Length:
    """Camber at erection."""
    return k_p * Delta_p - k_g * Delta_g


@equation("Delta_f", MULTIPLIERS)
def final_by_multipliers(
    Delta_p: Length, Delta_g: Length, Delta_s: Length, Delta_sd: Length
) -> Length:
    """Final camber."""
    return 2.45 * Delta_p - 2.70 * Delta_g - 3.00 * (Delta_s + Delta_sd)


@equation("Delta_L", IMPROVED)
def loss_deflection(Delta_p: Length, Delta_f_p: SteelStress, f_p: SteelStress) -> Length:
    """Elastic sag from the long-term loss."""
    return Delta_p * Delta_f_p / f_p


@equation("Delta", IMPROVED)
def crept(C: Factor, Delta_el: Length) -> Length:
    """With creep."""
    return (1 + C) * Delta_el


@equation("Delta_Le", IMPROVED)
def gradual(alpha: Factor, chi: Factor, C: Factor, Delta_L: Length) -> Length:
    """Sag from the loss, at erection."""
    return alpha * (1 + chi * C) * Delta_L


@equation("Delta_e", IMPROVED)
def by_creep(Delta_pe: Length, Delta_Le: Length, Delta_ge: Length) -> Length:
    """Camber at erection."""
    return Delta_pe - Delta_Le - Delta_ge


@equation("Delta_f", IMPROVED)
def final_by_creep(
    C_u: Factor,
    Delta_p: Length,
    Delta_g: Length,
    chi: Factor,
    Delta_L: Length,
    C_l: Factor,
    Delta_s: Length,
    Delta_sd: Length,
) -> Length:
    """Final camber."""
    return (
        (1 + C_u) * (Delta_p - Delta_g)
        - (1 + chi * C_u) * Delta_L
        - (1 + C_l) * (Delta_s + Delta_sd)
    )


@equation("Delta", NET)
def multiplied(k: Factor, Delta_net: Length) -> Length:
    """Camber."""
    return k * Delta_net


@dataclass(frozen=True)
class Camber:
    """Upward. What the method cannot predict is None."""

    release: Real
    erection: Real | None
    after_deck: Real | None


@dataclass(frozen=True)
class _Elastic:
    stress: Real  # in the strands, at midspan
    prestress: Real
    release: Real
    girder: Real  # on the bearing span
    deck: Real
    superimposed: Real


def _integrated(
    calc: Calculation,
    id: str,
    label: str,
    symbol: str,
    curvature: Real,
    how: str,
    on_ends: bool = False,
) -> Real:
    stations = calc.sheet.stations
    fixed = (
        (0, len(stations.x) - 1)
        if on_ends
        else (stations.keys["support"], stations.keys["right support"])
    )
    sag = deflection(stations.x, curvature, *fixed)
    how = f"{how}, integrated twice over the {'overall length' if on_ends else 'span'}."
    return calc.sheet.put(id, label, symbol, kinds.LENGTH, sag, how, article="5.6.3.5.2")


def _midspan_section(
    calc: Calculation, m: Materials, s: Sections, strands: StrandGroups
) -> Section:
    sheet, mid = calc.sheet, calc.midspan

    def there(value: Real) -> Real:
        return sheet.pinned(value, mid) if np.ndim(value) else value

    gross = Section(*map(there, s.gross))
    if calc.rules.section_properties == "gross":
        return gross
    sheet.note(
        "The midspan section, with the strands transformed at their centroid, serves along the whole girder."
    )
    n = sheet.calc("camber.section.modular_ratio", modular_ratio, m.E_p, m.E_ci, symbol="n_pi")
    lumped = Steel(there(strands.at_release.area), there(strands.at_release.centroid), 0.0)
    return transform(sheet, "camber.section", "m", s.h, gross, n, lumped)


def _elastic(
    calc: Calculation,
    m: Materials,
    s: Sections,
    strands: StrandGroups,
    dead: DeadLoads,
    lost: Losses,
) -> _Elastic:
    sheet, rules = calc.sheet, calc.rules
    table = (
        "camber.prestress",
        "deflection.girder.release",
        "camber.release",
        "deflection.deck",
        "deflection.superimposed",
    )
    sheet.begin("elastic_camber", CHAPTER, "Elastic camber and sag", "release", table=table)
    section = (
        _midspan_section(calc, m, s, strands)
        if rules.camber_prestress == "midspan section"
        else s.release
    )
    stress = lost.elastic.on_section
    at_midspan = sheet.pinned(stress, calc.midspan) if np.ndim(stress) else stress
    steel = strands.active_at_release if rules.camber_transfer else strands.at_release
    terms = (
        steel.area,
        stress if rules.camber_prestress == "local" else at_midspan,
        section.centroid,
        steel.centroid,
    )
    M_p = sheet.calc("camber.moment", prestress_moment, *terms)
    early = m.E_ci * section.inertia
    prestress = _integrated(
        calc, table[0], "Rise from prestress", "Delta_p", M_p / early, "Mp/(Eci I)", True
    )
    sag = _integrated(
        calc,
        table[1],
        "Sag from weight at release",
        "Delta_i",
        dead.M_i / early,
        "Mi/(Eci I)",
        True,
    )
    return _Elastic(
        at_midspan,
        prestress,
        sheet.calc(table[2], net, prestress, sag, symbol="Delta_r", label="Camber at release"),
        _integrated(
            calc,
            "deflection.girder",
            "The same sag, on the bearings",
            "Delta_g",
            dead.M_g / early,
            "M1/(Eci I)",
        ),
        _integrated(
            calc,
            table[3],
            "Sag from loads on the bare girder",
            "Delta_s",
            dead.M_s / (m.E_c * s.girder.inertia),
            "M2/(Ec I)",
        ),
        _integrated(
            calc,
            table[4],
            "Sag from superimposed dead load",
            "Delta_sd",
            dead.M_sd / (m.E_c * s.final.inertia),
            "M3/(Ec Ic)",
        ),
    )


def _with_creep(calc: Calculation, lost: Losses, e: _Elastic, has_final: bool) -> Real:
    sheet, rules, long_term, chi = (
        calc.sheet,
        calc.rules,
        lost.long_term,
        calc.rules.aging_coefficient,
    )
    total = value_at(long_term.total, calc.midspan)
    C_a, C_u, C_l, alpha = (
        rules.creep_at_erection,
        rules.creep_final,
        rules.creep_of_later_loads,
        rules.loss_by_erection,
    )
    if rules.camber_method == "creep coefficients" and lost.creep:
        C_a, C_u, C_l = (
            lost.creep.to_deck.creep,
            lost.creep.to_final.creep,
            lost.creep.deck_to_final.creep,
        )
        if long_term.to_deck is not None:
            alpha = value_at(long_term.to_deck, calc.midspan) / total
    from_loss = sheet.calc("deflection.loss", loss_deflection, e.prestress, total, e.stress)
    parts = (
        sheet.calc(
            "camber.erection.prestress",
            crept,
            C_a,
            e.prestress,
            symbol="Delta_pe",
            label="Rise from prestress, at erection",
        ),
        sheet.calc("deflection.erection.loss", gradual, alpha, chi, C_a, from_loss),
        sheet.calc(
            "deflection.erection.girder",
            crept,
            C_a,
            e.girder,
            symbol="Delta_ge",
            label="Sag from weight, at erection",
        ),
    )
    erection = sheet.calc("camber.erection", by_creep, *parts)
    if has_final:
        sheet.calc(
            "camber.final",
            final_by_creep,
            C_u,
            e.prestress,
            e.girder,
            chi,
            from_loss,
            C_l,
            e.deck,
            e.superimposed,
        )
    return erection


def _by_net_multipliers(calc: Calculation, f_ci: Real, release: Real) -> Real | None:
    sheet, rules = calc.sheet, calc.rules
    reason = ""
    if rules.initial_multiplier is None or f_ci <= rules.initial_multiplier_above:
        reason = f"The profile has no initial multiplier for f′ci of {f_ci:g} ksi. Enter the owner's under Criteria."
    else:
        initial = sheet.calc(
            "camber.initial",
            multiplied,
            rules.initial_multiplier,
            release,
            symbol="Delta_in",
            label="Initial camber",
        )
        above = rules.final_multiplier_above
        if rules.final_multiplier is not None and (above is None or initial[calc.midspan] > above):
            return sheet.calc(
                "camber.erection",
                multiplied,
                rules.final_multiplier,
                initial,
                symbol="Delta_e",
                label="Final camber, before the deck",
            )
        reason = f"The profile has no final multiplier for a camber of {initial[calc.midspan]:.2f} in. Enter the owner's under Criteria."
    sheet.rule("camber.prediction", "Camber at erection", NET, "not checked", reason)
    return None


def camber(
    calc: Calculation,
    m: Materials,
    s: Sections,
    strands: StrandGroups,
    dead: DeadLoads,
    lost: Losses,
) -> Camber:
    sheet, rules = calc.sheet, calc.rules
    e = _elastic(calc, m, s, strands, dead, lost)
    curves = tuple(
        f"camber.{stage}" for stage in ("release", "erection", "after_deck", "completed", "final")
    )
    sheet.begin(
        "camber",
        CHAPTER,
        "Camber with time",
        "deck casting",
        table=curves,
        diagram=Diagram("Camber by stage", curves),
    )
    temporary = strands.at_release is not strands.permanent
    has_final = not (
        calc.document.deck.composite or temporary or rules.camber_method == "net multipliers"
    )
    if not has_final and rules.camber_method != "net multipliers":
        sheet.note(
            "No camber is predicted after completion: the multipliers do not allow for a composite deck or for cut strands."
        )
    erection: Real | None
    if rules.camber_method == "PCI multipliers":
        erection = sheet.calc(
            "camber.erection",
            by_multipliers,
            rules.prestress_multiplier,
            e.prestress,
            rules.self_weight_multiplier,
            e.girder,
        )
        if has_final:
            sheet.calc(
                "camber.final", final_by_multipliers, e.prestress, e.girder, e.deck, e.superimposed
            )
    elif rules.camber_method == "net multipliers":
        erection = _by_net_multipliers(calc, m.f_ci, e.release)
    else:
        erection = _with_creep(calc, lost, e, has_final)
    if erection is None:
        return Camber(e.release, None, None)
    before_deck = erection
    if temporary:
        rows, long_term = calc.member.strands, lost.long_term
        stress = lost.elastic.on_section - (0.0 if long_term.to_deck is None else long_term.to_deck)
        lever = (
            rows.area * rows.transferred * ~rows.permanent * (rows.height - s.girder.centroid)
        ).sum(axis=0)
        label = "Rise from cutting the temporary strands"
        cut = _integrated(
            calc,
            "camber.strand_removal",
            label,
            "Delta_t",
            stress * lever / (m.E_c * s.girder.inertia),
            "Their moment over Ec I",
        )
        before_deck = sheet.total(
            "camber.before_deck", "Camber with them cut", "Delta_et", kinds.LENGTH, [erection, cut]
        )
    after_deck = sheet.calc(
        curves[2], net, before_deck, e.deck, symbol="Delta_d", label="Camber after the deck is cast"
    )
    sheet.calc(
        curves[3],
        net,
        after_deck,
        e.superimposed,
        symbol="Delta_c",
        label="Camber under all dead load",
    )
    return Camber(e.release, erection, after_deck)
