"""Each condition on the sheet is tried at the number that it states.

How far the slab must reach is tested in test_rails.py.
"""

import math

from fugenwerk import check
from tests.support.members import F_YD
from tests.support.verdicts import stated_numbers

COLUMN = {
    "concrete": "C30/37",
    "h_mm": 280,
    "d_mm": 240,
    "rho_x_percent": 1.1,
    "rho_y_percent": 1.1,
    "c1_mm": 350,
    "c2_mm": 350,
}


def test_the_tension_bars_reach_the_outer_perimeter():
    result = check("punching", **COLUMN, V_Ed_kN=1100, reinforcement="studs")
    (reach,) = stated_numbers(result, "beyond its face")
    assert 1400 + 2 * math.pi * reach >= result.values["u_out_mm"]


def test_the_stated_bottom_bars_carry_the_column_and_its_minimum_moment():
    result = check("punching", **COLUMN, position="edge", V_Ed_kN=301)
    assert stated_numbers(result, "pass through the column")[0] * 50 >= 301 / 1.35
    assert stated_numbers(result, "at right angles to the edge")[0] >= 0.125 * 301


def test_the_stated_bars_carry_the_moment_across_an_edge():
    result = check("punching", **COLUMN, position="edge", V_Ed_kN=300, M_y_kNm=90)
    area, width = stated_numbers(result, "anchored at the edge")
    force = 100 * area * F_YD
    assert force * (240 - force / (2 * width * 17)) >= 90e6


def test_beyond_the_stated_reach_an_element_slabs_joint_needs_no_girders():
    entries = COLUMN | {"V_Ed_kN": 900, "reinforcement": "l_plates", "joint_surface": "rough", "girders_cm2_m2": 8}
    reach = stated_numbers(check("punching", **entries), "The girders of")[1]
    f_ctd = 0.85 * 0.7 * 0.3 * 30 ** (2 / 3) / 1.5
    assert 990_000 / ((1400 + 2 * math.pi * reach) * 200) <= 0.4 * f_ctd


def test_starter_bars_take_what_a_footings_concrete_does_not():
    footing = {"member": "footing", "footing_x_mm": 3000, "footing_y_mm": 3000, "h_mm": 900, "d_mm": 840}
    result = check("punching", **COLUMN | footing | {"c1_mm": 250, "c2_mm": 250, "V_Ed_kN": 3500})
    assert 0 <= stated_numbers(result, "Starter bars")[0] - (3500 - 3 * 62.5 * 17) < 1
