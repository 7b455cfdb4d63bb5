"""What differs between the specifications that design by load factors, Vci and Vcw."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

from beams.engine.codes.girder import calculation
from beams.engine.codes.girder.code import Code
from beams.engine.codes.girder.dead_loads import DeadLoads
from beams.engine.sheet import Equation
from beams.engine.sheet.symbols import Array, Real


class Traffic(Protocol):
    """The live load on this girder, with impact and any other transient loads."""

    @property
    def overload(self) -> tuple[float, float] | None:
        """γ and the live-load coefficient of Group IA, where it applies."""

    def moments(self, calc: calculation.Calculation) -> Real: ...

    def shears(self, calc: calculation.Calculation, direction: Array) -> Real: ...

    def reactions(self, calc: calculation.Calculation) -> None: ...

    def deflection(self, calc: calculation.Calculation, E_c: Real, I_c: Real) -> Real: ...


@dataclass(frozen=True)
class Provisions(Code):
    traffic: Callable[[calculation.Calculation, DeadLoads], Traffic]
    half_permanent: bool  # whether live load with half the permanent stress has a limit
    # Each of these is None where the Standard Specifications' own equation serves.
    strand_stress: Equation | None
    rectangular_moment: Equation | None
    index_limit: float | None
    minimum_waived: bool  # by a third more strength than is needed
    simplified_shear: Equation | None  # reported beside Vci and Vcw


@dataclass(frozen=True, eq=False)
class Calculation(calculation.Calculation):
    edition: Provisions
