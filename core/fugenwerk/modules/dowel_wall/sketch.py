"""The wall in plan and vertical section, with its bars numbered as in the parts list."""

import math
from itertools import pairwise

from fugenwerk.drawing import Drawing, Fill, Pen, Side, Span, View, rectangle
from fugenwerk.drawing.geometry import spread
from fugenwerk.formula import Quantity
from fugenwerk.modules.dowel_wall.check import Design
from fugenwerk.modules.dowel_wall.input import WallInput
from fugenwerk.rules.dowel_zone import draw_cut_off, draw_dowel, numbered
from fugenwerk.rules.dowels import DOWELS, Dowel
from fugenwerk.rules.links import Links
from fugenwerk.text import translator, verbatim

_ = translator(__file__)

_END_COVER = 25
"""The cover at the wall's end is no input."""


def sketch(inp: WallInput, design: Design) -> Drawing:
    return [_section(inp, design), _plan(inp, design)]


def _faces(inp: WallInput, distance: Quantity) -> tuple[float, float]:
    return (inp.t_mm - distance).value / 2, (inp.t_mm + distance).value / 2


def _grid(bars: Links, start: float, end: float) -> list[float]:
    """The places of as many bars as their spacing gives between `start` and `end`."""
    number = math.ceil((end - start) / bars.spacing)
    return [(start + end) / 2 + (index - (number - 1) / 2) * bars.spacing for index in range(number)]


def _beside(dowel: Dowel, bars: Links, places: list[float], axes: list[float]) -> list[float]:
    """Moves the bars that meet a dowel at one of the `axes` to its nearer side. Their neighbours make room."""
    moved: list[float] = []
    clear = 1.6 * dowel.diameter
    for low, high in pairwise([-math.inf, *axes, math.inf]):
        if between := [each for each in places if low <= each < high]:
            pitch = min(bars.pitch, (high - low - 2 * clear) / len(between))
            moved += spread(between, [pitch] * len(between), low + clear, high - clear)
    return moved


def _section(inp: WallInput, design: Design) -> View:
    view = View(_("Section [cm]"))
    dowel, e, t, h_o = DOWELS[inp.dowel], inp.opening.value, inp.t_mm.value, inp.h_o_mm.value
    back, axes = -e - 9 * dowel.diameter, [(index + 0.5) * h_o for index in range(3)]
    bars = design.horizontal
    levels = _beside(dowel, bars, _grid(bars, 0, 3 * h_o), axes) if bars else []
    bottom, top = min([0, *(y - 20 for y in levels)]), max([3 * h_o, *(y + 20 for y in levels)])
    view.area(rectangle(back, bottom, -e, top), Fill.SECOND_FACE)
    view.area(rectangle(0, bottom, t, top), Fill.FIRST_POUR)
    for y in axes:
        draw_dowel(view, dowel, e, y)
    view.force((back / 2, 3.4 * h_o), (back / 2, 2.5 * h_o + 2 * dowel.diameter), inp.V_Ed_kN)
    view.name(-e / 2, 2.9 * h_o, inp.opening, Side.TOP)
    near, far = _faces(inp, design.t_s)
    if design.vertical:
        view.lines([[(x, bottom), (x, top)] for x in (near, far)], Pen.BAR)
        view.label((far, 2 * h_o), numbered(1, design.vertical.short_text), field="a_s_vertical_mm2_m")
    if bars:
        faces = _faces(inp, design.t_sh)
        view.dots([(x, y) for x in faces for y in levels], bars.diameter, Fill.STEEL)
        view.label((faces[1], levels[1]), numbered(2, bars.short_text), field="a_s_horizontal_mm2_m")
    view.chain(Side.BOTTOM, Span(near, far, design.t_s, bottom, "t_s_mm"))
    view.chain(Side.BOTTOM, Span(0, t, inp.t_mm))
    view.chain(Side.LEFT, Span(axes[0], axes[1], inp.h_o_mm, back / 2))
    return view


def _plan(inp: WallInput, design: Design) -> View:
    view = View(_("Plan [cm]"))
    dowel, e, t = DOWELS[inp.dowel], inp.opening.value, inp.t_mm.value
    half, has_end = dowel.height / 2, inp.sides == "one"
    size = design.horizontal.diameter if design.horizontal else 0
    back = -half + max(_END_COVER, size) + size / 2
    places = _vertical_bars(inp, design.vertical, back + size / 2) if design.vertical else []
    top = max([2 * t + half, *(abs(y) + 20 for y in places)])
    bottom = -half if has_end else -top
    view.area(rectangle(-e - 12 * dowel.diameter, -half, -e, half), Fill.SECOND_POUR)
    if has_end:
        draw_cut_off(view, [(0, top), (0, bottom), (t, bottom), (t, top)], Fill.FIRST_POUR)
    else:
        view.area(rectangle(0, bottom, t, top), Fill.FIRST_POUR, Pen.AXIS)
        view.lines([[(x, bottom), (x, top)] for x in (0, t)], Pen.OUTLINE)
    strut = min(design.b_w.value, t)
    view.area(rectangle(0, 0 if has_end else bottom, strut, top), Fill.LOAD_AREA, Pen.HIDDEN)
    draw_dowel(view, dowel, e, 0)
    view.label((-e - 3 * dowel.diameter, 0), verbatim(dowel.name), side=Side.LEFT, field="dowel")
    near, far = _faces(inp, design.t_sh)
    if design.horizontal and has_end:
        view.line([(near, top), (near, back), (far, back), (far, top)], Pen.BAR)
        view.label((far, back), numbered(3, _("U-bars {bars}", bars=design.horizontal.short_text)))
    elif design.horizontal:
        view.lines([[(x, bottom), (x, top)] for x in (near, far)], Pen.BAR)
    if design.vertical:
        view.dots([(x, y) for x in _faces(inp, design.t_s) for y in places], design.vertical.diameter, Fill.STEEL)
    view.chain(Side.TOP, Span(0, strut, design.b_w, top))
    view.chain(Side.BOTTOM, Span(near, far, design.t_sh, bottom, "t_sh_mm"))
    return view


def _vertical_bars(inp: WallInput, bars: Links, corner: float) -> list[float]:
    """Their distances from the dowels. At a wall's end the first stands in the `corner` of the U-bars."""
    dowel = DOWELS[inp.dowel]
    reach = 2 * inp.t_mm.value + dowel.height / 2
    if inp.sides != "one":
        return _beside(dowel, bars, _grid(bars, -reach, reach), [0])
    first = corner + bars.diameter / 2
    others = [max(first + index * bars.spacing, 0) for index in range(1, int((reach - first) / bars.spacing) + 1)]
    return [first, *_beside(dowel, bars, others, [0])]
