from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QToolBar, QWidgetAction

from fugenwerk import modules
from fugenwerk.project import Project
from fugenwerk.project.changes import with_changes
from fugenwerk.project.new_positions import example_position
from fugenwerk_app.gui.widgets.messages import Button
from fugenwerk_app.gui.widgets.pdf_viewer import PdfViewer
from tests.support.pdf import page_texts

CONTROL, LEFT = Qt.KeyboardModifier.ControlModifier, Qt.MouseButton.LeftButton


@pytest.fixture
def columns(user):
    """S1 needs no reinforcement, S2 has some, S3 fails, and S4 is Austrian with a sample value."""
    base = example_position("", "punching", "en")
    changes = {"V_Ed_kN": 500}, {}, {"V_Ed_kN": 2000}, {"code": "OENORM", "V_Ed_kN": 600}
    positions = [replace(with_changes(base, each), id=f"S{number}", title="") for number, each in enumerate(changes, 1)]
    positions[3] = replace(positions[3], unconfirmed={"c1_mm": "sample"})
    user.document.reset(Project(positions=tuple(positions), printing=user.document.project.printing), None)
    return user.window.panes.positions.view


def order(user):
    return " ".join(line.split()[0] for line in user.lines())


def click(user, view, line, modifier=Qt.KeyboardModifier.NoModifier):
    user.qtbot.mouseClick(view.viewport(), LEFT, modifier, view.visualRect(view.model().index(line)).center())


def test_the_list_tells_the_kinds_of_verdict_and_filters_them(user, columns):
    assert [line.split(" | ")[1].translate(dict.fromkeys(map(ord, "0123456789. "))) for line in user.lines()] == [
        "✓",
        "✓reinforced",
        "✗",
        "?",
    ]
    user.document.edit({"plate.stirrups": 1, "reinforcement": "z_plates", "plate.b_mm": 45, "V_Ed_kN": 900})
    user.document.select(1)
    for index, shown in ((1, "S3"), (2, "S1"), (3, "S4")):
        user.window.panes.positions.filter.setCurrentIndex(index)
        assert order(user) == shown


def test_a_filter_hides_nothing_that_a_selection_then_changes(user, columns):
    user.document.edit({"V_Ed_kN": 3000})
    user.window.panes.positions.filter.setCurrentIndex(1)
    user.document.edit({"V_Ed_kN": 500})  # the current one stays
    assert order(user) == "S1 S3"
    columns.selectAll()
    user.command("delete")
    assert [each.id for each in user.document.project.positions] == ["S2", "S4"]


def test_chapters_keys_drag_and_the_summary(user, columns, tmp_path):
    click(user, columns, 2)
    click(user, columns, 3, CONTROL)
    user.in_dialog("chapter", lambda dialog: dialog.title.setCurrentText("Roof"))
    assert order(user) == "No S1 S2 Roof S3 S4"
    user.command("up")
    assert (order(user), user.document.selection) == ("Roof S3 S4 No S1 S2", (0, 1))
    user.command("undo")
    click(user, columns, 1)
    columns.move_selection(columns.gap_at(columns.rowViewportPosition(5) + 2))
    assert order(user) == "No S2 Roof S3 S1 S4"
    click(user, columns, 2)
    columns.move_selection(0)
    assert order(user) == "Roof S3 S1 S4 No S2"
    user.command("export_all", tmp_path / "a.pdf", Button.Yes)
    summary = page_texts((tmp_path / "a.pdf").read_bytes())[2]
    assert all(words in summary for words in ("Roof", "different codes", "ÖNORM", "Provisional: 1"))


def test_sorting_and_renumbering_are_one_step_each(user, columns):
    user.command("sort=utilisation")
    assert (order(user)[:5], user.document.position.id) == ("S3 S2", "S1")
    user.in_dialog("renumber", lambda dialog: user.type(dialog.first, "A08"))
    assert order(user) == "A08 A09 A10 A11"
    user.command("undo")
    user.command("sort=id")
    assert order(user) == "S1 S2 S3 S4"


def test_f9_changes_nothing_where_one_position_cannot_take_it(user, columns):
    user.document.select(3)
    user.document.edit({"steel": "B550"})
    user.command("select_all")
    before = user.document.project

    def read(dialog):
        user.qtbot.waitUntil(lambda: "Nothing is changed" in dialog.preview.report.toPlainText(), timeout=30_000)

    user.in_dialog("repeat", read)
    assert user.document.project is before


def test_f9_takes_all_that_was_entered_but_the_load(user, columns):
    for key, text in (("h_mm", "32"), ("c2_mm", "40"), ("V_Ed_kN", "1")):
        user.type(key, text)
    user.command("select_all")
    user.in_dialog(
        "repeat", lambda dialog: user.qtbot.waitUntil(lambda: dialog.preview.outcome is not None, timeout=30_000)
    )
    assert [user.document.project.positions[2].input[key] for key in ("h_mm", "d_mm", "c2_mm", "V_Ed_kN")] == [
        320,
        280,
        400,
        2000,
    ]


def select(view, key, first, last):
    table, column = view.table, view.table.keys.index(key)
    view.clearSelection()
    view.selectionModel().setCurrentIndex(table.index(first, column), view.selectionModel().SelectionFlag.Select)
    for row in range(first, last + 1):
        view.selectionModel().select(table.index(row, column), view.selectionModel().SelectionFlag.Select)


def entries(user, key):
    return [each.input.get(key) for each in user.document.project.positions]


@pytest.fixture
def table(user, columns):
    user.command("table")
    return user.window.panes.table.view


def test_typing_changes_all_selected_cells_in_one_step(user, table):
    select(table, "h_mm", 1, 3)
    user.qtbot.keyClicks(table, "0")
    user.qtbot.keyClicks(QApplication.focusWidget(), ",3 m")
    user.qtbot.keyClick(QApplication.focusWidget(), Qt.Key.Key_Return)
    user.qtbot.waitUntil(lambda: entries(user, "h_mm") == [280, 300, 300, 300])
    assert entries(user, "d_mm") == [240, 260, 260, 260]
    user.command("undo")
    assert (entries(user, "h_mm"), user.document.is_modified) == ([280] * 4, False)


def test_cells_are_filled_down_and_pasted(user, table):
    select(table, "V_Ed_kN", 0, 2)
    user.qtbot.keyClick(table, Qt.Key.Key_D, CONTROL)
    assert entries(user, "V_Ed_kN") == [500, 500, 500, 600]
    user.paste(table, "1\r\n\r\n0,3 MN\r\n")
    assert entries(user, "V_Ed_kN") == [1, None, 300, 600]
    select(table, "concrete", 0, 1)
    user.paste(table, "c 35/45")
    assert entries(user, "concrete") == ["C35/45", "C35/45", "C30/37", "C30/37"]
    select(table, "V_Ed_kN", 3, 3)
    user.paste(table, "1\n2")
    assert (entries(user, "V_Ed_kN")[3], "Nothing is changed" in user.messages_shown[0]) == (600, True)


@pytest.mark.parametrize("name", modules.NAMES)
def test_every_module_has_a_table_whose_cells_paste_back_as_they_are(user, name):
    user.command("new")
    for variant in range(len(modules.module_named(name).examples)):
        user.show(name, variant)
    before = [each.resolved.entries for each in user.document.project.positions]
    user.command("table")
    view = user.window.panes.table.view
    user.lines()
    assert view.table.rowCount() == len(before) and view.table.text(0, 1)[0] in "✓="
    view.selectAll()
    user.qtbot.keyClick(view, Qt.Key.Key_C, CONTROL)
    user.qtbot.keyClick(view, Qt.Key.Key_V, CONTROL)
    assert ([each.resolved.entries for each in user.document.project.positions], user.messages_shown) == (before, [])


def test_the_preview_has_contents_a_page_field_and_zoom(user, columns):
    def read(dialog):
        viewer = dialog.findChild(PdfViewer)
        assert [viewer.contents.item(row).text() for row in (2, 6)] == ["Summary", "S2 Punching"]
        viewer.contents.setCurrentRow(2)
        assert viewer.page.value() == 3
        viewer.page.setValue(6)
        assert (viewer.view.page, viewer.contents.currentItem().text()) == (5, "S1 Punching")
        viewer.zoom.activated.emit(6)
        assert (viewer.view.page, viewer.view.horizontalScrollBar().maximum() > 0) == (5, True)

    user.answers.append(Button.Yes)
    user.in_dialog("preview", read)


def test_the_tool_bar_has_icons_and_fits(user):
    user.prefer("language=de")
    bar = next(each for each in user.window.findChildren(QToolBar) if each.isVisible())
    buttons = [each for each in bar.actions() if not (each.isSeparator() or isinstance(each, QWidgetAction))]
    assert not any(each.icon().isNull() for each in buttons)
    assert bar.sizeHint().width() <= 1366


def test_shift_click_starts_from_the_last_plain_click(user, columns):
    for line, modifier in ((0, None), (3, Qt.KeyboardModifier.ShiftModifier), (3, None)):
        click(user, columns, line, modifier or Qt.KeyboardModifier.NoModifier)
    click(user, columns, 1, Qt.KeyboardModifier.ShiftModifier)
    assert user.document.selection == (1, 2, 3)


def test_the_table_marks_a_depth_that_followed_and_names_proposal_and_governing_case(user, columns):
    user.document.replace_position(replace(user.document.position, load_cases=({"name": "crash", "V_Ed_kN": 1000},)))
    user.window.panes.show_table(True)
    table = user.window.panes.table.view.table
    table.setData(table.index(0, table.keys.index("h_mm")), "30")
    user.qtbot.waitUntil(lambda: table.index(0, table.keys.index("d_mm")).data() == "→ 26")
    assert table.text(0, table.keys.index("cases")) == "1; crash governs"
    assert table.text(0, table.keys.index("chosen")).startswith("proposed: ")
