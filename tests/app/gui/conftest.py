from dataclasses import replace

import pytest
from PySide6.QtCore import QSettings, Qt, QTimer, QUrl
from PySide6.QtWidgets import QApplication

from fugenwerk.project.new_positions import example_position
from fugenwerk_app.gui.document import preferences, recovery
from fugenwerk_app.gui.widgets import file_chooser, messages
from fugenwerk_app.gui.widgets.dialog import Button
from fugenwerk_app.gui.window.main_window import Window


class User:
    """Works the real window by keyboard. Only the standard dialogs are answered in their place."""

    def __init__(self, qtbot):
        self.qtbot, self.messages_shown, self.answers, self.paths = qtbot, [], [], []
        self.window = self.start()

    def start(self):
        window = Window()
        window.document.reset(
            replace(window.document.project, positions=(example_position("1", "interface", "en"),)), None
        )
        window.show()
        window.activateWindow()
        self.qtbot.waitUntil(window.isActiveWindow)
        return window

    @property
    def document(self):
        return self.window.document

    @property
    def entries(self):
        return self.document.calculation.resolved.entries

    @property
    def verdict(self):
        self.qtbot.waitUntil(lambda: self.document.has_result, timeout=60_000)
        return " ".join(self.window.panes.verdict.toPlainText().split())

    @property
    def form_messages(self):
        return self.window.panes.inputs.form.messages.label.text()

    def row(self, key):
        return self.window.panes.inputs.form.rows[key]

    def field(self, key):
        return self.row(key).editor.widget

    def type(self, key, text):
        field = self.field(key) if isinstance(key, str) else key
        assert field.isVisible()
        field.setFocus()
        field.selectAll()
        self.qtbot.keyClick(field, Qt.Key.Key_Backspace)
        self.qtbot.keyClicks(field, text)

    def choose(self, key, text):
        box = self.field(key)
        wanted = box.findText(text)
        assert wanted >= 0
        while box.currentIndex() != wanted:
            self.qtbot.keyClick(box, Qt.Key.Key_Down if box.currentIndex() < wanted else Qt.Key.Key_Up)

    def show(self, name, variant=0):
        self.document.insert(example_position(self.document.project.free_id(), name, "en", variant))
        assert self.verdict

    def follow(self, text):
        """Clicks the verdict's link that has this text."""
        pane = self.window.panes.verdict
        pane.anchorClicked.emit(QUrl(pane.document().find(text).charFormat().anchorHref()))

    def paste(self, widget, text):
        QApplication.clipboard().setText(text)
        widget.setFocus()
        self.qtbot.keyClick(widget, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)

    def lines(self):
        """The list's, once all positions are checked."""
        view = self.window.panes.positions.view
        self.qtbot.waitUntil(lambda: all(each.has_verdict for each in self.document.project.positions), timeout=60_000)
        view.refresh()
        return [view.model().index(row).data().replace("\n", " | ") for row in range(view.model().rowCount())]

    def command(self, name, path=None, answer=None):
        self.paths += [path] if path else []
        self.answers += [answer] if answer else []
        self.window.menus.commands[name].trigger()

    def in_dialog(self, name, work):
        """Runs a command whose dialog `work` fills in, and confirms it."""
        failures = []

        def fill():
            dialog = QApplication.activeModalWidget()
            if not dialog or dialog.buttons.standardButtons() == Button.Cancel:  # a progress bar; the dialog follows it
                QTimer.singleShot(20, fill)
                return
            try:
                work(dialog)
                if dialog.isVisible():  # a link in it may have closed it
                    dialog.accept()
            except BaseException as error:
                failures.append(error)
                dialog.reject()

        QTimer.singleShot(0, fill)
        name() if callable(name) else self.command(name)
        if failures:
            raise failures[0]

    def prefer(self, name):
        panes = self.window.panes
        self.command(name)
        self.qtbot.waitUntil(lambda: self.window.panes is not panes and self.window.panes.isVisible(), timeout=60_000)

    def start_page(self):
        page = self.window.panes.start
        self.qtbot.waitUntil(lambda: page.cards is not None and page.cards.isVisible())
        return page

    def canvas(self):
        pane = self.window.panes.sketch
        self.qtbot.waitUntil(lambda: pane.canvas is not None and pane.canvas.isVisible(), timeout=60_000)
        pane.redraw()
        pane.canvas.draw()
        return pane.canvas


@pytest.fixture
def user(qtbot, tmp_path_factory, monkeypatch):
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(tmp_path_factory.mktemp("settings")))
    preferences.settings().setValue("language", "en")
    drafts = tmp_path_factory.mktemp("drafts")
    monkeypatch.setattr(recovery, "folder", lambda: drafts)
    user = User(qtbot)

    def box(_parent, _icon, text, buttons, _details="", _labels=()):
        user.messages_shown.append(text.plain("en"))
        return buttons if buttons == messages.Button.Ok else user.answers.pop(0)

    monkeypatch.setattr(messages, "_box", box)
    monkeypatch.setattr(file_chooser, "choose_file", lambda *_: user.paths.pop(0) if user.paths else None)
    yield user
    user.document.history.setClean()
    user.window.close()
    user.window.deleteLater()
