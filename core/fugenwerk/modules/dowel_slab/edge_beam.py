"""The slab's edge as a continuous beam on rigid supports, with a cantilever at each end. Sagging is positive."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from fugenwerk.modules.dowel_slab.load import ShearLine

_GAUSS = ((0.5 - math.sqrt(0.15), 5 / 18), (0.5, 8 / 18), (0.5 + math.sqrt(0.15), 5 / 18))


class Forces(NamedTuple):
    over_supports: list[float]
    moment: float
    shear: float
    """The last two are the largest magnitudes."""


def _lumped(line: ShearLine, start: float, end: float) -> list[tuple[float, float]]:
    """Point loads, by their distance from `start`, that stand for the load exactly in the integrals below."""
    return [
        (low + share * (high - low) - start, weight * (high - low) * (v + slope * share * (high - low)))
        for low, high, v, slope in line.pieces(start, end)
        for share, weight in _GAUSS
    ]


def _support_moments(line: ShearLine, supports: Sequence[float]) -> list[float]:
    """By the equation of three moments, solved as a tridiagonal system."""
    first = -sum(force * (supports[0] - line.start - a) for a, force in _lumped(line, line.start, supports[0]))
    last = -sum(force * a for a, force in _lumped(line, supports[-1], line.end))
    spans = [(end - start, _lumped(line, start, end)) for start, end in pairwise(supports)]
    rows = [(0.0, first)]  # each moment as: constant − factor · the next moment
    for (left, left_loads), (right, right_loads) in pairwise(spans):
        load = sum(force * a * (left**2 - a**2) / left for a, force in left_loads)
        load += sum(force * (right - a) * (right**2 - (right - a) ** 2) / right for a, force in right_loads)
        factor, constant = rows[-1]
        pivot = 2 * (left + right) - left * factor
        rows.append((right / pivot, (-load - left * constant) / pivot))
    moments = [last]
    for factor, constant in reversed(rows):
        moments.append(constant - factor * moments[-1])
    return moments[::-1]


def _extremes(line: ShearLine, start: float, end: float, M: float, V: float) -> tuple[float, float]:
    """Along a stretch that begins with M and V."""
    most_M, most_V = abs(M), abs(V)
    for low, high, v, slope in line.pieces(start, end):
        length, discriminant = high - low, v**2 + 2 * slope * V
        zeros = (
            [2 * V / root for root in (v + math.sqrt(discriminant), v - math.sqrt(discriminant)) if root]
            if discriminant >= 0
            else []
        )
        moments = [M + V * s - v * s**2 / 2 - slope * s**3 / 6 for s in (*zeros, length) if 0 < s <= length]
        M, V = moments[-1] if moments else M, V - v * length - slope * length**2 / 2
        most_M, most_V = max(most_M, abs(M), *map(abs, moments)), max(most_V, abs(V))
    return most_M, most_V


def forces(line: ShearLine, supports: Sequence[float]) -> Forces:
    """With a single support, each cantilever counts as clamped there."""
    moments = _support_moments(line, supports)
    beyond = sum(force for _a, force in _lumped(line, supports[-1], line.end))
    found = [
        _extremes(line, line.start, supports[0], 0, 0),
        _extremes(line, supports[-1], line.end, moments[-1], beyond),
    ]
    for (start, end), (M_1, M_2) in zip(pairwise(supports), pairwise(moments), strict=False):
        V = (M_2 - M_1 + sum(force * (end - start - a) for a, force in _lumped(line, start, end))) / (end - start)
        found.append(_extremes(line, start, end, M_1, V))
    return Forces(moments[: len(supports)], max(M for M, _V in found), max(V for _M, V in found))
