"""Reading and writing decks."""

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from beams import formats
from beams.engine import InvalidDocument, check, dump_document, parse_document
from beams.examples import load_example
from beams.formats.deck import listing, read_deck, write_deck
from tests.decks.punching import PLAIN, example_deck, problem, punch, rows, unpunch
from tests.engine.girders import changed

DECK = example_deck(3)


@pytest.mark.parametrize(
    "content",
    [
        DECK.replace("\n", "\r\n").encode(),
        DECK.replace("\n", "\r").encode(),
        "".join(f"{line:80}\n" for line in DECK.splitlines()).encode(),
        DECK.encode("utf-8-sig"),
        DECK.encode("utf-16"),
        DECK.encode("utf-16-be"),
        DECK.replace("1AHS20", "1ahs20").replace("*B05", "*b05").encode(),
        DECK.encode() + b"\x1a",
        DECK.rstrip().encode() + b"\x1a",
        ("\n" + DECK.replace("\n", "\n\n")).encode(),
        DECK.replace(" 5000 4000", "5.   4.0  ").replace("-200", "-.2 ").encode(),
        DECK.replace("-464", "-464        00000020").encode(),
    ],
)
def test_a_deck_reads_the_same_however_it_was_saved(content):
    assert formats.loads(content) == load_example("gdot-3")


def test_blanks_take_their_defaults_and_cards_5_to_8_may_be_left_out():
    least = {name: PLAIN[name] for name in ("L", "DFM", "FC", "FCI", "WF", "TF", "TYPE", "ROW1")}
    (found,) = read_deck(punch(least))
    document, span = found.document, check(found.document).spans[0]
    assert (document.strand.jacking, document.strand.fpu) == (pytest.approx(0.70), 270)
    assert (document.rebar.fy, document.spans[0].stirrups[0].bar) == (40, "#5")
    assert (document.brpsbm1.final_end_limit, document.spans[0].strands[0].height) == (-0.2, 3)
    assert span.value("modulus.girder") == pytest.approx(33 * 150**1.5 * 5000**0.5 / 1000)
    assert span.value("modulus.deck") == pytest.approx(33 * 150**1.5 * 3000**0.5 / 1000)
    assert problem(LL=1).document.strand.jacking == 0.75
    assert problem("D", SIT=-0.9, L=40).document.brpsbm1.final_end_limit == -0.001


def test_a_bad_problem_does_not_stop_the_others():
    found = read_deck(DECK + example_deck(1).replace("8850", "88O0") + example_deck(2))
    assert [each.document is not None for each in found] == [True, False, True]
    assert str(found[1].errors[0]).startswith(
        "problem 2 (EX 1), line 12, card 2, columns 37-41 (WF, effective slab width): “88O0”"
    )


@pytest.mark.parametrize(
    ("changes", "place", "words"),
    [
        ({"L": "\t80000"}, "card 1, column 10", "tab is ambiguous"),
        ({"WF": "900  "}, "card 2, columns 37-41", "could mean 9 or 900"),
        ({"L": 0}, "card 1, columns 10-15", "no default"),
        ({"DFM": 0}, "card 1, columns 16-19", "No live load"),
        ({"FCI": 6}, "card 1, columns 45-49", "cannot be above"),
        ({"WNC": "-800"}, "card 1, columns 28-31", "negative"),
        ({"BAR": 7}, "card 2, column 58", "4, 5, 6"),
        ({"TYPE": 0}, "card 2, columns 2-6", "stored section"),
        ({"ROW2": 70}, "card 3, columns 11-12", "do not fit"),
        ({"FBL": 5}, "card 4, columns 14-17", "includes the initial loss"),
        ({"DEBOND": 1, "N2": 14, "NL2": 0.1}, "card 5, columns 7-8", "Row 2 has 12"),
        ({"DEBOND": 1, "M1": 2, "ML1": 0.12}, "card 6, columns 4-5", "multiple of .05"),
        ({"DRAPE": 1, "DR1": 2, "RAISED": 60, "HOLD": 0.4}, "card 7, columns 3-6", "under 54"),
        ({"NPL": 2, "XP1": 10, "P1": 2}, "card 8, columns 19-23", "missing"),
        ({"NPL": 1, "XP1": 90, "P1": 2}, "card 8, columns 2-7", "on the span"),
    ],
)
def test_an_error_names_its_card_and_columns(changes, place, words):
    (error,) = problem(**changes).errors
    assert error.path.startswith("problem 1 (T 1), line") and error.path.endswith(place)
    assert words in error.message and error.label


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (DECK.replace("4 7527000", "9 7527000"), "Card 4 is missing"),
        (DECK.partition("\n")[2], "identification card"),
        (DECK + "34 2   0121212\n", "at most once"),
        (DECK.replace("HS20", "HL93"), "not a live load"),
        (DECK.replace("430350", "4303501"), "may have slipped"),
        (example_deck(1).replace("121210", "121110"), "even number"),
    ],
)
def test_cards_that_are_out_of_place_are_refused(text, words):
    with pytest.raises(InvalidDocument, match=words):
        formats.loads(text.encode())


@pytest.mark.parametrize(
    ("text", "words"), [(DECK * 51, "at most 50"), ("*" * 300_000, "characters"), (" \n", "empty")]
)
def test_a_deck_past_a_limit_is_refused_whole(text, words):
    with pytest.raises(InvalidDocument, match=words):
        read_deck(text)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"TYPE": 0, "WT": 20, "HT": 8, "WS": 8, "HB": 8, "WB": 26, "DB": 54}, "WT 20, HT 8, FT 0"),
        ({"load": "RR80"}, "railroad impact"),
        ({"WSW": 0.1}, "sidewalk"),
        ({"TYPE": 9, "ROW2": 0}, "manual's table"),
        ({"NST": 2, "AST": 0.1}, "differ from the bottom ones in AST"),
        ({"XDIST": 0.5}, "SFTE"),
        ({"N1": 2, "NL1": 0.1}, "Cards 5 and 6 are ignored"),
        ({"ROW1": 16}, "drawn where there is room"),
    ],
)
def test_a_guess_is_warned_of_only_where_the_deck_relies_on_it(changes, words):
    assert any(words in warning for warning in problem(**changes).warnings)
    assert not any(words in warning for warning in problem().warnings)


def test_a_design_deck_is_written_as_an_analysis_once_its_strands_are_edited():
    data = dump_document(load_example("gdot-1"))
    assert write_deck(parse_document(data)).splitlines()[1].startswith("1DHS20")
    edited = parse_document(changed(data, {"span.strands[0].count": 8}))
    written = write_deck(edited)
    assert written.splitlines()[1].startswith("1AHS20")
    assert unpunch(written).items() >= {"ROW1": 10, "RAISED": 21, "HOLD": 0.5, "DR3": 2}.items()


@pytest.mark.parametrize(
    ("changes", "path"),
    [
        ({"profile": "lrfd-10"}, "profile"),
        (
            {"girder.section": "BT-63", "span.strands": [{"count": 8, "height": "2 in"}]},
            "girder.section",
        ),
        ({"span.harp_point": "30 ft"}, "spans[0].harp_point"),
        ({"span.strands[2].debond": "5 ft"}, "spans[0].strands"),
        ({"span.strands[1].end_height": "20 in"}, "spans[0].strands"),
        ({"bridge.humidity": "40 %"}, "bridge.humidity"),
        ({"criteria.shear_phi": 0.85}, "criteria.shear_phi"),
        ({"loads.impact": "20 %"}, "loads.impact"),
    ],
)
def test_a_beam_that_the_cards_cannot_hold_is_refused_by_input(changes, path):
    document = parse_document(changed(dump_document(load_example("gdot-3")), changes))
    with pytest.raises(InvalidDocument) as refusal:
        write_deck(document)
    assert path in [each.path for each in refusal.value.problems]


def steps(low, high, step):
    return st.integers(round(low / step), round(high / step)).map(lambda n: round(n * step, 4))


def maybe(values):
    return st.just(0) | values


DEFAULTS = {
    "BAR": 5, "FSY": 40, "ASB": 0.153, "AST": 0.153, "DIAM": 0.5, "TCL": 2.5, "BCL": 3, "SPAC": 2,
    "BFPU": 270, "TFPU": 270, "WTC": 0.15,
}  # fmt: skip
ANY_DECK = st.fixed_dictionaries(
    {
        "L": steps(55, 120, 0.001), "DFM": steps(0.5, 2, 0.001), "DFV": maybe(steps(0.5, 2, 0.001)),
        "DFD": maybe(steps(0.5, 2, 0.001)), "WNC": steps(0, 2, 0.001), "WC": steps(0, 1, 0.001),
        "WSW": maybe(steps(0, 1, 0.001)), "FC": steps(5, 9, 0.001), "FCI": steps(3.5, 5, 0.001),
        "SIT": steps(-0.6, 0, 0.001), "SFB": steps(-0.6, 0, 0.001),
        "SFTE": maybe(steps(-0.6, -0.002, 0.001)), "WF": steps(40, 140, 0.01),
        "TF": steps(0.001, 10, 0.001), "DF": steps(0, 3, 0.001), "EBM": maybe(steps(3, 6, 0.01)),
        "ESLAB": maybe(steps(3, 5, 0.01)), "BAR": st.sampled_from([0, 4, 5, 6]),
        "PANEL": st.integers(0, 1), "FSY": maybe(st.integers(40, 75)), "TYPE": st.integers(0, 9),
        "NST": st.sampled_from([0, 2, 4]), "XDIST": maybe(steps(0, 2, 0.001)),
        "ASB": maybe(steps(0.1, 0.16, 0.0001)), "AST": maybe(steps(0.08, 0.16, 0.0001)),
        "DIAM": maybe(steps(0.5, 0.6, 0.001)), "TCL": maybe(steps(2, 3, 0.01)),
        "BCL": maybe(steps(2, 3, 0.01)), "SPAC": maybe(steps(1.75, 2.5, 0.01)),
        "RB": maybe(steps(0.6, 0.8, 0.01)), "RT": maybe(steps(0.1, 0.8, 0.01)),
        "BFPU": maybe(steps(250, 280, 0.01)), "TFPU": maybe(steps(250, 280, 0.01)),
        "IB": maybe(steps(1, 12, 0.01)), "FBL": maybe(steps(12, 30, 0.01)),
        "IT": maybe(steps(1, 12, 0.01)), "FTL": maybe(steps(12, 30, 0.01)),
        "WTC": maybe(steps(0.11, 0.16, 0.001)), "LL": st.integers(0, 1),
        "ITLEN": maybe(steps(1, 4, 0.01)), "FTLEN": maybe(steps(1, 4, 0.01)),
        "DLEN": maybe(steps(4, 12, 0.01)), "ROW1": st.sampled_from([6, 8, 10]),
        "ROW2": st.sampled_from([4, 6]), "ROW3": st.sampled_from([0, 2, 4]),
    }
)  # fmt: skip


@st.composite
def decks(draw):
    values, mode = draw(ANY_DECK), draw(st.sampled_from("AAAD"))
    load = draw(st.sampled_from(["HS20", "HS25", "H 15", "RR72"]))
    for name in {"HS20": ("T_OFF", "L_OFF", "M_OFF"), "RR72": ()}.get(load, ("T_OFF", "L_OFF")):
        values[name] = draw(st.integers(0, 1))
    if not values["TYPE"]:
        sizes = {"WT": 14, "HT": 4, "FT": 0, "WS": 6, "HB": 6, "WB": 22, "FB": 0, "DB": 40}
        values |= {name: draw(steps(low, low + 4, 0.01)) for name, low in sizes.items()}
    if debonded := draw(st.booleans()):
        values |= {"DEBOND": 1, "N1": 2, "M1": 2, "N2": 2}
        values |= {name: draw(steps(0.05, 0.3, 0.05)) for name in ("NL1", "ML1", "NL2")}
    if draw(st.booleans()) and not (debonded and mode == "D"):
        values |= {"DRAPE": 1, "DR2": 2}
        if mode == "A":
            values |= {"RAISED": draw(steps(10, 13, 0.01)), "HOLD": draw(steps(0.05, 0.5, 0.05))}
    loads = draw(st.lists(st.tuples(steps(0.001, 55, 0.001), steps(0.001, 9, 0.001)), max_size=20))
    values |= {
        "NPL": len(loads),
        **rows("XP", *(at for at, _ in loads)),
        **rows("P", *(p for _, p in loads)),
    }
    return values, mode, load


def with_defaults(values, mode):
    jacking = 0.75 if values.get("LL") else 0.70
    defaults = DEFAULTS | {"RB": jacking, "RT": jacking, "SFTE": -0.001 if mode == "D" else -0.2}
    return defaults | {name: value for name, value in values.items() if value}


@settings(derandomize=True, max_examples=30, deadline=None, phases=[Phase.generate])
@given(decks())
def test_deck_to_beam_to_deck_keeps_every_value(deck):
    values, mode, load = deck
    text = punch(values, mode, load)
    (found,) = read_deck(text)
    assert not found.errors
    # By way of the beam file, as a stored revision goes.
    written = write_deck(formats.loads(formats.to_toml(found.document).encode()))
    assert written.splitlines()[0] == text.splitlines()[0]
    assert written.splitlines()[1][:6] == f"1{mode}{load}"
    assert with_defaults(unpunch(written), mode) == pytest.approx(with_defaults(values, mode))


DAMAGE = st.tuples(
    st.floats(0, 1), st.integers(0, 3), st.text("0123456789 .-\n\t*ADx\0é", max_size=3) | st.none()
)


@settings(derandomize=True, max_examples=120, deadline=None)
@given(st.integers(1, 3), st.lists(DAMAGE, min_size=1, max_size=3))
def test_a_damaged_deck_gives_a_located_error_or_a_valid_beam(number, damage):
    text = example_deck(number)
    for share, cut, typed in damage:
        at = 40 + int(share * (len(text) - 40))
        # Overtyping keeps the columns, and so gets past the reader to the beam.
        text = text[:at] + ("9" * cut if typed is None else typed) + text[at + cut :]
    for found in read_deck(text):
        if found.document:
            assert listing(check(parse_document(dump_document(found.document))))
        else:
            assert found.errors
            assert all(
                "problem" in e.path and "card" in e.path and "column" in e.path
                for e in found.errors
            )
