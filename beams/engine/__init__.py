"""The engine: a beam document in, a result out. No Django, database, network or clock."""

import numpy as np

from beams.engine.codes import lrfd
from beams.engine.document import (
    BeamDocument,
    InvalidDocument,
    Problem,
    dump_document,
    parse_document,
)
from beams.engine.result import ENGINE_VERSION, Basis, Result
from beams.engine.sheet import SpanResult

__all__ = [
    "ENGINE_VERSION",
    "BeamDocument",
    "InvalidDocument",
    "Problem",
    "Result",
    "check",
    "dump_document",
    "parse_document",
]


def check(document: BeamDocument) -> Result:
    """Check a girder at every station. One that fails is a result, not an error."""
    # Both branches of a choice are evaluated. A NaN that reaches a check is never a pass.
    with np.errstate(all="ignore"):
        spans = tuple(SpanResult(lrfd.check_span(document, span)) for span in document.spans)
    return Result(document, spans, Basis(*lrfd.basis(document)))
