"""No message moves a field, and the form uses its room without cutting a text short."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, QRect, Qt, QUrl
from PySide6.QtGui import QStaticText, QTextDocument
from PySide6.QtWidgets import QApplication, QCheckBox, QComboBox, QLabel, QLineEdit, QTableView

import fugenwerk
from fugenwerk import modules
from fugenwerk.calculation.run import Calculation
from fugenwerk.project.new_positions import example_position
from fugenwerk.text import _, verbatim
from fugenwerk_app.gui.dialogs.manual import Manual
from fugenwerk_app.gui.floor.force_dialog import ForceDialog
from fugenwerk_app.gui.form.form import Form
from fugenwerk_app.gui.widgets import translation

TITLE_ROLES = Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.UserRole
LONG = "A long message. " * 40


def settle():
    for _round in range(4):  # each layout asks the next one in a further round
        QApplication.processEvents()


def places(user):
    settle()
    inputs = user.window.panes.inputs
    fields = [each for kind in (QLineEdit, QComboBox, QCheckBox, QTableView) for each in inputs.findChildren(kind)]
    return {each: QRect(each.mapToGlobal(QPoint()), each.size()) for each in fields if each.isVisible()}


@pytest.fixture
def small(user):
    user.window.resize(1366, 730)
    return user


@pytest.mark.parametrize(
    ("key", "typed", "said"),
    [
        ("V_Ed_kN", "abc", "▲"),
        ("V_Ed_kN", "1.250", "▲"),
        ("V_Ed_kN", "2*85", "2*85 = 170"),
        ("V_Ed_kN", "", "Range"),
        ("d_mm", "-1", "▲"),
        ("d_mm", "x" * 300, "▲"),
    ],
    ids=lambda each: each[:12],
)
def test_a_message_about_an_entry_moves_no_field(small, key, typed, said):
    before = places(small)
    small.type(key, typed)
    assert places(small) == before
    assert said in small.form_messages and small.field(key).text() == typed


def test_the_reason_stays_in_sight_and_names_its_field_once_that_is_left(small):
    small.type("V_Ed_kN", "abc")
    small.field("d_mm").setFocus()
    row = small.row("V_Ed_kN")
    assert "▲" in row.mark.text() and row.editor.widget.accessibleDescription()
    assert f"▲ {translation.rich(row.declared.label)}: " in small.form_messages.split("<br>")[0]


def test_a_message_about_an_action_moves_no_field(small):
    small.document.give_loads_as_actions(True)
    before = places(small)
    for typed, said in (("abc", "▲"), ("2*40", "2*40 = 80")):
        small.type(small.window.panes.inputs.form.action_rows.permanent.widget, typed)
        assert places(small) == before and said in small.form_messages


def test_a_message_about_a_table_moves_no_field(small):
    small.show("joint_opening")
    before, table = places(small), small.window.panes.inputs.form.findChild(QTableView).model()
    table.setData(table.index(0, 0), "abc")
    assert places(small) == before and "row 1" in small.form_messages


@pytest.mark.parametrize("doubt", ["sample", "outdated"])
def test_sample_values_and_notes_move_no_field(small, doubt):
    before, form = places(small), small.window.panes.inputs.form
    doubted = replace(small.document.calculation, unconfirmed=dict.fromkeys(form.rows, doubt))
    form.show_position(small.document.position, doubted, {})
    assert places(small) == before and small.row("d_mm").mark.text()
    form.show_position(small.document.position, small.document.calculation, dict.fromkeys(form.rows, verbatim(LONG)))
    assert places(small) == before and LONG in small.form_messages


def test_notices_progress_and_the_status_bar_move_no_field(small):
    window, document = small.window, small.document
    document.insert(example_position("2", "interface", "en", 0))
    before = places(small)
    for show, shown in (
        (lambda: window.statusBar().showMessage(LONG), window.statusBar()),
        (lambda: window.notice.show_message(verbatim(LONG), (_("Reload"), list)), window.notice),
        (lambda: window.notice.show_list(verbatim("Results"), [verbatim("B1")] * 9), window.notice),
        (window.panes.progress.show, window.panes.progress),
        (window.panes.positions.view.selectAll, window.panes.inputs.several),
    ):
        show()
        assert places(small) == before and shown.isVisible()
    card = QRect(window.notice.mapToGlobal(QPoint()), window.notice.size())
    assert window.geometry().contains(card) and not any(card.intersects(each) for each in before.values())


def test_a_notice_stays_on_top_when_the_theme_changes(small):
    small.window.notice.show_message(verbatim("Results"))
    panes = small.window.panes
    small.window.prefer("theme", "light")
    small.qtbot.waitUntil(lambda: small.window.panes is not panes)
    settle()
    assert small.window.notice.isAncestorOf(small.window.childAt(small.window.notice.geometry().center()))


def test_a_dialog_gives_the_reason_without_moving_its_field(qtbot):
    dialog = ForceDialog(None, "S1", example_position("1", "punching", "en", 0), as_actions=False)
    qtbot.addWidget(dialog)
    dialog.show()
    settle()
    field = dialog.rows["V_Ed_kN"].editor.widget
    before = field.geometry()
    qtbot.keyClicks(field, "abc")
    settle()
    assert field.geometry() == before and "abc" in dialog.messages.label.text()


def test_the_dowel_form_shows_most_rows_on_a_small_screen(small):
    small.show("dowel_slab")
    settle()
    rows = [row.editor.widget for row in small.window.panes.inputs.form.rows.values() if row.is_shown]
    assert sum(each.visibleRegion().boundingRect().height() == each.height() for each in rows) >= 15
    table = small.window.panes.inputs.form.loads.findChild(QTableView)
    assert table.horizontalHeader().length() == table.viewport().width()


def clipped_titles(view):
    header, clipped = view.horizontalHeader(), []
    for index in range(header.count()):
        title, symbol = (view.model().headerData(index, Qt.Orientation.Horizontal, role) for role in TITLE_ROLES)
        size, set_symbol = header.fontMetrics().size(0, title), QStaticText(symbol or "")
        if (
            max(size.width() + 8, set_symbol.size().width()) > header.sectionSize(index)
            or size.height() > header.height()
        ):
            clipped.append(title)
    return clipped


def is_clipped(label):
    if label.wordWrap() and label.heightForWidth(label.width()) > label.height():
        return True
    return bool(label.text()) and label.minimumSizeHint().width() > label.width()


@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize("name", fugenwerk.module_names())
def test_no_label_or_title_is_clipped_in_the_narrowest_form(qtbot, monkeypatch, name, language):
    monkeypatch.setattr(translation, "_language", language)
    module = modules.module_named(name)
    form = Form(module.input, list)
    qtbot.addWidget(form)
    form.setFixedSize(64 * form.fontMetrics().averageCharWidth(), 600)
    form.tab_order[0].setFocus()  # in the window, the pane around the form sets this order
    form.show()
    for variant in range(len(module.examples)):
        position = example_position("1", name, language, variant)
        form.show_position(position, replace(Calculation(module), resolved=position.resolved), {})
        settle()
        assert [each.text() for each in form.findChildren(QLabel) if each.isVisible() and is_clipped(each)] == []
        assert [
            title for view in form.findChildren(QTableView) if view.isVisible() for title in clipped_titles(view)
        ] == []
        assert form.scrolling.horizontalScrollBar().maximum() == 0


@pytest.mark.parametrize("name", ["interface", "corbel"])
def test_no_title_of_the_load_cases_or_actions_is_clipped(small, name):
    small.show(name)
    small.document.give_loads_as_actions(True)
    inputs = small.window.panes.inputs
    settle()
    assert not is_clipped(inputs.form.action_rows.combination)
    for pane in (inputs.load_cases, inputs.action_table):
        inputs.tabs.setCurrentWidget(pane)
        settle()
        assert pane.view.isVisible() and clipped_titles(pane.view) == []


def test_in_a_narrow_window_the_checks_and_the_names_of_the_views_are_whole(user):
    """1920 × 1080 at 200 % leaves 960 × 540."""
    user.prefer("language=de")
    user.window.resize(960, 500)
    user.show("half_joint")
    user.canvas()
    settle()
    panes = user.window.panes
    assert panes.verdict.width() < 450 and panes.verdict.horizontalScrollBar().maximum() == 0
    tabs = panes.sketch.tabs
    assert all(
        tabs.tabRect(each).width() > tabs.fontMetrics().horizontalAdvance(tabs.tabText(each)) for each in range(4)
    )


@pytest.mark.parametrize("command", ["details", "add", "issue", "renumber", "import", "confirm", "parameters"])
def test_a_dialog_can_be_as_small_as_a_screen_at_200_percent(user, command):
    user.prefer("language=de")
    sizes = []
    user.in_dialog(command, lambda dialog: (sizes.append(dialog.minimumSizeHint()), dialog.reject()))
    assert sizes[0].width() <= 940 and sizes[0].height() <= 480


def test_the_pictures_of_the_manual_fit_its_page(user):
    manual = Manual(user.window)
    manual.resize(800, 480)
    manual.show()
    manual.go_to("corbel")
    settle()
    picture = manual.page.document().resource(QTextDocument.ResourceType.ImageResource, QUrl("method.png"))
    assert 300 < picture.width() < manual.page.viewport().width()
    manual.close()


def test_a_value_of_a_code_that_is_a_fraction_is_rounded(user):
    """The dowels' factor is 0.9/1.1."""

    def read(dialog):
        dialog.search.setText("dowel_model_factor")
        assert dialog.table.item(0, 3).text() == "0.818"

    user.in_dialog("parameters", read)
