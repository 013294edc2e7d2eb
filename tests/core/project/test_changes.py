from dataclasses import replace

import pytest

import fugenwerk
from fugenwerk import modules
from fugenwerk.api import result_of
from fugenwerk.project import Position, Project
from fugenwerk.project.changes import changed_together, with_changes, with_confirmed, with_load_cases
from fugenwerk.project.file import from_bytes, to_bytes
from fugenwerk.project.new_positions import example_position, new_position
from fugenwerk.project.position import Origin
from fugenwerk.text import TextError

AUSTRIA = {"code": "OENORM", "concrete": "C25/30", "steel": "B550B", "cover_mm": 30}


def test_a_new_position_takes_the_defaults_and_marks_all_else():
    position = new_position("1", "shear", 0, AUSTRIA)
    assert {key: position.input[key] for key in AUSTRIA} == AUSTRIA
    assert set(position.unconfirmed) == {"b_mm", "h_mm", "d_mm", "A_sl_cm2"}
    assert {"code", "concrete", "steel", "cover_mm"} < set(new_position("1", "shear", 3, {}).unconfirmed)


def test_a_default_that_the_module_lacks_is_not_taken_for_chosen():
    position = new_position("1", "hollow_core", 0, AUSTRIA)
    assert [(position.input[key], position.unconfirmed[key]) for key in ("code", "steel")] == [
        ("DIN", "sample"),
        ("B500", "sample"),
    ]


def test_a_sample_stays_one_when_it_is_converted_and_saved():
    position = with_changes(new_position("1", "punching", 0, AUSTRIA), {"ratio_by": "area", "V_Ed_kN": 500})
    reopened = from_bytes(to_bytes(Project(positions=(position,), defaults=AUSTRIA)))
    result = result_of(reopened.positions[0].calculate(), "", "", "en")
    assert (result.status, result.provisional, reopened.defaults) == ("ok", True, AUSTRIA)
    assert "Area in x\u00a026.4" in result.messages[0]
    assert not with_confirmed(position, position.unconfirmed).verdict.is_provisional


def test_an_assumed_default_that_appears_is_a_sample():
    assert with_changes(example_position("1", "shear", "en", 1), {"member": "beam"}).unconfirmed == {
        "cover_mm": "sample"
    }


def test_a_linked_position_is_as_provisional_as_its_source():
    source = replace(example_position("F", "joint_opening", "en"), unconfirmed={"e_0_mm": "sample"})
    dowels = with_changes(example_position("D", "dowel_beam", "en"), {"opening_by": "position", "opening_from": "F"})
    assert Project(positions=(source, dowels)).positions[1].verdict.is_provisional


@pytest.mark.parametrize(("width", "doubts"), [(15.1, {}), (35, {"V_Rd_kN": "outdated"})])
def test_a_typed_resistance_is_outdated_by_its_linked_opening(width, doubts):
    linked = {"opening_by": "position", "opening_from": "F", "V_Rd_kN": 200}
    project = Project(
        positions=(
            example_position("F", "joint_opening", "en"),
            with_changes(example_position("D", "dowel_beam", "en"), linked),
        )
    )
    assert changed_together(project, {0: {"e_0_mm": width}}).positions[1].unconfirmed == doubts


def test_a_typed_resistance_is_outdated_by_a_load_case_with_another_opening():
    position = with_changes(example_position("D", "dowel_beam", "en"), {"V_Rd_kN": 200})
    assert not with_load_cases(position, [{"V_Ed_kN": 100}]).unconfirmed
    assert with_load_cases(position, [{"opening_mm": 50}]).unconfirmed == {"V_Rd_kN": "outdated"}


def test_changes_together_are_all_or_none():
    project = Project(positions=tuple(example_position(str(n), "punching", "en", n) for n in (0, 3)))
    with pytest.raises(TextError, match="“Side in x” does not apply to 3"):
        changed_together(project, {0: {"c1_mm": 400}, 1: {"c1_mm": 400}})


def test_each_load_case_has_the_partial_factors_of_its_situation():
    # v_Rdi,max = 0.5 · 0.5 · 0.85 · 25/γ_c and v_Edi = V/(495 · 320): 600 kN need γ_c ≤ 1.40.
    def holding(form, cases):
        entries = fugenwerk.example("interface") | {"situation": form, "V_Ed_kN": 100}
        return [
            each.utilisation <= 1
            for each in Position("1", "interface", entries, load_cases=cases).calculate().cases[1:]
        ]

    cases = {"V_Ed_kN": 600, "situation": "accidental"}, {"V_Ed_kN": 600, "situation": "persistent"}, {"V_Ed_kN": 600}
    assert holding("persistent", cases) == [True, False, False]
    assert holding("accidental", cases) == [True, False, True]


@pytest.mark.parametrize(
    "name",
    [
        name
        for name in modules.NAMES
        if len(getattr(example_position("", name, "en").fields.get("situation"), "options", ())) > 1
    ],
)
def test_a_proposal_serves_both_situations(name):
    position, key = example_position("1", name, "en"), modules.module_named(name).load_keys[0]
    load = position.input[key]
    cases = ({key: 0.9 * load, "situation": "persistent"}, {key: load, "situation": "accidental"})
    together = replace(with_changes(position, {key: 0.5 * load}), load_cases=cases).calculate()
    assert together.status == "ok"
    for case, outcome in zip(cases, together.cases[1:], strict=True):
        alone = with_changes(position, {**(together.proposal or {}), **case}).verdict
        assert (alone.status, alone.utilisation or 0) == ("ok", pytest.approx(outcome.utilisation))


@pytest.mark.parametrize(
    ("name", "table", "column", "is_load"),
    [
        ("interface", "point_loads", "F_Ed_kN", True),
        ("interface", "shear_line", "V_Ed_kN", True),
        ("dowel_slab", "shear", "v_Ed_kN_m", True),
        ("fatigue", "spectrum", "sigma_max_MPa", True),
        ("punching", "openings", "x_mm", False),
    ],
)
def test_an_imported_table_of_loads_is_marked_once_it_is_edited(name, table, column, is_load):
    entries = next(each.entries for each in modules.module_named(name).examples if table in each.entries)
    imported = Position("1", name, entries, origin=Origin("loads.xlsx", "", "2026-03-31"))
    first, *others = entries[table]
    changed = with_changes(imported, {table: [{**first, column: first[column] + 5}, *others]})
    assert changed.origin.is_changed == is_load
