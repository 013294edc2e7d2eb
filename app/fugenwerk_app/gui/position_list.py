"""The project's positions, each with its verdict. Only those in sight are calculated."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QItemSelectionModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QHeaderView, QTableView

from fugenwerk.project import Position
from fugenwerk.text import _, verbatim
from fugenwerk_app.gui.document import Document
from fugenwerk_app.gui.theme import STATUS_INKS, colour
from fugenwerk_app.gui.words import language, say, tooltip
from fugenwerk_app.wording import MARKS, position_name, utilisation_text

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
_NO_PARENT = QModelIndex()


class _Model(QAbstractTableModel):
    positions: tuple[Position, ...] = ()

    def show(self, positions: tuple[Position, ...]) -> None:
        if len(positions) != len(self.positions):
            self.beginResetModel()
            self.positions = positions
            self.endResetModel()
        elif positions is not self.positions:
            self.positions = positions
            self.dataChanged.emit(self.index(0, 0), self.index(len(positions) - 1, 1))

    def rowCount(self, parent: Index = _NO_PARENT) -> int:
        return 0 if parent.isValid() else len(self.positions)

    def columnCount(self, parent: Index = _NO_PARENT) -> int:
        return 2

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role == Role.DisplayRole:
            position = self.positions[index.row()]
            if index.column() == 0:
                return position_name(position)
            status, utilisation = position.verdict
            return f"{MARKS[status]} {utilisation_text(utilisation, language())}"
        if role == Role.ForegroundRole and index.column() == 1:
            return QColor(colour(STATUS_INKS[self.positions[index.row()].verdict.status]))
        if role == Role.ToolTipRole:
            return tooltip(verbatim(position_name(self.positions[index.row()])))
        return None


class PositionList(QTableView):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self._model = _Model(self)
        self._is_following = False
        self.setModel(self._model)
        self.setAccessibleName(say(_("Positions")))
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.setFrameShape(QTableView.Shape.NoFrame)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(2 * self.fontMetrics().height() + 6)
        self.horizontalHeader().hide()
        self.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.setColumnWidth(1, self.fontMetrics().horizontalAdvance("✗ 00,00") + 12)
        self.selectionModel().currentRowChanged.connect(self._chosen)
        document.changed.connect(self.refresh)

    def selected_rows(self) -> list[int]:
        """The current position, where none is selected."""
        rows = sorted(index.row() for index in self.selectionModel().selectedRows())
        return rows or [self.document.row] * (self.document.row >= 0)

    def refresh(self) -> None:
        self._is_following = True
        self._model.show(self.document.project.positions)
        if self.currentIndex().row() != self.document.row:
            flags = QItemSelectionModel.SelectionFlag
            self.selectionModel().setCurrentIndex(
                self._model.index(self.document.row, 0), flags.ClearAndSelect | flags.Rows
            )
        self._is_following = False

    def _chosen(self, index: QModelIndex) -> None:
        if index.isValid() and not self._is_following:
            self.document.select(index.row())
