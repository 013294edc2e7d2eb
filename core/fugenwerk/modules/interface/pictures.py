"""Small pictures that explain the systems and the surfaces."""

from collections.abc import Callable

from fugenwerk.drawing import Fill, Pen, Point, View, rectangle


def _two_pours(first: tuple[float, ...], second: tuple[float, ...]) -> Callable[[], View]:
    def draw() -> View:
        view = View()
        view.area(rectangle(*first), Fill.FIRST_FACE)
        view.area(rectangle(*second), Fill.SECOND_FACE)
        half = min(first[2], second[2])
        view.line([(-half, first[3]), (half, first[3])], Pen.JOINT)
        return view

    return draw


def _surface(profile: list[Point]) -> Callable[[], View]:
    def draw() -> View:
        view = View()
        view.area([(0, -6), *profile, (24, -6)], Fill.FIRST_FACE, Pen.THIN)
        view.line(profile, Pen.OUTLINE)
        return view

    return draw


def _formed_surface() -> View:
    view = _surface([(0, 0), (24, 0)])()
    view.area(rectangle(0, 0, 24, 2), Fill.OTHER_STEEL)
    return view


SYSTEMS = {
    "rectangle": _two_pours((-3, 0, 3, 7), (-3, 7, 3, 10)),
    "tee": _two_pours((-3, 0, 3, 7), (-9, 7, 9, 10)),
    "upstand": _two_pours((-9, 0, 9, 3), (-3, 3, 3, 10)),
    "slab": _two_pours((-9, 0, 9, 2), (-9, 2, 9, 6)),
}
SURFACES = {
    "very_smooth": _formed_surface,
    "smooth": _surface([(2 * index, (0, 0.3, 0.4, 0.1)[index % 4]) for index in range(13)]),
    "rough": _surface([(1.5 * index, (0, 2, 0.3, 1.4, -0.3, 1.8)[index % 6]) for index in range(17)]),
    "very_rough": _surface([(2 * index, (0, 4, 0.5, 3, -1, 3.5)[index % 6]) for index in range(13)]),
    "indented": _surface([(0, 0), (3, 0), (4, 3), (9, 3), (10, 0), (14, 0), (15, 3), (20, 3), (21, 0), (24, 0)]),
}
