"""Each connection in plan and section."""

from fugenwerk.drawing import Drawing, Fill, Pen, Point, Side, Span, View, rectangle
from fugenwerk.formula import Quantity
from fugenwerk.modules.hollow_core import planks
from fugenwerk.modules.hollow_core.bar_list import POCKET_COVER, ROUND_THE_STUDS, nested_loops
from fugenwerk.modules.hollow_core.bars import TieLengths, breadth
from fugenwerk.modules.hollow_core.check import Design
from fugenwerk.modules.hollow_core.input import Bars, HollowCoreInput
from fugenwerk.rules import fit
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import translator, verbatim

_ = translator(__file__)

_PITCH, _CORE, _FLANGE, _HEIGHT, _BEAM = 200, 140, 35, 265, 240
"""The schematic sizes in mm: spacing and width of the cores, flange, height of the plank, least ring beam."""


def sketch(inp: HollowCoreInput, design: Design) -> Drawing:
    plan, section = View(_("Plan [cm]"), weight=1.3), View(_("Section [cm]"))
    draw = {"joint": _joint, "core": _core, "pocket": _pocket, "side": _side, "stud": _stud}[inp.detail]
    bar, concrete = draw(inp, design, plan, section)
    if inp.bars:
        plan.label(bar, inp.bars.text, side=Side.TOP, field="bar_mm")
    key = "concrete" if inp.detail == "pocket" else "grout"
    section.label(concrete, verbatim(getattr(inp, key)), side=Side.TOP, field=key)
    return [plan, section]


def _row(bars: Bars, middle: float, room: float, wanted: float) -> list[float]:
    """The axes of bars side by side. They lie `wanted` apart if the room holds that, and never too close."""
    widest = (room - bars.size - 2 * fit.least_cover(bars.size)) / max(bars.number - 1, 1)
    step = max(min(wanted, widest), fit.least_pitch(bars.size))
    return [middle + (index - (bars.number - 1) / 2) * step for index in range(bars.number)]


def _tie_spacing(inp: HollowCoreInput, tie: Bars) -> float:
    """Bends count only with more than 6 Ø between them."""
    return max(60, 7.5 * tie.size) if inp.tie_end == "bend" else 60


def _anchorage(lengths: TieLengths) -> Quantity:
    return rounded_up(lengths.l_bd, symbol=lengths.l_bd.symbol)


def _beam_width(design: Design) -> float:
    """The ring beam or wall is drawn as wide as the bars reach into it."""
    return max(_BEAM, _anchorage(design.lengths).value + 40) if design.lengths else _BEAM


def _plank_end(
    inp: HollowCoreInput, design: Design, plan: View, half: float, grouted: float, axes: list[float]
) -> None:
    """The plank's end at its ring beam, grouted over the width `grouted`, and the force that pulls at it."""
    length, beam = inp.length_mm.value, _beam_width(design)
    end = 1.15 * length + 100
    planks.plan(plan, 0, end, -half, half, axes)
    plan.area(rectangle(-beam, -half, 0, half), Fill.SECOND_FACE)
    plan.area(rectangle(0, -grouted / 2, end if inp.detail == "joint" else length, grouted / 2), Fill.SECOND_POUR)
    plan.label((-0.8 * beam, -0.8 * half), _("Ring beam"), side=Side.LEFT)
    plan.force((-beam, 0), (-beam - 0.2 * end, 0), inp.F_Ed_kN)
    spans = [Span(0, length, inp.length_mm, -grouted / 2)]
    if design.lengths:
        l_bd = _anchorage(design.lengths)
        spans.insert(0, Span(-l_bd.value, 0, l_bd, 0))
        if design.lengths.l_0:
            l_0 = rounded_up(design.lengths.l_0, symbol="l_0")
            plan.chain(Side.BOTTOM, Span(0, l_0.value, l_0, 0))
    plan.chain(Side.BOTTOM, *spans)


def _ties(inp: HollowCoreInput, plan: View, tie: Bars, lengths: TieLengths, places: list[float]) -> None:
    """Draws the ties in plan. In a core, the bars from the ring beam lap with them."""
    start, end = -_anchorage(lengths).value, inp.length_mm.value
    if lengths.l_0:
        plan.lines([[(0, y), (end, y)] for y in places], Pen.BAR)
        places, end = [y - tie.size if y > 0 else y + tie.size for y in places], rounded_up(lengths.l_0).value
    if inp.tie_end != "bend":
        plan.lines([[(start, y), (end, y)] for y in places], Pen.BAR)
        return
    start += tie.size / 2
    if inp.detail == "pocket":  # these ties lie in one layer, so their bends stand upright
        plan.lines([[(start, y), (end, y)] for y in places], Pen.BAR)
        plan.dots([(start, y) for y in places], tie.size, Fill.STEEL)
        plan.label((start, places[0]), _("Bends upright"), side=Side.LEFT, field="tie_end")
        return
    leg = rounded_up(fit.mandrel(tie.size) / 2 + 6 * tie.size).value - tie.size / 2
    plan.lines([[(start, y + (leg if y >= 0 else -leg)), (start, y), (end, y)] for y in places], Pen.BAR)


# Each detail draws both views, and gives a point on its bars in the plan and one in its concrete in the section.


def _joint(inp: HollowCoreInput, design: Design, plan: View, section: View) -> tuple[Point, Point]:
    bars, t_f, axes = inp.bars, inp.t_f_mm.value, [150.0, 150 + _PITCH]
    half, top = 250 + _PITCH, t_f + 25
    gap = max(breadth(bars._replace(number=1)) / 2, 18) if bars else 18
    _plank_end(inp, design, plan, half, 2 * gap + 14, [*axes, *(-y for y in axes)])
    edge: list[Point] = [(2, 25), (gap, 25), (gap + 12, 25 + 0.75 * t_f), (gap + 2, top)]
    for sign in (1, -1):
        outline = [(sign * x, y) for x, y in ((2, 0), *edge, (half, top), (half, 0))]
        planks.section(section, outline, [sign * x for x in axes], _CORE, 0.14 * top, 0.86 * top)
    section.area([*edge, *((-x, y) for x, y in reversed(edge))], Fill.SECOND_POUR)
    section.chain(Side.RIGHT, Span(25, top, inp.t_f_mm, 0))
    if bars and design.lengths:
        section.dots([(0, y) for y in _row(bars, 25 + t_f / 2, t_f, _tie_spacing(inp, bars))], bars.size, Fill.STEEL)
        _ties(inp, plan, bars, design.lengths, [0])
    return (0.6 * inp.length_mm.value, 0), (0, 0.9 * top)


def _core(inp: HollowCoreInput, design: Design, plan: View, section: View) -> tuple[Point, Point]:
    bars, t_f = inp.bars, inp.t_f_mm.value
    half, top, axes = 1.5 * _PITCH, t_f + _FLANGE, [-1.0 * _PITCH, _PITCH]
    width = max(_CORE, breadth(bars._replace(number=2))) if bars else _CORE
    _plank_end(inp, design, plan, half, width, axes)
    planks.section(section, rectangle(-half, 0, half, top), axes, _CORE, _FLANGE, max(top - _FLANGE, 0.8 * top))
    planks.opened_core(section, 0, width, _FLANGE, top)
    section.chain(Side.RIGHT, Span(_FLANGE, top, inp.t_f_mm, 0))
    places = [0.0]
    if bars and design.lengths:
        places = _row(bars._replace(number=min(bars.number, 2)), 0, width, 80)
        levels = _row(bars._replace(number=(bars.number + 1) // 2), _FLANGE + t_f / 2, t_f, _tie_spacing(inp, bars))
        section.dots([(x, y) for y in levels for x in places][: bars.number], bars.size, Fill.STEEL)
        _ties(inp, plan, bars, design.lengths, places)
    return (0.8 * inp.length_mm.value, places[-1]), (0, 0.9 * top)


def _pocket(inp: HollowCoreInput, design: Design, plan: View, section: View) -> tuple[Point, Point]:
    stirrups, tie, web, length = inp.bars, inp.tie, inp.web_mm.value, inp.length_mm.value
    inner, height = inp.pocket_width_mm.value / 2, inp.pocket_depth_mm.value + _FLANGE
    axis = inner + web + _CORE / 2
    half = axis + _CORE / 2 + 30
    _plank_end(inp, design, plan, half, 2 * inner, [-axis, axis])
    planks.section(section, rectangle(-half, 0, half, height), [-axis, axis], _CORE, _FLANGE, height - _FLANGE)
    section.area(rectangle(-inner, _FLANGE, inner, height), Fill.SECOND_POUR)
    section.lines([[(sign * inner, 0.4 * height), (sign * (inner + web), 0.4 * height)] for sign in (-1, 1)], Pen.JOINT)
    size, places = stirrups.size if stirrups else 0, [0.0]
    inset = POCKET_COVER + size / 2
    if stirrups:
        places = _row(stirrups, length / 2, length, length / stirrups.number)
        plan.lines([[(x, inset - inner), (x, inner - inset)] for x in places], Pen.BAR)
        section.area(rectangle(inset - inner, _FLANGE + inset, inner - inset, height - inset), None, Pen.BAR)
    if tie and design.lengths:
        room = 2 * (inner - POCKET_COVER - size + fit.least_cover(tie.size))  # the ties may touch the stirrups
        ties = _row(tie, 0, room, max(2 * inner / tie.number, _tie_spacing(inp, tie)))
        _ties(inp, plan, tie, design.lengths, ties)
        plan.label((-0.4 * _BEAM, ties[-1]), tie.text, side=Side.TOP, field="tie_mm")
        section.dots([(x, _FLANGE + POCKET_COVER + size + tie.size / 2) for x in ties], tie.size, Fill.STEEL)
    section.chain(Side.BOTTOM, *(Span(x, x + web, inp.web_mm, 0.4 * height) for x in (-inner - web, inner)))
    section.chain(Side.TOP, Span(-inner, inner, inp.pocket_width_mm))
    section.chain(Side.RIGHT, Span(_FLANGE, height, inp.pocket_depth_mm))
    return (places[-1], inner - 50), (inner + web / 2, 0.85 * height)


def _side(inp: HollowCoreInput, design: Design, plan: View, section: View) -> tuple[Point, Point]:
    b, h, d, a_c = inp.b_mm.value, inp.h_mm.value, inp.d_mm.value, inp.a_c_mm.value
    bars, wall = inp.bars, _beam_width(design)
    loops = nested_loops(inp, bars, design.lengths) if bars and design.lengths else []
    reach, beyond = max([50 + _CORE, a_c + 50, *(each.in_the_grout + 25 for each in loops)]), 150 + 0.5 * h
    planks.plan(plan, -beyond, h + beyond, 0, reach + _PITCH, [reach - _CORE / 2, reach + _PITCH - _CORE / 2 - 20])
    plan.area(rectangle(-beyond, -wall, h + beyond, 0), Fill.SECOND_FACE)
    plan.area(rectangle(0, 0, h, reach), Fill.SECOND_POUR)
    plan.label((-0.7 * beyond, -0.7 * wall), _("Wall"), side=Side.LEFT)
    plan.force((-0.8 * beyond, a_c), (0, a_c), inp.F_Ed_kN, Side.LEFT)
    plan.chain(Side.BOTTOM, Span(h - d, h, inp.d_mm, 0))
    plan.chain(Side.BOTTOM, Span(0, h, inp.h_mm))
    plan.chain(Side.RIGHT, Span(0, a_c, inp.a_c_mm, 0))
    near, top = h - d, b + 2 * _FLANGE
    planks.section(
        section, rectangle(0, 0, reach + _PITCH, top), [reach + _PITCH - _CORE / 2 - 20], _CORE, _FLANGE, top - _FLANGE
    )
    section.area(rectangle(-wall, -100, 0, top + 100), Fill.SECOND_POUR)
    section.area(rectangle(0, top - b, reach, top), Fill.SECOND_POUR)
    section.chain(Side.RIGHT, Span(top - b, top, inp.b_mm, reach))
    if bars and design.lengths:
        l_bd, middle, longest = _anchorage(design.lengths), top - b / 2, rounded_up(loops[0].in_the_grout)
        plan.line([(near, -l_bd.value), (near, longest.value - bars.size / 2)], Pen.BAR)
        for loop in loops:
            back, half = loop.in_the_grout - bars.size / 2, (loop.width - bars.size) / 2
            low, high = middle - half, middle + half
            section.line([(-l_bd.value, high), (back, high), (back, low), (-l_bd.value, low)], Pen.BAR)
        section.chain(Side.BOTTOM, Span(-l_bd.value, 0, l_bd, middle), Span(0, longest.value, longest, middle))
    return (near, reach - 50), (0.6 * reach, top - 0.05 * b)


def _stud(inp: HollowCoreInput, _design: Design, plan: View, section: View) -> tuple[Point, Point]:
    b, flange = inp.b_mm.value, inp.h_mm.value
    half, along, top = 1.5 * _PITCH, b / 2 + 180, max(_HEIGHT, 3 * flange)
    planks.plan(plan, -along, along, -half, half, [-_PITCH, _PITCH])
    plan.area(rectangle(-b / 2 - 40, -_CORE / 2, b / 2 + 40, _CORE / 2), Fill.SECOND_POUR)
    plan.area(rectangle(-40, -half, 40, half + 40), Fill.VOID)
    plan.line([(-b / 2, _CORE / 2), (b / 2, _CORE / 2)], Pen.JOINT)
    plan.dots([(0, -25), (0, 25)], 22, Fill.SOLID)
    plan.force((0, half + 40), (0, half + 170), inp.F_Ed_kN, Side.LEFT)
    plan.label((0, -0.8 * half), _("Flat steel"), side=Side.LEFT)
    plan.chain(Side.BOTTOM, Span(-b / 2, b / 2, inp.b_mm, _CORE / 2))
    planks.section(section, rectangle(-half, 0, half, top), [-_PITCH, _PITCH], _CORE, _FLANGE, top - flange)
    planks.opened_core(section, 0, _CORE, _FLANGE, top)
    section.area(rectangle(-half, top, half + 40, top + 12), Fill.OTHER_STEEL)
    for x in (-25, 25):
        section.area(rectangle(x - 7, top - 110, x + 7, top), Fill.SOLID, None)
        section.area(rectangle(x - 15, top - 120, x + 15, top - 110), Fill.SOLID, None)
    section.line([(_CORE / 2, top - flange), (_CORE / 2, top)], Pen.JOINT)
    section.chain(Side.RIGHT, Span(top - flange, top, inp.h_mm, _PITCH))
    if bars := inp.bars:
        side, across = (b + bars.size) / 2, (ROUND_THE_STUDS - bars.size) / 2
        plan.area(rectangle(-side, -across, side, across), None, Pen.BAR)
        levels = _row(bars, top - max(55, breadth(bars) / 2), 110, 45)
        section.lines([[(-across, y), (across, y)] for y in levels], Pen.BAR)
    return (b / 2 + 5, 30), (-45, top - 140)
