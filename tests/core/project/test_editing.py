import fugenwerk
from fugenwerk import modules
from fugenwerk.project.editing import edited

MODULE = modules.module_named("interface")
START = modules.run("interface", fugenwerk.example("interface")).settled.entries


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
    assert after({"depth_by": "d_1"}).settled.entries["d_1_mm"] == 50
    assert after({"depth_by": "d_1"}, {"d_1_mm": 70}, {"depth_by": "d"}).settled.entries["d_mm"] == 530


def test_the_usual_steel_follows_the_code_and_a_chosen_one_stays():
    assert after({"code": "OENORM"}).settled.entries["steel"] == "B550"
    assert after({"code": "OENORM"}, {"code": "DIN"}).settled.entries["steel"] == "B500"
    assert after({"steel": "B500A"}, {"code": "OENORM"}).settled.entries["steel"] == "B500A"


def test_an_emptied_field_keeps_its_place():
    emptied = after({"bars_by": "area"}, {"a_s_prov_cm2_m": 9}, {"a_s_prov_cm2_m": None})
    assert [problem.path for problem in emptied.problems] == [("a_s_prov_cm2_m",)]
