"""Plane geometry for sketches; y points up."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

Point = tuple[float, float]
Polyline = Sequence[Point]


class Box(NamedTuple):
    """A rectangle whose sides are parallel to the axes."""

    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[Point]) -> "Box":
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> Point:
        return (self.left + self.right) / 2, (self.bottom + self.top) / 2

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.bottom - by, self.right + by, self.top + by)

    def overlaps(self, other: "Box") -> bool:
        return (
            self.left < other.right and other.left < self.right and self.bottom < other.top and other.bottom < self.top
        )

    def contains(self, point: Point) -> bool:
        return self.left <= point[0] <= self.right and self.bottom <= point[1] <= self.top


def rectangle(left: float, bottom: float, right: float, top: float) -> list[Point]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def arc(centre: Point, radius: float, start: float = 0, end: float = 360, step: float = 6) -> list[Point]:
    """Returns points on an arc from `start` to `end` in degrees, including both ends."""
    count = max(1, math.ceil(abs(end - start) / step))
    angles = (math.radians(start + (end - start) * index / count) for index in range(count + 1))
    return [(centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)) for angle in angles]


def evenly(start: float, end: float, count: int) -> list[float]:
    """Returns `count` evenly spaced values from `start` to `end`. A single one lies in the middle."""
    if count == 1:
        return [(start + end) / 2]
    return [start + (end - start) * index / (count - 1) for index in range(count)]


def hatch(polygon: Polyline, angle: float, distance: float) -> list[Polyline]:
    """Returns parallel lines within the polygon. They line up with those of neighbouring polygons."""
    c, s = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    turned = [(x * c + y * s, y * c - x * s) for x, y in polygon]
    crossings: dict[int, list[float]] = {}
    for (u_1, v_1), (u_2, v_2) in zip(turned, turned[1:] + turned[:1], strict=True):
        for index in range(math.ceil(min(v_1, v_2) / distance), math.ceil(max(v_1, v_2) / distance)):
            crossings.setdefault(index, []).append(u_1 + (u_2 - u_1) * (index * distance - v_1) / (v_2 - v_1))
    lines: list[Polyline] = []
    for index, us in crossings.items():
        v = index * distance
        ends = [(u * c - v * s, u * s + v * c) for u in sorted(us)]
        lines += zip(ends[::2], ends[1::2], strict=True)
    return lines


def spread(wanted: Sequence[float], sizes: Sequence[float], low: float, high: float) -> list[float]:
    """Returns centres for items on a line, as near to the `wanted` ones as they can be without overlapping.

    The items keep their order, and stay within `low` and `high`. Those that would overlap are joined into a cluster,
    which is placed at the mean of what its items want.
    """
    clusters: list[tuple[float, float, float, list[int]]] = []  # start, size, sum of its items' wanted starts, items
    for item in sorted(range(len(wanted)), key=wanted.__getitem__):
        size, wishes, items = sizes[item], wanted[item] - sizes[item] / 2, [item]
        while True:
            start = max(low, min(wishes / len(items), high - size))
            if not clusters or clusters[-1][0] + clusters[-1][1] <= start:
                break
            _start, size_before, wishes_before, items_before = clusters.pop()
            wishes += wishes_before - size_before * len(items)
            size, items = size + size_before, items_before + items
        clusters.append((start, size, wishes, items))
    centres = [0.0] * len(wanted)
    for start, _size, _wishes, items in clusters:
        for item in items:
            centres[item] = start + sizes[item] / 2
            start += sizes[item]
    return centres
