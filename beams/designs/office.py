"""The office's own plant limits and unit prices."""

from typing import Any

from beams.designs.models import OfficeValues
from beams.engine import BeamDocument
from beams.engine.document import parse_part
from beams.engine.document.design import DesignBrief
from projects.access import require_admin
from projects.models import User

GROUPS = ("plant", "prices")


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
    checked = parse_part(DesignBrief, data).model_dump(mode="json", include=set(GROUPS))
    values = {"data": checked, "updated_by": user}
    OfficeValues.objects.update_or_create(office_id=user.office_id, defaults=values)
