"""The national values that only this module uses. Each entry says how well it is backed."""

from fugenwerk.codes.parameter import Parameter, public, stand_in, unconfirmed
from fugenwerk.formula.units import MM
from fugenwerk.text import translator

_ = translator(__file__)

THINNEST_BAR = Parameter(
    "tie_thinnest_bar",
    "Ø_min",
    _("Thinnest bar, as in a column"),
    "9.5.2 (1)",
    MM,
    DIN=unconfirmed(12),
    OENORM=stand_in(8),
    EN=public(8),
)
