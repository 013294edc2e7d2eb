"""Rails, line elements and stirrups. Each is a few pieces of steel that hang together on a straight line."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from fugenwerk.plan import Line, Point, moved

SHORTEST_STRETCH = 0.5
"""A stretch of perimeter that is shorter than this multiple of d needs no reinforcement."""
OUTER_GAP = 3.5
"""The widest gap between rails or between plates, as a multiple of d."""


class Element(NamedTuple):
    start: Point
    """The place of the first stud, plate or leg."""
    angle: float
    """The direction of the line in degrees, anticlockwise from the x axis."""
    offsets: tuple[float, ...]
    """The distance of each piece from the first."""
    diameter: float | None = None
    """The diameter of the studs or legs. It is None for plates."""
    is_outer: bool = False
    """Whether it holds the plates that differ beyond 2 d."""

    def point(self, offset: float) -> Point:
        return moved(self.start, math.radians(self.angle), offset)

    @property
    def points(self) -> list[Point]:
        return [self.point(offset) for offset in self.offsets]

    def line(self, overhang: float = 0) -> Line:
        """The line from the first piece to the last, lengthened by `overhang` at both ends."""
        return Line(self.point(-overhang), self.point(self.offsets[-1] + overhang))

    @property
    def kind(self) -> tuple[float, ...]:
        """A key that is equal for elements that are made alike. Plates sort before stirrups, and long before short."""
        is_plate, offsets = self.diameter is None, (round(each, 1) for each in self.offsets)
        return not is_plate, self.is_outer, -len(self.offsets), self.diameter or 0, *offsets


def item_numbers(elements: Iterable[Element]) -> dict[tuple[float, ...], int]:
    """The position number of each kind of element."""
    return {kind: number for number, kind in enumerate(sorted({each.kind for each in elements}), 1)}
