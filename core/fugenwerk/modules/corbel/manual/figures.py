"""Draws the figures of the method pages, for `python -m tools.method_figures`. It is not part of the program."""

from fugenwerk.drawing.styles import Ink
from tools.method_figures.board import BAR, FINE_BAR, GREY, STRUT, Board, arc


def method() -> Board:
    board = Board(72)
    _on_a_column(board)
    _at_a_beam(board)
    return board


def _on_a_column(board: Board) -> None:
    board.area([(4, 8), (28, 8), (28, 20), (58, 20), (58, 50), (28, 50), (28, 62), (4, 62)], GREY)
    board.box(38, 50, 50, 52, Ink.MUTED)
    board.line(BAR, (55, 45), *arc((14, 38), 7, 90, 180), (7, 11))
    for z in (39, 29):
        board.line(FINE_BAR, (6, z), (55, z))
    board.line(STRUT, (45, 45), (27, 23))
    board.force((44, 62), (44, 52), "F_Ed", (49.5, 60))
    board.force((50, 51), (60, 51), "H_Ed", (60, 55))
    board.text(20, 48, "T_Ed", ink=Ink.BAR)
    board.width(28, 44, 65, "a_c", 62)
    board.width(28, 58, 11, "l", 20)
    board.width(4, 28, 2, "h_c", 8)
    board.height(23, 45, 22, "z_0")
    board.height(20, 45, 63, "d", 58)
    board.height(20, 50, 70, "h", 63)


def _at_a_beam(board: Board) -> None:
    board.area([(88, 12), (142, 12), (142, 34), (118, 34), (118, 66), (88, 66)], GREY)
    board.box(125, 34, 134, 36, Ink.MUTED)
    board.line(FINE_BAR, (91, 15), (115, 15), (115, 63), (91, 63), (91, 15))
    board.line(BAR, (92, 16), (139, 16), (139, 30), (92, 30), (92, 16))
    board.line(STRUT, (130, 30), (115, 16), (92, 30))
    board.force((129.5, 47), (129.5, 36), "F_Ed", (135, 45))
    board.text(109, 48, "Z_Ed", ink=Ink.BAR)
    board.width(88, 118, 4, "b_w", 12)
