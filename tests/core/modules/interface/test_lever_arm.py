"""The cover limits the lever arm only where the standard says so."""

import pytest

from fugenwerk import check


@pytest.mark.parametrize(("load", "z"), [(50, 153), (110, 120)])
def test_the_cover_limits_a_slabs_lever_arm_only_with_shear_reinforcement(load, z):
    slab = {"concrete_old": "C30/37", "concrete_new": "C25/30", "surface": "smooth", "system": "slab", "h_mm": 200}
    slab |= {"d_mm": 170, "h_new_mm": 150, "A_sl_cm2": 5.24, "c_v_mm": 25, "diagonal_mm": 5, "alpha_deg": 52}
    assert check("interface", **slab, V_Ed_kN=load).values["z_mm"] == pytest.approx(z)
