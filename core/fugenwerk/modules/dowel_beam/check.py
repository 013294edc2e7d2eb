from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.codes.assumptions import POOR_BOND
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import KN, MM2, MM2_M, MPA, SIZE
from fugenwerk.modules.dowel_beam import assumptions
from fugenwerk.modules.dowel_beam.cage import Cage, width_for_legs
from fugenwerk.modules.dowel_beam.input import BeamEndBars, BeamInput
from fugenwerk.rules import fit
from fugenwerk.rules.bars import bars_area, count, diameter
from fugenwerk.rules.bond import basic_anchorage_length, bond_strength
from fugenwerk.rules.citations import OELHAFEN_LECTURE, WITHDRAWN
from fugenwerk.rules.dowel_zone import COT_THETA, strut_strength
from fugenwerk.rules.dowels import DOWELS, resistance
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.rules.quantities import magnitude, rounded_up
from fugenwerk.rules.shear.reinforcement import least_stirrups
from fugenwerk.text import translator, verbatim

_ = translator(__file__)


class Areas(NamedTuple):
    stirrups: Quantity
    loops: Quantity
    ties: Quantity


class Design(NamedTuple):
    required: Areas
    zone: Quantity
    length: Quantity | None
    """Of the loops, from the joint."""


def widest_spacing(inp: BeamInput) -> Quantity:
    return Quantity.of(min(150, inp.h_o_mm.value / 2), SIZE, "s_max")


def check(inp: BeamInput, sheet: Sheet) -> Design:
    concrete, steel, is_global = Concrete(sheet, inp.concrete), Steel(sheet, inp.steel), inp.safety == "global"
    sheet.heading(_("Resistance of one dowel"))
    V_Rd = resistance(inp, sheet, DOWELS[inp.dowel], inp.h_o_mm)
    sheet.heading(_("Dowels and strut"))
    V_Ed = magnitude(sheet, inp.V_Ed_kN)
    V_i = sheet.step("V_i", V_Ed / (inp.rows * inp.columns), KN, _("Force on one dowel"), OELHAFEN_LECTURE)
    sheet.require(V_i <= V_Rd, _("Dowel"), OELHAFEN_LECTURE, _("Choose more dowels or the next larger one."))
    strut = inp.b_o_mm * inp.h_o_mm * 0.75 * strut_strength(concrete) / (COT_THETA + 1 / COT_THETA)
    V_Rd_max = sheet.step("V_Rd,max", strut, KN, _("Resistance of the strut"), OELHAFEN_LECTURE, "V_Rd_max_kN")
    on_strut = (
        sheet.step("V_i,d", 1.5 * V_i, KN, _("Design force on the strut"), assumptions.GLOBAL_FACTOR)
        if is_global
        else V_i
    )
    sheet.require(
        on_strut <= V_Rd_max,
        _("Strut"),
        OELHAFEN_LECTURE,
        _("Choose a wider web, a deeper section or stronger concrete."),
    )

    sheet.heading(_("Bars, from a truss at 45°"))
    stress = (
        sheet.step("σ_s", steel.f_yk / 1.75, MPA, _("Admissible steel stress"), OELHAFEN_LECTURE)
        if is_global
        else steel.f_yd
    )
    if is_global:
        sheet.follows(verbatim("DIN 1045:1988-07"), WITHDRAWN, with_code=True)
    A_sw = sheet.step("A_sw", V_Ed / stress, MM2, _("Stirrups"), OELHAFEN_LECTURE, "A_sw_mm2")
    zone = sheet.step("c", inp.rows * inp.h_o_mm, SIZE, _("Length of the zone"), OELHAFEN_LECTURE)
    a_sw = sheet.step("a_sw", A_sw / zone, MM2_M, _("Stirrups within it"), OELHAFEN_LECTURE, "a_sw_mm2_m")
    anchor = sheet.step("A_s,h", V_i / stress, MM2, _("Loops for each dowel"), OELHAFEN_LECTURE, "A_s_anchor_mm2")
    tie = sheet.step("A_s,q", V_i / (2 * stress), MM2, _("Ties for each dowel"), OELHAFEN_LECTURE, "A_s_tie_mm2")
    sheet.summarise(V_i, V_Rd, a_sw, anchor, tie)
    sheet.needs(a_sw)
    least = least_stirrups(sheet, concrete, steel, _width(inp, sheet))
    required, bars = Areas(a_sw if a_sw >= least else least, anchor, tie), inp.bars
    if bars is None:
        sheet.fail(_("Bars"), OELHAFEN_LECTURE, _("Choose a wider web, a deeper section or stronger concrete."))
        return Design(required, zone, None)

    provided, length = _chosen(inp, sheet, bars, zone, concrete, steel)
    names = _("Stirrups"), _("Loops for each dowel"), _("Ties for each dowel")
    for name, needed, given in zip(names, required, provided, strict=True):
        sheet.require(needed <= given, name, OELHAFEN_LECTURE, _("Choose more or thicker bars."))
    return Design(required, zone, length)


def _width(inp: BeamInput, sheet: Sheet) -> Quantity:
    return inp.b_o_mm if inp.columns.value == 1 else sheet.step("b", inp.columns * inp.b_o_mm, SIZE, _("Width"))


def room_for_a_loop(inp: BeamInput, stirrup: float) -> float:
    """Each column of dowels has its share of the width within the stirrups."""
    return inp.b_o_mm.value - 2 * (inp.cover_mm.value + stirrup) / inp.columns.value


def _chosen(
    inp: BeamInput, sheet: Sheet, bars: BeamEndBars, zone: Quantity, concrete: Concrete, steel: Steel
) -> tuple[Areas, Quantity]:
    sheet.heading(sheet.provided(_("Reinforcement")))
    stirrups, size = bars.stirrups, diameter(bars.size, "Ø_h")
    provided = Areas(
        sheet.step("a_sw,prov", stirrups.formula(), MM2_M, _("Stirrups")),
        sheet.step("A_s,h,prov", bars_area(2 * inp.loop_count, size), MM2, _("Loops for each dowel")),
        sheet.step("A_s,q,prov", bars_area(inp.tie_count, size), MM2, _("Ties for each dowel")),
    )
    sheet.publish(legs=inp.legs)
    cure = _("Place a leg on each side of each column of dowels.")
    sheet.require(
        count(2 * inp.columns.value, "") <= inp.legs,
        _("Legs beside the dowels"),
        OELHAFEN_LECTURE,
        cure,
        detailing=True,
    )
    sheet.require(
        inp.spacing_mm <= widest_spacing(inp),
        _("Spacing along the span"),
        assumptions.LEGS_AT_THE_DOWELS,
        _("Place the bars closer."),
        detailing=True,
    )
    inp.web.check(sheet, stirrups)
    pitch, cure = fit.least_pitch(bars.size), _("Choose thicker bars, further apart.")
    fewer = _("Choose fewer and thicker bars, or more web for each dowel.")
    fit.require_room(sheet, width_for_legs(inp, stirrups), inp.reach, _("Room for the legs beside a dowel"), fewer)
    height = max((bars.loops + 2) * pitch, Cage(inp, bars).height_for_loops)
    fit.require_room(sheet, height, inp.h_o_mm, _("Room for the loops"), fewer)
    room, thinner = room_for_a_loop(inp, stirrups.diameter), _("Choose more and thinner loops, or a wider web.")
    fit.require_room(sheet, fit.loop_width(bars.size), room, _("Width of the loops"), thinner, "8.3")
    fit.require_room(sheet, bars.ties * pitch, inp.h_o_mm, _("Room for the ties"), cure)
    sheet.assume(POOR_BOND)
    anchorage = basic_anchorage_length(sheet, steel, size, bond_strength(sheet, concrete, size, is_good=False))
    length = sheet.step("l_h", zone + anchorage, SIZE, _("Loops, from the joint"), OELHAFEN_LECTURE, "l_anchor_mm")
    return provided, rounded_up(length, step=50, symbol="l_h")
