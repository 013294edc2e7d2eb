from collections.abc import Iterator

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import COUNT
from fugenwerk.inputs import Choice, Number, Option, Problem, declare
from fugenwerk.inputs.model import problem
from fugenwerk.rules.basics import GEOMETRY, LOADS, force_field, size_field
from fugenwerk.rules.dowels import DOWELS, DowelInput
from fugenwerk.text import _


class BeamInput(DowelInput):
    rows: Quantity = declare(Number(_("Dowels above each other"), "n_h", COUNT, 1, 20, whole=True, group=GEOMETRY))
    columns: Quantity = declare(Number(_("Dowels side by side"), "n_b", COUNT, 1, 10, whole=True))
    b_o_mm: Quantity = size_field(_("Width for each dowel"), "b_o", 100, 2000)
    h_o_mm: Quantity = size_field(_("Height for each dowel"), "h_o", 100, 2000)

    safety: str = declare(
        Choice(
            _("Safety format"),
            (Option("partial", _("partial factors")), Option("global", _("global, withdrawn"))),
            default="partial",
            group=LOADS,
            help=_(
                "Global, as in DIN 1045:1988: enter the service load, and the dowel's admissible load as its "
                "resistance."
            ),
        )
    )
    V_Ed_kN: Quantity = force_field(
        _("Shear force"), "V_Ed", help=_("Of all dowels together; its sign does not matter.")
    )

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        yield from self.too_small(self.b_o_mm, DOWELS[self.dowel].width)
        yield from self.too_small(self.h_o_mm, DOWELS[self.dowel].height)
        if self.safety == "global" and self.situation != "persistent":
            yield problem("situation", _("A global safety factor goes with the persistent situation alone."))
        if self.safety == "global" and self.V_Rd_kN is None:
            yield problem("V_Rd_kN", _("With a global safety factor, enter the dowel's admissible load."))
