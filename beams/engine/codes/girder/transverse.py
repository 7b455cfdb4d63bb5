"""Transverse post-tensioning of adjacent boxes: PCI Bridge Design Manual, 2nd ed., 8.9."""

from beams.engine.codes.girder.calculation import Calculation
from beams.engine.document.bridge import TransverseTies
from beams.engine.sheet import Status, equation
from beams.engine.sheet.symbols import (
    Count,
    Factor,
    Force,
    Length,
    LineLoad,
    Real,
    SteelArea,
    SteelStress,
    Stress,
)
from beams.engine.units import kinds

MANUAL, UNIT = "PCI manual 8.9.3", "C4.6.2.2.1"


@equation("P_req", MANUAL)
def force_required(p: LineLoad, s_d: Length) -> Force:
    """Force needed at a diaphragm."""
    return p * s_d


@equation("A_req", MANUAL)
def area_required(P_req: Force, k_e: Factor, f_pu: SteelStress) -> SteelArea:
    """Tendon area needed."""
    return P_req / (k_e * f_pu)


@equation("A_PT")
def area_provided(N: Count, A_b: SteelArea) -> SteelArea:
    """Tendon area provided."""
    return N * A_b


@equation("P_PT", MANUAL)
def force_provided(A_PT: SteelArea, k_e: Factor, f_pu: SteelStress) -> Force:
    """Effective force provided."""
    return A_PT * k_e * f_pu


@equation("f_PT", UNIT)
def diaphragm_stress(P_PT: Force, t_d: Length, h_d: Length) -> Stress:
    """Mean compression on the diaphragm."""
    return P_PT / (t_d * h_d)


@equation("f_g", MANUAL)
def grout_stress(P_PT: Force, t_d: Length, h_p: Length, e: Length) -> Stress:
    """Compression in the grout pocket."""
    return P_PT / (t_d * h_p) + 6 * P_PT * e / (t_d * h_p**2)


def _grout(calc: Calculation, ties: TransverseTies, force: Real) -> None:
    sheet, title = calc.sheet, "No tension in the grout"
    top, bottom = (
        sheet.calc(
            f"transverse.grout.{side}",
            grout_stress,
            force,
            ties.thickness,
            ties.pocket_depth,
            way * ties.eccentricity,
            symbol=f"f_g{side[0]}",
            label=f"Compression at the {side} of the grout pocket",
        )
        for side, way in (("top", 1), ("bottom", -1))
    )
    status: Status = "pass" if min(top, bottom) >= -1e-9 else "fail"
    reason = "The force must lie within the middle third of the pocket's depth."
    sheet.rule("transverse.grout", title, MANUAL, status, reason)


def transverse_ties(calc: Calculation, relied_on: bool) -> None:
    """`relied_on` is whether the distribution factors take the girders to act as a unit."""
    sheet, document, title = calc.sheet, calc.document, "Transverse post-tensioning"
    ties = document.bridge.transverse_ties
    if not (ties or relied_on):
        return
    sheet.begin("transverse", "Adjacent girders", title, "service")
    if ties is None:
        reason = (
            "The distribution factors take the girders to act as a unit, but no post-tensioning "
            "is entered."
        )
        sheet.rule("transverse.force", title, UNIT, "not checked", reason)
        return
    needed = sheet.calc(
        "transverse.force_required", force_required, ties.required_force, ties.spacing
    )
    sheet.calc("transverse.area_required", area_required, needed, ties.effective_stress, ties.fpu)
    area = sheet.calc("transverse.area_provided", area_provided, ties.bars, ties.bar_area)
    force = sheet.calc(
        "transverse.force_provided", force_provided, area, ties.effective_stress, ties.fpu
    )
    sheet.check("transverse.force", title, MANUAL, needed, force)
    stress = sheet.calc(
        "transverse.stress",
        diaphragm_stress,
        force,
        ties.thickness,
        ties.depth or document.girder.section.depth,
    )
    if ties.pocket_depth:
        _grout(calc, ties, force)
    if relied_on:
        least = sheet.put(
            "limit.transverse",
            "Least, to act as a unit",
            "f_min",
            kinds.STRESS,
            0.250,
            article=UNIT,
        )
        sheet.check("transverse.stress", "Compression across the joints", UNIT, least, stress)
