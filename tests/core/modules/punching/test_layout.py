"""What a position draws, measured with shapely from the result's `layout`."""

import math
import random
from collections import Counter

import pytest
import shapely
from shapely.geometry import LineString, MultiPoint, Point

import fugenwerk
from fugenwerk import modules
from fugenwerk.drawing import Fill, Pen
from fugenwerk.drawing.view import Dots, Lines
from tests.support.places import candidates, random_place, shortest
from tests.support.plans import PLAY, broken_rules_of_studs, closest, cover_of, elements_of, is_symmetric, widest_gap

KINDS = {
    "plates": [
        {"reinforcement": "l_plates", "plate": {"stirrups": 2}},
        {"reinforcement": "l_plates", "outer_plate": {"t_mm": 3}},
        {"reinforcement": "l_plates", "joint_surface": "rough", "girders_cm2_m2": 8},
        {"reinforcement": "z_plates"},
    ],
    "studs": [{"reinforcement": "studs"}],
    "stirrups": [{"reinforcement": "stirrups"}],
}
FOOTING = {"concrete": "C30/37", "member": "footing", "footing_x_mm": 4000, "footing_y_mm": 2400, "h_mm": 540}
FOOTING |= {"d_mm": 500, "c1_mm": 400, "c2_mm": 400, "rho_x_percent": 0.5, "rho_y_percent": 0.5, "V_Ed_kN": 2500}


def check(entries):
    return fugenwerk.check("punching", **entries)


def designs(kind, seed, count=30):
    """Random places that hold with the proposed reinforcement. Adopting it changes nothing."""
    rng, found = random.Random(seed), []
    for _ in range(count):
        entries = random_place(rng)
        used = check(entries).values.get("eta_concrete", 1)
        entries |= {"V_Ed_kN": rng.uniform(102, 139 if kind == "stirrups" else 170) / used} | rng.choice(KINDS[kind])
        result = check(entries)
        assert result.status != "invalid", entries
        if result.layout and result.status == "ok":
            adopted = check(entries | result.proposal)
            assert (adopted.status, adopted.layout, adopted.proposal) == ("ok", result.layout, None)
            found.append((entries, result))
    assert len(found) > 0.5 * count
    return found


def points_of(result):
    return [(piece["x_mm"], piece["y_mm"]) for piece in result.layout]


def drawn(entries, style):
    shapes = modules.run("punching", entries).drawing()[0].shapes
    lines = [line for each in shapes if isinstance(each, Lines) and each.pen is style for line in each.lines]
    return lines + [point for each in shapes if isinstance(each, Dots) and each.fill is style for point in each.centres]


def are_the_same(points, others):
    return len(points) == len(others) and MultiPoint(points).hausdorff_distance(MultiPoint(others)) < 0.01


def on(perimeter, points):
    return [each for each in points if perimeter.distance(Point(each)) < PLAY]


def parts_list(entries):
    (table,) = (each for each in modules.run("punching", entries).record.details if getattr(each, "is_parts_list", 0))
    return table.rows


@pytest.mark.parametrize("seed", range(3))
def test_studs(seed):
    for entries, result in designs("studs", seed):
        plan, rails = result.proposal["rail_plan"], elements_of(result.layout)
        assert not broken_rules_of_studs(entries, result, result.proposal["studs_in_zone_c"]), entries
        assert is_symmetric(entries, points_of(result)), entries
        assert all(rail[key] % 5 == 0 for rail in plan for key in ("x_mm", "y_mm", "spacing_mm")), entries
        assert all(rail["angle_deg"] % 5 == 0 or rail["angle_deg"] % 7.5 == 0 for rail in plan), entries
        assert are_the_same(drawn(entries, Fill.STEEL), points_of(result))
        listed = Counter()
        for row in parts_list(entries):
            listed[row[2].number] += row[1].number
        assert listed == Counter(map(len, rails))


def spoilt(rng, plan, d):
    """The plan with one rail dropped, shortened, shifted, turned or stretched."""
    index = rng.randrange(len(plan))
    rail = plan[index]
    changes = rng.choice(
        [
            None,
            {"studs": max(rail["studs"] - 1, 2)},
            {"x_mm": rail["x_mm"] + rng.uniform(-0.3, 0.3) * d, "y_mm": rail["y_mm"] + rng.uniform(-0.3, 0.3) * d},
            {"angle_deg": (rail["angle_deg"] + rng.uniform(-40, 40)) % 360},
            {"spacing_mm": rail["spacing_mm"] + rng.choice([-20, 10])},
        ]
    )
    return [*plan[:index], *([] if changes is None else [rail | changes]), *plan[index + 1 :]]


@pytest.mark.parametrize("seed", range(2))
def test_a_spoilt_plan_of_rails_gets_no_tick(seed):
    rng, verdicts = random.Random(seed), Counter()
    for entries, proposed in designs("studs", 10 + seed, 14):
        chosen = {key: proposed.proposal[key] for key in ("stud_mm", "studs_in_zone_c")}
        for _ in range(4):
            changed = entries | chosen | {"rail_plan": spoilt(rng, proposed.proposal["rail_plan"], entries["d_mm"])}
            result = check(changed)
            verdicts[result.status] += 1
            if broken_rules_of_studs(entries, result, chosen["studs_in_zone_c"]):
                assert result.status == "fails", changed
            if any(not each["holds"] and each["name"] != "Studs in zone C" for each in result.checks):
                assert drawn(changed, Pen.FAULT) or drawn(changed, Fill.MARK), changed
    assert verdicts["fails"] > verdicts["ok"] > 0 == verdicts["invalid"]


@pytest.mark.parametrize("seed", range(2))
def test_stirrups(seed):
    for entries, result in designs("stirrups", seed):
        d, legs, size = entries["d_mm"], points_of(result), result.proposal["leg_mm"]
        for row, number in enumerate(result.proposal["row_counts"]):
            perimeter = shortest(entries, (0.5 + 0.75 * row) * d)
            own = on(perimeter, legs)
            assert len(own) == number, entries
            assert number * math.pi * size**2 / 400 >= result.values[f"A_sw_row_{row + 1}_cm2"], entries
            assert widest_gap(perimeter, own, d) <= (1.5 if row <= 2 else 2) * d + PLAY, entries
        assert len(legs) == sum(result.proposal["row_counts"])
        assert cover_of(entries, MultiPoint(legs)) >= 30 + size / 2 - 0.01, entries
        assert closest(legs) >= size + max(size, 20) - 0.01, entries
        assert is_symmetric(entries, legs), entries
        assert are_the_same(drawn(entries, Fill.STEEL), legs)
        # A stirrup is as wide as its legs stand apart, with half a bar at each side.
        widths = Counter(
            f"{(math.dist(*each) + size) / 10:.0f} ×" if len(each) == 2 else "single"
            for each in elements_of(result.layout)
        )
        listed = {row[3].plain("en"): row[1].number for row in parts_list(entries)[:-1]}
        assert len(listed) == len(widths)
        assert all(
            [n for name, n in listed.items() if f" {width}" in f" {name}"] == [number]
            for width, number in widths.items()
        )


def perimeter_of(entries, point, row):
    """The distance of the perimeter through a plate, if that lies within half a spacing of the row."""
    d, nominal = entries["d_mm"], (0.5 + 0.75 * row) * entries["d_mm"]
    offset = shortest(entries | {"openings": []}, nominal).distance(Point(point))
    for a in (nominal - offset, nominal + offset) if offset <= 0.375 * d else ():
        if any(each.distance(Point(point)) < PLAY for each in candidates(entries, a)):
            return a
    return None


@pytest.mark.parametrize("seed", range(3))
def test_plates(seed):
    kinds = Counter()
    for entries, result in designs("plates", seed, 14):
        d, plates, numbers = entries["d_mm"], points_of(result), result.proposal["row_counts"]
        elements = elements_of(result.layout)
        assert len(plates) == sum(numbers)
        assert min(numbers) == numbers[-1]
        assert all(number >= result.values[f"plates_row_{row}"] for row, number in enumerate(numbers, 1)), entries
        if len(plates) < 150 and not entries["openings"]:  # shapely takes long for each plate
            rows = [
                {each: a for each in plates if (a := perimeter_of(entries, each, row))} for row in range(len(numbers))
            ]
            assert list(map(len, rows)) == numbers, entries
            assert 0.3 * d - PLAY <= min(rows[0].values()) <= 0.5 * d + PLAY
            assert shortest(entries, max(rows[-1].values()) + 1.5 * d).length >= result.values.get("u_out_mm", 0) - 1
            last = shortest(entries, (0.5 + 0.75 * (len(numbers) - 1)) * d)
            feet = [shapely.shortest_line(last, Point(each)).coords[0] for each in rows[-1]]
            assert widest_gap(last, feet, d) <= 3.5 * d * 1.08, entries  # the plates may stand 0.2 d within their row
        assert min(map(len, elements)) >= 2, entries
        assert closest(plates) >= 34.99, entries
        strokes = drawn(entries, Pen.BAR)
        assert are_the_same([LineString(each).centroid.coords[0] for each in strokes], plates)
        steel = shapely.union_all([LineString(each) for each in (*strokes, *drawn(entries, Pen.FINE_BAR))])
        assert cover_of(entries, steel) >= 30 - 0.01, entries
        assert is_symmetric(entries, plates), entries
        listed = parts_list(entries)
        assert (sum(row[1].number for row in listed), sum(row[5].number for row in listed)) == (
            len(elements),
            len(plates),
        )
        kinds[len(listed) <= 3 or "outer_plate" in entries or bool(entries["openings"])] += 1
    assert kinds[True] >= 4 * kinds[False]


@pytest.mark.parametrize("kind", ["stirrups", "l_plates"])
@pytest.mark.parametrize("numbers", [[31, 23, 19, 17, 17], [40, 40, 40, 40, 40], [28, 30, 26, 22, 21]])
def test_entered_numbers_are_the_numbers_drawn(kind, numbers):
    entries = {"concrete": "C30/37", "h_mm": 280, "d_mm": 240, "rho_x_percent": 1.1, "rho_y_percent": 1.1}
    entries |= {"c1_mm": 350, "c2_mm": 350, "V_Ed_kN": 850, "reinforcement": kind, "row_counts": numbers}
    result, column = check(entries), shapely.box(-175, -175, 175, 175)
    rows = Counter(round((column.distance(Point(each)) - 120) / 180) for each in points_of(result))
    assert [rows[row] for row in range(5)] == numbers
    assert result.status == "ok"


def test_a_footings_plates_keep_its_cover():
    entries = FOOTING | {"reinforcement": "l_plates", "row_counts": [72, 72, 48, 48]}
    assert 900 < max(abs(y) for line in drawn(entries, Pen.BAR) for _x, y in line) <= 1200 - 30


@pytest.mark.parametrize("kind", ["stirrups", "l_plates"])
def test_a_footings_stirrups_over_the_whole_width_stand_in_plan_and_list(kind):
    entries = FOOTING | {"reinforcement": kind}
    result = check(entries)
    assert result.status == "ok"
    assert any("seldom built" in each for each in result.messages)
    in_rows = sum(result.proposal["row_counts"])
    grid, size, spacing = (
        points_of(result)[in_rows:],
        result.proposal["grid_bar_mm"],
        result.proposal["grid_spacing_mm"],
    )
    # By hand: σ = 2500/9.6 = 260.4 kN/m², v_Rd,c d = 0.1 · 1.632 · 15^(1/3) · 500 = 201.3 kN/m; so 1800 − 773 mm.
    for side in (1, -1):
        for start in range(200, 200 + 1027, spacing):
            across = sorted(y for x, y in grid if start <= side * x < start + spacing)
            area = len(across) * math.pi * size**2 / 400 / (2.4 * spacing / 1000)
            assert area >= result.values["a_sw_x_cm2_m2"]
            assert max(1200 + across[0], 1200 - across[-1]) <= 250
    assert spacing <= 250
    assert closest(points_of(result)) >= 28
    assert max(abs(y) for _x, y in grid) <= 1200 - 30 - size / 2
    stirrups = [each for each in modules.run("punching", entries).record.parts if "Ø" in each[0].plain("en")]
    legs = sum(
        number * (2 if "closed" in name.plain("en") else 1) for name, number in stirrups if "hooks" in name.plain("en")
    )
    assert legs == sum(piece["diameter_mm"] is not None for piece in result.layout)
    assert check(entries | result.proposal | {"grid_reach_x_mm": 500}).status == "fails"


OVERHANGING_CORNER = {
    "concrete": "C30/37",
    "c1_mm": 400,
    "c2_mm": 400,
    "h_mm": 280,
    "d_mm": 240,
    "cover_mm": 25,
    "V_Ed_kN": 400,
    "rho_x_percent": 1,
    "rho_y_percent": 1,
    "position": "corner",
    "edge_x_mm": 500,
    "edge_y_mm": 500,
    "reinforcement": "stirrups",
}


def test_the_first_row_of_stirrups_has_its_area_near_the_column():
    result, column = fugenwerk.check("punching", **OVERHANGING_CORNER), shapely.box(-200, -200, 200, 200)
    # The first row lies at 0.5 d = 120 mm, and the second 180 mm further out.
    near = [each for each in result.layout if column.distance(shapely.Point(each["x_mm"], each["y_mm"])) <= 210]
    assert result.status == "ok"
    assert sum(math.pi * each["diameter_mm"] ** 2 / 400 for each in near) >= result.values["A_sw_row_1_cm2"]


def test_legs_far_out_on_an_overhang_do_not_carry_the_first_row():
    # The row needs 10.97 cm², which are 14 legs Ø10. Spread to both edges, 4 of 14 stand beyond 210 mm.
    result = fugenwerk.check("punching", **OVERHANGING_CORNER, leg_mm=10, row_counts=[14, 10, 8, 8, 8, 8, 8])
    assert [each["name"] for each in result.checks if not each["holds"]] == ["Legs for the force, row 1"]
