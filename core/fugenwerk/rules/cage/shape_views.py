"""One bar drawn apart, with the outer length of each leg and the mandrel of each kind of bend."""

import math
from collections.abc import Callable

from fugenwerk.drawing import Pen, Point, Side, Span, View
from fugenwerk.drawing.geometry import Box
from fugenwerk.rules.bar_list import hook_length
from fugenwerk.rules.cage.bar import Bar
from fugenwerk.rules.cage.space import Point3, X, Y, Z
from fugenwerk.text import Text, _, neutral

_Projection = Callable[[Point3], Point]


def shape_view(bar: Bar, title: Text) -> View:
    """A flat shape is seen at right angles. One that is bent in two planes is seen from the side and from above."""
    view, extent = View(title), bar.extent
    axes = [axis for axis in (X, Y, Z) if extent.size(axis) > bar.size + 0.01]
    across, up = (*axes, X if axes == [Z] else Z)[:2] if len(axes) < 3 else (X, Z)
    projections: list[_Projection] = [lambda point: (point[across], point[up])]
    if len(axes) == 3:
        offset = extent.low[Z] - extent.high[Y] - 0.2 * extent.size(Y) - 40
        projections.append(lambda point: (point[X], point[Y] + offset))
    for project in projections:
        view.line([project(point) for point in bar.axis()], Pen.BAR)
    _dimension_legs(view, bar, projections)
    _name_mandrels(view, bar, projections)
    if bar.is_closed:
        _hooks(view, bar, projections[0])
    return view


def in_cm(length: float) -> Text:
    return neutral("{length}", length=round(length) / 10)


def _dimension_legs(view: View, bar: Bar, projections: list[_Projection]) -> None:
    """Each leg is dimensioned where it shows in its true length. Of equal, opposite legs only one is."""
    middle, done = view.bounds().centre, set()
    level: list[tuple[float, Span]] = []
    for leg, length in zip(bar.legs, bar.outer_lengths(), strict=True):
        seen = [(project(leg[0]), project(leg[1])) for project in projections]
        (u_1, v_1), (u_2, v_2) = max(seen, key=lambda ends: round(math.dist(*ends), 3))
        u, v = (u_1 + u_2) / 2, (v_1 + v_2) / 2
        is_level, is_upright = abs(v_2 - v_1) < 0.01, abs(u_2 - u_1) < 0.01
        if (key := (is_level, is_upright, round(length))) in done:
            continue
        done.add(key)
        if is_level:
            level.append((v, Span(u - length / 2, u + length / 2, in_cm(length))))
        elif is_upright:
            view.chain(Side.RIGHT if u >= middle[0] else Side.LEFT, Span(v - length / 2, v + length / 2, in_cm(length)))
        else:
            slope = round(math.degrees(math.atan(abs((v_2 - v_1) / (u_2 - u_1)))))
            view.label((u, v), neutral("{length} ({slope}°)", length=in_cm(length), slope=slope), side=Side.TOP)
            low, high = min(v_1, v_2) - bar.size / 2, max(v_1, v_2) + bar.size / 2
            view.chain(Side.LEFT, Span(low, high, in_cm(high - low)))
    for v, span in level:
        is_uppermost = v >= middle[1] and v == max(each for each, _span in level)
        view.chain(Side.TOP if is_uppermost else Side.BOTTOM, span)


def _name_mandrels(view: View, bar: Bar, projections: list[_Projection]) -> None:
    """Each mandrel is named once, at a bend that shows as an arc."""
    named = set()
    for mandrel, bend in zip(bar.mandrels, bar.bends(), strict=True):
        if mandrel not in named:
            named.add(mandrel)
            arc = bend.arc()
            project = projections[0] if abs(arc[0][Y] - arc[-1][Y]) < 0.01 else projections[-1]
            text = neutral("D = {mandrel}", mandrel=mandrel)
            at = project(arc[len(arc) // 2])
            is_above = not bar.is_closed and at[1] > view.bounds().centre[1]
            view.label(at, text, side=Side.TOP if is_above else Side.BOTTOM)


def _hooks(view: View, bar: Bar, project: _Projection) -> None:
    """Both hooks of a closed link turn inwards by 135° from one corner."""
    box, (u, v) = Box.around(map(project, bar.corners)), project(bar.corners[bar.lock])
    across, up = (1 if u < box.centre[0] else -1), (1 if v < box.centre[1] else -1)
    radius, length = (bar.mandrels[0] + bar.size) / 2, hook_length(bar.size)
    reach = min(length - radius, box.width / 2, box.height / 2) * math.sqrt(0.5)
    hooks = [
        [(x, y), (x + across * reach, y + up * reach)] for x, y in ((u + across * radius, v), (u, v + up * radius))
    ]
    view.lines(hooks, Pen.BAR)
    view.label(hooks[0][1], _("hooks {length}", length=in_cm(length)), side=Side.BOTTOM if up > 0 else Side.TOP)
