"""Runs functions at the same moment, each on a database connection of its own."""

import threading
from concurrent.futures import ThreadPoolExecutor

from django.db import connection

from projects.errors import Refused


def at_once(*functions):
    """The values of those that succeeded, and the refusals of the rest."""
    start = threading.Barrier(len(functions))

    def attempt(function):
        try:
            start.wait(30)
            return function()
        except Refused as refusal:
            return refusal
        finally:
            connection.close()

    with ThreadPoolExecutor(len(functions)) as pool:
        outcomes = list(pool.map(attempt, functions))
    refusals = [outcome for outcome in outcomes if isinstance(outcome, Refused)]
    return [outcome for outcome in outcomes if outcome not in refusals], refusals
