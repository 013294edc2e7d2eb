from collections.abc import Iterator

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import DAYS, KELVIN, MM, MPA, ONE, PERCENT, M
from fugenwerk.inputs import Choice, Input, Number, Option, Problem, Rows, declare
from fugenwerk.inputs.model import problem
from fugenwerk.rules.common_fields import BASICS, concrete_field, is_one_of, size_field
from fugenwerk.text import translator

_ = translator(__file__)

_by_eurocode, _by_factors = is_one_of("method", "ec2"), is_one_of("method", "factors")


class MovingPart(Input):
    length_m: Quantity = declare(
        Number(_("Length"), "L", M, 0, 500, help=_("From the part's centre of movement to the joint."))
    )
    k_s_before: Quantity = declare(
        Number(
            _("Share gone before"),
            "k_s,0",
            ONE,
            0,
            2,
            default=0,
            when=_by_factors,
            help=_("The value of k_s when the joint was closed."),
        )
    )
    age_days: Quantity = declare(
        Number(_("Age"), "t", DAYS, 0, 40000, default=0, when=_by_eurocode, help=_("When the joint is closed."))
    )
    sigma_c_MPa: Quantity = declare(
        Number(
            _("Prestress"),
            "σ_c",
            MPA,
            0,
            40,
            default=0,
            when=_by_eurocode,
            help=_("The mean compression from prestress."),
        )
    )
    prestress_days: Quantity = declare(
        Number(_("Age at prestressing"), "t_0", DAYS, 1, 40000, default=28, when=_by_eurocode)
    )


class OpeningInput(Input):
    method: str = declare(
        Choice(_("Method"), (Option("ec2", _("Eurocode 2")), Option("factors", _("factors, withdrawn"))), group=BASICS)
    )
    e_0_mm: Quantity = declare(Number(_("Planned width"), "e_0", MM, 0, 200))
    delta_T_K: Quantity = declare(Number(_("Cooling"), "ΔT", KELVIN, 0, 100, help=_("Since the joint was closed.")))
    warming_K: Quantity | None = declare(
        Number(
            _("Warming"),
            "ΔT_w",
            KELVIN,
            0,
            100,
            default=None,
            empty=_("as the cooling"),
            help=_("Since the joint was closed. It gives the least opening, and is large where that was in winter."),
        )
    )
    allowance_mm: Quantity = declare(
        Number(_("Allowance"), "Δe_z", MM, 0, 100, default=0, help=_("For a support's rotation or settlement."))
    )

    eps_s0: Quantity = declare(
        Number(
            _("Basic shrinkage strain"),
            "ε_s0",
            ONE,
            -0.002,
            0.002,
            when=_by_factors,
            group=_("Shrinkage"),
            help=_("Its magnitude counts, such as 0.00032."),
        )
    )
    k_s: Quantity = declare(Number(_("Final factor"), "k_s", ONE, 0, 2, when=_by_factors))
    concrete: str = concrete_field(when=_by_eurocode)
    cement: str = declare(
        Choice(
            _("Class of cement"),
            (Option("S", _("S, slow")), Option("N", _("N, normal")), Option("R", _("R, rapid"))),
            default="N",
            is_assumed=True,
            when=_by_eurocode,
        )
    )
    h_0_mm: Quantity = size_field(
        _("Notional size"),
        "h_0",
        50,
        5000,
        when=_by_eurocode,
        help=_("Twice the area over the drying perimeter. For a slab that dries on both faces, its thickness."),
    )
    humidity_percent: Quantity = declare(Number(_("Relative humidity"), "RH", PERCENT, 20, 100, when=_by_eurocode))
    curing_days: Quantity = declare(
        Number(_("Curing"), "t_s", DAYS, 0, 365, default=7, is_assumed=True, when=_by_eurocode)
    )

    parts: tuple[MovingPart, ...] = declare(Rows(_("The two parts"), MovingPart, 2, 2, group=_("Building")))

    def problems(self) -> Iterator[Problem]:
        for row, part in enumerate(self.parts):
            if self.method == "factors" and part.k_s_before > self.k_s:
                yield problem(("parts", row, "k_s_before"), _("Must not exceed the final factor, {k_s}.", k_s=self.k_s))
