"""The bars of a connection: their area, their room and their anchorage."""

from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.codes import assumptions
from fugenwerk.formula import Expr, Quantity, maximum
from fugenwerk.formula.units import CM2, ONE, SIZE
from fugenwerk.modules.hollow_core.input import Bars, HollowCoreInput
from fugenwerk.rules import fit
from fugenwerk.rules.bars import bars_area, count, diameter
from fugenwerk.rules.bond import basic_anchorage_length, bond_strength, lap_factor, unprinted_anchorage_length
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.text import Text, translator

_ = translator(__file__)

WEAKEST_GROUT = "C20/25"
"""Stands in for a pocket's grout, which is no input."""
_ROOM = _("Room for the bars")


class TieLengths(NamedTuple):
    l_bd: Quantity
    """In the ring beam or wall, with the bend if the tie has one."""
    l_0: Quantity | None
    in_weakest: Expr
    """l_bd in the weakest grout's class."""


def check_bars(
    inp: HollowCoreInput, sheet: Sheet, steel: Steel, required: Quantity, for_tie: Quantity | None
) -> TieLengths | None:
    """It gives the lengths of the bars that are anchored by bond."""
    sheet.heading(_("Bars"))
    bars = inp.bars
    provided = _check_area(sheet, bars, required, "A_s,prov", _("Bars"))
    if bars is not None:
        _check_room(inp, sheet, bars)
    if for_tie is not None:
        bars, required = inp.tie, for_tie
        provided = _check_area(sheet, bars, required, "A_s,z,prov", _("Tie"))
    if bars is None or inp.detail == "stud":
        return None
    return _check_anchorage(inp, sheet, steel, diameter(bars.size), required, provided)


def _check_area(sheet: Sheet, bars: Bars | None, required: Quantity, symbol: str, name: Text) -> Quantity:
    provided = Quantity(symbol, 0, CM2)
    if bars is not None:
        number = count(bars.number) if bars.legs == 1 else bars.legs * count(bars.number)
        provided = sheet.step(symbol, bars_area(number, diameter(bars.size)), CM2, bars.text)
    sheet.require(required <= provided, name, "", _("Choose more or thicker bars."))
    return provided


def breadth(bars: Bars) -> float:
    """Of bars side by side, with their cover."""
    return (bars.number - 1) * fit.least_pitch(bars.size) + bars.size + 2 * fit.least_cover(bars.size)


def _check_room(inp: HollowCoreInput, sheet: Sheet, bars: Bars) -> None:
    size, cure = bars.size, _("Choose fewer bars, or more room for them.")
    if inp.detail in ("joint", "core"):
        stacked = bars if inp.detail == "joint" else bars._replace(number=(bars.number + 1) // 2)
        fit.require_room(sheet, breadth(stacked), inp.t_f_mm, _ROOM, cure)
    elif inp.detail == "pocket":
        fit.require_room(sheet, breadth(bars), inp.length_mm, _ROOM, cure)
    elif inp.detail == "side":
        # All legs lie at the depth d, so the loops stand within each other.
        loops = fit.loop_width(size) + 2 * (bars.number - 1) * fit.least_pitch(size) + 2 * fit.least_cover(size)
        fit.require_room(sheet, loops, inp.b_mm, _ROOM, cure)
        fit.require_depth(sheet, inp.h_mm, inp.d_mm, fit.least_cover(size) + size / 2)


def _check_anchorage(
    inp: HollowCoreInput, sheet: Sheet, steel: Steel, size: Quantity, required: Quantity, provided: Quantity
) -> TieLengths:
    grade = inp.grout or WEAKEST_GROUT
    grout = Concrete(sheet, grade, _("Grout {grade}", grade=grade))
    sheet.assume(assumptions.POOR_BOND)
    l_b = basic_anchorage_length(sheet, steel, size, bond_strength(sheet, grout, size, is_good=False))

    def design_length(basic: Expr, alpha_1: Quantity | None = None) -> Expr:
        needed = required / provided * basic
        return maximum(needed if alpha_1 is None else alpha_1 * needed, 0.3 * basic, 10 * size)

    l_bd, l_0 = sheet.step("l_bd", design_length(l_b), SIZE, _("Anchorage length"), "(8.4)", "l_bd_mm"), None
    if inp.detail == "core":
        alpha_6 = lap_factor(sheet, size, 100)
        l_0 = sheet.step("l_0", maximum(alpha_6 * l_bd, 15 * size, 200), SIZE, _("Lap length"), "(8.10)", "l_0_mm")
    if inp.detail != "side":
        cure = _("Choose more or thinner bars, or a greater length.")
        name, clause = (_("Lap within the plank"), "8.7.3") if l_0 else (_("Anchorage within the plank"), "8.4.4")
        sheet.require((l_0 or l_bd) <= inp.length_mm, name, clause, cure)
    alpha_1 = None
    if inp.tie_end == "bend":
        alpha_1 = sheet.state("α_1", 0.7, ONE, _("Factor for the bend"), "Tab. 8.2")
        l_bd = sheet.step("l_bd,R", design_length(l_b, alpha_1), SIZE, _("Anchorage in the ring beam"), "(8.4)")
    in_weakest = unprinted_anchorage_length(sheet, WEAKEST_GROUT, inp.steel, size, is_good=False)
    return TieLengths(l_bd, l_0, design_length(in_weakest, alpha_1))
