"""Draws the figures of the method pages, for `python -m tools.method_figures`. It is not part of the program."""

from fugenwerk.drawing.styles import Ink
from tools.method_figures.board import BAR, FINE_BAR, GREY, STRUT, Board


def method() -> Board:
    board = Board(80)
    board.area([(14, 12), (98, 12), (98, 40), (128, 40), (128, 68), (14, 68)], GREY)
    board.box(107, 38, 119, 40, Ink.MUTED)
    board.line(BAR, (24, 45), (125, 45))
    board.line(BAR, (14, 17), (95, 17))
    board.line(BAR, (89, 15), (89, 65))
    board.line(BAR, (54, 15), (54, 65))
    board.line(FINE_BAR, (113, 63), (68, 18.5), (34, 18.5))
    board.line(STRUT, (113, 45), (89, 63), (70, 63))
    board.line(STRUT, (54, 45), (89, 17))
    board.force((113, 26), (113, 38), "F_Ed", (118.5, 29))
    board.force((119, 39), (131, 39), "H_Ed", (127, 35))
    for x, z, symbol in ((38, 48, "T_Ed"), (84, 54, "Z_Ed"), (49, 31, "Z_Ed"), (67, 25, "S_Ed")):
        board.text(x, z, symbol, ink=Ink.BAR)
    board.width(89, 98, 4, "a_a", 12)
    board.width(98, 113, 4, "a_c", 26)
    board.width(54, 98, 72, "a_b", 68)
    board.height(45, 63, 121, "z", 113)
    board.height(45, 68, 134, "d_k", 128)
    board.height(40, 68, 143, "h_k", 134)
    board.height(12, 68, 8, "h", 14)
    return board
