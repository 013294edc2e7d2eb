"""The wall in plan and vertical section, with its bars numbered as in the parts list."""

from fugenwerk.drawing import Drawing, Fill, Pen, Side, Span, View, rectangle
from fugenwerk.modules.dowel_wall.check import Design
from fugenwerk.modules.dowel_wall.input import WallInput
from fugenwerk.rules.dowel_zone import draw_dowel, numbered
from fugenwerk.rules.dowels import DOWELS
from fugenwerk.rules.links import Links
from fugenwerk.text import translator, verbatim

_ = translator(__file__)


def sketch(inp: WallInput, design: Design) -> Drawing:
    return [_section(inp, design), _plan(inp, design)]


def _faces(inp: WallInput, distance: float) -> tuple[float, float]:
    return (inp.t_mm.value - distance) / 2, (inp.t_mm.value + distance) / 2


def _places(bars: Links, start: float, end: float) -> list[float]:
    return [start + 40 + index * bars.spacing for index in range(int((end - start - 60) / bars.spacing) + 1)]


def _section(inp: WallInput, design: Design) -> View:
    view = View(_("Section [cm]"))
    dowel, e, t, h_o = DOWELS[inp.dowel], inp.opening.value, inp.t_mm.value, inp.h_o_mm.value
    back = -e - 9 * dowel.diameter
    view.area(rectangle(back, 0, -e, 3 * h_o), Fill.SECOND_FACE)
    view.area(rectangle(0, 0, t, 3 * h_o), Fill.FIRST_POUR)
    for index in range(3):
        draw_dowel(view, dowel, e, (index + 0.5) * h_o)
    view.force((back / 2, 3.4 * h_o), (back / 2, 2.5 * h_o + 2 * dowel.diameter), inp.V_Ed_kN)
    view.name(-e / 2, 2.9 * h_o, inp.opening, Side.TOP)
    near, far = _faces(inp, inp.t_s_mm.value)
    if design.vertical:
        view.lines([[(x, 0), (x, 3 * h_o)] for x in (near, far)], Pen.BAR)
        view.label((far, 2 * h_o), numbered(1, design.vertical.short_text), field="a_s_vertical_mm2_m")
    if design.horizontal:
        levels = _places(design.horizontal, 0, 3 * h_o)
        view.dots(
            [(x, y) for x in _faces(inp, inp.t_sh_mm.value) for y in levels], design.horizontal.diameter, Fill.STEEL
        )
        view.label(
            (_faces(inp, inp.t_sh_mm.value)[1], levels[1]),
            numbered(2, design.horizontal.short_text),
            field="a_s_horizontal_mm2_m",
        )
    view.chain(Side.BOTTOM, Span(near, far, inp.t_s_mm, 0))
    view.chain(Side.BOTTOM, Span(0, t, inp.t_mm))
    view.chain(Side.LEFT, Span(0.5 * h_o, 1.5 * h_o, inp.h_o_mm, back / 2))
    return view


def _plan(inp: WallInput, design: Design) -> View:
    view = View(_("Plan [cm]"))
    dowel, e, t = DOWELS[inp.dowel], inp.opening.value, inp.t_mm.value
    half = dowel.wall / 2
    top = 2 * t + half
    bottom = -half if inp.sides == "one" else -top
    view.area(rectangle(-e - 12 * dowel.diameter, -half, -e, half), Fill.SECOND_POUR)
    view.area(rectangle(0, bottom, t, top), Fill.FIRST_POUR)
    strut = min(design.b_w.value, t)
    view.area(rectangle(0, 0 if inp.sides == "one" else bottom, strut, top), Fill.LOAD_AREA, Pen.HIDDEN)
    draw_dowel(view, dowel, e, 0)
    view.label((-e - 3 * dowel.diameter, 0), verbatim(dowel.name), side=Side.LEFT, field="dowel")
    near, far = _faces(inp, inp.t_sh_mm.value)
    if design.horizontal:
        closed = [(near, top), (near, bottom + 30), (far, bottom + 30), (far, top)]
        view.lines([closed] if inp.sides == "one" else [[(x, bottom), (x, top)] for x in (near, far)], Pen.BAR)
        if inp.sides == "one":
            view.label((far, bottom + 30), numbered(3, _("U-bars {bars}", bars=design.horizontal.short_text)))
    if design.vertical:
        view.dots(
            [(x, y) for x in _faces(inp, inp.t_s_mm.value) for y in _places(design.vertical, bottom, top)],
            design.vertical.diameter,
            Fill.STEEL,
        )
    view.chain(Side.TOP, Span(0, strut, design.b_w, top))
    view.chain(Side.BOTTOM, Span(near, far, inp.t_sh_mm, bottom))
    return view
