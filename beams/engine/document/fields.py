"""How an input is declared: once, with its label, help, unit, range and default."""

import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Any, Self, cast

from pydantic import (
    AfterValidator,
    BaseModel,
    ConfigDict,
    Field,
    GetCoreSchemaHandler,
    GetJsonSchemaHandler,
)
from pydantic_core import CoreSchema, core_schema

from beams.engine.units import Kind, Measure, read_measure


class Inputs(BaseModel):
    """A group of inputs."""

    model_config = ConfigDict(
        frozen=True, extra="forbid", validate_default=True, allow_inf_nan=False
    )

    def replace(self, **changes: Any) -> Self:
        """A copy with some inputs changed, not validated, and with nothing derived carried over."""
        values = {name: getattr(self, name) for name in type(self).model_fields}
        return cast(Self, self.model_construct(**values | changes))


@dataclass(frozen=True)
class Measured:
    """Marks a float as a quantity that is typed with its unit, within a range."""

    kind: Kind
    least: str
    greatest: str

    def read(self, value: object) -> float:
        if isinstance(value, Measure):
            value = value.text
        if isinstance(value, bool) or not isinstance(value, str | int | float):
            raise ValueError(f"Give a number with its unit, such as “{self.greatest}”.")
        measure = read_measure(str(value), self.kind)
        low, high = (read_measure(end, self.kind) for end in (self.least, self.greatest))
        if not low <= measure <= high:
            raise ValueError(
                f"{measure.text} is out of range. Give {self.least} to {self.greatest}."
            )
        return measure

    def write(self, value: float) -> str:
        if isinstance(value, Measure):
            return value.text
        return f"{value / self.kind.us.size:.10g} {self.kind.us.name}"

    def _serialize(self, value: float, info: core_schema.SerializationInfo[Any]) -> str | float:
        return float(value) if info.context == "numbers" else self.write(value)

    def __get_pydantic_core_schema__(self, _: Any, __: GetCoreSchemaHandler) -> CoreSchema:
        writer = core_schema.plain_serializer_function_ser_schema(self._serialize, info_arg=True)
        return core_schema.no_info_plain_validator_function(self.read, serialization=writer)

    def __get_pydantic_json_schema__(self, _: Any, __: GetJsonSchemaHandler) -> Mapping[str, Any]:
        return {"type": "string", "examples": [self.least, self.greatest]}


def _printable(text: str) -> str:
    if any(unicodedata.category(c) in ("Cc", "Cs") and not c.isspace() for c in text):
        raise ValueError("It holds a control character. Use ordinary text.")
    return " ".join(text.split())


Name = Annotated[str, Field(max_length=80), AfterValidator(_printable)]
Line = Annotated[str, Field(max_length=400), AfterValidator(_printable)]
Switch = Annotated[bool, Field(strict=True)]


def entry(
    label: str,
    help: str,
    default: Any = ...,
    *,
    rare: bool = False,
    blank: str = "",
    override: bool = False,
    stand_in: Any = None,
    limits: tuple[float, float] | None = None,
    rows: tuple[int, int] | None = None,
) -> Any:
    """Declare an input.

    `rare` inputs are folded away in forms. `blank` says what leaving it out means. An `override`
    replaces a value that is otherwise derived, and reports mark it. `stand_in` takes the place of
    a required input that is wrong, so that the inputs around it can still be examined.
    """
    bounds: dict[str, Any] = {}
    if limits:
        bounds = {"ge": limits[0], "le": limits[1], "strict": True}
    if rows:
        bounds = {"min_length": rows[0], "max_length": rows[1], "fail_fast": False}
    field = Field(default, title=label, description=help, **bounds)
    field.metadata.append(Hints(rare or override, blank, override, stand_in))
    return field


@dataclass(frozen=True, eq=False)
class Hints:
    rare: bool = False
    blank: str = ""
    override: bool = False
    stand_in: Any = None
