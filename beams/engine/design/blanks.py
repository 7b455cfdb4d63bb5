"""A file that is to be designed need not say what the design will choose."""

from typing import Any


def with_placeholders(data: Any) -> Any:
    """Plain data with something in place of missing strands, stirrups and girder strengths."""
    if not isinstance(data, dict):
        return data
    filled = dict(data)
    if isinstance(spans := data.get("spans"), list):
        blank = {"strands": [{"count": 2, "height": "3 in"}], "stirrups": [{"spacing": "12 in"}]}
        filled["spans"] = [blank | span if isinstance(span, dict) else span for span in spans]
    if isinstance(girder := data.get("girder"), dict) and isinstance(
        concrete := girder.get("concrete", {}), dict
    ):
        filled["girder"] = girder | {
            "concrete": {"fci": "4 ksi", "fc": concrete.get("fci", "6 ksi")} | concrete
        }
    return filled
