from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import COUNT, KN_M, MM, ONE, PERCENT, M
from fugenwerk.inputs import Choice, Input, Number, NumberList, Option, Problem, Rows, declare
from fugenwerk.inputs.model import MISSING, problem
from fugenwerk.modules.dowel_slab.load import JointLoad
from fugenwerk.rules.bars import area_of
from fugenwerk.rules.common_fields import GEOMETRY, LOADS, REINFORCEMENT, entered, is_one_of, size_field
from fugenwerk.rules.dowels import DOWELS, DowelInput, dowel_field
from fugenwerk.rules.link_fields import by_bars
from fugenwerk.rules.links import Links
from fugenwerk.text import Text, translator

_ = translator(__file__)

_LONGEST_JOINT = 300_000


class LinePoint(Input):
    x_m: Quantity = declare(Number(_("Place"), "x", M, -900, 900))
    v_Ed_kN_m: Quantity = declare(Number(_("Shear force"), "v_Ed", KN_M, -990, 990))


class EdgeBars(NamedTuple):
    stirrups: Links
    number: int
    """The number of bars along the edge, at the top and again at the bottom."""
    size: float

    @property
    def area(self) -> float:
        return self.number * area_of(self.size)

    @property
    def entries(self) -> dict[str, Any]:
        """These bars as the entries of a position."""
        return {
            "bars_by": "bars",
            "stirrup_mm": self.stirrups.diameter,
            "stirrup_spacing_mm": self.stirrups.spacing,
            "edge_bar_mm": self.size,
            "edge_bar_count": self.number,
        }


def _bar_field(label: Text, symbol: str, **more: Any) -> Any:
    return declare(Number(label, symbol, MM, 6, 28, when=by_bars, refused_when_idle=True, **more))


def _spacing_field(label: Text, symbol: str, **more: Any) -> Any:
    return size_field(label, symbol, 20, 2000, when=by_bars, refused_when_idle=True, **more)


_is_uniform = is_one_of("load_by", "uniform")
_OPTIONAL = {"default": None, "empty": _("none")}


class SlabInput(DowelInput):
    dowel: str = dowel_field(Option("auto", _("fewest dowels")))

    h_mm: Quantity = size_field(_("Thickness"), "h", 180, 1500, group=GEOMETRY)
    cover_mm: Quantity = size_field(_("Cover"), "c", 10, 70, preset="cover_mm")
    rho_percent: Quantity = declare(Number(_("Main bars at the joint"), "ρ", PERCENT, 0, 4))
    l_c_mm: Quantity = size_field(
        _("Width of a dowel's bearing"),
        "l_c",
        0,
        260,
        default=100,
        is_assumed=True,
        help=_("For punching. The default is our own assumption."),
    )

    load_by: str = declare(
        Choice(
            _("Shear given as"),
            (Option("line", _("a line")), Option("uniform", _("a uniform load"))),
            selects_fields=True,
            default=lambda values: "uniform" if entered(values, "length_m") and not values["shear"] else "line",
            group=LOADS,
        )
    )
    length_m: Quantity | None = declare(
        Number(_("Length of the joint"), "l", M, 0.1, 300, when=_is_uniform, refused_when_idle=True)
    )
    v_Ed_kN_m: Quantity = declare(
        Number(_("Shear force"), "v_Ed", KN_M, -990, 990, when=_is_uniform, refused_when_idle=True)
    )
    shear: tuple[LinePoint, ...] = declare(
        Rows(
            _("Shear along the joint"),
            LinePoint,
            2,
            2000,
            when=is_one_of("load_by", "line"),
            refused_when_idle=True,
            is_load=True,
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

    rows: Quantity = declare(
        Number(
            _("Dowels above each other"),
            "n_R",
            COUNT,
            1,
            2,
            whole=True,
            default=1,
            group=_("Layout"),
            help=_("Two need twice the dowel's least thickness."),
        )
    )
    max_spacing_mm: Quantity | None = size_field(_("Largest spacing"), "a_max", 270, 8000, default=None, empty=_("5 h"))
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

    bars_by: str = declare(
        Choice(
            _("Bars"),
            (Option("proposal", _("propose")), Option("bars", _("check bars"))),
            selects_fields=True,
            default=lambda values: "bars" if entered(values, "stirrup_mm") else "proposal",
            group=REINFORCEMENT,
        )
    )
    stirrup_mm: Quantity | None = _bar_field(_("Edge stirrups"), "Ø_w")
    stirrup_spacing_mm: Quantity = _spacing_field(_("Spacing of the edge stirrups"), "s_w")
    edge_bar_mm: Quantity = _bar_field(_("Edge bars"), "Ø_l")
    edge_bar_count: Quantity = declare(
        Number(
            _("Edge bars, top and bottom each"), "n_l", COUNT, 1, 20, whole=True, when=by_bars, refused_when_idle=True
        )
    )
    link_mm: Quantity | None = _bar_field(_("Shear reinforcement of the slab"), "Ø_v", **_OPTIONAL)
    link_spacing_mm: Quantity | None = _spacing_field(_("Its spacing, away from the joint"), "s_v", **_OPTIONAL)
    link_across_mm: Quantity | None = _spacing_field(_("Its spacing along the joint"), "s_v,t", **_OPTIONAL)

    @property
    def edge_bars(self) -> EdgeBars | None:
        if self.stirrup_mm is None:
            return None
        stirrups = Links(self.stirrup_mm.value, 1, self.stirrup_spacing_mm.value)
        return EdgeBars(stirrups, int(self.edge_bar_count.value), self.edge_bar_mm.value)

    @property
    def links(self) -> Links | None:
        """The slab's shear reinforcement."""
        if self.link_mm is None or self.link_spacing_mm is None or self.link_across_mm is None:
            return None
        return Links(self.link_mm.value, 1, self.link_spacing_mm.value, self.link_across_mm.value)

    def line(self, factor: float = 1) -> JointLoad:
        """The shear along the joint, multiplied by `factor`."""
        if self.length_m is not None:
            return JointLoad(tuple((x, factor * self.v_Ed_kN_m.value) for x in (0, self.length_m.value)))
        return JointLoad(tuple((point.x_m.value, factor * point.v_Ed_kN_m.value) for point in self.shear))

    def problems(self) -> Iterator[Problem]:
        yield from self._dowel_problems()
        yield from self._link_problems()
        yield from self._shear_line_problems()
        yield from self._position_problems()

    def _dowel_problems(self) -> Iterator[Problem]:
        if self.dowel != "auto":
            yield from self.too_small(self.h_mm, self.rows.value * DOWELS[self.dowel].height)
            if self.max_spacing_mm is not None:
                yield from self.too_small(self.max_spacing_mm, DOWELS[self.dowel].spacing)
        elif self.h_mm < 180 * self.rows:
            yield problem("rows", _("Two need twice the dowel's least thickness."))
        elif self.V_Rd_kN is not None:
            yield problem("V_Rd_kN", _("Choose the dowel for which it holds."))

    def _link_problems(self) -> Iterator[Problem]:
        """The slab's shear reinforcement is entered with all three values, or not at all."""
        keys = ("link_mm", "link_spacing_mm", "link_across_mm")
        if any(getattr(self, key) for key in keys):
            yield from (problem(key, MISSING) for key in keys if getattr(self, key) is None)

    def _joint_ends(self) -> tuple[Quantity, Quantity]:
        return (Quantity("", 0, M), self.length_m) if self.length_m else (self.shear[0].x_m, self.shear[-1].x_m)

    def _shear_line_problems(self) -> Iterator[Problem]:
        for row, (before, point) in enumerate(pairwise(self.shear), 1):
            if point.x_m < before.x_m:
                yield problem(("shear", row, "x_m"), _("Must not lie before the point above, {x}.", x=before.x_m))
        start, end = self._joint_ends()
        if not 100 <= (end - start).value <= _LONGEST_JOINT:
            yield problem("shear", _("The joint must be 0.1 m to 300 m long."))

    def _position_problems(self) -> Iterator[Problem]:
        start, end = self._joint_ends()
        places = sorted(each.value for each in self.positions_m or ())
        if places and not (start < places[0] and end > places[-1]):
            yield problem("positions_m", _("All must lie between {start} and {end}.", start=start, end=end))
        if any(second - first < 1 for first, second in pairwise(places)):
            yield problem("positions_m", _("Two dowels stand at the same place."))
