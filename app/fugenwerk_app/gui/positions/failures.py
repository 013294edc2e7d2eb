"""Finding the positions that do not hold, and changing many at once."""

from dataclasses import replace

from PySide6.QtWidgets import QMainWindow

from fugenwerk import modules
from fugenwerk.inputs.validate import field_name
from fugenwerk.studies.variation import with_changes
from fugenwerk.text import _, joined
from fugenwerk_app.gui.positions.position_list import PositionList
from fugenwerk_app.gui.widgets import messages
from fugenwerk_app.gui.widgets.background import CancelledError
from fugenwerk_app.gui.widgets.progress_dialog import statuses
from fugenwerk_app.gui.widgets.translation import say


def _failing_rows(window: QMainWindow, view: PositionList) -> list[int]:
    positions = view.document.project.positions
    try:
        rows = [row for row, status in enumerate(statuses(window, positions)) if status != "ok"]
    except CancelledError:
        return []
    if not rows:
        messages.inform(window, _("All positions hold."))
    return rows


def go_to_failing(window: QMainWindow, view: PositionList) -> None:
    if rows := _failing_rows(window, view):
        view.document.select(next((row for row in rows if row > view.document.row), rows[0]))


def select_failing(window: QMainWindow, view: PositionList) -> None:
    if rows := _failing_rows(window, view):
        view.select_rows(rows)


def repeat_edit(window: QMainWindow, view: PositionList) -> None:
    """In each selected position of the same module."""
    document, last = view.document, view.document.last_edit
    positions = list(document.project.positions)
    rows = [
        row
        for row in view.selected_rows()
        if last and positions[row].module == last.module and not positions[row].damage
    ]
    if last is None or last.outcome is not document.project or not rows:
        messages.inform(window, _("Change one position first, then select others of the same module."))
        return
    for row in rows:
        positions[row] = with_changes(positions[row], last.changes)
    document.change(replace(document.project, positions=tuple(positions)))
    document.last_edit = last._replace(outcome=document.project)
    model = modules.module_named(last.module).input
    fields = joined(field_name(model, tuple(key.split(".")), with_key=False) for key in last.changes)
    told = _("Positions changed: {count} ({fields})", count=len(rows), fields=fields)
    window.statusBar().showMessage(say(told), 10_000)
