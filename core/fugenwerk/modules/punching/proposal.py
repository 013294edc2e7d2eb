"""The numbers of legs or plates in each row that serve every load case."""

from fugenwerk.calculation import Proposal, Trials
from fugenwerk.modules.punching.check import Design
from fugenwerk.modules.punching.input import MOST_IN_A_ROW, PunchingInput
from fugenwerk.modules.punching.plates import Plates
from fugenwerk.modules.punching.rows import whole
from fugenwerk.modules.punching.stirrups import Stirrups

_SIZES = (8, 10, 12, 14, 16, 20, 25)
_COMFORTABLE = 100


def propose(inp: PunchingInput, trials: Trials[PunchingInput, Design]) -> Proposal | None:
    lacks_size = inp.reinforcement == "stirrups" and inp.leg_mm is None
    if inp.reinforcement == "none" or (inp.row_counts is not None and not lacks_size):
        return None
    needs = [each.reinforcement for each in trials.designs() if each.reinforcement]
    if len(counts := {len(each.rows.distances) for each in needs}) > 1:  # what a row needs depends on which is the last
        needs = [each.reinforcement for each in trials.designs({"row_counts": [1] * max(counts)}) if each.reinforcement]
    if stirrups := [each for each in needs if isinstance(each, Stirrups)]:
        return _stirrups(inp, stirrups)
    plates = [each for each in needs if isinstance(each, Plates)]
    return _plates(plates) if plates else None


def _stirrups(inp: PunchingInput, cases: list[Stirrups]) -> Proposal:
    first = cases[0]

    def numbers(size: float) -> list[int]:
        rules = [rule for each in cases for rule in each.legs(size)]
        return [min(2 * whole(max(row) / 2), MOST_IN_A_ROW) for row in zip(*rules, strict=True)]

    def serves(size: float) -> bool:
        if inp.row_counts is None:
            return all(u / number >= _COMFORTABLE for u, number in zip(first.lengths, numbers(size), strict=True))
        rules = [rule for each in cases for rule in (each.legs(size).for_force, each.legs(size).for_ratio)]
        return all(number >= needed for rule in rules for number, needed in zip(inp.row_counts, rule, strict=True))

    allowed = [size for size in _SIZES if first.thickest is None or first.thickest >= size] or [6]
    allowed = [size for size in allowed if first.least_pitch(size) <= first.rows.s_r.value] or allowed[:1]
    size = inp.leg_mm.value if inp.leg_mm else next(filter(serves, allowed), allowed[-1])
    return Proposal({"leg_mm": size} | ({"row_counts": numbers(size)} if inp.row_counts is None else {}))


def _plates(cases: list[Plates]) -> Proposal:
    """The numbers are those of a layout that gives itself again when they are entered."""
    numbers = [max(row) for row in zip(*(each.required for each in cases), strict=True)]
    furthest = max(cases, key=lambda each: each.member.outer or 0)
    for _attempt in range(8):
        layout = furthest.laid_out(tuple(numbers)) if max(numbers) <= MOST_IN_A_ROW else None
        if layout is None or layout.placed == numbers:
            break
        numbers = layout.placed
    return Proposal({"row_counts": [min(number, MOST_IN_A_ROW) for number in numbers]})
