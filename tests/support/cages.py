"""Measures a result's layout of bent bars by other means than the program: as points along their axes."""

import itertools
from typing import NamedTuple

import numpy as np
import shapely

STEP = 2.0
TOLERANCE = 1.0
"""The points miss the nearest place of two bars by a little, and the program measures in whole millimetres."""


class DrawnBar(NamedTuple):
    item: int
    size: float
    corners: np.ndarray
    mandrels: list
    points: np.ndarray
    is_closed: bool

    @property
    def area(self):
        return np.pi * self.size**2 / 4


def drawn_bars(layout):
    bars = []
    for _element, rows in itertools.groupby(layout, key=lambda row: row["element"]):
        rows = list(rows)
        corners = np.array([[row["x_mm"], row["y_mm"], row["z_mm"]] for row in rows])
        mandrels, size = [row["mandrel_mm"] for row in rows], rows[0]["diameter_mm"]
        bars.append(DrawnBar(rows[0]["item"], size, corners, mandrels, _points(corners, mandrels, size), all(mandrels)))
    return bars


def _points(corners, mandrels, size):
    """Each bend is a rational quadratic Bézier curve, which is an exact arc."""
    line = []
    for index, (corner, mandrel) in enumerate(zip(corners, mandrels, strict=True)):
        if mandrel is None:
            line.append(corner)
            continue
        back, ahead = (corners[(index + step) % len(corners)] - corner for step in (-1, 1))
        back, ahead = back / np.linalg.norm(back), ahead / np.linalg.norm(ahead)
        half = np.arccos(back @ ahead) / 2
        tangent, t = (mandrel + size) / 2 / np.tan(half), np.linspace(0, 1, 40)[:, None]
        weights = (1 - t) ** 2, 2 * t * (1 - t) * np.sin(half), t**2
        line.extend(corner + tangent * (weights[0] * back + weights[2] * ahead) / sum(weights))
    line = np.array([*line, line[0]] if all(mandrels) else line)
    along = np.concatenate([[0], np.cumsum(np.linalg.norm(np.diff(line, axis=0), axis=1))])
    stations = np.linspace(0, along[-1], int(along[-1] / STEP) + 2)
    return np.column_stack([np.interp(stations, along, line[:, axis]) for axis in range(3)])


def clear_distance(one, other, within=40):
    """The least clear distance of two bars. It is infinite if their axes stay further apart than `within`."""

    def near(points, others):
        return points[((points >= others.min(0) - within) & (points <= others.max(0) + within)).all(1)]

    own = near(one.points, other.points)
    others = near(other.points, own) if len(own) else own
    if not len(others):
        return np.inf
    squares = (own**2).sum(1)[:, None] + (others**2).sum(1) - 2 * own @ others.T
    return np.sqrt(max(squares.min(), 0)) - (one.size + other.size) / 2


def least_cover(bar, profile, width=None):
    """The profile is a polygon in x and z. Let it run far beyond the bars where the member goes on."""
    polygon, points = shapely.Polygon(profile), shapely.MultiPoint(bar.points[:, [0, 2]])
    depth = polygon.exterior.distance(points) if polygon.contains(points) else 0
    if width is not None:
        depth = min(depth, width / 2 - abs(bar.points[:, 1]).max())
    return depth - bar.size / 2


def assert_buildable(bars, cover, profile, width=None):
    """Covers, mandrels and collisions, and the clear distance between links that stand side by side."""
    assert bars
    for bar in bars:
        assert least_cover(bar, profile, width) >= max(cover, bar.size) - TOLERANCE, bar.item
        assert all(each is None or each >= (4 if bar.size <= 16 else 7) * bar.size for each in bar.mandrels)
    for one, other in itertools.combinations(bars, 2):
        planes = [tuple(np.ptp(each.corners, axis=0) == 0) for each in (one, other)]
        are_alike = one.is_closed and other.is_closed and planes[0] == planes[1]
        needed = max(20, one.size, other.size) if are_alike else 0
        assert clear_distance(one, other, 60) >= needed - TOLERANCE, (one.item, other.item)


def assert_listed(bars, parts, per_metre=False):
    """The bar list has as many pieces of each item as are drawn, and none is shorter than its axis."""
    items = [list(group) for _item, group in itertools.groupby(bars, key=lambda bar: bar.item)]
    assert len(items) == len(parts)
    for drawn, (name, number) in zip(items, parts, strict=True):
        assert per_metre or number == len(drawn)
        assert name.plain("en").startswith(f"Ø{drawn[0].size:g} ")
        length = np.linalg.norm(np.diff(drawn[0].points, axis=0), axis=1).sum()
        cut = 10 * float(name.plain("en").split("\u00a0cm long")[0].rpartition(" ")[2])
        assert length - 1 <= cut <= 1.15 * length + 40 * drawn[0].size


def assert_in_equilibrium(truss):
    """At every node, the members' forces along their own directions and the outer forces add up to nothing."""
    sums = {}
    for member in truss.members:
        way = np.subtract(member.end, member.start) / np.linalg.norm(np.subtract(member.end, member.start))
        for node, sign in ((member.start, 1), (member.end, -1)):
            sums[node] = sums.get(node, 0) + sign * member.force * way
    for force in truss.forces:
        sums[force.node] = sums.get(force.node, 0) + np.array([force.along, force.upwards])
    assert len(sums) >= 3
    greatest = max(abs(member.force) for member in truss.members)
    assert all(np.linalg.norm(each) <= 1e-9 * greatest for each in sums.values()), sums
