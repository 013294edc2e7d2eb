"""Each rule against a formula of its own, in N and mm.

By hand, SLAB under DIN: β V_Ed = 770 kN, V_0 = 613.48 kN, v_Rd,c,out = 0.62145, and rows at 100, 250, 400 and 550.
"""

import itertools
import math

import pytest

import fugenwerk
from fugenwerk import modules
from fugenwerk.calculation import Table
from tests.support.plans import elements_of


def member(d, rho, **more):
    return {"concrete": "C30/37", "h_mm": d + 40, "d_mm": d, "rho_x_percent": rho, "rho_y_percent": rho, **more}


def footing(x, y):
    return member(500, 0.5, member="footing", footing_x_mm=x, footing_y_mm=y)


SLAB = member(200, 1, c1_mm=400, c2_mm=400, V_Ed_kN=700)
ROUND = {"c1_mm": None, "c2_mm": None, "diameter_mm": 400}
STIRRUPS, L, Z = ({"reinforcement": kind} for kind in ("stirrups", "l_plates", "z_plates"))
JOINT = L | {"joint_surface": "rough"}
LEGS, F_PLATE = 2 * 9 * math.pi, 235 / 1.15
ADHESION, FRICTION = 0.4 * 0.85 * 0.7 * 0.3 * 30 ** (2 / 3) / 1.5, 1.2 * 0.7


def check(changes):
    return fugenwerk.check("punching", **SLAB | changes)


def run(changes):
    return modules.run("punching", SLAB | changes)


def rows(result, key="plates_row_{}"):
    return [result.values[key.format(row + 1)] for row in range(int(result.values["row_count"]))]


def named(result, name):
    return next((each for each in result.checks if each["name"] == name), None)


def table(changes, title):
    tables = (each for each in run(changes).record.details if isinstance(each, Table))
    found = next((each.rows for each in tables if each.title.plain("en").startswith(title)), [])
    return [[getattr(cell, "number", cell) for cell in row] for row in found]


def says(result, words):
    return words in " ".join(result.messages)


@pytest.mark.parametrize(
    ("position", "c_1", "c_2", "beta", "counted"),
    [
        ("edge", 400, 350, 1.4, 350 + 3 * 200),
        ("edge", 250, 350, 1.4, 350 + 2 * 250),
        ("corner", 400, 350, 1.5, 3 * 200),
        ("corner", 200, 350, 1.5, 200 + 350),
    ],
)
def test_the_face_of_an_edge_or_corner_column_counts_in_part(position, c_1, c_2, beta, counted):
    face = named(check({"code": "EN", "position": position, "c1_mm": c_1, "c2_mm": c_2}), "Column's face")
    assert (face["demand"], face["limit"]) == pytest.approx((beta * 700e3 / (counted * 200), 0.4 * 0.528 * 20))


@pytest.mark.parametrize(("code", "side", "u_0"), [("DIN", 590, 2360), ("DIN", 610, 2400), ("OENORM", 610, 2240)])
def test_an_outline_counts_up_to_12_d(code, side, u_0):
    assert check({"code": code, "c1_mm": side, "c2_mm": side}).values["u_1_mm"] == pytest.approx(u_0 + 800 * math.pi)


@pytest.mark.parametrize(
    ("kind", "steel", "f_yk"), [(STIRRUPS, "B550", 550), (STIRRUPS, "B500", 500), (L, "B550", 500), (L, "B500", 500)]
)
def test_the_stirrups_of_l_plates_are_of_b500_whatever_the_slabs_steel(kind, steel, f_yk):
    deep = member(1000, 1, code="OENORM", steel=steel, c1_mm=1500, c2_mm=1500, V_Ed_kN=10_000)
    (shown,) = (step["shown"] for step in check(deep | kind).steps if step["symbol"] == "f_ywd,ef")
    assert float(shown) == pytest.approx(f_yk / 1.15, abs=0.05)


@pytest.mark.parametrize(
    ("s_0", "s_r", "k_1"),
    [
        (75, 125, [1.5, 1.5, 1.5, 1.25]),
        (76, 125, [1.5, 1.5, 1.25, 1.25]),
        (100, 125, [1.5, 1.5, 1.25, 1.25]),
        (98, 126, [1.5, 1.5, 1.25, 1]),
    ],
)
def test_k_1_changes_beyond_1_625_d_and_2_375_d(s_0, s_r, k_1):
    carried = 1.5 * 200 / s_r * LEGS * 300
    expected = [math.ceil((770e3 - 0.75 * 613_480) * each / carried) for each in k_1]
    assert rows(check(L | {"s_0_mm": s_0, "s_r_mm": s_r})) == expected


@pytest.mark.parametrize(("changes", "is_said"), [({}, False), ({"s_0_mm": 80}, True), ({"s_r_mm": 120}, True)])
def test_the_sheet_names_its_own_borders_of_k_1_where_rows_are_moved(changes, is_said):
    assert any("k_1 is 1.5" in key for key in run(L | changes).record.parameters) == is_said


@pytest.mark.parametrize(
    ("numbers", "warns"), [([21, 14, 14, 10], False), ([22, 14, 14, 10], True), ([18, 18, 18, 10], False)]
)
def test_the_first_three_rows_may_differ_by_a_third(numbers, warns):
    assert says(check(L | {"row_counts": numbers}), "more than a third") == warns


@pytest.mark.parametrize(("width", "warns"), [(31, True), (32, False), (39, False), (40, True)])
def test_an_untested_width_of_plate_is_warned_of(width, warns):
    assert says(check(Z | {"plate": {"b_mm": width}}), "32 to 39") == warns


@pytest.mark.parametrize(("f_yk", "status"), [(235, "ok"), (236, "invalid")])
def test_a_design_counts_plates_up_to_235(f_yk, status):
    assert check(Z | {"plate": {"f_yk_MPa": f_yk}}).status == status


@pytest.mark.parametrize("kind", [{}, STIRRUPS, L, JOINT])
@pytest.mark.parametrize(("load", "is_enough"), [(200, True), (1500, False)])
def test_no_rows_are_designed_where_none_are_needed_or_none_would_help(kind, load, is_enough):
    sheet = run(kind | {"V_Ed_kN": load}).record
    assert "row_count" not in sheet.values
    assert (sheet.holds, sheet.needs_none) == (is_enough, is_enough)


@pytest.mark.parametrize(
    ("changes", "u_0", "whole"),
    [
        ({}, 1600, 1600),
        ({"V_Ed_kN": 1000}, 1600, 1600),
        ({"V_Ed_kN": 500, "s_r_mm": 100}, 1600, 1600),
        ({"V_Ed_kN": 950, "c1_mm": 1000, "c2_mm": 300}, 1800, 2600),  # DIN counts 600 × 300
        (member(500, 0.5, V_Ed_kN=3000), 1600, 1600),  # z = 0.9 d
    ],
)
def test_the_joint_gets_the_fewest_plates_that_fill_its_zone_and_each_ring(changes, u_0, whole):
    entries, result = SLAB | changes, check(JOINT | changes)
    d, load, numbers = entries["d_mm"], 1100 * entries["V_Ed_kN"], rows(result)
    s_r = entries.get("s_r_mm", 0.75 * d)

    def steel(a, area):
        return (load / ((u_0 + 2 * math.pi * a) * min(0.9 * d, d - 40)) - ADHESION) * area / (FRICTION * F_PLATE)

    needed, zone = steel(2 * d, whole * 2.375 * d + math.pi * (2.375 * d) ** 2), int(1.875 * d / s_r) + 1
    assert result.values["A_s_joint_cm2"] == pytest.approx(needed / 100)
    a = [0.5 * d + row * s_r for row in range(len(numbers))]
    rings = [0] * zone + [math.ceil(steel(each, (whole + 2 * math.pi * each) * s_r) / 160) for each in a[zone:]]
    alone, punching = check(L | changes), [0] * len(numbers)
    if "row_count" in alone.values:  # rows beyond punching's own get what its third row needs
        one = 1.5 * d / s_r * LEGS * (250 + 0.25 * d)
        further = math.ceil((load - 0.75 * alone.values["v_Rd_c_MPa"] * alone.values["u_1_mm"] * d) / one)
        further = rows(alone)[-1] if a[len(rows(alone)) - 1] > 2.375 * d else further
        punching = (rows(alone) + [further] * len(numbers))[: len(numbers)]
    outer = [load / ((u_0 + 2 * math.pi * (each + s_r / 2)) * min(0.9 * d, d - 40)) for each in a[-2:]]
    assert outer[0] > ADHESION >= outer[1]
    last = max(rings[-1], punching[-1], math.ceil((u_0 + 2 * math.pi * a[-1]) / (3.5 * d)))
    least = [max(*pair, last) for pair in zip(rings, punching, strict=True)]
    assert numbers[zone:] == least[zone:]
    assert all(number >= each for number, each in zip(numbers, least, strict=True))
    assert sum(numbers[:zone]) == max(sum(least[:zone]), math.ceil(needed / 160))


def test_the_joints_zone_acts_as_one():
    """(0.83571 − 0.45957) · 1 468 822/(0.84 · 204.35 · 96/0.7) = 23.5 plates, in three rows."""
    entries = JOINT | {"plate": {"t_mm": 3}, "V_Ed_kN": 500, "row_counts": [8, 8, 7, 7, 7, 7, 7]}
    assert named(check(entries), "Plates for the joint")["utilisation"] == pytest.approx(23.47 / 23, rel=1e-3)


def test_the_girders_reach_as_far_as_the_bare_joint_fails():
    # 627 kN/(0.45957 · 160) = 8527 mm of perimeter, at a = 1102 mm
    conditions = check(JOINT | {"girders_cm2_m2": 30, "V_Ed_kN": 570}).conditions
    assert any("reach 1.15\u00a0m from the column" in each for each in conditions)


def test_a_joint_that_holds_by_itself_adds_nothing():
    result = check(JOINT | {"girders_cm2_m2": 30, "V_Ed_kN": 570, "s_r_mm": 100})  # the girders carry 1.096
    assert result.values["A_s_joint_cm2"] == 0
    assert rows(result) == rows(check(L | {"V_Ed_kN": 570, "s_r_mm": 100}))
    assert named(result, "Plates for the joint") is None


def test_outer_plates_within_the_zone_count_by_their_own_strength():
    plates = {"plate": {"stirrups": 2}, "outer_plate": {"t_mm": 3, "f_yk_MPa": 200}}
    result = check(JOINT | plates | {"s_r_mm": 120, "row_counts": [16, 15, 14, 13]})  # the last row at 2.3 d
    outer = 13 * 96 * (200 / 0.7) / (235 / 1.25)
    assert named(result, "Plates for the joint")["limit"] == pytest.approx((45 * 160 + outer) / 100)


@pytest.mark.parametrize(
    ("changes", "size", "u_0", "angle"),
    [
        ({}, 10, 1600, 2 * math.pi),
        ({"code": "EN", "s_r_mm": 110}, 8, 1600, 2 * math.pi),  # a row at 2.15 d
        ({"code": "EN", "position": "edge", "V_Ed_kN": 350}, 12, 1200, math.pi),
        (member(600, 0.5, code="EN", position="corner", c1_mm=900, c2_mm=700, V_Ed_kN=850), 6, 1600, math.pi / 2),
    ],
)
def test_legs_suffice_for_the_force_the_spacing_and_the_least_ratio(changes, size, u_0, angle):
    entries = SLAB | STIRRUPS | changes | {"leg_mm": size}
    d, leg = entries["d_mm"], math.pi * size**2 / 4
    s_r, lines = entries.get("s_r_mm", 0.75 * d), table(entries, "Legs")
    for row, (line, area) in enumerate(zip(lines, rows(check(entries), "A_sw_row_{}_cm2"), strict=True)):
        a = 0.5 * d + row * s_r
        u = u_0 + angle * a
        least = 0.08 * 30**0.5 / 500 * s_r * u / 1.5
        needs = [math.ceil(each) for each in (100 * area / leg, u / (1.5 * d if a <= 2 * d else 2 * d), least / leg)]
        assert line[:7] == pytest.approx([row + 1, a / 10, u / 10, area, *needs])
        placed, widest = line[7:9]
        assert placed % 2 == 0  # a stirrup has two legs
        assert max(needs) <= placed <= max(needs) + 5
        assert u / placed - 0.01 <= 10 * widest <= (1.5 * d if a <= 2 * d else 2 * d)


@pytest.mark.parametrize(("d", "load"), [(150, 450), (170, 550), (200, 770), (300, 1350)])
def test_proposed_legs_are_no_thicker_than_din_allows(d, load):
    result = check(STIRRUPS | member(d, 1, h_mm=d + 50, V_Ed_kN=load))
    assert result.status == "ok"
    assert named(result, "Diameter of the stirrups")["demand"] <= 0.05 * d


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        (STIRRUPS | {"leg_mm": 10, "row_counts": [70] * 4}, "ok"),  # 32 mm apart in the first row
        (STIRRUPS | {"leg_mm": 10, "row_counts": [230, 70, 70, 70]}, "fails"),  # they would overlap
        (L | {"row_counts": [40] * 4}, "ok"),
        (L | {"row_counts": [300] * 4}, "fails"),
    ],
)
def test_reinforcement_must_have_room(changes, status):
    result = check(changes)
    assert (result.status, says(result, "Room for")) == (status, status == "fails")


@pytest.mark.parametrize(
    ("column", "x", "y", "used"),
    [
        ({}, 4000, 4000, 1.1),
        ({}, 7000, 6000, 1.39),
        (ROUND, 9000, 9000, 1.35),
        ({}, 2400, 3000, 1.3),
        ({}, 20_000, 15_000, 1.39),
        ({"code": "EN", "c1_mm": 900, "c2_mm": 900}, 8000, 8000, 1.39),
    ],
)
def test_a_reinforced_footing(column, x, y, used):
    c, beta, c_Rk = (900, 1.15, 0.18) if "code" in column else (400, 1.1, 0.15)
    u_0, inside = (math.pi * c, math.pi * c**2 / 4) if column is ROUND else (4 * c, c**2)
    strength, edge = c_Rk / 1.5 * (1 + 0.4**0.5) * 15 ** (1 / 3), (min(x, y) - c) / 2

    def share(a):
        return beta * (1 - (inside + u_0 * a + math.pi * a**2) / (x * y))

    def stress(a):
        return share(a) / ((u_0 + 2 * math.pi * a) * 500)

    worst = max((step / 4 for step in range(1, 4001)), key=lambda a: stress(a) * a)
    load = used * strength * 1000 / worst / stress(worst)
    outer = next(a for a in itertools.count(1150, 250) if a > edge or load * stress(a) <= strength)
    forces = [load * share(worst) / parts for parts in [2, 2] + [3] * ((outer - 1150) // 250)]
    entries = footing(x, y) | column | {"V_Ed_kN": load / 1000}
    result = check(entries | STIRRUPS)
    assert result.status == "ok"
    assert result.values["a_crit_mm"] == pytest.approx(worst, abs=0.25)
    assert result.values["eta_concrete"] == pytest.approx(used)
    assert rows(result, "A_sw_row_{}_cm2") == pytest.approx([force / 375 / 100 for force in forces], rel=1e-4)
    if outer > edge:
        assert named(result, "Outer perimeter") is None
    else:
        assert result.values["u_out_mm"] == pytest.approx(u_0 + 2 * math.pi * outer)
        assert named(result, "Outer perimeter")["demand"] == pytest.approx(load * stress(outer))
    two_stirrups = check(entries | L | {"plate": {"stirrups": 2}})
    assert rows(two_stirrups) == [math.ceil(1.25 * force / (2 * LEGS * 375)) for force in forces]
    curve, _limit, mark = (each.points for each in run(entries).drawing()[-1].curves)
    assert [value for _a, value in curve] == pytest.approx(
        [load * stress(10 * a) * a / 100 / strength for a, _ in curve]
    )
    assert mark[0] == pytest.approx((result.values["a_crit_mm"] / 10, used))


def test_a_footing_is_two_cantilevers():
    # 520.83 kN/m² on a cantilever of 1.4 m, with d = 0.5 m
    checks = check(footing(3200, 1200) | {"V_Ed_kN": 2000}).checks
    expected = {"One-way shear in x": 520.83 * 0.9, "Bending in x": 520.83 * 1.4**2 / 2}
    assert {each["name"]: each["demand"] for each in checks if not each["holds"]} == pytest.approx(expected, rel=1e-4)


def test_the_search_in_a_narrow_footing_ends_at_its_nearer_edge():
    assert check(footing(4000, 900)).values["a_crit_mm"] == pytest.approx(250)


@pytest.mark.parametrize(("width", "status"), [(2400, "ok"), (2200, "fails")])
def test_rows_must_lie_within_the_footing(width, status):
    """The fourth row stands 900 mm from the face."""
    result = check(footing(4000, width) | L | {"V_Ed_kN": 2500, "row_counts": [72, 72, 48, 48]})
    assert (result.status, says(result, "Rows within the footing")) == (status, status == "fails")


@pytest.mark.parametrize(
    ("changes", "first", "multiple"),
    [
        ({}, 60, 4),
        ({"V_Ed_kN": 770}, 80, 4),  # u_out holds them at (847e3/(0.62145 · 200) − 1600)/2π − 300 − 450 = 79.9
        ({"position": "edge", "V_Ed_kN": 325}, 60, 2),
        (footing(4000, 4000) | {"V_Ed_kN": 2200}, 150, 4),
    ],
)
def test_the_lists_of_plates_agree_with_the_rows(changes, first, multiple):
    lines, parts, places = (table(L | changes, title) for title in ("Rows", "Parts list", "First plate"))
    required, placed = ([line[column] for line in lines] for column in (6, 7))
    assert required == rows(check(L | changes))
    assert all(number >= least for number, least in zip(placed, required, strict=True))
    assert [part[0] for part in parts] == list(range(1, len(parts) + 1))
    places = [each for line in places for each in (line[:4], line[4:]) if each and each[0] is not None]
    mirrored = [(item, (1 + bool(y)) * (1 + (bool(x) and multiple == 4))) for item, x, y, _angle in places]
    assert [part[1] for part in parts] == [sum(n for item, n in mirrored if item == part[0]) for part in parts]
    assert sum(part[5] for part in parts) == sum(part[7] for part in parts) == sum(placed)
    from_face = [math.hypot(max(10 * x - 200, 0), max(10 * y - 200, 0)) for _item, x, y, _angle in places]
    assert min(from_face) == pytest.approx(first, abs=0.75)  # x and y are printed to 1 mm


@pytest.mark.parametrize("numbers", [[48] * 4, [88, 88, 60, 40], [80] * 4])
def test_crowded_lines_keep_50_mm_apart_and_their_plates_35(numbers):
    result = check(L | ROUND | {"V_Ed_kN": 650, "row_counts": numbers})
    elements = elements_of(result.layout)
    assert (result.status, len(result.layout)) == ("ok", sum(numbers))
    for one, other in itertools.combinations(elements, 2):
        assert min(itertools.starmap(math.dist, itertools.product(one, other))) >= 50 - 0.01
    assert all(math.dist(*pair) >= 35 - 0.01 for each in elements for pair in itertools.pairwise(each))
