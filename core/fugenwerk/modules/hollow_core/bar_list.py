"""Every bar of a connection, with its shape and its cut length by outer sizes."""

from collections.abc import Iterator
from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.modules.hollow_core.bars import TieLengths
from fugenwerk.modules.hollow_core.input import Bars, HollowCoreInput
from fugenwerk.rules import fit
from fugenwerk.rules.bar_list import BarShape, bent_bar, closed_stirrup, list_bars, straight, u_bar
from fugenwerk.rules.quantities import rounded_up

POCKET_COVER = 25
ROUND_THE_STUDS = 100


class Loop(NamedTuple):
    """The outer sizes of one loop of a side connection."""

    width: float
    in_the_grout: float


def beyond_the_force(loops: Bars, lengths: TieLengths) -> float:
    return max(2 / 3 * lengths.l_bd.value, 6.7 * loops.size)


def nested_loops(inp: HollowCoreInput, bars: Bars, lengths: TieLengths) -> list[Loop]:
    """The loops lie within each other, the outermost first. Even the innermost reaches far enough beyond the force."""
    pitch, others = fit.least_pitch(bars.size), bars.number - 1
    widest = inp.b_mm.value - 2 * max(fit.least_cover(bars.size), 20)
    narrowest = max(widest - 2 * others * pitch, fit.loop_width(bars.size))
    shortest = inp.a_c_mm.value + beyond_the_force(bars, lengths)
    return [
        Loop(narrowest + 2 * index * pitch, rounded_up(shortest).value + index * rounded_up(pitch).value)
        for index in range(others, -1, -1)
    ]


def list_connection(inp: HollowCoreInput, sheet: Sheet, bars: Bars, lengths: TieLengths | None) -> None:
    list_bars(sheet, list(_shapes(inp, bars, lengths)), inp.steel)


def _shapes(inp: HollowCoreInput, bars: Bars, lengths: TieLengths | None) -> Iterator[tuple[BarShape, int]]:
    if inp.detail == "stud":
        yield closed_stirrup(bars.size, inp.b_mm.value + 2 * bars.size, ROUND_THE_STUDS), bars.number
    if lengths is None:
        return
    l_bd = rounded_up(lengths.l_bd).value
    if inp.detail == "side":
        for loop in nested_loops(inp, bars, lengths):
            yield u_bar(bars.size, loop.width, l_bd + loop.in_the_grout), 1
        return
    tie = inp.tie or bars
    into_the_beam = bent_bar if inp.tie_end == "bend" else straight
    if lengths.l_0 is None:
        yield into_the_beam(tie.size, rounded_up(inp.length_mm).value + l_bd), tie.number
    else:
        yield straight(tie.size, inp.length_mm.value), tie.number
        yield into_the_beam(tie.size, rounded_up(lengths.l_0).value + l_bd), tie.number
    if inp.detail == "pocket":
        sizes = (each.value - 2 * POCKET_COVER for each in (inp.pocket_width_mm, inp.pocket_depth_mm))
        yield closed_stirrup(bars.size, *sizes), bars.number
