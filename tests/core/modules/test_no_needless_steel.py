"""Rules that cost material apply only where the standard applies them."""

import math

import pytest

from fugenwerk import check

FLANGE = {
    "concrete": "C25/30",
    "h_f_mm": 50,
    "plank_mm": 60,
    "delta_x_mm": 1500,
    "chord": "compression",
    "delta_F_kN": 120,
}
A_SF = 10 * 120_000 / 1500 / (500 / 1.15 * 1.2)


@pytest.mark.parametrize(("load", "z"), [(50, 153), (110, 120)])
def test_the_cover_limits_a_slabs_lever_arm_only_with_shear_reinforcement(load, z):
    slab = {"concrete_old": "C30/37", "concrete_new": "C25/30", "surface": "smooth", "system": "slab", "h_mm": 200}
    slab |= {"d_mm": 170, "h_new_mm": 150, "A_sl_cm2": 5.24, "c_v_mm": 25, "diagonal_mm": 5, "alpha_deg": 52}
    assert check("interface", **slab, V_Ed_kN=load).values["z_mm"] == pytest.approx(z)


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
    result = check("shear", **slab, V_Ed_kN=52)
    (force,) = (each["demand"] for each in result.checks if each["name"] == "Force in the tension bars")
    assert (result.status, force) == ("ok", pytest.approx(52 / 0.9))


@pytest.mark.parametrize(("bending", "needed"), [(0, A_SF), (0.5, A_SF), (1.5, A_SF / 2 + 1.5)])
def test_a_thin_flange_has_one_layer(bending, needed):
    result = check("flange", **FLANGE, a_s_bending_cm2_m=bending)
    (demand,) = (each["demand"] for each in result.checks if each["name"] == "Bars of the one layer")
    assert (result.status, demand) == ("ok", pytest.approx(needed))
    assert "one layer" in result.reinforcement


@pytest.mark.parametrize(("mesh", "status"), [("Q188A", "fails"), ("Q257A", "ok")])
def test_a_flange_takes_a_mesh(mesh, status):
    result = check("flange", **FLANGE, a_s_bending_cm2_m=1.5, mesh=mesh)
    assert (result.status, result.reinforcement.split()[0]) == (status, mesh)


def test_a_mesh_with_added_bars_has_their_equivalent_diameter():
    entries = {
        "method": "ec2",
        "w_k_mm": 0.3,
        "f_ct_eff_MPa": 2.9,
        "restraint": "tension",
        "cause": "external",
        "h_mm": 220,
    }
    result = check("restraint", **entries, mesh="Q335A", added_bar_mm=12, added_spacing_mm=150)
    equivalent = (8**2 + 12**2) / (8 + 12)
    assert result.values["sigma_s_MPa"] == pytest.approx(math.sqrt(3.48e6 * 0.3 / equivalent))
    assert result.checks[-1]["limit"] == pytest.approx(3.351 + 7.540, abs=1e-3)
    assert (result.status, result.reinforcement) == ("ok", "Q335A + Ø12/15\u00a0cm in each face")
    assert check("restraint", **entries, mesh="Q335A", added_bar_mm=12).proposal == {"added_spacing_mm": 150}
