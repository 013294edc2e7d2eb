"""The plan: support, edges, openings, perimeters, force and reinforcement."""

import math

from fugenwerk.drawing import Fill, Pen, Point, Side, Span, View, rectangle
from fugenwerk.drawing.geometry import Box
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import SIZE
from fugenwerk.modules.punching.check import Design
from fugenwerk.modules.punching.checks.member import Member
from fugenwerk.modules.punching.input import PunchingInput
from fugenwerk.modules.punching.kinds.studs import Studs
from fugenwerk.modules.punching.sketch.openings import draw_openings, shown_openings
from fugenwerk.modules.punching.sketch.rail_editing import offer_editing
from fugenwerk.modules.punching.sketch.steel import draw_reinforcement
from fugenwerk.plan import Perimeter
from fugenwerk.plan.curves import Curve
from fugenwerk.text import neutral, translator

_ = translator(__file__)


def extent(inp: PunchingInput, reach: float) -> Box:
    """The part of the member that is drawn. It includes a free edge, unless that lies far beyond all perimeters."""
    if inp.member == "footing":
        x, y = inp.footing_x_mm.value / 2, inp.footing_y_mm.value / 2
        return Box(-x, -y, x, y)
    x, y = (side.value / 2 + reach for side in inp.sides)
    left, bottom = (
        -end if edge is None or edge < -2.5 * end else edge for edge, end in zip(inp.edges, (x, y), strict=True)
    )
    if inp.wall_mm:
        left, bottom = min(left, -3.5 * inp.d_mm.value), min(bottom, -2 * inp.d_mm.value)
    return Box(left, bottom, x, y)


def _with_openings(member: Member, box: Box, reach: float) -> Box:
    bounds = [shape.bounds for _index, shape in shown_openings(member, reach)]
    if not bounds:
        return box
    around = Box.around(corner for each in bounds for corner in each.corners).grown(0.3 * member.d.value)
    return _grown_to(box, around, member.inp)


def _with_steel(design: Design, box: Box) -> Box:
    """Grows the box to hold all reinforcement, as rails may reach beyond the perimeters."""
    if not (ends := [end for each in design.elements for end in each.line()]):
        return box
    return _grown_to(box, Box.around(ends).grown(0.6 * design.member.d.value), design.member.inp)


def _grown_to(box: Box, around: Box, inp: PunchingInput) -> Box:
    """Grows the box to hold `around`, but not beyond a free edge."""
    left, bottom = (
        max(min(own, other), -math.inf if edge is None else edge)
        for own, other, edge in zip(box, around, inp.edges, strict=False)
    )
    return Box(left, bottom, max(box.right, around.right), max(box.top, around.top))


def plan(inp: PunchingInput, design: Design, reach: float) -> View:
    member, reinforcement = design.member, design.placed
    view = View(_("Plan [cm]"), weight=2.6 if inp.openings or reinforcement else 1.3)
    box, site = _with_openings(member, extent(inp, reach), reach), member.site
    box = box if inp.member == "footing" else _with_steel(design, box)
    view.area(rectangle(*box), Fill.SECOND_FACE, Pen.OUTLINE if inp.member == "footing" else None)
    edges = [(box.left, box.top), (box.left, box.bottom)], [(box.left, box.bottom), (box.right, box.bottom)]
    view.lines([line for line, edge, end in zip(edges, inp.edges, box, strict=False) if edge == end], Pen.OUTLINE)
    _support(view, inp, box)
    rows = reinforcement.rows.distances if reinforcement and not isinstance(reinforcement, Studs) else ()
    view.lines([curve.points() for a in rows for curve in site.shortest(a).curves], Pen.HATCH)
    control = site.perimeter(member.course, member.critical.value)
    _perimeter(view, control, "u_1" if inp.member == "slab" else "u_crit", Pen.LIMIT, 18)
    if design.outer:
        _perimeter(view, site.shortest(design.outer), "u_out", Pen.DOTTED, 38)
    draw_reinforcement(view, design)
    _dimensions(view, member, box)
    draw_openings(view, member, box, reach)
    if isinstance(reinforcement, Studs) and reinforcement.survey:
        offer_editing(view, reinforcement.survey)
    if inp.has_moments:
        _force(view, inp, box)
    return view


def _support(view: View, inp: PunchingInput, box: Box) -> None:
    x, y = (side.value / 2 for side in inp.sides)
    if inp.diameter_mm:
        view.circle((0, 0), x, Fill.FIRST_POUR)
    elif inp.position == "wall_corner":
        view.area([(box.left, y), (x, y), (x, box.bottom), (-x, box.bottom), (-x, -y), (box.left, -y)], Fill.FIRST_POUR)
    else:
        view.area(rectangle(box.left if inp.wall_mm else -x, -y, x, y), Fill.FIRST_POUR)


def _polylines(curves: list[Curve]) -> list[list[Point]]:
    """Joins curves that touch into one line, so that its dashes run on."""
    lines: list[list[Point]] = []
    for points in (each.points() for each in curves):
        if lines and math.dist(lines[-1][-1], points[0]) < 1e-3:
            lines[-1] += points[1:]
        else:
            lines.append(points)
    return lines


def _perimeter(view: View, perimeter: Perimeter, name: str, pen: Pen, degrees: float) -> None:
    counted, uncounted = _polylines(perimeter.curves), _polylines(perimeter.lost)
    view.lines(counted, pen)
    view.lines(uncounted, Pen.HIDDEN)
    points, angle = [point for line in counted or uncounted for point in line], math.radians(degrees)
    view.label(min(points, key=lambda each: abs(math.atan2(each[1], each[0]) - angle)), neutral(name))


def _dimensions(view: View, member: Member, box: Box) -> None:
    inp, (c_1, c_2) = member.inp, member.inp.sides
    x, y = c_1.value / 2, c_2.value / 2
    critical = Quantity.of(member.critical.value, SIZE, "2 d" if inp.member == "slab" else "a_crit")
    to_x, to_y = (
        [Span(edge, -half, gap, 0)] if edge == end else []
        for edge, end, half, gap in zip(inp.edges, box, (x, y), (inp.edge_x_mm, inp.edge_y_mm), strict=False)
    )
    across = [] if inp.position == "wall_end" else [Span(-x, x, c_1, -y)]
    view.chain(Side.BOTTOM, *to_x, *across, Span(x, x + critical.value, critical, 0))
    depth = [Span(-y, y, c_2, -x)] if to_y or not inp.diameter_mm else []
    view.chain(Side.LEFT, *to_y, *depth)
    counted = member.outline.sides
    for side, end, whole, part in zip((Side.TOP, Side.RIGHT), (x, y), inp.sides, counted, strict=True):
        if inp.position == "wall_corner":
            view.chain(side, Span(end - part.value, end, part, 0))
        elif part < whole or (inp.wall_mm and side is Side.TOP):
            view.chain(side, Span(end - part.value / 2, end, Quantity.of(part.value / 2, SIZE, f"{part.symbol}/2"), 0))
    if inp.member == "footing":
        view.chain(Side.BOTTOM, Span(box.left, box.right, inp.footing_x_mm))
        view.chain(Side.LEFT, Span(box.bottom, box.top, inp.footing_y_mm))


def _force(view: View, inp: PunchingInput, box: Box) -> None:
    """Marks where the eccentric force acts. If that is outside the plan, an arrow points towards it."""
    x, y = inp.eccentricities
    texts = [neutral("{e:=}", e=Quantity.of(e, SIZE, name).for_form()) for name, e in (("e_x", x), ("e_y", y)) if e]
    if not box.contains((x, y)):
        share = min(end / e for e, ends in ((x, box[::2]), (y, box[1::2])) for end in ends if end * e > 0)
        x, y = share * x, share * y
        view.arrow((0, 0), (x, y), "V_Ed_kN")
    else:
        view.dots([(x, y)], box.width / 45, Fill.LOAD)
    view.label((x, y), neutral("V_Ed"), *texts, field="M_y_kNm")
