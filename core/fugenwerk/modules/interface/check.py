from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.modules.interface.input import InterfaceInput
from fugenwerk.modules.interface.member.check import Member, check_member
from fugenwerk.modules.interface.section import Design, check_section
from fugenwerk.text import translator

_ = translator(__file__)


class Outcome(NamedTuple):
    design: Design
    member: Member | None = None


def check(inp: InterfaceInput, sheet: Sheet) -> Outcome:
    if inp.load_by != "section":
        return Outcome(*check_member(inp, sheet))
    design = check_section(inp, sheet)
    if sheet.is_reversed:
        sheet.condition(_("The shear acts both ways, so both faces have the tension bars."))
    return Outcome(design)
