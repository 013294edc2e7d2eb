"""The choice of the dowel, and the search for the layout with the fewest dowels."""

import math
import random
from itertools import pairwise

import pytest

import fugenwerk
from fugenwerk import modules
from fugenwerk.calculation import Offer
from fugenwerk.modules.dowel_slab.search import LayoutLimits, fewest_dowels
from fugenwerk.project import Position
from fugenwerk.studies.variants import variants_of
from tests.support.dowels import load_between, parts, perimeter, slab
from tests.support.members import F_YD


def test_the_options_stand_side_by_side_and_the_fewest_dowels_are_chosen():
    # 270 kN on dowels of 81.2, 103.6 and 147.9 kN; 5 h would allow two of each
    position = Position("1", "dowel_slab", slab((5, 104), (7.6, 104), dowel="auto", opening_mm=30, h_mm=290, code="EN"))
    calculation = position.calculate()
    options = variants_of(position, calculation)
    found = [row[3].plain("en").split(";")[0] for row in options.rows]
    assert (found, options.marked) == (["4 CRET-122", "3 CRET-124", "2 CRET-128"], 2)
    assert options.rows[2][2].number == pytest.approx(calculation.utilisation)
    assert calculation.proposal["dowel"] == "CRET-128"
    assert calculation.proposal["positions_m"] == pytest.approx([5.65, 6.95])


def test_where_no_dowel_holds_the_least_overloaded_is_shown():
    entries = slab((0, 130), (2, 130), dowel="auto", opening_mm=60, positions_m=[0.5, 1.5])
    sheet = modules.run("dowel_slab", entries).record
    assert (sheet.holds, parts(sheet)[0][0]) == (False, 128)


def test_an_entered_resistance_stays_with_its_own_dowel():
    position = Position("1", "dowel_slab", slab((0, 20), (1, 20), V_Rd_kN=50))
    rows = variants_of(position, position.calculate()).rows
    assert ["V_Rd_kN" in row[0].changes for row in rows] == [False, True, True]


@pytest.mark.parametrize(("share", "count"), [(0.99, 2), (1.01, 3)])
def test_where_punching_governs_the_dowels_move_closer(share, count):
    # Each of two dowels has a metre and a whole perimeter. The strongest bars reach ρ_l = 0.5 f_cd/f_yd.
    v_Rd = 0.12 * 2 * (100 * 0.5 * 0.85 * 25 / 1.5 / F_YD * 25) ** (1 / 3)
    v = share * (100 + 2 * math.pi * 164) * 164 * v_Rd / 1400
    result = fugenwerk.check("dowel_slab", **slab((3, v), (5, v), dowel="CRET-124", h_mm=200, V_Rd_kN=150))
    assert (result.status, result.values["dowel_count"]) == ("ok", count)


@pytest.mark.parametrize(("v", "grid", "words"), [(400, 50, "least spacing"), (280, None, "punching")])
def test_no_layout_names_its_cause(v, grid, words):
    entries = slab((3, v), (4.2, v), h_mm=200, V_Rd_kN=100, grid_mm=grid)
    assert words in fugenwerk.check("dowel_slab", **entries).messages[-1]


@pytest.mark.parametrize(("load", "is_offered"), [(20, True), (400, False)])
def test_a_new_layout_is_offered_where_this_dowel_has_one(load, is_offered):
    position = Position("1", "dowel_slab", slab((0, load), (1, load), positions_m=[0.5]))
    assert isinstance(variants_of(position, position.calculate()).rows[0][0], Offer) == is_offered


def test_a_joint_too_short_for_a_dowel_is_measured_from_its_start():
    assert "for itself" in fugenwerk.check("dowel_slab", **slab((9, 20), (9.2, 20))).messages[-1]


@pytest.mark.parametrize(("peak", "positions"), [(250, (2500, 3500)), (270, ())])
def test_the_search_heeds_punching_at_the_slabs_ends(peak, positions):
    # The metre at the end has 100.5 or 107.5 kN, and a whole perimeter takes 101.8 kN
    for points in (((2000, peak), (2700, 20), (4000, 20)), ((2000, 20), (3300, 20), (4000, peak))):
        assert fewest_dowels(points, LayoutLimits(200_000, 270, 1000, 75, 100, 200), 100).positions == positions


@pytest.mark.parametrize("seed", range(40))
def test_a_layout_holds_and_none_on_its_grid_has_fewer_dowels(seed):
    rng = random.Random(seed)
    start = rng.choice([-7030, 4010])
    end, limits = (
        start + 100 * rng.randint(15, 36),
        LayoutLimits(80_000, 270, 1000, rng.choice([75, 95, 200]), 100, 200),
    )
    points = tuple((x, rng.uniform(-60, 190)) for x in (start, *sorted(rng.sample(range(start, end), 2)), end))

    def holds(left, x, right):
        reaches, force = (x - left, right - x), load_between(points, left, right)
        return 135 <= min(reaches) <= max(reaches) <= 500 and force <= min(
            80_000, limits.punching * perimeter(reaches, 200)
        )

    count, reached = 1, {(start, x) for x in range(start, start + 501, 100)}  # a stretch's start, and its dowel
    while reached and not any(holds(left, x, end) for left, x in reached):
        steps = ((left, x, after) for left, x in reached for after in range(x + 300, min(x + 1001, end), 100))
        count, reached = count + 1, {((x + b) / 2, b) for left, x, b in steps if holds(left, x, (x + b) / 2)}
    on_grid, free = (fewest_dowels(points, limits, grid).positions for grid in (100, None))
    assert len(on_grid) == (count if reached else 0)
    assert all((x - start) % 100 == 0 for x in on_grid)
    assert not reached or 0 < len(free) <= count
    for positions in (on_grid, free):
        borders = [start, *((a + b) / 2 for a, b in pairwise(positions)), end]
        assert all(map(holds, borders, positions, borders[1:]))
