"""The figures for movement joints and their shear dowels."""

from fugenwerk.drawing.styles import Ink

from .board import AXIS, BAR, DOWEL, FINE_BAR, HIDDEN, LIGHT, OTHER_BAR, PERIMETER, STRUT, THIN, Board, arc


def joint_opening() -> Board:
    board = Board(42)
    board.box(6, 17, 58, 27)
    board.box(78, 17, 146, 27, LIGHT)
    board.line(HIDDEN, (58, 27), (64, 27), (64, 17), (58, 17))
    board.line(HIDDEN, (78, 27), (70, 27), (70, 17), (78, 17))
    for x in (12, 140):
        board.line(AXIS, (x, 12), (x, 32))
        board.support(x, 17)
    board.arrow((54, 22), (44, 22))
    board.arrow((82, 22), (94, 22))
    board.width(12, 64, 35, "L_1", 28)
    board.width(64, 70, 35, "e_0")
    board.width(70, 140, 35, "L_2", 28)
    board.width(58, 78, 6, "e_max", 16)
    return board


def dowel_slab() -> Board:
    board = Board(56)
    for way, fill in ((-1, Ink.FIRST_POUR), (1, LIGHT)):
        face, end = 36 + 2 * way, 36 + 27 * way
        board.box(face, 16, end, 38, fill)
        board.line(BAR, (end - 2 * way, 35), (face + 3 * way, 35), (face + 3 * way, 19), (end - 2 * way, 19))
        board.dots([(face + offset * way, y) for offset in (4.3, 8) for y in (20.3, 33.7)], ink=Ink.MUTED)
    board.line(DOWEL, (21, 27), (51, 27))
    board.label((48, 27), 54, 29.5, "Ø")
    board.force((43, 48), (43, 38), "V", (46, 45))
    board.arrow((29, 6), (29, 16))
    board.width(34, 38, 41, "e", 39)
    board.height(16, 38, 6, "h", 8)
    board.height(35.3, 38, 66, "c", 62)
    board.height(20.3, 38, 14, "d")

    board.box(78, 8, 150, 14)
    board.box(78, 16, 150, 44, LIGHT)
    for y in (18.5, 20.5):
        board.line(OTHER_BAR._replace(width=0.8), (78, y), (150, y))
    for x in (96, 132):
        board.line(DOWEL, (x, 10), (x, 23))
        board.line(PERIMETER, *arc((x + 3, 16), 13, 0, 90), *arc((x - 3, 16), 13, 90, 180))
        for offset in (-3, -1.8, 1.8, 3):
            board.line(FINE_BAR, (x + offset, 17), (x + offset, 35))
    board.line(AXIS, (114, 16), (114, 44))
    board.width(96, 132, 49, "a", 45)
    board.width(129, 135, 38, "l_c", 36)
    board.width(135, 148, 2, "2 d", 15)
    board.label((86, 26.9), 85, 34, "u")
    return board


def dowel_beam() -> Board:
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


def dowel_wall() -> Board:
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
