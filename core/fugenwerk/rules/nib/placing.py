"""Places the loops, links and mounting bars of a nib."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from fugenwerk.drawing.geometry import evenly
from fugenwerk.rules import fit
from fugenwerk.rules.cage import Bar, Kind, Role
from fugenwerk.rules.cage.shapes import Range, bent, closed_link, cover_for_bond, within
from fugenwerk.rules.nib.fields import BarSet, Loops, NibInput
from fugenwerk.rules.quantities import down_to_5, up_to_5
from fugenwerk.text import _

TIE = Role(_("Tie loops"), Kind.MAIN, "bar_mm")
HORIZONTAL_LINKS = Role(_("Horizontal links"), Kind.LINK, "horizontal_link_count")
UPRIGHT_LINKS = Role(_("Upright links"), Kind.LINK, "upright_link_count")
END_LINK = Role(_("End link"), Kind.LINK, "upright_link_count")
MOUNTING_BARS = Role(_("Mounting bars"), Kind.MOUNTING)
MOUNTING_SIZE = 8
_FIRST_LINK = 20
"""From the face."""
_EASY_PITCH = 50
"""Concrete is placed more easily between links that stand so far apart."""


class LoopPlace(NamedTuple):
    """The axis of a lying loop."""

    layer: int
    back: float
    half_width: float
    z: float


def plate_of(inp: NibInput) -> Range:
    """The x of its inner and its outer edge."""
    half = inp.plate_length_mm.value / 2
    return inp.a_c_mm.value - half, inp.a_c_mm.value + half


def half_within(half_width: float, margin: float) -> float:
    """Half the outer width of a shape that keeps a margin on both sides."""
    return max(down_to_5(2 * (half_width - margin)), 10) / 2


@dataclass(frozen=True)
class Nib:
    inp: NibInput
    loaded_face: float
    other_face: float
    """The z of both."""
    horizontal: BarSet
    upright: BarSet

    @property
    def height(self) -> float:
        return abs(self.loaded_face - self.other_face)

    @property
    def cover(self) -> float:
        return self.inp.cover_mm.value

    @property
    def tip(self) -> float:
        """The x that the outermost bars reach."""
        return self.inp.length_mm.value - self.cover

    @property
    def depth_of_the_far_links(self) -> float:
        """That of the upright links' outer face, opposite the loaded one."""
        return self.cover + down_to_5(self.height - 2 * self.cover)

    def z(self, depth: float) -> float:
        return self.loaded_face + (depth if self.other_face > self.loaded_face else -depth)

    def depth(self, z: float) -> float:
        return abs(z - self.loaded_face)

    def cover_of_the_tie(self, size: float) -> float:
        return max(self.cover + within(self.upright.size, size), cover_for_bond(size))

    def loop_places(self, loops: Loops, half_width: float) -> Iterator[LoopPlace]:
        """The loops of a layer lie within each other, with their legs evenly spread. The outer one holds the plate."""
        size, pitch = loops.size, fit.least_pitch(loops.size)
        legs = evenly(half_width - size / 2, size / 2 - half_width, 2 * loops.in_a_layer)
        back = self.inp.length_mm.value - max(self.cover, cover_for_bond(size)) - size / 2
        for layer in range(loops.layers):
            z = self.z(self.cover_of_the_tie(size) + size / 2 + layer * pitch)
            for index in range(loops.in_a_layer):
                half = half_within(legs[index], -size / 2) - size / 2
                yield LoopPlace(layer, back - index * up_to_5(pitch), half, z)

    def depth_beyond(self, loops: Loops) -> float:
        """The depth at which the last layer ends."""
        return self.cover_of_the_tie(loops.size) + loops.size + (loops.layers - 1) * fit.least_pitch(loops.size)

    def horizontal_links(self, back: float, across: Range, depths: Range, spacing: float = 0) -> Iterator[Bar]:
        """They follow the tie at equal distances, between two depths as far as their pitch allows."""
        (number, size), (first, last) = self.horizontal, depths
        for index in range(1, number + 1):
            step = max(down_to_5((min(last, 0.85 * self.height) - first) / (number + 1)), fit.least_pitch(size))
            yield closed_link(HORIZONTAL_LINKS, size, (back, self.tip), across, self.z(first + index * step), spacing)

    def upright_links(self, end_of_the_tie: float, across: Range, spacing: float = 0) -> Iterator[Bar]:
        """They stand between the face and the plate, or else up to the load. One more stands beyond the load."""
        number, size = self.upright
        if not number:
            return
        (inner, outer), pitch = plate_of(self.inp), up_to_5(fit.least_pitch(size))
        up_to_the_load = (self.inp.a_c_mm.value - _FIRST_LINK) / max(number - 1, 1)
        step = max(down_to_5(max((inner - _FIRST_LINK) / (number - 0.5), min(up_to_the_load, _EASY_PITCH))), pitch)
        first = max(down_to_5(min(step / 2, inner - (number - 1) * step)), _FIRST_LINK)
        faces = self.z(self.cover), self.z(self.depth_of_the_far_links)
        places = [first + index * step for index in range(number)]
        yield from (closed_link(UPRIGHT_LINKS, size, x, across, faces, spacing) for x in places)
        end = down_to_5(min(outer, end_of_the_tie - pitch))
        if end >= max(places[-1], self.inp.a_c_mm.value) + pitch:
            yield closed_link(END_LINK, size, end, across, faces, spacing)

    def mounting_bars(self, half_width: float, from_depth: float, end: float, link: float) -> Iterator[Bar]:
        """Two bars run along the tip and the unloaded face, within the links. `link` is the thickest at that face."""
        size = MOUNTING_SIZE
        x = self.tip - within(self.horizontal.size, size) - size / 2
        depth = self.depth_of_the_far_links - within(link, size) - size / 2
        leg, arm = down_to_5(depth + size / 2 - from_depth), up_to_5(x + size / 2 - end)
        for y in (size / 2 - half_width, half_width - size / 2):
            corners = [(x, y, self.z(depth)), (x + size / 2 - arm, y, self.z(depth))]
            start = [(x, y, self.z(depth + size / 2 - leg))] if leg >= 8 * size else []
            yield bent(MOUNTING_BARS, size, [*start, *corners])
