"""Numbers as they are printed."""

import math
import re
from fractions import Fraction

from beams.engine.units import kinds
from beams.engine.units.kinds import Kind, System
from beams.engine.units.reading import read_measure

PASSING = 1 + 1e-9  # round-off alone must not fail a value that is exactly at its limit
GREATEST_RATIO = 999.0  # stands for a demand with no capacity at all


def format_number(value: float, decimals: int) -> str:
    """With thousands separators and a true minus sign, and never "-0.0"."""
    if not math.isfinite(value):
        return "–"
    return f"{round(value, decimals):z,.{max(decimals, 0)}f}".replace("-", "−")


def show(value: float, kind: Kind, system: System = "us") -> str:
    """A value in the engine's units, in the unit that its kind is shown in."""
    unit = kind.unit(system)
    return f"{format_number(value / unit.size, unit.decimals)} {unit.name}".strip()


def format_ratio(ratio: float | None) -> str:
    """Two decimals, but a failing ratio never reads as 1.00."""
    if ratio is None or math.isnan(ratio):
        return "–"
    if ratio >= 100:
        return ">99"
    if PASSING < ratio < 1.01:
        return f"{max(ratio, 1.001):.3f}"
    return f"{ratio:z.2f}"


def feet_and_inches(inches: float) -> str:
    """As on a plan sheet, to the sixteenth: 83'-7 5/8", or 6" under a foot."""
    feet, sixteenths = divmod(round(abs(inches) * 16), 192)
    whole, part = divmod(sixteenths, 16)
    if part and not (whole or feet):
        text = f'{Fraction(part, 16)}"'
    else:
        text = f'{whole} {Fraction(part, 16)}"' if part else f'{whole}"'
    sign = "−" if inches < 0 and (feet or sixteenths) else ""
    return f"{sign}{feet}'-{text}" if feet else sign + text


_IN_WORDS = {
    "in": kinds.LENGTH,
    "ft": kinds.SPAN,
    "in²": kinds.STEEL_AREA,
    "in⁴": kinds.INERTIA,
    "ksi": kinds.STRESS,
    "kip": kinds.FORCE,
    "kcf": kinds.UNIT_WEIGHT,
}
_QUANTITY = re.compile(
    r"""\d+'-\d+(?: \d+/\d+)?"|"""
    r"""(?<![\w.,/])(?:[1-9]\d{0,2}(?:,\d{3})+|\d+)(?:\.\d+)? (in[²⁴]?|ft|ksi|kip|kcf)(?![\w/-])"""
)


def worded(text: str, system: System) -> str:
    """One of the engine's sentences, which are in US units, with the SI values added if wanted."""

    def both(match: re.Match[str]) -> str:
        kind = _IN_WORDS[match[1] or "ft"]
        return f"{match[0]} ({show(read_measure(match[0], kind), kind, 'si')})"

    return _QUANTITY.sub(both, text) if system == "si" else text
