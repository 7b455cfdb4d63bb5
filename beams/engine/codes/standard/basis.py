"""What a calculation by the Standard Specifications rests on, and what it leaves out."""

from beams.engine.codes.standard.editions import SEVENTEENTH
from beams.engine.document import BeamDocument

_EVIDENCE = (
    "The provisions were model-transcribed from the PCI Bridge Design Manual, 2nd edition, "
    "without a copy of the specification.",
    "That manual's examples 8.2 and 9.1 and its section 8.11 confirm the HS truck, impact, "
    "multi-beam distribution, losses, stresses, rectangular, flanged and over-reinforced flexure, "
    "Vci and Vcw without a deck, the end zone, camber and deflection.",
    "No published example is reproduced for composite girders, horizontal shear, the lane loading, "
    "the military tandem, or distribution to I-girders, spread boxes and exterior girders.",
    "These were recalled: the lane loading's weights, the 10 ft limit on S/7, the floors on an "
    "exterior girder, the 45° limit on S/D, when Group IA applies, γ* for stress-relieved strand, "
    "what extra ties add on a smooth surface, the development of bars, and some article numbers.",
    "Check the articles and the section's dimensions against the owner's documents before sealing.",
)
NOT_CHECKED = (
    "Continuity over piers, and negative moment.",
    "The deck, barriers, diaphragms, shear keys, bearings and substructure.",
    "Torsion, curved girders, and the load groups with wind, temperature, longitudinal force or "
    "earthquake.",
    "Construction live load, and the stability of an erected girder before it is braced.",
    "Concrete cover, and the anchorage of stirrups and lifting loops.",
    "Dapped ends and web openings.",
    "Cracked sections in service, and tension at the top of the girder in service.",
    "Load rating.",
)
_HIGHWAY = (
    "Permit vehicles (Group IB), and service stresses under Group IA.",
    "Whether an exterior girder is at least as strong as the interior ones.",
)


def basis(document: BeamDocument) -> tuple[str, tuple[str, ...], tuple[str, ...]]:
    return SEVENTEENTH.title, _EVIDENCE, NOT_CHECKED + _HIGHWAY
