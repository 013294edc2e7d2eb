"""A support's place: all that is not slab around it, as free edges and openings. It errs towards less slab."""

import heapq
import itertools
import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import shapely
from shapely import affinity
from shapely.geometry.base import BaseGeometry

from fugenwerk.floor_plan.description import Point
from fugenwerk.floor_plan.findings import Place, Section, Support
from fugenwerk.floor_plan.free_edges import Border, border_along, border_at, chords_of, is_beside, needed
from fugenwerk.floor_plan.shapes import (
    footprint,
    in_own_axes,
    in_the_plan,
    points_of,
    polygons_in,
    ring_of,
    section_of,
    sides_of,
)
from fugenwerk.plan import Edge, Line, Shape, clipped, direction

_SHALLOW = 50
"""A notch that is no deeper moves its edge inwards, and is no opening."""
_ARC = 4
"""The chords of a quarter circle around a support."""
_PLAY = 0.2
"""Openings keep this far from the support, so that rounding their corners cannot make them cut it."""


class Limits(NamedTuple):
    """What a check asks of a place."""

    reach: float
    """The place holds all within this distance of the support's face."""
    near: float
    """The part of a notch within this distance is an opening of its own."""
    close: float
    """The control perimeter's distance. A notch that is closer keeps a length of more than `near` in that part."""
    long_side: float
    """A straight side of the slab that is longer is an edge for a support beside it."""
    most_edges: int
    most_openings: int
    most_corners: int
    furthest: float
    """No corner of an opening lies further from the support's centre along an axis."""
    circles: tuple[float, float]
    """The least diameter of a round opening, and the limit for its diameter and its distance."""


class Outlines:
    """The borders of one slab, indexed so that each support finds its own quickly."""

    def __init__(self, area: shapely.Polygon) -> None:
        self.filled = shapely.Polygon(area.exterior)
        self.holes = shapely.STRtree([shapely.Polygon(each) for each in area.interiors])
        self.sides = shapely.STRtree([shapely.LineString(side) for ring in sides_of(area, 2) for side in ring])
        (hull,) = polygons_in(area.convex_hull)
        self.hull = shapely.STRtree([shapely.LineString(side) for side in sides_of(hull, 0.5)[0]])


def place_of(support: Support, section: Section, slab: Outlines, limits: Limits) -> Place | None:
    """`section` is that of the support, or of its head. None if the openings are too many to be merged."""
    own = footprint(section)
    around = _around(own, limits.reach)
    window, body = in_the_plan(around, section), section.body

    def near(tree: shapely.STRtree) -> list[BaseGeometry]:
        return [in_own_axes(each, section) for each in tree.geometries.take(sorted(tree.query(window, "intersects")))]

    if not (sides := [Line(*points_of(each)) for each in near(slab.sides)]) and not near(slab.holes):
        return Place((), (), ())
    long = [each for each in sides if each.length > limits.long_side and is_beside(each, body)]
    hull = chords_of([Line(*points_of(each)) for each in near(slab.hull)], limits.most_edges - 4)
    corners, radius = _anticlockwise(around), max(math.hypot(*each) for each in ring_of(around))
    borders = needed(
        (border_along(each, body, radius, is_extended=support.is_extended) for each in (*hull, *long)), corners
    )
    borders = sorted(borders, key=lambda each: each.entered.offset)[: limits.most_edges]
    outside = around.difference(in_own_axes(slab.filled.intersection(window.buffer(10)), section))
    borders = _over_shallow_notches(borders, outside, corners, body)
    within = shapely.Polygon(clipped(corners, (each.drawn for each in borders)))
    voids = [each for each in near(slab.holes) if _is_solid(each.intersection(within))]
    notches = list(filter(_is_solid, polygons_in(outside.intersection(within))))
    voids += _divided_notches(notches, own, _runs(borders, body, limits.close), limits)
    openings = _few_enough(list(_clear_of_the_support(voids, support, own, body, limits)), own, limits)
    return None if openings is None else _plain(borders, openings, body, limits)._replace(has_a_notch=bool(notches))


def _around(own: shapely.Polygon, distance: float) -> shapely.Polygon:
    """A polygon that holds all within this distance, and whose border lies beyond it."""
    return own.buffer(1 + distance / math.cos(math.pi / 4 / _ARC), quad_segs=_ARC).convex_hull.buffer(0)


def _anticlockwise(polygon: shapely.Polygon) -> list[Point]:
    return list(ring_of(shapely.orient_polygons(polygon)))


def _is_solid(area: BaseGeometry) -> bool:
    """False for a sliver that comes of rounding."""
    return not area.buffer(-1).is_empty


def _over_shallow_notches(
    borders: list[Border], outside: BaseGeometry, around: list[Point], body: Shape
) -> list[Border]:
    """A border that is not quite straight leaves slivers before its edge. The edge then moves in, over them."""
    borders = list(borders)
    for notch in polygons_in(outside.intersection(shapely.Polygon(clipped(around, (each.drawn for each in borders))))):
        for index, (_entered, drawn) in enumerate(borders):
            if 0.5 < (depth := max(map(drawn.distance, ring_of(notch)))) <= _SHALLOW:
                borders[index] = border_at(Edge(drawn.angle, drawn.offset - depth), body, is_extended=False)
                break
    return borders


def _runs(borders: list[Border], body: Shape, distance: float) -> BaseGeometry:
    """The lines on which a perimeter at this distance may run to the edges."""
    lines = []
    for edge, _drawn in borders:
        axes = Section((0, 0), edge.angle, (0, 0))
        for sense in (1, -1):
            aside = sense * (body.reach(direction(edge.angle + 90 * sense)) + distance)
            lines.append([axes.to_plan((0, aside)), axes.to_plan((edge.offset, aside))])
    return shapely.MultiLineString(lines)


def _divided_notches(
    notches: Sequence[BaseGeometry], own: shapely.Polygon, runs: BaseGeometry, limits: Limits
) -> Iterator[BaseGeometry]:
    """Each notch is divided, so that only its near part shades the perimeters near the support.

    That part also holds what such a perimeter would else cross on its way to an edge.
    """
    for notch in notches:
        clear = notch.distance(own)
        near: BaseGeometry = _around(own, limits.near + (clear + 0.05 * limits.near if clear < limits.close else 0))
        if part := notch.intersection(near):
            shadow = part.union(affinity.scale(part, 100, 100, origin=(0, 0))).convex_hull
            if crossed := runs.intersection(notch).difference(shadow):
                near = near.union(part.union(crossed.buffer(10, quad_segs=1)).convex_hull)
        yield notch.intersection(near)
        yield notch.difference(near)


def _clear_of_the_support(
    voids: Sequence[BaseGeometry], support: Support, own: shapely.Polygon, body: Shape, limits: Limits
) -> Iterator[shapely.Polygon]:
    """The voids as simple polygons that do not cut the support. A wall counts as endless."""
    (left, bottom, right, top), far = own.bounds, limits.furthest
    walls = {"column": [], "wall_end": [(-far, bottom)], "wall_corner": [(-far, bottom), (left, -far)]}[support.form]
    solid = shapely.union_all([own.buffer(right * 0.0013), *(shapely.box(*start, right, top) for start in walls)])
    solid, bounds = solid.buffer(_PLAY, join_style="mitre"), shapely.box(-far, -far, far, far)
    for void in voids:
        if not _circle_of(void := void.intersection(bounds), body, limits):
            void = _with_few_corners(void, limits.most_corners // 2).intersection(bounds)
        for part in polygons_in(void.difference(solid)):
            halves = [part.intersection(shapely.box(x, -far, x + far, far)) for x in (-far, 0)]
            for each in halves if part.interiors else [part]:
                yield from filter(_is_solid, polygons_in(each))


def _with_few_corners(void: BaseGeometry, most: int) -> BaseGeometry:
    """An outline around it."""
    simple, tolerance = void, 8
    while shapely.get_num_coordinates(simple) > most:
        simple, tolerance = void.buffer(1.5 * tolerance, quad_segs=1).simplify(tolerance), 2 * tolerance
    return simple


def _circle_of(void: BaseGeometry, body: Shape, limits: Limits) -> tuple[Point, float] | None:
    """The centre and diameter of an opening whose corners lie on a circle, if a position can take that."""
    section = section_of(void, 0) if isinstance(void, shapely.Polygon) and len(ring_of(void)) > 8 else None
    if section is None or not section.is_round:
        return None
    (x, y), diameter = section.centre, max(section.sides[0], limits.circles[0])
    fits = max(abs(x), abs(y), diameter) < limits.circles[1] and body.distance_to_point((x, y)) > diameter / 2 + 1
    return ((round(x, 1) + 0.0, round(y, 1) + 0.0), diameter) if fits else None


def _few_enough(openings: list[shapely.Polygon], own: shapely.Polygon, limits: Limits) -> list[shapely.Polygon] | None:
    """Replaces two openings by the convex outline around both for as long as there are too many.

    Those go first that lie close to each other, and far from the support.
    """
    if len(openings) <= limits.most_openings:
        return openings
    left, pairs, numbers = dict[int, shapely.Polygon](), list[tuple[float, int, int]](), itertools.count()

    def add(opening: shapely.Polygon) -> None:
        number, weight = next(numbers), 1 + own.distance(opening)
        for other, gap in zip(left, shapely.distance(opening, list(left.values())), strict=True):
            heapq.heappush(pairs, (gap / weight, other, number))
        left[number] = opening

    for opening in sorted(openings, key=own.distance, reverse=True):
        add(opening)
    while len(left) > limits.most_openings and pairs:
        _gap, one, other = heapq.heappop(pairs)
        if one in left and other in left:
            hull = _with_few_corners(shapely.union(left[one], left[other]).convex_hull, limits.most_corners // 2)
            if isinstance(hull, shapely.Polygon) and hull.distance(own) > _PLAY:
                del left[one], left[other]
                add(hull)
    return list(left.values()) if len(left) <= limits.most_openings else None


def _plain(borders: list[Border], openings: list[shapely.Polygon], body: Shape, limits: Limits) -> Place:
    edges = sorted((round(each.angle, 2), round(each.offset - body.reach(each.normal))) for each, _drawn in borders)
    outlines, circles = [], []
    for opening in sorted(openings, key=lambda each: round(each.distance(shapely.Point(0, 0)), 1)):
        if circle := _circle_of(opening, body, limits):
            circles.append(circle)
            continue
        simple = opening.simplify(0.05 if len(ring_of(opening)) < limits.most_corners else 0.5)
        for part in polygons_in(shapely.normalize(shapely.set_precision(simple, 0.1))):
            outlines.append(tuple((round(x, 1) + 0.0, round(y, 1) + 0.0) for x, y in ring_of(part)))
    return Place(tuple(edges), tuple(outlines), tuple(circles))
