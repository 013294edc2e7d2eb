"""Small pictures that explain the members, the ends of their bars, and the supports."""

from fugenwerk.drawing import Fill, Pen, Point, View, arc, rectangle


def _on_a_ledge(outline: list[Point]) -> View:
    """A member's cross-section."""
    view = View()
    view.area(rectangle(-10, -2, 10, 0), Fill.SECOND_FACE, Pen.THIN)
    view.area(outline, Fill.FIRST_FACE)
    return view


def slab() -> View:
    return _on_a_ledge(rectangle(-9, 0, 9, 3.5))


def ribs() -> View:
    half = [(3.5, 5.5), (3.8, 0), (5.7, 0), (6, 5.5), (9, 5.5), (9, 7)]
    return _on_a_ledge([*half, *((-x, y) for x, y in reversed(half))])


def beam() -> View:
    return _on_a_ledge(rectangle(-2.5, 0, 2.5, 9))


def _end_with(bar: list[Point]) -> View:
    view = View()
    view.area(rectangle(-4, -2.5, 7, 0), Fill.SECOND_FACE, Pen.THIN)
    view.area(rectangle(0, 0, 16, 9), Fill.FIRST_FACE)
    view.line(bar, Pen.BAR)
    return view


def straight_bars() -> View:
    return _end_with([(16, 2), (3, 2)])


def vertical_loops() -> View:
    return _end_with([(16, 2), *arc((4.5, 4.5), 2.5, 270, 90), (10, 7)])


def exposed_bars() -> View:
    return _end_with([(16, 2), (0, 2)])


def continuous_bars() -> View:
    return _end_with([(16, 2), (-4, 2)])


def _beneath_a_member(outline: list[Point], fill: Fill = Fill.FIRST_FACE) -> View:
    view = View()
    view.area(rectangle(3, 0, 16, 3), Fill.SECOND_FACE, Pen.THIN)
    view.area(outline, fill)
    return view


def corbel() -> View:
    return _beneath_a_member([(-2, -8), (2, -8), (2, -6), (8, -3), (8, 0), (2, 0), (2, 3), (-2, 3)])


def plain_wall() -> View:
    return _beneath_a_member(rectangle(0, -8, 8, 0))


def reinforced_wall() -> View:
    view = plain_wall()
    view.line([(1.8, -8), (1.8, -1.8), (6.2, -1.8), (6.2, -8)], Pen.BAR)
    return view


def steel_girder() -> View:
    half = [(4, 0), (4, -1), (0.5, -1), (0.5, -7), (4, -7), (4, -8)]
    outline = [*half, *((-x, y) for x, y in reversed(half))]
    return _beneath_a_member([(x + 4, y) for x, y in outline], Fill.OTHER_STEEL)
