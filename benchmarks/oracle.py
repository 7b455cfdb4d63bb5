"""A girder's midspan section in concreteproperties, for the benchmark and the tests."""

from typing import Any

import numpy as np
import shapely
from concreteproperties import stress_strain_profile as curves
from concreteproperties.material import Concrete, SteelStrand
from concreteproperties.pre import add_bar
from concreteproperties.prestressed_section import PrestressedSection
from sectionproperties.pre.geometry import Geometry

from beams.engine import BeamDocument

STRAND_MODULUS = 28_500


def _concrete(f_c: float, beta_1: float) -> Any:
    block = curves.RectangularStressBlock(
        compressive_strength=f_c, alpha=0.85, gamma=beta_1, ultimate_strain=0.003
    )
    return Concrete("concrete", 0, curves.ConcreteLinear(elastic_modulus=5000), "grey", block, 0)


def _strand(f_pe: float) -> Any:
    """Grade 270, by equation 8.2.2.5-1 of the PCI Bridge Design Manual."""
    strain = np.concatenate([np.linspace(0.001, 0.03, 117), [0.5]])
    stress = np.minimum(strain * (887 + 27_613 / (1 + (112.4 * strain) ** 7.36) ** (1 / 7.36)), 270)
    curve = curves.StrandProfile(
        strains=[*-strain[::-1], 0, *strain],
        stresses=[*-stress[::-1], 0, *stress],
        yield_strength=243,
    )
    return SteelStrand("strand", 0, curve, "black", f_pe)


def prestressed_section(
    document: BeamDocument, f_pe: float, beta_1: float, deck_width: float
) -> Any:
    """Each row of strands is one bar that takes no concrete away, as in the engine."""
    section, deck = document.girder.section, document.deck
    outline = shapely.Polygon(section.rings[0], section.rings[1:])
    parts: Any = Geometry(outline, _concrete(document.girder.concrete.fc, beta_1))
    if deck.composite:
        half, top = deck_width / 2, section.depth + deck.structural_thickness
        parts += Geometry(
            shapely.box(-half, section.depth, half, top), _concrete(deck.concrete.fc, beta_1)
        )
    strand, area = _strand(f_pe), document.strand.standard_area or 0.0
    for row in document.spans[0].strands:
        for side in (-1, 1):
            parts = add_bar(
                parts, row.count * area / 2, strand, side * (section.width + 10), row.height
            )
    return PrestressedSection(parts)
