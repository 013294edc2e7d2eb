"""The forces on a nib's plate, as they count."""

from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.codes.supports import LEAST_RESTRAINT
from fugenwerk.formula import Expr, Quantity, maximum, sqrt
from fugenwerk.formula.units import KN
from fugenwerk.rules.corbel import LEAST_HORIZONTAL_SHARE
from fugenwerk.rules.nib.fields import NibInput
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import Text, _


class PlateLoads(NamedTuple):
    F: Quantity
    H: Quantity


def counted_loads(inp: NibInput, sheet: Sheet) -> PlateLoads:
    F, H = inp.F_Ed_kN, inp.H_Ed_kN
    if F < 0:
        sheet.fail(
            _("Direction of the load"), "", _("The load lifts the member off its bearing. It must be held down.")
        )
        F = sheet.step("F_Ed,eff", maximum(F, 0), KN, _("Load that presses on the plate"))
    if H < 0:
        text = _(
            "An inward horizontal force of {H} relieves the tie, and is not counted for it. The bearing passes it on, "
            "and the adjoining members carry it.",
            H=rounded_up(-H, KN, 1),
        )
        sheet.condition(text, severity=-H.value)
    name = _("Horizontal force that counts")
    if not inp.sliding:
        return PlateLoads(F, sheet.step("H_Ed,eff", maximum(H, LEAST_HORIZONTAL_SHARE * F), KN, name, LEAST_RESTRAINT))
    sheet.condition(_("The bearing slides, so that restraint and friction cause no more than H_Ed."), "10.9.4.3")
    if H <= 0 < F:
        sheet.warn(_("A sliding bearing has friction too, but no horizontal force is entered."))
    return PlateLoads(F, sheet.step("H_Ed,eff", maximum(H, 0), KN, name) if H < 0 else H)


def lever_arm_by_equilibrium(
    sheet: Sheet, loads: PlateLoads, d: Quantity, x: Quantity, a: Quantity, a_H: Quantity, cure: Text
) -> Expr:
    """The lever arm at which the node, x wide, is just fully stressed. The check fails where there is none."""
    arm = a + a_H * loads.H / loads.F if loads.F > 0 and loads.H > 0 else a
    radicand = d**2 - 2 * x * arm
    if radicand < 0:
        reason = _("No lever arm gives equilibrium within the node's strength. {cure}", cure=cure)
        sheet.fail(_("Compression node"), "6.5.4 (4)", reason)
        radicand = maximum(radicand, 0)
    return (d + sqrt(radicand)) / 2
