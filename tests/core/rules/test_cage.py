"""The geometry of bent bars, by hand."""

import math

import pytest
from pytest import approx

from fugenwerk.rules.cage import Bar, Body, Cage, Kind, Role
from fugenwerk.rules.cage.clearances import measure
from fugenwerk.rules.cage.shapes import bent, closed_link, gap_in_a_corner
from fugenwerk.rules.cage.space import nearest_points
from fugenwerk.text import verbatim

MAIN, LINK = Role(verbatim("bar"), Kind.MAIN), Role(verbatim("link"), Kind.LINK)
NOTCHED = Body([(-500, 0), (0, 0), (0, 300), (300, 300), (300, 600), (-500, 600)], 400, cuts=(5,))
STIRRUP = closed_link(LINK, 10, -200, (-170, 170), (30, 570))


def measured(*bars):
    return measure(Cage(NOTCHED, bars), 30)


@pytest.mark.parametrize(
    ("ends", "distance"),
    [
        (((0, 0, 0), (10, 0, 0), (5, -5, 3), (5, 5, 3)), 3),
        (((0, 0, 0), (10, 0, 0), (5, 4, 0), (20, 4, 0)), 4),
        (((0, 0, 0), (10, 0, 0), (13, 4, 0), (20, 4, 0)), 5),
        (((0, 0, 0), (10, 0, 0), (13, 0, 4), (13, 0, 4)), 5),
    ],
)
def test_the_distance_of_two_pieces(ends, distance):
    assert math.dist(*nearest_points(*ends)) == approx(distance)


def test_a_link_has_its_outer_sizes_and_round_corners():
    axis = STIRRUP.axis()
    assert STIRRUP.outer_lengths() == approx([340, 540, 340, 540])
    assert sum(map(math.dist, axis, axis[1:])) == approx(2 * (330 + 530) - 8 * 25 + 2 * math.pi * 25, abs=1)


def test_a_leg_that_is_too_short_for_its_bends():
    narrow = Bar(MAIN, 10, ((0, 0, 0), (100, 0, 0), (100, 40, 0), (0, 40, 0)), (40, 40))
    assert narrow.straight_lengths() == approx([75, -10, 75])


def test_the_cover_at_a_reentrant_corner():
    """A bar at 45° passes 50 mm above the corner, which is 35.4 mm at right angles."""
    (cover,) = measured(bent(MAIN, 10, [(-250, 0, 100), (100, 0, 450)])).covers
    assert cover.found == 30


def test_a_cut_is_no_face_and_a_bar_outside_has_no_cover():
    through_the_cut, in_the_notch = (bent(MAIN, 10, [(x, 0, 100), (x + 100, 0, 100)]) for x in (-520, 100))
    assert [each.found for each in measured(through_the_cut, in_the_notch).covers] == [95, 0]


@pytest.mark.parametrize(("gap", "collisions"), [(0, 1), (gap_in_a_corner(10, 12), 0)])
def test_a_thin_bar_cannot_touch_both_legs_in_a_links_round_corner(gap, collisions):
    """The corner's inner radius is 20 mm, so the bar stays (20 − 6)(1 − 1/√2) = 4.1 mm from both."""
    y, z = 160 - 6 - gap, 40 + 6 + gap
    assert len(measured(STIRRUP, bent(MAIN, 12, [(-400, y, z), (-100, y, z)])).collisions) == collisions


def test_parallel_bars_need_a_clear_distance_and_crossing_ones_do_not():
    along, beside = (bent(MAIN, 25, [(-400, y, 100), (-100, y, 100)]) for y in (0, 45))
    across = bent(MAIN, 10, [(-200, -100, 117.5), (-200, 100, 117.5)])
    found = measured(along, beside, across)
    assert ([(each.found, each.needed) for each in found.distances], found.collisions) == ([(20, 25)], [])
