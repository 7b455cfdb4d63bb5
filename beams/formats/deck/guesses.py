"""Warnings for a deck that relies on something which the old program's manual leaves open."""

from collections.abc import Iterator

from beams.engine import BeamDocument
from beams.engine.codes.brpsbm1.pattern import Pattern
from beams.engine.units import feet_and_inches
from beams.formats.deck.cards import Cards
from beams.formats.deck.inputs import OF_TOP_STRANDS
from beams.formats.deck.layout import DIMENSIONS
from beams.formats.deck.sections import TABULATED, panel_seats


def _section(cards: Cards) -> Iterator[str]:
    if not cards["T"]:
        read = ", ".join(f"{field.key} {cards[field.key]:g}" for field in DIMENSIONS)
        yield (
            "The manual does not give the columns of the eight beam dimensions, so ours are a "
            f"guess. Confirm them against the drawing, in inches: {read}."
        )
    if cards["T"] in TABULATED:
        outline = " Its outline is assumed." if cards["T"] in (8, 9) else ""
        yield (
            f"The properties of stored section {cards['T']:g} are those of the manual's "
            f"table.{outline}"
        )
    if cards["PANEL"] and cards["T"] not in (1, 2, 3, 4, 5):
        seats = panel_seats(cards.count("T"))
        yield (
            f"The manual gives no allowance for deck panels on this section. {seats:g} in is taken."
        )
    if cards["FC"] > 8 or (cards["FC"] > 4 and cards["FC"] % 1):
        yield "β1 is taken to vary evenly between whole ksi, and not to fall below 0.65."


def _loads(cards: Cards) -> Iterator[str]:
    if cards.vehicle == "RR":
        yield (
            "The cards have no field for railroad impact, so none is added: DFM and DFD must carry "
            "it. One row of wheels is taken as one rail, DFM applies at the bearing too, and the "
            "load factor is the highway one."
        )
    elif cards["DFM"] and not cards["DFV"]:
        yield "DFV is blank, so DFM is used for the wheel on the bearing."
    if cards["DFM"] and not cards["DFD"]:
        yield "DFD is blank, so the vehicles' deflections are zero."
    if cards["WSW"]:
        yield (
            "The sidewalk load is factored as live load, and for shear covers the span beyond "
            "each point."
        )
    points = (20 * cards[f"XP{n}"] / cards["L"] for n in range(1, cards.count("NPL") + 1))
    if any(abs(point - round(point)) < 1e-6 for point in points):
        yield "A P-load stands on a twentieth point. The shear there is that on the bearing's side."


def _strands(cards: Cards, pattern: Pattern) -> Iterator[str]:
    differ = [key for key, (_, other) in OF_TOP_STRANDS.items() if cards[key] != cards[other]]
    differ += [
        top
        for top, bottom in (("ITLOSS", "IBLOSS"), ("FTLOSS", "FBLOSS"))
        if cards[top] != cards[bottom]
    ]
    if cards["NST"] and differ:
        yield (
            f"The top strands differ from the bottom ones in {', '.join(differ)}. Centroids are "
            "weighted by force, and by area in flexure."
        )
    if cards["XDIST"]:
        yield "SFTE is taken to limit the final stress at the top, at the bearing."
    if pattern.is_draped and pattern.hold_down < 0.5:
        yield (
            "At the hold-down point itself, the draped strands are taken to add nothing to the "
            "shear strength."
        )
    if not cards.design:
        return
    if not (cards["IBLOSS"] and cards["FBLOSS"]):
        yield "The losses are computed afresh for each number of strands that is tried."
    if pattern.is_draped and pattern.hold_down < 0.5:
        yield (
            "The hold-down point moved out once the strands were one row spacing under the top "
            "strands, which is a guess at the highest drape."
        )
    if any(level.debonded for level in pattern.levels):
        yield (
            "The order of debonding is inferred from one printed run, which the manual's text "
            "contradicts."
        )


def guesses(cards: Cards, document: BeamDocument, solved: bool) -> Iterator[str]:
    yield from _section(cards)
    yield from _loads(cards)
    yield from _strands(cards, Pattern.of(document))
    if not solved:
        yield (
            "More strands than midspan needs are not tried. The beam holds the pattern that "
            "came nearest."
        )
    if any(row.offsets for row in document.spans[0].strands):
        yield (
            "The strands do not fit the section's usual positions, and are drawn where there is "
            "room."
        )
    yield (
        "A deck holds no stirrups or end steel. They are laid out to meet the spacing that the "
        "method asks for: replace them with those on the plans."
    )
    yield (
        f"A deck does not describe the bridge. {document.bridge.girders} girders at "
        f"{feet_and_inches(document.bridge.spacing)} and a slab of {document.deck.concrete.fc:g} "
        "ksi "
        "are assumed. They change no BRPSBM1 result, but correct them, and move any wearing "
        "surface "
        "out of WDLc, before choosing another profile."
    )
