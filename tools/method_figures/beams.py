"""The figures for beams and their bars."""

from fugenwerk.drawing.styles import Ink

from .board import BAR, FINE_BAR, GREY, JOINT, LIGHT, OTHER_BAR, STRUT, THIN, Board, arc


def interface() -> Board:
    board = Board(56)
    board.box(16, 34, 58, 46, LIGHT)
    board.box(26, 10, 48, 34)
    board.box(16, 34, 29, 37)
    board.box(45, 34, 58, 37)
    board.line(JOINT, (29, 34), (45, 34))
    board.line(BAR, (31, 12.5), (43, 12.5), (43, 43.5), (31, 43.5), (31, 12.5), (43, 12.5))
    board.dots([(x, 13.7) for x in (32.2, 37, 41.8)], ink=Ink.MUTED)
    board.width(29, 45, 50, "b_i", 38)
    board.width(26, 48, 3, "b", 9)
    board.height(13.7, 46, 12, "d", 15)
    board.line(THIN, (15, 13.7), (25, 13.7))
    board.height(10, 46, 6, "h", 11)
    board.height(34, 46, 61, "h_new", 59)

    board.box(78, 34, 136, 46, LIGHT)
    board.box(78, 10, 136, 34)
    board.line(JOINT, (78, 34), (136, 34))
    board.line(OTHER_BAR, (80, 13.7), (136, 13.7))
    for x in (92, 102, 112):
        board.line(BAR, (x, 13.7), (x - 10.8, 43.5))
    board.angle((92, 13.7), 110, 180, "α", 5)
    board.label((99, 22), 97, 5, "a_s")
    board.force((124, 35.8), (112, 35.8), "v_Edi", (118, 39.2))
    board.arrow((112, 32.2), (124, 32.2))
    board.force((130, 43), (130, 34.4), "σ_n", (133.3, 41))
    board.force((82, 1), (82, 10), "V_Ed", (76.5, 4))
    board.arrow((144, 42), (136, 42))
    board.arrow((136, 13.7), (144, 13.7))
    board.height(13.7, 42, 147, "z", 145)
    return board


def shear() -> Board:
    board = Board(52)
    board.box(18, 10, 36, 44)
    board.line(BAR, (20.5, 12.5), (33.5, 12.5), (33.5, 41.5), (20.5, 41.5), (20.5, 12.5), (33.5, 12.5))
    board.dots([(x, 14) for x in (22, 27, 32)], 0.9, Ink.MUTED)
    board.dots([(22, 40.4), (32, 40.4)], ink=Ink.MUTED)
    board.width(18, 36, 3, "b", 9)
    board.width(20.5, 33.5, 47, "s_t", 42)
    board.height(14, 44, 13, "d", 17)
    board.height(10, 44, 7, "h", 12)
    board.height(41, 44, 39, "c_v,l", 33)
    board.label((32, 14), 40, 18, "A_sl")

    board.box(56, 10, 134, 44)
    for x in range(62, 134, 8):
        board.line(FINE_BAR, (x, 12.5), (x, 41.5))
    board.line(OTHER_BAR, (58, 14), (134, 14))
    board.line(STRUT, (62, 14), (102, 39), (134, 39))
    board.line(STRUT, (102, 14), (134, 34))
    board.angle((62, 14), 0, 32, "θ", 10)
    board.force((62, 1), (62, 10), "V_Ed", (56.5, 4))
    board.width(110, 118, 47, "s_l", 42)
    board.width(62, 102, 47, "z cot θ", 45)
    board.label((94, 20), 98, 5, "a_sw")
    board.arrow((142, 39), (134, 39))
    board.force((134, 14), (142, 14), "F_td", (139, 10.5))
    board.height(14, 39, 146, "z", 143)
    return board


def flange() -> Board:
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


def anchorage() -> Board:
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
