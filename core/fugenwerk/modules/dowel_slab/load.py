"""The shear along the joint, in newtons and millimetres."""

import bisect
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

Points = tuple[tuple[float, float], ...]


class JointLoad:
    """Linear between its points. Two points at one place are a jump."""

    def __init__(self, points: Points) -> None:
        split = [points[0]]
        for (x_1, v_1), (x_2, v_2) in pairwise(points):
            if v_1 * v_2 < 0:
                split.append((x_1 + (x_2 - x_1) * v_1 / (v_1 - v_2), 0))
            split.append((x_2, v_2))
        self.points, self.start, self.end = points, points[0][0], points[-1][0]
        self._pieces = [
            (x_1, x_2, v_1, (v_2 - v_1) / (x_2 - x_1)) for (x_1, v_1), (x_2, v_2) in pairwise(split) if x_2 > x_1
        ]
        self._starts = [piece[0] for piece in self._pieces]
        self._sums = list(
            accumulate(
                (abs(v + slope * (x_2 - x_1) / 2) * (x_2 - x_1) for x_1, x_2, v, slope in self._pieces), initial=0.0
            )
        )
        self.total = self._sums[-1]

    @property
    def changes_sign(self) -> bool:
        return min(v for _x, v in self.points) < 0 < max(v for _x, v in self.points)

    def magnitude(self) -> "JointLoad":
        ends = (((x_1, v), (x_2, v + slope * (x_2 - x_1))) for x_1, x_2, v, slope in self._pieces)
        return JointLoad(tuple((x, abs(v)) for pair in ends for x, v in pair))

    def up_to(self, x: float) -> float:
        """The integral of its magnitude."""
        if x >= self.end:
            return self.total
        index = max(bisect.bisect(self._starts, x) - 1, 0)
        start, _end, v, slope = self._pieces[index]
        return self._sums[index] + abs(v + slope * (x - start) / 2) * (x - start)

    def pieces(self, start: float, end: float) -> Iterator[tuple[float, float, float, float]]:
        """From, to, first value and slope of each straight piece within a stretch."""
        for x_1, x_2, v, slope in self._pieces[
            max(bisect.bisect(self._starts, start) - 1, 0) : bisect.bisect_left(self._starts, end)
        ]:
            low = max(x_1, start)
            yield low, min(x_2, end), v + slope * (low - x_1), slope

    def borders(self, positions: Sequence[float]) -> list[float]:
        """Each dowel carries the load between two of these."""
        return [self.start, *((first + second) / 2 for first, second in pairwise(positions)), self.end]
