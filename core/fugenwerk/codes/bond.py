"""Bond"""

from fugenwerk.codes.parameter import Parameter, own, public, rule, source, stand_in
from fugenwerk.text import _

ALPHA_CT = Parameter(
    "bond_alpha_ct", "α_ct", _("Long-term factor, bond"), "3.1.6 (2)", DIN=source(1), OENORM=public(1), EN=public(1)
)
LAP_BY_TABLE = rule(
    "lap_by_table",
    _("α_6 by share and diameter"),
    "8.7.3 (1)",
    DIN=public(True, "Tab. 8.3DE"),
    OENORM=stand_in(False),
    EN=public(False),
)
FULL_STRENGTH = rule(
    "anchorage_full_strength",
    _("l_b,rqd is taken at the full f_yd"),
    "(8.3)",
    DIN=public(True),
    OENORM=own(True),
    EN=own(True),
)
