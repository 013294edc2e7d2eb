"""Where each bar of the beam's end lies. The check measures these places, and the sketch and the list show them."""

import math
from dataclasses import dataclass

from fugenwerk.drawing.geometry import spread
from fugenwerk.modules.dowel_beam.input import BeamEndBars, BeamInput
from fugenwerk.rules import fit
from fugenwerk.rules.dowels import DOWELS
from fugenwerk.rules.links import Links


def width_for_legs(inp: BeamInput, stirrups: Links) -> float:
    """The distance from a dowel's axis that the legs on one side of it need."""
    number = math.ceil(stirrups.legs / (2 * inp.columns.value))
    return DOWELS[inp.dowel].diameter / 2 + stirrups.diameter + (number - 1) * stirrups.pitch


@dataclass(frozen=True)
class Cage:
    """All places are those of the bars' axes, in mm from the joint, the web's left face or its soffit.

    The stirrups keep the entered cover at every face. Ties and loops lie within them.
    """

    inp: BeamInput
    bars: BeamEndBars

    @property
    def inside(self) -> float:
        """The distance from a face of the beam to the inside of the stirrups."""
        return self.inp.cover_mm.value + self.bars.stirrups.diameter

    @property
    def sets(self) -> list[float]:
        """The sets of stirrups along the beam. The last ones close up where they would leave the zone."""
        stirrups, zone = self.bars.stirrups, self.inp.height
        first, number = self.inside - stirrups.diameter / 2, math.ceil(zone / stirrups.spacing)
        wanted = [first + index * stirrups.spacing for index in range(number)]
        half = stirrups.pitch / 2
        return spread(wanted, [stirrups.pitch] * number, first - half, zone - stirrups.diameter / 2 + half)

    @property
    def legs(self) -> list[float]:
        """The stirrups' legs across the web. They flank the columns of dowels, and any spare ones lie outermost."""
        sides = [(x, sign) for x in self.inp.column_axes for sign in (-1, 1)]
        sides.sort(key=lambda side: -abs(side[0] + side[1] - self.inp.width / 2))
        each, spare = divmod(self.bars.stirrups.legs, len(sides))
        return sorted(
            x + sign * offset
            for index, (x, sign) in enumerate(sides)
            for offset in self._leg_offsets(each + 1 if index < spare else each)
        )

    def _leg_offsets(self, number: int) -> list[float]:
        """The distances from a dowel's axis of the legs on one side of it."""
        stirrups = self.bars.stirrups
        outermost, innermost = self.inp.reach - stirrups.diameter / 2, self._body + stirrups.diameter / 2
        step = max((outermost - innermost) / max(number - 1, 1), stirrups.pitch)
        return [outermost - index * step for index in range(number)]

    @property
    def loop_width(self) -> float:
        """The loops' outer width. They lie within their column's legs, unless their bend needs more."""
        return max(2 * (self.inp.reach - self.bars.stirrups.diameter), fit.loop_width(self.bars.size))

    @property
    def loop_legs(self) -> list[float]:
        """The loops' legs across the web."""
        margin, half = self.inside + self.loop_width / 2, (self.loop_width - self.bars.size) / 2
        middles = [min(max(x, margin), self.inp.width - margin) for x in self.inp.column_axes]
        return [x + sign * half for x in middles for sign in (-1, 1)]

    @property
    def loop_levels(self) -> list[float]:
        """Half of each dowel's loops lie above it. The others, and an odd one, lie beneath it."""
        size, above = self.bars.size, self.bars.loops // 2
        spare = max(self.inp.h_o_mm.value - self.height_for_loops, 0) / 2
        first = min(self._gap / 2 + spare, self._body + size) + size / 2
        offsets = [first + index * fit.least_pitch(size) for index in range(self.bars.loops - above)]
        return sorted(y + each for y in self.inp.row_axes for each in (*offsets[:above], *(-each for each in offsets)))

    @property
    def height_for_loops(self) -> float:
        """The height that one dowel needs with its loops, and with the ties, stirrups and cover around them."""
        size, beneath = self.bars.size, math.ceil(self.bars.loops / 2)
        return self._gap + 2 * (size + (beneath - 1) * fit.least_pitch(size) + size + self.inside)

    @property
    def tie_levels(self) -> list[float]:
        """The ties lie at the upper and lower border of each dowel's share of the web."""
        outermost = self.inside + self.bars.size / 2
        reach = (self.inp.h_o_mm.value - fit.least_pitch(self.bars.size)) / 2
        levels = [y + sign * reach for y in self.inp.row_axes for sign in (-1, 1)]
        return [outermost, *levels[1:-1], self.inp.height - outermost]

    @property
    def tie_places(self) -> list[float]:
        """The ties of one level along the beam. One that meets a set of stirrups lies behind it."""
        size, sets, places = self.bars.size, self.sets, list[float]()
        touching, x = (self.bars.stirrups.diameter + size) / 2, sets[0]
        for _tie in range(self.bars.ties):
            for each in sets:
                if abs(x - each) < touching:
                    x = each + touching
            places.append(x)
            x += fit.least_pitch(size)
        return places

    @property
    def _gap(self) -> float:
        """The least clear distance between the loops above and beneath a dowel."""
        return max(DOWELS[self.inp.dowel].diameter, self.bars.size)

    @property
    def _body(self) -> float:
        """Half the size of the dowel's schematic body. The bars stay outside it where they have the room."""
        return 1.6 * DOWELS[self.inp.dowel].diameter
