"""Each condition on the sheet is tried at the number that it states."""

import pytest

from fugenwerk import check
from tests.support.members import F_YD
from tests.support.verdicts import stated_numbers


@pytest.mark.parametrize(("end", "shape"), [("straight", "straight"), ("bend", "hook")])
@pytest.mark.parametrize("grade", ["C20/25", "C30/37"])
def test_a_ties_stated_length_passes_the_anchorage_module(end, shape, grade):
    entries = {"detail": "joint", "grout": "C30/37", "t_f_mm": 200, "length_mm": 1500, "F_Ed_kN": 45, "tie_end": end}
    result = check("hollow_core", **entries, bar_mm=14, bar_count=1)
    length = stated_numbers(result, "into a ring beam")[grade == "C20/25"]
    bar = {"concrete": grade, "diameter_mm": 14, "bond": "poor", "shape": shape, "steel_ratio": 45_000 / F_YD / 153.94}
    # The bend needs the stated cover, which is more than 3 Ø. A straight bar is given no more than its diameter.
    bar |= {"c_d_mm": stated_numbers(result, "bent round")[1] + 0.1 if end == "bend" else 14}
    assert [check("anchorage", **bar, l_b_prov_mm=each).status for each in (length - 10, length)] == ["fails", "ok"]


def test_rebent_bars_of_the_stated_area_are_used_to_80_percent():
    result = check("hollow_core", detail="core", grout="C25/30", t_f_mm=200, length_mm=1600, F_Ed_kN=60)
    assert 60 <= 0.8 * stated_numbers(result, "rebent")[0] * F_YD / 10 < 60.5
