from collections.abc import Iterator
from dataclasses import replace

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM2, DEGREE, KN_M, ONE
from fugenwerk.inputs import (
    Choice,
    Flag,
    Input,
    Link,
    Number,
    Option,
    Problem,
    Takes,
    Values,
    declare,
    loads_from_field,
    opposite,
)
from fugenwerk.rules import plates
from fugenwerk.rules.common_fields import (
    GEOMETRY,
    LOADS,
    REINFORCEMENT,
    code_field,
    concrete_field,
    force_field,
    is_one_of,
    situation_field,
    size_field,
    steel_field,
)
from fugenwerk.rules.lever_arm import cover_field, depth_problems, lever_arm_field, lever_arm_problems
from fugenwerk.rules.link_fields import (
    area_field,
    bar_field,
    bars_by_field,
    by_bars,
    legs_field,
    side_cover_field,
    spacing_field,
)
from fugenwerk.rules.links import Links, Web
from fugenwerk.text import Text, translator

_ = translator(__file__)


def _refuse_a_direct_support(own: Values, _half_joint: Values) -> Text | None:
    if own["direct_support"]:
        return _("A half joint hangs the beam's whole force up, so the support does not count as direct.")
    return None


class ShearInput(Input):
    code: str = code_field()
    situation: str = situation_field()
    concrete: str = concrete_field()
    steel: str = steel_field(help=_("Of the stirrups. Plates have their own steel."))

    member: str = declare(Choice(_("Member"), (Option("beam", _("Beam")), Option("slab", _("Slab"))), group=GEOMETRY))
    b_mm: Quantity = size_field(
        _("Width"),
        "b",
        40,
        20000,
        help=_("The web's least width, or that of the strip of slab to which forces and bars refer."),
    )
    h_mm: Quantity = size_field(_("Total height"), "h", 50, 10000)
    d_mm: Quantity = size_field(_("Effective depth"), "d", 30, 10000, follows="h_mm")
    c_v_mm: Quantity | None = cover_field(help=_("Of the longitudinal bars. It limits the lever arm."))
    cover_mm: Quantity = side_cover_field(when=is_one_of("member", "beam"))
    z_mm: Quantity | None = lever_arm_field()
    A_sl_cm2: Quantity = declare(
        Number(
            _("Tension bars"),
            "A_sl",
            CM2,
            0,
            10000,
            help=_("Those that run on for at least l_bd + d beyond the section."),
        )
    )
    A_s_chord_cm2: Quantity | None = declare(
        Number(
            _("Bars anchored at the section"),
            "A_s,td",
            CM2,
            0,
            10000,
            default=None,
            empty=_("as above"),
            help=_("All tension bars that are anchored at the section. They carry the truss's tension force."),
        )
    )

    V_Ed_kN: Quantity = force_field(
        _("Shear force"), "V_Ed", group=LOADS, help=_("Design value; its sign does not matter.")
    )
    N_Ed_kN: Quantity = force_field(
        _("Axial force"), "N_Ed", default=0, is_axial=True, help=_("Compression is positive.")
    )
    direct_support: bool = declare(Flag(_("Direct support"), default=False, help=_("V_Ed then acts at its face.")))
    q_Ed_kN_m: Quantity = declare(
        Number(
            _("Uniform load from above"),
            "q_Ed",
            KN_M,
            0,
            10000,
            default=0,
            when=is_one_of("direct_support", True),
            help=_("On the width b. What acts within d of the support needs no bars."),
        )
    )
    loads_from: Link | None = loads_from_field(
        half_joint=Takes(
            ("concrete", "steel", "b_mm", "h_mm", "d_mm"),
            {"V_Ed_kN": "F_Ed_kN", "N_Ed_kN": opposite("H_Ed_kN")},
            _refuse_a_direct_support,
        )
    )

    reinforcement: str = declare(
        Choice(
            _("Shear reinforcement"),
            (Option("stirrups", _("Stirrups")), *(Option(kind, name) for kind, name in plates.KINDS.items())),
            default="stirrups",
            group=REINFORCEMENT,
        )
    )
    alpha_deg: Quantity = declare(
        Number(
            _("Inclination of the stirrups"),
            "α",
            DEGREE,
            45,
            90,
            default=90,
            when=is_one_of("reinforcement", "stirrups"),
            refused_when_idle=True,
        )
    )
    cot_theta: Quantity | None = declare(
        Number(_("Strut angle"), "cot θ", ONE, 1, 3, default=None, empty=_("flattest"))
    )
    bars_by: str = bars_by_field(_("Bars"), "a_sw_prov_cm2_m")
    a_sw_prov_cm2_m: Quantity | None = area_field("a_sw,prov")
    bar_mm: Quantity = bar_field(when=lambda values: by_bars(values) and not plates.has_plates(values))
    legs: Quantity = legs_field(_("Legs, or plates, side by side in the width b."))
    spacing_mm: Quantity | None = spacing_field()
    plate: plates.Plate = plates.plate_field()

    @property
    def web(self) -> Web:
        return Web(self.b_mm, self.cover_mm, self.h_mm.value - self.d_mm.value, self.c_v_mm)

    @property
    def one_plate(self) -> Links | None:
        """A single plate of the entered type, or None for stirrups."""
        if self.reinforcement not in plates.KINDS:
            return None
        return plates.PlateLinks(plates.STIRRUP.value, 1, plate=self.plate, kind=self.reinforcement)

    @property
    def links(self) -> Links | None:
        if self.spacing_mm is None:
            return None
        kind = self.one_plate or Links(self.bar_mm.value, 1)
        return replace(kind, legs=int(self.legs.value), spacing=self.spacing_mm.value)

    def problems(self) -> Iterator[Problem]:
        yield from depth_problems(self.h_mm, self.d_mm)
        yield from lever_arm_problems(self.d_mm, self.z_mm, self.c_v_mm)
        yield from self.plate.conflicts("plate", self.reinforcement, self.situation)
