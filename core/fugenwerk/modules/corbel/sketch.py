"""The corbel in elevation and plan, with the bars that are checked, and its struts and ties."""

from fugenwerk.drawing import Drawing, Fill, Pen, Side, Span, View, rectangle
from fugenwerk.drawing.geometry import Box
from fugenwerk.modules.corbel.cage import COLUMN_BARS, CROSS_BAR, HANGERS
from fugenwerk.modules.corbel.check import Design
from fugenwerk.modules.corbel.forces import truss_of
from fugenwerk.modules.corbel.input import CorbelInput
from fugenwerk.rules.cage.cage import extent_of
from fugenwerk.rules.cage.space import X, Y, Z
from fugenwerk.rules.cage.views import Plane, dimension_places, draw_bars, draw_profile, label_bars, mark_faults
from fugenwerk.rules.nib import views
from fugenwerk.rules.nib.placing import END_LINK, HORIZONTAL_LINKS, MOUNTING_BARS, TIE, UPRIGHT_LINKS
from fugenwerk.text import translator

_ = translator(__file__)


def sketch(inp: CorbelInput, design: Design) -> Drawing:
    elevation, forces = _elevation(inp, design), design.forces
    truss = views.truss_views(elevation, design.nib, design.cage.body, truss_of(inp, forces), forces.loads)
    return [elevation, _plan(inp, design), *truss]


def _elevation(inp: CorbelInput, design: Design) -> View:
    view, cage, length, h = View(_("Elevation [cm]"), weight=1.25), design.cage, inp.length_mm.value, inp.h_mm.value
    draw_profile(view, cage.body)
    draw_bars(view, cage.bars, Plane.ELEVATION)
    views.draw_plate(view, design.nib)
    views.draw_loads(view, design.nib, design.forces.loads)
    mark_faults(view, design.faults, Plane.ELEVATION)

    views.dimension_plate(view, design.nib)
    dimension_places(view, Side.BOTTOM, cage.of(UPRIGHT_LINKS) + cage.of(END_LINK), X, (0, length))
    support = inp.hung_web_mm or inp.column_mm
    view.chain(Side.BOTTOM, *([Span(-support.value, 0, support)] if support else []), Span(0, length, inp.length_mm, 0))
    lying = cage.of(HORIZONTAL_LINKS) + (cage.of(TIE) if inp.has_lying_loops else [])
    dimension_places(view, Side.RIGHT, lying, Z, (0, h))
    view.chain(Side.RIGHT, Span(0, inp.d_mm.value, inp.d_mm))
    view.chain(Side.RIGHT, Span(0, h, inp.h_mm, length))
    if inp.hung_web_mm is not None:
        view.chain(Side.LEFT, Span(0, inp.beam_h_mm.value, inp.beam_h_mm))
    sides = dict.fromkeys((TIE, HANGERS, CROSS_BAR, HORIZONTAL_LINKS), Side.LEFT)
    sides[MOUNTING_BARS] = Side.LEFT if inp.has_lying_loops else Side.BOTTOM
    label_bars(view, cage, Plane.ELEVATION, sides | {UPRIGHT_LINKS: Side.LEFT, END_LINK: Side.RIGHT})
    return view


def _plan(inp: CorbelInput, design: Design) -> View:
    view, cage, length, half = View(_("Plan [cm]")), design.cage, inp.length_mm.value, inp.b_mm.value / 2
    back = Box.around(cage.body.profile).left
    beside = half
    if inp.hung_web_mm and not inp.is_line and cage.bars:  # the hangers stand beyond the corbel's sides
        beside = max(half, extent_of(cage.bars).high[Y] + 40)
    view.area(rectangle(back, -beside, 0, beside), Fill.FIRST_FACE, None)
    view.area(rectangle(0, -half, length, half), Fill.SECOND_FACE, None)
    is_continuous = inp.is_line or inp.hung_web_mm is not None
    view.lines([[(back, y), (0, y)] for y in (-beside, beside)], Pen.AXIS if is_continuous else Pen.OUTLINE)
    view.lines([[(0, y), (length, y)] for y in (-half, half)], Pen.AXIS if inp.is_line else Pen.OUTLINE)
    view.line([(back, -beside), (back, beside)], Pen.OUTLINE if inp.hung_web_mm or inp.column_mm else Pen.AXIS)
    view.lines([[(0, -beside), (0, beside)], [(length, -half), (length, half)]], Pen.OUTLINE)
    shown = [bar for bar in cage.bars if not inp.is_line or all(abs(each[Y]) <= half for each in bar.corners)]
    draw_bars(view, shown, Plane.PLAN)
    mark_faults(view, design.faults, Plane.PLAN)

    views.draw_plate_in_plan(view, inp)
    view.chain(Side.RIGHT, Span(-half, half, inp.b_mm))
    view.chain(Side.BOTTOM, Span(length - inp.cover_mm.value, length, inp.cover_mm, -half))
    if not inp.is_line:
        dimension_places(view, Side.LEFT, cage.of(TIE), Y, (-half, half))
        label_bars(view, cage, Plane.PLAN, {TIE: Side.TOP, HANGERS: Side.TOP, COLUMN_BARS: Side.TOP})
    return view
