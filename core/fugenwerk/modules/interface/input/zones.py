"""The table of entered zones, which belongs to the group "Reinforcement"."""

from collections.abc import Iterator, Sequence

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import COUNT, MM, M
from fugenwerk.inputs import Input, Number, Problem, declare
from fugenwerk.inputs.model import MISSING, problem
from fugenwerk.modules.interface.input.member import FURTHEST_M
from fugenwerk.rules.common_fields import is_one_of, size_field
from fugenwerk.rules.links import MOST_LEGS, Links
from fugenwerk.text import translator

_ = translator(__file__)

_SAME_PLACE = 0.5
"""Two ends of zones count as one place within this distance, in mm."""


class ZoneRow(Input):
    from_m: Quantity = declare(Number(_("from"), "x_a", M, -FURTHEST_M, FURTHEST_M))
    to_m: Quantity = declare(Number(_("to"), "x_e", M, -FURTHEST_M, FURTHEST_M))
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
        keys = ("bar_mm", "spacing_mm", "spacing_across_mm") if is_slab else ("bar_mm", "spacing_mm")
        if any(getattr(zone, key) for key in keys):
            yield from (problem(("zones", row, key), MISSING) for key in keys if getattr(zone, key) is None)
        reached = zone.to_m.value
    if abs(reached - end) > _SAME_PLACE:
        reason = _("The last zone must end with the member, at {place}.", place=Quantity("", end / 1000, M))
        yield problem(("zones", len(zones) - 1, "to_m"), reason)
