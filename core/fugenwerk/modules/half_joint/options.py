"""The usual bars of a half joint, group by group and lightest first. Each list gives the areas of all load cases."""

from collections.abc import Iterator, Sequence
from itertools import islice, product
from statistics import mean

from fugenwerk.modules.half_joint.cage import hanger_places, nib_of
from fugenwerk.modules.half_joint.forces import Forces
from fugenwerk.modules.half_joint.input import MOST_INCLINED, HalfJointBars, HalfJointInput, Stirrups
from fugenwerk.modules.half_joint.stirrups import Handover
from fugenwerk.rules import fit
from fugenwerk.rules.nib.choosing import LINK_SIZES, cost, link_options, link_sizes, loop_options, loops_that_leave
from fugenwerk.rules.nib.fields import MOST_LINKS, BarSet, Loops
from fugenwerk.rules.nib.placing import UPRIGHT_LINKS
from fugenwerk.rules.quantities import up_to_5

LONGEST_LEG = 8000
_HANGER_GROUPS = ((2, 50), (2, 75), (3, 50), (3, 60), (4, 50), (4, 60), (5, 50), (5, 60), (6, 60), (7, 60), (8, 60))
"""Numbers and spacings, by the width of the group."""
_BOTTOM_SIZES = (16, 20, 25, 28)
_MOST_TIES = 10


def hanger_groups(inp: HalfJointInput) -> list[Stirrups]:
    """With the thinnest diameter. Where their distance is entered, only those that keep it."""
    groups = [Stirrups(BarSet(number, LINK_SIZES[0]), spacing) for number, spacing in _HANGER_GROUPS]
    limit = inp.hanger_mm.value if inp.hanger_mm else LONGEST_LEG
    return [each for each in groups if distance_of(inp, each) <= limit] or groups[:1]


def distance_of(inp: HalfJointInput, hangers: Stirrups) -> float:
    return -mean(hanger_places(inp, hangers))


def thick_enough(inp: HalfJointInput, group: Stirrups, forces: Sequence[Forces]) -> Stirrups | None:
    """A thicker group stands a little further back, so it is given a small reserve."""
    required = 1.02 * max(each.A_s_hanger.value for each in forces)
    sets = (group.bars._replace(size=size) for size in link_sizes(inp))
    return next((group._replace(bars=each) for each in sets if each.area >= required), None)


def bottom_bars(inp: HalfJointInput, required: float) -> BarSet:
    """The lightest layer that has the area and fits, with what is entered of it. Else it is the strongest."""
    numbers = [int(inp.bottom_bar_count.value)] if inp.bottom_bar_count else range(2, 13)
    sizes = [inp.bottom_bar_mm.value] if inp.bottom_bar_mm else _BOTTOM_SIZES
    every = sorted((BarSet(*each) for each in product(numbers, sizes)), key=lambda each: cost(*each))
    room = inp.b_mm.value - 2 * (inp.cover_mm.value + 25)
    # A wider gap than the least leaves room for a poker.
    fitting = [each for each in every if (each.number - 1) * (fit.least_pitch(each.size) + 20) + each.size <= room]
    return next((each for each in fitting if each.area / 2 >= required), fitting[-1] if fitting else every[0])


def u_bars(forces: Sequence[Forces], most: int) -> list[Loops]:
    """The lightest, and of each diameter the most that are worth it, which anchor soonest."""
    required = max(each.A_s_tie.value for each in forces)
    usual = [each for each in loop_options(required, LINK_SIZES, most) if each.layers <= (2 if most <= 6 else 3)]
    heavier = {each.size: each for each in usual[2:] if each.area <= 2.2 * required}
    return [*usual[:2], *heavier.values()] or loop_options(required, LINK_SIZES)[:1]


def inclined_bars(inp: HalfJointInput, forces: Sequence[Forces]) -> list[BarSet]:
    if inp.hung_by != "inclined":
        return [BarSet()]
    required = max(each.A_s_inclined.value for each in forces)
    every = [BarSet(*each) for each in product(range(1, MOST_INCLINED + 1), LINK_SIZES)]
    every.sort(key=lambda each: cost(*each))
    return [each for each in every if each.area >= required][:4] or every[-1:]


def links(inp: HalfJointInput, forces: Sequence[Forces]) -> Iterator[tuple[BarSet, BarSet]]:
    """Horizontal and upright ones. The kind that is not needed is there for good practice, where it fits."""
    needed = forces[0].links.role
    options = link_options(max(each.links.area.value for each in forces), inp.h_nib_mm.value, link_sizes(inp))
    practice = BarSet(1, LINK_SIZES[0])
    if needed is UPRIGHT_LINKS:
        return product([practice, BarSet()] if inp.h_nib_mm >= 250 else [BarSet()], options)
    return product(options, [practice])


def nibs(inp: HalfJointInput, forces: Sequence[Forces], bars: HalfJointBars) -> Iterator[HalfJointBars]:
    """These bars with each usual tie and links."""
    loops = loop_options(max(each.A_s_tie.value for each in forces))
    for horizontal, upright in links(inp, forces):
        with_links = bars._replace(horizontal=horizontal, upright=upright)
        ties = loops_that_leave(inp.d_nib_mm.value, nib_of(inp, with_links), loops)
        yield from (with_links._replace(loops=each) for each in islice(ties, _MOST_TIES))


def with_second_group(
    inp: HalfJointInput, forces: Sequence[Forces], bars: HalfJointBars, handovers: Sequence[Handover]
) -> HalfJointBars:
    """As thick as the hangers if they then fit, and spread over the stretch that counts in every case that matters."""
    most = max(each.A_s_hanger.value for each in forces)
    matter = [each for each, case in zip(handovers, forces, strict=True) if case.A_s_hanger.value >= 0.3 * most]
    free_from = 50 - hanger_places(inp, bars.hangers)[-1]
    start = max(free_from, *(each.middle.value - each.play.value + 10 for each in matter))
    end = min(each.middle.value + each.play.value - 10 for each in matter)
    middle = max(*(each.middle.value for each in matter), (start + end) / 2)
    width = 2 * min(middle - start, end - middle)
    sizes = [size for size in link_sizes(inp) if size >= bars.hangers.bars.size]
    for size in sizes:
        sets = (BarSet(number, size) for number in range(2, MOST_LINKS + 1))
        group = next((each for each in sets if each.area >= most), BarSet(MOST_LINKS, size))
        if (group.number - 1) * 40 <= width:
            break
    spacing = min(max(10 * (width / (group.number - 1) // 10), 40), 150)
    middle = up_to_5(max(middle, free_from + (group.number - 1) * spacing / 2))
    return bars._replace(second=Stirrups(group, spacing), second_at=min(middle, LONGEST_LEG))
