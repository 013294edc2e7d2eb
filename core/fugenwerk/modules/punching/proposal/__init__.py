"""Proposes the stirrups, plates or studs that serve every load case."""

from fugenwerk.calculation import Proposal, Trials
from fugenwerk.calculation.module import Entries
from fugenwerk.modules.punching.check import Design
from fugenwerk.modules.punching.input import PunchingInput
from fugenwerk.modules.punching.proposal.grid import propose_grid
from fugenwerk.modules.punching.proposal.plates import propose_plates
from fugenwerk.modules.punching.proposal.stirrups import propose_stirrups
from fugenwerk.modules.punching.proposal.studs import propose_studs

PROPOSED_KEYS = (
    *("row_counts", "leg_mm", "first_plates_mm"),
    *("grid_bar_mm", "grid_spacing_mm", "grid_reach_x_mm", "grid_reach_y_mm"),
    *("stud_mm", "rail_plan"),
)
_SUMS_OF_THE_PLAN = ("rails", "studs_per_rail", "studs_in_zone_c")
"""They are proposed too, but follow the plan when a size changes."""


def propose(inp: PunchingInput, trials: Trials[PunchingInput, Design]) -> Proposal | None:
    if inp.reinforcement == "none":
        return None
    if inp.reinforcement == "studs":
        entries = propose_studs(inp, trials)
    else:
        entries = propose_stirrups(inp, trials) if inp.reinforcement == "stirrups" else propose_plates(inp, trials)
    if inp.member == "footing":
        entries |= propose_grid(inp, trials, entries)
    return Proposal(entries) if entries else None


def left_open(entries: Entries) -> Entries:
    return dict.fromkeys((*PROPOSED_KEYS, *_SUMS_OF_THE_PLAN))
