"""A table of entries as Qt's views read and write it."""

from collections.abc import Collection, Mapping
from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt

from fugenwerk.inputs import Field, Number, Outline
from fugenwerk.inputs.as_typed import count_of_corners, entry_from_text, form_unit, text_from_entry
from fugenwerk.text import _
from fugenwerk_app.gui.form.editors import OnEntry
from fugenwerk_app.gui.widgets.cells import NO_PARENT, Index, Role, choices_of
from fugenwerk_app.gui.widgets.translation import language, plain, tooltip


class NumberTable(QAbstractTableModel):
    """Shows a table's rows, and reports each edit as a new list of rows. An empty last row takes new ones."""

    def __init__(self, report: OnEntry, most: int) -> None:
        super().__init__()
        self.report, self.most = report, most
        self.rows: list[dict[str, Any]] = []
        self.columns: Mapping[str, Field | None] = {}
        """The field of each column by its key. The column of the load cases' names has None."""
        self.broken_titles: dict[int, str] = {}
        """The titles by their columns, in the lines that the view has room for."""
        self._is_writing = False

    def show(self, rows: list[dict[str, Any]], columns: Mapping[str, Field | None]) -> None:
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
        if parent.isValid():
            return 0
        return len(self.rows) + 1 if len(self.rows) < self.most else len(self.rows)

    def columnCount(self, parent: Index = NO_PARENT) -> int:
        return len(self.columns)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable | Qt.ItemFlag.ItemIsEditable

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return (str(section + 1) if section < len(self.rows) else "+") if role == Role.DisplayRole else None
        column = list(self.columns.values())[section]
        if column is None:
            return plain(_("Name")) if role == Role.DisplayRole else None
        if role == Role.DisplayRole:
            return self.broken_titles.get(section, plain(column.label))
        return tooltip(column.help) if role == Role.ToolTipRole and column.help else None

    def title_words(self) -> list[list[str]]:
        """The words of each column's title, with its unit as the last."""
        titles = []
        for column in self.columns.values():
            unit = form_unit(column).name if isinstance(column, Number) else ""
            words = plain(column.label if column else _("Name")).split(" ")
            titles.append([*words, f"[{unit}]"] if unit else words)
        return titles

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role in (Role.DisplayRole, Role.EditRole) and index.row() < len(self.rows):
            key, column = list(self.columns.items())[index.column()]
            entry = self.rows[index.row()].get(key)
            if role == Role.DisplayRole and isinstance(column, Outline) and isinstance(entry, list | tuple):
                return plain(count_of_corners(entry))
            return text_from_entry(column, entry, language()) if column else str(entry or "")
        return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter if role == Role.TextAlignmentRole else None

    def choices(self, index: Index) -> list[str]:
        return choices_of(list(self.columns.values())[index.column()], {})

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        self.write(self.rows, index.row(), index.column(), value)
        return True

    def write(self, start: list[dict[str, Any]], top: int, left: int, text: str) -> None:
        rows = [dict(row) for row in start] + [{} for _row in range(top + 1 - len(start))]
        key, column = list(self.columns.items())[left]
        rows[top][key] = entry_from_text(column, text) if column else text or None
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
