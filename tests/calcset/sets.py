"""Calculation sets to test with, and ways to read them back."""

import datetime
import io
import re
import subprocess
from functools import cache
from html import unescape
from unicodedata import normalize

from PIL import Image

from beams.engine import check
from beams.examples import load_example
from reports.calcset import CalculationSet, SetBeam

DAY = datetime.date(2026, 3, 9)


@cache
def result_of(name):
    return check(load_example(name))


def set_of(*examples, **changes):
    beams = [SetBeam(f"G{i}", i + 6, result_of(name)) for i, name in enumerate(examples, 1)]
    given = {"project": "Creek bridge", "title": "Span one", "designer": "Dee Signer", "date": DAY}
    return CalculationSet(**(given | {"beams": beams} | changes))


def png(width, height):
    stored = io.BytesIO()
    Image.new("RGB", (width, height), "navy").save(stored, "PNG")
    return stored.getvalue()


def poppler(command, *options, pdf, to=()):
    done = subprocess.run([command, *options, "-", *to], input=pdf, capture_output=True, check=True)
    assert not done.stderr
    return done.stdout.decode()


def sheets_of(pdf):
    """The text of each sheet, in the order in which it is drawn."""
    return poppler("pdftotext", "-raw", pdf=pdf, to=["-"]).split("\f")[:-1]


def squeezed(text):
    """With no white space, and with raised and lowered figures as plain ones."""
    return re.sub(r"\s+", "", normalize("NFKC", text))


def plain(html):
    return unescape(re.sub(r"<[^>]*>", "", html))


def equations_in(html):
    """Each worked line, split at its equals signs: symbol, formula, numbers and results."""
    cells = re.findall(r'<td class="math">(.*?</b>)', html)
    return [re.sub(r"</?b>", "", cell).replace("<br>", " ").split(" = ") for cell in cells]
