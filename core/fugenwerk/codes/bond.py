"""Bond"""

from fugenwerk.codes.parameter import Parameter, own, public, rule, source, stand_in
from fugenwerk.formula.units import SIZE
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
COVER_COUNTS = rule(
    "anchorage_cover_counts",
    _("α_2 follows the cover; a hook needs more than 3 Ø of it"),
    "8.4.4 (1)",
    DIN=public(False),
    OENORM=stand_in(True),
    EN=public(True),
)
HOOK_LOWERS_MINIMUM = rule(
    "anchorage_hook_lowers_minimum",
    _("α_1 lowers the least lengths too"),
    "8.4.4 (1)",
    DIN=public(True),
    OENORM=stand_in(False),
    EN=public(False),
)
SHORTEST = Parameter(
    "anchorage_shortest", "", _("Shortest anchorage"), "8.4.4 (1)", SIZE, OENORM=stand_in(100), EN=public(100)
)
DIRECT_SUPPORT = rule(
    "anchorage_direct_support",
    _("A direct support shortens the anchorage"),
    "9.2.1.4 (3)",
    DIN=public(True),
    OENORM=stand_in(False),
    EN=public(False),
)
