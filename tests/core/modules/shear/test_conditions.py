"""Each condition on the sheet is tried at the number that it states."""

import math

from fugenwerk import check
from tests.support.members import BEAM_WEB
from tests.support.verdicts import stated_numbers


def test_bars_at_the_stated_spacings_hold():
    area = check("shear", **BEAM_WEB, V_Ed_kN=300, a_sw_prov_cm2_m=10)
    along, across = stated_numbers(area, "stand at most")
    legs = math.ceil(350 / across) + 1
    assert check("shear", **BEAM_WEB, V_Ed_kN=300, bar_mm=14, legs=legs, spacing_mm=along).status == "ok"
    assert check("shear", **BEAM_WEB, V_Ed_kN=300, bar_mm=14, legs=legs, spacing_mm=along + 6).status == "fails"


def test_the_stated_force_and_shift_cover_the_truss():
    result = check("shear", **BEAM_WEB, V_Ed_kN=300)
    (force,), (shift,), cot_theta = (
        stated_numbers(result, "anchored for"),
        stated_numbers(result, "shift"),
        result.values["cot_theta"],
    )
    assert 0 <= force - 300 * cot_theta / 2 < 1
    assert 0 <= shift - 485 * cot_theta / 2 < 10


def test_the_other_face_takes_the_stated_half_of_the_tension():
    assert stated_numbers(check("shear", **BEAM_WEB, V_Ed_kN=200, N_Ed_kN=-301), "other face") == [151]
