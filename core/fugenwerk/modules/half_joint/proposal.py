"""The usual bars of a half joint. The hangers' group is widened until the U-bars anchor within it."""

from collections.abc import Iterator
from functools import partial
from itertools import islice

from fugenwerk.calculation import Proposal, Sheet, Trials
from fugenwerk.calculation.module import Entries, first_serving
from fugenwerk.modules.half_joint import bottom, options, stirrups
from fugenwerk.modules.half_joint.cage import U_BARS, cage_of, nib_of
from fugenwerk.modules.half_joint.check import Design, SpareLengths, check_bars, check_nib
from fugenwerk.modules.half_joint.forces import Forces, find_forces
from fugenwerk.modules.half_joint.input import HalfJointBars, HalfJointInput, Stirrups
from fugenwerk.modules.half_joint.options import LONGEST_LEG
from fugenwerk.rules.cage.check import check_bends, fits
from fugenwerk.rules.materials import Steel
from fugenwerk.rules.nib.choosing import (
    LINK_SIZES,
    MOST_CAGES,
    Cases,
    link_sizes,
    loop_options,
    size_that_would_do,
    unless_linked,
)
from fugenwerk.rules.nib.fields import link_entries
from fugenwerk.rules.nib.placing import TIE
from fugenwerk.rules.quantities import rounded_up

_Cases = Cases[HalfJointInput]

_MOST_U_BARS = (6, 12)
"""The hangers are spread as far as they can be, before more U-bars are allowed."""


def propose(inp: HalfJointInput, trials: Trials[HalfJointInput, Design]) -> Proposal | None:
    if inp.bars is not None:
        return None
    cases = Cases.of(trials)
    if (bars := _serving(cases)) is not None:
        return Proposal(_entries(inp, bars))
    grown, shortfall = size_that_would_do(cases, unless_linked(_ways_to_grow(inp), inp.loads_from), _serving)
    nearest = (_entries(inp, _nearest(cases, each)) for each in dict.fromkeys((grown, None)))
    return Proposal(first_serving(trials, nearest) or {}, shortfall)


def _ways_to_grow(inp: HalfJointInput) -> list[dict[str, int]]:
    """What is easiest to change comes first. A wide beam grows no wider, since its hangers have two legs."""
    ways = [{"bottom_bar_count": 1}] if inp.bottom_bar_count else []
    ways += [{"d_nib_mm": -5}, {"length_mm": 30}, {"h_nib_mm": 50, "d_nib_mm": 50}]
    ways += [{"plate_length_mm": 20, "a_c_mm": 10, "length_mm": 20}]
    ways += [{"b_mm": 30}, {"plate_width_mm": 30, "b_mm": 30}] if inp.b_mm < 600 else []
    ways += [{"hanger_mm": 20}] if inp.hanger_mm else []
    return [*ways, {"h_mm": 100, "d_mm": 100}]


def _serving(cases: _Cases) -> HalfJointBars | None:
    """Each group of bars is chosen by its own part of the check. The whole cage is measured last."""
    inp, sheet = cases.inputs[0], cases.sheets[0]
    if list(inp.problems()):
        return None
    strong = (each for bars, forces in islice(_with_u_bars(cases), 2) for each in _completed(cases, forces, bars))
    fitting = (
        each for each in islice(strong, MOST_CAGES) if fits(sheet, cage_of(inp, each, sheet.scratch()), inp.cover_mm)
    )
    return next(fitting, None)


def _with_hangers(cases: _Cases) -> Iterator[tuple[HalfJointBars, list[Forces]]]:
    """Ever wider groups, with the forces that follow from their place, for as long as the nib's concrete holds."""
    for group in options.hanger_groups(cases.inputs[0]):
        if (
            hangers := options.thick_enough(cases.inputs[0], group, cases.results(partial(_forces, group)))
        ) is not None:
            forces = cases.results_if_it_holds(partial(_forces, hangers))
            if forces is None:
                return
            yield _lightest(cases, forces, hangers), forces


def _with_u_bars(cases: _Cases) -> Iterator[tuple[HalfJointBars, list[Forces]]]:
    """The hangers within which U-bars anchor, with those. If no tie serves the narrowest group, none serves at all."""
    narrowest = next(_with_hangers(cases), None)
    if narrowest is None or not any(_with_nib(cases, narrowest[1], narrowest[0])):
        return
    for most in _MOST_U_BARS:
        for lightest, forces in _with_hangers(cases):
            candidates = (lightest._replace(u_bars=each) for each in options.u_bars(forces, most))
            if bars := next((each for each in candidates if cases.passing(partial(_check_foot, each), forces)), None):
                yield bars, forces


def _with_nib(cases: _Cases, forces: list[Forces], bars: HalfJointBars) -> Iterator[HalfJointBars]:
    nibs = options.nibs(cases.inputs[0], forces, bars)
    return (each for each in nibs if cases.passing(partial(_check_nib, each), forces))


def _completed(cases: _Cases, forces: list[Forces], bars: HalfJointBars) -> Iterator[HalfJointBars]:
    """Adds the second group, the bars of the nib and the inclined ones, in each way that is strong enough."""
    for nib in islice(_with_nib(cases, forces, _with_second_group(cases, forces, bars)), 3):
        for option in (nib._replace(inclined=each) for each in options.inclined_bars(cases.inputs[0], forces)):
            if (spare := cases.passing(partial(_check_all, option), forces)) is not None:
                yield _shortened(option, spare)


def _nearest(cases: _Cases, grown: HalfJointBars | None) -> HalfJointBars:
    """Where nothing serves: the bars of the larger member, or else any that give the areas, with their lengths anew."""
    groups = options.hanger_groups(cases.inputs[0])
    hangers = grown.hangers if grown else groups[len(groups) // 2]
    forces = cases.results(partial(_forces, hangers))
    if grown is None:
        thickest = hangers._replace(bars=hangers.bars._replace(size=link_sizes(cases.inputs[0])[-1]))
        grown = _lightest(cases, forces, options.thick_enough(cases.inputs[0], hangers, forces) or thickest)
    bars = _with_second_group(
        cases, forces, grown._replace(leg=LONGEST_LEG, u_leg=LONGEST_LEG, inclined_leg=LONGEST_LEG)
    )
    spare = cases.results(lambda inp, sheet: _check_all(bars, inp, sheet, _forces(bars.hangers, inp, sheet)))
    return _shortened(bars, spare)


def _lightest(cases: _Cases, forces: list[Forces], hangers: Stirrups) -> HalfJointBars:
    """The first option of each group, with legs that are surely long enough. The bottom bars serve any second group."""
    inp = cases.inputs[0]
    furthest = forces[0].a_a.value + 2 * (inp.h_mm.value - inp.d_nib_mm.value)
    chord = max(
        bottom.chord_force(inp, each.loads, furthest, inp.d_mm).value / Steel(sheet, inp.steel).f_yd.value
        for sheet, each in zip(cases.sheets, forces, strict=True)
    )
    horizontal, upright = next(options.links(inp, forces))
    loops = loop_options(max(each.A_s_tie.value for each in forces), LINK_SIZES)[0]
    return HalfJointBars(
        bottom=options.bottom_bars(inp, max(chord, *(each.A_s_tie.value + each.A_s_inclined.value for each in forces))),
        loops=loops,
        leg=LONGEST_LEG,
        hangers=hangers,
        second=hangers,
        second_at=inp.h_mm.value,
        u_bars=loops,
        u_leg=LONGEST_LEG,
        inclined=options.inclined_bars(inp, forces)[0],
        inclined_leg=LONGEST_LEG,
        horizontal=horizontal,
        upright=upright,
    )


def _with_second_group(cases: _Cases, forces: list[Forces], bars: HalfJointBars) -> HalfJointBars:
    inp, sheet = cases.inputs[0], cases.sheets[0].scratch()
    cage = cage_of(inp, bars, sheet)
    return options.with_second_group(
        inp, forces, bars, [stirrups.find_handover(inp, sheet, each, cage) for each in forces]
    )


def _shortened(bars: HalfJointBars, spare: list[SpareLengths]) -> HalfJointBars:
    tie, u_bars, inclined = (
        min(rounded_up(LONGEST_LEG - min(lengths), step=50).value, LONGEST_LEG) for lengths in zip(*spare, strict=True)
    )
    # Inclined bars that carry nothing still get a leg.
    return bars._replace(leg=tie, u_leg=u_bars, inclined_leg=inclined if inclined < LONGEST_LEG else 500)


# The parts of the check, for bars that are not entered


def _forces(hangers: Stirrups, inp: HalfJointInput, sheet: Sheet) -> Forces:
    return find_forces(inp, sheet, options.distance_of(inp, hangers))


def _check_foot(bars: HalfJointBars, inp: HalfJointInput, sheet: Sheet, forces: Forces) -> None:
    cage = cage_of(inp, bars, sheet)
    stirrups.check_hangers(inp, sheet, forces, cage)
    bottom.check_u_bars(inp, sheet, forces, cage, bottom.lap_of_the_bottom_bars(inp, sheet, forces, cage))
    check_bends(sheet, cage.of(U_BARS)[:1])


def _check_nib(bars: HalfJointBars, inp: HalfJointInput, sheet: Sheet, forces: Forces) -> None:
    cage = cage_of(inp, bars, sheet)
    check_nib(inp, sheet, forces, nib_of(inp, bars), cage)
    check_bends(sheet, cage.of(TIE)[-1:])


def _check_all(bars: HalfJointBars, inp: HalfJointInput, sheet: Sheet, forces: Forces) -> SpareLengths:
    return check_bars(inp, sheet, forces, nib_of(inp, bars), cage_of(inp, bars, sheet))


def _entries(inp: HalfJointInput, bars: HalfJointBars) -> Entries:
    entries = {
        "bars_by": "bars",
        "bottom_bar_count": bars.bottom.number,
        "bottom_bar_mm": bars.bottom.size,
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
