"""Hand calculations of a half joint, its bars as the layout has them, and the rules that entered bars can break."""

import random
from functools import cache

import numpy as np
import pytest
from pytest import approx

import fugenwerk
from fugenwerk import modules
from fugenwerk.modules.half_joint.forces import truss_of
from tests.support.cages import assert_buildable, assert_in_equilibrium, assert_listed, drawn_bars

JOINT = {
    "concrete": "C45/55",
    "b_mm": 400,
    "h_mm": 900,
    "d_mm": 820,
    "h_nib_mm": 450,
    "d_nib_mm": 380,
    "length_mm": 400,
    "a_c_mm": 200,
    "plate_length_mm": 180,
    "plate_width_mm": 250,
    "F_Ed_kN": 260,
}
BARS = {
    "bottom_bar_count": 4,
    "bottom_bar_mm": 20,
    "bar_mm": 12,
    "layers": 2,
    "loops_in_a_layer": 2,
    "leg_mm": 1100,
    "hanger_count": 4,
    "hanger_bar_mm": 10,
    "hanger_spacing_mm": 60,
    "second_count": 4,
    "second_bar_mm": 10,
    "second_spacing_mm": 100,
    "second_at_mm": 650,
    "u_bar_mm": 10,
    "u_layers": 2,
    "u_bars_in_a_layer": 3,
    "u_leg_mm": 900,
    "upright_link_count": 3,
    "upright_link_mm": 10,
}
INCLINED = {
    "inclined_share": 0.4,
    "inclined_count": 2,
    "inclined_bar_mm": 12,
    "inclined_leg_mm": 800,
    "second_at_mm": 700,
}


def check(**changes):
    return fugenwerk.check("half_joint", **JOINT | BARS | changes)


def test_the_forces_follow_from_the_drawn_hangers():
    """They stand 35 … 215 mm behind the face, so a = 325. z = 0.85 · 380 = 323, since equilibrium would give 364.1.

    T = 260 · 325/323 + 52 (1 + 70/323) = 324.9 kN. F_Rd,max = 0.5 · 0.492 · 400 · 342 · 25.5 = 858.1 kN.
    """
    result = check()
    expected = {"z_mm": 323, "T_Ed_kN": 324.9, "A_s_tie_cm2": 7.472, "A_s_hanger_cm2": 5.98, "F_Rd_max_kN": 858.1}
    assert result.status == "ok"
    assert {key: result.values[key] for key in expected} == approx(expected, rel=3e-4)


def test_a_heavy_load_shortens_the_lever_arm():
    """x = 800000/(400 · 19.125) = 104.6; z = (380 + √(380² − 209.2 · 339))/2 = 325.6, above the cap of 323."""
    assert check(F_Ed_kN=800).values["z_mm"] == approx(323)
    assert check(F_Ed_kN=850).values["z_mm"] == approx((380 + (380**2 - 222.22 * 339) ** 0.5) / 2, rel=1e-4)


def test_a_large_horizontal_force_governs_the_hangers():
    """T = 50 · 325/323 + 200 (1 + 70/323) = 293.7 kN, and Z = T tan 30° = 169.5 kN."""
    assert check(F_Ed_kN=50, H_Ed_kN=200).values["A_s_hanger_cm2"] == approx(3.899, rel=3e-4)


def test_inclined_bars_take_their_share():
    """S = 0.4 · 260/sin 45° = 147.1 kN. T = 156 · 325/323 + 63.27 = 220.2 kN."""
    result = check(**INCLINED)
    assert result.status == "ok"
    assert (result.values["A_s_inclined_cm2"], result.values["T_Ed_kN"]) == approx((3.383, 220.2), rel=3e-4)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"F_Ed_kN": -5}, "lifts"),
        ({"a_c_mm": 480, "length_mm": 700}, "flatter than 30°"),
        ({"hanger_count": 3}, "Hangers: not"),
        ({"hanger_mm": 100}, "Centroid of the drawn hangers"),
        ({"hanger_spacing_mm": 25}, "Least clear distance"),
        ({"hanger_spacing_mm": 35}, "Anchorage of the U-bars"),
        ({"second_at_mm": 900}, "Only the stirrups within"),
        ({"second_at_mm": 500, "second_spacing_mm": 40}, "Place of the second group"),
        ({"second_at_mm": 400, "d_mm": 550}, "Second group"),
        ({"bottom_bar_count": 3}, "Bottom bars of the beam"),
        ({"plate_width_mm": 100, "a_c_mm": 100}, "Bars within the load's spread"),
        ({"second_bar_mm": 8}, "Second group"),
        ({"leg_mm": 900}, "Anchorage of the tie in the beam"),
        ({"u_layers": 1}, "U-bars: not"),
        ({"u_leg_mm": 600}, "Lap of the U-bars"),
        ({"bottom_bar_count": 12}, "Least clear distance"),
        ({"upright_link_count": 2}, "Upright links"),
        ({"length_mm": 340}, "Anchorage at the plate"),
        ({"b_mm": 800}, "more than two legs"),
        (INCLINED | {"inclined_count": 1}, "Inclined loops: not"),
        (INCLINED | {"inclined_count": 4}, "Depth of the inclined bars"),
        (INCLINED | {"inclined_leg_mm": 300}, "Lap of the inclined bars"),
        (INCLINED | {"b_mm": 280, "plate_width_mm": 160}, "Mandrel of the inclined loops"),
    ],
)
def test_entered_bars_fail_by_the_rule_that_they_break(change, message):
    result = check(**change)
    assert result.status == "fails"
    assert message in " ".join(result.messages)


def test_the_lowest_layer_carries_the_chord_at_the_second_group():
    """The U-bars have d_u = 817, so the tie hands its force on at 125 + 437 · 324.9/260 = 671 mm.

    There, 260 ((200 + 671)/738 + 0.6) + 52 · 450/738 = 494.6 kN. The U-bars end within 940 mm, where it is 589.3 kN.
    """
    result = check()
    assert [float(step["shown"]) for step in result.steps if step["symbol"] == "F_td"] == approx([494.6], abs=0.1)
    conditions = " ".join(result.conditions).replace("\u00a0", " ")
    assert "13.6 cm² where those end" in conditions
    assert "their bottom legs have at least 1.6 cm²" in conditions


def test_the_chord_lies_no_deeper_than_the_drawn_layer():
    """Its axis lies 30 + 10 + 3 + 10 = 53 mm above the soffit."""
    forces = [[step["shown"] for step in check(d_mm=d).steps if step["symbol"] == "F_td"] for d in (847, 890)]
    assert forces[0] == forces[1]


def ordinary(rng):
    pick = rng.choice
    h, b, plate = pick([600, 733, 800, 1200]), pick([300, 352, 400, 500]), pick([120, 150])
    h_nib, a_c = round(h * pick([0.48, 0.6])), plate / 2 + pick([50, 90])
    return {
        "code": pick(["DIN", "OENORM", "EN"]),
        "concrete": pick(["C35/45", "C50/60"]),
        "cover_mm": pick([25, 30]),
        "b_mm": b,
        "h_mm": h,
        "d_mm": h - 70,
        "h_nib_mm": h_nib,
        "d_nib_mm": h_nib - 75,
        "length_mm": a_c + plate / 2 + 120,
        "a_c_mm": a_c,
        "plate_length_mm": plate,
        "plate_width_mm": b - 140,
        "F_Ed_kN": b * h_nib * rng.uniform(0.5, 1.2) / 1000,
        "H_Ed_kN": pick([0, 0, 90]),
    } | pick([{}, {"inclined_share": 0.4, "alpha_deg": pick([35, 45, 55])}])


@cache
def designs():
    rng = random.Random(25)
    return [(entries, modules.run("half_joint", entries)) for entries in (ordinary(rng) for _ in range(24))]


def those_that_hold():
    found = [(entries, each, drawn_bars(each.record.layout)) for entries, each in designs() if each.status == "ok"]
    assert len(found) >= 18
    return found


def test_every_node_is_in_equilibrium():
    for entries, calculation in designs():
        assert_in_equilibrium(truss_of(calculation.input, calculation.design.forces, entries["h_mm"] - entries["d_mm"]))


def test_drawn_bars_keep_their_covers_and_distances_and_are_listed():
    for entries, calculation, bars in those_that_hold():
        h, notch, length = entries["h_mm"], entries["h_mm"] - entries["h_nib_mm"], entries["length_mm"]
        profile = [(-9000, 0), (0, 0), (0, notch), (length, notch), (length, h), (-9000, h)]
        assert_buildable(bars, entries["cover_mm"], profile, entries["b_mm"])
        assert_listed(bars, calculation.record.parts)


def test_the_drawn_hangers_give_the_ties_force():
    for entries, calculation, bars in those_that_hold():
        values, F = calculation.record.values, entries["F_Ed_kN"]
        stirrups = sorted(
            (bar for bar in bars if bar.is_closed and bar.corners[:, 2].min() < 60), key=lambda bar: -bar.corners[0, 0]
        )
        hangers = stirrups[: calculation.proposal["hanger_count"]]
        a = entries["a_c_mm"] - np.mean([bar.corners[0, 0] for bar in hangers])
        upright, H = (1 - entries.get("inclined_share", 0)) * F, max(entries["H_Ed_kN"], 0.2 * F)
        assert values["T_Ed_kN"] == approx(upright * a / values["z_mm"] + H * (1 + 75 / values["z_mm"]))
        for group in (hangers, stirrups[len(hangers) :]):
            assert 2 * sum(bar.area for bar in group) >= 100 * values["A_s_hanger_cm2"]
