"""Loads that the whole bridge carries."""

from typing import Annotated

from beams.engine.document.fields import Inputs, Measured, Name, entry
from beams.engine.document.measures import LineLoad, Pressure
from beams.engine.units import kinds

_DERIVED = "by LRFD 4.6.2.2"


class Axle(Inputs):
    weight: Annotated[float, Measured(kinds.FORCE, "0.1 kip", "200 kip")] = entry(
        "Axle weight", "Both wheel lines.", stand_in="1 kip"
    )
    spacing: Annotated[float, Measured(kinds.SPAN, "0 ft", "200 ft")] = entry(
        "Behind the axle ahead", "Zero for the first axle.", "0 ft"
    )


class Vehicle(Inputs):
    name: Name = entry("Vehicle name", "As it is printed.", "Permit vehicle")
    axles: tuple[Axle, ...] = entry("Axles", "Front first.", rows=(1, 30), stand_in=[{}])
    lane_load: LineLoad = entry("Lane load", "That goes with the vehicle.", "0 kip/ft")


class Loads(Inputs):
    barrier: LineLoad = entry("Barrier weight", "Of each of the two barriers.", "0.45 kip/ft")
    wearing_surface: Pressure = entry(
        "Wearing surface", "Present or future, curb to curb.", "0.025 ksf"
    )
    forms: Pressure = entry("Stay-in-place forms", "Between the top flanges.", "0 ksf")
    sidewalk: Pressure = entry("Sidewalk weight", "Over its width.", "0.100 ksf", rare=True)
    pedestrians: Pressure = entry(
        "Pedestrians", "On sidewalks wider than 2 ft.", "0.075 ksf", rare=True
    )
    sharing_girders: int | None = entry(
        "Girders sharing each barrier",
        "The nearest ones share it, and its sidewalk, equally.",
        None,
        limits=(1, 40),
        rare=True,
        blank="all of them",
    )
    permit_vehicle: Vehicle | None = entry(
        "Strength II vehicle", "The owner's permit vehicle.", None, rare=True, blank="none"
    )
    moment_factor: float | None = entry(
        "Moment distribution factor",
        "Lanes a girder.",
        None,
        limits=(0.05, 3),
        override=True,
        blank=_DERIVED,
    )
    shear_factor: float | None = entry(
        "Shear distribution factor",
        "Lanes a girder, skew included.",
        None,
        limits=(0.05, 3),
        override=True,
        blank=_DERIVED,
    )
    fatigue_factor: float | None = entry(
        "Fatigue distribution factor",
        "Lanes a girder.",
        None,
        limits=(0.05, 3),
        override=True,
        blank=_DERIVED,
    )
    deck_load: LineLoad | None = entry(
        "Deck and haunch load", "On this girder.", None, override=True, blank="from the geometry"
    )
    barrier_load: LineLoad | None = entry(
        "Barrier load", "On this girder.", None, override=True, blank="its share of both barriers"
    )
    wearing_surface_load: LineLoad | None = entry(
        "Wearing surface load", "On this girder.", None, override=True, blank="an equal share"
    )
