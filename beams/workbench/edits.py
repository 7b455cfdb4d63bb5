"""Edits that the server works out for the page: library entries, and clicks on strands.

Each replies with the parts of the draft to replace, by path, and perhaps something to say.
"""

from typing import Any, Literal

from pydantic import BaseModel, ConfigDict

from beams.engine import BeamDocument, InvalidDocument, parse_document
from beams.engine.document.catalogue import Input, root
from beams.engine.document.span import StrandRow
from beams.engine.units import System, kinds
from beams.libraries.shelves import SHELVES
from beams.workbench import strands
from beams.workbench.draft import input_at, to_draft, with_unit
from beams.workbench.exchange import Reply, Sent
from beams.workbench.layout import lay_out
from projects.errors import Refused
from projects.models import User

STRANDS = "spans[0].strands"
SECTION = "girder.section"
CORRECT_FIRST = "Correct the marked inputs first, or undo."


class Click(BaseModel):
    model_config = ConfigDict(allow_inf_nan=False)

    at: strands.Where
    x: float
    y: float
    tool: strands.Tool
    debond: str = ""
    toggle: bool = False


class Apply(BaseModel):
    shelf: Literal["sections", "patterns", "vehicles", "profiles"]
    key: str


class Edit(Sent):
    """One of a click, a library entry to apply, or the units to show the draft in."""

    click: Click | None = None
    apply: Apply | None = None
    show_in: System | None = None


def replacing(top: Input, values: dict[str, Any], system: System, say: str = "") -> Reply:
    drafts = {path: to_draft(input_at(top, path), data, system) for path, data in values.items()}
    return {"set": drafts, "say": say}


def _dumped(rows: tuple[StrandRow, ...]) -> list[dict[str, Any]]:
    return [row.model_dump(mode="json") for row in rows]


def clicked_rows(document: BeamDocument, click: Click, system: System) -> list[dict[str, Any]]:
    debond = 0.0
    if click.tool == "debonded":
        measured = input_at(root(), f"{STRANDS}.debond").measured
        assert measured is not None
        try:
            debond = measured.read(with_unit(click.debond.strip(), kinds.SPAN, system) or "0")
        except ValueError as error:
            raise Refused(f"Debonded length: {error}") from None
        if not debond:
            raise Refused("Give a debonded length above zero first.")
    rows = strands.edit_strands(
        document, click.at, abs(click.x), click.y, click.tool, debond, toggle=click.toggle
    )
    return _dumped(rows)


def _misfits(data: dict[str, Any]) -> bool:
    try:
        parse_document(data)
    except InvalidDocument as invalid:
        return any(problem.path.startswith(STRANDS) for problem in invalid.problems)
    return False


def _new_section(data: dict[str, Any], section: dict[str, Any]) -> tuple[dict[str, Any], str]:
    """Strands that fitted the old shape, and do not fit this one, are laid out on its grid."""
    changed = data | {"girder": (data.get("girder") or {}) | {"section": section}}
    if _misfits(data) or not _misfits(changed):
        return {SECTION: section}, ""
    try:
        document = BeamDocument.model_validate(changed)
    except ValueError:
        return {SECTION: section}, ""
    old = document.spans[0].strands
    harped = sum(row.count for row in old if row.harped)
    rows = lay_out(document.girder.section, sum(row.count for row in old), harped)
    count = sum(row.count for row in rows)
    say = f"The strands did not fit {section['name']}, so {count} are laid out afresh on its grid."
    return {SECTION: section, STRANDS: _dumped(rows)}, say


def edit_beam(user: User, edit: Edit) -> Reply:
    data, say = edit.data(root()), ""
    if edit.click:
        try:
            document = parse_document(data)
        except InvalidDocument:
            raise Refused(CORRECT_FIRST) from None
        values: dict[str, Any] = {STRANDS: clicked_rows(document, edit.click, edit.units)}
    elif edit.apply:
        entry = SHELVES[edit.apply.shelf].fetch(user, edit.apply.key)
        if edit.apply.shelf == "sections":
            values, say = _new_section(data, entry)
        elif edit.apply.shelf == "patterns":
            values = {STRANDS: entry["strands"], "strand.diameter": entry["diameter"]}
            if (data.get("strand") or {}).get("diameter") != entry["diameter"]:
                values["strand.area"] = None
            say = f"Applied: {entry['diameter']} strand, laid out for {entry['section']['name']}."
        else:
            values = {
                "profile" if edit.apply.shelf == "profiles" else "loads.permit_vehicle": entry
            }
    else:
        return {"draft": to_draft(root(), data, edit.show_in or edit.units)}
    return replacing(root(), values, edit.units, say)
