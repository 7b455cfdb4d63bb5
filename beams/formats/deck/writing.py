"""From a beam document back to a deck, or to the reasons why the cards cannot hold it."""

import math
from collections.abc import Iterator

from beams.engine import BeamDocument, InvalidDocument, Problem, Result, check
from beams.engine.codes.brpsbm1.pattern import Pattern
from beams.engine.codes.brpsbm1.search import search
from beams.engine.document.brpsbm1 import Search
from beams.engine.document.catalogue import label_of, location_of
from beams.engine.document.profile import built_in_profile
from beams.engine.sheet import SpanResult
from beams.formats.deck import inputs, layout
from beams.formats.deck.cards import Cards
from beams.formats.deck.inputs import OF_TOP_STRANDS, PLACES, value_at
from beams.formats.deck.layout import FIELDS, Field
from beams.formats.deck.sections import DIMENSION_PATHS, TABULATED, panel_seats, type_of
from beams.formats.deck.strands import CHOICES

NEAR = 0.126  # a length along the span this close to a twentieth point is taken to be on it
STRANDS = "spans[0].strands"

Refusal = tuple[str, str]  # an input's path, and what is wrong with it


def punched(value: float, field: Field) -> str | None:
    """With the point implied, or typed where that is more exact. None if it cannot fit."""
    decimals = field.decimals or 0
    options = [(round(value, decimals), f"{value * 10**decimals:0{min(decimals, 2)}.0f}")]
    for digits in range(field.width) if field.decimals is not None else ():
        text = f"{value:#.{digits}f}"
        options.append((float(text), text.replace("0.", ".", abs(value) < 1 and digits > 0)))
    fitting = [(round(abs(n - value), 9), text) for n, text in options if len(text) <= field.width]
    error, text = min(fitting, key=lambda option: option[0], default=(math.inf, ""))
    return text if error <= 0.5 / 10**decimals + 1e-9 else None


def _beyond_the_cards(document: BeamDocument, computed_losses: bool) -> Iterator[Refusal]:
    usual = built_in_profile(inputs.PROFILE).values
    for name, value in document.rules:
        if value != getattr(usual, name):
            yield f"criteria.{name}", "BRPSBM1 cannot vary this. Use the built-in profile's value."
    if document.loads.impact is not None:
        yield (
            "loads.impact",
            "The cards have no field for it. Leave it blank, and let DFM carry it.",
        )
    if not document.deck.composite:
        yield "deck.kind", "A deck needs a composite slab. For none, give a very thin one."
    if document.brpsbm1.final_end_limit == 0:
        yield "brpsbm1.final_end_limit", "Zero on a card means the default. Give -0.001 ksi."
    if document.spans[0].stirrups[0].bar not in ("#4", "#5", "#6"):
        yield "spans[0].stirrups[0].bar", "The cards allow #4, #5 or #6."
    mix = document.girder.concrete
    for path, fixed, words in (
        ("bridge.humidity", inputs.HUMIDITY, "70 %"),
        ("strand.modulus", inputs.STRAND_MODULUS, "28,000 ksi"),
        ("girder.concrete.release_modulus", None, "the formula's value"),
        ("girder.concrete.aggregate_factor", 1.0, "1.0"),
        ("girder.concrete.density", mix.unit_weight, "the unit weight"),
    ):
        value = value_at(document, path)
        if computed_losses and (abs(value - fixed) > 1e-9 * fixed if fixed else value):
            path = path.replace("density", "plain_unit_weight")
            yield path, f"BRPSBM1 computes its losses with {words}. Use that, or give the losses."


def _section(cards: Cards, document: BeamDocument) -> Iterator[Refusal]:
    girder, section = document.girder, document.girder.section
    number = None if section.dimensions else type_of(section)
    if number:
        cards.given["T"] = number
    elif section.dimensions and section.shape == "I" and not (section.voids or section.round_voids):
        for key, path in DIMENSION_PATHS.items():
            value = value_at(document, f"girder.section.{path}")
            cards.given[key] = section.web_width if value is None else value
    else:
        yield (
            "girder.section",
            "The cards hold the nine stored sections, or an I given by its dimensions.",
        )
        return
    wanted = "published" if number in TABULATED else "outline"
    if girder.properties != wanted:
        yield (
            "girder.properties",
            f"BRPSBM1 would not use these for this section. Choose “{wanted}”.",
        )
    if width := document.deck.interface_width:
        with_panels = section.top_width - panel_seats(number)
        cards.given["PANEL"] = abs(width - with_panels) < 0.01
        if not cards["PANEL"] and abs(width - section.top_width) > 0.01:
            yield (
                "deck.interface_width",
                f"Leave it blank, or give {with_panels:g} in for deck panels.",
            )


def _loads(cards: Cards, document: BeamDocument, result: SpanResult) -> Iterator[Refusal]:
    span, highway, given = document.spans[0], document.loads.highway, cards.given
    if document.brpsbm1.live_load == "railroad":
        cards.vehicle, size, path = (
            "RR",
            document.loads.railroad.cooper_class,
            "loads.railroad.cooper_class",
        )
    else:
        cards.vehicle, size, path = highway.kind, highway.load_class, "loads.highway.load_class"
        given |= {"SKIP T": not highway.truck, "SKIP L": not highway.lane}
        if highway.name == "HS20":
            given["SKIP M"] = not highway.military
        elif highway.military:
            yield "loads.highway.military", "BRPSBM1 has it only with HS20. Clear it."
    cards.vehicle_class = round(size)
    if size != cards.vehicle_class or size > 99:
        yield path, "The cards hold a whole number up to 99."
    for key, name in (("WDLNC", "noncomposite"), ("WDLC", "composite"), ("WSW", "sidewalk")):
        given[key] = 12 * result.value(f"load.all.{name}")
    if document.brpsbm1.moment_wheels is None:
        given["DFM"] = 2 * result.value("distribution.moment")
        end = (
            "distribution.end_axle"
            if "distribution.end_axle" in result.quantities
            else "distribution.shear"
        )
        given.setdefault("DFV", 2 * result.value(end))
    given.setdefault("DFD", given["DFM"])
    points = [(d.at, d.weight) for d in span.diaphragms] + [
        (p.at, p.force) for p in span.point_loads
    ]
    points = [point for point in points if point[1]]
    if len(points) > layout.MOST_LOADS:
        yield "spans[0].point_loads", f"The cards hold {layout.MOST_LOADS}, diaphragms included."
    given["NPL"] = len(points)
    for n, (at, force) in enumerate(points[: layout.MOST_LOADS], 1):
        given |= {f"XP{n}": at / 12, f"P{n}": force}


def _materials(cards: Cards, document: BeamDocument, result: SpanResult) -> None:
    given, strand = cards.given, document.strand
    given |= {"ASB": result.value("strand.area"), "LL": strand.low_relaxation}
    given["ST SIZE"] = int(document.spans[0].stirrups[0].bar[1:])
    for key, (_, bottom) in OF_TOP_STRANDS.items():
        given.setdefault(key, given[bottom])
    moduli = [("EBM", "girder", given["FC"])]
    if document.deck.composite:
        moduli.append(("ESLAB", "deck", inputs.SLAB_STRENGTH))
        for key, name in (
            ("WF", "effective_width"),
            ("TF", "composite.deck"),
            ("DF", "composite.haunch"),
        ):
            given[key] = result.value(f"section.{name}")
    for key, part, f_c in moduli:
        E = result.value(f"modulus.{part}")
        given[key] = 0 if math.isclose(E, inputs.default_modulus(f_c), rel_tol=1e-8) else E / 1000


def _row_numbers(cards: Cards, heights: list[float]) -> list[int] | None:
    """On the document's own rows if the strands are there, or else on rows that suit them."""
    steps = math.gcd(*(round(100 * (height - heights[0])) for height in heights)) / 100
    for first, spacing in (
        (cards["BCL"], cards["SPAC"]),
        (heights[0], cards["SPAC"]),
        (heights[0], steps or cards["SPAC"]),
    ):
        numbers = [(height - first) / spacing + 1 for height in heights]
        if spacing >= 1 and all(
            abs(n - round(n)) * spacing < 0.005 and round(n) in layout.ROWS for n in numbers
        ):
            cards.given |= {"BCL": first, "SPAC": spacing}
            return [round(n) for n in numbers]
    return None


def _given_strands(cards: Cards, document: BeamDocument, pattern: Pattern) -> Iterator[Refusal]:
    given, span, depth = cards.given, document.spans[0], document.girder.section.depth

    def twentieth(key: str, share: float, path: str) -> Iterator[Refusal]:
        given[key] = round(20 * share) / 20
        if (
            abs(given[key] - share) * span.length > NEAR
            or share < 0
            or (key == "HOLD" and not given[key])
        ):
            nearest = (span.end_distance + max(given[key], 0.05) * span.length) / 12
            yield (
                path,
                f"The cards hold twentieth points of the span. The nearest is {nearest:.3f} ft "
                "from the end.",
            )

    if len(pattern.top) > 1 or any(level.debonded for level in pattern.top):
        yield STRANDS, "The cards hold one row of top strands, fully bonded."
    for level in pattern.top:
        given |= {"NST": level.strands, "TCL": depth - level.height}
    numbers = _row_numbers(cards, [level.height for level in pattern.levels] or [cards["BCL"]])
    if numbers is None or not pattern.levels:
        yield STRANDS, "The cards hold up to 20 evenly spaced rows, under the top strands."
        return
    rises = {
        round(group.end_height - level.height, 2)
        for level in pattern.levels
        for group in level.draped
    }
    if len(rises) > 1:
        yield STRANDS, "BRPSBM1 raises every harped row by the same amount."
    for row, level in zip(numbers, pattern.levels, strict=True):
        given[f"strands {row}"] = level.strands
        if level.draped:
            given |= {
                "DRAPED": 1,
                f"draped {row}": level.raised.strands,
                "RAISED": level.raised.end_height,
            }
        if len(level.debonded) > len(CHOICES):
            yield STRANDS, "The cards hold two debonded groups in a row."
        for choice, group in zip(CHOICES, level.debonded, strict=False):
            given |= {"DEBONDED": 1, f"{choice} {row}": group.strands}
            yield from twentieth(f"{choice} length {row}", group.length, STRANDS)
    if rises:
        yield from twentieth("HOLD", pattern.hold_down, "spans[0].harp_point")


def _search_limits(cards: Cards, limits: Search) -> None:
    cards.design, given = True, cards.given
    given |= {
        "NST": limits.top_strands,
        "DEBONDED": limits.method == "debonded",
        "DRAPED": limits.method == "draped",
    }
    for number, row in enumerate(limits.rows, 1):
        given[f"strands {number}"] = row.most
        given[f"draped {number}"] = row.draped * cards.count("DRAPED")
        for choice in CHOICES if limits.method == "debonded" else ():
            given[f"{choice} {number}"] = getattr(row, choice)
            given[f"{choice} length {number}"] = getattr(row, f"{choice}_length")


def _still_as_found(document: BeamDocument, limits: Search) -> bool:
    """Whether a design deck would give this beam's strands again."""
    counts = (n for row in limits.rows for n in (row.most, row.draped, row.first, row.second))
    lengths = (20 * share for row in limits.rows for share in (row.first_length, row.second_length))
    if any(n % 2 for n in counts) or any(abs(n - round(n)) > 1e-9 for n in lengths):
        return False
    found = search(document, limits).pattern.laid_in(document.spans[0])
    return Pattern.of(document.replace(spans=(found,))) == Pattern.of(document)


def _text(cards: Cards) -> Iterator[str]:
    gap = " " * (len(cards.remarks) < layout.REMARKS.width)
    yield f"*B05{cards.number:4}{gap}{cards.remarks}"[: layout.REMARKS.last]
    load_cards = max(math.ceil(cards["NPL"] / layout.LOADS_A_CARD), 1)
    for card, repeat in [(card, 0) for card in range(1, 8)] + [(8, n) for n in range(load_cards)]:
        line = str(card)
        if card == 1:
            line += f"{'D' if cards.design else 'A'}{cards.vehicle:2}{cards.vehicle_class:2}"
        for field in layout.fields_of(card, repeat):
            if cards[field.key] != cards.default(field.key):
                text = punched(cards[field.key], field) or ""
                line = line.ljust(field.first - 1) + text.rjust(field.width)
        yield line


def cards_of(result: Result) -> tuple[Cards, list[Refusal]]:
    """As much of a checked beam as the cards can hold, and what they cannot."""
    document, span = result.document, result.spans[0]
    own = document.brpsbm1
    cards = Cards(number=own.problem, remarks=document.title)
    for key, place in PLACES.items():
        if (value := value_at(document, place.path)) is not None:
            cards.given[key] = value / place.size
    _materials(cards, document, span)
    refusals = [
        *_beyond_the_cards(document, "loss.creep" in span.quantities),
        *_section(cards, document),
        *_loads(cards, document, span),
    ]
    if own.search and _still_as_found(document, own.search):
        _search_limits(cards, own.search)
    else:
        refusals += _given_strands(cards, document, Pattern.of(document))
    cards.given = {key: round(float(value), 8) for key, value in cards.given.items() if value}
    for key, value in cards.given.items():
        if punched(value, field := FIELDS[key]) is None:
            message = (
                f"{field.title}, is {value:g}, which {field.columns} of card {field.card} cannot "
                "hold."
            )
            refusals.append((PLACES[key].path if key in PLACES else "spans[0]", message))
    return cards, list(dict.fromkeys(refusals))


def write_deck(document: BeamDocument) -> str:
    """Raises InvalidDocument with every input that the cards cannot hold."""
    if document.family != "brpsbm1":
        message = f"Only a beam under the profile {inputs.PROFILE} can be written as a deck."
        raise InvalidDocument([Problem("profile", "Profile", message)])
    cards, refusals = cards_of(check(document))
    if refusals:
        raise InvalidDocument(
            Problem(path, label_of(location_of(path)), message) for path, message in refusals
        )
    return "".join(f"{line.rstrip()}\n" for line in _text(cards))
