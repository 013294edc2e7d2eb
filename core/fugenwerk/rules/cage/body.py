"""The concrete around a cage."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from itertools import pairwise

from fugenwerk.drawing import Point
from fugenwerk.rules.cage.space import Extent, Point3, X, Y, Z, nearest_points


@dataclass(frozen=True)
class Body:
    """A profile in x and z, with the same width on both sides of y = 0."""

    profile: Sequence[Point]
    width: float | None
    """None for a strip of a long member, which has no side faces."""
    cuts: Collection[int] = ()
    """The edges at which the drawing ends while the member goes on. Edge i runs from corner i to the next."""
    sides_from: float = -math.inf
    """Before this x the member goes on sideways, as a beam does behind its corbel."""

    def edges(self, *, cut: bool = False) -> list[tuple[Point, Point]]:
        """The free faces, or else the cuts."""
        every = pairwise((*self.profile, self.profile[0]))
        return [edge for index, edge in enumerate(every) if (index in self.cuts) == cut]

    def contains(self, point: Point3) -> bool:
        """Whether the point lies within the profile."""
        x, z = point[X], point[Z]
        crossed = [
            (z_1 > z) != (z_2 > z) and x < x_1 + (z - z_1) * (x_2 - x_1) / (z_2 - z_1)
            for (x_1, z_1), (x_2, z_2) in pairwise((*self.profile, self.profile[0]))
        ]
        return sum(crossed) % 2 == 1

    def least_depth(self, line: Sequence[Point3]) -> tuple[float, Point3]:
        """How near a line comes to a free face, and where. It is 0 for a line that leaves the concrete."""
        if not any(map(self.contains, line)):
            return 0, line[0]
        depth, place = math.inf, line[0]
        if self.width is not None and (beside := [point for point in line if point[X] >= self.sides_from]):
            place = max(beside, key=lambda point: abs(point[Y]))
            depth = max(self.width / 2 - abs(place[Y]), 0)
        pieces = list(dict.fromkeys(pairwise((x, 0.0, z) for x, _y, z in line)))
        extents = [Extent.around(piece) for piece in pieces]
        for (x_1, z_1), (x_2, z_2) in self.edges():
            face = (x_1, 0, z_1), (x_2, 0, z_2)
            around = Extent.around(face)
            for piece, extent in zip(pieces, extents, strict=True):
                if extent.is_within(depth, around):
                    on_line, on_face = nearest_points(*piece, *face)
                    depth, place = min((depth, place), (math.dist(on_line, on_face), on_line))
        return depth, place
