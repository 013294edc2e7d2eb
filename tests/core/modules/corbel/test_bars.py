"""The bars of a corbel, measured from the layout, and the rules that entered bars can break."""

import random
import re
from functools import cache

import numpy as np
import pytest
import shapely

import fugenwerk
from fugenwerk import modules
from fugenwerk.modules.corbel.forces import truss_of
from tests.support.cages import assert_buildable, assert_in_equilibrium, assert_listed, drawn_bars

FAR = 9000
CORBEL = {
    "concrete": "C35/45",
    "b_mm": 400,
    "h_mm": 500,
    "d_mm": 420,
    "length_mm": 420,
    "a_c_mm": 200,
    "plate_length_mm": 180,
    "plate_width_mm": 260,
    "column_mm": 400,
    "F_Ed_kN": 400,
}
BARS = {
    "bar_mm": 12,
    "layers": 2,
    "loops_in_a_layer": 2,
    "leg_mm": 950,
    "horizontal_link_count": 4,
    "horizontal_link_mm": 8,
    "upright_link_count": 2,
    "upright_link_mm": 8,
}


def ordinary(rng):
    pick = rng.choice
    h, plate, b = pick([250, 320, 400, 500, 637]), pick([100, 120, 150]), pick([300, 353, 400, 600])
    a_c = plate / 2 + pick([40, 80, 130])
    entries = {
        "code": pick(["DIN", "OENORM", "EN"]),
        "concrete": pick(["C30/37", "C45/55"]),
        "cover_mm": pick([25, 30, 33]),
        "h_mm": h,
        "d_mm": h - 80,
        "a_c_mm": a_c,
        "plate_length_mm": plate,
        "length_mm": a_c + plate / 2 + pick([110, 140]),
        "H_Ed_kN": pick([0, 0, 40]),
    }
    if rng.random() < 0.6:
        entries |= {"b_mm": b, "plate_width_mm": b - 160, "F_Ed_kN": b * h * rng.uniform(0.4, 1.2) / 1000}
    else:
        entries |= {"kind": "line", "F_Ed_kN": h * rng.uniform(0.2, 0.7)}
    return entries | pick([{}, {"column_mm": 400}, {"column_mm": 350}, {"hung_web_mm": 400, "beam_h_mm": 900}])


@cache
def designs():
    rng = random.Random(25)
    return [(entries, modules.run("corbel", entries)) for entries in (ordinary(rng) for _ in range(40))]


def those_that_hold():
    found = [(entries, each) for entries, each in designs() if each.status == "ok"]
    assert len(found) >= 30
    return found


def profile(entries):
    h, length = entries["h_mm"], entries["length_mm"]
    corbel = [(length, 0), (length, h), (0, h)]
    if "hung_web_mm" in entries:
        return [(-400, 0), *corbel, (0, 900), (-400, 900)]
    back = -entries.get("column_mm", FAR)
    return [(back, -FAR), (0, -FAR), (0, 0), *corbel, (0, FAR), (back, FAR)]


def tie_of(entries, bars):
    """The bars whose uppermost leg runs along the corbel, and that are listed before any link."""
    first = bars[0]
    return [
        bar
        for bar in bars
        if bar.size == first.size and len(bar.corners) == len(first.corners) and _is_like(bar, first, entries)
    ]


def _is_like(bar, first, entries):
    return (
        not bar.is_closed and bar.corners[:, 0].max() > entries["a_c_mm"]
        if not first.is_closed
        else bar.item == first.item
    )


def test_every_node_is_in_equilibrium():
    for _entries, calculation in designs():
        assert_in_equilibrium(truss_of(calculation.input, calculation.design.forces))


def test_drawn_bars_keep_their_covers_and_distances_and_are_listed():
    for entries, calculation in those_that_hold():
        bars, is_hung = drawn_bars(calculation.record.layout), "hung_web_mm" in entries
        assert_buildable(bars, entries["cover_mm"], profile(entries), None if is_hung else entries.get("b_mm"))
        assert_listed(bars, calculation.record.parts, per_metre="kind" in entries)
        if is_hung and "b_mm" in entries:
            in_the_corbel = np.concatenate([bar.points[bar.points[:, 0] > 0] for bar in bars])
            assert abs(in_the_corbel[:, 1]).max() <= entries["b_mm"] / 2 - entries["cover_mm"] - 4 + 0.5


def test_the_drawn_tie_has_the_area_and_the_depth_and_holds_the_plate():
    for entries, calculation in those_that_hold():
        tie, values = tie_of(entries, drawn_bars(calculation.record.layout)), calculation.record.values
        is_lying = np.ptp(tie[0].corners[:, 1]) > 0
        area = sum(bar.area for bar in tie) * (2 if is_lying else 1)
        if "kind" in entries:
            area = tie[0].area * 1000 / (tie[1].corners[0, 1] - tie[0].corners[0, 1])
        assert area >= 100 * values["A_s_req_cm2"], entries
        assert np.mean([bar.corners[:, 2].max() for bar in tie]) >= entries["d_mm"], entries
        if "b_mm" in entries:
            half_length, half_width = entries["plate_length_mm"] / 2, entries["plate_width_mm"] / 2
            plate = shapely.box(
                entries["a_c_mm"] - half_length, -half_width, entries["a_c_mm"] + half_length, half_width
            )
            points = np.concatenate([bar.points[:, :2] for bar in tie])
            assert shapely.MultiPoint(points).convex_hull.buffer(tie[0].size / 2 + 0.1).contains(plate), entries


def test_the_entered_bars_hold():
    """l_b,rqd = 12 · 434.8/(4 · 2.359) = 552.9; ⅔ · 0.7 · 7.612/9.048 · 552.9 = 217.1 mm.

    The inner loops end 355 mm from the face.
    """
    result = fugenwerk.check("corbel", **CORBEL, **BARS)
    shown = {step["symbol"]: float(step["shown"]) for step in result.steps}
    assert result.status == "ok"
    assert (shown["l_bd,dir,1"], shown["l_b,prov,1"]) == pytest.approx((217.1, 355 - 110), abs=0.1)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"layers": 1}, "Main tie"),
        ({"layers": 4}, "Effective depth that the tie leaves"),
        ({"length_mm": 380}, "Anchorage at the plate"),
        ({"plate_width_mm": 310}, "Plate within the loops, across"),
        ({"plate_width_mm": 330}, "Plate's distance from the sides"),
        ({"a_c_mm": 295}, "Plate's distance from the tip"),
        ({"leg_mm": 600}, "Lap at the far face"),
        ({"column_mm": None, "leg_mm": 400}, "Anchorage behind the face"),
        ({"column_mm": 200}, "Bend within the supporting member"),
        ({"horizontal_link_count": 3}, "Horizontal links"),
        ({"loops_in_a_layer": 4}, "Mandrels"),
        ({"horizontal_link_count": 10, "horizontal_link_mm": 20}, "Least cover"),
        ({"F_Ed_kN": 20, "H_Ed_kN": 250}, "Anchorage at the plate"),
        ({"b_mm": 1000}, "Bars within the load's spread"),
        ({"a_H_mm": 20}, "Height of H_Ed above the tie"),
        ({"column_mm": 160}, "Strut behind the face"),
        ({"cover_mm": 20, "horizontal_link_mm": 12}, "Least cover"),
    ],
)
def test_entered_bars_fail_by_the_rule_that_they_break(change, message):
    entries = {key: value for key, value in (CORBEL | BARS | change).items() if value is not None}
    result = fugenwerk.check("corbel", **entries)
    assert result.status == "fails"
    assert message in " ".join(result.messages)


@pytest.mark.parametrize(
    "change", [{"length_mm": 325}, {"F_Ed_kN": 1000}, {"d_mm": 470}, {"code": "EN", "a_c_mm": 420, "length_mm": 600}]
)
def test_where_no_bars_fit_the_named_sizes_do(change):
    result = fugenwerk.check("corbel", **CORBEL | change)
    (sentence,) = (each for each in result.messages if "They do with" in each)
    keys = {field.symbol: key for key, field in modules.module_named("corbel").fields.items() if key.endswith("_mm")}
    sizes = {keys[symbol]: 10 * float(number) for symbol, number in re.findall(r"(\w+)\s=\s([\d.]+)\scm", sentence)}
    assert (result.status, fugenwerk.check("corbel", **CORBEL | change | sizes).status) == ("fails", "ok")


@pytest.mark.parametrize("support", [{"column_mm": 250}, {"hung_web_mm": 350}])
def test_a_small_pad_does_not_load_a_whole_metre_of_a_line_corbel(support):
    ledge = {"kind": "line", "concrete": "C35/45", "h_mm": 250, "d_mm": 210, "length_mm": 280, "a_c_mm": 125}
    ledge |= {"plate_length_mm": 100, "F_Ed_kN": 100, **support}
    statuses = [fugenwerk.check("corbel", **ledge, plate_width_mm=width).status for width in (100, 700)]
    assert statuses == ["fails", "ok"]


@pytest.mark.parametrize("name", ["corbel", "half_joint"])
def test_the_utilisation_includes_laps_and_anchorages_since_they_grow_with_the_load(name):
    record = modules.run(name, fugenwerk.example(name)).record
    lengths = [each for each in record.checks if each.description.plain("en").startswith(("Lap", "Anchorage"))]
    assert len(lengths) > 1 and record.utilisation >= max(each.utilisation for each in lengths)
