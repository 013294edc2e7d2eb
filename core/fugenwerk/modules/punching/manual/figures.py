"""Draws the figures of the method pages, for `python -m tools.method_figures`. It is not part of the program."""

import math

from fugenwerk.drawing import Point
from fugenwerk.drawing.styles import Ink
from tools.method_figures.board import (
    AXIS,
    BAR,
    FINE_BAR,
    GREY,
    HIDDEN,
    LIGHT,
    OTHER_BAR,
    OUTLINE,
    PERIMETER,
    Board,
    arc,
    polar,
)


def _perimeter(centre: Point, half_side: float, distance: float) -> list[Point]:
    """Around a square column."""
    corners = [polar(centre, half_side * math.sqrt(2), 45 + 90 * index) for index in range(4)]
    points = [point for index, at in enumerate(corners) for point in arc(at, distance, 90 * index, 90 * index + 90)]
    return [*points, points[0]]


def method() -> Board:
    board, d = Board(66), 8
    board.area([(2, 2), (66, 2), (66, 64), (2, 64)], LIGHT, None)
    board.box(30, 29, 38, 37)
    board.line(PERIMETER, *_perimeter((34, 33), 4, 2 * d))
    board.line(HIDDEN, *_perimeter((34, 33), 4, 3.2 * d))
    board.width(30, 38, 40, "c_1", 38)
    board.height(29, 37, 27, "c_2", 29)
    board.width(38, 54, 33, "2 d")
    board.label((34, 29), 37, 24, "u_0")
    board.label(polar((38, 37), 2 * d, 50), 50, 52, "u_1")
    board.label(polar((38, 37), 3.2 * d, 45), 58, 60, "u_out")

    d, face = 16, 90
    board.area([(72, 44), (143, 44), (143, 25), (face, 25), (face, 14), (78, 14), (78, 25), (72, 25)], GREY)
    board.line(OTHER_BAR, (72, 41), (143, 41))
    board.line(PERIMETER, (face, 25), (face + 2 * d, 41))
    for x in (98, 108):
        board.line(BAR, (x, 27), (x, 42))
    board.line(HIDDEN, (132, 23), (132, 46))
    board.force((84, 4), (84, 14), "V_Ed", (78.5, 7))
    board.width(face, 98, 48, "s_0", 45)
    board.width(98, 108, 48, "s_r", 45)
    board.width(108, 132, 48, "≤ 1.5 d", 45)
    board.width(face, face + 2 * d, 18, "2 d", 24)
    board.width(face, 132, 11, "a_out", 22)
    board.label((108, 30), 113, 30, "A_sw")
    board.height(25, 41, 139, "d")
    board.height(25, 44, 146, "h", 144)
    return board


def plan() -> Board:
    board, centre, radius, d = Board(68), (76, 4), 8, 15
    board.area([(6, 4), (146, 4), (146, 66), (6, 66)], LIGHT, None)
    board.area(arc(centre, radius + 1.125 * d, 0, 180), Ink.LOAD_AREA, None)
    board.area(arc(centre, radius, 0, 180), GREY, None)
    board.line(OUTLINE, *arc(centre, radius, 0, 180))
    board.line(AXIS, (3, 4), (149, 4))
    board.line(HIDDEN, *arc(centre, radius + 3.35 * d, 0, 180))
    studs = [radius + share * d for share in (0.4, 1.1, 1.85)]
    for degrees in (0, 45, 90, 135, 180):
        board.line(FINE_BAR, polar(centre, studs[0], degrees), polar(centre, studs[-1], degrees))
        board.dots([polar(centre, distance, degrees) for distance in studs], 1)
    board.line(PERIMETER, *arc(centre, radius + d, 45, 90))
    board.line(PERIMETER, *arc(centre, studs[-1], 90, 135))
    board.label(polar(centre, radius + d, 66), 88, 36, "≤ 1.7 d")
    board.label(polar(centre, studs[-1], 110), 66, 47, "≤ 3.5 d")
    board.radial(polar(centre, radius, 157), polar(centre, radius + 1.125 * d, 157), "1.125 d", (45.5, 15))
    board.width(111.75, 134.25, 4, "≤ 1.5 d")
    board.text(*polar(centre, 17, 22), "C")
    board.label(polar(centre, radius + 3.35 * d, 45), 124, 54, "u_out")
    return board
