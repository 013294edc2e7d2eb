"""Every bar of a connection, with its shape and its cut length by outer sizes."""

from collections.abc import Iterator

from fugenwerk.calculation import Sheet
from fugenwerk.modules.hollow_core.bars import TieLengths
from fugenwerk.modules.hollow_core.input import Bars, HollowCoreInput
from fugenwerk.rules import fit
from fugenwerk.rules.bar_list import BarShape, bent_bar, closed_stirrup, list_bars, straight, u_bar
from fugenwerk.rules.quantities import rounded_up

_COVER = 25
_ROUND_THE_STUDS = 100


def beyond_the_force(loops: Bars, lengths: TieLengths) -> float:
    return max(2 / 3 * lengths.l_bd.value, 6.7 * loops.size)


def list_connection(inp: HollowCoreInput, sheet: Sheet, bars: Bars, lengths: TieLengths | None) -> None:
    list_bars(sheet, list(_shapes(inp, bars, lengths)), inp.steel)


def _shapes(inp: HollowCoreInput, bars: Bars, lengths: TieLengths | None) -> Iterator[tuple[BarShape, int]]:
    if inp.detail == "stud":
        yield closed_stirrup(bars.size, inp.b_mm.value + 2 * bars.size, _ROUND_THE_STUDS), bars.number
    if lengths is None:
        return
    l_bd = rounded_up(lengths.l_bd).value
    if inp.detail == "side":
        leg = l_bd + inp.a_c_mm.value + beyond_the_force(bars, lengths)
        for index in range(bars.number):  # within each other
            inset = max(fit.least_cover(bars.size), 20) + index * fit.least_pitch(bars.size)
            yield u_bar(bars.size, max(inp.b_mm.value - 2 * inset, fit.loop_width(bars.size)), leg), 1
        return
    tie = inp.tie or bars
    into_the_beam = bent_bar if inp.tie_end == "bend" else straight
    if lengths.l_0 is None:
        yield into_the_beam(tie.size, rounded_up(inp.length_mm).value + l_bd), tie.number
    else:
        yield straight(tie.size, inp.length_mm.value), tie.number
        yield into_the_beam(tie.size, rounded_up(lengths.l_0).value + l_bd), tie.number
    if inp.detail == "pocket":
        sizes = (each.value - 2 * _COVER for each in (inp.pocket_width_mm, inp.pocket_depth_mm))
        yield closed_stirrup(bars.size, *sizes), bars.number
