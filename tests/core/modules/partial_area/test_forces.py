"""Pressure and tensile forces, by hand. C30/37 has f_cd = 17 N/mm² under DIN."""

import math
from collections import defaultdict

import pytest

import fugenwerk
from fugenwerk.modules.partial_area.trusses import models_of
from tests.support.sampling import valid_samples

COLUMN = {"concrete": "C30/37", "b_x_mm": 600, "b_y_mm": 600, "height_mm": 3000, "a_x_mm": 300, "a_y_mm": 200}


def check(**entries):
    return fugenwerk.check("partial_area", **(COLUMN | {"F_Ed_kN": 800} | entries))


@pytest.mark.parametrize(
    ("entries", "expected"),
    [
        ({}, {"F_Rdu_kN": 2 * 60 * 17, "F_S_x_kN": 100, "F_S_y_kN": 133.33, "F_R_x_kN": 0, "A_s_x_cm2": 2.3}),
        ({"a_x_mm": 150, "a_y_mm": 150}, {"F_Rdu_kN": 3 * 22.5 * 17}),
        ({"height_mm": 150}, {"F_Rdu_kN": 1.5 * 60 * 17, "F_S_x_kN": 100}),
        ({"a_y_mm": 600}, {"F_Rdu_kN": 180 * 17, "F_S_y_kN": 0}),
        ({"height_mm": 1200}, {"F_S_x_kN": 100}),
        ({"height_mm": 1050}, {"F_S_x_kN": 200 * (1 - 300 / 1500)}),
        ({"height_mm": 1050, "a_x_mm": 600}, {"F_S_x_kN": 0}),
        ({"shift_x_mm": -50}, {"F_Rdu_kN": 2.5 * 40 * 17, "F_S_x_kN": 200 * (1 - 200 / 500)}),
        ({"e_x_mm": 50, "shift_x_mm": -50}, {"F_Rdu_kN": 3 * 40 * 17}),
        ({"e_y_mm": 100}, {"F_R_y_kN": 0, "F_S_y_kN": 100}),
        ({"e_y_mm": -130}, {"F_R_y_kN": 40, "F_R_x_kN": 0}),
        ({"e_y_mm": 100, "shift_y_mm": 30}, {"F_R_y_kN": 40}),
        ({"H_Ed_kN": -60}, {"F_R_x_kN": 60, "F_R_y_kN": 0}),
        ({"pad_mm": 15, "H_Ed_kN": 60}, {"F_R_x_kN": 70, "F_R_y_kN": 15}),
    ],
)
def test_forces(entries, expected):
    values = check(**entries).values
    assert {key: values[key] for key in expected} == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("entries", "needs_bars"),
    [
        ({"F_Ed_kN": 611}, False),
        ({"F_Ed_kN": 613}, True),
        ({"F_Ed_kN": 100, "code": "EN"}, True),
        ({"F_Ed_kN": 100, "H_Ed_kN": 5}, True),
        ({"F_Ed_kN": 100, "pad_mm": 5}, True),
        ({"F_Ed_kN": 100, "e_y_mm": 110}, True),
        ({"code": "EN", "a_x_mm": 600, "a_y_mm": 600}, False),
    ],
)
def test_bars_are_needed_above_612_kn_or_with_tension(entries, needs_bars):
    result = check(**entries)
    assert (result.status, bool(result.layout), result.values["A_s_x_cm2"] > 0) == ("ok", needs_bars, needs_bars)


def test_a_case_that_lifts_fails():
    result = check(load_cases=[{"name": "wind", "F_Ed_kN": -10}])
    assert result.status == "fails"
    assert "lifts" in result.messages[0]


def test_too_much_pressure_fails_and_still_gives_the_results():
    result = check(F_Ed_kN=2050)
    assert (result.status, result.values["F_S_x_kN"]) == ("fails", pytest.approx(256.25))


@pytest.mark.parametrize(
    ("entries", "status"),
    [({"a_x_mm": 520}, "ok"), ({"a_x_mm": 522}, "fails"), ({"a_x_mm": 600}, "ok"), ({"a_x_mm": 590}, "fails")],
)
def test_the_plate_keeps_the_cover_and_10_mm_unless_it_spans_the_member(entries, status):
    assert check(**entries).status == status


@pytest.mark.parametrize(
    ("entries", "key"), [({"a_x_mm": 601}, "a_x_mm"), ({"e_y_mm": -201}, "e_y_mm"), ({"shift_y_mm": 100}, "shift_y_mm")]
)
def test_a_plate_or_force_beside_its_support_is_refused(entries, key):
    result = check(**entries)
    assert result.status == "invalid"
    assert key in result.messages[0]


def test_every_node_is_in_equilibrium_and_within_the_member():
    models = [(entries, model) for entries, each in valid_samples("partial_area") for model in models_of(each.design)]
    assert {model.title.template.split()[0] for _entries, model in models} == {"Splitting", "Edge", "Tension"}
    for entries, model in models:
        sums = defaultdict(complex)
        for member in model.truss.members:
            way = complex(*member.end) - complex(*member.start)
            sums[member.start] += member.force * way / abs(way)
            sums[member.end] -= member.force * way / abs(way)
        for force in model.truss.forces:
            sums[force.node] += complex(force.along, force.upwards)
        greatest = max(abs(member.force) for member in model.truss.members)
        assert max(map(abs, sums.values())) < 1e-9 * greatest, entries
        assert all(abs(x) <= model.prism.width / 2 and -entries["height_mm"] <= z <= 0 for x, z in sums), entries
        assert any(math.isclose(member.force, model.tension) for member in model.truss.members), entries


@pytest.mark.parametrize(
    ("entries", "status"),
    [({}, "ok"), ({"pad_mm": 10}, "fails"), ({"shift_x_mm": 100}, "ok"), ({"shift_x_mm": -101}, "fails")],
)
def test_only_a_closed_joint_without_a_pad_reaches_the_edges(entries, status):
    result = check(a_x_mm=600, **entries)
    assert result.status == status
    assert any(each.startswith("Plate from the edge along x") for each in result.messages) == (status == "fails")
    assert any("a mortared butt joint carries less" in each for each in result.conditions) == (status == "ok")
