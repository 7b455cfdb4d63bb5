"""The values on a problem's cards, in words: for the import page and the listing."""

from typing import NamedTuple

from beams.formats.deck import layout
from beams.formats.deck.cards import Cards
from beams.formats.deck.layout import Field

_ALWAYS_SHOWN = {
    "WDLNC",
    "WDLC",
    "WSW",
    "SIT",
    "SFB",
    "DF",
    "NST",
    "XDIST",
    "DFM",
    "DFV",
    "DFD",
    "LL",
}


class Item(NamedTuple):
    key: str
    label: str
    columns: str
    value: str
    unit: str = ""
    default: bool = False


class Group(NamedTuple):
    card: int
    title: str
    items: list[Item]


def _item(cards: Cards, field: Field) -> Item:
    value, columns = cards[field.key], field.columns.split()[1]
    text = f"{value:.7g}" if value or not field.blank else field.blank
    if field.choices == (0, 1):
        text = "yes" if value else "no"
    unit = field.unit if value or not field.blank else ""
    default = field.key not in cards.given and bool(value or field.blank)
    return Item(field.key, field.label, columns, text, unit, default)


def _by_row(cards: Cards, card: int) -> list[Item]:
    """One item for all twenty rows, up to the last that is used."""
    name = {3: "strands", 5: "first", 6: "second", 7: "draped"}.get(card)
    last = max((row for row in layout.ROWS if name and cards[f"{name} {row}"]), default=0)
    texts = []
    for row in range(1, last + 1):
        count = cards.count(f"{name} {row}")
        length = cards[f"{name} length {row}"] if card in (5, 6) and count else None
        texts.append(f"{count}" if length is None else f"{count} to {length:.2f}L")
    kind = "debonded" if card in (5, 6) else name
    label = f"{'most ' * cards.design}{kind} in each row, from the bottom"
    columns = {5: "3-82", 6: "2-81"}.get(card, "9-48")
    return [Item("ROWS", label, columns, ", ".join(texts))] if texts else []


def echo(cards: Cards) -> list[Group]:
    """Every field that was given or has a default, card by card."""
    groups = []
    for card, title in layout.CARDS.items():
        items = [
            _item(cards, field)
            for field in layout.FIELDS.values()
            if field.card == card
            and field.key.isupper()
            and (cards[field.key] or field.blank or field.key in _ALWAYS_SHOWN)
        ]
        if card == 1:
            mode = "design" if cards.design else "analysis"
            items[:0] = [
                Item(layout.MODE.key, layout.MODE.label, "2", mode),
                Item(
                    layout.LIVE_LOAD.key,
                    layout.LIVE_LOAD.label,
                    "3-6",
                    f"{cards.vehicle}{cards.vehicle_class}",
                ),
            ]
        if items := items + _by_row(cards, card):
            groups.append(
                Group(
                    card,
                    title,
                    sorted(items, key=lambda i: card < 8 and int(i.columns.split("-")[0])),
                )
            )
    return groups
