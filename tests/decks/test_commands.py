"""Decks on the command line, and the listing."""

import json
import re

import pytest

from beams import formats
from beams.examples import FOLDER, load_example
from config.cli import main
from reports import calcset
from tests.decks.punching import PLAIN, example_deck, punch, unpunch

# The old program's rows, in its order, each with one figure of the third run: at 0.25 L.
ROWS = [
    ("UNIFORM D.L. BEAM", 538.286), ("UNIFORM D.L. NON-C.", 484.007),
    ("CONCENTRATED P-LOADS", 49.101), ("UNIFORM D.L. COMP.", 177.491),
    ("LIVE LOAD + IMPACT", 844.124), ("TOTAL D.L. + L.L.", 2093.009),
    ("UNIFORM D.L. BEAM TOP", 0.725), ("BOT", -0.613), ("TOTAL NONCOMP. D.L. TOP", 1.443),
    ("BOT", -1.220), ("TOTAL COMP. D.L.+L.L. TOP", 0.309), ("BOT", -0.753),
    ("TOTAL COMP.+NONCOMP. TOP", 1.752), ("BOT", -1.972), ("UNIFORM D.L. BEAM", 17.174),
    ("UNIFORM D.L. NON-C.", 15.442), ("CONCENTRATED P-LOADS", 2.350),
    ("UNIFORM D.L. COMP.", 5.663), ("LIVE LOAD + IMPACT", 41.267), ("TOTAL D.L. + L.L.", 81.895),
    ("ULT. MOMENT REQD.", 3452.514), ("ULT. MOMENT FURN.", 6011.984),
    ("1.2*CRACKING MOMENT", 4292.385), ("DIST. TO N.A. (IN.)", 4.705), ("MAX STEEL RATIO", 0.076),
    ("ULT. COMP. SHEAR", 96.774), ("ULT. TOTAL SHEAR", 142.229), ("BEAM SHEAR CAPACITY", 140.538),
    ("MIN. STIRRUP AREA", 0.120), ("STRP. (#5) SPAC. (IN.)", 24.0),
    ("PRESTRESS STRESS TOP", -0.509), ("BOT", 2.970), ("INITIAL STRESSES TOP", 0.217),
    ("BOT", 2.358), ("FINAL STRESSES TOP", 1.318), ("BOT", 0.563), ("FINAL # TOP STRANDS", 2.0),
    ("FINAL # BOT STRANDS", 36.0), ("DEVELOP. # TOP STRDS", 2.0), ("DEVELOP. # BOT STRDS", 33.854),
    ("MAX ECC, SIT= -200", 18.878), ("MAX ECC, SIB= 2400", 15.872),
    ("INITIAL ECCENTRICITY", 15.462), ("FINAL ECCENTRICITY", 15.462),
    ("MIN ECC, SFT= 2000", 8.906), ("MIN ECC, SFB= -464", 3.786),
]  # fmt: skip


@pytest.fixture
def run(capsys, tmp_path):
    def command(name, text, *options):
        (tmp_path / "deck.txt").write_text(text)
        code = main([name, str(tmp_path / "deck.txt"), *map(str, options)])
        return code, *capsys.readouterr()

    return command


def test_the_listing_has_the_old_rows_in_the_old_order(run):
    code, out, _ = run("check", example_deck(3), "--listing")
    found = re.findall(r"^(.{32})((?: +(?:-?\d+\.\d{3}\*?|N/A)){11})$", out, re.MULTILINE)
    assert code == 0 and out.isascii() and max(map(len, out.splitlines())) <= 132
    assert [" ".join(label.split()) for label, _ in found] == [label for label, _ in ROWS]
    figures = [float(cells.split()[5]) for _, cells in found]
    assert figures == pytest.approx([figure for _, figure in ROWS], rel=3e-5, abs=0.0015)
    words = " ".join(out.split())
    assert "42 38 24 17.286 11.301 0.74% 2.17" in words
    assert (
        "0.805 0.724 0.075 0.111 -1.166 0.032 0.000 0.326 0.250 0.232 0.000 -1.971 -2.044" in words
    )
    assert "1 12 3.000 2 29.000 2 0.20L 2 0.15L" in words
    assert "4.25 FEET FROM CENTER LINE" in words and "SIDEWALK LIVE LOAD" not in words


def test_the_listing_shows_a_sidewalk_and_what_fails(run):
    code, out, _ = run("check", punch(PLAIN | {"WSW": 0.5}), "--listing")
    assert code == 1 and re.search(r"SIDEWALK LIVE LOAD .* 400\.000\n", out)
    assert "FAIL: Soffit in service" in out


def test_a_beam_under_another_profile_has_no_listing(capsys):
    assert main(["check", str(FOLDER / "pci-9-4.toml"), "--listing"]) == 2
    assert "gdot-brpsbm1" in capsys.readouterr().err


def test_every_problem_is_checked_and_a_bad_one_is_reported(run):
    text = example_deck(3) + example_deck(3).replace("8850", "88x0") + example_deck(2)
    code, out, err = run("check", text, "--json")
    first, second, errors = map(json.loads, out.splitlines())
    assert (code, first["profile"], second["profile"]) == (2, "gdot-brpsbm1", "gdot-brpsbm1")
    assert "problem 2 (EX 3)" in errors["errors"][0]["path"] and "columns 37-41" in err
    assert run("check", text, "--problem", 1)[0] == 0
    assert run("check", text, "--problem", 4)[0] == 2


def test_no_solution_is_said_with_its_reason(run):
    code, out, _ = run("check", example_deck(1).replace("\n71", "\n70"))
    assert code == 1 and out.startswith("NO SOLUTION POSSIBLE. Midspan needs 34 strands")


def test_a_deck_converts_to_a_beam_file_and_back(run, tmp_path):
    beam, deck = tmp_path / "beam.toml", tmp_path / "again.dat"
    assert run("convert", example_deck(2), "-o", beam)[0] == 0
    assert formats.load(beam) == load_example("gdot-2")
    assert main(["convert", str(beam), "-o", str(deck)]) == 0
    kept = unpunch(deck.read_text()).items()
    assert kept <= unpunch(example_deck(2)).items() and len(kept) > 45


def test_design_takes_one_problem_of_a_deck(run, tmp_path):
    text, output = example_deck(1) + punch(PLAIN | {"L": 50}), tmp_path / "designed.toml"
    code, _, err = run("design", text, "-o", output)
    assert code == 2 and "--problem" in err
    assert run("design", text, "-o", output, "--problem", 2)[0] == 0
    assert main(["check", str(output)]) == 0


def test_report_puts_every_problem_of_a_deck_in_one_set(run, tmp_path, monkeypatch):
    # The same content as the PDF, without the seconds that its layout takes.
    monkeypatch.setattr(calcset, "render_pdf", lambda s: calcset.render_fragment(s).encode())
    assert run("report", example_deck(3) + example_deck(1), "-o", tmp_path / "set.pdf")[0] == 0
    content = (tmp_path / "set.pdf").read_text("utf-8")
    assert "Girder deck-1" in content and "Girder deck-2" in content
    assert "BRPSBM1 would not show this" in content
