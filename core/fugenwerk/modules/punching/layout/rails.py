"""Double-headed studs on straight rails."""

import math
from functools import lru_cache

from fugenwerk.modules.punching.layout.elements import LARGEST_GAP, Layout, layout_of
from fugenwerk.modules.punching.layout.lanes import Lanes, Room
from fugenwerk.modules.punching.layout.sharing_out import Gap, widest

INNER_GAP = 1.7
"""At 1.0 d from the face, times d."""


@lru_cache(maxsize=256)
def lay_out_rails(room: Room, number: int, in_zone: int, d: float) -> Layout | None:
    """At least `number` have their first `in_zone` studs counted. None where they do not fit."""
    first, last = room.track(0), room.bands[-1].start
    shared = room.through
    radius = room.site.support[0].radius
    balanced = max(d, (radius + last) * INNER_GAP / LARGEST_GAP - radius)
    step = 4 if shared.is_loop else 1
    fewest = math.ceil(round(number * shared.length(d) / max(first.length(d), 1) / step, 6)) * step
    best = None
    for even_at in dict.fromkeys((balanced, d, room.bands[0].start)):
        for through in range(fewest, fewest + 5, step):
            if best is not None and through * len(room.bands) + 5 >= best.effort:
                break
            lanes = _lanes(room, number, in_zone, d, (through, even_at))
            if best is None:  # where edges and shadows change the rows, those in between may have gaps of their own
                for row in reversed(range(in_zone, len(room.bands) - 1)):
                    lanes.close(lanes.gaps(row), LARGEST_GAP * d, row, len(room.bands) - 1)
            layout = layout_of(lanes, [[band.start] for band in room.bands]) if lanes.lanes else None
            if layout and (best is None or layout.effort < best.effort) and _serve(lanes, number, in_zone, d):
                best = layout
        if best is not None and best.kinds <= 2:
            break
    return best


def _inner_gaps(lanes: Lanes, in_zone: int, d: float) -> list[Gap]:
    site, row = lanes.room.site, in_zone - 1
    return lanes.gaps(row, site.perimeter(site.shortest(lanes.room.bands[row].nominal).course, d).track, d)


def _lanes(room: Room, number: int, in_zone: int, d: float, spread: tuple[int, float]) -> Lanes:
    lanes, last = Lanes(room), len(room.bands) - 1
    lanes.spread(*spread)
    lanes.close(_inner_gaps(lanes, in_zone, d), INNER_GAP * d, in_zone - 1, last)
    if room.allows_singles:
        lanes.close(lanes.gaps(0), INNER_GAP * d, 0, last)
    lanes.close(lanes.gaps(last), LARGEST_GAP * d, last, last)
    for row in range(in_zone):
        lanes.fill(row, number, last)
    return lanes


def _serve(lanes: Lanes, number: int, in_zone: int, d: float) -> bool:
    return (
        min(map(lanes.count, range(in_zone))) >= number
        and widest(_inner_gaps(lanes, in_zone, d)) <= INNER_GAP * d + 1e-6
        and all(widest(lanes.gaps(row)) <= LARGEST_GAP * d + 1e-6 for row in range(in_zone, len(lanes.room.bands)))
    )
