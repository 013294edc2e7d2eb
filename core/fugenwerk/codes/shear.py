"""Shear"""

from fugenwerk.codes.parameter import Parameter, own, public, rule, source, stand_in, unconfirmed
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
NU_1 = Parameter("shear_nu_1", "", _("Strength factor of the strut"), "6.2.3 (3)", DIN=public(0.75))
NU_1_IS_NU = rule(
    "shear_nu_1_is_nu",
    _("The strut's factor ν_1 equals ν"),
    "6.2.3 (3)",
    DIN=public(False),
    OENORM=public(True),
    EN=public(True),
    EN2023=stand_in(True),
)
COT_THETA_MAX = Parameter(
    "shear_cot_theta_max", "", _("Flattest strut"), "6.2.3 (2)", DIN=public(3), OENORM=public(1 / 0.6), EN=public(2.5)
)
COT_THETA_BY_LOAD = rule(
    "shear_cot_theta_by_load",
    _("The flattest strut depends on V_Rd,cc"),
    "6.2.3 (2)",
    DIN=public(True),
    OENORM=public(False),
    EN=public(False),
)
SPACING_BY_LOAD = rule(
    "shear_spacing_by_load",
    _("The stirrups' spacing depends on V_Ed/V_Rd,max"),
    "9.2.2 (6)",
    DIN=public(True, "Tab. NA.9.1"),
    OENORM=public(False),
    EN=public(False),
    EN2023=own(False),
)
SPACING_CAP = Parameter(
    "shear_spacing_cap",
    "",
    _("Cap on the stirrups' spacing"),
    "9.2.2 (6)",
    SIZE,
    DIN=public(300, "Tab. NA.9.1"),
    OENORM=public(250),
)
C_RD_C = Parameter(
    "shear_c", "", _("C_Rd,c times γ_c, in shear"), "6.2.2 (1)", DIN=public(0.15), OENORM=public(0.18), EN=public(0.18)
)
K_1 = Parameter(
    "shear_k_1",
    "k_1",
    _("Factor on the axial stress"),
    "6.2.2 (1)",
    DIN=public(0.12),
    OENORM=public(0.15),
    EN=public(0.15),
)
V_MIN = Parameter("shear_v_min", "", _("Factor of v_min"), "6.2.2 (1)", OENORM=public(0.035), EN=public(0.035))
V_MIN_THIN = Parameter("shear_v_min_thin", "", _("Factor of v_min, up to d = 600 mm"), "6.2.2 (1)", DIN=public(0.0525))
V_MIN_THICK = Parameter("shear_v_min_thick", "", _("Factor of v_min, from d = 800 mm"), "6.2.2 (1)", DIN=public(0.0375))
MINIMUM_FACTOR = Parameter(
    "shear_minimum",
    "",
    _("Factor of the least ratio"),
    "9.2.2 (5)",
    DIN=public(0.16),
    OENORM=public(0.15),
    EN=public(0.08),
)
MINIMUM_BY_F_CTM = rule(
    "shear_minimum_by_f_ctm",
    _("The least ratio follows f_ctm, not the root of f_ck"),
    "9.2.2 (5)",
    DIN=public(True),
    OENORM=public(True),
    EN=public(False),
)
MINIMUM_BY_F_YD = rule(
    "shear_minimum_by_f_yd",
    _("The least ratio is divided by f_yd, not by f_yk"),
    "9.2.2 (5)",
    DIN=public(False),
    OENORM=public(True),
    EN=public(False),
)
THINNEST_SLAB = Parameter(
    "shear_thinnest_slab",
    "h_min",
    _("Thinnest slab with stirrups"),
    "9.3.2 (1)",
    SIZE,
    DIN=unconfirmed(200),
    OENORM=unconfirmed(200),
    EN=public(200),
)
MINIMUM_IN_SLABS = Parameter(
    "shear_minimum_in_slabs",
    "",
    _("Share of the least ratio in slabs"),
    "9.3.2 (2)",
    DIN=public(0.6),
    OENORM=public(0.6),
    EN=public(1),
)
LOW_BEAMS = rule(
    "shear_low_beams",
    _("Beams below h = 20 cm with V_Ed ≤ V_Rd,c may keep their stirrups 15 cm apart"),
    "Tab. NA.9.1",
    DIN=public(True),
)
ACROSS_BY_LOAD = rule(
    "shear_across_by_load",
    _("Legs across a beam: h ≤ 80 cm up to 0.3 V_Rd,max, else h ≤ 60 cm; 20 cm less above C50/60"),
    "Tab. NA.9.2",
    DIN=public(True),
)
ACROSS_CAP = Parameter(
    "shear_across_cap",
    "",
    _("Cap on the legs' spacing across"),
    "9.2.2 (8)",
    SIZE,
    OENORM=public(800),
    EN=public(600),
    EN2023=stand_in(600),
)
SLAB_SPACING = rule(
    "shear_slab_spacing",
    _("Spacings of shear reinforcement in slabs"),
    "9.3.2 (4)",
    DIN=unconfirmed(True),
    OENORM=own(True),
    EN=public(True),
)
