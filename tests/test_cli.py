import json

import pytest
from pypdf import PdfReader

from beams.examples import FOLDER
from config.cli import main

PASSING = FOLDER / "pci-9-4.toml"


def edited(tmp_path, old, new):
    path = tmp_path / "beam.toml"
    path.write_text(PASSING.read_text("utf-8").replace(old, new), "utf-8")
    return str(path)


@pytest.mark.parametrize(
    ("old", "new", "code", "words"),
    [
        ("", "", 0, "PASS"),
        ('"9 ft"', '"11 ft"', 1, "FAIL            Tension, Service III"),
        ("confinement =", "# confinement =", 3, "NOT CHECKED"),
    ],
)
def test_check_exits_by_its_verdict(tmp_path, capsys, old, new, code, words):
    assert main(["check", edited(tmp_path, old, new)]) == code
    assert words in capsys.readouterr().out


def test_bad_input_exits_2_and_names_the_field(tmp_path, capsys):
    assert main(["check", edited(tmp_path, '"120 ft"', '"0 ft"'), "--json"]) == 2
    printed = capsys.readouterr()
    assert "spans[0].length" in printed.err
    assert json.loads(printed.out)["errors"][0]["path"] == "spans[0].length"


def test_a_missing_file_exits_2(tmp_path, capsys):
    assert main(["check", str(tmp_path / "none.toml")]) == 2
    assert "cannot be read" in capsys.readouterr().err


def test_json_states_each_unit(capsys):
    assert main(["check", str(PASSING), "--json"]) == 0
    result = json.loads(capsys.readouterr().out)
    flexure = next(c for c in result["checks"] if c["id"] == "flexure.strength")
    assert (flexure["unit"], flexure["x"]) == ("kip-ft", pytest.approx(60, abs=2))
    assert flexure["capacity"] == pytest.approx(11364.4, abs=2)


def test_report_writes_a_pdf_and_never_over_the_beam_file(tmp_path):
    beam, pdf = edited(tmp_path, "", ""), tmp_path / "set.pdf"
    assert main(["report", beam, "-o", str(pdf), "--project", "Mill Creek"]) == 0
    assert "Mill Creek" in PdfReader(pdf).pages[0].extract_text()
    assert main(["report", beam, "-o", beam]) == 2


def test_verify_prints_for_people_and_for_programs(capsys):
    assert main(["verify"]) == 0
    assert capsys.readouterr().out.split("Unit")[1].split()[:4] == [
        "Published",
        "Target",
        "Computed",
        "Difference",
    ]
    assert main(["verify", "--json"]) == 0
    row = next(
        r
        for r in json.loads(capsys.readouterr().out)
        if (r["case"], r["id"]) == ("pci-9-4", "loss.total")
    )
    assert (row["published"], row["target"]) == (53.5, 53.10)
