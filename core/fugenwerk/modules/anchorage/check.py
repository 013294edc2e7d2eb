from typing import NamedTuple

from fugenwerk.calculation import Clause, Sheet
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import MPA, PERCENT, SIZE
from fugenwerk.modules.anchorage import parameters as national
from fugenwerk.modules.anchorage.input import THICKEST_USUAL, AnchorageInput
from fugenwerk.modules.anchorage.lengths import Lengths, lengths
from fugenwerk.rules.materials import Concrete
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import Text, translator

_ = translator(__file__)

_HALF = Quantity("", 50, PERCENT)


class Design(NamedTuple):
    sheet: Sheet
    is_good: bool
    lengths: Lengths


def check(inp: AnchorageInput, sheet: Sheet) -> Design:
    sheet.heading(_("Bond"))
    is_good, concrete = inp.bond == "good", Concrete(sheet, inp.concrete)
    if inp.bond is None:
        is_good, reason = _by_position(inp, sheet)
        sheet.note(reason)
        sheet.summarise(reason)
    found = lengths(inp, sheet, inp.diameter_mm, is_good)
    sheet.publish(
        f_bd_MPa=found.f_bd, l_b_rqd_mm=found.l_b_rqd, l_b_min_mm=found.l_b_min, l_bd_mm=found.l_bd, l_0_mm=found.l_0
    )
    sheet.needs(found.l_bd if inp.asks_for_anchorage else found.l_0)
    for required, provided, name, clause in (
        (found.l_bd, inp.l_b_prov_mm, _("Anchorage"), "8.4.4"),
        (found.l_0, inp.l_0_prov_mm, _("Lap"), "8.7.3"),
    ):
        if provided is not None:
            cure = _("Provide at least {length}, or choose thinner bars.", length=rounded_up(required).for_form())
            sheet.require(required <= provided, name, clause, cure)
    if sheet.situation != "characteristic":
        _check_bar(inp, sheet, concrete)
    if inp.stress == "tension":
        _limit_the_lap(inp, sheet)
    return Design(sheet, is_good, found)


def _by_position(inp: AnchorageInput, sheet: Sheet) -> tuple[bool, Text]:
    assert inp.h_mm is not None
    if inp.casting == "slipform":
        return False, _("Poor bond: the member is slipformed.")
    if inp.casting == "vibrated" and inp.h_mm <= 500:
        return True, _("Good bond: the member is cast lying, with external vibrators.")
    zone = sheet.parameter(national.GOOD_ZONE).named("")
    if inp.above_soffit_mm <= zone:
        return True, _("Good bond: the bar lies within {zone} of the soffit.", zone=zone)
    if inp.h_mm > 600 and inp.h_mm - inp.above_soffit_mm > 300 and sheet.applies(national.GOOD_IN_DEEP_MEMBERS):
        return True, _("Good bond: the bar lies more than {depth} below the top.", depth=Quantity("", 300, SIZE))
    return False, _("Poor bond: the bar lies more than {zone} above the soffit.", zone=zone)


def _check_bar(inp: AnchorageInput, sheet: Sheet, concrete: Concrete) -> None:
    size = inp.diameter_mm
    least = Quantity.of(max(size.value / 2, 10), SIZE)
    cure = _("Choose more cover and spacing, or thinner bars.")
    sheet.require(least <= inp.c_d_mm, _("Cover and spacing"), "8.2 (2)", cure, detailing=True)
    if size > THICKEST_USUAL and sheet.applies(national.THICK_BARS):
        cure = _("Choose C20/25 or better, or thinner bars.")
        least = Quantity("", 20, MPA)
        sheet.require(least <= concrete.f_ck, _("Concrete for thick bars"), national.THICK_BARS, cure, detailing=True)


def _limit_the_lap(inp: AnchorageInput, sheet: Sheet) -> None:
    """The limits for layers and for thick bars. They are checks if a lap is entered, and else conditions."""
    is_thick, is_entered = inp.diameter_mm > THICKEST_USUAL, inp.l_0_prov_mm is not None
    clause: Clause = "8.7.2 (4)" if inp.layers > 1 else ""
    if is_thick and sheet.applies(national.THICK_BARS):
        clause = national.THICK_BARS
    if clause and is_entered:
        cure = _("Stagger the laps.")
        sheet.require(inp.lapped_percent <= _HALF, _("Share lapped in one section"), clause, cure, detailing=True)
    elif clause:
        sheet.condition(_("l_0 holds only where at most 50 % of the bars are lapped in one section."), clause)
    if not is_thick or (inp.h_mm is not None and inp.h_mm >= 1000 and inp.casting != "vibrated"):
        return
    if is_entered:
        cure = _("Provide more bars, or use couplers.")
        sheet.require(inp.steel_ratio <= 0.8, _("Stress in lapped thick bars"), "8.8 (4)", cure, detailing=True)
    else:
        text = _("l_0 holds only where the bars are used to 80 % at most, or the section is at least 1 m each way.")
        sheet.condition(text, "8.8 (4)")
