"""The beam needs a = 125 + 30 + 30 + √(10² + 2.4²) = 195.3 mm, with a_1 = 200 kN/(200 mm · 0.4 · 20 N/mm²)."""

import pytest

import fugenwerk

BEAM = {"code": "EN", "member": "beam", "concrete": "C30/37", "width_mm": 200, "span_m": 6, "end_bars": "straight"}
BEAM |= {"support": "precast", "support_concrete": "C30/37", "f_bed_MPa": 20, "F_Ed_kN": 200}


def check(**change):
    return fugenwerk.check("bearing", **(BEAM | change))


def conditions(**change):
    return " ".join(" ".join(check(**change).conditions).split())


def test_without_a_length_it_is_only_calculated_and_rounded_up():
    result = check()
    assert (result.status, result.utilisation, result.values["a_req_mm"]) == ("ok", None, 200)


def test_an_entered_length_is_compared_before_rounding():
    assert [check(length_mm=length).status for length in (195, 196)] == ["fails", "ok"]
    assert check(length_mm=250).utilisation == pytest.approx(195.28 / 250, rel=1e-4)


@pytest.mark.parametrize("length", [None, 300])
def test_a_case_that_lifts_fails(length):
    assert check(length_mm=length, F_Ed_kN=0).status == "ok"
    assert check(length_mm=length, load_cases=[{"F_Ed_kN": -1}]).status == "fails"
    actions = [{"kind": "permanent", "F_k_kN": 40}, {"kind": "wind", "F_k_kN": -30}]  # 40 − 1.5 · 30 < 0
    assert check(length_mm=length, F_Ed_kN=None, actions=actions).status == "fails"


def test_the_bars_of_a_slab_must_reach_over_the_net_length():
    # a = 25 + 5 + 5 + 10.3 = 45.3 mm. With 30 mm of cover, the bars would end where the net length begins.
    slab = {"member": "slab", "width_mm": 1000, "F_Ed_kN": 50}
    assert check(**slab).values["a_mm"] == pytest.approx(45.28, abs=0.01)
    assert [check(**slab, length_mm=length).status for length in (70, 71)] == ["fails", "ok"]
    assert check(**slab, end_bars="exposed", length_mm=46).status == "ok"


def test_a_bearing_is_no_longer_than_half_the_span():
    assert [check(span_m=1, F_Ed_kN=force).status for force in (1400, 1500)] == ["ok", "fails"]  # a = 482 and 511 mm
    assert check(length_mm=600, span_m=1).status == "invalid"


def test_the_room_for_the_anchorage():
    assert check(length_mm=250, movement_mm=15).values["l_b_mm"] == pytest.approx(250 - 30 - 10.284 - 15 - 30, abs=0.01)
    assert "does not exceed 17.9 cm" in conditions(length_mm=250)
    assert "l_b_mm" not in check(end_bars="continuous").values


def test_the_conditions_have_the_numbers_of_the_heaviest_case():
    stated = conditions(F_Ed_kN=50, load_cases=[{"F_Ed_kN": 200}, {"F_Ed_kN": 100}])
    assert "support: 200 kN" in stated
    assert "at most 50 kN each way" in stated
    assert "at least 12.5 cm long and 20 cm wide" in stated
    assert "up to 4 kN each way for every 1 cm" in stated  # 0.25 · 10/125 · 200 kN


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"f_bed_MPa": None, "width_mm": 900}, "without a bed over a width of 60 cm"),
        ({"support": "plain"}, "the plain support does not split"),
        ({"movement_mm": 15}, "draws back by no more than 15 mm"),
    ],
)
def test_a_condition_stands_only_where_it_applies(change, words):
    assert words in conditions(**change)
    assert words not in conditions()
