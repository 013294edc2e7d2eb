"""The check of one load case with the bars that are entered. It reads in the order of the printed sheet."""

from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM2, KN, SIZE
from fugenwerk.rules import fit
from fugenwerk.rules.bars import bars_area, count
from fugenwerk.rules.materials import Steel
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import translator

from .input import TieInput
from .parameters import THINNEST_BAR

_ = translator(__file__)


class Design(NamedTuple):
    """What the check hands on to `describe` and `sketch`."""

    bar: Quantity
    spacing: Quantity


def check(inp: TieInput, sheet: Sheet) -> Design:
    bar, f_yd = inp.bar_mm, Steel(sheet, inp.steel).f_yd
    assert bar is not None  # where the field is empty, the proposal has filled it in

    sheet.heading(_("Resistance"))
    required = sheet.step("A_s,req", inp.F_Ed_kN / f_yd, CM2, _("Required bars"), "6.1", key="A_s_req_cm2")
    provided = sheet.step("A_s,prov", bars_area(count(4), bar), CM2, sheet.provided(_("Reinforcement")))
    F_Rd = sheet.step("F_Rd", provided * f_yd, KN, _("Resistance"), "6.1", key="F_Rd_kN")
    sheet.require(inp.F_Ed_kN <= F_Rd, _("Tie"), "6.1", _("Choose thicker bars."))
    sheet.summarise(required, F_Rd)
    sheet.needs(required)

    sheet.heading(_("Detailing"))
    thinnest = sheet.parameter(THINNEST_BAR)
    sheet.require(thinnest <= bar, _("Bar"), THINNEST_BAR, _("Choose thicker bars."), detailing=True)
    fit.require_cover(sheet, fit.least_cover(bar.value), inp.cover_mm, _("Cover of the bars"))
    spacing = sheet.step("s", inp.b_mm - 2 * inp.cover_mm - bar, SIZE, _("Spacing of the bars"))
    fit.require_apart(sheet, bar.value, spacing, _("Spacing of the bars"))

    # A condition that depends on the load belongs here. Of several load cases, the severest is printed.
    text = _("The bars are anchored at both ends for {force}.", force=rounded_up(inp.F_Ed_kN, KN, 1))
    sheet.condition(text, "8.4", severity=inp.F_Ed_kN.value)
    return Design(bar, spacing)
