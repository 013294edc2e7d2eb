"""The length of wall that acts with a dowel, and the bars in it, by hand."""

import pytest

import fugenwerk
from fugenwerk import modules
from tests.support.dowels import WALL, area, parts
from tests.support.members import F_YD
from tests.support.verdicts import says


def test_a_wall_is_long_enough_for_its_struts():
    result = fugenwerk.check("dowel_wall", **WALL | {"sides": "symmetric"})
    # The struts spread 480 mm, Ø12 is anchored in 692 mm, and its cover is 119 mm.
    assert says(result, "at least 130 cm to both sides")
    assert says(result, "holds the struts' thrust of 12 kN")


def test_one_dowel_in_a_wall_acts_with_two_thicknesses_at_most():
    near, far = (fugenwerk.check("dowel_wall", **WALL | {"h_o_mm": h_o}).values for h_o in (800, 3000))
    assert far["Z_l_kN"] == near["Z_l_kN"] == pytest.approx(800 * 1.2 * F_YD / 1000)


@pytest.mark.parametrize("needed", [200, 380, 550, 750, 1000, 1500, 2400, 6000])
def test_the_walls_bars_give_the_entered_area(needed):
    size, spacing, metres = parts(modules.run("dowel_wall", WALL | {"a_s_vertical_mm2_m": needed}).record)[1]
    assert size in (8, 10, 12, 14, 16, 20, 25, 28)
    assert metres == pytest.approx(200 / spacing, abs=0.05)
    assert needed <= 100 * area(size) / spacing < 1.3 * needed


def test_a_wall_that_goes_on_to_both_sides_has_no_horizontal_forces():
    values = fugenwerk.check("dowel_wall", **WALL | {"sides": "symmetric"}).values
    assert (values["Z_1_kN"], values["Z_2_kN"]) == (0, 0)
