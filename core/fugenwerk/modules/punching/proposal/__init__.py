"""Proposes the stirrups, plates or studs that serve every load case."""

from fugenwerk.calculation import Proposal, Trials
from fugenwerk.modules.punching.check import Design
from fugenwerk.modules.punching.input import PunchingInput
from fugenwerk.modules.punching.proposal.grid import propose_grid
from fugenwerk.modules.punching.proposal.plates import propose_plates
from fugenwerk.modules.punching.proposal.stirrups import propose_stirrups
from fugenwerk.modules.punching.proposal.studs import propose_studs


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
