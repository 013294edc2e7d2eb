"""The national values that only this module uses."""

from fugenwerk.codes.parameter import Parameter, unconfirmed
from fugenwerk.text import translator

_ = translator(__file__)

PRESSURE_WITHOUT_BARS = Parameter(
    "partial_area_without_bars",
    "",
    _("Pressure on a partial area that needs no splitting bars, times f_cd"),
    "6.7 (4)",
    DIN=unconfirmed(0.6),
)
