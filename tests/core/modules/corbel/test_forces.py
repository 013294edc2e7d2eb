"""Hand calculations of a corbel's forces, on both sides of each cap."""

import pytest
from pytest import approx

import fugenwerk

CORBEL = {
    "concrete": "C30/37",
    "b_mm": 400,
    "h_mm": 500,
    "d_mm": 430,
    "length_mm": 420,
    "a_c_mm": 200,
    "plate_length_mm": 200,
    "plate_width_mm": 250,
    "F_Ed_kN": 300,
}
LEDGE = {**CORBEL, "kind": "line", "b_mm": None, "plate_width_mm": None}


def check(base=CORBEL, **changes):
    return fugenwerk.check("corbel", **{key: value for key, value in (base | changes).items() if value is not None})


def failed(result):
    return " ".join(result.messages)


def test_heft_600():
    """F_Rd,max = 0.5 · 0.55 · 400 · 387 · 20 = 851.4 kN; z_0 = 430 (1 − 0.4 · 0.3524) = 369.4 mm.

    T = 300 · 200/369.4 + 60 (1 + 80/369.4) = 235.4 kN. The load exceeds 0.3 F_Rd,max, so the links have half the tie.
    """
    expected = {"F_Rd_max_kN": 851.4, "z_0_mm": 369.4, "T_Ed_kN": 235.4, "A_s_req_cm2": 5.415, "A_s_links_cm2": 2.707}
    values = check().values
    assert {key: values[key] for key in expected} == approx(expected, rel=5e-4)


def test_a_light_load_needs_links_for_a_quarter_of_the_tie():
    values = check(F_Ed_kN=250).values
    assert values["A_s_links_cm2"] == approx(0.25 * values["A_s_req_cm2"])


@pytest.mark.parametrize(("code", "area"), [("DIN", 0.7 * 300 / 43.478), ("EN", 0.5 * 300 / 43.478)])
def test_a_long_corbel_has_upright_links_for_a_share_of_the_load(code, area):
    assert check(code=code, a_c_mm=251, length_mm=480).values["A_s_links_cm2"] == approx(area, rel=1e-4)


def test_the_nodes_of_annex_j():
    """σ_1 = 0.88 · 20 = 17.6; x = 42.61; a = 221.3; z_0 = (430 + √(430² − 85.23 · 237.3))/2 = 417.9 mm."""
    values = check(code="EN").values
    assert (values["z_0_mm"], values["T_Ed_kN"]) == approx((417.9, 300 * 221.3 / 417.9 + 60 * 1.1914), rel=3e-4)
    assert "F_Rd_max_kN" not in values


@pytest.mark.parametrize(
    ("loads", "H"),
    [
        ({"H_Ed_kN": 100}, 100),
        ({"H_Ed_kN": 10}, 60),
        ({"H_Ed_kN": 10, "sliding": True}, 10),
        ({"H_Ed_kN": -50, "sliding": True}, 0),
    ],
)
def test_the_horizontal_force_that_counts(loads, H):
    assert check(a_H_mm=0, **loads).values["T_Ed_kN"] == approx(162.43 + H, rel=3e-4)


def test_a_steep_strut_gives_the_tie_at_least_four_tenths_of_the_load():
    assert check(a_c_mm=100, sliding=True).values["T_Ed_kN"] == approx(120)


def test_a_load_that_lifts_fails():
    result = check(F_Ed_kN=-20)
    assert result.status == "fails"
    assert "lifts" in failed(result)


def test_a_flat_strut_is_called_a_cantilever():
    result = check(code="EN", a_c_mm=450, length_mm=700)
    assert result.status == "fails"
    assert "cantilever" in failed(result)


def test_a_crushed_node_fails_and_still_gives_its_results():
    result = check(code="EN", F_Ed_kN=2500)
    assert "No lever arm" in failed(result)
    assert result.values["z_0_mm"] == approx(215)


def test_a_beams_foot():
    """c = 40. z_0 = 430 − 40, since Heft 600 would give 421.9. Z = 100 + (100 · 240 + 20 · 80)/320 = 180 kN."""
    values = check(LEDGE, F_Ed_kN=100, hung_web_mm=400).values
    assert values["z_0_mm"] == approx(390)
    assert values["T_Ed_kN"] == approx(100 * 240 / 390 + 20 * (1 + 80 / 390))
    assert values["A_s_hanger_cm2"] == approx(4.14)


@pytest.mark.parametrize(("F", "has_links"), [(140, False), (150, True)])
def test_a_line_corbel_needs_links_beyond_its_shear_resistance(F, has_links):
    """v_min = 0.035 · 1.682^1.5 · √30 = 0.4182. V_Rd,c = (0.4182 − 0.12 · 0.6) · 430 = 148.9 kN."""
    bars = {"bar_mm": 10, "spacing_mm": 100, "leg_mm": 600}
    assert (check(LEDGE, F_Ed_kN=F, H_Ed_kN=300, **bars).values["A_s_links_cm2"] > 0) == has_links


def test_the_side_connection_of_a_hollow_core_floor_has_the_same_rule():
    sizes = {"b_mm": 200, "h_mm": 180, "d_mm": 150, "a_c_mm": 80, "F_Ed_kN": 70}
    side = fugenwerk.check("hollow_core", detail="side", grout="C30/37", **sizes).values
    corbel = check(**sizes, a_H_mm=0, plate_length_mm=80, plate_width_mm=80).values
    assert (corbel["F_Rd_max_kN"], corbel["T_Ed_kN"]) == (side["F_Rd_kN"], side["Z_Ed_kN"])


@pytest.mark.parametrize(("H", "torsion"), [(0, 24), (60, 24), (-60, 24 + 60 * 0.24)])
def test_a_horizontal_force_beneath_the_beams_axis_adds_torsion_if_it_acts_inwards(H, torsion):
    """F acts 400 mm from the web's axis, and H 750 − 510 = 240 mm beneath it."""
    result = check(LEDGE, F_Ed_kN=60, H_Ed_kN=H, hung_web_mm=400, beam_h_mm=1500)
    assert [float(step["shown"]) for step in result.steps if step["symbol"] == "M_T"] == approx([torsion])
