"""The perimeters in plan. One sector is described, and mirrored: a quarter, a half, or all of a corner column's.

The column's centre is the origin. A free edge runs along its left side, and a second along its lower side.
"""

import math
from typing import NamedTuple

from fugenwerk.drawing import Point

_MIRRORS = {"interior": ((1, 1), (1, -1), (-1, -1), (-1, 1)), "edge": ((1, 1), (1, -1)), "corner": ((1, 1),)}


class Ray(NamedTuple):
    """A line at right angles to the column's face, by how far the perimeter has run straight and turned until there."""

    straight: float
    turn: float


class Outline:
    def __init__(self, position: str, c_1: float, c_2: float, is_round: bool) -> None:
        self.mirrors = _MIRRORS[position]
        self.radius = c_1 / 2 if is_round else 0.0
        self.corner = (0.0, 0.0) if is_round else (c_1 / 2, c_2 / 2)
        self.top = self.corner[0] * (1 if position == "interior" else 2)
        self.side = self.corner[1] * (2 if position == "corner" else 1)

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
        x = self.corner[0] - max(self.top - ray.straight, 0)
        y = self.corner[1] - max(ray.straight - self.top, 0)
        return x + (self.radius + a) * math.sin(ray.turn), y + (self.radius + a) * math.cos(ray.turn)

    def mirrored(self, points: list[Point]) -> list[list[Point]]:
        return [[(u * x, v * y) for x, y in points] for u, v in self.mirrors]

    def perimeter(self, a: float) -> list[Point]:
        rays = [
            Ray(0, 0),
            *(Ray(self.top, math.pi / 2 * step / 15) for step in range(16)),
            Ray(self.top + self.side, math.pi / 2),
        ]
        sectors = self.mirrored([self.point(ray, a) for ray in rays])
        return [point for index, sector in enumerate(sectors) for point in (sector[::-1] if index % 2 else sector)]

    def evenly(self, a: float, count: int) -> list[Point]:
        """`count` points on the whole perimeter; at a free edge, half a spacing from it."""
        points, sector = [], self.sector_length(a)
        for number in range(count):
            index, along = divmod((number + 0.5) * self.length(a) / count, sector)
            x, y = self.point(self.ray_at(sector - along if index % 2 else along, a), a)
            u, v = self.mirrors[int(index)]
            points.append((u * x, v * y))
        return points
