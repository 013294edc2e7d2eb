"""Keeps the names of their steps in the commands Undo and Redo."""

from PySide6.QtCore import QObject, QTimer
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu

from fugenwerk.text import Text, _
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.widgets.shortcuts import with_keys
from fugenwerk_app.gui.widgets.translation import plain, rich

_PAUSE = 300
"""Milliseconds from a change until its step is named, so that typing does not wait for it."""


class UndoNames(QObject):
    def __init__(self, menu: QMenu, document: Document, undo: QAction, redo: QAction) -> None:
        super().__init__(menu)
        self.document, self.undo, self.redo = document, undo, redo
        self._timer = QTimer(self, singleShot=True, interval=_PAUSE)
        self._timer.timeout.connect(self._rename)
        document.history.indexChanged.connect(self._wait)
        menu.aboutToShow.connect(self._rename)
        self._wait()

    def _wait(self) -> None:
        self._timer.start()

    def _rename(self) -> None:
        index = self.document.history.index()
        _name(self.undo, _("&Undo"), self.document.name_of_step(index - 1))
        _name(self.redo, _("&Redo"), self.document.name_of_step(index))


def _name(action: QAction, command: Text, step: Text | None) -> None:
    action.setText(plain(command) if step is None else f"{plain(command)}: {plain(step).replace('&', '&&')}")
    named = action.iconText() if step is None else f"{action.iconText()}: {rich(step)}"
    action.setToolTip(f"<nobr>{with_keys(named, action)}</nobr>")
