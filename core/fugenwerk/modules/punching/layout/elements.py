"""Plates on line elements: few kinds, each of two plates or more."""

import itertools
import math
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from fugenwerk.modules.punching.layout.lanes import Band, Lanes, Room
from fugenwerk.modules.punching.layout.sharing_out import widest
from fugenwerk.plan import Ray

LARGEST_GAP = 3.5
"""In the last row, times d."""
CLOSEST_LINES, CLOSEST_PLATES = 50, 35
OVERHANG = 25
"""Of a linking bar or a rail beyond its outermost pieces."""
_MOST_KINDS, _MOST_TRIALS = 3, 6


class Element(NamedTuple):
    number: int
    """Equal elements have the same, wherever they begin."""
    ray: Ray
    distances: tuple[float, ...]
    """Of its plates or studs from the face."""
    is_outer: bool


class Layout(NamedTuple):
    elements: list[Element]
    placed: list[int]
    """In each row."""
    starts: list[float]
    """Where each row's first pieces stand."""
    most: int
    """That one row has on a lane."""

    @property
    def kinds(self) -> int:
        return max(element.number for element in self.elements)

    @property
    def effort(self) -> int:
        """Each kind of element costs the plant as much as a few plates, and many lanes serve a slab better than few."""
        return sum(self.placed) + 5 * (self.kinds + self.most - 1) + 1000 * max(self.kinds - _MOST_KINDS, 0)


def layout_of(lanes: Lanes, places: list[list[float]]) -> Layout:
    """`places` are each row's distances on a lane."""
    room = lanes.room
    found = [
        (ray, tuple(a for row in part for a in places[row]), bool(room.border) and part.start >= room.border)
        for ray, rows in lanes.lanes
        for part in room.elements(rows)
    ]

    def kind(distances: tuple[float, ...], is_outer: bool) -> tuple[float, ...]:
        return is_outer, -len(distances), *(round(a - distances[0], 3) for a in distances)

    kinds = sorted({kind(*each[1:]) for each in found})
    elements = [Element(kinds.index(kind(*each[1:])) + 1, *each) for each in found]
    elements.sort(key=lambda each: (each.number, math.atan2(*each.ray.point(1000)[::-1]) % math.tau))
    placed = [lanes.count(row) * len(each) for row, each in enumerate(places)]
    return Layout(elements, placed, [each[0] for each in places], max(map(len, places)))


class Wish(NamedTuple):
    room: Room
    """Its bands begin where the rows' first plates stand."""
    numbers: tuple[int, ...]
    d: float
    s_r: float
    furthest: float

    def places(self, row: int, number: int) -> list[float] | None:
        """Of so many plates of a row on one lane."""
        nominal, start, _end = self.room.bands[row]
        pitch = min(self.s_r / number, (min(nominal + 0.47 * self.s_r, self.furthest) - start) / max(number - 1, 1))
        return [start + index * pitch for index in range(number)] if number == 1 or pitch >= CLOSEST_PLATES else None


@lru_cache(maxsize=256)
def lay_out(wish: Wish) -> Layout | None:
    """The least effort among a few ways. None where the plates do not fit."""
    room, best, tried = wish.room, None, 0
    near, last = min(wish.d, room.bands[-1].start), room.bands[-1].start
    for least, levels, each in sorted(_ways(wish)):
        if best is not None and (least >= best.effort or tried >= _MOST_TRIALS + 9 * (best.kinds > _MOST_KINDS)):
            break
        for even_at in (0.6 * near + 0.4 * last, near, last, room.bands[0].start):
            layout, tried = _lay_out(wish, levels, each, even_at), tried + (best is not None)
            if layout is not None and (best is None or layout.effort < best.effort):
                best = layout
            if best is not None and best.effort <= least:
                break
    return best


def _ways(wish: Wish) -> Iterator[tuple[int, tuple[int, ...], int]]:
    """The least effort that each can have, its numbers, and the most plates that a row has on a lane."""
    room, numbers = wish.room, wish.numbers
    falling = [max(numbers[0 if row == 1 else row :]) for row in range(len(numbers))]
    steps = [row for row in range(1, len(falling)) if falling[row] < falling[row - 1]]
    fewest = math.ceil(falling[0] * room.pitch / max(room.track(0).length(room.bands[0].start), 1))
    for kinds in range(1, min(len(steps) + 1, _MOST_KINDS) + 1):
        levels = min(
            (
                tuple(
                    falling[low] for low, high in itertools.pairwise((0, *cuts, len(falling))) for _ in range(low, high)
                )
                for cuts in itertools.combinations(steps[:: 1 + len(steps) // 20], kinds - 1)
            ),
            key=sum,
        )
        for each in range(fewest, fewest + 3):
            yield sum(levels) + 5 * (kinds + each - 1), levels, each


def _lay_out(wish: Wish, levels: tuple[int, ...], most: int, even_at: float) -> Layout | None:
    rows, last = range(len(levels)), len(levels) - 1
    least = [1 + (range(row, row + 1) in wish.room.elements(rows)) for row in rows]
    full = [wish.places(row, max(most, least[row])) for row in rows]
    if not all(full):
        return None
    bands = [Band(band.nominal, each[0], each[-1]) for band, each in zip(wish.room.bands, full, strict=True) if each]
    room, limit = replace(wish.room, bands=tuple(bands)), LARGEST_GAP * wish.d
    lanes = Lanes(room)
    lanes.spread(max(math.ceil(levels[-1] / most), math.ceil(room.track(last).length(bands[-1].end) / limit)), even_at)
    lanes.close(lanes.gaps(last), limit, last, last)
    if room.site.shortest(bands[0].nominal).course != room.site.shortest(bands[-1].nominal).course:
        lanes.close(lanes.gaps(0), 2 * wish.d, 0, last)
    lanes.fill(last, math.ceil(levels[last] / most), last)
    fewest = lanes.count(last) * max(math.ceil(levels[last] / max(lanes.count(last), 1)), least[last])
    numbers, places = [max(level, fewest) for level in levels], list[list[float]]()
    for row in reversed(rows):
        wanted = math.ceil(numbers[row] / most)
        lanes.fill(0, lanes.count(0) + wanted - lanes.count(row), row)  # room is scarcest in the first row
        lanes.fill(row, wanted, row)
    for row in rows:
        each = max(math.ceil(numbers[row] / max(lanes.count(row), 1)), least[row])
        if each > max(most, least[row]) or not lanes.count(row) or not (own := wish.places(row, each)):
            return None
        places.append(own)
    layout = layout_of(lanes, places)
    return (
        layout if widest(lanes.gaps(last)) <= limit * (1 + 1e-9) and min(layout.placed) == layout.placed[-1] else None
    )
