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
        row, column, reading = index.row(), index.column() - 1, self.reading
        why = reading.left_out.get(row) if reading else None
        if column < 0:
            state = Qt.CheckState.Unchecked if why else Qt.CheckState.Checked
            return state if role == Role.CheckStateRole and self.sheet.rows[row] else None
        cell, refusal = self.sheet.cell(row, column), self._refused.get((row, column))
        if role == Role.DisplayRole:
            text = (
                localised(display_text(cell), language())
                if isinstance(cell, float)
                else " ".join(display_text(cell)[:200].split())
            )
            return f"▲ {text}" if refusal else text
        if role == Role.TextAlignmentRole:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter if is_numeric(cell) else None
        if role == Role.ToolTipRole:
            return tooltip(reason) if (reason := refusal or why) else None
        is_left_out = reading is not None and (why is not None or column not in reading.mapping.columns)
        if role == Role.ForegroundRole:
            return QColor(colour(Ink.JOINT if refusal else Ink.MUTED)) if refusal or is_left_out else None
        if role == Role.BackgroundRole:
            return QColor(tint()) if refusal else QApplication.palette().window().color() if is_left_out else None
        return None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        self.toggled.emit(index.row(), Qt.CheckState(value) == Qt.CheckState.Checked)
        return True
