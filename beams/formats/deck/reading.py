"""From a deck to ordinary beam documents, one for each of its problems."""

import re
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from beams.engine import BeamDocument, InvalidDocument, Problem, parse_document
from beams.engine.codes.brpsbm1.pattern import Pattern
from beams.engine.codes.brpsbm1.search import NO_SOLUTION, search
from beams.engine.document import parse_part
from beams.engine.document.section import Section
from beams.engine.document.span import Span, StrandRow
from beams.formats.deck import layout, strands
from beams.formats.deck.cards import Cards, read_cards, split_problems
from beams.formats.deck.guesses import guesses
from beams.formats.deck.inputs import PLACES, document_data, section_data
from beams.formats.deck.layout import Field
from beams.formats.deck.positions import crowded
from beams.formats.deck.reinforcement import reinforcement
from beams.formats.deck.sections import DIMENSION_PATHS
from beams.formats.text import refusal

MOST_PROBLEMS = 50
MOST_CHARACTERS = 200_000

_STRAND_ROW = re.compile(r"spans\[0\]\.strands\[(\d+)\]\.(\w+)")
_POINT_LOAD = re.compile(r"spans\[0\]\.point_loads\[(\d+)\]\.(\w+)")
_FIELD_OF: dict[str, Field | str] = {
    **{place.path: key for key, place in PLACES.items()},
    "loads": layout.LIVE_LOAD,
    "deck.interface_width": "PANEL",
    "spans[0].harp_point": "HOLD",
    "spans[0].strands": "strands 1",
    "brpsbm1.search.top_strands": "NST",
    "bridge": "WB",
}


@dataclass(frozen=True)
class DeckProblem:
    """It has a document unless it has errors."""

    cards: Cards
    document: BeamDocument | None = None
    warnings: tuple[str, ...] = ()
    no_solution: str = ""  # for a design, with the reason

    @property
    def errors(self) -> tuple[Problem, ...]:
        return tuple(self.cards.errors)


def _section(cards: Cards) -> Section | None:
    if cards["T"]:
        if [key for key in DIMENSION_PATHS if cards.given.pop(key, 0)]:
            cards.notes.append(
                "The beam dimensions are ignored, since card 3 names a stored section."
            )
    elif missing := [key for key in DIMENSION_PATHS if not cards[key] and key not in ("FT", "FB")]:
        cards.refuse(
            missing[0], f"Give {', '.join(missing)}, or a stored section in column 2 of card 3."
        )
        return None
    elif cards["WB"] < cards["WS"]:
        cards.refuse("WB", f"It must be at least the web's {cards['WS']:g} in.")
        return None
    try:
        return parse_part(Section, section_data(cards))
    except InvalidDocument as invalid:
        keys = {path: key for key, path in DIMENSION_PATHS.items()}
        for problem in invalid.problems:
            cards.refuse(keys.get(problem.path, "DB"), problem.message)
        return None


def _examine_loads(cards: Cards) -> None:
    count = cards.count("NPL")
    if count > layout.MOST_LOADS:
        cards.refuse("NPL", f"There may be at most {layout.MOST_LOADS} P-loads.")
    for n in range(1, layout.MOST_LOADS + 1):
        if n <= count and not cards[f"P{n}"]:
            cards.refuse(
                f"P{n}",
                f"NPL on card 1 is {count}, but this load is missing. Give it, or lower NPL.",
            )
            return
        if n > count and (cards[f"P{n}"] or cards[f"XP{n}"]):
            cards.notes.append(f"P-load {n} is ignored, since NPL on card 1 is {count}.")


def _strand_field(cards: Cards, row: StrandRow, name: str) -> str:
    number = round((row.height - cards["BCL"]) / cards["SPAC"]) + 1
    if (
        number not in layout.ROWS
        or not cards[f"strands {number}"]
        or abs(strands.height_of(cards, number) - row.height) > 1e-6
    ):
        return "NST" if name != "height" else "TCL"
    if row.harped:
        return "RAISED" if name == "end_height" else f"draped {number}"
    if name == "debond":
        return max((f"{c} length {number}" for c in strands.CHOICES), key=cards.__getitem__)
    return "BCL" if name == "height" and number == 1 else f"strands {number}"


def _locate(cards: Cards, problem: Problem, rows: tuple[StrandRow, ...]) -> None:
    """Report something wrong with the beam at the field that it came from."""
    message, at = problem.message, None
    if found := _STRAND_ROW.match(problem.path):
        at = _strand_field(cards, rows[int(found[1])], found[2])
        if found[2] in ("count", "offsets"):
            message = "These strands do not fit in the concrete. Give fewer, in pairs."
    elif found := _POINT_LOAD.match(problem.path):
        at = f"{'XP' if found[2] == 'at' else 'P'}{int(found[1]) + 1}"
    elif problem.path.startswith("spans[0].line_loads"):
        at = "WSW" if "[1]" in problem.path or not cards["WDLC"] else "WDLC"
    matches = [path for path in _FIELD_OF if problem.path.startswith(path)]
    cards.refuse(at or (_FIELD_OF[max(matches, key=len)] if matches else "L"), message)


def _parsed(data: dict[str, Any], span: Span) -> BeamDocument:
    data["spans"][0] |= span.model_dump(mode="json", include={"strands", "harp_point"})
    return parse_document(data)


def _with_pattern(
    cards: Cards, data: dict[str, Any], section: Section, pattern: Pattern
) -> BeamDocument | None:
    span = pattern.laid_in(
        Span.model_construct(
            length=12 * cards["L"], end_distance=12 * cards["XDIST"], strands=(), stirrups=()
        )
    )
    try:
        return _parsed(data, span)
    except InvalidDocument:
        span = span.replace(strands=crowded(section, span.strands, cards["DIAM"]))
    try:
        return _parsed(data, span)
    except InvalidDocument as invalid:
        for problem in invalid.problems:
            _locate(cards, problem, span.strands)
        return None


def _problem(cards: Cards) -> DeckProblem:
    if cards.errors:
        return DeckProblem(cards)
    _examine_loads(cards)
    strands.drop_unused(cards)
    if not (section := _section(cards)):
        return DeckProblem(cards)
    pattern = strands.given_pattern(cards, section.depth)
    if cards.errors:
        return DeckProblem(cards)
    data, reason = document_data(cards, section), ""
    document = _with_pattern(cards, data, section, pattern)
    if document and document.brpsbm1.search:
        pattern, reason = search(document, document.brpsbm1.search)
        document = _with_pattern(cards, data, section, pattern)
    if not document:
        return DeckProblem(cards)
    data["spans"][0] |= reinforcement(document)
    # If what is needed cannot be placed, the stirrups that stood in remain, and fail their check.
    with suppress(InvalidDocument):
        document = parse_document(data)
    warnings = (*cards.notes, *guesses(cards, document, solved=not reason))
    return DeckProblem(cards, document, warnings, reason and f"{NO_SOLUTION}. {reason}")


def read_deck(text: str) -> list[DeckProblem]:
    """A problem with errors does not stop the others. Raises InvalidDocument past the limits."""
    if len(text) > MOST_CHARACTERS:
        raise refusal(
            f"The deck is over {MOST_CHARACTERS:,} characters. Split it into several files."
        )
    problems = split_problems(text)
    if not problems:
        raise refusal("The deck is empty. It needs a * card and cards 1 to 4.")
    if len(problems) > MOST_PROBLEMS:
        raise refusal(
            f"The deck has {len(problems)} problems. Split it into files of at most "
            f"{MOST_PROBLEMS}."
        )
    return [_problem(cards) for cards in read_cards(problems)]
