"""The joint between two pours"""

from fugenwerk.codes.parameter import Parameter, own, public, rule, source, stand_in, unconfirmed
from fugenwerk.formula.units import SIZE
from fugenwerk.text import _

SURFACES = {"very_smooth": _("very smooth"), "smooth": _("smooth"), "rough": _("rough"), "indented": _("indented")}

C = {
    surface: Parameter(
        f"joint_c_{surface}",
        "c",
        _("Adhesion factor, {surface}", surface=SURFACES[surface]),
        "6.2.5 (2)",
        DIN=source(german),
        OENORM=source(others),
        EN=public(others),
    )
    for surface, german, others in (
        ("very_smooth", 0, 0.025),
        ("smooth", 0.2, 0.2),
        ("rough", 0.4, 0.4),
        ("indented", 0.5, 0.5),
    )
}
MU = {
    surface: Parameter(
        f"joint_mu_{surface}",
        "μ",
        _("Friction factor, {surface}", surface=SURFACES[surface]),
        "6.2.5 (2)",
        DIN=source(mu),
        OENORM=source(mu),
        EN=public(mu),
    )
    for surface, mu in (("very_smooth", 0.5), ("smooth", 0.6), ("rough", 0.7), ("indented", 0.9))
}
NU = {
    surface: Parameter(
        f"joint_nu_{surface}",
        "ν",
        _("Strength factor, {surface}", surface=SURFACES[surface]),
        "6.2.5 (1)",
        DIN=source(nu),
    )
    for surface, nu in (("smooth", 0.2), ("rough", 0.5), ("indented", 0.7))
}
NU_BY_SURFACE = rule(
    "joint_nu_by_surface",
    _("ν depends on the surface; a very smooth joint carries friction alone, up to 0.1 f_cd"),
    "6.2.5 (1)",
    DIN=source(True),
    OENORM=source(False),
    EN=public(False),
)
NU_TIMES_NU_2 = rule("joint_nu_times_nu_2", _("ν is multiplied by ν_2"), "6.2.5 (1)", DIN=unconfirmed(True))
K_BARS = Parameter(
    "joint_k", "", _("Factor on the bars' friction"), "(6.25)", DIN=source(1.2), OENORM=own(1), EN=public(1)
)
TEETH_KEEP_C = rule(
    "joint_teeth_keep_c",
    _("An indented joint keeps c under tension"),
    "6.2.5 (1)",
    DIN=source(True),
    OENORM=source(False),
    EN=public(False),
)
C_DYNAMIC = Parameter(
    "joint_c_dynamic",
    "",
    _("Share of c under dynamic load"),
    "6.2.5 (5)",
    DIN=unconfirmed(0),
    OENORM=public(0.5),
    EN=public(0.5),
)
THINNEST_TOPPING = Parameter(
    "joint_thinnest_topping",
    "h_min",
    _("Thinnest topping of an element slab"),
    "10.9.3 (8)",
    SIZE,
    DIN=unconfirmed(50),
    OENORM=stand_in(40),
    EN=public(40),
    EN2023=stand_in(40),
)
