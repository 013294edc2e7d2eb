import pytest

import fugenwerk

TIE = {"detail": "joint", "grout": "C20/25", "F_Ed_kN": 50, "t_f_mm": 250, "length_mm": 1250}  # v_Rdi = 0.12230
POCKET = {"detail": "pocket", "concrete": "C45/55", "F_Ed_kN": 100, "web_mm": 50, "length_mm": 700}  # τ_Rd = 1.4760
SIDE = {"detail": "side", "grout": "C20/25", "F_Ed_kN": 36, "b_mm": 200, "h_mm": 150, "d_mm": 100, "a_c_mm": 60}
STUD = {"detail": "stud", "grout": "C30/37", "F_Ed_kN": 100, "b_mm": 200, "h_mm": 50}


@pytest.mark.parametrize(
    ("entries", "key", "expected"),
    [
        (TIE, "F_Rd_kN", 61.151),
        (TIE, "l_req_mm", 250 + 100 / 0.12230),
        (TIE, "A_s_req_cm2", 1.15),
        (TIE | {"grout": "C25/30"}, "v_Rdi_MPa", 0.14816),
        (TIE | {"grout": "C30/37"}, "v_Rdi_MPa", 0.15),
        (POCKET, "F_Rd_kN", 103.32),
        (POCKET | {"cot_theta": 1}, "A_s_req_cm2", 1.15),
        (SIDE, "F_Rd_kN", 72),
        (SIDE, "Z_Ed_kN", 36 * (60 / 80 + 0.2)),
        (SIDE | {"a_c_mm": 10}, "Z_Ed_kN", 36 * 0.6),
        (SIDE | {"F_Ed_kN": 100}, "Z_Ed_kN", 120),
        (SIDE | {"grout": "C50/60"}, "F_Rd_kN", 150),
        (STUD, "F_Rd_kN", 170),
        (STUD, "A_s_req_cm2", 2.3),
        (STUD | {"concrete": "C25/30"}, "F_Rd_kN", 141.667),
        (POCKET, "A_s_tie_cm2", 2.3),
        # Poor bond in C20/25: f_bd = 0.7 · 2.25 · 0.21 · 20^(2/3)/1.5 = 1.6247
        (TIE | {"bar_mm": 14, "bar_count": 1}, "l_bd_mm", 3.5 * 434.78 / 1.6247 * 115 / 153.94),
        (TIE | {"detail": "core", "bar_mm": 10, "bar_count": 2}, "l_0_mm", 1.4 * 2.5 * 434.78 / 1.6247 * 115 / 157.08),
    ],
)
def test_against_hand_calculation(entries, key, expected):
    assert fugenwerk.check("hollow_core", **entries).values[key] == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("entries", "status", "words"),
    [
        (TIE | {"length_mm": 1000}, "fails", "1070"),
        (TIE | {"length_mm": 200}, "fails", "no resistance"),
        (TIE | {"bar_mm": 12, "bar_count": 1}, "fails", "thicker"),
        (POCKET | {"tie_mm": 8, "tie_count": 2}, "fails", "Tie"),
        (SIDE | {"b_mm": 120, "bar_mm": 10, "bar_count": 3}, "fails", "Room for the bars"),
        (STUD | {"bar_mm": 10, "bar_count": 2}, "ok", ""),
        (STUD | {"F_Ed_kN": 171}, "fails", "stronger concrete"),
        (TIE | {"grout": "C16/20"}, "invalid", "C20/25"),
        (TIE | {"code": "OENORM"}, "invalid", "code"),
        (POCKET | {"cot_theta": 0.4}, "invalid", "0.5 … 3"),
        (SIDE | {"a_c_mm": 151}, "invalid", "a_c_mm"),
    ],
)
def test_verdicts(entries, status, words):
    result = fugenwerk.check("hollow_core", **entries)
    assert result.status == status
    assert words in " ".join(result.messages)
