"""The stirrups, plates or studs that serve every load case, if possible in numbers that their layout gives back."""

from collections.abc import Sequence
from typing import Any

from fugenwerk.calculation import Proposal, Trials
from fugenwerk.modules.punching.check import Design
from fugenwerk.modules.punching.input import MOST_IN_A_ROW, MOST_ROWS, PunchingInput
from fugenwerk.modules.punching.input.conflicts import STUD_SIZES
from fugenwerk.modules.punching.input.model import MOST_RAILS
from fugenwerk.modules.punching.kinds.plates import Plates
from fugenwerk.modules.punching.kinds.rows import whole
from fugenwerk.modules.punching.kinds.stirrups import Stirrups
from fugenwerk.modules.punching.kinds.studs import Studs
from fugenwerk.modules.punching.layout.elements import Layout
from fugenwerk.rules import fit

_SIZES = (8, 10, 12, 14, 16, 20, 25)
_COMFORTABLE = 100
_ROUNDS = 4


def propose(inp: PunchingInput, trials: Trials[PunchingInput, Design]) -> Proposal | None:
    if inp.reinforcement == "studs":
        return _studs(inp, trials)
    lacks_size = inp.reinforcement == "stirrups" and inp.leg_mm is None
    if inp.reinforcement == "none" or (inp.row_counts is not None and not lacks_size):
        return None
    needs = [each.reinforcement for each in trials.designs() if each.reinforcement]
    if len(counts := {len(each.rows.distances) for each in needs}) > 1:  # what a row needs depends on which is the last
        needs = [each.reinforcement for each in trials.designs({"row_counts": [1] * max(counts)}) if each.reinforcement]
    if stirrups := [each for each in needs if isinstance(each, Stirrups)]:
        return _stirrups(inp, stirrups)
    plates = [each for each in needs if isinstance(each, Plates)]
    if plates and not _laid_out(plates, _required(plates)):  # the runs to an edge may need a second row to link
        more = trials.designs({"row_counts": [1] * min(len(plates[0].required) + 1, MOST_ROWS)})
        longer = [each.reinforcement for each in more if isinstance(each.reinforcement, Plates)]
        plates = longer if longer and _laid_out(longer, _required(longer)) else plates
    return _plates(plates) if plates else None


def _stirrups(inp: PunchingInput, cases: list[Stirrups]) -> Proposal:
    first = cases[0]

    def least(size: float) -> list[int]:
        rules = [rule for each in cases for rule in each.needs(size)]
        return [min(2 * max(whole(max(row) / 2), 1), MOST_IN_A_ROW) for row in zip(*rules, strict=True)]

    def numbers(size: float) -> list[int]:
        found = least(size)
        for _round in range(_ROUNDS):
            placed = [len(each.points) for each in first.laid_out(size, found)]
            found, before = [min(max(each + each % 2, 2), MOST_IN_A_ROW) for each in placed], found
            if found == before:
                break
        return list(map(max, found, least(size)))

    def serves(size: float) -> bool:
        if inp.row_counts is None:
            return all(u / number >= _COMFORTABLE for u, number in zip(first.lengths, least(size), strict=True))
        rules = [rule for each in cases for rule in (each.needs(size).for_force, each.needs(size).for_ratio)]
        return all(number >= needed for rule in rules for number, needed in zip(inp.row_counts, rule, strict=True))

    allowed = [size for size in _SIZES if first.thickest is None or first.thickest >= size] or [6]
    allowed = [size for size in allowed if fit.least_pitch(size) <= first.rows.s_r.value] or allowed[:1]
    size = inp.leg_mm.value if inp.leg_mm else next(filter(serves, allowed), allowed[-1])
    return Proposal({"leg_mm": size} | ({"row_counts": numbers(size)} if inp.row_counts is None else {}))


def _required(cases: list[Plates]) -> list[int]:
    return [max(row) for row in zip(*(each.required for each in cases), strict=True)]


def _laid_out(cases: list[Plates], numbers: list[int]) -> Layout | None:
    furthest = max(cases, key=lambda each: each.member.outer or 0)
    return furthest.laid_out(tuple(numbers)) if max(numbers) <= MOST_IN_A_ROW else None


def _plates(cases: list[Plates]) -> Proposal:
    layout = _laid_out(cases, numbers := _required(cases))
    if layout and (again := _laid_out(cases, layout.placed)) and again.placed == layout.placed:
        numbers = layout.placed
    return Proposal({"row_counts": [min(number, MOST_IN_A_ROW) for number in numbers]})


def _studs(inp: PunchingInput, trials: Trials[PunchingInput, Design]) -> Proposal | None:
    """The thinnest studs that need no more rails than the thickest that fit."""
    if inp.stud_mm and inp.rails and inp.studs_per_rail and inp.studs_in_zone_c:
        return None

    def needs(entries: dict[str, Any]) -> list[Studs]:
        return [each.reinforcement for each in trials.designs(entries) if isinstance(each.reinforcement, Studs)]

    if not (cases := needs({})):
        return None
    entries: dict[str, Any] = {"studs_in_zone_c": max(each.in_zone for each in cases)}
    if any(each.in_zone < entries["studs_in_zone_c"] for each in cases):
        cases = needs(entries) or cases
    longest, heaviest = (
        max(cases, key=lambda each: len(each.rows.distances)),
        max(cases, key=lambda each: each.area.value),
    )
    studs = longest._replace(area=heaviest.area)
    sizes = [inp.stud_mm.value] if inp.stud_mm else STUD_SIZES
    if inp.rails:
        rails = int(inp.rails.value)
        size = next((each for each in sizes if studs.rails_needed(each) <= max(rails, studs.for_spacing)), sizes[-1])
    else:
        size, rails = _rails(studs, sizes)
    entries |= {"studs_per_rail": len(studs.rows.distances), "stud_mm": size, "rails": min(rails, MOST_RAILS)}
    return Proposal({key: entry for key, entry in entries.items() if getattr(inp, key) is None})


def _rails(studs: Studs, sizes: Sequence[float]) -> tuple[float, int]:
    def placed(size: float, rails: int) -> int | None:
        layout = studs.laid_out(size, rails) if rails <= MOST_RAILS else None
        return layout and min(layout.placed[: studs.in_zone])

    fewest = placed(sizes[0], studs.for_spacing) or studs.for_spacing
    for size in sorted(sizes, key=lambda each: (max(studs.rails_needed(each), fewest), each)):
        rails = studs.rails_needed(size)
        if more := placed(size, rails):
            return size, more if placed(size, more) == more else rails
    return sizes[-1], studs.rails_needed(sizes[-1])
