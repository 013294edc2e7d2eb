"""Materials and partial factors"""

from fugenwerk.codes.parameter import Parameter, public, rule, source, unconfirmed
from fugenwerk.text import _

ALPHA_CC = Parameter(
    "alpha_cc",
    "α_cc",
    _("Long-term factor, compression"),
    "3.1.6 (1)",
    DIN=public(0.85),
    OENORM=public(1),
    EN=public(1),
)
ALPHA_CT = Parameter(
    "alpha_ct", "α_ct", _("Long-term factor, tension"), "3.1.6 (2)", DIN=public(0.85), OENORM=public(1), EN=public(1)
)
GAMMA_C = {
    "persistent": Parameter(
        "gamma_c",
        "γ_c",
        _("Partial factor, concrete"),
        "2.4.2.4",
        DIN=source(1.5),
        OENORM=public(1.5),
        EN=public(1.5),
        EN2023=public(1.5, "4.3.3"),
    ),
    "accidental": Parameter(
        "gamma_c_accidental",
        "γ_c",
        _("Partial factor, concrete, accidental"),
        "2.4.2.4",
        DIN=source(1.3),
        OENORM=public(1.2),
        EN=public(1.2),
        EN2023=unconfirmed(1.15, "4.3.3"),
    ),
}
GAMMA_S = {
    "persistent": Parameter(
        "gamma_s",
        "γ_s",
        _("Partial factor, steel"),
        "2.4.2.4",
        DIN=public(1.15),
        OENORM=public(1.15),
        EN=public(1.15),
        EN2023=public(1.15, "4.3.3"),
    ),
    "accidental": Parameter(
        "gamma_s_accidental",
        "γ_s",
        _("Partial factor, steel, accidental"),
        "2.4.2.4",
        DIN=public(1),
        OENORM=public(1),
        EN=public(1),
        EN2023=unconfirmed(1, "4.3.3"),
    ),
}
B550_PERMITTED = rule(
    "b550_permitted",
    _("Steel B550 may be used"),
    "3.2.2 (3)",
    DIN=public(False),
    OENORM=public(True),
    EN=public(True),
    EN2023=public(True),
)
B550_USUAL = rule(
    "b550_usual",
    _("B550 is the usual steel"),
    "3.2.2 (3)",
    DIN=public(False),
    OENORM=public(True),
    EN=public(False),
    EN2023=public(False),
)
