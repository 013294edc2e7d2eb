"""Counts the plates in the drawn plan by their coordinates, with geometry of its own."""

import itertools
import math
import random

import pytest

from fugenwerk import modules
from fugenwerk.drawing import Pen
from fugenwerk.drawing.view import Lines


def random_column(rng):
    d = rng.choice([150, 190, 240, 300, 420, 560])
    c_1, position = rng.uniform(0.8, 2.2) * d, rng.choice(["interior", "interior", "edge", "corner"])
    entries = {
        "code": rng.choice(["DIN", "OENORM", "EN"]),
        "concrete": rng.choice(["C25/30", "C45/55"]),
        "h_mm": d + 40,
        "d_mm": d,
        "position": position,
        "V_Ed_kN": 1,
    }
    entries |= dict.fromkeys(("rho_x_percent", "rho_y_percent"), rng.uniform(0.3, 1.5))
    entries |= (
        {"diameter_mm": c_1}
        if position == "interior" and rng.random() < 0.4
        else {"c1_mm": c_1, "c2_mm": c_1 * rng.uniform(0.6, 1.6)}
    )
    if position == "interior" and rng.random() < 0.25:
        entries |= {"member": "footing", "footing_x_mm": rng.uniform(7, 14) * d, "footing_y_mm": rng.uniform(7, 14) * d}
    elif rng.random() < 0.4:
        entries |= {"s_0_mm": rng.uniform(0.3, 0.5) * d, "s_r_mm": rng.uniform(0.5, 0.75) * d}
    entries["V_Ed_kN"] = (
        rng.uniform(1.02, 1.35 if "member" in entries else 1.9)
        / modules.run("punching", entries).record.values["eta_concrete"]
    )
    entries |= rng.choice(
        [
            {"reinforcement": "l_plates", "plate": {"stirrups": rng.choice([1, 2])}},
            {"reinforcement": "z_plates", "plate": {"t_mm": rng.choice([3, 5])}},
        ]
    )
    return entries | rng.choice(
        [{}, {}, {"outer_plate": {"t_mm": 3}}, {} if "member" in entries else {"joint_surface": "rough"}]
    )


def drawn_plates(calculation):
    (strokes,) = (
        shape for shape in calculation.drawing()[0].shapes if isinstance(shape, Lines) and shape.pen is Pen.BAR
    )
    return [((x_1 + x_2) / 2, (y_1 + y_2) / 2) for (x_1, y_1), (x_2, y_2) in strokes.lines]


def from_face(entries, x, y):
    if "diameter_mm" in entries:
        return math.hypot(x, y) - entries["diameter_mm"] / 2
    return math.hypot(max(abs(x) - entries["c1_mm"] / 2, 0), max(abs(y) - entries["c2_mm"] / 2, 0))


@pytest.mark.parametrize("seed", range(4))
def test_the_plan_keeps_every_rule(seed):
    rng, checked = random.Random(seed), 0
    for _ in range(60):
        entries = random_column(rng)
        calculation = modules.run("punching", entries)
        assert not calculation.problems, entries
        if calculation.status != "ok":
            continue
        checked += 1
        values, d, plates = calculation.record.values, entries["d_mm"], drawn_plates(calculation)
        is_footing, position = "member" in entries, entries["position"]
        s_0, s_r = (
            (0.3 * d, 0.5 * d) if is_footing else (entries.get("s_0_mm", 0.5 * d), entries.get("s_r_mm", 0.75 * d))
        )
        rows = [
            [each for each in plates if abs(from_face(entries, *each) - s_0 - row * s_r) < min(0.375 * d, s_r / 2)]
            for row in range(int(values["row_count"]))
        ]
        assert sum(map(len, rows)) == len(plates), entries
        assert len(rows) >= 2
        assert all(
            len(row) >= max(values[f"plates_row_{number}"], len(rows[-1])) for number, row in enumerate(rows, 1)
        ), entries

        nearest = [min(from_face(entries, *each) for each in row) for row in rows]
        assert 0.3 * d - 1e-6 <= nearest[0] <= 0.5 * d + 1e-6
        assert all(far - near <= 0.75 * d + 1e-6 for near, far in itertools.pairwise(nearest))
        if not is_footing:
            a_out = (
                2 * d
                + (values["u_out_mm"] - values["u_1_mm"])
                / {"interior": 2 * math.pi, "edge": math.pi, "corner": math.pi / 2}[position]
            )
            assert a_out - nearest[-1] <= 1.5 * d + 1e-6, entries

        last = sorted(rows[-1], key=lambda point: math.atan2(point[1], point[0]))
        gaps = [math.dist(*pair) for pair in itertools.pairwise(last + last[:1] * (position == "interior"))]
        assert max(gaps) <= 3.5 * d, entries
        assert min(itertools.starmap(math.dist, itertools.combinations(plates, 2))) >= 34, entries
        for x, y in plates:
            assert position == "interior" or x >= -entries["c1_mm"] / 2 + 20
            assert position != "corner" or y >= -entries["c2_mm"] / 2 + 20
            assert not is_footing or (
                abs(x) < entries["footing_x_mm"] / 2 - 20 and abs(y) < entries["footing_y_mm"] / 2 - 20
            )
        (parts,) = (each for each in calculation.record.details if getattr(each, "is_parts_list", False))
        assert sum(row[5].number for row in parts.rows) == len(plates)
    assert checked >= 35
