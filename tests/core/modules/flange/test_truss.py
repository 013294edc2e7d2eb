"""By hand, for C30/37: f_cd = 20 under EN, ν = 0.528, f_ctd = 1.352."""

import pytest

import fugenwerk

FLANGE = {"code": "EN", "concrete": "C30/37", "chord": "compression", "h_f_mm": 150, "delta_x_mm": 1000}


def check(**changes):
    return fugenwerk.check("flange", **FLANGE | changes)


@pytest.mark.parametrize(
    ("force", "cot_theta", "area", "status"),
    [
        (81, 2, 0, "ok"),
        (82, 2, 0.943, "ok"),
        (-600, 2, 6.9, "ok"),
        (731.08, 1.5, 11.21, "ok"),
        (793, 1, 18.24, "fails"),
    ],
)
def test_the_strut_steepens_with_the_force(force, cot_theta, area, status):
    result = check(delta_F_kN=force)
    assert (result.values["cot_theta"], result.values["a_sf_req_cm2_m"]) == pytest.approx((cot_theta, area), rel=1e-3)
    assert result.status == status


def test_the_force_follows_from_the_moment_and_the_overhangs_share():
    assert check(delta_M_kNm=300, z_mm=500, b_overhang_mm=600, b_eff_mm=1600).values["v_Ed_MPa"] == pytest.approx(1.5)
    bars = {"chord": "tension", "A_s_overhang_cm2": 5, "A_s_cm2": 20}
    assert check(delta_M_kNm=-300, z_mm=500, **bars).values["v_Ed_MPa"] == pytest.approx(1)


def test_the_top_has_the_larger_of_its_half_and_the_bending_bars():
    result = check(delta_F_kN=600, a_s_bending_cm2_m=5, a_s_prov_cm2_m=4)
    faces = {
        each["name"]: (round(each["demand"], 2), each["holds"]) for each in result.checks if "Bars" in each["name"]
    }
    assert faces == {"Bars at the top": (5, False), "Bars at the bottom": (3.45, True)}


def test_an_angle_beyond_the_codes_is_refused():
    assert "1 … 1.2" in check(code="DIN", delta_F_kN=300, cot_theta=1.3).messages[0]
