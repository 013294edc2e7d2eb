"""The joint between two pours, second generation"""

from fugenwerk.codes.parameter import Parameter, public, rule, stand_in
from fugenwerk.text import Text, _, joined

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
