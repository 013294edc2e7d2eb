"""The two written forms of a step, with symbols and with numbers.

Formulas of the same shape differ only in their digits. So each shape is laid out once, with a slot for each number.
"""

import itertools
from collections.abc import Callable, Hashable, Iterator, Sequence
from typing import NamedTuple

from fugenwerk.formula.expression import OPERATIONS, Expr, Literal, Operation
from fugenwerk.formula.notation import Line, arithmetic, with_numbers, with_symbols
from fugenwerk.formula.quantity import Quantity
from fugenwerk.formula.units import shifted

_EXTRA_DIGITS = range(1, 15)
_MOST_SHAPES = 5000
Calculator = Callable[[Sequence[str]], float]


class LineTemplate(NamedTuple):
    """The layout of one shape of formula. Its numbers are format fields, such as "{0}"."""

    symbols: Line
    numbers: Line
    formula: str
    arithmetic: str
    calculate: Calculator
    """Computes the result in base units from the printed digits, as a reader with a pocket calculator would."""
    is_exact: bool
    """None of its numbers is rounded."""


_shapes: dict[tuple[Hashable, ...], LineTemplate] = {}


def written(expr: Expr, result: Quantity) -> tuple[LineTemplate, list[str]]:
    """Returns the formula's template, and the digits for its slots.

    The numbers get as many digits as a reader needs to recompute the printed result to within its last digit.
    """
    exponent = result.unit.exponent
    quantities: list[Quantity] = []
    parts: list[Hashable] = [exponent]
    if type(expr) is Operation:
        parts.append(expr.name)
    _describe(expr.operands if type(expr) is Operation else (expr,), parts, quantities)
    shape = _shapes.get(key := tuple(parts)) or _laid_out(
        key, expr, exponent, all(each.is_exact for each in quantities)
    )
    digits = [each.digits().lstrip("-") for each in quantities]
    if shape.is_exact:
        return shape, digits
    shown, allowed = float(result.digits()), 0.9 * 10.0**-result.decimals
    for extra in _EXTRA_DIGITS:
        try:
            if -allowed <= shape.calculate(digits) * 10.0**-exponent - shown <= allowed:
                break
        except (ArithmeticError, ValueError):
            pass  # rounding made a divisor zero or a radicand negative
        digits = [each.digits(extra).lstrip("-") for each in quantities]
    return shape, digits


def as_arithmetic(expr: Expr, result: Quantity) -> str:
    """Returns the line with numbers, in Python syntax."""
    shape, digits = written(expr, result)
    return shape.arithmetic.format(*digits)


def _describe(nodes: Sequence[Expr], parts: list[Hashable], quantities: list[Quantity]) -> None:
    """Appends to `parts` all that determines the formula's shape, and to `quantities` its quantities in order."""
    for node in nodes:
        if type(node) is Operation:
            parts.append(node.name)
            _describe(node.operands, parts, quantities)
            parts.append(None)
        elif isinstance(node, Quantity):
            parts.append(
                (node.symbol, node.unit.name, node.unit.exponent, node.is_exact, node.number < 0 and _is_negative(node))
            )
            quantities.append(node)
        elif isinstance(node, Literal):
            parts.append(node.name or node.value)


def _is_negative(quantity: Quantity) -> bool:
    return quantity.number < 0 and quantity.digits()[0] == "-"


class _Slot(Quantity):
    """Stands in for a quantity while a template is laid out, and prints a format field in place of digits."""

    def digits(self, extra: int = 0) -> str:
        return self.field


def _laid_out(key: tuple[Hashable, ...], expr: Expr, exponent: int, is_exact: bool) -> LineTemplate:
    blank, calculate = _with_slots(expr, itertools.count())
    symbols, numbers = with_symbols(blank), with_numbers(blank, exponent)
    if len(_shapes) > _MOST_SHAPES:
        _shapes.clear()
    shape = _shapes[key] = LineTemplate(symbols, numbers, arithmetic(symbols), arithmetic(numbers), calculate, is_exact)
    return shape


def _with_slots(expr: Expr, slots: Iterator[int]) -> tuple[Expr, Calculator]:
    """Returns the expression with a slot for each quantity, and a function that computes it from the slots' digits."""
    if isinstance(expr, Quantity):
        slot, is_negative = next(slots), _is_negative(expr)
        factor = shifted(-1 if is_negative else 1, expr.unit.exponent)
        blank = _Slot(expr.symbol, expr.number, expr.unit, field=f"-{{{slot}}}" if is_negative else f"{{{slot}}}")
        return blank, lambda digits: factor * float(digits[slot])
    if not isinstance(expr, Operation):
        return expr, lambda _digits: expr.value
    operands, parts = zip(*(_with_slots(each, slots) for each in expr.operands), strict=True)
    operation, operate = Operation(expr.name, operands, expr.value), OPERATIONS[expr.name]
    if len(parts) == 2:
        left, right = parts
        if isinstance(first := operands[0], Literal):
            return operation, lambda digits: operate(first.value, right(digits))
        if isinstance(second := operands[1], Literal):
            return operation, lambda digits: operate(left(digits), second.value)
        return operation, lambda digits: operate(left(digits), right(digits))
    return operation, lambda digits: operate(*[each(digits) for each in parts])
