"""The lightest top bars of one direction that fit and are anchored."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.modules.partial_area.check import Design, keeps_edge_distances
from fugenwerk.modules.partial_area.input import LONGEST_LEG, MOST_TOP_BARS
from fugenwerk.modules.partial_area.prism import Prism
from fugenwerk.modules.partial_area.top_bars import Surroundings, TopBars, free_places, place_top_bars, shortest_leg
from fugenwerk.modules.partial_area.top_check import check_top_bars
from fugenwerk.rules.bars import area_of, bars_needed
from fugenwerk.rules.cage import Bar
from fugenwerk.rules.cage.shapes import cover_for_bond
from fugenwerk.rules.materials import Steel

_SIZES = (8, 10, 12, 14, 16)
_WORK_PER_BAR = 30
"""Bending and tying one costs as much as so many mm² of its section."""
_WIDEST_SPACING, _LEAST_LEG = 200, 150


class Trial(NamedTuple):
    """A load case: a sheet in its situation, and what the check has found for it."""

    sheet: Sheet
    design: Design


def choose_top_bars(around: Surroundings, prism: Prism, trials: Sequence[Trial]) -> tuple[TopBars, bool]:
    """Also says whether they serve. If none do, they are the lightest that have the area."""
    area = max(
        design.directions[prism.axis].tension.F_R.value / Steel(sheet, around.inp.steel).f_yd.value
        for sheet, design in trials
    )
    has_wide_bends = any(design.directions[prism.axis].tension.turns_at_both_faces for _sheet, design in trials)
    options = [
        TopBars(size, number, max(shortest_leg(size), _LEAST_LEG), has_wide_bends)
        for size in _SIZES
        for number in range(min(max(bars_needed(area, size), 2), MOST_TOP_BARS), MOST_TOP_BARS + 1)
    ]
    ruled_out, first_that_fit, used_before = set[float](), None, dict[float, float]()
    for bars in sorted(options, key=lambda each: each.number * (area_of(each.size) + _WORK_PER_BAR)):
        if bars.size in ruled_out:
            continue
        if (places := free_places(around, prism, bars)) is None or cover_for_bond(bars.size) > prism.cover:
            ruled_out.add(bars.size)
        elif all(other - one <= _WIDEST_SPACING for one, other in pairwise(places)):
            endless = place_top_bars(trials[0].sheet, around, prism, bars._replace(leg=LONGEST_LEG))
            lapped, used = _with_their_legs(around, prism, bars, endless, trials)
            if not _bends_have_room(trials[0].sheet, around, prism, endless):
                ruled_out.add(bars.size)
            elif used <= 1:
                return lapped, True
            elif used == used_before.get(bars.size):  # a least length governs, and thicker bars have a greater one
                ruled_out |= {size for size in _SIZES if size >= bars.size}
            first_that_fit, used_before[bars.size] = first_that_fit or lapped, used
    return first_that_fit or min(options, key=lambda each: each.number), False


def _bends_have_room(sheet: Sheet, around: Surroundings, prism: Prism, placed: Sequence[Bar]) -> bool:
    """More bars of the same size would not help, since they need the same mandrel or a larger one."""
    return min(placed[0].straight_lengths()) >= 0 and keeps_edge_distances(sheet, around.inp, placed, prism)


def _with_their_legs(
    around: Surroundings, prism: Prism, bars: TopBars, endless: Sequence[Bar], trials: Sequence[Trial]
) -> tuple[TopBars, float]:
    """The bars with the far leg that every load case needs, and their utilisation. `endless` have the longest legs."""
    inp, across, leg, used = around.inp, around.prisms[1 - prism.axis], bars.leg, 0.0
    for scratch, design in trials:
        direction, (sheet, record) = design.directions[prism.axis], scratch.aside()
        if direction.tension.F_R.value:
            leg = max(leg, check_top_bars(sheet, inp, endless, direction.spread, across, direction.tension))
            used = max(used, record.utilisation or 0)
    room = prism.height - 2 * prism.cover - bars.size / 2 - (around.above[0].size if around.above else 0)
    if leg > room and leg == _LEAST_LEG:
        leg = shortest_leg(bars.size)
    return bars._replace(leg=min(leg, LONGEST_LEG)), max(used, leg / room)
