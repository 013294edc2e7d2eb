from collections.abc import Iterator
from typing import Any, NamedTuple

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import COUNT, MM, SIZE
from fugenwerk.inputs import Choice, Number, Option, Problem, declare
from fugenwerk.inputs.model import problem
from fugenwerk.rules.common_fields import GEOMETRY, LOADS, REINFORCEMENT, force_field, size_field
from fugenwerk.rules.dowels import DOWELS, DowelInput
from fugenwerk.rules.link_fields import bar_field, bars_by_field, by_bars, legs_field, side_cover_field, spacing_field
from fugenwerk.rules.links import Links, Web
from fugenwerk.text import Text, translator

_ = translator(__file__)


class BeamEndBars(NamedTuple):
    stirrups: Links
    size: float
    """The diameter of the loops and ties."""
    loops: int
    """The number of loops for each dowel."""
    ties: int
    """The number of ties above each dowel, and again beneath it."""


def _number_field(label: Text, symbol: str) -> Any:
    return declare(Number(label, symbol, COUNT, 1, 40, whole=True, when=by_bars, refused_when_idle=True))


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
        _("Shear force"), "V_Ed", holds_for=("safety",), help=_("Of all dowels together; its sign does not matter.")
    )

    cover_mm: Quantity = side_cover_field(group=REINFORCEMENT, help=_("It also holds at top, bottom and the joint."))
    bars_by: str = bars_by_field(_("Bars"))
    bar_mm: Quantity | None = bar_field(help=_("Of the stirrups."))
    legs: Quantity = legs_field(_("At least one on each side of each column of dowels."))
    spacing_mm: Quantity = spacing_field()
    loop_mm: Quantity = declare(
        Number(_("Diameter of loops and ties"), "Ø_h", MM, 6, 28, when=by_bars, refused_when_idle=True)
    )
    loop_count: Quantity = _number_field(_("Loops for each dowel"), "n_S")
    tie_count: Quantity = _number_field(_("Ties above and beneath each dowel"), "n_q")

    @property
    def width(self) -> float:
        return (self.columns * self.b_o_mm).value

    @property
    def height(self) -> float:
        return (self.rows * self.h_o_mm).value

    @property
    def column_axes(self) -> list[float]:
        return [(index + 0.5) * self.b_o_mm.value for index in range(int(self.columns.value))]

    @property
    def row_axes(self) -> list[float]:
        return [(index + 0.5) * self.h_o_mm.value for index in range(int(self.rows.value))]

    @property
    def reach(self) -> float:
        """How far from a dowel's axis a leg may stand: within the web, and within a cone at 45°."""
        return min(self.b_o_mm.value / 2 - self.cover_mm.value, self.h_o_mm.value / 2)

    @property
    def web(self) -> Web:
        """The part of the web in which the stirrups' legs count."""
        width = self.columns.value * 2 * (self.reach + self.cover_mm.value)
        return Web(Quantity.of(width, SIZE, "b_eff"), self.cover_mm)

    @property
    def bars(self) -> BeamEndBars | None:
        if self.bar_mm is None:
            return None
        stirrups = Links(self.bar_mm.value, int(self.legs.value), self.spacing_mm.value)
        return BeamEndBars(stirrups, self.loop_mm.value, int(self.loop_count.value), int(self.tie_count.value))

    def problems(self) -> Iterator[Problem]:
        yield from self.too_small(self.b_o_mm, DOWELS[self.dowel].width)
        yield from self.too_small(self.h_o_mm, DOWELS[self.dowel].height)
        if self.safety == "global" and self.situation != "persistent":
            yield problem("situation", _("A global safety factor goes with the persistent situation alone."))
        if self.safety == "global" and self.V_Rd_kN is None:
            yield problem("V_Rd_kN", _("With a global safety factor, enter the dowel's admissible load."))
