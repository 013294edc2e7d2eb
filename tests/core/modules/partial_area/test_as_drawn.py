"""Covers and distances of the bars that hold, measured on points along their axes in the layout."""

from itertools import combinations, pairwise

import numpy as np

from tests.core.modules.partial_area.test_proposals import bars_of, holding


def corners_of(bar):
    return np.array([[corner[f"{axis}_mm"] for axis in "xyz"] for corner in bar])


def points_on(bar):
    """All bends are right angles. The points lie at most 3 mm apart."""
    corners, path = corners_of(bar), []
    for index, (corner, mandrel) in enumerate(zip(corners, (each["mandrel_mm"] for each in bar), strict=True)):
        if mandrel is None:
            path.append(corner)
            continue
        radius = (mandrel + bar[0]["diameter_mm"]) / 2
        ways = [corners[index - 1] - corner, corners[(index + 1) % len(bar)] - corner]
        back, on = (radius * way / np.linalg.norm(way) for way in ways)
        path += [corner + back * (1 - np.sin(a)) + on * (1 - np.cos(a)) for a in np.linspace(0, np.pi / 2, 12)]
    if bar[0]["mandrel_mm"] is not None:
        path.append(path[0])
    return np.vstack([np.linspace(a, b, 2 + int(np.linalg.norm(b - a) / 3)) for a, b in pairwise(path)])


def least_distance(one, other, within=50):
    def near(points, others):
        return points[np.all((points > others.min(0) - within) & (points < others.max(0) + within), axis=1)]

    if not len(one := near(one, other)) or not len(other := near(other, one)):
        return within
    squares = (one**2).sum(1)[:, None] + (other**2).sum(1) - 2 * one @ other.T
    return max(squares.min(), 0) ** 0.5


def uprights_of(bar):
    """The place in plan, and the range of heights, of each upright leg."""
    return [(a[:2], sorted((a[2], b[2]))) for a, b in pairwise(corners_of(bar)) if a[2] != b[2]]


def test_bars_keep_their_cover():
    for entries, result in holding():
        half = np.array([entries["b_x_mm"], entries["b_y_mm"], entries["height_mm"]]) / 2
        for bar in bars_of(result):
            depths = half - np.abs(points_on(bar) + np.array([0, 0, half[2]]))
            assert depths.min() - bar[0]["diameter_mm"] / 2 >= entries["cover_mm"] - 0.5, entries


def test_no_bars_collide_and_links_leave_room_for_the_concrete():
    for entries, result in holding()[:40]:
        placed = [(bar[0], points_on(bar)) for bar in bars_of(result)]
        for (one, own), (other, others) in combinations(placed, 2):
            are_links = one["mandrel_mm"] is not None and other["mandrel_mm"] is not None
            clear = least_distance(own, others) - (one["diameter_mm"] + other["diameter_mm"]) / 2
            assert clear >= (20 if are_links and one["z_mm"] == other["z_mm"] else 0) - 0.5, (entries, one, other)
            if are_links and one["z_mm"] != other["z_mm"]:
                assert abs(one["z_mm"] - other["z_mm"]) - one["diameter_mm"] >= 20 - 0.5, entries


def test_upright_legs_lie_20_mm_apart():
    for entries, result in holding():
        legs = [(*leg, bar[0]["diameter_mm"]) for bar in bars_of(result) for leg in uprights_of(bar)]
        for (place, heights, size), (other, other_heights, other_size) in combinations(legs, 2):
            if min(heights[1], other_heights[1]) - max(heights[0], other_heights[0]) > 20:
                assert np.linalg.norm(place - other) - (size + other_size) / 2 >= 19.5, entries
