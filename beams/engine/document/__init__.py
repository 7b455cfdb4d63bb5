"""The beam document: every input with its unit, range, default and help text."""

from beams.engine.document.beam import BeamDocument, document_hash, dump_document
from beams.engine.document.parsing import parse_document, parse_part
from beams.engine.document.problems import InvalidDocument, Problem

__all__ = [
    "BeamDocument",
    "InvalidDocument",
    "Problem",
    "document_hash",
    "dump_document",
    "parse_document",
    "parse_part",
]
