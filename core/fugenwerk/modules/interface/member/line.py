"""The shear along the member, and the sections that govern a stretch of it. In newtons and millimetres."""

import bisect
import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from fugenwerk.modules.interface.input import InterfaceInput

_NO_SHEAR = 1e-3


class Station(NamedTuple):
    x: float
    V: float
    from_support: float
    """Infinite where nothing is deducted."""
    is_reversed: bool
    """Inclined bars lean the wrong way for it."""


@dataclass(frozen=True)
class ShearLine:
    points: tuple[tuple[float, float], ...]
    """Linear between them. Two at one place are a jump."""
    deducts: bool = False
    turn: float | None = None
    """Where inclined bars change their lean. Without it they follow the shear's sign."""

    @classmethod
    def of(cls, inp: InterfaceInput) -> "ShearLine":
        factor = inp.load_factor.value
        if inp.span_m is None:
            return cls(tuple((each.x_m.value, factor * each.V_Ed_kN.value) for each in inp.shear_line))
        length, even = inp.span_m.value, inp.q_Ed_kN_m.value + inp.hung_load_kN_m.value
        loads = sorted((each.x_m.value, factor * each.F_Ed_kN.value) for each in inp.point_loads)
        left = even * length / 2 + sum(force * (1 - x / length) for x, force in loads)
        points = [(0.0, left)]
        for x, force in loads:
            points += [(x, left - even * x), (x, left - even * x - force)]
            left -= force
        points.append((length, left - even * length))
        return cls(
            tuple(points), inp.direct_support and inp.q_Ed_kN_m.value > 0, inp.turn_m.value if inp.turn_m else None
        )

    @property
    def start(self) -> float:
        return self.points[0][0]

    @property
    def end(self) -> float:
        return self.points[-1][0]

    @cached_property
    def _pieces(self) -> list[tuple[float, float, float, float]]:
        return [
            (x_1, x_2, V_1, (V_2 - V_1) / (x_2 - x_1)) for (x_1, V_1), (x_2, V_2) in pairwise(self.points) if x_2 > x_1
        ]

    @cached_property
    def _starts(self) -> list[float]:
        return [each[0] for each in self._pieces]

    def within(self, start: float, end: float) -> list[tuple[float, float]]:
        """Its points on a stretch. A jump at an end counts from the inside."""
        first = max(bisect.bisect(self._starts, start + 1e-6) - 1, 0)
        return [
            (x, V + slope * (x - x_1))
            for x_1, x_2, V, slope in self._pieces[first : max(bisect.bisect_left(self._starts, end - 1e-6), first + 1)]
            for x in (max(x_1, start), min(x_2, end))
        ]

    def station(self, x: float, V: float, lean: int = 0) -> Station:
        from_support = (x - self.start if V > 0 else self.end - x) if self.deducts else math.inf
        return Station(x, V, from_support, lean * V < 0)

    def stations(self, start: float, end: float) -> list[Station]:
        """The largest shear of each sign, on each side of the turn."""
        turn, found = self.turn, list[Station]()
        parts = [(start, end, 0)] if turn is None else [(start, min(end, turn), 1), (max(start, turn), end, -1)]
        for low, high, lean in (each for each in parts if each[1] > each[0]):
            points = self.within(low, high)
            rising = max(points, key=lambda each: each[1])
            falling = min(reversed(points), key=lambda each: each[1])
            if rising[1] > _NO_SHEAR:
                found.append(self.station(*rising, lean))
            if falling[1] < -_NO_SHEAR:
                found.append(self.station(*falling, lean))
        return found or [Station(start, 0, math.inf, False)]

    @property
    def zero(self) -> float:
        """Where the shear of a span turns; the middle of a stretch without any."""
        places = [x for x, V in self.points if abs(V) <= _NO_SHEAR]
        for (x_1, V_1), (x_2, V_2) in pairwise(self.points):
            if V_1 > _NO_SHEAR and V_2 < -_NO_SHEAR:
                places.append(x_1 + (x_2 - x_1) * V_1 / (V_1 - V_2))
        return (min(places) + max(places)) / 2 if places else self.end

    @property
    def largest_moment(self) -> float:
        """Of a span: the area of its positive shear."""
        return sum((a[1] + b[1]) / 2 * (b[0] - a[0]) for a, b in pairwise(self.within(self.start, self.zero)))

    def lean_at(self, x: float) -> int:
        """1 where inclined bars rise towards the start."""
        is_positive = self.within(x, x + 1e-3)[0][1] >= 0 if self.turn is None else x < self.turn
        return 1 if is_positive else -1
