"""Borders, notes and proposals, by hand. The beam under DIN: z = 450, f_cd = 17, V_Rd,c = 76.086 kN; f_yd = 434.78."""

import math

import pytest

import fugenwerk
from fugenwerk import modules
from fugenwerk.calculation.content import Table
from tests.support.members import SHEAR_BEAM
from tests.support.verdicts import failures, says

SLAB = {"member": "slab", "b_mm": 1000, "h_mm": 250, "d_mm": 210, "V_Ed_kN": 200}
EN, L_PLATES, Z_PLATES = {"code": "EN", "c_v_mm": None}, {"reinforcement": "l_plates"}, {"reinforcement": "z_plates"}


def check(changes):
    return fugenwerk.check("shear", **SHEAR_BEAM | changes)


def sheet_of(changes):
    return modules.run("shear", SHEAR_BEAM | changes).record


def compared(changes, name):
    return next((each["demand"], each["limit"]) for each in check(changes).checks if each["name"] == name)


@pytest.mark.parametrize(
    ("changes", "key", "expected"),
    [
        ({"A_sl_cm2": 0, "h_mm": 900, "d_mm": 850}, "V_Rd_c_kN", 0.025 * 1.48507**1.5 * 5.47723 * 255),
        ({"cot_theta": 1.5, "a_sw_prov_cm2_m": 12}, "V_Rd_s_kN", 1.2 * 450 * 0.43478 * 1.5),
    ],
)
def test_against_hand_calculation(changes, key, expected):
    assert check(changes).values[key] == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "status", "words"),
    [
        ({"V_Ed_kN": 0, "N_Ed_kN": 2700}, "ok", ""),
        ({"N_Ed_kN": 2806}, "invalid", "2805"),
        (EN | {"V_Ed_kN": 700, "cot_theta": 1.5}, "fails", "steeper strut"),
        (EN | {"V_Ed_kN": 720}, "fails", "wider web"),
        (SLAB | {"bar_mm": 8, "legs": 4, "spacing_mm": 100}, "ok", ""),
        (SLAB | {"bar_mm": 10, "legs": 3, "spacing_mm": 100}, "fails", "Spacing across"),
    ],
)
def test_verdicts(changes, status, words):
    result = check(changes)
    assert result.status == status
    assert words in " ".join(result.messages)


def test_what_the_checks_compare():
    assert compared({"V_Ed_kN": 70}, "Resistance without bars") == pytest.approx((70, 76.086), rel=1e-4)
    assert compared({"a_sw_prov_cm2_m": 12}, "Minimum bars") == pytest.approx((0.16 * 2.8965 * 6, 12), rel=1e-4)


def test_a_slab_that_needs_no_bars_has_no_need_and_no_proposal():
    sheet = sheet_of(SLAB | {"V_Ed_kN": 50})
    assert (sheet.holds, sheet.need.number, sheet.needs_none) == (True, 0, True)


@pytest.mark.parametrize("bars", [{"a_sw_prov_cm2_m": 5}, {"bar_mm": 8, "spacing_mm": 100}], ids=str)
def test_a_slab_with_entered_bars_is_checked_not_designed(bars):
    assert check(SLAB | {"V_Ed_kN": 50} | bars).proposal is None


def test_a_crushed_strut_gets_no_proposal():
    assert check({"V_Ed_kN": 900}).proposal is None


@pytest.mark.parametrize(
    ("concrete", "h", "used", "spacing"),
    [
        ("C30/37", 400, 0.299, 280),
        ("C30/37", 400, 0.301, 200),
        ("C30/37", 400, 0.599, 200),
        ("C30/37", 400, 0.601, 100),
        ("C30/37", 1000, 0.299, 300),
        ("C30/37", 1000, 0.599, 300),
        ("C30/37", 1000, 0.601, 200),
        ("C50/60", 1000, 0.2, 300),
        ("C55/67", 1000, 0.2, 200),
    ],
)
def test_the_german_spacing_follows_the_strut_at_40_degrees(concrete, h, used, spacing):
    f_ck = int(concrete[1:3])
    V_Rd_max = 300 * 0.9 * (h - 50) * 0.75 * min(1.1 - f_ck / 500, 1) * 0.85 * f_ck / 1.5 / (1.2 + 1 / 1.2) / 1000
    changes = {
        "concrete": concrete,
        "h_mm": h,
        "d_mm": h - 50,
        "c_v_mm": 15,
        "cot_theta": 1,
        "V_Ed_kN": used * V_Rd_max,
    }
    assert largest_spacing(changes) == pytest.approx(spacing)


@pytest.mark.parametrize(("d", "spacing"), [(300, 225), (340, 250)])
def test_the_austrian_spacing(d, spacing):
    assert largest_spacing({"code": "OENORM", "c_v_mm": None, "d_mm": d}) == pytest.approx(spacing)


def largest_spacing(changes):
    sheet = sheet_of(changes | {"bar_mm": 12, "spacing_mm": 100})
    return next(each.limit.value for each in sheet.checks if each.description.plain("en") == "Spacing along the span")


@pytest.mark.parametrize("b", [120, 300, 650, 700, 1200, 1900])
@pytest.mark.parametrize("v", [0.3, 1.5, 3.5])
def test_proposed_stirrups_fit_the_web_and_waste_little(b, v):
    bars = check(EN | {"b_mm": b, "A_sl_cm2": b / 40, "cot_theta": 1, "V_Ed_kN": v * b * 0.45}).proposal
    needed = max(v * b / 434.78 if v > 1 else 0, 0.08 * math.sqrt(30) / 500 * b)
    area = bars["legs"] * math.pi * bars["bar_mm"] ** 2 / 4 / bars["spacing_mm"]
    assert needed <= area <= max(1.25 * needed, bars["legs"] * 50.3 / 350)  # or Ø8 at the widest spacing
    assert 100 <= bars["spacing_mm"] <= 375
    assert bars["legs"] % 2 == 0  # closed stirrups
    assert 28 <= (b - 50 - bars["bar_mm"]) / (bars["legs"] - 1) <= 375


@pytest.mark.parametrize(
    ("changes", "failed"),
    [
        ({"legs": 1}, ["Spacing across", "Shear reinforcement"]),
        ({"b_mm": 610}, []),  # (610 − 50 − 10)/1 = h
        ({"b_mm": 611}, ["Spacing across"]),
        ({"legs": 9}, []),  # 30 mm apart: Ø + 20
        ({"legs": 10}, ["Clear distance of the legs"]),
    ],
)
def test_legs_across_a_beam(changes, failed):
    assert failures(check({"bar_mm": 10, "spacing_mm": 100} | changes)) == failed


@pytest.mark.parametrize(("A_sl", "failed"), [(3.46, []), (3.44, ["Force in the tension bars"])])
def test_the_tension_bars_carry_half_the_shear_at_least(A_sl, failed):
    # At cot θ = 1: 150 kN/43.478 kN/cm² = 3.45 cm²
    assert failures(check({"A_sl_cm2": A_sl})) == failed


@pytest.mark.parametrize("kind", [{}, L_PLATES, Z_PLATES], ids=str)
@pytest.mark.parametrize(
    "member",
    [SLAB, SLAB | {"V_Ed_kN": 350}, SLAB | {"b_mm": 1100}, {}, {"b_mm": 150, "V_Ed_kN": 90}, {"b_mm": 1300}],
    ids=str,
)
def test_a_proposal_has_room_and_passes_when_entered(member, kind):
    given, bars = SHEAR_BEAM | member, check(member | kind).proposal
    widest = given["h_mm"] if given["member"] == "slab" else 600
    assert 50 <= given["b_mm"] / bars["legs"] <= widest
    assert check(member | kind | {key: value for key, value in bars.items() if value}).status == "ok"


def test_where_no_plates_fit_the_position_fails():
    assert "Clear distance of the legs" in failures(check(L_PLATES | {"b_mm": 120, "V_Ed_kN": 100}))


@pytest.mark.parametrize(
    ("changes", "is_said"), [(L_PLATES, True), (Z_PLATES, False), ({}, False), (SLAB | L_PLATES, False)]
)
def test_l_plates_in_a_beam_need_closed_stirrups(changes, is_said):
    assert says(check(changes), "are closed") == is_said


def test_bond_of_the_bars_by_diameter():
    """C25/30 with good bond: f_bd = 2.6932 up to Ø32."""
    bar = {"concrete": "C25/30", "diameter_mm": 33, "bond": "good", "c_d_mm": 48}
    sheet = modules.run("anchorage", bar).record
    assert sheet.values["f_bd_MPa"] == pytest.approx(0.99 * 2.6932, rel=1e-4)
    table = next(each for each in sheet.details if isinstance(each, Table))
    sizes = [int(each.plain("en")) for each in table.header[1:]]
    assert sizes == [6, 8, 10, 12, 14, 16, 20, 25, 28, 32, 40]
    f_bd = [2.6932 * min((132 - size) / 100, 1) for size in sizes]
    assert [each.number for each in table.rows[0][1:]] == [round(each, 2) for each in f_bd]
    centimetres = [math.ceil(size * 43.478 / (4 * each)) for size, each in zip(sizes, f_bd, strict=True)]
    assert [each.number for each in table.rows[1][1:]] == centimetres


def test_a_slabs_links_serve_a_light_load_that_its_tension_bars_alone_cannot():
    """V_Rd,c = 140 kN. Without links F_td = 110/0.9 = 122 kN > 117 kN; as a truss, cot θ yields to the bars."""
    slab = {"member": "slab", "concrete": "C50/60", "b_mm": 1000, "h_mm": 240, "d_mm": 200, "A_sl_cm2": 2.7}
    slab |= {"code": "EN", "V_Ed_kN": 110}
    bare, linked = fugenwerk.check("shear", **slab), fugenwerk.check("shear", **slab, a_sw_prov_cm2_m=20)
    assert (bare.status, bare.values["a_l_mm"]) == ("fails", 200)
    assert linked.status == "ok"
    assert linked.values["a_l_mm"] <= 180 * 2.7 * 43.48 / 110 + 0.01
