"""Finding the positions that do not hold, and changing many at once."""

from dataclasses import replace
from typing import TYPE_CHECKING

from fugenwerk import modules
from fugenwerk.inputs.validate import field_name
from fugenwerk.project.studies import with_changes
from fugenwerk.text import _, joined
from fugenwerk_app.gui import messages
from fugenwerk_app.gui.background import CancelledError
from fugenwerk_app.gui.waiting import statuses
from fugenwerk_app.gui.words import say

if TYPE_CHECKING:
    from fugenwerk_app.gui.window import Window


def _failing_rows(window: "Window") -> list[int]:
    positions = window.document.project.positions
    try:
        rows = [row for row, status in enumerate(statuses(window, positions)) if status != "ok"]
    except CancelledError:
        return []
    if not rows:
        messages.inform(window, _("All positions hold."))
    return rows


def go_to_failing(window: "Window") -> None:
    if rows := _failing_rows(window):
        window.document.select(next((row for row in rows if row > window.document.row), rows[0]))


def select_failing(window: "Window") -> None:
    if rows := _failing_rows(window):
        window.panes.positions.select_rows(rows)


def repeat_edit(window: "Window") -> None:
    """In each selected position of the same module."""
    document, last = window.document, window.document.last_edit
    positions = list(document.project.positions)
    rows = [
        row
        for row in window.panes.positions.selected_rows()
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
