"""The dowels' forces, and the edge's moment and shear, from one state of equilibrium."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from fugenwerk.formula import Quantity
from fugenwerk.lazy import lazy
from fugenwerk.modules.dowel_slab.edge import BETA, Edge
from fugenwerk.modules.dowel_slab.edge_beam import State, states
from fugenwerk.modules.dowel_slab.load import JointLoad
from fugenwerk.modules.dowel_slab.search import LayoutLimits

_REDISTRIBUTIONS = (0, 0.25, 0.5, 0.75, 1)


class Capacity(NamedTuple):
    """With the strongest edge bars that would be proposed."""

    limits: LayoutLimits
    moment: float
    shear: float

    @classmethod
    def of(cls, edge: Edge, V_Rd: Quantity) -> "Capacity":
        inp, bars = edge.inp, edge.choices[-1]
        widest = (inp.max_spacing_mm or 5 * inp.h_mm).value
        punching = (edge.punching_strength(bars) * edge.d / BETA).value
        limits = LayoutLimits(V_Rd.value, edge.dowel.spacing, widest, punching, inp.l_c_mm.value, edge.d.value)
        return cls(limits, bars.area * edge.lever.value, bars.stirrups.area * edge.lever.value)


@dataclass
class Statics:
    """For the line as entered. The choice of a state does not depend on its scale, so load cases only multiply it."""

    line: JointLoad
    positions: Sequence[float]
    capacity: Capacity

    @lazy
    def rooms(self) -> list[tuple[float, float]]:
        """How far each dowel's stretch reaches to the left and right."""
        stretches = pairwise(self.line.borders(self.positions))
        return [(x - left, right - x) for x, (left, right) in zip(self.positions, stretches, strict=True)]

    @lazy
    def perimeters(self) -> list[float]:
        return [sum(map(self.capacity.limits.half_perimeter, rooms)) for rooms in self.rooms]

    def used(self, state: State) -> float:
        limits, moment, shear = self.capacity
        carried = (min(limits.V_Rd, limits.punching * u) for u in self.perimeters)
        by_dowels = (abs(force) / most for force, most in zip(state.forces, carried, strict=True))
        return max(state.moment / moment, state.shear / shear, *by_dowels)

    def _best(self, line: JointLoad) -> State:
        """The one that is used least; the elastic one, where no other is better."""
        return min(states(line, self.positions, _REDISTRIBUTIONS), key=lambda state: round(self.used(state), 9))

    @lazy
    def state(self) -> State:
        return self._best(self.line)

    @lazy
    def states(self) -> list[State]:
        """A load that changes sign is also carried in magnitude."""
        return [self.state, *([self._best(self.line.magnitude())] if self.line.changes_sign else [])]

    @lazy
    def forces(self) -> list[float]:
        """Each dowel's largest, in magnitude."""
        return [max(map(abs, each)) for each in zip(*(state.forces for state in self.states), strict=True)]

    @lazy
    def moment(self) -> float:
        return max(state.moment for state in self.states)

    @lazy
    def shear(self) -> float:
        return max(state.shear for state in self.states)

    @lazy
    def on_the_slab(self) -> list[float]:
        """Each dowel's force over its share of the length."""
        return [force / sum(rooms) for force, rooms in zip(self.forces, self.rooms, strict=True)]

    @lazy
    def heaviest(self) -> int:
        return self.forces.index(max(self.forces))

    @lazy
    def punching_most(self) -> int:
        return max(range(len(self.forces)), key=lambda index: self.forces[index] / self.perimeters[index])
