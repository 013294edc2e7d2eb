from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.modules.punching import bending
from fugenwerk.modules.punching.footing import Footing
from fugenwerk.modules.punching.input import PunchingInput
from fugenwerk.modules.punching.member import Member
from fugenwerk.modules.punching.plates import Plates, check_plates
from fugenwerk.modules.punching.slab import Slab
from fugenwerk.modules.punching.stirrups import Stirrups, check_stirrups
from fugenwerk.text import _


class Design(NamedTuple):
    member: Member
    reinforcement: Stirrups | Plates | None

    @property
    def placed(self) -> Stirrups | Plates | None:
        """The reinforcement, where it has numbers and fits."""
        found = self.reinforcement
        if isinstance(found, Plates):
            return found if found.layout else None
        return found if found and found.rows.numbers and self.member.inp.leg_mm else None


def check(inp: PunchingInput, sheet: Sheet) -> Design:
    member = (Footing if inp.member == "footing" else Slab)(inp, sheet)
    sheet.heading(_("Without punching reinforcement"))
    member.check_face()
    member.check_without_reinforcement()
    found: Stirrups | Plates | None = None
    if inp.reinforcement != "none":
        sheet.heading(_("With punching reinforcement"))
        found = check_stirrups(member) if inp.reinforcement == "stirrups" else check_plates(member)
    member.check_around(found.rows.distances[-1] if found else None)
    sheet.once("fit", lambda: bending.check_fit(member))
    return Design(member, found)
