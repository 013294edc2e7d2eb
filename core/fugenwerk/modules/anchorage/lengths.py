"""The lengths for one diameter."""

from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Expr, Quantity, clamp, maximum, ratio
from fugenwerk.formula.units import ONE, SIZE
from fugenwerk.modules.anchorage import assumptions
from fugenwerk.modules.anchorage import parameters as national
from fugenwerk.modules.anchorage.input import THICKEST_USUAL, AnchorageInput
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
    alphas = alpha_1 * alpha_2
    if (alpha_5 := _alpha_5(inp, sheet, alpha_2)) is not None:
        alphas *= alpha_5
    share = 0.3 * alpha_1 * l_b_rqd if sheet.applies(national.HOOK_LOWERS_MINIMUM) else 0.3 * l_b_rqd
    if inp.stress == "compression":
        share = sheet.parameter(national.IN_COMPRESSION) * l_b_rqd
    shortest = [sheet.parameter(national.SHORTEST)] if sheet.has(national.SHORTEST) else []
    l_b_min = sheet.step(
        "l_b,min", maximum(share, 10 * size, *shortest), SIZE, _("Least anchorage length"), "8.4.4 (1)"
    )
    l_bd = sheet.step(
        "l_bd", maximum(alphas * inp.steel_ratio * l_b_rqd, l_b_min), SIZE, _("Anchorage length"), "(8.4)"
    )
    if inp.direct_support:
        l_bd = sheet.step(
            "l_bd,dir", maximum(ratio(2, 3) * l_bd, 6.7 * size), SIZE, _("At a direct end support"), "NA 9.2.1.4 (3)"
        )

    sheet.heading(_("Lap"))
    alpha_6 = lap_factor(
        sheet, size, inp.lapped_percent.number, in_tension=inp.stress == "tension", is_wide=inp.wide_laps
    )
    factor: Expr = 0.3 * alpha_1 * alpha_6 if sheet.applies(national.HOOK_LOWERS_MINIMUM) else 0.3 * alpha_6
    l_0_min = sheet.step("l_0,min", maximum(factor * l_b_rqd, 15 * size, 200), SIZE, _("Least lap length"), "(8.11)")
    l_0 = sheet.step(
        "l_0", maximum(alphas * alpha_6 * inp.steel_ratio * l_b_rqd, l_0_min), SIZE, _("Lap length"), "(8.10)"
    )
    return Lengths(f_bd, l_b_rqd, l_b_min, l_bd, l_0)


def _alpha_1(inp: AnchorageInput, sheet: Sheet, size: Quantity) -> Quantity:
    if inp.shape == "straight":
        return sheet.state("α_1", 1, ONE, _("Straight end"), "Tab. 8.2")
    if size > THICKEST_USUAL:
        return sheet.state("α_1", 1, ONE, _("No gain from the hook of so thick a bar"), assumptions.THICK_HOOKS)
    if inp.c_d_mm > 3 * size if sheet.applies(national.COVER_COUNTS) else inp.c_d_mm >= 3 * size:
        return sheet.state("α_1", 0.7, ONE, _("Hook with enough cover"), "Tab. 8.2")
    return sheet.state("α_1", 1, ONE, _("Hook with too little cover"), "Tab. 8.2")


def _alpha_2(inp: AnchorageInput, sheet: Sheet, size: Quantity) -> Quantity:
    description = _("Factor for the cover")
    if inp.stress == "compression" or not sheet.applies(national.COVER_COUNTS):
        return sheet.state("α_2", 1, ONE, description, "Tab. 8.2")
    excess = inp.c_d_mm - (3 * size if inp.shape == "hook" else size)
    return sheet.step("α_2", clamp(1 - 0.15 * excess / size, 0.7, 1), ONE, description, "Tab. 8.2")


def _alpha_5(inp: AnchorageInput, sheet: Sheet, alpha_2: Quantity) -> Quantity | None:
    if inp.transverse_tension:
        return sheet.state("α_5", 1.5, ONE, _("Transverse tension"), national.TRANSVERSE_TENSION)
    if inp.pressure_MPa.value == 0:
        return None
    formula = maximum(1 - 0.04 * inp.pressure_MPa, 0.7 / alpha_2)
    return sheet.step("α_5", formula, ONE, _("Transverse pressure"), "Tab. 8.2")
