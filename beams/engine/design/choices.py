"""One set of choices, put through the ordinary check for every girder that must share it."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from beams.engine.checking import check
from beams.engine.document import BeamDocument
from beams.engine.document.handling import Handling
from beams.engine.document.span import Span
from beams.engine.result import Result
from beams.engine.sheet import Check, SpanResult


@dataclass(frozen=True, eq=False)
class Choice:
    bridges: tuple[BeamDocument, ...]  # one girder, or the interior and the exterior
    span: Span
    fci: float
    fc: float
    handling: Handling

    def but(self, **changes: Any) -> "Choice":
        return replace(self, **changes)

    def with_span(self, **changes: Any) -> "Choice":
        return replace(self, span=self.span.replace(**changes))

    @cached_property
    def documents(self) -> tuple[BeamDocument, ...]:
        girder = self.bridges[0].girder
        girder = girder.replace(concrete=girder.concrete.replace(fci=self.fci, fc=self.fc))
        return tuple(
            b.replace(girder=girder, spans=(self.span,), handling=self.handling)
            for b in self.bridges
        )

    @cached_property
    def results(self) -> tuple[Result, ...]:
        return tuple(check(document) for document in self.documents)

    @property
    def spans(self) -> list[SpanResult]:
        return [result.spans[0] for result in self.results]

    @cached_property
    def unmet(self) -> list[Check]:
        """What fails or is not checked, worst first."""
        found = [c for r in self.results for c in r.checks if c.status in ("fail", "not checked")]
        return sorted(found, key=lambda c: (c.status != "fail", -(c.ratio or 1.0)))

    def ratio(self, *prefixes: str) -> float:
        """The greatest among the checks whose ids begin so."""
        found = (
            c.ratio or 0.0 for r in self.results for c in r.checks if c.id.startswith(prefixes)
        )
        return max(found, default=0.0)
