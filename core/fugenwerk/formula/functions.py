"""The functions that a formula may use. Angles are in degrees."""

import math
from collections.abc import Callable, Iterable

from fugenwerk.formula.expression import Expr, Literal, Operand, apply

PI = Literal(math.pi, "pi")


def _function(name: str) -> Callable[[Operand], Expr]:
    return lambda operand: apply(name, operand)


absolute = _function("abs")
sqrt = _function("sqrt")
ln = _function("ln")
exp = _function("exp")
ceil = _function("ceil")
floor = _function("floor")
sin = _function("sin")
cos = _function("cos")
tan = _function("tan")
asin = _function("asin")
atan = _function("atan")


def minimum(first: Operand, second: Operand, *more: Operand) -> Expr:
    return apply("min", first, second, *more)


def maximum(first: Operand, second: Operand, *more: Operand) -> Expr:
    return apply("max", first, second, *more)


def clamp(operand: Operand, low: Operand, high: Operand) -> Expr:
    return minimum(maximum(operand, low), high)


def ratio(numerator: int, denominator: int) -> Expr:
    """Returns a fraction that is printed as a fraction, such as the exponent 2/3."""
    return Literal(numerator) / denominator


def ten_to(exponent: int) -> Expr:
    return Literal(10) ** exponent


def total(terms: Iterable[Expr]) -> Expr:
    first, *others = terms
    return sum(others, first)
