"""Expected values are calculated by hand. C25/30 under DIN: f_cd = 14.167, f_ctd = 1.0174; B500: f_yd = 434.78."""

import itertools
import math

import pytest

import fugenwerk
from fugenwerk import modules
from tests.support.members import COMPOSITE_BEAM
from tests.support.sampling import valid_samples


def check(**changes):
    return fugenwerk.check("interface", **COMPOSITE_BEAM | changes)


def shown(result, symbol):
    return float(next(step["shown"] for step in result.steps if step["symbol"] == symbol))


@pytest.mark.parametrize(
    ("changes", "key", "expected"),
    [
        ({}, "a_s_req_cm2_m", (1 - 0.4 * 1.0174) * 4000 / (434.78 * 1.2 * 0.7)),
        ({"V_Ed_kN": -198}, "v_Edi_MPa", 1),
        ({"V_Ed_kN": 50}, "a_s_req_cm2_m", 0),
        ({"concrete_old": "C25/30", "concrete_new": "C50/60"}, "v_Rdi_c_MPa", 0.4 * 1.0174),
        ({"d_mm": None, "d_1_mm": 100}, "z_mm", 450),
        ({"c_v_mm": 20}, "z_mm", 495),
        ({"c_v_mm": 29}, "z_mm", 492),
        ({"c_v_mm": 50}, "z_mm", 470),
        ({"c_v_mm": 50, "z_mm": 520}, "z_mm", 470),
        ({"c_v_mm": 50, "code": "EN"}, "z_mm", 495),
        ({"q_Ed_kN_m": 100}, "v_Edi_MPa", 1),
        ({"q_Ed_kN_m": 100, "direct_support": True}, "v_Edi_MPa", 156 / 198),
        ({"q_Ed_kN_m": 100, "direct_support": True, "h_new_mm": 20}, "v_Edi_MPa", 143 / 198),
        ({"q_Ed_kN_m": 900, "direct_support": True}, "v_Edi_MPa", 0),
        ({"beta": 0.5}, "v_Edi_MPa", 0.5),
        ({"M_Ed_kNm": 100}, "v_Edi_MPa", 1),
        ({"M_Ed_kNm": 297, "h_new_mm": 50}, "v_Edi_MPa", 14.167 * 400 * 50 / 600_000),
        ({"M_Ed_kNm": 297, "h_new_mm": 50, "b_eff_mm": 600}, "v_Edi_MPa", 14.167 * 600 * 50 / 600_000),
        ({"M_Ed_kNm": 297, "h_new_mm": 50, "concrete_new": "C50/60"}, "v_Edi_MPa", 28.333 * 400 * 50 / 600_000),
        ({"sigma_n_MPa": 1}, "v_Rdi_c_MPa", 0.40697 + 0.7),
        ({"sigma_n_MPa": 20}, "v_Rdi_c_MPa", 0.40697 + 0.7 * 8.5),
        ({"sigma_n_MPa": -0.1}, "v_Rdi_c_MPa", -0.07),
        ({"sigma_n_MPa": -0.1, "surface": "indented"}, "v_Rdi_c_MPa", 0.5087 - 0.09),
        ({"sigma_n_MPa": -0.1, "surface": "indented", "code": "EN"}, "v_Rdi_c_MPa", -0.09),
        ({"dynamic": True}, "v_Rdi_c_MPa", 0),
        ({"dynamic": True, "code": "OENORM"}, "v_Rdi_c_MPa", 0.2 * 1.19698),
        ({"surface": "smooth"}, "v_Rdi_c_MPa", 0.2 * 1.0174),
        ({"surface": "very_smooth", "code": "EN"}, "v_Rdi_c_MPa", 0.025 * 1.19698),
        ({"surface": "very_smooth", "code": "EN", "c_very_smooth": 0.1}, "v_Rdi_c_MPa", 0.119698),
        ({"surface": "very_smooth", "sigma_n_MPa": 1}, "v_Rdi_max_MPa", 0.5),
        ({"surface": "very_smooth", "sigma_n_MPa": 5}, "v_Rdi_max_MPa", 1.4167),
        ({"surface": "very_smooth", "sigma_n_MPa": -1}, "v_Rdi_max_MPa", 0),
        ({"surface": "indented"}, "v_Rdi_max_MPa", 0.35 * 14.167),
        ({"concrete_old": "C70/85", "concrete_new": "C70/85"}, "v_Rdi_max_MPa", 0.25 * 0.96 * 39.667),
        ({"concrete_old": "C70/85", "concrete_new": "C70/85"}, "v_Rdi_c_MPa", 0.4 * 0.85 * 0.7 * 4.6105 / 1.5),
        ({"situation": "accidental"}, "v_Rdi_max_MPa", 0.25 * 0.85 * 25 / 1.3),
        ({"situation": "accidental", "code": "EN"}, "v_Rdi_max_MPa", 0.27 * 25 / 1.2),
        ({"situation": "characteristic"}, "v_Rdi_max_MPa", 0.25 * 25),
        ({"code": "EN", "alpha_deg": 45}, "a_s_req_cm2_m", (1 - 0.47879) * 4000 / (434.78 * 1.7 * math.sqrt(0.5))),
        ({"hung_load_kN_m": 40, "add_hanger": False}, "a_s_req_cm2_m", 1.07 * 4000 / 365.22),
        (
            {"hung_load_kN_m": 40, "alpha_deg": 60},
            "a_s_req_cm2_m",
            4280 / (434.78 * 1.22746) + 400 / (434.78 * 0.86603),
        ),
        ({"code": "OENORM", "steel": "B500"}, "a_s_min_cm2_m", 0.2 * 2.565 / 500 * 4000),
        ({"code": "OENORM"}, "a_s_min_cm2_m", 4),
        ({"code": "OENORM", "V_Ed_kN": 50}, "a_s_min_cm2_m", 0),
        ({"code": "OENORM", "system": "slab", "b_mm": None, "V_Ed_kN": 400}, "a_s_min_cm2_m", 1200 * 2.565 / 550),
        (
            {"code": "OENORM", "system": "slab", "b_mm": None, "V_Ed_kN": 400, "concrete_new": "C16/20"},
            "a_s_min_cm2_m",
            5,
        ),
        ({"bar_mm": 10, "spacing_mm": 200}, "v_Rdi_MPa", 0.40697 + 0.7854 / 400 * 365.22),
        ({"a_s_prov_cm2_m": 100}, "v_Rdi_MPa", 3.5417),
    ],
)
def test_against_hand_calculation(changes, key, expected):
    assert check(**changes).values[key] == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "cure"),
    [
        ({"V_Ed_kN": 720, "q_Ed_kN_m": 300, "direct_support": True}, "rougher or wider"),
        ({"surface": "very_smooth"}, "no resistance"),
        ({"a_s_prov_cm2_m": 6.4}, "at least 6.5"),
        ({"code": "OENORM", "V_Ed_kN": 100, "a_s_prov_cm2_m": 3.9}, "Minimum joint bars"),
        ({"bar_mm": 16, "spacing_mm": 310}, "closer"),
        ({"V_Ed_kN": 0, "sigma_n_MPa": 2, "hung_load_kN_m": 40, "a_s_prov_cm2_m": 0.5}, "hanger"),
    ],
)
def test_a_failure_names_its_cure(changes, cure):
    result = check(**changes)
    assert result.status == "fails"
    assert cure in " ".join(result.messages)


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"h_new_mm": 600}, "h_new_mm"),
        ({"d_mm": 600}, "d_mm"),
        ({"z_mm": 551}, "z_mm"),
        ({"b_eff_mm": 300}, "b_eff_mm"),
        ({"steel": "B550"}, "steel"),
        ({"alpha_deg": 44}, "alpha_deg"),
        ({"M_Ed_kNm": 2000}, "M_Ed_kNm"),
        ({"system": "slab"}, "b_mm"),
        ({"V_Ed_kN": None}, "V_Ed_kN"),
    ],
)
def test_impossible_input_is_named(changes, key):
    result = check(**changes)
    assert result.status == "invalid"
    assert key in result.messages[0]


@pytest.mark.parametrize(
    ("changes", "spacing"),
    [
        ({"h_mm": 400, "d_mm": 350, "V_Ed_kN": 100}, 280),
        ({"h_mm": 400, "d_mm": 350}, 200),
        ({"V_Ed_kN": 620}, 300),  # V_Rd,max = 1034.6 kN at cot θ = 1.2
        ({"V_Ed_kN": 621}, 150),
        ({"code": "OENORM"}, 250),
        ({"code": "EN"}, 412.5),
    ],
)
def test_largest_spacing(changes, spacing):
    assert shown(check(**changes), "s_l,max") == spacing


def sections():
    return [each for each in valid_samples("interface") if each[1].checked.entries["load_by"] == "section"]


def test_more_load_never_lowers_the_need():
    for entries, calculation in sections():
        for more in ({"V_Ed_kN": entries["V_Ed_kN"] * 1.2}, {"hung_load_kN_m": entries.get("hung_load_kN_m", 0) + 5}):
            values = modules.run("interface", entries | more).record.values
            for key in ("a_s_req_cm2_m", "a_s_min_cm2_m") if values else ():
                assert values[key] >= calculation.record.values[key], entries


def test_each_zone_carries_the_shear_at_its_start():
    checked = 0
    for entries, calculation in sections():
        zones = calculation.design.zones
        assert all(first.end == second.start for first, second in itertools.pairwise(zones))
        for zone in zones[1:]:
            V = abs(entries["V_Ed_kN"]) - entries["q_Ed_kN_m"] * zone.start / 1000
            there = {
                key: value
                for key, value in entries.items()
                if key not in ("bars_by", "bar_mm", "legs", "spacing_mm", "spacing_across_mm", "M_Ed_kNm")
            }
            there |= {
                "V_Ed_kN": V,
                "q_Ed_kN_m": 0,
                "beta_by": "value",
                "a_s_prov_cm2_m": 10 * zone.links.area if zone.links else 0,
            }
            result = fugenwerk.check("interface", **there)
            assert result.status == "ok", (entries, result.messages)
            checked += 1
    assert checked > 20
