"""Draws the figures of the method pages, for `python -m tools.method_figures`. It is not part of the program."""

from fugenwerk.drawing.styles import Ink
from tools.method_figures.board import BAR, THIN, VOID, Board


def method() -> Board:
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
