"""Draws the figures of the method pages, for `python -m tools.method_figures`. It is not part of the program."""

from fugenwerk.drawing.styles import Ink
from tools.method_figures.board import BAR, DOWEL, FINE_BAR, HIDDEN, LIGHT, Board


def method() -> Board:
    board = Board(60)
    board.box(4, 12, 20, 56)
    board.box(23, 16, 90, 50, LIGHT)
    for stirrup in range(26, 58, 5):
        board.line(FINE_BAR, (stirrup, 18), (stirrup, 48))
    for y in (24.5, 41.5):
        board.line(DOWEL, (12, y), (33, y))
        for offset in (-3.5, 3.5):
            board.line(BAR, (24.5, y + offset), (80, y + offset))
        board.dots([(27.3, y - 5.5), (27.3, y + 5.5)])
    board.force((21.5, 5), (21.5, 16), "V_Ed", (16, 7))
    board.width(20, 23, 53, "e", 51)
    board.width(23, 57, 9, "c", 15)
    board.width(23, 80, 3, "l_h", 15)
    board.label((46, 47), 49, 55, "a_sw")
    board.label((72, 45), 75, 55, "A_s,h")

    board.box(102, 16, 136, 50, LIGHT)
    board.line(HIDDEN, (119, 16), (119, 50))
    board.line(HIDDEN, (102, 33), (136, 33))
    for x in (110.5, 127.5):
        board.line(FINE_BAR, (x - 6, 18), (x + 6, 18), (x + 6, 48), (x - 6, 48), (x - 6, 18))
        for y in (24.5, 41.5):
            board.dots([(x, y)], 1.4, Ink.LINE)
            board.dots([(x + across, y + up) for across in (-4.6, 4.6) for up in (-3.5, 3.5)])
    for y in (19, 30, 36, 47):
        board.line(BAR, (104.5, y), (133.5, y))
    board.width(102, 119, 9, "b_o", 15)
    board.height(16, 33, 139, "h_o", 137)
    board.label((123, 47), 126, 55, "A_s,q")
    return board
