from collections.abc import Iterator
from typing import Any

from fugenwerk.codes.joint import SURFACES
from fugenwerk.formula import Expr, Quantity
from fugenwerk.formula.units import CM2_M, CM2_M2, COUNT, DEGREE, KN_M2, KNM, MM, MPA, ONE, PERCENT, SIZE
from fugenwerk.inputs import Choice, Flag, Input, Number, NumberList, Option, Problem, Values, declare
from fugenwerk.modules.punching import parameters as national
from fugenwerk.modules.punching.input.conflicts import conflicts
from fugenwerk.modules.punching.input.conversions import class_of_strength, converted, strength_of_class
from fugenwerk.modules.punching.input.limits import MOST_IN_A_ROW, MOST_RAILS, MOST_ROWS
from fugenwerk.modules.punching.input.openings import Opening, openings_field
from fugenwerk.modules.punching.input.rails import RailEntry, rail_plan_field
from fugenwerk.plan import Shape
from fugenwerk.rules import plates
from fugenwerk.rules.common_fields import (
    GEOMETRY,
    LOADS,
    code_field,
    code_has,
    concrete_field,
    entered,
    force_field,
    is_one_of,
    situation_field,
    size_field,
    steel_field,
)
from fugenwerk.text import Text, translator, verbatim

_ = translator(__file__)

KINDS = {"none": _("none"), "stirrups": _("Stirrups"), "studs": _("Double-headed studs"), **plates.KINDS}
_WALL = 1e6
"""How far a wall runs."""

_is_slab, _is_footing = is_one_of("member", "slab"), is_one_of("member", "footing")
_is_wall, _has_studs = is_one_of("position", "wall_end", "wall_corner"), is_one_of("reinforcement", "studs")
_has_stirrups, _has_rows = (
    is_one_of("reinforcement", "stirrups"),
    is_one_of("reinforcement", "stirrups", *plates.KINDS),
)
_has_joint = is_one_of("joint_surface", *SURFACES)


def _has_free_rows(values: Values) -> bool:
    return _is_slab(values) and _has_rows(values)


def _is_column(values: Values) -> bool:
    return not _is_wall(values)


def _is_rectangle(values: Values) -> bool:
    return _is_column(values) and values["column"] == "rectangle"


def _is_round(values: Values) -> bool:
    return _is_column(values) and values["column"] == "round"


def _edge_field(label: Text, symbol: str, *positions: str) -> Any:
    told = _("In the clear, from the column's face. The edges lie to the left and below.")
    when = is_one_of("position", *positions)
    return size_field(label, symbol, 0, 10_000, default=0, when=when, refused_when_idle=True, help=told)


def _moment_field(label: Text, symbol: str, told: Text) -> Any:
    refusal = _("At a wall, β is not derived from moments.")
    return declare(
        Number(
            label,
            symbol,
            KNM,
            -100_000,
            100_000,
            default=None,
            empty=_("none"),
            is_turning=True,
            when=_is_column,
            refused_when_idle=refusal,
            help=told,
        )
    )


def _stud_field(label: Text, symbol: str, low: int, high: int, **more: Any) -> Any:
    return declare(
        Number(label, symbol, COUNT, low, high, whole=True, default=None, empty=_("propose"), when=_has_studs, **more)
    )


def _may_need_a_grid(values: Values) -> bool:
    return _is_footing(values) and _has_rows(values) and not values["two_way"]


def _grid_field(label: Text, symbol: str, low: float, high: float) -> Any:
    return size_field(label, symbol, low, high, default=None, empty=_("propose"), when=_may_need_a_grid)


def _ratio_by(values: Values) -> str:
    return "area" if entered(values, "a_sx_cm2_m") else "bars" if entered(values, "bar_x_mm") else "percent"


def _bending_field(way: str, label: Text, symbol: str, unit: Any, low: float, high: float, start: Any = None) -> Any:
    return declare(
        Number(label, symbol, unit, low, high, when=is_one_of("ratio_by", way), refused_when_idle=True, start=start)
    )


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
        start=class_of_strength,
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
            start=strength_of_class,
        )
    )
    steel: str = steel_field()

    member: str = declare(
        Choice(
            _("Member"),
            (Option("slab", _("Slab")), Option("footing", _("Pad footing")), Option("raft", _("Raft"))),
            default="slab",
            group=GEOMETRY,
        )
    )
    position: str = declare(
        Choice(
            _("Position of the column"),
            (
                Option("interior", _("interior")),
                Option("edge", _("at an edge")),
                Option("corner", _("at a corner")),
                Option("wall_end", _("end of a wall")),
                Option("wall_corner", _("corner of a wall")),
            ),
            default="interior",
            is_assumed=True,
            when=_is_slab,
            refused_when_idle=True,
        )
    )
    column: str = declare(
        Choice(
            _("Shape of the column"),
            (Option("rectangle", _("rectangular")), Option("round", _("round"))),
            when=_is_column,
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
    wall_mm: Quantity | None = size_field(
        _("Thickness of the wall"), "t_w", 50, 2000, when=_is_wall, refused_when_idle=True
    )
    edge_x_mm: Quantity = _edge_field(_("Distance to the edge in x"), "a_x", "edge", "corner")
    edge_y_mm: Quantity = _edge_field(_("Distance to the edge in y"), "a_y", "corner")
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
    cover_mm: Quantity | None = size_field(
        _("Cover"),
        "c_nom",
        10,
        150,
        default=None,
        empty=verbatim("3"),
        preset="cover_mm",
        help=_("Of all bars, also at free edges and openings. An entered one must go with h − d."),
    )
    column_count: Quantity = declare(
        Number(
            _("Number of such supports"),
            "n_St",
            COUNT,
            1,
            10_000,
            whole=True,
            default=1,
            help=_("For the project's parts list."),
        )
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
    rho_x_percent: Quantity = _bending_field("percent", _("Ratio in x"), "ρ_x", PERCENT, 0, 8, converted("x", True))
    rho_y_percent: Quantity = _bending_field("percent", _("Ratio in y"), "ρ_y", PERCENT, 0, 8, converted("y", True))
    a_sx_cm2_m: Quantity = _bending_field("area", _("Area in x"), "a_sx", CM2_M, 0, 1000, converted("x", False))
    a_sy_cm2_m: Quantity = _bending_field("area", _("Area in y"), "a_sy", CM2_M, 0, 1000, converted("y", False))
    bar_x_mm: Quantity = _bending_field("bars", _("Bars in x"), "Ø_x", MM, 6, 40)
    spacing_x_mm: Quantity = _bending_field("bars", _("Their spacing"), "s_x", SIZE, 30, 500)
    bar_y_mm: Quantity = _bending_field("bars", _("Bars in y"), "Ø_y", MM, 6, 40)
    spacing_y_mm: Quantity = _bending_field("bars", _("Their spacing"), "s_y", SIZE, 30, 500)

    V_Ed_kN: Quantity = force_field(
        _("Column force"), "V_Ed", group=LOADS, help=_("Design value; its sign does not matter.")
    )
    M_y_kNm: Quantity | None = _moment_field(
        _("Moment about y"),
        "M_y",
        _("It shifts the force by M_y/V_Ed in x, away from a free edge. With a moment, even 0, β is calculated."),
    )
    M_x_kNm: Quantity | None = _moment_field(
        _("Moment about x"),
        "M_x",
        _("It shifts the force by M_x/V_Ed in y, away from a free edge. With a moment, even 0, β is calculated."),
    )
    soil_kN_m2: Quantity = declare(
        Number(
            _("Soil pressure"),
            "σ_gd",
            KN_M2,
            0,
            5000,
            when=is_one_of("member", "raft"),
            refused_when_idle=True,
            help=_("The least that goes with the column force, less the raft's weight."),
        )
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
            tuple(Option(kind, name, when=_is_slab if kind == "studs" else None) for kind, name in KINDS.items()),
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
            when=lambda values: (
                _has_stirrups(values) and _is_slab(values) and code_has(national.K_MAX_ENCLOSING)(values)
            ),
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
            when=_has_rows,
            help=_("Plates, or legs of stirrups, separated by semicolons: 20; 20; 16."),
        )
    )
    first_plates_mm: Quantity | None = size_field(
        _("First plates from the face"),
        "a_pl",
        10,
        2000,
        default=None,
        empty=_("on the first row"),
        when=lambda values: _is_slab(values) and plates.has_plates(values),
        help=_(
            "All plates move towards the support alike. Their rows stay, and the first plates should stand at 0.3 d."
        ),
    )
    grid_bar_mm: Quantity | None = declare(
        Number(
            _("Stirrups over the whole width"),
            "Ø_V",
            MM,
            6,
            25,
            default=None,
            empty=_("propose"),
            when=_may_need_a_grid,
            help=_("A footing needs them only where its concrete does not carry the one-way shear."),
        )
    )
    grid_spacing_mm: Quantity | None = _grid_field(_("Spacing of their legs, both ways"), "s_V", 100, 2000)
    grid_reach_x_mm: Quantity | None = _grid_field(_("Their strip in x, from the face"), "l_V,x", 0, 15_000)
    grid_reach_y_mm: Quantity | None = _grid_field(_("Their strip in y, from the face"), "l_V,y", 0, 15_000)
    k_pu: Quantity = declare(
        Number(
            _("Factor of the greatest resistance"),
            "k_pu",
            ONE,
            1,
            2.2,
            default=1.96,
            when=_has_studs,
            help=_("From the product's assessment."),
        )
    )
    stud_mm: Quantity | None = declare(
        Number(_("Diameter of the studs"), "Ø_A", MM, 10, 25, default=None, empty=_("propose"), when=_has_studs)
    )
    rails: Quantity | None = _stud_field(
        _("Full rails"),
        "m",
        1,
        MOST_RAILS,
        help=_("Without a plan, exactly so many are spread evenly, and no short ones."),
    )
    studs_per_rail: Quantity | None = _stud_field(_("Studs on a rail"), "n_A", 2, MOST_ROWS)
    studs_in_zone_c: Quantity | None = _stud_field(
        _("Of these in zone C"), "n_C", 2, 3, help=_("With two, the studs stand 0.75 d apart; with three, 0.375 d.")
    )
    rail_plan: tuple[RailEntry, ...] = rail_plan_field(_has_studs)

    openings: tuple[Opening, ...] = openings_field(_is_slab)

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
        size = self.diameter_mm or self.wall_mm
        return (size, size) if size else (self.c1_mm, self.c2_mm)

    @property
    def support(self) -> tuple[Shape, ...]:
        x, y = (side.value / 2 for side in self.sides)
        if self.wall_mm:
            return (Shape(-_WALL, -y, x, y), Shape(-x, -_WALL, x, y))[: 1 + (self.position == "wall_corner")]
        return (Shape(0, 0, 0, 0, x) if self.diameter_mm else Shape(-x, -y, x, y),)

    @property
    def edges(self) -> tuple[float | None, float | None]:
        """The x and y of the free edges."""
        c_1, c_2 = self.sides
        return (
            -c_1.value / 2 - self.edge_x_mm.value if self.position in ("edge", "corner") else None,
            -c_2.value / 2 - self.edge_y_mm.value if self.position == "corner" else None,
        )

    @property
    def cover(self) -> float:
        return self.cover_mm.value if self.cover_mm else 30

    @property
    def moments(self) -> tuple[Quantity | None, Quantity | None]:
        """Those that shift the force in x and in y."""
        return self.M_y_kNm, self.M_x_kNm

    @property
    def has_moments(self) -> bool:
        return self.M_y_kNm is not None or self.M_x_kNm is not None

    @property
    def eccentricities(self) -> tuple[float, float]:
        e_x, e_y = (each.value / abs(self.V_Ed_kN.value) if each and each.value else 0.0 for each in self.moments)
        return e_x, e_y

    @property
    def footing(self) -> tuple[Quantity, Quantity]:
        return self.footing_x_mm, self.footing_y_mm

    @property
    def cantilevers(self) -> tuple[Expr, Expr]:
        """Of a footing. A round column counts as a square of 0.8 D."""
        c_1, c_2 = (0.8 * side if self.diameter_mm else side for side in self.sides)
        return (self.footing_x_mm - c_1) / 2, (self.footing_y_mm - c_2) / 2

    def problems(self) -> Iterator[Problem]:
        return conflicts(self)
