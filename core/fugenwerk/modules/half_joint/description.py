"""What to build, and the conditions that no load sets."""

from fugenwerk.calculation import Sheet
from fugenwerk.modules.half_joint.bottom import state_transverse_bars
from fugenwerk.modules.half_joint.cage import BOTTOM_BARS
from fugenwerk.modules.half_joint.check import Design
from fugenwerk.modules.half_joint.input import HalfJointInput
from fugenwerk.rules.cage.schedule import schedule
from fugenwerk.rules.nib.conditions import state_bearing
from fugenwerk.text import translator

_ = translator(__file__)


def describe(inp: HalfJointInput, design: Design, sheet: Sheet) -> None:
    if design.cage.bars:
        schedule(sheet, design.cage, inp.steel)
        bars = design.cage.amount(BOTTOM_BARS)
        sheet.condition(_("The beam's lowest layer, {bars}, runs to the face and lies in good bond.", bars=bars), "8.7")
        state_transverse_bars(sheet, design.cage)
    sheet.condition(_("The beam is not prestressed, carries no torsion, and has no further load near the notch."))
    state_bearing(inp, sheet)
    sheet.leave_out(_("The beam beyond the half joint."))
