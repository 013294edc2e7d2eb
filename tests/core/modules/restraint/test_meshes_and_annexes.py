"""Meshes, added bars and the Austrian rule for thick members, by hand."""

import math

import pytest

import fugenwerk

RESTRAINT = {"method": "ec2", "restraint": "tension", "cause": "internal", "w_k_mm": 0.3, "f_ct_eff_MPa": 2}


@pytest.mark.parametrize(("mesh", "area", "status"), [("Q335A", 3.35, "fails"), ("Q424A", 4.24, "ok")])
def test_a_mesh_is_checked_with_its_own_bars(mesh, area, status):
    # 0.8 · 2 · 100/σ_s, with σ_s = 300 for Ø8 and 283 for Ø9, needs 5.3 and 5.7 cm²/m at h = 200; 3.7 and 4.0 at 140.
    result = fugenwerk.check("restraint", **RESTRAINT, h_mm=140, mesh=mesh)
    assert (round(result.checks[-1]["limit"], 2), result.status) == (area, status)


def test_a_thick_member_gets_no_relief_in_austria():
    entries = RESTRAINT | {"code": "OENORM", "h_mm": 1200, "diameter_mm": 20, "d1_mm": 55}
    assert fugenwerk.check("restraint", **entries).values["a_s_min_cm2_m"] == pytest.approx(
        6.5 * 2 * 600 / 189.74, rel=1e-4
    )


def test_a_mesh_with_added_bars_has_their_equivalent_diameter():
    entries = {
        "method": "ec2",
        "w_k_mm": 0.3,
        "f_ct_eff_MPa": 2.9,
        "restraint": "tension",
        "cause": "external",
        "h_mm": 220,
    }
    result = fugenwerk.check("restraint", **entries, mesh="Q335A", added_bar_mm=12, added_spacing_mm=150)
    equivalent = (8**2 + 12**2) / (8 + 12)
    assert result.values["sigma_s_MPa"] == pytest.approx(math.sqrt(3.48e6 * 0.3 / equivalent))
    assert result.checks[-1]["limit"] == pytest.approx(3.351 + 7.540, abs=1e-3)
    assert (result.status, result.reinforcement) == ("ok", "Q335A + Ø12/15\u00a0cm in each face")
    assert fugenwerk.check("restraint", **entries, mesh="Q335A", added_bar_mm=12).proposal == {"added_spacing_mm": 150}
