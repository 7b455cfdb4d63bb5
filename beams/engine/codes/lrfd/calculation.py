"""What every LRFD topic works from."""

from dataclasses import dataclass

from beams.engine.codes.girder import calculation
from beams.engine.codes.lrfd.editions import Edition


@dataclass(frozen=True, eq=False)
class Calculation(calculation.Calculation):
    edition: Edition

    @property
    def time_steps(self) -> bool:
        """Whether losses come from creep and shrinkage coefficients, so are known at any age."""
        return self.rules.losses == "refined" and self.edition.refined_losses != "four parts"
