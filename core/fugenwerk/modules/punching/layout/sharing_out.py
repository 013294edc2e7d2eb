"""Shares a number of places out among stretches of a perimeter, so that the widest spacing is least."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass

from fugenwerk.lazy import lazy
from fugenwerk.plan import Ray, Track


@dataclass
class Gap:
    stretch: Track
    a: float
    start: float
    length: float
    is_open: tuple[bool, bool]
    """Whether the stretch ends there. Half a spacing is left at such an end."""

    @lazy
    def likeness(self) -> tuple[float, ...]:
        """The same for mirrored and turned gaps. It scatters neighbours, so equal gaps are not served side by side."""
        x, y = self.stretch.rays([self.start + self.length / 2], self.a)[0].point(self.a)
        near, far = sorted((round(abs(x) + 1e-4, 2), round(abs(y) + 1e-4, 2)))
        return math.atan2(near, far) * 23.6 % 1, far, round(self.length + 1e-4, 2)

    def spacing(self, number: int) -> float:
        """With so many places in it."""
        return self.length / (number + 1 - sum(self.is_open) / 2 or 0.5)

    def needs(self, limit: float) -> int:
        return next(number for number in itertools.count() if self.spacing(number) <= limit * (1 + 1e-9))

    def rays(self, number: int) -> list[Ray]:
        if not number:
            return []
        step, first = self.spacing(number), 0.5 if self.is_open[0] else 1
        return self.stretch.rays((self.start + (first + index) * step for index in range(number)), self.a)


def gaps_between(rays: Sequence[Ray], track: Track, a: float) -> list[Gap]:
    gaps = []
    for stretch in track.stretches:
        places, length = stretch.places(rays, a), stretch.length(a)
        is_closed = bool(places) and stretch.is_loop
        borders = [*places, places[0] + length] if is_closed else [0, *places, length]
        gaps += [
            Gap(stretch, a, low, high - low, (not is_closed and index == 0, not is_closed and index == len(places)))
            for index, (low, high) in enumerate(itertools.pairwise(borders))
            if high - low > 1e-6
        ]
    return gaps


def widest(gaps: Sequence[Gap]) -> float:
    return max((gap.spacing(0) for gap in gaps), default=0)


def share_out(gaps: Sequence[Gap], number: int, pitch: float) -> list[int]:
    """At least `number`, unless they would stand closer than `pitch`. Gaps that are alike get the same."""
    groups: dict[tuple[float, ...], list[int]] = {}
    for index, gap in enumerate(gaps):
        groups.setdefault(gap.likeness, []).append(index)
    shares = [0] * len(gaps)

    def urgency(key: tuple[float, ...]) -> tuple[float, ...]:
        gap, share = gaps[groups[key][0]], shares[groups[key][0]]
        return round(gap.spacing(share) + 1e-4, 2) * (gap.spacing(share + 1) >= pitch), *key

    while number > 0 and groups and urgency(key := max(groups, key=urgency))[0]:
        for index in groups[key]:
            shares[index] += 1
        number -= len(groups[key])
    return shares


def spread(track: Track, number: int, a: float, pitch: float) -> list[Ray]:
    gaps = gaps_between([], track, a)
    return [ray for gap, share in zip(gaps, share_out(gaps, number, pitch), strict=True) for ray in gap.rays(share)]
