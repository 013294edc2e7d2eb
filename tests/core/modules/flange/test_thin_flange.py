"""A thin flange has one layer of bars or a mesh."""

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
