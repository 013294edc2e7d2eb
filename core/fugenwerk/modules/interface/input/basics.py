"""The group "Basic parameters": the standard and the materials."""

from fugenwerk.formula import Quantity
from fugenwerk.formula.units import ONE
from fugenwerk.inputs import Input, Number, declare
from fugenwerk.modules.interface import parameters as national
from fugenwerk.rules.common_fields import code_field, code_has, concrete_field, situation_field, steel_field
from fugenwerk.text import translator

_ = translator(__file__)

is_new_edition = code_has(national.IS_SECOND_GENERATION)


class BasicFields(Input):
    code: str = code_field(("DIN", "OENORM", "EN", "EN2023"))
    situation: str = situation_field()
    concrete_old: str = concrete_field(_("Concrete, first pour"), help=_("The weaker of the two concretes governs."))
    concrete_new: str = concrete_field(
        _("Concrete, second pour"), help=_("The weaker of the two concretes governs."), preset="concrete"
    )
    steel: str = steel_field()
    k_tc: Quantity | None = declare(
        Number(
            _("Long-term factor, compression"), "k_tc", ONE, 0.85, 1, default=None, empty=_("0.85"), when=is_new_edition
        )
    )
