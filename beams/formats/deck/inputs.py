"""Which input of the beam document each field of a deck is."""

import math
from typing import Any, NamedTuple

from beams.engine import BeamDocument
from beams.engine.codes.girder.materials import elastic_modulus_to_2014
from beams.engine.document.catalogue import location_of
from beams.engine.document.section import Section
from beams.engine.library import STRAND_AREAS
from beams.engine.units import kinds
from beams.formats.deck.cards import Cards
from beams.formats.deck.sections import DIMENSION_PATHS, TABULATED, panel_seats, stored_sections
from beams.formats.deck.strands import search_limits

PROFILE = "gdot-brpsbm1"
STRAND_MODULUS, HUMIDITY = 28_000, 0.70  # fixed in the old program
SLAB_STRENGTH, USUAL_WEIGHT = 3.0, 0.150  # behind its default moduli


class Place(NamedTuple):
    path: str
    unit: str = ""
    scale: float = 1.0  # from the card's number to that unit

    @property
    def size(self) -> float:
        """Of the card's unit, in the engine's."""
        sizes = {name: size for units in kinds.SIZES.values() for name, size in units.items()}
        return self.scale * sizes[self.unit]


ALWAYS = {
    "L": Place("spans[0].length", "ft"),
    "XDIST": Place("spans[0].end_distance", "ft"),
    "DFM": Place("brpsbm1.moment_wheels"),
    "DFD": Place("brpsbm1.deflection_wheels"),
    "WDLNC": Place("loads.deck_load", "kip/ft"),
    "FC": Place("girder.concrete.fc", "ksi"),
    "FCI": Place("girder.concrete.fci", "ksi"),
    "WTC": Place("girder.concrete.unit_weight", "kcf"),
    "SIT": Place("brpsbm1.release_top_limit", "ksi"),
    "SFB": Place("brpsbm1.final_soffit_limit", "ksi"),
    "SFTE": Place("brpsbm1.final_end_limit", "ksi"),
    "WF": Place("deck.effective_width", "in"),
    "TF": Place("deck.thickness", "in"),
    "DF": Place("deck.haunch", "in"),
    "FSY": Place("rebar.fy", "ksi"),
    "ASB": Place("strand.area", "in²"),
    "DIAM": Place("strand.diameter", "in"),
    "BFPU": Place("strand.fpu", "ksi"),
    "RBFPU": Place("strand.jacking", "%", 100),
    "TCL": Place("brpsbm1.top_cover", "in"),
    "BCL": Place("brpsbm1.first_row", "in"),
    "SPAC": Place("brpsbm1.row_spacing", "in"),
}
IF_GIVEN = {
    "DFV": Place("brpsbm1.end_wheels"),
    "EBM": Place("girder.concrete.modulus", "ksi", 1000),
    "ESLAB": Place("deck.concrete.modulus", "ksi", 1000),
    "IBLOSS": Place("brpsbm1.initial_loss", "%"),
    "FBLOSS": Place("brpsbm1.final_loss", "%"),
    "ITLOSS": Place("brpsbm1.top_initial_loss", "%"),
    "FTLOSS": Place("brpsbm1.top_final_loss", "%"),
    "ITLENGTH": Place("brpsbm1.initial_transfer", "ft"),
    "FTLENGTH": Place("brpsbm1.final_transfer", "ft"),
    "DLENGTH": Place("brpsbm1.development", "ft"),
}
# With the field for the bottom strands, from which each may differ.
OF_TOP_STRANDS = {
    "AST": (Place("brpsbm1.top_area", "in²"), "ASB"),
    "TFPU": (Place("brpsbm1.top_fpu", "ksi"), "BFPU"),
    "RTFPU": (Place("brpsbm1.top_jacking", "%", 100), "RBFPU"),
}
PLACES = ALWAYS | IF_GIVEN | {key: place for key, (place, _) in OF_TOP_STRANDS.items()}


def default_modulus(f_c: float) -> float:
    return float(elastic_modulus_to_2014(1.0, USUAL_WEIGHT, f_c))


def value_at(document: BeamDocument, path: str) -> Any:
    value: Any = document
    for step in location_of(path):
        value = value[step] if isinstance(step, int) else getattr(value, step)
    return value


def _put(data: Any, place: Place, value: float) -> None:
    *steps, last = location_of(place.path)
    for step in steps:
        data = data[step] if isinstance(step, int) else data.setdefault(step, {})
    data[last] = f"{value * place.scale:.10g} {place.unit}" if place.unit else value


def section_data(cards: Cards) -> dict[str, Any]:
    if cards["T"]:
        return stored_sections()[cards.count("T")]
    data: dict[str, Any] = {"name": "I-section from a deck"}
    for key, path in DIMENSION_PATHS.items():
        _put(data, Place(path, "in"), cards[key])
    return data


def _bridge(cards: Cards, section: Section) -> dict[str, Any]:
    """A deck says nothing of the bridge, so this is one that its numbers could have come from."""
    by_wheels = 66 * cards["DFM"] if section.single_web and cards.vehicle != "RR" else 0
    spacing = min(math.ceil(max(by_wheels, cards["WF"], section.width, 24)), 288)
    return {"girders": max(math.ceil(360 / spacing), 4), "spacing": f"{spacing} in"}


def _loads(cards: Cards) -> dict[str, Any]:
    # WDLc holds the barriers and the wearing surface.
    loads: dict[str, Any] = {"barrier": "0 kip/ft", "wearing_surface": "0 ksf"}
    if cards.vehicle == "RR":
        return loads | {"railroad": {"cooper_class": cards.vehicle_class}}
    military = (cards.vehicle, cards.vehicle_class) == ("HS", 20) and not cards["SKIP M"]
    switches = {"truck": not cards["SKIP T"], "lane": not cards["SKIP L"], "military": military}
    return loads | {
        "highway": {"kind": cards.vehicle, "load_class": cards.vehicle_class, **switches}
    }


def _span(cards: Cards) -> dict[str, Any]:
    lines = (("WDLC", "Composite dead load, WDLc", "DC"), ("WSW", "Sidewalk live load, Wsw", "LL"))
    return {
        "stirrups": [{"bar": f"#{cards.count('ST SIZE')}", "spacing": "24 in"}],
        "line_loads": [
            {"name": name, "load": f"{cards[key]:g} kip/ft", "type": type}
            for key, name, type in lines
            if cards[key]
        ],
        "point_loads": [
            {
                "name": f"P-load {n}",
                "force": f"{cards[f'P{n}']:g} kip",
                "at": f"{cards[f'XP{n}']:g} ft",
                "stage": "deck",
            }
            for n in range(1, cards.count("NPL") + 1)
        ],
    }


def slab_strength(cards: Cards) -> float:
    """That which gives the slab's modulus, since a deck has no field for it."""
    ratio = 1000 * cards["ESLAB"] / default_modulus(SLAB_STRENGTH) or 1.0
    return min(max(round(SLAB_STRENGTH * ratio**2, 1), 2.4), 15.0)


def document_data(cards: Cards, section: Section) -> dict[str, Any]:
    """Everything but the strands, with stirrups that only stand in for the real ones."""
    data: dict[str, Any] = {
        "title": cards.remarks,
        "profile": PROFILE,
        "bridge": _bridge(cards, section),
        "deck": {"wearing_allowance": "0 in", "concrete": {"fc": f"{slab_strength(cards):g} ksi"}},
        "girder": {
            "section": section_data(cards),
            "properties": "published" if cards["T"] in TABULATED else "outline",
        },
        "strand": {"low_relaxation": bool(cards["LL"]), "modulus": f"{STRAND_MODULUS} ksi"},
        "loads": _loads(cards),
        "spans": [_span(cards)],
        "brpsbm1": {
            "problem": cards.number,
            "live_load": "railroad" if cards.vehicle == "RR" else "highway",
            "search": search_limits(cards) if cards.design else None,
        },
    }
    for key, place in PLACES.items():
        differs = key in OF_TOP_STRANDS and cards[key] != cards[OF_TOP_STRANDS[key][1]]
        if key in ALWAYS or differs or (key in IF_GIVEN and cards[key]):
            _put(data, place, cards[key])
    if STRAND_AREAS.get(cards["DIAM"]) == cards["ASB"]:
        del data["strand"]["area"]
    if not cards["EBM"] and cards["WTC"] != USUAL_WEIGHT:
        _put(data, IF_GIVEN["EBM"], default_modulus(cards["FC"]) / 1000)
    if cards["PANEL"]:
        width = section.top_width - panel_seats(cards.count("T"))
        _put(data, Place("deck.interface_width", "in"), width)
    return data
