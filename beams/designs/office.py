"""The office's own plant limits and unit prices."""

from typing import Any

from beams.designs.models import OfficeValues
from beams.engine import BeamDocument, parse_document
from beams.engine.design.blanks import with_placeholders
from beams.engine.document import parse_part
from beams.engine.document.design import DesignBrief
from projects.access import require_admin
from projects.models import User

GROUPS = ("plant", "prices")

# The bridge that a study assumes when it is not given a beam. Its shape and sizes are replaced.
USUAL_BRIDGE: dict[str, Any] = with_placeholders(
    {
        "bridge": {"girders": 6, "spacing": "8 ft"},
        "deck": {"thickness": "8 in", "haunch": "1 in"},
        "girder": {"section": "BT-72"},
        "spans": [{"length": "100 ft", "bearing_length": "8 in"}],
    }
)


def office_brief(user: User) -> DesignBrief:
    """The usual brief, with the office's limits and prices if it keeps any."""
    kept = OfficeValues.objects.filter(office_id=user.office_id).first()
    return parse_part(DesignBrief, kept.data if kept else {})


def with_office_values(user: User, document: BeamDocument) -> BeamDocument:
    ours = office_brief(user)
    return document.replace(design=document.design.replace(plant=ours.plant, prices=ours.prices))


def keep_values(user: User, data: dict[str, Any]) -> None:
    """Raises InvalidDocument with everything that is wrong. No existing beam is changed."""
    require_admin(user)
    # Limits that contradict one another show only in a whole document.
    brief = parse_document(USUAL_BRIDGE | {"design": data}).design
    checked = brief.model_dump(mode="json", include=set(GROUPS))
    values = {"data": checked, "updated_by": user}
    OfficeValues.objects.update_or_create(office_id=user.office_id, defaults=values)
