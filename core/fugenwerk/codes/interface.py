"""The joint between two pours"""

from fugenwerk.codes.parameter import Parameter, everywhere, own, public, rule, source, stand_in, unconfirmed
from fugenwerk.formula.units import CM2_M, MM, SIZE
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
C_MAY_BE_RAISED = rule(
    "joint_c_may_be_raised",
    _("c of a very smooth joint may be raised to 0.10"),
    "6.2.5 (2)",
    DIN=source(False),
    OENORM=source(True),
    EN=public(True),
)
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
HAS_MINIMUM = rule(
    "joint_has_minimum",
    _("A joint that needs bars gets a minimum"),
    "6.2.5 (1)",
    DIN=source(False),
    OENORM=source(True),
    EN=public(False),
    EN2023=unconfirmed(False),
)
MINIMUM_FACTOR = {
    "beam": Parameter(
        "joint_minimum_factor_beam", "", _("Minimum bars, factor for beams"), "6.2.5 (1)", OENORM=source(0.2)
    ),
    "slab": Parameter(
        "joint_minimum_factor_slab", "", _("Minimum bars, factor for slabs"), "6.2.5 (1)", OENORM=source(0.12)
    ),
}
MINIMUM_RATIO = {
    "beam": Parameter("joint_minimum_ratio_beam", "", _("Least ratio in beams"), "6.2.5 (1)", OENORM=source(0.001)),
    "slab": Parameter("joint_minimum_ratio_slab", "", _("Least ratio in slabs"), "6.2.5 (1)", OENORM=source(0.0005)),
}
TOOTH_HEIGHT = Parameter(
    "joint_tooth_height",
    "t_min",
    _("Least height of a tooth"),
    "6.2.5 (2)",
    MM,
    DIN=unconfirmed(10),
    OENORM=unconfirmed(5),
    EN=unconfirmed(5),
    EN2023=stand_in(5),
)
TOOTH_BASE = rule(
    "joint_tooth_base",
    _("A tooth's base is at least three heights long"),
    "6.2.5 (1)",
    DIN=source(False),
    OENORM=source(True),
    EN=public(False),
    EN2023=stand_in(False),
)
SLAB_SPACING = rule(
    "joint_slab_spacing",
    _("Joint bars in slabs: 2.5 h ≤ 30 cm along the span, 5 h ≤ 75 cm across"),
    "6.2.5 (3)",
    **everywhere(unconfirmed(True)),
    EN2023=unconfirmed(True),
)
GIRDERS_IN_SHEAR = rule(
    "joint_girders_in_shear",
    _("Lattice girders as shear reinforcement: pitch 20 cm, spacing 40 cm, h ≥ 16 cm"),
    "9.3.2",
    **everywhere(unconfirmed(True)),
)
FLAT_DIAGONALS = rule(
    "joint_flat_diagonals", _("A girder's diagonals count in the joint from 35°"), "6.2.5 (1)", DIN=unconfirmed(True)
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
END_SUPPORT = Parameter(
    "joint_end_support",
    "a_s,end",
    _("Joint bars at an end support without a wall on it"),
    "NA 10.9.3",
    CM2_M,
    DIN=unconfirmed(6),
)
