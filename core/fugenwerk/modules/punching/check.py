from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.modules.punching.checks import bending
from fugenwerk.modules.punching.checks.footing import Footing
from fugenwerk.modules.punching.checks.member import Member
from fugenwerk.modules.punching.checks.raft import Raft
from fugenwerk.modules.punching.checks.slab import Slab
from fugenwerk.modules.punching.input import PunchingInput
from fugenwerk.modules.punching.kinds.grid import GridStirrups, check_grid
from fugenwerk.modules.punching.kinds.plates import Plates, check_plates
from fugenwerk.modules.punching.kinds.stirrups import Stirrups, check_stirrups
from fugenwerk.modules.punching.kinds.studs import Studs, check_studs
from fugenwerk.modules.punching.layout.elements import Element
from fugenwerk.text import translator

_ = translator(__file__)

Reinforcement = Stirrups | Plates | Studs
_MEMBERS: dict[str, type[Slab | Footing | Raft]] = {"slab": Slab, "footing": Footing, "raft": Raft}


class Design(NamedTuple):
    member: Member
    reinforcement: Reinforcement | None
    grid: GridStirrups | None = None
    """A footing's stirrups over the whole width."""

    @property
    def placed(self) -> Reinforcement | None:
        """The reinforcement, where it has a plan."""
        return self.reinforcement if self.reinforcement and self.reinforcement.elements else None

    @property
    def elements(self) -> tuple[Element, ...]:
        """All the steel that is placed. Sketches, lists and the result's layout show these and no others."""
        return (
            *(self.reinforcement.elements if self.reinforcement else ()),
            *(self.grid.elements if self.grid else ()),
        )


def check(inp: PunchingInput, sheet: Sheet) -> Design:
    member = _MEMBERS[inp.member](inp, sheet)
    sheet.heading(_("Without punching reinforcement"))
    if not member.has_perimeter:
        cure = _("The openings take all of it. Move them, or make them smaller.")
        sheet.fail(_("Control perimeter"), "6.4.2 (3)", cure)
        return Design(member, None)
    member.check_face()
    member.check_without_reinforcement()
    found: Reinforcement | None = None
    if inp.reinforcement != "none":
        sheet.heading(_("With punching reinforcement"))
        if isinstance(member, Slab) and inp.reinforcement == "studs":
            found = check_studs(member)
        else:
            found = check_stirrups(member) if inp.reinforcement == "stirrups" else check_plates(member)
    member.check_around(found.last_row if found else None)
    grid = check_grid(member, found.elements) if found and isinstance(member, Footing) else None
    sheet.once("fit", lambda: bending.check_fit(member))
    return Design(member, found, grid)
