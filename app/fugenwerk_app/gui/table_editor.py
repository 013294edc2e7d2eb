"""The editor of a table of numbers. It takes typing, and cells pasted from a spreadsheet."""

from collections.abc import Collection, Mapping
from typing import Any

from PySide6.QtCore import QAbstractItemModel, QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QApplication,
    QHBoxLayout,
    QHeaderView,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QVBoxLayout,
    QWidget,
)

from fugenwerk.inputs import Number, Rows, Values
from fugenwerk.inputs.as_typed import entry_from_text, form_unit, text_from_entry
from fugenwerk.inputs.model import fields_of
from fugenwerk.inputs.pasted import pasted_cells, without_header
from fugenwerk.text import TextError, _
from fugenwerk_app.gui import messages
from fugenwerk_app.gui.dialogs import button
from fugenwerk_app.gui.editors import Editor, LineEdit, Report
from fugenwerk_app.gui.words import language, say, tooltip

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
NO_PARENT = QModelIndex()
_MOST_ROWS_IN_SIGHT = 8


class NumberTable(QAbstractTableModel):
    """Shows the entry, and reports what it should become. An empty row at the end takes new ones."""

    def __init__(self, report: Report, most: int) -> None:
        super().__init__()
        self.report, self.most = report, most
        self.rows: list[dict[str, Any]] = []
        self.columns: Mapping[str, Number | None] = {}
        """None for a column of names."""
        self._is_writing = False

    def show(self, rows: list[dict[str, Any]], columns: Mapping[str, Number | None]) -> None:
        is_replaced = not self._is_writing and rows != self.rows  # an open cell closes, or it would show the old text
        if (
            is_replaced
            or columns != self.columns
            or len(rows) < len(self.rows)
            or len(rows) >= self.most > len(self.rows)
        ):
            self.beginResetModel()
            self.rows, self.columns = rows, columns
            self.endResetModel()
            return
        if len(rows) > len(self.rows):  # without a reset, so that the cell being typed in stays open
            self.beginInsertRows(NO_PARENT, len(self.rows) + 1, len(rows))
            self.rows = rows
            self.endInsertRows()
        self.rows = rows
        self.dataChanged.emit(self.index(0, 0), self.index(self.rowCount() - 1, self.columnCount() - 1))

    def rowCount(self, parent: Index = NO_PARENT) -> int:
        return 0 if parent.isValid() else len(self.rows) + (len(self.rows) < self.most)

    def columnCount(self, parent: Index = NO_PARENT) -> int:
        return len(self.columns)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable | Qt.ItemFlag.ItemIsEditable

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return (str(section + 1) if section < len(self.rows) else "+") if role == Role.DisplayRole else None
        column = list(self.columns.values())[section]
        if column is None:
            return say(_("Name")) if role == Role.DisplayRole else None
        if role == Role.DisplayRole:
            return "\n".join(filter(None, (say(column.label), form_unit(column).name)))
        return tooltip(column.help) if role == Role.ToolTipRole and column.help else None

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role in (Role.DisplayRole, Role.EditRole) and index.row() < len(self.rows):
            key, column = list(self.columns.items())[index.column()]
            entry = self.rows[index.row()].get(key)
            return text_from_entry(column, entry, language()) if column else str(entry or "")
        return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter if role == Role.TextAlignmentRole else None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        self.write(self.rows, index.row(), index.column(), [[value]])
        return True

    def write(self, start: list[dict[str, Any]], top: int, left: int, cells: list[list[str]]) -> None:
        rows = [dict(row) for row in start] + [{} for _row in range(top + len(cells) - len(start))]
        for row, texts in zip(rows[top:], cells, strict=False):
            for (key, column), text in zip(list(self.columns.items())[left:], texts, strict=False):
                row[key] = entry_from_text(column, text) if column else text or None
        rows = [{key: value for key, value in row.items() if value is not None} for row in rows]
        self._report_written(rows[:-1] if len(rows) > len(self.rows) and not rows[-1] else rows)

    def clear(self, cells: Collection[tuple[int, int]]) -> None:
        keys = list(self.columns)
        gone = {(row, keys[column]) for row, column in cells if column < len(keys)}
        self._report_written(
            [
                {key: value for key, value in row.items() if (number, key) not in gone}
                for number, row in enumerate(self.rows)
            ]
        )

    def _report_written(self, rows: list[dict[str, Any]]) -> None:
        self._is_writing = True
        try:
            self.report(rows)
        finally:
            self._is_writing = False


class _AsTyped(QStyledItemDelegate):
    """Reports every key, like any other field."""

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        editor = LineEdit(parent)
        editor.moves_on = False
        editor.setAlignment(Qt.AlignmentFlag.AlignRight)
        editor.textEdited.connect(lambda: self.commitData.emit(editor))
        return editor

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        if isinstance(editor, QLineEdit) and not editor.isModified():
            editor.setText(index.data() or "")

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        if isinstance(editor, QLineEdit) and editor.isModified() and editor.text() != editor.property("reported"):
            editor.setProperty("reported", editor.text())
            model.setData(index, editor.text())


class TableView(QTableView):
    def __init__(self, table: NumberTable) -> None:
        super().__init__()
        self.table = table
        self.setModel(table)
        self.setItemDelegate(_AsTyped(self))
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
        rows: dict[int, list[str]] = {}
        for index in sorted(self.selectedIndexes(), key=lambda each: (each.row(), each.column())):
            rows.setdefault(index.row(), []).append(index.data() or "")
        QApplication.clipboard().setText("\n".join("\t".join(cells) for cells in rows.values()))

    def paste(self, start: list[dict[str, Any]], top: int, left: int) -> None:
        units = [form_unit(column).name if column else "" for column in self.table.columns.values()]
        try:
            cells = without_header(pasted_cells(QApplication.clipboard().text()), units[left:])
        except TextError as error:
            messages.warn(self, error.text)
            return
        if any(any(row[len(self.table.columns) - left :]) for row in cells):
            messages.warn(self, _("The clipboard has more columns than fit here. Copy only those of this table."))
        elif cells:
            self.table.write(start, top, left, cells)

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
