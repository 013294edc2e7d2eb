from collections.abc import Callable, Iterator
from typing import Any

from fugenwerk.codes import punching as national
from fugenwerk.codes.interface import SURFACES
from fugenwerk.formula import Expr, Quantity
from fugenwerk.formula.units import CM2_M, CM2_M2, COUNT, DEGREE, MM, MPA, ONE, PERCENT, SIZE
from fugenwerk.inputs import Choice, Flag, Input, Number, NumberList, Option, Problem, Values, declare
from fugenwerk.inputs.model import problem
from fugenwerk.rules import plates
from fugenwerk.rules.bars import area_of
from fugenwerk.rules.basics import (
    CONCRETE_CLASSES,
    GEOMETRY,
    LOADS,
    code_field,
    concrete_field,
    entered,
    f_ck_of,
    force_field,
    is_one_of,
    situation_field,
    size_field,
    steel_field,
    under,
)
from fugenwerk.rules.truss import depth_problems, lever_arm_problems
from fugenwerk.text import Text, _

MOST_ROWS, MOST_IN_A_ROW = 150, 1000
KINDS = {"none": _("none"), "stirrups": _("Stirrups"), **plates.KINDS}

_is_slab, _is_footing = is_one_of("member", "slab"), is_one_of("member", "footing")
_is_rectangle, _is_round = is_one_of("column", "rectangle"), is_one_of("column", "round")
_has_stirrups, _is_reinforced = (
    is_one_of("reinforcement", "stirrups"),
    is_one_of("reinforcement", "stirrups", *plates.KINDS),
)
_has_joint = is_one_of("joint_surface", *SURFACES)


def _has_free_rows(values: Values) -> bool:
    return _is_slab(values) and _is_reinforced(values)


def _ratio_by(values: Values) -> str:
    return "area" if entered(values, "a_sx_cm2_m") else "bars" if entered(values, "bar_x_mm") else "percent"


def _bending_field(way: str, label: Text, symbol: str, unit: Any, low: float, high: float, start: Any = None) -> Any:
    return declare(
        Number(label, symbol, unit, low, high, when=is_one_of("ratio_by", way), refused_when_idle=True, start=start)
    )


def _converted(axis: str, to_ratio: bool) -> Callable[[Values], float | None]:
    """The bending bars of one direction, from whichever way they were entered."""

    def start(values: Values) -> float | None:
        keys = "d_mm", f"rho_{axis}_percent", f"a_s{axis}_cm2_m", f"bar_{axis}_mm", f"spacing_{axis}_mm"
        d, ratio, area, size, spacing = (each if isinstance(each := values[key], int | float) else None for key in keys)
        if ratio is not None and d:
            area = ratio * d / 10
        elif size and spacing:
            area = 10 * area_of(size) / spacing
        if area is None or (to_ratio and not d):
            return None
        return float(f"{10 * area / d if to_ratio and d else area:.4g}")

    return start


def _strength_of_class(values: Values) -> int | None:
    return f_ck_of(values["concrete"]) if values["concrete"] in CONCRETE_CLASSES else None


def _class_of_strength(values: Values) -> str | None:
    return next((name for name in CONCRETE_CLASSES if f_ck_of(name) == values["f_ck_MPa"]), None)


class _Kind(Input):
    reinforcement: str = declare(
        Choice(
            _("Kind"),
            tuple(Option(kind, name) for kind, name in plates.KINDS.items()),
            default=lambda values: "z_plates" if values["reinforcement"] == "z_plates" else "l_plates",
        )
    )


class OuterPlate(plates.Plate, _Kind):
    """Its own `reinforcement` hides the position's from the plate's conditions."""


class PunchingInput(Input):
    code: str = code_field()
    situation: str = situation_field()
    concrete_by: str = declare(
        Choice(
            _("Concrete given by"),
            (Option("class", _("strength class")), Option("strength", _("strength"))),
            selects_fields=True,
            default=lambda values: (
                "strength" if entered(values, "f_ck_MPa") and not entered(values, "concrete") else "class"
            ),
        )
    )
    concrete: str = concrete_field(
        when=is_one_of("concrete_by", "class"),
        refused_when_idle=True,
        start=_class_of_strength,
        help=_("In an element slab: the weaker of the two."),
    )
    f_ck_MPa: Quantity | None = declare(
        Number(
            _("Compressive strength"),
            "f_ck",
            MPA,
            10,
            90,
            when=is_one_of("concrete_by", "strength"),
            refused_when_idle=True,
            start=_strength_of_class,
        )
    )
    steel: str = steel_field()

    member: str = declare(
        Choice(
            _("Member"),
            (Option("slab", _("Slab")), Option("footing", _("Pad footing"))),
            default="slab",
            group=GEOMETRY,
        )
    )
    position: str = declare(
        Choice(
            _("Position of the column"),
            (Option("interior", _("interior")), Option("edge", _("at an edge")), Option("corner", _("at a corner"))),
            default="interior",
            is_assumed=True,
            when=_is_slab,
            refused_when_idle=True,
            help=_("Edge and corner columns are flush with the slab's edge."),
        )
    )
    column: str = declare(
        Choice(
            _("Shape of the column"),
            (
                Option("rectangle", _("rectangular")),
                Option("round", _("round"), when=is_one_of("position", "interior")),
            ),
            selects_fields=True,
            default=lambda values: "round" if entered(values, "diameter_mm") else "rectangle",
        )
    )
    c1_mm: Quantity = size_field(
        _("Side in x"),
        "c_1",
        50,
        5000,
        when=_is_rectangle,
        refused_when_idle=True,
        help=_("At right angles to a free edge."),
    )
    c2_mm: Quantity = size_field(_("Side in y"), "c_2", 50, 5000, when=_is_rectangle, refused_when_idle=True)
    diameter_mm: Quantity | None = size_field(_("Diameter of the column"), "D", 50, 5000, when=_is_round)
    footing_x_mm: Quantity = size_field(_("Footing in x"), "b_x", 200, 30000, when=_is_footing, refused_when_idle=True)
    footing_y_mm: Quantity = size_field(_("Footing in y"), "b_y", 200, 30000, when=_is_footing, refused_when_idle=True)
    two_way: bool = declare(
        Flag(
            _("Leave out one-way shear"),
            default=False,
            when=_is_footing,
            help=_("German practice for nearly square footings: the cantilevers differ by a quarter at most."),
        )
    )
    h_mm: Quantity = size_field(_("Thickness"), "h", 80, 4000)
    d_mm: Quantity = size_field(
        _("Effective depth"), "d", 60, 4000, follows="h_mm", help=_("The mean of both directions.")
    )

    ratio_by: str = declare(
        Choice(
            _("Given by"),
            (Option("percent", _("ratio")), Option("area", _("area")), Option("bars", _("diameter and spacing"))),
            selects_fields=True,
            default=_ratio_by,
            group=_("Bending reinforcement"),
            help=_("The mean over the column's width and 3 d to each side."),
        )
    )
    rho_x_percent: Quantity = _bending_field("percent", _("Ratio in x"), "ρ_x", PERCENT, 0, 8, _converted("x", True))
    rho_y_percent: Quantity = _bending_field("percent", _("Ratio in y"), "ρ_y", PERCENT, 0, 8, _converted("y", True))
    a_sx_cm2_m: Quantity = _bending_field("area", _("Area in x"), "a_sx", CM2_M, 0, 1000, _converted("x", False))
    a_sy_cm2_m: Quantity = _bending_field("area", _("Area in y"), "a_sy", CM2_M, 0, 1000, _converted("y", False))
    bar_x_mm: Quantity = _bending_field("bars", _("Bars in x"), "Ø_x", MM, 6, 40)
    spacing_x_mm: Quantity = _bending_field("bars", _("Their spacing"), "s_x", SIZE, 30, 500)
    bar_y_mm: Quantity = _bending_field("bars", _("Bars in y"), "Ø_y", MM, 6, 40)
    spacing_y_mm: Quantity = _bending_field("bars", _("Their spacing"), "s_y", SIZE, 30, 500)

    V_Ed_kN: Quantity = force_field(
        _("Column force"), "V_Ed", group=LOADS, help=_("Design value; its sign does not matter.")
    )
    beta: Quantity | None = declare(
        Number(
            _("Load factor"),
            "β",
            ONE,
            1,
            5,
            default=None,
            empty=_("by position"),
            help=_("The values by position hold for braced systems whose spans differ by at most 25 %."),
        )
    )

    reinforcement: str = declare(
        Choice(
            _("Kind"),
            tuple(Option(kind, name) for kind, name in KINDS.items()),
            default="none",
            group=_("Punching reinforcement"),
        )
    )
    s_0_mm: Quantity | None = size_field(
        _("First row from the face"), "s_0", 10, 2000, default=None, empty=_("0.5 d"), when=_has_free_rows
    )
    s_r_mm: Quantity | None = size_field(
        _("Spacing of the rows"), "s_r", 10, 3000, default=None, empty=_("0.75 d"), when=_has_free_rows
    )
    encloses_outer_layer: bool = declare(
        Flag(
            _("Stirrups enclose the outer layer"),
            default=False,
            when=lambda values: _has_stirrups(values) and _is_slab(values) and under(national.K_MAX_ENCLOSING)(values),
        )
    )
    leg_mm: Quantity | None = declare(
        Number(_("Diameter of the stirrups"), "Ø_w", MM, 6, 25, default=None, empty=_("propose"), when=_has_stirrups)
    )
    row_counts: tuple[Quantity, ...] | None = declare(
        NumberList(
            _("Number in each row, from the column outwards"),
            "n",
            COUNT,
            1,
            MOST_IN_A_ROW,
            whole=True,
            most=MOST_ROWS,
            default=None,
            empty=_("propose"),
            when=_is_reinforced,
            help=_("Plates, or legs of stirrups, separated by semicolons: 20; 20; 16."),
        )
    )

    joint_surface: str = declare(
        Choice(
            _("Joint"),
            (Option("none", _("none, cast in situ")), *(Option(key, name) for key, name in SURFACES.items())),
            default="none",
            group=_("Element slab"),
            when=lambda values: _is_slab(values) and plates.has_plates(values),
            refused_when_idle=_("An element slab needs L- or Z-plates, and is no footing."),
        )
    )
    z_mm: Quantity | None = size_field(
        _("Lever arm"), "z", 20, 4000, default=None, empty=_("from d"), holds_for=("d_mm",), when=_has_joint
    )
    girders_cm2_m2: Quantity = declare(
        Number(
            _("Diagonals of lattice girders"),
            "ρ_G",
            CM2_M2,
            0,
            200,
            default=0,
            when=_has_joint,
            help=_("The rising diagonals, per square metre of joint."),
        )
    )
    girder_alpha_deg: Quantity = declare(
        Number(
            _("Their inclination"),
            "α",
            DEGREE,
            45,
            90,
            default=90,
            when=lambda values: _has_joint(values) and bool(values["girders_cm2_m2"]),
        )
    )

    plate: plates.Plate = plates.plate_field()
    outer_differs: bool = declare(
        Flag(_("Other plates beyond 2 d"), default=lambda values: bool(values["outer_plate"]), when=plates.has_plates)
    )
    outer_plate: OuterPlate = plates.plate_field(
        _("Plates beyond 2 d"),
        OuterPlate,
        when=lambda values: values["outer_differs"] is True and plates.has_plates(values),
    )

    @property
    def sides(self) -> tuple[Quantity, Quantity]:
        return (self.diameter_mm, self.diameter_mm) if self.diameter_mm else (self.c1_mm, self.c2_mm)

    @property
    def cantilevers(self) -> tuple[Expr, Expr]:
        """Of a footing. A round column counts as a square of 0.8 D."""
        c_1, c_2 = (0.8 * side if self.diameter_mm else side for side in self.sides)
        return (self.footing_x_mm - c_1) / 2, (self.footing_y_mm - c_2) / 2

    def problems(self) -> Iterator[Problem]:
        d = self.d_mm
        yield from depth_problems(self.h_mm, d)
        yield from lever_arm_problems(d, self.z_mm, None)
        yield from self.plate.conflicts("plate", self.reinforcement, self.situation)
        yield from self.outer_plate.conflicts("outer_plate", self.outer_plate.reinforcement, self.situation)
        if self.reinforcement in plates.KINDS and self.h_mm < plates.THINNEST_SLAB:
            yield problem("h_mm", _("Plates need a thickness of at least {least}.", least=plates.THINNEST_SLAB))
        for distance, low, high in ((self.s_0_mm, 0.3, 0.5), (self.s_r_mm, 0.2, 0.75)):
            if distance is not None and not low * d <= distance <= high * d:
                least, most = (Quantity("", share * d.value, SIZE) for share in (low, high))
                yield problem(
                    distance.field,
                    _(
                        "Must lie within {low} d … {high} d, that is {least} … {most}.",
                        low=low,
                        high=high,
                        least=least,
                        most=most,
                    ),
                )
        if self.member == "footing":
            for size, side in zip((self.footing_x_mm, self.footing_y_mm), self.sides, strict=True):
                if size < side + 20:
                    yield problem(size.field, _("Must be wider than the column, {side}.", side=side))
            if self.two_way:
                short, long = sorted(each.value for each in self.cantilevers)
                if long > 1.25 * short + 1e-9:
                    yield problem("two_way", _("The cantilevers differ by more than a quarter."))
