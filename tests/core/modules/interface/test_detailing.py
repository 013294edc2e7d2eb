"""Joints whose formula is satisfied, but which may not be built. C25/30 under DIN: f_cd = 14.167; f_yd = 434.78."""

import pytest

import fugenwerk
from fugenwerk import modules
from fugenwerk.calculation.run import Context
from tests.support.members import COMPOSITE_BEAM
from tests.support.verdicts import failures, ratio

SLAB = {"system": "slab", "b_mm": None, "h_mm": 200, "h_new_mm": 150, "d_mm": 170, "V_Ed_kN": 100}
THIN_POUR = {"system": "rectangle", "h_new_mm": 80, "M_Ed_kNm": 300}  # β = 14.167 · 400 · 80/606 061 = 0.748


def check(changes):
    return fugenwerk.check("interface", **COMPOSITE_BEAM | changes)


@pytest.mark.parametrize(("changes", "beta"), [({}, 0.748), ({"q_Ed_kN_m": 1}, 1), ({"direct_support": True}, 1)])
def test_a_moment_lowers_beta_in_one_section_only(changes, beta):
    result = check(THIN_POUR | changes)
    assert result.values["v_Edi_MPa"] == pytest.approx(beta, rel=1e-4)
    assert any("β is 1" in each for each in result.messages) == (beta == 1)


@pytest.mark.parametrize("changes", [THIN_POUR, {"beta": 0.7}])
def test_a_reversed_case_has_beta_one(changes):
    calculation = modules.run("interface", COMPOSITE_BEAM | changes, Context(load_cases=[{"V_Ed_kN": -198}]))
    assert calculation.record.values["v_Edi_MPa"] == pytest.approx(1)


@pytest.mark.parametrize(("beta", "failed"), [(0.51, ["Share of the chord force"]), (0.52, [])])
def test_an_entered_beta_is_one_that_the_section_can_have(beta, failed):
    # 25 · 1200 · 180/(25 · 1200 · 180 + 35 · 400 · 370) = 0.5104
    assert failures(check({"b_eff_mm": 1200, "beta": beta})) == failed


def test_the_webs_strut_is_checked():
    assert ratio(check({}), "Strut of the web") == pytest.approx(198_000 / (400 * 495 * 0.75 * 14.1667 / 2), rel=1e-4)


def test_bars_alone_carry_an_entered_tension():
    values = check({"surface": "indented", "sigma_n_MPa": -0.3, "V_Ed_kN": 10}).values
    assert values["a_s_req_cm2_m"] == pytest.approx(0.3 * 4000 / 434.78, rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "failed"),
    [
        ({"h_new_mm": 70}, []),
        ({"h_new_mm": 69}, ["Thickness of the second pour"]),
        ({"h_new_mm": 69, "V_Ed_kN": 50}, []),
        ({"h_new_mm": 79, "c_v_mm": 50}, ["Thickness of the second pour"]),
        ({"h_new_mm": 531}, ["Thickness of the first pour"]),
        (SLAB | {"h_new_mm": 49, "V_Ed_kN": 10}, ["Thickness of the topping"]),
        (SLAB | {"h_new_mm": 49, "V_Ed_kN": 10, "code": "EN"}, []),
        (
            SLAB | {"bar_mm": 12, "legs": 2, "spacing_mm": 200, "spacing_across_mm": 500},
            ["Thickness of the first pour"],
        ),
    ],
)
def test_each_pour_is_thick_enough(changes, failed):
    assert failures(check(changes)) == failed


@pytest.mark.parametrize(("V", "failed"), [(125, []), (126, ["Spacing along the span", "Spacing across"])])
def test_bars_that_are_a_slabs_shear_reinforcement_keep_its_spacings(V, failed):
    # With 2 % of tension bars the slab carries 0.1 · 2 · 50^(1/3) · 170 = 125.3 kN
    bars = {"bar_mm": 8, "legs": 4, "spacing_mm": 200, "spacing_across_mm": 400}
    assert failures(check(SLAB | bars | {"c_v_mm": 20, "V_Ed_kN": V})) == failed


def test_inclined_bars_serve_one_sign_of_load():
    entries, context = COMPOSITE_BEAM | {"alpha_deg": 45}, Context(load_cases=[{"V_Ed_kN": -150}])
    assert modules.run("interface", entries).status == "ok"
    assert modules.run("interface", entries, context).status != "ok"
