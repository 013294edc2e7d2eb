"""The table of a floor's supports and stray forces."""

from collections.abc import Callable, Collection, Sequence
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, QItemSelection, QItemSelectionModel, QObject, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QHeaderView, QTableView

from fugenwerk.project.order import natural_order
from fugenwerk.runs import runs
from fugenwerk.text import Text, _, neutral
from fugenwerk_app.gui.floor.badges import badge
from fugenwerk_app.gui.floor.items import LOOKS, Item, Key, description_of, result_of
from fugenwerk_app.gui.widgets.cells import NO_PARENT, Index, Role, copy_cells, selected_cells
from fugenwerk_app.gui.widgets.theme import colour, is_dark
from fugenwerk_app.gui.widgets.translation import language, plain, tooltip
from fugenwerk_app.verdict_texts import utilisation_text


class _Column(NamedTuple):
    title: Text
    letters: int
    text: Callable[[Item], str]
    rank: Callable[[Item], Any] | None = None
    """Without one, the column is sorted by its text."""
    is_numeric: bool = False


def _rank_of_result(item: Item) -> tuple[object, ...]:
    return list(LOOKS).index(item.standing), natural_order(plain(result_of(item)))


_COLUMNS = (
    _Column(_("Support"), 10, lambda each: each.id),
    _Column(_("Kind"), 15, lambda each: plain(each.kind)),
    _Column(neutral("cm"), 11, lambda each: plain(each.size)),
    _Column(
        neutral("kN"), 7, lambda each: f"{each.force:.0f}" if each.force else "", lambda each: each.force or 0, True
    ),
    _Column(_("Type"), 6, lambda each: each.type, lambda each: (len(each.type), each.type)),
    _Column(
        neutral("η"),
        7,
        lambda each: "" if each.utilisation is None else utilisation_text(each.utilisation, language()),
        lambda each: each.utilisation or 0,
        True,
    ),
    _Column(_("Result"), 14, lambda each: plain(result_of(each)), _rank_of_result),
)
_FULL_TITLES = {2: _("Size"), 3: _("Design force"), 5: _("Utilisation")}


class _Model(QAbstractTableModel):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.items: list[Item] = []

    def take(self, items: list[Item]) -> None:
        self.beginResetModel()
        self.items = items
        self.endResetModel()

    def rowCount(self, parent: Index = NO_PARENT) -> int:
        return 0 if parent.isValid() else len(self.items)

    def columnCount(self, parent: Index = NO_PARENT) -> int:
        return len(_COLUMNS)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal or role not in (Role.DisplayRole, Role.ToolTipRole):
            return None
        title = _COLUMNS[section].title
        return plain(title if role == Role.DisplayRole else _FULL_TITLES.get(section, title))

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        item, column = self.items[index.row()], _COLUMNS[index.column()]
        if role == Role.DisplayRole:
            return column.text(item)
        if role == Role.ToolTipRole:
            return tooltip(description_of(item))
        if role == Role.TextAlignmentRole and column.is_numeric:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if role == Role.DecorationRole and column is _COLUMNS[-1]:
            return badge(item.standing, 11 if item.standing == "left out" else 15, 2, is_dark())
        if role == Role.ForegroundRole and column is _COLUMNS[-1]:
            return QColor(colour(LOOKS[item.standing].ink))
        return None


class SupportTable(QTableView):
    """Enter or a double click opens a support's position."""

    picked = Signal(object)
    opened = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.table, header = _Model(self), self.horizontalHeader()
        self._is_syncing = False
        self._in_reading_order: Sequence[Item] = ()
        self._chosen: Collection[Key] = ()
        self.setModel(self.table)
        self.setAccessibleName(plain(_("Supports")))
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.verticalHeader().hide()
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 5)
        header.setStretchLastSection(True)
        header.setHighlightSections(False)
        header.setSortIndicatorShown(True)
        header.setSortIndicatorClearable(True)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        for index, column in enumerate(_COLUMNS):
            header.resizeSection(index, column.letters * self.fontMetrics().averageCharWidth())
        header.sortIndicatorChanged.connect(lambda: self.show_items(self._in_reading_order, self._chosen))
        self.selectionModel().selectionChanged.connect(self._pass_the_choice_on)
        self.doubleClicked.connect(lambda index: self.opened.emit(self.table.items[index.row()]))

    @property
    def current(self) -> Item | None:
        return self.table.items[self.currentIndex().row()] if self.currentIndex().isValid() else None

    def show_items(self, items: Sequence[Item], chosen: Collection[Key]) -> None:
        self._in_reading_order, ordered, header = items, list(items), self.horizontalHeader()
        if header.sortIndicatorSection() >= 0:
            column = _COLUMNS[header.sortIndicatorSection()]
            is_descending = header.sortIndicatorOrder() == Qt.SortOrder.DescendingOrder
            ordered.sort(key=column.rank or (lambda each: natural_order(column.text(each))), reverse=is_descending)
        scrolled = self.verticalScrollBar().value()
        self.table.take(ordered)
        self.show_choice(chosen)
        self.updateGeometries()
        self.verticalScrollBar().setValue(scrolled)

    def show_choice(self, chosen: Collection[Key]) -> None:
        self._chosen = chosen
        if self._is_syncing:
            return
        rows, selection = [row for row, each in enumerate(self.table.items) if each.key in chosen], QItemSelection()
        for start, end in runs(rows):
            selection.select(self.table.index(start, 0), self.table.index(end, len(_COLUMNS) - 1))
        self._is_syncing, flags = True, QItemSelectionModel.SelectionFlag
        if rows and self.currentIndex().row() not in rows:
            self.selectionModel().setCurrentIndex(self.table.index(rows[0], 0), flags.NoUpdate)
        self.selectionModel().select(selection, flags.ClearAndSelect)
        self._is_syncing = False

    def _pass_the_choice_on(self) -> None:
        if not self._is_syncing:
            self._is_syncing = True
            self.picked.emit({self.table.items[row].key for row, _column in selected_cells(self)})
            self._is_syncing = False

    def resizeEvent(self, event: QResizeEvent) -> None:
        """The buttons for a choice take some of the table's height, and must not push the chosen row out of sight."""
        super().resizeEvent(event)
        if self.selectionModel().isSelected(self.currentIndex()):
            self.scrollTo(self.currentIndex())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.current is not None:
            self.opened.emit(self.current)
        elif event.matches(QKeySequence.StandardKey.Copy):
            copy_cells(selected_cells(self), lambda row, column: _COLUMNS[column].text(self.table.items[row]))
        else:
            super().keyPressEvent(event)
