"""A sheet's cells as they are read: grey where they are left out, and marked where they are refused."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QApplication

from fugenwerk.drawing.styles import Ink
from fugenwerk.tables.cells import Worksheet, display_text, is_numeric
from fugenwerk.tables.reading import Reading
from fugenwerk.text import Text
from fugenwerk.text.digits import localised
from fugenwerk_app.gui.widgets.cells import NO_PARENT, Index, Role
from fugenwerk_app.gui.widgets.theme import colour, tint
from fugenwerk_app.gui.widgets.translation import language, tooltip

_ROLES = frozenset(
    (
        Role.DisplayRole,
        Role.CheckStateRole,
        Role.ForegroundRole,
        Role.BackgroundRole,
        Role.ToolTipRole,
        Role.TextAlignmentRole,
    )
)


class GridModel(QAbstractTableModel):
    """Its first column has a box for each row that is read."""

    toggled = Signal(int, bool)

    def __init__(self) -> None:
        super().__init__()
        self.sheet, self._width = Worksheet("", []), 0
        self.reading: Reading | None = None
        self._refused: dict[tuple[int, int], Text] = {}

    def show_sheet(self, sheet: Worksheet) -> None:
        self.beginResetModel()
        self.sheet, self._width, self.reading, self._refused = sheet, sheet.width, None, {}
        self.endResetModel()

    def show_reading(self, reading: Reading) -> None:
        self.reading, self._refused = reading, {(row, column): reason for row, column, reason in reading.refusals}
        self.dataChanged.emit(self.index(0, 0), self.index(self.rowCount() - 1, self._width))

    def rowCount(self, parent: Index = NO_PARENT) -> int:
        return 0 if parent.isValid() else len(self.sheet.rows)

    def columnCount(self, parent: Index = NO_PARENT) -> int:
        return self._width + 1

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        return flags if index.column() else flags | Qt.ItemFlag.ItemIsUserCheckable

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role not in _ROLES:
            return None
        row, column = index.row(), index.column() - 1
        if column < 0:
            return self._check_state(row) if role == Role.CheckStateRole else None
        if role == Role.DisplayRole:
            return self._text(row, column)
        if role == Role.TextAlignmentRole and is_numeric(self.sheet.cell(row, column)):
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if role == Role.ToolTipRole:
            reason = self._refused.get((row, column)) or self._why_left_out(row)
            return tooltip(reason) if reason else None
        if role == Role.ForegroundRole:
            return self._colours(row, column)[0]
        if role == Role.BackgroundRole:
            return self._colours(row, column)[1]
        return None

    def _why_left_out(self, row: int) -> Text | None:
        return self.reading.left_out.get(row) if self.reading else None

    def _check_state(self, row: int) -> Qt.CheckState | None:
        if not self.sheet.rows[row]:
            return None
        return Qt.CheckState.Unchecked if self._why_left_out(row) else Qt.CheckState.Checked

    def _text(self, row: int, column: int) -> str:
        cell = self.sheet.cell(row, column)
        text = display_text(cell)
        text = localised(text, language()) if isinstance(cell, float) else " ".join(text[:200].split())
        return f"▲ {text}" if (row, column) in self._refused else text

    def _colours(self, row: int, column: int) -> tuple[QColor | None, QColor | None]:
        """The colours of a cell's text and background. None stands for the usual one."""
        if (row, column) in self._refused:
            return QColor(colour(Ink.JOINT)), QColor(tint())
        if self.reading is not None and (self._why_left_out(row) or column not in self.reading.mapping.columns):
            return QColor(colour(Ink.MUTED)), QApplication.palette().window().color()
        return None, None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        self.toggled.emit(index.row(), Qt.CheckState(value) == Qt.CheckState.Checked)
        return True
