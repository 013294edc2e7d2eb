"""The table of rails, which belongs to the group "Punching reinforcement"."""

from typing import Any

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import COUNT, DEGREE
from fugenwerk.inputs import Input, Number, Rows, declare
from fugenwerk.inputs.fields import Condition
from fugenwerk.modules.punching.input.limits import MOST_RAILS, MOST_ROWS
from fugenwerk.modules.punching.layout.rails import Rail
from fugenwerk.rules.common_fields import size_field
from fugenwerk.text import translator

_ = translator(__file__)

_FURTHEST = 1_000_000


class RailEntry(Input):
    x_mm: Quantity = size_field(_("Start in x"), "x", -_FURTHEST, _FURTHEST)
    y_mm: Quantity = size_field(_("Start in y"), "y", -_FURTHEST, _FURTHEST)
    angle_deg: Quantity = declare(Number(_("Angle to x"), "φ", DEGREE, -360, 360))
    studs: Quantity = declare(Number(_("Studs"), "n_A", COUNT, 2, MOST_ROWS, whole=True))
    spacing_mm: Quantity = size_field(_("Stud spacing"), "s_r", 10, 3000)

    @property
    def rail(self) -> Rail:
        return Rail(
            self.x_mm.number, self.y_mm.number, self.angle_deg.number, int(self.studs.number), self.spacing_mm.number
        )


def rail_plan_field(when: Condition) -> Any:
    return declare(
        Rows(
            _("Plan of the rails: first stud, angle, number of studs and their spacing"),
            RailEntry,
            0,
            MOST_RAILS,
            default=None,
            when=when,
            is_printed_by_the_module=True,
            help=_(
                "An empty plan is proposed. In the sketch, drag a rail by its first stud, and turn or lengthen it by "
                "its last. The right mouse button adds and removes rails."
            ),
        )
    )
