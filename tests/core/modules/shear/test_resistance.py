import math
import random

import pytest

import fugenwerk
from fugenwerk import modules
from fugenwerk.rules.materials import CONCRETE_CLASSES, f_ck_of
from tests.support.members import SHEAR_BEAM
from tests.support.sampling import valid_samples

SLAB = {"member": "slab", "b_mm": 1000, "h_mm": 190, "d_mm": 160}


def check(**changes):
    return fugenwerk.check("shear", **SHEAR_BEAM | changes)


@pytest.mark.parametrize(
    ("changes", "key", "expected"),
    [
        ({}, "V_Rd_c_kN", 0.1 * 1.63246 * 3.10723 * 150),
        ({"N_Ed_kN": 165}, "V_Rd_c_kN", (0.50724 + 0.12) * 150),
        ({"N_Ed_kN": 1650}, "V_Rd_c_kN", (0.50724 + 0.12 * 3.4) * 150),
        ({"N_Ed_kN": -1650}, "V_Rd_c_kN", 0),
        ({"A_sl_cm2": 0}, "V_Rd_c_kN", 0.035 * 1.63246**1.5 * 5.47723 * 150),
        ({"A_sl_cm2": 0, "h_mm": 750, "d_mm": 650}, "V_Rd_c_kN", 0.0325 * 1.55470**1.5 * 5.47723 * 195),
        ({"A_sl_cm2": 0, "h_mm": 950, "d_mm": 900}, "V_Rd_c_kN", 0.025 * 1.47140**1.5 * 5.47723 * 270),
        ({}, "cot_theta", 1.2 / (1 - 100.674 / 300)),
        ({"V_Ed_kN": 100}, "cot_theta", 3),
        ({"V_Ed_kN": -150}, "cot_theta", 3),
        ({"N_Ed_kN": 280.5}, "cot_theta", 1.34 / (1 - 0.88 * 100.674 / 300)),
        ({"N_Ed_kN": -1402.5, "V_Ed_kN": 600}, "cot_theta", 1),
        ({"V_Ed_kN": 846.516}, "cot_theta", 1.2),
        ({"V_Ed_kN": 900}, "V_Rd_max_kN", 860.625),
        ({"concrete": "C70/85", "cot_theta": 1}, "V_Rd_max_kN", 135 * 0.75 * 0.96 * 39.6667 / 2),
        ({"cot_theta": 1.5}, "a_sw_req_cm2_m", 3_000_000 / (450 * 434.78 * 1.5)),
        ({"V_Ed_kN": 70}, "a_sw_req_cm2_m", 0),
        ({"V_Ed_kN": 70}, "a_sw_min_cm2_m", 0.16 * 2.8965 * 6),
        ({"V_Ed_kN": 70, **SLAB}, "a_sw_min_cm2_m", 0),
        ({"code": "EN"}, "a_sw_min_cm2_m", 0.08 * 5.47723 * 6),
        ({"code": "OENORM", "reinforcement": "l_plates"}, "a_sw_min_cm2_m", 0.15 * 2.8965 * 3000 / 434.78),
        ({"cot_theta": 1, "bar_mm": 10, "spacing_mm": 100}, "V_Rd_s_kN", 1.5708 * 450 * 0.43478),
        ({"cot_theta": 1, "reinforcement": "z_plates", "spacing_mm": 100}, "V_Rd_s_kN", 3.2 * 450 * 0.20435),
        (
            {"cot_theta": 1, "reinforcement": "l_plates", "plate": {"stirrups": 2}, "spacing_mm": 100},
            "V_Rd_s_kN",
            8 * 0.28274 * 450 * 0.43478,
        ),
    ],
)
def test_against_hand_calculation(changes, key, expected):
    assert check(**changes).values[key] == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "status", "words"),
    [
        ({"V_Ed_kN": 900}, "fails", "wider web"),
        ({"a_sw_prov_cm2_m": 8}, "fails", "at least 8.49"),
        ({"V_Ed_kN": 50, "a_sw_prov_cm2_m": 2.7}, "fails", "Minimum"),
        ({"bar_mm": 16, "spacing_mm": 280}, "fails", "closer"),
        ({**SLAB, "V_Ed_kN": 150}, "fails", "thicker slab"),
        ({**SLAB, "V_Ed_kN": 150, "reinforcement": "l_plates"}, "ok", ""),
        ({**SLAB, "h_mm": 200, "V_Ed_kN": 150}, "ok", ""),
        ({**SLAB, "h_mm": 200, "V_Ed_kN": 150, "bar_mm": 12, "legs": 4, "spacing_mm": 100}, "fails", "Spacing across"),
        ({"cot_theta": 1.9}, "invalid", "1 … 1.806"),
        ({"N_Ed_kN": 2805}, "invalid", "N_Ed_kN"),
        ({"c_v_mm": None}, "invalid", "c_v_mm"),
        ({"reinforcement": "z_plates", "plate": {"bar_mm": 10}}, "invalid", "plate.bar_mm"),
        ({"reinforcement": "z_plates", "plate": {"f_yk_MPa": 355}}, "invalid", "235"),
    ],
)
def test_verdicts(changes, status, words):
    result = check(**changes)
    assert result.status == status
    assert words in " ".join(result.messages)


def test_more_load_never_lowers_the_need():
    for entries, calculation in valid_samples("shear"):
        values = modules.run("shear", entries | {"V_Ed_kN": 1.2 * entries["V_Ed_kN"]}).record.values
        assert not values or values["a_sw_req_cm2_m"] >= calculation.record.values["a_sw_req_cm2_m"]


def test_the_recommended_values_agree_with_structuralcodes():
    ec2 = pytest.importorskip("structuralcodes.codes.ec2_2004")
    rng, sides = random.Random(1), set()
    for _ in range(500):
        concrete, b, d = rng.choice(CONCRETE_CLASSES), rng.uniform(150, 1000), 60 * 25 ** rng.random()
        f_ck, area = f_ck_of(concrete), b * (d + 50)
        f_cd, A_sl = ec2.fcd(f_ck, 1, 1.5), 0.0002 * 200 ** rng.random() * b * d
        N, V = rng.uniform(-0.4, 0.5) * f_cd * area, rng.uniform(0, 0.27) * f_cd * b * d
        values = check(
            code="EN",
            concrete=concrete,
            b_mm=b,
            d_mm=d,
            h_mm=d + 50,
            c_v_mm=None,
            A_sl_cm2=A_sl / 100,
            N_Ed_kN=N / 1000,
            V_Ed_kN=V / 1000,
        ).values
        theta = min(max(math.degrees(math.atan(1 / values["cot_theta"])), 21.8), 45)
        V_Rd_c = ec2.VRdc(f_ck, d, A_sl, b, N, area, f_cd)
        assert 1000 * values["V_Rd_c_kN"] == pytest.approx(V_Rd_c, rel=1e-9)
        # Without prestress α_cw is 1, so the library gets no axial force here.
        assert 1000 * values["V_Rd_max_kN"] == pytest.approx(
            ec2.VRdmax(b, 0.9 * d, f_ck, theta, 0, area, f_cd), rel=1e-9
        )
        if V > V_Rd_c:
            assert values["a_sw_req_cm2_m"] / 10 == pytest.approx(
                ec2.Asw_s_required(V, 0.9 * d, theta, 500 / 1.15), rel=1e-9
            )
        by_v_min = V_Rd_c > 0 and V_Rd_c == ec2.VRdc(f_ck, d, 0, b, N, area, f_cd)
        sides |= set(
            enumerate(
                [
                    d < 200,
                    A_sl > 0.02 * b * d,
                    N > 0.2 * f_cd * area,
                    V_Rd_c == 0,
                    by_v_min,
                    theta == 45,
                    values["cot_theta"] == 2.5,
                ]
            )
        )
    assert len(sides) == 14
