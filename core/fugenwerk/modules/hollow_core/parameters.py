"""The national parameters and rules that only this module uses."""

from fugenwerk.codes.parameter import rule, unconfirmed
from fugenwerk.text import translator

_ = translator(__file__)

REBENT_BARS = rule(
    "hollow_core_rebent_bars",
    _("Rebent bars: at most Ø14, and at 80 % of their strength"),
    "8.3",
    DIN=unconfirmed(True),
)
