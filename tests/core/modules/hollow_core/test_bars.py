"""Lengths and bars of the connections, by hand. f_yd = 434.78."""

import math

import pytest

import fugenwerk
from tests.support.verdicts import says

# The concrete of these carries every force that is used below.
TIE = {"detail": "joint", "grout": "C30/37", "t_f_mm": 400, "length_mm": 6000}  # F_Rd = 672 kN
CORE = TIE | {"detail": "core"}
POCKET = {"detail": "pocket", "concrete": "C45/55", "web_mm": 100, "length_mm": 2000, "cot_theta": 2}  # τ_Rd = 1.4760
SIDE = {"detail": "side", "grout": "C50/60", "b_mm": 400, "h_mm": 450, "d_mm": 400, "a_c_mm": 50}
STUD = {"detail": "stud", "grout": "C30/37", "b_mm": 600, "h_mm": 60}

# With each: the force in the bars over F_Ed, and the legs of one bar or stirrup.
DETAILS = [(TIE, 1, 1), (CORE, 1, 1), (POCKET, 1, 2), (SIDE, 0.6, 2), (STUD, 1, 2)]
NAMES = [entries["detail"] for entries, _share, _legs in DETAILS]


def check(entries, **more):
    return fugenwerk.check("hollow_core", **entries | more)


def test_the_length_that_suffices_for_a_pocket():
    assert check(POCKET, F_Ed_kN=100).values["l_req_mm"] == pytest.approx(100_000 / (2 * 1.4760 * 100), rel=1e-4)


@pytest.mark.parametrize(("length", "F_Rd"), [(300, 0), (400, 0), (400.5, 0.06), (500, 12)])
def test_a_tie_carries_only_beyond_the_height_of_the_grout(length, F_Rd):
    assert check(TIE, F_Ed_kN=50, length_mm=length).values["F_Rd_kN"] == pytest.approx(F_Rd)


@pytest.mark.parametrize(("entries", "share", "legs"), DETAILS, ids=NAMES)
def test_entered_bars_count_with_their_legs(entries, share, legs):
    F = 2 * legs * 78.540 * 0.43478 / share
    assert check(entries, F_Ed_kN=0.999 * F, bar_mm=10, bar_count=2).status == "ok"
    assert check(entries, F_Ed_kN=1.001 * F, bar_mm=10, bar_count=2).status == "fails"


@pytest.mark.parametrize(("entries", "share", "legs"), DETAILS, ids=NAMES)
def test_a_proposal_is_of_real_bars_and_wastes_little(entries, share, legs):
    for F in range(80, 270, 15):
        bars = check(entries, F_Ed_kN=F).proposal
        force = bars["bar_count"] * legs * math.pi * bars["bar_mm"] ** 2 / 4 * 0.43478
        assert bars["bar_mm"] in (6, 8, 10, 12, 14, 16, 20)
        assert share * F <= force <= 1.6 * share * F


@pytest.mark.parametrize(("entries", "F"), [(TIE, 280), (CORE, 360), (STUD, 300)], ids=["joint", "core", "stud"])
def test_where_no_usual_bars_fit_the_position_fails(entries, F):
    result = check(entries, F_Ed_kN=F)
    assert result.status == "fails"
    assert [each["name"] for each in result.checks if not each["holds"]] == ["Bars"]
    assert "No usual" in result.messages[-1]


def test_the_anchorage_beyond_the_plank_names_its_concrete():
    # Ø14 in poor bond, used to 126.5/153.9: f_bd = 2.993 in C50/60 and 1.625 in C20/25
    result = check(TIE, grout="C50/60", F_Ed_kN=55, bar_mm=14, bar_count=1)
    assert says(result, "l_bd = 42 cm into a ring beam or wall of C50/60 or better. In C20/25 they need 77 cm.")


def test_a_corbels_loops_are_anchored_beyond_the_force():
    # Z_Ed = 0.6 · 200 kN on 4 Ø10, in C50/60: ⅔ · 2.5 · 434.78/2.993 · 276/314.2 = 213 mm
    assert says(check(SIDE, F_Ed_kN=200, bar_mm=10, bar_count=2), "reach 22 cm into the grout")
