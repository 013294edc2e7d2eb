from fugenwerk.calculation import Sheet
from fugenwerk.modules.punching.design import Design, design
from fugenwerk.modules.punching.input import PunchingInput
from fugenwerk.modules.punching.options import options
from fugenwerk.modules.punching.parts import list_plates
from fugenwerk.modules.punching.plates import Plates
from fugenwerk.text import _


def check(inp: PunchingInput, sheet: Sheet) -> Design:
    found = design(inp, sheet)
    if sheet.is_brief:
        return found
    if isinstance(found.reinforcement, Plates):
        list_plates(found.member, found.reinforcement)
    elif found.reinforcement is None and sheet.holds:
        sheet.summary.append(_("No punching reinforcement is needed."))
    if found.member.is_needed or found.reinforcement:
        sheet.begin_chosen()
        sheet.add(options(inp, sheet))
    sheet.sketch_height = 0.72 if found.reinforcement else 0.6
    sheet.not_covered.append(_("Openings near the column, minimum moments, and bars against progressive collapse."))
    return found
