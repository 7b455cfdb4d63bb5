"""What a calculation by AREMA rests on, and what it leaves to the engineer."""

from beams.engine.codes.arema.editions import EDITION_2000
from beams.engine.codes.standard.basis import NOT_CHECKED
from beams.engine.document import BeamDocument

_EVIDENCE = (
    "The provisions were model-transcribed from chapter 17 of the PCI Bridge Design Manual, 2nd "
    "edition, without a copy of AREMA's manual. Later editions differ, in impact for one.",
    "That chapter's table of Cooper E 80 effects and its example 17.7 confirm the train, impact "
    "up to 60 ft, Group I, losses, stresses, rectangular flexure, shear, camber and deflection.",
    "Where that chapter is silent, the AASHTO Standard Specifications are applied: effective "
    "width, the higher tension limit at release, strand stress in service, development, flanged "
    "and over-reinforced flexure, least stirrups, horizontal shear and the end zone.",
    "Check the articles and the section's dimensions against the owner's documents before sealing.",
)
_RAILROAD = (
    "The alternate live load on four axles, and derailment.",
    "Centrifugal force, and a track that is off the centre of its girders.",
    "Transverse bending of the top slab, and the curbs and walkways.",
)


def basis(document: BeamDocument) -> tuple[str, tuple[str, ...], tuple[str, ...]]:
    return EDITION_2000.title, _EVIDENCE, _RAILROAD + NOT_CHECKED
