"""One bar: its diameter, the corners of its axis, and the mandrel of each bend."""

import math
from dataclasses import dataclass
from enum import Enum, auto
from itertools import pairwise
from typing import NamedTuple

from fugenwerk.rules.bars import area_of
from fugenwerk.rules.cage.space import Extent, Point3, direction, dot, moved
from fugenwerk.text import Text

_GREATEST_SAG = 0.25
"""By so much a chord may miss the arc that it stands for."""


class Kind(Enum):
    MAIN = auto()
    LINK = auto()
    """A link may touch the bars that it holds."""
    MOUNTING = auto()
    """It holds the links in place, and is not counted in any check."""
    OTHER = auto()
    """It belongs to the adjoining member. It takes up room and may be lapped, but is not listed."""


class Role(NamedTuple):
    """What a group of bars is there for."""

    name: Text
    kind: Kind
    field: str = ""
    """The key of the input that a click on its label leads to."""


class Bend(NamedTuple):
    corner: Point3
    arriving: Point3
    leaving: Point3
    radius: float
    """Of the bar's axis."""

    @property
    def angle(self) -> float:
        """By which the bar turns, in radians."""
        return math.acos(min(max(dot(self.arriving, self.leaving), -0.999), 1))

    @property
    def tangent(self) -> float:
        """The arc begins so far before the corner, and ends so far after it."""
        return self.radius * math.tan(self.angle / 2)

    def arc(self) -> list[Point3]:
        angle, start = self.angle, moved(self.corner, self.arriving, -self.tangent)
        inwards = direction((0, 0, 0), moved(self.leaving, self.arriving, -math.cos(angle)))
        chords = max(1, math.ceil(angle / math.sqrt(8 * _GREATEST_SAG / self.radius)))
        turns = (angle * index / chords for index in range(chords + 1))
        return [
            moved(
                moved(start, self.arriving, self.radius * math.sin(turn)), inwards, self.radius * (1 - math.cos(turn))
            )
            for turn in turns
        ]


@dataclass(frozen=True)
class Bar:
    role: Role
    size: float
    corners: tuple[Point3, ...]
    """Where the straight legs of its axis would meet, and its two ends. A closed link has no ends."""
    mandrels: tuple[float, ...] = ()
    """The diameter that each bend is bent round."""
    spacing: float = 0
    """In a strip of a long member, the bar is repeated at this distance."""
    lock: int = 3
    """The corner in which a closed link has its hooks."""

    @property
    def is_closed(self) -> bool:
        return len(self.mandrels) == len(self.corners)

    @property
    def area(self) -> float:
        return area_of(self.size)

    @property
    def extent(self) -> Extent:
        """The box around its outer faces. At a cut end it reaches half a diameter too far."""
        return Extent.around(self.corners, self.size / 2)

    @property
    def legs(self) -> list[tuple[Point3, Point3]]:
        return list(pairwise((*self.corners, self.corners[0]) if self.is_closed else self.corners))

    def bends(self) -> list[Bend]:
        """Each follows the leg of the same number."""
        legs = self.legs
        ways = [direction(*leg) for leg in legs]
        return [
            Bend(legs[index][1], ways[index], ways[(index + 1) % len(legs)], (mandrel + self.size) / 2)
            for index, mandrel in enumerate(self.mandrels)
        ]

    def _at_both_ends(self, of_each_bend: list[float]) -> list[float]:
        """For each leg, the sum of the values of the bends at its two ends."""
        padded = [of_each_bend[-1], *of_each_bend] if self.is_closed else [0, *of_each_bend, 0]
        return [before + after for before, after in pairwise(padded)]

    def outer_lengths(self) -> list[float]:
        """The length of each leg between the outer corners, as a bending schedule gives it."""
        beyond = self._at_both_ends([self.size / 2 * math.tan(bend.angle / 2) for bend in self.bends()])
        return [math.dist(*leg) + more for leg, more in zip(self.legs, beyond, strict=True)]

    def straight_lengths(self) -> list[float]:
        """What the bends leave of each leg. A negative length means that the bar cannot be bent so."""
        taken = self._at_both_ends([bend.tangent for bend in self.bends()])
        return [math.dist(*leg) - less for leg, less in zip(self.legs, taken, strict=True)]

    def axis(self) -> list[Point3]:
        """Its centre line, with short chords for the arcs."""
        points = [point for bend in self.bends() for point in bend.arc()]
        return [*points, points[0]] if self.is_closed else [self.corners[0], *points, self.corners[-1]]
