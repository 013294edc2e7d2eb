"""Measures how near the bars of a cage come to the faces and to each other."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

from fugenwerk.rules import fit
from fugenwerk.rules.cage.bar import Bar, Kind
from fugenwerk.rules.cage.cage import Cage
from fugenwerk.rules.cage.shapes import cover_for_bond
from fugenwerk.rules.cage.space import Extent, Point3, direction, dot, nearest_points

_PARALLEL = math.cos(math.radians(10))
_NEIGHBOURS = {Kind.MOUNTING: Kind.MAIN}
"""Mounting bars keep their distance from the main bars, as those do from each other."""


class Clearance(NamedTuple):
    found: float
    """In whole millimetres. It is negative where two bars run through each other."""
    needed: float
    place: Point3
    bars: tuple[Bar, ...]

    @property
    def reserve(self) -> float:
        return self.found - self.needed


class _Piece(NamedTuple):
    """A straight piece of a bar's axis, with the box around the bar there."""

    start: Point3
    end: Point3
    extent: Extent


class _Placed(NamedTuple):
    bar: Bar
    axis: list[Point3]
    extent: Extent
    pieces: list[_Piece]


class Clearances(NamedTuple):
    covers: list[Clearance]
    """The least cover of each bar."""
    distances: list[Clearance]
    """The clear distances between parallel legs that lie near each other."""
    collisions: list[Clearance]


def measure(cage: Cage, cover: float) -> Clearances:
    placed = [_placed(bar) for bar in cage.bars]
    found = Clearances([_cover(cage, each, cover) for each in placed], [], [])
    for one, other in combinations(placed, 2):
        if one.extent.is_within(0, other.extent):
            found.collisions.extend(_collision(one, other))
        if _NEIGHBOURS.get(one.bar.role.kind, one.bar.role.kind) is _NEIGHBOURS.get(
            other.bar.role.kind, other.bar.role.kind
        ) and one.extent.is_within(50, other.extent):
            found.distances.extend(_distances(one.bar, other.bar))
    return found


def _placed(bar: Bar) -> _Placed:
    axis = bar.axis()
    pieces = [_Piece(*ends, Extent.around(ends, bar.size / 2)) for ends in pairwise(axis)]
    return _Placed(bar, axis, bar.extent, pieces)


def _cover(cage: Cage, placed: _Placed, cover: float) -> Clearance:
    bar = placed.bar
    depth, place = cage.body.least_depth(placed.axis)
    found, needed = (
        min(depth, 1e6) - bar.size / 2,
        max(cover, bar.size if bar.role.kind is Kind.OTHER else cover_for_bond(bar.size)),
    )
    # Both are rounded alike, so that a bar at a cover of 32.5 mm keeps it.
    return Clearance(max(round(found + 1e-6), 0), round(needed + 1e-6), place, (bar,))


def _clearance(one: Bar, other: Bar, ends: Sequence[Point3], needed: float) -> Clearance:
    place, opposite = nearest_points(*ends)
    return Clearance(round(math.dist(place, opposite) - (one.size + other.size) / 2), needed, place, (one, other))


def _collision(one: _Placed, other: _Placed) -> Iterator[Clearance]:
    """Yields the first place at which two bars run through each other."""
    near = [piece for piece in other.pieces if piece.extent.is_within(0, one.extent)]
    for own in (piece for piece in one.pieces if piece.extent.is_within(0, other.extent)):
        for piece in (each for each in near if each.extent.is_within(0, own.extent)):
            clearance = _clearance(one.bar, other.bar, (own.start, own.end, piece.start, piece.end), 0)
            if clearance.reserve < 0:
                yield clearance
                return


def _distances(one: Bar, other: Bar) -> Iterator[Clearance]:
    """Legs that run side by side leave room for the concrete (8.2). Bars that cross may touch."""
    needed = max(fit.least_pitch(each.size) - each.size for each in (one, other))
    others = [(leg, direction(*leg)) for leg in other.legs]
    for start, end in one.legs:
        way = direction(start, end)
        for leg, others_way in others:
            if abs(dot(way, others_way)) >= _PARALLEL and _overlap((start, end), leg, way) > needed:
                yield _clearance(one, other, (start, end, *leg), needed)


def _overlap(one: Sequence[Point3], other: Sequence[Point3], way: Point3) -> float:
    """The length over which two parallel legs lie beside each other."""
    own, others = [dot(point, way) for point in one], [dot(point, way) for point in other]
    return min(max(own), max(others)) - max(min(own), min(others))
