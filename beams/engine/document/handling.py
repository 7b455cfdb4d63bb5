"""How the girder is lifted from the bed and hauled to the site."""

from typing import Annotated

from beams.engine.document.fields import Inputs, Measured, entry
from beams.engine.document.measures import (
    Age,
    Allowance,
    Along,
    Height,
    LineLoad,
    Offset,
    Size,
    Slope,
    Strength,
)
from beams.engine.units import kinds

Sweep = Annotated[float, Measured(kinds.SWEEP, "0.01 in/10ft", "1 in/10ft")]
Tolerance = Annotated[float, Measured(kinds.LENGTH, "0.05 in", "6 in")]
Speed = Annotated[float, Measured(kinds.SPEED, "0 mph", "120 mph")]
Impact = Annotated[float, Measured(kinds.PERCENT, "0 %", "80 %")]

_SUPPORT = "the girder depth, at most a tenth of its length"


class Supported(Inputs):
    from_end: Along | None = entry("Support from end", "At the left end.", None, blank=_SUPPORT)
    from_right_end: Along | None = entry(
        "Support from right end", "Where it differs.", None, rare=True, blank="the same"
    )
    wind_speed: Speed = entry("Wind speed", "From either side.", "0 mph", rare=True)
    drag: float = entry(
        "Drag coefficient", "Of the girder's side.", 2.2, limits=(0.5, 3), rare=True
    )

    bracket_load: LineLoad = entry(
        "Bracket weight", "Of forms or brackets fixed to one side.", "0 kip/ft", rare=True
    )
    bracket_offset: Offset = entry(
        "Bracket offset", "Their centroid, from the girder's centreline.", "0 in", rare=True
    )

    def overhangs(self, depth: float, length: float) -> tuple[float, float]:
        left = min(depth, length / 10) if self.from_end is None else self.from_end
        return left, left if self.from_right_end is None else self.from_right_end


class Lifting(Supported):
    from_end: Along | None = entry(
        "Lifting point from end", "At the left end.", None, blank=_SUPPORT
    )
    impact: Impact = entry("Lifting impact", "Up and down.", "0 %", rare=True)
    sweep: Sweep = entry(
        "Sweep when lifted", "For each length of girder.", "1/16 in/10ft", rare=True
    )
    placement: Tolerance = entry(
        "Loop placement", "Tolerance across the girder.", "0.25 in", rare=True
    )
    roll_axis: Height = entry("Roll axis above top", "As with a rigid yoke.", "0 in", rare=True)
    cable_angle: Annotated[float, Measured(kinds.ANGLE, "30 deg", "90 deg")] = entry(
        "Cable angle", "From the horizontal.", "90 deg", rare=True
    )


class Hauling(Supported):
    from_end: Along | None = entry(
        "Truck support from end", "At the left end.", None, blank=_SUPPORT
    )
    age: Age = entry("Age when hauled", "For the losses by then.", "28 day", rare=True)
    strength: Strength | None = entry(
        "Strength when hauled", "Of the girder concrete.", None, rare=True, blank="f′c"
    )
    impact: Impact = entry("Hauling impact", "Up and down, on the normal crown.", "20 %", rare=True)
    crown: Slope = entry("Normal crown", "Of the haul route.", "2 %", rare=True)
    superelevation: Slope = entry("Superelevation", "The steepest on the haul route.", "6 %")
    roll_stiffness: Annotated[
        float, Measured(kinds.ROLL_STIFFNESS, "5,000 kip-in/rad", "500,000 kip-in/rad")
    ] = entry("Roll stiffness", "Of tractor and trailer together.", "40,500 kip-in/rad")
    sweep: Sweep = entry(
        "Sweep when hauled", "For each length of girder.", "1/8 in/10ft", rare=True
    )
    extra_sweep: Allowance = entry("Added sweep", "For creep in storage.", "1 in", rare=True)
    placement: Tolerance = entry(
        "Support placement", "Tolerance across the truck.", "1 in", rare=True
    )
    soffit_height: Height = entry("Soffit above roll centre", "Of the rig.", "48 in", rare=True)
    roll_centre: Height = entry("Roll centre above road", "Of the rig.", "24 in", rare=True)
    half_track: Size = entry(
        "Half wheel spacing", "Centreline to the centre of the dual tyres.", "36 in", rare=True
    )
    turning_speed: Speed = entry(
        "Speed in a turn", "With the force acting down the superelevation.", "0 mph", rare=True
    )
    turning_radius: Annotated[float, Measured(kinds.SPAN, "30 ft", "10,000 ft")] = entry(
        "Radius of that turn", "For the centrifugal force.", "120 ft", rare=True
    )


class Handling(Inputs):
    lifting: Lifting = entry("Lifting", "From the casting bed, at f′ci.", {})
    hauling: Hauling = entry("Hauling", "To the site.", {})
