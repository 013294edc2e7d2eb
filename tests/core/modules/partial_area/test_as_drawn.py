"""Covers and distances of the bars that hold, measured on points along their axes in the layout."""

from itertools import combinations, pairwise

import numpy as np

from tests.core.modules.partial_area.test_proposals import holding
from tests.support.cages import assert_buildable, drawn_bars


def uprights_of(bar):
    """The place in plan, and the range of heights, of each upright leg."""
    return [(a[:2], sorted((a[2], b[2]))) for a, b in pairwise(bar.corners) if a[2] != b[2]]


def test_bars_keep_their_cover_and_distances():
    for entries, result in holding()[::2]:
        half, height = entries["b_x_mm"] / 2, entries["height_mm"]
        profile = [(-half, 0), (-half, -height), (half, -height), (half, 0)]
        if result.layout:
            assert_buildable(drawn_bars(result.layout), entries["cover_mm"], profile, entries["b_y_mm"])


def test_upright_legs_lie_20_mm_apart():
    for entries, result in holding():
        legs = [(*leg, bar.size) for bar in drawn_bars(result.layout) for leg in uprights_of(bar)]
        for (place, heights, size), (other, other_heights, other_size) in combinations(legs, 2):
            if min(heights[1], other_heights[1]) - max(heights[0], other_heights[0]) > 20:
                assert np.linalg.norm(place - other) - (size + other_size) / 2 >= 19.5, entries
