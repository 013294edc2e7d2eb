"""The lightest usual bars that fit a connection, and are anchored within it."""

from typing import NamedTuple

from fugenwerk.calculation import Proposal, Trials
from fugenwerk.calculation.module import Entries, first_serving
from fugenwerk.modules.hollow_core.check import Design
from fugenwerk.modules.hollow_core.input import LEGS, HollowCoreInput
from fugenwerk.rules.bars import area_of
from fugenwerk.rules.link_choice import NOTHING_FITS


class _Usual(NamedTuple):
    sizes: tuple[float, ...]
    numbers: range

    def options(self, required: float, legs: int) -> list[tuple[int, float]]:
        """Numbers and sizes that give the area, lightest first, or else the strongest. A bar more costs some steel."""
        every = sorted(
            ((number, size) for number in self.numbers for size in self.sizes),
            key=lambda each: each[0] * (area_of(each[1]) + 30),
        )
        return [(number, size) for number, size in every if legs * number * area_of(size) >= required] or every[-1:]


_BARS = {
    "joint": _Usual((10, 12, 14, 16, 20), range(1, 3)),
    "core": _Usual((8, 10, 12, 14, 16), range(2, 5)),
    "pocket": _Usual((6, 8, 10), range(3, 13)),
    "side": _Usual((8, 10, 12, 14), range(1, 4)),
    "stud": _Usual((8, 10, 12), range(1, 4)),
}
_TIE = _Usual((8, 10, 12, 14, 16, 20), range(2, 7))


def propose(inp: HollowCoreInput, trials: Trials[HollowCoreInput, Design]) -> Proposal | None:
    lacks_tie = inp.detail == "pocket" and inp.tie is None
    if inp.bars is not None and not lacks_tie:
        return None
    designs = trials.designs()
    entries: Entries = {}
    is_short = False
    if inp.bars is None:
        required, legs = max(each.required.value for each in designs), LEGS[inp.detail]
        options = _BARS[inp.detail].options(required, legs)[: 2 if lacks_tie else None]
        is_short = legs * options[0][0] * area_of(options[0][1]) < required
        entries = (
            first_serving(
                trials, ({"bars_by": "bars", "bar_mm": size, "bar_count": number} for number, size in options)
            )
            or {}
        )
    if lacks_tie:
        number = int(inp.tie_count.value) if inp.tie_count else 0
        usual = _Usual(
            (inp.tie_mm.value,) if inp.tie_mm else _TIE.sizes, range(number, number + 1) if number else _TIE.numbers
        )
        options = usual.options(max(each.for_tie.value for each in designs if each.for_tie), 1)
        entries = (
            first_serving(trials, ({**entries, "tie_mm": size, "tie_count": number} for number, size in options)) or {}
        )
    return Proposal(entries, NOTHING_FITS if is_short else None)
