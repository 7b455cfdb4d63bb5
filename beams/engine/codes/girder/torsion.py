"""The torsion constant, for live-load distribution."""

from beams.engine.codes.girder.calculation import Calculation
from beams.engine.sheet import equation
from beams.engine.sheet.symbols import Area, Inertia, Length, Real


@equation("J", "C4.6.2.2.1")
def closed_torsion(b_o: Length, h_o: Length, t_w: Length, t_t: Length, t_b: Length) -> Inertia:
    """Torsion constant of the closed cell."""
    return 4 * (b_o * h_o) ** 2 / (b_o / t_t + b_o / t_b + 2 * h_o / t_w)


@equation("J", "C4.6.2.2.1")
def stocky_torsion(A_g: Area, I_g: Inertia, I_y: Inertia) -> Inertia:
    """Torsion constant."""
    return A_g**4 / (40 * (I_g + I_y))


def torsion_constant(calc: Calculation) -> Real:
    sheet, member, id = calc.sheet, calc.member, "section.girder.torsion_constant"
    girder, geometry = calc.document.girder, member.geometry
    if girder.torsion_constant:
        return sheet.instead(id, stocky_torsion, girder.torsion_constant)
    if geometry.cell is None:
        terms = (member.usual.area, member.usual.inertia, geometry.lateral_inertia)
        return sheet.calc(id, stocky_torsion, *terms)
    side, top, bottom = geometry.cell
    cell = (girder.section.width - side, geometry.depth - (top + bottom) / 2)
    return sheet.calc(id, closed_torsion, *cell, side, top, bottom)
