"""What the dowels at one place resist, and what the edge around them resists in punching."""

from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.codes.punching import C_SLAB
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM2, CM2_M, KN, MPA, ONE, SIZE
from fugenwerk.modules.dowel_slab import assumptions
from fugenwerk.modules.dowel_slab.edge import Edge
from fugenwerk.modules.dowel_slab.input import EdgeBars
from fugenwerk.rules.bars import bars_area, diameter
from fugenwerk.rules.citations import OELHAFEN_LECTURE
from fugenwerk.rules.dowels import resistance
from fugenwerk.rules.unreinforced import Unreinforced, punching_ratio, resistance_factor, size_factor_and_minimum
from fugenwerk.text import translator

_ = translator(__file__)

_TABLED_COVER = 30
"""The dowels' table assumes this cover."""


class PunchingStrength(NamedTuple):
    v_Rd_c: Quantity
    unreinforced: Unreinforced


def resistance_of_a_place(sheet: Sheet, edge: Edge) -> Quantity:
    """A place has one dowel, or two above each other."""
    inp = edge.inp
    one = resistance(inp, sheet, edge.dowel, inp.h_mm if inp.V_Rd_kN else _thickness_for_the_table(sheet, edge))
    return (
        sheet.step("V_Rd,2", inp.rows * one, KN, _("Two above each other"), OELHAFEN_LECTURE) if inp.rows > 1 else one
    )


def _thickness_for_the_table(sheet: Sheet, edge: Edge) -> Quantity:
    """More cover than the table assumes leaves less height for the hangers."""
    inp, height, rule = edge.inp, edge.inp.h_mm, assumptions.DEPTH_AT_A_DOWEL
    if inp.cover_mm > _TABLED_COVER:
        less = inp.h_mm - 2 * (inp.cover_mm - _TABLED_COVER)
        height = sheet.step("h_eff", less, SIZE, _("Thickness, less the cover beyond 30 mm"), rule)
    if inp.rows > 1:
        height = sheet.step("h_D", height / inp.rows, SIZE, _("Each dowel's share of it"), OELHAFEN_LECTURE)
    if inp.cover_mm <= _TABLED_COVER:
        return height
    least, cure = Quantity("h_min", edge.dowel.height, SIZE), _("Choose a thicker slab or a smaller dowel.")
    return height if sheet.require(least <= height, _("Thickness for the dowel"), rule, cure, detailing=True) else least


def punching_strength(sheet: Sheet, edge: Edge, bars: EdgeBars) -> PunchingStrength:
    d, rule = edge.d, assumptions.DOWEL_AS_COLUMN
    hangers = bars_area(edge.hangers, diameter(edge.dowel.hanger, "Ø_A")) / (edge.inp.l_c_mm + 6 * d)
    stirrups = Quantity.of(bars.stirrups.area, CM2_M, "a_sw,prov")
    rho_x = sheet.step("ρ_x", (hangers + stirrups) / d, ONE, _("Hangers and edge stirrups"), rule)
    along = Quantity.of(bars.area, CM2, "A_s,prov")
    rho_y = sheet.step("ρ_y", along / (3 * d**2), ONE, _("One layer of edge bars"), rule)
    rho_l = punching_ratio(sheet, edge.concrete, edge.steel, rho_x, rho_y)
    C_Rd_c = resistance_factor(sheet, edge.concrete, C_SLAB)
    unreinforced = size_factor_and_minimum(sheet, edge.concrete, d)
    v_Rd_c = sheet.step("v_Rd,c", unreinforced.strength(C_Rd_c, rho_l), MPA, _("Punching strength"), "(6.47)")
    return PunchingStrength(v_Rd_c, unreinforced)
