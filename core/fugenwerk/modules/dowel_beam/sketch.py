"""The beam's end in elevation and section, with its bars numbered as in the parts list."""

from fugenwerk.drawing import Drawing, Fill, Pen, Side, Span, View, rectangle
from fugenwerk.drawing.geometry import evenly
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import SIZE
from fugenwerk.modules.dowel_beam.check import Design
from fugenwerk.modules.dowel_beam.description import stirrup_count
from fugenwerk.modules.dowel_beam.input import BeamEndBars, BeamInput
from fugenwerk.rules.dowel_zone import draw_dowel, numbered
from fugenwerk.rules.dowels import DOWELS
from fugenwerk.text import neutral, translator, verbatim

_ = translator(__file__)

_COVER = 35


def sketch(inp: BeamInput, design: Design) -> Drawing:
    return [_elevation(inp, design), _section(inp, inp.bars)]


def _axes(number: Quantity, share: Quantity) -> list[float]:
    return [(index + 0.5) * share.value for index in range(int(number.value))]


def _loop_levels(inp: BeamInput, bars: BeamEndBars) -> list[float]:
    reach = 0.26 * inp.h_o_mm.value
    return [
        y + offset
        for y in _axes(inp.rows, inp.h_o_mm)
        for offset in (evenly(-reach, reach, bars.loops) if bars.loops > 1 else [reach])
    ]


def _legs(inp: BeamInput, number: int) -> list[float]:
    """The places of the stirrups' legs. They flank each column of dowels if their number allows it."""
    each_side, rest = divmod(number, 2 * int(inp.columns.value))
    if rest:
        return evenly(_COVER, (inp.columns * inp.b_o_mm).value - _COVER, number)
    outermost = max(inp.reach - 6, 0)
    offsets = (
        evenly(outermost, min(2 * DOWELS[inp.dowel].diameter, outermost), each_side) if each_side > 1 else [outermost]
    )
    return sorted(x + sign * offset for x in _axes(inp.columns, inp.b_o_mm) for sign in (-1, 1) for offset in offsets)


def _tie_levels(inp: BeamInput) -> list[float]:
    """The heights of the ties, which lie beneath and above each dowel."""
    height, reach = (inp.rows * inp.h_o_mm).value, inp.h_o_mm.value / 2 - 12
    return [
        min(max(y + offset, _COVER + 14), height - _COVER - 14)
        for y in _axes(inp.rows, inp.h_o_mm)
        for offset in (-reach, reach)
    ]


def _elevation(inp: BeamInput, design: Design) -> View:
    view, bars, loop = View(_("Elevation [cm]"), weight=1.7), inp.bars, design.length
    dowel, e, height = DOWELS[inp.dowel], inp.opening.value, (inp.rows * inp.h_o_mm).value
    length = (loop.value if loop else 1.5 * height) + 100
    view.area(rectangle(-e - 8 * dowel.diameter, -0.15 * height, -e, 1.15 * height), Fill.FIRST_FACE)
    view.area(rectangle(0, 0, length, height), Fill.SECOND_FACE)
    for y in _axes(inp.rows, inp.h_o_mm):
        draw_dowel(view, dowel, e, y)
    view.name(-e / 2, 0.95 * height, inp.opening, Side.TOP)
    view.force((-e / 2, -0.5 * height), (-e / 2, 0), inp.V_Ed_kN, Side.LEFT)  # what the dowels put on the beam
    if bars and loop:
        places = [_COVER + index * bars.stirrups.spacing for index in range(stirrup_count(bars, design))]
        levels = _loop_levels(inp, bars)
        view.lines([[(x, _COVER), (x, height - _COVER)] for x in places], Pen.BAR)
        view.lines([[(_COVER / 2, y), (loop.value, y)] for y in levels], Pen.BAR)
        view.dots(
            [(_COVER + (index + 1) * 2 * bars.size, y) for y in _tie_levels(inp) for index in range(bars.ties)],
            bars.size,
            Fill.STEEL,
        )
        view.label((places[-1], 2 * _COVER), numbered(1, bars.stirrups.short_text), side=Side.BOTTOM)
        view.label((0.9 * loop.value, levels[0]), numbered(2, neutral("Ø{size}", size=bars.size)), side=Side.BOTTOM)
        view.chain(Side.BOTTOM, Span(0, height, Quantity("c", height, SIZE), 0))
        view.chain(Side.BOTTOM, Span(0, loop.value, loop))
    return view


def _section(inp: BeamInput, bars: BeamEndBars | None) -> View:
    view = View(_("Section [cm]"))
    dowel, width, height = DOWELS[inp.dowel], (inp.columns * inp.b_o_mm).value, (inp.rows * inp.h_o_mm).value
    view.area(rectangle(0, 0, width, height), Fill.SECOND_POUR)
    centres = [(x, y) for x in _axes(inp.columns, inp.b_o_mm) for y in _axes(inp.rows, inp.h_o_mm)]
    half = 1.6 * dowel.diameter
    for x, y in centres:
        view.area(rectangle(x - half, y - half, x + half, y + half), Fill.VOID)
    view.dots(centres, dowel.diameter, Fill.SOLID)
    view.label(centres[-1], verbatim(dowel.name), side=Side.TOP, field="dowel")
    if bars:
        legs, reach = _legs(inp, bars.stirrups.legs), 0.28 * min(inp.b_o_mm.value, 1.2 * inp.h_o_mm.value)
        view.lines(
            [[(x, _COVER), (x, height - _COVER)] for x in legs]
            + [[(legs[0], y), (legs[-1], y)] for y in (_COVER, height - _COVER)],
            Pen.BAR,
        )
        view.dots(
            [
                (x + side, y)
                for x in _axes(inp.columns, inp.b_o_mm)
                for side in (-reach, reach)
                for y in _loop_levels(inp, bars)
            ],
            bars.size,
            Fill.STEEL,
        )
        view.lines([[(_COVER, y), (width - _COVER, y)] for y in _tie_levels(inp)], Pen.HIDDEN_BAR)
        view.label(
            (width - 2 * _COVER, _tie_levels(inp)[0]), numbered(3, neutral("Ø{size}", size=bars.size)), side=Side.BOTTOM
        )
    view.chain(Side.BOTTOM, Span(0, inp.b_o_mm.value, inp.b_o_mm))
    view.chain(Side.RIGHT, Span(0, inp.h_o_mm.value, inp.h_o_mm))
    return view
