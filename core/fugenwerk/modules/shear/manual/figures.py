"""Draws the figures of the method pages, for `python -m tools.method_figures`. It is not part of the program."""

from fugenwerk.drawing.styles import Ink
from tools.method_figures.board import BAR, FINE_BAR, OTHER_BAR, STRUT, Board


def method() -> Board:
    board = Board(52)
    board.box(18, 10, 36, 44)
    board.line(BAR, (20.5, 12.5), (33.5, 12.5), (33.5, 41.5), (20.5, 41.5), (20.5, 12.5), (33.5, 12.5))
    board.dots([(x, 14) for x in (22, 27, 32)], 0.9, Ink.MUTED)
    board.dots([(22, 40.4), (32, 40.4)], ink=Ink.MUTED)
    board.width(18, 36, 3, "b", 9)
    board.width(20.5, 33.5, 47, "s_t", 42)
    board.height(14, 44, 13, "d", 17)
    board.height(10, 44, 7, "h", 12)
    board.height(41, 44, 39, "c_v,l", 33)
    board.label((32, 14), 40, 18, "A_sl")

    board.box(56, 10, 134, 44)
    for x in range(62, 134, 8):
        board.line(FINE_BAR, (x, 12.5), (x, 41.5))
    board.line(OTHER_BAR, (58, 14), (134, 14))
    board.line(STRUT, (62, 14), (102, 39), (134, 39))
    board.line(STRUT, (102, 14), (134, 34))
    board.angle((62, 14), 0, 32, "θ", 10)
    board.force((62, 1), (62, 10), "V_Ed", (56.5, 4))
    board.width(110, 118, 47, "s_l", 42)
    board.width(62, 102, 47, "z cot θ", 45)
    board.label((94, 20), 98, 5, "a_sw")
    board.arrow((142, 39), (134, 39))
    board.force((134, 14), (142, 14), "F_td", (139, 10.5))
    board.height(14, 39, 146, "z", 143)
    return board
