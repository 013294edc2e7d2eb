"""A follower reads its loads and some sizes from its leader, whatever happens to the project."""

import json
from dataclasses import replace

import pytest

import fugenwerk
from fugenwerk import modules
from fugenwerk.inputs.loads_from import LOADS_FROM
from fugenwerk.project import Position, Project
from fugenwerk.project.changes import changed_together, with_changes
from fugenwerk.project.file import from_bytes, to_bytes, write_project
from fugenwerk.project.issuing import issued
from fugenwerk.project.links import linked_to, unlinked, without_rows
from fugenwerk.project.new_positions import example_position
from fugenwerk.project.order import new_ids
from fugenwerk.project.partners import partner_offers, with_partner
from fugenwerk.project.position import Origin
from fugenwerk.project.revisions import revised_since_issue, revision_of
from fugenwerk.studies.variants import variants_of
from fugenwerk.studies.variation import under_each_code, variable_fields, vary
from fugenwerk.tables.series import imported_positions
from fugenwerk.tables.update import revised
from fugenwerk.text import TextError
from tests.support.issues import DAY
from tests.support.links import G_AND_Q, chain, shear_force, with_entries, with_fields, with_follower
from tests.support.tables import positions_of, reading_of

FOLLOWING = [name for name in modules.NAMES if LOADS_FROM in modules.module_named(name).fields]
LEADING = [name for name in modules.NAMES if modules.module_named(name).partners]


@pytest.fixture(scope="module")
def project():
    return chain()


def errors(position):
    return " ".join(each.plain("en") for each in position.calculate().errors())


def statuses(project):
    return [each.verdict.status for each in project.positions]


@pytest.mark.parametrize("name", FOLLOWING)
def test_a_declaration_names_keys_that_both_modules_have(name):
    follower = modules.module_named(name)
    for other, takes in follower.fields[LOADS_FROM].leaders.items():
        leader = modules.module_named(other)
        for own, (key, _sign) in takes.keys.items():
            assert getattr(follower.fields[own], "unit", None) == getattr(leader.fields[key], "unit", None)
            assert key not in leader.load_keys or own in follower.load_keys
            assert key not in leader.action_keys or own in follower.action_keys
        assert set(leader.action_keys) <= {each.key for each in takes.keys.values()}, "a load would be dropped"


@pytest.mark.parametrize("name", LEADING)
def test_every_partner_of_every_example_is_valid_and_rests_on_no_unmarked_size(name):
    made = set()
    for variant in range(len(modules.module_named(name).examples)):
        project = Project(positions=(replace(example_position("1", name, "en", variant), chapter="Hall"),))
        calculation = project.positions[0].calculate()
        for partner, _row in partner_offers(project, project.positions[0], calculation):
            follower = with_partner(project, 0, partner, calculation).positions[1]
            assert follower.verdict.status != "invalid", errors(follower)
            assert (follower.id, follower.chapter, follower.verdict.is_provisional) == ("2", "Hall", True)
            assert not follower.input.keys() & follower.linked.entries.keys()
            sizes = {key for key, entry in follower.input.items() if key.endswith("_mm") and entry}
            unmarked = sizes - follower.unconfirmed.keys()
            assert all(follower.input[key] == follower.fields[key].default for key in unmarked)
            made.add(partner.module)
    assert made == {each.module for each in modules.module_named(name).partners}


def test_the_offer_leads_to_a_partner_that_exists(project):
    corbel, joint, _shear = project.positions
    offers = [partner_offers(project, each, each.calculate()) for each in (corbel, joint)]
    assert [{each.partner.module: each.row for each in found} for found in offers] == [
        {"half_joint": 1},
        {"corbel": 0, "shear": 2},
    ]


def test_a_change_runs_down_the_chain(project):
    changes = {"F_Ed_kN": 120, "H_Ed_kN": 30, "plate_length_mm": 110, "code": "EN", "situation": "accidental"}
    _corbel, joint, shear = changed_together(project, {0: changes, 1: {"b_mm": 450}}).positions
    assert {key: joint.resolved.entries[key] for key in changes} == changes
    inp = shear.calculate().input
    assert (inp.V_Ed_kN.number, inp.N_Ed_kN.number, inp.b_mm.number) == (120, -30, 450)
    assert (inp.code, shear.code, inp.situation) == ("EN", "EN", "accidental")


def test_a_follower_is_judged_like_a_position_with_the_same_values_typed_in(project):
    cases = ({"name": "crane", "F_Ed_kN": 190, "H_Ed_kN": "12,5", "situation": "accidental"},)
    shear = with_fields(with_entries(project, 0, F_Ed_kN=None), 0, actions=G_AND_Q, load_cases=cases).positions[2]
    sizes = {key: shear.leader.resolved.entries[key] for key in ("concrete", "b_mm", "h_mm", "d_mm")}
    typed = fugenwerk.check(
        "shear",
        **{**shear.input, **sizes, LOADS_FROM: None},
        load_cases=[{"name": "crane", "V_Ed_kN": 190, "N_Ed_kN": -12.5, "situation": "accidental"}],
        actions=[
            {"name": "G", "kind": "permanent", "V_k_kN": 80},
            {"name": "Q", "kind": "B", "V_k_kN": 40, "N_k_kN": -10},
        ],
    )
    calculation = shear.calculate()
    assert (calculation.utilisation, calculation.record.values) == (typed.utilisation, typed.values)
    forces = {round(each.case.load(calculation.input, "V_Ed_kN") / 1000) for each in calculation.cases}
    assert {168, 190} <= forces and max(forces) == 190


def test_editing_a_follower_writes_no_linked_value_into_it(project):
    austrian = changed_together(project, {0: {"code": "OENORM"}})
    shear = changed_together(austrian, {2: {"A_sl_cm2": 9}}).positions[2]
    assert not shear.input.keys() & {"code", "situation", "concrete", "steel", "b_mm", "V_Ed_kN"}
    assert (shear.code, shear.verdict.status) == ("OENORM", "ok")


def test_an_entry_that_was_chosen_for_a_linked_size_must_be_confirmed_again(project):
    with_lever_arm = changed_together(project, {2: {"z_mm": 400}})
    assert not changed_together(with_lever_arm, {0: {"F_Ed_kN": 140}}).positions[2].unconfirmed
    assert changed_together(with_lever_arm, {1: {"h_mm": 810}}).positions[2].unconfirmed == {"z_mm": "outdated"}


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        (lambda each: with_entries(each, 1, F_Ed_kN=150), "(F_Ed_kN): It comes from position “K1”"),
        (lambda each: with_entries(each, 1, sliding=False), "(sliding): It comes from position “K1”"),
        (lambda each: with_entries(each, 1, code="EN"), "(code): It comes from position “K1”"),
        (lambda each: with_fields(each, 1, load_cases=({"F_Ed_kN": 9},)), "The load cases come from position “K1”"),
        (lambda each: with_fields(each, 1, actions=G_AND_Q), "The actions come from position “K1”"),
        (lambda each: with_entries(each, 0, b_mm="x"), "“K1” has invalid input"),
        (lambda each: with_entries(each, 0, H_Ed_kN=[1]), "“K1” has invalid input"),
        (lambda each: with_entries(each, 0, kind="line"), "per metre"),
        (lambda each: with_fields(each, 0, id="other"), "no such position “K1”"),
        (lambda each: with_entries(each, 1, loads_from=["K1"]), "no such position"),
        (lambda each: with_entries(each, 1, loads_from="K3"), "“K3” is of another module"),
        (lambda each: with_entries(each, 1, loads_from="K2"), "“K2” is of another module"),
        (lambda each: each.spliced(3, 3, each.positions[0]), "More than one position is called “K1”"),
        (lambda each: each.spliced(0, 1, linked_to(each.positions[0], "K2")), "in turn takes its loads from this one"),
    ],
)
def test_a_broken_link_makes_the_follower_and_its_followers_invalid(project, change, reason):
    broken = change(project)
    for each in (broken, from_bytes(to_bytes(broken))):
        assert reason in errors(each.positions[1])
        assert "“K2” has invalid input" in errors(each.positions[2])
        assert each.positions[1].input == broken.positions[1].input


def test_a_line_corbel_neither_follows_a_half_joint_nor_offers_one():
    project = with_follower(Project(positions=(example_position("1", "half_joint", "en"),)), 0, "corbel")
    assert "per metre" in errors(with_entries(project, 1, kind="line").positions[1])
    line = with_changes(example_position("1", "corbel", "en"), {"kind": "line"})
    assert line.verdict.status != "invalid" and not partner_offers(Project(positions=(line,)), line, line.calculate())


def test_the_shear_beside_a_half_joint_gets_no_relief_of_a_direct_support(project):
    assert "does not count as direct" in errors(with_entries(project, 2, direct_support=True).positions[2])


def test_a_long_chain_is_cut_off():
    positions = [Position(str(row), ("corbel", "half_joint")[row % 2], {LOADS_FROM: row - 1}) for row in range(3000)]
    last = Project(positions=tuple(positions)).positions[-1]
    assert "at most 10 times" in errors(last)


def test_a_link_needs_a_project():
    result = fugenwerk.check("shear", **fugenwerk.example("shear"), loads_from="K2")
    assert result.status == "invalid" and "no such position “K2”" in result.messages[0]


def test_only_unconfirmed_values_that_are_linked_make_a_follower_provisional(project):
    def provisional(key):
        return [each.verdict.is_provisional for each in with_fields(project, 0, unconfirmed={key: "sample"}).positions]

    assert provisional("b_mm") == [True, False, False]
    assert provisional("plate_width_mm") == [True, True, False]
    assert provisional("F_Ed_kN") == [True, True, True]
    shear = with_fields(project, 0, unconfirmed={"F_Ed_kN": "sample"}).positions[2]
    assert "K2: These linked values are not yet confirmed: Shear force." in shear.verdict.warnings[0].plain("en")
    assert unlinked(shear).unconfirmed == {"V_Ed_kN": "sample"}


def test_a_leader_that_fails_leaves_its_follower_alone(project):
    strong = changed_together(project, {1: {"b_mm": 900}})
    assert statuses(strong)[1:] == ["fails", "ok"]


def test_the_file_holds_each_linked_value_once(project, tmp_path):
    write_project(path := tmp_path / "a.json", project)
    _corbel, joint, shear = (each["input"] for each in json.loads(path.read_text("utf-8"))["positions"])
    assert not joint.keys() & {"code", "situation", "F_Ed_kN", "H_Ed_kN", "sliding", "plate_length_mm"}
    assert not shear.keys() & {"code", "concrete", "steel", "b_mm", "V_Ed_kN", "N_Ed_kN"}
    assert [each.utilisation for each in fugenwerk.check_file(path)] == [
        each.verdict.utilisation for each in project.positions
    ]


def test_links_outlast_new_ids_and_another_order(project):
    turned = replace(project, positions=project.positions[::-1])
    numbered = turned.with_ids(new_ids(turned, range(3), "K1"))
    assert [(each.id, each.input.get(LOADS_FROM)) for each in numbered.positions] == [
        ("K1", "K2"),
        ("K2", "K3"),
        ("K3", None),
    ]
    assert shear_force(numbered.positions[0]) == 150


def test_a_change_elsewhere_keeps_the_verdicts(project):
    grown = project.spliced(0, 0, example_position("other", "flange", "en"))
    assert all(old is new for old, new in zip(project.positions, grown.positions[1:], strict=True))


def test_a_part_of_the_project_holds_the_whole_chain(project):
    part = from_bytes(to_bytes(project.subset(project.positions[2:])))
    assert [each.id for each in part.positions] == ["K1", "K2", "K3"] and shear_force(part.positions[2]) == 150


def test_a_follower_keeps_the_values_of_a_deleted_leader(project):
    loaded = with_fields(with_entries(project, 0, F_Ed_kN=None), 0, actions=G_AND_Q)
    joint, shear = without_rows(loaded, {0}).positions
    assert (joint.leader, joint.actions, shear.leader) == (None, G_AND_Q, joint)
    assert [joint.verdict.utilisation, shear.verdict.utilisation] == [
        each.verdict.utilisation for each in loaded.positions[1:]
    ]


def test_unlinking_from_a_missing_leader_marks_the_defaults(project):
    joint = unlinked(with_fields(project, 0, id="other").positions[1])
    assert {"code", "H_Ed_kN", "sliding"} <= joint.unconfirmed.keys() and joint.verdict.is_incomplete


def test_changing_several_positions_never_parts_a_follower_from_its_leader(project):
    with pytest.raises(TextError, match="takes “Shear force” from position K2"):
        changed_together(project, {2: {"V_Ed_kN": 10}})
    with pytest.raises(TextError, match="takes its load cases and actions from position K2"):
        changed_together(project, {2: {"actions.0.V_k_kN": 10}})
    together = changed_together(project, {row: {"code": "EN"} for row in (2, 1, 0)})
    assert [(each.code, "code" in each.input) for each in together.positions] == [("EN", True), *[("EN", False)] * 2]


def updated(project, table, module):
    reading = reading_of(table, module)
    revision = revised(project, reading, imported_positions(reading), Origin("", "", ""))
    reading.raise_if_refused()
    return revision.project


def test_an_update_from_a_table_reaches_a_follower_through_its_leader_alone(project):
    assert shear_force(updated(project, "id;F_Ed_kN\nK1;130", "corbel").positions[2]) == 130
    shear = updated(project, "id;V_Ed_kN;A_sl_cm2\nK3;150;9", "shear").positions[2]
    assert (shear.input["A_sl_cm2"], "V_Ed_kN" in shear.input, shear.verdict.status) == (9, False, "ok")
    for table in ("id;V_Ed_kN\nK3;130", "id;case;V_Ed_kN\nK3;a;150\nK3;b;120"):
        with pytest.raises(TextError, match="from position K2"):
            updated(project, table, "shear")


def test_positions_from_a_table_take_a_follower_as_their_model_without_its_link(project):
    [position] = positions_of("id;V_Ed_kN\nB1;90", "shear", project.positions[2])
    assert (position.link_field, shear_force(position)) == (None, 90)
    assert position.input["b_mm"] == project.positions[1].input["b_mm"]


def test_an_issue_keeps_the_linked_values_that_were_handed_in(project):
    handed_in = from_bytes(to_bytes(issued(project, "A", DAY, "")))
    assert [revision_of(each) for each in handed_in.positions] == [None] * 3
    stronger = changed_together(handed_in, {0: {"concrete": "C50/60"}})
    assert [revision_of(each) for each in stronger.positions] == ["changed", None, None]

    loaded = changed_together(handed_in, {0: {"F_Ed_kN": 600}})
    assert [revision_of(each) for each in loaded.positions] == ["changed"] * 3
    shear = next(each for each in revised_since_issue(loaded) if each.position.id == "K3")
    lines = [[text.plain("en").replace("\u00a0", " ") for text in change] for change in shear.changes]
    assert ["Shear force", "150 kN", "600 kN"] in lines
    assert loaded.positions[2].is_held and loaded.positions[2].verdict.status == "fails"

    with_a_small_case = with_fields(handed_in, 0, load_cases=({"F_Ed_kN": 10},))
    assert [revision_of(each) for each in with_a_small_case.positions] == ["changed"] * 3


def test_issued_stirrups_may_not_fit_once_the_leader_has_another_size(project):
    narrower = {"b_mm": project.positions[1].input["b_mm"] - 5}
    assert changed_together(issued(project, "A", DAY, ""), {1: narrower}).positions[2].calculate().may_not_fit


def test_studies_of_a_follower(project):
    shear = with_fields(project, 0, load_cases=({"F_Ed_kN": 100}, {"F_Ed_kN": 220})).positions[2]
    assert not variable_fields(shear).keys() & {"V_Ed_kN", "N_Ed_kN", "b_mm"}
    linked, free = (vary(each, "A_sl_cm2", 1, 20) for each in (shear, unlinked(shear)))
    assert linked.limit == free.limit is not None
    under_codes = [each.calculation for each in under_each_code(shear)]
    assert [(each.input.code, len(each.cases)) for each in under_codes] == [("DIN", 3), ("OENORM", 3), ("EN", 3)]
    broken = with_entries(project, 0, b_mm="x").positions[2]
    assert {each.calculation.status for each in under_each_code(broken)} == {"invalid"}


def test_the_variants_of_a_follower_are_checked_under_the_leaders_load_cases(project):
    joint = with_fields(project, 0, load_cases=({"F_Ed_kN": 100}, {"F_Ed_kN": 170})).positions[1]
    free = unlinked(joint)
    assert variants_of(joint, joint.calculate()) == variants_of(free, free.calculate())


def partner_of_the_first_example(name):
    project = Project(positions=(example_position("1", name, "en"),))
    calculation = project.positions[0].calculate()
    return with_partner(project, 0, partner_offers(project, project.positions[0], calculation)[0].partner, calculation)


@pytest.mark.parametrize("name", ["corbel", "half_joint"])
def test_the_partner_of_an_ordinary_position_starts_with_sizes_that_hold(name):
    assert statuses(partner_of_the_first_example(name)) == ["ok", "ok"]


def test_a_follower_is_not_advised_to_grow_into_its_leader_or_to_change_the_plate():
    project = changed_together(partner_of_the_first_example("corbel"), {1: {"h_nib_mm": 400, "d_nib_mm": 330}})
    (advice,) = (text for each in project.positions[1].verdict.warnings if "They do with" in (text := each.plain("en")))
    assert "h_k" in advice
    assert not any(symbol in advice for symbol in (" l\u00a0=", "l_p", "b_p"))
