"""Loads as actions, worked by keyboard in the real window."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QApplication

from fugenwerk.project.new_positions import example_position, new_position
from fugenwerk_app.gui.widgets import messages
from fugenwerk_app.gui.widgets.cells import Role

G, Q = {"name": "G", "kind": "permanent", "V_k_kN": 100}, {"name": "Q", "kind": "B", "V_k_kN": 60}
SNOW = {"name": "S", "kind": "snow", "V_k_kN": 40}


def beam(identifier, *actions):
    position = example_position(identifier, "shear", "en")
    return replace(position, input=position.input | {"V_Ed_kN": None}, actions=actions) if actions else position


def show(user, *positions):
    user.document.reset(replace(user.document.project, positions=positions), None)
    assert user.verdict
    return user.window.panes.inputs.form.action_rows


def switch(user, key):
    user.qtbot.keyClick(user.window.panes.inputs.form.action_rows.choice, key)


def open_table(user):
    user.window.panes.inputs.form.action_rows.more.click()
    return user.window.panes.inputs.action_table


def type_in_cell(user, view, row, column, text):
    view.setFocus()
    view.setCurrentIndex(view.model().index(row, column))
    for letter in text:
        user.qtbot.keyClicks(QApplication.focusWidget(), letter)
    user.qtbot.keyClick(QApplication.focusWidget(), Qt.Key.Key_Return)
    QApplication.processEvents()


def test_g_and_q_show_their_design_value_and_no_message_moves_them(user):
    rows = show(user, new_position("1", "punching", 5, {}))
    switch(user, Qt.Key.Key_Down)
    assert "Input is missing" in user.verdict
    assert not user.field("V_Ed_kN").isVisible()
    user.follow("Go to the field")
    assert rows.permanent.widget.hasFocus()
    places = set()
    for text in ("4x", "9" * 9, "400+55"):
        user.type(rows.permanent.widget, text)
        assert user.verdict
        assert ("= 455" if "+" in text else "▲") in user.form_messages
        QApplication.processEvents()
        places.add(rows.variable.widget.mapTo(user.window, QPoint()).y())
    user.type(rows.variable.widget, "195")
    assert rows.design_value.text() == "<b>906.75</b>"  # 1.35 · 455 + 1.5 · 195
    assert len(places) == 1
    user.document.history.undo()
    assert [row.get("V_k_kN") for row in user.document.position.actions] == [455, None]


def test_switching_loses_nothing_and_the_design_value_stays_in_sight(user):
    rows = show(user, start := beam("1"))
    switch(user, Qt.Key.Key_Down)
    user.type(rows.permanent.widget, "100")
    assert "further load case" in user.form_messages
    assert [each.case.row for each in user.document.calculation.cases] == [0, 1, 2]
    switch(user, Qt.Key.Key_Up)
    assert user.document.position == start
    switch(user, Qt.Key.Key_Down)
    assert user.document.position.actions[0] == G
    user.type("V_Ed_kN", "")
    assert user.field("V_Ed_kN").isVisible()
    assert all(each.case.combination for each in user.document.calculation.cases)


@pytest.mark.parametrize(("name", "variant"), [("interface", 5), ("dowel_slab", 0), ("fatigue", 0), ("anchorage", 0)])
def test_what_cannot_be_combined_says_so(user, name, variant):
    rows = show(user, example_position("1", name, "en", variant))
    assert "design values" in user.form_messages
    assert not rows.choice.isVisible()


@pytest.mark.parametrize(
    "text",
    [
        "G\tpermanent\t100\nQ\tB\t60\nS\tSchnee\t40\n",
        "Einwirkung\tVk [kN]\tArt\nG\t100\tständig\nQ\t60\tNutzlast B\nS\t40\tsnow\n",
    ],
)
def test_pasted_actions_replace_the_empty_two(user, text):
    show(user, beam("1"))
    switch(user, Qt.Key.Key_Down)
    user.paste(open_table(user).view, text)
    assert user.document.position.actions == (G, Q, SNOW)


def test_pasting_asks_before_it_replaces_loads(user):
    rows = show(user, beam("1", G, Q))
    user.answers.append(messages.Button.No)
    user.paste(open_table(user).view, "S\tsnow\t40\nW\twind\t0\n")
    assert [row["name"] for row in user.document.position.actions] == ["G", "Q", "S", "W"]
    assert user.verdict
    assert rows.design_value.text() == "<b>258</b>"  # snow leads: 1.35 · 100 + 1.5 · 0.7 · 60 + 1.5 · 40


@pytest.mark.parametrize(
    ("action", "key", "words"),
    [
        (SNOW | {"kind": "hail"}, "kind", "is none of"),
        (G | {"group": "a"}, "group", "cannot exclude each other"),
        (SNOW | {"V_Ed_kN": 3}, "V_Ed_kN", "characteristic values"),
    ],
)
def test_a_bad_cell_is_marked_and_the_verdict_leads_to_it(user, action, key, words):
    show(user, beam("1", G, Q, action))
    user.follow("Go to the field")
    pane = user.window.panes.inputs.action_table
    cell = pane.view.currentIndex()
    assert (cell.row(), list(pane.table.columns)[cell.column()]) == (2, key)
    assert cell.data().startswith("▲")
    assert words in cell.data(Role.ToolTipRole)
    assert words in pane.message.text()
    user.qtbot.keyClick(pane.view, Qt.Key.Key_Delete)
    assert key not in user.document.position.actions[2]


def test_too_many_combinations_are_refused_at_the_table(user):
    show(user, beam("1", G, *(SNOW | {"V_k_kN": 2**power / 1000} for power in range(16))))
    assert "more than 20000 combinations" in open_table(user).message.text()


def test_point_loads_belong_to_the_chosen_action(user):
    position = example_position("1", "interface", "en", 4)
    show(user, replace(position, input=position.input | {"point_loads": None, "q_Ed_kN_m": None}))
    switch(user, Qt.Key.Key_Down)
    pane = open_table(user)
    type_in_cell(user, pane.view, 0, 2, "20")
    type_in_cell(user, pane.view, 1, 2, "10")
    type_in_cell(user, pane.point_loads.view, 0, 0, "2.5")
    type_in_cell(user, pane.point_loads.view, 0, 1, "40")
    assert user.document.position.actions == (
        {"name": "G", "kind": "permanent", "q_k_kN_m": 20},
        {"name": "Q", "kind": "B", "q_k_kN_m": 10, "point_loads": [{"x_m": 2.5, "F_k_kN": 40}]},
    )
    assert "Satisfied" in user.verdict


def test_the_table_of_positions_edits_g_and_q_and_counts_other_actions(user):
    show(user, beam("1", G, Q), beam("2", G, Q, SNOW), beam("3"))
    user.window.panes.show_table(True)
    view = user.window.panes.table.view
    table, column = view.table, view.table.keys.index

    def texts(key):
        return [table.index(row, column(key)).data() for row in range(3)]

    assert texts("actions") == ["2: G, Q", "3: G, Q, S", ""]
    assert texts("actions.1.V_k_kN") == ["60", "", ""]
    type_in_cell(user, view, 0, column("actions.1.V_k_kN"), "80")
    user.qtbot.waitUntil(lambda: texts("V_Ed_kN")[0] == "255")  # 1.35 · 100 + 1.5 · 80
    assert [table.applies(row, column("V_Ed_kN")) for row in range(3)] == [False, False, True]


def test_f9_copies_a_load_only_if_it_is_ticked(user):
    rows = show(user, beam("1", G, Q), beam("2", G, Q))
    user.type(rows.variable.widget, "90")
    user.qtbot.keyClick(rows.category.widget, Qt.Key.Key_Down)
    user.document.select(0, [1])

    def work(dialog):
        assert [box.isChecked() for box in dialog.boxes.values()] == [False, True]
        user.qtbot.waitUntil(lambda: dialog.preview.outcome is not None)
        assert "offices → imposed load C" in dialog.preview.report.toPlainText()

    user.in_dialog(user.window.panes.inputs.repeat.click, work)
    assert user.document.project.positions[1].actions == (G, Q | {"kind": "C"})


def test_vary_starts_at_the_action_in_focus_and_adopts_its_limit(user):
    rows = show(user, beam("1", G, Q))
    rows.variable.widget.setFocus()

    def work(dialog):
        assert dialog.key == "actions.1.V_k_kN"
        user.qtbot.waitUntil(lambda: dialog.limit is not None, timeout=60_000)

    user.in_dialog("vary", work)
    assert user.document.position.actions[1]["V_k_kN"] > 60
    assert user.document.position.input.get("V_Ed_kN") is None
