import subprocess
import sys

import pytest
from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QPushButton

from fugenwerk import modules
from fugenwerk.project import Project
from fugenwerk.text.search import Query
from fugenwerk_app.gui.positions.module_search import find_modules
from fugenwerk_app.gui.widgets.messages import Button

LEFT = Qt.MouseButton.LeftButton


def emptied(user):
    user.document.reset(Project(), None)
    return user.start_page()


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("Schubfuge", "interface"),
        ("bvt", "interface"),
        ("Dübelleisten", "punching"),
        ("duebelleiste", "punching"),
        ("stud rails", "punching"),
        ("Konsolen", "corbel"),
        ("Ausklinkung", "half_joint"),
        ("dapped end", "half_joint"),
        ("Querkraftdorn Wand", "dowel_wall"),
        ("Querkraft", "shear"),
        ("Spaltzug", "partial_area"),
        ("Bestandsparkhaus", "joint_opening"),
    ],
)
def test_the_trades_words_find_their_module(typed, name):
    assert find_modules(Query(typed))[0] == name


def test_the_cards_load_no_module():
    script = (
        "import sys; from fugenwerk import modules\n"
        "for name in modules.NAMES: modules.card_of(name).picture()\n"
        "print([name for name in modules.NAMES if f'fugenwerk.modules.{name}' in sys.modules])"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout == "[]\n"


def test_a_start_with_a_project_makes_no_cards(user):
    assert user.verdict
    assert user.window.panes.start.cards is None


def test_a_card_leads_to_the_variants_of_its_module(user):
    user.window.resize(1366, 730)
    page, panes = emptied(user), user.window.panes
    assert set(page.cards.buttons) == {*modules.NAMES, "floor"}
    assert (panes.positions.isVisible(), page.search.hasFocus()) == (False, True)
    user.in_dialog(
        lambda: user.qtbot.mouseClick(page.cards.buttons["corbel"], LEFT),
        lambda dialog: user.qtbot.keyClick(dialog.focusWidget(), Qt.Key.Key_Down),
    )
    assert user.document.position.module == "corbel"
    assert user.entries["h_mm"] == modules.module_named("corbel").examples[1].entries["h_mm"]
    user.qtbot.waitUntil(lambda: panes.positions.isVisible() and 150 < panes.positions.width() < 260)


def test_the_dialog_lists_the_modules_in_the_order_of_the_cards(user):
    cards, rows = [each.text() for name, each in emptied(user).cards.buttons.items() if name != "floor"], []
    user.in_dialog("add", lambda dialog: rows.extend(dialog.modules.item(row).text() for row in range(len(cards))))
    assert rows == cards


def test_the_search_filters_the_cards_and_leads_to_the_variant(user):
    page, titles = emptied(user), []
    user.type(page.search, "xyzzy")
    assert not any(each.isVisible() for each in page.cards.buttons.values())
    user.type(page.search, "lattice girder")
    assert [name for name, each in page.cards.buttons.items() if each.isVisible()] == ["interface"]
    user.qtbot.keyClick(page.search, Qt.Key.Key_Down)
    assert page.cards.buttons["interface"].hasFocus()
    user.in_dialog(
        lambda: user.qtbot.keyClick(page.search, Qt.Key.Key_Return),
        lambda dialog: titles.append(dialog.variants.currentItem().text()),
    )
    assert "lattice girders" in titles[0]


def test_a_recent_project_opens_with_a_click(user, tmp_path):
    user.command("save", tmp_path / "A & B.fwk")
    user.command("new")
    next(each for each in user.start_page().findChildren(QPushButton) if each.text() == "A && B.fwk").click()
    assert user.document.path == tmp_path / "A & B.fwk"


def test_copied_positions_are_pasted_into_an_empty_project(user):
    user.command("copy")
    user.paste(emptied(user).search, QApplication.clipboard().text())
    assert user.document.position.module == "interface"


def drop_on(widget, path):
    """As a file manager does it, which offers the file as text too."""
    window, content, keys = widget.window(), QMimeData(), Qt.KeyboardModifier.NoModifier
    content.setUrls([QUrl.fromLocalFile(str(path))])
    content.setText(str(path))
    point, actions = widget.mapTo(window, QPoint(5, 5)), Qt.DropAction.CopyAction | Qt.DropAction.MoveAction
    dropping = QDropEvent(QPointF(point), actions, content, LEFT, keys)
    for event in (QDragEnterEvent(point, actions, content, LEFT, keys), dropping):
        QApplication.sendEvent(window.windowHandle(), event)
    assert dropping.dropAction() == Qt.DropAction.CopyAction
    QApplication.processEvents()


@pytest.mark.parametrize(("command", "name"), [("save", "a.fwk"), ("export_all", "a.pdf")])
def test_a_project_that_is_dropped_on_the_start_page_opens(user, tmp_path, command, name):
    user.command(command, tmp_path / name)
    user.command("new")
    drop_on(user.start_page().search, tmp_path / name)
    assert user.document.position.module == "interface"


def test_a_file_that_is_dropped_on_a_field_is_not_typed_and_loses_no_work(user, tmp_path):
    user.command("save", tmp_path / "a.fwk")
    user.type("V_Ed_kN", "123")
    user.answers.append(Button.Cancel)
    drop_on(user.field("V_Ed_kN"), tmp_path / "a.fwk")
    assert "Save the changes" in user.messages_shown[0]
    assert user.field("V_Ed_kN").text() == "123"
