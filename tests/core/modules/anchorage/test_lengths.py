"""By hand, for Ø16 of B500 in C25/30 with good bond: f_bd = 2.6932, l_b,rqd = 645.75."""

import pytest

import fugenwerk
from tests.support.verdicts import failures, says

BAR = {"concrete": "C25/30", "diameter_mm": 16, "bond": "good", "c_d_mm": 48}
BASIC = 645.75
EN, HOOK, PRESSED, UNUSED = {"code": "EN"}, {"shape": "hook"}, {"stress": "compression"}, {"steel_ratio": 0.01}
STRONG = {"concrete": "C60/75", "diameter_mm": 8}  # l_b,rqd = 190


def check(changes):
    return fugenwerk.check("anchorage", **BAR | changes)


@pytest.mark.parametrize(
    ("changes", "key", "expected"),
    [
        ({}, "l_bd_mm", BASIC),
        ({"bond": "poor"}, "l_bd_mm", BASIC / 0.7),
        ({"diameter_mm": 32}, "f_bd_MPa", 2.6932),
        ({"diameter_mm": 36}, "f_bd_MPa", 0.96 * 2.6932),
        ({"concrete": "C90/105"}, "f_bd_MPa", 1.05 * 4.3547),
        ({"concrete": "C55/67"}, "f_bd_MPa", 1.05 * 4.2143),
        ({"situation": "accidental"}, "l_b_rqd_mm", BASIC * 1.15 * 1.3 / 1.5),
        (HOOK, "l_bd_mm", 0.7 * BASIC),
        (HOOK | {"c_d_mm": 47}, "l_bd_mm", BASIC),
        (HOOK | EN, "l_bd_mm", BASIC),
        (HOOK | EN | {"c_d_mm": 64}, "l_bd_mm", 0.7 * 0.85 * BASIC),
        (EN | {"c_d_mm": 32}, "l_bd_mm", 0.85 * BASIC),
        (EN | {"c_d_mm": 10}, "l_bd_mm", BASIC),
        (EN | {"c_d_mm": 100}, "l_bd_mm", 0.7 * BASIC),
        (EN | PRESSED, "l_bd_mm", BASIC),
        (UNUSED, "l_bd_mm", 0.3 * BASIC),
        (UNUSED | HOOK, "l_bd_mm", 160),
        (UNUSED | HOOK | {"bond": "poor"}, "l_bd_mm", 0.3 * BASIC),
        (UNUSED | HOOK | EN | {"c_d_mm": 64}, "l_bd_mm", 0.3 * BASIC),
        (UNUSED | PRESSED, "l_bd_mm", 0.6 * BASIC),
        (UNUSED | PRESSED | EN, "l_bd_mm", 0.6 * BASIC),
        (UNUSED | STRONG, "l_bd_mm", 80),
        (UNUSED | STRONG | EN, "l_bd_mm", 100),
        ({"direct_support": True}, "l_bd_mm", BASIC * 2 / 3),
        (UNUSED | HOOK | {"direct_support": True}, "l_bd_mm", 6.7 * 16),
        (EN | {"direct_support": True, "c_d_mm": 16}, "l_bd_mm", BASIC),
        ({"direct_support": True}, "l_0_mm", 2 * BASIC),
        ({"lapped_percent": 33}, "l_0_mm", 1.4 * BASIC),
        ({"lapped_percent": 33, "diameter_mm": 14}, "l_0_mm", 1.2 * BASIC * 14 / 16),
        ({"lapped_percent": 34, "diameter_mm": 14}, "l_0_mm", 1.4 * BASIC * 14 / 16),
        (PRESSED, "l_0_mm", BASIC),
        (EN | {"c_d_mm": 16, "lapped_percent": 10}, "l_0_mm", BASIC),
        (EN | {"c_d_mm": 16}, "l_0_mm", 1.5 * BASIC),
        (UNUSED | HOOK, "l_0_mm", 0.3 * 0.7 * 2 * BASIC),
        (UNUSED | EN, "l_0_mm", 0.45 * BASIC),
        (UNUSED | PRESSED, "l_0_mm", 240),
        (UNUSED | STRONG, "l_0_mm", 200),
    ],
)
def test_against_hand_calculation(changes, key, expected):
    assert check(changes).values[key] == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("code", "casting", "h", "y", "is_good"),
    [
        ("DIN", "usual", 900, 300, True),
        ("DIN", "usual", 900, 301, False),
        ("DIN", "vibrated", 500, 450, True),
        ("DIN", "vibrated", 501, 450, False),
        ("DIN", "slipform", 900, 50, False),
        ("EN", "usual", 600, 250, True),
        ("EN", "usual", 600, 251, False),
        ("OENORM", "usual", 601, 300, True),
        ("OENORM", "usual", 900, 600, False),
    ],
)
def test_the_bond_condition_follows_from_the_position(code, casting, h, y, is_good):
    result = check({"code": code, "bond": None, "casting": casting, "h_mm": h, "above_soffit_mm": y})
    assert result.values["f_bd_MPa"] == pytest.approx(2.6932 * (1 if is_good else 0.7), rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "status", "words"),
    [
        ({"l_b_prov_mm": 645}, "fails", "65\u00a0cm"),
        ({"l_0_prov_mm": 1291}, "fails", "130\u00a0cm"),
        ({"l_b_prov_mm": 646, "l_0_prov_mm": 1292}, "ok", ""),
        (HOOK | PRESSED, "invalid", "shape"),
        ({"diameter_mm": 50}, "invalid", "6\u00a0mm … 40\u00a0mm"),
    ],
)
def test_verdicts(changes, status, words):
    result = check(changes)
    assert result.status == status
    assert words in " ".join(result.messages)


LAP = {"l_0_prov_mm": 5000}
THICK = LAP | {"diameter_mm": 40, "lapped_percent": 50, "steel_ratio": 0.8}


@pytest.mark.parametrize(
    ("changes", "failed"),
    [
        ({"c_d_mm": 10}, []),
        ({"c_d_mm": 9}, ["Cover and spacing"]),
        ({"diameter_mm": 28, "c_d_mm": 13}, ["Cover and spacing"]),
        (LAP | {"layers": 2, "lapped_percent": 50}, []),
        (LAP | {"layers": 2, "lapped_percent": 51}, ["Share lapped in one section"]),
        (THICK, []),
        (THICK | {"concrete": "C16/20"}, ["Concrete for thick bars"]),
        (THICK | {"lapped_percent": 100}, ["Share lapped in one section"]),
        (THICK | {"steel_ratio": 0.81}, ["Stress in lapped thick bars"]),
        (THICK | {"steel_ratio": 0.81, "h_mm": 1000}, []),
    ],
)
def test_what_a_length_alone_does_not_settle(changes, failed):
    assert failures(check(changes)) == failed


@pytest.mark.parametrize(
    ("changes", "words", "is_said"),
    [
        ({"c_d_mm": 10}, "cover of at least 1.6 cm, and neighbouring bars lie at least 2 cm apart", True),
        ({"c_d_mm": 10}, "neighbouring laps lie at least 3.2 cm apart in the clear", True),
        ({"stress": "compression"}, "a transverse bar lies within 6.4 cm beyond each end", True),
        ({}, "beyond each end", False),
        ({"diameter_mm": 20}, "transverse bars of 3.15 cm²", True),
        ({}, "transverse bars", False),
        ({"lapped_percent": 50, "l_0_prov_mm": 1000}, "offset by 130 cm", True),
        ({"layers": 2}, "at most 50 %", True),
    ],
)
def test_conditions_have_their_numbers(changes, words, is_said):
    assert says(check(changes), words) == is_said
