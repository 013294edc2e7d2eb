import os
import subprocess
import sys
import time
from pathlib import Path

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QLineEdit

from fugenwerk.project import Project, read_project, write_project
from fugenwerk.text import _
from fugenwerk_app.gui.document import recovery
from fugenwerk_app.gui.widgets.file_chooser import choose_file
from fugenwerk_app.gui.widgets.messages import Button

EDITING = """
import sys
from pathlib import Path
from PySide6.QtCore import QSettings
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from fugenwerk_app.gui.document import recovery
from fugenwerk_app.gui.application import open_window

file, drafts = map(Path, sys.argv[1:])
QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(file.parent))
recovery.folder = lambda: drafts
application = QApplication([])
window = open_window(application, file)
field = window.panes.inputs.form.rows["V_Ed_kN"].editor.widget
field.selectAll()
QTest.keyClicks(field, "333")
application.exec()
"""


@pytest.fixture
def saved(user, tmp_path):
    write_project(tmp_path / "a.fwk", user.document.project)
    return tmp_path / "a.fwk"


@pytest.fixture
def other_window(user, saved):
    """Another process, which has edited the file and not saved it."""
    process = subprocess.Popen([sys.executable, "-c", EDITING, saved, recovery.folder()])
    try:
        user.qtbot.waitUntil(
            lambda: any(b"333" in each.read_bytes() for each in recovery.folder().glob("*.fwk")), timeout=60_000
        )
        yield process
    finally:
        process.kill()
        process.wait()


def test_killed_while_editing_the_file_is_whole_and_the_edits_are_offered(user, saved, other_window):
    assert not user.window.files.recover()  # its window still lives
    other_window.kill()
    other_window.wait()
    assert read_project(saved).positions[0].input["V_Ed_kN"] == 240
    user.answers = [Button.Cancel, Button.Yes]
    assert [user.window.files.recover(), user.window.files.recover()] == [False, True]
    assert "“a.fwk”" in user.messages_shown[-1]
    assert (user.field("V_Ed_kN").text(), user.document.is_modified) == ("333", True)
    user.command("save")
    assert (read_project(saved).positions[0].input["V_Ed_kN"], read_project(saved).foreign) == (333, {})
    assert not list(recovery.folder().iterdir())


def test_a_file_that_is_open_elsewhere_gets_a_warning(user, saved, other_window):
    user.answers.append(Button.No)
    user.window.files.open(saved)
    assert "also open in another window" in user.messages_shown[0] and "cannot be taken over" in user.messages_shown[1]
    user.type("V_Ed_kN", "100")
    user.command("save", answer=Button.Cancel)
    assert read_project(saved).positions[0].input["V_Ed_kN"] == 240


def test_another_computers_lock_shows_its_age_and_can_be_taken_over(user, saved):
    lock = saved.with_name(".a.fwk.lock")
    lock.write_text("4711\nfugenwerk\nother-computer\n")
    os.utime(lock, (time.time() - 3.5 * 86_400,) * 2)
    user.answers.append(Button.No)
    user.window.files.open(saved)
    user.type("V_Ed_kN", "100")
    user.command("save")
    assert (
        len(user.messages_shown) == 1
        and "other-computer" in user.messages_shown[0]
        and "3 days old" in user.messages_shown[0]
    )
    assert read_project(saved).positions[0].input["V_Ed_kN"] == 100


@pytest.mark.parametrize(("typed", "name"), [("Pos. 1.2", "Pos. 1.2.pdf"), ("a", "a.pdf"), ("a.PDF", "a.PDF")])
def test_a_name_with_a_point_gets_its_suffix(user, tmp_path, typed, name):
    def answer():
        dialog = QApplication.activeModalWidget()
        dialog.findChild(QLineEdit, "fileNameEdit").setText(typed)
        dialog.accept()

    QTimer.singleShot(0, answer)
    assert choose_file(user.window, _("Export"), _("PDF files (*.pdf)"), tmp_path, "pdf") == tmp_path / name


def test_a_change_on_disk_is_told_and_not_overwritten_unasked(user, saved):
    user.window.files.open(saved)
    write_project(saved, Project("by a colleague"))
    user.window.files.check_file_on_disk()
    assert "changed outside" in user.window.notice.text.text()
    user.command("save", answer=Button.No)
    user.window.notice.action.click()
    assert (user.document.project.name, user.window.notice.isVisible()) == ("by a colleague", False)


def test_on_a_full_disk_the_old_file_and_the_last_draft_stay(user, saved, monkeypatch):
    def no_space(_descriptor):
        raise OSError(28, "No space left on device")

    user.window.files.open(saved)
    user.type("V_Ed_kN", "111")
    assert user.window.files.autosave.write().result()
    monkeypatch.setattr(os, "fsync", no_space)
    user.type("V_Ed_kN", "222")
    user.command("save")
    user.qtbot.waitUntil(lambda: "Autosave has failed" in user.window.notice.text.text())
    assert "disk is full" in user.messages_shown[-1]
    loads = [read_project(each).positions[0].input["V_Ed_kN"] for each in (saved, user.window.files.autosave.file)]
    assert (loads, user.entries["V_Ed_kN"], user.document.is_modified) == ([240, 111], 222, True)


def test_a_result_that_has_changed_since_saving_is_named(user, saved):
    user.window.files.open(saved)
    user.qtbot.waitUntil(lambda: not user.window.files.recheck.is_running)
    assert not user.window.notice.isVisible()
    saved.write_text(saved.read_text(encoding="utf-8").replace('"V_Ed_kN": 240', '"V_Ed_kN": 900'), encoding="utf-8")
    user.window.files.open(saved)
    user.qtbot.waitUntil(user.window.notice.isVisible)
    assert "saved as ✓ 1.000" in user.window.notice.text.text()


def test_a_pdf_of_the_first_release_opens_and_names_the_check_that_is_new(user):
    user.window.files.open(Path(__file__).parents[2] / "core" / "project" / "saved" / "version-1.pdf")
    user.qtbot.waitUntil(user.window.notice.isVisible, timeout=30_000)
    assert [each.verdict.status for each in user.document.project.positions] == ["fails"]
    assert all(words in user.window.notice.text.text() for words in ("B1", "0.1.0", "fails in: Spacing across"))


def test_closing_leaves_no_lock_and_no_draft(user, saved):
    user.window.files.open(saved)
    user.type("V_Ed_kN", "111")
    user.window.files.autosave.write().result()
    user.answers = [Button.Discard]
    user.window.close()
    assert [Path(each).name for each in (*saved.parent.iterdir(), *recovery.folder().iterdir())] == ["a.fwk"]
