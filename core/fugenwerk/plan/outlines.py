"""The outlines of columns and walls. Free edges and walls lie towards −x and −y.

The sides are numbered anticlockwise: 0 is the right one, 1 the top, 2 the left and 3 the bottom.
"""

import math

from fugenwerk.plan.regions import Shape
from fugenwerk.plan.track import Segment, SegmentInterval, Track

_QUARTER = math.pi / 2
_ALONG = ((0, 1), (-1, 0), (0, -1), (1, 0))
"""The direction in which each side runs."""


def _run(support: Shape, side: int, start: float, length: float) -> list[SegmentInterval]:
    """Returns a straight piece of a side that begins `start` after its first corner, or nothing if it has no length."""
    (x, y), (u, v) = support.corners[(side + 1) % 4], _ALONG[side]
    part = Segment((x + start * u, y + start * v), side * _QUARTER, support.radius, straight=length)
    return [SegmentInterval(part)] if length > 1e-9 else []


def _bend(support: Shape, side: int) -> list[SegmentInterval]:
    """Returns the quarter turn at the end of a side."""
    return [SegmentInterval(Segment(support.corners[(side + 2) % 4], side * _QUARTER, support.radius, turn=_QUARTER))]


def _length(support: Shape, side: int) -> float:
    return support.right - support.left if side % 2 else support.top - support.bottom


def _halves(
    support: Shape, side: int, ends: tuple[float, float], is_whole: bool
) -> tuple[list[SegmentInterval], list[SegmentInterval]]:
    """Returns the pieces of a side before and after its middle. Unless `is_whole`, only those at the corners.

    The side is divided at the same points either way, so that the whole and the counted outline share segments.
    """
    half = _length(support, side) / 2
    end = min(ends[1 - side % 2], half)
    first, second = _run(support, side, 0, end), _run(support, side, 2 * half - end, end)
    if is_whole:
        return first + _run(support, side, end, half - end), _run(support, side, half, half - end) + second
    return first, second


def column(
    support: Shape, to_edges: tuple[float | None, float | None], ends: tuple[float, float], *, is_whole: bool
) -> Track:
    """Returns a column's outline. It is closed, or runs out to the free edges at `to_edges` from the faces.

    Unless `is_whole`, the sides along x and y count only for the lengths `ends` from each corner. A closed outline
    starts on the x axis.
    """
    (x, y), halves = to_edges, [_halves(support, side, ends, is_whole) for side in range(4)]
    sides, bends = [first + second for first, second in halves], [_bend(support, side) for side in range(4)]
    if x is None and y is None:
        pieces = halves[0][1] + bends[0] + sides[1] + bends[1] + sides[2] + bends[2] + sides[3] + bends[3]
        return Track(pieces + halves[0][0])
    to_x, to_y = ((each or 0) + support.radius for each in to_edges)
    start = _run(support, 3, -to_x, to_x) + sides[3] + bends[3] if y is None else _run(support, 0, -to_y, to_y)
    end = (
        bends[1] + sides[2] + _run(support, 2, _length(support, 2), to_y)
        if x is None
        else _run(support, 1, _length(support, 1), to_x)
    )
    return Track(start + sides[0] + bends[0] + sides[1] + end)


def wall_end(thickness: float, of_the_end: float, of_each_side: float) -> Track:
    """Returns the outline of a wall's end, with the given lengths of its end face and of each side.

    The origin lies on the wall's axis, half its thickness from the end.
    """
    head = Shape.around((0, 0), thickness, thickness)
    first, second = _halves(head, 0, (0, of_the_end / 2), is_whole=False)
    lower, upper = _run(head, 3, thickness - of_each_side, of_each_side), _run(head, 1, 0, of_each_side)
    return Track(lower + _bend(head, 3) + first + second + _bend(head, 0) + upper)


def wall_corner(thickness: float, of_each_face: float) -> Track:
    """Returns the outline of a wall's corner, with this length of each outer face.

    The origin is where the axes meet.
    """
    head = Shape.around((0, 0), thickness, thickness)
    return Track(
        _run(head, 0, thickness - of_each_face, of_each_face) + _bend(head, 0) + _run(head, 1, 0, of_each_face)
    )
