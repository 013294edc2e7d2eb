"""Lays out exactly the entered numbers of legs. Two neighbours in a row make a closed stirrup."""

import math
from collections.abc import Iterator
from functools import lru_cache

from fugenwerk.modules.punching.layout.elements import SHORTEST_STRETCH, Element
from fugenwerk.modules.punching.layout.rows import RowRules
from fugenwerk.modules.punching.layout.spreading import distribute, heading_from
from fugenwerk.plan import Point, Track, root
from fugenwerk.rules import fit


@lru_cache(maxsize=64)
def lay_out_legs(rules: RowRules, numbers: tuple[int, ...]) -> tuple[Element, ...]:
    """Each row reuses the stirrup widths of the rows before it where it can, so that there are few kinds."""
    elements: list[Element] = []
    for row, number in enumerate(numbers):
        elements += row_of_legs(rules, row, number, stirrup_widths(elements))
    return tuple(elements)


def stirrup_widths(elements: list[Element]) -> tuple[float, ...]:
    """The outer widths of the closed stirrups."""
    return tuple(dict.fromkeys(each.offsets[1] + (each.diameter or 0) for each in elements if len(each.offsets) > 1))


def row_of_legs(rules: RowRules, row: int, number: int, known_widths: tuple[float, ...]) -> list[Element]:
    """Closed stirrups of one width if any keeps the rules, and else single legs with hooks."""
    a = rules.distances[row]
    stretches = _stretches(rules, row)
    lengths = [each.length(a) for each in stretches]
    has_room_for_pairs = min(lengths, default=0) >= 2 * (rules.cover + fit.loop_width(rules.width))
    shares = distribute(number, lengths, step=2 if has_room_for_pairs and number >= 2 * len(stretches) else 1)
    used = [(_with_cover(rules, each, share, a), share) for each, share in zip(stretches, shares, strict=True) if share]
    if not used:
        return []
    spacing = min(stretch.length(a) / share for stretch, share in used)
    for width in _widths(rules, spacing, known_widths):
        stirrups = [each for stretch, share in used for each in _stirrups(rules, stretch, share, a, width)]
        if _keeps_the_rules(rules, row, stirrups):
            return stirrups
    return [_single_leg(rules, each) for stretch, share in used for each in _even_points(stretch, share, a)]


def _stretches(rules: RowRules, row: int) -> list[Track]:
    a = rules.distances[row]
    stretches = rules.site.shortest(a).track.stretches
    return [each for each in stretches if each.length(a) >= SHORTEST_STRETCH * rules.d] or stretches


def _with_cover(rules: RowRules, stretch: Track, number: int, a: float) -> Track:
    """The whole stretch if evenly spaced legs keep their cover on it. Otherwise, the part where they do."""
    if all(rules.cover_of(_single_leg(rules, each)) >= rules.cover for each in _even_points(stretch, number, a)):
        return stretch
    return stretch.outside(rules.site.obstacles(rules.cover + rules.width / 2), a) or stretch


def _even_points(stretch: Track, number: int, a: float) -> list[Point]:
    places = ((index + 0.5) * stretch.length(a) / number for index in range(number))
    return [ray.point(a) for ray in stretch.rays(places, a)]


def _single_leg(rules: RowRules, point: Point) -> Element:
    return Element(point, 0, (0,), rules.width)


def _widths(rules: RowRules, spacing: float, known: tuple[float, ...]) -> list[float]:
    """Outer widths to try: the known ones near the spacing, then multiples of 5 cm, then whole centimetres."""
    even = spacing + rules.width
    near = sorted((each for each in known if 0.6 * even <= each <= 1.25 * even), key=lambda each: abs(each - even))
    round_widths = [step * (math.floor(even / step) + more) for step in (50, 10) for more in (0, 1, -1, -2, -3)]
    narrowest = max(fit.loop_width(rules.width), 0.6 * even)
    return [each for each in dict.fromkeys((*near, *round_widths)) if narrowest <= each <= 1.25 * even]


def _stirrups(rules: RowRules, stretch: Track, number: int, a: float, width: float) -> Iterator[Element]:
    """Each stirrup is centred between two even places. Of an odd number, the middle leg stands alone."""
    spacing, between_legs = stretch.length(a) / number, width - rules.width
    single = 2 * (number // 4) if number % 2 else number
    if single < number:
        yield _single_leg(rules, stretch.rays([(single + 0.5) * spacing], a)[0].point(a))
    for first in (*range(0, single, 2), *range(single + 1, number, 2)):
        one, other = _legs_around(stretch, (first + 1) * spacing, spacing, a, between_legs)
        yield Element(one, math.degrees(heading_from(one, other)) % 360, (0, between_legs), rules.width)


def _legs_around(stretch: Track, middle: float, room: float, a: float, chord: float) -> tuple[Point, Point]:
    """Two points of the row that lie `chord` apart, on both sides of `middle` and at most `room` from it."""

    def legs(half: float) -> tuple[Point, Point]:
        one, other = stretch.rays((middle - half, middle + half), a)
        return one.point(a), other.point(a)

    def excess(half: float) -> float:
        return math.dist(*legs(half)) - chord

    return legs(root(excess, 0, room) if excess(room) >= 0 else room)


def _keeps_the_rules(rules: RowRules, row: int, stirrups: list[Element]) -> bool:
    points = [point for each in stirrups for point in each.points]
    feet = [foot for point in points if (foot := rules.site.counted_foot(rules.courses[row], point))]
    if len(feet) < len(points) or any(abs(foot.a - rules.distances[row]) > 1e-2 for foot in feet):
        return False
    gaps = rules.gaps(row, feet)
    return (
        not any(gap.exceeds(rules.largest_gaps[row]) for gap in gaps if not gap.is_bare)
        and all(gap.length >= 1.05 * fit.least_pitch(rules.width) for gap in gaps if not any(gap.is_open))
        and min(map(rules.cover_of, stirrups)) >= rules.cover
    )
