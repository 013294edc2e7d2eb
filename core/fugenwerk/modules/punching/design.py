"""One punching design, from the bare concrete to its reinforcement."""

from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.modules.punching.footing import Footing
from fugenwerk.modules.punching.input import PunchingInput
from fugenwerk.modules.punching.member import Member
from fugenwerk.modules.punching.plates import Plates, design_plates
from fugenwerk.modules.punching.slab import Slab
from fugenwerk.modules.punching.stirrups import Stirrups, design_stirrups
from fugenwerk.text import _


class Design(NamedTuple):
    member: Member
    reinforcement: Stirrups | Plates | None


def design(inp: PunchingInput, sheet: Sheet) -> Design:
    member = (Footing if inp.member == "footing" else Slab)(inp, sheet)
    member.check_without_reinforcement()
    member.check_face()
    if inp.reinforcement == "none":
        return Design(member, None)
    sheet.proposes = inp.row_counts is None
    sheet.heading(_("With punching reinforcement"))
    return Design(member, design_stirrups(member) if inp.reinforcement == "stirrups" else design_plates(member))
