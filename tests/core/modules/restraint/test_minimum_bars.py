"""The minimum bars, their verdicts and the room that they need, by hand."""

import pytest

import fugenwerk

DECK = {
    "method": "ec2",
    "restraint": "tension",
    "cause": "internal",
    "h_mm": 200,
    "diameter_mm": 12,
    "f_ct_eff_MPa": 2.9,
    "w_k_mm": 0.3,
}
OLD = {
    "method": "din1045_1988",
    "restraint": "bending",
    "h_mm": 200,
    "diameter_mm": 16,
    "beta_WN_MPa": 25,
    "sigma_s_MPa": 240,
}
SIGMA = 294.958  # √(3.48e6 · 0.3/12)


@pytest.mark.parametrize(
    ("entries", "area"),
    [
        (DECK, 0.8 * 2900 / SIGMA),
        (DECK | {"cause": "external"}, 2900 / SIGMA),
        (DECK | {"restraint": "bending"}, 0.32 * 2900 / SIGMA),
        (DECK | {"h_mm": 550}, 0.65 * 7975 / SIGMA),
        (DECK | {"h_mm": 1000}, 0.5 * 14500 / SIGMA),
        (DECK | {"diameter_mm": 4}, 0.8 * 2900 / 500),
        (DECK | {"d1_mm": 40}, 0.8 * 2900 / SIGMA),
        (DECK | {"h_mm": 1000, "d1_mm": 40}, 29 * 180 / SIGMA),
        (DECK | {"h_mm": 1000, "d1_mm": 30, "w_k_mm": 0.075}, 29 * 150 / (SIGMA / 2)),
        (DECK | {"h_mm": 2000, "d1_mm": 40}, 29),
        (DECK | {"f_ct_eff_MPa": None, "f_ct_by": "late", "concrete": "C25/30"}, 8),
        (
            DECK | {"f_ct_eff_MPa": None, "f_ct_by": "early", "early_share": 0.5, "concrete": "C25/30"},
            800 * 1.28248 / 196.149,
        ),
        (OLD, 0.4 * 0.25 * 10.6999 / 240 * 1000),
        (OLD | {"beta_WN_MPa": 45}, 0.4 * 0.25 * 12.6515 / 240 * 1000),
    ],
)
def test_minimum_bars_by_hand(entries, area):
    assert fugenwerk.check("restraint", **entries).values["a_s_min_cm2_m"] == pytest.approx(area, rel=1e-4)


@pytest.mark.parametrize(
    ("entries", "status", "words"),
    [
        (DECK | {"spacing_mm": 150}, "fails", "at least 7.87"),
        (DECK | {"diameter_mm": 6, "h_mm": 2000}, "fails", "thicker bars"),
        (DECK | {"code": "EN"}, "invalid", "code"),
        (OLD, "ok", "withdrawn"),
        (OLD | {"sigma_s_MPa": 241}, "ok", "table 14"),
        (DECK | {"diameter_mm": 20, "spacing_mm": 251}, "fails", "Largest spacing"),
    ],
)
def test_the_bars_verdicts(entries, status, words):
    result = fugenwerk.check("restraint", **entries)
    assert result.status == status
    assert words in " ".join(result.messages)


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"d1_mm": 14}, "invalid"),
        ({"d1_mm": 41}, "fails"),  # the cover is less than Ø
        ({"d1_mm": 42}, "ok"),
        ({"diameter_mm": 40, "h_mm": 80}, "invalid"),
        ({"spacing_mm": 55}, "fails"),
        ({"spacing_mm": 56}, "ok"),
    ],
)
def test_bars_need_room(changes, status):
    assert fugenwerk.check("restraint", **DECK | {"diameter_mm": 28} | changes).status == status
