"""The dowels' sizes, tables and proposals, against calculations that share nothing with the modules."""

import math
import random
import re
from itertools import accumulate, pairwise

import pytest

import fugenwerk
from fugenwerk import modules
from fugenwerk.calculation import Offer, Table
from fugenwerk.modules.dowel_slab.search import LayoutLimits, fewest_dowels
from fugenwerk.project import Position
from fugenwerk.studies.variants import variants_of
from tests.support.verdicts import failures, ratio, says

JOINT = {"concrete": "C25/30", "dowel": "CRET-122", "opening_mm": 20}
SLAB = JOINT | {"h_mm": 260, "cover_mm": 20, "rho_percent": 0.5}
BEAM = JOINT | {"rows": 3, "columns": 2, "b_o_mm": 400, "h_o_mm": 410, "V_Ed_kN": 60}
WALL = JOINT | {"t_mm": 400, "h_o_mm": 400, "t_s_mm": 150, "t_sh_mm": 150, "V_Ed_kN": 20}
WALL |= {"a_s_vertical_mm2_m": 1000, "a_s_horizontal_mm2_m": 1000}
F_YD = 500 / 1.15


def slab(*points, **changes):
    return SLAB | {"shear": [{"x_m": x, "v_Ed_kN_m": v} for x, v in points]} | changes


def area(size):
    return math.pi * size**2 / 4


def table(sheet, title):
    return next(each for each in sheet.details if isinstance(each, Table) and each.title.plain("en").startswith(title))


def parts(sheet):
    """The numbers in each line of the parts list."""
    rows = table(sheet, "Parts list").rows
    return [[*map(float, re.findall(r"\d+\.?\d*", name.plain("en"))), amount.number] for _item, name, amount in rows]


def load_between(points, start, end):
    """Of the magnitude, from trapezoids and triangles."""
    total = 0
    for (x_1, v_1), (x_2, v_2) in pairwise(points):
        if (low := max(x_1, start)) < (high := min(x_2, end)):
            a, b = (v_1 + (v_2 - v_1) * (x - x_1) / (x_2 - x_1) for x in (low, high))
            total += (high - low) / 2 * (abs(a + b) if a * b >= 0 else (a**2 + b**2) / abs(a - b))
    return total


def perimeter(rooms, d):
    """A width of 100 mm and two quarter circles of radius 2 d, cut off to the left and right."""
    return sum(min(room, 50) + 2 * d * math.asin(min(max(room - 50, 0) / (2 * d), 1)) for room in rooms)


def point_loads(points):
    loads = []
    for (x_1, v_1), (x_2, v_2) in pairwise(points):
        steps = round((x_2 - x_1) / 0.001)
        shares = [(step + 0.5) / steps for step in range(steps)]
        loads += [(x_1 + (x_2 - x_1) * share, -0.001 * (v_1 + (v_2 - v_1) * share)) for share in shares]
    return loads


def elastic_forces(loads, supports):
    """From the line of deflection."""
    rows = [
        [*(max(x - a, 0) ** 3 for a in supports), 1, x, -sum(P * (x - a) ** 3 for a, P in loads if a < x)]
        for x in supports
    ]
    rows += [[*(a**n for a in supports), 0, 0, -sum(P * a**n for a, P in loads)] for n in (0, 1)]
    for k in range(len(rows)):
        rows[k:] = sorted(rows[k:], key=lambda row: -abs(row[k]))
        pivot = [each / rows[k][k] for each in rows[k]]
        rows = [pivot if row is rows[k] else [a - row[k] * b for a, b in zip(row, pivot, strict=True)] for row in rows]
    return [row[-1] for row in rows[: len(supports)]]


def stretch_forces(loads, supports):
    """Each load goes to the nearest support, and the moment left over is shared as on a rigid beam."""
    nearest = [(min(supports, key=lambda x, a=a: abs(x - a)), a, -P) for a, P in loads]
    arms = [x - sum(supports) / len(supports) for x in supports]
    turning = sum(P * (a - x) for x, a, P in nearest) / sum(arm**2 for arm in arms)
    return [sum(P for x, _a, P in nearest if x == own) + turning * arm for own, arm in zip(supports, arms, strict=True)]


def internal_forces(loads, supports, reactions):
    """The moments over the supports, and the largest moment and shear."""
    places, forces = zip(*sorted([*loads, *zip(supports, reactions, strict=True)]), strict=True)
    shears = list(accumulate(forces))
    moments = [0, *accumulate(V * (b - a) for V, (a, b) in zip(shears, pairwise(places), strict=False))]
    return [moments[places.index(x)] for x in supports], max(map(abs, moments)), max(map(abs, shears))


@pytest.mark.parametrize(
    ("model", "size", "height", "spacing", "width", "wall", "hanger"),
    [
        (122, 22, 180, 270, 180, 200, 12),
        (124, 24, 200, 300, 200, 220, 14),
        (128, 28, 240, 360, 250, 250, 16),
        (134, 34, 300, 450, 300, 280, 20),
        (140, 40, 350, 525, 350, 300, 25),
    ],
)
def test_the_sizes_of_each_dowel(model, size, height, spacing, width, wall, hanger):
    dowel, short = {"dowel": f"CRET-{model}"}, slab((0, 10), (1.2, 10), h_mm=height, positions_m=[0.3, 0.9])
    for module, entries, key, least in (
        ("dowel_beam", BEAM, "h_o_mm", height),
        ("dowel_beam", BEAM, "b_o_mm", width),
        ("dowel_wall", WALL, "t_mm", wall),
    ):
        statuses = [modules.run(module, entries | dowel | {key: each}).status for each in (least - 1, least)]
        assert statuses == ["invalid", "ok"], key
    result, sheet = fugenwerk.check("dowel_slab", **short | dowel), modules.run("dowel_slab", short | dowel).record
    shown = {step["symbol"]: float(step["shown"]) for step in result.steps}
    assert shown["M_pl"] == round(690 * size**3 / 6e6, 2)
    assert shown["d"] == height - 20 - max(hanger, 16)
    assert next(each["demand"] for each in result.checks if "Least spacing" in each["name"]) == spacing
    size, for_each, _legs, number = parts(sheet)[1]
    assert (size, for_each, number) == (hanger, 4, 16)
    assert any("hangers carry twice" in key for key in sheet.parameters) == (model >= 134)


@pytest.mark.parametrize(("opening", "status"), [(60, "ok"), (60.1, "invalid")])
def test_the_widest_opening(opening, status):
    assert fugenwerk.check("dowel_beam", **BEAM | {"opening_mm": opening}).status == status


def test_a_global_safety_factor_puts_one_and_a_half_times_the_load_on_the_strut():
    checks = fugenwerk.check("dowel_beam", **BEAM | {"safety": "global", "V_Rd_kN": 50}).checks
    assert {each["name"]: each["demand"] for each in checks[:2]} == pytest.approx({"Dowel": 10, "Strut": 15})


@pytest.mark.parametrize("V_i", [10, 80, 130, 190, 260, 340, 500, 800, 950])
def test_the_beams_parts_list_covers_the_truss(V_i):
    entries = BEAM | {"concrete": "C50/60", "V_Rd_kN": 1000, "V_Ed_kN": 6 * V_i}
    result, needed = fugenwerk.check("dowel_beam", **entries), 1000 * V_i / F_YD
    dowels, stirrups, loops, ties = parts(modules.run("dowel_beam", entries).record)
    bar, spacing, legs, number = stirrups
    assert legs * area(bar) / (10 * spacing) >= 6 * needed / 1230
    assert (dowels[-1], number) == (6, math.ceil(123 / spacing))
    assert spacing <= 15
    assert 800 / 600 < legs - 1 < 800 / 50
    size = loops[0]
    assert size in (8, 10, 12, 14, 16, 20, 25)
    length = 1230 + size * F_YD / (4 * 2.25 * 0.7 * 0.21 * 50 ** (2 / 3) / 1.5)
    number = math.ceil(needed / (2 * area(size)))  # a loop has two legs, and a tie takes half the force
    assert loops == [size, number, 5 * math.ceil(length / 50), 6 * number]
    assert ties == [size, number, 2 * number, 6 * number]
    provided = next(step["shown"] for step in result.steps if step["symbol"] == "A_s,h,prov")
    assert float(provided) == pytest.approx(2 * number * area(size), rel=5e-3)


def test_each_column_of_dowels_has_a_leg_on_each_side():
    proposed = fugenwerk.check("dowel_beam", **BEAM)
    entered = fugenwerk.check("dowel_beam", **BEAM | proposed.proposal | {"legs": 3, "bar_mm": 12})
    assert (proposed.status, proposed.values["legs"]) == ("ok", 4)
    assert [each["name"] for each in entered.checks if not each["holds"]] == ["Legs beside the dowels"]


BARS = {"bar_mm": 8, "legs": 2, "spacing_mm": 150, "loop_mm": 16, "loop_count": 1, "tie_count": 1}


def test_the_beam_has_its_least_stirrups():
    result = fugenwerk.check("dowel_beam", **BEAM | BARS | {"columns": 1, "b_o_mm": 900, "h_o_mm": 1000})
    assert ratio(result, "Stirrups") == pytest.approx(0.16 * 2.565 / 500 * 900 / (2 * area(8) / 150), rel=1e-3)


@pytest.mark.parametrize(("width", "failed"), [(246, []), (245, ["Width of the loops"])])
def test_a_loop_fits_within_the_stirrups(width, failed):
    # 9 · 20 + 2 · (25 + 8)
    entries = BEAM | BARS | {"columns": 1, "b_o_mm": width, "loop_mm": 20}
    assert failures(fugenwerk.check("dowel_beam", **entries)) == failed


def test_a_wall_is_long_enough_for_its_struts():
    result = fugenwerk.check("dowel_wall", **WALL | {"sides": "symmetric"})
    assert says(result, "at least 48 cm to both sides, and holds the struts' thrust of 12 kN")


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


@pytest.mark.parametrize(
    ("points", "positions"),
    [
        ([(2, 20), (3.4, 90), (5.5, 40)], [2.3, 3.2, 3.9, 5]),
        ([(-3, 70), (-1.2, -50), (-1.2, 30), (0.6, 80)], [-2.4, -1.7, -0.5, 0.2]),
        ([(7, -90), (8.1, 60), (10, -20)], [7.2, 8.4, 9.7]),
        ([(4, 80), (5.6, -80)], [4.15, 5.42]),
        ([(4, 0.8), (5.6, -0.8)], [4.15, 5.42]),
        ([(4, -30), (5.6, 90)], [4.15, 5.45]),
        ([(1, 95), (3.4, 60)], [1.15, 1.5, 2.2, 3.1]),  # the dowel with the largest force does not govern punching
        ([(1, 60), (3.6, 70)], [1.65, 2.95]),  # whole perimeters
        ([(4, -80), (5.6, -30)], [4.15, 5.45]),
        ([(1, 50), (3, 0), (3.5, 0.5), (3.9, 0.8)], [1.15, 2.35, 2.85, 3.55]),
        ([(2, 40), (3.96, 40)], [2.49, 3.47]),  # just short of a whole perimeter
        ([(2, 90), (2.8, 0)], [2.04, 2.5]),  # the slab ends within the bearing's width
    ],
)
def test_a_slab_with_entered_positions(points, positions):
    # The bare dowel's model at 20 mm, of which DIN takes 0.9/1.1.
    V_pl, M_pl = 690 * math.pi * 22**2 / (4 * math.sqrt(3)), 690 * 22**3 / 6
    entries, d, V_Rd = slab(*points, positions_m=positions), 224, V_pl * (1 - V_pl * 20 / (8 * M_pl)) * 0.9 / 1100
    result, sheet = fugenwerk.check("dowel_slab", **entries), modules.run("dowel_slab", entries).record
    (start, _v), (end, _v), count = points[0], points[-1], len(positions)
    borders = [start, *((a + b) / 2 for a, b in pairwise(positions)), end]
    u = [perimeter((1000 * (x - a), 1000 * (b - x)), d) for x, (a, b) in zip(positions, pairwise(borders), strict=True)]
    gaps = [b - a for a, b in pairwise([start, *positions, end])]
    notes = " ".join(each.text.plain("en") for each in sheet.body if hasattr(each, "text"))
    share, loads = int((re.findall(r"redistributed by (\d+)", notes) or [0])[0]) / 100, point_loads(points)
    pairs = zip(elastic_forces(loads, positions), stretch_forces(loads, positions), strict=True)
    signed = [(1 - share) * elastic + share * own for elastic, own in pairs]
    moments, M_edge, V_edge = internal_forces(loads, positions, signed)
    assert [result.values[f"V_{i + 1}_kN"] for i in range(count)] == pytest.approx(signed, abs=0.07)
    assert [result.values[f"x_{i + 1}_m"] for i in range(count)] == pytest.approx(positions)
    assert result.values["V_Ed_total_kN"] == pytest.approx(load_between(points, start, end))
    rows = [[cell.number for cell in row] for row in table(sheet, "Dowels").rows]
    assert [row[-1] for row in rows] == pytest.approx(moments, abs=0.03)

    changes_sign = min(v for _x, v in points) < 0 < max(v for _x, v in points)
    assert ("its magnitude too" in notes) == changes_sign
    V = [row[4] if changes_sign else abs(row[3]) for row in rows]
    found = result.values["M_edge_kNm"], result.values["V_edge_kN"], result.values["V_Ed_max_kN"]
    if changes_sign:
        assert sum(V) >= 0.9999 * load_between(points, start, end)
        assert all(each >= 0.999 * least for each, least in zip(found, (M_edge, V_edge, max(V)), strict=True))
    else:
        assert found == pytest.approx((M_edge, V_edge, max(V)), rel=3e-3)

    dowels, hangers, (stirrup, spacing, _legs, stirrups), (number, size, metres), *_links = parts(sheet)
    assert (dowels[-1], hangers[-1], stirrups) == (count, 8 * count, 2 * (round(100 * (end - start)) // spacing + 1))
    assert metres == pytest.approx(4 * number * (end - start), abs=0.1)
    rho_x, rho_y = (4 * area(12) / (100 + 6 * d) + area(stirrup) / (10 * spacing)) / d, number * area(size) / (3 * d**2)
    k = 1 + math.sqrt(200 / d)
    v_Rd = max(0.12 * k * (2500 * math.sqrt(rho_x * rho_y)) ** (1 / 3), 0.035 * k**1.5 * 5)
    punching = [1400 * force / (length * d * v_Rd) for force, length in zip(V, u, strict=True)]
    for i, row in enumerate(rows):
        expected = [i + 1, positions[i], 100 * gaps[i], V[i] / V_Rd, u[i] / 10, punching[i]]
        assert [*row[:3], *row[-4:-1]] == pytest.approx(expected, rel=1e-4)

    spacings = [2 * gaps[0], *gaps[1:-1], 2 * gaps[-1]]
    expected = {"Least spacing": 0.27 / min(spacings), "Largest spacing": max(spacings) / 1.3}
    expected |= {"Dowel": max(V) / V_Rd, "Punching": max(punching)}
    found = {each["name"].split(",")[0]: each["utilisation"] for each in result.checks}
    assert {key: found[key] for key in expected} == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(("share", "has_links"), [(0.99, False), (1.01, True)])
def test_the_slabs_shear_resistance_counts_two_percent_of_bars_at_most(share, has_links):
    v = share * 0.1 * (1 + math.sqrt(200 / 224)) * (2 * 25) ** (1 / 3) * 224
    result = fugenwerk.check("dowel_slab", **slab((3, v), (4, v), rho_percent=3, positions_m=[3.25, 3.75]))
    assert any("lies at x = 3.00 … 4.00" in each for each in result.conditions) == has_links


@pytest.mark.parametrize(("dowel", "h"), [("CRET-128", 260), ("CRET-134", 300), ("CRET-140", 350)])
def test_the_edge_of_a_larger_dowel_gets_bars_that_exist_and_suffice(dowel, h):
    for v in range(60, 300, 40):
        calculation = modules.run("dowel_slab", slab((0, v), (2.4, v), dowel=dowel, h_mm=h, positions_m=[0.6, 1.8]))
        _dowels, (hanger, *_), (stirrup, spacing, *_), (number, size, _metres), *_links = parts(calculation.record)
        assert {stirrup, size} <= {each for each in (16, 20, 25) if each <= hanger}
        lever = 0.9 * (h - 20 - hanger)
        assert number * area(size) * lever * F_YD >= v * 600**2 / 2
        assert area(stirrup) / (10 * spacing) * lever * F_YD >= v * 600


def test_the_options_stand_side_by_side_and_the_fewest_dowels_are_chosen():
    # 270 kN on dowels of 81.2, 103.6 and 147.9 kN; 5 h would allow two of each
    position = Position("1", "dowel_slab", slab((5, 104), (7.6, 104), dowel="auto", opening_mm=30, h_mm=290, code="EN"))
    calculation = position.calculate()
    options = variants_of(position, calculation)
    found = [row[3].plain("en").split(";")[0] for row in options.rows]
    assert (found, options.marked) == (["4 CRET-122", "3 CRET-124", "2 CRET-128"], 2)
    assert options.rows[2][2].number == pytest.approx(calculation.utilisation)
    assert calculation.proposal["dowel"] == "CRET-128"
    assert calculation.proposal["positions_m"] == pytest.approx([5.65, 6.95])


def test_where_no_dowel_holds_the_least_overloaded_is_shown():
    entries = slab((0, 130), (2, 130), dowel="auto", opening_mm=60, positions_m=[0.5, 1.5])
    sheet = modules.run("dowel_slab", entries).record
    assert (sheet.holds, parts(sheet)[0][0]) == (False, 128)


def test_an_entered_resistance_stays_with_its_own_dowel():
    position = Position("1", "dowel_slab", slab((0, 20), (1, 20), V_Rd_kN=50))
    rows = variants_of(position, position.calculate()).rows
    assert ["V_Rd_kN" in row[0].changes for row in rows] == [False, True, True]


@pytest.mark.parametrize(("share", "count"), [(0.99, 2), (1.01, 3)])
def test_where_punching_governs_the_dowels_move_closer(share, count):
    # Each of two dowels has a metre and a whole perimeter. The strongest bars reach ρ_l = 0.5 f_cd/f_yd.
    v_Rd = 0.12 * 2 * (100 * 0.5 * 0.85 * 25 / 1.5 / F_YD * 25) ** (1 / 3)
    v = share * (100 + 2 * math.pi * 164) * 164 * v_Rd / 1400
    result = fugenwerk.check("dowel_slab", **slab((3, v), (5, v), dowel="CRET-124", h_mm=200, V_Rd_kN=150))
    assert (result.status, result.values["dowel_count"]) == ("ok", count)


@pytest.mark.parametrize(("v", "grid", "words"), [(400, 50, "least spacing"), (280, None, "punching")])
def test_no_layout_names_its_cause(v, grid, words):
    entries = slab((3, v), (4.2, v), h_mm=200, V_Rd_kN=100, grid_mm=grid)
    assert words in fugenwerk.check("dowel_slab", **entries).messages[-1]


@pytest.mark.parametrize(("load", "is_offered"), [(20, True), (400, False)])
def test_a_new_layout_is_offered_where_this_dowel_has_one(load, is_offered):
    position = Position("1", "dowel_slab", slab((0, load), (1, load), positions_m=[0.5]))
    assert isinstance(variants_of(position, position.calculate()).rows[0][0], Offer) == is_offered


def test_a_joint_too_short_for_a_dowel_is_measured_from_its_start():
    assert "for itself" in fugenwerk.check("dowel_slab", **slab((9, 20), (9.2, 20))).messages[-1]


@pytest.mark.parametrize(("peak", "positions"), [(250, (2500, 3500)), (270, ())])
def test_the_search_heeds_punching_at_the_slabs_ends(peak, positions):
    # The metre at the end has 100.5 or 107.5 kN, and a whole perimeter takes 101.8 kN
    for points in (((2000, peak), (2700, 20), (4000, 20)), ((2000, 20), (3300, 20), (4000, peak))):
        assert fewest_dowels(points, LayoutLimits(200_000, 270, 1000, 75, 100, 200), 100).positions == positions


@pytest.mark.parametrize("seed", range(40))
def test_a_layout_holds_and_none_on_its_grid_has_fewer_dowels(seed):
    rng = random.Random(seed)
    start = rng.choice([-7030, 4010])
    end, limits = (
        start + 100 * rng.randint(15, 36),
        LayoutLimits(80_000, 270, 1000, rng.choice([75, 95, 200]), 100, 200),
    )
    points = tuple((x, rng.uniform(-60, 190)) for x in (start, *sorted(rng.sample(range(start, end), 2)), end))

    def holds(left, x, right):
        rooms, force = (x - left, right - x), load_between(points, left, right)
        return 135 <= min(rooms) <= max(rooms) <= 500 and force <= min(80_000, limits.punching * perimeter(rooms, 200))

    count, reached = 1, {(start, x) for x in range(start, start + 501, 100)}  # a stretch's start, and its dowel
    while reached and not any(holds(left, x, end) for left, x in reached):
        steps = ((left, x, after) for left, x in reached for after in range(x + 300, min(x + 1001, end), 100))
        count, reached = count + 1, {((x + b) / 2, b) for left, x, b in steps if holds(left, x, (x + b) / 2)}
    on_grid, free = (fewest_dowels(points, limits, grid).positions for grid in (100, None))
    assert len(on_grid) == (count if reached else 0)
    assert all((x - start) % 100 == 0 for x in on_grid)
    assert not reached or 0 < len(free) <= count
    for positions in (on_grid, free):
        borders = [start, *((a + b) / 2 for a, b in pairwise(positions)), end]
        assert all(map(holds, borders, positions, borders[1:]))
