"""Quantities as a designer would say them, with no more digits than they have."""

from beams.engine.units import Kind, System, format_number, kinds


def plain(value: float, kind: Kind, system: System) -> str:
    unit = kind.unit(system)
    number = format_number(value / unit.size, unit.decimals)
    number = number.rstrip("0").rstrip(".") if "." in number else number
    return f"{number}\N{NO-BREAK SPACE}{unit.name}"


def strength(ksi: float, system: System) -> str:
    unit = kinds.STRESS.unit(system)
    number = ksi / unit.size
    whole_tenths = system == "si" or abs(10 * number - round(10 * number)) < 1e-6
    return f"{format_number(number, 1 if whole_tenths else 2)}\N{NO-BREAK SPACE}{unit.name}"


def dollars(amount: float) -> str:
    return f"${amount:,.0f}"
