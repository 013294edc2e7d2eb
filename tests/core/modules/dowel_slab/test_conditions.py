"""Each condition on the sheet is tried at the number that it states."""

import re

from fugenwerk import check
from tests.support.verdicts import stated_numbers


def test_a_slab_needs_no_shear_reinforcement_outside_the_stated_stretch():
    entries = {
        "concrete": "C25/30",
        "dowel": "CRET-124",
        "opening_mm": 20,
        "h_mm": 260,
        "cover_mm": 20,
        "rho_percent": 0.5,
    }
    result = check("dowel_slab", **entries, shear=[{"x_m": 0, "v_Ed_kN_m": 40}, {"x_m": 6, "v_Ed_kN_m": 130}])
    (text,) = (each for each in result.conditions if "shear reinforcement lies" in each)
    start, end = map(float, re.search(r"([\d.]+) … ([\d.]+)", text).groups())
    assert end == 6
    assert (
        40 + 15 * start <= stated_numbers(result, "shear reinforcement lies")[-1] * 1.05
    )  # each dowel takes its stretch's mean
