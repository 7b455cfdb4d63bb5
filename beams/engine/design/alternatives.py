"""The designs that are offered: one for each strategy, and the trade of strands for strength."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, get_args

from beams.engine.checking import check
from beams.engine.design import obstacles, settling
from beams.engine.design.choices import Choice
from beams.engine.design.obstacles import Obstacle
from beams.engine.design.patterns import Strategy, strategy_of
from beams.engine.design.quantities import Quantities, quantities
from beams.engine.design.search import Search
from beams.engine.document import BeamDocument, dump_document, parse_document
from beams.engine.document.catalogue import overrides_of
from beams.engine.document.loads import Loads
from beams.engine.result import ENGINE_VERSION, Result

Progress = Callable[[float, str], None]

MOST_EXTRA_STRANDS = 12
TRADE = "trade"


@dataclass(frozen=True, eq=False)
class DesignedGirder:
    result: Result
    quantities: Quantities
    two_fewer: Obstacle | None  # None if they pass too, or the strands were locked

    @property
    def document(self) -> BeamDocument:
        return self.result.document

    @property
    def position(self) -> str:
        return self.document.bridge.position

    def to_dict(self) -> dict[str, Any]:
        governing = self.result.governing
        return {
            "position": self.position,
            "quantities": self.quantities.to_dict(),
            "verdict": self.result.verdict,
            "governing": governing
            and {"id": governing.id, "title": governing.title, "ratio": governing.ratio},
            "two_fewer": self.two_fewer and vars(self.two_fewer),
            "document": dump_document(self.document),
        }


@dataclass(frozen=True, eq=False)
class Alternative:
    strategy: Strategy
    title: str
    girders: tuple[DesignedGirder, ...]  # the document's own girder first
    note: str = ""

    @property
    def cost(self) -> float:
        """Of one girder, or of all the span's girders where both kinds are designed."""
        if len(self.girders) == 1:
            return self.girders[0].quantities.cost
        interior = self.girders[0].document.bridge.girders - 2
        return sum(
            g.quantities.cost * (interior if g.position == "interior" else 2) for g in self.girders
        )


@dataclass(frozen=True, eq=False)
class Design:
    alternatives: tuple[Alternative, ...]  # best first
    obstacles: tuple[Obstacle, ...]

    def to_dict(self) -> dict[str, Any]:
        return {
            "engine_version": ENGINE_VERSION,
            "alternatives": [
                {
                    "strategy": a.strategy,
                    "title": a.title,
                    "note": a.note,
                    "cost_dollars": round(a.cost),
                    "girders": [girder.to_dict() for girder in a.girders],
                }
                for a in self.alternatives
            ],
            "obstacles": [vars(obstacle) for obstacle in self.obstacles],
        }


def allowed_strategies(document: BeamDocument) -> list[Strategy]:
    return [
        s for s in get_args(Strategy) if getattr(document.design.strategies, s.replace(" ", "_"))
    ]


def rank(aim: str, found: list[Quantities], cost: float) -> tuple[float, ...]:
    strands, fci = sum(q.strands for q in found), sum(q.fci for q in found)
    orders = {
        "fewest strands": (strands, cost, fci),
        "lowest release strength": (fci, strands, cost),
    }
    return orders.get(aim, (cost, strands, fci))


def designed(choice: Choice, two_fewer: Obstacle | None = None) -> tuple[DesignedGirder, ...]:
    """Written out, read back and checked afresh, as anyone who opens the design will."""
    results = (check(parse_document(dump_document(document))) for document in choice.documents)
    return tuple(DesignedGirder(result, quantities(result), two_fewer) for result in results)


def _twin(document: BeamDocument) -> BeamDocument:
    """The bridge's other girder. Overrides that were worked out for this one do not carry over."""
    other = "exterior" if document.bridge.position == "interior" else "interior"

    return document.replace(
        title="",
        bridge=document.bridge.replace(
            position=other,
            interior_number=2 if other == "interior" else document.bridge.interior_number,
        ),
        deck=document.deck.replace(effective_width=None),
        loads=document.loads.replace(**dict.fromkeys(overrides_of(Loads))),
    )


@dataclass(frozen=True, eq=False)
class _Found:
    strategy: Strategy
    choice: Choice
    quantities: Quantities


def _found(strategy: Strategy, choice: Choice) -> _Found:
    return _Found(strategy, choice, quantities(choice.results[0]))


def _with_more_strands(search: Search, first: _Found, aim: str) -> list[_Found]:
    """Add pairs for as long as they serve the aim, and once more."""
    found = [first]
    for strands in range(
        first.quantities.strands + 2, first.quantities.strands + MOST_EXTRA_STRANDS + 1, 2
    ):
        if choice := search.attempt(first.strategy, strands).passing:
            found.append(_found(first.strategy, choice))
        best = min(found, key=lambda f: rank(aim, [f.quantities], f.quantities.cost))
        if strands - best.quantities.strands >= (2 if aim == "fewest strands" else 4):
            break
    return found


def _trade(best: _Found, pool: list[_Found], offered: list[_Found]) -> tuple[_Found, str] | None:
    """Fewer strands at a higher strength, or more at a lower one."""
    ours, others = best.quantities, [f for f in pool if f not in offered]
    if fewer := [f for f in others if f.quantities.strands < ours.strands]:
        return min(fewer, key=lambda f: (f.quantities.strands, f.quantities.fci)), "fewer strands"
    for name, words in (("fci", "lower f′ci"), ("fc", "lower f′c")):
        if weaker := [f for f in others if getattr(f.quantities, name) < getattr(ours, name)]:
            return min(
                weaker, key=lambda f: (getattr(f.quantities, name), f.quantities.cost)
            ), words
    return None


def _as_locked(search: Search) -> tuple[dict[str, Alternative], list[Obstacle]]:
    strategy, choice = strategy_of(search.strongest.span.strands), search.complete(search.strongest)
    if choice.unmet:
        return {}, [obstacles.from_check(strategy, choice, settling.unmet(choice) or choice.unmet)]
    note = "The strands are locked, and were not held to the plant's limits."
    return {strategy: Alternative(strategy, strategy.capitalize(), designed(choice), note)}, []


def _design(
    bridges: tuple[BeamDocument, ...], progress: Progress
) -> tuple[dict[str, Alternative], list[Obstacle]]:
    search, aim, strategies = Search(bridges), bridges[0].design.aim, allowed_strategies(bridges[0])
    if bridges[0].design.locks.strands:
        return _as_locked(search)
    pool: list[_Found] = []
    blocked = []
    for done, strategy in enumerate(strategies):
        progress(done / (len(strategies) + 1), f"Trying {strategy} strands")
        attempt = search.fewest(strategy)
        if attempt.passing:
            first = _found(strategy, attempt.passing)
            pool += [first] if aim == "fewest strands" else _with_more_strands(search, first, aim)
        elif obstacle := search.obstacle(strategy, attempt):
            blocked.append(obstacle)
    if not pool:
        return {}, blocked
    progress(len(strategies) / (len(strategies) + 1), "Trading strands for strength")
    pool.sort(key=lambda f: rank(aim, [f.quantities], f.quantities.cost))
    if aim == "fewest strands":
        pool += _with_more_strands(search, pool[0], aim)[1:]
    offered = [
        next(f for f in pool if f.strategy == s) for s in dict.fromkeys(f.strategy for f in pool)
    ]

    def alternative(found: _Found, title: str, note: str = "") -> Alternative:
        fewer = search.attempt(found.strategy, found.quantities.strands - 2)
        if fewer.passing:
            note = (
                f"{note} Two strands fewer also pass, with f′ci {fewer.passing.fci:g} ksi and f′c "
                f"{fewer.passing.fc:g} ksi."
            )
        two_fewer = search.obstacle(found.strategy, fewer, this_count=True)
        return Alternative(found.strategy, title, designed(found.choice, two_fewer), note.strip())

    trade = _trade(pool[0], pool, offered)
    no_trade = (
        ""
        if trade or len(pool) == len(offered)
        else "More strands would lower neither f′ci nor f′c."
    )
    found: dict[str, Alternative] = {
        f.strategy: alternative(f, f.strategy.capitalize(), no_trade * (f is pool[0]))
        for f in offered
    }
    if trade:
        found[TRADE] = alternative(trade[0], f"{trade[0].strategy.capitalize()}, {trade[1]}")
    return found, blocked


def _two_patterns(
    bridges: tuple[BeamDocument, ...], progress: Progress
) -> tuple[list[Alternative], list[Obstacle]]:
    def half(i: int) -> Progress:
        return lambda share, step: progress(
            (i + share) / 2, f"{step}, {bridges[i].bridge.position} girder"
        )

    (ours, blocked), (theirs, also) = (
        _design((bridge,), half(i)) for i, bridge in enumerate(bridges)
    )
    pairs = [(ours[key], theirs[key]) for key in ours if key in theirs and key != TRADE]
    if ours and theirs and (not pairs or TRADE in ours or TRADE in theirs):
        pairs.append(
            (
                ours.get(TRADE) or next(iter(ours.values())),
                theirs.get(TRADE) or next(iter(theirs.values())),
            )
        )
    found = [
        Alternative(
            a.strategy,
            a.title if a.title == b.title else f"{a.title}; {b.title.lower()}",
            a.girders + b.girders,
            " ".join(
                f"{c.girders[0].position.capitalize()} girder: {c.note}" for c in (a, b) if c.note
            ),
        )
        for a, b in pairs
    ]
    named = [
        replace(o, message=f"{bridge.bridge.position.capitalize()} girder. {o.message}")
        for bridge, found_for in zip(bridges, (blocked, also), strict=True)
        for o in found_for
    ]
    return found, named


def design(document: BeamDocument, progress: Progress | None = None) -> Design:
    """Design the girder to its own brief. `progress` is told the share done and the step."""
    brief, report = document.design, progress or (lambda share, step: None)
    bridges = (document,) if brief.girders == "this girder" else (document, _twin(document))
    if brief.girders == "both, two patterns":
        found, blocked = _two_patterns(bridges, report)
    else:
        by_key, blocked = _design(bridges, report)
        found = list(by_key.values())
    found = [a for a in found if all(girder.result.verdict == "pass" for girder in a.girders)]
    found.sort(key=lambda a: rank(brief.aim, [g.quantities for g in a.girders], a.cost))
    return Design(tuple(found), tuple(blocked))
