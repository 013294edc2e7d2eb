from collections.abc import Iterator

from fugenwerk.codes.bond import DIRECT_SUPPORT, LAP_BY_TABLE
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import COUNT, MM, MPA, ONE, PERCENT
from fugenwerk.inputs import REQUIRED, Choice, Flag, Input, Number, Option, Problem, Values, declare
from fugenwerk.inputs.model import problem
from fugenwerk.modules.anchorage import parameters as national
from fugenwerk.rules.common_fields import (
    code_field,
    code_has,
    concrete_field,
    entered,
    is_one_of,
    situation_field,
    size_field,
    steel_field,
)
from fugenwerk.text import translator

_ = translator(__file__)

_in_tension = is_one_of("stress", "tension")
_by_position = is_one_of("bond_by", "position")
_UNCHECKED = _("no check")
THICKEST_USUAL = 32


def _is_thick(values: Values) -> bool:
    return isinstance(values["diameter_mm"], int | float) and values["diameter_mm"] > THICKEST_USUAL


def _in_tension_without_splitting(values: Values) -> bool:
    return _in_tension(values) and values["transverse_tension"] is not True


class AnchorageInput(Input):
    code: str = code_field()
    situation: str = situation_field()
    concrete: str = concrete_field()
    steel: str = steel_field()

    diameter_mm: Quantity = declare(Number(_("Bar diameter"), "Ø", MM, 6, 40, group=_("Bar")))
    c_d_mm: Quantity = size_field(
        _("Governing cover"), "c_d", 5, 1000, help=_("The least of the cover and half the clear spacing.")
    )
    stress: str = declare(
        Choice(
            _("Stress"), (Option("tension", _("tension")), Option("compression", _("compression"))), default="tension"
        )
    )
    shape: str = declare(
        Choice(
            _("End of the bar"),
            (Option("straight", _("straight")), Option("hook", _("hook, bend or loop"), when=_in_tension)),
            default="straight",
        )
    )
    steel_ratio: Quantity = declare(Number(_("Share of the bar in use"), "A_s,req/A_s,prov", ONE, 0, 1, default=1))

    bond_by: str = declare(
        Choice(
            _("Bond condition given by"),
            (Option("choice", _("choice")), Option("position", _("the bar's position"))),
            group=_("Bond"),
            selects_fields=True,
            default=lambda values: (
                "position" if entered(values, "above_soffit_mm") and not entered(values, "bond") else "choice"
            ),
            help=_("If in doubt, enter the bar's position while casting, and the condition follows from it."),
        )
    )
    bond: str | None = declare(
        Choice(
            _("Bond condition"),
            (Option("good", _("good")), Option("poor", _("poor"))),
            when=is_one_of("bond_by", "choice"),
            refused_when_idle=True,
            help=_("Good within 30 cm of the soffit under DIN, and within 25 cm otherwise. Poor in slipforms."),
        )
    )
    casting: str = declare(
        Choice(
            _("Casting"),
            (
                Option("usual", _("usual")),
                Option(
                    "vibrated",
                    _("lying, external vibrators"),
                    national.GOOD_WHEN_VIBRATED.description,
                    when=code_has(national.GOOD_WHEN_VIBRATED),
                ),
                Option("slipform", _("slipform")),
            ),
            default="usual",
            when=_by_position,
            refused_when_idle=True,
        )
    )
    h_mm: Quantity | None = size_field(
        _("Height of the member"),
        "h",
        40,
        20000,
        when=lambda values: _by_position(values) or _is_thick(values),
        default=lambda values: REQUIRED if _by_position(values) else None,
        empty=_("below 1 m"),
        help=_("With external vibrators: the larger side of the section. For laps of bars above 32 mm: the smaller."),
    )
    above_soffit_mm: Quantity = size_field(
        _("Bar above the soffit"), "y", 5, 20000, when=_by_position, refused_when_idle=True
    )

    transverse_tension: bool = declare(
        Flag(
            _("Transverse tension"),
            default=False,
            group=_("Anchorage and lap"),
            when=lambda values: _in_tension(values) and code_has(national.TRANSVERSE_TENSION)(values),
            help=_("It opens cracks along the bar."),
        )
    )
    direct_support: bool = declare(
        Flag(
            _("At a direct end support"),
            default=False,
            when=lambda values: _in_tension_without_splitting(values) and code_has(DIRECT_SUPPORT)(values),
        )
    )
    pressure_MPa: Quantity = declare(
        Number(
            _("Transverse pressure"),
            "p",
            MPA,
            0,
            100,
            default=0,
            when=lambda values: _in_tension_without_splitting(values) and values["direct_support"] is not True,
            help=_("Across the plane of splitting, over the whole length."),
        )
    )
    wide_laps: bool = declare(
        Flag(
            _("Laps far apart"),
            default=False,
            when=lambda values: _in_tension(values) and code_has(LAP_BY_TABLE)(values),
            help=_("At least 8 Ø apart in the clear, and 4 Ø from the edge."),
        )
    )
    lapped_percent: Quantity = declare(Number(_("Share lapped in one section"), "ρ_1", PERCENT, 0, 100, default=100))
    layers: Quantity = declare(
        Number(_("Layers of the lapped bars"), "n_L", COUNT, 1, 10, whole=True, default=1, when=_in_tension)
    )
    l_b_prov_mm: Quantity | None = size_field(
        _("Provided anchorage"), "l_b,prov", 10, 20000, default=None, empty=_UNCHECKED
    )
    l_0_prov_mm: Quantity | None = size_field(_("Provided lap"), "l_0,prov", 10, 20000, default=None, empty=_UNCHECKED)

    @property
    def asks_for_anchorage(self) -> bool:
        return self.l_b_prov_mm is not None or self.l_0_prov_mm is None

    @property
    def asks_for_lap(self) -> bool:
        return self.l_0_prov_mm is not None or self.l_b_prov_mm is None

    def problems(self) -> Iterator[Problem]:
        if self.bond is None and self.h_mm is not None and self.above_soffit_mm >= self.h_mm:
            yield problem("above_soffit_mm", _("Must be less than the total height, {h}.", h=self.h_mm))
