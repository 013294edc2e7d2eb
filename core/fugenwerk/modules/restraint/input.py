from collections.abc import Iterator

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import MM, MPA, ONE, SIZE
from fugenwerk.inputs import Choice, Input, Number, Option, Problem, declare
from fugenwerk.inputs.model import problem
from fugenwerk.rules.bars import MESHES
from fugenwerk.rules.common_fields import (
    BASICS,
    GEOMETRY,
    REINFORCEMENT,
    code_field,
    concrete_field,
    is_one_of,
    size_field,
)
from fugenwerk.text import translator, verbatim

_ = translator(__file__)

_by_eurocode, _by_din_1988 = is_one_of("method", "ec2"), is_one_of("method", "din1045_1988")

_has_bars, _has_mesh = is_one_of("mesh", "none"), is_one_of("mesh", *MESHES)


class RestraintInput(Input):
    method: str = declare(
        Choice(
            _("Method"),
            (Option("ec2", _("Eurocode 2")), Option("din1045_1988", _("DIN 1045:1988, withdrawn"))),
            group=BASICS,
        )
    )
    code: str = code_field(("DIN", "OENORM"), group=None, when=_by_eurocode)
    w_k_mm: Quantity = declare(Number(_("Crack width"), "w_k", MM, 0.05, 0.5, when=_by_eurocode))
    f_ct_by: str = declare(
        Choice(
            _("Tensile strength"),
            (Option("value", _("enter")), Option("late", _("late restraint")), Option("early", _("early restraint"))),
            default="value",
            when=_by_eurocode,
            selects_fields=True,
        )
    )
    f_ct_eff_MPa: Quantity = declare(
        Number(
            _("Effective tensile strength"),
            "f_ct,eff",
            MPA,
            0.3,
            7,
            when=lambda values: _by_eurocode(values) and values["f_ct_by"] == "value",
        )
    )
    concrete: str = concrete_field(when=is_one_of("f_ct_by", "late", "early"))
    early_share: Quantity | None = declare(
        Number(
            _("Share of f_ctm when it cracks"),
            "k_t",
            ONE,
            0.3,
            1,
            when=is_one_of("f_ct_by", "early"),
            default=None,
            empty=_("by thickness"),
            help=_(
                "0.65 up to 30 cm, 0.75 up to 80 cm, 0.85 up to 2 m and 0.95 beyond. Slow concrete may take 0.15 less."
            ),
        )
    )
    beta_WN_MPa: Quantity = declare(
        Number(
            _("Nominal cube strength"), "β_WN", MPA, 5, 55, when=_by_din_1988, help=_("It counts as at least 35 N/mm².")
        )
    )

    restraint: str = declare(
        Choice(_("Restraint by"), (Option("tension", _("tension")), Option("bending", _("bending"))), group=GEOMETRY)
    )
    cause: str = declare(
        Choice(
            _("Cause"),
            (Option("internal", _("within the member")), Option("external", _("outside the member"))),
            when=_by_eurocode,
            help=_("Within: heat of hydration, shrinkage. Outside: settlement of a support."),
        )
    )
    h_mm: Quantity = size_field(_("Thickness"), "h", 60, 6000)

    mesh: str = declare(
        Choice(
            _("Mesh"),
            (Option("none", _("none, bars")), *(Option(name, verbatim(name)) for name in MESHES)),
            default="none",
            group=REINFORCEMENT,
        )
    )
    diameter_mm: Quantity | None = declare(
        Number(_("Bar diameter"), "Ø", MM, 4, 40, when=_has_bars, refused_when_idle=True)
    )
    added_bar_mm: Quantity | None = declare(
        Number(_("Bars added to the mesh"), "Ø_z", MM, 6, 40, default=None, empty=_("none"), when=_has_mesh)
    )
    added_spacing_mm: Quantity | None = size_field(
        _("Spacing of the added bars"),
        "s_z",
        20,
        500,
        default=None,
        empty=_("propose"),
        when=lambda values: _has_mesh(values) and values["added_bar_mm"] is not None,
    )
    sigma_s_MPa: Quantity | None = declare(
        Number(
            _("Steel stress from table 14"),
            "σ_s",
            MPA,
            100,
            500,
            default=None,
            empty=_("outdoors"),
            when=_by_din_1988,
            holds_for=("diameter_mm", "mesh", "added_bar_mm"),
            help=_("From table 14 of that standard, for the chosen diameter. Ø16 gives 240 N/mm²."),
        )
    )
    d1_mm: Quantity | None = size_field(
        _("Axis distance of the bars"),
        "d_1",
        10,
        300,
        default=None,
        empty=_("none"),
        when=lambda values: _by_eurocode(values) and values["restraint"] == "tension",
        help=_("With it, a thick member may need less under DIN."),
    )
    spacing_mm: Quantity | None = size_field(
        _("Spacing of the bars"), "s", 20, 500, default=None, empty=_("propose"), when=_has_bars, refused_when_idle=True
    )

    @property
    def size(self) -> Quantity:
        return self.diameter_mm or Quantity("Ø", MESHES[self.mesh][0], MM)

    @property
    def spacing(self) -> Quantity | None:
        return self.spacing_mm if self.diameter_mm else Quantity("s", MESHES[self.mesh][1], SIZE)

    @property
    def added_bars(self) -> tuple[Quantity, Quantity] | None:
        """The diameter and the spacing of the bars that are added to a mesh."""
        return (self.added_bar_mm, self.added_spacing_mm) if self.added_bar_mm and self.added_spacing_mm else None

    @property
    def thickest(self) -> Quantity:
        return max(self.size, self.added_bar_mm or self.size, key=lambda each: each.value)

    def problems(self) -> Iterator[Problem]:
        if self.d1_mm is not None and 2 * self.d1_mm <= self.size:
            yield problem("d1_mm", _("Bars of {size} would lie outside the concrete.", size=self.size))
        if 2 * self.size >= self.h_mm:
            yield problem(
                "diameter_mm" if self.diameter_mm else "mesh",
                _("Must be less than half the thickness, {h}.", h=self.h_mm),
            )
        if self.d1_mm is not None and 2 * self.d1_mm >= self.h_mm:
            yield problem("d1_mm", _("Must be less than half the thickness, {h}.", h=self.h_mm))
