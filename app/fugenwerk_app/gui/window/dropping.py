"""What a file does that is dropped on the window."""

from pathlib import Path

from PySide6.QtCore import QEvent, QMimeData, QObject, Qt, QTimer
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QApplication, QWidget

from fugenwerk.text import _
from fugenwerk_app.gui.document.files import Files
from fugenwerk_app.gui.floor_import.commands import PLAN_SUFFIXES, floor_from_a_plan, floor_row, revise_plan
from fugenwerk_app.gui.positions.commands import take_table
from fugenwerk_app.gui.widgets import file_chooser, messages

_PROJECT_SUFFIXES = ("fwk", "pdf", "bak")


def _suffix(path: Path) -> str:
    return path.suffix[1:].lower()


def dropped_file(content: QMimeData) -> Path | None:
    """A single project, plan or table."""
    urls = content.urls()
    path = Path(urls[0].toLocalFile()) if len(urls) == 1 and urls[0].isLocalFile() else None
    return path if path and _suffix(path) in (*_PROJECT_SUFFIXES, *PLAN_SUFFIXES, *file_chooser.SUFFIXES) else None


def open_dropped(window: QWidget, files: Files, path: Path) -> None:
    document = files.document
    row = floor_row(document)
    if _suffix(path) in _PROJECT_SUFFIXES:
        files.open(path)
    elif _suffix(path) not in PLAN_SUFFIXES:
        take_table(window, document, path)
    elif row is None:
        floor_from_a_plan(window, document, path)
    else:
        question = _(
            "Is “{file}” the plan of a new floor, or a revised plan of {floor}?",
            file=path.name,
            floor=document.project.positions[row].name,
        )
        answer = messages.choose(window, question, _("New floor"), _("Revised plan"))
        if answer != messages.Button.Cancel:
            (floor_from_a_plan if answer == messages.Button.Yes else revise_plan)(window, document, path)


class DropCatcher(QObject):
    """Filters the events of the window's handle, so it sees a file before a text field can take it for text."""

    def __init__(self, window: QWidget, files: Files) -> None:
        super().__init__(window)
        self.window, self.files = window, files

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QDropEvent) or (path := dropped_file(event.mimeData())) is None:
            return False
        event.setDropAction(Qt.DropAction.CopyAction)  # after a move, the file manager would delete the file
        event.setAccepted(QApplication.activeModalWidget() is None)
        if event.type() == QEvent.Type.Drop and event.isAccepted():
            # Later, because the file manager is waiting.
            QTimer.singleShot(0, self, lambda: open_dropped(self.window, self.files, path))
        return True
