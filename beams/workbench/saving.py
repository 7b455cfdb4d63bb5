"""Saving a draft as a revision, and what the second of two editors is shown."""

from django.shortcuts import get_object_or_404
from django.template.loader import render_to_string

from beams import actions
from beams.engine import BeamDocument, dump_document, parse_document
from beams.engine.document.catalogue import root
from beams.engine.document.echo import changes
from beams.engine.units import System
from beams.models import Beam, Revision
from beams.workbench.draft import to_draft
from beams.workbench.exchange import Reply, Sent
from beams.workbench.merging import merge
from projects.models import User


class Save(Sent):
    note: str = ""
    as_new_beam: bool = False


def save_draft(user: User, beam: Beam, sent: Save) -> Reply:
    document = parse_document(sent.data(root()))
    if sent.as_new_beam:
        mark = actions.free_mark(beam.project, beam.mark)
        note = sent.note or f"Edited from {beam.mark}, revision {sent.based_on}"
        return {
            "go": actions.create_beam(user, beam.project, mark, document, note).get_absolute_url()
        }
    # This is also how a save that is sent again, its reply having been lost, comes out right.
    if dump_document(document) == beam.revision.document:
        number = beam.revision.number
        return {"saved": number, "say": f"These are the inputs of revision {number} already."}
    try:
        saved = actions.save_revision(user, beam, document, based_on=sent.based_on, note=sent.note)
    except actions.Conflict as conflict:
        base = get_object_or_404(beam.revisions, number=sent.based_on)
        return {"conflict": _conflict(base, document, conflict.newer, sent.units)}
    return {"saved": saved.number, "say": f"Saved revision {saved.number}."}


def _conflict(base: Revision, mine: BeamDocument, newer: Revision, system: System) -> Reply:
    """What each changed, and the combined draft with either side winning where both did."""
    sides = [dump_document(document) for document in (base.parsed, mine, newer.parsed)]
    with_mine, clashes = merge(*sides, keep_mine=True)
    with_theirs, _ = merge(*sides, keep_mine=False)
    since = base.beam.revisions.filter(number__gt=base.number, number__lte=newer.number)
    context = {
        "base": base,
        "newer": newer,
        "since": since.select_related("author").defer("document")[:10],
        "sides": [
            (f"Saved since revision {base.number}", changes(base.parsed, newer.parsed, system)),
            ("Your unsaved changes", changes(base.parsed, mine, system)),
        ],
        "clashes": clashes,
    }
    return {
        "html": render_to_string("workbench/conflict.html", context),
        "number": newer.number,
        "saved": to_draft(root(), sides[2], system),
        "mine": to_draft(root(), with_mine, system),
        "theirs": to_draft(root(), with_theirs, system),
    }
