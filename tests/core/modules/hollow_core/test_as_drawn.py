"""The sketches of the connections, measured against the stated lengths and the bar list."""

import re

import pytest
from shapely import LineString, Point, Polygon

import fugenwerk
from fugenwerk import modules
from fugenwerk.drawing import Fill, Pen
from tests.support.dowels import table
from tests.support.drawn import EPS, are_apart, areas, dimensions, dots, lines
from tests.support.verdicts import stated_numbers

JOINT = {"detail": "joint", "grout": "C20/25", "F_Ed_kN": 100, "t_f_mm": 250, "length_mm": 2000}
CORE = {"detail": "core", "grout": "C25/30", "F_Ed_kN": 65, "t_f_mm": 280, "length_mm": 1300}
POCKET = {"detail": "pocket", "concrete": "C45/55", "F_Ed_kN": 90, "web_mm": 50, "length_mm": 700}
SIDE = {"detail": "side", "grout": "C20/25", "F_Ed_kN": 75, "b_mm": 180, "h_mm": 150, "d_mm": 120, "a_c_mm": 100}
NESTED = SIDE | {"b_mm": 260, "bar_mm": 8, "bar_count": 3}
TIES = [JOINT, JOINT | {"bar_mm": 12, "bar_count": 4}, CORE, CORE | {"bar_mm": 8, "bar_count": 5}, POCKET]
BENT = [each | {"tie_end": "bend"} for each in TIES]


@pytest.mark.parametrize("entries", [*TIES, *BENT, SIDE, NESTED])
def test_the_bars_are_drawn_as_far_into_the_ring_beam_as_is_stated(entries):
    result = fugenwerk.check("hollow_core", **entries)
    stated = stated_numbers(result, "into a ring beam or wall")[0]
    views = modules.run("hollow_core", entries).drawing()
    view = views[1] if entries["detail"] == "side" else views[0]
    end = -min(x for line in lines(view, Pen.BAR) for x, _y in line)
    to_the_surface = dots(views[1])[0][2] / 2 if "tie_end" in entries else 0
    assert (result.status, end + to_the_surface) == ("ok", stated)
    assert stated in dimensions(view)
    assert (
        min(x for fill in (Fill.SECOND_FACE, Fill.SECOND_POUR) for each in areas(view, fill) for x, _y in each) < -end
    )


@pytest.mark.parametrize("entries", TIES + BENT)
def test_the_section_shows_every_tie_with_its_diameter_and_its_cover(entries):
    calculation = modules.run("hollow_core", entries)
    number, size = map(int, re.match(r"(\d+) Ø(\d+)", calculation.record.reinforcement.plain("en")).groups())
    section = calculation.drawing()[1]
    ties, (grout,) = dots(section), map(Polygon, areas(section, Fill.SECOND_POUR))
    assert [each[2] for each in ties] == [size] * number
    assert all(grout.buffer(EPS - size / 2 - max(size, 10)).contains(Point(x, y)) for x, y, _size in ties)
    assert are_apart({x for x, _y, _size in ties}, size)
    assert are_apart({y for _x, y, _size in ties}, size)


def test_the_lap_in_a_core_is_drawn_with_both_bars():
    calculation = modules.run("hollow_core", CORE)
    listed = [10 * row[4].number for row in table(calculation.record, "Bar list").rows[:-1] for _ in range(2)]
    assert sorted(LineString(each).length for each in lines(calculation.drawing()[0], Pen.BAR)) == sorted(listed)


def test_each_of_the_nested_loops_is_drawn_as_listed_and_reaches_beyond_the_force():
    calculation, size = modules.run("hollow_core", NESTED), NESTED["bar_mm"]
    loops = lines(calculation.drawing()[1], Pen.BAR)
    listed = [10 * row[4].number for row in table(calculation.record, "Bar list").rows[:-1]]
    assert [LineString(each).length + 2 * size for each in loops] == pytest.approx(listed, abs=10)
    backs = [max(x for x, _y in each) for each in loops]
    a_c, beyond = stated_numbers(fugenwerk.check("hollow_core", **NESTED), "Beyond the force")
    assert min(backs) + size / 2 >= a_c + beyond
    assert are_apart(backs, size)
    assert are_apart([y for each in loops for _x, y in each[1:3]], size)
