"""The tables 10.2 to 10.5 of EN 1992-1-1, in millimetres."""

from typing import NamedTuple

from fugenwerk.formula import Expr, clamp
from fugenwerk.rules.materials import f_ck_of

from .input import BearingInput

_STRESS_BOUNDS = ((0, 0.15), (0.15, 0.4), (0.4, None))
_LEAST_NET_LENGTH = {"slab": (25, 30, 40), "rib": (55, 70, 80), "beam": (90, 110, 140)}
_EDGE_BENEATH_A_SLAB = {"steel": (0, 0, 10), "strong": (5, 10, 15), "weak": (10, 15, 25)}
_EDGE_BENEATH_A_BEAM = {"steel": (5, 10, 15), "strong": (10, 15, 25), "weak": (20, 25, 35)}
_END_OF_A_SLAB = {"continuous": 0, "straight": 5, "exposed": 5, "vertical_loops": 15}
_END_OF_A_BEAM = {"continuous": 0, "straight": 15, "exposed": 15}


class StressRange(NamedTuple):
    """One column of the tables 10.2 and 10.3. Its bounds are values of σ_Ed/f_cd, and the last has no upper one."""

    lower: float
    upper: float | None
    least_a_1: float
    a_2: float


def stress_ranges(inp: BearingInput) -> list[StressRange]:
    edges = (_EDGE_BENEATH_A_SLAB if inp.is_slab else _EDGE_BENEATH_A_BEAM)[_material_of_support(inp)]
    columns = zip(_STRESS_BOUNDS, _LEAST_NET_LENGTH[inp.member], edges, strict=True)
    return [StressRange(lower, upper, a_1, a_2) for (lower, upper), a_1, a_2 in columns]


def _material_of_support(inp: BearingInput) -> str:
    if inp.support_concrete is None:
        return "steel"
    return "strong" if inp.support != "plain" and f_ck_of(inp.support_concrete) >= 30 else "weak"


def ineffective_end(inp: BearingInput) -> float:
    """The plain numbers of table 10.4. The vertical loops of a rib or beam have none."""
    return (_END_OF_A_SLAB if inp.is_slab else _END_OF_A_BEAM)[inp.end_bars]


def deviation_of_supports(inp: BearingInput) -> Expr:
    """Table 10.5. Plain concrete counts as cast in situ."""
    if inp.support in ("steel", "precast"):
        return clamp(inp.span_m / 1200, 10, 30)
    return clamp(inp.span_m / 1200 + 5, 15, 40)
