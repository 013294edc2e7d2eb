"""The search for the worst perimeter in a footing or a raft (EN 1992-1-1, 6.4.4 (2)). It prints nothing."""

import math
from collections.abc import Callable
from typing import NamedTuple

from fugenwerk.formula import PI, Expr, Quantity
from fugenwerk.formula.units import SIZE
from fugenwerk.modules.punching.input import PunchingInput
from fugenwerk.plan import Site

Curve = Callable[[float], float]
"""A function of the distance from the column's face."""
_GOLDEN = (math.sqrt(5) - 1) / 2
_SAMPLES = 10


class Search(NamedTuple):
    length: Curve
    area: Curve
    moduli: tuple[Curve, Curve]
    """W_x and W_y."""
    shares: tuple[Quantity, Quantity] | None
    """k_x and k_y, where the column has moments."""
    shear: Curve
    """β V_Ed,red/u."""
    reach: float
    """How far the search goes."""


def area_within(inp: PunchingInput, a: Expr) -> Expr:
    c_1, c_2 = inp.sides
    return PI * (c_1 / 2 + a) ** 2 if inp.diameter_mm else c_1 * c_2 + 2 * (c_1 + c_2) * a + PI * a**2


def search_for(
    inp: PunchingInput,
    site: Site,
    loads: tuple[Quantity, Quantity],
    beta: float,
    shares: tuple[Quantity, Quantity] | None,
    edge: float,
) -> Search:
    """`loads` are V_Ed and the soil pressure. With `shares`, β follows from the moments and `beta` is its least."""
    course, d, (force, sigma) = site.courses[0], inp.d_mm.value, (each.value for each in loads)
    length = _parabola(lambda a: site.perimeter(course, a).length, d)
    area = _parabola(lambda a: area_within(inp, Quantity("a", a, SIZE)).value, d)
    W_x = _parabola(lambda a: site.perimeter(course, a).modulus(0), d)
    W_y = _parabola(lambda a: site.perimeter(course, a).modulus(1), d)

    def shear(a: float) -> float:
        if shares is None:
            return beta * (force - sigma * area(a)) / length(a)
        m_x, m_y = (k.value * each.value if each else 0 for k, each in zip(shares, inp.moments, strict=True))
        even = (force - sigma * area(a)) / length(a)
        return max(even + math.hypot(m_x / W_x(a), m_y / W_y(a)), beta * even) if even > 0 else 0

    return Search(length, area, (W_x, W_y), shares, shear, min(2 * d, edge))


def worst_distance(inp: PunchingInput, search: Search) -> float:
    """The strength falls with 1/a, so the perimeter with the largest a times shear governs."""
    if inp.member == "footing" and not (inp.has_moments and abs(inp.V_Ed_kN.value) > 0):
        # The soil pressure is V_Ed over the base, so the distance does not depend on the load, even if that is zero.
        base = inp.footing_x_mm.value * inp.footing_y_mm.value
        return _peak(lambda a: a * (base - search.area(a)) / search.length(a), search.reach)
    return _peak(lambda a: a * search.shear(a), search.reach)


def _parabola(function: Curve, step: float) -> Curve:
    """Length, area and W of a closed perimeter are of the second degree at most, so three values give them exactly."""
    first, second, third = (function(index * step) for index in (1, 2, 3))
    slope, bend = (third - first) / (2 * step), (first - 2 * second + third) / (2 * step**2)
    return lambda a: second + (a - 2 * step) * (slope + bend * (a - 2 * step))


def _peak(function: Curve, reach: float) -> float:
    """A golden-section search around the highest of a few samples."""
    step = reach / _SAMPLES
    best = max((index * step for index in range(1, _SAMPLES + 1)), key=function)
    low, high = best - step, min(best + step, reach)
    left, right = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
    at_left, at_right = function(left), function(right)
    for _step in range(20):
        if at_left < at_right:
            low, left, at_left, right = left, right, at_right, left + _GOLDEN * (high - left)
            at_right = function(right)
        else:
            high, right, at_right, left = right, left, at_left, right - _GOLDEN * (right - low)
            at_left = function(left)
    return high
