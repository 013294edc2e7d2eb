"""The fields. Form, validation and the sheet's list of inputs all follow from them."""

from collections.abc import Iterator

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import MM
from fugenwerk.inputs import Input, Number, Problem, declare
from fugenwerk.inputs.fields import LOADS
from fugenwerk.inputs.model import problem
from fugenwerk.rules.common_fields import (
    GEOMETRY,
    REINFORCEMENT,
    code_field,
    force_field,
    situation_field,
    size_field,
    steel_field,
)
from fugenwerk.text import translator

_ = translator(__file__)


class TieInput(Input):
    """A key ends in its unit. A `group` begins a part of the form, and holds for the fields that follow."""

    code: str = code_field()
    situation: str = situation_field()
    steel: str = steel_field()
    b_mm: Quantity = size_field(_("Side length"), "b", 100, 2000, group=GEOMETRY)
    cover_mm: Quantity = size_field(_("Cover of the bars"), "c", 10, 100)
    F_Ed_kN: Quantity = force_field(_("Force"), "F_Ed", signed=False, group=LOADS)
    bar_mm: Quantity | None = declare(
        Number(_("Bar"), "Ø", MM, 6, 40, default=None, empty=_("propose"), group=REINFORCEMENT)
    )

    def problems(self) -> Iterator[Problem]:
        """Conflicts between fields, each of which is valid by itself."""
        if 2 * self.cover_mm >= self.b_mm:
            yield problem("cover_mm", _("Must be less than half the side length."))
