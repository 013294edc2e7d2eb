"""The part of the member that is centred on the force, in one direction. It follows from the geometry alone.

x and y start at the member's centre. A depth is measured down from the loaded face.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from fugenwerk.modules.partial_area.input import PartialAreaInput
from fugenwerk.rules.cage.shapes import Range
from fugenwerk.rules.cage.space import Point3, X, Y
from fugenwerk.rules.quantities import down_to_5

FARTHEST_FROM_A_BAR = 200
"""No point of the loaded area lies further beside a bar that counts."""
_WORTH_ENCLOSING = 600
"""Links enclose the whole member, unless more than this lies beyond the prism."""
_SHORTEST_LINK = 200
_GAP_IN_A_SMALL_PRISM, _GAP_IN_A_LARGE_PRISM = 100, 300
_THICKEST_WALL, _SHORTEST_PRISM_IN_A_WALL = 400, 1500
_BESIDE_THE_LOAD = 75
"""So far the links across a wall reach beyond the loaded area."""


class Prism(NamedTuple):
    axis: int
    width: float
    """Of the member."""
    loaded: float
    """b_1."""
    centre: float
    """Where the force acts."""
    height: float
    cover: float
    runs_along_a_wall: bool = False
    """The wall's own bars carry this direction's splitting force, and the drawn bars stay near the plate."""

    @property
    def name(self) -> str:
        return "xy"[self.axis]

    @property
    def size(self) -> float:
        """h_S."""
        return self.width - 2 * abs(self.centre)

    @property
    def near(self) -> int:
        """The sign of the face that lies nearer to the force."""
        return -1 if self.centre < 0 else 1

    @property
    def splits(self) -> bool:
        return self.loaded < self.size - 1e-6

    @property
    def is_eccentric(self) -> bool:
        """The force acts outside the section's core, and so pulls at the far face."""
        return abs(self.centre) > self.width / 6 + 1e-6

    @property
    def zone(self) -> Range:
        """The depths between which legs count against splitting."""
        return self.size / 10, min(9 * self.size / 10, self.height - self.cover)

    @property
    def widest_gap(self) -> float:
        """Between the layers that count, and from the ends of the zone. A wider one could miss the tension's peak."""
        return min(max(self.size / 3, _GAP_IN_A_SMALL_PRISM), _GAP_IN_A_LARGE_PRISM)

    def is_in_zone(self, depth: float) -> bool:
        return is_within(depth, self.zone)

    @property
    def beneath_the_plate(self) -> Range:
        """Bars that cross this direction count between these places."""
        half = min(3 * self.loaded, self.size) / 2
        return self.centre - half, self.centre + half

    @property
    def pressed(self) -> Range:
        """The loaded width, spread at 45° through the cover."""
        half = self.loaded / 2 + self.cover
        return self.centre - half, self.centre + half

    @property
    def link_faces(self) -> Range:
        """The outer faces of the links."""
        if self.runs_along_a_wall:
            wanted = max(min(3 * self.loaded, self.loaded + 2 * _BESIDE_THE_LOAD), _SHORTEST_LINK / 2)
            half = down_to_5(min(wanted, self.size - 2 * self.cover)) / 2
            return self.centre - half, self.centre + half
        whole = self.width - 2 * self.cover
        if self.links_reach_the_far_face:
            return -down_to_5(whole) / 2, down_to_5(whole) / 2
        near, length = self.near * whole / 2, down_to_5(max(self.size - self.cover, _SHORTEST_LINK))
        return (near - length, near) if self.near > 0 else (near, near + length)

    @property
    def links_reach_the_far_face(self) -> bool:
        return not self.runs_along_a_wall and self.width - self.size <= _WORTH_ENCLOSING

    @property
    def lies_at_an_end(self) -> bool:
        """Of a member so long that a view of all of it would not show the bars."""
        return not (self.runs_along_a_wall or self.links_reach_the_far_face) and self.width > 3 * self.size

    @property
    def faces_beneath_the_plate(self) -> list[float]:
        """The places at the two faces, just within the cover, at which bars across this direction would count."""
        inside = self.width / 2 - self.cover
        return [place for place in (-inside, inside) if is_within(place, self.beneath_the_plate)]

    def point(self, along: float, across: float, depth: float) -> Point3:
        return (along, across, -depth) if self.axis == X else (across, along, -depth)

    def farthest_from(self, places: Sequence[float]) -> float:
        """How far a point of the loaded area can lie beside the nearest of these bars."""
        edges = self.centre - self.loaded / 2, self.centre + self.loaded / 2
        middles = [(one + other) / 2 for one, other in pairwise(sorted(set(places)))]
        points = [*edges, *(each for each in middles if is_within(each, edges))]
        return max(min(abs(point - place) for place in places) for point in points)


Prisms = tuple[Prism, Prism]


def is_within(place: float, limits: Range) -> bool:
    return limits[0] - 1e-6 <= place <= limits[1] + 1e-6


def prisms_of(inp: PartialAreaInput) -> Prisms:
    def along(axis: int) -> Prism:
        b, a, e, shift = (each.value for each in inp.sizes_along(axis))
        return Prism(axis, b, a - 2 * abs(shift), e + shift, inp.height_mm.value, inp.cover_mm.value)

    x, y = along(X), along(Y)
    return x._replace(runs_along_a_wall=_is_a_wall(x, y)), y._replace(runs_along_a_wall=_is_a_wall(y, x))


def _is_a_wall(along: Prism, across: Prism) -> bool:
    if along.size < _SHORTEST_PRISM_IN_A_WALL or across.width > _THICKEST_WALL:
        return False
    faces = across.faces_beneath_the_plate
    return bool(faces) and across.farthest_from(faces) <= FARTHEST_FROM_A_BAR
