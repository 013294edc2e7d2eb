"""Each connection in plan and section."""

from collections.abc import Callable
from functools import partial

from fugenwerk.drawing import Drawing, Fill, Pen, Point, Side, Span, View, rectangle
from fugenwerk.drawing.geometry import evenly
from fugenwerk.modules.hollow_core import planks
from fugenwerk.modules.hollow_core.bar_list import beyond_the_force
from fugenwerk.modules.hollow_core.check import Design
from fugenwerk.modules.hollow_core.input import HollowCoreInput
from fugenwerk.text import translator, verbatim

_ = translator(__file__)

_PITCH, _CORE, _FLANGE, _HEIGHT, _BEAM = 200, 140, 35, 265, 240
"""The schematic sizes in mm: spacing and width of the cores, flange, height of the plank, width of the ring beam."""


def sketch(inp: HollowCoreInput, design: Design) -> Drawing:
    bars = inp.bars
    plan, section = View(_("Plan [cm]"), weight=1.3), View(_("Section [cm]"))
    draw: Callable[[HollowCoreInput, int, View, View], tuple[Point, Point]] = _stud
    draw = {"joint": _joint, "core": _core, "pocket": _pocket, "side": _side}.get(inp.detail, draw)
    if inp.detail == "side" and bars and design.lengths:
        draw = partial(_side, beyond_force=beyond_the_force(bars, design.lengths))
    bar, concrete = draw(inp, bars.number if bars else 0, plan, section)
    if bars:
        plan.label(bar, bars.text, side=Side.TOP, field="bar_mm")
    key = "concrete" if inp.detail == "pocket" else "grout"
    section.label(concrete, verbatim(getattr(inp, key)), side=Side.TOP, field=key)
    return [plan, section]


# Each detail draws both views, and gives a point on its bars in the plan and one in its concrete in the section.


def _plank_end(inp: HollowCoreInput, plan: View, half: float, grouted: float, axes: list[float]) -> None:
    """The plank's end at its ring beam, grouted over the width `grouted`, and the force that pulls at it."""
    length = inp.length_mm.value
    end = 1.15 * length + 100
    planks.plan(plan, 0, end, -half, half, axes)
    plan.area(rectangle(-_BEAM, -half, 0, half), Fill.SECOND_FACE)
    plan.area(rectangle(0, -grouted / 2, end if inp.detail == "joint" else length, grouted / 2), Fill.SECOND_POUR)
    plan.label((-_BEAM / 2, -0.7 * half), _("Ring beam"), side=Side.BOTTOM)
    plan.force((-_BEAM, 0), (-_BEAM - 0.2 * end, 0), inp.F_Ed_kN)
    plan.chain(Side.BOTTOM, Span(0, length, inp.length_mm, -grouted / 2))


def _ties(inp: HollowCoreInput, plan: View, places: list[float]) -> Point:
    for y in places:
        bend = [(-0.8 * _BEAM, y + (90 if y >= 0 else -90))] if inp.tie_end == "bend" else []
        plan.line([*bend, (-0.8 * _BEAM, y), (inp.length_mm.value, y)], Pen.BAR)
    return 0.6 * inp.length_mm.value, max(places, default=0)


def _joint(inp: HollowCoreInput, number: int, plan: View, section: View) -> tuple[Point, Point]:
    axes = [150.0, 150 + _PITCH]
    half, top = 250 + _PITCH, inp.t_f_mm.value + 25
    _plank_end(inp, plan, half, 50, [*axes, *(-y for y in axes)])
    edge: list[Point] = [(2, 25), (18, 25 + 0.15 * (top - 25)), (30, 25 + 0.75 * (top - 25)), (20, top)]
    for sign in (1, -1):
        outline = [(sign * x, y) for x, y in ((2, 0), *edge, (half, top), (half, 0))]
        planks.section(section, outline, [sign * x for x in axes], _CORE, 0.14 * top, 0.86 * top)
    section.area([*edge, *((-x, y) for x, y in reversed(edge))], Fill.SECOND_POUR)
    section.dots([(0, y) for y in evenly(0.45 * top, 0.65 * top, number)], 14, Fill.STEEL)
    section.chain(Side.RIGHT, Span(25, top, inp.t_f_mm, 0))
    return _ties(inp, plan, [0] if number else []), (0, 0.9 * top)


def _core(inp: HollowCoreInput, number: int, plan: View, section: View) -> tuple[Point, Point]:
    half, top, axes = 1.5 * _PITCH, inp.t_f_mm.value + _FLANGE, [-1.0 * _PITCH, _PITCH]
    _plank_end(inp, plan, half, _CORE, axes)
    planks.section(section, rectangle(-half, 0, half, top), axes, _CORE, _FLANGE, max(top - _FLANGE, 0.8 * top))
    planks.opened_core(section, 0, _CORE, _FLANGE, top)
    places, middle = evenly(-30, 30, min(number, 2)), (top + _FLANGE) / 2
    levels = evenly(middle - 0.12 * top, middle + 0.12 * top, (number + 1) // 2)
    section.dots([(x, y) for y in levels for x in places][:number], 12, Fill.STEEL)
    section.chain(Side.RIGHT, Span(_FLANGE, top, inp.t_f_mm, 0))
    return _ties(inp, plan, places), (0, 0.9 * top)


def _pocket(inp: HollowCoreInput, number: int, plan: View, section: View) -> tuple[Point, Point]:
    web, length = inp.web_mm.value, inp.length_mm.value
    inner, height = inp.pocket_width_mm.value / 2, inp.pocket_depth_mm.value + _FLANGE
    axis = inner + web + _CORE / 2
    half = axis + _CORE / 2 + 30
    _plank_end(inp, plan, half, 2 * inner, [-axis, axis])
    ties = evenly(-0.55 * inner, 0.55 * inner, inp.tie.number) if inp.tie else []
    _ties(inp, plan, ties)
    if inp.tie:
        plan.label((-0.4 * _BEAM, ties[-1]), inp.tie.text, side=Side.TOP, field="tie_mm")
    places = evenly(0.12 * length, 0.88 * length, number)
    plan.lines([[(x, 30 - inner), (x, inner - 30)] for x in places], Pen.BAR)
    planks.section(section, rectangle(-half, 0, half, height), [-axis, axis], _CORE, _FLANGE, height - _FLANGE)
    section.area(rectangle(-inner, _FLANGE, inner, height), Fill.SECOND_POUR)
    section.lines([[(sign * inner, 0.4 * height), (sign * (inner + web), 0.4 * height)] for sign in (-1, 1)], Pen.JOINT)
    section.dots([(x, 95) for x in ties], 14, Fill.STEEL)
    if number:
        section.area(rectangle(30 - inner, 75, inner - 30, height - 35), None, Pen.BAR)
    section.chain(Side.BOTTOM, *(Span(x, x + web, inp.web_mm, 0.4 * height) for x in (-inner - web, inner)))
    section.chain(Side.TOP, Span(-inner, inner, inp.pocket_width_mm))
    section.chain(Side.RIGHT, Span(_FLANGE, height, inp.pocket_depth_mm))
    return (max(places, default=0), inner - 50), (inner + web / 2, 0.85 * height)


def _side(
    inp: HollowCoreInput, number: int, plan: View, section: View, beyond_force: float = 25
) -> tuple[Point, Point]:
    b, h, d, a_c = inp.b_mm.value, inp.h_mm.value, inp.d_mm.value, inp.a_c_mm.value
    reach, beyond = max(50 + _CORE, a_c + beyond_force + 25), 150 + 0.5 * h
    planks.plan(plan, -beyond, h + beyond, 0, reach + _PITCH, [reach - _CORE / 2, reach + _PITCH - _CORE / 2 - 20])
    plan.area(rectangle(-beyond, -_BEAM, h + beyond, 0), Fill.SECOND_FACE)
    plan.area(rectangle(0, 0, h, reach), Fill.SECOND_POUR)
    plan.label((-0.7 * beyond, -0.7 * _BEAM), _("Wall"), side=Side.LEFT)
    plan.force((-0.8 * beyond, a_c), (0, a_c), inp.F_Ed_kN, Side.LEFT)
    plan.chain(Side.BOTTOM, Span(h - d, h, inp.d_mm, 0))
    plan.chain(Side.BOTTOM, Span(0, h, inp.h_mm))
    plan.chain(Side.RIGHT, Span(0, a_c, inp.a_c_mm, 0))
    near, top = h - d, b + 2 * _FLANGE
    planks.section(
        section, rectangle(0, 0, reach + _PITCH, top), [reach + _PITCH - _CORE / 2 - 20], _CORE, _FLANGE, top - _FLANGE
    )
    section.area(rectangle(-_BEAM, -100, 0, top + 100), Fill.SECOND_POUR)
    section.area(rectangle(0, top - b, reach, top), Fill.SECOND_POUR)
    section.chain(Side.RIGHT, Span(top - b, top, inp.b_mm, reach))
    if number:
        plan.line([(near, 30 - _BEAM), (near, reach - 25)], Pen.BAR)
        for index in range(number):  # the loops lie one inside the other
            inset = (0.12 + 0.3 * index / number) * b
            end = reach - 25 - (inset - 0.12 * b)
            section.line(
                [(30 - _BEAM, top - inset), (end, top - inset), (end, top - b + inset), (30 - _BEAM, top - b + inset)],
                Pen.BAR,
            )
    return (near, reach - 25), (0.6 * reach, top - 0.05 * b)


def _stud(inp: HollowCoreInput, number: int, plan: View, section: View) -> tuple[Point, Point]:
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
    if number:
        plan.area(rectangle(-b / 2 - 15, -50, b / 2 + 15, 50), None, Pen.BAR)
        section.lines([[(-52, y), (52, y)] for y in evenly(top - 75, top - 30, number)], Pen.BAR)
    return (b / 2 + 15, 30), (-45, top - 140)
