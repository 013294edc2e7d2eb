"""Proposals for seeded members, measured from their layout."""

import math
import random
import re
from collections import defaultdict
from functools import cache

import pytest

import fugenwerk
from fugenwerk.modules.partial_area import MODULE

F_YD = 500 / 1.15


def member(rng):
    b_x, b_y = rng.choice([300, 400, 500, 650, 800, 1200, 2400]), rng.choice([200, 250, 300, 400, 600, 900])
    entries = {"code": rng.choice(["DIN", "EN"]), "concrete": "C35/45", "b_x_mm": b_x, "b_y_mm": b_y}
    for axis, b in (("x", b_x), ("y", b_y)):
        a = b if b <= 300 and rng.random() < 0.3 else min(10 * round(b * rng.uniform(0.025, 0.055)), 400)
        play = max((b - a) / 2 - 70, 0)
        entries |= {f"a_{axis}_mm": a, f"e_{axis}_mm": rng.choice([0, 0, round(rng.uniform(-play, play), -1)])}
    F = round(entries["a_x_mm"] * entries["a_y_mm"] * rng.uniform(0.008, 0.025))
    entries |= {"height_mm": rng.choice([900, 3000, 3000]), "cover_mm": rng.choice([25, 30, 35]), "F_Ed_kN": F}
    return entries | {"pad_mm": rng.choice([0, 0, 10]), "H_Ed_kN": rng.choice([0, 0, round(F / 10)])}


@cache
def proposals():
    rng = random.Random(25)
    return [(entries, fugenwerk.check("partial_area", **entries)) for entries in (member(rng) for _ in range(120))]


def holding():
    return [(entries, result) for entries, result in proposals() if result.status == "ok"]


def bars_of(result):
    bars = defaultdict(list)
    for corner in result.layout:
        bars[corner["element"]].append(corner)
    return bars.values()


def crossing(bar, along, at):
    """The corners at which the level legs start that cross the plane at this place."""
    is_closed = bar[0]["mandrel_mm"] is not None
    legs = zip(bar, bar[1:] + bar[:1] if is_closed else bar[1:], strict=False)
    return [start for start, end in legs if min(start[along], end[along]) < at < max(start[along], end[along])]


def test_most_members_get_bars_that_hold():
    assert len(holding()) > 0.75 * len(proposals())


def test_enough_steel_crosses_the_plane_beneath_the_force():
    for entries, result in holding():
        for along, across in ("xy", "yx"):
            e, h_S = entries[f"e_{along}_mm"], entries[f"b_{along}_mm"] - 2 * abs(entries[f"e_{along}_mm"])
            beside = entries[f"e_{across}_mm"]
            half = min(1.5 * entries[f"a_{across}_mm"], entries[f"b_{across}_mm"] / 2 - abs(beside))
            links = top = 0
            for bar in bars_of(result):
                for leg in crossing(bar, f"{along}_mm", e):
                    area = math.pi * leg["diameter_mm"] ** 2 / 4 * (abs(leg[f"{across}_mm"] - beside) <= half)
                    if bar[0]["mandrel_mm"] is not None:
                        links += area * (h_S / 10 <= -leg["z_mm"] <= 0.9 * h_S)
                    elif len(bar) == 4:
                        top += area
            if "Horizontal bars of the wall" in (result.reinforcement or "") and h_S >= 1500:
                per_metre = float(re.search(r"wall ([\d.]+)", result.reinforcement)[1])
                links += 2 * per_metre / 10 * (min(0.9 * h_S, entries["height_mm"] - entries["cover_mm"]) - h_S / 10)
            assert links >= 100 * result.values[f"A_s_{along}_cm2"], entries
            assert top * F_YD >= 1000 * result.values[f"F_R_{along}_kN"], entries


def test_a_position_that_fails_names_sizes_that_do():
    failing = [(entries, result) for entries, result in proposals() if result.status != "ok"]
    assert failing
    for entries, result in failing:
        sizes = re.findall(r"(\w+)\s=\s([\d.]+)\scm", result.messages[-1].partition("Some do with")[2])
        larger = {{"H": "height_mm", "c": "cover_mm"}.get(name, f"{name}_mm"): 10 * float(size) for name, size in sizes}
        assert larger, (entries, result.messages)
        assert fugenwerk.check("partial_area", **entries | larger).status == "ok", entries


@pytest.mark.parametrize(("example", "bars"), [(0, "Links 4\u00a0Ø8; B500"), (1, "Links 5\u00a0Ø8; B500")])
def test_a_plain_member_gets_the_fewest_thin_links(example, bars):
    """3.45 cm² are 6.9 legs of Ø8, and 4.32 cm² are 8.6."""
    assert fugenwerk.check("partial_area", **MODULE.examples[example].entries).reinforcement == bars


def test_a_cover_that_is_too_thin_for_any_link_is_named_as_the_remedy():
    result = fugenwerk.check("partial_area", **MODULE.examples[0].entries | {"cover_mm": 10})
    assert " ".join(result.messages[-1].split()).endswith("Some do with c = 2 cm.")
