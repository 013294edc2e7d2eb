"""The expression tree. Every node knows its value in newtons, millimetres and degrees as soon as it is built."""

import math
import operator
from collections.abc import Callable
from typing import NamedTuple

# ceil and floor ignore binary noise, as a pocket calculator does: ceil(0.3/0.1) is 3.
OPERATIONS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
    "neg": operator.neg,
    "min": min,
    "max": max,
    "abs": abs,
    "sqrt": math.sqrt,
    "ln": math.log,
    "exp": math.exp,
    "ceil": lambda x: math.ceil(round(x, 9)),
    "floor": lambda x: math.floor(round(x, 9)),
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: 0.0 if x == 90 else math.cos(math.radians(x)),
    "tan": lambda x: math.tan(math.radians(x)),
    "asin": lambda x: math.degrees(math.asin(x)),
    "atan": lambda x: math.degrees(math.atan(x)),
}


class Expr:
    """A node of a formula. Arithmetic on nodes builds the tree, and computes `value` at once.

    `<=` and `>=` give a Comparison, which a check can print. `<` and `>` give a plain bool.
    """

    __slots__ = ("value",)
    value: float

    def __add__(self, other: "Operand") -> "Expr":
        other = other if isinstance(other, Expr) else Literal(other)
        return Operation("+", (self, other), self.value + other.value)

    def __radd__(self, other: float) -> "Expr":
        return Operation("+", (Literal(other), self), other + self.value)

    def __sub__(self, other: "Operand") -> "Expr":
        other = other if isinstance(other, Expr) else Literal(other)
        return Operation("-", (self, other), self.value - other.value)

    def __rsub__(self, other: float) -> "Expr":
        return Operation("-", (Literal(other), self), other - self.value)

    def __mul__(self, other: "Operand") -> "Expr":
        other = other if isinstance(other, Expr) else Literal(other)
        return Operation("*", (self, other), self.value * other.value)

    def __rmul__(self, other: float) -> "Expr":
        return Operation("*", (Literal(other), self), other * self.value)

    def __truediv__(self, other: "Operand") -> "Expr":
        other = other if isinstance(other, Expr) else Literal(other)
        return Operation("/", (self, other), self.value / other.value)

    def __rtruediv__(self, other: float) -> "Expr":
        return Operation("/", (Literal(other), self), other / self.value)

    def __pow__(self, other: "Operand") -> "Expr":
        other = other if isinstance(other, Expr) else Literal(other)
        return Operation("**", (self, other), math.pow(self.value, other.value))

    def __neg__(self) -> "Expr":
        return Operation("neg", (self,), -self.value)

    def __le__(self, other: "Operand") -> "Comparison":
        return Comparison(self, expression(other))

    def __ge__(self, other: "Operand") -> "Comparison":
        return Comparison(expression(other), self)

    def __lt__(self, other: "Operand") -> bool:
        return not at_most(other.value if isinstance(other, Expr) else other, self.value)

    def __gt__(self, other: "Operand") -> bool:
        return not at_most(self.value, other.value if isinstance(other, Expr) else other)


Operand = Expr | float


class Literal(Expr):
    """A constant of the formula, in base units. If it has a name, such as π, the name is printed."""

    __slots__ = ("name",)

    def __init__(self, value: float, name: str = "") -> None:
        self.value = value
        self.name = name


class Operation(Expr):
    __slots__ = ("name", "operands")

    def __init__(self, name: str, operands: tuple[Expr, ...], value: float) -> None:
        self.name = name
        self.operands = operands
        self.value = value


class Comparison(NamedTuple):
    """demand ≤ limit. It serves as a condition and as the subject of a check."""

    demand: Expr
    limit: Expr

    def __bool__(self) -> bool:
        return at_most(self.demand.value, self.limit.value)


def at_most(demand: float, limit: float) -> bool:
    """Whether demand ≤ limit, allowing only for floating-point error: 0.7 · 300 must not fail against 210."""
    return demand - limit <= 1e-12 * abs(limit)


def expression(operand: Operand) -> Expr:
    return operand if isinstance(operand, Expr) else Literal(operand)


def apply(name: str, *operands: Operand) -> Expr:
    nodes, values = [], []
    for each in operands:
        node = each if isinstance(each, Expr) else Literal(each)
        nodes.append(node)
        values.append(node.value)
    return Operation(name, tuple(nodes), OPERATIONS[name](*values))
