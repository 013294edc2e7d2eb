"""The conditions that every nib has."""

from fugenwerk.calculation import Sheet
from fugenwerk.rules import fit
from fugenwerk.rules.nib.fields import NibInput
from fugenwerk.text import _


def state_bearing(inp: NibInput, sheet: Sheet) -> None:
    text = _("The plate presses evenly. With all tolerances, the load lies within {a_c:=} of the face.", a_c=inp.a_c_mm)
    sheet.condition(text, "10.9.4.3")
    if inp.bond == "good":
        sheet.condition(_("The member is cast so that the tie lies in good bond."), "8.4.2")
    sheet.general_condition(_("Clear distances between bars are those for a largest aggregate of 16 mm."), "8.2 (2)")
    fit.state_cover(sheet)
    sheet.leave_out(_("The bearing itself, fatigue, crack widths and fire."))
