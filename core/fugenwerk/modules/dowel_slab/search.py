"""The layout with the fewest dowels, two at least, where each takes the load of its own stretch.

No layout has fewer than a greedy count gives. Even layouts, with the dowels closer where the load is higher, are tried
with that count first. If they fail, a search that is exhaustive on a grid gives the count, and even layouts are tried
up to it, since they are not bound to that grid.
"""

import bisect
import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate, pairwise
from typing import NamedTuple

from fugenwerk.modules.dowel_slab.load import JointLoad, Points

_GRIDS = (10, 25, 50, 100, 200)
_MOST_PAIRS = 45_000
_NOISE = 1 + 1e-13


class LayoutLimits(NamedTuple):
    V_Rd: float
    closest: float
    widest: float
    """The spacings; half of each holds towards the slab's end."""
    punching: float
    """The force that a millimetre of perimeter can carry."""
    l_c: float
    d: float

    def half_perimeter(self, room: float) -> float:
        """On one side of a dowel, cut off at the distance `room`."""
        beyond = room - self.l_c / 2
        return room if beyond <= 0 else self.l_c / 2 + 2 * self.d * math.asin(min(beyond / (2 * self.d), 1))


class SearchResult(NamedTuple):
    positions: tuple[float, ...]
    """Empty where there is no layout."""
    stuck_at: float = 0


@lru_cache(maxsize=64)
def fewest_dowels(points: Points, limits: LayoutLimits, grid: float | None) -> SearchResult:
    line = JointLoad(points)
    even = _EvenLayouts(line, limits, (grid,) if grid else (50, 10, 1))
    least = even.least_count()
    if found := even.passing(least):
        return SearchResult(found)
    length = line.end - line.start
    step: float = next(
        (each for each in _GRIDS if length * min(limits.widest, length) / each**2 <= _MOST_PAIRS), _GRIDS[-1]
    )
    step = grid * math.ceil(step / grid) if grid else step
    on_grid = _search(line, limits, step)
    for count in range(least + 1, (len(on_grid.positions) or least + 3) + 1):
        if found := even.passing(count):
            return SearchResult(found)
    return SearchResult(even.approached(on_grid.positions, step)) if on_grid.positions else on_grid


def _holds(line: JointLoad, limits: LayoutLimits, positions: Sequence[float], index: int) -> bool:
    x = positions[index]
    left = (x - positions[index - 1]) / 2 if index else x - line.start
    right = (positions[index + 1] - x) / 2 if index + 1 < len(positions) else line.end - x
    if min(left, right) * 2 * _NOISE < limits.closest or max(left, right) * 2 > limits.widest * _NOISE:
        return False
    force = line.up_to(x + right) - line.up_to(x - left)
    return force <= min(limits.V_Rd, limits.punching * (limits.half_perimeter(left) + limits.half_perimeter(right)))


class _EvenLayouts:
    def __init__(self, line: JointLoad, limits: LayoutLimits, steps: Sequence[float]) -> None:
        self.line, self.limits, self.steps = line, limits, steps
        self.most = min(limits.V_Rd, 2 * limits.punching * limits.half_perimeter(limits.widest / 2))
        count = 600
        self.places = [line.start + (line.end - line.start) * index / count for index in range(count + 1)]
        loads = pairwise(map(line.up_to, self.places))
        self.need = list(
            accumulate(
                (max((high - low) / self.most, (line.end - line.start) / count / limits.widest) for low, high in loads),
                initial=0.0,
            )
        )

    def least_count(self) -> int:
        """Each dowel takes as long a stretch as it can."""
        line, x, count = self.line, self.line.start, 0
        while x < line.end - 1e-6 and count * self.limits.closest <= line.end - line.start:
            low, high, most = x, x + self.limits.widest, line.up_to(x) + self.most
            while high - low > 1e-3 and line.up_to(high) > most:
                middle = (low + high) / 2
                low, high = (low, middle) if line.up_to(middle) > most else (middle, high)
            x, count = high, count + 1
        return max(count, 2)

    def ideal(self, count: int) -> list[float]:
        borders = [self.line.start]
        for index in range(1, count):
            wanted = self.need[-1] * index / count
            after = bisect.bisect(self.need, wanted)
            share = (wanted - self.need[after - 1]) / (self.need[after] - self.need[after - 1])
            borders.append(self.places[after - 1] + share * (self.places[after] - self.places[after - 1]))
        return [(first + second) / 2 for first, second in pairwise([*borders, self.line.end])]

    def passing(self, count: int) -> tuple[float, ...]:
        line = self.line
        uniform = [line.start + (index + 0.5) * (line.end - line.start) / count for index in range(count)]
        ideal = self.ideal(count)
        for step in self.steps:
            for places in (uniform, ideal):
                positions = tuple(round(line.start + step * round((x - line.start) / step), 6) for x in places)
                if all(_holds(line, self.limits, positions, index) for index in range(count)):
                    return positions
        return ()

    def approached(self, found: Sequence[float], step: float) -> tuple[float, ...]:
        """A layout that holds, moved towards the even one as far as it keeps holding."""
        positions, ideal = list(found), self.ideal(len(found))
        for _sweep in range(12):
            before = list(positions)
            for index, target in enumerate(ideal):
                near = range(max(index - 1, 0), min(index + 2, len(positions)))
                steps = round((target - before[index]) / step)
                while steps:
                    positions[index] = round(before[index] + steps * step, 6)
                    if all(_holds(self.line, self.limits, positions, each) for each in near):
                        break
                    positions[index], steps = before[index], int(steps / 2)
            if positions == before:
                break
        return tuple(positions)


_Arrival = tuple[int, float, float, int, "_Arrival | None"]
"""Dowels up to here; less the load before this dowel's stretch; less that load and what its left half of the perimeter
carries; the place's index; the arrival at the dowel before. The signs make the best one sort first."""


def _search(line: JointLoad, limits: LayoutLimits, step: float) -> SearchResult:
    """Goes from left to right. At each place it keeps every way to arrive that no other beats in all respects."""
    length, V_Rd = line.end - line.start, limits.V_Rd
    count = int(length / step)
    load = [line.up_to(line.start + index * step / 2) for index in range(2 * count + 1)]
    gaps = [
        (gap, limits.punching * limits.half_perimeter(gap * step / 2))
        for gap in range(math.ceil(limits.closest / step), min(int(limits.widest / step), count) + 1)
    ]
    arrivals: list[list[_Arrival]] = [[] for _index in range(count + 1)]
    best: _Arrival | None = None
    furthest = 0
    for index in range(count + 1):
        if limits.closest <= 2 * index * step <= limits.widest:
            arrivals[index].append((1, 0.0, -limits.punching * limits.half_perimeter(index * step), index, None))
        kept: list[_Arrival] = []
        for arrival in sorted(arrivals[index], key=lambda each: each[:3]):
            for other in kept:
                if other[1] <= arrival[1] and other[2] <= arrival[2] and (other[0] > 1 or arrival[0] == 1):
                    break
            else:
                kept.append(arrival)
        arrivals[index] = []
        if not kept:
            continue
        furthest, reach, rest = index, V_Rd - min(each[1] for each in kept), length - index * step
        for gap, carried in gaps:
            if index + gap > count or (upto := load[2 * index + gap]) > reach:
                break
            by_dowel, by_punching = V_Rd - upto, carried - upto
            for arrival in kept:
                if arrival[1] <= by_dowel and arrival[2] <= by_punching:
                    arrivals[index + gap].append((arrival[0] + 1, -upto, -upto - carried, index + gap, arrival))
                    break
        if limits.closest <= 2 * rest <= limits.widest:
            by_dowel, by_punching = V_Rd - line.total, limits.punching * limits.half_perimeter(rest) - line.total
            last = next((each for each in kept if each[0] > 1 and each[1] <= by_dowel and each[2] <= by_punching), None)
            if last is not None and (best is None or last[0] < best[0]):
                best = last
    positions = []
    while best is not None:
        positions.append(round(line.start + best[3] * step, 6))
        best = best[4]
    return SearchResult(tuple(reversed(positions)), line.start + furthest * step)
