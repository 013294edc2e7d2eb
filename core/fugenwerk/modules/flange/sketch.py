"""The flange in section, and one overhang in plan with its struts."""

import math

from fugenwerk.drawing import Drawing, Fill, Pen, Side, Span, View, rectangle
from fugenwerk.modules.flange.check import Design
from fugenwerk.modules.flange.input import FlangeInput
from fugenwerk.text import neutral, translator, verbatim

_ = translator(__file__)


def sketch(inp: FlangeInput, design: Design) -> Drawing:
    return [_section(inp), _plan(inp, design)]


def _levels(inp: FlangeInput) -> list[float]:
    """The heights of the layers' axes, with the covers that the check asks for."""
    if inp.faces is None:
        return []
    h, (top, bottom) = inp.h_f_mm.value, (each.diameter for each in inp.faces)
    above, below = inp.covers_for(top, bottom)
    highest = max(h - above - top / 2, 0)
    return [min(h / 2, highest)] if inp.has_one_layer else [highest, min(below + bottom / 2, h)]


def _section(inp: FlangeInput) -> View:
    """The flange in section. No size of the web is entered, so it is drawn schematically."""
    view, h, plank = View(_("Section [cm]")), inp.h_f_mm.value, inp.plank_mm.value
    web, depth = 0.9 * (h + plank), 1.8 * (h + plank)
    half = web + 2 * (h + plank)
    view.area(rectangle(-web, -depth, web, 0), Fill.FIRST_POUR)
    view.area(rectangle(-half, 0, half, h), Fill.SECOND_POUR if plank else Fill.FIRST_POUR)
    for sign in (-1, 1):
        if plank:
            view.area(rectangle(sign * 0.8 * web, -plank, sign * half, 0), Fill.PRECAST)
        view.line([(sign * web, 0), (sign * web, h)], Pen.JOINT)
    view.label((-0.7 * half, 0.5 * h), verbatim(inp.concrete), side=Side.TOP, field="concrete")
    for bars, level, side in zip(inp.faces or (), _levels(inp), (Side.TOP, Side.BOTTOM), strict=False):
        view.line([(-half, level), (half, level)], Pen.BAR)
        view.label((0.75 * half, level), inp.name_of(bars), side=side, field="mesh" if inp.mesh else "bar_mm")
    view.chain(Side.LEFT, Span(-plank, 0, inp.plank_mm), Span(0, h, inp.h_f_mm))
    return view


def _plan(inp: FlangeInput, design: Design) -> View:
    view, length = View(_("Plan [cm]"), weight=1.1), inp.delta_x_mm.value
    width, cot = 0.45 * length, design.cot_theta.value
    view.area(rectangle(0, -0.15 * length, length, 0), Fill.FIRST_FACE)
    view.area(rectangle(0, 0, length, width), Fill.SECOND_FACE)
    if inp.faces:
        top = inp.faces[0]
        number = math.ceil(length / top.spacing)
        places = [length / 2 + (index - (number - 1) / 2) * top.spacing for index in range(number)]
        view.lines([[(x, -0.15 * length), (x, width)] for x in places], Pen.FINE_BAR)
        view.label((places[-1], 0.2 * width), inp.name_of(top), field="mesh" if inp.mesh else "bar_mm")
    view.line([(0, 0), (length, 0)], Pen.JOINT)
    run, is_compressed = 0.5 * width * cot, inp.chord == "compression"
    starts = [share * (length - run) for share in (0.05, 0.5, 0.95)]
    view.lines(
        [[(x, 0), (x + run, width / 2)] if is_compressed else [(x + run, 0), (x, width / 2)] for x in starts], Pen.LIMIT
    )
    view.label((starts[0] + run / 2, width / 4), neutral("{c:=}", c=design.cot_theta), side=Side.TOP, field="cot_theta")
    near, far = (length, width / 2), (1.25 * length, width / 2)
    view.force(*((far, near) if is_compressed else (near, far)), design.force, Side.TOP)
    view.label((0.9 * length, -0.08 * length), _("Web"))
    view.chain(Side.BOTTOM, Span(0, length, inp.delta_x_mm))
    return view
