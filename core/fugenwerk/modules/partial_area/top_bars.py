"""Places the U-bars right beneath the loaded face. Their legs run down inside the links."""

from collections.abc import Sequence
from itertools import pairwise, product
from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.modules.partial_area.input import PartialAreaInput
from fugenwerk.modules.partial_area.links import Links, inner_link_faces
from fugenwerk.modules.partial_area.prism import Prism, Prisms, is_within
from fugenwerk.rules import fit
from fugenwerk.rules.anchorage import mandrel_under_load
from fugenwerk.rules.cage import Bar, Kind, Role
from fugenwerk.rules.cage.bar import Bend
from fugenwerk.rules.cage.shapes import Range, within
from fugenwerk.rules.cage.space import X
from fugenwerk.rules.quantities import down_to_5, rounded_up
from fugenwerk.text import translator

_ = translator(__file__)

TOP = Role(_("Top bars along x"), Kind.MAIN, "top_x_mm"), Role(_("Top bars along y"), Kind.MAIN, "top_y_mm")
MOUNTING_SIZE = 10
_ROOMY_LINK = 230
"""From this width, four bars of Ø12 fit between the mounting bars in its corners."""
_BESIDE_THE_LOAD = 400
"""So far the bars along a wall reach beyond the plate, unless edge tension takes them to its far end."""


class TopBars(NamedTuple):
    """As entered, for one direction."""

    size: float
    number: int
    leg: float
    has_wide_bends: bool = False
    """At both ends, with legs of the same length."""

    def entries(self, name: str) -> dict[str, float]:
        entries = {f"top_{name}_mm": self.size, f"top_{name}_count": self.number, f"top_{name}_leg_mm": self.leg}
        return entries | ({f"top_{name}_wide_bends": True} if self.has_wide_bends else {})


def entered_top_bars(inp: PartialAreaInput) -> dict[int, TopBars]:
    """By their axis."""
    entries = (inp.top_x_mm, inp.top_x_count, inp.top_x_leg_mm), (inp.top_y_mm, inp.top_y_count, inp.top_y_leg_mm)
    return {
        axis: TopBars(size.value, int(number.value), leg.value, axis == X and inp.top_x_wide_bends)
        for axis, (size, number, leg) in enumerate(entries)
        if size is not None
    }


def shortest_leg(size: float) -> float:
    """The outer size of a hook: its bend, and 5 Ø beyond."""
    return rounded_up(fit.mandrel(size) / 2 + 6 * size).value


def upper_first(prisms: Prisms) -> list[Prism]:
    """The bars for edge tension lie uppermost."""
    return sorted(prisms, key=lambda prism: not prism.is_eccentric)


class Surroundings(NamedTuple):
    """What the top bars must fit into."""

    inp: PartialAreaInput
    prisms: Prisms
    links: Links | None
    foot: float
    """The depth to which bars in the links' corners reach."""
    above: Sequence[Bar] = ()
    """The top bars of the other direction, if they lie over these."""

    @property
    def link_size(self) -> float:
        return self.links.size if self.links else 0


def take_the_corners(around: Surroundings, prism: Prism, bars: TopBars) -> bool:
    """Bars for edge tension that share the links' whole width stand in their corners, in place of mounting bars.

    Where there is room between the corners, they do so only if the plate presses on them there, as their hooks need.
    """
    across = around.prisms[1 - prism.axis]
    (low, high), inset = across.link_faces, within(around.link_size, bars.size) + bars.size / 2
    if high - low >= _ROOMY_LINK and not all(is_within(each, across.pressed) for each in (low + inset, high - inset)):
        return False
    is_whole_width = all(is_within(face, across.beneath_the_plate) for face in across.link_faces)
    is_within_links = bool(around.links) and not prism.runs_along_a_wall
    return is_within_links and prism.is_eccentric and is_whole_width and bars.number > 1 and not around.above


def place_top_bars(sheet: Sheet, around: Surroundings, prism: Prism, bars: TopBars) -> list[Bar]:
    """Each starts at the foot of its near leg, and ends at that of its far one."""
    size, places = bars.size, free_places(around, prism, bars)
    if places is None:  # they are drawn all the same, and the check finds them too close
        places = sorted(_evenly(_room(around, prism, bars), bars.number, 0))
    top = prism.cover + (around.above[0].size if around.above else 0)
    near_leg = shortest_leg(size) if prism.is_eccentric and not bars.has_wide_bends else bars.leg
    far_leg = bars.leg
    inset = around.link_size
    if take_the_corners(around, prism, bars):
        inset, near_leg = within(inset, size), max(near_leg, down_to_5(around.foot - top))
        far_leg = max(far_leg, near_leg) if prism.links_reach_the_far_face else far_leg
    half = (down_to_5(down_to_5(prism.width - 2 * prism.cover) - 2 * inset) - size) / 2
    middle = 0.0
    if prism.runs_along_a_wall and not prism.is_eccentric:
        length = min(around.inp.sizes_along(prism.axis)[1].value + 2 * _BESIDE_THE_LOAD, prism.size - 2 * prism.cover)
        middle, half = prism.centre, (down_to_5(length) - size) / 2
    near, far, level = middle + prism.near * half, middle - prism.near * half, top + size / 2
    shape = (near, top + near_leg), (near, level), (far, level), (far, top + far_leg)
    mandrels = fit.mandrel(size), fit.mandrel(size)
    if prism.is_eccentric or bars.has_wide_bends:  # edge tension always passes round the far corner
        wide = wide_mandrel(sheet, around.inp, around.prisms[1 - prism.axis], size, places)
        mandrels = wide if bars.has_wide_bends else fit.mandrel(size), wide
    return [
        Bar(TOP[prism.axis], size, tuple(prism.point(along, place, depth) for along, depth in shape), mandrels)
        for place in places
    ]


def wide_mandrel(sheet: Sheet, inp: PartialAreaInput, across: Prism, size: float, places: Sequence[float]) -> float:
    """For a bend that the tension passes round, on its way to a lap."""
    cover = across.width / 2 - max(map(abs, places)) - size / 2
    spacing = min((other - one for one, other in pairwise(places)), default=2 * cover + size)
    return mandrel_under_load(sheet, inp.concrete, inp.steel, size, cover, spacing)


def free_places(around: Surroundings, prism: Prism, bars: TopBars) -> list[float] | None:
    """Evenly beneath the plate, or wider if they need that. None if the bars have no room side by side."""
    room, (low, high) = _room(around, prism, bars), around.prisms[1 - prism.axis].pressed
    taken = _beside_inner_links(around, prism, bars.size)
    if take_the_corners(around, prism, bars):
        return _stepped_aside(_evenly(room, bars.number, 0), room, taken, bars.size)
    pressed = max(low, room[0]), min(high, room[1])
    margins = (0,) if bars.has_wide_bends else (0.5, 0)  # further apart, they need a smaller mandrel
    attempts = (
        _stepped_aside(_evenly(limits, bars.number, margin), limits, taken, bars.size)
        for limits, margin in product((pressed, room), margins)
    )
    return next(filter(None, attempts), None)


def _evenly(limits: Range, number: int, margin: float) -> list[float]:
    """`margin` is the share of the spacing that stays free at each end. With one, the spacing is rounded to 5 mm."""
    low, high = limits
    spacing = (high - low) / max(number - 1 + 2 * margin, 1)
    spacing = down_to_5(spacing) if margin else spacing
    return [(low + high) / 2 + (index - (number - 1) / 2) * spacing for index in range(number)]


def _stepped_aside(wanted: list[float], limits: Range, obstacles: list[Range], size: float) -> list[float] | None:
    """From the outside inwards, each bar takes the nearest place that is free."""
    pitch, middle = fit.least_pitch(size), sum(limits) / 2
    if any(other - one < pitch - 1e-6 for one, other in pairwise(wanted)):
        return None
    taken, places = list(obstacles), []
    for place in sorted(wanted, key=lambda each: -round(abs(each - middle), 3)):
        options = sorted((place, *(end for ends in taken for end in ends)), key=lambda each: abs(each - place))
        free = (each for each in options if not any(start + 1e-6 < each < end - 1e-6 for start, end in taken))
        if (found := next((each for each in free if is_within(each, limits)), None)) is None:
            return None
        places.append(found)
        taken.append((found - pitch, found + pitch))
    return sorted(places)


def _room(around: Surroundings, prism: Prism, bars: TopBars) -> Range:
    """The outermost places of the bars' axes, across their direction."""
    across, link, size = around.prisms[1 - prism.axis], around.link_size, bars.size
    inset = size / 2
    if take_the_corners(around, prism, bars):
        inset += within(link, size)
    elif link:
        inset += within(link, MOUNTING_SIZE) + fit.least_pitch(max(size, MOUNTING_SIZE)) - size + MOUNTING_SIZE
    limits = [across.beneath_the_plate, (across.link_faces[0] + inset, across.link_faces[1] - inset)]
    if around.above:
        upper = around.above[0]
        apart = fit.least_pitch(max(size, upper.size))
        ends = (bend.corner[across.axis] - sign * max(bend.radius, apart) for bend, sign in _bends(upper, across))
        low, high = sorted(ends)
        limits.append((low, high))
    return max(low for low, _high in limits), min(high for _low, high in limits)


def _bends(bar: Bar, prism: Prism) -> list[tuple[Bend, int]]:
    """Its near bend and its far one, each with the sign of its face."""
    return list(zip(bar.bends(), (prism.near, -prism.near), strict=True))


def _beside_inner_links(around: Surroundings, prism: Prism, size: float) -> list[Range]:
    """The places that the inner links' legs and their mounting bars leave no room at."""
    if around.links is None:
        return []
    link, number = around.links.size, around.links.inner[prism.axis]
    to_mounting_bar = within(link, MOUNTING_SIZE) + MOUNTING_SIZE / 2
    apart = (size + MOUNTING_SIZE) / 2 + fit.least_pitch(size) - size
    inwards, outwards = to_mounting_bar + apart, max(apart - to_mounting_bar, size / 2)
    faces = inner_link_faces(around.prisms[1 - prism.axis], link, number)
    return [
        each for low, high in faces for each in ((low - outwards, low + inwards), (high - inwards, high + outwards))
    ]
