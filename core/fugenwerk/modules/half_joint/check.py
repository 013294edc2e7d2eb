"""The check of a half joint under one load case. It measures the bars that are drawn."""

from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.formula.units import KN, SIZE
from fugenwerk.modules.half_joint import bottom, stirrups
from fugenwerk.modules.half_joint.assumptions import INNER_ANCHORAGE
from fugenwerk.modules.half_joint.cage import HANGERS, cage_of, nib_of
from fugenwerk.modules.half_joint.forces import Forces, find_forces
from fugenwerk.modules.half_joint.input import HalfJointInput
from fugenwerk.rules import anchorage
from fugenwerk.rules.anchorage import BarEnd
from fugenwerk.rules.cage import Cage, Point3
from fugenwerk.rules.cage.cage import extent_of
from fugenwerk.rules.cage.check import check_cage
from fugenwerk.rules.cage.space import X, Z
from fugenwerk.rules.nib import links, plate, tie
from fugenwerk.rules.nib.placing import TIE, Nib
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import translator

_ = translator(__file__)

_HANGERS_WITHOUT_BARS = 60
"""So far within the cover they are taken to stand, where none are entered. Such a position fails in any case."""


class Design(NamedTuple):
    forces: Forces
    nib: Nib
    cage: Cage
    faults: list[Point3]


class SpareLengths(NamedTuple):
    """By how much the legs could be shorter."""

    tie: float
    u_bars: float
    inclined: float


def check(inp: HalfJointInput, sheet: Sheet) -> Design:
    nib, cage = nib_of(inp, inp.bars), cage_of(inp, inp.bars, sheet)
    hangers = cage.of(HANGERS)
    distance = stirrups.behind_the_face(hangers) if hangers else inp.cover_mm.value + _HANGERS_WITHOUT_BARS
    forces = find_forces(inp, sheet, distance)
    if cage.bars:
        check_bars(inp, sheet, forces, nib, cage)
    else:
        tie.check_area(sheet, cage, forces.A_s_tie)
        stirrups.check_hangers(inp, sheet, forces, cage)
    faults = check_cage(sheet, cage, inp.cover_mm)
    areas = forces.A_s_tie, forces.A_s_hanger, *([forces.A_s_inclined] if forces.S else []), forces.links.area
    sheet.summarise(forces.T, *areas)
    sheet.needs(forces.A_s_tie)
    text = _(
        "From the hangers on, the beam's own stirrups carry the shear {F}, with cot θ ≤ 1.2 and any entered horizontal "
        "force. The second group counts among them, but the hangers do not.",
        F=rounded_up(forces.loads.F, KN, 1),
    )
    sheet.condition(text, "6.2.3", forces.loads.F.value)
    return Design(forces, nib, cage, faults)


def check_bars(inp: HalfJointInput, sheet: Sheet, forces: Forces, nib: Nib, cage: Cage) -> SpareLengths:
    end = check_nib(inp, sheet, forces, nib, cage)
    stirrups.check_hangers(inp, sheet, forces, cage)
    handed_on = stirrups.check_second_group(inp, sheet, forces, cage)
    of_the_tie = _check_inner_anchorage(sheet, cage, end, handed_on.value)
    bottom.check_bottom_bars(inp, sheet, forces, cage, handed_on)
    chord = bottom.lap_of_the_bottom_bars(inp, sheet, forces, cage)
    of_the_u_bars = bottom.check_u_bars(inp, sheet, forces, cage, chord)
    return SpareLengths(of_the_tie, of_the_u_bars, bottom.check_inclined_bars(inp, sheet, forces, cage, chord))


def check_nib(inp: HalfJointInput, sheet: Sheet, forces: Forces, nib: Nib, cage: Cage) -> BarEnd:
    """Returns what the tie's anchorage follows from."""
    sheet.heading(_("Tie and links of the nib"))
    loops = cage.of(TIE)
    links.check_links(nib, sheet, cage, forces.links)
    drawn = tie.check_tie(nib, sheet, cage, forces.A_s_tie, inp.d_nib_mm)
    plate.check_strut_at_the_plate(inp, sheet, forces.loads.F, (forces.z, forces.a), drawn.d_1, forces.sigma_2)
    plate.check_within_lying_loops(inp, sheet, loops)

    sheet.heading(_("Anchorage at the plate"))
    c_d = nib.cover_of_the_tie(loops[0].size)
    tie.check_anchorage_at_the_plate(inp, sheet.with_suffix("1"), cage, drawn.end, c_d, forces.loads, forces.pressure)
    return drawn.end


def _check_inner_anchorage(sheet: Sheet, cage: Cage, end: BarEnd, handed_on: float) -> float:
    """Returns by how much the tie's legs could be shorter."""
    sheet.heading(_("Anchorage of the tie in the beam"))
    loops = cage.of(TIE)
    start = max(handed_on, extent_of(loops).high[Z])
    sheet.state("a_0", start, SIZE, _("Where the anchorage begins, behind the face"), INNER_ANCHORAGE)
    sheet = sheet.with_suffix("2")
    _l_b_min, l_bd = anchorage.anchorage_length(sheet, end)
    beyond = -loops[0].corners[0][X] - start
    provided = sheet.state("l_b,prov", max(beyond, 0), SIZE, _("Legs beyond that place"))
    cure = _("Lengthen the legs by {lack}.", lack=rounded_up(l_bd.value - beyond))
    sheet.require(l_bd <= provided, _("Anchorage of the tie in the beam"), "8.4.4", cure)
    return beyond - l_bd.value
