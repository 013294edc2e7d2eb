"""A wall of 3 m with a plate of 25 cm: F_S = 0.25 · 360 · (1 − 250/4286) = 84.75 kN, over a zone of 2.4 m."""

import pytest

import fugenwerk
from tests.support.sampling import run

WALL = {"concrete": "C35/45", "b_x_mm": 3000, "b_y_mm": 200, "height_mm": 3000, "a_x_mm": 250, "a_y_mm": 120}
WALL |= {"F_Ed_kN": 360}
TURNED = {"b_x_mm": 200, "b_y_mm": 3000, "a_x_mm": 120, "a_y_mm": 250}


def check(**entries):
    return fugenwerk.check("partial_area", **(WALL | entries))


@pytest.mark.parametrize(("entries", "along"), [({}, "x_mm"), (TURNED, "y_mm")])
def test_a_wall_gets_its_own_bars_and_short_links(entries, along):
    result = check(**entries)
    assert result.values["a_s_wall_cm2_m"] == pytest.approx(84.75 / 43.48 / (2 * 2.4), rel=1e-3)
    assert (result.status, "0.41" in result.reinforcement) == ("ok", True)
    assert max(abs(corner[along]) for corner in result.layout) <= 200


def test_only_a_face_beneath_the_plate_counts():
    assert check(e_y_mm=20, a_y_mm=80).values["a_s_wall_cm2_m"] == pytest.approx(84.75 / 43.48 / 2.4, rel=1e-3)


def test_entered_bars_of_the_wall_are_checked():
    assert [check(F_Ed_kN=720, wall_bars_cm2_m=area).status for area in (0.81, 0.82)] == ["fails", "ok"]


def test_top_bars_along_a_wall_stay_near_the_plate():
    result = check(H_Ed_kN=30)
    assert (result.status, max(abs(corner["x_mm"]) for corner in result.layout)) == ("ok", 125 + 400 - 4)


@pytest.mark.parametrize("entries", [{"b_x_mm": 1490}, {"b_y_mm": 410}])
def test_a_short_or_thick_member_is_no_wall(entries):
    assert "a_s_wall_cm2_m" not in check(**entries).values


def test_at_a_walls_end_the_top_bars_lie_beneath_the_plate_so_that_few_suffice():
    """F_R = 110.7 + 40 + 5 kN need 3.58 cm². In the links' corners, only 8 Ø8 would be anchored."""
    result = check(b_y_mm=300, a_x_mm=200, a_y_mm=140, e_x_mm=1330, F_Ed_kN=400, H_Ed_kN=40, pad_mm=10)
    assert result.status == "ok"
    assert result.proposal["top_x_count"] <= 5


@pytest.mark.parametrize("entries", [{"e_x_mm": 1200}, {"e_x_mm": -1200}, TURNED | {"e_y_mm": -1200}])
def test_the_sketch_of_a_walls_end_shows_that_end_alone(entries):
    for view in run("partial_area", WALL | entries).drawing():
        assert max(view.bounds().width, view.bounds().height) < 1200
