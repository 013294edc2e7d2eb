"""The tables of a member's input, and what can be wrong with them."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import COUNT, MM, M
from fugenwerk.inputs import Input, Number, Problem, declare
from fugenwerk.inputs.model import MISSING, problem
from fugenwerk.rules.common_fields import force_field, is_one_of, size_field
from fugenwerk.rules.links import MOST_LEGS, Links
from fugenwerk.text import translator

_ = translator(__file__)

_FURTHEST, _SAME_PLACE = 300, 0.5


class PointLoad(Input):
    x_m: Quantity = declare(Number(_("Place"), "x", M, -_FURTHEST, _FURTHEST))
    F_Ed_kN: Quantity = force_field(_("Point load"), "F_Ed", signed=False)


class ShearPoint(Input):
    x_m: Quantity = declare(Number(_("Place"), "x", M, -_FURTHEST, _FURTHEST))
    V_Ed_kN: Quantity = force_field(_("Shear force"), "V_Ed")


class ZoneRow(Input):
    from_m: Quantity = declare(Number(_("from"), "x_a", M, -_FURTHEST, _FURTHEST))
    to_m: Quantity = declare(Number(_("to"), "x_e", M, -_FURTHEST, _FURTHEST))
    bar_mm: Quantity | None = declare(Number(_("Bar"), "Ø", MM, 4, 40, default=None))
    legs: Quantity = declare(Number(_("Legs"), "n", COUNT, 1, MOST_LEGS, whole=True, default=2))
    spacing_mm: Quantity | None = size_field(_("Spacing"), "s", 20, 2000, default=None)
    spacing_across_mm: Quantity | None = size_field(
        _("across"), "s_t", 50, 2000, default=None, when=is_one_of("system", "slab")
    )

    @property
    def links(self) -> Links | None:
        if self.bar_mm is None or self.spacing_mm is None:
            return None
        across = self.spacing_across_mm
        return Links(self.bar_mm.value, int(self.legs.value), self.spacing_mm.value, across.value if across else None)


def point_load_problems(loads: Sequence[PointLoad], span: Quantity) -> Iterator[Problem]:
    for row, load in enumerate(loads):
        if not 0 <= load.x_m.value <= span.value:
            yield problem(("point_loads", row, "x_m"), _("Must lie within the span, 0 … {span}.", span=span))


def line_problems(points: Sequence[ShearPoint], *, is_inclined: bool) -> Iterator[Problem]:
    backwards = [row for row, (before, point) in enumerate(pairwise(points), 1) if point.x_m.value < before.x_m.value]
    for row in backwards:
        yield problem(("shear_line", row, "x_m"), _("Must not lie before the point above, {x}.", x=points[row - 1].x_m))
    if not backwards and points[-1].x_m.value - points[0].x_m.value < 300:
        yield problem("shear_line", _("The line must be at least 0.3 m long."))
    for outer, inner in ((0, 1), (len(points) - 1, len(points) - 2)):
        if points[outer].x_m.value == points[inner].x_m.value and points[outer].V_Ed_kN.value not in (
            0,
            points[inner].V_Ed_kN.value,
        ):
            reason = _(
                "A jump at an end must come from 0. Of an envelope enter one value a place, the larger in magnitude."
            )
            yield problem(("shear_line", outer, "V_Ed_kN"), reason)
    rising = sum(b.x_m.value - a.x_m.value for a, b in pairwise(points) if b.V_Ed_kN.value > a.V_Ed_kN.value)
    if is_inclined and not backwards and rising > (points[-1].x_m.value - points[0].x_m.value) / 4:
        reason = _("Inclined bars follow the sign: under loads from above the shear must fall from left to right.")
        yield problem("shear_line", reason)


def zone_problems(zones: Sequence[ZoneRow], start: float, end: float, *, is_slab: bool) -> Iterator[Problem]:
    reached = start
    for row, zone in enumerate(zones):
        if abs(zone.from_m.value - reached) > _SAME_PLACE:
            place = Quantity("", reached / 1000, M)
            reason = (
                _("It leaves a gap: begin it at {place}.", place=place)
                if zone.from_m.value > reached
                else _("It overlaps the zone above, or the member's end: begin it at {place}.", place=place)
            )
            yield problem(("zones", row, "from_m"), reason)
        if zone.to_m.value < zone.from_m.value + 10:
            yield problem(("zones", row, "to_m"), _("Must lie beyond the zone's start."))
        keys = ("bar_mm", "spacing_mm", *["spacing_across_mm"] * is_slab)
        if any(getattr(zone, key) for key in keys):
            yield from (problem(("zones", row, key), MISSING) for key in keys if getattr(zone, key) is None)
        reached = zone.to_m.value
    if abs(reached - end) > _SAME_PLACE:
        reason = _("The last zone must end with the member, at {place}.", place=Quantity("", end / 1000, M))
        yield problem(("zones", len(zones) - 1, "to_m"), reason)
