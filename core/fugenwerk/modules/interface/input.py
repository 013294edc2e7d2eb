from collections.abc import Iterator
from typing import Any

from fugenwerk.codes import interface as national
from fugenwerk.codes import interface_2023
from fugenwerk.formula import Expr, Quantity
from fugenwerk.formula.units import DEGREE, KN, KN_M, KNM, MPA, ONE, SIZE
from fugenwerk.inputs import Choice, Flag, Input, Number, Option, Problem, Values, declare
from fugenwerk.inputs.model import problem
from fugenwerk.modules.interface import pictures
from fugenwerk.rules.basics import (
    GEOMETRY,
    LOADS,
    REINFORCEMENT,
    code_field,
    concrete_field,
    entered,
    is_one_of,
    situation_field,
    steel_field,
    under,
)
from fugenwerk.rules.links import (
    Links,
    Web,
    area_field,
    bar_field,
    by_bars,
    legs_field,
    side_cover_field,
    spacing_field,
    way_field,
)
from fugenwerk.rules.truss import cover_field, depth_problems, lever_arm_field, lever_arm_problems
from fugenwerk.text import Text, _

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
_is_new_edition = under(interface_2023.IS_SECOND_GENERATION)
SURFACE_HELP = {
    "very_smooth": _("Cast against steel, plastic or smooth timber, or made of flowable concrete."),
    "smooth": _("Left as compacted, or screeded."),
    "rough": _("At least 3 mm deep: raked across the shear at about 40 mm, or with the aggregate exposed."),
    "very_rough": _("Very rough as in 8.2.6 of the 2023 edition, which is markedly more than 3 mm deep."),
    "indented": _("With teeth as the sketch shows them."),
}
_SURFACES = tuple(
    Option(
        name,
        interface_2023.SURFACES[name],
        help_text,
        pictures.SURFACES[name],
        None if name in national.SURFACES else _is_new_edition,
    )
    for name, help_text in SURFACE_HELP.items()
)

_is_beam = is_one_of("system", "rectangle", "tee", "upstand")
_may_bear_planks = is_one_of("system", "rectangle", "tee")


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
            when=lambda values: values["surface"] == "very_smooth" and under(national.C_MAY_BE_RAISED)(values),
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

    V_Ed_kN: Quantity = declare(
        Number(
            _("Shear at the support's face"),
            "V_Ed",
            KN,
            -100000,
            100000,
            group=LOADS,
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
            default=0,
            help=_(
                "Lets the bars be stepped along the span and, at a direct support, reduces the shear. "
                "Leave the hung load out."
            ),
        )
    )
    direct_support: bool = declare(Flag(_("Direct support"), default=False))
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
            when=is_one_of("beta_by", "value"),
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
            when=is_one_of("beta_by", "moment"),
            refused_when_idle=True,
            help=_("In the same section as the shear, and acting with it. Along a span it is not used."),
        )
    )

    alpha_deg: Quantity = declare(
        Number(_("Inclination of the joint bars"), "α", DEGREE, 45, 90, default=90, group=REINFORCEMENT)
    )
    bars_by: str = way_field(_("Joint bars"), "a_s_prov_cm2_m")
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
        if self.bar_mm is None:
            return None
        across = self.spacing_across_mm
        return Links(self.bar_mm.value, int(self.legs.value), self.spacing_mm.value, across.value if across else None)

    def web(self, b_i: Quantity) -> Web:
        return Web(self.b_mm, self.cover_mm, self.h_mm.value - self.d.value, self.c_v_mm, b_i)

    def problems(self) -> Iterator[Problem]:
        if not self.anchored and self.surface == "indented":
            yield problem("anchored", _("An indented joint needs bars that can yield."))
        if self.h_new_mm >= self.h_mm:
            yield problem("h_new_mm", _("Must be less than the total height, {h}.", h=self.h_mm))
        if self.d < 30:
            yield problem(
                "d_1_mm", _("Must leave an effective depth of at least {least}.", least=Quantity("", 30, SIZE))
            )
        else:
            yield from depth_problems(self.h_mm, self.d)
            yield from lever_arm_problems(self.d, self.z_mm, self.c_v_mm)
        if self.b_eff_mm is not None and self.b_eff_mm < self.b_mm:
            yield problem("b_eff_mm", _("Must be at least the web width, {b}.", b=self.b_mm))
        if self.b_i < 1:
            wider = "bearing_left_mm" if self.bearing_left_mm > self.bearing_right_mm else "bearing_right_mm"
            yield problem(
                wider,
                _("The bearings leave no joint: together they must be less than the web width, {b}.", b=self.b_mm),
            )
        if self.system == "upstand" and self.hung_load_kN_m.value == 0:
            yield problem("hung_load_kN_m", _("The slab hangs from an upstand beam: enter its load, above 0."))
