"""`strandline serve` and `strandline manage`: the web server, the worker and their data folder."""

import fcntl
import logging
import os
import signal
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from http.client import HTTPConnection
from pathlib import Path

import django
from celery.platforms import set_pdeathsig  # type: ignore[attr-defined]
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command, execute_from_command_line
from django.db import DatabaseError

from config import data_folder

SWEEP_SECONDS = 5
STOP_SECONDS = 2

logger = logging.getLogger(__name__)


class CannotStart(Exception):
    """Something that the person starting the server has to put right."""


def manage(args: list[str]) -> int:
    """Runs one of Django's management commands on the data folder."""
    try:
        _set_up_django()
    except CannotStart as reason:
        print(reason, file=sys.stderr)
        return 2
    execute_from_command_line(["strandline manage", *args])
    return 0


def serve() -> int:
    """Runs the web server and a worker until Ctrl-C or SIGTERM."""
    for stop in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(stop, signal.default_int_handler)
    try:
        with _listen() as listener, _sole_use(_set_up_django()):
            call_command("migrate", verbosity=0)
            call_command("createcachetable", verbosity=0)
            _supervise(listener)
    except CannotStart as reason:
        print(reason, file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        pass
    return 0


def _set_up_django() -> Path:
    os.environ["DJANGO_SETTINGS_MODULE"] = "config.settings"
    try:
        folder = data_folder.prepare()
    except OSError as error:
        raise CannotStart(
            f"Cannot use {data_folder.locate()} as the data folder: {error.strerror}. "
            "Set STRANDLINE_DATA to a folder that you can write to."
        ) from error
    try:
        django.setup()
    except (ImproperlyConfigured, ValueError) as error:
        raise CannotStart(str(error)) from error
    import config.celery  # noqa: F401

    return folder


def _listen() -> socket.socket:
    host = os.environ.get("STRANDLINE_HOST") or "127.0.0.1"
    port = os.environ.get("PORT") or "8000"
    if not (port.isdecimal() and int(port) <= 65535):
        raise CannotStart(f"PORT must be a number from 0 to 65535, not {port!r}.")
    try:
        return socket.create_server((host, int(port)), backlog=1024)
    except OSError as error:
        raise CannotStart(
            f"Cannot listen on {host}:{port}: {error.strerror}. Set PORT to a free port."
        ) from error


@contextmanager
def _sole_use(folder: Path) -> Iterator[None]:
    with (folder / "serve.lock").open("w") as lock:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise CannotStart(f"Strandline is already running on {folder}.") from None
        yield


def _start(command: str, *descriptors: int) -> subprocess.Popen[bytes]:
    return subprocess.Popen(
        # -P keeps the current folder, which may have a `config` of its own, off the import path.
        [sys.executable, "-P", "-m", *command.split()],
        cwd=Path(__file__).parent.parent,
        env={
            "CELERY_SKIP_CHECKS": "1",  # the web server makes them
            "OPENBLAS_NUM_THREADS": "1",
            **os.environ,
            "STRANDLINE_DATA": str(data_folder.locate()),
        },
        stdin=subprocess.DEVNULL,
        pass_fds=descriptors,
        process_group=0,  # Ctrl-C reaches only this process, which then stops the others
        preexec_fn=partial(set_pdeathsig, "SIGKILL"),
    )


def _start_web(listener: socket.socket) -> subprocess.Popen[bytes]:
    return _start(
        f"gunicorn config.wsgi --bind fd://{listener.fileno()} --preload --workers 2 --threads 4 "
        "--log-level warning --no-control-socket",
        listener.fileno(),
    )


def _start_worker() -> subprocess.Popen[bytes]:
    return _start(
        "celery --app config.celery --quiet worker --concurrency 2 --loglevel WARNING "
        "--without-gossip --without-mingle --without-heartbeat"
    )


def _supervise(listener: socket.socket) -> None:
    from projects import jobs

    jobs.sweep(workers_gone=True)
    web, worker = _start_web(listener), _start_worker()
    try:
        _announce(listener, web)
        while web.poll() is None:
            time.sleep(SWEEP_SECONDS)
            if worker_gone := worker.poll() is not None:
                _kill_group(worker)
            try:
                jobs.sweep(workers_gone=worker_gone)
            except DatabaseError:
                logger.exception("Could not look for dropped jobs.")
            if worker_gone:
                logger.error("The worker stopped. Starting another.")
                worker = _start_worker()
        raise CannotStart("The web server stopped. Its last messages are above.")
    finally:
        _stop(web, worker)


def _announce(listener: socket.socket, web: subprocess.Popen[bytes]) -> None:
    """Prints the address once it answers."""
    from django.conf import settings

    host, port = listener.getsockname()
    host = "127.0.0.1" if host == "0.0.0.0" else host
    while web.poll() is None:
        connection = HTTPConnection(host, port, timeout=1)
        try:
            connection.request("GET", "/healthz", headers={"Host": "localhost"})
            connection.getresponse().read()
        except OSError:
            continue
        finally:
            connection.close()
        if os.geteuid() == 0:
            print("This is running as root. Use an ordinary account for anything but a trial.")
        print(f"Strandline is running at {settings.PUBLIC_URL or f'http://{host}:{port}'}/")
        print(f"Its data is in {settings.DATA_FOLDER}. Press Ctrl-C to stop.", flush=True)
        return


def _stop(web: subprocess.Popen[bytes], worker: subprocess.Popen[bytes]) -> None:
    """Jobs that are cut short here are queued again at the next start."""
    for stop in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(stop, signal.SIG_IGN)
    _kill_group(worker)
    web.terminate()
    with suppress(subprocess.TimeoutExpired):
        web.wait(STOP_SECONDS)
    _kill_group(web)


def _kill_group(leader: subprocess.Popen[bytes]) -> None:
    with suppress(ProcessLookupError):
        os.killpg(leader.pid, signal.SIGKILL)
    leader.wait()
