"""A slab with entered positions, against a calculation that shares nothing with the module."""

import math
import re
from itertools import accumulate, pairwise

import pytest

import fugenwerk
from fugenwerk import modules
from tests.support.dowels import area, load_between, parts, perimeter, slab, table
from tests.support.members import F_YD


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
