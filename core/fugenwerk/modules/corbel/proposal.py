"""The lightest usual bars that fit a corbel and are anchored in it."""

import math
from collections.abc import Iterator
from functools import partial
from itertools import islice

from fugenwerk.calculation import Proposal, Sheet, Trials
from fugenwerk.calculation.module import Entries, first_serving
from fugenwerk.modules.corbel.cage import cage_of, nib_of
from fugenwerk.modules.corbel.check import Design, check_hangers, check_links, check_tie
from fugenwerk.modules.corbel.forces import Forces, find_forces
from fugenwerk.modules.corbel.input import MOST_UPRIGHT_LOOPS, CorbelBars, CorbelInput
from fugenwerk.rules.bars import area_of, round_spacings
from fugenwerk.rules.cage.check import check_bends, fits
from fugenwerk.rules.materials import Steel
from fugenwerk.rules.nib import links
from fugenwerk.rules.nib.choosing import (
    LINK_SIZES,
    MOST_CAGES,
    Cases,
    cost,
    link_options,
    link_sizes,
    loop_options,
    loops_that_leave,
    size_that_would_do,
    unless_linked,
)
from fugenwerk.rules.nib.fields import BarSet, Loops, link_entries
from fugenwerk.rules.nib.placing import TIE, UPRIGHT_LINKS
from fugenwerk.rules.quantities import rounded_up

_LONGEST_LEG = 5000
_MOST_TRIED = 20
"""Heavier ties than the so many lightest would be no usual bars."""


def propose(inp: CorbelInput, trials: Trials[CorbelInput, Design]) -> Proposal | None:
    if inp.bars is not None:
        return None
    cases = Cases.of(trials)
    if (bars := _serving(cases)) is not None:
        return Proposal(_entries(inp, bars))
    grown, shortfall = size_that_would_do(cases, unless_linked(_ways_to_grow(inp), inp.loads_from), _serving)
    nearest = (_entries(inp, _with_legs_anew(cases, each)) for each in (grown, _strong_enough(cases)) if each)
    return Proposal(first_serving(trials, nearest) or {}, shortfall)


def _with_legs_anew(cases: Cases[CorbelInput], bars: CorbelBars) -> CorbelBars:
    return _with_legs(
        bars, cases.results(lambda inp, sheet: _check_strength(bars, inp, sheet, find_forces(inp, sheet)))
    )


def _ways_to_grow(inp: CorbelInput) -> list[dict[str, int]]:
    """What is easiest to change comes first."""
    ways = [{"length_mm": 30}, {"d_mm": -5, "a_H_mm": 5}, {"h_mm": 50, "d_mm": 50}]
    plate = {"plate_length_mm": 20, "a_c_mm": 10, "length_mm": 20}
    ways += [plate] if inp.is_line else [plate, {"b_mm": 30}, {"plate_width_mm": 30, "b_mm": 30}]
    if (too_low := math.ceil(inp.h_mm.value - inp.d_mm.value - inp.a_H_mm.value)) > 0:
        ways.append({"a_H_mm": too_low})
    if inp.hung_web_mm is not None:
        return [*ways, {"hung_web_mm": 50}, {"beam_h_mm": 60}]
    return [*ways, {"column_mm": 50}] if inp.column_mm else ways


def _serving(cases: Cases[CorbelInput]) -> CorbelBars | None:
    """The strength of each option is checked first, since that is quicker than measuring its cage."""
    inp, sheet = cases.inputs[0], cases.sheets[0]
    if list(inp.problems()):
        return None
    forces = cases.results_if_it_holds(find_forces)
    if forces is None:
        return None
    checked = ((each, cases.passing(partial(_check_strength, each), forces)) for each in _options(cases, forces))
    strong = (_with_legs(option, legs) for option, legs in checked if legs is not None)
    return next(
        (each for each in islice(strong, MOST_CAGES) if fits(sheet, cage_of(inp, each, sheet.scratch()), inp.cover_mm)),
        None,
    )


def _strong_enough(cases: Cases[CorbelInput]) -> CorbelBars:
    """Where nothing serves: bars that give the areas, so that the check shows what fails."""
    inp, forces = cases.inputs[0], cases.results(find_forces)
    return _with_links(inp, _area_of_the_links(cases, forces), _ties(inp, forces)[0], BarSet())[0]


def _check_strength(bars: CorbelBars, inp: CorbelInput, sheet: Sheet, forces: Forces) -> float:
    """Returns the length that the legs need."""
    nib, cage = nib_of(inp, bars), cage_of(inp, bars, sheet)
    check_bends(sheet, cage.of(TIE))
    check_links(inp, sheet, forces, nib, cage)
    if forces.hung is not None:
        check_hangers(sheet, forces.hung, cage)
    return check_tie(inp, sheet, forces, nib, cage)


def _with_legs(bars: CorbelBars, needed: list[float]) -> CorbelBars:
    return bars._replace(leg=min(rounded_up(max(needed), step=50).value, _LONGEST_LEG))


def _options(cases: Cases[CorbelInput], forces: list[Forces]) -> Iterator[CorbelBars]:
    """A single corbel gets links both ways where they fit. A line corbel gets none where it can do without."""
    inp = cases.inputs[0]
    ties, link_area = _ties(inp, forces)[:_MOST_TRIED], _area_of_the_links(cases, forces)
    if inp.is_line:
        lightest = [each for each in ties if _area(each) <= 2.5 * max(_area(ties[0]), 250)]
        yield from lightest
        yield from (option for tie in ties for option in _with_links(inp, link_area, tie, BarSet()))
        return
    for others in (BarSet(1 if inp.h_mm < 400 else 2, LINK_SIZES[0]), BarSet()):
        for option in (each for tie in ties for each in _with_links(inp, link_area, tie, others)):
            if any(loops_that_leave(inp.d_mm.value, nib_of(inp, option), [option.loops])):
                yield option


def _area(line: CorbelBars) -> float:
    return area_of(line.loops.size) * 1000 / line.spacing


def _area_of_the_links(cases: Cases[CorbelInput], forces: list[Forces]) -> float:
    inp = cases.inputs[0]
    role = links.role_of_the_links(inp.a_c_mm, inp.h_mm)
    return max(
        links.needed_links(
            sheet, role, each.loads.F, each.strut.F_Rd_max, each.A_s_req, Steel(sheet, inp.steel).f_yd
        ).area.value
        for sheet, each in zip(cases.sheets, forces, strict=True)
    )


def _with_links(inp: CorbelInput, area: float, tie: CorbelBars, others: BarSet) -> list[CorbelBars]:
    """The tie with each usual set of links that has the area, and with `others` at right angles to those."""
    if inp.is_line:  # a link encloses two loops, and its rows need not be spread
        options = link_options(area * 2 * tie.spacing / 1000, 0, (6, *link_sizes(inp)))
    else:
        options = link_options(area, inp.h_mm.value, link_sizes(inp))
    if links.role_of_the_links(inp.a_c_mm, inp.h_mm) is UPRIGHT_LINKS:
        return [tie._replace(horizontal=others, upright=each) for each in options]
    return [tie._replace(horizontal=each, upright=others) for each in options]


def _ties(inp: CorbelInput, forces: list[Forces]) -> list[CorbelBars]:
    """The loops that give the area, with their hangers, lightest first. If none do, it is the strongest."""
    required = max(each.A_s_req.value for each in forces)
    hung = max(each.hung.A_s_req.value if each.hung else 0 for each in forces)

    def without_links(loops: Loops, spacing: float = 0, hanger_size: float = 0) -> CorbelBars:
        return CorbelBars(loops, spacing, _LONGEST_LEG, hanger_size, BarSet(), BarSet())

    if inp.has_lying_loops:
        return [without_links(loops) for loops in loop_options(required)]
    numbers = [(1000 / each, each) for each in round_spacings(250, 70)]
    if not inp.is_line:
        numbers = [(number, 0) for number in range(2, MOST_UPRIGHT_LOOPS + 1)]
    found, sizes = [], link_sizes(inp)
    for number, spacing in numbers:
        hangers = number if inp.is_line else number + 1
        hanger_size = (
            next((each for each in sizes if hangers * area_of(each) >= hung), sizes[-1]) if inp.hung_web_mm else 0
        )
        for size in sizes:
            bars = without_links(Loops(size, 1, 1 if inp.is_line else int(number)), spacing, hanger_size)
            lack = max(required - number * area_of(size), 0) + max(hung - hangers * area_of(hanger_size), 0)
            found.append((lack, cost(number, size) + cost(hangers, hanger_size), bars))
    found.sort(key=lambda each: each[:2])
    return [bars for lack, _cost, bars in found if not lack] or [found[0][2]]


def _entries(inp: CorbelInput, bars: CorbelBars) -> Entries:
    entries = {"bars_by": "bars", "bar_mm": bars.loops.size, **link_entries(bars.horizontal, bars.upright)}
    if inp.has_lying_loops:
        entries |= {"layers": bars.loops.layers, "loops_in_a_layer": bars.loops.in_a_layer}
    else:
        entries |= {"spacing_mm": bars.spacing} if inp.is_line else {"loop_count": bars.loops.in_a_layer}
    return entries | ({"leg_mm": bars.leg} if inp.hung_web_mm is None else {"hanger_bar_mm": bars.hanger_size})
