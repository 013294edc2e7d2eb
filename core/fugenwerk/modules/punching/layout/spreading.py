"""Spreads lines evenly along a counted perimeter, whatever its shape."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from fugenwerk.plan import Point, Ray, Shadow, Site, Track


class Stretch(NamedTuple):
    """An unbroken part of a perimeter, with the directions in which its ends move outwards."""

    track: Track
    a: float
    first_heading: float
    last_heading: float

    def length(self, a: float) -> float:
        """The length at another distance. It is an estimate where a shadow ends the stretch."""
        return self.track.length(self.a) + (self.last_heading - self.first_heading) * (a - self.a)

    def lines(self, number: int, tilt: float, *, on_the_axis: bool = False) -> Iterator[tuple[Ray, float]]:
        """`number` lines at even spacings, each as the ray that it begins on and its own heading.

        Without tilt they stand at right angles to the perimeter. With a tilt of 1 their headings are evenly spaced
        too. Half a spacing is left at each end, but a closed perimeter may have its first line `on_the_axis`.
        """
        shares = [(index + (0 if on_the_axis and self.track.is_loop else 0.5)) / number for index in range(number)]
        rays = self.track.rays((share * self.track.length(self.a) for share in shares), self.a)
        for share, ray in zip(shares, rays, strict=True):
            even = self.first_heading + share * (self.last_heading - self.first_heading)
            yield ray, ray.heading + tilt * math.remainder(even - ray.heading, math.tau)


def stretches_of(site: Site, track: Track, a: float) -> list[Stretch]:
    stretches = []
    for each in track.stretches:
        first, last = each.rays((0, each.length(a)), a)
        turns = [_turn_to_the_tangent(site, ray.point(a), ray.heading) for ray in (first, last)]
        stretches.append(Stretch(each, a, first.heading + turns[0], first.heading + each.turn + turns[1]))
    return stretches


def _bordering_shadow(site: Site, point: Point) -> Shadow | None:
    """The shadow on whose border a point of a counted perimeter lies."""
    return next((each for each in site.shadows if each.region.grown(1e-3).contains(point)), None)


def heading_from(origin: Point, point: Point) -> float:
    return math.atan2(point[1] - origin[1], point[0] - origin[0])


def _turn_to_the_tangent(site: Site, point: Point, heading: float) -> float:
    shadow = _bordering_shadow(site, point)
    return math.remainder(heading_from(shadow.origin, point) - heading, math.tau) if shadow else 0


def with_one_more(numbers: Sequence[int], lengths: Sequence[float], step: int = 1) -> list[int]:
    """Adds `step` lines to the stretch with the widest spacing. Mirrored stretches grow together."""
    spacings = [length / (number or 0.5) for length, number in zip(lengths, numbers, strict=True)]
    widest = max(spacings)
    return [
        number + step if spacing > widest - 1e-3 else number for number, spacing in zip(numbers, spacings, strict=True)
    ]


def distribute(total: int, lengths: Sequence[float], step: int = 1) -> list[int]:
    """Distributes exactly `total` lines over stretches, `step` at a time, so that the widest spacing is least."""
    numbers = [0] * len(lengths)
    while lengths and (left := total - sum(numbers)) > 0:
        widest = max(range(len(lengths)), key=lambda index: round(lengths[index] / (numbers[index] or 0.01), 3))
        numbers[widest] += min(step, left)
    return numbers
