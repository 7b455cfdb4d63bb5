"""The Cooper train, for a whole track."""

from functools import cache

from beams.engine.mechanics.moving_loads import TrailedTrain

_ENGINE = (0.5, 1.0, 1.0, 1.0, 1.0, 0.65, 0.65, 0.65, 0.65)  # of the class, in kip
_SPACINGS = (8, 5, 5, 5, 9, 5, 6, 5)  # ft


@cache
def cooper(cooper_class: float) -> TrailedTrain:
    """Two engines with their tenders, and then a uniform load."""
    return TrailedTrain(
        tuple(share * cooper_class for share in 2 * _ENGINE),
        tuple(12.0 * feet for feet in (*_SPACINGS, 8, *_SPACINGS)),
        gap=60.0,
        trailing=cooper_class / 120,
    )
