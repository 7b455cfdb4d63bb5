"""What a calculation set costs: CPU time for each sheet, and the memory of its process."""

import datetime
import io
import resource
import sys
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

from pypdf import PdfReader

from beams.engine import check
from beams.examples import load_example, names
from benchmarks.yardstick import Figure, cpu_seconds
from reports.calcset import CalculationSet, SetBeam, render_pdf

EXAMPLE = "pci-9-4"


def _set_of(examples: list[str]) -> CalculationSet:
    beams = [SetBeam(name, 1, check(load_example(name))) for name in examples]
    return CalculationSet("Benchmark", "Girders", "Designer", datetime.date.today(), beams)


def _sheets(pdf: bytes) -> int:
    return len(PdfReader(io.BytesIO(pdf)).pages)


def _render_and_weigh(examples: list[str]) -> tuple[int, float]:
    sheets = _sheets(render_pdf(_set_of(examples)))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return sheets, peak / (1024**2 if sys.platform == "darwin" else 1024)


def _peak_memory(what: str, examples: list[str]) -> Figure:
    # A fork of a fresh server: a process started from this one would inherit its peak.
    with ProcessPoolExecutor(1, get_context("forkserver")) as pool:
        sheets, megabytes = pool.submit(_render_and_weigh, examples).result()
    return Figure(f"Peak memory, PDF of {what} ({sheets} sheets)", megabytes, "MB", at_most=400)


def measure(yardstick: float) -> list[Figure]:
    one, made = _set_of([EXAMPLE]), []
    seconds = cpu_seconds(lambda: made.append(render_pdf(one)), 3)
    sheets = _sheets(made[0])
    cost = seconds / sheets / yardstick
    return [
        Figure(f"PDF of {EXAMPLE} ({sheets} sheets), each sheet", cost, "P", at_most=1.5),
        _peak_memory(EXAMPLE, [EXAMPLE]),
        _peak_memory("every example in one set", names()),
    ]
