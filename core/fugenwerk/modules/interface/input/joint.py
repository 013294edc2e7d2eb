"""The group "Joint": its surface, and the stress across it."""

from collections.abc import Iterator

from fugenwerk.codes.joint import SURFACES
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import MPA, ONE
from fugenwerk.inputs import Choice, Flag, Number, Option, Problem, declare
from fugenwerk.inputs.model import problem
from fugenwerk.modules.interface import parameters as national
from fugenwerk.modules.interface import pictures
from fugenwerk.modules.interface.input.basics import is_new_edition
from fugenwerk.modules.interface.input.geometry import GeometryFields
from fugenwerk.rules.common_fields import code_has
from fugenwerk.text import translator

_ = translator(__file__)

SURFACE_HELP = {
    "very_smooth": _("Cast against steel, plastic or smooth timber, or made of flowable concrete."),
    "smooth": _("Left as compacted, or screeded."),
    "rough": _("At least 3 mm deep: raked across the shear at about 40 mm, or with the aggregate exposed."),
    "very_rough": _("Very rough as in 8.2.6 of the 2023 edition, which is markedly more than 3 mm deep."),
    "indented": _("With teeth as the sketch shows them."),
}
_SURFACES = tuple(
    Option(
        name, national.SURFACES[name], help_text, pictures.SURFACES[name], None if name in SURFACES else is_new_edition
    )
    for name, help_text in SURFACE_HELP.items()
)


class JointFields(GeometryFields):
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
            when=lambda values: is_new_edition(values) and values["surface"] == "indented",
        )
    )
    anchored: bool = declare(
        Flag(
            _("The bars can yield on both sides"),
            default=True,
            is_assumed=True,
            when=is_new_edition,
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
            relieves=True,
            help=_(
                "Across the joint, acting together with the shear. Compression is positive. Leave the hung load out."
            ),
        )
    )
    dynamic: bool = declare(Flag(_("Fatigue or dynamic load"), default=False))

    def joint_problems(self) -> Iterator[Problem]:
        if not self.anchored and self.surface == "indented":
            yield problem("anchored", _("An indented joint needs bars that can yield."))
