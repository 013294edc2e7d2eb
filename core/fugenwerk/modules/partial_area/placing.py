"""The whole cage. It follows from the geometry and the entered bars, so that every load case checks the same one."""

import math
from collections.abc import Iterator, Mapping, Sequence

from fugenwerk.calculation import Sheet
from fugenwerk.modules.partial_area.input import PartialAreaInput
from fugenwerk.modules.partial_area.links import Links, place_links
from fugenwerk.modules.partial_area.prism import Prism, Prisms
from fugenwerk.modules.partial_area.top_bars import (
    MOUNTING_SIZE,
    TOP,
    Surroundings,
    TopBars,
    place_top_bars,
    take_the_corners,
    upper_first,
)
from fugenwerk.rules.cage import Bar, Body, Cage, Kind, Role
from fugenwerk.rules.cage.shapes import bent, within
from fugenwerk.rules.cage.space import X, Y, Z
from fugenwerk.text import translator

_ = translator(__file__)

MOUNTING = Role(_("Mounting bars"), Kind.MOUNTING)
_OVERHANG = 40
"""By about so much a mounting bar passes the last bar that it holds."""


def surroundings(inp: PartialAreaInput, prisms: Prisms, links: Links | None, placed: Sequence[Bar]) -> Surroundings:
    last = max((-bar.corners[0][Z] for bar in placed), default=0)
    deepest = inp.height_mm.value - inp.cover_mm.value - MOUNTING_SIZE
    return Surroundings(inp, prisms, links, min(last + _OVERHANG, deepest))


def place_cage(
    sheet: Sheet, inp: PartialAreaInput, prisms: Prisms, links: Links | None, top: Mapping[int, TopBars]
) -> Cage:
    closed = place_links(prisms, links) if links else []
    around = surroundings(inp, prisms, links, closed)
    upper, in_corners, mounting = list[Bar](), list[Bar](), list[Bar]()
    for prism in (each for each in upper_first(prisms) if each.axis in top):
        bars = place_top_bars(sheet, around, prism, top[prism.axis])
        if take_the_corners(around, prism, top[prism.axis]):
            in_corners = [bars[0], bars[-1]]
        mounting += _across_free_legs(prism, bars, has_links=bool(links))
        upper, around = upper + bars, around._replace(above=bars)
    start = inp.cover_mm.value + sum(each.size for each in top.values()) + MOUNTING_SIZE / 2
    mounting[:0] = _in_the_corners(closed, in_corners, start, around.foot)

    half, height = inp.b_x_mm.value / 2, inp.height_mm.value
    body = Body([(-half, 0), (-half, -height), (half, -height), (half, 0)], inp.b_y_mm.value)
    return Cage(body, [*closed, *sorted(upper, key=lambda bar: bar.role is TOP[Y]), *mounting])


def _in_the_corners(links: Sequence[Bar], others: Sequence[Bar], start: float, foot: float) -> Iterator[Bar]:
    """An upright mounting bar stands in each corner of the links, unless the leg of one of the `others` does."""
    taken = [leg[:Z] for bar in others for leg in (bar.corners[0], bar.corners[-1])]
    places: dict[tuple[float, float], float] = {}
    for link in links:
        (low, high), inset = link.extent, within(link.size, MOUNTING_SIZE) + MOUNTING_SIZE / 2
        places |= {(x, y): inset for x in (low[X] + inset, high[X] - inset) for y in (low[Y] + inset, high[Y] - inset)}
    end = start + max(10 * math.floor((foot - start) / 10), _OVERHANG)
    for (x, y), inset in places.items():
        if all(math.dist((x, y), leg) > inset for leg in taken):
            yield bent(MOUNTING, MOUNTING_SIZE, [(x, y, -start), (x, y, -end)])


def _across_free_legs(prism: Prism, bars: Sequence[Bar], *, has_links: bool) -> Iterator[Bar]:
    """A level mounting bar joins the feet of legs that no link holds."""
    first, last = bars[0], bars[-1]
    ends = [] if has_links and not prism.runs_along_a_wall else [(0, prism.near)]
    if not (has_links and prism.links_reach_the_far_face):
        ends.append((-1, -prism.near))
    one, other = first.corners[0][1 - prism.axis], last.corners[0][1 - prism.axis]
    middle, half = (one + other) / 2, 10 * math.floor((other - one + first.size - MOUNTING_SIZE) / 10) / 2
    for corner, side in ends if len(bars) > 1 else ():
        along = first.corners[corner][prism.axis] - side * (first.size + MOUNTING_SIZE) / 2
        depth = -first.corners[corner][Z] - MOUNTING_SIZE
        yield bent(MOUNTING, MOUNTING_SIZE, [prism.point(along, middle + way * half, depth) for way in (-1, 1)])
