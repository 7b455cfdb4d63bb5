"""The anchorage zone of a pretensioned girder: Standard 9.22."""

from beams.engine.codes.girder.calculation import Calculation
from beams.engine.codes.girder.splitting import CHAPTER, splitting_demand, vertical_splitting
from beams.engine.sheet import equation
from beams.engine.sheet.symbols import Length, Real
from beams.engine.units import feet_and_inches, kinds

CONFINEMENT = "Standard 9.22.2"


@equation("x_s", "Standard 9.22.1")
def splitting_zone(d: Length) -> Length:
    """Length within which it must lie."""
    return d / 4


def anchorage_zone(calc: Calculation, f_pbt: Real, d_p: Real) -> None:
    """`d_p` is the depth to the strands, as shear takes it."""
    sheet, given = calc.sheet, calc.span.confinement
    needed = splitting_demand(calc, f_pbt)
    d = sheet.put(
        "splitting.depth", "Effective depth", "d", kinds.LENGTH, d_p, "As for shear at that end."
    )
    vertical_splitting(calc, needed, sheet.calc("splitting.zone", splitting_zone, d))

    title = "Confinement steel"
    sheet.begin("confinement", CHAPTER, "Confinement", "release")
    length = sheet.put(
        "confinement.required",
        "Length to be confined",
        "l_c",
        kinds.LENGTH,
        d,
        "The effective depth.",
        article=CONFINEMENT,
    )
    asked = f"Nominal bars must enclose the strands for {feet_and_inches(length)} from each end."
    if given is None:
        sheet.rule(
            "end.confinement", title, CONFINEMENT, "not checked", f"None is entered. {asked}"
        )
        return
    provided = f"There are {given.bar} bars for {feet_and_inches(given.length)}."
    enough = given.length >= length - 1e-6
    sheet.rule(
        "end.confinement", title, CONFINEMENT, "pass" if enough else "fail", f"{asked} {provided}"
    )
