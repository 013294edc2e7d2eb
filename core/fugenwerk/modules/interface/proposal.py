"""The lightest usual joint bars that serve every load case."""

from fugenwerk.calculation import Proposal, Trials
from fugenwerk.modules.interface.check import Design, room_to_anchor
from fugenwerk.modules.interface.input import InterfaceInput
from fugenwerk.rules.links import STIRRUPS, Limits, best_of, slab_patterns


def propose(inp: InterfaceInput, trials: Trials[InterfaceInput, Design]) -> Proposal | None:
    if inp.bars_by != "proposal":
        return None
    designs = trials.designs()
    needy = [(each.resistance, each.limits) for each in designs if each.limits is not None]
    if not needy:
        return None
    along, across = Limits.tightest(limits for _resistance, limits in needy)
    if inp.system == "slab":
        patterns = slab_patterns(across, 2)
    else:
        patterns = inp.web(needy[0][0].action.b_i).patterns(STIRRUPS, across)
    thinner = min(inp.h_new_mm.value, inp.h_mm.value - inp.h_new_mm.value)
    patterns = [each for each in patterns if room_to_anchor(each.diameter) <= thinner] or patterns
    # A case beyond the upper limit gets its bars too, so that the verdict names that limit and not a lack of bars.
    links, shortfall = best_of(max(each.resistance.needed.value for each in designs), patterns, along)
    return Proposal(links.entries, shortfall) if links else None
