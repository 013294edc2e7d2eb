"""Points and straight pieces in space."""

import math
from collections.abc import Iterable
from typing import NamedTuple

Point3 = tuple[float, float, float]
X, Y, Z = range(3)


def moved(point: Point3, direction: Point3, by: float) -> Point3:
    return point[X] + by * direction[X], point[Y] + by * direction[Y], point[Z] + by * direction[Z]


def dot(a: Point3, b: Point3) -> float:
    return a[X] * b[X] + a[Y] * b[Y] + a[Z] * b[Z]


def direction(start: Point3, end: Point3) -> Point3:
    """Its length is 1, or 0 where both points coincide."""
    length = math.dist(start, end) or 1
    return (end[X] - start[X]) / length, (end[Y] - start[Y]) / length, (end[Z] - start[Z]) / length


class Extent(NamedTuple):
    """A box whose faces are parallel to the axes."""

    low: Point3
    high: Point3

    @classmethod
    def around(cls, points: Iterable[Point3], margin: float = 0) -> "Extent":
        xs, ys, zs = zip(*points, strict=True)
        return cls(
            (min(xs) - margin, min(ys) - margin, min(zs) - margin),
            (max(xs) + margin, max(ys) + margin, max(zs) + margin),
        )

    def size(self, axis: int) -> float:
        return self.high[axis] - self.low[axis]

    def is_within(self, distance: float, other: "Extent") -> bool:
        """Whether the boxes come that near to each other along every axis."""
        (a, b), (c, d) = self, other
        return (
            a[X] - distance <= d[X]
            and c[X] - distance <= b[X]
            and a[Z] - distance <= d[Z]
            and c[Z] - distance <= b[Z]
            and a[Y] - distance <= d[Y]
            and c[Y] - distance <= b[Y]
        )


def nearest_points(a: Point3, b: Point3, c: Point3, d: Point3) -> tuple[Point3, Point3]:
    """The points at which the straight pieces a–b and c–d come nearest to each other."""
    first, second, between = moved(b, a, -1), moved(d, c, -1), moved(a, c, -1)
    first_squared, second_squared = dot(first, first) or 1e-12, dot(second, second) or 1e-12
    both, on_first, on_second = dot(first, second), dot(first, between), dot(second, between)
    determinant = first_squared * second_squared - both**2
    share = _within_the_piece((both * on_second - on_first * second_squared) / determinant) if determinant > 1e-6 else 0
    share_of_second = _within_the_piece((both * share + on_second) / second_squared)
    share = _within_the_piece((both * share_of_second - on_first) / first_squared)
    return moved(a, first, share), moved(c, second, share_of_second)


def _within_the_piece(share: float) -> float:
    return min(max(share, 0), 1)
