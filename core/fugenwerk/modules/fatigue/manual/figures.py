"""Draws the figures of the method pages, for `python -m tools.method_figures`. It is not part of the program."""

import math

from fugenwerk.drawing.styles import Ink
from tools.method_figures.board import BAR, HIDDEN, PERIMETER, Board


def method() -> Board:
    board = Board(48)
    board.arrow((14, 7), (14, 45), Ink.LINE)
    board.arrow((14, 7), (64, 7), Ink.LINE)
    board.text(11, 44, "σ")
    board.text(63, 3.5, "t")
    board.line(BAR, *[(14 + step / 5, 26 + 10 * math.sin(step * math.pi / 35)) for step in range(211)])
    for y, symbol in ((36, "σ_max"), (16, "σ_min")):
        board.line(HIDDEN, (14, y), (58, y))
        board.text(12.5, y, symbol, "right")
    board.height(16, 36, 60, "Δσ", 58)
    board.width(17.5, 31.5, 39.5, "n = 1", 37)

    board.arrow((90, 7), (90, 45), Ink.LINE)
    board.arrow((90, 7), (149, 7), Ink.LINE)
    board.text(88, 44, "log Δσ", "right")
    board.text(146, 3.5, "log N")
    board.line(PERIMETER, (92, 37.8), (120, 31), (144, 13.5))
    board.line(HIDDEN, (90, 31), (120, 31), (120, 7))
    board.text(88, 31, "160 N/mm²", "right")
    board.text(120, 3.5, "10⁶")
    board.text(108, 37, "m_1")
    board.text(137, 23, "m_2")
    board.label((138, 17.9), 135, 13, "Δσ_Rsk")
    return board
