"""Vertical steel against splitting at the girder's ends."""

import math

import numpy as np

from beams.engine.codes.girder.calculation import Calculation
from beams.engine.codes.girder.stirrups import stirrups_at
from beams.engine.library import BARS
from beams.engine.sheet import equation
from beams.engine.sheet.symbols import Force, Real, SteelArea, SteelStress
from beams.engine.units import kinds

CHAPTER = "Girder ends"
SPLITTING = "5.9.4.4.1"
FIRST_BAR = 2.0  # from the girder's end


@equation("P_r", SPLITTING)
def splitting_force(A_ps: SteelArea, f_pbt: SteelStress) -> Force:
    """Splitting force, from the strands bonded at the end."""
    return 0.04 * A_ps * f_pbt


@equation("A_s_req", SPLITTING)
def splitting_steel(P_r: Force, f_s: SteelStress) -> SteelArea:
    """Steel needed."""
    return P_r / f_s


def bars_within(first: float, spacing: float, reach: float) -> int:
    return max(math.floor((reach - first) / spacing + 1e-9) + 1, 0)


def _vertical_steel(calc: Calculation, reach: float) -> tuple[float, str]:
    given = calc.span.splitting
    x, stirrups = FIRST_BAR, 0.0
    while x <= reach + 1e-9:
        here = stirrups_at(calc.span, np.array([x]))
        x, stirrups = x + here.spacing[0], stirrups + here.area[0]
    if given:
        sets = min(given.sets, bars_within(given.first, given.spacing, reach))
        if (area := sets * given.legs * BARS[given.bar].area) >= stirrups:
            return area, f"{sets} sets of {given.legs} {given.bar} legs."
    return stirrups, "The stirrups, the first 2 in from the end."


def splitting_demand(calc: Calculation, f_pbt: Real) -> Real:
    """Begins the topic, and returns the steel that is needed."""
    sheet = calc.sheet
    sheet.begin("splitting", CHAPTER, "Splitting", "release")
    bonded = calc.member.strand_area * sum(row.count for row in calc.span.strands if not row.debond)
    P_r = sheet.calc("splitting.force", splitting_force, bonded, f_pbt)
    return sheet.calc("splitting.required", splitting_steel, P_r, 20.0)


def vertical_splitting(calc: Calculation, needed: Real, reach: float) -> None:
    sheet = calc.sheet
    area, how = _vertical_steel(calc, reach)
    provided = sheet.put(
        "splitting.provided", "Vertical steel there", "A_s", kinds.STEEL_AREA, area, how
    )
    sheet.check("end.splitting", "Splitting steel", SPLITTING, needed, provided)
