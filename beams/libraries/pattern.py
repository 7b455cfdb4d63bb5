"""A strand pattern as the library keeps it: rows of strands, and the section that they fit."""

from typing import Annotated, Any

from beams.engine import BeamDocument, InvalidDocument, Problem
from beams.engine.document.fields import Inputs, Measured, Name, entry
from beams.engine.document.section import SectionOrName
from beams.engine.document.span import StrandRow
from beams.engine.document.strand_conflicts import strand_conflicts
from beams.engine.units import kinds


class Pattern(Inputs):
    name: Name = entry("Pattern name", "As it is listed.")
    section: SectionOrName = entry("Section", "The shape that it is laid out for.")
    diameter: Annotated[float, Measured(kinds.LENGTH, "0.375 in", "0.71 in")] = entry(
        "Strand diameter", "Nominal.", "0.6 in"
    )
    strands: tuple[StrandRow, ...] = entry(
        "Strands", "One row for each group of like strands.", rows=(1, 100)
    )

    def in_girder(self) -> BeamDocument:
        """The pattern in a girder of the longest span, to be drawn and edited but not checked."""
        span = {
            "length": "300 ft",
            "strands": [{"count": 2, "height": "2 in"}],
            "stirrups": [{"spacing": "12 in"}],
        }
        girder = {"section": self.section, "concrete": {"fci": "6 ksi", "fc": "8 ksi"}}
        document = BeamDocument.model_validate(
            {
                "bridge": {"girders": 6, "spacing": "12 ft"},
                "girder": girder,
                "strand": {"diameter": self.diameter},
                "spans": [span],
            }
        )
        return document.replace(spans=(document.spans[0].replace(strands=self.strands),))

    def require_fit(self) -> None:
        """Raises InvalidDocument unless the strands can be where the rows put them."""
        document = self.in_girder()
        found = [c.problem() for c in strand_conflicts(document, document.spans[0], "spans[0]")]
        if found:
            raise InvalidDocument(
                Problem(p.path.removeprefix("spans[0]."), p.label, p.message) for p in found
            )


def pattern_of(document: BeamDocument, name: str) -> dict[str, Any]:
    """A beam's strands, as the data of a pattern."""
    data = document.model_dump(mode="json")
    return {
        "name": name,
        "section": data["girder"]["section"],
        "diameter": data["strand"]["diameter"],
        "strands": data["spans"][0]["strands"],
    }
