"""Makes the position that goes with another one, such as the corbel beneath a half joint, or finds it."""

from dataclasses import replace
from typing import NamedTuple

from fugenwerk.calculation.module import Partner
from fugenwerk.calculation.run import Calculation, Doubt
from fugenwerk.project.changes import with_changes
from fugenwerk.project.links import followers_of, linked_to
from fugenwerk.project.model import Project
from fugenwerk.project.new_positions import new_position
from fugenwerk.project.position import Position


class PartnerOffer(NamedTuple):
    partner: Partner
    row: int | None
    """Of the position that is this partner already. None if it is yet to be made."""


def partner_offers(project: Project, position: Position, calculation: Calculation) -> list[PartnerOffer]:
    """A partner that exists is always named. A new one is offered only where the input is valid."""
    if calculation.module is None or not calculation.module.partners:
        return []
    leaders = [row for row, each in enumerate(project.positions) if each is position.leader]
    linked_rows = [*leaders, *followers_of(project, [position])]
    offers = []
    for partner in calculation.module.partners:
        rows = [row for row in linked_rows if project.positions[row].module == partner.module]
        offers += [PartnerOffer(partner, row) for row in rows]
        if not rows and calculation.input is not None and partner.when(calculation.input):
            offers.append(PartnerOffer(partner, None))
    return offers


def with_partner(project: Project, row: int, partner: Partner, calculation: Calculation) -> Project:
    """Inserts a follower after the position in this row, whose calculation is given.

    The sizes that it starts with are marked as samples, since the user has not chosen them. Those that do not apply
    under the leader's code are left out.
    """
    leader, start = project.positions[row], partner.start(calculation.input, calculation.design)
    defaults = {**project.defaults, "code": leader.code}
    sample = new_position(project.free_id(leader.id), partner.module, partner.example, defaults)
    sized = with_changes(sample, start)
    start = {key: entry for key, entry in start.items() if sized.resolved.applies(key)}
    follower = linked_to(with_changes(sample, start), leader.id)
    doubts: dict[str, Doubt] = {key: "sample" for key in start if key not in follower.linked.entries}
    follower = replace(follower, chapter=leader.chapter, unconfirmed={**follower.unconfirmed, **doubts})
    return project.spliced(row + 1, row + 1, follower)
