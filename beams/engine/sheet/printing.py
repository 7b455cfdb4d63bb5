"""An equation's own syntax tree as text: in symbols, and with the numbers put in.

The only markup is <sub> and <sup>, and every word comes from the engine, so it is safe as HTML.
"""

import ast
import math
import operator
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from beams.engine.sheet import functions
from beams.engine.sheet.equation import Equation
from beams.engine.units import Kind, System, format_number, show

_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "Delta": "Δ", "eps": "ε", "eta": "η", "theta": "θ",
    "kappa": "κ", "lam": "λ", "mu": "μ", "pi": "π", "tau": "τ", "phi": "φ", "chi": "χ", "psi": "ψ",
    "Sigma": "Σ", "rho": "ρ", "omega": "ω",
}  # fmt: skip
_STRENGTHS = {"f_c", "f_ci", "f_cd", "f_cdi", "f_ch"}
_PREFIXED = {("Delta", "f"), ("Sigma", "x"), ("Sigma", "e")}
_CALLS = {"least": "min", "greatest": "max"}
_COMPARISONS = {
    ast.Lt: (operator.lt, "&lt;", "≥"),
    ast.LtE: (operator.le, "≤", "&gt;"),
    ast.Gt: (operator.gt, "&gt;", "≤"),
    ast.GtE: (operator.ge, "≥", "&lt;"),
}
_SUM, _QUOTIENT, _PRODUCT, _POWER, _ATOM = range(5)


@cache
def symbol_markup(name: str) -> str:
    """Delta_f_pES as Δf<sub>pES</sub>, and f_c with its prime."""
    prefix = ""
    head, _, tail = name.partition("_")
    if (head, tail.partition("_")[0]) in _PREFIXED:
        prefix, (head, _, tail) = _GREEK[head], tail.partition("_")
    subscript = ",".join(_GREEK.get(part, part) for part in tail.split("_"))
    base = prefix + _GREEK.get(head, head) + ("′" if name in _STRENGTHS else "")
    return f"{base}<sub>{subscript}</sub>" if subscript else base


def _figures(value: float, digits: int) -> str:
    """A rounded number, with no thousands commas: they would read as commas between arguments."""
    if value and not 1e-4 <= abs(value) < 1e8 and math.isfinite(value):
        mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
        text = f"{mantissa.rstrip('0').rstrip('.')}×10<sup>{int(exponent)}</sup>"
    else:
        text = np.format_float_positional(value + 0.0, digits + 5, trim="-")
    return text.replace("-", "−")


def _rounded(value: float, digits: int) -> float:
    if 10**digits <= abs(value) < 1e8:
        return float(round(value))
    return float(f"{value:.{digits}g}")


class _Writer:
    """Writes an expression with each name as `texts` gives it, along the branches `values` take."""

    def __init__(self, texts: Mapping[str, str], values: Mapping[str, float], times: str) -> None:
        self.texts, self.values, self.times = texts, values, times
        self.conditions: list[str] = []

    def text(self, node: ast.expr, at_least: int = _SUM) -> str:
        text, binding = self._write(node)
        if binding >= at_least:
            return text
        return f"[{text}]" if "(" in text and "[" not in text else f"({text})"

    def _write(self, node: ast.expr) -> tuple[str, int]:
        match node:
            case ast.Constant(value=int() | float() as value):
                text = _figures(float(value), 8)
                return text, _PRODUCT if "×" in text else _ATOM
            case ast.Name(id=name):
                text = self.texts.get(name) or symbol_markup(name)
                return (f"({text})" if text[0] == "−" or "×" in text else text), _ATOM
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return "−" + self.text(operand, _PRODUCT), _PRODUCT
            case ast.BinOp():
                return self._binary(node)
            case ast.Call(func=ast.Name(id="when"), args=[ast.Compare() as test, then, otherwise]):
                return self._write(then if self._holds(test) else otherwise)
            case ast.Call(func=ast.Name(id="sqrt"), args=[operand]):
                return "√" + self.text(operand, _ATOM), _POWER
            case ast.Call(func=ast.Name(id="abs"), args=[operand]):
                return f"|{self.text(operand)}|", _ATOM
            case ast.Call(func=ast.Name(id=name), args=operands):
                listed = ", ".join(self.text(operand) for operand in operands)
                return f"{_CALLS.get(name, name)}({listed})", _ATOM
        raise TypeError(f"An equation cannot print {ast.unparse(node)}")

    def _binary(self, node: ast.BinOp) -> tuple[str, int]:
        left, right = node.left, node.right
        match node.op:
            case ast.Add():
                return f"{self.text(left)} + {self.text(right)}", _SUM
            case ast.Sub():
                return f"{self.text(left)} − {self.text(right, _QUOTIENT)}", _SUM
            case ast.Mult():
                times = " × " if isinstance(right, ast.Constant) else self.times
                return self.text(left, _PRODUCT) + times + self.text(right, _PRODUCT), _PRODUCT
            case ast.Div():
                return f"{self.text(left, _PRODUCT)}/{self.text(right, _POWER)}", _QUOTIENT
            case ast.Pow():
                return f"{self.text(left, _ATOM)}<sup>{self.text(right)}</sup>", _POWER
        raise TypeError(f"An equation cannot print {ast.unparse(node)}")

    def _holds(self, test: ast.Compare) -> bool:
        compare, true, false = _COMPARISONS[type(test.ops[0])]
        sides = (test.left, test.comparators[0])
        names = vars(functions) | dict(self.values)
        holds = bool(compare(*(eval(ast.unparse(side), names) for side in sides)))
        sign = true if holds else false
        self.conditions.append(f"{self.text(sides[0])} {sign} {self.text(sides[1])}")
        return holds


@dataclass(frozen=True)
class Printed:
    formula: str
    numbers: str
    result: str  # in the units of the numbers
    converted: str  # in the units that it is shown in, where they differ
    condition: str


def printable(equation: Equation, arguments: Sequence[float], value: float) -> list[float] | None:
    """The arguments without their round-off, or None where the formula divides by nothing.

    That happens only at a girder's very end, where no strand is bonded yet.
    """
    cleaned = [argument if abs(argument) > 1e-7 else 0.0 for argument in arguments]
    try:
        with np.errstate(all="ignore", divide="raise"):
            again = equation(*map(np.float64, cleaned))
    except FloatingPointError:
        return None
    return cleaned if math.isclose(again, value, rel_tol=1e-6, abs_tol=1e-5) else None


def print_equation(
    equation: Equation,
    symbols: Sequence[str],
    arguments: Sequence[float],
    value: float,
    kind: Kind,
    system: System,
) -> Printed:
    """Numbers carry as few figures as still give the printed result."""
    stated: System = "us" if equation.units else system
    names = [name for name, _ in equation.parameters]
    sizes = [parameter.base(stated).size for _, parameter in equation.parameters]
    exact = [argument / size for argument, size in zip(arguments, sizes, strict=True)]
    base = kind.base(stated)
    result = value / base.size
    with np.errstate(all="ignore"):
        for digits in range(4, 17):
            rounded = [_rounded(number, digits) for number in exact]
            again = equation(*map(np.float64, rounded))
            if not abs(again - round(result, base.decimals)) > 0.7 * 10.0**-base.decimals:
                break
        values = {name: np.float64(number) for name, number in zip(names, rounded, strict=True)}
        in_symbols = _Writer(
            dict(zip(names, map(symbol_markup, symbols), strict=True)), values, " "
        )
        in_numbers = _Writer({n: _figures(v, digits) for n, v in values.items()}, values, " × ")
        formula, numbers = (w.text(equation.expression) for w in (in_symbols, in_numbers))
    printed = f"{format_number(result, base.decimals)} {base.name}".strip()
    shown = show(value, kind, system)
    condition = " and ".join(in_symbols.conditions)
    return Printed(formula, numbers, printed, "" if shown == printed else shown, condition)
