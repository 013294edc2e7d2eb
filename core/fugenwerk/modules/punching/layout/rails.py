"""Double-headed studs on straight rails."""

import math
from functools import lru_cache

from fugenwerk.modules.punching.layout.elements import LARGEST_GAP, Layout, layout_of
from fugenwerk.modules.punching.layout.lanes import Lanes, Room
from fugenwerk.modules.punching.layout.sharing_out import widest

INNER_GAP = 1.7
"""At 1.0 d from the face, times d."""


@lru_cache(maxsize=256)
def lay_out_rails(room: Room, number: int, in_zone: int, d: float) -> Layout | None:
    """At least `number` have their first `in_zone` studs counted. None where they do not fit."""
    first, last = room.track(0), room.bands[-1].start
    shared = first.shared_with(room.track(len(room.bands) - 1))
    radius = room.site.support[0].radius
    balanced = max(d, (radius + last) * INNER_GAP / LARGEST_GAP - radius)
    step = 4 if shared.is_loop else 1
    fewest = math.ceil(round(number * shared.length(d) / max(first.length(d), 1) / step, 6)) * step
    best = None
    for even_at in dict.fromkeys((balanced, d, room.bands[0].start)):
        for through in range(fewest, fewest + 5, step):
            if best is not None and through * len(room.bands) + 5 >= best.effort:
                break
            layout = _lay_out(room, number, in_zone, d, (through, even_at))
            if layout is not None and (best is None or layout.effort < best.effort):
                best = layout
    return best


def _lay_out(room: Room, number: int, in_zone: int, d: float, spread: tuple[int, float]) -> Layout | None:
    lanes, last, site = Lanes(room), len(room.bands) - 1, room.site
    inner = site.perimeter(site.shortest(room.bands[in_zone - 1].nominal).course, d).track
    lanes.spread(*spread)
    lanes.close(lanes.gaps(in_zone - 1, inner, d), INNER_GAP * d, in_zone - 1, last)
    lanes.close(lanes.gaps(last), LARGEST_GAP * d, last, last)
    for row in range(in_zone):
        lanes.fill(row, number, last)
    if (
        min(map(lanes.count, range(in_zone))) < number
        or widest(lanes.gaps(in_zone - 1, inner, d)) > INNER_GAP * d * (1 + 1e-9)
        or any(widest(lanes.gaps(row)) > LARGEST_GAP * d * (1 + 1e-9) for row in range(in_zone, last + 1))
    ):
        return None
    return layout_of(lanes, [[band.start] for band in room.bands])
