"""The dowels' forces, and the edge's moment and shear, from one state of equilibrium."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity
from fugenwerk.modules.dowel_slab.edge import BETA, Edge
from fugenwerk.modules.dowel_slab.edge_beam import State, states
from fugenwerk.modules.dowel_slab.input import EdgeBars
from fugenwerk.modules.dowel_slab.load import JointLoad, Points
from fugenwerk.modules.dowel_slab.resistance import punching_strength
from fugenwerk.modules.dowel_slab.search import LayoutLimits

_REDISTRIBUTIONS = (0, 0.25, 0.5, 0.75, 1)


class Capacity(NamedTuple):
    """What the dowels and the edge carry. It decides how far the elastic forces are redistributed."""

    limits: LayoutLimits
    moment: float
    shear: float

    @classmethod
    def of(cls, scratch: Sheet, edge: Edge, V_Rd: Quantity, bars: EdgeBars) -> "Capacity":
        inp, per_area = edge.inp, edge.moment_per_area.value
        widest = (inp.max_spacing_mm or 5 * inp.h_mm).value
        punching = (punching_strength(scratch, edge, bars).v_Rd_c * edge.d / BETA).value
        limits = LayoutLimits(V_Rd.value, edge.dowel.spacing, widest, punching, inp.l_c_mm.value, edge.d.value)
        return cls(limits, bars.area * per_area, bars.stirrups.area * per_area)


class Statics(NamedTuple):
    """The forces under the line as entered. A load case only multiplies them."""

    line: JointLoad
    positions: Sequence[float]
    capacity: Capacity
    reaches: list[tuple[float, float]]
    """How far each dowel's stretch of the edge reaches to its left and right."""
    perimeters: list[float]
    states: list[State]
    """The state under the line. If the line changes its sign, the state under its magnitude follows."""
    forces: list[float]
    """Each dowel's largest force in these states, in magnitude."""
    utilisation: float

    @property
    def state(self) -> State:
        return self.states[0]

    @property
    def moment(self) -> float:
        return max(state.moment for state in self.states)

    @property
    def shear(self) -> float:
        return max(state.shear for state in self.states)

    @property
    def on_the_slab(self) -> list[float]:
        """Each dowel's force over the length of its stretch."""
        return [force / sum(reaches) for force, reaches in zip(self.forces, self.reaches, strict=True)]

    @property
    def heaviest(self) -> int:
        """The index of the dowel with the largest force."""
        return self.forces.index(max(self.forces))

    @property
    def worst_in_punching(self) -> int:
        return max(range(len(self.forces)), key=lambda index: self.forces[index] / self.perimeters[index])


@lru_cache(maxsize=32)
def statics_of(points: Points, positions: tuple[float, ...], capacity: Capacity) -> Statics:
    """Takes the state of equilibrium that is used least. That is the elastic one, unless another is better."""
    line, limits = JointLoad(points), capacity.limits
    stretches = pairwise(line.borders(positions))
    reaches = [(x - left, right - x) for x, (left, right) in zip(positions, stretches, strict=True)]
    perimeters = [sum(map(limits.half_perimeter, each)) for each in reaches]

    def used(state: State) -> float:
        carried = (min(limits.V_Rd, limits.punching * u) for u in perimeters)
        by_dowels = (abs(force) / most for force, most in zip(state.forces, carried, strict=True))
        return max(state.moment / capacity.moment, state.shear / capacity.shear, *by_dowels)

    best = [
        min(states(load, positions, _REDISTRIBUTIONS), key=lambda state: round(used(state), 9))
        for load in ([line, line.magnitude()] if line.changes_sign else [line])
    ]
    forces = [max(map(abs, each)) for each in zip(*(state.forces for state in best), strict=True)]
    return Statics(line, positions, capacity, reaches, perimeters, best, forces, max(map(used, best)))
