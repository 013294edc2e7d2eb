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
    lengths = [check(**slab, length_mm=length).messages for length in (70, 71)]
    assert [any(each.startswith("Bearing length") for each in messages) for messages in lengths] == [True, False]
    assert check(**slab, end_bars="exposed", length_mm=46).status == "ok"


def test_a_bearing_is_no_longer_than_half_the_span():
    assert [check(span_m=0.8, F_Ed_kN=force).status for force in (1100, 1150)] == ["ok", "fails"]  # a = 394, 408 mm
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


PLANK = {"code": "DIN", "member": "slab", "width_mm": 1200, "span_m": 8, "f_bed_MPa": None, "F_Ed_kN": 50}
PLANK |= {"concrete": "C35/45", "support_concrete": "C35/45"}
RIB = PLANK | {"code": "EN", "member": "rib", "width_mm": 120, "span_m": 16, "F_Ed_kN": 120, "f_bed_MPa": 15}


@pytest.mark.parametrize(
    ("entries", "least", "to_build"),
    [
        (PLANK, 86, 90),  # 5 + 10.5 + 6.7 · 6 + 30
        (PLANK | {"code": "EN"}, 146, 150),  # 5 + 10.5 + 100 + 30
        (PLANK | {"end_bars": "vertical_loops", "movement_mm": 10}, 96, 100),
        (RIB, 175, 180),  # 30 + 14.8 + 100 + 30
        (PLANK | {"bar_mm": 10, "steel_ratio": 0.6}, 175, 180),  # 45.5 + 2/3 · 0.6 · 322.5, with f_bd = 3.37 N/mm²
        (RIB | {"bar_mm": 12}, 462, 470),  # 74.8 + 387
    ],
)
def test_bars_that_end_in_the_member_have_room_for_their_anchorage(entries, least, to_build):
    assert [check(**entries, length_mm=length).status for length in (least - 1, least)] == ["fails", "ok"]
    assert check(**entries).values["a_req_mm"] == to_build


def test_a_heavy_slab_bears_behind_the_cover_of_its_support():
    # 208 kN/m need a_1 = 35 mm at 0.3 f_cd, so a = 35 + 10 + 5 + 10.5 mm. The cover adds 50 − 10 mm.
    heavy = PLANK | {"end_bars": "exposed", "support_cover_mm": 50, "F_Ed_kN": 250}
    assert check(**heavy).values["a_mm"] == pytest.approx(60.5, abs=0.05)
    assert [check(**heavy, length_mm=length).status for length in (100, 101)] == ["fails", "ok"]
    assert "at most 70 kN/m" in conditions(**heavy)


@pytest.mark.parametrize(("force", "least"), [(60, 47), (90, 59), (118, 79), (120, 80)])
def test_a_slab_moves_behind_the_cover_without_a_step(force, least):
    """a_1 = 25, 25.2, 33.1 and 33.6 mm, and a_3 + Δa = 16.1 mm. The edge is 5, 17.5, 29.2 and 30 mm."""
    slab = PLANK | {"end_bars": "exposed", "span_m": 12, "F_Ed_kN": force}
    assert [check(**slab, length_mm=length).status for length in (least - 1, least)] == ["fails", "ok"]


@pytest.mark.parametrize(("size", "least"), [(None, 12), (16, 32), (25, 87.5)])
def test_vertical_loops_can_be_bent_to_their_radius(size, least):
    loops = {"end_bars": "vertical_loops", "bar_mm": size}
    assert [check(**loops, bend_radius_mm=radius).status for radius in (least - 0.5, least)] == ["fails", "ok"]


def test_the_radius_limits_loops_that_are_not_entered():
    assert "loops have at most Ø = 16 mm" in conditions(end_bars="vertical_loops", bend_radius_mm=69)


def test_a_bed_has_a_net_length_of_at_most_400_mm():
    assert [check(f_bed_MPa=3, F_Ed_kN=force).status for force in (240, 241)] == ["ok", "fails"]


def test_a_dry_bearing_has_a_net_length_of_at_most_200_mm():
    assert [check(f_bed_MPa=None, F_Ed_kN=force).status for force in (240, 241)] == ["ok", "fails"]  # at 6 N/mm²
    assert check(f_bed_MPa=6, F_Ed_kN=241).status == "ok"
