"""The bars of one edge: where they lie beside a dowel, and the shape of each with its lengths."""

from itertools import pairwise

from fugenwerk.drawing import Fill, Pen, Side, Span, View, rectangle
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import SIZE, M
from fugenwerk.modules.dowel_slab.check import Design
from fugenwerk.modules.dowel_slab.input import EdgeBars, SlabInput
from fugenwerk.rules import fit
from fugenwerk.rules.dowel_zone import numbered
from fugenwerk.rules.links import Links
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import neutral, translator

_ = translator(__file__)


def bar_views(inp: SlabInput, design: Design) -> list[View]:
    bars = inp.edge_bars
    return [_beside_a_dowel(inp, design, bars), _shapes(inp, design, bars)] if bars else []


def outermost_size(design: Design, bars: EdgeBars) -> float:
    """The larger diameter of hangers and edge stirrups. Both keep the cover, and the edge bars lie within them."""
    return max(design.edge.dowel.hanger, bars.stirrups.diameter)


def edge_bar_places(inp: SlabInput, design: Design, bars: EdgeBars) -> list[float]:
    """The distances of the edge bars from the joint. They stay within the 3 d over which they count."""
    first = inp.cover_mm.value + outermost_size(design, bars) + bars.size / 2
    room = 3 * design.edge.d.value - first - bars.size / 2
    step = max(min(70, 0.2 * inp.h_mm.value, room / max(bars.number - 1, 1)), fit.least_pitch(bars.size))
    return [first + index * step for index in range(bars.number)]


def _stirrups_beside(hanger: float, pitch: float, stirrups: Links, width: float) -> list[float]:
    """The distances of the edge stirrups from a dowel, up to the second that stands at its regular place.

    None is left out. Those that would meet the dowel or its hangers stand beyond the last `hanger`.
    """
    places: list[float] = []
    nearest, regular = hanger + pitch, 0
    while regular < 2 and (len(places) < 2 or nearest < width / 2):
        wanted = (len(places) + 0.5) * stirrups.spacing
        if wanted >= nearest:
            regular += 1
        places.append(max(wanted, nearest))
        nearest = places[-1] + pitch
    return places


def _beside_a_dowel(inp: SlabInput, design: Design, bars: EdgeBars) -> View:
    """The bars around one dowel in plan. The first hangers touch the dowel's bearing."""
    view, edge, c = View(_("Bars at a dowel, in plan [cm]"), weight=0.7), design.edge, inp.cover_mm.value
    size, pitch = edge.dowel.diameter, rounded_up(fit.least_pitch(outermost_size(design, bars))).value
    first = rounded_up(max(inp.l_c_mm.value, 3.2 * size) / 2 + edge.dowel.hanger / 2, step=5).value
    hangers = [first + index * pitch for index in range(int(edge.hangers.value) // 2)]
    stirrups = _stirrups_beside(hangers[-1], pitch, bars.stirrups, (inp.l_c_mm + 6 * edge.d).value)
    along = edge_bar_places(inp, design, bars)
    half, depth = stirrups[-1] + 50, max(along[-1] + 120, 9 * size)
    view.area(rectangle(-half, -depth, half, 0), Fill.SECOND_FACE, Pen.AXIS)
    view.line([(-half, 0), (half, 0)], Pen.OUTLINE)
    view.area(rectangle(-1.6 * size, -4.5 * size, 1.6 * size, 0), Fill.VOID)
    view.area(rectangle(-size / 2, -6 * size, size / 2, 2 * size), Fill.SOLID, None)
    for places, bar, pen in ((hangers, edge.dowel.hanger, Pen.BAR), (stirrups, bars.stirrups.diameter, Pen.FINE_BAR)):
        view.lines([[(sign * x, -c - bar / 2), (sign * x, -depth)] for x in places for sign in (-1, 1)], pen)
    view.lines([[(-half, -y), (half, -y)] for y in along], Pen.OTHER_BAR)
    for item, at in enumerate(((hangers[0], 30 - depth), (stirrups[-1], 80 - depth), (half, -along[0])), 1):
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
