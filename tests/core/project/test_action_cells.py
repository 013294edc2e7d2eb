"""Actions in edits, in changes to many positions, and in studies."""

from dataclasses import replace

import pytest

from fugenwerk import modules
from fugenwerk.project import Project
from fugenwerk.project.action_cells import main_load, usual_fields
from fugenwerk.project.changes import changed_together, with_changes, with_loads_as_actions
from fugenwerk.project.limits import refuse_growth
from fugenwerk.project.new_positions import example_position, new_position
from fugenwerk.project.sketch import sketch_without_loads
from fugenwerk.studies.variants import variants_of
from fugenwerk.studies.variation import under_each_code, variable_fields, vary
from fugenwerk.text import TextError

G, Q = "actions.0.V_k_kN", "actions.1.V_k_kN"
SNOW = {"name": "S", "kind": "snow", "V_k_kN": 40}
VARIANTS = [(name, index) for name in modules.NAMES for index in range(len(modules.module_named(name).examples))]


def with_g_and_q(name, permanent, variable, variant=0):
    position = example_position("1", name, "en", variant)
    position = with_changes(position, dict(zip(usual_fields(position), (permanent, variable), strict=False)))
    return with_changes(position, {main_load(position): None})


@pytest.mark.parametrize(("name", "variant"), VARIANTS)
def test_a_new_position_with_empty_actions_is_incomplete_and_keeps_its_sketch(name, variant):
    position = new_position("1", name, variant, {})
    if main_load(position) is None:
        assert not usual_fields(position)
        return
    switched = with_loads_as_actions(position, True, {})
    assert len(usual_fields(switched)) == 3
    assert switched.verdict.is_incomplete
    assert len(sketch_without_loads(switched)) == len(sketch_without_loads(position))


def test_loads_that_cease_to_apply_are_put_aside_and_come_back():
    section, put_aside = with_g_and_q("interface", 100, 60), {}
    span = with_changes(section, {"load_by": "span"}, put_aside)
    assert all("V_k_kN" not in row for row in span.actions)
    assert with_changes(span, {"load_by": "section"}, put_aside).actions == section.actions


@pytest.mark.parametrize(("name", "variant"), VARIANTS)
def test_no_choice_turns_the_actions_into_a_design_load(name, variant):
    if main_load(example_position("1", name, "en", variant)) is None:
        return
    position = with_g_and_q(name, 40, 20, variant)
    tables = [key for key, declared in position.fields.items() if getattr(declared, "is_load", False)]
    for key, declared in position.fields.items():
        for option in getattr(declared, "options", ()) if getattr(declared, "selects_fields", False) else ():
            changed = with_changes(position, {key: option.value})
            loads = [each for each in (main_load(changed), *tables) if each and not position.input.get(each)]
            assert not [each for each in loads if changed.input.get(each)], (key, option.value)


def test_several_positions_take_g_and_q_but_no_design_value_in_their_place():
    usual = with_g_and_q("shear", 100, 60)
    project = Project(positions=(usual, replace(usual, id="2", actions=(*usual.actions, SNOW))))
    assert changed_together(project, {0: {Q: 80}}).positions[0].actions[1]["V_k_kN"] == 80
    with pytest.raises(TextError, match="just one G and one Q"):
        changed_together(project, {0: {Q: 80}, 1: {Q: 80}})
    with pytest.raises(TextError, match="takes this load from its actions"):
        changed_together(project, {0: {"V_Ed_kN": 300}})


def test_a_position_takes_no_more_actions_than_its_file_can_hold():
    with pytest.raises(TextError, match="at most 200 actions"):
        refuse_growth(Project(), [replace(with_g_and_q("shear", 100, 60), actions=(SNOW,) * 201)])


def test_the_limit_of_an_action_is_that_of_the_design_value_less_the_other_actions():
    design, position = example_position("1", "shear", "en"), with_g_and_q("shear", 100, 60)
    assert {G, Q} <= variable_fields(position).keys()
    assert "V_Ed_kN" not in variable_fields(position)
    limit = vary(design, "V_Ed_kN", 100, 3000).limit
    assert vary(position, Q, 10, 2000).limit == pytest.approx((limit - 1.35 * 100) / 1.5, rel=2e-3)


def test_codes_and_variants_give_what_the_governing_design_value_gives():
    position = with_g_and_q("punching", 400, 150)
    design = with_changes(example_position("1", "punching", "en"), {"V_Ed_kN": 1.35 * 400 + 1.5 * 150})
    for combined, entered in zip(under_each_code(position), under_each_code(design), strict=True):
        assert combined.calculation.proposal == entered.calculation.proposal
        assert combined.calculation.record.need.value == pytest.approx(entered.calculation.record.need.value)
    tables = [variants_of(each, each.calculate()) for each in (position, design)]
    combined, entered = ([(row[1].plain("en"), row[3].plain("en")) for row in each.rows] for each in tables)
    assert combined == entered
    assert tables[0].marked == tables[1].marked
