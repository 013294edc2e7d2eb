from dataclasses import replace

from PySide6.QtCore import Qt

from fugenwerk.project import Project
from fugenwerk_app.gui.dialogs.manual import Manual


def search(user, typed, key=Qt.Key.Key_K):
    user.qtbot.keyClick(user.window.focusWidget(), key, Qt.KeyboardModifier.ControlModifier)
    box = user.window.search
    assert box.hasFocus()
    user.qtbot.keyClicks(box, typed)
    return [box.hits.item(row).text().strip() for row in range(box.hits.count())]


def press(user, *keys):
    for key in keys:
        user.qtbot.keyClick(user.window.search, key)


def test_a_position_is_found_among_a_thousand(user):
    first = user.document.position
    positions = tuple(replace(first, id=f"B{number}", title="<b>") for number in range(1000, 0, -1))
    user.document.reset(Project(positions=positions), None)
    assert search(user, "b12")[:3] == ["Positions: 6 of 11", "B12 <b>", "B129 <b>"]
    press(user, Qt.Key.Key_Down, Qt.Key.Key_Return)
    assert user.document.position.id == "B129"
    assert not user.window.search.hits.isVisible()


def test_a_command_runs_and_a_disabled_one_is_not_offered(user):
    assert search(user, "duplicate", Qt.Key.Key_F)[:2] == ["Commands", "Position › Duplicate (Ctrl+D)"]
    press(user, Qt.Key.Key_Return)
    assert len(user.document.project.positions) == 2
    assert "Commands" not in search(user, "revised plan")


def test_a_click_on_a_module_adds_a_position(user):
    assert search(user, "Ausklinkung")[:2] == ["New position", "Half joint"]
    hits = user.window.search.hits
    middle = hits.visualItemRect(hits.item(1)).center()
    user.in_dialog(lambda: user.qtbot.mouseClick(hits.viewport(), Qt.MouseButton.LeftButton, pos=middle), id)
    assert user.document.position.module == "half_joint"


def test_the_manual_opens_at_the_section(user):
    assert search(user, "backups recovery")[:2] == ["Help", "User's guide › Undo, backups and recovery"]
    press(user, Qt.Key.Key_Return)
    page = user.window.findChild(Manual).page
    assert page.textCursor().block().text() == "Undo, backups and recovery"
    assert page.viewport().rect().intersects(page.cursorRect())


def test_escape_returns_to_the_field(user):
    user.field("h_mm").setFocus()
    assert search(user, "xyzzy") == ["Nothing found."]
    press(user, Qt.Key.Key_Return, Qt.Key.Key_Escape)
    assert user.field("h_mm").hasFocus()


def test_the_box_is_in_sight_on_a_small_screen_in_german(user):
    user.prefer("language=de")
    for width in (1366, 1100):
        user.window.resize(width, 730)
        user.qtbot.wait(20)
        assert user.window.search.isVisible()
        assert user.window.search.geometry().right() < user.window.width()
