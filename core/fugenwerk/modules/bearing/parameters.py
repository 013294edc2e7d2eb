"""The national values that only this module uses. Each entry says how well it is backed."""

from fugenwerk.codes.parameter import Parameter, public, rule, stand_in, unconfirmed
from fugenwerk.text import translator

_ = translator(__file__)

LENGTHS = rule(
    "bearing_lengths",
    _("Bearing lengths by the tables 10.2 to 10.5"),
    "10.9.5.2 (1)",
    DIN=stand_in(True),
    OENORM=stand_in(True),
    EN=public(True),
)
DRY_STRENGTH = Parameter(
    "bearing_dry_strength",
    "",
    _("Stress in a dry bearing, as a share of f_cd"),
    "10.9.4.3 (3)",
    DIN=stand_in(0.3),
    OENORM=stand_in(0.3),
    EN=public(0.3),
)
ALPHA_CC_PLAIN = Parameter(
    "bearing_alpha_cc_plain",
    "α_cc,pl",
    _("Long-term factor, plain concrete"),
    "12.3.1 (1)",
    DIN=unconfirmed(0.7),
    OENORM=stand_in(0.8),
    EN=public(0.8),
)
