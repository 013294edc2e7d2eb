"""Finds the layout with the fewest dowels, two at least, where each dowel takes the load of its own stretch.

1. Giving each dowel as long a stretch as it can carry yields a lower bound for the number of dowels.
2. Even layouts with that number are tried: at equal spacings, and with the dowels closer where the load is higher.
3. If they fail, an exhaustive search on a grid finds the fewest dowels that hold there.
4. Even layouts are not bound to that grid, so they are tried with each number up to that one, and are preferred.
"""

import bisect
import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate, pairwise
from typing import NamedTuple

from fugenwerk.modules.dowel_slab.load import JointLoad, Points

_GRIDS = (10, 25, 50, 100, 200)
_MOST_PAIRS = 45_000
_ROUNDING_TOLERANCE = 1 + 1e-13


class LayoutLimits(NamedTuple):
    V_Rd: float
    closest: float
    widest: float
    """The least and the largest spacing. Half of each applies to the distance from the slab's end."""
    punching: float
    """The force that a millimetre of perimeter can carry."""
    l_c: float
    d: float

    def half_perimeter(self, room: float) -> float:
        """The perimeter's length on one side of a dowel, where it is cut off at the distance `room`."""
        beyond = room - self.l_c / 2
        return room if beyond <= 0 else self.l_c / 2 + 2 * self.d * math.asin(min(beyond / (2 * self.d), 1))

    def half_resistance(self, room: float) -> float:
        """The force that this half of the perimeter can carry."""
        return self.punching * self.half_perimeter(room)

    def allows_end_distance(self, distance: float) -> bool:
        return self.closest <= 2 * distance <= self.widest


class SearchResult(NamedTuple):
    positions: tuple[float, ...]
    """It is empty if no layout holds."""
    stuck_at: float = 0
    """The furthest place along the joint that the search on the grid has reached."""


@lru_cache(maxsize=64)
def fewest_dowels(points: Points, limits: LayoutLimits, grid: float | None) -> SearchResult:
    line = JointLoad(points)
    even = _EvenLayouts(line, limits, (grid,) if grid else (50, 10, 1))
    least = even.least_count()
    if found := even.first_that_holds(least):
        return SearchResult(found)
    length = line.end - line.start
    step: float = next(
        (each for each in _GRIDS if length * min(limits.widest, length) / each**2 <= _MOST_PAIRS), _GRIDS[-1]
    )
    step = grid * math.ceil(step / grid) if grid else step
    on_grid = _search_grid(line, limits, step)
    for count in range(least + 1, (len(on_grid.positions) or least + 3) + 1):
        if found := even.first_that_holds(count):
            return SearchResult(found)
    return SearchResult(even.evened_out(on_grid.positions, step)) if on_grid.positions else on_grid


def _holds(line: JointLoad, limits: LayoutLimits, positions: Sequence[float], index: int) -> bool:
    x = positions[index]
    left = (x - positions[index - 1]) / 2 if index else x - line.start
    right = (positions[index + 1] - x) / 2 if index + 1 < len(positions) else line.end - x
    if (
        min(left, right) * 2 * _ROUNDING_TOLERANCE < limits.closest
        or max(left, right) * 2 > limits.widest * _ROUNDING_TOLERANCE
    ):
        return False
    force = line.up_to(x + right) - line.up_to(x - left)
    return force <= min(limits.V_Rd, limits.punching * (limits.half_perimeter(left) + limits.half_perimeter(right)))


class _EvenLayouts:
    def __init__(self, line: JointLoad, limits: LayoutLimits, steps: Sequence[float]) -> None:
        self.line, self.limits, self.steps = line, limits, steps
        self.largest_force = min(limits.V_Rd, 2 * limits.punching * limits.half_perimeter(limits.widest / 2))
        count = 600
        self.places = [line.start + (line.end - line.start) * index / count for index in range(count + 1)]
        loads = pairwise(map(line.up_to, self.places))
        self.dowels_needed = list(
            accumulate(
                (
                    max((high - low) / self.largest_force, (line.end - line.start) / count / limits.widest)
                    for low, high in loads
                ),
                initial=0.0,
            )
        )

    def least_count(self) -> int:
        """The number of dowels if each takes as long a stretch as it can. No layout has fewer."""
        line, x, count = self.line, self.line.start, 0
        while x < line.end - 1e-6 and count * self.limits.closest <= line.end - line.start:
            low, high, most = x, x + self.limits.widest, line.up_to(x) + self.largest_force
            while high - low > 1e-3 and line.up_to(high) > most:
                middle = (low + high) / 2
                low, high = (low, middle) if line.up_to(middle) > most else (middle, high)
            x, count = high, count + 1
        return max(count, 2)

    def ideal(self, count: int) -> list[float]:
        """The middles of `count` stretches that need equal shares of a dowel."""
        borders = [self.line.start]
        for index in range(1, count):
            wanted = self.dowels_needed[-1] * index / count
            after = bisect.bisect(self.dowels_needed, wanted)
            share = (wanted - self.dowels_needed[after - 1]) / (
                self.dowels_needed[after] - self.dowels_needed[after - 1]
            )
            borders.append(self.places[after - 1] + share * (self.places[after] - self.places[after - 1]))
        return [(first + second) / 2 for first, second in pairwise([*borders, self.line.end])]

    def first_that_holds(self, count: int) -> tuple[float, ...]:
        line = self.line
        uniform = [line.start + (index + 0.5) * (line.end - line.start) / count for index in range(count)]
        ideal = self.ideal(count)
        for step in self.steps:
            for places in (uniform, ideal):
                positions = tuple(round(line.start + step * round((x - line.start) / step), 6) for x in places)
                if all(_holds(line, self.limits, positions, index) for index in range(count)):
                    return positions
        return ()

    def evened_out(self, found: Sequence[float], step: float) -> tuple[float, ...]:
        """Moves the dowels of a layout that holds towards the even layout, as far as it keeps holding."""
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


@dataclass(slots=True)
class _PartialLayout:
    """The dowels from the joint's start up to one of them. All but that last one are known to hold."""

    dowels: int
    index: int
    """The grid point at which the last dowel stands."""
    load_before: float
    """The load on the joint up to the start of the last dowel's stretch."""
    load_with_left_half: float
    """That load, plus the force that the left half of the last dowel's perimeter can carry."""
    previous: "_PartialLayout | None"

    def carries(self, load: float, V_Rd: float, right_half: float) -> bool:
        """Whether the last dowel and its perimeter hold, if the load up to the end of its stretch is `load`."""
        return self.load_before >= load - V_Rd and self.load_with_left_half >= load - right_half

    def beats(self, other: "_PartialLayout") -> bool:
        """Whether it has as much in reserve as the other. A single dowel beats only its like, as a joint needs two."""
        return (
            self.load_before >= other.load_before
            and self.load_with_left_half >= other.load_with_left_half
            and (self.dowels > 1 or other.dowels == 1)
        )


def _search_grid(line: JointLoad, limits: LayoutLimits, step: float) -> SearchResult:
    """Goes along the grid from left to right, and continues each promising layout with every possible next dowel."""
    length, V_Rd = line.end - line.start, limits.V_Rd
    count = int(length / step)
    # A stretch ends midway between two dowels, so the load is needed at every half step.
    loads = [line.up_to(line.start + index * step / 2) for index in range(2 * count + 1)]
    gaps = range(math.ceil(limits.closest / step), min(int(limits.widest / step), count) + 1)
    half_resistances = {gap: limits.half_resistance(gap * step / 2) for gap in gaps}
    ending_at: dict[int, list[_PartialLayout]] = defaultdict(list)
    complete: list[_PartialLayout] = []
    furthest = 0
    for index in range(count + 1):
        to_start, to_end = index * step, length - index * step
        if limits.allows_end_distance(to_start):
            ending_at[index].append(_PartialLayout(1, index, 0.0, limits.half_resistance(to_start), None))
        layouts = _unbeaten(ending_at.pop(index, []))
        if not layouts:
            continue
        furthest, most_load = index, V_Rd + max(each.load_before for each in layouts)
        for gap, half in half_resistances.items():
            if index + gap > count or (load := loads[2 * index + gap]) > most_load:
                break
            for layout in layouts:
                if layout.carries(load, V_Rd, half):
                    longer = _PartialLayout(layout.dowels + 1, index + gap, load, load + half, layout)
                    ending_at[index + gap].append(longer)
                    break
        if limits.allows_end_distance(to_end):
            half = limits.half_resistance(to_end)
            complete += [each for each in layouts if each.dowels > 1 and each.carries(line.total, V_Rd, half)]
    best = min(complete, key=lambda each: each.dowels, default=None)
    return SearchResult(_positions(best, line.start, step), line.start + furthest * step)


def _unbeaten(layouts: list[_PartialLayout]) -> list[_PartialLayout]:
    """Sorts layouts that end at the same place, the fewest dowels first, and drops those that an earlier one beats."""
    kept: list[_PartialLayout] = []
    for layout in sorted(layouts, key=lambda each: (each.dowels, -each.load_before, -each.load_with_left_half)):
        for other in kept:
            if other.beats(layout):
                break
        else:
            kept.append(layout)
    return kept


def _positions(layout: _PartialLayout | None, start: float, step: float) -> tuple[float, ...]:
    positions = []
    while layout is not None:
        positions.append(round(start + layout.index * step, 6))
        layout = layout.previous
    return tuple(reversed(positions))
