"""Hand calculations on the example: v_Edi = 206.4 kN / (495 mm · 320 mm), C25/30, f_yd = 434.78 N/mm²."""

import pytest

import fugenwerk


def check(**changes):
    return fugenwerk.check("interface", **fugenwerk.example("interface") | {"code": "EN2023"} | changes)


@pytest.mark.parametrize(
    ("surface", "anchored", "cohesion", "bar_strength"),
    [
        ("very_smooth", True, 0.0333, 217.39),
        ("smooth", True, 0.2667, 260.87),
        ("rough", True, 0.5, 304.35),
        ("very_rough", True, 0.6333, 391.30),
        ("indented", True, 0.6167, 391.30),
        ("very_smooth", False, 0, 117.72),
        ("smooth", False, 0, 216.77),
        ("rough", False, 0.2667, 222.81),
        ("very_rough", False, 0.5, 266.29),
    ],
)
def test_each_surface(surface, anchored, cohesion, bar_strength):
    values = check(surface=surface, anchored=anchored).values
    assert values["v_Rdi_c_MPa"] == pytest.approx(cohesion, abs=1e-4)
    assert values["a_s_req_cm2_m"] == pytest.approx((1.30303 - cohesion) * 3200 / bar_strength, rel=2e-4)
    assert values["v_Rdi_max_MPa"] == pytest.approx(4.25 if anchored else 3.5417, rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "key", "expected"),
    [
        ({"k_tc": 1}, "v_Rdi_max_MPa", 5),
        ({"situation": "accidental"}, "v_Rdi_c_MPa", 0.75 / 1.15),
        ({"concrete_old": "C50/60", "concrete_new": "C50/60"}, "v_Rdi_max_MPa", 0.3 * 0.92832 * 0.85 * 50 / 1.5),
        ({"dynamic": True}, "v_Rdi_c_MPa", 0),
        ({"sigma_n_MPa": 0.5}, "v_Rdi_c_MPa", 0.85),
        ({"sigma_n_MPa": -0.1}, "v_Rdi_c_MPa", -0.07),
        ({"sigma_n_MPa": 9}, "v_Rdi_c_MPa", 0.5 + 0.7 * 8.5),
        ({"surface": "indented", "key_share": 0.3}, "v_Rdi_c_MPa", 0.37),
        ({"alpha_deg": 45}, "a_s_req_cm2_m", 0.80303 * 3200 / (434.78 * 1.7 * 0.70711)),
        ({"alpha_deg": 60, "a_s_prov_cm2_m": 16}, "v_Rdi_max_MPa", 4.25 + 0.005 * 434.78 * 0.5),
    ],
)
def test_each_factor(changes, key, expected):
    assert check(**changes).values[key] == pytest.approx(expected, rel=1e-4)


def test_inclined_bars_are_added_until_the_upper_limit_holds():
    result = check(V_Ed_kN=950, q_Ed_kN_m=0, alpha_deg=45, sigma_n_MPa=8)
    assert result.values["a_s_req_cm2_m"] == pytest.approx((5.99747 - 4.25) * 3200 / 307.44, rel=1e-4)


def test_the_sheet_cites_the_new_edition():
    clauses = {step["symbol"]: step["clause"] for step in check(anchored=False).steps}
    assert (clauses["v_Rdi,max"], clauses["f_cd"]) == ("(8.77)", "5.1.6")
