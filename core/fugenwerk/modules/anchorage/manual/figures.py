"""Draws the figures of the method pages, for `python -m tools.method_figures`. It is not part of the program."""

from tools.method_figures.board import BAR, Board, arc


def method() -> Board:
    board = Board(52)
    board.box(14, 33, 56, 44)
    board.line(BAR, (10, 38.5), (50, 38.5))
    board.arrow((10, 38.5), (3, 38.5))
    board.width(14, 50, 47, "l_bd", 39.5)
    board.label((30, 38.5), 34, 29.5, "Ø")
    board.box(14, 9, 56, 25)
    board.line(BAR, (10, 13), *arc((36, 17), 4, -90, 0), (40, 22.5))
    board.arrow((10, 13), (3, 13))
    board.width(14, 40.3, 2.5, "l_bd", 12)

    board.box(74, 33, 142, 44)
    board.line(BAR, (71, 39.3), (126, 39.3))
    board.line(BAR, (90, 37.7), (145, 37.7))
    board.arrow((71, 39.3), (64, 39.3))
    board.arrow((145, 37.7), (151, 37.7))
    board.width(90, 126, 47, "l_0", 40)

    board.box(74, 9, 108, 25)
    board.dots([(x, 16) for x in (81, 91, 101)], 1.2)
    board.height(9, 14.8, 71, "c", 80)
    board.width(82.2, 89.8, 19, "a", 16)
    board.width(102.2, 108, 19, "c_1", 16)
    board.text(113, 16, "c_d = min(c; c_1; a/2)", "left")
    return board
