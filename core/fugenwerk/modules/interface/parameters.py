"""The national parameters and rules that only this module uses."""

from fugenwerk.codes.parameter import Parameter, everywhere, public, rule, source, stand_in, unconfirmed
from fugenwerk.formula.units import CM2_M, MM
from fugenwerk.text import Text, joined, translator

_ = translator(__file__)

C_MAY_BE_RAISED = rule(
    "joint_c_may_be_raised",
    _("c of a very smooth joint may be raised to 0.10"),
    "6.2.5 (2)",
    DIN=source(False),
    OENORM=source(True),
    EN=public(True),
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
END_SUPPORT = Parameter(
    "joint_end_support",
    "a_s,end",
    _("Joint bars at an end support without a wall on it"),
    "NA 10.9.3",
    CM2_M,
    DIN=unconfirmed(6),
)

SURFACES = {
    "very_smooth": _("very smooth"),
    "smooth": _("smooth"),
    "rough": _("rough"),
    "very_rough": _("very rough"),
    "indented": _("indented"),
}


def _by_surface(key: str, symbol: str, name: Text, *numbers: float) -> dict[str, Parameter]:
    return {
        surface: Parameter(
            f"joint_{key}_{surface}", symbol, joined([name, SURFACES[surface]]), "8.2.6", EN2023=public(number, "8.2.6")
        )
        for surface, number in zip(SURFACES, numbers, strict=False)
    }


IS_SECOND_GENERATION = rule(
    "joint_second_generation", _("The joint follows 8.2.6 of the 2023 edition"), "8.2.6", EN2023=public(True, "8.2.6")
)
K_TC = Parameter("k_tc", "k_tc", _("Long-term factor, compression"), "5.1.6", EN2023=public(0.85, "5.1.6"))
C_V1 = _by_surface("c_v1", "c_v1", _("Adhesion factor"), 0.01, 0.08, 0.15, 0.19, 0.37)
MU_V = _by_surface("mu_v", "μ_v", _("Friction factor"), 0.5, 0.6, 0.7, 0.9, 0.9)
C_V2 = _by_surface("c_v2", "c_v2", _("Adhesion factor"), 0, 0, 0.08, 0.15)
K_V = _by_surface("k_v", "k_v", _("Factor on the bars' friction"), 0, 0.5, 0.5, 0.5)
K_DOWEL = _by_surface("k_dowel", "k_dowel", _("Factor for dowel action"), 1.5, 1.1, 0.9, 0.9)
WEB_GAMMA_C = {
    "persistent": Parameter("web_gamma_c", "γ_c,w", _("Partial factor of the web"), "2.4.2.4", EN2023=stand_in(1.5)),
    "accidental": Parameter(
        "web_gamma_c_accidental", "γ_c,w", _("Partial factor of the web, accidental"), "2.4.2.4", EN2023=stand_in(1.2)
    ),
}
