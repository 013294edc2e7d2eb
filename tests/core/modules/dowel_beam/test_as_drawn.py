"""The beam's sketch, measured against its cover, the clear distances and its parts list."""

import itertools
import re

import pytest

import fugenwerk
from fugenwerk import modules
from fugenwerk.drawing import Fill, Pen
from tests.support.dowels import table
from tests.support.drawn import EPS, are_apart, dots, level, lines, upright
from tests.support.verdicts import failures

BEAM = {"concrete": "C30/37", "dowel": "CRET-134", "opening_mm": 30, "rows": 1, "columns": 1}
BEAM |= {"b_o_mm": 300, "h_o_mm": 300, "V_Ed_kN": 50}
BARS = {"bar_mm": 12, "legs": 2, "spacing_mm": 150, "loop_mm": 12, "loop_count": 2, "tie_count": 2}
PROPOSED = [
    BEAM | {"rows": n_h, "columns": n_b, "b_o_mm": b_o, "h_o_mm": h_o, "cover_mm": c, "V_Ed_kN": V_i * n_h * n_b}
    for (n_h, n_b), (b_o, h_o), c, V_i in itertools.product(
        ((1, 1), (2, 2), (3, 1)), ((300, 300), (350, 350), (600, 310)), (20, 50), (40, 195)
    )
]
ENTERED = [
    BEAM | BARS | {"columns": 2, "legs": legs, "loop_count": loops, "tie_count": 5, "spacing_mm": 95}
    for legs, loops in ((4, 1), (5, 3), (6, 4), (8, 5))
]


def listed(calculation, words):
    """The names and amounts of the parts whose names begin with these words."""
    rows = [(name.plain("en"), amount.number) for _item, name, amount in table(calculation.record, "Parts list").rows]
    return [(name, amount) for name, amount in rows if name.startswith(words)]


@pytest.mark.parametrize("entries", PROPOSED + ENTERED)
def test_the_drawn_bars_keep_their_cover_and_their_distances(entries):
    calculation = modules.run("dowel_beam", entries)
    assert calculation.status == "ok"
    given = calculation.checked.entries
    c, stirrup, size = given["cover_mm"], given["bar_mm"], given["loop_mm"]
    width, height = given["columns"] * given["b_o_mm"], given["rows"] * given["h_o_mm"]
    elevation, section = calculation.drawing()
    sets, legs = upright(lines(elevation, Pen.BAR)), upright(lines(section, Pen.BAR))
    bottom, top = level(lines(section, Pen.BAR))
    dowels, loops, ties = dots(section, Fill.SOLID), dots(section), dots(elevation)

    assert (sets[0], bottom, height - top) == pytest.approx([c + stirrup / 2] * 3)
    assert min(legs[0], width - legs[-1]) >= c + stirrup / 2 - EPS
    assert sets[-1] <= height <= len(sets) * given["spacing_mm"]
    assert len(legs) == given["legs"]
    assert are_apart(sets, stirrup)
    assert are_apart(legs, stirrup)
    assert all(abs(leg - x) >= (34 + stirrup) / 2 for leg in legs for x, _y, _size in dowels)

    assert len(loops) == 2 * given["loop_count"] * len(dowels)
    assert min(x for line in lines(elevation, Pen.BAR) for x, _y in line) >= c + min(size, stirrup) / 2
    assert all(abs(y - axis) >= (34 + size) / 2 for _x, y, _size in loops for _x, axis, _size in dowels)
    assert all(legs[0] < x < legs[-1] for x, _y, _size in loops)
    assert all(abs(x - leg) >= (size + stirrup) / 2 - EPS for x, _y, _size in loops for leg in legs)
    assert are_apart({y for _x, y, _size in loops}, size)

    assert len(ties) == listed(calculation, "Ties")[0][1] == 2 * given["rows"] * given["tie_count"]
    assert are_apart({x for x, _y, _size in ties}, size)
    assert are_apart({y for _x, y, _size in ties}, size)
    assert all(abs(x - each) >= (size + stirrup) / 2 - EPS for x, _y, _size in ties for each in sets)
    assert all(abs(y - other) >= size - EPS for _x, y, _size in ties for _x, other, _size in loops)
    assert all(legs[0] <= x <= legs[-1] and bottom < y < top for tie in lines(section, Pen.HIDDEN_BAR) for x, y in tie)

    stirrups = listed(calculation, "Stirrups")
    assert sum(amount * (2 if "closed" in name else 1) for name, amount in stirrups) == len(sets) * len(legs)


def test_the_list_gives_the_stirrups_by_the_piece_and_with_their_shape():
    # The legs' axes lie at 31, 269, 331 and 569 mm. Each stirrup takes every second one.
    ((name, amount),) = listed(modules.run("dowel_beam", BEAM | BARS | {"columns": 2, "legs": 4}), "Stirrups")
    assert re.search(r"2 in each set: closed stirrup 31 × 25\scm", name)
    assert amount == 4


@pytest.mark.parametrize(("rows", "is_named"), [(1, False), (2, True)])
def test_ties_between_dowels_are_listed_only_where_two_meet(rows, is_named):
    ((name, _amount),) = listed(modules.run("dowel_beam", BEAM | {"rows": rows}), "Ties")
    assert ("where two dowels meet" in name) is is_named


@pytest.mark.parametrize(("cover", "failed"), [(57, []), (58, ["Room for the legs beside a dowel"])])
def test_the_legs_must_fit_beside_the_dowel(cover, failed):
    # 34/2 + 12 + 2 · 32 = 150 − 57
    assert failures(fugenwerk.check("dowel_beam", **BEAM | BARS | {"legs": 6, "cover_mm": cover})) == failed


@pytest.mark.parametrize(("cover", "failed"), [(33, []), (34, ["Room for the loops"])])
def test_the_loops_must_fit_above_and_beneath_the_dowel(cover, failed):
    # 34/2, three loops in 12 + 2 · 32, a tie of 12 and a stirrup of 12 leave 33 of 150 mm.
    assert failures(fugenwerk.check("dowel_beam", **BEAM | BARS | {"loop_count": 5, "cover_mm": cover})) == failed
