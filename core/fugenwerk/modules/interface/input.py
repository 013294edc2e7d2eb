from collections.abc import Iterator
from typing import Any

from fugenwerk.codes.joint import SURFACES
from fugenwerk.formula import Expr, Quantity
from fugenwerk.formula.units import CM2, DEGREE, KN, KN_M, KNM, MM, MPA, ONE, SIZE, M
from fugenwerk.inputs import REQUIRED, Choice, Flag, Input, Number, Option, Problem, Rows, Values, declare
from fugenwerk.modules.interface import parameters as national
from fugenwerk.modules.interface import pictures
from fugenwerk.modules.interface.conflicts import conflicts
from fugenwerk.modules.interface.girders import Girders
from fugenwerk.modules.interface.member.tables import PointLoad, ShearPoint, ZoneRow
from fugenwerk.rules.common_fields import (
    GEOMETRY,
    LOADS,
    REINFORCEMENT,
    code_field,
    code_has,
    concrete_field,
    entered,
    is_one_of,
    situation_field,
    size_field,
    steel_field,
)
from fugenwerk.rules.lever_arm import cover_field, lever_arm_field
from fugenwerk.rules.link_fields import (
    BARS_BY_OPTIONS,
    area_field,
    bar_field,
    by_bars,
    default_bars_by,
    legs_field,
    side_cover_field,
    spacing_field,
)
from fugenwerk.rules.links import Links, Web
from fugenwerk.text import Text, translator

_ = translator(__file__)

_SYSTEMS = tuple(
    Option(name, label, help_text, pictures.SYSTEMS[name])
    for name, label, help_text in (
        ("rectangle", _("Rectangle"), _("A beam cast in two layers.")),
        ("tee", _("Downstand beam"), _("The web comes first; the slab is cast on it, with or without precast planks.")),
        (
            "upstand",
            _("Upstand beam"),
            _("The slab comes first; the web is cast on it, and the slab hangs from the web."),
        ),
        ("slab", _("Element slab"), _("Precast planks with a topping. Loads and bars refer to a strip 1 m wide.")),
    )
)
_is_new_edition = code_has(national.IS_SECOND_GENERATION)
SURFACE_HELP = {
    "very_smooth": _("Cast against steel, plastic or smooth timber, or made of flowable concrete."),
    "smooth": _("Left as compacted, or screeded."),
    "rough": _("At least 3 mm deep: raked across the shear at about 40 mm, or with the aggregate exposed."),
    "very_rough": _("Very rough as in 8.2.6 of the 2023 edition, which is markedly more than 3 mm deep."),
    "indented": _("With teeth as the sketch shows them."),
}
_SURFACES = tuple(
    Option(
        name, national.SURFACES[name], help_text, pictures.SURFACES[name], None if name in SURFACES else _is_new_edition
    )
    for name, help_text in SURFACE_HELP.items()
)

_is_beam = is_one_of("system", "rectangle", "tee", "upstand")
_may_bear_planks = is_one_of("system", "rectangle", "tee")


_is_span, _has_supports = is_one_of("load_by", "span"), is_one_of("load_by", "section", "span")
_has_girders = is_one_of("bars_by", "girders")


def _bars_by(values: Values) -> str:
    return (
        "girders"
        if entered(values, "diagonal_mm")
        else "zones"
        if values["zones"]
        else default_bars_by(values, "a_s_prov_cm2_m")
    )


def _other_depth(values: Values) -> float | None:
    """d from d_1, or d_1 from d."""
    h, known = values["h_mm"], values["d_mm"] or values["d_1_mm"]
    return h - known if isinstance(h, int | float) and isinstance(known, int | float) else None


def _bearing(label: Text, symbol: str) -> Any:
    hint = _("Precast planks that rest on the web narrow the joint.")
    return declare(
        Number(label, symbol, SIZE, 0, 1000, default=0, when=_may_bear_planks, refused_when_idle=True, help=hint)
    )


class InterfaceInput(Input):
    code: str = code_field(("DIN", "OENORM", "EN", "EN2023"))
    situation: str = situation_field()
    concrete_old: str = concrete_field(_("Concrete, first pour"), help=_("The weaker of the two concretes governs."))
    concrete_new: str = concrete_field(
        _("Concrete, second pour"), help=_("The weaker of the two concretes governs."), preset="concrete"
    )
    steel: str = steel_field()
    k_tc: Quantity | None = declare(
        Number(
            _("Long-term factor, compression"),
            "k_tc",
            ONE,
            0.85,
            1,
            default=None,
            empty=_("0.85"),
            when=_is_new_edition,
        )
    )

    system: str = declare(Choice(_("System"), _SYSTEMS, group=GEOMETRY))
    h_mm: Quantity = declare(Number(_("Total height"), "h", SIZE, 60, 10000))
    h_new_mm: Quantity = declare(Number(_("Height of the second pour"), "h_new", SIZE, 10, 10000))
    b_mm: Quantity = declare(
        Number(
            _("Web width"),
            "b",
            SIZE,
            40,
            10000,
            when=_is_beam,
            idle=1000,
            refused_when_idle=True,
            help=_("An element slab is always 1 m wide."),
        )
    )
    b_eff_mm: Quantity | None = declare(
        Number(
            _("Flange width"),
            "b_eff",
            SIZE,
            40,
            30000,
            default=None,
            empty=_("as the web"),
            when=is_one_of("system", "tee", "upstand"),
            help=_("Counts only where β is derived from the moment."),
        )
    )
    bearing_left_mm: Quantity = _bearing(_("Planks' bearing, left"), "a_l")
    bearing_right_mm: Quantity = _bearing(_("Planks' bearing, right"), "a_r")
    depth_by: str = declare(
        Choice(
            _("Position of the bars given by"),
            (Option("d", _("effective depth")), Option("d_1", _("axis distance"))),
            selects_fields=True,
            default=lambda values: "d_1" if entered(values, "d_1_mm") and not entered(values, "d_mm") else "d",
        )
    )
    d_mm: Quantity | None = declare(
        Number(
            _("Effective depth"),
            "d",
            SIZE,
            30,
            10000,
            when=is_one_of("depth_by", "d"),
            refused_when_idle=True,
            follows="h_mm",
            start=_other_depth,
        )
    )
    d_1_mm: Quantity = declare(
        Number(
            _("Axis distance of the bars"),
            "d_1",
            SIZE,
            5,
            1000,
            when=is_one_of("depth_by", "d_1"),
            refused_when_idle=True,
            start=_other_depth,
        )
    )
    c_v_mm: Quantity | None = cover_field(
        default=None,
        empty=_("none"),
        help=_("Enter it when the joint bars are also the shear reinforcement. It limits the lever arm."),
    )
    cover_mm: Quantity = side_cover_field(when=_is_beam)
    z_mm: Quantity | None = lever_arm_field()

    surface: str = declare(Choice(_("Surface"), _SURFACES, group=_("Joint")))
    c_very_smooth: Quantity | None = declare(
        Number(
            _("Adhesion factor"),
            "c",
            ONE,
            0.025,
            0.1,
            default=None,
            empty=_("0.025"),
            when=lambda values: values["surface"] == "very_smooth" and code_has(national.C_MAY_BE_RAISED)(values),
        )
    )
    key_share: Quantity = declare(
        Number(
            _("The keys' share of the area"),
            "a_Z",
            ONE,
            0.05,
            1,
            default=0.5,
            is_assumed=True,
            when=lambda values: _is_new_edition(values) and values["surface"] == "indented",
        )
    )
    anchored: bool = declare(
        Flag(
            _("The bars can yield on both sides"),
            default=True,
            is_assumed=True,
            when=_is_new_edition,
            refused_when_idle=True,
        )
    )
    sigma_n_MPa: Quantity = declare(
        Number(
            _("Least normal stress"),
            "σ_n,0",
            MPA,
            -20,
            100,
            default=0,
            is_axial=True,
            help=_(
                "Across the joint, acting together with the shear. Compression is positive. Leave the hung load out."
            ),
        )
    )
    dynamic: bool = declare(Flag(_("Fatigue or dynamic load"), default=False))

    load_by: str = declare(
        Choice(
            _("Shear given for"),
            (
                Option("section", _("one section")),
                Option("span", _("a simple span")),
                Option("line", _("a member, as a line")),
            ),
            selects_fields=True,
            default=lambda values: (
                "span" if entered(values, "span_m") else "line" if values["shear_line"] else "section"
            ),
            group=_("Member"),
        )
    )
    span_m: Quantity | None = declare(
        Number(_("Span between the supports' faces"), "l_n", M, 0.3, 100, when=_is_span, refused_when_idle=True)
    )
    point_loads: tuple[PointLoad, ...] = declare(
        Rows(
            _("Point loads, from the left support's face"),
            PointLoad,
            0,
            50,
            default=None,
            when=_is_span,
            refused_when_idle=True,
            is_load=True,
        )
    )
    shear_line: tuple[ShearPoint, ...] = declare(
        Rows(
            _("Shear along the member"),
            ShearPoint,
            2,
            2000,
            when=is_one_of("load_by", "line"),
            refused_when_idle=True,
            is_load=True,
            help=_("Linear between the points; a place given twice is a jump. Paste two columns from a beam analysis."),
        )
    )

    V_Ed_kN: Quantity = declare(
        Number(
            _("Shear at the support's face"),
            "V_Ed",
            KN,
            -100000,
            100000,
            group=LOADS,
            when=is_one_of("load_by", "section"),
            refused_when_idle=True,
            help=_("Design value; its sign does not matter. In an element slab, per metre of width."),
        )
    )
    q_Ed_kN_m: Quantity = declare(
        Number(
            _("Uniform load from above"),
            "q_Ed",
            KN_M,
            0,
            10000,
            default=lambda values: REQUIRED if _is_span(values) and not values["point_loads"] else 0,
            when=_has_supports,
            help=_(
                "Lets the bars be stepped along the span and, at a direct support, reduces the shear. "
                "Leave the hung load out."
            ),
        )
    )
    direct_support: bool = declare(Flag(_("Direct support"), default=False, when=_has_supports))
    load_factor: Quantity = declare(
        Number(
            _("Factor on point loads or line"),
            "f_V",
            ONE,
            0,
            10,
            default=1,
            when=lambda values: values["load_by"] == "line" or (_is_span(values) and bool(values["point_loads"])),
            help=_("To scale them, as for a load case."),
        )
    )
    hung_load_kN_m: Quantity = declare(
        Number(
            _("Hung load"),
            "q_hang",
            KN_M,
            0,
            10000,
            default=0,
            help=_("Design load that hangs below the joint and pulls it open."),
        )
    )
    add_hanger: bool = declare(
        Flag(
            _("Add hanger bars"),
            default=True,
            when=lambda values: bool(values["hung_load_kN_m"]),
            help=_("Switch off only where the shear reinforcement already carries the hung load."),
        )
    )
    beta_by: str = declare(
        Choice(
            _("Share β of the second pour"),
            (Option("value", _("enter")), Option("moment", _("from the moment"))),
            selects_fields=True,
            when=is_one_of("load_by", "section"),
            default=lambda values: "moment" if entered(values, "M_Ed_kNm") else "value",
        )
    )
    beta: Quantity = declare(
        Number(
            _("Share of the chord force"),
            "β",
            ONE,
            0.01,
            1,
            default=1,
            when=lambda values: values["load_by"] == "section" and values["beta_by"] == "value",
            refused_when_idle=True,
            help=_("F_cdi/F_cd. It is 1 where the joint lies in the tension zone, and 1 is always safe."),
        )
    )
    M_Ed_kNm: Quantity | None = declare(
        Number(
            _("Sagging moment"),
            "M_Ed",
            KNM,
            0,
            1000000,
            when=lambda values: values["load_by"] == "section" and values["beta_by"] == "moment",
            refused_when_idle=True,
            help=_("In the same section as the shear, and acting with it. Along a span it is not used."),
        )
    )

    A_sl_cm2: Quantity | None = declare(
        Number(
            _("Tension bars, for the shear design"),
            "A_sl",
            CM2,
            0,
            10000,
            default=None,
            empty=_("joint alone"),
            group=REINFORCEMENT,
            when=lambda values: not _is_new_edition(values),
            refused_when_idle=_("The 2023 edition offers no shear design here."),
            help=_("With them the member is designed for shear too, and one set of bars serves both."),
        )
    )
    bars_by: str = declare(
        Choice(
            _("Joint bars"),
            (
                *BARS_BY_OPTIONS,
                Option("girders", _("lattice girders"), when=is_one_of("system", "slab")),
                Option("zones", _("check zones"), when=is_one_of("load_by", "span", "line")),
            ),
            selects_fields=True,
            default=_bars_by,
        )
    )
    alpha_deg: Quantity = declare(
        Number(
            _("Inclination of the joint bars"),
            "α",
            DEGREE,
            35,
            90,
            default=lambda values: REQUIRED if _has_girders(values) else 90,
        )
    )
    turn_m: Quantity | None = declare(
        Number(
            _("They change their lean at"),
            "x_α",
            M,
            0,
            100,
            default=None,
            empty=_("propose"),
            when=lambda values: _is_span(values) and values["alpha_deg"] != 90,
        )
    )
    diagonal_mm: Quantity | None = declare(
        Number(_("Diameter of the diagonals"), "Ø_D", MM, 4, 14, when=_has_girders, refused_when_idle=True)
    )
    diagonal_f_yk_MPa: Quantity = declare(
        Number(
            _("Their yield strength"),
            "f_yk,D",
            MPA,
            200,
            550,
            default=420,
            when=_has_girders,
            help=_("420 N/mm² where they are plain, 500 where ribbed."),
        )
    )
    girder_pitch_mm: Quantity = size_field(
        _("Pitch of the diagonals"), "s", 50, 600, default=200, is_assumed=True, when=_has_girders
    )
    girder_spacing_mm: Quantity | None = size_field(
        _("Spacing of the girders"),
        "s_t",
        50,
        2000,
        default=None,
        empty=_("propose"),
        when=_has_girders,
        refused_when_idle=True,
    )
    zones: tuple[ZoneRow, ...] = declare(
        Rows(
            _("Zones, from end to end"),
            ZoneRow,
            1,
            500,
            when=is_one_of("bars_by", "zones"),
            refused_when_idle=True,
            is_printed_by_the_module=True,
            help=_("Leave bar and spacing empty for a zone without bars."),
        )
    )
    a_s_prov_cm2_m: Quantity | None = area_field("a_s,prov")
    bar_mm: Quantity | None = bar_field()
    legs: Quantity = legs_field(_("In an element slab: the rising diagonals of one lattice girder."))
    spacing_mm: Quantity = spacing_field()
    spacing_across_mm: Quantity | None = declare(
        Number(
            _("Spacing across"),
            "s_t",
            SIZE,
            50,
            2000,
            when=lambda values: by_bars(values) and values["system"] == "slab",
        )
    )

    @property
    def d(self) -> Expr:
        return self.d_mm or self.h_mm - self.d_1_mm

    @property
    def b_i(self) -> Expr:
        width: Expr = self.b_mm
        for bearing in (self.bearing_left_mm, self.bearing_right_mm):
            if bearing.value:
                width -= bearing
        return width

    @property
    def links(self) -> Links | None:
        if self.diagonal_mm is not None and self.girder_spacing_mm is not None:
            return Girders(self.diagonal_mm.value, 2, self.girder_pitch_mm.value, self.girder_spacing_mm.value)
        if self.bar_mm is None:
            return None
        across = self.spacing_across_mm
        return Links(self.bar_mm.value, int(self.legs.value), self.spacing_mm.value, across.value if across else None)

    def web(self, b_i: Quantity) -> Web:
        return Web(self.b_mm, self.cover_mm, self.h_mm.value - self.d.value, self.c_v_mm, b_i)

    def problems(self) -> Iterator[Problem]:
        return conflicts(self)
