"""The types of an equation's symbols. Each tells the sheet what the number measures."""

from typing import Annotated, Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from beams.engine.units import kinds

# One number, or an array with a number for each station. The two mix freely in a formula, which
# no static type expresses.
Real: TypeAlias = Any
Array: TypeAlias = NDArray[np.float64]
Mask: TypeAlias = NDArray[np.bool_]

Span: TypeAlias = Annotated[Real, kinds.SPAN]
Length: TypeAlias = Annotated[Real, kinds.LENGTH]
Area: TypeAlias = Annotated[Real, kinds.AREA]
SteelArea: TypeAlias = Annotated[Real, kinds.STEEL_AREA]
SectionModulus: TypeAlias = Annotated[Real, kinds.SECTION_MODULUS]
Inertia: TypeAlias = Annotated[Real, kinds.INERTIA]
Force: TypeAlias = Annotated[Real, kinds.FORCE]
Moment: TypeAlias = Annotated[Real, kinds.MOMENT]
Stress: TypeAlias = Annotated[Real, kinds.STRESS]
SteelStress: TypeAlias = Annotated[Real, kinds.STEEL_STRESS]
Modulus: TypeAlias = Annotated[Real, kinds.MODULUS]
Pressure: TypeAlias = Annotated[Real, kinds.PRESSURE]
LineLoad: TypeAlias = Annotated[Real, kinds.LINE_LOAD]
ShearFlow: TypeAlias = Annotated[Real, kinds.SHEAR_FLOW]
AreaPerLength: TypeAlias = Annotated[Real, kinds.AREA_PER_LENGTH]
UnitWeight: TypeAlias = Annotated[Real, kinds.UNIT_WEIGHT]
RollStiffness: TypeAlias = Annotated[Real, kinds.ROLL_STIFFNESS]
Angle: TypeAlias = Annotated[Real, kinds.ANGLE]
Tilt: TypeAlias = Annotated[Real, kinds.TILT]
Percent: TypeAlias = Annotated[Real, kinds.PERCENT]
Days: TypeAlias = Annotated[Real, kinds.DAYS]
Factor: TypeAlias = Annotated[Real, kinds.FACTOR]
Count: TypeAlias = Annotated[Real, kinds.COUNT]
Strain: TypeAlias = Annotated[Real, kinds.STRAIN]
Ratio: TypeAlias = Strain  # a small pure number, which needs as many decimals
# Already in the unit that an empirical equation states, such as feet.
Stated: TypeAlias = Annotated[Real, kinds.FACTOR]
