"""The fields. As in the standard, the index 2 stands for the support, and 3 for the member that sits on it."""

from collections.abc import Iterator

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import MM, MPA, ONE, M
from fugenwerk.inputs import REQUIRED, Choice, Flag, Input, Number, Option, Problem, Values, declare
from fugenwerk.inputs.fields import LOADS
from fugenwerk.inputs.model import problem
from fugenwerk.rules.common_fields import (
    code_field,
    concrete_field,
    force_field,
    is_one_of,
    situation_field,
    size_field,
)
from fugenwerk.text import translator

from . import pictures

_ = translator(__file__)

LIGHT_SLAB_LOAD, HEAVY_SLAB_LOAD = 50, 100
"""In N/mm, which is kN/m."""
_MEMBERS = (
    Option("slab", _("slab"), _("It bears along a line."), pictures.slab),
    Option("rib", _("rib or purlin"), _("One rib of a ribbed floor, or a purlin."), pictures.ribs),
    Option("beam", _("beam"), picture=pictures.beam),
)
_END_BARS = (
    Option("straight", _("straight, or horizontal loops"), picture=pictures.straight_bars),
    Option("vertical_loops", _("vertical loops"), _("Also bars that are bent upwards."), pictures.vertical_loops),
    Option(
        "exposed", _("exposed at the end"), _("Tendons or bars that end flush with the face."), pictures.exposed_bars
    ),
    Option("continuous", _("continuous over the support"), picture=pictures.continuous_bars),
)
_SUPPORTS = (
    Option("precast", _("precast concrete"), picture=pictures.corbel),
    Option("in_situ", _("reinforced in-situ concrete"), picture=pictures.reinforced_wall),
    Option("plain", _("plain concrete"), picture=pictures.plain_wall),
    Option("steel", _("steel"), picture=pictures.steel_girder),
)


def _needs_bend_radius(values: Values) -> bool:
    return bool(values["member"] != "slab" and values["end_bars"] == "vertical_loops")


def _has_entered_bars(values: Values) -> bool:
    return values["end_bars"] in ("straight", "vertical_loops") and bool(values["bar_mm"])


class BearingInput(Input):
    code: str = code_field()
    situation: str = situation_field()

    member: str = declare(Choice(_("Member"), _MEMBERS, group=_("Supported member")))
    concrete: str = concrete_field()
    width_mm: Quantity = size_field(
        _("Bearing width"),
        "b",
        30,
        5000,
        default=lambda values: 1000 if values["member"] == "slab" else REQUIRED,
        help=_("The width that carries the reaction, without chamfers. On a narrower pad, it is that of the pad."),
    )
    span_m: Quantity = declare(
        Number(_("Span"), "l", M, 0.5, 60, help=_("It sets the deviations. Enter the member's length if that is more."))
    )
    end_bars: str = declare(Choice(_("Bottom bars"), _END_BARS))
    end_cover_mm: Quantity = size_field(
        _("Cover at the end"), "c_3", 5, 150, default=30, when=is_one_of("end_bars", "straight", "vertical_loops")
    )
    bend_radius_mm: Quantity | None = size_field(
        _("Inner radius of the bend"), "r_3", 10, 400, when=_needs_bend_radius, help=_("Half the mandrel's diameter.")
    )
    bar_mm: Quantity | None = declare(
        Number(
            _("Diameter of the bottom bars"),
            "Ø",
            MM,
            5,
            40,
            default=None,
            empty=_("not known"),
            when=is_one_of("end_bars", "straight", "vertical_loops"),
            help=_("With it, their anchorage is checked, as that of straight bars of B500 in good bond."),
        )
    )
    steel_ratio: Quantity = declare(
        Number(
            _("Required over provided area"),
            "α_A",
            ONE,
            0.01,
            1,
            default=1,
            when=_has_entered_bars,
            help=_("Of the bottom bars at the support, in the heaviest load case."),
        )
    )

    support: str = declare(Choice(_("Made of"), _SUPPORTS, group=_("Support")))
    support_concrete: str | None = concrete_field(
        _("Concrete of the support"), when=is_one_of("support", "precast", "in_situ", "plain")
    )
    support_cover_mm: Quantity = size_field(
        _("Cover at the front face"),
        "c_2",
        5,
        500,
        default=30,
        when=is_one_of("support", "precast", "in_situ"),
        help=_("If the support's top bars bend down at that face, add the inner radius of their bend."),
    )

    f_bed_MPa: Quantity | None = declare(
        Number(
            _("Strength of the bed"),
            "f_bed",
            MPA,
            0.5,
            150,
            default=None,
            empty=_("dry"),
            group=_("Bearing"),
            help=_("The design strength of the mortar, or of an elastomeric pad of the size that is built."),
        )
    )
    isolated: bool = declare(
        Flag(
            _("Isolated member"),
            default=False,
            is_assumed=True,
            help=_("No neighbour and no tie would hold it if it lost this bearing."),
        )
    )
    movement_mm: Quantity = declare(
        Number(
            _("Movement"),
            "Δl",
            MM,
            0,
            300,
            default=0,
            help=_("How far the end can draw back: by shrinkage, creep, cooling, and rotation about a tie."),
        )
    )
    length_mm: Quantity | None = size_field(
        _("Bearing length"),
        "a_prov",
        10,
        3000,
        default=None,
        empty=_("calculate"),
        help=_("From the member's end to the support's front face, as on the drawing."),
    )

    F_Ed_kN: Quantity = force_field(
        _("Reaction on the width b"),
        "F_Ed",
        group=LOADS,
        help=_("Downwards. For a slab with b = 100 cm, it is the force per metre."),
    )

    @property
    def is_slab(self) -> bool:
        return self.member == "slab"

    @property
    def is_dry(self) -> bool:
        return self.f_bed_MPa is None

    @property
    def has_end_cover(self) -> bool:
        return self.end_bars in ("straight", "vertical_loops")

    @property
    def has_reinforced_support(self) -> bool:
        return self.support in ("precast", "in_situ")

    @property
    def has_support_cover(self) -> bool:
        """The support's cover is part of a_2."""
        return self.has_reinforced_support and not self.is_slab

    @property
    def is_heavy_slab(self) -> bool:
        return self.is_slab and self.F_Ed_kN.value >= HEAVY_SLAB_LOAD * self.width_mm.value

    def problems(self) -> Iterator[Problem]:
        if self.length_mm is not None and 2 * self.length_mm > self.span_m:
            yield problem("length_mm", _("Must not exceed half the span."))
