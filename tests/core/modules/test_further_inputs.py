"""Options of shear, anchorage, restraint, dowels and hollow-core planks, by hand."""

import pytest

import fugenwerk
from fugenwerk import modules
from fugenwerk.project import Position

BEAM = {"code": "EN", "member": "beam", "concrete": "C30/37", "b_mm": 300, "h_mm": 600, "d_mm": 550, "A_sl_cm2": 20}
BAR = {"concrete": "C30/37", "diameter_mm": 16, "c_d_mm": 30, "bond": "good"}
BASIC = 571.85


def test_a_direct_support_sizes_the_bars_but_not_the_strut():
    result = fugenwerk.check("shear", **BEAM, V_Ed_kN=400, q_Ed_kN_m=200, direct_support=True)
    assert result.values["a_sw_req_cm2_m"] == pytest.approx(290e3 / (495 * 43.478 * 2.5), rel=1e-4)
    assert next(each["demand"] for each in result.checks if each["name"] == "Strut") == 400


def test_inclined_stirrups_shift_less_and_serve_one_sign():
    entries = BEAM | {"V_Ed_kN": 300, "alpha_deg": 45}
    assert fugenwerk.check("shear", **entries).values["a_l_mm"] == pytest.approx(495 * 1.5 / 2)
    cases = [
        Position("1", "shear", entries, load_cases=({"V_Ed_kN": force},)) for force in (-100, -110)
    ]  # V_Rd,c = 105
    assert [each.verdict.status for each in cases] == ["ok", "fails"]


@pytest.mark.parametrize(
    ("changes", "l_bd", "l_0"),
    [
        ({"pressure_MPa": 5}, 0.8, 1.6),
        ({"pressure_MPa": 20}, 0.7, 1.4),
        ({"pressure_MPa": 20, "code": "EN"}, 0.7, 1.05),
        ({"pressure_MPa": 5, "direct_support": True}, 2 / 3, 2),
        ({"transverse_tension": True, "direct_support": True}, 1.5, 3),
        ({"wide_laps": True, "lapped_percent": 33.4}, 1, 1),
    ],
)
def test_transverse_stress_and_laps_far_apart(changes, l_bd, l_0):
    values = fugenwerk.check("anchorage", **BAR | changes).values
    assert (values["l_bd_mm"], values["l_0_mm"]) == pytest.approx((l_bd * BASIC, l_0 * BASIC), rel=1e-4)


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


def test_two_rows_carry_twice_one_dowel_and_need_twice_its_thickness():
    entries = {"concrete": "C25/30", "opening_mm": 30, "cover_mm": 25, "rho_percent": 0.6, "dowel": "CRET-124"}
    entries |= {"code": "EN", "rows": 2, "length_m": 4, "v_Ed_kN_m": 100, "positions_m": [0.5, 1.5, 2.5, 3.5]}
    result = fugenwerk.check("dowel_slab", **entries, h_mm=410)
    limit = next(each["limit"] for each in result.checks if each["name"].startswith("Dowel,"))
    assert (limit, result.values["dowel_count"]) == (pytest.approx(2 * 99.7), 8)
    assert fugenwerk.check("dowel_slab", **entries, h_mm=390).status == "invalid"


def test_every_bar_of_a_hollow_core_connection_has_its_length():
    for example in modules.module_named("hollow_core").examples:
        calculation = modules.run("hollow_core", example.entries)
        inp, (table,) = calculation.input, (each for each in calculation.record.details if hasattr(each, "rows"))
        bars = sum(each.number for each in (inp.bars, inp.tie) if each) * (1 + (inp.detail == "core"))
        assert sum(row[1].number for row in table.rows[:-1]) == bars
        if inp.detail == "pocket":
            assert table.rows[1][4].number == 2 * (28 + 18) + 2 * 7
