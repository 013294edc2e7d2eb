"""The open project. Every change goes through here, and can be undone."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from fugenwerk.calculation.run import Calculation
from fugenwerk.project import Position, Project
from fugenwerk.project.editing import edited
from fugenwerk_app.gui.widgets.background import Latest

_UNDO_STEPS = 1000
_PATIENCE = 0.03


class _State(NamedTuple):
    project: Project
    row: int


class Edit(NamedTuple):
    module: str
    changes: Mapping[str, Any]
    outcome: Project


class _Change(QUndoCommand):
    def __init__(self, document: "Document", after: _State, topic: object) -> None:
        super().__init__()
        self.document, self.topic = document, topic
        self.before, self.after = _State(document.project, document.row), after

    def id(self) -> int:
        return -1 if self.topic is None else 1

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not isinstance(other, _Change) or other.topic != self.topic:
            return False
        self.after = other.after
        return True

    def redo(self) -> None:
        self.document.show(*self.after)

    def undo(self) -> None:
        self.document.show(*self.before)


class Document(QObject):
    changed = Signal()
    """The project has changed, or another position is current."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.history = QUndoStack(self)
        self.history.setUndoLimit(_UNDO_STEPS)
        self.project = Project()
        self.path: Path | None = None
        self.row = -1
        self.calculation = Calculation(None)
        self.has_result = True
        """False while a slow position is being calculated, and after that was cancelled."""
        self.last_edit: Edit | None = None
        """It is the project's last change only for as long as its outcome is the project."""
        self.job = Latest(self)
        self.job.done.connect(self._take_result)
        self._put_aside: dict[str, Any] = {}

    @property
    def position(self) -> Position | None:
        return self.project.positions[self.row] if self.row >= 0 else None

    @property
    def is_modified(self) -> bool:
        return not self.history.isClean()

    @property
    def is_new(self) -> bool:
        """Whether it is a new project that nobody has touched."""
        return not (self.path or self.project.saved_with or self.history.count() or self.is_modified)

    def reset(self, project: Project, path: Path | None) -> None:
        self.path = path
        self._put_aside = {}
        self.history.clear()
        self.show(project, 0)

    def show(self, project: Project, row: int) -> None:
        before, row = self.position, min(max(row, 0), len(project.positions) - 1)
        if row != self.row or len(project.positions) != len(self.project.positions):
            self._put_aside = {}
        self.project, self.row = project, row
        if self.position is before or (before and self.position and self.position.calculates_like(before)):
            self.changed.emit()
        else:
            self.calculate()

    def calculate(self) -> None:
        position = self.position
        if position is None or position.damage or not position.is_slow:
            self.job.cancel()
            self._take_result(Calculation(None) if position is None else position.calculate())
            return
        self.calculation, self.has_result = position.before_calculation(), False
        self.job.start(position.calculate, _PATIENCE)
        if not self.has_result:
            self.changed.emit()

    def cancel(self) -> None:
        self.job.cancel()
        self.changed.emit()

    def _take_result(self, calculation: Calculation) -> None:
        self.calculation, self.has_result = calculation, True
        self.changed.emit()

    def select(self, row: int) -> None:
        if row != self.row:
            self.show(self.project, row)

    def change(self, project: Project, row: int | None = None, topic: object = None) -> None:
        """Successive changes with the same `topic` are undone as one: the letters of a word."""
        self.history.push(_Change(self, _State(project, self.row if row is None else row), topic))

    def replace_position(self, position: Position, topic: object = None) -> None:
        self.change(self.project.spliced(self.row, self.row + 1, position), topic=topic and (self.row, topic))

    def insert(self, *positions: Position) -> None:
        """Behind the current position."""
        self.change(self.project.spliced(self.row + 1, self.row + 1, *positions), self.row + 1)

    def edit(self, changes: Mapping[str, Any], topic: object = None) -> None:
        position, module = self.position, self.calculation.module
        if position is None or module is None:
            return
        proposal = self.calculation.proposal or {}
        if all(key in proposal and proposal[key] == value for key, value in changes.items()):
            self._put_aside = {**proposal, **self._put_aside}  # "check bars" starts from the bars that were proposed
        entries = edited(module, position.input, changes, self._put_aside)
        self.replace_position(replace(position, input=entries), topic)
        self.last_edit = Edit(position.module, changes, self.project)
