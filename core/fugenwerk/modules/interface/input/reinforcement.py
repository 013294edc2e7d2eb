"""The group "Reinforcement": the joint bars as stirrups, lattice girders, zones or an area."""

from collections.abc import Iterator

from fugenwerk.codes.shear import LEVER_ARM_LIMIT
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM2, DEGREE, MM, MPA, SIZE, M
from fugenwerk.inputs import REQUIRED, Choice, Number, Option, Problem, Rows, Values, declare
from fugenwerk.inputs.model import problem
from fugenwerk.modules.interface import parameters as national
from fugenwerk.modules.interface.girders import Girders
from fugenwerk.modules.interface.input.basics import is_new_edition
from fugenwerk.modules.interface.input.loads import LoadFields
from fugenwerk.modules.interface.input.member import is_span
from fugenwerk.modules.interface.input.zones import ZoneRow, zone_problems
from fugenwerk.rules.common_fields import REINFORCEMENT, code_has, entered, is_one_of, size_field
from fugenwerk.rules.link_fields import (
    BARS_BY_OPTIONS,
    area_field,
    bar_field,
    by_bars,
    default_bars_by,
    legs_field,
    spacing_field,
)
from fugenwerk.rules.links import Links
from fugenwerk.text import translator

_ = translator(__file__)

_has_girders = is_one_of("bars_by", "girders")


def _bars_by(values: Values) -> str:
    if entered(values, "diagonal_mm"):
        return "girders"
    return "zones" if values["zones"] else default_bars_by(values, "a_s_prov_cm2_m")


class ReinforcementFields(LoadFields):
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
            when=lambda values: not is_new_edition(values),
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
            when=lambda values: is_span(values) and values["alpha_deg"] != 90,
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
    def links(self) -> Links | None:
        if self.diagonal_mm is not None and self.girder_spacing_mm is not None:
            return Girders(self.diagonal_mm.value, 2, self.girder_pitch_mm.value, self.girder_spacing_mm.value)
        if self.bar_mm is None:
            return None
        across = self.spacing_across_mm
        return Links(self.bar_mm.value, int(self.legs.value), self.spacing_mm.value, across.value if across else None)

    def bar_problems(self) -> Iterator[Problem]:
        if self.alpha_deg.value < 45 and not (
            self.diagonal_mm and code_has(national.FLAT_DIAGONALS)({"code": self.code})
        ):
            yield problem(
                "alpha_deg", _("Must lie within 45° … 90°. Only the diagonals of girders under DIN may be flatter.")
            )
        if self.A_sl_cm2 is not None and self.c_v_mm is None and code_has(LEVER_ARM_LIMIT)({"code": self.code}):
            yield problem("c_v_mm", _("The shear design needs it under this standard."))

    def placement_problems(self) -> Iterator[Problem]:
        """The zones, and the place where inclined bars change their lean, must fit the member's length."""
        if self.span_m is not None and self.turn_m is not None and self.turn_m > self.span_m:
            yield problem("turn_m", _("Must lie within the span, 0 … {span}.", span=self.span_m))
        if self.zones:
            line = self.shear_line
            start, end = (0.0, self.span_m.value) if self.span_m else (line[0].x_m.value, line[-1].x_m.value)
            yield from zone_problems(self.zones, start, end, is_slab=self.system == "slab")
