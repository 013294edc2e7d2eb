"""Linked positions in the window."""

import pytest

from fugenwerk.project.new_positions import example_position
from fugenwerk_app.gui.widgets.messages import Button
from tests.support.links import G_AND_Q, chain, shear_force, with_entries, with_fields


@pytest.fixture
def linked(user):
    """The shear at the end of the chain is selected."""
    user.document.reset(chain(), None)
    user.document.select(2)
    assert user.verdict
    return user


def links_of(user):
    return [(each.id, each.input.get("loads_from")) for each in user.document.project.positions]


def test_one_click_makes_the_partner_and_the_next_leads_to_it(user):
    document = user.document
    user.show("corbel")
    document.insert(example_position("9", "flange", "en"))
    document.select(1)
    assert "Add: Half joint" in user.verdict
    user.follow("Add: Half joint")
    assert (document.row, document.position.module, document.position.leader.id) == (2, "half_joint", "2")
    assert "Sample values" in user.verdict and document.calculation.is_provisional
    user.follow("go to item 2")
    assert document.row == 1 and "Add:" not in user.verdict
    user.follow("go to item 3")
    assert (document.row, len(document.project.positions)) == (2, 4)
    user.command("undo")
    assert [each.id for each in document.project.positions] == ["1", "2", "9"]


def test_the_menu_has_the_same_offers(user):
    menus = user.window.menus
    assert not menus.partners.isEnabled()
    user.show("half_joint")
    menus.list_partners()
    assert menus.partners.isEnabled() and len(menus.partners.actions()) == 2
    menus.partners.actions()[1].trigger()
    assert (user.document.position.module, user.document.position.leader.module) == ("shear", "half_joint")


def test_the_form_shows_the_leaders_values_and_leads_to_it(linked):
    assert (linked.field("V_Ed_kN").text(), linked.field("V_Ed_kN").isEnabled()) == ("150", False)
    assert not linked.field("code").isEnabled() and linked.field("A_sl_cm2").isEnabled()
    note = linked.window.panes.inputs.leader_note
    note.back.click()
    note.back.click()
    assert linked.document.row == 0 and not note.isVisible()
    linked.type("F_Ed_kN", "130")
    linked.document.select(2)
    assert linked.field("V_Ed_kN").text() == "130"


def test_unlinking_is_one_step_and_linking_again_replaces_the_own_values(linked):
    linked.window.panes.inputs.leader_note.unlink.click()
    assert linked.document.position.input["V_Ed_kN"] == 150 and linked.field("V_Ed_kN").isEnabled()
    linked.command("undo")
    assert links_of(linked)[2] == ("K3", "K2")
    linked.choose("loads_from", "not linked")
    linked.type("V_Ed_kN", "99")
    linked.choose("loads_from", linked.document.project.positions[1].name)
    assert shear_force(linked.document.position) == 150


def test_the_link_is_not_shown_where_nothing_could_lead(user):
    user.show("shear")
    assert not user.field("loads_from").isVisible() and user.field("V_Ed_kN").isEnabled()


def test_the_leaders_actions_and_load_cases_are_shown_and_cannot_be_changed(linked):
    document, inputs = linked.document, linked.window.panes.inputs
    project = with_entries(document.project, 0, F_Ed_kN=None)
    document.change(with_fields(project, 0, actions=G_AND_Q, load_cases=({"name": "crane", "F_Ed_kN": 90},)))
    before = document.project
    assert not inputs.form.action_rows.choice.isEnabled()
    for pane, key, value in ((inputs.action_table, "V_k_kN", 80), (inputs.load_cases, "V_Ed_kN", 90)):
        inputs.tabs.setCurrentWidget(pane)
        assert pane.table.rows[0][key] == value
        pane.table.setData(pane.table.index(0, list(pane.table.columns).index(key)), "1")
        assert "takes its load cases and actions from position K2" in linked.messages_shown.pop()
        assert pane.table.rows[0][key] == value
    document.edit({"b_mm": 123})
    assert "takes “Width” from position K2" in linked.messages_shown.pop() and document.project is before


def test_an_own_entry_for_a_linked_key_is_removed_with_one_click(linked):
    linked.document.change(with_entries(linked.document.project, 2, V_Ed_kN=10))
    assert "It comes from position “K2”" in linked.verdict
    linked.follow("Remove the entry")
    assert shear_force(linked.document.position) == 150


def test_deleting_a_leader_says_what_follows(linked):
    linked.document.select(1)
    linked.command("delete", answer=Button.Yes)
    assert "K3. They keep the present values" in linked.messages_shown[-1]
    assert links_of(linked) == [("K1", None), ("K3", None)] and shear_force(linked.document.position) == 150
    linked.command("undo")
    assert links_of(linked) == [("K1", None), ("K2", "K1"), ("K3", "K2")]


def test_a_leader_is_renamed_but_never_like_another_one(linked):
    linked.document.insert(example_position("K7", "corbel", "en"))
    linked.document.select(0)
    field = linked.window.panes.inputs.names["id"]
    for typed in ("K71", "K7"):
        linked.type(field, typed)
        field.editingFinished.emit()
        assert links_of(linked)[:2] == [("K71", None), ("K2", "K71")]
    assert "belongs to another position" in linked.messages_shown[-1]


@pytest.mark.parametrize("commands", [["duplicate"], ["copy", "paste"]])
def test_copies_follow_the_copied_leader_or_else_the_same_one(linked, commands):
    for name in commands:
        linked.command(name)
    assert links_of(linked)[3:] == [("K4", "K2")]
    linked.command("undo")
    linked.document.select(2, [0, 1])
    for name in commands:
        linked.command(name)
    assert links_of(linked)[3:] == [("K4", None), ("K5", "K4"), ("K6", "K5")]


def test_a_pasted_follower_brings_its_chain_unless_that_is_there_unchanged(linked):
    linked.command("copy")
    linked.document.change(with_entries(linked.document.project, 0, F_Ed_kN=100))
    linked.command("paste")
    assert [shear_force(each) for each in linked.document.project.positions if each.module == "shear"] == [100, 150]


def test_the_table_of_positions_shows_linked_values_and_refuses_others(linked):
    linked.command("table")
    view = linked.window.panes.table.view
    column = view.table.keys.index("V_Ed_kN")
    assert (view.table.text(0, column), view.table.applies(0, column)) == ("150", False)
    view.setCurrentIndex(view.table.index(0, column))
    linked.paste(view, "10")
    assert "takes “Shear force” from position K2" in linked.messages_shown[-1]


def test_repeating_an_entry_in_a_chain_changes_it_once(linked):
    linked.document.select(0, [1, 2])
    linked.document.edit({"code": "EN"})
    linked.in_dialog("repeat", lambda dialog: linked.qtbot.waitUntil(lambda: dialog.preview.outcome is not None))
    positions = linked.document.project.positions
    assert [(each.code, each.input.get("code")) for each in positions] == [("EN", "EN"), ("EN", None), ("EN", None)]
