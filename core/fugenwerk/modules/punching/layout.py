"""Lays plates out on straight line elements that stand at right angles to the column's face.

One sector is laid out and then mirrored, so each row's number is rounded up to a multiple of the sectors. All rows
choose from the same lines in the same order, which keeps the kinds of element few. Where a row has more plates than
lines fit side by side, its lines carry several.
"""

import bisect
import itertools
import math
from functools import lru_cache
from typing import NamedTuple

from fugenwerk.modules.punching.outline import Outline, Ray

LARGEST_GAP = 3.5
"""In the last row, times d."""
CLOSEST_LINES = 50
CLOSEST_PLATES = 35
FROM_A_FREE_EDGE = 50
"""Of a line: half a plate's width and its cover."""
_AIM = 0.3
"""Where the first plates should stand, times d."""


class Room(NamedTuple):
    outline: Outline
    d: float
    rows: tuple[float, ...]
    """Their distances from the face."""
    s_r: float
    edge: float
    """No plate stands further."""


class Element(NamedTuple):
    number: int
    ray: Ray
    distances: tuple[float, ...]
    """Of its plates from the column's face."""
    is_outer: bool


class Layout(NamedTuple):
    elements: list[Element]
    """Of one sector."""
    placed: list[int]
    """In each whole row."""

    @property
    def effort(self) -> int:
        """Each kind of element costs the plant as much as a few plates."""
        return sum(self.placed) + 5 * max(element.number for element in self.elements)


def shift_for(room: Room, reach: float) -> float:
    """All rows move towards the column alike, as far as their bands allow. The last stays `reach` from the face."""
    shift = min(max(_AIM * room.d - room.rows[0], -0.45 * room.s_r), 0)
    return shift if room.rows[-1] + shift >= reach else min(10 * math.ceil((reach - room.rows[-1]) / 10), 0)


@lru_cache(maxsize=256)
def lay_out(room: Room, numbers: tuple[int, ...], is_outer: tuple[bool, ...], shift: float) -> Layout | None:
    """None where the plates do not fit.

    Around a corner the lines fan out, so they are evenly spaced on one perimeter only. One near the column suits
    crowded inner rows, and one further out spares the last row plates that only close its gaps.
    """
    fewest = sum(math.ceil(number / len(room.outline.mirrors)) for number in numbers) * len(room.outline.mirrors)
    best = None
    for share in (0, 0.4, 1):
        near = min(room.d, room.rows[-1])
        layout = _lay_out(room, numbers, is_outer, shift, near + share * (room.rows[-1] - near))
        if layout is not None and (best is None or layout.effort < best.effort):
            best = layout
        if best is not None and sum(best.placed) == fewest:
            break
    if best is None and shift:  # there is more room if the rows do not move inwards
        return lay_out(room, numbers, is_outer, 0)
    return best


def _lay_out(
    room: Room, numbers: tuple[int, ...], is_outer: tuple[bool, ...], shift: float, even_at: float
) -> Layout | None:
    outline, sectors, s_r = room.outline, len(room.outline.mirrors), room.s_r
    starts = [a + shift for a in room.rows]
    wanted = [math.ceil(number / sectors) for number in numbers]
    for _attempt in range(20):
        wanted = [max(number, wanted[-1]) for number in wanted]
        rays = _rays(outline, even_at, starts[-1], wanted)
        if (
            _widest_gap(
                outline,
                _apart(outline, rays, starts[-1])[: wanted[-1]],
                room.rows[-1] + s_r / 2 * (wanted[-1] > len(rays)),
            )
            <= LARGEST_GAP * room.d
        ):
            break
        wanted[-1] += 1
    else:
        return None
    lines: dict[tuple[Ray, bool], list[float]] = {}
    for a, start, number, outside in zip(room.rows, starts, wanted, is_outer, strict=True):
        usable = _apart(outline, rays, start)[:number]
        if not usable:
            return None
        most = math.ceil(number / len(usable))
        pitch = min(s_r / most, (min(a + 0.47 * s_r, room.edge) - start) / max(most - 1, 1))
        if most > 1 and pitch < CLOSEST_PLATES:
            return None
        for index in range(number):
            lines.setdefault((usable[index % len(usable)], outside), []).append(start + index // len(usable) * pitch)
    kinds = sorted(
        {(outside, tuple(distances)) for (_ray, outside), distances in lines.items()},
        key=lambda kind: (kind[0], -len(kind[1]), kind[1]),
    )
    elements = [
        Element(kinds.index((outside, tuple(distances))) + 1, ray, tuple(distances), outside)
        for (ray, outside), distances in sorted(lines.items())
    ]
    return Layout(elements, [sectors * number for number in wanted])


def _rays(outline: Outline, middle: float, last: float, wanted: list[int]) -> list[Ray]:
    """The lines, in the order in which rows use them: first those of the last row, then each into the widest gap."""
    length = outline.sector_length(middle)
    number = max(
        min(max(wanted), int(length / (1.5 * CLOSEST_LINES))),
        min(wanted[-1], int(outline.sector_length(last) / (2 * CLOSEST_LINES))),
        1,
    )
    free = [outline.ray_at((index + 0.5) * length / number, middle) for index in range(number)]
    ordered: list[Ray] = []
    first = min(wanted[-1], number)
    for index in sorted(range(first), key=lambda index: (index * 0.618) % 1):  # any leading part is spread out too
        target = (index + 0.5) * outline.sector_length(last) / first
        ordered.append(min(free, key=lambda ray: abs(outline.along(ray, last) - target)))
        free.remove(ordered[-1])
    places = {ray: outline.along(ray, middle) for ray in (*free, *ordered)}
    clear = {
        ray: min(2 * places[ray], 2 * (length - places[ray]), *(abs(places[ray] - places[other]) for other in ordered))
        for ray in free
    }
    while clear:
        ordered.append(max(clear, key=lambda ray: (round(clear[ray], 3), (places[ray] / length * number * 0.618) % 1)))
        clear = {
            ray: min(gap, abs(places[ray] - places[ordered[-1]])) for ray, gap in clear.items() if ray != ordered[-1]
        }
    return ordered


def _apart(outline: Outline, rays: list[Ray], a: float) -> list[Ray]:
    """Those lines, in order, that keep clear of the ones before them, of their mirror images and of a free edge."""
    first = CLOSEST_LINES / 2 if outline.position == "interior" else FROM_A_FREE_EDGE
    last = FROM_A_FREE_EDGE if outline.position == "corner" else CLOSEST_LINES / 2
    taken = [first - CLOSEST_LINES, outline.sector_length(a) - last + CLOSEST_LINES]
    kept = []
    for ray in rays:
        along = outline.along(ray, a)
        index = bisect.bisect(taken, along)
        if 0 < index < len(taken) and min(along - taken[index - 1], taken[index] - along) >= CLOSEST_LINES:
            taken.insert(index, along)
            kept.append(ray)
    return kept


def _widest_gap(outline: Outline, rays: list[Ray], a: float) -> float:
    places = sorted(outline.along(ray, a) for ray in rays)
    if not places:
        return math.inf
    return max(
        2 * places[0],
        2 * (outline.sector_length(a) - places[-1]),
        *(high - low for low, high in itertools.pairwise(places)),
    )
