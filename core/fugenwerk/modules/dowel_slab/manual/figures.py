"""Draws the figures of the method pages, for `python -m tools.method_figures`. It is not part of the program."""

from fugenwerk.drawing.styles import Ink
from tools.method_figures.board import AXIS, BAR, DOWEL, FINE_BAR, LIGHT, OTHER_BAR, PERIMETER, Board, arc


def method() -> Board:
    board = Board(56)
    for way, fill in ((-1, Ink.FIRST_POUR), (1, LIGHT)):
        face, end = 36 + 2 * way, 36 + 27 * way
        board.box(face, 16, end, 38, fill)
        board.line(BAR, (end - 2 * way, 35), (face + 3 * way, 35), (face + 3 * way, 19), (end - 2 * way, 19))
        board.dots([(face + offset * way, y) for offset in (4.3, 8) for y in (20.3, 33.7)], ink=Ink.MUTED)
    board.line(DOWEL, (21, 27), (51, 27))
    board.label((48, 27), 54, 29.5, "Ø")
    board.force((43, 48), (43, 38), "V", (46, 45))
    board.arrow((29, 6), (29, 16))
    board.width(34, 38, 41, "e", 39)
    board.height(16, 38, 6, "h", 8)
    board.height(35.3, 38, 66, "c", 62)
    board.height(20.3, 38, 14, "d")

    board.box(78, 8, 150, 14)
    board.box(78, 16, 150, 44, LIGHT)
    for y in (18.5, 20.5):
        board.line(OTHER_BAR._replace(width=0.8), (78, y), (150, y))
    for x in (96, 132):
        board.line(DOWEL, (x, 10), (x, 23))
        board.line(PERIMETER, *arc((x + 3, 16), 13, 0, 90), *arc((x - 3, 16), 13, 90, 180))
        for offset in (-3, -1.8, 1.8, 3):
            board.line(FINE_BAR, (x + offset, 17), (x + offset, 35))
    board.line(AXIS, (114, 16), (114, 44))
    board.width(96, 132, 49, "a", 45)
    board.width(129, 135, 38, "l_c", 36)
    board.width(135, 148, 2, "2 d", 15)
    board.label((86, 26.9), 85, 34, "u")
    return board
