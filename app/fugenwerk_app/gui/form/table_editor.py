"""The editor of a table of numbers. It takes typing, and cells pasted from a spreadsheet."""

from typing import Any

from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QHBoxLayout, QHeaderView, QTableView, QVBoxLayout, QWidget

from fugenwerk.inputs import Number, Rows, Values
from fugenwerk.inputs.as_typed import form_unit
from fugenwerk.inputs.model import fields_of
from fugenwerk.inputs.pasted import pasted_cells, without_header
from fugenwerk.text import Text, TextError, _
from fugenwerk_app.gui.form.cells import CellDelegate, copy_cells, selected_cells
from fugenwerk_app.gui.form.editors import Editor, Report
from fugenwerk_app.gui.form.table_model import NumberTable
from fugenwerk_app.gui.widgets import messages
from fugenwerk_app.gui.widgets.dialog import button

_MOST_ROWS_IN_SIGHT = 6


class TableView(QTableView):
    def __init__(self, table: NumberTable) -> None:
        super().__init__()
        self.table = table
        self.setModel(table)
        self.setItemDelegate(CellDelegate(self, table.choices, as_typed=True))
        self.setTabKeyNavigation(False)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):
            self.paste(self.table.rows, max(self.currentIndex().row(), 0), max(self.currentIndex().column(), 0))
        elif event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        elif event.matches(QKeySequence.StandardKey.Delete) and self.selectionModel().selectedRows():
            self.remove_rows()
        elif event.matches(QKeySequence.StandardKey.Delete):
            self.table.clear([(index.row(), index.column()) for index in self.selectedIndexes()])
        else:
            super().keyPressEvent(event)

    def copy(self) -> None:
        copy_cells(selected_cells(self), lambda row, column: self.table.index(row, column).data() or "")

    def paste(self, start: list[dict[str, Any]], top: int, left: int) -> None:
        units = [form_unit(column).name if isinstance(column, Number) else "" for column in self.table.columns.values()]
        try:
            cells = without_header(pasted_cells(QApplication.clipboard().text()), units[left:])
        except TextError as error:
            messages.warn(self, error.text)
            return
        if any(any(row[len(self.table.columns) - left :]) for row in cells):
            messages.warn(self, _("The clipboard has more columns than fit here. Copy only those of this table."))
        elif cells and (kept := self.kept(start, top, left, cells)) is not None:
            self.table.write(kept, min(top, len(kept)), left, cells)

    def kept(
        self, rows: list[dict[str, Any]], top: int, left: int, cells: list[list[str]]
    ) -> list[dict[str, Any]] | None:
        """The rows that stay when whole rows are pasted; None to paste nothing."""
        others = sum(map(bool, rows[:top] + rows[top + len(cells) :]))
        if left or len(cells) < 2 or len(cells[0]) < len(self.table.columns):
            return rows
        return self.replacing(rows, _("Keep the other rows")) if others else rows[: top + len(cells)]

    def replacing(self, rows: list[dict[str, Any]], keep: Text) -> list[dict[str, Any]] | None:
        question = _("The table already has {count} rows. Replace them by the new ones?", count=len(rows))
        answer = messages.choose(self, question, _("Replace"), keep) if rows else messages.Button.Yes
        return [] if answer == messages.Button.Yes else rows if answer == messages.Button.No else None

    def insert_row(self) -> None:
        row = min(max(self.currentIndex().row(), 0), len(self.table.rows))
        self.table.report([*self.table.rows[:row], {}, *self.table.rows[row:]])

    def remove_rows(self) -> None:
        gone = {index.row() for index in self.selectedIndexes()}
        self.table.report([row for number, row in enumerate(self.table.rows) if number not in gone])


class TableEditor(Editor):
    def __init__(self, declared: Rows, report: Report) -> None:
        self.declared = declared
        self.table = NumberTable(report, declared.most)
        self.view = TableView(self.table)
        self.widget = QWidget()
        self.widget.setFocusProxy(self.view)
        layout, buttons = QVBoxLayout(self.widget), QHBoxLayout()
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.view)
        layout.addLayout(buttons)
        actions = [
            (_("Replace from clipboard"), lambda: self.view.paste([], 0, 0)),
            (_("Insert row"), self.view.insert_row),
            (_("Delete row"), self.view.remove_rows),
        ]
        for text, action in actions if declared.least < declared.most else ():
            buttons.addWidget(button(text, action))

    def show(self, entry: Any, values: Values) -> None:
        rows = [row if isinstance(row, dict) else {} for row in entry] if isinstance(entry, list | tuple) else []
        columns = {
            key: column
            for key, column in fields_of(self.declared.model).items()
            if isinstance(column, Number) and (column.when is None or column.when(values))
        }
        self.table.show(rows, columns)
        view, lines = self.view, min(self.table.rowCount(), _MOST_ROWS_IN_SIGHT)
        view.setFixedHeight(
            view.horizontalHeader().sizeHint().height() + lines * view.verticalHeader().defaultSectionSize() + 4
        )
