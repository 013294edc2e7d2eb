"""Nothing is entered by accident, and what matters is in sight, on every module's page."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QAbstractSpinBox, QApplication, QComboBox, QTableView

from fugenwerk import modules
from fugenwerk.inputs import REQUIRED, Choice, Number, Rows
from fugenwerk.inputs.model import entry_at
from fugenwerk.inputs.resolve import default_of, with_missing_as_none
from fugenwerk.project.new_positions import example_position
from fugenwerk_app.gui.widgets.messages import Button

every_module = pytest.mark.parametrize("name", modules.NAMES)


def modules_with(has):
    return pytest.mark.parametrize(
        "name", [name for name in modules.NAMES if has(example_position("", name, "en").fields)]
    )


def variants(name):
    return range(len(modules.module_named(name).examples))


def spin_the_wheel(parent):
    """Over each widget that it could change, with and without the focus. Gives what they show."""
    widgets = [each for kind in (QComboBox, QAbstractSpinBox) for each in parent.findChildren(kind) if each.isVisible()]

    def shown():
        return [each.currentText() if isinstance(each, QComboBox) else each.text() for each in widgets]

    before, at = shown(), QPointF(5, 5)
    for widget in widgets:
        for turn in (-120, 120, -120, 120):
            event = QWheelEvent(
                at,
                at,
                QPoint(),
                QPoint(0, turn),
                Qt.MouseButton.NoButton,
                Qt.KeyboardModifier.NoModifier,
                Qt.ScrollPhase.NoScrollPhase,
                False,
            )
            QApplication.sendEvent(widget, event)
            assert shown() == before
            if turn > 0:
                widget.setFocus()
    assert widgets


@every_module
def test_the_wheel_changes_nothing(user, name):
    user.show(name)
    spin_the_wheel(user.window)


@pytest.mark.parametrize("command", ["details", "parameters", "confirm", "add", "import", "vary", "chapter", "preview"])
def test_the_wheel_changes_nothing_in_a_dialog(user, command):
    user.in_dialog(command, spin_the_wheel)


def add(user, name, variant, defaults=()):
    def choose(dialog):
        dialog.modules.setCurrentRow(dialog.names.index(name))
        dialog.variants.setCurrentRow(variant)
        for key, text in defaults:
            box = dialog.defaults.editors[key].widget
            box.activated.emit(box.findText(text))

    user.in_dialog("add", choose)


@every_module
def test_a_new_position_has_no_loads_and_no_tick_until_its_values_are_chosen(user, name):
    module = modules.module_named(name)
    for variant in variants(name):
        add(user, name, variant)
        position, example = user.document.position, example_position("", name, "en", variant)
        tables = [key for key, field in position.fields.items() if isinstance(field, Rows) and field.is_load]
        loads = [*module.load_keys, *tables]
        missing = {key: example.input[key] for key in loads if position.input.get(key) != example.input.get(key)}
        assert not any(module.examples[variant].entries.get(key) is not None and key not in missing for key in loads)
        assert "✓" not in user.verdict + user.lines()[-1]
        assert user.canvas().sketch.paper.strokes or tables

        user.document.edit(missing)
        assert "✓" not in user.verdict + user.lines()[-1]
        marked = {key for key, row in user.window.panes.inputs.form.rows.items() if row.is_shown and row.is_unconfirmed}
        assert marked == set(user.document.position.unconfirmed)
        assert all(position.fields[key].label.plain("en") in user.verdict for key in marked)
        if marked:
            user.follow("Confirm these values")
        assert user.verdict.startswith(("✓", "=", "✗"))


@every_module
def test_a_new_position_follows_the_projects_code_or_says_that_it_cannot(user, name):
    user.command("new")
    add(user, "shear", 0, [("code", "ÖNORM B 1992-1-1"), ("steel", "B550B")])
    add(user, name, 0)
    if user.document.position.code == "DIN":
        assert "the project ÖNORM" in user.verdict
        assert "different codes" in user.window.panes.positions.remark.text()
    elif user.document.position.code:
        assert (user.entries["code"], user.lines()[-1][-5:]) == ("OENORM", "ÖNORM")
        assert "steel" not in user.document.position.fields or user.entries["steel"] == "B550B"
    else:
        assert "code" not in user.entries


def test_a_sample_is_chosen_by_typing_or_by_enter_but_not_by_tab(user):
    add(user, "shear", 0)
    user.type("b_mm", "25")
    for key, pressed in (("h_mm", Qt.Key.Key_Return), ("concrete", Qt.Key.Key_Return), ("d_mm", Qt.Key.Key_Tab)):
        user.qtbot.keyClick(user.field(key), pressed)
    assert [user.row(key).is_unconfirmed for key in ("b_mm", "h_mm", "concrete", "d_mm")] == [False, False, False, True]


@every_module
def test_a_switch_of_variant_brings_no_value_of_an_example(user, name):
    for variant in variants(name):
        user.show(name, variant)
        for key, row in user.window.panes.inputs.form.rows.items():
            for index in range(user.field(key).count() if row.is_shown and isinstance(row.declared, Choice) else 0):
                if index > 4 or index == user.field(key).currentIndex() or key == "bars_by":
                    continue
                before = user.document.position
                user.field(key).activated.emit(index)
                after = user.document.position
                for other, field in after.fields.items():
                    old, new = (entry_at(each.resolved.entries, other) for each in (before, after))
                    if (
                        other == key
                        or not after.resolved.applies(other)
                        or new is None
                        or getattr(field, "selects_fields", False)
                    ):
                        continue
                    if not before.resolved.applies(other):
                        is_default = (
                            new is False
                            or new == default_of(field, with_missing_as_none(after.resolved.values)) is not REQUIRED
                        )
                        assert field.start or is_default, (key, other)
                    elif not isinstance(field, Rows) and not other.startswith("outer"):
                        assert old == new, (key, other)
                user.command("undo")


@modules_with(lambda fields: any(each.follows for each in fields.values()))
def test_the_depth_follows_the_height_and_shows_it(user, name):
    user.show(name, 3 if name == "hollow_core" else 0)
    key, field = next((key, each) for key, each in user.document.position.fields.items() if each.follows)
    gap = user.entries[field.follows] - user.entries[key]
    user.type(field.follows, "105")
    assert user.entries[key] == 1050 - gap
    assert user.row(key).mark.text() and "Follows" in user.form_messages


@modules_with(lambda fields: "V_Rd_kN" in fields)
@pytest.mark.parametrize("change", [{"dowel": "CRET-122V"}, {"opening_mm": 40}, {"h_mm": 400, "h_o_mm": 400}])
def test_a_typed_resistance_does_not_outlive_what_it_was_typed_for(user, name, change):
    user.show(name, 1)
    user.type("V_Rd_kN", "200")
    assert not user.row("V_Rd_kN").is_unconfirmed
    user.document.edit({key: value for key, value in change.items() if key in user.entries})
    assert "✓" not in user.verdict and "Entered before" in user.verdict
    user.qtbot.keyClick(user.field("V_Rd_kN"), Qt.Key.Key_Return)
    assert "Entered before" not in user.verdict


@modules_with(lambda fields: len(getattr(fields.get("situation"), "options", ())) > 1)
def test_accidental_in_the_form_relaxes_no_load_case(user, name):
    user.show(name)
    key, cases = modules.module_named(name).load_keys[0], user.window.panes.inputs.load_cases
    user.document.replace_position(replace(user.document.position, load_cases=({key: user.entries[key]},)))
    user.choose("situation", "accidental")
    user.command("input_tab")
    cases.table.setData(cases.table.index(1, 0), "new")
    column = cases.table.columnCount() - 2
    assert [cases.table.index(row, column).data() for row in (0, 1)] == ["persistent", "persistent"]
    cases.view.edit(cases.table.index(1, column))
    box = cases.view.findChild(QComboBox)
    user.qtbot.keyClick(box, Qt.Key.Key_Down)
    assert [case["situation"] for case in user.document.position.load_cases] == ["persistent", "accidental"]


@modules_with(lambda fields: "spectrum" not in fields)
def test_load_cases_show_what_they_inherit_and_are_not_doubled_unasked(user, name):
    user.show(name, 1 if name == "restraint" else 0)
    user.command("input_tab")
    cases, key = user.window.panes.inputs.load_cases, modules.module_named(name).load_keys[0]
    user.answers += [Button.Yes, Button.No]
    for count in (2, 2, 4):
        user.paste(cases.view, f"Name\t{key}\nA\t1\nB\t")
        assert len(user.document.position.load_cases) == count
    assert user.verdict
    own, inherited = (cases.table.index(row, 1) for row in (0, 1))
    assert float(inherited.data()) == user.entries[key]
    assert [each.data(Qt.ItemDataRole.ForegroundRole) is None for each in (own, inherited)] == [True, False]


def first_number(user):
    rows = user.window.panes.inputs.form.rows
    return next(
        (key for key, row in rows.items() if row.is_shown and type(row.declared) is Number and user.entries.get(key)),
        None,
    )


@modules_with(lambda fields: "spectrum" not in fields)
def test_a_field_takes_arithmetic_and_shows_how_it_read_it(user, name):
    user.show(name)
    key = first_number(user)
    before, text = user.entries[key], user.field(key).text()
    user.type(key, f"({text}+1)*2/2-1")
    user.qtbot.keyClick(user.field(key), Qt.Key.Key_Return)
    assert (user.entries[key], user.field(key).text()) == (before, text)
    assert f"-1 = {text}" in user.form_messages


@modules_with(lambda fields: "spectrum" not in fields)
def test_with_several_selected_the_form_says_whom_it_changes_and_f9_shows_the_rest(user, name):
    user.show(name)
    user.command("duplicate")
    user.document.select(1, [2])
    key, inputs = first_number(user), user.window.panes.inputs
    assert inputs.several.isVisible()
    old = user.field(key).text()
    user.type(key, f"{old}*1,02")

    def read(dialog):
        user.qtbot.waitUntil(lambda: dialog.preview.outcome is not None, timeout=30_000)
        assert f"{old}" in dialog.preview.report.toPlainText().partition("→")[0]

    user.in_dialog("repeat", read)
    first, second = user.document.selected
    assert first.resolved.entries == second.resolved.entries
    user.command("undo")
    assert user.document.selected[1].input[key] != first.input[key]


@every_module
def test_at_1366_by_768_loads_and_checks_are_in_sight(user, name):
    user.prefer("language=de")
    user.window.resize(1366, 700)
    user.window.panes.setSizes([215, 1150])
    pane = user.window.panes.verdict
    for variant in variants(name):
        user.show(name, variant)
        user.qtbot.waitUntil(lambda: not pane.is_comparing, timeout=30_000)
        QApplication.processEvents()
        form, module = user.window.panes.inputs.form, modules.module_named(name)
        assert user.window.height() == 700
        for key, row in form.rows.items():
            if row.is_shown and (
                key == module.load_keys[0] if module.load_keys else False or isinstance(row.declared, Rows)
            ):
                assert row.editor.widget.visibleRegion().boundingRect().height() == row.editor.widget.height(), key
        assert not any(
            each.isVisible() and each.verticalScrollBar().maximum() for each in form.scrolling.findChildren(QTableView)
        )
        checks = [each for each in user.document.calculation.record.checks if not each.is_detailing]
        if checks:
            table = pane.document().rootFrame().childFrames()[1]  # it follows the verdict's band
            assert table.rows() == (len(checks) if len(checks) <= 8 else 5)
            assert len(checks) <= 8 or f"Weitere Nachweise ({len(checks) - 5})" in user.verdict
            assert pane.document().documentLayout().frameBoundingRect(table).bottom() <= pane.viewport().height()
        assert pane.horizontalScrollBar().maximum() == 0
