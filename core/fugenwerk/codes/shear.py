"""Shear"""

from fugenwerk.codes.parameter import Parameter, public, rule, source, unconfirmed
from fugenwerk.formula.units import SIZE
from fugenwerk.text import _

LEVER_ARM_LIMIT = rule(
    "lever_arm_limit",
    _("The cover in the compression zone limits z"),
    "6.2.3 (1)",
    DIN=source(True),
    OENORM=source(False),
    EN=public(False),
)
NU_1 = Parameter("shear_nu_1", "ν_1,0", _("Strength factor of the strut"), "6.2.3 (3)", DIN=unconfirmed(0.75))
NU_1_IS_NU = rule(
    "shear_nu_1_is_nu",
    _("The strut's factor ν_1 equals ν"),
    "6.2.3 (3)",
    DIN=unconfirmed(False),
    OENORM=unconfirmed(True),
    EN=public(True),
)
COT_THETA_MAX = Parameter(
    "shear_cot_theta_max",
    "cot θ_lim",
    _("Flattest strut"),
    "6.2.3 (2)",
    DIN=public(3),
    OENORM=unconfirmed(1 / 0.6),
    EN=public(2.5),
)
COT_THETA_BY_LOAD = rule(
    "shear_cot_theta_by_load",
    _("The flattest strut depends on V_Rd,cc"),
    "6.2.3 (2)",
    DIN=public(True),
    OENORM=unconfirmed(False),
    EN=public(False),
)
SPACING_BY_LOAD = rule(
    "shear_spacing_by_load",
    _("The stirrups' spacing depends on V_Ed/V_Rd,max"),
    "9.2.2 (6)",
    DIN=public(True),
    OENORM=public(False),
    EN=public(False),
)
SPACING_CAP = Parameter(
    "shear_spacing_cap",
    "s_lim",
    _("Cap on the stirrups' spacing"),
    "9.2.2 (6)",
    SIZE,
    DIN=public(300),
    OENORM=public(250),
)
