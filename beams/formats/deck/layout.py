"""The fields of BRPSBM1's eight cards. Reading and writing both go by this one table."""

from collections.abc import Iterator
from dataclasses import dataclass

ROWS = range(1, 21)
LOADS_A_CARD = 5
MOST_LOADS = 20


@dataclass(frozen=True)
class Field:
    key: str
    card: int
    first: int  # column, counted from 1
    last: int
    label: str
    decimals: int | None = None  # implied; None for a whole number
    unit: str = ""
    default: float = 0.0  # for a blank or zero
    blank: str = ""  # what a blank means, where that is no number
    required: bool = False
    signed: bool = False
    choices: tuple[int, ...] = ()

    @property
    def width(self) -> int:
        return self.last - self.first + 1

    @property
    def columns(self) -> str:
        return f"column {self.first}" if self.width == 1 else f"columns {self.first}-{self.last}"

    @property
    def title(self) -> str:
        return f"{self.key}, {self.label}" if self.key.isupper() else self.label


def _switch(key: str, card: int, column: int, label: str) -> Field:
    return Field(key, card, column, column, label, choices=(0, 1))


NUMBER = Field("number", 0, 5, 8, "problem number")
REMARKS = Field("remarks", 0, 9, 80, "remarks")
MODE = Field("D/A", 1, 2, 2, "design or analysis")
LIVE_LOAD = Field("CLASS", 1, 3, 6, "live load")
CROSSED_OUT = Field("crossed out", 1, 50, 54, "not used")

# The manual gives only columns 2-36 for all eight. These widths are a guess that fills them.
DIMENSIONS = (
    Field("WT", 2, 2, 6, "top flange width", 2, "in"),
    Field("HT", 2, 7, 10, "top flange thickness", 2, "in"),
    Field("FT", 2, 11, 14, "top taper", 2, "in"),
    Field("WS", 2, 15, 18, "web thickness", 2, "in"),
    Field("HB", 2, 19, 22, "bottom flange thickness", 2, "in"),
    Field("WB", 2, 23, 27, "bottom flange width", 2, "in"),
    Field("FB", 2, 28, 31, "bottom taper", 2, "in"),
    Field("DB", 2, 32, 36, "beam depth", 2, "in"),
)

_SINGLE = (
    _switch("SKIP T", 1, 7, "no truck"),
    _switch("SKIP L", 1, 8, "no lane load"),
    _switch("SKIP M", 1, 9, "no military load"),
    Field("L", 1, 10, 15, "span", 3, "ft", required=True),
    Field("DFM", 1, 16, 19, "wheel lines for moment and shear", 3),
    Field("DFV", 1, 20, 23, "wheel lines for end shear", 3),
    Field("DFD", 1, 24, 27, "wheel lines for deflection", 3),
    Field("WDLNC", 1, 28, 31, "non-composite dead load", 3, "kip/ft"),
    Field("WDLC", 1, 32, 35, "composite dead load", 3, "kip/ft"),
    Field("WSW", 1, 36, 39, "sidewalk live load", 3, "kip/ft"),
    Field("FC", 1, 40, 44, "beam strength", 3, "ksi", required=True),
    Field("FCI", 1, 45, 49, "strength at release", 3, "ksi", required=True),
    Field("NPL", 1, 55, 56, "number of P-loads"),
    Field("SIT", 1, 57, 60, "limit at the top at release", 3, "ksi", signed=True),
    Field("SFB", 1, 61, 64, "limit at the soffit in service", 3, "ksi", signed=True),
    Field("SFTE", 1, 65, 68, "limit at the end in service", 3, "ksi", signed=True),
    *DIMENSIONS,
    Field("WF", 2, 37, 41, "effective slab width", 2, "in", required=True),
    Field("TF", 2, 42, 46, "slab thickness", 3, "in", required=True),
    Field("DF", 2, 47, 50, "gap under the slab", 3, "in"),
    Field("EBM", 2, 51, 53, "beam modulus", 2, "× 1000 ksi", blank="by formula"),
    Field("ESLAB", 2, 54, 56, "slab modulus", 2, "× 1000 ksi", blank="by formula"),
    Field("ST SIZE", 2, 58, 58, "stirrup bar", default=5, choices=(4, 5, 6)),
    _switch("PANEL", 2, 60, "deck panels"),
    Field("FSY", 2, 61, 62, "stirrup yield strength", 0, "ksi", 40),
    Field("T", 3, 2, 2, "stored section"),
    Field("NST", 3, 3, 4, "top strands"),
    Field("XDIST", 3, 5, 8, "beam end to bearing", 3, "ft"),
    Field("ASB", 3, 49, 52, "area of a bottom strand", 4, "in²", 0.153),
    Field("AST", 3, 53, 56, "area of a top strand", 4, "in²", 0.153),
    Field("DIAM", 3, 57, 60, "strand diameter", 3, "in", 0.5),
    Field("TCL", 3, 61, 63, "top strands below the top", 2, "in", 2.5),
    Field("BCL", 3, 64, 66, "first row above the soffit", 2, "in", 3),
    Field("SPAC", 3, 67, 69, "row spacing", 2, "in", 2),
    Field("RBFPU", 4, 2, 4, "jacking of bottom strands", 2, "× fpu"),
    Field("BFPU", 4, 5, 9, "strength of bottom strands", 2, "ksi", 270),
    Field("IBLOSS", 4, 10, 13, "initial loss, bottom", 2, "%", blank="computed"),
    Field("FBLOSS", 4, 14, 17, "total loss, bottom", 2, "%", blank="computed"),
    Field("RTFPU", 4, 18, 20, "jacking of top strands", 2, "× fpu"),
    Field("TFPU", 4, 21, 25, "strength of top strands", 2, "ksi", 270),
    Field("ITLOSS", 4, 26, 29, "initial loss, top", 2, "%", blank="computed"),
    Field("FTLOSS", 4, 30, 33, "total loss, top", 2, "%", blank="computed"),
    Field("WTC", 4, 34, 37, "weight of concrete", 3, "kcf", 0.15),
    _switch("LL", 4, 38, "low relaxation"),
    Field("ITLENGTH", 4, 39, 42, "transfer length at release", 2, "ft", blank="computed"),
    Field("FTLENGTH", 4, 43, 46, "transfer length in service", 2, "ft", blank="computed"),
    Field("DLENGTH", 4, 47, 50, "development length", 2, "ft", blank="computed"),
    _switch("DEBONDED", 5, 2, "debonding is used"),
    _switch("DRAPED", 7, 2, "draping is used"),
    Field("RAISED", 7, 3, 6, "highest draped row at the end", 2, "in"),
    Field("HOLD", 7, 7, 8, "hold-down point", 2, "× L"),
)


def _by_row() -> Iterator[Field]:
    for row in ROWS:
        column = 7 + 2 * row
        yield Field(f"strands {row}", 3, column, column + 1, f"strands in row {row}")
        yield Field(f"draped {row}", 7, column, column + 1, f"draped strands in row {row}")
        # Card 6 has no switch, so its fields stand one column before those of card 5.
        for card, choice, at in ((5, "first", 4 * row - 1), (6, "second", 4 * row - 2)):
            yield Field(f"{choice} {row}", card, at, at + 1, f"debonded strands in row {row}")
            label = f"debonded length in row {row}"
            yield Field(f"{choice} length {row}", card, at + 2, at + 3, label, 2, "× L")


def _by_load() -> Iterator[Field]:
    for load in range(1, MOST_LOADS + 1):
        at = 2 + 11 * ((load - 1) % LOADS_A_CARD)
        yield Field(f"XP{load}", 8, at, at + 5, f"position of P-load {load}", 3, "ft")
        yield Field(f"P{load}", 8, at + 6, at + 10, f"P-load {load}", 3, "kip")


FIELDS = {field.key: field for field in (*_SINGLE, *_by_row(), *_by_load())}
CARDS = {
    1: "Span",
    2: "Beam",
    3: "Strands",
    4: "Stressing",
    5: "Debonding, first choice",
    6: "Debonding, second choice",
    7: "Draping",
    8: "P-loads",
}


def fields_of(card: int, repeat: int = 0) -> list[Field]:
    """In column order. Only card 8 repeats, with the next five loads each time."""
    fields = [field for field in FIELDS.values() if field.card == card]
    if card == 8:
        return fields[2 * LOADS_A_CARD * repeat :][: 2 * LOADS_A_CARD]
    return sorted(fields, key=lambda field: field.first)
