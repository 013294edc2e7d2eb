"""Whoever just meets a condition's number has a connection that holds. Each is tried at that number.

Another module or a hand calculation says what is enough. The slab's reach at a column is in test_punching_rails.py.
"""

import math
import re

import pytest

import fugenwerk
from fugenwerk import check

F_YD = 500 / 1.15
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
WEB = {"member": "beam", "concrete": "C25/30", "b_mm": 400, "h_mm": 600, "d_mm": 550, "c_v_mm": 35, "A_sl_cm2": 20}
COLUMN = {
    "concrete": "C30/37",
    "h_mm": 280,
    "d_mm": 240,
    "rho_x_percent": 1.1,
    "rho_y_percent": 1.1,
    "c1_mm": 350,
    "c2_mm": 350,
}


def numbers(result, words):
    """Those that have a unit, of the one condition with these words. Lengths are given in mm."""
    (text,) = (each for each in result.conditions if words in each)
    found = re.findall(r"([\d.]+)\u00a0([^\s,;]+?)\.?(?:[\s,;]|$)", text)
    return [float(number) * {"cm": 10, "m": 1000}.get(unit, 1) for number, unit in found]


def named(result, name):
    return next(each for each in result.checks if each["name"].startswith(name))


def test_bars_at_the_stated_spacings_hold():
    area = check("shear", **WEB, V_Ed_kN=300, a_sw_prov_cm2_m=10)
    along, across = numbers(area, "stand at most")
    legs = math.ceil(350 / across) + 1
    assert check("shear", **WEB, V_Ed_kN=300, bar_mm=14, legs=legs, spacing_mm=along).status == "ok"
    assert check("shear", **WEB, V_Ed_kN=300, bar_mm=14, legs=legs, spacing_mm=along + 6).status == "fails"


def test_the_stated_force_and_shift_cover_the_truss():
    result = check("shear", **WEB, V_Ed_kN=300)
    (force,), (shift,), cot_theta = (
        numbers(result, "anchored for"),
        numbers(result, "shift"),
        result.values["cot_theta"],
    )
    assert 0 <= force - 300 * cot_theta / 2 < 1
    assert 0 <= shift - 485 * cot_theta / 2 < 10


def test_the_other_face_takes_the_stated_half_of_the_tension():
    assert numbers(check("shear", **WEB, V_Ed_kN=200, N_Ed_kN=-301), "other face") == [151]


def test_the_stated_least_stirrups_pass_the_shear_module():
    (area,) = numbers(check("interface", **JOINT, V_Ed_kN=40), "still has stirrups")
    assert check("shear", **WEB, V_Ed_kN=40, a_sw_prov_cm2_m=area).status == "ok"


def test_the_stated_hanger_carries_the_hung_load():
    result = check("interface", **JOINT, V_Ed_kN=200, hung_load_kN_m=37, add_hanger=False)
    assert 37 <= numbers(result, "for the hung load")[0] * F_YD / 10 < 37.5


def test_the_stated_moment_is_the_spans():
    result = check("interface", **JOINT, span_m=7, q_Ed_kN_m=41, point_loads=[{"x_m": 3.5, "F_Ed_kN": 50}])
    assert numbers(result, "in bending") == [math.ceil(41 * 49 / 8 + 50 * 7 / 4)]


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
    assert 0 <= numbers(result, "Straight bars")[0] - 10 * 0.5 * F_YD / (4 * 2.25 * 0.7 * f_ctm / 1.5) < 5
    assert 0 <= numbers(result, "An edge without")[0] - 10 * 130 * f_ctm / 500 < 0.01
    assert [
        named(check("interface", **entries | {"h_new_mm": h}), "Thickness of the second")["holds"] for h in (99, 100)
    ] == [False, True]


@pytest.mark.parametrize(("end", "shape"), [("straight", "straight"), ("bend", "hook")])
@pytest.mark.parametrize("grade", ["C20/25", "C30/37"])
def test_a_ties_stated_length_passes_the_anchorage_module(end, shape, grade):
    entries = {"detail": "joint", "grout": "C30/37", "t_f_mm": 200, "length_mm": 1500, "F_Ed_kN": 45, "tie_end": end}
    result = check("hollow_core", **entries, bar_mm=14, bar_count=1)
    length = numbers(result, "into a ring beam")[grade == "C20/25"]
    bar = {"concrete": grade, "diameter_mm": 14, "bond": "poor", "shape": shape, "steel_ratio": 45_000 / F_YD / 153.94}
    # The bend needs the stated cover, which is more than 3 Ø. A straight bar is given no more than its diameter.
    bar |= {"c_d_mm": numbers(result, "bent round")[1] + 0.1 if end == "bend" else 14}
    assert [check("anchorage", **bar, l_b_prov_mm=each).status for each in (length - 10, length)] == ["fails", "ok"]


def test_rebent_bars_of_the_stated_area_are_used_to_80_percent():
    result = check("hollow_core", detail="core", grout="C25/30", t_f_mm=200, length_mm=1600, F_Ed_kN=60)
    assert 60 <= 0.8 * numbers(result, "rebent")[0] * F_YD / 10 < 60.5


def test_bars_at_the_stated_cover_and_distance_have_the_same_lengths():
    bar = {"concrete": "C25/30", "diameter_mm": 16, "c_d_mm": 27, "code": "EN", "bond": "good"}
    result = check("anchorage", **bar)
    cover, apart = numbers(result, "have a cover")
    assert check("anchorage", **bar | {"c_d_mm": min(cover, apart / 2)}).values == result.values
    assert numbers(result, "neighbouring laps")[0] >= apart


def test_laps_are_offset_by_1_3_times_the_length_that_is_built():
    result = check("anchorage", concrete="C25/30", diameter_mm=16, c_d_mm=30, bond="good", lapped_percent=50)
    built = 10 * float(re.search(r"l_0\s=\s(\d+)", result.reinforcement)[1])
    assert numbers(result, "offset")[-1] >= 1.3 * built


@pytest.mark.parametrize("module", ["dowel_slab", "dowel_beam", "dowel_wall"])
def test_dowels_hold_at_the_stated_opening(module):
    entries = fugenwerk.example(module) | {"opening_mm": 18}
    result = check(module, **entries)
    (opening,) = numbers(result, "opens to at most")
    assert check(module, **entries | (result.proposal or {}) | {"opening_mm": opening}).status == "ok"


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
        40 + 15 * start <= numbers(result, "shear reinforcement lies")[-1] * 1.05
    )  # each dowel takes its stretch's mean


def test_the_tension_bars_reach_the_outer_perimeter():
    result = check("punching", **COLUMN, V_Ed_kN=1100, reinforcement="studs")
    (reach,) = numbers(result, "beyond its face")
    assert 1400 + 2 * math.pi * reach >= result.values["u_out_mm"]


def test_the_stated_bottom_bars_carry_the_column_and_its_minimum_moment():
    result = check("punching", **COLUMN, position="edge", V_Ed_kN=301)
    assert numbers(result, "pass through the column")[0] * 50 >= 301 / 1.35
    assert numbers(result, "at right angles to the edge")[0] >= 0.125 * 301


def test_the_stated_bars_carry_the_moment_across_an_edge():
    result = check("punching", **COLUMN, position="edge", V_Ed_kN=300, M_y_kNm=90)
    area, width = numbers(result, "anchored at the edge")
    force = 100 * area * F_YD
    assert force * (240 - force / (2 * width * 17)) >= 90e6


def test_beyond_the_stated_reach_an_element_slabs_joint_needs_no_girders():
    entries = COLUMN | {"V_Ed_kN": 900, "reinforcement": "l_plates", "joint_surface": "rough", "girders_cm2_m2": 8}
    reach = numbers(check("punching", **entries), "The girders of")[1]
    f_ctd = 0.85 * 0.7 * 0.3 * 30 ** (2 / 3) / 1.5
    assert 990_000 / ((1400 + 2 * math.pi * reach) * 200) <= 0.4 * f_ctd


def test_starter_bars_take_what_a_footings_concrete_does_not():
    footing = {"member": "footing", "footing_x_mm": 3000, "footing_y_mm": 3000, "h_mm": 900, "d_mm": 840}
    result = check("punching", **COLUMN | footing | {"c1_mm": 250, "c2_mm": 250, "V_Ed_kN": 3500})
    assert 0 <= numbers(result, "Starter bars")[0] - (3500 - 3 * 62.5 * 17) < 1


def test_restraint_holds_at_the_stated_strength():
    entries = {"method": "ec2", "w_k_mm": 0.3, "f_ct_eff_MPa": 2.17, "restraint": "tension", "cause": "internal"}
    entries |= {"h_mm": 300, "diameter_mm": 12}
    result = check("restraint", **entries)
    (strength,) = numbers(result, "When it cracks")
    assert check("restraint", **entries | result.proposal | {"f_ct_eff_MPa": strength}).status == "ok"
