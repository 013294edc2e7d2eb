"""The usual bars of a half joint. The hangers' group is widened until the U-bars anchor within it."""

from collections.abc import Iterator
from functools import partial
from itertools import islice, product
from statistics import mean

from fugenwerk.calculation import Proposal, Sheet, Trials
from fugenwerk.calculation.module import Entries
from fugenwerk.modules.half_joint import bottom, stirrups
from fugenwerk.modules.half_joint.cage import U_BARS, cage_of, hanger_places, nib_of
from fugenwerk.modules.half_joint.check import Design, SpareLengths, check_bars, check_nib
from fugenwerk.modules.half_joint.forces import Forces, find_forces
from fugenwerk.modules.half_joint.input import MOST_INCLINED, HalfJointBars, HalfJointInput, Stirrups
from fugenwerk.rules.cage.check import check_bends, fits
from fugenwerk.rules.cage.shapes import down_to_5
from fugenwerk.rules.nib.choosing import (
    LINK_SIZES,
    MOST_CAGES,
    Cases,
    cost,
    link_options,
    loop_options,
    loops_that_leave,
    size_that_would_do,
)
from fugenwerk.rules.nib.fields import BarSet, Loops, link_entries
from fugenwerk.rules.nib.placing import TIE, UPRIGHT_LINKS
from fugenwerk.rules.quantities import rounded_up

_LONGEST_LEG = 8000
_HANGER_SPACINGS = (50, 60, 75, 100)
_MOST_HANGERS = 8
_MOST_U_BARS = (6, 12)
"""The hangers are spread as far as they can be, before more U-bars are allowed."""
_MOST_TRIED = 12


def propose(inp: HalfJointInput, trials: Trials[HalfJointInput, Design]) -> Proposal | None:
    if inp.bars is not None:
        return None
    cases = Cases.of(trials)
    if (bars := _serving(cases)) is not None:
        return Proposal(_entries(inp, bars))
    bars, shortfall = size_that_would_do(cases, _ways_to_grow(inp), _serving)
    return Proposal(_entries(inp, bars or _nearest(cases)), shortfall)


def _ways_to_grow(inp: HalfJointInput) -> list[dict[str, int]]:
    """What is easiest to change comes first. A wide beam grows no wider, since its hangers have two legs."""
    ways = [{"length_mm": 30}, {"h_nib_mm": 10}, {"h_nib_mm": 50, "d_nib_mm": 50}]
    ways += [{"plate_length_mm": 20, "a_c_mm": 10, "length_mm": 20}]
    if inp.b_mm < 600:
        ways += [{"plate_width_mm": 10}, {"bottom_bar_count": 1}, {"b_mm": 50}]
    ways += [{"hanger_mm": 20}] if inp.hanger_mm else []
    return [*ways, {"h_mm": 100, "d_mm": 100}]


def _serving(cases: Cases[HalfJointInput]) -> HalfJointBars | None:
    """Each group of bars is chosen by its own part of the check. The whole cage is measured last."""
    inp, sheet = cases.inputs[0], cases.sheets[0]
    if list(inp.problems()):
        return None
    strong = (
        each for bars, forces in islice(_hangers_and_u_bars(cases), 2) for each in _completed(cases, forces, bars)
    )
    return next(
        (each for each in islice(strong, MOST_CAGES) if fits(sheet, cage_of(inp, each, sheet.scratch()), inp.cover_mm)),
        None,
    )


def _hangers_and_u_bars(cases: Cases[HalfJointInput]) -> Iterator[tuple[HalfJointBars, list[Forces]]]:
    """Those that serve, with the forces that follow from the hangers' place. Narrow groups come first."""
    groups = []
    for hangers in _hanger_options(cases):
        forces = cases.passing(lambda inp, sheet, each: _forces(each, inp, sheet), [hangers] * len(cases.inputs))
        if forces is None:
            break
        groups.append((_lightest(cases, forces, hangers), forces))
    for most, (lightest, forces) in product(_MOST_U_BARS, groups):
        options = _u_options(max(each.A_s_tie.value for each in forces), most)
        for bars in (lightest._replace(u_bars=each) for each in options):
            if cases.passing(partial(_check_bottom, bars), forces) is not None:
                yield bars, forces
                break


def _completed(cases: Cases[HalfJointInput], forces: list[Forces], bars: HalfJointBars) -> Iterator[HalfJointBars]:
    """Adds the second group, the bars of the nib and the inclined ones, in each way that is strong enough."""
    inp, bars = cases.inputs[0], _with_second_group(cases, forces, bars)
    nibs = (each for each in _nib_options(inp, forces, bars) if cases.passing(partial(_check_nib, each), forces))
    for nib in islice(nibs, 3):
        for option in (nib._replace(inclined=each) for each in _inclined_options(inp, forces)):
            if (spare := cases.passing(partial(_check_all, option), forces)) is not None:
                yield _shortened(option, spare)


def _nearest(cases: Cases[HalfJointInput]) -> HalfJointBars:
    """Where nothing serves: bars that give the areas, so that the check shows what fails."""
    options = _hanger_options(cases)
    hangers = options[len(options) // 2]
    forces = cases.results(partial(_forces, hangers))
    bars = _with_second_group(cases, forces, _lightest(cases, forces, hangers))
    return _shortened(
        bars, cases.results(lambda inp, sheet: _check_all(bars, inp, sheet, _forces(hangers, inp, sheet)))
    )


# The parts of the check, for bars that are not entered


def _forces(hangers: Stirrups, inp: HalfJointInput, sheet: Sheet) -> Forces:
    return find_forces(inp, sheet, -mean(hanger_places(inp, hangers)))


def _check_bottom(bars: HalfJointBars, inp: HalfJointInput, sheet: Sheet, forces: Forces) -> None:
    cage = cage_of(inp, bars, sheet)
    stirrups.check_hangers(inp, sheet, forces, cage)
    bottom.check_u_bars(inp, sheet, forces, cage, bottom.check_bottom_bars(inp, sheet, forces, cage))
    check_bends(sheet, cage.of(U_BARS))


def _check_nib(bars: HalfJointBars, inp: HalfJointInput, sheet: Sheet, forces: Forces) -> None:
    cage = cage_of(inp, bars, sheet)
    check_nib(inp, sheet, forces, nib_of(inp, bars), cage)
    check_bends(sheet, cage.of(TIE))


def _check_all(bars: HalfJointBars, inp: HalfJointInput, sheet: Sheet, forces: Forces) -> SpareLengths:
    return check_bars(inp, sheet, forces, nib_of(inp, bars), cage_of(inp, bars, sheet))


# The options, lightest first


def _hanger_options(cases: Cases[HalfJointInput]) -> list[Stirrups]:
    """By the width of their group. Each has the thinnest diameter that gives the area."""
    inp, found = cases.inputs[0], []
    for number, spacing in product(range(2, _MOST_HANGERS + 1), _HANGER_SPACINGS):
        thinnest = Stirrups(BarSet(number, LINK_SIZES[0]), spacing)
        required = 1.02 * max(each.A_s_hanger.value for each in cases.results(partial(_forces, thinnest)))
        size = next((each for each in LINK_SIZES if BarSet(number, each).area >= required), None)
        found.append((size is None, Stirrups(BarSet(number, size or LINK_SIZES[-1]), spacing)))
    usable = [each for is_weak, each in found if not is_weak] or [found[-len(_HANGER_SPACINGS)][1]]
    if inp.hanger_mm is not None:
        usable = [each for each in usable if -mean(hanger_places(inp, each)) <= inp.hanger_mm.value] or usable[:1]
    return sorted(usable, key=lambda each: ((each.bars.number - 1) * each.spacing, cost(*each.bars)))


def _u_options(required: float, most: int) -> list[Loops]:
    """The lightest, and of each diameter the most that are allowed, which anchor soonest."""
    usual = [each for each in loop_options(required, LINK_SIZES) if each.layers * each.in_a_layer <= most]
    usual = [each for each in usual if each.layers <= 2 or most > 6]
    return [*usual[:3], *{each.size: each for each in usual[3:] if each.area <= 2.2 * required}.values()]


def _inclined_options(inp: HalfJointInput, forces: list[Forces]) -> list[BarSet]:
    if inp.hung_by != "inclined":
        return [BarSet()]
    required = max(each.A_s_inclined.value for each in forces)
    every = sorted(
        (BarSet(*each) for each in product(range(1, MOST_INCLINED + 1), LINK_SIZES)), key=lambda each: cost(*each)
    )
    return [each for each in every if each.area >= required][:6] or every[-1:]


def _link_options(inp: HalfJointInput, forces: list[Forces]) -> Iterator[tuple[BarSet, BarSet]]:
    """Horizontal and upright links. The kind that is not needed is there for good practice, where it fits."""
    upright = max((each.links.area.value for each in forces if each.links.role is UPRIGHT_LINKS), default=None)
    horizontal = max((each.links.area.value for each in forces if each.links.role is not UPRIGHT_LINKS), default=None)
    practice = BarSet(1, LINK_SIZES[0])
    for unneeded in (practice, BarSet()) if inp.h_nib_mm >= 250 else (BarSet(),):
        yield from product(
            [unneeded] if horizontal is None else link_options(horizontal, inp.h_nib_mm.value),
            [practice] if upright is None else link_options(upright, inp.h_nib_mm.value),
        )


def _nib_options(inp: HalfJointInput, forces: list[Forces], bars: HalfJointBars) -> Iterator[HalfJointBars]:
    loops = loop_options(max(each.A_s_tie.value for each in forces))
    for horizontal, upright in _link_options(inp, forces):
        with_links = bars._replace(horizontal=horizontal, upright=upright)
        ties = loops_that_leave(inp.d_nib_mm.value, nib_of(inp, with_links), loops)
        yield from (with_links._replace(loops=each) for each in islice(ties, _MOST_TRIED))


def _lightest(cases: Cases[HalfJointInput], forces: list[Forces], hangers: Stirrups) -> HalfJointBars:
    """The first option of each group, with legs that are surely long enough."""
    inp, required = cases.inputs[0], max(each.A_s_tie.value for each in forces)
    horizontal, upright = next(_link_options(inp, forces))
    return HalfJointBars(
        loops=loop_options(required)[0],
        leg=_LONGEST_LEG,
        hangers=hangers,
        second=hangers,
        second_at=inp.h_mm.value,
        u_bars=loop_options(required, LINK_SIZES)[0],
        u_leg=_LONGEST_LEG,
        inclined=_inclined_options(inp, forces)[0],
        inclined_leg=_LONGEST_LEG,
        horizontal=horizontal,
        upright=upright,
    )


def _with_second_group(cases: Cases[HalfJointInput], forces: list[Forces], bars: HalfJointBars) -> HalfJointBars:
    """The hangers' shape again, spread over the stretch in which stirrups count for every case that needs them."""
    inp, sheet = cases.inputs[0], cases.sheets[0]
    cage = cage_of(inp, bars, sheet.scratch())
    most = max(each.A_s_hanger.value for each in forces)
    stretches = [
        stirrups.find_handover(inp, sheet.scratch(), each, cage)
        for each in forces
        if each.A_s_hanger.value >= 0.3 * most
    ]
    behind_the_hangers = bars.hangers.spacing - hanger_places(inp, bars.hangers)[-1]
    start = max(behind_the_hangers, *(middle.value - play.value for middle, play in stretches)) + 10
    end = min(middle.value + play.value for middle, play in stretches) - 10
    size = bars.hangers.bars.size
    number = next(
        each
        for each in range(2, bars.hangers.bars.number + 1)
        if BarSet(each, size).area >= most or each == bars.hangers.bars.number
    )
    spacing = min(max(10 * ((end - start) / (number - 1) // 10), 40), 150)
    middle = max(down_to_5((start + end) / 2), behind_the_hangers + (number - 1) * spacing / 2)
    return bars._replace(second=Stirrups(BarSet(number, size), spacing), second_at=min(middle, _LONGEST_LEG))


def _shortened(bars: HalfJointBars, spare: list[SpareLengths]) -> HalfJointBars:
    tie, u_bars, inclined = (
        min(rounded_up(_LONGEST_LEG - min(lengths), step=50).value, _LONGEST_LEG)
        for lengths in zip(*spare, strict=True)
    )
    return bars._replace(leg=tie, u_leg=u_bars, inclined_leg=inclined if inclined < _LONGEST_LEG else 500)


def _entries(inp: HalfJointInput, bars: HalfJointBars) -> Entries:
    entries = {
        "bars_by": "bars",
        "bar_mm": bars.loops.size,
        "layers": bars.loops.layers,
        "loops_in_a_layer": bars.loops.in_a_layer,
        "leg_mm": bars.leg,
        "hanger_count": bars.hangers.bars.number,
        "hanger_bar_mm": bars.hangers.bars.size,
        "hanger_spacing_mm": bars.hangers.spacing,
        "second_count": bars.second.bars.number,
        "second_bar_mm": bars.second.bars.size,
        "second_spacing_mm": bars.second.spacing,
        "second_at_mm": bars.second_at,
        "u_bar_mm": bars.u_bars.size,
        "u_layers": bars.u_bars.layers,
        "u_bars_in_a_layer": bars.u_bars.in_a_layer,
        "u_leg_mm": bars.u_leg,
        **link_entries(bars.horizontal, bars.upright),
    }
    if inp.hung_by == "inclined":
        number, size = bars.inclined
        entries |= {"inclined_count": number, "inclined_bar_mm": size, "inclined_leg_mm": bars.inclined_leg}
    return entries
