"""The bars of one edge: where they lie beside a dowel, and the shape of each with its lengths."""

from itertools import pairwise

from fugenwerk.drawing import Fill, Pen, Side, Span, View, rectangle
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import SIZE, M
from fugenwerk.modules.dowel_slab.check import Design
from fugenwerk.modules.dowel_slab.input import EdgeBars, SlabInput
from fugenwerk.rules import fit
from fugenwerk.rules.dowel_zone import numbered
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import neutral, translator

_ = translator(__file__)


def bar_views(inp: SlabInput, design: Design) -> list[View]:
    bars = inp.edge_bars
    return [_beside_a_dowel(inp, design, bars), _shapes(inp, design, bars)] if bars else []


def _beside_a_dowel(inp: SlabInput, design: Design, bars: EdgeBars) -> View:
    """The bars around one dowel in plan. The first hangers touch the dowel's bearing."""
    view, edge, c = View(_("Bars at a dowel, in plan [cm]"), weight=0.7), design.edge, inp.cover_mm.value
    size, pitch = edge.dowel.diameter, 10 * round(fit.least_pitch(edge.dowel.hanger) / 10 + 0.499)
    first = rounded_up(max(inp.l_c_mm.value, 3.2 * size) / 2 + edge.dowel.hanger / 2, step=5).value
    hangers = [first + index * pitch for index in range(int(edge.hangers.value) // 2)]
    stirrups = [hangers[-1] + pitch + index * bars.stirrups.spacing for index in range(2)]
    half, depth = stirrups[-1] + 50, 1.3 * stirrups[-1]
    view.area(rectangle(-half, -depth, half, 0), Fill.SECOND_FACE, Pen.THIN)
    view.area(rectangle(-1.6 * size, -4.5 * size, 1.6 * size, 0), Fill.VOID)
    view.area(rectangle(-size / 2, -6 * size, size / 2, 2 * size), Fill.SOLID, None)
    for places, pen in ((hangers, Pen.BAR), (stirrups, Pen.FINE_BAR)):
        view.lines([[(sign * x, -c), (sign * x, -depth)] for x in places for sign in (-1, 1)], pen)
    view.line([(-half, -c - bars.size), (half, -c - bars.size)], Pen.OTHER_BAR)
    for item, at in enumerate(((hangers[0], -0.8 * depth), (stirrups[-1], -0.5 * depth), (half, -c - bars.size)), 1):
        view.label(at, numbered(item, neutral("")))
    ends = [-first, *hangers, *stirrups]
    view.chain(Side.BOTTOM, *(Span(low, high, Quantity("", high - low, SIZE)) for low, high in pairwise(ends)))
    return view


def _shapes(inp: SlabInput, design: Design, bars: EdgeBars) -> View:
    view, edge, line = View(_("Bars of one edge [cm]"), weight=0.7), design.edge, design.statics.line
    height = Quantity("", inp.h_mm.value - 2 * inp.cover_mm.value, SIZE)
    loops = [(edge.dowel.hanger, Pen.BAR), (bars.stirrups.diameter, Pen.FINE_BAR)]
    longest = max(edge.leg(size).value for size, _pen in loops)
    step = height.value + 0.12 * longest
    for item, (size, pen) in enumerate(loops, 1):
        leg, low = edge.leg(size), (2 - item) * step
        view.line([(leg.value, low), (0, low), (0, low + height.value), (leg.value, low + height.value)], pen)
        view.chain(Side.TOP if item == 1 else Side.BOTTOM, Span(0, leg.value, leg))
        cut = rounded_up(2 * leg + height).for_form()
        view.label((leg.value, low), numbered(item, neutral("Ø{size}, l = {cut}", size=size, cut=cut)))
    view.chain(Side.LEFT, *(Span(low, low + height.value, height) for low in (0, step)))
    view.line([(0, -0.12 * longest), (longest, -0.12 * longest)], Pen.OTHER_BAR)
    length = rounded_up(line.end - line.start - 2 * inp.cover_mm.value, M, 0.01)
    view.label((longest, -0.12 * longest), numbered(3, neutral("Ø{size}, l = {cut}", size=bars.size, cut=length)))
    return view
