"""Factored moments and shears: LRFD 3.4.1."""

from dataclasses import dataclass, replace

import numpy as np

from beams.engine.codes.lrfd.calculation import Calculation
from beams.engine.codes.lrfd.dead_loads import CHAPTER, DeadLoads
from beams.engine.codes.lrfd.distribution import Distribution
from beams.engine.codes.lrfd.live_loads import LiveEffects, live_shears
from beams.engine.sheet import Equation, Sheet, equation
from beams.engine.sheet.functions import greatest
from beams.engine.sheet.symbols import Array, Factor, Force, Length, LineLoad, Moment, Real
from beams.engine.units import kinds


@equation("V")
def uniform_shear(w: LineLoad, L: Length, x: Length) -> Force:
    """Shear."""
    return w * (L / 2 - x)


@equation("M_u", "3.4.1")
def factored_moment(
    eta: Factor,
    gamma_DC: Factor,
    M_DC: Moment,
    gamma_DW: Factor,
    M_DW: Moment,
    gamma_LL: Factor,
    M_LL: Moment,
) -> Moment:
    """Factored moment."""
    return eta * (gamma_DC * M_DC + gamma_DW * M_DW + gamma_LL * M_LL)


@equation("V_u", "3.4.1")
def factored_shear(
    eta: Factor,
    gamma_DC: Factor,
    V_DC: Force,
    gamma_DW: Factor,
    V_DW: Force,
    gamma_LL: Factor,
    V_LL: Force,
) -> Force:
    """Factored shear."""
    return eta * (gamma_DC * V_DC + gamma_DW * V_DW + gamma_LL * V_LL)


@equation("M_u")
def governing_moment(M_I: Moment, M_II: Moment) -> Moment:
    """Factored moment."""
    return greatest(M_I, M_II)


@equation("V_u")
def governing_shear(V_I: Force, V_II: Force) -> Force:
    """Factored shear."""
    return greatest(V_I, V_II)


@dataclass(frozen=True)
class Shears:
    """Each in the direction in which the factored shear is greatest at its station."""

    direction: Array
    V_u: Real
    V_DC: Real
    V_DW: Real
    on_girder: Real  # unfactored dead load on the bare girder
    superimposed: tuple[Real, Real]  # unfactored DC and DW on the composite section
    live: LiveEffects
    reverse: Real | None = None  # the factored shear the other way


def dead_factors(calc: Calculation, DC: Real, DW: Real) -> tuple[Real, Real]:
    """The least factors apply where a load relieves the effect."""
    rules = calc.rules
    eta = max(rules.load_modifier, 1) * rules.load_modifier  # a relieving load is divided by η
    return (
        np.where(DC < -1e-9, rules.dc_least_factor / eta, rules.dc_factor),
        np.where(DW < -1e-9, rules.dw_least_factor / eta, rules.dw_factor),
    )


def _strength(
    calc: Calculation,
    id: str,
    form: Equation,
    either: Equation,
    DC: Real,
    DW: Real,
    live: LiveEffects,
) -> Real:
    sheet, rules = calc.sheet, calc.rules
    gamma_DC, gamma_DW = dead_factors(calc, DC, DW)
    dead = (rules.load_modifier, gamma_DC, DC, gamma_DW, DW)
    if live.permit is None:
        return sheet.calc(
            id, form, *dead, rules.strength_1_factor, live.design, label=f"{form.label}, Strength I"
        )
    states = (
        ("I", rules.strength_1_factor, live.design),
        ("II", rules.strength_2_factor, live.permit),
    )
    both = [
        sheet.calc(
            f"{id}.strength_{len(state)}",
            form,
            *dead,
            factor,
            effect,
            symbol=f"{form.symbol}_{state}",
            label=f"Strength {state}",
        )
        for state, factor, effect in states
    ]
    return sheet.calc(id, either, *both)


def factored_moments(calc: Calculation, dead: DeadLoads, live: LiveEffects) -> Real:
    table = ("moment.dc", "moment.dw", "moment.live", "moment.permit_live", "moment.factored")
    calc.sheet.begin("factored_moments", CHAPTER, "Factored moments", "strength", table=table)
    return _strength(
        calc, "moment.factored", factored_moment, governing_moment, dead.M_DC, dead.M_DW, live
    )


def _shears(calc: Calculation, dead: DeadLoads, g: Distribution, direction: Array) -> Shears:
    sheet, member, L = calc.sheet, calc.member, calc.span.length
    ids = tuple(f"shear.{load.id}" for load in dead.loads)
    sheet.begin("dead_shears", CHAPTER, "Dead-load shears", at="critical", table=ids)
    sheet.note(
        "Shears are in the direction that governs at each station, and x is from that support."
    )
    x = np.where(
        member.on_span, np.where(direction > 0, member.along_span, L - member.along_span), L / 2
    )
    found = []
    for load, id in zip(dead.loads, ids, strict=True):
        if load.uniform is None:
            V = (
                direction
                * member.on_span
                * load.loading.within(1e-3, L - 1e-3).effects(
                    member.along_span - 1e-4 * direction * (x > 0), 0, L
                )[1]
            )
            found.append(
                (load, sheet.put(id, load.label, f"V_D_{load.mark}", kinds.FORCE, V, "By statics."))
            )
        else:
            found.append(
                (
                    load,
                    sheet.calc(
                        id,
                        uniform_shear,
                        load.uniform,
                        L,
                        x,
                        symbol=f"V_D_{load.mark}",
                        label=load.label,
                    ),
                )
            )
    V_DC = sheet.total(
        "shear.dc",
        "All structural dead loads",
        "V_DC",
        kinds.FORCE,
        [V for d, V in found if d.type == "DC"],
    )
    label = "All wearing surfaces and utilities"
    V_DW = sheet.total(
        "shear.dw", label, "V_DW", kinds.FORCE, [V for d, V in found if d.type == "DW"]
    )
    live = live_shears(calc, g, dead.transient, direction)
    table = ("shear.dc", "shear.dw", "shear.live", "shear.permit_live", "shear.factored")
    sheet.begin(
        "factored_shears", CHAPTER, "Factored shears", "strength", at="critical", table=table
    )
    V_u = _strength(calc, "shear.factored", factored_shear, governing_shear, V_DC, V_DW, live)
    late = [
        sum(V for d, V in found if (d.stage, d.type) == ("composite", type))
        for type in ("DC", "DW")
    ]
    return Shears(direction, V_u, V_DC, V_DW, V_DC + V_DW - sum(late), (late[0], late[1]), live)


def factored_shears(calc: Calculation, dead: DeadLoads, g: Distribution, both_ways: bool) -> Shears:
    direction = np.where(calc.member.left_half, 1.0, -1.0)
    span, scratch = calc.span, replace(calc, sheet=Sheet(calc.sheet.stations))
    reverse = None
    if span.diaphragms or span.point_loads or span.line_loads:
        # Loads of the designer's own can move the point at which the shear changes sign.
        usual, other = (_shears(scratch, dead, g, way).V_u for way in (direction, -direction))
        direction, reverse = (
            np.where(other > usual + 1e-9, -direction, direction),
            np.minimum(usual, other),
        )
    elif both_ways:
        reverse = _shears(scratch, dead, g, -direction).V_u
    return replace(_shears(calc, dead, g, direction), reverse=reverse)


def composite_shear(calc: Calculation, shears: Shears, stations: Real) -> Real:
    """The factored shear from the loads on the composite section alone, taken from `stations`."""
    DC, DW = ((V + 0 * shears.V_u)[stations] for V in shears.superimposed)
    permit = shears.live.permit
    live = LiveEffects(shears.live.design[stations], None if permit is None else permit[stations])
    return _strength(calc, "interface.shear", factored_shear, governing_shear, DC, DW, live)
