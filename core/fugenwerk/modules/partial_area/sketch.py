"""The cage in elevation and plan, and the struts and ties."""

from collections.abc import Iterator
from itertools import groupby, pairwise

from fugenwerk.drawing import Drawing, Fill, Pen, Side, Span, View, rectangle
from fugenwerk.drawing.geometry import Box, Polyline
from fugenwerk.formula import Quantity
from fugenwerk.modules.partial_area.check import Design
from fugenwerk.modules.partial_area.cutting import cut_off
from fugenwerk.modules.partial_area.input import PartialAreaInput
from fugenwerk.modules.partial_area.links import INNER, OUTER
from fugenwerk.modules.partial_area.placing import MOUNTING
from fugenwerk.modules.partial_area.prism import Prism, is_within
from fugenwerk.modules.partial_area.top_bars import TOP
from fugenwerk.modules.partial_area.trusses import Model, models_of
from fugenwerk.rules.cage import Bar, Cage
from fugenwerk.rules.cage.cage import extent_of
from fugenwerk.rules.cage.shape_views import in_cm
from fugenwerk.rules.cage.shapes import Range
from fugenwerk.rules.cage.space import X, Y, Z
from fugenwerk.rules.cage.views import Plane, draw_bars, label_bars, mark_faults
from fugenwerk.text import Text, neutral, translator

_ = translator(__file__)

_PLANES = Plane.ELEVATION, Plane.SECTION
_BEYOND_THE_LINKS = 120
_BESIDE_THE_TRUSS = 100


def sketch(inp: PartialAreaInput, design: Design) -> Drawing:
    """The view across is added where it shows bars of its own."""
    axes = (X, Y) if design.cage.of(TOP[Y]) or design.cage.of(INNER[Y]) else (X,)
    elevations = {axis: _elevation(inp, design, axis) for axis in axes}
    views = [*elevations.values(), _plan(inp, design)]
    for model in models_of(design)[:1]:
        if inp.truss_over_bars:
            if model.prism.axis not in elevations:
                views.insert(1, elevations.setdefault(Y, _elevation(inp, design, Y)))
            model.truss.draw(elevations[model.prism.axis])
        else:
            views.append(truss_view(inp, model))
    return views


def truss_view(inp: PartialAreaInput, model: Model) -> View:
    """Of a long member, it shows only the end in which the struts and ties lie."""
    view, prism = View(model.title, weight=0.8), model.prism
    nodes = Box.around(end for member in model.truss.members for end in member[:2])
    left, right = _around_the_links(prism)
    if prism.runs_along_a_wall:
        left, right = (
            max(nodes.left - _BESIDE_THE_TRUSS, -prism.width / 2),
            min(nodes.right + _BESIDE_THE_TRUSS, prism.width / 2),
        )
        depth = min(_BESIDE_THE_TRUSS - nodes.bottom, prism.height)
        _draw_part(view, _whole(prism), Box(left, -depth, right, 0))
    elif prism.links_reach_the_far_face or not left < nodes.left < nodes.right < right:
        _draw_member(view, prism, max(-1.3 * nodes.bottom, prism.width / 3))
    else:
        depth = min(max(-1.3 * nodes.bottom, (right - left) / 3), prism.height)
        _draw_part(view, _whole(prism), Box(left, -depth, right, 0))
    _draw_plate_and_load(view, inp, prism)
    model.truss.draw(view)
    return view


def close_ups(inp: PartialAreaInput, design: Design) -> list[View]:
    """The links at a larger scale, in elevation and plan, where they take up only the end of a long member."""
    cage, (x, y) = design.cage, (each.spread.prism for each in design.directions)
    if not cage.of(OUTER) or all(each.links_reach_the_far_face or _shown(inp, design, each) for each in (x, y)):
        return []
    (left, right), (front, back) = _around_the_links(x), _around_the_links(y)
    depth = min(-extent_of(cage.of(OUTER)).low[Z] + _BEYOND_THE_LINKS, x.height)
    prism, limits = (y, (front, back)) if x.links_reach_the_far_face else (x, (left, right))
    elevation = _close_up(
        _("Detail along {axis}", axis=prism.name),
        _whole(prism),
        Box(limits[0], -depth, limits[1], 0),
        cage,
        _PLANES[prism.axis],
    )
    elevation.chain(Side.LEFT, *_layers(cage))
    _draw_plate_and_load(elevation, inp, prism)
    whole = Box(-x.width / 2, -y.width / 2, x.width / 2, y.width / 2)
    plan = _close_up(_("Detail in plan"), whole, Box(left, front, right, back), cage, Plane.PLAN)
    plan.area(_plate_in_plan(inp), None, Pen.HIDDEN)
    label_bars(plan, cage, Plane.PLAN, {OUTER: Side.TOP, INNER[X]: Side.BOTTOM, INNER[Y]: Side.BOTTOM})
    return [elevation, plan]


def whole_lengths(inp: PartialAreaInput, design: Design) -> Iterator[View]:
    """The top bars from end to end, where the sketch shows only the loaded end."""
    for prism in (each.spread.prism for each in design.directions):
        bars = design.cage.of(TOP[prism.axis])
        if bars and prism.lies_at_an_end and _shown(inp, design, prism):
            view, plane = View(_("Whole length along {axis} [cm]", axis=prism.name)), _PLANES[prism.axis]
            _draw_member(view, prism, _BEYOND_THE_LINKS - extent_of(design.cage.bars).low[Z])
            draw_bars(view, design.cage.bars, plane)
            label_bars(view, design.cage, plane, {TOP[prism.axis]: Side.TOP})
            view.chain(Side.BOTTOM, Span(-prism.width / 2, prism.width / 2, inp.sizes_along(prism.axis)[0]))
            yield view


def _shown(inp: PartialAreaInput, design: Design, prism: Prism) -> Range | None:
    """The loaded end of a long member, or the part of a wall that holds the plate and the drawn bars.

    It is None where the whole width is shown.
    """
    if inp.truss_over_bars:
        return None
    _b, a, e, _shift = (each.value for each in inp.sizes_along(prism.axis))
    if prism.lies_at_an_end and not design.faults:
        low, high = _around_the_links(prism)
        return min(low, e - a / 2), max(high, e + a / 2)
    if not prism.runs_along_a_wall:
        return None
    cage = design.cage
    places = [e - a / 2, e + a / 2, *(corner[prism.axis] for bar in cage.bars for corner in bar.corners)]
    low, high = min(places) - _BEYOND_THE_LINKS, max(places) + _BEYOND_THE_LINKS
    return (low, high) if -prism.width / 2 < low and high < prism.width / 2 else None


def _around_the_links(prism: Prism) -> tuple[float, float]:
    low, high = prism.link_faces
    return max(low - _BEYOND_THE_LINKS, -prism.width / 2), min(high + _BEYOND_THE_LINKS, prism.width / 2)


def _whole(prism: Prism) -> Box:
    return Box(-prism.width / 2, -prism.height, prism.width / 2, 0)


def _draw_part(view: View, member: Box, window: Box) -> None:
    corners = rectangle(*member)
    view.area(rectangle(*window), Fill.FIRST_FACE, Pen.AXIS)
    view.line([*corners, corners[0]], Pen.OUTLINE)
    cut_off(view, window)


def _close_up(title: Text, member: Box, window: Box, cage: Cage, plane: Plane) -> View:
    view = View(title)
    _draw_part(view, member, window)
    draw_bars(view, cage.bars, plane)
    cut_off(view, window)
    return view


def _plate_in_plan(inp: PartialAreaInput) -> Polyline:
    x, y, half_x, half_y = inp.e_x_mm.value, inp.e_y_mm.value, inp.a_x_mm.value / 2, inp.a_y_mm.value / 2
    return rectangle(x - half_x, y - half_y, x + half_x, y + half_y)


def _elevation(inp: PartialAreaInput, design: Design, axis: int) -> View:
    prism, cage, plane = design.directions[axis].spread.prism, design.cage, _PLANES[axis]
    view = View(_("Elevation along {axis} [cm]", axis=prism.name), weight=1.3 if axis == X else 1)
    part = _shown(inp, design, prism)
    is_an_end = bool(part) and prism.lies_at_an_end
    lowest = _lowest_of_interest(cage, prism, is_an_end=is_an_end)
    side, opposite = (Side.LEFT, Side.RIGHT) if is_an_end and prism.near < 0 else (Side.RIGHT, Side.LEFT)
    if part:
        depth = min((lowest if cage.bars else 0) + 2 * _BEYOND_THE_LINKS, prism.height)
        _draw_part(view, _whole(prism), Box(part[0], -depth, part[1], 0))
    else:
        depth = _draw_member(view, prism, max(lowest + prism.width / 10, prism.width / 3))
    draw_bars(view, cage.bars, plane)
    left, right = part or (-prism.width, prism.width)
    if part or depth < prism.height:
        cut_off(view, Box(left, -depth, right, 0))
    _draw_plate_and_load(view, inp, prism)
    mark_faults(view, design.faults, plane)
    label_bars(view, cage, plane, {TOP[axis]: side, INNER[axis]: side})
    if axis == X:
        label_bars(view, cage, plane, {OUTER: side})
        view.chain(opposite, *_layers(cage))
        if depth == prism.height:
            view.chain(opposite, Span(-depth, 0, inp.height_mm))
    if part is None:
        b = inp.sizes_along(axis)[0]
        view.chain(Side.BOTTOM, Span(-b.value / 2, b.value / 2, b))
    return view


def _lowest_of_interest(cage: Cage, prism: Prism, *, is_an_end: bool) -> float:
    """The depth that an elevation shows at least."""
    bars = [bar for bar in cage.bars if not is_an_end or prism.near * bar.corners[0][prism.axis] > 0]
    feet = [bar.corners[0][Z] if is_an_end and bar.role in TOP else bar.extent.low[Z] for bar in bars]
    lowest = -min(feet) if feet else 0.6 * prism.size
    if prism.axis == Y and not is_an_end:  # across a wall, only its top is of interest
        own = [*cage.of(TOP[Y]), *cage.of(INNER[Y])]
        return min(lowest, max(-extent_of(own).low[Z] if own else 0, 1.5 * prism.width))
    return lowest


def _draw_member(view: View, prism: Prism, depth: float) -> float:
    """A high member is cut off at that depth. Returns the depth that is drawn."""
    half, is_cut = prism.width / 2, 1.15 * depth < prism.height
    depth = depth if is_cut else prism.height
    view.area(rectangle(-half, -depth, half, 0), Fill.FIRST_FACE, None)
    view.line([(-half, -depth), (-half, 0), (half, 0), (half, -depth)], Pen.OUTLINE)
    view.line([(-half, -depth), (half, -depth)], Pen.AXIS if is_cut else Pen.OUTLINE)
    return depth


def _draw_plate_and_load(view: View, inp: PartialAreaInput, prism: Prism) -> None:
    """A plate's thickness is no input, so it is drawn as a symbol. That of a pad is."""
    _b, a, e, _shift = (each.value for each in inp.sizes_along(prism.axis))
    box = view.bounds()
    size = max(box.width, box.height)
    thickness, length = inp.pad_mm.value or min(size / 35, a / 4), size / 6
    view.area(rectangle(e - a / 2, 0, e + a / 2, thickness), Fill.OTHER_STEEL)
    ends = (prism.centre, thickness + length), (prism.centre, thickness)
    tail, tip = ends if inp.F_Ed_kN >= 0 else ends[::-1]
    view.arrow(tail, tip, "F_Ed_kN")
    view.name(*ends[0], inp.F_Ed_kN, Side.TOP)
    if prism.axis == X and inp.H_Ed_kN.value:
        start = e + prism.near * a / 2
        side = Side.RIGHT if prism.near > 0 else Side.LEFT
        view.force((start, thickness / 2), (start + prism.near * length, thickness / 2), inp.H_Ed_kN, side)


def _spans(marks: list[float], field: str) -> list[Span]:
    """A chain through these places, in rising order. Equal spacings share one dimension."""
    spans = []
    for spacing, run in groupby(pairwise(marks), key=lambda pair: round(pair[1] - pair[0])):
        gaps = list(run)
        text = neutral("{number} × {spacing}", number=len(gaps), spacing=in_cm(spacing)) if gaps[1:] else in_cm(spacing)
        spans.append(Span(gaps[0][0], gaps[-1][1], text, field=field))
    return spans


def _layers(cage: Cage) -> list[Span]:
    """The depths of the outer links."""
    levels = sorted(bar.corners[0][Z] for bar in cage.of(OUTER))
    return [*_spans(levels, "spacing_mm"), *_spans([*levels[-1:], 0], "first_layer_mm")]


def _plan(inp: PartialAreaInput, design: Design) -> View:
    view, cage = View(_("Plan [cm]")), design.cage
    b_x, b_y = inp.b_x_mm.value, inp.b_y_mm.value
    whole, parts = (
        Box(-b_x / 2, -b_y / 2, b_x / 2, b_y / 2),
        [_shown(inp, design, each.spread.prism) for each in design.directions],
    )
    (left, right), (front, back) = parts[X] or (-b_x / 2, b_x / 2), parts[Y] or (-b_y / 2, b_y / 2)
    if any(parts):
        _draw_part(view, whole, Box(left, front, right, back))
    else:
        view.area(rectangle(*whole), Fill.FIRST_FACE)
    view.area(_plate_in_plan(inp), Fill.LOAD_AREA, Pen.HIDDEN)
    draw_bars(view, cage.bars, Plane.PLAN)
    if any(parts):
        cut_off(view, Box(left, front, right, back))
    x, y = (each.spread.prism.centre for each in design.directions)
    arm = min(inp.a_x_mm.value, inp.a_y_mm.value) / 8
    view.lines([[(x - arm, y), (x + arm, y)], [(x, y - arm), (x, y + arm)]], Pen.LOAD)
    mark_faults(view, design.faults, Plane.PLAN)
    label_bars(view, cage, Plane.PLAN, {MOUNTING: _side_of_the_loaded_end(design)})
    for axis, side, other_side in ((X, Side.TOP, Side.BOTTOM), (Y, Side.LEFT, Side.RIGHT)):
        b, a, e, _shift = inp.sizes_along(axis)
        before, plate, after = _plate_between_the_edges(b, a, e)
        view.chain(side, *(_within([before, plate, after], parts[axis])))
        for role in (INNER[1 - axis], TOP[1 - axis]):
            ends = (plate.start, plate.end) if parts[axis] else (-b.value / 2, b.value / 2)
            view.chain(other_side, *_places(cage.of(role), axis, ends))
    if parts[Y] is None:
        view.chain(Side.LEFT, Span(-b_y / 2, b_y / 2, inp.b_y_mm))
    return view


def _side_of_the_loaded_end(design: Design) -> Side:
    """In plan. A leader from there ends on a bar that is shown."""
    x, y = (each.spread.prism for each in design.directions)
    if x.lies_at_an_end or not y.lies_at_an_end:
        return Side.LEFT if x.lies_at_an_end and x.near < 0 else Side.RIGHT
    return Side.TOP if y.near > 0 else Side.BOTTOM


def _within(spans: list[Span], part: Range | None) -> list[Span]:
    return [span for span in spans if part is None or (is_within(span.start, part) and is_within(span.end, part))]


def _plate_between_the_edges(b: Quantity, a: Quantity, e: Quantity) -> list[Span]:
    half, low, high = b.value / 2, e.value - a.value / 2, e.value + a.value / 2
    before, after = (
        Span(-half, low, in_cm(low + half), field=e.field),
        Span(high, half, in_cm(half - high), field=e.field),
    )
    return [before, Span(low, high, a), after]


def _places(bars: list[Bar], axis: int, ends: Range) -> list[Span]:
    """From face to face, or from the plate's edges, through the axes of the legs that run across."""
    places = sorted({*ends, *(corner[axis] for bar in bars for corner in bar.corners)})
    return _spans(places, bars[0].role.field) if bars else []
