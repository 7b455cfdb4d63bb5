"""A code equation, written once: the function that runs is the formula that is printed."""

import ast
import inspect
import textwrap
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property
from typing import get_args

from beams.engine.sheet.symbols import Real
from beams.engine.units import Kind


@dataclass(frozen=True, eq=False)
class Equation:
    function: Callable[..., Real]
    symbol: str
    label: str
    article: str
    kind: Kind
    parameters: tuple[tuple[str, Kind], ...]
    units: str = ""  # those that an empirical equation is stated in; empty if any set will do
    source: str = ""  # of an equation that was put together, not written

    def __call__(self, *arguments: Real) -> Real:
        return self.function(*arguments)

    @cached_property
    def expression(self) -> ast.expr:
        if self.source:
            return ast.parse(self.source, mode="eval").body
        match ast.parse(textwrap.dedent(inspect.getsource(self.function))).body:
            case [ast.FunctionDef(body=[ast.Expr(), ast.Return(value=ast.expr() as expression)])]:
                return expression
        raise TypeError(f"{self.function.__name__} must be a docstring and one return statement")


def equation(
    symbol: str, article: str = "", units: str = ""
) -> Callable[[Callable[..., Real]], Equation]:
    """Declare an equation. Its docstring is its label, and its annotations give the units."""

    def declare(function: Callable[..., Real]) -> Equation:
        kinds = {name: get_args(hint)[1] for name, hint in function.__annotations__.items()}
        kind = kinds.pop("return")
        label = (function.__doc__ or "").strip().removesuffix(".")
        return Equation(function, symbol, label, article, kind, tuple(kinds.items()), units)

    return declare


@cache
def assembled(source: str, kind: Kind, parameters: tuple[tuple[str, Kind], ...]) -> Equation:
    """An equation whose number of terms varies. `source` is the engine's, never a user's."""
    function = eval(f"lambda {', '.join(name for name, _ in parameters)}: {source}", {})
    return Equation(function, "", "", "", kind, parameters, source=source)


@cache
def sum_of(count: int, kind: Kind) -> Equation:
    names = [f"x_{i}" for i in range(1, count + 1)]
    return assembled(" + ".join(names) or "0.0", kind, tuple((name, kind) for name in names))
