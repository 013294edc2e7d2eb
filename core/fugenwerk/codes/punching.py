"""Punching, where several modules check it"""

from fugenwerk.codes.parameter import Parameter, public, unconfirmed
from fugenwerk.text import _

C_SLAB = Parameter(
    "punching_c",
    "",
    _("C_Rd,c times γ_c, in punching"),
    "6.4.4 (1)",
    DIN=public(0.18),
    OENORM=public(0.18),
    EN=public(0.18),
)
RATIO_LIMIT = Parameter(
    "punching_ratio_limit",
    "",
    _("Limit of ρ_l, times f_cd/f_yd"),
    "6.4.4 (1)",
    DIN=unconfirmed(0.5),
    OENORM=public(0.4),
)
