"""What a calculation by BRPSBM1's method rests on, and what it leaves to the engineer."""

from dataclasses import replace

from beams.engine.codes.standard.editions import ARTICLES, SEVENTEENTH
from beams.engine.document import BeamDocument

MANUAL = "BRPSBM1 manual"

CODE = replace(
    SEVENTEENTH,
    title="Georgia DOT's program BRPSBM1 (1992), after the AASHTO Standard Specifications of 1989",
    articles=ARTICLES | {"5.9.4.4.1": "Standard 9.21.3", "5.9.4.3.2": MANUAL},
    lightweight="ignored",
    rupture=7.5 / 1000**0.5,
    solid_haunch=False,
)

_EVIDENCE = (
    "The method was model-transcribed from the program's manual, and corrected by recomputing the "
    "manual's three printed runs. Neither the program nor its source was at hand.",
    "Those runs confirm a Type IV beam under an HS20 truck: given and computed losses, stresses, "
    "rectangular flexure, vertical shear, end steel, deflections, and one draped and one debonded "
    "design.",
    "No printed run confirms flanged or over-reinforced flexure, horizontal shear, deck panels, "
    "lane, military, H, sidewalk or railroad loads, a bearing set in from the end, losses for "
    "stress-relieved strand or jacking above 0.75 fpu, or a design with two hold-down points.",
    "The program is less strict than the specification in three formulas: flexure takes the "
    "girder's f′c for the slab, and fcds and fpc put composite dead load on the girder alone. A "
    "warning says so wherever that decides a check.",
    "A card deck gives no bridge cross-section, stirrups or end steel. In a beam that was read "
    "from one, they are assumed until the designer enters them.",
    "Check the articles and the section's dimensions against the owner's documents before sealing.",
)
_NOT_CHECKED = (
    "Continuity over piers, and negative moment.",
    "The deck and its stresses, barriers, diaphragms, bearings and substructure.",
    "Lifting, hauling and the stability of an erected girder.",
    "Any limit on live-load deflection.",
    "The share and arrangement of debonded strands, strand spacing, cover and hold-down force.",
    "Confinement steel, and the anchorage of stirrups.",
    "Minimum reinforcement away from midspan, and Group IA overload for loads under H 20.",
    "Fatigue, torsion, skew, wind, temperature, collision and earthquake.",
    "Load rating.",
)


def basis(document: BeamDocument) -> tuple[str, tuple[str, ...], tuple[str, ...]]:
    return CODE.title, _EVIDENCE, _NOT_CHECKED
