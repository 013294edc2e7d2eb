"""The widest usual spacing of the chosen diameter that serves every load case."""

from fugenwerk.calculation import Proposal, Trials
from fugenwerk.formula import Quantity
from fugenwerk.modules.restraint.check import widest_spacing
from fugenwerk.modules.restraint.input import RestraintInput
from fugenwerk.rules.links import Links, best_of
from fugenwerk.text import _


def propose(inp: RestraintInput, trials: Trials[RestraintInput, Quantity]) -> Proposal | None:
    if inp.spacing is not None:
        return None
    required = max(area.value for area in trials.designs())
    bars, shortfall = best_of(required, [Links(inp.size.value, 1)], widest_spacing(inp).value)
    reason = _("One layer of this diameter at 5 cm or more does not suffice. Choose thicker bars.")
    return Proposal({"spacing_mm": bars.spacing}, shortfall and reason) if bars else None
