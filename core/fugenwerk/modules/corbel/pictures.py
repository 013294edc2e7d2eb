"""Small pictures that explain the kinds of corbel. They are seen obliquely from above."""

from collections.abc import Callable

from fugenwerk.drawing import Fill, Pen, Point, View

_PROFILE = [(-4, -4), (0, -4), (0, 0), (4, 0), (4, 3), (0, 3), (0, 7), (-4, 7)]


def _extruded(length: float) -> Callable[[], View]:
    def behind(point: Point) -> Point:
        return point[0] + length, point[1] + 0.3 * length

    def draw() -> View:
        view = View()
        for start, end in (((0, -4), (0, 0)), ((0, 3), (0, 7)), ((0, 7), (-4, 7)), ((4, 3), (0, 3)), ((4, 0), (4, 3))):
            view.area([start, end, behind(end), behind(start)], Fill.SECOND_FACE, Pen.THIN)
        view.area(_PROFILE, Fill.FIRST_FACE)
        return view

    return draw


KINDS = {"single": _extruded(2.5), "line": _extruded(11)}
