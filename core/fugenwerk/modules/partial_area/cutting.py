"""Cuts the drawn bars off where a view ends."""

from itertools import groupby, pairwise

from fugenwerk.drawing import Point, View
from fugenwerk.drawing.geometry import Box, Polyline
from fugenwerk.drawing.view import Dots, Lines


def cut_off(view: View, window: Box) -> None:
    """Keeps what lies within the window. The legs that leave it run along an axis."""
    for index, shape in enumerate(view.shapes):
        if isinstance(shape, Lines):
            view.shapes[index] = shape._replace(lines=[part for line in shape.lines for part in _parts(line, window)])
        elif isinstance(shape, Dots):
            view.shapes[index] = shape._replace(centres=[each for each in shape.centres if window.contains(each)])
    view.shapes[:] = [shape for shape in view.shapes if shape[0]]


def _parts(line: Polyline, window: Box) -> list[list[Point]]:
    def nearest(point: Point) -> Point:
        return min(max(point[0], window.left), window.right), min(max(point[1], window.bottom), window.top)

    runs = (list(run) for is_seen, run in groupby(pairwise(line), lambda leg: _is_seen(leg, window)) if is_seen)
    return [[nearest(run[0][0]), *(nearest(end) for _start, end in run)] for run in runs]


def _is_seen(leg: tuple[Point, Point], window: Box) -> bool:
    box = Box.around(leg)
    return (
        box.left <= window.right and window.left <= box.right and box.bottom <= window.top and window.bottom <= box.top
    )
