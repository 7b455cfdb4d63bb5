"""The way from a document to its result."""

import numpy as np

from beams.engine.codes import lrfd
from beams.engine.document import BeamDocument
from beams.engine.result import Basis, Result
from beams.engine.sheet import SpanResult


def check(document: BeamDocument) -> Result:
    """Check a girder at every station. One that fails is a result, not an error."""
    # Both branches of a choice are evaluated. A NaN that reaches a check is never a pass.
    with np.errstate(all="ignore"):
        spans = tuple(SpanResult(lrfd.check_span(document, span)) for span in document.spans)
    return Result(document, spans, Basis(*lrfd.basis(document)))
