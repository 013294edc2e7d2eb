from collections.abc import Iterator

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import MM2_M
from fugenwerk.inputs import Choice, Number, Option, Problem, declare
from fugenwerk.inputs.model import problem
from fugenwerk.rules.common_fields import GEOMETRY, LOADS, REINFORCEMENT, force_field, size_field
from fugenwerk.rules.dowels import DOWELS, DowelInput
from fugenwerk.text import translator

_ = translator(__file__)


class WallInput(DowelInput):
    sides: str = declare(
        Choice(
            _("The wall goes on"),
            (Option("one", _("to one side")), Option("symmetric", _("to both sides"))),
            default="one",
            group=GEOMETRY,
        )
    )
    t_mm: Quantity = size_field(_("Thickness of the wall"), "t", 100, 2000)
    h_o_mm: Quantity = size_field(_("Vertical spacing of the dowels"), "h_o", 100, 3000)

    V_Ed_kN: Quantity = force_field(
        _("Force on one dowel"), "V_Ed", group=LOADS, help=_("Design value; its sign does not matter.")
    )

    a_s_vertical_mm2_m: Quantity = declare(
        Number(_("Vertical bars, per face"), "a_s,v", MM2_M, 0, 10000, group=REINFORCEMENT)
    )
    t_s_mm: Quantity = size_field(_("Between the two faces' bars"), "t_s", 20, 2000, follows="t_mm")
    a_s_horizontal_mm2_m: Quantity = declare(Number(_("Horizontal bars, per face"), "a_s,h", MM2_M, 0, 10000))
    t_sh_mm: Quantity = size_field(_("Between the two faces' bars"), "t_sh", 20, 2000, follows="t_mm")

    def problems(self) -> Iterator[Problem]:
        yield from self.too_small(self.t_mm, DOWELS[self.dowel].wall)
        yield from self.too_small(self.h_o_mm, DOWELS[self.dowel].height)
        for distance in (self.t_s_mm, self.t_sh_mm):
            if distance > self.t_mm - 20:
                yield problem(
                    distance.field, _("Must be at least 2 cm less than the wall's thickness, {t}.", t=self.t_mm)
                )
