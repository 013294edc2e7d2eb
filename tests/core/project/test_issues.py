"""An issued design stays as it was handed in, and whatever differs from it shows."""

import json
import random
from dataclasses import replace

import pytest

from fugenwerk import modules
from fugenwerk.api import result_of
from fugenwerk.inputs import Number
from fugenwerk.project import Position, Project
from fugenwerk.project.changes import with_changes
from fugenwerk.project.file import from_bytes, to_bytes
from fugenwerk.project.issuing import issued, next_index, obstacles, proposed_anew, released
from fugenwerk.project.new_positions import example_position
from fugenwerk.project.revisions import parameter_changes, revised_in_issue, revised_since_issue, revision_of
from fugenwerk.text import TextError
from tests.support.issues import DAY, column, with_permanent, with_position


@pytest.fixture(scope="module")
def storey():
    """B3 needs studs for 907 kN. C3 carries 495 kN without."""
    note = Position("0", "text", {"text": "Loads"})
    return issued(Project(positions=(note, column("B3", 455), column("C3", 150))), "A", DAY, "for checking")


def lines(revised):
    return {each.subject.plain("en"): (each.old.plain("en"), each.new.plain("en")) for each in revised.changes}


def built(position):
    result = result_of(position.calculate(), "", position.module, "en")
    return result.reinforcement, result.layout, [(part.for_form().plain("en"), n) for part, n in position.verdict.parts]


def test_issuing_adopts_the_proposals_and_leaves_nothing_changed(storey):
    assert storey.positions[1].input["rail_plan"]
    for project in (storey, from_bytes(to_bytes(storey))):
        assert [each.verdict.is_proposed for each in project.positions] == [False] * 3
        assert revised_since_issue(project) == []
        assert [(each.index, each.date, each.note) for each in project.issues] == [("A", DAY, "for checking")]
    assert to_bytes(from_bytes(to_bytes(storey))) == to_bytes(storey)


def test_a_position_without_reinforcement_gets_none_in_silence(storey):
    heavier = with_permanent(storey, 2, 455)
    assert (heavier.positions[2].verdict.status, heavier.positions[2].verdict.reinforcement) == ("fails", None)
    anew = with_position(heavier, 2, proposed_anew(heavier.positions[2])).positions[2]
    assert (anew.verdict.status, built(anew)) == ("ok", built(storey.positions[1]))


def test_reinforcement_that_must_change_comes_first(storey):
    changed = with_permanent(with_permanent(storey, 1, 450), 2, 455)
    changed = replace(changed, positions=(*changed.positions[1:], column("D3", 100)))
    revised = revised_since_issue(changed)
    assert [(each.position.id, each.revision, each.affects_the_drawings) for each in revised] == [
        ("C3", "changed", True),
        ("B3", "changed", False),
        ("D3", "new", False),
        ("0", "gone", False),
    ]
    assert lines(revised[1])["Action G: Column force"] == ("455\u00a0kN", "450\u00a0kN")


def test_studs_that_are_too_tall_for_a_thinner_slab_are_provisional_until_they_are_released(storey):
    thinner = with_position(storey, 1, with_changes(storey.positions[1], {"h_mm": 275, "d_mm": 240}))
    assert thinner.positions[1].verdict.is_provisional
    assert [position.id for position, _reason in obstacles(thinner)] == ["B3"]
    freed = with_position(thinner, 1, released(thinner.positions[1]))
    assert (freed.positions[1].verdict.status, freed.positions[1].verdict.is_provisional) == ("ok", False)
    assert "Parts list" in lines(revised_since_issue(freed)[0])


def test_reinforcement_that_the_user_changes_is_checked_as_entered(storey):
    thicker = with_position(storey, 1, with_changes(storey.positions[1], {"stud_mm": 20}))
    assert (thicker.positions[1].verdict.status, revision_of(thicker.positions[1])) == ("ok", "changed")


def test_the_next_issue_holds_only_what_changed(storey):
    heavier = with_permanent(storey, 1, 600)
    second = issued(with_position(heavier, 1, proposed_anew(heavier.positions[1])), next_index(storey), DAY, "")
    second = from_bytes(to_bytes(second))
    assert [each.issued.index for each in second.positions] == ["A", "B", "A"]
    assert [(each.position.id, each.affects_the_drawings) for each in revised_in_issue(second)] == [("B3", True)]
    assert (revised_since_issue(second), second.positions[1].is_held) == ([], True)


def test_a_new_proposal_that_equals_the_issued_one_is_no_change(storey):
    anew = with_position(storey, 1, proposed_anew(storey.positions[1]))
    assert (anew.positions[1].verdict.is_proposed, revised_since_issue(anew)) == (True, [])


def test_the_entries_of_a_proposal_do_not_repeat_the_reinforcement(storey):
    heavier = with_permanent(storey, 2, 455)
    (revised,) = revised_since_issue(with_position(heavier, 2, proposed_anew(heavier.positions[2])))
    assert set(lines(revised)) == {"Reinforcement", "Result", "Action G: Column force", "Condition"}


def test_a_part_of_the_project_names_the_others_that_are_still_issued(storey):
    second = issued(storey.spliced(0, 1), "B", DAY, "")
    part = from_bytes(to_bytes(second.subset(second.positions[:1])))
    assert (revised_since_issue(part), part.positions[0].is_held, part.issued_elsewhere) == ([], True, ["C3"])
    assert second.subset(second.positions).issues == second.issues


def test_a_changed_text_and_a_changed_parameter_show(storey):
    edited = with_position(storey, 0, replace(storey.positions[0], input={"text": "Other loads"}))
    assert [each.position.id for each in revised_since_issue(edited)] == ["0"]
    (change,) = parameter_changes(storey.issues[-1].overrides, {"DIN": {"gamma_Q": 1.6}})
    assert (change.old.plain("en"), change.new.plain("en")) == ("1.5", "1.6")


def test_a_piece_that_a_later_release_would_move_shows(storey):
    document = json.loads(to_bytes(storey))
    pieces = document["issues"][0]["positions"][1]["layout"]["pieces"]
    pieces[0] = "1 " + pieces[0].partition(" ")[2]
    (revised,) = revised_since_issue(from_bytes(json.dumps(document).encode()))
    assert (revised.position.id, revised.affects_the_drawings) == ("B3", True)


@pytest.mark.parametrize(("index", "reason"), [("A", "already has"), (" ", "1 to 12"), ("B\n1", "1 to 12")])
def test_an_index_is_new_and_short(storey, index, reason):
    with pytest.raises(TextError, match=reason):
        issued(storey, index, DAY, "")


def test_a_damaged_issue_is_named(storey):
    document = json.loads(to_bytes(storey))
    document["issues"][0]["date"] = "March"
    with pytest.raises(TextError, match="Entry 1 of “issues” is damaged at “date”"):
        from_bytes(json.dumps(document).encode())


@pytest.mark.parametrize("name", modules.NAMES)
def test_after_issuing_no_load_or_size_alters_the_reinforcement(name):
    module, rng = modules.module_named(name), random.Random(3)
    for variant in range(len(module.examples)):
        proposed = example_position("1", name, "en", variant)
        project = issued(Project(positions=(proposed,)), "A", DAY, "")
        (position,) = project.positions
        assert built(position) == built(proposed)
        numbers = {
            key: entry
            for key, declared in position.fields.items()
            if isinstance(declared, Number)
            and key.partition(".")[0] not in module.reinforcement_keys
            and isinstance(entry := position.resolved.entries.get(key), int | float)
            and entry
        }
        for key in [
            *(each for each in module.load_keys if each in numbers),
            *rng.sample(list(numbers), min(len(numbers), 6)),
        ]:
            entry = round(numbers[key] * rng.choice([0.4, 0.9, 1.1, 1.8]), 2)
            (other,) = with_position(project, 0, with_changes(position, {key: entry})).positions
            if other.verdict.status != "invalid":
                assert (built(other), other.verdict.is_proposed) == (built(position), False), (variant, key, entry)
                # A tick stands only over reinforcement that the module has itself checked, or does not need.
                free = released(other).calculate()
                is_same = built(released(other))[:2] == built(position)[:2]
                assert other.verdict.status == "fails" or is_same or free.record.reinforcement is None


@pytest.mark.parametrize("name", [name for name in modules.NAMES if modules.module_named(name).propose])
def test_proposing_anew_gives_the_first_proposal_again(name):
    for variant in range(len(modules.module_named(name).examples)):
        proposed = example_position("1", name, "en", variant)
        (position,) = issued(Project(positions=(proposed,)), "A", DAY, "").positions
        anew = proposed_anew(position)
        assert anew.verdict.status == "ok"
        assert anew.verdict.is_proposed or not proposed.verdict.is_proposed
        assert built(anew) == built(proposed_anew(proposed))


@pytest.mark.parametrize("name", modules.NAMES)
def test_the_keys_that_an_issue_watches_are_fields(name):
    module = modules.module_named(name)
    assert {*module.reinforcement_keys, *module.made_for} <= module.fields.keys()


def test_stirrups_that_were_bent_for_a_lower_beam_get_no_tick():
    beam = {"concrete": "C30/37", "member": "beam", "b_mm": 300, "h_mm": 600, "d_mm": 550, "c_v_mm": 35, "A_sl_cm2": 20}
    project = issued(Project(positions=(Position("1", "shear", beam | {"V_Ed_kN": 300}),)), "A", DAY, "")
    deeper = with_position(project, 0, with_changes(project.positions[0], {"h_mm": 900}))
    assert (deeper.positions[0].verdict.status, deeper.positions[0].verdict.is_provisional) == ("ok", True)
    assert revised_since_issue(deeper)[0].affects_the_drawings


def test_needless_rails_that_a_new_opening_may_cut_get_no_tick(storey):
    lighter = with_permanent(storey, 1, 100)
    assert not lighter.positions[1].verdict.is_provisional
    opening = {"x_mm": 900, "y_mm": 0, "diameter_mm": 200}
    cut = with_position(lighter, 1, with_changes(lighter.positions[1], {"openings": [opening]}))
    assert (cut.positions[1].verdict.status, cut.positions[1].verdict.is_provisional) == ("ok", True)
    assert any("90\u00a0cm" in new for _old, new in lines(revised_since_issue(cut)[0]).values())


def test_rows_of_stirrups_that_would_stand_elsewhere_fail():
    position = with_changes(column("B3", 455), {"reinforcement": "stirrups"})
    project = issued(Project(positions=(position,)), "A", DAY, "")
    (deeper,) = with_position(project, 0, with_changes(project.positions[0], {"d_mm": 245})).positions
    assert deeper.verdict.governing.description.plain("en") == "Reinforcement as in issue A"
