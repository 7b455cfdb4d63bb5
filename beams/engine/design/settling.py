"""For a given strand pattern: where to lift and haul it, and the least concrete strengths."""

import math
from collections.abc import Callable

from beams.engine.design import mild_steel
from beams.engine.design.choices import Choice
from beams.engine.document import BeamDocument
from beams.engine.sheet import Check

OVERHANGS = (0.02, 0.035, 0.05, 0.065, 0.08, 0.10, 0.12)  # of the girder's length
# Stability falls with the modulus, so leave it room for the strengths to come down.
ROOM = 0.9
HANDLING = ("lifting.", "hauling.")
_STABILITY = ("cracking", "failure", "rollover")


def unmet(heavy: Choice) -> list[Check]:
    """Of a girder with its heaviest steel."""
    locked = heavy.bridges[0].design.locks.end_steel
    return [c for c in heavy.unmet if locked or c.id != mild_steel.UNFAIR_TO_HEAVY_STEEL]


def greatest_strengths(document: BeamDocument) -> tuple[float, float]:
    plant, locks, concrete = document.design.plant, document.design.locks, document.girder.concrete
    fc = (
        min(plant.greatest_fc, 10.0)
        if document.rules.losses == "approximate"
        else plant.greatest_fc
    )
    fc = concrete.fc if locks.fc else math.floor(10 * fc + 1e-6) / 10
    if locks.fci:
        return concrete.fci, max(fc, concrete.fci)
    return math.floor(10 * min(plant.greatest_fci, fc) + 1e-6) / 10, fc


def with_supports(choice: Choice) -> Choice:
    """The supports nearest the ends at which the girder is stable, since they stress it least."""
    document = choice.bridges[0]
    if document.design.locks.handling or not document.rules.check_handling:
        return choice
    tried: list[Choice] = []

    def score(trial: Choice, stage: str) -> float:
        stability = trial.ratio(*(f"{stage}.{name}" for name in _STABILITY))
        worst = trial.ratio(f"{stage}.")
        return max(stability, ROOM) if worst <= 1 else worst

    def best(stage: str) -> Choice:
        return min(tried, key=lambda trial: score(trial, stage))

    for at in dict.fromkeys(
        max(6.0 * round(share * choice.span.overall_length / 6), 18.0) for share in OVERHANGS
    ):
        rigs = {
            name: rig.replace(from_end=at, from_right_end=None) for name, rig in choice.handling
        }
        tried.append(choice.but(handling=choice.handling.replace(**rigs)))
        if any(not c.id.startswith(HANDLING) for c in unmet(tried[0])):
            return tried[0]
        # Stop once each stage is settled, or has been getting worse for two steps.
        if all(score(best(s), s) <= ROOM or best(s) in tried[:-2] for s in ("lifting", "hauling")):
            break
    if best("lifting") is best("hauling"):
        return best("lifting")
    handling = choice.handling.replace(
        lifting=best("lifting").handling.lifting, hauling=best("hauling").handling.hauling
    )
    return choice.but(handling=handling)


def _least(
    passing: Choice,
    name: str,
    lowest: float,
    guess: float,
    attempt: Callable[[Choice], Choice | None],
) -> Choice:
    """Lower one strength by tenths of a ksi to the least that passes, starting from a guess."""
    fails, passes = math.ceil(10 * lowest - 1e-6) - 1, round(10 * getattr(passing, name))
    tenths, stride = math.ceil(10 * guess - 1e-6), 1
    while passes - fails > 1:
        tenths = min(max(tenths, fails + 1), passes - 1)
        if found := attempt(passing.but(**{name: tenths / 10})):
            passing, passes = found, tenths
            tenths = max(tenths - stride, (fails + passes) // 2)
        else:
            fails = tenths
            tenths = min(tenths + stride, (fails + passes + 1) // 2)
        stride *= 2
    return passing


def _weakest(choice: Choice, attempt: Callable[[Choice], Choice | None]) -> Choice:
    brief = choice.bridges[0].design
    if not brief.locks.fci:
        guess = choice.fci * choice.ratio(
            "release.compression", "lifting.plumb", "lifting.compression"
        )
        choice = _least(choice, "fci", brief.plant.least_fci, guess, attempt)
    if not brief.locks.fc:
        compression = choice.ratio(
            "service.permanent", "service.compression", "hauling.compression"
        )
        guess = choice.fc * max(compression, choice.ratio("service.tension") ** 2)
        choice = _least(choice, "fc", max(brief.plant.least_fc, choice.fci), guess, attempt)
    return choice


def finished(heavy: Choice) -> Choice:
    """A girder that passes with its heaviest steel, with its strengths and steel pared down."""
    choice = mild_steel.fitted(_weakest(heavy, lambda trial: None if unmet(trial) else trial))
    if not choice.unmet:
        return choice
    if (strongest := mild_steel.fitted(heavy)).unmet:
        return strongest

    def buildable(trial: Choice) -> Choice | None:
        return None if unmet(trial) or mild_steel.fitted(trial).unmet else trial

    return mild_steel.fitted(_weakest(heavy, buildable))
