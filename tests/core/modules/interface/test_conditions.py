"""Each condition on the sheet is tried at the number that it states."""

import math

from fugenwerk import check
from tests.support.members import BEAM_WEB, F_YD
from tests.support.verdicts import stated_numbers

JOINT = {"concrete_old": "C35/45", "concrete_new": "C25/30", "surface": "rough", "h_mm": 600, "b_mm": 400, "d_mm": 550}
JOINT |= {"system": "tee", "h_new_mm": 180}
SLAB = {
    "concrete_old": "C30/37",
    "concrete_new": "C25/30",
    "surface": "rough",
    "system": "slab",
    "h_mm": 260,
    "d_mm": 225,
}
SLAB |= {"h_new_mm": 130, "V_Ed_kN": 110}


def named(result, name):
    return next(each for each in result.checks if each["name"].startswith(name))


def test_the_stated_least_stirrups_pass_the_shear_module():
    (area,) = stated_numbers(check("interface", **JOINT, V_Ed_kN=40), "still has stirrups")
    assert check("shear", **BEAM_WEB, V_Ed_kN=40, a_sw_prov_cm2_m=area).status == "ok"


def test_the_stated_hanger_carries_the_hung_load():
    result = check("interface", **JOINT, V_Ed_kN=200, hung_load_kN_m=37, add_hanger=False)
    assert 37 <= stated_numbers(result, "for the hung load")[0] * F_YD / 10 < 37.5


def test_the_stated_moment_is_the_spans():
    result = check("interface", **JOINT, span_m=7, q_Ed_kN_m=41, point_loads=[{"x_m": 3.5, "F_Ed_kN": 50}])
    assert stated_numbers(result, "in bending") == [math.ceil(41 * 49 / 8 + 50 * 7 / 4)]


def test_unanchored_bars_of_2023():
    entries = SLAB | {
        "code": "EN2023",
        "anchored": False,
        "bar_mm": 10,
        "legs": 2,
        "spacing_mm": 100,
        "spacing_across_mm": 250,
    }
    result = check("interface", **entries)
    f_ctm = 0.3 * 25 ** (2 / 3)
    assert 0 <= stated_numbers(result, "Straight bars")[0] - 10 * 0.5 * F_YD / (4 * 2.25 * 0.7 * f_ctm / 1.5) < 5
    assert 0 <= stated_numbers(result, "An edge without")[0] - 10 * 130 * f_ctm / 500 < 0.01
    assert [
        named(check("interface", **entries | {"h_new_mm": h}), "Thickness of the second")["holds"] for h in (99, 100)
    ] == [False, True]
