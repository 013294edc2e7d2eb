"""Draws the figures of the method pages, for `python -m tools.method_figures`. It is not part of the program."""

from fugenwerk.drawing.styles import Ink
from tools.method_figures.board import BAR, FINE_BAR, HIDDEN, JOINT, LIGHT, OUTLINE, STRUT, VOID, Board, arc


def method() -> Board:
    board = Board(86)
    for draw in (_tie, _pocket, _side_connection, _studs):
        draw(board)
    return board


def _plank_at_a_ring_beam(board: Board, left: float, grouted: float) -> None:
    """In plan, with its tie. The grout reaches so far to each side of the tie."""
    board.box(left, 56, left + 7, 80, LIGHT)
    board.box(left + 7, 56, left + 42, 80)
    board.box(left + 7, 68 - grouted, left + 35, 68 + grouted, LIGHT)
    board.line(BAR, (left + 1.5, 68), (left + 35, 68))
    board.force((left, 68), (left - 8, 68), "F_Ed", (left - 4.5, 71.5))
    board.width(left + 7, left + 35, 50, "l", 55)


def _core(board: Board, x: float, y: float) -> None:
    board.area([*arc((x, y + 2.5), 2.6, 0, 180), *arc((x, y - 2.5), 2.6, 180, 360)], VOID)


def _tie(board: Board) -> None:
    board.text(3, 82, "1")
    _plank_at_a_ring_beam(board, 11, 1.3)
    board.box(46, 66.7, 53, 69.3, LIGHT)
    board.box(57, 60, 77, 76)
    board.area([(66.3, 62), (67.7, 62), (69, 73), (68.3, 76), (65.7, 76), (65, 73)], LIGHT)
    board.line(OUTLINE, (67, 60), (67, 62))
    _core(board, 61, 68)
    _core(board, 73, 68)
    board.dots([(67, 68)])
    board.height(62, 76, 80, "t_f", 78)


def _pocket(board: Board) -> None:
    board.text(91, 82, "2")
    _plank_at_a_ring_beam(board, 99, 4.5)
    for x in (111, 117, 123, 129):
        board.line(FINE_BAR, (x, 64.5), (x, 71.5))
    for y in (57.5, 60.5, 75.5, 78.5):
        board.line(HIDDEN, (106, y), (141, y))
    board.height(72.5, 75.5, 144, "b_w", 135)
    board.height(60.5, 63.5, 144, "b_w", 135)


def _side_connection(board: Board) -> None:
    board.text(3, 42, "3")
    board.box(11, 14, 66, 22, LIGHT)
    board.box(11, 22, 66, 42)
    board.box(32, 22, 52, 37, LIGHT)
    board.line(BAR, (36, 15.5), (36, 35.5))
    board.line(STRUT, (36, 31), (49, 22))
    board.force((21, 31), (32, 31), "F_Ed", (25, 34.5))
    board.label((36, 18), 31, 18, "Z_Ed")
    board.height(22, 31, 56, "a_c", 53)
    board.width(36, 52, 8, "d", 13)
    board.width(32, 52, 2, "h", 13)


def _studs(board: Board) -> None:
    board.text(78, 42, "4")
    board.box(82, 10, 114, 34)
    board.box(87, 17, 109, 27, LIGHT)
    board.line(FINE_BAR, (89, 18.5), (107, 18.5), (107, 25.5), (89, 25.5), (89, 18.5))
    board.line(JOINT, (90, 27), (106, 27))
    board.box(95.5, 12, 100.5, 36, VOID)
    board.dots([(98, 20.3), (98, 23.7)], 0.9, Ink.LINE)
    board.force((98, 36), (98, 44), "F_Ed", (103, 41))
    board.width(90, 106, 3, "b", 16)
    board.box(119, 14, 143, 30)
    board.area([*arc((129, 20), 4, 180, 360), (133, 30), (125, 30)], LIGHT)
    _core(board, 138.5, 21.5)
    board.line(JOINT, (133, 26.6), (133, 30))
    board.box(121, 30, 140, 31, VOID)
    for x in (127.5, 130.5):
        board.area([(x - 0.3, 30), (x - 0.3, 24), (x - 1, 23), (x + 1, 23), (x + 0.3, 24), (x + 0.3, 30)], Ink.LINE)
    board.arrow((140, 31.5), (148, 31.5))
    board.height(26.6, 30, 146, "h", 140)
