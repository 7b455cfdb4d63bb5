"""The functions that an equation may call. Angles are in degrees."""

from functools import reduce

import numpy as np

from beams.engine.sheet.symbols import Real

pi = np.pi


def sqrt(x: Real) -> Real:
    return np.sqrt(x)


def log(x: Real) -> Real:
    return np.log10(x)


def sin(angle: Real) -> Real:
    return np.sin(np.radians(angle))


def tan(angle: Real) -> Real:
    return np.tan(np.radians(angle))


def cot(angle: Real) -> Real:
    return 1 / np.tan(np.radians(angle))


def arctan(slope: Real) -> Real:
    return np.degrees(np.arctan(slope))


def least(*values: Real) -> Real:
    return reduce(np.minimum, values)


def greatest(*values: Real) -> Real:
    return reduce(np.maximum, values)


def when(condition: Real, then: Real, otherwise: Real) -> Real:
    """A choice. The sheet prints the branch that was taken, and why."""
    return np.where(condition, then, otherwise)
