"""The lightest usual stirrups, loops and ties that serve every load case."""

from fugenwerk.calculation import Proposal, Trials
from fugenwerk.modules.dowel_beam.cage import width_for_legs
from fugenwerk.modules.dowel_beam.check import Design, room_for_a_loop, widest_spacing
from fugenwerk.modules.dowel_beam.input import BeamInput
from fugenwerk.rules import fit
from fugenwerk.rules.bars import area_of, bars_needed
from fugenwerk.rules.link_choice import STIRRUPS, best_of
from fugenwerk.rules.links import Links

_SIZES = (8, 10, 12, 14, 16, 20, 25)
_MOST_BARS = 40


def propose(inp: BeamInput, trials: Trials[BeamInput, Design]) -> Proposal | None:
    if inp.bars is not None:
        return None
    areas = zip(*(each.required for each in trials.designs()), strict=True)
    stirrups, loops, ties = (max(area.value for area in each) for each in areas)
    links, shortfall = best_of(stirrups, _patterns(inp), widest_spacing(inp).value)
    assert links is not None
    sizes = [each for each in _SIZES if fit.loop_width(each) <= room_for_a_loop(inp, links.diameter)] or [_SIZES[0]]
    size = next((each for each in sizes if 4 * area_of(each) >= loops), sizes[-1])
    numbers = {"loop_count": bars_needed(loops, size, 2), "tie_count": bars_needed(ties, size)}
    entries = {key: min(max(number, 1), _MOST_BARS) for key, number in numbers.items()}
    return Proposal({**links.entries, "loop_mm": size, **entries}, shortfall)


def _patterns(inp: BeamInput) -> list[Links]:
    """The usual stirrups whose legs fit beside the dowels, and which have their cover if any do."""
    web, sides = inp.web, 2 * int(inp.columns.value)
    patterns = [Links(kind.diameter, sides * each) for kind in STIRRUPS for each in range(1, 5)]
    fitting = [each for each in patterns if width_for_legs(inp, each) <= inp.reach]
    patterns = [each for each in fitting if web.legs_apart(each) >= each.pitch] or patterns[:1]
    covered = [each for each in patterns if inp.cover_mm >= fit.least_cover(each.diameter)]
    return covered or patterns
