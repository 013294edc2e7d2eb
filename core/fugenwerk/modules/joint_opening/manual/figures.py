"""Draws the figures of the method pages, for `python -m tools.method_figures`. It is not part of the program."""

from tools.method_figures.board import AXIS, HIDDEN, LIGHT, Board


def method() -> Board:
    board = Board(42)
    board.box(6, 17, 58, 27)
    board.box(78, 17, 146, 27, LIGHT)
    board.line(HIDDEN, (58, 27), (64, 27), (64, 17), (58, 17))
    board.line(HIDDEN, (78, 27), (70, 27), (70, 17), (78, 17))
    for x in (12, 140):
        board.line(AXIS, (x, 12), (x, 32))
        board.support(x, 17)
    board.arrow((54, 22), (44, 22))
    board.arrow((82, 22), (94, 22))
    board.width(12, 64, 35, "L_1", 28)
    board.width(64, 70, 35, "e_0")
    board.width(70, 140, 35, "L_2", 28)
    board.width(58, 78, 6, "e_max", 16)
    return board
