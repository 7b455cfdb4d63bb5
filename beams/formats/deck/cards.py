"""From the text of a deck to the values on its cards, or to where they cannot be read."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field

from beams.engine import Problem
from beams.formats.deck import layout
from beams.formats.deck.layout import FIELDS, Field

REQUIRED_CARDS = (1, 2, 3, 4)
SEQUENCE_COLUMNS = range(73, 81)  # punched decks were often numbered here
MOST_ERRORS = 20  # in one problem

_NUMBER = re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)")
_LIVE_LOAD = re.compile(r"(HS|H|RR) *([0-9]{1,2})")
_OPENING = re.compile(r"\s*(?:\*|1[ad](?:h|rr))", re.IGNORECASE)


def is_deck(text: str) -> bool:
    return bool(_OPENING.match(text))


@dataclass
class Cards:
    """One problem of a deck. A field that is blank or zero is not in `given`."""

    position: int = 1  # in the file
    number: str = ""
    remarks: str = ""
    design: bool = False
    vehicle: str = "HS"  # or H, or RR
    vehicle_class: int = 20
    given: dict[str, float] = field(default_factory=dict)
    lines: dict[str, int] = field(default_factory=dict)  # where each field was read
    errors: list[Problem] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def __getitem__(self, key: str) -> float:
        return self.given.get(key, self.default(key))

    def default(self, key: str) -> float:
        if key == "SFTE":
            return -0.001 if self.design else -0.2
        if key in ("RBFPU", "RTFPU"):
            return 0.75 if self["LL"] else 0.7
        return FIELDS[key].default

    def count(self, key: str) -> int:
        return int(self[key])

    @property
    def name(self) -> str:
        return f"problem {self.position}" + (f" ({self.number})" if self.number else "")

    def refuse(self, at: Field | str, message: str) -> None:
        at = FIELDS[at] if isinstance(at, str) else at
        line = f"line {self.lines[at.key]}, " if at.key in self.lines else ""
        self._add(f"{line}card {at.card or '*'}, {at.columns}", at.title, message)

    def refuse_line(self, line: int, card: str, column: int, label: str, message: str) -> None:
        self._add(f"line {line}, card {card}, column {column}", label, message)

    def _add(self, place: str, label: str, message: str) -> None:
        problem = Problem(f"{self.name}, {place}", label, message)
        if len(self.errors) < MOST_ERRORS and problem not in self.errors:
            self.errors.append(problem)


def _number(text: str, at: Field) -> float:
    """The value in a field's columns. Raises ValueError with what would be valid."""
    typed = text.strip(" ")
    if not typed:
        return 0.0
    if not _NUMBER.fullmatch(typed):
        raise ValueError(
            f"“{typed}” is not a number. Give digits with no blank between them, and see that "
            "the fields before it have not slipped."
        )
    value = float(typed)
    if "." not in typed:
        value /= 10 ** (at.decimals or 0)
        if value and (short := at.width - len(text.rstrip(" "))):
            # FORTRAN compilers differ on whether blanks after the digits are zeros.
            point = "" if at.decimals is None else ", or type the decimal point"
            raise ValueError(
                f"“{typed}” stops short of column {at.last}, so it could mean {value:g} or "
                f"{value * 10**short:g}. End it in column {at.last}{point}."
            )
    if value < 0 and not at.signed:
        raise ValueError(f"{value:g} is negative. Give zero or more.")
    if at.decimals is None and not value.is_integer():
        raise ValueError(f"{value:g} is not a whole number.")
    if value and at.choices and value not in at.choices:
        choices = ", ".join(map(str, at.choices))
        raise ValueError(f"{value:g} is not valid. Give {choices} or a blank.")
    return value


def _columns(text: str, at: Field) -> str:
    return text[at.first - 1 : at.last]


def _read_heading(cards: Cards, text: str) -> None:
    mode, live = _columns(text, layout.MODE).upper(), _columns(text, layout.LIVE_LOAD).upper()
    cards.design = mode == "D"
    if mode not in ("A", "D"):
        cards.refuse(layout.MODE, "Give D for a design or A for an analysis.")
    if (found := _LIVE_LOAD.fullmatch(live.strip())) and int(found[2]):
        cards.vehicle, cards.vehicle_class = found[1], int(found[2])
    else:
        message = f"“{live.strip()}” is not a live load. Give one such as HS20, H 15 or RR80."
        cards.refuse(layout.LIVE_LOAD, message)
    if _columns(text, layout.CROSSED_OUT).strip(" xX0"):
        cards.notes.append("Columns 50-54 of card 1 are not blank. They are ignored.")


def _read_card(cards: Cards, card: int, repeat: int, line: int, text: str) -> None:
    fields = layout.fields_of(card, repeat)
    words = [layout.MODE, layout.LIVE_LOAD, layout.CROSSED_OUT] if card == 1 else []
    cards.lines |= {each.key: line for each in fields + words}
    if odd := re.search(r"[^ -~]", text):
        column = odd.start() + 1
        if odd[0] == "\t":
            message = "A tab is ambiguous: it could stand for any number of columns. Use spaces."
        else:
            message = f"The character U+{ord(odd[0]):04X} is not on a card. Use plain text."
        label = next((f.title for f in fields + words if f.first <= column <= f.last), "no field")
        cards.refuse_line(line, str(card), column, label, message)
        return
    if card == 1:
        _read_heading(cards, text)
    for each in fields:
        try:
            if value := _number(_columns(text, each), each):
                cards.given[each.key] = value
            elif each.required:
                cards.refuse(each, "It is blank or zero, and has no default. Give a value.")
        except ValueError as error:
            cards.refuse(each, str(error))
    used = {1, *SEQUENCE_COLUMNS, *(c for f in fields + words for c in range(f.first, f.last + 1))}
    if stray := next((i for i, c in enumerate(text, 1) if c != " " and i not in used), 0):
        message = "Nothing is read from this column. Leave it blank: the card may have slipped."
        cards.refuse_line(line, str(card), stray, "no field", message)


def _read_identification(cards: Cards, line: int, text: str) -> None:
    if "\t" in text[: layout.NUMBER.last]:
        message = "A tab is ambiguous: it could stand for any number of columns. Use spaces."
        cards.refuse_line(line, "*", text.index("\t") + 1, layout.NUMBER.label, message)
        return
    text = "".join(c if c.isprintable() else " " for c in unicodedata.normalize("NFC", text))
    cards.number, cards.remarks = (
        " ".join(_columns(text, each).split()) for each in (layout.NUMBER, layout.REMARKS)
    )
    if text[layout.REMARKS.last :].strip():
        cards.notes.append("The remarks run past column 80, and are cut there.")


def _read_problem(position: int, lines: list[tuple[int, str]]) -> Cards:
    cards, (start, first) = Cards(position), lines[0]
    if first.startswith("*"):
        _read_identification(cards, start, first)
        lines = lines[1:]
    else:
        message = "A problem begins with its identification card, which has * in column 1."
        cards.refuse_line(start, "*", 1, "card type", message)
    seen: list[int] = []
    for line, text in lines:
        card = int(text[0]) if text[0] in "12345678" else 0
        if not card:
            found = "A tab is ambiguous. " if text[0] == "\t" else ""
            message = f"{found}Column 1 must hold the card's type: * or 1 to 8."
            cards.refuse_line(line, "?", 1, "card type", message)
        elif seen.count(card) >= (layout.MOST_LOADS // layout.LOADS_A_CARD if card == 8 else 1):
            most = "four times, for 20 loads" if card == 8 else "once"
            message = f"A problem has card {card} at most {most}. Begin the next with a * card."
            cards.refuse_line(line, str(card), 1, "card type", message)
        else:
            _read_card(cards, card, seen.count(card), line, text)
            seen.append(card)
    for card in REQUIRED_CARDS:
        if card not in seen:
            message = f"Card {card} is missing. Only cards 5 to 8 may be left out."
            cards.refuse_line(start, str(card), 1, "card type", message)
    return cards


def split_problems(text: str) -> list[list[tuple[int, str]]]:
    """The numbered lines of each problem, without the blank ones."""
    problems: list[list[tuple[int, str]]] = []
    for number, line in enumerate(re.split(r"\r\n|\r|\n", text), 1):
        if line := line.rstrip(" \t\f\x1a\N{NO-BREAK SPACE}").lstrip("\ufeff\f\x1a"):
            if line.startswith("*") or not problems:
                problems.append([])
            problems[-1].append((number, line))
    return problems


def read_cards(problems: list[list[tuple[int, str]]]) -> Iterator[Cards]:
    return (_read_problem(position, lines) for position, lines in enumerate(problems, 1))
