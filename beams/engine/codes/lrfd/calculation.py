"""What every topic works from."""

from dataclasses import dataclass

from beams.engine.codes.lrfd.editions import Edition
from beams.engine.document import BeamDocument
from beams.engine.document.criteria import Criteria
from beams.engine.document.span import Span
from beams.engine.mechanics.member import Member
from beams.engine.sheet import Sheet
from beams.engine.sheet.symbols import Real


@dataclass(frozen=True, eq=False)
class Calculation:
    document: BeamDocument
    span: Span
    rules: Criteria
    edition: Edition
    member: Member
    sheet: Sheet

    @property
    def midspan(self) -> Real:
        return self.member.midspan

    @property
    def debonded(self) -> bool:
        return any(row.debond for row in self.span.strands)

    @property
    def time_steps(self) -> bool:
        """Whether losses come from creep and shrinkage coefficients, so are known at any age."""
        return self.rules.losses == "refined" and self.edition.refined_losses != "four parts"
