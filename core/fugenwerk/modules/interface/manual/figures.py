"""Draws the figures of the method pages, for `python -m tools.method_figures`. It is not part of the program."""

from fugenwerk.drawing.styles import Ink
from tools.method_figures.board import BAR, JOINT, LIGHT, OTHER_BAR, THIN, Board


def method() -> Board:
    board = Board(56)
    board.box(16, 34, 58, 46, LIGHT)
    board.box(26, 10, 48, 34)
    board.box(16, 34, 29, 37)
    board.box(45, 34, 58, 37)
    board.line(JOINT, (29, 34), (45, 34))
    board.line(BAR, (31, 12.5), (43, 12.5), (43, 43.5), (31, 43.5), (31, 12.5), (43, 12.5))
    board.dots([(x, 13.7) for x in (32.2, 37, 41.8)], ink=Ink.MUTED)
    board.width(29, 45, 50, "b_i", 38)
    board.width(26, 48, 3, "b", 9)
    board.height(13.7, 46, 12, "d", 15)
    board.line(THIN, (15, 13.7), (25, 13.7))
    board.height(10, 46, 6, "h", 11)
    board.height(34, 46, 61, "h_new", 59)

    board.box(78, 34, 136, 46, LIGHT)
    board.box(78, 10, 136, 34)
    board.line(JOINT, (78, 34), (136, 34))
    board.line(OTHER_BAR, (80, 13.7), (136, 13.7))
    for x in (92, 102, 112):
        board.line(BAR, (x, 13.7), (x - 10.8, 43.5))
    board.angle((92, 13.7), 110, 180, "α", 5)
    board.label((99, 22), 97, 5, "a_s")
    board.force((124, 35.8), (112, 35.8), "v_Edi", (118, 39.2))
    board.arrow((112, 32.2), (124, 32.2))
    board.force((130, 43), (130, 34.4), "σ_n", (133.3, 41))
    board.force((82, 1), (82, 10), "V_Ed", (76.5, 4))
    board.arrow((144, 42), (136, 42))
    board.arrow((136, 13.7), (144, 13.7))
    board.height(13.7, 42, 147, "z", 145)
    return board
