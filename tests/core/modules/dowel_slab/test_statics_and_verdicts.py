"""The edge as a continuous beam, its bars and its verdicts, by hand and by brute force."""

import itertools
import math
import random

import pytest

import fugenwerk
from fugenwerk import modules
from fugenwerk.calculation.run import Context
from fugenwerk.modules.dowel_slab.edge_beam import states
from fugenwerk.modules.dowel_slab.load import JointLoad
from fugenwerk.modules.dowel_slab.search import fewest_dowels

SLAB = {"concrete": "C20/25", "dowel": "CRET-122", "opening_mm": 30, "h_mm": 260, "cover_mm": 20, "rho_percent": 0.5}


def slab(*points, **changes):
    return SLAB | {"shear": [{"x_m": x, "v_Ed_kN_m": v} for x, v in points]} | changes


def resultant(points):
    """The load, and its moment about x = 0, from trapezoids."""
    pieces = list(itertools.pairwise(points))
    return (
        sum((b - a) * (v + w) / 2 for (a, v), (b, w) in pieces),
        sum((b - a) * (v * (2 * a + b) + w * (a + 2 * b)) / 6 for (a, v), (b, w) in pieces),
    )


def elastic(points, supports):
    return states(JointLoad(points), supports, [0])[0]


def random_points(rng, length, highest):
    places = sorted(rng.uniform(0, length) for _ in range(rng.randint(0, 5)))
    return [(round(x, 2), round(rng.uniform(-0.3, 1) * highest, 1)) for x in (0, *places, length)]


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
    found = elastic(((0, 3), (2 * spans, 3)), [2 * index for index in range(spans + 1)])
    assert found.over_supports == pytest.approx([0, *(-12 * each for each in moments), 0])
    assert (found.moment, found.shear) == pytest.approx((12 * max(moments, default=1 / 8), 6 * shear))


def test_a_triangular_load_and_cantilevers():
    triangle, cantilevers = elastic(((0, 0), (1, 1)), [0, 1]), elastic(((0, 2), (7, 2)), [1, 5])
    assert (*triangle.forces, triangle.moment, triangle.shear) == pytest.approx((1 / 6, 1 / 3, 1 / 9 / 3**0.5, 1 / 3))
    assert (*cantilevers.forces, *cantilevers.over_supports) == pytest.approx((5.25, 8.75, -1, -4))
    assert (cantilevers.moment, cantilevers.shear) == pytest.approx((4, 4.75))


def test_two_dowels_follow_the_lever_rule():
    # 80 kN at x = 1.0, between dowels at 0.6 and 1.1: their stretches alone would give 34 and 46 kN
    values = fugenwerk.check("dowel_slab", **slab((0, 40), (2, 40), positions_m=[0.6, 1.1], max_spacing_mm=2000)).values
    assert (values["V_1_kN"], values["V_2_kN"], values["M_edge_kNm"]) == pytest.approx((16, 64, 20 * 0.9**2))


def test_the_edge_by_hand():
    result = fugenwerk.check("dowel_slab", **slab((0, 50), (1.8, 50), positions_m=[0.6, 1.2]))
    shown = {step["symbol"]: float(step["shown"]) for step in result.steps}
    u = 100 + math.pi * 224 + 448 * math.asin(250 / 448)
    assert (shown["d"], shown["u"], shown["v_Ed"]) == pytest.approx((224, u, 1.4 * 45_000 / (u * 224)), rel=2e-3)
    assert (shown["ρ_x"], shown["ρ_y"]) == pytest.approx(((452.4 / 1444 + 0.754) / 224, 307.9 / (3 * 224**2)), rel=3e-3)
    assert (result.values["M_edge_kNm"], shown["A_s,req"], shown["a_sw,req"]) == pytest.approx(
        (9, 1.027, 3.42), rel=4e-3
    )
    assert result.values["a_D0_mm"] == pytest.approx(66_441 / (0.035 * 1.94491**1.5 * 20**0.5 * 224), rel=1e-4)


@pytest.mark.parametrize(
    ("dowel", "stirrups", "bars"), [("CRET-122", (12, 150), (2, 14)), ("CRET-124", (14, 150), (2, 16))]
)
def test_the_edge_bars_of_the_lectures_example(dowel, stirrups, bars):
    entries = slab((0, 67.5), (20, 67.5), dowel=dowel, max_spacing_mm=2000)
    found = modules.run("dowel_slab", entries).input.edge_bars
    assert ((found.stirrups.diameter, found.stirrups.spacing), (found.number, found.size)) == (stirrups, bars)


def test_forces_and_moments_balance_and_a_layout_keeps_its_grid():
    rng, passed = random.Random(1), 0
    for _ in range(40):
        points = random_points(rng, round(rng.uniform(1, 12), 1), rng.choice([60, 120, 180]))
        dowel, grid = rng.choice(["CRET-122", "CRET-128V"]), rng.choice([None, 50])
        result = fugenwerk.check(
            "dowel_slab", **slab(*points, dowel=dowel, opening_mm=rng.choice([20, 60]), grid_mm=grid)
        )
        numbers = range(1, int(result.values["dowel_count"]) + 1)
        dowels = [(result.values[f"x_{each}_m"], result.values[f"V_{each}_kN"]) for each in numbers]
        assert (sum(V for _x, V in dowels), sum(x * V for x, V in dowels)) == pytest.approx(resultant(points))
        if result.status == "ok":
            assert max(abs(V) for _x, V in dowels) <= result.values["V_Rd_kN"]
            assert not grid or all(round(1000 * x, 6) % grid == 0 for x, _V in dowels)
            passed += 1
    assert passed > 25


def test_brute_force_finds_no_layout_by_stretches_with_fewer_dowels():
    rng, compared = random.Random(2), 0
    for _ in range(45):
        tenths = rng.randint(20, 33)
        entries = slab(*random_points(rng, tenths / 10, rng.choice([130, 220])), opening_mm=rng.choice([20, 60]))
        statics = modules.run("dowel_slab", entries).design.statics
        line, limits = statics.line, statics.capacity.limits
        found = fewest_dowels(line.points, limits, None).positions

        def holds(places, line=line, limits=limits):
            borders = line.borders(places)
            shares = [line.up_to(b) - line.up_to(a) for a, b in itertools.pairwise(borders)]
            return all(
                135 <= min(x - left, right - x) <= max(x - left, right - x) <= 650
                and force
                <= min(
                    limits.V_Rd, limits.punching * (limits.half_perimeter(x - left) + limits.half_perimeter(right - x))
                )
                for x, left, right, force in zip(places, borders, borders[1:], shares, strict=False)
            )

        def layouts(start, most, end=line.end):
            yield start
            for x in range(start[-1] + 300, min(start[-1] + 1301, round(end)), 100) if len(start) < most else ():
                yield from layouts([*start, x], most)

        most = len(found) - 1 if found else 11
        tried = (places for first in range(200, 700, 100) for places in layouts([first], most))
        assert not any(holds(places) for places in tried if len(places) > 1), line.points
        compared += len(found) > 2
    assert compared > 15


@pytest.mark.parametrize(
    ("entries", "status", "words"),
    [
        (slab((0, 20), (4, 20), (4, 200), (6, 200), opening_mm=60), "fails", ["x\u00a0=\u00a04", "least spacing"]),
        (slab((0, 20), (4, 20), (4, 260), (9, 260), code="EN"), "fails", ["x\u00a0=\u00a0", "punching"]),
        (slab((0, 20), (0.2, 20)), "fails", ["for itself"]),
        (slab((0, 100), (6, 100), grid_mm=1000), "fails", ["finer grid"]),
        (slab((0, 20), (2, 20), positions_m=[0.6, 0.8, 1.5]), "fails", ["Least spacing"]),
        (slab((0, 20), (2, 20), positions_m=[1]), "fails", ["Largest spacing", "two at least"]),
        (slab((0, 20), (2, 20), positions_m=[2.5]), "invalid", ["positions_m"]),
        (slab((0, 20), (2, 20), (1, 20)), "invalid", ["row 3"]),
        (slab((0, 20), (2, 20), dowel="CRET-134"), "invalid", ["300"]),
    ],
)
def test_a_message_says_where_and_why(entries, status, words):
    result = fugenwerk.check("dowel_slab", **entries)
    assert result.status == status
    assert all(each in " ".join(result.messages) for each in words), result.messages


@pytest.mark.parametrize(("load", "holds"), [(49, True), (50, False)])
def test_an_entered_resistance_may_call_for_more_hangers(load, holds):
    # 4 Ø12 carry 452.4 mm² · 434.8 N/mm² / 2 = 98.3 kN
    result = fugenwerk.check("dowel_slab", **slab((0, load), (4, load), h_mm=500, V_Rd_kN=250, positions_m=[1, 3]))
    assert [each["holds"] for each in result.checks if each["name"] == "Hangers"] == [holds]


def test_the_slab_gets_shear_reinforcement_that_is_checked():
    # z = d − 2 c = 184 mm, and cot θ = 3
    entries = slab((0, 110), (3, 110))
    result = fugenwerk.check("dowel_slab", **entries)
    chosen = result.proposal
    provided = math.pi * chosen["link_mm"] ** 2 / 4 / (chosen["link_spacing_mm"] * chosen["link_across_mm"]) * 1e4
    assert result.status == "ok"
    assert provided >= result.values["a_sw_req_cm2_m"] == pytest.approx(10 * 110_000 / (184 * 434.78 * 3), rel=1e-4)
    assert any("lies at x = 0.00 … 3.00" in each for each in result.conditions)
    without = entries | chosen | dict.fromkeys(["link_mm", "link_spacing_mm", "link_across_mm"])
    assert fugenwerk.check("dowel_slab", **without).status == "fails"


@pytest.mark.parametrize(("cover", "V_Rd"), [(30, 76.6), (40, 68.6), (41, None)])
def test_the_table_is_read_at_less_height_under_a_thick_cover(cover, V_Rd):
    # The table's rows for 200 and 180 mm; the dowel needs 180 mm.
    entries = slab((0, 30), (3, 30), concrete="C25/30", h_mm=200, cover_mm=cover, code="EN")
    result = fugenwerk.check("dowel_slab", **entries)
    assert (result.values["V_Rd_kN"] if result.status == "ok" else None) == V_Rd


def test_a_load_case_scales_the_whole_line():
    context = Context(load_cases=[{"load_factor": 1.5}])
    cases = modules.run("dowel_slab", slab((0, 20), (4, 40)), context).cases
    assert [each.need.number for each in cases] == pytest.approx([120, 180])
