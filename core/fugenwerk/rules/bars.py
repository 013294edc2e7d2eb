"""Bar sizes and usual spacings."""

import math

from fugenwerk.formula import PI, Expr, Quantity
from fugenwerk.formula.units import COUNT, MM

DIAMETERS = (6, 8, 10, 12, 14, 16, 20, 25, 28, 32, 40)
_SPACINGS = (*range(1000, 300, -50), *range(300, 124, -25), 120, 110, 100, 90, 80, 70, 60, 50)


def area_of(diameter: float) -> float:
    return math.pi * diameter**2 / 4


def diameter(number: float, symbol: str = "Ø") -> Quantity:
    return Quantity(symbol, number, MM)


def count(number: float, symbol: str = "n") -> Quantity:
    return Quantity(symbol, number, COUNT)


def bars_area(number: Expr, size: Expr) -> Expr:
    return number * PI * size**2 / 4


def round_spacings(most: float, least: float = 0) -> list[float]:
    """The spacings that a site would be given, widest first."""
    return [spacing for spacing in _SPACINGS if least <= spacing <= most + 1e-9]


def bars_needed(area: float, size: float, legs: int = 1) -> int:
    """How many bars, or stirrups with so many legs, give an area."""
    return math.ceil(area / (legs * area_of(size)))


MESHES = {
    "Q188A": (6, 150),
    "Q257A": (7, 150),
    "Q335A": (8, 150),
    "Q424A": (9, 150),
    "Q524A": (10, 150),
    "Q636A": (10, 125),
}
"""Diameter and spacing. Of Q636A the cross bars count, which are thicker and have less area."""
