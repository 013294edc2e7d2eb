"""Each condition on the sheet is tried at the number that it states."""

import re

from fugenwerk import check
from tests.support.verdicts import stated_numbers


def test_bars_at_the_stated_cover_and_distance_have_the_same_lengths():
    bar = {"concrete": "C25/30", "diameter_mm": 16, "c_d_mm": 27, "code": "EN", "bond": "good"}
    result = check("anchorage", **bar)
    cover, apart = stated_numbers(result, "have a cover")
    assert check("anchorage", **bar | {"c_d_mm": min(cover, apart / 2)}).values == result.values
    assert stated_numbers(result, "neighbouring laps")[0] >= apart


def test_laps_are_offset_by_1_3_times_the_length_that_is_built():
    result = check("anchorage", concrete="C25/30", diameter_mm=16, c_d_mm=30, bond="good", lapped_percent=50)
    built = 10 * float(re.search(r"l_0\s=\s(\d+)", result.reinforcement)[1])
    assert stated_numbers(result, "offset")[-1] >= 1.3 * built
