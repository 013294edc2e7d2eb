"""Draws the figures of the method pages, for `python -m tools.method_figures`. It is not part of the program."""

from fugenwerk.drawing.styles import Ink
from tools.method_figures.board import BAR, DOWEL, FINE_BAR, LIGHT, STRUT, THIN, Board


def method() -> Board:
    board = Board(66)
    board.box(8, 16, 19, 52, LIGHT)
    board.box(22, 16, 42, 52)
    for x, symbol in ((25, "Z_l"), (39, "Z_r")):
        board.line(BAR, (x, 16), (x, 52))
        board.force((x, 52), (x, 60), symbol, (x + 3.2, 58))
    for y in (25, 43):
        board.line(DOWEL, (12, y), (32, y))
    board.force((15, 59), (15, 43.7), "V", (12, 57))
    board.height(25, 43, 6, "h_o", 11)
    board.width(25, 39, 9, "t_s", 15)
    board.width(22, 42, 3, "t", 15)
    board.width(19, 22, 3, "e", 15)

    board.box(52, 19, 61, 29, LIGHT)
    board.box(64, 16, 84, 52)
    board.area([(64, 24), (72, 24), (72, 52), (64, 52)], Ink.LOAD_AREA, THIN)
    board.line(BAR, (68, 52), (68, 18.5), (80, 18.5), (80, 52))
    board.dots([(x, y) for x in (66.8, 81.2) for y in (20, 28, 39, 47)])
    board.line(DOWEL, (54, 24), (74, 24))
    for x, symbol in ((68, "Z_1"), (80, "Z_2")):
        board.force((x, 52), (x, 60), symbol, (x + 3.4, 58))
    board.width(68, 80, 9, "t_sh", 17)
    board.width(64, 72, 32, "")
    board.label((65.5, 32), 61, 37, "b_w")

    board.box(102, 16, 144, 52)
    for x in range(111, 144, 6):
        board.line(FINE_BAR, (x, 16), (x, 52))
    for y in (25, 43):
        board.line(BAR, (104, y), (144, y))
        board.dots([(108, y)], 1.4, Ink.LINE)
    board.line(STRUT, (108, 43), (129.6, 25))
    board.angle((129.6, 25), 140, 180, "θ", 8)
    board.force((108, 59), (108, 44.5), "V", (105, 57))
    board.height(25, 43, 99, "h_o", 101)
    board.width(108, 129.6, 9, "h_o cot θ", 15)
    board.label((129, 48), 132, 58, "a_s,v")
    board.label((138, 25), 140, 10, "a_s,h")
    return board
