from collections.abc import Iterator
from itertools import pairwise

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import KN_M, ONE, PERCENT, M
from fugenwerk.inputs import Input, Number, NumberList, Option, Problem, Rows, declare
from fugenwerk.inputs.model import problem
from fugenwerk.rules.basics import GEOMETRY, LOADS, size_field
from fugenwerk.rules.dowels import DOWELS, DowelInput, dowel_field
from fugenwerk.text import _

_LONGEST = 300_000


class ShearPoint(Input):
    x_m: Quantity = declare(Number(_("Place"), "x", M, -900, 900))
    v_Ed_kN_m: Quantity = declare(Number(_("Shear force"), "v_Ed", KN_M, -990, 990))


class SlabInput(DowelInput):
    dowel: str = dowel_field(Option("auto", _("fewest dowels")))

    h_mm: Quantity = size_field(_("Thickness"), "h", 180, 1500, group=GEOMETRY)
    cover_mm: Quantity = size_field(_("Cover"), "c", 10, 70)
    rho_percent: Quantity = declare(Number(_("Main bars at the joint"), "ρ", PERCENT, 0, 4))
    l_c_mm: Quantity = size_field(
        _("Width of a dowel's bearing"),
        "l_c",
        0,
        260,
        default=100,
        help=_("For punching. The default is our own assumption."),
    )

    shear: tuple[ShearPoint, ...] = declare(
        Rows(
            _("Shear along the joint"),
            ShearPoint,
            2,
            2000,
            group=LOADS,
            help=_("Linear between the points. Type them, or paste two columns from a spreadsheet."),
        )
    )

    load_factor: Quantity = declare(
        Number(
            _("Factor on the shear"),
            "f_V",
            ONE,
            0.01,
            10,
            default=1,
            help=_("To scale the whole line, as for a load case."),
        )
    )

    max_spacing_mm: Quantity | None = size_field(
        _("Largest spacing"), "a_max", 270, 8000, default=None, empty=_("5 h"), group=_("Layout")
    )
    positions_m: tuple[Quantity, ...] | None = declare(
        NumberList(
            _("Positions of the dowels"),
            "x",
            M,
            -900,
            900,
            default=None,
            empty=_("propose"),
            help=_("Separated by semicolons. You can also drag a dowel in the plan."),
        )
    )
    grid_mm: Quantity | None = size_field(
        _("Round the spacings to"),
        "Δx",
        10,
        1000,
        default=None,
        empty=_("none"),
        when=lambda values: values["positions_m"] is None,
    )

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        if self.dowel != "auto":
            yield from self.too_small(self.h_mm, DOWELS[self.dowel].height)
            if self.max_spacing_mm is not None:
                yield from self.too_small(self.max_spacing_mm, DOWELS[self.dowel].spacing)
        elif self.V_Rd_kN is not None:
            yield problem("V_Rd_kN", _("Choose the dowel for which it holds."))
        start, end = self.shear[0].x_m, self.shear[-1].x_m
        for row, (before, point) in enumerate(pairwise(self.shear), 1):
            if point.x_m < before.x_m:
                yield problem(("shear", row, "x_m"), _("Must not lie before the point above, {x}.", x=before.x_m))
        if not 100 <= (end - start).value <= _LONGEST:
            yield problem("shear", _("The joint must be 0.1 m to 300 m long."))
        places = sorted(each.value for each in self.positions_m or ())
        if places and not (start < places[0] and end > places[-1]):
            yield problem("positions_m", _("All must lie between {start} and {end}.", start=start, end=end))
        if any(second - first < 1 for first, second in pairwise(places)):
            yield problem("positions_m", _("Two dowels stand at the same place."))
