"""The widest usual spacing of the chosen diameter that serves every load case."""

from fugenwerk.calculation import Proposal, Trials
from fugenwerk.calculation.module import Entries, first_serving
from fugenwerk.formula import Quantity
from fugenwerk.modules.restraint.check import widest_spacing
from fugenwerk.modules.restraint.input import RestraintInput
from fugenwerk.rules import fit
from fugenwerk.rules.bars import round_spacings
from fugenwerk.rules.link_choice import best_of
from fugenwerk.rules.links import Links
from fugenwerk.text import translator

_ = translator(__file__)


def propose(inp: RestraintInput, trials: Trials[RestraintInput, Quantity]) -> Proposal | None:
    if inp.added_bar_mm is not None and inp.added_spacing_mm is None:
        # The equivalent diameter, and with it the need, grows with the added bars. So each spacing is tried.
        spacings = round_spacings(500, 2 * fit.least_pitch(inp.added_bar_mm.value))
        return Proposal(first_serving(trials, ({"added_spacing_mm": each} for each in spacings)) or {})
    if inp.spacing is not None:
        return None
    required = max(area.value for area in trials.designs())
    bars, shortfall = best_of(required, [Links(inp.size.value, 1)], widest_spacing(inp).value)
    reason = _("One layer of this diameter at 5 cm or more does not suffice. Choose thicker bars.")
    return Proposal({"spacing_mm": bars.spacing}, shortfall and reason) if bars else None


def left_open(entries: Entries) -> Entries:
    return {"added_spacing_mm" if entries.get("added_bar_mm") else "spacing_mm": None}
