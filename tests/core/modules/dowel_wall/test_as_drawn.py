"""The wall's sketch and its stated length, measured against the bars in its list."""

import itertools

import pytest
from shapely import Point, Polygon

import fugenwerk
from fugenwerk import modules
from fugenwerk.drawing import Fill, Pen
from tests.support.dowels import JOINT, parts
from tests.support.drawn import EPS, are_apart, areas, dots, lines
from tests.support.verdicts import says, stated_numbers

WALL = JOINT | {"dowel": "CRET-124", "t_mm": 250, "h_o_mm": 250, "t_s_mm": 180, "t_sh_mm": 155, "V_Ed_kN": 30}
WALL |= {"a_s_vertical_mm2_m": 750, "a_s_horizontal_mm2_m": 1230}


@pytest.mark.parametrize(
    ("changes", "length"),
    [
        # Ø14 in C25/30 and poor bond has l_b,rqd = 807 mm. The cover is (250 − 155 − 14)/2 = 40.5 mm.
        ({}, 1400),  # U-bars of 1.4 · 807 + 200 → 1350 mm
        ({"sides": "symmetric"}, 1150),  # 1.2 · 250 + 807
        ({"h_o_mm": 500}, 1450),  # 1.2 · 500 + 807 is more than the U-bars
    ],
)
def test_the_stated_length_of_wall_holds_the_listed_bars(changes, length):
    result = fugenwerk.check("dowel_wall", **WALL | changes)
    assert "Ø14/12.5 horizontal" in result.reinforcement
    assert stated_numbers(result, "The wall goes on")[0] == length


@pytest.mark.parametrize(
    ("sides", "h_o", "a_s"), list(itertools.product(("one", "symmetric"), (200, 250, 330, 500), (335, 524, 1230, 2000)))
)
def test_no_bar_meets_a_dowel_and_none_is_left_out(sides, h_o, a_s):
    entries = WALL | {"sides": sides, "h_o_mm": h_o, "a_s_vertical_mm2_m": a_s, "a_s_horizontal_mm2_m": a_s}
    calculation = modules.run("dowel_wall", entries)
    section, plan = calculation.drawing()
    size, spacing, _metres = parts(calculation.record)[2]
    for view in (section, plan):
        dowels = [Polygon(each) for each in areas(view, Fill.SOLID)]
        assert all(dowel.distance(Point(x, y)) >= bar / 2 for dowel in dowels for x, y, bar in dots(view))
        assert are_apart({y for _x, y, _bar in dots(view)}, dots(view)[0][2])
    assert 0 <= len(dots(section)) / 2 - 3 * h_o / (10 * spacing) < 1
    assert {bar for _x, _y, bar in dots(section)} == {size}
    assert says(fugenwerk.check("dowel_wall", **entries), "moved beside it. It is neither cut nor left out")


def test_crossing_layers_are_drawn_one_within_the_other():
    section, _plan = modules.run("dowel_wall", WALL | {"t_sh_mm": 180}).drawing()
    vertical = min(line[0][0] for line in lines(section, Pen.BAR))
    assert min(dots(section))[0] - vertical >= (12 + 14) / 2 - EPS


def test_the_dowel_is_drawn_at_the_stated_distance_from_the_end():
    entries = WALL | {"dowel": "CRET-140", "t_mm": 300, "h_o_mm": 350}
    _section, plan = modules.run("dowel_wall", entries).drawing()
    assert min(y for _x, y in areas(plan, Fill.FIRST_POUR)[0]) == -175
    assert stated_numbers(fugenwerk.check("dowel_wall", **entries), "from the wall's end") == [175]
