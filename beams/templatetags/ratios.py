from django import template

from beams.engine.units import format_ratio

register = template.Library()


@register.filter
def ratio(value: float | None) -> str:
    return "" if value is None else format_ratio(value)
