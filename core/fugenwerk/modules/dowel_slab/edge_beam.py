"""The slab's edge as a beam on the dowels, with a cantilever at each end. Sagging is positive.

Every state here is one of equilibrium: its moments and shears follow from the load and its dowel forces alone.
"""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from fugenwerk.modules.dowel_slab.load import JointLoad

_GAUSS = ((0.5 - math.sqrt(0.15), 5 / 18), (0.5, 8 / 18), (0.5 + math.sqrt(0.15), 5 / 18))


class State(NamedTuple):
    forces: list[float]
    over_supports: list[float]
    moment: float
    shear: float
    """These two are the largest magnitudes."""
    redistribution: float
    """0 for the elastic beam, 1 where each dowel takes the load of its own stretch."""

    def scaled(self, factor: float) -> "State":
        forces, moments = ([factor * each for each in values] for values in (self.forces, self.over_supports))
        return State(forces, moments, factor * self.moment, factor * self.shear, self.redistribution)


def _lumped(line: JointLoad, start: float, end: float) -> list[tuple[float, float]]:
    """Point loads, by their distance from `start`, that stand for the load exactly in the integrals below."""
    return [
        (low + share * (high - low) - start, weight * (high - low) * (v + slope * share * (high - low)))
        for low, high, v, slope in line.pieces(start, end)
        for share, weight in _GAUSS
    ]


def _support_moments(line: JointLoad, supports: Sequence[float]) -> list[float]:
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


def _elastic(line: JointLoad, supports: Sequence[float]) -> list[float]:
    forces, moments = [0.0] * len(supports), _support_moments(line, supports)
    forces[0] += sum(force for _a, force in _lumped(line, line.start, supports[0]))
    forces[-1] += sum(force for _a, force in _lumped(line, supports[-1], line.end))
    for index, ((start, end), (M_1, M_2)) in enumerate(zip(pairwise(supports), pairwise(moments), strict=False)):
        loads = _lumped(line, start, end)
        left = (M_2 - M_1 + sum(force * (end - start - a) for a, force in loads)) / (end - start)
        forces[index] += left
        forces[index + 1] += sum(force for _a, force in loads) - left
    return forces


def _by_stretches(line: JointLoad, supports: Sequence[float]) -> list[float]:
    """Each takes the load of its stretch. The moment that this leaves is shared as on a rigid beam."""
    forces, left_over, centre = [], 0.0, sum(supports) / len(supports)
    for x, (start, end) in zip(supports, pairwise(line.borders(supports)), strict=True):
        loads = _lumped(line, start, end)
        forces.append(sum(force for _a, force in loads))
        left_over += sum(force * (start + a - x) for a, force in loads)
    spread = sum((x - centre) ** 2 for x in supports) or 1
    return [force + left_over * (x - centre) / spread for force, x in zip(forces, supports, strict=True)]


def _walk(line: JointLoad, start: float, end: float, M: float, V: float) -> tuple[float, float, float, float]:
    """M and V at the end of a stretch that begins with them, and their largest magnitudes."""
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
    return M, V, most_M, most_V


def _state(line: JointLoad, supports: Sequence[float], forces: list[float], redistribution: float) -> State:
    M, V, moment, shear, over_supports = 0.0, 0.0, 0.0, 0.0, []
    for (start, end), force in zip(pairwise([line.start, *supports, line.end]), [*forces, 0], strict=True):
        M, V, most_M, most_V = _walk(line, start, end, M, V)
        over_supports.append(M)
        V, moment, shear = V + force, max(moment, most_M), max(shear, most_V)
    return State(forces, over_supports[:-1], moment, shear, redistribution)


def states(line: JointLoad, supports: Sequence[float], shares: Sequence[float]) -> list[State]:
    """From the elastic beam's to that of the stretches. A single support leaves a moment that nothing balances."""
    pairs = list(zip(_elastic(line, supports), _by_stretches(line, supports), strict=True))
    return [
        _state(line, supports, [elastic + share * (own - elastic) for elastic, own in pairs], share) for share in shares
    ]
