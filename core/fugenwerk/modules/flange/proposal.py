"""The lightest usual bars of each face that serve every load case."""

from fugenwerk.calculation import Proposal, Trials
from fugenwerk.modules.flange.check import WIDEST, Design, depth_for
from fugenwerk.modules.flange.input import FlangeInput
from fugenwerk.rules.links import Links, best_of

_SIZES = (8, 10, 12, 14, 16, 20)


def propose(inp: FlangeInput, trials: Trials[FlangeInput, Design]) -> Proposal | None:
    if inp.bars_by != "proposal":
        return None
    needs = [max(each.value for each in face) for face in zip(*(each.needs for each in trials.designs()), strict=True)]
    sizes = [Links(size, 1) for size in _SIZES if depth_for(inp, size, size) <= inp.h_f_mm.value] or [Links(6, 1)]
    (top, shortfall), (bottom, _shortfall) = (best_of(need, sizes, WIDEST.value) for need in needs)
    if not any(needs) or top is None or bottom is None:
        return None
    entries = {"bars_by": "bars", "bar_mm": top.diameter, "spacing_mm": top.spacing}
    other = {"bottom_bar_mm": bottom.diameter, "bottom_spacing_mm": bottom.spacing}
    return Proposal(entries | other if bottom != top else entries, shortfall)
