import itertools
import math
import random

import pytest

import fugenwerk
from fugenwerk import modules
from fugenwerk.calculation.run import Context
from fugenwerk.modules.dowel_slab.edge_beam import forces
from fugenwerk.modules.dowel_slab.load import ShearLine

SLAB = {"concrete": "C20/25", "dowel": "CRET-122", "opening_mm": 30, "h_mm": 260, "cover_mm": 20, "rho_percent": 0.5}


def slab(*points, **changes):
    return SLAB | {"shear": [{"x_m": x, "v_Ed_kN_m": v} for x, v in points]} | changes


def integral(points, start, end, steps=400):
    """Of the magnitude, by the midpoint rule on each piece."""
    total = 0
    for (x_1, v_1), (x_2, v_2) in itertools.pairwise(points):
        low, high = max(x_1, start), min(x_2, end)
        for step in range(steps if high > low else 0):
            x = low + (step + 0.5) * (high - low) / steps
            total += abs(v_1 + (v_2 - v_1) * (x - x_1) / (x_2 - x_1)) * (high - low) / steps
    return total


@pytest.mark.parametrize(
    ("spans", "moments", "shear"),
    [
        (1, [], 1 / 2),
        (2, [1 / 8], 5 / 8),
        (3, [1 / 10] * 2, 6 / 10),
        (4, [3 / 28, 2 / 28, 3 / 28], 17 / 28),
        (5, [4 / 38, 3 / 38, 3 / 38, 4 / 38], 23 / 38),
    ],
)
def test_equal_spans_agree_with_the_closed_forms(spans, moments, shear):
    found = forces(ShearLine(((0, 3), (2 * spans, 3))), [2 * index for index in range(spans + 1)])
    assert found.over_supports == pytest.approx([0, *(-12 * each for each in moments), 0])
    assert (found.moment, found.shear) == pytest.approx((12 * max(moments, default=1 / 8), 6 * shear))


def test_a_triangular_load_and_cantilevers():
    assert forces(ShearLine(((0, 0), (1, 1))), [0, 1])[1:] == pytest.approx((1 / (9 * math.sqrt(3)), 1 / 3))
    assert forces(ShearLine(((0, 2), (7, 2))), [1, 5]) == (
        [pytest.approx(-1), pytest.approx(-4)],
        pytest.approx(4),
        pytest.approx(4.75),
    )
    assert forces(ShearLine(((0, 2), (3, 2))), [1])[1:] == pytest.approx((4, 4))


def test_the_edge_by_hand():
    result = fugenwerk.check("dowel_slab", **slab((0, 50), (1.8, 50), positions_m=[0.6, 1.2]))
    shown = {step["symbol"]: float(step["shown"]) for step in result.steps}
    u = 100 + math.pi * 224 + 448 * math.asin(250 / 448)
    assert (shown["d"], shown["u"], shown["v_Ed"]) == pytest.approx((224, u, 1.4 * 45_000 / (u * 224)), rel=2e-3)
    assert (shown["ρ_x"], shown["ρ_y"]) == pytest.approx(((452.4 / 1444 + 0.754) / 224, 307.9 / (3 * 224**2)), rel=3e-3)
    assert (result.values["M_edge_kNm"], shown["A_s,req"], shown["a_sw,req"]) == pytest.approx(
        (9, 1.027, 3.42), rel=4e-3
    )
    assert result.values["a_D0_mm"] == pytest.approx(80_400 / (0.035 * 1.94491**1.5 * 20**0.5 * 224), rel=1e-4)


@pytest.mark.parametrize(
    ("dowel", "stirrups", "bars"), [("CRET-122", (12, 150), (2, 14)), ("CRET-124", (14, 150), (2, 16))]
)
def test_the_edge_bars_of_the_lectures_example(dowel, stirrups, bars):
    found = modules.run("dowel_slab", slab((0, 67.5), (20, 67.5), dowel=dowel, max_spacing_mm=2000)).design.bars
    assert ((found.stirrups.diameter, found.stirrups.spacing), (found.number, found.size)) == (stirrups, bars)


def random_points(rng, length, highest):
    places = sorted(rng.uniform(0, length) for _ in range(rng.randint(0, 5)))
    return [(round(x, 2), round(rng.uniform(-0.3, 1) * highest, 1)) for x in (0, *places, length)]


def test_the_forces_add_up_and_every_layout_passes_when_entered():
    rng, passed = random.Random(1), 0
    for _ in range(40):
        points = random_points(rng, round(rng.uniform(1, 12), 1), rng.choice([60, 120, 180]))
        entries = slab(
            *points,
            dowel=rng.choice(["CRET-122", "CRET-128V"]),
            opening_mm=rng.choice([20, 60]),
            grid_mm=rng.choice([None, 50]),
        )
        calculation = modules.run("dowel_slab", entries)
        placed = calculation.design.placed
        if placed:
            assert sum(each.force for each in placed) / 1000 == pytest.approx(integral(points, 0, 99), rel=1e-4)
            assert placed[0].force / 1000 == pytest.approx(
                integral(points, 0, (placed[0].x + placed[0].rooms[1]) / 1000), rel=1e-3
            )
            assert not entries["grid_mm"] or all(each.x % 50 == 0 for each in placed)
            again = fugenwerk.check(
                "dowel_slab", **entries | {"grid_mm": None, "positions_m": [each.x / 1000 for each in placed]}
            )
            assert again.status == "ok", entries
            passed += 1
    assert passed > 25


def test_brute_force_finds_no_layout_with_fewer_dowels():
    rng, compared = random.Random(2), 0
    for _ in range(45):
        tenths = rng.randint(20, 33)
        variant = modules.run(
            "dowel_slab",
            slab(*random_points(rng, tenths / 10, rng.choice([130, 220])), opening_mm=rng.choice([20, 60])),
        ).design
        line, limits = variant.line, variant.limits

        def holds(places, line=line, limits=limits):
            borders = line.borders(places)
            return all(
                135 <= min(x - left, right - x) <= max(x - left, right - x) <= 650
                and force
                <= min(
                    limits.V_Rd, limits.punching * (limits.half_perimeter(x - left) + limits.half_perimeter(right - x))
                )
                for x, left, right, force in zip(places, borders, borders[1:], line.shares(places), strict=False)
            )

        def layouts(start, most, end=line.end):
            yield start
            for x in range(start[-1] + 300, min(start[-1] + 1301, round(end)), 100) if len(start) < most else ():
                yield from layouts([*start, x], most)

        most = len(variant.placed) - 1 if variant.placed else 11
        assert not any(holds(places) for first in range(200, 700, 100) for places in layouts([first], most) if most), (
            line.points
        )
        compared += len(variant.placed) > 2
    assert compared > 15


@pytest.mark.parametrize(
    ("entries", "status", "words"),
    [
        (slab((0, 20), (4, 20), (4, 200), (6, 200), opening_mm=60), "fails", ["x\u00a0=\u00a04", "least spacing"]),
        (slab((0, 20), (4, 20), (4, 260), (9, 260)), "fails", ["x\u00a0=\u00a0", "punching"]),
        (slab((0, 20), (0.2, 20)), "fails", ["for itself"]),
        (slab((0, 100), (6, 100), grid_mm=1000), "fails", ["finer grid"]),
        (slab((0, 20), (2, 20), positions_m=[0.6, 0.8, 1.5]), "fails", ["Least spacing"]),
        (slab((0, 20), (2, 20), positions_m=[1]), "fails", ["Largest spacing"]),
        (slab((0, 110), (3, 110)), "ok", ["shear reinforcement at x = 0.00 … 3.00"]),
        (slab((0, 20), (2, 20), positions_m=[2.5]), "invalid", ["positions_m"]),
        (slab((0, 20), (2, 20), (1, 20)), "invalid", ["row 3"]),
        (slab((0, 20), (2, 20), dowel="CRET-134"), "invalid", ["300"]),
    ],
)
def test_a_message_says_where_and_why(entries, status, words):
    result = fugenwerk.check("dowel_slab", **entries)
    assert result.status == status
    assert all(each in " ".join(result.messages) for each in words), result.messages


@pytest.mark.parametrize(("load", "is_warned"), [(49, False), (50, True)])
def test_an_entered_resistance_may_call_for_more_hangers(load, is_warned):
    # 4 Ø12 carry 452.4 mm² · 434.8 N/mm² / 2 = 98.3 kN
    result = fugenwerk.check("dowel_slab", **slab((0, load), (4, load), h_mm=500, V_Rd_kN=250, positions_m=[1, 3]))
    assert any("hangers" in each for each in result.messages) == is_warned


def test_a_load_case_scales_the_whole_line():
    context = Context(load_cases=[{"load_factor": 1.5}])
    cases = modules.run("dowel_slab", slab((0, 20), (4, 40)), context).cases
    assert [each.need.number for each in cases] == pytest.approx([120, 180])
