"""Draws the figures of the method pages, for `python -m tools.method_figures`. It is not part of the program."""

from fugenwerk.drawing.styles import Ink
from tools.method_figures.board import BAR, HIDDEN, LIGHT, OTHER_BAR, Board, arc


def method() -> Board:
    board = Board(66)
    _elevation(board)
    _plan(board)
    return board


def _elevation(board: Board) -> None:
    board.box(4, 19, 74, 33, LIGHT)
    board.box(14, 35, 88, 56)
    board.box(34, 33, 54, 35, Ink.JOINT)
    board.line(BAR, (88, 39), *arc((26, 45), 6, 270, 90), (48, 51))
    board.line(OTHER_BAR, (4, 28), (66, 28))
    board.force((56, 65), (56, 56), "F_Ed", (61, 62))
    board.width(14, 20, 59, "c_3", 45)
    board.radial((26, 45), (21.8, 49.2), "r_3", (29, 46))
    board.width(66, 74, 21.5, "c_2", 28)
    board.label((53, 34), 78, 30, "f_bed")
    board.width(14, 34, 11, "a_3 + Δa_3", 35)
    board.width(34, 54, 11, "a_1", 33)
    board.width(54, 74, 11, "a_2 + Δa_2", 19)
    board.width(14, 74, 3, "a", 11)


def _plan(board: Board) -> None:
    board.box(100, 19, 134, 56, LIGHT)
    board.box(105, 25, 142, 50)
    board.line(HIDDEN, (134, 25), (134, 50))
    board.box(114, 28, 125, 47, Ink.LOAD_AREA)
    board.width(114, 125, 11, "a_1", 28)
    board.height(28, 47, 145, "b_1", 125)
