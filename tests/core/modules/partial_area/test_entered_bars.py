"""Each rule for the drawn bars, on both of its sides. The bars are entered, and their legs counted by hand."""

import pytest

import fugenwerk
from fugenwerk.modules.partial_area.top_bars import TOP
from tests.support.sampling import valid_samples

COLUMN = {"concrete": "C35/45", "b_x_mm": 400, "b_y_mm": 400, "height_mm": 3000, "a_x_mm": 200, "a_y_mm": 200}
LINKS = {"F_Ed_kN": 1000, "link_mm": 8, "layers": 4, "first_layer_mm": 60, "spacing_mm": 90}
WIDE = {"b_x_mm": 800, "b_y_mm": 800, "first_layer_mm": 120, "spacing_mm": 150, "link_mm": 10}
NEAR_AN_EDGE = {"b_x_mm": 800, "a_x_mm": 180, "a_y_mm": 250, "e_x_mm": 220, "F_Ed_kN": 750, "first_layer_mm": 80}
TOP_BARS = NEAR_AN_EDGE | {"spacing_mm": 70, "inner_y": 1, "top_x_mm": 8, "top_x_count": 4, "top_x_leg_mm": 570}
TWO_LAYERS = {"link_mm": 16, "layers": 2}
GAPS = {f"Gap between the layers along {axis}" for axis in "xy"}


def check(**entries):
    return fugenwerk.check("partial_area", **(COLUMN | LINKS | entries))


def line(result, symbol):
    return next(float(step["shown"]) for step in result.steps if step["symbol"] == symbol)


def failures(result):
    return {message.split(":")[0] for message in result.messages}


@pytest.mark.parametrize(
    ("entries", "along_x", "along_y"),
    [
        ({}, 8, 8),
        ({"first_layer_mm": 39}, 6, 6),
        ({"first_layer_mm": 90}, 8, 8),
        ({"first_layer_mm": 91}, 6, 6),
        ({"layers": 9}, 8, 8),
        ({"height_mm": 350, "layers": 3, "F_Ed_kN": 850}, 6, 6),
        ({"inner_x": 1}, 16, 8),
        (WIDE | {"inner_x": 1, "inner_y": 2}, 8, 16),
        ({"b_x_mm": 1000, "inner_y": 1, "lower_layers": 3, "lower_spacing_mm": 150}, 12, 8),
        (TOP_BARS, 8, 12),
    ],
)
def test_legs_count_within_the_zone_and_beneath_the_plate(entries, along_x, along_y):
    result = check(**entries)
    assert (line(result, "n_S,x"), line(result, "n_S,y"), result.status) == (along_x, along_y, "ok")


@pytest.mark.parametrize(
    ("entries", "failing"),
    [
        ({"F_Ed_kN": 1398}, set()),
        ({"F_Ed_kN": 1400}, {"Splitting along x", "Splitting along y"}),
        (WIDE | {"link_mm": 20}, {"Splitting along x", "Splitting along y"}),
        (WIDE | {"inner_x": 1}, {"Splitting along y"}),
        (
            {"layers": 5, "first_layer_mm": 70, "spacing_mm": 40, "F_Ed_kN": 1300},
            {f"Legs along {axis} in each half of the zone" for axis in "xy"},
        ),
        (TWO_LAYERS | {"first_layer_mm": 45, "spacing_mm": 300}, GAPS),
        (TWO_LAYERS | {"first_layer_mm": 190, "spacing_mm": 40}, GAPS),
        (TWO_LAYERS | {"first_layer_mm": 130, "spacing_mm": 134}, GAPS),
        (TWO_LAYERS | {"first_layer_mm": 130, "spacing_mm": 133}, set()),
        (WIDE | {"inner_x": 2, "inner_y": 2, "layers": 2, "spacing_mm": 310}, GAPS),
        ({"b_y_mm": 460}, set()),
        ({"b_y_mm": 480}, {"Loaded area beside the legs along x"}),
        (
            {"b_y_mm": 160, "a_y_mm": 56, "F_Ed_kN": 200, "cover_mm": 41},
            {"Links beyond the nodes along y", "Splitting along y"},
        ),
        ({"height_mm": 360}, {"Least cover of the drawn bars"}),
        ({"H_Ed_kN": 10}, {"Tension beneath the face along x"}),
        (TOP_BARS | {"top_x_leg_mm": 560}, {"Lap of the top bars along x"}),
        (TOP_BARS | {"top_x_count": 3, "top_x_leg_mm": 900}, {"Tension beneath the face along x"}),
        (TOP_BARS | {"top_x_count": 13}, {"Least clear distance of the drawn bars"}),
        (
            TOP_BARS | {"top_x_mm": 12, "top_x_count": 2, "top_x_leg_mm": 900, "a_x_mm": 150},
            {"Anchorage of the top bars along x"},
        ),
        (TOP_BARS | {"a_x_mm": 248}, set()),
        (TOP_BARS | {"a_x_mm": 250}, {"Plate from the edge along x"}),
    ],
)
def test_one_rule_fails(entries, failing):
    assert failures(check(**entries)) == failing


def test_anchorage_and_lap_of_the_top_bars():
    """Poor bond has f_bd = 0.7 · 2.25 · 2.247/1.5 = 2.359, so l_b,rqd = 368.6 mm. The bars are used to 1.869/2.011."""
    result = check(**TOP_BARS)
    assert line(result, "l_bd,dir,x") == pytest.approx(2 / 3 * 0.7 * 0.9294 * 368.6, rel=1e-3)
    assert line(result, "l_0,x") == pytest.approx(1.4 * 0.9294 * 368.6, rel=1e-3)
    assert line(result, "l_0,prov,x") == 570 - 8 - 20 * 8 / 2


def test_a_pad_is_anchored_from_its_middle_and_h_from_its_edge():
    bars = {f"top_{axis}_{key}": value for axis in "xy" for key, value in (("mm", 8), ("count", 4), ("leg_mm", 500))}
    result = check(**bars, first_layer_mm=80, pad_mm=16, H_Ed_kN=20, top_x_wide_bends=True)
    assert (line(result, "l_a,y"), line(result, "l_b,prov,x")) == (160, 160 + 100 * 20 / 40)


def test_every_load_case_checks_the_same_bars():
    assert (
        check(**TOP_BARS).layout == check(**TOP_BARS | {"F_Ed_kN": 5, "H_Ed_kN": -80, "situation": "accidental"}).layout
    )


@pytest.mark.parametrize("cover", [32.5, 33.5, 34.1])
def test_a_cover_need_not_be_whole_millimetres(cover):
    assert check(cover_mm=cover).status == "ok"


PAD = {"code": "EN", "b_x_mm": 250, "b_y_mm": 250, "a_x_mm": 130, "a_y_mm": 130, "F_Ed_kN": 300, "layers": 2}
PAD |= {"first_layer_mm": 80, "pad_mm": 15}
PAD |= {f"top_{axis}_{key}": value for axis in "xy" for key, value in (("mm", 8), ("count", 2), ("leg_mm", 150))}


def test_under_en_the_anchorage_follows_a_bar_round_its_bend():
    """The hook has 85 mm, and needs 0.3 · 368.6. Along the axis there are 61 mm, a bend of 20 mm radius, and 126 mm."""
    result = check(**PAD)
    assert (result.status, line(result, "l_bd,x")) == ("ok", pytest.approx(110.6, abs=0.1))
    assert line(result, "l_b,axis,x") == pytest.approx(61 + 31.4 + 126, abs=0.1)
    assert "Mandrel of the top bars along x" in failures(check(**PAD | {"pad_mm": 50}))  # 14.4 kN need over 38 mm


def test_the_checks_along_x_and_y_are_of_different_kinds():
    calculation = next(each for _entries, each in valid_samples("partial_area") if each.design.cage.of(TOP[1]))
    checks = calculation.record.checks
    assert len({each.kind for each in checks}) == len({each.description.plain("en") for each in checks})


PULLED = {"F_Ed_kN": 600, "H_Ed_kN": 80, "first_layer_mm": 80, "top_x_mm": 8, "top_x_count": 4, "top_x_leg_mm": 700}


def test_a_horizontal_force_passes_round_wide_bends_at_both_faces():
    """More than 50 mm apart and from the face, Ø8 has 15 Ø by table 8.1DE."""
    assert failures(check(**PULLED)) == {"Mandrel for the horizontal force"}
    result = check(**PULLED, top_x_wide_bends=True)
    assert result.status == "ok"
    assert sum(corner["mandrel_mm"] == 120 for corner in result.layout) == 2 * 4


@pytest.mark.parametrize(("force", "is_pressed"), [(80, True), (79, False), (0, False)])
def test_only_a_load_that_presses_shortens_the_anchorage(force, is_pressed):
    result = check(**PULLED | {"F_Ed_kN": force}, top_x_wide_bends=True)
    assert any(step["symbol"] == "l_bd,dir,x" for step in result.steps) == is_pressed


@pytest.mark.parametrize(("force", "needs_both"), [(20, False), (19, True)])
def test_near_an_edge_the_near_bend_is_loaded_only_if_the_plate_does_not_press(force, needs_both):
    result = check(**TOP_BARS | {"F_Ed_kN": force, "H_Ed_kN": 20})
    assert ("Mandrel for the horizontal force" in failures(result)) == needs_both
