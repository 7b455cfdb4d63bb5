"""The strands that cards 3, 5, 6 and 7 give for an analysis, or allow for a design."""

from typing import Any

from beams.engine.codes.brpsbm1.pattern import Debonded, Draped, Level, Pattern
from beams.formats.deck.cards import Cards
from beams.formats.deck.layout import FIELDS, ROWS, fields_of

CHOICES = ("first", "second")


def height_of(cards: Cards, row: int) -> float:
    return round(cards["BCL"] + (row - 1) * cards["SPAC"], 6)


def drop_unused(cards: Cards) -> None:
    """Forget what the switches turn off, as the old program does, but say so."""

    def drop(keys: list[str], why: str) -> None:
        if [key for key in keys if cards.given.pop(key, 0)]:
            cards.notes.append(why)

    debonding, draping = ([f.key for card in on for f in fields_of(card)] for on in ((5, 6), (7,)))
    if not cards["DEBONDED"]:
        drop(debonding, "Cards 5 and 6 are ignored, since column 2 of card 5 is not 1.")
    if not cards["DRAPED"]:
        drop(draping, "Card 7 is ignored, since its column 2 is not 1.")
    if cards.design and cards["DEBONDED"]:
        drop(draping, "Card 7 is ignored: a design that may debond is not draped as well.")
    if cards.design:
        drop(["RAISED", "HOLD"], "A design finds its own raised height and hold-down point.")
    for key in (f"{choice} {row}" for choice in CHOICES for row in ROWS):
        length = key.replace(" ", " length ")
        if not cards[key]:
            drop([length], f"The {FIELDS[length].label} has no strands, and is ignored.")
        elif not cards[length] and not cards["XDIST"]:
            drop([key], f"The {FIELDS[key].label} have no length, so they are bonded.")


def _examine_rows(cards: Cards) -> None:
    lengths = [f"{choice} length {row}" for choice in CHOICES for row in ROWS]
    for key in (*lengths, "HOLD"):
        if abs(20 * cards[key] - round(20 * cards[key])) > 1e-9 or cards[key] > 0.5:
            cards.refuse(key, f"{cards[key]:g} is not valid. Give a multiple of .05, up to .50.")
    if not any(cards[f"strands {row}"] for row in ROWS):
        what = "most strands allowed" if cards.design else "strands"
        cards.refuse("strands 1", f"No row has any strands. Give the {what} in each row.")
    for row in ROWS:
        keys = [f"{name} {row}" for name in ("strands", "draped", *CHOICES)]
        total, *parts = map(cards.count, keys)
        if total > 80:
            cards.refuse(keys[0], "A row holds at most 80 strands.")
        for key in keys if cards.design else ():
            if cards.count(key) % 2 or cards[key] > 80:
                cards.refuse(key, "A design goes by pairs. Give an even number, up to 80.")
        if not cards.design and sum(parts) > total:
            message = f"Row {row} has {total} strands, but {sum(parts)} are draped or debonded."
            cards.refuse([key for key in keys if cards[key]][-1], f"{message} Give fewer.")


def given_pattern(cards: Cards, depth: float) -> Pattern:
    """For a design, one pair stands in for the pattern until it is found."""
    _examine_rows(cards)
    top_height = round(depth - cards["TCL"], 6)
    top = (Level(top_height, cards.count("NST")),) if cards["NST"] else ()
    if top_height <= cards["BCL"]:
        cards.refuse(
            "TCL",
            f"The top strands must be above the first row. Give under {depth - cards['BCL']:g} in.",
        )
    if cards.design:
        return Pattern((Level(cards["BCL"], 2),), top)
    draped = [row for row in ROWS if cards[f"draped {row}"]]
    rise = cards["RAISED"] - height_of(cards, max(draped, default=1))
    if draped and not (rise > 1e-6 and cards["RAISED"] < depth):
        low = height_of(cards, draped[-1])
        cards.refuse(
            "RAISED", f"Give the height at the beam's end: over {low:g} in and under {depth:g} in."
        )
    if draped and not cards["HOLD"]:
        cards.refuse("HOLD", "Draped strands need a hold-down point. Give .05 to .50.")
    levels = []
    for row in (row for row in ROWS if cards[f"strands {row}"]):
        height, count = height_of(cards, row), cards.count(f"draped {row}")
        if height >= top_height - 1e-6:
            message = (
                f"This row is {height:g} in up, and must be below the top strands' "
                f"{top_height:g} in."
            )
            cards.refuse(f"strands {row}", message)
        debonded = (
            Debonded(cards.count(f"{c} {row}"), cards[f"{c} length {row}"]) for c in CHOICES
        )
        levels.append(
            Level(
                height,
                cards.count(f"strands {row}"),
                (Draped(count, round(height + rise, 6)),) if count else (),
                tuple(group for group in debonded if group.strands),
            )
        )
    return Pattern(tuple(levels), top, cards["HOLD"] or 0.5)


def search_limits(cards: Cards) -> dict[str, Any]:
    """As the document holds them."""
    names = ("strands", "draped", *CHOICES)
    last = max((row for row in ROWS for name in names if cards[f"{name} {row}"]), default=1)
    return {
        "method": "debonded" if cards["DEBONDED"] else "draped" if cards["DRAPED"] else "straight",
        "top_strands": cards.count("NST"),
        "rows": [
            {
                "most": cards.count(f"strands {row}"),
                **{name: cards.count(f"{name} {row}") for name in names[1:]},
                **{f"{c}_length": f"{100 * cards[f'{c} length {row}']:.6g} %" for c in CHOICES},
            }
            for row in range(1, last + 1)
        ],
    }
