"""The girder and its loads: all that does not depend on the strands."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from beams.engine.codes.brpsbm1.basis import MANUAL
from beams.engine.codes.brpsbm1.live_loads import Vehicles, vehicles
from beams.engine.codes.brpsbm1.stations import SAME_POINT, from_bearing
from beams.engine.codes.girder.calculation import Calculation
from beams.engine.codes.girder.dead_loads import (
    CHAPTER,
    loads_from_geometry,
    pedestrian_load,
    uniform_moment,
)
from beams.engine.codes.girder.dead_shears import uniform_shear
from beams.engine.codes.girder.materials import Materials, materials
from beams.engine.codes.girder.sections import Section, Slab, composite_section, gross_section
from beams.engine.mechanics.statics import Loading, Point
from beams.engine.sheet import Equation, equation
from beams.engine.sheet.symbols import Factor, Force, Length, LineLoad, Moment, Real, SectionModulus
from beams.engine.units import kinds

GROUP_I = "Standard 3.22"
UNIFORM_LOADS = {
    "beam": ("g", "Girder"),
    "noncomposite": ("nc", "Non-composite dead load"),
    "composite": ("sd", "Composite dead load"),
    "sidewalk": ("PL", "Sidewalk live load"),
}


@equation("Q_s", MANUAL)
def slab_moment(n: Factor, b_e: Length, t_s: Length, h_c: Length, y_bc: Length) -> SectionModulus:
    """First moment of the transformed slab."""
    return n * b_e * t_s * (h_c - t_s / 2 - y_bc)


@equation("y_t")
def centroid_to_top(h: Length, y_b: Length) -> Length:
    """Centroid below the top of the girder."""
    return h - y_b


@equation("V_PL", MANUAL)
def sidewalk_shear(w: LineLoad, L: Length, x: Length) -> Force:
    """Sidewalk live load, on the span beyond the station."""
    return w * (L - x) ** 2 / (2 * L)


@equation("M_u", GROUP_I)
def factored_moment(
    gamma: Factor, M_D: Moment, beta_L: Factor, M_LL: Moment, M_PL: Moment
) -> Moment:
    """Factored moment."""
    return gamma * (M_D + beta_L * (M_LL + M_PL))


@equation("V_u", GROUP_I)
def factored_shear(gamma: Factor, V_D: Force, beta_L: Factor, V_LL: Force, V_PL: Force) -> Force:
    """Factored shear."""
    return gamma * (V_D + beta_L * (V_LL + V_PL))


class Effects(NamedTuple):
    """Moments, or shears."""

    beam: Real
    composite: Real  # dead load
    sidewalk: Real
    live: Real
    after_release: Real  # on the girder alone
    on_girder: Real
    on_composite: Real
    dead: Real
    factored: Real


@dataclass(frozen=True)
class Girder:
    materials: Materials
    h: Real
    h_c: Real
    y_t: Real
    gross: Section
    slab: Slab
    composite: Section
    uniform: dict[str, Real]  # as in UNIFORM_LOADS
    points: Loading
    vehicles: Vehicles
    moments: Effects
    shears: Effects


def _uniform_loads(calc: Calculation) -> dict[str, Real]:
    sheet = calc.sheet
    sheet.begin("dead_loads", CHAPTER, "Loads on this girder")
    parts: dict[str, list[Real]] = {"release": [], "deck": [], "composite": [], "LL": []}
    for load in loads_from_geometry(calc):
        parts[load.stage].append(load.uniform)
    parts["LL"] += [strip.at_start for strip in pedestrian_load(calc).strips]
    for number, line in enumerate(calc.span.line_loads, 1):
        label = line.name or f"Uniform load {number}"
        w = sheet.put(
            f"load.line.{number}", label, f"w_{number}", kinds.LINE_LOAD, line.load, "Given."
        )
        parts["LL" if line.type == "LL" else line.stage].append(w)
    found = {"beam": parts.pop("release")[0]}
    for id, terms in zip(list(UNIFORM_LOADS)[1:], parts.values(), strict=True):
        mark, label = UNIFORM_LOADS[id]
        found[id] = sheet.total(
            f"load.all.{id}", f"{label}, in all", f"W_{mark}", kinds.LINE_LOAD, terms
        )
    return found


def _point_effects(calc: Calculation, points: Loading) -> tuple[Real, Real]:
    """Moment and shear. Under a load, the shear is that on the side of the nearer bearing."""
    x, L = from_bearing(calc), calc.span.length
    inside = np.maximum(x - SAME_POINT, 0)
    halves = [
        (half.effects(x, 0, L)[0], half.effects(inside, 0, L)[1])
        for half in (points, points.mirrored(L))
    ]
    M, V = np.where(calc.member.left_half, *np.array(halves))
    return M, V


def _combined(
    calc: Calculation, id: str, form: Equation, uniform: dict[str, Real], points: Real, live: Real
) -> Effects:
    sheet, rules, letter = calc.sheet, calc.rules, form.symbol[0]

    def total(name: str, label: str, mark: str, *terms: Real) -> Real:
        return sheet.total(f"{id}.{name}", label, f"{letter}_{mark}", form.kind, list(terms))

    beam, slab, composite, sidewalk = uniform.values()
    P = sheet.put(f"{id}.points", "Point loads", f"{letter}_P", form.kind, points, "By statics.")
    later = total("after_release", "Later loads on the girder alone", "A", slab, P)
    on_girder = total("on_girder", "All loads on the girder alone", "N", beam, later)
    on_composite = total(
        "on_composite", "All loads on the composite section", "C", composite, sidewalk, live
    )
    dead = total("dead", "All dead loads", "D", on_girder, composite)
    total("total", "All loads", "T", on_girder, on_composite)
    terms = (rules.group_factor, dead, rules.live_coefficient, live, sidewalk)
    factored = sheet.calc(f"{id}.factored", form, *terms)
    return Effects(beam, composite, sidewalk, live, later, on_girder, on_composite, dead, factored)


def _effects(
    calc: Calculation, w: dict[str, Real], points: Loading, traffic: Vehicles
) -> list[Effects]:
    sheet, x, L = calc.sheet, from_bearing(calc), calc.span.length
    found = []
    for effect, at, form, live_effect, of_points in zip(
        ("moment", "shear"),
        ("0.5L", "support"),
        (factored_moment, factored_shear),
        (traffic.moments, traffic.shears),
        _point_effects(calc, points),
        strict=True,
    ):
        names = (
            "beam",
            "noncomposite",
            "points",
            "composite",
            "sidewalk",
            "live",
            "total",
            "factored",
        )
        table = tuple(f"{effect}.{name}" for name in names)
        sheet.begin(f"{effect}s", CHAPTER, f"{effect.title()}s", at=at, table=table)
        sheet.note("x is measured from the nearer bearing.")
        uniform = {}
        terms: tuple[Real, ...]
        for id, (mark, label) in UNIFORM_LOADS.items():
            formula, terms = uniform_moment, (w[id], x, L)
            if effect == "shear":
                formula, terms = (
                    sidewalk_shear if id == "sidewalk" else uniform_shear,
                    (w[id], L, x),
                )
            symbol = f"{form.symbol[0]}_{mark}"
            uniform[id] = sheet.calc(f"{effect}.{id}", formula, *terms, symbol=symbol, label=label)
        found.append(_combined(calc, effect, form, uniform, of_points, live_effect(calc)))
    return found


def girder(calc: Calculation) -> Girder:
    sheet, span = calc.sheet, calc.span
    m = materials(calc)
    h, gross = gross_section(calc)
    y_t = sheet.calc("section.girder.y_top", centroid_to_top, h, gross.centroid)
    slab, h_c, composite = composite_section(calc, m, h, gross)
    if calc.document.deck.composite:
        sheet.note("The haunch adds depth but no area.")
        y_bc = composite.centroid
        sheet.calc("section.composite.y_top", centroid_to_top, h, y_bc, symbol="y_tc")
        sheet.calc(
            "section.composite.q_slab", slab_moment, slab.n, slab.width, slab.thickness, h_c, y_bc
        )
    uniform = _uniform_loads(calc)
    points = Loading(
        (
            *(Point(load.at, load.weight) for load in span.diaphragms),
            *(Point(load.at, load.force) for load in span.point_loads),
        )
    )
    traffic = vehicles(calc)
    moments, shears = _effects(calc, uniform, points, traffic)
    return Girder(m, h, h_c, y_t, gross, slab, composite, uniform, points, traffic, moments, shears)
