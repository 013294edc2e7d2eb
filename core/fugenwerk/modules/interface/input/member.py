"""The group "Member": one section, a simple span with point loads, or a shear line."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import M
from fugenwerk.inputs import Choice, Input, Number, Option, Problem, Rows, declare
from fugenwerk.inputs.model import problem
from fugenwerk.modules.interface.input.joint import JointFields
from fugenwerk.rules.common_fields import entered, force_field, is_one_of
from fugenwerk.text import translator

_ = translator(__file__)

FURTHEST_M = 300
"""The largest coordinate along the member."""

is_span = is_one_of("load_by", "span")


class PointLoad(Input):
    x_m: Quantity = declare(Number(_("Place"), "x", M, -FURTHEST_M, FURTHEST_M))
    F_Ed_kN: Quantity = force_field(_("Point load"), "F_Ed", signed=False)


class ShearPoint(Input):
    x_m: Quantity = declare(Number(_("Place"), "x", M, -FURTHEST_M, FURTHEST_M))
    V_Ed_kN: Quantity = force_field(_("Shear force"), "V_Ed")


class MemberFields(JointFields):
    load_by: str = declare(
        Choice(
            _("Shear given for"),
            (
                Option("section", _("one section")),
                Option("span", _("a simple span")),
                Option("line", _("a member, as a line")),
            ),
            selects_fields=True,
            default=lambda values: (
                "span" if entered(values, "span_m") else "line" if values["shear_line"] else "section"
            ),
            group=_("Member"),
        )
    )
    span_m: Quantity | None = declare(
        Number(_("Span between the supports' faces"), "l_n", M, 0.3, 100, when=is_span, refused_when_idle=True)
    )
    point_loads: tuple[PointLoad, ...] = declare(
        Rows(
            _("Point loads, from the left support's face"),
            PointLoad,
            0,
            50,
            default=None,
            when=is_span,
            refused_when_idle=True,
            is_load=True,
        )
    )
    shear_line: tuple[ShearPoint, ...] = declare(
        Rows(
            _("Shear along the member"),
            ShearPoint,
            2,
            2000,
            when=is_one_of("load_by", "line"),
            refused_when_idle=True,
            is_load=True,
            help=_("Linear between the points; a place given twice is a jump. Paste two columns from a beam analysis."),
        )
    )

    def member_problems(self, *, has_inclined_bars: bool) -> Iterator[Problem]:
        if self.span_m is not None:
            yield from _point_load_problems(self.point_loads, self.span_m)
        elif self.shear_line:
            yield from _line_problems(self.shear_line, has_inclined_bars=has_inclined_bars)


def _point_load_problems(loads: Sequence[PointLoad], span: Quantity) -> Iterator[Problem]:
    for row, load in enumerate(loads):
        if not 0 <= load.x_m.value <= span.value:
            yield problem(("point_loads", row, "x_m"), _("Must lie within the span, 0 … {span}.", span=span))


def _line_problems(points: Sequence[ShearPoint], *, has_inclined_bars: bool) -> Iterator[Problem]:
    backwards = [row for row, (before, point) in enumerate(pairwise(points), 1) if point.x_m.value < before.x_m.value]
    for row in backwards:
        yield problem(("shear_line", row, "x_m"), _("Must not lie before the point above, {x}.", x=points[row - 1].x_m))
    if not backwards and points[-1].x_m.value - points[0].x_m.value < 300:
        yield problem("shear_line", _("The line must be at least 0.3 m long."))
    for outer, inner in ((0, 1), (len(points) - 1, len(points) - 2)):
        is_jump = points[outer].x_m.value == points[inner].x_m.value
        if is_jump and points[outer].V_Ed_kN.value not in (0, points[inner].V_Ed_kN.value):
            reason = _(
                "A jump at an end must come from 0. Of an envelope enter one value a place, the larger in magnitude."
            )
            yield problem(("shear_line", outer, "V_Ed_kN"), reason)
    rising = sum(b.x_m.value - a.x_m.value for a, b in pairwise(points) if b.V_Ed_kN.value > a.V_Ed_kN.value)
    if has_inclined_bars and not backwards and rising > (points[-1].x_m.value - points[0].x_m.value) / 4:
        reason = _("Inclined bars follow the sign: under loads from above the shear must fall from left to right.")
        yield problem("shear_line", reason)
