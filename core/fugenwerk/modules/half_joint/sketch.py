"""The half joint in elevation, plan and section, with the bars that are checked, and its struts and ties."""

from fugenwerk.drawing import Drawing, Fill, Pen, Side, Span, View, rectangle
from fugenwerk.modules.half_joint.cage import BOTTOM_BARS, HANGERS, INCLINED_BARS, SECOND_GROUP, U_BARS
from fugenwerk.modules.half_joint.check import Design
from fugenwerk.modules.half_joint.forces import truss_of
from fugenwerk.modules.half_joint.input import HalfJointInput
from fugenwerk.modules.half_joint.stirrups import level_of_the_bottom_chord
from fugenwerk.rules.cage.space import X, Y, Z
from fugenwerk.rules.cage.views import Plane, dimension_places, draw_bars, draw_profile, label_bars, mark_faults
from fugenwerk.rules.nib import views
from fugenwerk.rules.nib.placing import END_LINK, HORIZONTAL_LINKS, MOUNTING_BARS, TIE, UPRIGHT_LINKS
from fugenwerk.text import translator

_ = translator(__file__)


def sketch(inp: HalfJointInput, design: Design) -> Drawing:
    elevation, forces = _elevation(inp, design), design.forces
    truss = truss_of(inp, forces, level_of_the_bottom_chord(inp, design.cage))
    beside = views.truss_views(elevation, design.nib, design.cage.body, truss, forces.loads)
    return [elevation, _plan(inp, design), _section(inp, design), *beside]


def _elevation(inp: HalfJointInput, design: Design) -> View:
    view, cage, length, h = View(_("Elevation [cm]"), weight=2.2), design.cage, inp.length_mm.value, inp.h_mm.value
    draw_profile(view, cage.body)
    draw_bars(view, cage.bars, Plane.ELEVATION)
    views.draw_plate(view, design.nib)
    views.draw_loads(view, design.nib, design.forces.loads)
    mark_faults(view, design.faults, Plane.ELEVATION)

    stirrups = [bar for role in (SECOND_GROUP, HANGERS, UPRIGHT_LINKS, END_LINK) for bar in cage.of(role)]
    dimension_places(view, Side.TOP, stirrups, X, (0, length))
    views.dimension_plate(view, design.nib, design.forces.a_a)
    view.chain(Side.BOTTOM, Span(0, length, inp.length_mm))
    view.chain(Side.RIGHT, Span(h - inp.d_nib_mm.value, h, inp.d_nib_mm))
    view.chain(Side.RIGHT, Span(inp.notch, h, inp.h_nib_mm, length))
    view.chain(Side.LEFT, Span(h - inp.d_mm.value, h, inp.d_mm))
    view.chain(Side.LEFT, Span(0, h, inp.h_mm))
    above = dict.fromkeys((MOUNTING_BARS, SECOND_GROUP, HANGERS, UPRIGHT_LINKS, END_LINK), Side.TOP)
    beside = dict.fromkeys((TIE, INCLINED_BARS, U_BARS, BOTTOM_BARS), Side.LEFT)
    label_bars(view, cage, Plane.ELEVATION, above | beside | {HORIZONTAL_LINKS: Side.RIGHT})
    return view


def _plan(inp: HalfJointInput, design: Design) -> View:
    """Without the bars at the bottom of the beam, which the end view dimensions."""
    view, cage, half = View(_("Plan of the nib's bars [cm]")), design.cage, inp.b_mm.value / 2
    end, length = cage.body.profile[0][0], inp.length_mm.value
    view.area(rectangle(end, -half, length, half), Fill.FIRST_FACE, None)
    view.lines([[(end, -half), (length, -half), (length, half), (end, half)], [(0, -half), (0, half)]], Pen.OUTLINE)
    view.line([(end, -half), (end, half)], Pen.AXIS)
    draw_bars(view, [bar for bar in cage.bars if bar.role not in (U_BARS, BOTTOM_BARS)], Plane.PLAN)
    mark_faults(view, design.faults, Plane.PLAN)
    views.draw_plate_in_plan(view, inp)
    view.chain(Side.BOTTOM, Span(length - inp.cover_mm.value, length, inp.cover_mm, -half))
    label_bars(view, cage, Plane.PLAN, {TIE: Side.BOTTOM})
    return view


def _section(inp: HalfJointInput, design: Design) -> View:
    view, cage, half, h = View(_("End view [cm]"), weight=0.7), design.cage, inp.b_mm.value / 2, inp.h_mm.value
    view.area(rectangle(-half, 0, half, h), Fill.FIRST_FACE)
    view.line([(-half, inp.notch), (half, inp.notch)], Pen.THIN)
    draw_bars(view, cage.bars, Plane.SECTION)
    lying = [bar for role in (U_BARS, TIE, HORIZONTAL_LINKS) for bar in cage.of(role)]
    dimension_places(view, Side.RIGHT, lying, Z, (0, h))
    dimension_places(view, Side.BOTTOM, cage.of(U_BARS), Y, (-half, half))
    dimension_places(view, Side.TOP, cage.of(TIE), Y, (-half, half))
    view.chain(Side.BOTTOM, Span(-half, half, inp.b_mm))
    return view
