"""Where straight lines cross a perimeter, and the gaps that they leave along it."""

import itertools
import math
from collections.abc import Sequence
from typing import NamedTuple

from fugenwerk.plan.curves import Curve, Line
from fugenwerk.plan.track import Foot, Ray, Segment, Track

_TOLERANCE = 1e-6


class Passage(NamedTuple):
    """The portion of a straight line that lies in front of one part of an outline."""

    line: Line
    first: Foot
    last: Foot

    def crossings(self, a: float) -> list[Foot]:
        """Where the line crosses the perimeter at the distance `a`."""
        part, first, last = self.first.part, self.first, self.last
        if a > max(first.a, last.a) + _TOLERANCE:
            return []
        if part.turn:
            return [part.foot_of(self.line.at(share)) for share in _shares_on_circle(self.line, part, a)]
        if a < min(first.a, last.a) - _TOLERANCE:
            return []
        if abs(last.a - first.a) < _TOLERANCE:
            return [first, last]
        share = first.share + (last.share - first.share) * (a - first.a) / (last.a - first.a)
        return [Foot(part, min(max(share, 0), 1), a)]


def _shares_on_circle(line: Line, bend: Segment, a: float) -> list[float]:
    (x_0, y_0), (x_1, y_1) = line
    u, v, x, y = x_1 - x_0, y_1 - y_0, bend.corner[0] - x_0, bend.corner[1] - y_0
    square = u * u + v * v
    middle = (u * x + v * y) / square
    discriminant = middle**2 - (x * x + y * y - (bend.radius + a) ** 2) / square
    if discriminant < 0:
        return []
    shares = middle - math.sqrt(discriminant), middle + math.sqrt(discriminant)
    return [share for share in shares if -_TOLERANCE <= share <= 1 + _TOLERANCE]


def passages(line: Line, outline: Track) -> list[Passage]:
    """Splits a line by the parts of the outline that it passes."""
    found = []
    for part, sector in outline.sectors:
        for low, high in sector.holding(line):
            portion = Line(line.at(low), line.at(high))
            if portion.length > _TOLERANCE:
                found.append(Passage(portion, part.foot_of(portion.start), part.foot_of(portion.end)))
    return found


class Gap(NamedTuple):
    """A piece of a perimeter between two crossings, or between a crossing and the end of its stretch."""

    stretch: Track
    a: float
    start: float
    """How far along the stretch the gap begins."""
    length: float
    is_open: tuple[bool, bool]
    """Whether the stretch ends where the gap begins, and where it ends."""

    @property
    def is_bare(self) -> bool:
        """Whether nothing crosses the whole stretch."""
        return all(self.is_open)

    @property
    def width(self) -> float:
        """The spacing that the gap stands for. Only half a spacing is allowed at an open end, so it counts twice."""
        return 2 * self.length if any(self.is_open) else self.length

    def exceeds(self, limit: float) -> bool:
        return self.is_bare or self.width > limit + _TOLERANCE

    def curves(self) -> list[Curve]:
        return self.stretch.between(self.start, self.start + self.length, self.a).curves(self.a)

    def dividing_rays(self, limit: float) -> list[Ray]:
        """The fewest rays, at least one, that divide the gap evenly into spacings within the limit."""
        halves = sum(self.is_open) / 2
        number = max(math.ceil(self.length / limit + halves - 1), 1)
        spacing, first = self.length / (number + 1 - halves), 0.5 if self.is_open[0] else 1
        return self.stretch.rays((self.start + (first + index) * spacing for index in range(number)), self.a)

    def closing_rays(self, limit: float, number: int) -> list[Ray]:
        """So many rays across the range within which a single one closes the gap. None where one is too few."""
        before, after = (limit / 2 if is_open else limit for is_open in self.is_open)
        low, high = max(self.length - after, 0), min(before, self.length)
        places = (self.start + low + (high - low) * (index + 0.5) / number for index in range(number))
        return self.stretch.rays(places, self.a) if low < high else []


def gaps_between(feet: Sequence[Foot], track: Track, a: float, shortest_stretch: float) -> list[Gap]:
    """The gaps on the perimeter at `a`. A stretch that is shorter than `shortest_stretch` has none."""
    gaps = []
    for stretch in track.stretches:
        if (length := stretch.length(a)) < shortest_stretch:
            continue
        places = stretch.places(feet, a)
        is_closed = bool(places) and stretch.is_loop
        borders = [*places, places[0] + length] if is_closed else [0, *places, length]
        for index, (low, high) in enumerate(itertools.pairwise(borders)):
            is_open = (False, False) if is_closed else (index == 0, index == len(places))
            if high - low > _TOLERANCE:
                gaps.append(Gap(stretch, a, low, high - low, is_open))
    return gaps
