import pytest

import fugenwerk
from fugenwerk import modules
from fugenwerk.project.editing import edited

MODULE = modules.module_named("interface")
START = modules.run("interface", fugenwerk.example("interface")).resolved.entries


def after(*changes):
    entries, put_aside = START, {}
    for each in changes:
        entries = edited(MODULE, entries, each, put_aside)
    return modules.run("interface", entries)


def test_what_no_longer_applies_leaves_and_comes_back():
    slab = after({"b_mm": 350}, {"system": "slab"})
    assert (slab.status, slab.warnings(), slab.record.values["b_i_mm"]) == ("ok", [], 1000)
    assert after({"b_mm": 350}, {"system": "slab"}, {"system": "tee"}).record.values["b_i_mm"] == 270


def test_the_axis_distance_starts_from_the_depth():
    assert after({"depth_by": "d_1"}).resolved.entries["d_1_mm"] == 50
    assert after({"depth_by": "d_1"}, {"d_1_mm": 70}, {"depth_by": "d"}).resolved.entries["d_mm"] == 530


def test_the_steel_stays_when_the_code_changes():
    assert after({"code": "OENORM"}).resolved.entries["steel"] == "B500"
    assert (
        modules.run("interface", edited(MODULE, fugenwerk.example("interface"), {"code": "OENORM"}, {})).input.steel
        == "B500"
    )
    refused = after({"code": "OENORM"}, {"steel": "B550"}, {"code": "DIN"})
    assert [problem.path for problem in refused.problems] == [("steel",)]


@pytest.mark.parametrize(
    ("entered", "way", "converted"),
    [
        ({"a_sx_cm2_m": 18, "a_sy_cm2_m": 12}, "percent", {"rho_x_percent": 0.75, "rho_y_percent": 0.5}),
        ({"rho_x_percent": 0.75, "rho_y_percent": 0.5}, "area", {"a_sx_cm2_m": 18, "a_sy_cm2_m": 12}),
        (
            {"bar_x_mm": 20, "spacing_x_mm": 100, "bar_y_mm": 10, "spacing_y_mm": 100},
            "area",
            {"a_sx_cm2_m": 31.42, "a_sy_cm2_m": 7.854},
        ),
        ({"rho_x_percent": 0.75, "rho_y_percent": 0.5}, "bars", {}),
    ],
)
def test_bending_bars_are_converted_or_asked_for(entered, way, converted):
    entries = edited(modules.module_named("punching"), {"d_mm": 240, **entered}, {"ratio_by": way}, {})
    assert {key: value for key, value in entries.items() if not isinstance(value, str)} == {"d_mm": 240, **converted}


def test_an_emptied_field_keeps_its_place():
    emptied = after({"bars_by": "area"}, {"a_s_prov_cm2_m": 9}, {"a_s_prov_cm2_m": None})
    assert [problem.path for problem in emptied.problems] == [("a_s_prov_cm2_m",)]
