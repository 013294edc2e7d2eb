"""Punching"""

from fugenwerk.codes.parameter import Parameter, public, rule, source, stand_in, unconfirmed
from fugenwerk.text import _

BETA = {
    position: Parameter(
        f"punching_beta_{position}",
        "β",
        description,
        "6.4.3 (6)",
        DIN=public(german),
        OENORM=public(others),
        EN=public(others),
    )
    for position, description, german, others in (
        ("interior", _("Load factor, interior column"), 1.1, 1.15),
        ("edge", _("Load factor, edge column"), 1.4, 1.4),
        ("corner", _("Load factor, corner column"), 1.5, 1.5),
    )
}
LEAST_BETA = Parameter("punching_least_beta", "β_min", _("Least load factor"), "6.4.3 (6)", DIN=public(1.1))
C_SLAB = Parameter(
    "punching_c",
    "C_Rk,p",
    _("Factor of the punching resistance"),
    "6.4.4 (1)",
    DIN=public(0.18),
    OENORM=public(0.18),
    EN=public(0.18),
)
C_FOOTING = Parameter(
    "punching_c_footing",
    "C_Rk,p",
    _("The same factor in footings"),
    "6.4.4 (2)",
    DIN=unconfirmed(0.15),
    OENORM=stand_in(0.18),
    EN=public(0.18),
)
SMALL_COLUMNS = rule(
    "punching_small_columns",
    _("k_3 reduces the resistance at small columns"),
    "6.4.4 (1)",
    DIN=source(True),
    OENORM=public(False),
    EN=public(False),
)
LARGE_COLUMNS = rule(
    "punching_large_columns",
    _("Of large or long columns only a part counts"),
    "6.4.1 (2)",
    DIN=unconfirmed(True),
    OENORM=public(False),
    EN=public(False),
)
RATIO_LIMIT = Parameter(
    "punching_ratio_limit",
    "k_ρ",
    _("Limit of ρ_l, times f_cd/f_yd"),
    "6.4.4 (1)",
    DIN=unconfirmed(0.5),
    OENORM=unconfirmed(0.4),
)
FACE = Parameter(
    "punching_face", "k_0", _("Factor at the column's face"), "6.4.5 (3)", OENORM=public(0.4), EN=public(0.4)
)
K_MAX = Parameter(
    "punching_k_max",
    "k_max",
    _("Greatest gain by stirrups"),
    "6.4.5 (3)",
    DIN=unconfirmed(1.4),
    OENORM=unconfirmed(1.4),
    EN=unconfirmed(1.5),
)
K_MAX_ENCLOSING = Parameter(
    "punching_k_max_enclosing",
    "k_700",
    _("The same at d = 700 mm, outer layer enclosed"),
    "6.4.5 (3)",
    OENORM=unconfirmed(1.65),
)
ROW_FACTORS = {
    0: Parameter(
        "punching_first_row",
        "κ_1",
        _("Factor for the first row"),
        "6.4.5 (1)",
        DIN=public(2.5),
        OENORM=public(1.6),
        EN=public(1),
    ),
    1: Parameter(
        "punching_second_row",
        "κ_2",
        _("Factor for the second row"),
        "6.4.5 (1)",
        DIN=public(1.4),
        OENORM=public(1.6),
        EN=public(1),
    ),
}
THICKEST_LEG = Parameter(
    "punching_thickest_leg", "k_Ø", _("Thickest stirrup, times d"), "9.4.3 (1)", DIN=unconfirmed(0.05)
)
