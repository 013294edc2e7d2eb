"""The open project. Every change goes through here, and can be undone."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from fugenwerk.calculation.run import Calculation
from fugenwerk.inputs.loads_from import LOADS_FROM
from fugenwerk.project import Position, Project
from fugenwerk.project.changes import following_sources, with_changes, with_confirmed, with_loads_as_actions
from fugenwerk.project.floor.belonging import floor_row_of, place_after, refuse_another_place
from fugenwerk.project.issuing import with_variant
from fugenwerk.project.limits import refuse_growth
from fugenwerk.project.links import linked_to, own_changes, refuse_linked_changes, refuse_own_loads, unlinked
from fugenwerk.project.order import Arranged
from fugenwerk.text import Text, TextError, _
from fugenwerk_app.gui.document.step_names import step_name
from fugenwerk_app.gui.widgets.background import BackgroundJob
from fugenwerk_app.several_cores import calculation_of

_UNDO_STEPS = 1000
_PATIENCE = 0.03
"""Seconds for which the window waits for a slow position, before it shows that it is calculating."""


class _Snapshot(NamedTuple):
    project: Project
    row: int
    selection: tuple[int, ...]


class Edit(NamedTuple):
    """What has been entered into one position, with nothing else changed in between."""

    row: int
    changes: Mapping[str, Any]
    outcome: Project
    topic: object
    start: Project
    put_aside: dict[str, Any]
    """`start` and `put_aside` are the state before the last entry. Each keystroke is applied to that state anew."""


class _Change(QUndoCommand):
    def __init__(self, document: "Document", after: _Snapshot, topic: object, entered: Collection[str] = ()) -> None:
        super().__init__()
        self.document, self.topic, self.entered = document, topic, entered
        self.before, self.after = _Snapshot(document.project, document.row, document.selection), after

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


def _doubled_leaders(project: Project) -> int:
    return sum(each.link_fault == "doubled" for each in project.positions)


class Document(QObject):
    changed = Signal()
    """The project has changed, or other positions are selected."""
    refused = Signal(object)
    """A change is not made, because it would pass a limit, move a floor's support or change what a leader gives."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.history = QUndoStack(self)
        self.history.setUndoLimit(_UNDO_STEPS)
        self.project = Project()
        self.path: Path | None = None
        self.row = -1
        self.selection: tuple[int, ...] = ()
        """The selected rows in their order, the current one among them."""
        self.calculation = Calculation(None)
        self.has_result = True
        """False while a slow position is being calculated, and after that was cancelled."""
        self._edit: Edit | None = None
        self._calculated: tuple[Position | None, Calculation] = None, Calculation(None)
        self._renaming: tuple[Project, int, Project] | None = None
        self.job = BackgroundJob(self)
        self.job.done.connect(self._take_result)
        self._put_aside: dict[str, Any] = {}
        """Entries that stopped applying after another choice. They return when they apply again."""

    @property
    def position(self) -> Position | None:
        return self.project.positions[self.row] if self.row >= 0 else None

    @property
    def is_modified(self) -> bool:
        return not self.history.isClean()

    @property
    def selected(self) -> list[Position]:
        return [self.project.positions[row] for row in self.selection]

    @property
    def known_results(self) -> list[tuple[Position, Calculation]]:
        return [(self.position, self.calculation)] if self.position and self.has_result else []

    @property
    def rows_to_arrange(self) -> Sequence[int]:
        """The rows that sorting and numbering act on."""
        return self.selection if len(self.selection) > 1 else range(len(self.project.positions))

    @property
    def last_edit(self) -> Edit | None:
        return self._edit if self._edit is not None and self._edit.outcome is self.project else None

    def name_of_step(self, index: int) -> Text | None:
        """What the step at this index of the history changes, if there is one."""
        change = self.history.command(index)
        if not isinstance(change, _Change):
            return None
        return step_name(change.before.project, change.after.project, change.after.row, change.entered)

    def reset(self, project: Project, path: Path | None) -> None:
        self.path = path
        self._put_aside = {}
        self.history.clear()
        self.show(project, 0)

    def show(self, project: Project, row: int, selection: tuple[int, ...] = ()) -> None:
        before, row = self.position, min(max(row, 0), len(project.positions) - 1)
        if row != self.row or len(project.positions) != len(self.project.positions):
            self._put_aside = {}
        self.project, self.row = project, row
        if row in selection:
            self.selection = selection
        else:
            self.selection = (row,) if row >= 0 else ()
        if before is None or self.position is None or before.id != self.position.id:
            self._put_aside = {}
        if self.position is before or (before and self.position and self.position.calculates_like(before)):
            self.changed.emit()
        else:
            self.calculate()

    def calculate(self) -> None:
        position, (known, calculation), self._calculated = self.position, self._calculated, (None, Calculation(None))
        if position is not None and position is known:
            self.job.cancel()
            self._take_result(calculation)
            return
        if position is None or position.damage or not position.is_slow:
            self.job.cancel()
            self._take_result(Calculation(None) if position is None else position.calculate())
            return
        self.calculation, self.has_result = position.before_calculation(), False
        self.job.start(partial(calculation_of, position), _PATIENCE)
        if not self.has_result:
            self.changed.emit()

    def cancel(self) -> None:
        self.job.cancel()
        self.changed.emit()

    def _take_result(self, calculation: Calculation) -> None:
        self.calculation, self.has_result = calculation, True
        self.changed.emit()

    def select(self, row: int, others: Iterable[int] = ()) -> None:
        selection = tuple(sorted({row, *others}))
        if (row, selection) != (self.row, self.selection):
            self.show(self.project, row, selection)

    def change(
        self, project: Project, row: int | None = None, topic: object = None, entered: Collection[str] = ()
    ) -> None:
        """Successive changes with the same `topic`, such as the digits of one number, are undone in one step.

        The keys that were `entered` into the current position give the step its name.
        """
        try:
            refuse_growth(self.project, project.positions)
        except TextError as error:
            self._refuse(error)
            return
        after = _Snapshot(project, self.row, self.selection) if row is None else _Snapshot(project, row, ())
        self.history.push(_Change(self, after, topic, entered))

    def change_with_result(self, project: Project, row: int, calculation: Calculation) -> None:
        """For a change that has calculated the position in this row already."""
        self._calculated = project.positions[row], calculation
        self.change(project, row)

    def _refuse(self, error: TextError) -> None:
        self.refused.emit(error.text)
        self.changed.emit()

    def amend(self, project: Project) -> None:
        """Takes a project that completes the last change, as a part of the same step of undo."""
        change = self.history.command(self.history.index() - 1)
        if not isinstance(change, _Change):
            return
        if (last := self.last_edit) is not None:
            self._edit = last._replace(outcome=project)
        change.after = change.after._replace(project=project)
        if self.history.isClean():
            self.history.resetClean()
        self.show(project, self.row, self.selection)

    def arrange(self, arranged: Arranged) -> None:
        """Takes over a reordered project, and keeps the same positions selected in their new rows."""
        project, rows = arranged
        if self.selection and list(map(id, project.positions)) != list(map(id, self.project.positions)):
            after = _Snapshot(project, rows[self.selection.index(self.row)], tuple(sorted(rows)))
            self.history.push(_Change(self, after, None))

    def replace_position(self, position: Position, topic: object = None) -> None:
        try:
            refuse_own_loads(self.project.positions[self.row], position)
        except TextError as error:
            self._refuse(error)
            return
        changed = following_sources(self.project, self.project.spliced(self.row, self.row + 1, position))
        self.change(changed, topic=topic and (self.row, topic))

    def follow(self, leader: str | None) -> None:
        """Links the current position to the one with this id. None unlinks it."""
        if self.position is not None and leader != self.position.references.get(LOADS_FROM):
            self.replace_position(unlinked(self.position) if leader is None else linked_to(self.position, leader))

    def rename(self, identifier: str) -> None:
        """Each keystroke starts from the project as it was, so that links outlast an id that is briefly another's."""
        start, row, outcome = self._renaming or (self.project, self.row, self.project)
        start = start if outcome is self.project and row == self.row else self.project
        outcome = start.with_ids({self.row: identifier})
        self._renaming = start, self.row, outcome
        self.change(outcome, topic=(self.row, "id"))

    def finish_renaming(self) -> None:
        """Supports and leaders are found by their ids, so they do not share one with another position."""
        if self._renaming is None or self._renaming[2] is not self.project:
            return
        (start, row, outcome), self._renaming = self._renaming, None
        identifier = outcome.positions[row].id
        is_taken = sum(each.id == identifier for each in outcome.positions) > 1
        is_support = floor_row_of(start, start.positions[row]) is not None
        if is_taken and (is_support or _doubled_leaders(outcome) > _doubled_leaders(start)):
            self.change(start, topic=(row, "id"))
            self.refused.emit(_("The number {name} belongs to another position.", name=identifier))

    def insert(self, *positions: Position) -> None:
        """Inserts after the current position. Positions without a chapter of their own join its chapter."""
        row, _after, chapter = place_after(self.project, self.row)
        placed = (each if each.chapter or not chapter else each.with_metadata(chapter=chapter) for each in positions)
        self.change(self.project.spliced(row, row, *placed), row)

    def edit(self, changes: Mapping[str, Any], topic: object = None, *, is_variant: bool = False) -> None:
        row, last = self.row, self.last_edit
        if self.position is None or self.calculation.module is None:
            return
        try:
            refuse_another_place(self.project, self.position, changes)
            refuse_linked_changes(self.position, changes)
        except TextError as error:
            self._refuse(error)
            return
        changes = own_changes(self.position, changes)
        last = last if last is not None and last.row == row else None
        start, put_aside = self.project, self._put_aside
        if last is not None and topic is not None and last.topic == topic:
            start, put_aside = last.start, last.put_aside
        proposal = self.calculation.proposal or {}
        if all(key in proposal and proposal[key] == value for key, value in changes.items()):
            put_aside = {**proposal, **put_aside}  # "check bars" starts from the bars that were proposed
        self._put_aside = dict(put_aside)
        position = (with_variant if is_variant else with_changes)(start.positions[row], changes, self._put_aside)
        outcome = following_sources(start, start.spliced(row, row + 1, position))
        self._edit = Edit(row, {**(last.changes if last else {}), **changes}, outcome, topic, start, put_aside)
        self.change(outcome, topic=topic and (row, topic), entered=tuple(changes))

    def give_loads_as_actions(self, wanted: bool) -> None:
        if self.position is not None and wanted != bool(self.position.actions):
            self.replace_position(with_loads_as_actions(self.position, wanted, self._put_aside))

    def repeat(self, outcome: Project) -> None:
        """Takes a project in which the last edit was applied to other positions. That edit stays repeatable."""
        if (last := self.last_edit) is not None:
            self._edit = last._replace(outcome=outcome, topic=None)
        self.change(outcome)

    def confirm(self, keys: Collection[str]) -> None:
        if self.position is not None and any(key in self.position.unconfirmed for key in keys):
            last = self.last_edit
            outcome = self.project.spliced(self.row, self.row + 1, with_confirmed(self.position, keys))
            self._edit = last and last._replace(outcome=outcome, topic=None)
            self.change(outcome)
