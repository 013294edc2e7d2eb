"""New, open and save."""

from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from fugenwerk import modules
from fugenwerk.project import FileError, Project, read_project, write_project
from fugenwerk.project.position import new_position
from fugenwerk.text import Text, _
from fugenwerk_app.gui import messages, preferences
from fugenwerk_app.gui.document import Document
from fugenwerk_app.gui.messages import Button
from fugenwerk_app.gui.words import language, say
from fugenwerk_resources import ROOT

_PROJECTS = _("Fugenwerk projects (*.fwk)")


def choose_file(parent: QWidget, title: Text, kind: Text, start: Path, suffix: str = "") -> Path | None:
    """With a `suffix` it is a file to be written."""
    dialog = QFileDialog(parent, say(title), str(start), f"{say(kind)};;{say(_('All files (*)'))}")
    if suffix:
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(suffix)
    else:
        dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    chosen = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    dialog.deleteLater()
    return chosen


class Files:
    def __init__(self, window: QWidget, document: Document) -> None:
        self.window, self.document = window, document

    @property
    def folder(self) -> Path:
        return next((path.parent for path in (self.document.path, *preferences.recent_files()) if path), Path.home())

    @property
    def name(self) -> str:
        path = self.document.path
        return path.stem if path else say(_("Untitled"))

    def new(self) -> None:
        if self.may_drop():
            author, office = preferences.choice("author"), preferences.choice("office")
            first = new_position("1", modules.NAMES[0], language())
            self.document.reset(Project(author=author, office=office, positions=(first,)), None)

    def open(self, path: Path | None = None) -> None:
        path = path or choose_file(self.window, _("Open project"), _PROJECTS, self.folder)
        if path is not None and self.may_drop():
            self.load(path)

    def open_example(self) -> None:
        if self.may_drop():
            self.document.reset(read_project(ROOT / "examples" / f"example-{language()}.fwk"), None)

    def load(self, path: Path) -> None:
        try:
            project = read_project(path)
        except FileError as error:
            messages.warn(self.window, error.text)
            return
        self.document.reset(project, path.absolute())
        preferences.remember_file(path.absolute())

    def save(self) -> bool:
        return self.save_as() if self.document.path is None else self._write(self.document.path)

    def save_as(self) -> bool:
        path = choose_file(self.window, _("Save project"), _PROJECTS, self.folder / f"{self.name}.fwk", "fwk")
        return path is not None and self._write(path)

    def may_drop(self) -> bool:
        """Asks before unsaved work is dropped."""
        if not self.document.is_modified:
            return True
        question = _("Save the changes to “{name}”?", name=self.name)
        answer = messages.ask(self.window, question, Button.Save | Button.Discard | Button.Cancel)
        return self.save() if answer == Button.Save else answer == Button.Discard

    def _write(self, path: Path) -> bool:
        try:
            write_project(path, self.document.project)
        except FileError as error:
            messages.warn(self.window, error.text)
            return False
        self.document.path = path
        self.document.history.setClean()
        self.document.changed.emit()
        preferences.remember_file(path)
        return True
