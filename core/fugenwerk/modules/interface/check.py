from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.modules.interface.input import InterfaceInput
from fugenwerk.modules.interface.member.check import CheckedMember, check_member
from fugenwerk.modules.interface.section import CheckedSection, check_section
from fugenwerk.modules.interface.zones import Zone
from fugenwerk.text import translator

_ = translator(__file__)


class Design(NamedTuple):
    section: CheckedSection
    """The one that is printed."""
    scratch: Sheet
    """For the side calculations of the sketch."""
    zones: tuple[Zone, ...] = ()
    """Along a member they run from end to end. Else they run from the support's face to the point of zero shear."""
    member: CheckedMember | None = None

    @property
    def sections(self) -> list[CheckedSection]:
        return self.member.sections if self.member else [self.section]


def check(inp: InterfaceInput, sheet: Sheet) -> Design:
    if inp.load_by != "section":
        member = check_member(inp, sheet)
        return Design(member.printed, sheet.scratch(), member.zones, member)
    section = check_section(inp, sheet)
    if sheet.is_reversed:
        sheet.condition(_("The shear acts both ways, so both faces have the tension bars."))
    return Design(section, sheet.scratch())
