"""For a given strand pattern: where to lift and haul it, and the least concrete strengths."""

import math
from collections.abc import Callable

from beams.engine.design import mild_steel
from beams.engine.design.choices import Choice
from beams.engine.document import BeamDocument
from beams.engine.sheet import Check

Passing = Callable[[Choice], Choice | None]  # the choice, if it passes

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
    hauled = document.handling.hauling.strength
    fc = max(fc, hauled or 0.0)
    if locks.fci:
        return concrete.fci, max(fc, concrete.fci)
    return math.floor(10 * min(plant.greatest_fci, hauled or fc) + 1e-6) / 10, fc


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
    attempt: Passing,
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


def _least_fci(choice: Choice, attempt: Passing) -> Choice:
    brief = choice.bridges[0].design
    guess = choice.fci * choice.ratio("release.compression", "lifting.plumb", "lifting.compression")
    return (
        choice if brief.locks.fci else _least(choice, "fci", brief.plant.least_fci, guess, attempt)
    )


def _least_fc(choice: Choice, attempt: Passing) -> Choice:
    brief = choice.bridges[0].design
    compression = choice.ratio("service.permanent", "service.compression", "hauling.compression")
    guess = choice.fc * max(compression, choice.ratio("service.tension") ** 2)
    lowest = max(brief.plant.least_fc, choice.fci, choice.handling.hauling.strength or 0.0)
    return choice if brief.locks.fc else _least(choice, "fc", lowest, guess, attempt)


def _weakest(strongest: Choice, attempt: Passing) -> Choice:
    """Strengths of which neither can be a step lower.

    The last tenths off f'ci raise the losses, which can cost far more in f'c than they save.
    """
    brief = strongest.bridges[0].design
    found = [_least_fc(_least_fci(strongest, attempt), attempt)]
    eased = min(round(found[0].fci + 0.3, 1), strongest.fci)
    costly = found[0].fc > found[0].fci + 1 and found[0].ratio("service.tension") > 0.97
    free = brief.aim != "lowest release strength" and not brief.locks.fc and eased > found[0].fci
    if costly and free and (other := attempt(found[0].but(fci=eased))):
        found.append(_least_fci(_least_fc(other, attempt), attempt))
    return min(
        found, key=lambda c: c.fci * brief.prices.fci_premium + c.fc * brief.prices.fc_premium
    )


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
