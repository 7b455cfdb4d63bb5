"""Theta and beta from the tables of the 2nd edition, article 5.8.3.4.2."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from beams.engine import library
from beams.engine.sheet.symbols import Array


class Table(NamedTuple):
    rows: Array
    strains: Array
    theta: Array
    beta: Array


@cache
def table(name: str) -> Table:
    data = library.theta_beta_tables()[name]
    strains = np.array(data["strains_x1000"]) / 1000
    return Table(np.array(data["rows"]), strains, np.array(data["theta"]), np.array(data["beta"]))


def _between(bounds: Array, value: Array) -> tuple[NDArray[np.intp], Array]:
    """The interval that each value is in, and how far along it; never beyond the table."""
    place = np.interp(np.nan_to_num(value), bounds, np.arange(len(bounds)))
    lower = np.minimum(place.astype(int), len(bounds) - 2)
    return lower, place - lower + 0 * value


def look_up(
    cells: Table, row: Array, strain_at: Callable[[Array], Array], interpolate: bool
) -> tuple[Array, Array]:
    """Theta and beta that agree with the strain, which itself depends on theta.

    Without interpolation this is the first cell whose own theta gives a strain within its bound,
    which is where iterating ends, and is the safer of two cells that iterating swings between.
    """
    stations = np.arange(len(row))
    if not interpolate:
        line = np.minimum(np.searchsorted(cells.rows, row), len(cells.rows) - 1)
        within = strain_at(cells.theta[line].T) <= cells.strains[:, None]
        within[-1] = True
        column = within.argmax(axis=0)
        return cells.theta[line, column], cells.beta[line, column]
    line, share = _between(cells.rows, row)
    thetas, betas = (
        v[line] + share[:, None] * (v[line + 1] - v[line]) for v in (cells.theta, cells.beta)
    )

    def across(values: Array, strain: Array) -> Array:
        column, part = _between(cells.strains, strain)
        left, right = values[stations, column], values[stations, column + 1]
        return left + part * (right - left)

    low, high = (np.full(len(row), bound) for bound in cells.strains[[0, -1]])
    for _ in range(20):
        middle = (low + high) / 2
        above = strain_at(across(thetas, middle)) > middle
        low, high = np.where(above, middle, low), np.where(above, high, middle)
    return across(thetas, high), across(betas, high)
