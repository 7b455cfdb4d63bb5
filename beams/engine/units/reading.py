"""Quantities as engineers type them: 83'-7 5/8", 6,500 psi, 15.2 mm."""

import re
from functools import lru_cache
from typing import Self

from beams.engine.units.kinds import SIZES, Kind

LONGEST = 60

_TYPOGRAPHY = str.maketrans(
    {"’": "'", "‘": "'", "′": "'", "”": '"', "“": '"', "″": '"', "−": "-", "–": "-", "⁄": "/"}
    | {"½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8", "⅞": " 7/8"}
)
_DECIMAL = r"(?:[1-9]\d{0,2}(?:,\d{3})+|\d+)(?:\.\d*)?(?:[eE][-+]?\d{1,2})?|\.\d+"
_NUMBER = rf"(?:\d+[ -])?\d+/\d+|{_DECIMAL}"
_PLAIN = re.compile(rf"([-+]?)({_NUMBER}) ?([^\d.,].*)?", re.ASCII)
_FEET_INCHES = re.compile(
    rf"([-+]?)({_DECIMAL}) ?(?:'|ft\.?|feet)[ -]{{0,3}}({_NUMBER}) ?(?:\"|''|in\.?|inch(?:es)?)?",
    re.ASCII | re.IGNORECASE,
)
_ALIASES = {
    "'": "ft", "feet": "ft", "foot": "ft", '"': "in", "''": "in", "inch": "in", "inches": "in",
    "k": "kip", "kips": "kip", "lbs": "lb", "lbf": "lb", "tons": "ton", "k/ft": "kip/ft",
    "kips/ft": "kip/ft", "n/mm2": "mpa", "kn/m2": "kpa", "lb/ft3": "pcf", "kip/ft3": "kcf",
    "°": "deg", "degree": "deg", "degrees": "deg", "days": "day", "d": "day", "hr": "h",
    "hours": "h", "hour": "h", "years": "year", "percent": "%", "sqin": "in2", "kph": "km/h",
}  # fmt: skip


class Measure(float):
    """A number in the engine's units that remembers how it was typed, so files lose nothing."""

    __slots__ = ("text",)
    text: str

    def __new__(cls, value: float, text: str = "") -> Self:
        measure = super().__new__(cls, value)
        measure.text = text
        return measure


def _spelling(unit: str) -> str:
    plain = unit.lower().translate(str.maketrans("²³⁴·*", "234--", " ^."))
    return _ALIASES.get(plain, plain)


_SPELLINGS = {
    dimension: {_spelling(name): size for name, size in sizes.items()}
    for dimension, sizes in SIZES.items()
}


def _number(text: str) -> float:
    if "/" not in text:
        return float(text.replace(",", ""))
    *whole, top, bottom = map(int, re.split("[ /-]", text))
    if bottom == 0:
        raise ValueError("A fraction cannot be over zero.")
    return sum(whole) + top / bottom


def _valid(kind: Kind) -> str:
    *names, last = SIZES[kind.dimension]
    units = f"{', '.join(names)} or {last}" if names else last
    return f"Give a number and a unit of {kind.dimension}: {units}."


@lru_cache(maxsize=8192)
def read_measure(typed: str, kind: Kind) -> Measure:
    """The quantity that `typed` spells. Raises ValueError saying what would be valid."""
    if len(typed) > LONGEST:
        raise ValueError(f"That is over {LONGEST} characters long. {_valid(kind)}")
    text = " ".join(typed.translate(_TYPOGRAPHY).split())
    if kind.dimension == "length" and (match := _FEET_INCHES.fullmatch(text)):
        sign, feet, inches = match.groups()
        if _number(inches) >= 12:
            raise ValueError(f"In “{text}” the inches must be under 12.")
        value = 12 * _number(feet) + _number(inches)
    elif match := _PLAIN.fullmatch(text):
        sign, number, unit = match.groups()
        value = _number(number)
        if unit is None and value:
            example = f"“{text} {kind.us.name}”"
            raise ValueError(f"{text} has no unit. Write it with one, such as {example}.")
        size = _SPELLINGS[kind.dimension].get(_spelling(unit or kind.us.name))
        if size is None:
            raise ValueError(f"“{unit}” is not a unit of {kind.dimension}. {_valid(kind)}")
        value *= size
        text = text if unit else f"0 {kind.us.name}"
    elif re.search(r"\d,\d", text):
        raise ValueError(f"The comma in “{text}” is unclear. Use a point for decimals.")
    else:
        raise ValueError(f"“{text}” is not a number with a unit. {_valid(kind)}")
    # Twelve digits, so that 6500 psi and 6.5 ksi are the same number.
    return Measure(float(f"{-value if sign == '-' else value:.12g}") + 0.0, text)
