"""The member's end on its support, and for a rib or beam the plan.

x runs from the member's end into the span, and y upwards from the top of the support. Lengths along x and the widths
are to scale. The input gives no heights, so both members are broken off.
"""

from typing import NamedTuple

from fugenwerk.drawing import Drawing, Fill, Pen, Point, Side, Span, View, arc, rectangle
from fugenwerk.rules.cage.shape_views import in_cm
from fugenwerk.text import neutral, translator

from .check import Design
from .input import BearingInput

_ = translator(__file__)


class Places(NamedTuple):
    """Values of x."""

    edge: float
    """The support's front face."""
    back: float
    front: float
    """The net length lies between these two."""
    left: float
    right: float
    """Where the support and the member are broken off."""
    size: float
    """The longer of the built and the required length. It sets the sizes that the input does not give."""


def sketch(inp: BearingInput, design: Design) -> Drawing:
    places = _places(inp, design)
    elevation = _elevation(inp, design, places)
    return [elevation] if inp.is_slab else [elevation, _plan(inp, design, places)]


def _places(inp: BearingInput, design: Design) -> Places:
    """The net length lies as far forward as it may. On a bearing that is too short, it is drawn where it is needed."""
    edge = (inp.length_mm or design.a_req).value
    size = max(edge, design.a_req.value)
    before, behind = design.edge + design.deviations.of_supports, design.a_3 + design.deviations.of_member
    front = edge - before.value
    if (shortfall := behind.value + design.a_1.value - front) > 0:
        front += shortfall / 2 if edge >= (design.a_c or design.a).value else shortfall
    return Places(edge, front - design.a_1.value, front, -0.2 * size, 1.3 * size, size)


def _elevation(inp: BearingInput, design: Design, at: Places) -> View:
    view = View(_("Elevation [cm]"))
    soffit = 0 if inp.is_dry else min(0.05 * at.size, 20)
    bar_level = soffit + min(0.15 * at.size, 60)
    radius = inp.bend_radius_mm.value if inp.bend_radius_mm else min(0.1 * at.size, 50)
    top = max(
        soffit + 0.5 * at.size, bar_level + 2 * radius + 0.12 * at.size if inp.end_bars == "vertical_loops" else 0
    )

    _draw_support(view, inp, at)
    if inp.end_bars == "continuous":
        view.area(rectangle(at.left, 0, 0, top), Fill.SECOND_POUR, None)
    _broken_off(view, [(at.right, soffit), (0, soffit), (0, top), (at.right, top)], Fill.FIRST_FACE, outlined=3)
    view.line(_bottom_bar(inp, at, bar_level, radius), Pen.BAR)
    _draw_contact(view, inp, at, soffit)

    _draw_force(view, inp, (at.back + at.front) / 2, top, 0.2 * at.size)
    if inp.has_end_cover:
        rise = radius if inp.end_bars == "vertical_loops" else 0
        view.name(inp.end_cover_mm.value / 2, bar_level + rise, inp.end_cover_mm, Side.LEFT)
    if inp.bend_radius_mm:
        view.name(inp.end_cover_mm.value + 0.3 * radius, bar_level + 1.7 * radius, inp.bend_radius_mm, Side.LEFT)
    if inp.movement_mm > 0:
        level = (bar_level + top) / 2
        view.force((1.05 * at.size, level), (1.25 * at.size, level), inp.movement_mm, Side.RIGHT)
    _dimension_lengths(view, inp, design, at)
    return view


def _draw_force(view: View, inp: BearingInput, x: float, top: float, length: float) -> None:
    start, end = (top + length, top) if inp.F_Ed_kN >= 0 else (top, top + length)
    view.arrow((x, start), (x, end), "F_Ed_kN")
    lines = [neutral("{force:=}", force=inp.F_Ed_kN)]
    if inp.is_slab:
        lines.append(_("on {width:=}", width=inp.width_mm.for_form()))
    view.label((x, top + length / 2), *lines, field="F_Ed_kN")


def _broken_off(view: View, outline: list[Point], fill: Fill, outlined: int) -> None:
    """The first `outlined` corners lie on true faces. The rest of the outline is where the part is broken off."""
    view.area(outline, fill, None)
    view.line(outline[:outlined], Pen.OUTLINE)
    view.line([*outline[outlined - 1 :], outline[0]], Pen.AXIS)


def _draw_support(view: View, inp: BearingInput, at: Places) -> None:
    depth = 0.3 * at.size
    if inp.support == "steel":
        flange = [(at.left, 0), (at.edge, 0), (at.edge, -0.08 * at.size), (at.left, -0.08 * at.size)]
        _broken_off(view, flange, Fill.OTHER_STEEL, outlined=4)
        view.label((at.left / 2, -0.04 * at.size), _("steel"), side=Side.LEFT, field="support")
        return
    _broken_off(view, [(at.left, 0), (at.edge, 0), (at.edge, -depth), (at.left, -depth)], Fill.SECOND_FACE, outlined=3)
    grade = neutral("{grade}", grade=str(inp.support_concrete))
    view.label((at.left / 2, -0.8 * depth), grade, side=Side.LEFT, field="support_concrete")
    if inp.has_reinforced_support:
        end = max(at.edge - inp.support_cover_mm.value, at.left)
        level = -min(0.4 * depth, 60)
        view.line([(at.left, level), (end, level)], Pen.OTHER_BAR)
        view.name((end + at.edge) / 2, level, inp.support_cover_mm, Side.RIGHT)


def _bottom_bar(inp: BearingInput, at: Places, level: float, radius: float) -> list[Point]:
    start, cover = (at.right, level), inp.end_cover_mm.value
    if inp.end_bars == "vertical_loops":
        bend = arc((cover + radius, level + radius), radius, 270, 90)
        return [start, *bend, (max(at.size, cover + radius), level + 2 * radius)]
    return [start, ({"straight": cover, "exposed": 0, "continuous": at.left}[inp.end_bars], level)]


def _draw_contact(view: View, inp: BearingInput, at: Places, soffit: float) -> None:
    """Where the bearing is too short, a dashed line shows how far the support must reach."""
    front = min(at.front, at.edge)
    if front > at.back:
        if inp.f_bed_MPa is None:
            view.line([(at.back, 0), (front, 0)], Pen.JOINT)
            view.label((front, 0), _("dry"), field="f_bed_MPa")
        else:
            view.area(rectangle(at.back, 0, front, soffit), Fill.MARK, Pen.THIN)
            view.name(front, soffit / 2, inp.f_bed_MPa)
    if at.size > at.edge:
        view.line([(at.edge, 0), (at.size, 0), (at.size, -0.3 * at.size)], Pen.LIMIT)


def _dimension_lengths(view: View, inp: BearingInput, design: Design, at: Places) -> None:
    """The deviations add up as squares. So the three lengths may overlap a little, and a_1 has its own chain."""
    behind, before = design.a_3 + design.deviations.of_member, design.edge + design.deviations.of_supports
    edge = at.edge if at.edge >= (design.a_c or design.a).value else at.size
    end = _("a_3 + Δa_3 = {length}", length=in_cm(behind.value))
    lip = _("{edge:s} + Δa_2 = {length}", edge=design.edge, length=in_cm(before.value))
    view.chain(Side.BOTTOM, _net_length(design, at, 0))
    view.chain(
        Side.BOTTOM, Span(0, behind.value, end, 0, "end_bars"), Span(edge - before.value, edge, lip, 0, "support")
    )
    view.chain(Side.BOTTOM, Span(0, design.a_req.value, design.a_req, field="length_mm"))
    if inp.length_mm:
        view.chain(Side.BOTTOM, Span(0, at.edge, inp.length_mm))


def _net_length(design: Design, at: Places, reach: float) -> Span:
    text = neutral("{a_1:s} = {length}", a_1=design.a_1, length=in_cm(design.a_1.value))
    return Span(at.back, at.front, text, reach)


def _plan(inp: BearingInput, design: Design, at: Places) -> View:
    view = View(_("Plan [cm]"), weight=0.4)
    half, net = inp.width_mm.value / 2, design.b_1.value / 2
    side = half + 0.15 * at.size
    support = [(at.edge, -side), (at.edge, side), (at.left, side), (at.left, -side)]
    _broken_off(view, support, Fill.SECOND_FACE, outlined=2)
    _broken_off(view, [(at.right, -half), (0, -half), (0, half), (at.right, half)], Fill.FIRST_FACE, outlined=4)
    view.line([(at.edge, -half), (at.edge, half)], Pen.HIDDEN)
    view.area(rectangle(at.back, -net, at.front, net), Fill.LOAD_AREA, Pen.LOAD)
    view.chain(Side.BOTTOM, _net_length(design, at, -net))
    if net < half:
        view.chain(Side.RIGHT, Span(-net, net, design.b_1, at.front))
    view.chain(Side.RIGHT, Span(-half, half, inp.width_mm))
    return view
