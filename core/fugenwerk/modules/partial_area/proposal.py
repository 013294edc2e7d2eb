"""Proposes links and top bars. Where none serve, it looks for the sizes with which some would."""

from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from fugenwerk.calculation import Proposal, Trials
from fugenwerk.calculation.module import Entries
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import SIZE
from fugenwerk.modules.partial_area.check import Design
from fugenwerk.modules.partial_area.input import BAR_KEYS, HIGHEST, WIDEST, PartialAreaInput
from fugenwerk.modules.partial_area.link_choice import LINK_SIZES, choose_links, densest_links
from fugenwerk.modules.partial_area.links import place_links
from fugenwerk.modules.partial_area.placing import surroundings
from fugenwerk.modules.partial_area.prism import prisms_of
from fugenwerk.modules.partial_area.top_bars import place_top_bars, upper_first
from fugenwerk.modules.partial_area.top_choice import Trial, choose_top_bars
from fugenwerk.rules.cage.shapes import cover_for_bond
from fugenwerk.rules.cage.space import X, Y
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import Text, joined, neutral, translator

_ = translator(__file__)

_FOR_A_LAYER_OF_TOP_BARS, _ABOVE_THE_LINKS = 12, 10
_ENLARGEMENTS = (1.1, 1.2, 1.35, 1.5, 1.75, 2, 2.5, 3.5)
_COVERS = (20, 25, 30)
"""Each allows thicker bars than the one before."""
_MOST_CAGES_TRIED = 5
"""For larger sizes. It keeps a position that fails quick."""

_Trials = Trials[PartialAreaInput, Design]


class _Bars(NamedTuple):
    entries: Entries
    serve: bool


def propose(inp: PartialAreaInput, trials: _Trials) -> Proposal | None:
    if inp.bars_by != "proposal":
        return None
    designs = trials.designs()
    bars = _choose(inp, trials, designs)
    if not bars.entries:
        return None
    lifts = any(case.F_Ed_kN < 0 for case in trials.inputs())
    if lifts or (bars.serve and all(design.plate_serves for design in designs)):
        return Proposal(bars.entries)
    return Proposal(bars.entries, _shortfall(inp, trials))


def _choose(inp: PartialAreaInput, trials: _Trials, designs: list[Design], *, gives_up: bool = False) -> _Bars:
    """It has no entries where no bars are needed. Unless it `gives_up` at the first lack, it has all of them."""
    prisms = prisms_of(inp)
    areas = [
        0 if prism.runs_along_a_wall else max(design.directions[prism.axis].A_s.value for design in designs)
        for prism in prisms
    ]
    tensions = [max(design.directions[axis].tension.F_R.value for design in designs) for axis in (X, Y)]
    pulled = [prism for prism in upper_first(prisms) if tensions[prism.axis]]
    if not any(areas) and not pulled:
        return _Bars({}, True)

    entries: dict[str, str | float | None] = {"bars_by": "bars", **dict.fromkeys(BAR_KEYS)}
    links, serve = None, True
    if any(areas):
        ceiling = inp.cover_mm.value + (len(pulled) * _FOR_A_LAYER_OF_TOP_BARS + _ABOVE_THE_LINKS if pulled else 0)
        found = choose_links(prisms, areas, ceiling)
        links = found or densest_links(prisms, areas, ceiling)
        entries, serve = entries | links.entries(), found is not None

    around = surroundings(inp, prisms, links, place_links(prisms, links) if links and pulled else [])
    sheets = [trials.scratch(case.situation) for case in trials.inputs()]
    cases = list(map(Trial, sheets, designs))
    for prism in pulled:
        if gives_up and not serve:
            break
        top, is_served = choose_top_bars(around, prism, cases)
        entries |= top.entries(prism.name)
        around, serve = around._replace(above=place_top_bars(sheets[0], around, prism, top)), serve and is_served
    return _Bars(entries, serve)


def _shortfall(inp: PartialAreaInput, trials: _Trials) -> Text:
    """Names the least enlargement that was found to pass the whole check."""
    tried = 0
    for sizes in _remedies(inp):
        entries = {each.field: each.value for each in sizes}
        designs = trials.designs(entries)
        if not all(design.plate_serves for design in designs):
            continue
        bars = _choose(_resized(inp, sizes), trials, designs, gives_up=True)
        if not bars.serve:
            continue
        if all(record.holds for record in trials.records({**entries, **bars.entries})):
            listed = joined(neutral("{size:=}", size=each.for_form()) for each in sizes)
            return _("No bars serve with these sizes. Some do with {sizes}.", sizes=listed)
        if (tried := tried + 1) == _MOST_CAGES_TRIED:
            break
    return _("No bars serve with these sizes, nor with a somewhat larger member. Choose another kind of support.")


def _remedies(inp: PartialAreaInput) -> Iterator[list[Quantity]]:
    """More cover comes first. Where the cover is too thin for any bar, larger sizes come with the usual one."""
    cover = inp.cover_mm
    covers = [[Quantity(cover.symbol, each, SIZE, field=cover.field)] for each in _COVERS if each > cover.value]
    with_them = covers[-1] if cover.value < cover_for_bond(LINK_SIZES[0]) else []
    for sizes in chain(covers, (grown + with_them for grown in _larger_sizes(inp))):
        if not list(_resized(inp, sizes).problems()):
            yield sizes


def _larger_sizes(inp: PartialAreaInput) -> Iterator[list[Quantity]]:
    """Step by step: the member's sizes one by one, both widths, the plate with them, and all of these together."""
    widths, plates = (inp.b_x_mm, inp.b_y_mm), (inp.a_x_mm, inp.a_y_mm)
    x, y = ([widths[axis], plates[axis]] if inp.bears_up_to_the_edges(axis) else [widths[axis]] for axis in (X, Y))
    groups = [x, y, x + y, [*widths, *plates]]
    if inp.height_mm.value < 2 * max(each.value for each in widths) + 1000:
        groups = [[inp.height_mm], *groups, [*widths, *plates, inp.height_mm]]
    for factor in _ENLARGEMENTS:
        for group in groups:
            grown = [_enlarged(inp, each, factor) for each in group]
            if all(each.value <= (HIGHEST if each.field == "height_mm" else WIDEST) for each in grown):
                yield grown


def _resized(inp: PartialAreaInput, sizes: list[Quantity]) -> PartialAreaInput:
    return inp.model_copy(update={each.field: each for each in sizes})


def _enlarged(inp: PartialAreaInput, size: Quantity, factor: float) -> Quantity:
    """Height costs little, and so grows faster. All sizes are whole centimetres."""
    grown = size.value * (factor**2 if size is inp.height_mm else factor)
    return Quantity(size.symbol, rounded_up(grown).value, SIZE, field=size.field)
