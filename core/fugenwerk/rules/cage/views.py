"""A cage in elevation, plan and section."""

import math
from collections.abc import Mapping, Sequence
from enum import Enum
from itertools import groupby, pairwise

from fugenwerk.drawing import Fill, Pen, Point, Side, Span, View, arc
from fugenwerk.rules.cage.bar import Bar, Kind, Role
from fugenwerk.rules.cage.body import Body
from fugenwerk.rules.cage.cage import Cage
from fugenwerk.rules.cage.schedule import items_of
from fugenwerk.rules.cage.shape_views import in_cm
from fugenwerk.rules.cage.space import Point3, X, Y, Z, direction, moved
from fugenwerk.text import Text, joined, neutral

_PENS = {Kind.OTHER: Pen.OTHER_BAR, Kind.MOUNTING: Pen.FINE_BAR, Kind.LINK: Pen.FINE_BAR, Kind.MAIN: Pen.BAR}
"""In the order of drawing."""
_TOWARDS = {Side.LEFT: (-1, 0), Side.RIGHT: (1, 0), Side.BOTTOM: (0, -1), Side.TOP: (0, 1)}


class Plane(Enum):
    """The axes that point to the right and upwards on paper."""

    ELEVATION = (X, Z)
    PLAN = (X, Y)
    SECTION = (Y, Z)

    def of(self, point: Point3) -> Point:
        right, up = self.value
        return point[right], point[up]


def draw_profile(view: View, body: Body) -> None:
    """The concrete in elevation. A dash-dotted line shows where the drawing ends."""
    view.area(body.profile, Fill.FIRST_FACE, None)
    view.lines(body.edges(), Pen.OUTLINE)
    view.lines(body.edges(cut=True), Pen.AXIS)


def draw_bars(view: View, bars: Sequence[Bar], plane: Plane) -> None:
    """Bars that hide each other are drawn once, and a straight bar that is seen from its end is a dot."""
    for kind, pen in _PENS.items():
        seen = dict.fromkeys(
            (tuple(point for point, _same in groupby(map(plane.of, bar.axis()))), bar.size)
            for bar in bars
            if bar.role.kind is kind
        )
        view.lines([line for line, _size in seen if len(line) > 1], pen)
        for line, size in seen:
            if len(line) == 1:
                view.dots(line, size, Fill.OTHER_STEEL if kind is Kind.OTHER else Fill.STEEL)


def label_bars(view: View, cage: Cage, plane: Plane, sides: Mapping[Role, Side]) -> None:
    """Names these groups with their item numbers. Each leader ends on the leg that lies nearest to its side."""
    items = items_of(cage)
    for role, side in sides.items():
        if not (bars := cage.of(role)):
            continue
        u, v = _TOWARDS[side]
        near_the_ends = [
            plane.of(_between(*leg, share))
            for bar in bars
            for leg in bar.legs
            if not _is_end_on(leg, plane, bar)
            for share in (0.5, 0.15, 0.85)
        ]
        at = max(near_the_ends, key=lambda point: round(u * point[0] + v * point[1], 3))
        numbers = [item.number for item in items if any(bar.role is role for bar in item.bars)]
        view.label(at, _with_numbers(numbers, cage.amount(role)), role.name, side=side, field=role.field)


def _between(start: Point3, end: Point3, share: float) -> Point3:
    return moved(start, direction(start, end), share * math.dist(start, end))


def _is_end_on(leg: tuple[Point3, Point3], plane: Plane, bar: Bar) -> bool:
    """Such a leg shows as a corner, which belongs to other bars too. A straight bar has no other leg to point at."""
    return plane.of(leg[0]) == plane.of(leg[1]) and len({plane.of(corner) for corner in bar.corners}) > 1


def _with_numbers(numbers: list[int], amount: Text) -> Text:
    if not numbers:
        return amount
    is_a_run = len(numbers) > 2 and numbers[-1] - numbers[0] == len(numbers) - 1
    shown = joined([numbers[0], numbers[-1]], "–") if is_a_run else joined(numbers)
    return neutral("({numbers}) {amount}", numbers=shown, amount=amount)


def dimension_places(view: View, side: Side, bars: Sequence[Bar], axis: int, faces: tuple[float, float]) -> None:
    """A chain from face to face, through these bars. A bar that is not flat counts with its longest legs."""
    places = set()
    for bar in bars:
        across = [leg for leg in bar.legs if leg[0][axis] == leg[1][axis]]
        longest = max((math.dist(*leg) for leg in across), default=0)
        is_flat = len(across) == len(bar.legs)
        places |= {round(leg[0][axis], 2) for leg in across if is_flat or math.dist(*leg) > longest - 1}
    if places:
        gaps = pairwise(sorted({*faces, *places}))
        runs = (list(run) for _length, run in groupby(gaps, key=lambda gap: round(gap[1] - gap[0] + 0.1)))
        view.chain(side, *map(_span_of, runs))


def _span_of(gaps: list[tuple[float, float]]) -> Span:
    """Equal gaps that follow each other are one dimension, such as “3×5”."""
    length = in_cm(gaps[0][1] - gaps[0][0])
    return Span(gaps[0][0], gaps[-1][1], neutral("{n}×{length}", n=len(gaps), length=length) if gaps[1:] else length)


def mark_faults(view: View, faults: Sequence[Point3], plane: Plane) -> None:
    """Rings the places at which the bars break a rule."""
    box = view.bounds()
    radius = (box.width + box.height) / 70
    places = dict.fromkeys((round(u / radius), round(v / radius)) for u, v in map(plane.of, faults))
    view.lines([arc((u * radius, v * radius), 1.5 * radius, step=20) for u, v in places], Pen.FAULT)
