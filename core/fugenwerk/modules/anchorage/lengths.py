"""The lengths for one diameter."""

from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.codes.bond import COVER_COUNTS
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import ONE
from fugenwerk.modules.anchorage import assumptions
from fugenwerk.modules.anchorage import parameters as national
from fugenwerk.modules.anchorage.input import THICKEST_USUAL, AnchorageInput
from fugenwerk.rules import anchorage
from fugenwerk.rules.bond import basic_anchorage_length, bond_strength, lap_factor
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.text import translator

_ = translator(__file__)


class Lengths(NamedTuple):
    f_bd: Quantity
    l_b_rqd: Quantity
    l_b_min: Quantity
    l_bd: Quantity
    l_0: Quantity


def lengths(inp: AnchorageInput, sheet: Sheet, size: Quantity, is_good: bool) -> Lengths:
    f_bd = bond_strength(sheet, Concrete(sheet, inp.concrete), size, is_good=is_good)
    sheet.heading(_("Anchorage"))
    l_b_rqd = basic_anchorage_length(sheet, Steel(sheet, inp.steel), size, f_bd)
    alpha_1, alpha_2 = _alpha_1(inp, sheet, size), _alpha_2(inp, sheet, size)
    alpha_5 = _alpha_5(inp, sheet, alpha_2)
    end = anchorage.BarEnd(size, l_b_rqd, inp.steel_ratio, alpha_1, (alpha_2, alpha_5) if alpha_5 else (alpha_2,))
    least_share = sheet.parameter(national.IN_COMPRESSION) * l_b_rqd if inp.stress == "compression" else None
    l_b_min, l_bd = anchorage.anchorage_length(sheet, end, least_share)
    if inp.direct_support:
        l_bd = anchorage.at_a_direct_support(sheet, size, l_bd)

    sheet.heading(_("Lap"))
    alpha_6 = lap_factor(
        sheet, size, inp.lapped_percent.number, in_tension=inp.stress == "tension", is_wide=inp.wide_laps
    )
    return Lengths(f_bd, l_b_rqd, l_b_min, l_bd, anchorage.lap_length(sheet, end, alpha_6))


def _alpha_1(inp: AnchorageInput, sheet: Sheet, size: Quantity) -> Quantity:
    if inp.shape == "straight":
        return sheet.state("α_1", 1, ONE, _("Straight end"), "Tab. 8.2")
    if size > THICKEST_USUAL:
        return sheet.state("α_1", 1, ONE, _("No gain from the hook of so thick a bar"), assumptions.THICK_HOOKS)
    return anchorage.hook_factor(sheet, size, inp.c_d_mm)


def _alpha_2(inp: AnchorageInput, sheet: Sheet, size: Quantity) -> Quantity:
    if inp.stress == "compression" or not sheet.applies(COVER_COUNTS):
        return sheet.state("α_2", 1, ONE, _("Factor for the cover"), "Tab. 8.2")
    return anchorage.cover_factor(sheet, size, inp.c_d_mm, is_hook=inp.shape == "hook")


def _alpha_5(inp: AnchorageInput, sheet: Sheet, alpha_2: Quantity) -> Quantity | None:
    if inp.transverse_tension:
        return sheet.state("α_5", 1.5, ONE, _("Transverse tension"), national.TRANSVERSE_TENSION)
    if inp.pressure_MPa.value == 0:
        return None
    return anchorage.pressure_factor(sheet, inp.pressure_MPa, alpha_2)
