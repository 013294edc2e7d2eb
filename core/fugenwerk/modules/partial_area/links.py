"""The closed links against splitting: where they lie, and which of their legs count."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from fugenwerk.modules.partial_area.input import PartialAreaInput
from fugenwerk.modules.partial_area.prism import FARTHEST_FROM_A_BAR, Prism, Prisms, is_within
from fugenwerk.rules import fit
from fugenwerk.rules.cage import Bar, Kind, Role
from fugenwerk.rules.cage.shapes import Range, closed_link
from fugenwerk.rules.cage.space import X, Y, Z
from fugenwerk.rules.quantities import down_to_5, up_to_5
from fugenwerk.text import translator

_ = translator(__file__)

OUTER = Role(_("Links"), Kind.LINK, "link_mm")
INNER = Role(_("Inner links along x"), Kind.LINK, "inner_x"), Role(_("Inner links along y"), Kind.LINK, "inner_y")


class Links(NamedTuple):
    """As entered."""

    size: float
    layers: int
    first: float
    spacing: float
    lower_layers: int = 0
    lower_spacing: float = 0
    inner: tuple[int, int] = (0, 0)

    @property
    def depths(self) -> list[float]:
        """Of the outer links."""
        upper = [self.first + index * self.spacing for index in range(self.layers)]
        return upper + [upper[-1] + index * self.lower_spacing for index in range(1, self.lower_layers + 1)]

    def entries(self) -> dict[str, float | None]:
        return {
            "link_mm": self.size,
            "layers": self.layers,
            "first_layer_mm": self.first,
            "spacing_mm": self.spacing,
            "lower_layers": self.lower_layers or None,
            "lower_spacing_mm": self.lower_spacing if self.lower_layers else None,
            "inner_x": self.inner[X] or None,
            "inner_y": self.inner[Y] or None,
        }


def entered_links(inp: PartialAreaInput) -> Links | None:
    if inp.link_mm is None:
        return None
    lower = int(inp.lower_layers.value)
    return Links(
        inp.link_mm.value,
        int(inp.layers.value),
        inp.first_layer_mm.value,
        inp.spacing_mm.value,
        lower,
        inp.lower_spacing_mm.value if lower else 0,
        (int(inp.inner_x.value), int(inp.inner_y.value)),
    )


def step_within_a_layer(size: float) -> float:
    """Inner links lie so far beneath the outer one, which leaves room for the concrete between them."""
    return up_to_5(fit.least_pitch(size))


def outer_legs(across: Prism, size: float) -> Range:
    low, high = across.link_faces
    return low + size / 2, high - size / 2


def inner_link_faces(across: Prism, size: float, number: int) -> list[Range]:
    """Their legs share the width beneath the plate evenly, together with the outer legs that lie within it."""
    if not number:
        return []
    (first, last), (low, high) = outer_legs(across, size), across.beneath_the_plate
    start, before = (first, 1.0) if first >= low else (low, 0.5)
    end, after = (last, 1.0) if last <= high else (high, 0.5)
    gap = (end - start) / (before + 2 * number - 1 + after)
    half = max(down_to_5(gap + size), 2 * size) / 2
    middles = (start + (before + 0.5 + 2 * index) * gap for index in range(number))
    return [(middle - half, middle + half) for middle in middles]


def place_links(prisms: Prisms, links: Links) -> list[Bar]:
    """Each layer has an outer link, and inner ones for each direction in whose zone it lies."""
    faces = [inner_link_faces(prisms[1 - axis], links.size, links.inner[axis]) for axis in (X, Y)]
    x, y = (prism.link_faces for prism in prisms)
    step, inner = step_within_a_layer(links.size), list[Bar]()
    for depth in links.depths:
        for prism in prisms:
            if faces[prism.axis] and prism.is_in_zone(depth + step):
                depth += step
                sides = [(x, across) if prism.axis == X else (across, y) for across in faces[prism.axis]]
                inner += [closed_link(INNER[prism.axis], links.size, *each, -depth) for each in sides]
    outer = [closed_link(OUTER, links.size, x, y, -depth) for depth in links.depths]
    return outer + sorted(inner, key=lambda bar: bar.role is INNER[Y])


class CountedLegs(NamedTuple):
    """The legs that carry the splitting force of one direction."""

    number: int
    in_weaker_half: int
    """Of the zone."""
    widest_gap: float
    farthest: float
    """From a point of the loaded area to the nearest of them, across their direction."""

    def serve(self, needed: float, prism: Prism) -> bool:
        """Whether they do for so many legs."""
        is_spread = self.in_weaker_half >= needed / 3 and self.widest_gap <= prism.widest_gap
        return self.number >= needed and is_spread and self.farthest <= FARTHEST_FROM_A_BAR


def counted_legs(bars: Sequence[Bar], prism: Prism, across: Prism) -> CountedLegs:
    legs = list(_legs_that_count(bars, prism, across))
    if not legs:
        return CountedLegs(0, 0, math.inf, math.inf)
    places, depths = zip(*legs, strict=True)
    top, bottom = prism.zone
    upper = sum(depth < (top + bottom) / 2 for depth in depths)
    gap = max(lower - higher for higher, lower in pairwise([top, *sorted(depths), bottom]))
    return CountedLegs(len(legs), min(upper, len(legs) - upper), gap, across.farthest_from(places))


def _legs_that_count(bars: Sequence[Bar], prism: Prism, across: Prism) -> Iterator[tuple[float, float]]:
    """Place and depth of those that lie in the zone, beneath the plate, and reach beyond both nodes."""
    axis, zone, width = prism.axis, prism.zone, across.beneath_the_plate
    for bar in bars:
        if bar.role.kind is not Kind.LINK or not is_within(depth := -bar.corners[0][Z], zone):
            continue
        for start, end in bar.legs:
            if start[axis] == end[axis] or not is_within(start[across.axis], width):
                continue
            low, high = sorted((start[axis], end[axis]))
            if min(prism.centre - low, high - prism.centre) + bar.size / 2 >= prism.size / 4 - 1e-6:
                yield start[across.axis], depth
