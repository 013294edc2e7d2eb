"""Hollow-core planks in section and plan. Their cores are schematic: the makers' profiles differ."""

from fugenwerk.drawing import Fill, Pen, Point, View, arc, rectangle


def core(x: float, width: float, bottom: float, top: float) -> list[Point]:
    radius = min(width, top - bottom) / 2
    side = width / 2 - radius
    corners = (
        (x + side, top - radius),
        (x - side, top - radius),
        (x - side, bottom + radius),
        (x + side, bottom + radius),
    )
    return [
        point for index, centre in enumerate(corners) for point in arc(centre, radius, 90 * index, 90 * index + 90, 15)
    ]


def section(view: View, outline: list[Point], axes: list[float], width: float, bottom: float, top: float) -> None:
    """A plank with empty cores at `axes`."""
    view.area(outline, Fill.FIRST_POUR)
    for x in axes:
        view.area(core(x, width, bottom, top), Fill.VOID, Pen.THIN)


def opened_core(view: View, x: float, width: float, bottom: float, top: float) -> None:
    """A core that is cut open from above and grouted."""
    radius = min(width, top - bottom) / 2
    left, right = x - width / 2, x + width / 2
    below = [
        *arc((left + radius, bottom + radius), radius, 180, 270, 15),
        *arc((right - radius, bottom + radius), radius, 270, 360, 15),
    ]
    view.area([(left, top), *below, (right, top)], Fill.SECOND_POUR)


def plan(view: View, start: float, end: float, low: float, high: float, axes: list[float]) -> None:
    """A plank that spans from left to right, with the axes of its cores."""
    view.area(rectangle(start, low, end, high), Fill.FIRST_FACE)
    view.lines([[(start, y), (end, y)] for y in axes], Pen.AXIS)
