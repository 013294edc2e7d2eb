"""The group "Basic parameters": the standard and the materials."""

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import MPA
from fugenwerk.inputs import Choice, Input, Number, Option, Values, declare
from fugenwerk.rules.common_fields import code_field, concrete_field, entered, is_one_of, situation_field, steel_field
from fugenwerk.rules.materials import CONCRETE_CLASSES, f_ck_of
from fugenwerk.text import translator

_ = translator(__file__)


def _strength_of_class(values: Values) -> int | None:
    return f_ck_of(values["concrete"]) if values["concrete"] in CONCRETE_CLASSES else None


def _class_of_strength(values: Values) -> str | None:
    return next((name for name in CONCRETE_CLASSES if f_ck_of(name) == values["f_ck_MPa"]), None)


class BasicFields(Input):
    code: str = code_field()
    situation: str = situation_field()
    concrete_by: str = declare(
        Choice(
            _("Concrete given by"),
            (Option("class", _("strength class")), Option("strength", _("strength"))),
            selects_fields=True,
            default=lambda values: (
                "strength" if entered(values, "f_ck_MPa") and not entered(values, "concrete") else "class"
            ),
        )
    )
    concrete: str = concrete_field(
        when=is_one_of("concrete_by", "class"),
        refused_when_idle=True,
        start=_class_of_strength,
        help=_("In an element slab: the weaker of the two."),
    )
    f_ck_MPa: Quantity | None = declare(
        Number(
            _("Compressive strength"),
            "f_ck",
            MPA,
            10,
            90,
            when=is_one_of("concrete_by", "strength"),
            refused_when_idle=True,
            start=_strength_of_class,
        )
    )
    steel: str = steel_field()
