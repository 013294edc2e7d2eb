"""The truss behind the dowels and its verdicts, by hand."""

import pytest

import fugenwerk
from tests.support.members import DOWELLED_BEAM

BEAM_EN = DOWELLED_BEAM | {"code": "EN"}


@pytest.mark.parametrize(
    ("entries", "key", "expected"),
    [
        (BEAM_EN, "V_Rd_max_kN", 0.3 * 279 * 0.75 * 17 / (1.2 + 1 / 1.2)),
        (DOWELLED_BEAM, "a_sw_mm2_m", 460 / 0.558),
        (DOWELLED_BEAM, "A_s_tie_mm2", 115),
        (DOWELLED_BEAM, "l_anchor_mm", 558 + 10 * 434.78 / (4 * 0.7 * 3.0413)),
    ],
)
def test_the_beam_by_hand(entries, key, expected):
    assert fugenwerk.check("dowel_beam", **entries).values[key] == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("entries", "status", "words"),
    [
        (DOWELLED_BEAM | {"V_Ed_kN": 326}, "fails", "next larger"),
        (DOWELLED_BEAM | {"safety": "global", "V_Rd_kN": 500, "V_Ed_kN": 710}, "fails", "Strut"),
        (DOWELLED_BEAM | {"safety": "global"}, "invalid", "admissible"),
        (DOWELLED_BEAM | {"b_o_mm": 249}, "invalid", "250"),
        (DOWELLED_BEAM | {"concrete": "C16/20"}, "invalid", "concrete"),
        (DOWELLED_BEAM | {"opening_mm": None, "opening_from": "F1"}, "invalid", "no such position"),
    ],
)
def test_the_beams_verdicts(entries, status, words):
    result = fugenwerk.check("dowel_beam", **entries)
    assert result.status == status
    assert words in " ".join(result.messages)
