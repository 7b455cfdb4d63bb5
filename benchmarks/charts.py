"""How much sooner a chart is finished by two worker processes than by one, by the clock.

Each run has a real Celery worker, broker and database, on a data folder of its own. It needs two
idle cores.
"""

import os
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import django
from django.core.management import call_command

from benchmarks.yardstick import Figure
from config import data_folder

SHAPES = ("BT-54", "BT-63", "BT-72", "Type IV", "Type V")
SPACINGS = ("6 ft", "7 ft", "8 ft", "9 ft")
SPANS = 25
WORKER = (
    "-m celery --app config.celery --quiet worker --loglevel WARNING "
    "--without-gossip --without-mingle --without-heartbeat --concurrency"
)


def _time_chart(folder: str, processes: int, spans: int) -> tuple[float, list[int | None]]:
    """In a fresh process: the seconds from asking for the chart to its PDF, and its answers."""
    os.environ.update(
        DJANGO_SETTINGS_MODULE="config.settings", STRANDLINE_DATA=folder, OPENBLAS_NUM_THREADS="1"
    )
    data_folder.prepare()
    django.setup()
    call_command("migrate", verbosity=0)

    import config.celery  # noqa: F401
    from beams.designs.models import Study
    from beams.designs.studies.actions import start_study
    from beams.designs.studies.planning import Asked
    from projects.actions import create_project
    from projects.models import Office, User

    office = Office.objects.create(name="Benchmark")
    user = User.objects.create(office=office, name="Designer", email="designer@example.com")
    project = create_project(user, "Benchmark")
    command = [sys.executable, *WORKER.split(), str(processes)]
    worker = subprocess.Popen(command, cwd=Path(__file__).parent.parent, stdout=subprocess.DEVNULL)

    def chart(shapes: tuple[str, ...], spans: int) -> Study:
        lengths = [f"{50 + 2 * step} ft" for step in range(spans)]
        study = start_study(user, project, Asked("strand-chart", shapes, lengths, SPACINGS))
        while not study.job.is_finished and worker.poll() is None:
            time.sleep(0.1)
            study.job.refresh_from_db()
        if study.job.state != "done":
            raise RuntimeError(f"The chart is {study.job.state}. {study.job.message}")
        return study

    try:
        chart(SHAPES[:1], 1)  # so that the worker's start is not timed
        start = time.perf_counter()
        study = chart(SHAPES, spans)
        return time.perf_counter() - start, [point.strands for point in study.points.all()]
    finally:
        worker.terminate()
        worker.wait()


def _run(processes: int, spans: int) -> tuple[float, list[int | None]]:
    with (
        tempfile.TemporaryDirectory() as folder,
        ProcessPoolExecutor(1, get_context("spawn")) as pool,
    ):
        return pool.submit(_time_chart, folder, processes, spans).result()


def measure(yardstick: float, spans: int = SPANS) -> list[Figure]:
    (one, answers), (two, shared_answers) = _run(1, spans), _run(2, spans)
    if answers != shared_answers or not any(answers):
        raise RuntimeError("The two charts differ, or are empty.")
    what = f"Chart of {len(answers)} points"
    return [
        Figure(f"{what}, one worker process", one / yardstick, "P"),
        Figure(f"{what}, two worker processes", two / yardstick, "P"),
        Figure(f"{what}, two against one", one / two, "times", at_least=1.6),
    ]
