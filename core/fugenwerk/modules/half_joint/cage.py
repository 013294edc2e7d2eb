"""Places the bars of a half joint. z = 0 is the beam's soffit, and x = 0 the upright face beneath the nib."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from fugenwerk.calculation import Sheet
from fugenwerk.drawing.geometry import evenly
from fugenwerk.modules.half_joint.forces import greatest_lever_arm
from fugenwerk.modules.half_joint.input import HalfJointBars, HalfJointInput, Stirrups
from fugenwerk.rules import fit
from fugenwerk.rules.anchorage import mandrel_under_load
from fugenwerk.rules.cage import Bar, Body, Cage, Kind, Role
from fugenwerk.rules.cage.shapes import bent, closed_link, cover_for_bond, lying_loop, within
from fugenwerk.rules.cage.space import X
from fugenwerk.rules.nib.fields import BarSet
from fugenwerk.rules.nib.placing import MOUNTING_SIZE, TIE, Nib, half_within
from fugenwerk.rules.quantities import down_to_5, up_to_5
from fugenwerk.text import translator

_ = translator(__file__)

HANGERS = Role(_("Hangers"), Kind.LINK, "hanger_count")
SECOND_GROUP = Role(_("Second group"), Kind.LINK, "second_count")
U_BARS = Role(_("U-bars"), Kind.MAIN, "u_bar_mm")
INCLINED_BARS = Role(_("Inclined loops"), Kind.MAIN, "inclined_count")
BOTTOM_BARS = Role(_("Bottom bars of the beam"), Kind.OTHER, "bottom_bar_count")
INCLINED_PITCH = 40
"""At right angles to the loops. Where they lie closer, their bends need too large a mandrel."""


def nib_of(inp: HalfJointInput, bars: HalfJointBars | None) -> Nib:
    links = (bars.horizontal, bars.upright) if bars else (BarSet(), BarSet())
    return Nib(inp, inp.notch, inp.h_mm.value, *links)


def hanger_places(inp: HalfJointInput, hangers: Stirrups) -> list[float]:
    """The x of each. The first stands at the cover."""
    first = up_to_5(inp.cover_mm.value + hangers.bars.size / 2)
    return [-first - index * hangers.spacing for index in range(hangers.bars.number)]


def depth_of_the_top_node(inp: HalfJointInput) -> float:
    """Where it lies under a light load. No load case changes the bars that are aimed at it."""
    return inp.d_nib_mm.value - min(each.value for each in greatest_lever_arm(inp))


def cage_of(inp: HalfJointInput, bars: HalfJointBars | None, sheet: Sheet) -> Cage:
    """The sheet gives the code's rule for mandrels."""
    if bars is None:
        return Cage(_body(inp, -inp.h_mm.value))
    placing = _Placing(inp, bars, nib_of(inp, bars))
    own = list(placing.own_bars(sheet))
    end = min(bar.extent.low[X] for bar in own) - 60
    return Cage(_body(inp, end), [*own, *placing.bottom_bars(end)])


def _body(inp: HalfJointInput, end: float) -> Body:
    h, length = inp.h_mm.value, inp.length_mm.value
    return Body([(end, 0), (0, 0), (0, inp.notch), (length, inp.notch), (length, h), (end, h)], inp.b_mm.value, (5,))


@dataclass(frozen=True)
class _Placing:
    inp: HalfJointInput
    bars: HalfJointBars
    nib: Nib

    @property
    def half_width(self) -> float:
        """Of all upright stirrups, to their outer faces."""
        return half_within(self.inp.b_mm.value / 2, self.nib.cover)

    @property
    def stirrup(self) -> float:
        """The thickest diameter among the beam's stirrups."""
        return max(self.bars.hangers.bars.size, self.bars.second.bars.size)

    @property
    def stirrup_faces(self) -> tuple[float, float]:
        """Their bottom, and their top, which is level with that of the nib's links."""
        top = self.nib.z(self.nib.depth_of_the_far_links)
        return top - down_to_5(top - self.nib.cover), top

    @property
    def top_of_the_bottom_bars(self) -> float:
        size = self.bars.bottom.size
        return self.stirrup_faces[0] + within(self.stirrup, size) + size

    def own_bars(self, sheet: Sheet) -> Iterator[Bar]:
        bars, nib, size = self.bars, self.nib, self.bars.loops.size
        thickest = max(self.stirrup, bars.upright.size)
        half_loops = half_within(
            self.half_width, max(self.stirrup, within(bars.upright.size, size), cover_for_bond(size) - nib.cover)
        )
        half_horizontal = half_within(self.half_width, thickest)
        half_mounting = min(
            half_within(self.half_width, within(thickest, MOUNTING_SIZE)),
            half_within(half_horizontal, within(bars.horizontal.size, MOUNTING_SIZE)),
        )
        places = list(nib.loop_places(bars.loops, half_loops))
        for each in places:
            yield lying_loop(TIE, size, -bars.leg, each.back, (-each.half_width, each.half_width), each.z)
        hangers = hanger_places(self.inp, bars.hangers)
        yield from self._stirrups(HANGERS, bars.hangers, hangers)
        first = down_to_5((bars.second.bars.number - 1) * bars.second.spacing / 2) - bars.second_at
        second = [first - index * bars.second.spacing for index in range(bars.second.bars.number)]
        yield from self._stirrups(SECOND_GROUP, bars.second, second)
        yield from self._u_bars()
        inclined = list(self._inclined_bars(min(half_loops - size, half_mounting - MOUNTING_SIZE), sheet))
        yield from inclined

        beneath_the_tie = nib.depth_beyond(bars.loops)
        depths = beneath_the_tie - size / 2, nib.height
        back = self._back_of_the_horizontal_links(hangers[-1], inclined)
        yield from nib.horizontal_links(back, (-half_horizontal, half_horizontal), depths)
        yield from nib.upright_links(places[-1].back, (-self.half_width, self.half_width))
        yield from nib.mounting_bars(half_mounting, beneath_the_tie + 5, min(*hangers, *second) - 50, thickest)

    def _stirrups(self, role: Role, stirrups: Stirrups, places: list[float]) -> Iterator[Bar]:
        across = -self.half_width, self.half_width
        return (closed_link(role, stirrups.bars.size, x, across, self.stirrup_faces) for x in places)

    def _u_bars(self) -> Iterator[Bar]:
        """They lie on the bottom bars, side by side, so that each reaches the face."""
        size, layers, in_a_layer = self.bars.u_bars
        half = half_within(self.half_width, within(self.stirrup, size)) - size / 2
        width = max(down_to_5(2 * half / (2 * in_a_layer - 1) + size) - size, size)
        back = -max(self.nib.cover, cover_for_bond(size)) - size / 2
        for layer in range(layers):
            z = self.top_of_the_bottom_bars + size / 2 + layer * fit.least_pitch(size)
            for middle in evenly(width / 2 - half, half - width / 2, in_a_layer):
                legs = middle - width / 2, middle + width / 2
                yield lying_loop(U_BARS, size, back + size / 2 - self.bars.u_leg, back, legs, z)

    def _inclined_bars(self, room: float, sheet: Sheet) -> Iterator[Bar]:
        """Loops above each other. The uppermost crosses the bearing's axis at the top node, and all end at the top."""
        inp, (number, size), u_bars = self.inp, self.bars.inclined, self.bars.u_bars
        if not number:
            return
        alpha, pitch = math.radians(inp.alpha_deg.value), max(fit.least_pitch(size), INCLINED_PITCH)
        y = half_within(room, 2) - size / 2
        highest = self.stirrup_faces[1] - self.bars.upright.size - size / 2
        crossing = min(inp.h_mm.value - depth_of_the_top_node(inp), highest)
        furthest = self.nib.tip - self.bars.horizontal.size - size / 2
        lowest = self.top_of_the_bottom_bars + u_bars.layers * fit.least_pitch(u_bars.size) + size
        loop = max(min(10 * math.floor((2 * y - size) / 10), up_to_5(20 * size)), fit.mandrel(size))
        foot = mandrel_under_load(sheet, inp.concrete, inp.steel, size, inp.b_mm.value / 2 - y - size / 2, 2 * y)
        for index in range(number):
            at_the_axis, bottom = crossing - index * pitch / math.cos(alpha), lowest + (number - 1 - index) * pitch
            beyond = min((highest - at_the_axis) / math.tan(alpha), furthest - inp.a_c_mm.value)
            x_top, z_top = inp.a_c_mm.value + beyond, at_the_axis + beyond * math.tan(alpha)
            x_foot = x_top - (z_top - bottom) / math.tan(alpha)
            x_end = x_foot + size / 2 * math.tan(alpha / 2) - self.bars.inclined_leg
            side = (x_end, bottom), (x_foot, bottom), (x_top, z_top)
            corners = (*((x, -y, z) for x, z in side), *((x, y, z) for x, z in reversed(side)))
            yield Bar(INCLINED_BARS, size, corners, (foot, loop, loop, foot))

    def _back_of_the_horizontal_links(self, last_hanger: float, inclined: list[Bar]) -> float:
        """They are closed behind the hangers, and behind the place where the inclined bars pass the nib's tie."""
        back = last_hanger - 60
        if inclined:
            x_top, _y, z_top = inclined[0].corners[2]
            passing = x_top - (z_top - self.inp.notch) / math.tan(math.radians(self.inp.alpha_deg.value))
            back = min(back, passing)
        return self.nib.tip - up_to_5(self.nib.tip - back)

    def bottom_bars(self, end: float) -> Iterator[Bar]:
        number, size = self.bars.bottom
        half, z = self.half_width - within(self.stirrup, size) - size / 2, self.top_of_the_bottom_bars - size / 2
        start = -max(self.nib.cover, cover_for_bond(size)) - size / 2
        return (bent(BOTTOM_BARS, size, [(start, y, z), (end, y, z)]) for y in evenly(-half, half, number))
