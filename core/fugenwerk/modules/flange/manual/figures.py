"""Draws the figures of the method pages, for `python -m tools.method_figures`. It is not part of the program."""

from tools.method_figures.board import BAR, FINE_BAR, GREY, JOINT, LIGHT, STRUT, Board


def method() -> Board:
    board = Board(52)
    board.area([(28, 6), (42, 6), (42, 26), (62, 26), (62, 36), (8, 36), (8, 26), (28, 26)], GREY)
    for y in (28, 34):
        board.line(BAR, (10, y), (60, y))
    for x in (28, 42):
        board.line(JOINT, (x, 26), (x, 36))
    board.width(42, 62, 39.5, "b_a", 37)
    board.width(8, 62, 46, "b_eff", 37)
    board.height(26, 36, 65, "h_f", 63)
    board.label((20, 28), 17, 20, "a_sf/2")

    board.box(84, 10, 132, 17)
    board.box(84, 17, 132, 44, LIGHT)
    for x in range(87, 132, 7):
        board.line(FINE_BAR, (x, 11), (x, 42))
    board.line(JOINT, (84, 17), (132, 17))
    for foot in (86.5, 100.5, 114.5):
        board.line(STRUT, (foot, 17), (foot + 17, 31))
    board.angle((100.5, 17), 0, 39.5, "θ", 8.5)
    board.force((75, 31), (84, 31), "F_d", (79, 34.5))
    board.force((147, 31), (132, 31), "F_d + ΔF_d", (142, 34.5))
    board.label((126, 17), 136, 13, "v_Ed")
    board.label((122, 39), 126, 48, "a_sf")
    board.width(84, 132, 3, "Δx", 9)
    return board
