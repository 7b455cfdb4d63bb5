import re
from pathlib import Path

import pytest

from beams import verification
from scripts import input_reference

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def test_the_input_reference_is_current():
    assert input_reference.PAGE.read_text("utf-8") == input_reference.reference()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere_and_the_readme_lists_the_page(page):
    links = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text("utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []
    assert page == PAGES[0] or f"docs/{page.name}" in PAGES[0].read_text("utf-8")


def test_the_verification_page_counts_each_case():
    text = (ROOT / "docs/verification.md").read_text("utf-8")
    for case in verification.run_all():
        assert re.search(rf"\| {case.name} \|.*\| {len(case.rows)} \|", text), case.name


def test_the_python_example_runs(capsys, monkeypatch):
    monkeypatch.chdir(ROOT)
    exec(
        re.search(
            r"```python\n(.*?)```", (ROOT / "docs/commands.md").read_text("utf-8"), re.DOTALL
        )[1]
    )
    assert capsys.readouterr().out == "pass []\n"
