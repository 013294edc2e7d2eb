"""Borders, notes, proposals and zones, by hand. C25/30 under DIN: f_cd = 14.167, f_ctd = 1.0174; f_yd = 434.78."""

import itertools
import math

import pytest

import fugenwerk
from fugenwerk import modules
from fugenwerk.calculation.content import Note, Step, Table
from tests.support.members import COMPOSITE_BEAM

SLAB = {"system": "slab", "b_mm": None, "h_mm": 200, "h_new_mm": 50, "d_mm": 170, "V_Ed_kN": 100}
THIN = SLAB | {"h_mm": 100, "d_mm": 80, "V_Ed_kN": 40}
GIRDERS = {"bar_mm": 8, "legs": 2, "spacing_mm": 200, "spacing_across_mm": 400}
STIRRUPS = {"bar_mm": 10, "legs": 2, "spacing_mm": 100}
NEW, AUSTRIAN = {"code": "EN2023"}, {"code": "OENORM"}
ADHESION, BARS = 0.406974, 365.217  # 0.4 f_ctd and 1.2 · 0.7 f_yd


def check(changes):
    return fugenwerk.check("interface", **COMPOSITE_BEAM | changes)


def sheet_of(changes):
    return modules.run("interface", COMPOSITE_BEAM | changes).record


def words_of(sheet):
    notes = [each.text for each in (*sheet.body, *sheet.details) if isinstance(each, Note)]
    notes += [each.text for each in sheet.conditions]
    return " ".join(each.plain("en") for each in (*sheet.summary, *notes)).replace("\u00a0", " ")


def zones_of(changes):
    """From and to in mm, and a_s in cm²/m, as the table prints them."""
    rows = [row for each in sheet_of(changes).details if isinstance(each, Table) for row in each.rows]
    assert [row[0].number for row in rows] == list(range(1, len(rows) + 1))
    ends = ([round(1000 * float(each)) for each in row[1].plain("en").split("–")] for row in rows)
    return [(*stretch, row[4].number if row[4] else 0) for stretch, row in zip(ends, rows, strict=True)]


@pytest.mark.parametrize(
    ("changes", "key", "expected"),
    [
        ({"q_Ed_kN_m": 0.5, "direct_support": True}, "v_Edi_MPa", (198 - 0.5 * 0.42) / 198),
        ({"sigma_n_MPa": 0.5}, "v_Rdi_c_MPa", ADHESION + 0.35),
        ({"hung_load_kN_m": 0.8}, "a_s_req_cm2_m", 1.0014 * 4000 / BARS + 8 / 434.78),
        ({"concrete_old": "C55/67", "concrete_new": "C55/67"}, "v_Rdi_max_MPa", 0.25 * 0.99 * 0.85 * 55 / 1.5),
        ({"hung_load_kN_m": 40, "a_s_prov_cm2_m": 1.2}, "v_Rdi_MPa", -0.07 + (1.2 - 0.92) / 4000 * BARS),
        (SLAB | GIRDERS, "a_s_prov_cm2_m", 2 * 0.50265 / 0.2 / 0.4),
        # Only inclined bars that are anchored raise the upper limit, and only its excess calls for more of them.
        (NEW | {"alpha_deg": 45, "anchored": False}, "v_Rdi_max_MPa", 0.25 * 14.1667),
        (NEW | {"V_Ed_kN": 940.5, "alpha_deg": 45, "sigma_n_MPa": 8}, "a_s_req_cm2_m", 0.5 * 4000 / 307.438),
        (NEW | {"V_Ed_kN": 940.5, "sigma_n_MPa": 8}, "a_s_req_cm2_m", 0),
    ],
)
def test_against_hand_calculation(changes, key, expected):
    assert check(changes).values[key] == pytest.approx(expected, rel=1e-4)


def test_beta_is_derived_up_to_a_stress_block_of_0_475_d():
    # 50 mm of the block lie in the C25/30, the rest in the C35/45.
    M = (14.1667 * 50 + 19.8333 * (0.475 * 550 - 50)) * 400 * 495 / 1e6
    assert check({"h_new_mm": 50, "M_Ed_kNm": 0.999 * M}).status == "ok"
    assert check({"h_new_mm": 50, "M_Ed_kNm": 1.001 * M}).status == "invalid"


@pytest.mark.parametrize(
    ("changes", "cure"),
    [
        ({"surface": "indented"}, "Choose a wider joint"),
        ({"code": "EN"}, "Choose a wider joint"),
        (NEW, "Choose a wider joint"),
        ({"surface": "smooth"}, "Choose a rougher or wider joint"),
        ({"surface": "very_smooth"}, "only under compression"),
    ],
)
def test_a_crushed_joint_gets_a_cure_that_helps_and_no_bars(changes, cure):
    changes = changes | {"V_Ed_kN": 1200, "q_Ed_kN_m": 200}
    assert cure in " ".join(check(changes).messages)
    assert not check(changes).proposal


@pytest.mark.parametrize(
    ("changes", "words", "is_said"),
    [
        ({"surface": "indented"}, "Teeth: at least 10 mm", True),
        ({}, "Teeth", False),
        (AUSTRIAN | {"surface": "indented"}, "three heights", True),
        ({"surface": "indented"}, "three heights", False),
        (AUSTRIAN, "a_s,min", True),
        ({}, "a_s,min", False),
        (AUSTRIAN | {"dynamic": True}, "applied here all the same", True),
        (AUSTRIAN | {"alpha_deg": 89}, "applied here all the same", True),
        (AUSTRIAN, "applied here all the same", False),
        ({"V_Ed_kN": 80}, "still has stirrups of 3.29 cm²/m", True),  # 0.16 · 2.565/500 · 400 mm
        ({"V_Ed_kN": 81}, "still has stirrups", False),
        ({}, "not counted as shear reinforcement", True),
        ({"c_v_mm": 30}, "not counted as shear reinforcement", False),
        (SLAB, "6 cm²/m of joint bars in a strip", True),
        (SLAB | AUSTRIAN, "in a strip", False),
    ],
)
def test_notes_and_conditions(changes, words, is_said):
    assert (words in words_of(sheet_of(changes))) == is_said


@pytest.mark.parametrize(("V", "need"), [(100, 4), (400, (400 / 198 - 0.47879) * 4000 / (478.26 * 0.7))])
def test_the_need_is_the_larger_of_required_and_minimum(V, need):
    assert sheet_of(AUSTRIAN | {"V_Ed_kN": V}).need.number == pytest.approx(need, rel=1e-4)


@pytest.mark.parametrize(("slab", "along", "across"), [(SLAB, 300, 750), (THIN, 250, 500)])
def test_spacings_in_a_slab(slab, along, across):
    for more_along, more_across, status in ((0, 0, "ok"), (1, 0, "fails"), (0, 1, "fails")):
        bars = {"bar_mm": 10, "legs": 4, "spacing_mm": along + more_along, "spacing_across_mm": across + more_across}
        assert check(slab | bars).status == status


@pytest.mark.parametrize(("slab", "along", "across"), [(SLAB, 300, 750), (THIN, 250, 500)])
@pytest.mark.parametrize("v_Edi", [0.42, 0.8, 1.5, 3])
def test_the_proposal_for_a_slab_gives_the_area_within_the_spacings(slab, along, across, v_Edi):
    bars = check(slab | {"V_Ed_kN": v_Edi * 0.9 * slab["d_mm"]}).proposal
    area = bars["legs"] * math.pi * bars["bar_mm"] ** 2 / 4 / bars["spacing_mm"] / bars["spacing_across_mm"]
    needed = (v_Edi - ADHESION) / BARS
    assert needed <= area <= max(1.3 * needed, 57 / along / across)  # or two legs of Ø6 at the widest spacings
    assert bars["spacing_mm"] <= along
    assert bars["spacing_across_mm"] <= across


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"direct_support": True},
        {"V_Ed_kN": 330, "beta": 0.8},
        {"V_Ed_kN": 330, "direct_support": True},
        {"V_Ed_kN": 330, "q_Ed_kN_m": 12},
        {"V_Ed_kN": 250, "hung_load_kN_m": 10},
        {"V_Ed_kN": 250, "hung_load_kN_m": 0.5},
        SLAB | GIRDERS | {"spacing_mm": 100, "V_Ed_kN": 180},
    ],
)
def test_each_zone_begins_as_soon_as_its_bars_suffice(changes):
    changes = STIRRUPS | {"q_Ed_kN_m": 60} | changes
    given = COMPOSITE_BEAM | {"beta": 1, "hung_load_kN_m": 0} | changes
    V, q, hung, b = 1000 * given["V_Ed_kN"], given["q_Ed_kN_m"], given["hung_load_kN_m"], given["b_mm"] or 1000
    zones = zones_of(changes)
    assert 3 <= len(zones) <= 4
    assert (zones[0][0], zones[-1][1]) == pytest.approx((0, 10 * math.ceil(V / (q + hung) / 10)))
    assert (zones[-1][2] > 0) == (hung > 0)
    steps = {each.result.symbol: each.result.value for each in sheet_of(changes).body if isinstance(each, Step)}
    for number, ((before, end, more), (start, _end, a_s)) in enumerate(itertools.pairwise(zones), 2):
        spacing = 100 * zones[0][2] / more
        per_length = (-0.7 * hung if hung else ADHESION * b) + (a_s / 10 - hung / 434.78) * BARS
        carried_from = (V - per_length * 0.9 * given["d_mm"] / given["beta"]) / q
        assert steps[f"x_{number}"] == pytest.approx(max(carried_from, 0), abs=0.2)
        # A zone is a whole number of its spacings long, and at least two.
        length = spacing * max(2, math.ceil((carried_from - before) / spacing))
        assert (end, start) == pytest.approx((before + length, before + length))
        assert a_s < more


@pytest.mark.parametrize(
    ("changes", "least"),
    [
        (AUSTRIAN, 4),
        (AUSTRIAN | {"hung_load_kN_m": 1, "sigma_n_MPa": 0.01}, 4),
        ({"hung_load_kN_m": 130, "sigma_n_MPa": 1}, 2.99),
    ],
)
def test_no_zone_with_bars_falls_below_the_minimum_or_the_hanger(changes, least):
    zones = zones_of({"V_Ed_kN": 150, "q_Ed_kN_m": 30, "bar_mm": 6, "spacing_mm": 100} | changes)
    assert zones[1][2] >= least
    assert all(a_s >= least for _start, _end, a_s in zones if a_s)


def test_without_adhesion_the_bars_run_to_the_point_of_zero_shear():
    start, end, a_s = zones_of(STIRRUPS | {"q_Ed_kN_m": 60, "dynamic": True})[-1]
    assert start < end == pytest.approx(3300)
    assert a_s > 0


def test_bars_at_the_widest_spacing_are_only_stepped_to_none():
    # The concrete alone carries 80.6 kN, which the shear falls to at 1957 mm: seven spacings.
    zones = zones_of({"q_Ed_kN_m": 60, "bar_mm": 12, "spacing_mm": 300})
    assert zones == [pytest.approx((0, 2100, 7.5398), rel=1e-4), pytest.approx((2100, 3300, 0))]


@pytest.mark.parametrize(
    "changes", [{"q_Ed_kN_m": 0}, {"bar_mm": 6}, {"V_Ed_kN": 50}, NEW | {"alpha_deg": 45}], ids=str
)
def test_no_zones_without_a_need_that_is_met_and_falls_evenly(changes):
    assert not zones_of(STIRRUPS | {"q_Ed_kN_m": 60} | changes)
