"""The perimeters in plan. One sector is described, and mirrored: a quarter, a half, or all of a corner column's.

The column's centre is the origin. A free edge runs along its left side, and a second along its lower side.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

from fugenwerk.drawing import Point
from fugenwerk.lazy import lazy

_MIRRORS = {"interior": ((1, 1), (1, -1), (-1, -1), (-1, 1)), "edge": ((1, 1), (1, -1)), "corner": ((1, 1),)}


class Ray(NamedTuple):
    """A line at right angles to the column's face, by how far the perimeter has run straight and turned until there."""

    straight: float
    turn: float


@dataclass(frozen=True)
class Outline:
    """Of a long or large column only so much of each side counts, half of it at each corner."""

    position: str
    sides: tuple[float, float]
    counted: tuple[float, float]
    is_round: bool

    @property
    def mirrors(self) -> tuple[tuple[int, int], ...]:
        return _MIRRORS[self.position]

    @lazy
    def radius(self) -> float:
        return self.sides[0] / 2 if self.is_round else 0.0

    @lazy
    def top(self) -> float:
        """The sector's straight part before it turns."""
        return 0.0 if self.is_round else self.counted[0] / (2 if self.position == "interior" else 1)

    @lazy
    def side(self) -> float:
        return 0.0 if self.is_round else self.counted[1] / (1 if self.position == "corner" else 2)

    def sector_length(self, a: float) -> float:
        return self.along(Ray(self.top + self.side, math.pi / 2), a)

    def length(self, a: float) -> float:
        return len(self.mirrors) * self.sector_length(a)

    def along(self, ray: Ray, a: float) -> float:
        """Where a ray meets the perimeter at `a`, measured along it."""
        return ray.straight + ray.turn * (self.radius + a)

    def ray_at(self, along: float, a: float) -> Ray:
        bend = min(max(along - self.top, 0), math.pi / 2 * (self.radius + a))
        return Ray(along - bend, bend / (self.radius + a))

    def point(self, ray: Ray, a: float) -> Point:
        x = self._from_the_corner(0, self.top - ray.straight)
        y = self._from_the_corner(1, ray.straight - self.top)
        return x + (self.radius + a) * math.sin(ray.turn), y + (self.radius + a) * math.cos(ray.turn)

    def _from_the_corner(self, axis: int, distance: float) -> float:
        """The coordinate that lies so far along the counted parts of a side."""
        if self.is_round:
            return 0.0
        whole, counted = self.sides[axis], self.counted[axis]
        return whole / 2 - max(distance, 0) - (whole - counted) * (distance > counted / 2 + 1e-6)

    def mirrored(self, points: list[Point]) -> list[list[Point]]:
        return [[(u * x, v * y) for x, y in points] for u, v in self.mirrors]

    def perimeter(self, a: float) -> list[list[Point]]:
        """Its counted pieces."""
        first, last = self.top - self.counted[0] / 2 * bool(self.top), self.top + self.counted[1] / 2 * bool(self.side)
        quarter = math.pi / 2
        pieces = [[Ray(first, 0), *(Ray(self.top, quarter * step / 15) for step in range(16)), Ray(last, quarter)]]
        if first > 0:
            pieces.append([Ray(0, 0), Ray(first - 1e-3, 0)])
        if last < self.top + self.side:
            pieces.append([Ray(last + 1e-3, quarter), Ray(self.top + self.side, quarter)])
        return [line for rays in pieces for line in self.mirrored([self.point(ray, a) for ray in rays])]

    def evenly(self, a: float, count: int) -> list[Point]:
        """`count` points on the whole perimeter; at a free edge, half a spacing from it."""
        points, sector = [], self.sector_length(a)
        for number in range(count):
            index, along = divmod((number + 0.5) * self.length(a) / count, sector)
            x, y = self.point(self.ray_at(sector - along if index % 2 else along, a), a)
            u, v = self.mirrors[int(index)]
            points.append((u * x, v * y))
        return points
