"""Zones from end to end: one diameter and number of legs at up to three round spacings, or none."""

import bisect
import itertools
import math
from collections.abc import Sequence
from functools import cache
from typing import Any

from fugenwerk.calculation import Sheet
from fugenwerk.modules.interface.input import InterfaceInput
from fugenwerk.modules.interface.member.check import input_at
from fugenwerk.modules.interface.member.line import ShearLine, Station
from fugenwerk.modules.interface.section import CheckedSection, check_section
from fugenwerk.modules.interface.zones import Zone
from fugenwerk.rules.bars import round_spacings
from fugenwerk.rules.links import Links

_MOST_CELLS, _GRID = 400, 50
_GAIN = 0.04
"""The share of the steel that a further spacing must save."""
Run = tuple[float, float, int]
"""A stretch of the member: its start, its end, and the index of its bars among the choices, densest first."""


class Loading:
    """One load case along the member."""

    def __init__(self, inp: InterfaceInput, scratch: Sheet) -> None:
        self.inp, self.scratch, self.line = inp, scratch, ShearLine.of(inp)

    def section_at(self, station: Station) -> CheckedSection:
        return check_section(input_at(self.inp, station), self.scratch.scratch(), station.from_support)

    def lightest_choices(self, cells: Sequence[float], choices: Sequence[Links | None], across: float) -> list[int]:
        """For each cell, the index of the last choice that serves it. The need grows with the shear, so it bisects."""
        found = [len(choices) - 1] * (len(cells) - 1)
        stations = [
            (each, cell) for cell, ends in enumerate(itertools.pairwise(cells)) for each in self.line.stations(*ends)
        ]
        section_at = cache(self.section_at)
        for is_positive in (True, False):
            own = sorted((each for each in stations if (each[0].V >= 0) == is_positive), key=_severity)
            for index, links in enumerate(choices[1:], 1):
                first_unserved = bisect.bisect_left(
                    own, True, key=lambda each: not _serves(links, across, section_at(each[0]))
                )
                for _station, cell in own[first_unserved:]:
                    found[cell] = min(found[cell], index - 1)
        return found


def _serves(links: Links | None, across: float, section: CheckedSection) -> bool:
    if section.limits is None:
        return True
    if links is None or section.needed.value > links.area:
        return False
    return not (section.limits.along < links.spacing or section.limits.across < across)


def _severity(place: tuple[Station, int]) -> tuple[float, float]:
    return abs(place[0].V), -place[0].from_support


def _cells(start: float, end: float) -> list[float]:
    """The borders of the short cells that zones are made of.

    They lie on a grid from the nearer end, so that a mirrored member gets mirrored zones.
    """
    half = (end - start) / 2
    step = _GRID * math.ceil(2 * half / _GRID / _MOST_CELLS)
    near = [index * step for index in range(max(math.ceil(half / step - 0.5), 1))]
    return [*(start + each for each in near), *(end - each for each in reversed(near))]


def zones_for(loadings: Sequence[Loading], densest: Links, across: float) -> list[Zone]:
    line = loadings[0].line
    cells, wider = _cells(line.start, line.end), round_spacings(600, 1.15 * densest.spacing)
    choices = [densest, *(densest.at(each) for each in reversed(wider)), None]
    allowed = [
        min(each) for each in zip(*(each.lightest_choices(cells, choices, across) for each in loadings), strict=True)
    ]
    spacings = [each.spacing if each else 0 for each in choices]

    def steel(runs: list[Run]) -> float:
        return sum((end - start) / spacings[index] for start, end, index in runs if spacings[index])

    best: list[Run] = [(line.start, line.end, 0)]
    used = sorted({each for each in allowed if 0 < each < len(choices) - 1})
    for number in range(3):
        trials = (
            _buildable(_runs(cells, allowed, (0, *levels, len(choices) - 1)), spacings)
            for levels in itertools.combinations(used, number)
        )
        lightest = min(trials, key=lambda each: (round(steel(each), 6), len(each)), default=best)
        if steel(lightest) < (1 - _GAIN) * steel(best):
            best = lightest
    return [Zone(start, end, choices[index]) for start, end, index in best]


def _runs(cells: Sequence[float], allowed: Sequence[int], levels: Sequence[int]) -> list[Run]:
    chosen = {index: max(level for level in levels if level <= index) for index in set(allowed)}
    return _joined(
        [(start, end, chosen[index]) for (start, end), index in zip(itertools.pairwise(cells), allowed, strict=True)]
    )


def _joined(runs: Sequence[Run]) -> list[Run]:
    groups = ((index, list(group)) for index, group in itertools.groupby(runs, key=lambda each: each[2]))
    return [(group[0][0], group[-1][1], index) for index, group in groups]


def _buildable(runs: list[Run], spacings: Sequence[float]) -> list[Run]:
    """Denser zones grow into lighter ones, to a whole number of spacings. What is left too short is given to them."""
    for level in sorted({index for _start, _end, index in runs}):
        runs = _without_short_ones(_grown(runs, level, spacings[level]) if spacings[level] else runs, spacings)
    return runs


def _grown(runs: list[Run], level: int, spacing: float) -> list[Run]:
    grown = []
    for place, (start, end, index) in enumerate(runs):
        sides = [0 <= other < len(runs) and runs[other][2] > index for other in (place - 1, place + 1)]
        if index == level and any(sides):
            more = (spacing * max(math.ceil((end - start) / spacing - 1e-9), 2) - (end - start)) / sum(sides)
            grown.append((max(start - more * sides[0], runs[0][0]), min(end + more * sides[1], runs[-1][1]), index))
    covering = [*runs, *grown]
    borders = sorted({round(x, 6) for each in covering for x in each[:2]})
    return _joined(
        [
            (low, high, min(index for start, end, index in covering if start <= (low + high) / 2 <= end))
            for low, high in itertools.pairwise(borders)
        ]
    )


def _without_short_ones(runs: list[Run], spacings: Sequence[float]) -> list[Run]:
    """Merges a short zone into its neighbours if they are all denser. One beside a lighter zone will still grow."""
    while True:
        changed = []
        for place, (start, end, index) in enumerate(runs):
            others = [runs[other][2] for other in (place - 1, place + 1) if 0 <= other < len(runs)]
            is_short = others and max(others) < index and end - start < max(2 * spacings[index], 500) - 1e-6
            changed.append((start, end, max(others) if is_short else index))
        if changed == runs:
            return runs
        runs = _joined(changed)


def entries_of(zones: Sequence[Zone]) -> list[dict[str, Any]]:
    return [
        {"from_m": round(start / 1000, 7), "to_m": round(end / 1000, 7)}
        | {key: entry for key, entry in (links.entries if links else {}).items() if key != "bars_by"}
        for start, end, links in zones
    ]
