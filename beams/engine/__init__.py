"""The engine: a beam document in, a result out. No Django, database, network or clock."""

from beams.engine.checking import check
from beams.engine.design import Design, design
from beams.engine.document import (
    BeamDocument,
    InvalidDocument,
    Problem,
    dump_document,
    parse_document,
)
from beams.engine.result import ENGINE_VERSION, Result

__all__ = [
    "ENGINE_VERSION",
    "BeamDocument",
    "Design",
    "InvalidDocument",
    "Problem",
    "Result",
    "check",
    "design",
    "dump_document",
    "parse_document",
]
