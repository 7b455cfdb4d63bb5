"""BRPSBM1's nine stored sections, and the I-section of eight dimensions."""

from functools import cache
from typing import Any

from beams.engine import library
from beams.engine.document.section import Section

_MANUAL = "Georgia DOT prestressed beam program manual (BRPSBM1)"

# Each dimension of card 2, and where a section keeps it.
DIMENSION_PATHS = {
    "WT": "dimensions.top_width",
    "HT": "dimensions.top_flange",
    "FT": "dimensions.top_taper",
    "WS": "web_width",
    "HB": "dimensions.bottom_flange",
    "WB": "dimensions.bottom_width",
    "FB": "dimensions.bottom_taper",
    "DB": "dimensions.depth",
}
# The five-part formula does not fit these shapes, so the program's own table is used.
TABULATED = (5, 6, 8, 9)


def _published(area: float, centroid: float, inertia: float) -> dict[str, str]:
    return {
        "published_area": f"{area} in2",
        "published_centroid": f"{centroid} in",
        "published_inertia": f"{inertia} in4",
    }


def _retabulated(name: str, *properties: float) -> dict[str, Any]:
    note = "The properties are those that BRPSBM1 stores."
    return (
        library.sections()[name]
        | _published(*properties)
        | {"name": f"Georgia {name}", "note": note}
    )


def _mirrored(half: list[tuple[float, float]]) -> list[dict[str, str]]:
    corners = half + [(-x, y) for x, y in reversed(half)]
    return [{"x": f"{x:g} in", "y": f"{y:g} in"} for x, y in corners]


def _shallow_box() -> dict[str, Any]:
    return {
        "name": "Georgia 17 in box",
        "family": "Georgia",
        "shape": "box",
        "source": _MANUAL,
        "note": "No drawing is published. The outline is assumed from the tabulated dimensions.",
        "web_width": "11.5 in",
        "outline": _mirrored([(24, 0), (24, 11.625), (23.625, 12), (23.625, 17)]),
        "voids": _mirrored([(16.75, 4.5), (18.25, 6), (18.25, 10.5), (16.75, 12)]),
        **_published(552.75, 8.58, 18357),
    }


@cache
def stored_sections() -> dict[int, dict[str, Any]]:
    """By type number. The result is shared: do not change it."""
    standard = library.sections()
    return {
        **{n: standard[f"Type {name}"] for n, name in enumerate(("I", "II", "III", "IV"), 1)},
        5: _retabulated("Type V", 1013, 31.95, 521000),
        6: _retabulated("Type VI", 1085, 36.38, 733123),
        7: standard["Georgia Type I-Mod"],
        8: _shallow_box(),
        9: standard["Georgia 27 in box"],
    }


@cache
def _shapes() -> dict[Any, int]:
    sections = {n: Section.model_validate(data) for n, data in stored_sections().items()}
    return {(section.rings, float(section.web_width)): n for n, section in sections.items()}


def type_of(section: Section) -> int | None:
    return _shapes().get((section.rings, float(section.web_width)))


def panel_seats(number: int | None) -> float:
    """What deck panels take off the top flange's width."""
    return 8.0 if number in (5, 6) else 6.0
