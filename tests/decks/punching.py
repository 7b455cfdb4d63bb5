"""Decks for the tests, punched by the manual's columns and not by the reader's table."""

from beams.engine import check
from beams.examples import FOLDER
from beams.formats.deck import read_deck

# Card, first and last column, and implied decimals.
COLUMNS = {
    "T_OFF": (1, 7, 7, 0), "L_OFF": (1, 8, 8, 0), "M_OFF": (1, 9, 9, 0), "L": (1, 10, 15, 3),
    "DFM": (1, 16, 19, 3), "DFV": (1, 20, 23, 3), "DFD": (1, 24, 27, 3), "WNC": (1, 28, 31, 3),
    "WC": (1, 32, 35, 3), "WSW": (1, 36, 39, 3), "FC": (1, 40, 44, 3), "FCI": (1, 45, 49, 3),
    "NPL": (1, 55, 56, 0), "SIT": (1, 57, 60, 3), "SFB": (1, 61, 64, 3), "SFTE": (1, 65, 68, 3),
    "WT": (2, 2, 6, 2), "HT": (2, 7, 10, 2), "FT": (2, 11, 14, 2), "WS": (2, 15, 18, 2),
    "HB": (2, 19, 22, 2), "WB": (2, 23, 27, 2), "FB": (2, 28, 31, 2), "DB": (2, 32, 36, 2),
    "WF": (2, 37, 41, 2), "TF": (2, 42, 46, 3), "DF": (2, 47, 50, 3), "EBM": (2, 51, 53, 2),
    "ESLAB": (2, 54, 56, 2), "BAR": (2, 58, 58, 0), "PANEL": (2, 60, 60, 0), "FSY": (2, 61, 62, 0),
    "TYPE": (3, 2, 2, 0), "NST": (3, 3, 4, 0), "XDIST": (3, 5, 8, 3), "ASB": (3, 49, 52, 4),
    "AST": (3, 53, 56, 4), "DIAM": (3, 57, 60, 3), "TCL": (3, 61, 63, 2), "BCL": (3, 64, 66, 2),
    "SPAC": (3, 67, 69, 2), "RB": (4, 2, 4, 2), "BFPU": (4, 5, 9, 2), "IB": (4, 10, 13, 2),
    "FBL": (4, 14, 17, 2), "RT": (4, 18, 20, 2), "TFPU": (4, 21, 25, 2), "IT": (4, 26, 29, 2),
    "FTL": (4, 30, 33, 2), "WTC": (4, 34, 37, 3), "LL": (4, 38, 38, 0), "ITLEN": (4, 39, 42, 2),
    "FTLEN": (4, 43, 46, 2), "DLEN": (4, 47, 50, 2), "DEBOND": (5, 2, 2, 0), "DRAPE": (7, 2, 2, 0),
    "RAISED": (7, 3, 6, 2), "HOLD": (7, 7, 8, 2),
}  # fmt: skip
for i in range(20):
    COLUMNS |= {
        f"ROW{i + 1}": (3, 9 + 2 * i, 10 + 2 * i, 0),
        f"DR{i + 1}": (7, 9 + 2 * i, 10 + 2 * i, 0),
        f"N{i + 1}": (5, 3 + 4 * i, 4 + 4 * i, 0),
        f"NL{i + 1}": (5, 5 + 4 * i, 6 + 4 * i, 2),
        f"M{i + 1}": (6, 2 + 4 * i, 3 + 4 * i, 0),
        f"ML{i + 1}": (6, 4 + 4 * i, 5 + 4 * i, 2),
        f"XP{i + 1}": (8 + i // 5, 2 + 11 * (i % 5), 7 + 11 * (i % 5), 3),
        f"P{i + 1}": (8 + i // 5, 8 + 11 * (i % 5), 12 + 11 * (i % 5), 3),
    }

# A Type IV on 80 ft with 24 straight strands and given losses, whose figures are easy to work.
PLAIN = {
    "L": 80, "DFM": 1.5, "DFV": 1.5, "DFD": 1, "WNC": 0.8, "WC": 0.3, "FC": 5, "FCI": 4,
    "SIT": -0.2, "SFB": -0.42, "WF": 90, "TF": 8, "EBM": 4, "ESLAB": 4, "TYPE": 4, "ROW1": 12,
    "ROW2": 12, "IB": 10, "FBL": 20, "IT": 10, "FTL": 20,
}  # fmt: skip


def example_deck(number):
    return (FOLDER / f"gdot-{number}.dat").read_text("ascii")


def rows(name, *values):
    return {f"{name}{i}": value for i, value in enumerate(values, 1)}


def punch(values, mode="A", load="HS20"):
    """A value given as text is typed as it stands."""
    cards = {1: f"1{mode}{load}", 2: "2", 3: "3", 4: "4"}
    for name, value in values.items():
        card, first, last, decimals = COLUMNS[name]
        if value:
            text = value if isinstance(value, str) else str(round(value * 10**decimals))
            line = cards.get(card, str(min(card, 8))).ljust(last)
            cards[card] = line[: first - 1] + text.rjust(last - first + 1) + line[last:]
    return "\n".join(["*B05T 1  A TEST", *(cards[card] for card in sorted(cards))]) + "\n"


def unpunch(text):
    """The values that are not blank."""
    cards, values = {}, {}
    for line in text.splitlines()[1:]:
        cards[max(int(line[0]), max(cards, default=0) + 1)] = line
    for name, (card, first, last, decimals) in COLUMNS.items():
        if typed := cards.get(card, "")[first - 1 : last].strip():
            values[name] = float(typed) / (1 if "." in typed else 10**decimals)
    return values


def problem(mode="A", load="HS20", **changes):
    (found,) = read_deck(punch(PLAIN | changes, mode, load))
    return found


def checked(load="HS20", **changes):
    found = problem("A", load, **changes)
    assert not found.errors
    return check(found.document).spans[0]


def varied(document, **changes):
    """The result with some of BRPSBM1's own inputs changed."""
    return check(document.replace(brpsbm1=document.brpsbm1.replace(**changes)))
