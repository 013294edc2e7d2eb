"""The editor of a table of numbers. It takes typing, and cells pasted from a spreadsheet."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import QItemSelectionModel, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QApplication, QHBoxLayout, QTableView, QToolButton, QVBoxLayout, QWidget

from fugenwerk.inputs import Number, Outline, Rows, Values
from fugenwerk.inputs.fields import ReadyMade
from fugenwerk.inputs.model import fields_of
from fugenwerk.project.position import Origin
from fugenwerk.tables.pasting import blank_columns, rows_of
from fugenwerk.tables.source import TableSource
from fugenwerk.tables.titles import Titles
from fugenwerk.text import Text, _
from fugenwerk_app.gui.form.column_titles import broken, column_widths
from fugenwerk_app.gui.form.editors import PICTURE, Editor, OnEntry
from fugenwerk_app.gui.form.table_model import NumberTable
from fugenwerk_app.gui.tables.paste_dialog import read_cells
from fugenwerk_app.gui.widgets import messages
from fugenwerk_app.gui.widgets.cells import CellDelegate, Role, copy_cells, selected_cells
from fugenwerk_app.gui.widgets.fields import ComboBox
from fugenwerk_app.gui.widgets.icons import icon
from fugenwerk_app.gui.widgets.pictures import picture
from fugenwerk_app.gui.widgets.translation import plain

MOST_ROWS_IN_SIGHT = 6
_LEAST_LETTERS = 8
_TITLE_MARGINS = 10


def _merged(old: list[dict[str, Any]], new: list[dict[str, Any]], top: int) -> list[dict[str, Any]]:
    """Writes the new rows over the old ones from the row `top` on. An entry of None empties its cell."""
    merged = [dict(row) for row in old] + [{} for _row in range(top + len(new) - len(old))]
    for row, entries in zip(merged[top:], new, strict=False):
        row.update(entries)
    return [{key: entry for key, entry in row.items() if entry is not None} for row in merged]


class TableView(QTableView):
    columns_fitted = Signal()

    def __init__(self, table: NumberTable) -> None:
        super().__init__()
        self.table = table
        self.setModel(table)
        self.setItemDelegate(CellDelegate(self, table.choices, as_typed=True))
        self.setTabKeyNavigation(False)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.horizontalHeader().setHighlightSections(False)  # a bold title would need more room
        self.verticalHeader().setMinimumSectionSize(self.fontMetrics().height())
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self._is_fitting = False
        table.modelReset.connect(self.fit_columns)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.fit_columns()

    def fit_columns(self) -> None:
        """No title is cut short. If even their longest words find no room, the table scrolls."""
        if self._is_fitting or not self.table.columns:
            return
        self._is_fitting, room = True, self.viewport().width()
        self._share_width(room)
        if self.viewport().width() != room:  # a scroll bar has come or gone
            self._share_width(self.viewport().width())
        self._is_fitting = False

    def _share_width(self, room: int) -> None:
        header, titles = self.horizontalHeader(), self.table.title_words()
        metrics = header.fontMetrics()

        def measure(line: str) -> int:
            return metrics.horizontalAdvance(line) + _TITLE_MARGINS

        widths = column_widths(titles, room, _LEAST_LETTERS * metrics.averageCharWidth(), measure)
        for index, (words, width) in enumerate(zip(titles, widths, strict=True)):
            self.table.broken_titles[index] = broken(words, width, measure)
            header.resizeSection(index, width)
        self.table.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(titles) - 1)
        self.updateGeometries()
        self.columns_fitted.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):
            self.paste(self.table.rows, max(self.currentIndex().row(), 0), max(self.currentIndex().column(), 0))
        elif event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        elif event.matches(QKeySequence.StandardKey.Delete) and self.selectionModel().selectedRows():
            self.remove_rows()
        elif event.matches(QKeySequence.StandardKey.Delete):
            cells = self.selectedIndexes() or [self.currentIndex()]
            self.table.clear([(index.row(), index.column()) for index in cells if index.isValid()])
        else:
            super().keyPressEvent(event)

    def copy(self) -> None:
        """An outline is copied with its corners, and an empty cell with the value that it shows in grey."""

        def text(row: int, column: int) -> str:
            cell = self.table.index(row, column)
            return cell.data(Role.EditRole) or cell.data() or ""

        copy_cells(selected_cells(self), text)

    @property
    def titles(self) -> Titles:
        return Titles({key: column for key, column in self.table.columns.items() if column}, {})

    def paste(self, start: list[dict[str, Any]], top: int, left: int) -> None:
        self.insert_table(partial(TableSource.of_text, QApplication.clipboard().text(), "\t; "), start, top, left)

    def insert_table(
        self, open_source: Callable[[], TableSource], start: list[dict[str, Any]], top: int, left: int
    ) -> None:
        """Reads a table from outside, and writes it into the rows `start` from the cell (`top`, `left`) on."""
        keys = [key if column else "case" for key, column in self.table.columns.items()]
        found = read_cells(self, open_source, self.titles, keys, left)
        if found is None:
            return
        source, (reading, is_titled) = found
        blank = [] if is_titled or "case" in keys else blank_columns(reading, keys[left:])
        given = {*blank, *(each.key for each in reading.mapping.columns.values())}
        has_whole_rows = self.are_whole_rows(given, is_titled=is_titled)
        rows = [
            dict.fromkeys(blank) | {"name" if key == "case" else key: entry for key, entry in row.items()}
            for row in rows_of(reading, with_gaps=not has_whole_rows)
        ]
        if has_whole_rows and (len(rows) > 1 or is_titled):
            kept = [] if self.replaces_unasked(start, top, len(rows)) else self._ask_what_to_keep(start)
            if kept is None:
                return
            start, top = kept, len(kept)
        merged = _merged(start, rows, top)
        if len(merged) > self.table.most:
            messages.warn(self, _("The table has more than {most} rows.", most=self.table.most))
            return
        self.store_rows(merged, source.origin(reading.sheet))
        self.selectionModel().setCurrentIndex(self.table.index(top, left), QItemSelectionModel.SelectionFlag.Current)

    def are_whole_rows(self, given: set[str], *, is_titled: bool) -> bool:
        """Whether pasted columns with these keys make new rows, rather than fill cells of the present ones."""
        return given >= {key for key, column in self.table.columns.items() if not isinstance(column, Outline)}

    def replaces_unasked(self, start: list[dict[str, Any]], top: int, count: int) -> bool:
        """Whether `count` whole rows that are pasted at `top` take the place of all present ones."""
        return top == 0 and not any(start[count:])

    def store_rows(self, rows: list[dict[str, Any]], origin: Origin) -> None:
        self.table.report(rows)

    def _ask_what_to_keep(self, rows: list[dict[str, Any]]) -> list[dict[str, Any]] | None:
        """Returns all rows or none, as the user chooses. It returns None if the user cancels."""
        if not rows:
            return []
        question = _("The table already has {count} rows. Replace them by the new ones?", count=len(rows))
        answer = messages.choose(self, question, _("Replace"), _("Add"))
        if answer == messages.Button.Yes:
            return []
        return rows if answer == messages.Button.No else None

    def insert_row(self) -> None:
        row = min(max(self.currentIndex().row(), 0), len(self.table.rows))
        self.table.report([*self.table.rows[:row], {}, *self.table.rows[row:]])

    def remove_rows(self) -> None:
        gone = {index.row() for index in self.selectedIndexes()}
        self.table.report([row for number, row in enumerate(self.table.rows) if number not in gone])


def _ready_made_box(offers: Sequence[ReadyMade], report: OnEntry) -> ComboBox:
    """Choosing a picture fills the table. The box itself holds no entry, so it shows its hint again."""
    box = ComboBox()
    box.setPlaceholderText(plain(_("Fill in from a picture …")))
    box.setAccessibleName(box.placeholderText())
    box.setIconSize(QSize(*PICTURE))
    box.setMaxVisibleItems(len(offers))
    for offer in offers:
        box.addItem(picture([offer.picture()], *PICTURE), plain(offer.label))

    def fill(index: int) -> None:
        box.setCurrentIndex(-1)
        report([dict(row) for row in offers[index].rows])

    box.activated.connect(fill)
    return box


def _icon_button(picture_name: str, text: Text, run: Callable[[], object]) -> QToolButton:
    widget = QToolButton(autoRaise=True)
    widget.setToolTip(plain(text))
    widget.setAccessibleName(plain(text))
    widget.setIcon(icon(picture_name))
    widget.setFixedHeight(widget.fontMetrics().height() + 7)
    widget.clicked.connect(lambda: run())
    return widget


class TableEditor(Editor):
    def __init__(self, declared: Rows, report: OnEntry, rows_in_sight: int | None = None) -> None:
        """Without `rows_in_sight`, the table grows with its first few rows."""
        self.declared, self._rows_in_sight = declared, rows_in_sight
        self.table = NumberTable(report, declared.most)
        self.view = TableView(self.table)
        self.widget = QWidget()
        self.widget.setFocusProxy(self.view)
        self._most_rows = MOST_ROWS_IN_SIGHT
        self.view.columns_fitted.connect(self._fit_height)
        layout, self.head = QVBoxLayout(self.widget), QHBoxLayout()
        """`head` is the line above the table. A form puts the table's name before its buttons."""
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(1)
        layout.addLayout(self.head)
        if declared.ready_made:
            self.ready_made = _ready_made_box(declared.ready_made, report)
            layout.addWidget(self.ready_made)
        layout.addWidget(self.view)
        self.head.addStretch()
        if declared.least < declared.most:
            self.head.addWidget(_icon_button("clippy", _("Replace from clipboard"), lambda: self.view.paste([], 0, 0)))
            self.head.addWidget(_icon_button("add", _("Insert row"), self.view.insert_row))
            self.head.addWidget(_icon_button("remove", _("Delete row"), self.view.remove_rows))

    def show(self, entry: Any, values: Values) -> None:
        rows = [row if isinstance(row, dict) else {} for row in entry] if isinstance(entry, list | tuple) else []
        columns = {
            key: column
            for key, column in fields_of(self.declared.model).items()
            if isinstance(column, Number | Outline) and (column.when is None or column.when(values))
        }
        self.table.show(rows, columns)
        self._fit_height()

    def limit_rows(self, most: int) -> None:
        """The table grows up to this number of rows, and then scrolls."""
        self._most_rows = most
        self._fit_height()

    def _fit_height(self) -> None:
        view, lines = self.view, self._rows_in_sight or min(self.table.rowCount(), self._most_rows)
        header, policies = view.horizontalHeader(), Qt.ScrollBarPolicy
        scrolls = self.table.rowCount() > lines
        view.setVerticalScrollBarPolicy(policies.ScrollBarAlwaysOn if scrolls else policies.ScrollBarAlwaysOff)
        height = header.sizeHint().height() + lines * view.verticalHeader().defaultSectionSize() + 2 * view.frameWidth()
        if header.length() > view.viewport().width():
            height += view.horizontalScrollBar().sizeHint().height()
        view.setFixedHeight(height)
