"""Draws the figures of the method pages, for `python -m tools.method_figures`. It is not part of the program."""

from tools.method_figures.board import Board


def method() -> Board:
    board = Board(42)
    board.box(60, 9, 90, 39)
    board.dots([(x, y) for x in (65, 85) for y in (14, 34)], 1.2)
    board.width(60, 90, 3, "b", 8)
    board.height(9, 12.8, 56, "c", 64)
    board.height(14, 34, 95, "s", 87)
    board.label((65, 34), 54, 38, "Ø")
    return board
