"""The project's positions, each with its verdict. Only those in sight are calculated."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QItemSelection, QItemSelectionModel, QModelIndex, QObject, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QHeaderView, QTableView

from fugenwerk.project import Position
from fugenwerk.project.position import Verdict
from fugenwerk.text import _, verbatim
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.form.table_model import NO_PARENT, Index, Role
from fugenwerk_app.gui.widgets.background import Latest
from fugenwerk_app.gui.widgets.theme import STATUS_INKS, colour
from fugenwerk_app.gui.widgets.translation import language, say, tooltip
from fugenwerk_app.verdict_texts import mark_of, position_name, utilisation_text


class _Model(QAbstractTableModel):
    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.document = document
        self.positions: tuple[Position, ...] = ()
        self._job = Latest(self)
        self._job.done.connect(lambda: self.show(self.positions))

    def _verdict(self, position: Position) -> Verdict | None:
        """None until a slow position has been calculated."""
        if position is self.document.position:
            return Verdict.of(self.document.calculation) if self.document.has_result else None
        if position.has_verdict or not position.is_slow:
            return position.verdict
        if not self._job.is_running:
            self._job.start(lambda _progress: position.verdict)
        return None

    def show(self, positions: tuple[Position, ...]) -> None:
        if len(positions) != len(self.positions):
            self.beginResetModel()
            self.positions = positions
            self.endResetModel()
        elif positions:
            self.positions = positions
            self.dataChanged.emit(self.index(0, 0), self.index(len(positions) - 1, 1))

    def rowCount(self, parent: Index = NO_PARENT) -> int:
        return 0 if parent.isValid() else len(self.positions)

    def columnCount(self, parent: Index = NO_PARENT) -> int:
        return 2

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role == Role.DisplayRole:
            position = self.positions[index.row()]
            if index.column() == 0:
                return position_name(position)
            verdict = self._verdict(position)
            if verdict is None:
                return "…"
            used = "" if verdict.utilisation is None else utilisation_text(verdict.utilisation, language())
            return f"{mark_of(verdict)} {used}".strip()
        if (
            role == Role.ForegroundRole
            and index.column() == 1
            and (verdict := self._verdict(self.positions[index.row()]))
        ):
            return QColor(colour(STATUS_INKS[verdict.status]))
        if role == Role.ToolTipRole:
            return tooltip(verbatim(position_name(self.positions[index.row()])))
        return None


class PositionList(QTableView):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self._model = _Model(document, self)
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

    def select_rows(self, rows: list[int]) -> None:
        self.document.select(rows[0])
        selection = QItemSelection()
        for row in rows:
            selection.select(self._model.index(row, 0), self._model.index(row, 1))
        self.selectionModel().select(selection, QItemSelectionModel.SelectionFlag.ClearAndSelect)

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
