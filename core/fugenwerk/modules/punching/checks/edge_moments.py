"""The moment that a slab can pass to a column across a free edge (EN 1992-1-1, I.1.2 and 9.4.2)."""

import math

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Expr, Quantity, minimum
from fugenwerk.formula.units import CM2, KNM, SIZE
from fugenwerk.modules.punching import parameters as national
from fugenwerk.modules.punching.checks.face import equal_square
from fugenwerk.modules.punching.checks.member import Slab
from fugenwerk.modules.punching.input import PunchingInput
from fugenwerk.rules.quantities import rounded_down, rounded_up
from fugenwerk.text import Text, translator

_ = translator(__file__)

_CURE = _("Limit the moment in the frame's analysis, or choose a thicker slab or a larger column.")


def check_edge_moments(member: Slab) -> None:
    inp, sheet, d = member.inp, member.sheet, member.d
    across_edges = [
        (axis, moment)
        for axis, (moment, edge) in enumerate(zip(inp.moments, inp.edges, strict=True))
        if moment is not None and moment.value and edge is not None
    ]
    sides = equal_square(inp, sheet) if inp.diameter_mm and across_edges else inp.sides
    for axis, moment in across_edges:
        b_e = _width(inp, sheet, sides, axis)
        if moment > 0 and member.course.name != "interior":
            name, rule = _("Moment across the edge, {moment:s}", moment=moment), national.EDGE_MOMENT
            most = sheet.parameter(rule) * b_e * d**2 * member.concrete.f_ck
            sheet.require(moment <= sheet.step(f"{moment.symbol},max", most, KNM, name, rule), name, rule, _CURE)
        share = abs(moment.value) / (b_e * d**2 * member.concrete.f_cd).value
        z = d.value * (1 + math.sqrt(max(1 - 2 * share, 0))) / 2
        area = rounded_up(abs(moment.value) / (z * member.steel.f_yd.value), CM2, 0.01)
        sheet.condition(_bars(area, "xy"[axis], rounded_down(b_e), is_inward=moment > 0), "9.4.2", area.value)


def _bars(area: Quantity, axis: str, width: Quantity, *, is_inward: bool) -> Text:
    if is_inward:
        return _(
            "At the column the tension face has {area} in {axis} within {width}, anchored at the edge.",
            area=area,
            axis=axis,
            width=width,
        )
    return _(
        "At the column the compression face has {area} in {axis} within {width}, anchored at the edge.",
        area=area,
        axis=axis,
        width=width,
    )


def _width(inp: PunchingInput, sheet: Sheet, sides: tuple[Quantity, Quantity], axis: int) -> Quantity:
    gaps = (inp.edge_x_mm, inp.edge_y_mm)
    depth, across = (sides[each] + gaps[each] if gaps[each] > 0 else sides[each] for each in (axis, 1 - axis))
    formula: Expr = sides[1 - axis] + depth
    if inp.position == "corner":
        formula = minimum(formula, across + depth / 2)
    return sheet.step(f"b_e,{'xy'[axis]}", formula, SIZE, _("Width that passes the moment"), "9.4.2")
