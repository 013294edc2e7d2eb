"""The national parameters and rules that only this module uses."""

from fugenwerk.codes.parameter import rule, unconfirmed
from fugenwerk.text import translator

_ = translator(__file__)

CORBEL = rule(
    "hollow_core_corbel",
    _("Corbel: ν = 0.7 − f_ck/200 ≥ 0.5, z_0 = d (1 − 0.4 F_Ed/F_Rd), and a_c/z_0 at least 0.4"),
    "",
    DIN=unconfirmed(True),
)
REBENT_BARS = rule(
    "hollow_core_rebent_bars",
    _("Rebent bars: at most Ø14, and at 80 % of their strength"),
    "8.3",
    DIN=unconfirmed(True),
)
