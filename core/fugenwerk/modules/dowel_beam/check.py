import math
from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import KN, MM2, MM2_M, MPA, SIZE
from fugenwerk.modules.dowel_beam.input import BeamInput
from fugenwerk.rules.bars import area_of, bars_area, bars_needed, count, diameter
from fugenwerk.rules.basics import LECTURE, OWN_RULE, WITHDRAWN, magnitude
from fugenwerk.rules.bond import Bond
from fugenwerk.rules.dowel_zone import COT_THETA, list_parts, pieces, strut_strength
from fugenwerk.rules.dowels import DOWELS, resistance
from fugenwerk.rules.links import Links, beam_patterns, lightest
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.text import _

_SIZES = (8, 10, 12, 14, 16, 20, 25)


class Bars(NamedTuple):
    stirrups: Links
    stirrup_count: int
    size: int
    """Of loops and ties."""
    loops: int
    """For each dowel."""
    ties: int
    """Above and beneath each dowel."""
    length: Quantity


def check(inp: BeamInput, sheet: Sheet) -> Bars | None:
    concrete, steel, is_global = Concrete(sheet, inp.concrete), Steel(sheet, inp.steel), inp.safety == "global"
    V_Rd = resistance(inp, sheet, DOWELS[inp.dowel], inp.h_o_mm)
    sheet.heading(_("Dowels and strut"))
    V_Ed = magnitude(sheet, inp.V_Ed_kN)
    V_i = sheet.step("V_i", V_Ed / (inp.rows * inp.columns), KN, _("Force on one dowel"), LECTURE)
    sheet.require(V_i <= V_Rd, _("Dowel"), LECTURE, _("Choose more dowels or the next larger one."))
    strut = inp.b_o_mm * inp.h_o_mm * 0.75 * strut_strength(concrete) / (COT_THETA + 1 / COT_THETA)
    V_Rd_max = sheet.step("V_Rd,max", strut, KN, _("Resistance of the strut"), LECTURE, "V_Rd_max_kN")
    on_strut = sheet.step("V_i,d", 1.5 * V_i, KN, _("Design force on the strut"), OWN_RULE) if is_global else V_i
    sheet.require(
        on_strut <= V_Rd_max, _("Strut"), LECTURE, _("Choose a wider web, a deeper section or stronger concrete.")
    )

    sheet.heading(_("Bars, from a truss at 45°"))
    stress = (
        sheet.step("σ_s", steel.f_yk / 1.75, MPA, _("Admissible steel stress"), LECTURE) if is_global else steel.f_yd
    )
    if is_global:
        sheet.caveat = WITHDRAWN
    A_sw = sheet.step("A_sw", V_Ed / stress, MM2, _("Stirrups"), LECTURE, "A_sw_mm2")
    zone = sheet.step("c", inp.rows * inp.h_o_mm, SIZE, _("Length of the zone"), LECTURE)
    a_sw = sheet.step("a_sw", A_sw / zone, MM2_M, _("Stirrups within it"), LECTURE, "a_sw_mm2_m")
    anchor = sheet.step("A_s,h", V_i / stress, MM2, _("Loops for each dowel"), LECTURE, "A_s_anchor_mm2")
    tie = sheet.step("A_s,q", V_i / (2 * stress), MM2, _("Ties for each dowel"), LECTURE, "A_s_tie_mm2")
    sheet.summarise(V_i, V_Rd, a_sw, anchor, tie)
    sheet.not_covered.append(_("The member on the other side of the joint, and the beam beyond the zone."))
    sheet.sketch_height = 0.5
    sheet.need = a_sw
    if not (sheet.wants_proposal() and sheet.holds):
        return None

    stirrups = lightest(a_sw.value, beam_patterns((inp.columns * inp.b_o_mm).value), min(150, inp.h_o_mm.value / 2))
    if stirrups is None:
        sheet.fail(_("Room for the bars"), OWN_RULE, _("Choose a wider web, a deeper section or stronger concrete."))
        return None
    size = next((each for each in _SIZES if 4 * area_of(each) >= anchor.value), _SIZES[-1])
    loops, ties = max(bars_needed(anchor.value, size, 2), 1), max(bars_needed(tie.value, size), 1)
    sheet.heading(_("Proposed bars"))
    sheet.step("a_sw,prov", stirrups.formula(), MM2_M, _("Stirrups"))
    sheet.step("A_s,h,prov", bars_area(2 * count(loops), diameter(size)), MM2, _("Loops for each dowel"))
    sheet.step("A_s,q,prov", bars_area(count(ties), diameter(size)), MM2, _("Ties for each dowel"))
    sheet.note(_("Own rule: the loops are anchored for their full strength, in poor bond."))
    bond = Bond(sheet, concrete)
    anchorage = bond.l_b_rqd(diameter(size), bond.f_bd(diameter(size), False), steel)
    length = sheet.step("l_h", zone + anchorage, SIZE, _("Loops, from the joint"), LECTURE, "l_anchor_mm")
    bars = Bars(
        stirrups,
        math.ceil(zone.value / stirrups.spacing),
        size,
        loops,
        ties,
        Quantity("l_h", 50 * math.ceil(length.value / 50), SIZE),
    )
    _list(inp, sheet, bars)
    return bars


def _list(inp: BeamInput, sheet: Sheet, bars: Bars) -> None:
    dowels = int((inp.rows * inp.columns).value)

    parts = [
        (_("Stirrups {links}", links=bars.stirrups.text), pieces(bars.stirrup_count)),
        (
            _(
                "Horizontal loops Ø{size}, {number} for each dowel, legs {length}",
                size=bars.size,
                number=bars.loops,
                length=bars.length.for_form(),
            ),
            pieces(bars.loops * dowels),
        ),
        (
            _(
                "Ties Ø{size} across the web: {outer} at top and bottom, {inner} where two dowels meet",
                size=bars.size,
                outer=bars.ties,
                inner=2 * bars.ties,
            ),
            pieces(2 * bars.ties * int(inp.rows.value)),
        ),
    ]
    list_parts(sheet, DOWELS[inp.dowel], pieces(dowels), parts)
    sheet.summary.append(
        _(
            "Stirrups {links}; for each dowel {loops} loops and {ties} ties Ø{size}",
            links=bars.stirrups.text,
            loops=bars.loops,
            ties=bars.ties,
            size=bars.size,
        )
    )
