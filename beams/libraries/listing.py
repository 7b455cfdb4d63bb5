"""The entries of a shelf, as they are listed."""

from dataclasses import dataclass
from functools import cache

from beams import drawings
from beams.engine.document.fields import Inputs
from beams.engine.document.loads import Vehicle
from beams.engine.document.profile import Profile
from beams.engine.document.section import Section
from beams.engine.units import System, kinds, show
from beams.libraries.pattern import Pattern
from beams.libraries.pictures import differences
from beams.libraries.shelves import BUILT_IN, Shelf
from beams.models import LibraryEntry
from projects.models import User

MOST_DIFFERENCES = 4  # named in a list


@dataclass(frozen=True)
class Item:
    key: str
    name: str
    summary: str
    svg: str = ""
    entry: LibraryEntry | None = None


def _summary(part: Inputs, system: System) -> str:
    if isinstance(part, Section):
        depth, width = (show(size, kinds.LENGTH, system) for size in (part.depth, part.width))
        return f"{part.family or part.shape}: {depth} deep, {width} wide"
    if isinstance(part, Pattern):
        count, harped, debonded = (
            sum(row.count for row in rows)
            for rows in (
                part.strands,
                (row for row in part.strands if row.harped),
                (row for row in part.strands if row.debond),
            )
        )
        size = show(part.diameter, kinds.LENGTH, system)
        return f"{part.section.name}: {count} × {size}, {harped} harped, {debonded} debonded"
    if isinstance(part, Vehicle):
        weight = show(sum(axle.weight for axle in part.axles), kinds.FORCE, system)
        length = show(sum(axle.spacing for axle in part.axles), kinds.SPAN, system)
        return f"{weight} on {len(part.axles)} axles, over {length}"
    assert isinstance(part, Profile)
    if not (changed := [label for label, _, _ in differences(part, system)]):
        return part.title if part.name == part.parent else f"The same as {part.parent}"
    more = len(changed) - MOST_DIFFERENCES
    named = "; ".join(changed[:MOST_DIFFERENCES]) + (f"; and {more} more" if more > 0 else "")
    return f"Differs from {part.parent} in: {named}"


def _item(key: str, part: Inputs, name: str, system: System, entry: LibraryEntry | None) -> Item:
    section = part.section if isinstance(part, Pattern) else part
    svg = drawings.thumbnail(section, 56, 36) if isinstance(section, Section) else ""
    return Item(key, name, _summary(part, system), svg, entry)


@cache
def _built_in(shelf: Shelf, system: System) -> list[Item]:
    return [
        _item(BUILT_IN + name, shelf.part.model_validate(data), name, system, None)
        for name, data in shelf.built_in().items()
    ]


def listed(user: User, shelf: Shelf, system: System) -> tuple[list[Item], list[Item]]:
    """The office's entries, and the built-in ones."""
    ours = [
        _item(str(entry.id), shelf.part.model_validate(entry.data), entry.name, system, entry)
        for entry in shelf.entries(user).select_related("updated_by")
    ]
    return ours, _built_in(shelf, system)
