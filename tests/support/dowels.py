"""Dowelled joints, and the hand calculations that the tests of the three dowel modules share."""

import math
import re
from itertools import pairwise

from fugenwerk.calculation import Table

JOINT = {"concrete": "C25/30", "dowel": "CRET-122", "opening_mm": 20}
SLAB = JOINT | {"h_mm": 260, "cover_mm": 20, "rho_percent": 0.5}
BEAM = JOINT | {"rows": 3, "columns": 2, "b_o_mm": 400, "h_o_mm": 410, "V_Ed_kN": 60}
WALL = JOINT | {"t_mm": 400, "h_o_mm": 400, "t_s_mm": 150, "t_sh_mm": 150, "V_Ed_kN": 20}
WALL |= {"a_s_vertical_mm2_m": 1000, "a_s_horizontal_mm2_m": 1000}


def slab(*points, **changes):
    return SLAB | {"shear": [{"x_m": x, "v_Ed_kN_m": v} for x, v in points]} | changes


def area(size):
    return math.pi * size**2 / 4


def table(sheet, title):
    return next(each for each in sheet.details if isinstance(each, Table) and each.title.plain("en").startswith(title))


def parts(sheet):
    """The numbers in each line of the parts list."""
    rows = table(sheet, "Parts list").rows
    return [[*map(float, re.findall(r"\d+\.?\d*", name.plain("en"))), amount.number] for _item, name, amount in rows]


def load_between(points, start, end):
    """Of the magnitude, from trapezoids and triangles."""
    total = 0
    for (x_1, v_1), (x_2, v_2) in pairwise(points):
        if (low := max(x_1, start)) < (high := min(x_2, end)):
            a, b = (v_1 + (v_2 - v_1) * (x - x_1) / (x_2 - x_1) for x in (low, high))
            total += (high - low) / 2 * (abs(a + b) if a * b >= 0 else (a**2 + b**2) / abs(a - b))
    return total


def perimeter(rooms, d):
    """A width of 100 mm and two quarter circles of radius 2 d, cut off to the left and right."""
    return sum(min(room, 50) + 2 * d * math.asin(min(max(room - 50, 0) / (2 * d), 1)) for room in rooms)
