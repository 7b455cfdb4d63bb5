"""Inputs that only the method of Georgia's program BRPSBM1 has."""

from typing import Annotated, Any, Literal

from pydantic import Field

from beams.engine.document.fields import Inputs, Measured, Name, entry
from beams.engine.document.measures import Allowance, Pitch
from beams.engine.document.span import StrandRow
from beams.engine.units import kinds

SignedLimit = Annotated[float, Measured(kinds.STRESS, "-2 ksi", "2 ksi")]
LossShare = Annotated[float, Measured(kinds.PERCENT, "0.01 %", "60 %")]
BondLength = Annotated[float, Measured(kinds.SPAN, "0.01 ft", "99.99 ft")]
SpanShare = Annotated[float, Measured(kinds.PERCENT, "0 %", "50 %")]

_AS_BOTTOM = "as the other strands"


def _strands(label: str, help: str) -> Any:
    return entry(label, help, 0, limits=(0, 80))


def _wheels(label: str, help: str, blank: str) -> Any:
    return entry(label, help, None, limits=(0, 10), blank=blank)


def _computed(label: str, help: str) -> Any:
    return entry(label, help, None, override=True, blank="computed")


class RowLimits(Inputs):
    most: int = _strands("Strands", "At most, in this row.")
    draped: int = _strands("Harped", "At most.")
    first: int = _strands("Debonded", "At most, as a first choice.")
    first_length: SpanShare = entry("Up to", "A share of the span, from the bearing.", "0 %")
    second: int = _strands("Then", "At most, as a second choice.")
    second_length: SpanShare = entry("Up to", "A share of the span, from the bearing.", "0 %")


class Search(Inputs):
    method: Literal["straight", "draped", "debonded"] = entry(
        "Ends relieved by", "BRPSBM1 harps or debonds, never both.", "straight"
    )
    top_strands: int = _strands("Top strands", "The search does not change them.")
    rows: tuple[RowLimits, ...] = entry(
        "Limits of the search", "Bottom row first.", rows=(1, 20), stand_in=[{}]
    )


class Brpsbm1(Inputs):
    problem: Annotated[Name, Field(max_length=4)] = entry(
        "Problem number", "Up to four characters, for the deck and the listing.", ""
    )
    live_load: Literal["highway", "railroad"] = entry(
        "Live load", "Its class is among the loads.", "highway"
    )
    moment_wheels: float | None = _wheels(
        "Wheel lines, DFM", "For moment and shear; or rails.", "by the Standard Specifications"
    )
    end_wheels: float | None = _wheels(
        "Wheel lines at the bearing, DFV", "For the one wheel that stands on it.", "as for moment"
    )
    deflection_wheels: float | None = _wheels(
        "Wheel lines for deflection, DFD", "Or rails.", "as for moment"
    )
    release_top_limit: SignedLimit = entry(
        "Top at release, SIT", "The least stress; tension is negative.", "0 ksi"
    )
    final_soffit_limit: SignedLimit = entry(
        "Soffit in service, SFB", "The least stress; tension is negative.", "0 ksi"
    )
    final_end_limit: SignedLimit = entry(
        "Top at the bearing, SFTE", "The least stress in service.", "-0.2 ksi"
    )
    stations: Literal["every station", "twentieth points"] = entry(
        "Checks made at",
        "BRPSBM1 looks only at twentieth points, so it misses a peak at the end of transfer.",
        "every station",
    )
    initial_loss: LossShare | None = _computed("Initial loss", "A share of the jacking stress.")
    final_loss: LossShare | None = _computed("Final loss", "In all, the initial loss included.")
    top_initial_loss: LossShare | None = _computed("Initial loss, top strands", "Likewise.")
    top_final_loss: LossShare | None = _computed("Final loss, top strands", "Likewise.")
    initial_transfer: BondLength | None = _computed("Transfer length at release", "ITLENGTH.")
    final_transfer: BondLength | None = _computed("Transfer length in service", "FTLENGTH.")
    development: BondLength | None = _computed("Development length", "Debonding doubles it.")
    top_area: Annotated[float, Measured(kinds.STEEL_AREA, "0.01 in2", "0.35 in2")] | None = entry(
        "Area of a top strand", "Where it differs.", None, rare=True, blank=_AS_BOTTOM
    )
    top_fpu: Annotated[float, Measured(kinds.STEEL_STRESS, "245 ksi", "300 ksi")] | None = entry(
        "Strength of top strands", "Where it differs.", None, rare=True, blank=_AS_BOTTOM
    )
    top_jacking: Annotated[float, Measured(kinds.PERCENT, "1 %", "85 %")] | None = entry(
        "Jacking of top strands", "As a share of their fpu.", None, rare=True, blank=_AS_BOTTOM
    )
    top_cover: Allowance | None = entry(
        "Top strands lie within",
        "Straight strands this near the top of the girder are the top strands.",
        None,
        rare=True,
        blank="the upper half",
    )
    first_row: Pitch = entry("First row", "Above the soffit, on the cards.", "3 in", rare=True)
    row_spacing: Pitch = entry("Row spacing", "On the cards.", "2 in", rare=True)
    search: Search | None = entry(
        "Strand search",
        "The limits within which a design deck found its strands. Editing them moves none.",
        None,
        rare=True,
        blank="the strands were given",
    )

    def top_level(self, depth: float) -> float:
        """The height from which straight strands are top strands."""
        return depth - (depth / 2 if self.top_cover is None else self.top_cover) - 1e-6

    def is_top(self, row: StrandRow, depth: float) -> bool:
        return not row.harped and row.height >= self.top_level(depth)
