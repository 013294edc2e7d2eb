"""An entered plan of rails, the entries that sum it up, and how far the slab must reach."""

import math
import random

import pytest

import fugenwerk
from fugenwerk import modules
from fugenwerk.project.editing import edited
from tests.support.places import random_place
from tests.support.plans import elements_of

COLUMN = {"concrete": "C30/37", "h_mm": 260, "d_mm": 220, "rho_x_percent": 1, "rho_y_percent": 1}
COLUMN |= {"c1_mm": 400, "c2_mm": 400, "V_Ed_kN": 1000, "reinforcement": "studs"}


def fan(studs=5):
    """Two rails on each side and one at each corner, each beginning 80 mm from the column."""
    rails = []
    for quarter in range(4):
        for x, y, angle in ((280, -100, 0), (280, 100, 0), (257, 257, 45)):
            place = complex(x, y) * 1j**quarter
            rails.append({"x_mm": place.real, "y_mm": place.imag, "angle_deg": angle + 90 * quarter})
    return [rail | {"studs": studs, "spacing_mm": 165} for rail in rails]


def check(**entries):
    return fugenwerk.check("punching", **COLUMN | entries)


def measured(result, name):
    (found,) = (each for each in result.checks if each["name"].startswith(name))
    return found


def test_a_fan_by_hand():
    result = check(stud_mm=14, rail_plan=fan())
    assert (result.status, result.proposal, len(result.layout)) == ("ok", None, 60)
    assert measured(result, "Studs in zone C")["limit"] == pytest.approx(24 * 1.5394, abs=0.01)
    # From a side's rail to the corner's: 100 mm along the side, and an eighth of a circle.
    assert measured(result, "Gap between full")["demand"] == pytest.approx(100 + math.pi * 220 / 4)
    assert measured(result, "Gap between rails further")["demand"] == pytest.approx(100 + math.pi * 740 / 4, abs=0.1)
    assert measured(result, "Reach of the rails")["limit"] == pytest.approx(80 + 4 * 165 + 330)


@pytest.mark.parametrize(
    ("change", "broken"),
    [
        ({"x_mm": 270}, "Nearest stud"),
        ({"x_mm": 300}, "Stud 2 of the full rails"),
        ({"x_mm": 445, "studs": 4}, "Gap between full"),
        ({"spacing_mm": 166}, "Spacing on a rail"),
        ({"studs": 4}, "Reach of the rails"),
        ({"y_mm": 60}, "Room for the heads"),
        ({"angle_deg": 25}, "Room for the rails"),
    ],
)
def test_each_broken_rule_is_named(change, broken):
    plan = fan()
    if broken == "Gap between full":
        plan[1] |= change
    result = check(stud_mm=14, rail_plan=[plan[0] | change, *plan[1:]])
    assert result.status == "fails"
    assert not measured(result, broken)["holds"]


def test_studs_in_a_shadow_do_not_count_and_need_their_cover():
    result = check(stud_mm=14, rail_plan=fan(), openings=[{"x_mm": 800, "y_mm": 0, "size_x_mm": 200, "size_y_mm": 800}])
    assert measured(result, "Studs in zone C")["limit"] == pytest.approx(20 * 1.5394, abs=0.01)
    assert not measured(result, "Cover at the sides")["holds"]


@pytest.mark.parametrize(("rails", "status"), [(6, "fails"), (12, "ok"), (15, "ok"), (200, "fails")])
def test_entered_numbers_are_spread_exactly(rails, status):
    result = check(stud_mm=16, rails=rails, studs_per_rail=5)
    assert result.status == status
    assert [len(each) for each in elements_of(result.layout)] == [5] * rails


@pytest.mark.parametrize("key", ["rails", "studs_per_rail"])
def test_numbers_beside_a_plan_agree_with_it(key):
    entries = {"stud_mm": 14, "rail_plan": fan(), "rails": 12, "studs_per_rail": 5}
    assert check(**entries).status == "ok"
    result = check(**entries | {key: entries[key] + 1})
    assert result.status == "invalid"
    assert key in result.messages[0]


def test_editing_the_plan_rewrites_its_numbers():
    before = COLUMN | {"stud_mm": 14, "rail_plan": fan(), "rails": 12, "studs_per_rail": 5}
    after = edited(modules.module_named("punching"), before, {"rail_plan": fan(6)[1:]}, {})
    assert (after["rails"], after["studs_per_rail"], after["studs_in_zone_c"]) == (11, 6, 2)


def test_the_free_distance_by_hand():
    """Two edges at a corner shorten a closed perimeter first: 2 (c + e) + π a/2 = 4 c + 2π a."""
    result = check(stud_mm=14, rail_plan=fan())
    needed = 400 + 0.75 * math.pi * (740 + 330)
    assert needed <= result.values["free_distance_mm"] < needed + 50
    assert any(f"{result.values['free_distance_mm'] / 10:g}\u00a0cm" in each for each in result.conditions)


@pytest.mark.parametrize("seed", range(2))
def test_edges_and_openings_at_the_free_distance_change_nothing(seed):
    rng, tried = random.Random(seed), 0
    while tried < 15:
        entries = random_place(rng, walls=False) | {"beta": 1.5, "reinforcement": rng.choice(["studs", "stirrups"])}
        used = fugenwerk.check("punching", **entries).values.get("eta_concrete", 1)
        entries |= {"V_Ed_kN": rng.uniform(70, 139) / used}
        result = fugenwerk.check("punching", **entries)
        if result.status != "ok" or (free := result.values["free_distance_mm"]) > 10_000:
            continue
        tried += 1
        beyond = entries.get("c1_mm", entries.get("diameter_mm")) / 2 + free + 500
        shaft = {"x_mm": beyond, "y_mm": 0, "size_x_mm": 1000, "size_y_mm": 3000}
        surroundings = [{"openings": [*entries["openings"], shaft]}]
        surroundings += [
            {
                "position": "corner",
                "edge_x_mm": entries.get("edge_x_mm", free),
                "edge_y_mm": entries.get("edge_y_mm", free),
            }
        ]
        for change in surroundings:
            near = fugenwerk.check("punching", **entries | change)
            if near.status != "invalid":  # an opening may lie beyond the new edge
                keys = ("u_1_mm", "v_Rd_c_MPa", "row_count")
                assert [near.values.get(key) for key in keys] == pytest.approx([result.values.get(key) for key in keys])
                assert near.layout == result.layout or near.reinforcement == result.reinforcement, (entries, change)


@pytest.mark.parametrize(("code", "overhang", "beta"), [("OENORM", 0, 1454 / 1104), ("EN", 20, 1494 / 1144)])
def test_beta_on_an_open_perimeter_is_at_least_that_of_the_reduced_one(code, overhang, beta):
    """u_1 = 2 (350 + overhang) + π · 240, and each of the two sides loses 175 mm."""
    entries = {"code": code, "concrete": "C30/37", "h_mm": 280, "d_mm": 240, "rho_x_percent": 1.1, "rho_y_percent": 1.1}
    entries |= {"c1_mm": 350, "c2_mm": 350, "position": "corner", "edge_x_mm": overhang, "edge_y_mm": overhang}
    result = fugenwerk.check("punching", **entries, V_Ed_kN=250, M_y_kNm=100, M_x_kNm=100)
    assert result.values["beta"] == pytest.approx(beta, abs=1e-3)


def test_a_short_rail_steps_aside_where_a_full_one_is_in_its_way():
    # At 1.0 d the closed perimeter needs π (500 + 360)/(1.7 · 180) = 8.8 rails, and a_out needs four studs on each.
    column = {"position": "edge", "diameter_mm": 500, "edge_x_mm": 500, "h_mm": 220, "d_mm": 180, "concrete": "C30/37"}
    result = fugenwerk.check(
        "punching", **column, rho_x_percent=1.5, rho_y_percent=1.5, V_Ed_kN=399.4, reinforcement="studs"
    )
    assert result.status == "ok"
    assert len(result.layout) <= 1.5 * 9 * 4
