"""A direct support, the force to anchor at a support, and inclined stirrups, by hand."""

import pytest

import fugenwerk
from fugenwerk.project import Position

BEAM = {"code": "EN", "member": "beam", "concrete": "C30/37", "b_mm": 300, "h_mm": 600, "d_mm": 550, "A_sl_cm2": 20}


def test_a_direct_support_sizes_the_bars_but_not_the_strut():
    result = fugenwerk.check("shear", **BEAM, V_Ed_kN=400, q_Ed_kN_m=200, direct_support=True)
    assert result.values["a_sw_req_cm2_m"] == pytest.approx(290e3 / (495 * 43.478 * 2.5), rel=1e-4)
    assert next(each["demand"] for each in result.checks if each["name"] == "Strut") == 400


def test_inclined_stirrups_shift_less_and_serve_one_sign():
    entries = BEAM | {"V_Ed_kN": 300, "alpha_deg": 45}
    assert fugenwerk.check("shear", **entries).values["a_l_mm"] == pytest.approx(495 * 1.5 / 2)
    cases = [
        Position("1", "shear", entries, load_cases=({"V_Ed_kN": force},)) for force in (-100, -110)
    ]  # V_Rd,c = 105
    assert [each.verdict.status for each in cases] == ["ok", "fails"]


def test_a_slab_without_links_anchors_the_shear_over_0_9():
    slab = {
        "member": "slab",
        "concrete": "C25/30",
        "b_mm": 1000,
        "h_mm": 160,
        "d_mm": 130,
        "c_v_mm": 25,
        "A_sl_cm2": 1.88,
    }
    result = fugenwerk.check("shear", **slab, V_Ed_kN=52)
    (force,) = (each["demand"] for each in result.checks if each["name"] == "Force in the tension bars")
    assert (result.status, force) == ("ok", pytest.approx(52 / 0.9))
