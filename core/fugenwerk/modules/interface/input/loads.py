"""The group "Loads"."""

from collections.abc import Iterator

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import KN, KN_M, KNM, ONE
from fugenwerk.inputs import REQUIRED, Choice, Flag, Number, Option, Problem, declare
from fugenwerk.inputs.model import problem
from fugenwerk.modules.interface.input.member import MemberFields, is_span
from fugenwerk.rules.common_fields import LOADS, entered, is_one_of
from fugenwerk.text import translator

_ = translator(__file__)

_has_supports = is_one_of("load_by", "section", "span")


class LoadFields(MemberFields):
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
            default=lambda values: REQUIRED if is_span(values) and not values["point_loads"] else 0,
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
            when=lambda values: values["load_by"] == "line" or (is_span(values) and bool(values["point_loads"])),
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

    def load_problems(self) -> Iterator[Problem]:
        if self.system == "upstand" and self.hung_load_kN_m.value == 0:
            yield problem("hung_load_kN_m", _("The slab hangs from an upstand beam: enter its load, above 0."))
