"""The whole member. Each place is checked again as a section of its own, under a shear from the test's own statics."""

import math
import random
from itertools import pairwise

import pytest

import fugenwerk
from fugenwerk import modules
from fugenwerk.calculation.run import Context
from fugenwerk.drawing import Pen
from fugenwerk.drawing.view import Lines

BEAM = {"concrete_old": "C35/45", "concrete_new": "C25/30", "system": "tee", "surface": "rough"}
BEAM |= {"h_mm": 600, "h_new_mm": 180, "b_mm": 400, "d_mm": 550, "c_v_mm": 35}
SLAB = {"concrete_old": "C35/45", "concrete_new": "C25/30", "system": "slab", "surface": "rough"}
SLAB |= {"h_mm": 220, "h_new_mm": 170, "d_mm": 190, "c_v_mm": 25}
SPAN = BEAM | {"span_m": 6, "q_Ed_kN_m": 80}
ALONG = ("span_m", "q_Ed_kN_m", "point_loads", "direct_support", "shear_line")


def random_span(rng):
    is_slab = rng.random() < 0.3
    entries = (SLAB if is_slab else BEAM) | {"code": rng.choice(["DIN", "OENORM", "EN"])}
    length, shear = round(rng.uniform(3, 12), 2), rng.uniform(60, 150) if is_slab else rng.uniform(100, 380)
    loads = [
        {"x_m": round(rng.uniform(0.05, 0.95) * length, 2), "F_Ed_kN": round(rng.uniform(0.1, 0.5) * shear)}
        for _ in range(rng.choice([0, 1, 2]))
    ]
    entries |= {"span_m": length, "q_Ed_kN_m": round(1.6 * shear / length, 1), "point_loads": loads}
    entries |= {"surface": rng.choice(["rough", "indented"]), "hung_load_kN_m": rng.choice([0, 0, 5])}
    entries |= rng.choice([{}, {"A_sl_cm2": 20}])
    return {key: each for key, each in entries.items() if key != "c_v_mm" or entries["code"] == "DIN"}


def shear_at(entries, x, side=0):
    length, factor = entries["span_m"], entries.get("load_factor", 1)
    shear = (entries["q_Ed_kN_m"] + entries["hung_load_kN_m"]) * (length / 2 - x)
    for load in entries["point_loads"]:
        shear += factor * load["F_Ed_kN"] * (1 - load["x_m"] / length - (x + side * 1e-9 > load["x_m"]))
    return shear


def zones_of(calculation):
    return (calculation.proposal or {}).get("zones", [])


def as_section(entries, zone, shear):
    bars = {key: each for key, each in zone.items() if key not in ("from_m", "to_m")}
    bars = bars or {"a_s_prov_cm2_m": 0}
    return (
        {key: each for key, each in entries.items() if key not in (*ALONG, "load_factor")} | bars | {"V_Ed_kN": shear}
    )


@pytest.mark.parametrize("seed", range(3))
def test_the_bars_cover_every_place_under_every_load_case(seed):
    rng, checked = random.Random(seed), 0
    for _ in range(14):
        entries = random_span(rng)
        cases = [{"q_Ed_kN_m": entries["q_Ed_kN_m"] * rng.uniform(0.3, 1.1)} for _ in range(2)]
        cases[0] |= {"load_factor": 1.5} if entries["point_loads"] else {}
        calculation = modules.run("interface", entries, Context(load_cases=cases))
        assert not calculation.problems, entries
        if calculation.status != "ok":
            continue
        zones = zones_of(calculation)
        checked += bool(zones)
        assert len(zones) <= 7
        assert len({(each["bar_mm"], each["legs"]) for each in zones if "bar_mm" in each}) <= 1
        for zone in zones:
            for loaded in (entries, *(entries | each for each in cases)):
                for share in (1e-6, rng.random(), 1 - 1e-6):
                    shear = shear_at(loaded, zone["from_m"] + share * (zone["to_m"] - zone["from_m"]))
                    result = fugenwerk.check("interface", **as_section(loaded, zone, shear))
                    assert result.status == "ok", (entries, cases, zone, result.messages)
    assert checked >= 8


def test_a_span_and_its_own_shear_line_agree():
    rng = random.Random(4)
    for _ in range(25):
        entries = random_span(rng)
        places = [(0, 1), *sorted((each["x_m"], side) for each in entries["point_loads"] for side in (-1, 1))]
        line = [{"x_m": x, "V_Ed_kN": shear_at(entries, x, side)} for x, side in (*places, (entries["span_m"], -1))]
        section = {key: each for key, each in entries.items() if key not in ALONG}
        span, pasted = (modules.run("interface", each) for each in (entries, section | {"shear_line": line}))
        assert (span.status, span.proposal) == (pasted.status, pasted.proposal), entries
        assert span.record.values == pytest.approx(pasted.record.values)


def test_a_mirrored_member_gets_mirrored_zones():
    rng = random.Random(5)
    for _ in range(40):
        entries = random_span(rng) | {"direct_support": rng.random() < 0.5}
        length = entries["span_m"]
        mirrored = entries | {"point_loads": [each | {"x_m": length - each["x_m"]} for each in entries["point_loads"]]}
        own, other = (zones_of(modules.run("interface", each)) for each in (entries, mirrored))
        turned = [each | {"from_m": length - each["to_m"], "to_m": length - each["from_m"]} for each in other[::-1]]
        assert own == [pytest.approx(each, abs=1e-6) for each in turned], entries


def test_the_bar_list_counts_what_the_elevation_draws():
    rng = random.Random(6)
    for _ in range(30):
        entries = random_span(rng) | {"alpha_deg": rng.choice([90, 60])}
        calculation = modules.run("interface", entries)
        if zones := [each for each in zones_of(calculation) if "bar_mm" in each]:
            shapes = calculation.drawing()[1].shapes
            (drawn,) = (each.lines for each in shapes if isinstance(each, Lines) and each.pen is Pen.FINE_BAR)
            (table,) = (each for each in calculation.record.details if getattr(each, "is_parts_list", False))
            across = zones[0].get("spacing_across_mm")
            in_a_set = zones[0]["legs"] * 1000 / across if across else math.ceil(zones[0]["legs"] / 2)
            assert sum(row[1].number for row in table.rows[:-1]) == pytest.approx(len(drawn) * in_a_set, abs=0.06)
            feet = sorted((low[0] + high[0]) / 2 for low, high in drawn)
            for zone in zones:
                own = [x for x in feet if 1000 * zone["from_m"] < x < 1000 * zone["to_m"]]
                assert all(far - near <= zone["spacing_mm"] + 1e-6 for near, far in pairwise(own))


def test_the_bar_list_by_hand():
    # 35 × 55 cm and two hooks of 10 cm are 2.00 m, at 0.617 kg/m.
    calculation = modules.run("interface", SPAN | {"bar_mm": 10, "spacing_mm": 150})
    (table,) = (each for each in calculation.record.details if getattr(each, "is_parts_list", False))
    assert [table.rows[0][column].number for column in (1, 4, 5, 6)] == [40, 200, 80, 49.3]


def zone(start, end, spacing=None):
    return {"from_m": start, "to_m": end} | ({"bar_mm": 10, "spacing_mm": spacing} if spacing else {})


@pytest.mark.parametrize(("border", "failing"), [(0.9, []), (0.8, ["Shear in the joint, zone\u00a02"])])
def test_entered_zones_are_checked(border, failing):
    # Ø10/30 carry (0.407 + 5.236/4000 · 434.8 · 0.84) · 485 · 400 = 171.7 kN, which acts at 0.854 m.
    zones = [zone(0, border, 150), zone(border, 5.1, 300), zone(5.1, 6, 150)]
    result = fugenwerk.check("interface", **SPAN, zones=zones)
    assert [each["name"] for each in result.checks if not each["holds"]] == failing


def test_each_zone_says_what_governs_and_a_beam_keeps_its_least_stirrups():
    zones = [zone(0, 2.4, 150), zone(2.4, 3.6, 300), zone(3.6, 6, 150)]
    table = modules.run("interface", SPAN | {"A_sl_cm2": 20, "zones": zones}).record.details[0]
    assert [row[5].plain("en") for row in table.rows] == ["joint", "least stirrups", "joint"]
    zones[1] = zone(2.4, 3.6)
    assert fugenwerk.check("interface", **SPAN, zones=zones).status == "ok"
    assert fugenwerk.check("interface", **SPAN, A_sl_cm2=20, zones=zones).status == "fails"


def test_inclined_bars_serve_the_sign_that_they_lean_for():
    entries = SPAN | {"alpha_deg": 60, "bar_mm": 10, "spacing_mm": 150}
    assert fugenwerk.check("interface", **entries).proposal == {"turn_m": 3}
    assert [fugenwerk.check("interface", **entries, turn_m=x).status for x in (3.9, 4.1)] == ["ok", "fails"]  # 78.9 kN


def test_the_shear_design_carries_the_hanger_whoever_is_told_to():
    entries = BEAM | {"V_Ed_kN": 130, "surface": "indented", "A_sl_cm2": 20, "hung_load_kN_m": 100, "add_hanger": False}
    assert fugenwerk.check("interface", **entries).values["a_s_total_cm2_m"] == pytest.approx(
        (130e3 / (485 * 3) + 100) / 43.478, rel=1e-4
    )


GIRDERS = SLAB | {"diagonal_mm": 7, "alpha_deg": 56}


@pytest.mark.parametrize(
    ("changes", "spacing", "failing"),
    [
        ({"V_Ed_kN": 50}, 750, []),
        # (130/140 − 0.407) · 1000/(365.2 · 1.2556) = 11.38 cm²/m, and one girder a metre has 3.85.
        ({"V_Ed_kN": 130, "c_v_mm": 25}, 325, []),
        ({"V_Ed_kN": 100, "A_sl_cm2": 8, "girder_pitch_mm": 250}, None, ["Spacing along the span"]),
        ({"V_Ed_kN": 100, "A_sl_cm2": 8, "alpha_deg": 40}, None, ["Inclination of the diagonals"]),
        ({"V_Ed_kN": 330, "A_sl_cm2": 20, "diagonal_mm": 12}, None, ["Lattice girders as shear reinforcement"]),
    ],
)
def test_lattice_girders(changes, spacing, failing):
    result = fugenwerk.check("interface", **GIRDERS | changes)
    assert [each["name"] for each in result.checks if not each["holds"]] == failing
    assert spacing in (None, result.proposal["girder_spacing_mm"])


@pytest.mark.parametrize(
    ("entries", "words"),
    [
        (SPAN | {"point_loads": [{"x_m": 6.5, "F_Ed_kN": 1}]}, "(point_loads.x_m), row 1: Must lie within the span"),
        (BEAM | {"shear_line": [{"x_m": x, "V_Ed_kN": 1} for x in (0, 3, 2)]}, "row 3: Must not lie before"),
        (SPAN | {"zones": [zone(0, 2, 150), zone(2.5, 6, 150)]}, "row 2: It leaves a gap"),
        (SPAN | {"zones": [zone(0, 3, 150), zone(2.5, 6, 150)]}, "row 2: It overlaps"),
        (SPAN | {"zones": [zone(0, 5, 150)]}, "must end with the member"),
        (SPAN | {"zones": [zone(0, 6) | {"bar_mm": 8}]}, "(zones.spacing_mm), row 1"),
        (SPAN | {"V_Ed_kN": 100}, "(V_Ed_kN)"),
        (SPAN | {"A_sl_cm2": 20, "c_v_mm": None}, "(c_v_mm)"),
        (SPAN | {"A_sl_cm2": 20, "code": "EN2023"}, "no shear design"),
        (GIRDERS | {"V_Ed_kN": 50, "alpha_deg": None}, "(alpha_deg)"),
        (GIRDERS | {"V_Ed_kN": 50, "alpha_deg": 40, "code": "EN"}, "45° … 90°"),
    ],
)
def test_bad_input_is_refused_at_its_field_or_row(entries, words):
    result = fugenwerk.check("interface", **entries)
    assert (result.status, words in result.messages[0]) == ("invalid", True)


def line(*points):
    return {"shear_line": [{"x_m": x, "V_Ed_kN": V} for x, V in points]}


THIN = SLAB | {"h_mm": 140, "h_new_mm": 90, "d_mm": 115, "c_v_mm": 20, "diagonal_mm": 7, "alpha_deg": 55}


@pytest.mark.parametrize(
    ("entries", "status", "told"),
    [
        (BEAM | line((0, 280), (0, 120), (4, 40), (4, -40), (8, -120), (8, -280)), "invalid", "envelope"),
        (BEAM | line((0, 0), (0, 280), (8, -280), (8, 0)), "ok", "every load pattern"),
        (BEAM | line((0, -200), (6, 330), (6, -330), (12, 200)) | {"alpha_deg": 45}, "invalid", "must fall"),
        (BEAM | line((0, 300), (4, 60), (8, 300)) | {"alpha_deg": 45}, "invalid", "must fall"),
        (BEAM | line((0, 300), (8, -300)) | {"alpha_deg": 45}, "ok", "entered sign alone"),
        (SPAN | {"point_loads": [{"x_m": 0, "F_Ed_kN": 700}]}, "ok", "straight into the support"),
        (SPAN, "ok", "360\u00a0kNm"),  # 80 · 6²/8
        (SPAN | {"A_sl_cm2": 15}, "ok", "does not carry"),  # 15 · 43.5 · 0.485 = 316 kNm
        (THIN | {"V_Ed_kN": 110}, "fails", "Thickness of the slab"),
    ],
)
def test_what_would_get_a_false_tick(entries, status, told):
    result = fugenwerk.check("interface", **entries)
    assert result.status == status
    assert told in " ".join([*result.messages, *result.conditions])


def test_a_share_below_one_is_refused_along_a_member():
    assert fugenwerk.check("interface", **SPAN, beta=0.7).status == "invalid"
