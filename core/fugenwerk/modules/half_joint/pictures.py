"""Small pictures of the two ways to hang the load up."""

from collections.abc import Callable

from fugenwerk.drawing import Fill, Pen, Point, View

_PROFILE = [(-14, 0), (0, 0), (0, 5), (5, 5), (5, 10), (-14, 10)]
_UPRIGHT: list[list[Point]] = [[(-1, 1), (-1, 9)], [(-2.5, 1), (-2.5, 9)], [(-10, 6), (4, 6)]]


def _with_bars(bars: list[list[Point]]) -> Callable[[], View]:
    def draw() -> View:
        view = View()
        view.area(_PROFILE, Fill.FIRST_FACE)
        view.lines(bars, Pen.BAR)
        return view

    return draw


WAYS = {"upright": _with_bars(_UPRIGHT), "inclined": _with_bars([*_UPRIGHT, [(2.5, 9), (-5.5, 1), (-13, 1)]])}
