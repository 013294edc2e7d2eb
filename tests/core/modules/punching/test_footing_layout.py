"""Where the stirrups and plates of a footing stand, measured with shapely."""

import itertools

import pytest
from shapely import LineString, Point, box

import fugenwerk

FOOTING = {"concrete": "C30/37", "member": "footing", "h_mm": 600, "d_mm": 540, "cover_mm": 40, "V_Ed_kN": 3300}
FOOTING |= {"c1_mm": 400, "c2_mm": 400, "footing_x_mm": 2800, "footing_y_mm": 2800}
FOOTING |= {"rho_x_percent": 0.5, "rho_y_percent": 0.5}


@pytest.mark.parametrize("kind", ["l_plates", "z_plates"])
def test_the_plates_that_carry_a_footing_stand_between_its_first_two_rows(kind):
    result = fugenwerk.check("punching", **FOOTING | {"V_Ed_kN": 2800, "two_way": True, "reinforcement": kind})
    assert result.status == "ok"
    distances = [box(-200, -200, 200, 200).distance(Point(each["x_mm"], each["y_mm"])) for each in result.layout]
    carrying = [a for a in distances if 0.3 * 540 - 0.01 <= a <= 0.8 * 540 + 0.01]
    assert len(carrying) >= result.values["plates_row_1"] + result.values["plates_row_2"]


@pytest.mark.parametrize("kind", ["stirrups", "l_plates"])
def test_no_two_elements_of_a_footing_cross(kind):
    result = fugenwerk.check("punching", **FOOTING, reinforcement=kind)
    assert result.status == "ok"
    elements = [list(group) for _number, group in itertools.groupby(result.layout, lambda each: each["element"])]
    lines = [LineString([(each["x_mm"], each["y_mm"]) for each in own]) for own in elements if len(own) > 1]
    assert not any(one.crosses(other) for one, other in itertools.combinations(lines, 2))


@pytest.mark.parametrize(("code", "z"), [("DIN", 530 - 50 - 30), ("EN", 0.9 * 530)])
def test_the_cover_limits_the_lever_arm_of_the_stirrups_under_din(code, z):
    footing = {
        "member": "footing",
        "footing_x_mm": 3000,
        "footing_y_mm": 3000,
        "h_mm": 600,
        "d_mm": 530,
        "cover_mm": 50,
    }
    column = {"concrete": "C30/37", "c1_mm": 400, "c2_mm": 400, "rho_x_percent": 0.3, "rho_y_percent": 0.3}
    result = fugenwerk.check("punching", code=code, **footing, **column, V_Ed_kN=3200, reinforcement="stirrups")
    assert result.values["z_mm"] == pytest.approx(z)
