"""Lengths by hand, from the tables 10.2 to 10.5. Under EN, C30/37 has f_cd = 20 N/mm²."""

import math
import random

import pytest

import fugenwerk

BEAM = {"code": "EN", "member": "beam", "concrete": "C30/37", "width_mm": 200, "span_m": 6, "end_bars": "exposed"}
BEAM |= {"support": "precast", "support_concrete": "C30/37", "f_bed_MPa": 20, "F_Ed_kN": 200}
SLAB = BEAM | {"member": "slab", "width_mm": 1000, "F_Ed_kN": 50}
ON_STEEL = {"support": "steel", "support_concrete": None}
LEAST_A_1 = {"slab": (25, 30, 40), "rib": (55, 70, 80), "beam": (90, 110, 140)}
A_2 = [
    (ON_STEEL, (0, 0, 10), (5, 10, 15)),
    ({}, (5, 10, 15), (10, 15, 25)),
    ({"support": "in_situ", "support_concrete": "C25/30"}, (10, 15, 25), (20, 25, 35)),
    ({"support": "plain", "support_concrete": "C50/60"}, (10, 15, 25), (20, 25, 35)),
]


def values(entries):
    return fugenwerk.check("bearing", **entries).values


@pytest.mark.parametrize(
    ("change", "f_Rd"),
    [
        ({"f_bed_MPa": 16}, 16),
        ({"f_bed_MPa": 18}, 17),
        ({"f_bed_MPa": None}, 6),
        ({"concrete": "C20/25"}, 0.85 * 20 / 1.5),
        ({"support_concrete": "C20/25"}, 0.85 * 20 / 1.5),
        ({"support": "plain"}, 0.85 * 0.8 * 20),
        ({"support": "plain", "code": "DIN"}, 0.85 * 0.7 * 20),
        ({"support": "plain", "support_concrete": "C40/50"}, 17),
        (ON_STEEL | {"concrete": "C25/30", "situation": "accidental"}, 0.85 * 25 / 1.2),
    ],
)
def test_bearing_strength(change, f_Rd):
    assert values(BEAM | change)["f_Rd_MPa"] == pytest.approx(f_Rd)


@pytest.mark.parametrize(
    ("entries", "a_1"),
    [
        (BEAM | {"width_mm": 500, "f_bed_MPa": None}, 900_000 / (500 * 6)),
        (BEAM | {"width_mm": 900, "f_bed_MPa": None}, 900_000 / (600 * 6)),
        (BEAM | {"width_mm": 900, "f_bed_MPa": 6}, 900_000 / (900 * 6)),
        (SLAB | {"width_mm": None, "f_bed_MPa": None}, 900_000 / (1000 * 6)),
        (SLAB | {"width_mm": 1200, "f_bed_MPa": None}, 900_000 / (1200 * 6)),
    ],
)
def test_the_width_that_counts(entries, a_1):
    assert values(entries | {"F_Ed_kN": 900})["a_1_mm"] == pytest.approx(a_1)


@pytest.mark.parametrize("member", LEAST_A_1)
@pytest.mark.parametrize(("support", "line", "concentrated"), A_2)
def test_every_cell_of_the_tables_for_a_1_and_a_2(member, support, line, concentrated):
    f_cd = 25 / 1.5 if support.get("support") == "in_situ" else 20
    for share, a_1, a_2 in zip(
        (0.1, 0.39, 0.8), LEAST_A_1[member], line if member == "slab" else concentrated, strict=True
    ):
        found = values(BEAM | support | {"member": member, "support_cover_mm": 5, "F_Ed_kN": share * f_cd * 0.2 * a_1})
        assert (found["a_1_mm"], found["a_2_mm"]) == (a_1, a_2)


def test_a_search_by_millimetres_finds_no_shorter_bearing():
    rng = random.Random(1)
    for _ in range(60):
        member, force, f_bed = rng.choice(list(LEAST_A_1)), rng.uniform(5, 400), rng.uniform(2, 17)
        edges = (0, 0, 10) if member == "slab" else (5, 10, 15)
        allowed = []
        for a_1 in range(1, 1100):
            stress = 1000 * force / (200 * a_1)
            column = (stress > 3) + (stress > 8)
            if stress <= f_bed and a_1 >= LEAST_A_1[member][column]:
                allowed.append(a_1 + edges[column])
        found = values(BEAM | ON_STEEL | {"member": member, "F_Ed_kN": force, "f_bed_MPa": f_bed})
        assert math.ceil(found["a_1_mm"] + found["a_2_mm"]) == min(allowed)


def test_the_cover_of_the_support_is_part_of_a_2_beneath_a_beam_alone():
    assert [values(each | {"support_cover_mm": 45})["a_2_mm"] for each in (BEAM, SLAB)] == [45, 5]


@pytest.mark.parametrize(
    ("bars", "of_a_slab", "of_a_beam"),
    [
        ({"end_bars": "continuous"}, 0, 0),
        ({"end_bars": "exposed"}, 5, 15),
        ({"end_bars": "straight", "end_cover_mm": 10}, 5, 15),
        ({"end_bars": "straight", "end_cover_mm": 35}, 5, 35),
        ({"end_bars": "vertical_loops", "end_cover_mm": 35, "bend_radius_mm": 50}, 15, 85),
    ],
)
def test_the_ineffective_end(bars, of_a_slab, of_a_beam):
    assert [values(each | bars)["a_3_mm"] for each in (SLAB, BEAM)] == [of_a_slab, of_a_beam]


@pytest.mark.parametrize(
    ("change", "added"),
    [
        ({"span_m": 6}, math.hypot(10, 2.4)),
        ({"span_m": 24}, math.hypot(20, 9.6)),
        (ON_STEEL | {"span_m": 48}, math.hypot(30, 19.2)),
        ({"support": "in_situ", "span_m": 6}, math.hypot(15, 2.4)),
        ({"support": "plain", "span_m": 24}, math.hypot(25, 9.6)),
        ({"support": "in_situ", "span_m": 48}, math.hypot(40, 19.2)),
        ({"isolated": True}, math.hypot(10, 2.4) + 20),
        ({"movement_mm": 12}, math.hypot(10, 2.4) + 12),
    ],
)
def test_deviations_and_allowances(change, added):
    found = values(BEAM | change)
    assert found["a_mm"] - found["a_1_mm"] - found["a_2_mm"] - found["a_3_mm"] == pytest.approx(added)
