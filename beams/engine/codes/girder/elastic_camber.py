"""Elastic camber and sag, by integrating curvature."""

from dataclasses import dataclass

import numpy as np

from beams.engine.codes.girder.calculation import Calculation
from beams.engine.codes.girder.dead_loads import DeadLoads
from beams.engine.codes.girder.losses import Losses
from beams.engine.codes.girder.materials import Materials
from beams.engine.codes.girder.sections import Section, Sections, modular_ratio, transform
from beams.engine.codes.girder.strands import Steel, StrandGroups
from beams.engine.mechanics.statics import deflection
from beams.engine.sheet import equation
from beams.engine.sheet.symbols import Length, Moment, Real, SteelArea, SteelStress
from beams.engine.units import kinds

CHAPTER = "Camber and deflection"


@equation("M_p")
def prestress_moment(A_p: SteelArea, f_p: SteelStress, y_b: Length, y_p: Length) -> Moment:
    """Moment from prestress at release."""
    return A_p * f_p * (y_b - y_p)


@equation("Delta")
def net(Delta_up: Length, Delta_down: Length) -> Length:
    """Net camber."""
    return Delta_up - Delta_down


@dataclass(frozen=True)
class Elastic:
    stress: Real  # in the strands, at midspan
    prestress: Real
    release: Real
    girder: Real  # on the bearing span
    deck: Real
    superimposed: Real


def integrated(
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
    sag = deflection(stations.x, curvature + 0 * stations.x, *fixed)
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
        "The midspan section, with the strands transformed at their centroid, serves along the "
        "whole girder."
    )
    n = sheet.calc("camber.section.modular_ratio", modular_ratio, m.E_p, m.E_ci, symbol="n_pi")
    lumped = Steel(there(strands.at_release.area), there(strands.at_release.centroid), 0.0)
    return transform(sheet, "camber.section", "m", s.h, gross, n, lumped)


def elastic_camber(
    calc: Calculation,
    m: Materials,
    s: Sections,
    strands: StrandGroups,
    dead: DeadLoads,
    lost: Losses,
) -> Elastic:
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
    on_ends = rules.release_span == "overall length"
    prestress = integrated(
        calc, table[0], "Rise from prestress", "Delta_p", M_p / early, "Mp/(Eci I)", on_ends
    )
    label = "Sag from the girder's weight at release"
    M_gi = dead.M_gi if on_ends else dead.M_g
    sag = integrated(calc, table[1], label, "Delta_gi", M_gi / early, "M/(Eci I)", on_ends)
    if on_ends and dead.M_i is not dead.M_gi:
        label = "Sag from all loads at release"
        sag = integrated(
            calc, "deflection.release", label, "Delta_i", dead.M_i / early, "Mi/(Eci I)", True
        )
    return Elastic(
        at_midspan,
        prestress,
        sheet.calc(table[2], net, prestress, sag, symbol="Delta_r", label="Camber at release"),
        integrated(
            calc,
            "deflection.girder",
            "The same sag, on the bearings",
            "Delta_g",
            dead.M_g / early,
            "M1/(Eci I)",
        ),
        integrated(
            calc,
            table[3],
            "Sag from loads on the bare girder",
            "Delta_s",
            dead.M_s / (m.E_c * s.girder.inertia),
            "M2/(Ec I)",
        ),
        integrated(
            calc,
            table[4],
            "Sag from superimposed dead load",
            "Delta_sd",
            dead.M_sd / (m.E_c * s.final.inertia),
            "M3/(Ec Ic)",
        ),
    )
