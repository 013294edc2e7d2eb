"""Transverse pressure or tension, and laps that lie far apart, by hand."""

import pytest

import fugenwerk

BAR = {"concrete": "C30/37", "diameter_mm": 16, "c_d_mm": 30, "bond": "good"}
BASIC = 571.85


@pytest.mark.parametrize(
    ("changes", "l_bd", "l_0"),
    [
        ({"pressure_MPa": 5}, 0.8, 1.6),
        ({"pressure_MPa": 20}, 0.7, 1.4),
        ({"pressure_MPa": 20, "code": "EN"}, 0.7, 1.05),
        ({"pressure_MPa": 5, "direct_support": True}, 2 / 3, 2),
        ({"transverse_tension": True, "direct_support": True}, 1.5, 3),
        ({"wide_laps": True, "lapped_percent": 33.4}, 1, 1),
    ],
)
def test_transverse_stress_and_laps_far_apart(changes, l_bd, l_0):
    values = fugenwerk.check("anchorage", **BAR | changes).values
    assert (values["l_bd_mm"], values["l_0_mm"]) == pytest.approx((l_bd * BASIC, l_0 * BASIC), rel=1e-4)
