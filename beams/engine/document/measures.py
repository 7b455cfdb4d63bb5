"""Quantities that several inputs share, each with its range."""

from typing import Annotated, Literal

from beams.engine.document.fields import Measured
from beams.engine.units import kinds

Height = Annotated[float, Measured(kinds.LENGTH, "0 in", "200 in")]
Offset = Annotated[float, Measured(kinds.LENGTH, "0 in", "150 in")]
Across = Annotated[float, Measured(kinds.LENGTH, "-150 in", "150 in")]
Size = Annotated[float, Measured(kinds.LENGTH, "1 in", "300 in")]
Allowance = Annotated[float, Measured(kinds.LENGTH, "0 in", "60 in")]
Pitch = Annotated[float, Measured(kinds.LENGTH, "1 in", "60 in")]
Along = Annotated[float, Measured(kinds.SPAN, "0 ft", "320 ft")]
Width = Annotated[float, Measured(kinds.SPAN, "0 ft", "30 ft")]
Inertia = Annotated[float, Measured(kinds.INERTIA, "10 in4", "100,000,000 in4")]
Strength = Annotated[float, Measured(kinds.STRESS, "2.4 ksi", "15 ksi")]
Modulus = Annotated[float, Measured(kinds.MODULUS, "1,000 ksi", "10,000 ksi")]
UnitWeight = Annotated[float, Measured(kinds.UNIT_WEIGHT, "0.09 kcf", "0.17 kcf")]
Force = Annotated[float, Measured(kinds.FORCE, "0 kip", "1,000 kip")]
LineLoad = Annotated[float, Measured(kinds.LINE_LOAD, "0 kip/ft", "20 kip/ft")]
Pressure = Annotated[float, Measured(kinds.PRESSURE, "0 ksf", "1 ksf")]
Share = Annotated[float, Measured(kinds.PERCENT, "0 %", "100 %")]
Slope = Annotated[float, Measured(kinds.PERCENT, "0 %", "15 %")]
Age = Annotated[float, Measured(kinds.DAYS, "6 h", "40,000 day")]

BarName = Literal["#3", "#4", "#5", "#6", "#7", "#8", "#9", "#10", "#11"]
