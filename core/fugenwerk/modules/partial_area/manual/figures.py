"""Draws the figures of the method pages, for `python -m tools.method_figures`. It is not part of the program."""

from tools.method_figures.board import AXIS, BAR, FINE_BAR, HIDDEN, LIGHT, STRUT, Board, arc


def method() -> Board:
    board = Board(80)
    _elevation(board)
    _plan(board)
    return board


def _elevation(board: Board) -> None:
    board.box(12, 10, 72, 60)
    board.box(48, 60, 60, 62, LIGHT)
    board.force((54, 76), (54, 62), "F_Ed", (60, 73))
    board.line(AXIS, (42, 8), (42, 69))
    board.line(HIDDEN, (36, 60), (36, 10))
    for level in (50, 43, 36, 29):
        board.line(FINE_BAR, (15, level), (69, level))
    board.line(BAR, (68, 27), (68, 57), *arc((22, 51), 6, 90, 180), (16, 16))
    board.line(STRUT, (45, 43), (51, 58.5), (57, 58.5), (63, 43))
    board.label((54, 43), 54, 21, "F_S")
    board.label((28, 57), 24, 65, "F_R")
    board.width(42, 54, 66, "e")
    board.width(36, 72, 5, "h_S", 10)
    board.height(10, 60, 7, "H", 12)
    board.height(56.4, 60, 76, "z_1", 72)
    board.height(27.6, 60, 83, "z_2", 72)


def _plan(board: Board) -> None:
    board.box(92, 22, 142, 54)
    board.box(122, 31, 132, 45, LIGHT)
    board.line(FINE_BAR, (94.5, 24.5), (139.5, 24.5), (139.5, 51.5), (94.5, 51.5), (94.5, 24.5))
    board.line(FINE_BAR, (118, 24.5), (118, 51.5))
    board.line(FINE_BAR, (129, 24.5), (129, 51.5))
    for place in (33.5, 38, 42.5):
        board.line(BAR, (95.5, place), (138.5, place))
    board.width(122, 132, 58, "a_x", 45)
    board.width(92, 142, 15, "b_x", 22)
    board.height(31, 45, 145, "a_y", 132)
    board.label((108, 42.5), 105, 47, "Ø_x")
    board.label((103, 51.5), 101, 59, "Ø_w")
