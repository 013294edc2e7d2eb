"""The lightest usual stirrups or plates that serve every load case."""

import math
from dataclasses import replace

from fugenwerk.calculation import Proposal, Trials
from fugenwerk.modules.shear.check import Design
from fugenwerk.modules.shear.input import ShearInput
from fugenwerk.rules.link_choice import STIRRUPS, best_of
from fugenwerk.rules.links import MOST_LEGS, Links, SpacingLimits, spread_counts


def propose(inp: ShearInput, trials: Trials[ShearInput, Design]) -> Proposal | None:
    if inp.bars_by != "proposal":
        return None
    designs = [each for each in trials.designs() if each.has_truss]
    if not any(each.truss.strut_holds for each in designs):
        return None
    along, across = SpacingLimits.tightest(each.limits for each in designs if each.limits)
    links, shortfall = best_of(max(each.areas.needed.value for each in designs), _patterns(inp, across), along)
    return Proposal(links.entries, shortfall) if links else None


def _patterns(inp: ShearInput, most_across: float) -> list[Links]:
    plates = [inp.one_plate] if inp.one_plate else []
    if inp.member == "beam":
        return inp.web.patterns(plates or STIRRUPS, most_across)
    width = inp.b_mm.value
    return [
        replace(kind, legs=legs)
        for kind in plates or [Links(size, 1) for size in (6, 8, 10, 12, 14)]
        for legs in spread_counts(math.ceil(width / most_across - 1e-9), min(int(width / kind.pitch), MOST_LEGS))
    ]
