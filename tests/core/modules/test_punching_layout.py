"""Reads the reinforcement from the drawn plan, and measures it against shapely's perimeters."""

import itertools
import math
import random
from collections import Counter

import pytest
import shapely
from shapely.geometry import LineString, MultiPoint, Point

from fugenwerk import modules
from fugenwerk.drawing import Fill, Pen
from fugenwerk.drawing.view import Dots, Lines
from tests.support.places import candidates, random_place, shape_of, shortest, slab_of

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


def designs(kind, seed, count=30):
    rng, found = random.Random(seed), []
    for _ in range(count):
        entries = random_place(rng)
        used = modules.run("punching", entries).record.values.get("eta_concrete", 1)
        entries |= {"V_Ed_kN": rng.uniform(102, 139 if kind == "stirrups" else 170) / used} | rng.choice(KINDS[kind])
        calculation = modules.run("punching", entries)
        assert not calculation.problems, entries
        if calculation.design.placed and calculation.status == "ok":
            assert modules.run("punching", entries | calculation.proposal).status == "ok"
            found.append((entries, calculation))
    assert len(found) > 0.5 * count
    return found


def drawn(calculation, style):
    shapes = calculation.drawing()[0].shapes
    lines = [line for each in shapes if isinstance(each, Lines) and each.pen is style for line in each.lines]
    return lines + [point for each in shapes if isinstance(each, Dots) and each.fill is style for point in each.centres]


def widest_gap(perimeter, points):
    """Twice the way from the worst place on it to the next point, along it."""
    worst = 0
    for line in shapely.get_parts(shapely.line_merge(shapely.set_precision(perimeter, 1e-3))):
        places = sorted(line.project(Point(each)) for each in points if line.distance(Point(each)) < 0.5)
        if not places:
            worst = max(worst, 2 * line.length * (line.length > 120))
            continue
        ends = (
            [places[0] + line.length - places[-1]]
            if line.is_closed
            else [2 * places[0], 2 * (line.length - places[-1])]
        )
        worst = max(worst, *ends, *(high - low for low, high in itertools.pairwise(places)))
    return worst


def on(perimeter, points):
    return [each for each in points if perimeter.distance(Point(each)) < 0.5]


def keeps_its_covers(entries, steel):
    clear = [steel.distance(each) for each in (slab_of(entries).exterior, *map(shape_of, entries["openings"]))]
    return min(clear) >= 30 - 0.01 and slab_of(entries).contains(steel)


def is_as_symmetric_as_its_place(entries, points):
    if entries["openings"]:
        return True
    is_square = entries.get("c1_mm") == entries.get("c2_mm") and entries.get("edge_x_mm") == entries.get("edge_y_mm")
    ways = {
        "interior": [lambda x, y: (-x, y), lambda x, y: (x, -y)],
        "edge": [lambda x, y: (x, -y)],
        "wall_end": [lambda x, y: (x, -y)],
    }.get(entries["position"], [lambda x, y: (y, x)] * is_square)
    return all(MultiPoint(points).hausdorff_distance(MultiPoint([way(*each) for each in points])) < 0.1 for way in ways)


@pytest.mark.parametrize("seed", range(2))
def test_stirrups(seed):
    for entries, calculation in designs("stirrups", seed):
        d, legs, size = entries["d_mm"], drawn(calculation, Fill.STEEL), calculation.proposal["leg_mm"]
        counted = 0
        for row, number in enumerate(calculation.proposal["row_counts"]):
            perimeter = shortest(entries, (0.5 + 0.75 * row) * d)
            own = on(perimeter, legs)
            counted += len(own)
            assert len(own) * math.pi * size**2 / 400 >= calculation.record.values[f"A_sw_row_{row + 1}_cm2"], entries
            assert len(own) >= number, entries
            assert widest_gap(perimeter, own) <= (1.5 if row <= 2 else 2) * d + 80, entries  # a cover moves an end
        assert counted == len(legs)
        assert keeps_its_covers(entries, MultiPoint(legs).buffer(size / 2)), entries
        assert is_as_symmetric_as_its_place(entries, legs), entries


@pytest.mark.parametrize("seed", range(3))
def test_studs(seed):
    for entries, calculation in designs("studs", seed):
        d, studs, chosen = entries["d_mm"], drawn(calculation, Fill.STEEL), calculation.proposal
        pitch, size = 0.75 if chosen["studs_in_zone_c"] == 2 else 0.375, chosen["stud_mm"]
        perimeters = [shortest(entries, (0.35 + pitch * row) * d) for row in range(chosen["studs_per_rail"])]
        rows = [on(each, studs) for each in perimeters]
        assert sum(map(len, rows)) == len(studs), entries
        area = sum(map(len, rows[: chosen["studs_in_zone_c"]])) * math.pi * size**2 / 400
        assert area >= calculation.record.values["A_s_zone_c_cm2"], entries
        assert widest_gap(perimeters[-1], rows[-1]) <= 3.5 * d + 1, entries
        rails, inner = [LineString(each) for each in drawn(calculation, Pen.FINE_BAR)], shortest(entries, d)
        if not entries["openings"] and not any(entries.get(key) for key in ("edge_x_mm", "edge_y_mm")):
            crossings = [
                point.coords[0] for rail in rails for point in shapely.get_parts(rail & inner) if not point.is_empty
            ]
            assert widest_gap(inner, crossings) <= 1.7 * d + 1, entries
        assert all(len(on(rail, studs)) >= 2 for rail in rails) or entries.get("edge_x_mm") or entries.get("edge_y_mm")
        assert min(itertools.starmap(math.dist, itertools.combinations(studs, 2))) >= 3 * size + 9.99, entries
        assert keeps_its_covers(entries, MultiPoint(studs).buffer(1.5 * size)), entries
        assert is_as_symmetric_as_its_place(entries, studs), entries
        assert sum(number for _part, number in calculation.record.parts) == len(rails)


@pytest.mark.parametrize("seed", range(4))
def test_plates(seed):
    kinds = Counter()
    for entries, calculation in designs("plates", seed, 24):
        d, values, strokes = entries["d_mm"], calculation.record.values, drawn(calculation, Pen.BAR)
        plates = [((x_1 + x_2) / 2, (y_1 + y_2) / 2) for (x_1, y_1), (x_2, y_2) in strokes]
        layout = calculation.design.reinforcement.layout
        distances = {a for element in layout.elements for a in element.distances}
        rows = [
            [
                point
                for a in distances
                if abs(a - (0.5 + 0.75 * row) * d) < 0.375 * d
                for point in set(on(shapely.union_all(candidates(entries, a)), plates))
            ]
            for row in range(len(layout.placed))
        ]
        assert sum(len(set(row)) for row in rows) >= len(plates) == len({point for row in rows for point in row}), (
            entries
        )
        assert all(len(rows[row]) >= values[f"plates_row_{row + 1}"] for row in range(len(rows))), entries
        assert min(layout.placed) == layout.placed[-1]
        assert 0.3 * d - 1e-6 <= min(distances) <= 0.5 * d + 1e-6
        assert max(distances) >= (calculation.design.member.outer or 0) - 1.5 * d - 1e-6
        if not any(entries.get(key) for key in ("edge_x_mm", "edge_y_mm")):
            assert widest_gap(shortest(entries, max(distances)), rows[-1]) <= 3.5 * d + 1, entries
        bars = [LineString(each) for each in drawn(calculation, Pen.FINE_BAR)]
        assert all(len(on(bar, plates)) >= 2 for bar in bars), entries
        assert min(itertools.starmap(math.dist, itertools.combinations(plates, 2))) >= 34.99, entries
        assert keeps_its_covers(entries, shapely.union_all([*bars, *map(LineString, strokes)])), entries
        assert is_as_symmetric_as_its_place(entries, plates), entries
        (parts,) = (each for each in calculation.record.details if getattr(each, "is_parts_list", False))
        assert sum(row[5].number for row in parts.rows) == len(plates)
        kinds[len(parts.rows) <= 3 or "outer_plate" in entries] += 1
    assert kinds[True] >= 4 * kinds[False]


def test_a_footings_plates_keep_its_cover():
    entries = {"concrete": "C30/37", "member": "footing", "footing_x_mm": 4000, "footing_y_mm": 2400, "h_mm": 540}
    entries |= {"d_mm": 500, "c1_mm": 400, "c2_mm": 400, "rho_x_percent": 0.5, "rho_y_percent": 0.5, "V_Ed_kN": 2500}
    calculation = modules.run("punching", entries | {"reinforcement": "l_plates", "row_counts": [72, 72, 48, 48]})
    assert 1000 < max(abs(y) for line in drawn(calculation, Pen.BAR) for _x, y in line) <= 1200 - 30
