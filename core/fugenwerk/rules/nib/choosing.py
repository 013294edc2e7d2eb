"""The usual bars of a nib, lightest first, and the search for a size at which some of them serve."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any, Generic, TypeVar

from fugenwerk.calculation import Sheet, Trials
from fugenwerk.formula import Quantity
from fugenwerk.inputs import Input, Link
from fugenwerk.rules.bars import area_of
from fugenwerk.rules.cage.shapes import cover_for_bond
from fugenwerk.rules.nib.fields import MOST_IN_A_LAYER, MOST_LAYERS, MOST_LINKS, BarSet, Loops, NibInput
from fugenwerk.rules.nib.placing import Nib
from fugenwerk.text import Text, _, joined, neutral

InputT = TypeVar("InputT", bound=Input)
Found = TypeVar("Found")

LOOP_SIZES = (8, 10, 12, 14, 16, 20, 25)
LINK_SIZES: tuple[float, ...] = (8, 10, 12, 14, 16)
_WORK = 25
"""Bending and tying one more piece is worth so many mm² of its section."""
_STEPS = (1, 2, 4, 8)
MOST_CAGES = 4
"""A search measures no more whole cages than this, which keeps a hopeless one short."""


def cost(number: float, size: float) -> float:
    return number * (area_of(size) + _WORK)


def link_sizes(inp: NibInput) -> list[float]:
    """Those that the cover allows for an outermost bar, or else the thinnest."""
    return [size for size in LINK_SIZES if cover_for_bond(size) <= inp.cover_mm.value] or [LINK_SIZES[0]]


def loop_options(required: float, sizes: Sequence[float] = LOOP_SIZES, most: int = 9) -> list[Loops]:
    """Those with no more than `most` loops that give the area, or else the strongest."""
    every = [Loops(*each) for each in product(sizes, range(1, MOST_LAYERS + 1), range(1, MOST_IN_A_LAYER + 1))]
    every = [each for each in every if each.layers * each.in_a_layer <= most]
    every.sort(key=lambda each: (cost(each.layers * each.in_a_layer, each.size), each.in_a_layer))
    return [each for each in every if each.area >= required] or every[-1:]


def loops_that_leave(depth: float, nib: Nib, options: Iterable[Loops]) -> Iterator[Loops]:
    """Those whose centroid leaves this effective depth. It spares the search most of its trials."""
    for each in options:
        if (nib.cover_of_the_tie(each.size) + nib.depth_beyond(each)) / 2 <= nib.height - depth:
            yield each


def link_options(required: float, height: float, sizes: Sequence[float]) -> list[BarSet]:
    """Two-leg links that give the area, or else the strongest. A higher nib spreads them over more links if it can."""

    def lightest(least: int) -> list[BarSet]:
        every = ([BarSet(number, size) for number in range(least, MOST_LINKS + 1)] for size in sizes)
        enough = (next((each for each in of_a_size if each.area >= required), None) for of_a_size in every)
        return sorted(filter(None, enough), key=lambda each: cost(*each))[:2]

    usual = 1 if height < 250 else 2 if height < 400 else 3
    return list(dict.fromkeys([*lightest(usual), *lightest(1)]))[:3] or [BarSet(MOST_LINKS, sizes[-1])]


@dataclass(frozen=True)
class Cases(Generic[InputT]):
    """The load cases that a proposal must serve. It runs parts of the check on them, to narrow its choice quickly."""

    inputs: Sequence[InputT]
    sheets: Sequence[Sheet]

    @classmethod
    def of(cls, trials: Trials[InputT, Any]) -> "Cases[InputT]":
        inputs = trials.inputs()
        return cls(inputs, [trials.scratch(vars(each)["situation"]) for each in inputs])

    def results(self, part: Callable[[InputT, Sheet], Found]) -> list[Found]:
        return [part(inp, sheet.scratch()) for inp, sheet in zip(self.inputs, self.sheets, strict=True)]

    def results_if_it_holds(self, part: Callable[[InputT, Sheet], Found]) -> list[Found] | None:
        """The same as `passing`, for a part that needs nothing to be known."""
        return self.passing(lambda inp, sheet, _nothing: part(inp, sheet), self.inputs)

    def passing(self, part: Callable[[InputT, Sheet, Any], Found], known: Sequence[Any]) -> list[Found] | None:
        """The part's results, if its checks hold in every case. It is given what is already known of that case."""
        results = []
        for inp, sheet, of_this_case in zip(self.inputs, self.sheets, known, strict=True):
            aside, record = sheet.aside()
            results.append(part(inp, aside, of_this_case))
            if not record.holds:
                return None
        return results

    def grown(self, growth: Mapping[str, int]) -> "Cases[InputT]":
        def sizes(inp: InputT) -> Iterator[tuple[str, Quantity]]:
            for key, more in growth.items():
                size: Quantity = getattr(inp, key)
                yield key, Quantity(size.symbol, size.number + more, size.unit, field=key)

        return Cases([inp.model_copy(update=dict(sizes(inp))) for inp in self.inputs], self.sheets)


def unless_linked(ways: Sequence[Mapping[str, int]], link: Link | None) -> list[Mapping[str, int]]:
    """A follower has its leader's plate, and no room to grow longer."""
    return [way for way in ways if link is None or not any(key.startswith(("plate_", "length_")) for key in way)]


def size_that_would_do(
    cases: Cases[InputT], ways: Sequence[Mapping[str, int]], serving: Callable[[Cases[InputT]], Found | None]
) -> tuple[Found | None, Text]:
    """Returns the bars that serve in a larger member, and the sentence that names its sizes.

    Each way is a step by which some sizes grow. The member grows in all ways together until bars serve. Then each way
    is taken back as far as they still do, beginning with the last.
    """

    def growth(steps: Sequence[int]) -> dict[str, int]:
        total = Counter[str]()
        for way, number in zip(ways, steps, strict=True):
            total.update({key: number * more for key, more in way.items()})
        return {key: more for key, more in total.items() if more}

    for times in _STEPS:
        if (bars := serving(cases.grown(growth(steps := [times] * len(ways))))) is not None:
            break
    else:
        return None, _("No usual bars serve, and a larger member alone does not help. The failed checks say why.")
    for way in reversed(range(len(ways))):
        for fewer in (each for each in (0, *_STEPS) if each < times):
            trial = [*steps[:way], fewer, *steps[way + 1 :]]
            if any(trial) and (found := serving(cases.grown(growth(trial)))) is not None:
                steps, bars = trial, found
                break
    grown = cases.grown(growth(steps)).inputs[0]
    sizes = (neutral("{size:=}", size=getattr(grown, key).for_form()) for key in growth(steps))
    return bars, _("No usual bars serve in these sizes. They do with {sizes}.", sizes=joined(sizes, "; "))
