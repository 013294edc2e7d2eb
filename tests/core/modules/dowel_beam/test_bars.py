"""The beam's strut, stirrups, loops and parts list, by hand."""

import math

import pytest

import fugenwerk
from fugenwerk import modules
from tests.support.dowels import BEAM, area, parts
from tests.support.members import F_YD
from tests.support.verdicts import failures, ratio

BARS = {"bar_mm": 8, "legs": 2, "spacing_mm": 150, "loop_mm": 16, "loop_count": 1, "tie_count": 1}


def test_a_global_safety_factor_puts_one_and_a_half_times_the_load_on_the_strut():
    checks = fugenwerk.check("dowel_beam", **BEAM | {"safety": "global", "V_Rd_kN": 50}).checks
    assert {each["name"]: each["demand"] for each in checks[:2]} == pytest.approx({"Dowel": 10, "Strut": 15})


@pytest.mark.parametrize("V_i", [10, 80, 130, 190, 260, 340, 500, 800, 950])
def test_the_beams_parts_list_covers_the_truss(V_i):
    entries = BEAM | {"concrete": "C50/60", "V_Rd_kN": 1000, "V_Ed_kN": 6 * V_i}
    result, needed = fugenwerk.check("dowel_beam", **entries), 1000 * V_i / F_YD
    dowels, *stirrups, loops, ties = parts(modules.run("dowel_beam", entries).record)
    (bar, spacing, legs, *_shape), number = stirrups[0], sum(each[-1] for each in stirrups)
    assert legs * area(bar) / (10 * spacing) >= 6 * needed / 1230
    assert (dowels[-1], number) == (6, math.ceil(123 / spacing) * legs / 2)
    assert spacing <= 15
    assert 800 / 600 < legs - 1 < 800 / 50
    size = loops[0]
    assert size in (8, 10, 12, 14, 16, 20, 25)
    length = 1230 + size * F_YD / (4 * 2.25 * 0.7 * 0.21 * 50 ** (2 / 3) / 1.5)
    number = math.ceil(needed / (2 * area(size)))  # a loop has two legs, and a tie takes half the force
    back = (400 - 2 * (25 + bar)) // 5 / 2
    assert loops == [size, number, back, 5 * math.ceil(length / 50), 6 * number]
    assert ties == [size, number, 2 * number, 6 * number]
    provided = next(step["shown"] for step in result.steps if step["symbol"] == "A_s,h,prov")
    assert float(provided) == pytest.approx(2 * number * area(size), rel=5e-3)


def test_each_column_of_dowels_has_a_leg_on_each_side():
    proposed = fugenwerk.check("dowel_beam", **BEAM)
    entered = fugenwerk.check("dowel_beam", **BEAM | proposed.proposal | {"legs": 3, "bar_mm": 12})
    assert (proposed.status, proposed.values["legs"]) == ("ok", 4)
    assert [each["name"] for each in entered.checks if not each["holds"]] == ["Legs beside the dowels"]


def test_the_beam_has_its_least_stirrups():
    result = fugenwerk.check("dowel_beam", **BEAM | BARS | {"columns": 1, "b_o_mm": 900, "h_o_mm": 1000})
    assert ratio(result, "Stirrups") == pytest.approx(0.16 * 2.565 / 500 * 900 / (2 * area(8) / 150), rel=1e-3)


@pytest.mark.parametrize(("width", "failed"), [(246, []), (245, ["Width of the loops"])])
def test_a_loop_fits_within_the_stirrups(width, failed):
    # 9 · 20 + 2 · (25 + 8)
    entries = BEAM | BARS | {"columns": 1, "b_o_mm": width, "loop_mm": 20}
    assert failures(fugenwerk.check("dowel_beam", **entries)) == failed
