"""The national parameters and rules that only this module uses."""

from fugenwerk.codes.parameter import own, public, rule, stand_in, unconfirmed
from fugenwerk.text import translator

_ = translator(__file__)

SELF_STRESSES = rule(
    "restraint_self_stresses", _("k falls from 0.8 at h = 30 cm to 0.5 at 80 cm"), "7.3.2 (2)", DIN=unconfirmed(True)
)
SELF_STRESSES_OF_EN = rule(
    "restraint_self_stresses_of_en",
    _("k falls from 1 at h = 30 cm to 0.65 at 80 cm"),
    "7.3.2 (2)",
    OENORM=stand_in(True),
)
LATE_STRENGTH = rule(
    "restraint_late_strength",
    _("Late restraint counts at least 3 N/mm²"),
    "7.3.2 (2)",
    DIN=unconfirmed(True),
    OENORM=own(True),
)
EARLY_STRENGTH = rule(
    "restraint_early_strength",
    _("Early restraint: 0.65, 0.75 and 0.85 f_ctm up to h = 30 cm, up to 80 cm and beyond"),
    "7.3.2 (2)",
    DIN=public(True),
    OENORM=own(True),
)
EARLY_IN_MASS_CONCRETE = rule(
    "restraint_early_in_mass_concrete",
    _("Early restraint: 0.95 f_ctm above h = 2 m"),
    "7.3.2 (2)",
    DIN=unconfirmed(True),
    OENORM=own(True),
)
STEEL_STRESS = rule(
    "restraint_steel_stress",
    _("The steel stress follows from Ø* and w_k"),
    "Tab. 7.2DE",
    DIN=public(True),
    OENORM=public(True, "7.3.3 (2)"),
)
EFFECTIVE_ZONE = rule("restraint_effective_zone", _("h_c,ef follows h and d_1"), "Bild 7.1DE", DIN=public(True))
THICK_MEMBERS = rule(
    "restraint_thick_members", _("Thick members need bars for the effective zone alone"), "(NA.7.5.1)", DIN=public(True)
)
LEAST_CUBE_STRENGTH = rule(
    "restraint_1988_strength", _("DIN 1045:1988 counts β_WN as at least 35 N/mm²"), "17.6.2", DIN=unconfirmed(True)
)
TABLE_14 = rule(
    "restraint_1988_table", _("Steel stresses of DIN 1045:1988, outdoors"), "Tab. 14", DIN=unconfirmed(True)
)
