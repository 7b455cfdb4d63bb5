"""The compression zone in flexure, as approximate methods see it."""

from beams.engine.codes.girder.calculation import Calculation
from beams.engine.codes.girder.sections import Sections
from beams.engine.sheet import equation
from beams.engine.sheet.functions import greatest, least
from beams.engine.sheet.symbols import Factor, Real, Stress


@equation("beta_1", "5.6.2.2", "ksi")
def block_depth_factor(f_c: Stress) -> Factor:
    """Stress block depth factor."""
    return least(greatest(0.85 - 0.05 * (f_c - 4), 0.65), 0.85)


def own_tee(calc: Calculation) -> tuple[Real, Real, Real]:
    """Of the girder alone. The keyways of boxes and slabs are ignored."""
    section = calc.document.girder.section
    solid = section.shape in ("box", "voided slab", "solid slab")
    width = section.width if solid else section.top_width
    return width, calc.member.geometry.top_flange_thickness, section.web_width


def tee_of(calc: Calculation, s: Sections) -> tuple[Real, Real, Real]:
    """The flange's width and thickness, and the web's width."""
    if calc.document.deck.composite:
        return s.slab.width, s.slab.thickness, calc.document.girder.section.web_width
    return own_tee(calc)
