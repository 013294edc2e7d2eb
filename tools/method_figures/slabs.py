"""The figures for slabs and floors."""

import math

from fugenwerk.drawing import Point
from fugenwerk.drawing.styles import Ink

from .board import (
    AXIS,
    BAR,
    FINE_BAR,
    GREY,
    HIDDEN,
    JOINT,
    LIGHT,
    OTHER_BAR,
    OUTLINE,
    PERIMETER,
    STRUT,
    THIN,
    VOID,
    Board,
    arc,
    polar,
)


def hollow_core() -> Board:
    board = Board(86)
    for draw in (_tie, _pocket, _side_connection, _studs):
        draw(board)
    return board


def _plank_at_a_ring_beam(board: Board, left: float, grouted: float) -> None:
    """In plan, with its tie. The grout reaches so far to each side of the tie."""
    board.box(left, 56, left + 7, 80, LIGHT)
    board.box(left + 7, 56, left + 42, 80)
    board.box(left + 7, 68 - grouted, left + 35, 68 + grouted, LIGHT)
    board.line(BAR, (left + 1.5, 68), (left + 35, 68))
    board.force((left, 68), (left - 8, 68), "F_Ed", (left - 4.5, 71.5))
    board.width(left + 7, left + 35, 50, "l", 55)


def _core(board: Board, x: float, y: float) -> None:
    board.area([*arc((x, y + 2.5), 2.6, 0, 180), *arc((x, y - 2.5), 2.6, 180, 360)], VOID)


def _tie(board: Board) -> None:
    board.text(3, 82, "1")
    _plank_at_a_ring_beam(board, 11, 1.3)
    board.box(46, 66.7, 53, 69.3, LIGHT)
    board.box(57, 60, 77, 76)
    board.area([(66.3, 62), (67.7, 62), (69, 73), (68.3, 76), (65.7, 76), (65, 73)], LIGHT)
    board.line(OUTLINE, (67, 60), (67, 62))
    _core(board, 61, 68)
    _core(board, 73, 68)
    board.dots([(67, 68)])
    board.height(62, 76, 80, "t_f", 78)


def _pocket(board: Board) -> None:
    board.text(91, 82, "2")
    _plank_at_a_ring_beam(board, 99, 4.5)
    for x in (111, 117, 123, 129):
        board.line(FINE_BAR, (x, 64.5), (x, 71.5))
    for y in (57.5, 60.5, 75.5, 78.5):
        board.line(HIDDEN, (106, y), (141, y))
    board.height(72.5, 75.5, 144, "b_w", 135)
    board.height(60.5, 63.5, 144, "b_w", 135)


def _side_connection(board: Board) -> None:
    board.text(3, 42, "3")
    board.box(11, 14, 66, 22, LIGHT)
    board.box(11, 22, 66, 42)
    board.box(32, 22, 52, 37, LIGHT)
    board.line(BAR, (36, 15.5), (36, 35.5))
    board.line(STRUT, (36, 31), (49, 22))
    board.force((21, 31), (32, 31), "F_Ed", (25, 34.5))
    board.label((36, 18), 31, 18, "Z_Ed")
    board.height(22, 31, 56, "a_c", 53)
    board.width(36, 52, 8, "d", 13)
    board.width(32, 52, 2, "h", 13)


def _studs(board: Board) -> None:
    board.text(78, 42, "4")
    board.box(82, 10, 114, 34)
    board.box(87, 17, 109, 27, LIGHT)
    board.line(FINE_BAR, (89, 18.5), (107, 18.5), (107, 25.5), (89, 25.5), (89, 18.5))
    board.line(JOINT, (90, 27), (106, 27))
    board.box(95.5, 12, 100.5, 36, VOID)
    board.dots([(98, 20.3), (98, 23.7)], 0.9, Ink.LINE)
    board.force((98, 36), (98, 44), "F_Ed", (103, 41))
    board.width(90, 106, 3, "b", 16)
    board.box(119, 14, 143, 30)
    board.area([*arc((129, 20), 4, 180, 360), (133, 30), (125, 30)], LIGHT)
    _core(board, 138.5, 21.5)
    board.line(JOINT, (133, 26.6), (133, 30))
    board.box(121, 30, 140, 31, VOID)
    for x in (127.5, 130.5):
        board.area([(x - 0.3, 30), (x - 0.3, 24), (x - 1, 23), (x + 1, 23), (x + 0.3, 24), (x + 0.3, 30)], Ink.LINE)
    board.arrow((140, 31.5), (148, 31.5))
    board.height(26.6, 30, 146, "h", 140)


def _perimeter(centre: Point, half_side: float, distance: float) -> list[Point]:
    """Around a square column."""
    corners = [polar(centre, half_side * math.sqrt(2), 45 + 90 * index) for index in range(4)]
    points = [point for index, at in enumerate(corners) for point in arc(at, distance, 90 * index, 90 * index + 90)]
    return [*points, points[0]]


def punching() -> Board:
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


def stud_rails() -> Board:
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


def fatigue() -> Board:
    board = Board(48)
    board.arrow((14, 7), (14, 45), Ink.LINE)
    board.arrow((14, 7), (64, 7), Ink.LINE)
    board.text(11, 44, "σ")
    board.text(63, 3.5, "t")
    board.line(BAR, *[(14 + step / 5, 26 + 10 * math.sin(step * math.pi / 35)) for step in range(211)])
    for y, symbol in ((36, "σ_max"), (16, "σ_min")):
        board.line(HIDDEN, (14, y), (58, y))
        board.text(12.5, y, symbol, "right")
    board.height(16, 36, 60, "Δσ", 58)
    board.width(17.5, 31.5, 39.5, "n = 1", 37)

    board.arrow((90, 7), (90, 45), Ink.LINE)
    board.arrow((90, 7), (149, 7), Ink.LINE)
    board.text(88, 44, "log Δσ", "right")
    board.text(146, 3.5, "log N")
    board.line(PERIMETER, (92, 37.8), (120, 31), (144, 13.5))
    board.line(HIDDEN, (90, 31), (120, 31), (120, 7))
    board.text(88, 31, "160 N/mm²", "right")
    board.text(120, 3.5, "10⁶")
    board.text(108, 37, "m_1")
    board.text(137, 23, "m_2")
    board.label((138, 17.9), 135, 13, "Δσ_Rsk")
    return board


def restraint() -> Board:
    board = Board(42)
    board.box(12, 8, 74, 32)
    for x in (27, 43, 59):
        left = [(x - 0.6, 32), (x + 0.6, 25), (x - 1.2, 19), (x + 0.3, 14), (x - 0.6, 8)]
        board.area([*left, *[(u + 1.2, y) for u, y in reversed(left)]], VOID, THIN)
    for y in (11, 29):
        board.line(BAR, (12, y), (74, y))
    board.arrow((12, 20), (3, 20))
    board.arrow((74, 20), (83, 20))
    board.width(42.4, 43.6, 35.5, "w_k", 33)
    board.label((66, 11), 69, 4, "σ_s")

    board.box(99, 8, 135, 32)
    for bottom in (8, 24.5):
        board.area([(99, bottom), (135, bottom), (135, bottom + 7.5), (99, bottom + 7.5)], Ink.LOAD_AREA, THIN)
    board.dots([(x, y) for x in range(102, 135, 6) for y in (11, 29)], 0.9)
    board.height(8, 32, 95, "h", 98)
    board.height(8, 11, 138, "d_1", 133.5)
    board.height(24.5, 32, 138, "h_c,ef", 136)
    board.label((114, 29), 117, 37, "a_s")
    board.label((114, 11), 117, 3.5, "Ø")
    return board
