"""The bars at the bottom of the beam: the U-bars, the inclined loops, and their laps with the beam's own bars."""

import math
from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Expr, Quantity, maximum
from fugenwerk.formula.expression import Operand
from fugenwerk.formula.units import CM2, KN, MM, SIZE
from fugenwerk.modules.half_joint.assumptions import CHORD, INCLINED_LOOPS
from fugenwerk.modules.half_joint.cage import BOTTOM_BARS, HANGERS, INCLINED_BARS, U_BARS, depth_of_the_top_node
from fugenwerk.modules.half_joint.forces import Forces
from fugenwerk.modules.half_joint.input import HalfJointInput
from fugenwerk.rules import anchorage, fit
from fugenwerk.rules.anchorage import BarEnd
from fugenwerk.rules.bars import count, diameter
from fugenwerk.rules.bond import basic_anchorage_length, bond_strength, lap_factor
from fugenwerk.rules.cage import Bar, Cage
from fugenwerk.rules.cage.cage import centroid, extent_of
from fugenwerk.rules.cage.check import provided_area
from fugenwerk.rules.cage.space import X, Z
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.rules.nib.loads import PlateLoads
from fugenwerk.rules.nib.tie import as_a_hook
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import Text, translator

_ = translator(__file__)

COT_THETA = 1.2
"""Of the beam's own struts, near the half joint."""
_GOOD_BOND_UP_TO = 250
"""Above the soffit, under every code."""


class BottomChord(NamedTuple):
    f_bd: Quantity
    l_0: Quantity
    """What the beam's own bars need in each lap."""


def chord_force(inp: HalfJointInput, loads: PlateLoads, behind_the_face: Operand, d: Quantity) -> Expr:
    """In the beam's bottom chord, with the shift of its truss. Loads on the beam would lessen it, and are left out."""
    z = 0.9 * d
    return loads.F * ((inp.a_c_mm + behind_the_face) / z + COT_THETA / 2) + loads.H * inp.h_nib_mm / z


def check_bottom_bars(inp: HalfJointInput, sheet: Sheet, forces: Forces, cage: Cage, handed_on: Quantity) -> None:
    """The lowest layer alone is the chord as far as the second group. Beyond, further layers are a condition."""
    sheet.heading(_("Bottom bars of the beam"))
    f_yd = Steel(sheet, inp.steel).f_yd
    d, drawn = inp.d_mm, inp.h_mm.value - cage.of(BOTTOM_BARS)[0].corners[0][Z]
    if d > drawn:
        d = sheet.state("d_l", drawn, SIZE, _("Depth of the drawn layer, which is less than d"))
    force = maximum(chord_force(inp, forces.loads, handed_on, d), forces.T + forces.S if forces.S else forces.T)
    F_td = sheet.step("F_td", force, KN, _("Force in the chord at the second group"), CHORD)
    required = sheet.step("A_s,req,l", F_td / f_yd, CM2, _("Required bottom bars"), "6.5.3")
    provided = provided_area(sheet, cage, cage.of(BOTTOM_BARS), "A_s,prov,l", BOTTOM_BARS.name, legs=1)
    sheet.require(required <= provided, BOTTOM_BARS.name, "6.5.3", _("More or thicker bars must reach the face."))

    end = rounded_up(-extent_of(cage.of(U_BARS) + cage.of(INCLINED_BARS)).low[X])
    area = rounded_up(chord_force(inp, forces.loads, end, d) / f_yd, CM2, 0.1)
    if area > provided:
        text = _(
            "Further layers are anchored as the beam's own design asks, and pass above the drawn bars. Without load on "
            "the beam, it needs {area} where those end, {end} behind the face.",
            area=area,
            end=end,
        )
        sheet.condition(text, "9.2.1.3", area.value)


def lap_of_the_bottom_bars(inp: HalfJointInput, sheet: Sheet, forces: Forces, cage: Cage) -> BottomChord:
    sheet, bars = sheet.with_suffix("l"), cage.of(BOTTOM_BARS)
    size, provided = (
        diameter(bars[0].size, "Ø_l"),
        provided_area(sheet.scratch(), cage, bars, "A_s,prov,l", BOTTOM_BARS.name, 1),
    )
    in_one_lap = maximum(forces.A_s_tie, forces.A_s_inclined) if forces.S else forces.A_s_tie
    highest = max(bar.corners[0][Z] for bar in cage.of(U_BARS) + cage.of(INCLINED_BARS))
    f_bd = bond_strength(sheet, Concrete(sheet, inp.concrete), size, is_good=highest <= _GOOD_BOND_UP_TO)
    return BottomChord(f_bd, _lap_length(sheet, _end(inp, sheet, f_bd, size, in_one_lap / provided)))


def state_transverse_bars(sheet: Sheet, cage: Cage) -> None:
    """All bars are lapped in one section, so stirrups hold each lap together (8.7.4.1). Few of them are drawn."""
    lapped = cage.of(U_BARS) + cage.of(INCLINED_BARS)
    area = rounded_up(max(bar.area for bar in lapped + cage.of(BOTTOM_BARS)) / 2, CM2, 0.1)
    text = _(
        "Up to {end} behind the face, the beam's own stirrups are closed and at most 15 cm apart. In each outer third "
        "of every lap, their bottom legs have at least {area}, with those that are drawn.",
        end=rounded_up(-extent_of(lapped).low[X]),
        area=area,
    )
    sheet.condition(text, "8.7.4.1")


def _end(inp: HalfJointInput, sheet: Sheet, f_bd: Quantity, size: Quantity, steel_ratio: Expr) -> BarEnd:
    return BarEnd(size, basic_anchorage_length(sheet, Steel(sheet, inp.steel), size, f_bd), steel_ratio)


def _lap_length(sheet: Sheet, end: BarEnd) -> Quantity:
    return anchorage.lap_length(sheet, end, lap_factor(sheet, end.size, 100))


def _check_lap(
    sheet: Sheet, cage: Cage, bars: list[Bar], lengths: tuple[Quantity, ...], drawn: float, name: Text
) -> float:
    """Returns by how much the legs could be shorter. A lap grows by any gap beyond 4 Ø or 50 mm (8.7.2 (3))."""
    gap = max(bar.corners[0][Z] - bar.size / 2 for bar in bars) - extent_of(cage.of(BOTTOM_BARS)).high[Z]
    needed = maximum(*lengths)
    if (excess := math.ceil(gap - anchorage.widest_gap_in_a_lap(bars[0].size))) > 0:
        needed += sheet.state("Δl_0", excess, SIZE, _("Gap to the bottom bars beyond 4 Ø or 5 cm"), "8.7.2 (3)")
    l_0 = sheet.step("l_0,req", needed, SIZE, _("Lap that both bars need"), "8.7.3")
    provided = sheet.state("l_0,prov", max(drawn, 0), SIZE, _("Drawn lap"))
    cure = _("Lengthen the legs by {lack}.", lack=rounded_up(l_0.value - drawn))
    sheet.require(l_0 <= provided, name, "8.7.3", cure)
    return drawn - l_0.value


def check_u_bars(inp: HalfJointInput, sheet: Sheet, forces: Forces, cage: Cage, chord: BottomChord) -> float:
    """They anchor the bottom chord within the hangers' group. Returns by how much their legs could be shorter."""
    sheet.heading(_("U-bars"))
    sheet, bars = sheet.with_suffix("u"), cage.of(U_BARS)
    provided = provided_area(sheet, cage, bars, "A_s,prov", U_BARS.name)
    sheet.require(forces.A_s_tie <= provided, U_BARS.name, "6.5.3", _("Choose more or thicker U-bars."))
    end = _end(inp, sheet, chord.f_bd, diameter(bars[0].size, "Ø_u"), forces.A_s_tie / provided)

    extent, inner_edge = extent_of(bars), extent_of(cage.of(HANGERS)).low[X]
    c_d = sheet.state("c_d", extent.low[Z], SIZE, _("Cover at right angles to the loops"), "8.4.4")
    _l_b_min, l_bd = anchorage.anchorage_length(sheet, as_a_hook(sheet, end, c_d))
    within = max(extent.high[X] - inner_edge, 0)
    l_b = sheet.state("l_b,prov", within, SIZE, _("From the hangers' inner edge to the end of the U-bars"))
    cure = _("Spread the hangers further, or choose more and thinner U-bars.")
    sheet.require(l_bd <= l_b, _("Anchorage of the U-bars"), "8.4.4", cure)
    lap = inner_edge - bars[0].corners[0][X]
    return _check_lap(sheet, cage, bars, (_lap_length(sheet, end), chord.l_0), lap, _("Lap of the U-bars"))


def check_inclined_bars(inp: HalfJointInput, sheet: Sheet, forces: Forces, cage: Cage, chord: BottomChord) -> float:
    """Returns by how much their level legs could be shorter."""
    bars = cage.of(INCLINED_BARS)
    if forces.S is None:
        return 0
    sheet.heading(_("Inclined bars"))
    sheet = sheet.with_suffix("S")
    provided = provided_area(sheet, cage, bars, "A_s,prov", INCLINED_BARS.name)
    sheet.require(forces.A_s_inclined <= provided, INCLINED_BARS.name, "6.5.3", _("Choose more or thicker loops."))
    size = diameter(bars[0].size, "Ø_S")
    _check_top_node(inp, sheet, forces.S, bars, size)
    l_0 = _lap_length(sheet, _end(inp, sheet, chord.f_bd, size, forces.A_s_inclined / provided))
    lap = min(bar.straight_lengths()[0] for bar in bars)
    return _check_lap(sheet, cage, bars, (l_0, chord.l_0), lap, _("Lap of the inclined bars"))


def _check_top_node(inp: HalfJointInput, sheet: Sheet, S: Quantity, bars: list[Bar], size: Quantity) -> None:
    """The loops pass the bearing's axis within the top node, and press on the concrete within their bends."""
    alpha, a_c = math.radians(inp.alpha_deg.value), inp.a_c_mm.value

    def depth_at_the_axis(bar: Bar) -> float:
        x, _y, z = bar.corners[2]
        return inp.h_mm.value - z + (x - a_c) * math.tan(alpha)

    cure = _("The nib has no room for them. Choose fewer loops, a smaller share, or upright hangers alone.")
    name, depth = _("Depth of the inclined bars over the bearing"), centroid(bars, depth_at_the_axis)
    fit.require_room(sheet, depth, 2 * depth_of_the_top_node(inp), name, cure, "10.9.4.6")
    reach = min(bar.corners[2][X] for bar in bars)
    fit.require_room(sheet, a_c, reach + 0.5, _("Inclined loops reach the bearing's axis"), cure, "10.9.4.6")

    to_the_top = inp.h_mm.value - max(bar.corners[2][Z] for bar in bars)
    apart = [abs(depth_at_the_axis(bars[1]) - depth_at_the_axis(bars[0])) * math.cos(alpha)] if len(bars) > 1 else []
    room = min([to_the_top, *(each / 2 for each in apart)])
    a_b = sheet.state("e", room, SIZE, _("Half the loops' spacing, or their depth at the top"), "8.3 (3)")
    formula = anchorage.mandrel_for_force(Concrete(sheet, inp.concrete), S / (2 * count(len(bars), "n_S")), size, a_b)
    needed = sheet.step("D_req", formula, MM, _("Mandrel that passes the force on"), INCLINED_LOOPS)
    sheet.require(needed <= Quantity("D_S", bars[0].mandrels[1], MM), _("Mandrel of the inclined loops"), "(8.1)", cure)
