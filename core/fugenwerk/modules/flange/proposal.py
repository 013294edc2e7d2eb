"""The lightest usual bars of each face that serve every load case."""

from fugenwerk.calculation import Proposal, Trials
from fugenwerk.modules.flange.check import WIDEST, Design
from fugenwerk.modules.flange.input import FlangeInput
from fugenwerk.rules.link_choice import best_of
from fugenwerk.rules.links import Links

_SIZES = (8, 10, 12, 14, 16, 20)


def propose(inp: FlangeInput, trials: Trials[FlangeInput, Design]) -> Proposal | None:
    if inp.bars_by != "proposal":
        return None
    needs = [max(each.value for each in face) for face in zip(*(each.needs for each in trials.designs()), strict=True)]
    fitting = [size for size in _SIZES if inp.depth_for(*[size] * len(needs)) <= inp.h_f_mm.value]
    sizes = [Links(size, 1) for size in ([6, *fitting] if inp.has_one_layer else fitting or [6])]
    (top, shortfall), (bottom, _shortfall) = (best_of(need, sizes, WIDEST.value) for need in (needs[0], needs[-1]))
    if not any(needs) or top is None or bottom is None:
        return None
    entries = {"bars_by": "bars", "bar_mm": top.diameter, "spacing_mm": top.spacing}
    other = {"bottom_bar_mm": bottom.diameter, "bottom_spacing_mm": bottom.spacing}
    return Proposal(entries | other if bottom != top else entries, shortfall)
