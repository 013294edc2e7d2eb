"""Proposes the number of plates in each row, such that few kinds of line element hold them."""

import itertools
import math
from collections.abc import Iterator
from typing import Any

from fugenwerk.calculation import Trials
from fugenwerk.modules.punching.check import Design
from fugenwerk.modules.punching.input import MOST_IN_A_ROW, MOST_ROWS, PunchingInput
from fugenwerk.modules.punching.kinds.plates import Plates, nearest_first_plates
from fugenwerk.modules.punching.layout.line_elements import MOST_KINDS
from fugenwerk.modules.punching.layout.rows import RowSurvey
from fugenwerk.modules.punching.layout.symmetry import is_symmetric, mirrors_of
from fugenwerk.modules.punching.proposal.rows import needs_of_the_cases

_KIND_COSTS = 5
"""One more kind of element costs the plant as much as so many plates."""
_MOST_PLATES_TRIED = 900
"""Few numbers are tried for a very large plan, since each takes long to lay out."""


def propose_plates(inp: PunchingInput, trials: Trials[PunchingInput, Design]) -> dict[str, Any]:
    if inp.row_counts or not (cases := needs_of_the_cases(trials, Plates)):
        return {}
    entries, serves = _best_numbers(inp, cases)
    if not serves and len(cases[0].required) < MOST_ROWS:  # the runs to an edge may need a second row to link
        longer = needs_of_the_cases(trials, Plates, len(cases[0].required) + 1)
        if longer and (with_a_row_more := _best_numbers(inp, longer))[1]:
            return with_a_row_more[0]
    return entries


def _best_numbers(inp: PunchingInput, cases: list[Plates]) -> tuple[dict[str, Any], bool]:
    """The entries, and whether their layout keeps the rules."""
    plates, required = cases[0], [max(row) for row in zip(*(each.required for each in cases), strict=True)]
    first = None if inp.first_plates_mm else _first_plates(cases)
    # There is more room in the first row if the plates do not move towards the support.
    options = [({"first_plates_mm": first}, first - plates.rows.distances[0])] if first else []
    tried = max(_MOST_PLATES_TRIED // (sum(required) + 10 * len(required)), 1)
    for entries, shift in (*options, ({}, plates.shift)) if max(required) <= MOST_IN_A_ROW else ():
        best: tuple[tuple[bool, bool], tuple[int, ...]] | None = None
        for numbers in itertools.islice(_round_numbers(plates, required), tried):
            survey = plates.laid_out(numbers, shift)
            if survey is None or not _keeps_the_rules(survey, numbers):
                continue
            is_lopsided = not is_symmetric(survey.points, mirrors_of(survey.rules.site))
            flaws = is_lopsided, len({each.kind for each in survey.elements}) > MOST_KINDS
            if best is None or flaws < best[0]:
                best = flaws, numbers
            if not any(flaws) or not mirrors_of(survey.rules.site):
                break
        if best is not None:
            return {"row_counts": list(best[1]), **entries}, True
    return {"row_counts": [min(number, MOST_IN_A_ROW) for number in required]}, False


def _first_plates(cases: list[Plates]) -> float | None:
    """As near to 0.3 d as the last row's reach allows. None where the plates stay on their rows."""
    member, distances = cases[0].member, cases[0].rows.distances
    if member.inp.member != "slab":
        return None
    spare = distances[-1] + 1.5 * member.d.value - max(each.outer or 0 for each in cases)
    first = 5 * math.ceil(max(nearest_first_plates(cases[0]), distances[0] - spare) / 5)
    return first if first < distances[0] else None


def _round_numbers(plates: Plates, required: list[int]) -> Iterator[tuple[int, ...]]:
    """Numbers that fall outwards in few levels, and that mirrored lines can share. The cheapest come first."""
    step = 2 ** len(mirrors_of(plates.member.site))
    # The first two rows are alike, so that every element links two plates.
    falling = [step * math.ceil(max(required[0 if row == 1 else row :]) / step) for row in range(len(required))]
    growth, options = step * max(falling[-1] // (10 * step), 1), dict[tuple[int, ...], None]()
    for more in (0, 1, 2, 4, 7):
        raised = [max(number, falling[-1] + more * growth) for number in falling]
        ways = {_in_levels(raised, levels) for levels in range(1, MOST_KINDS + 1)}
        options |= dict.fromkeys(sorted(ways, key=_effort)[: 1 if more else MOST_KINDS])
    return iter(sorted((each for each in options if max(each) <= MOST_IN_A_ROW), key=_effort))


def _effort(numbers: tuple[int, ...]) -> tuple[int, ...]:
    return sum(numbers) + _KIND_COSTS * len(set(numbers)), *numbers


def _in_levels(falling: list[int], levels: int) -> tuple[int, ...]:
    """The fewest plates that have at most so many different numbers."""
    drops = [row for row in range(1, len(falling)) if falling[row] < falling[row - 1]]
    options = (
        tuple(falling[low] for low, high in itertools.pairwise((0, *cuts, len(falling))) for _row in range(low, high))
        for cuts in itertools.combinations(drops[:: 1 + len(drops) // 20], min(levels - 1, len(drops)))
    )
    return min(options, key=sum)


def _keeps_the_rules(survey: RowSurvey, numbers: tuple[int, ...]) -> bool:
    return (
        all(len(each.offsets) > 1 for each in survey.elements)
        and tuple(survey.numbers) == numbers
        and not survey.wide_gaps
        and survey.cover >= survey.rules.cover - 1e-6
    )
