"""The table of positions, which works like a spreadsheet. An edit of several cells changes all of them or none."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import QEvent, QItemSelection, QItemSelectionModel, Qt, QTimer
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QTableView

from fugenwerk.inputs import Choice, Number
from fugenwerk.inputs.as_typed import entry_from_text
from fugenwerk.project.changes import changed_together
from fugenwerk.runs import runs
from fugenwerk.tables.cells import display_text
from fugenwerk.tables.source import TableSource
from fugenwerk.text import TextError, _
from fugenwerk_app.gui.document.checker import Checker
from fugenwerk_app.gui.positions.table_model import PositionTable, Sorting
from fugenwerk_app.gui.widgets import messages
from fugenwerk_app.gui.widgets.background import CancelledError
from fugenwerk_app.gui.widgets.cells import CellDelegate, Index, SymbolHeader, copy_cells, selected_cells
from fugenwerk_app.gui.widgets.progress_dialog import check_positions, run_with_progress
from fugenwerk_app.gui.widgets.translation import plain

Keys = QKeySequence.StandardKey
_WIDTHS_IN_LETTERS = {"title": 26, "result": 24, "actions": 20, "cases": 26}
_CHOSEN_IN_LETTERS = 44, 72
_MEASURED_LINES = 30
"""The column of the reinforcement is as wide as its first lines need, within these bounds."""
_NEED_VERDICTS = ("result", "chosen", "cases")


def _fills_down(event: QEvent) -> bool:
    return isinstance(event, QKeyEvent) and (event.key(), event.modifiers()) == (
        Qt.Key.Key_D,
        Qt.KeyboardModifier.ControlModifier,
    )


class PositionTableView(QTableView):
    def __init__(self, checker: Checker) -> None:
        super().__init__()
        self.document, self.table = checker.document, PositionTable(checker, self._entered, self)
        self._is_syncing = self._with_all = False
        self.setHorizontalHeader(SymbolHeader(Qt.Orientation.Horizontal))
        self.horizontalHeader().setSectionsClickable(True)
        self.horizontalHeader().setFixedHeight(2 * self.fontMetrics().height() + 10)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setModel(self.table)
        self.setItemDelegate(CellDelegate(self, self.table.choices, as_typed=False))
        self.setAccessibleName(plain(_("Table of positions")))
        self.setWordWrap(False)
        self._offer_sorting()
        self.selectionModel().selectionChanged.connect(self._pass_selection_on)
        checker.advanced.connect(self.viewport().update)
        checker.advanced.connect(self.verticalHeader().viewport().update)

    def _offer_sorting(self) -> None:
        header = self.horizontalHeader()
        header.setSortIndicatorClearable(True)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.setSortingEnabled(True)
        header.sectionClicked.connect(self.sort_by)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        for text, keys, run in (
            (_("Sort by this column"), "Ctrl+Shift+T", self.sort_by),
            (_("Select this column"), "Ctrl+Space", self.selectColumn),
        ):
            action = self.addAction(plain(text))
            action.setShortcut(QKeySequence(keys))
            action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
            action.triggered.connect(lambda _checked=False, run=run: run(max(self.currentIndex().column(), 0)))

    def sort_by(self, column: int) -> None:
        """Sorts upwards, the second time downwards, and the third time returns to the project's order."""
        table, key = self.table, self.table.keys[column]
        upwards, downwards = Sorting(key, is_descending=False), Sorting(key, is_descending=True)
        with suppress(CancelledError):
            if key in _NEED_VERDICTS:
                check_positions(self, [self.document.project.positions[row] for row in table.rows])
            following: dict[Sorting | None, Sorting | None] = {upwards: downwards, downwards: None}
            table.sorting = following.get(table.sorting, upwards)
        scrolled = self.horizontalScrollBar().value()
        self.sync(table.module, with_all=self._with_all)
        self.horizontalScrollBar().setValue(scrolled)
        self.verticalScrollBar().setValue(0)

    def _show_sorting(self) -> None:
        sorting = self.table.sorting
        order = Qt.SortOrder.DescendingOrder if sorting and sorting.is_descending else Qt.SortOrder.AscendingOrder
        self.horizontalHeader().setSortIndicator(self.table.keys.index(sorting.key) if sorting else -1, order)

    def sync(self, module: str, *, with_all: bool) -> None:
        was_syncing, self._is_syncing, self._with_all = self._is_syncing, True, with_all
        table, column = self.table, max(self.currentIndex().column(), 0)
        key = table.keys[column] if table.keys else ""
        if table.sync(module, with_all=with_all):
            for index, each in enumerate(table.keys):
                self.setColumnWidth(index, self._width(index, each))
        self._show_sorting()
        column = table.keys.index(key) if key in table.keys else 0
        if not was_syncing and self._rows() != list(self.document.selection) and self.document.row in table.rows:
            chosen, selection, flags = set(self.document.selection), QItemSelection(), QItemSelectionModel.SelectionFlag
            for start, end in runs([line for line, row in enumerate(table.rows) if row in chosen]):
                selection.select(table.index(start, column), table.index(end, column))
            self.selectionModel().setCurrentIndex(
                table.index(table.rows.index(self.document.row), column), flags.NoUpdate
            )
            self.selectionModel().select(selection, flags.ClearAndSelect)
        self._is_syncing = was_syncing
        self.viewport().update()
        self.verticalHeader().viewport().update()

    def _width(self, column: int, key: str) -> int:
        metrics, declared = self.fontMetrics(), self.table.fields.get(key)
        if key == "chosen":
            texts = (self.table.text(line, column) for line in range(min(self.table.rowCount(), _MEASURED_LINES)))
            longest, (least, most) = max(map(metrics.horizontalAdvance, texts), default=0), _CHOSEN_IN_LETTERS
            return min(max(longest + 16, least * metrics.averageCharWidth()), most * metrics.averageCharWidth())
        if declared is None or isinstance(declared, Number):
            return _WIDTHS_IN_LETTERS.get(key, 11) * metrics.averageCharWidth()
        words = self.table.headerData(column, Qt.Orientation.Horizontal).split("\n")
        words += [plain(option.label) + " ?" for option in declared.options] if isinstance(declared, Choice) else []
        return min(max(map(metrics.horizontalAdvance, words)) + 16, 30 * metrics.averageCharWidth())

    def _rows(self) -> list[int]:
        parts = self.selectionModel().selection().toList()
        return sorted({self.table.rows[line] for part in parts for line in range(part.top(), part.bottom() + 1)})

    def _pass_selection_on(self) -> None:
        if not self._is_syncing and (rows := self._rows()):
            current = self.table.rows[self.currentIndex().row()]
            self._is_syncing = True
            self.document.select(current if current in rows else rows[0], rows)
            self._is_syncing = False

    def edit(self, index: Index, trigger: Any = QTableView.EditTrigger.AllEditTriggers, event: Any = None) -> bool:  # type: ignore[override]
        return (
            index.isValid() and self.table.applies(index.row(), index.column()) and super().edit(index, trigger, event)
        )

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and _fills_down(event):
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(Keys.Paste):
            self.paste()
        elif event.matches(Keys.Copy):
            copy_cells(selected_cells(self), self.table.text)
        elif event.matches(Keys.Delete):
            self._write({cell: "" for cell in selected_cells(self) if self.table.applies(*cell)})
        elif _fills_down(event):
            self.fill_down()
        else:
            super().keyPressEvent(event)

    def _entered(self, index: Index, text: str) -> None:
        """Writes the text into all selected cells of its column, once the cell's editor has closed."""
        cells = [(index.row(), index.column()), *(cell for cell in selected_cells(self) if cell[1] == index.column())]
        QTimer.singleShot(0, self, partial(self._write, dict.fromkeys(cells, text)))

    def fill_down(self) -> None:
        """Copies the selection's top row into the rows below. A single row is filled from the row above it."""
        cells = [cell for cell in selected_cells(self) if self.table.keys[cell[1]] in ("title", *self.table.fields)]
        if cells:
            top = cells[0][0] if cells[0][0] < cells[-1][0] else max(cells[0][0] - 1, 0)
            texts = {column: self.table.text(top, column) for column in {column for _row, column in cells}}
            self._write(
                {
                    (row, column): texts[column]
                    for row, column in cells
                    if row != top and self.table.applies(top, column)
                }
            )

    def paste(self) -> None:
        """A single cell fills the whole selection.

        A block starts at the selection's corner, and its gaps clear cells.
        """
        text, cells = QApplication.clipboard().text(), selected_cells(self)
        try:
            sheet = TableSource.of_text(text, "\t").sheet("")
        except TextError as error:
            messages.warn(self, error.text)
            return
        width = max([sheet.width, *(line.count("\t") + 1 for line in text.splitlines()[:1])])
        block = [[display_text(sheet.cell(row, column)) for column in range(width)] for row in range(len(sheet.rows))]
        if not block or not cells:
            return
        (top, left), table = cells[0], self.table
        texts = {(top + down, left + along): text for down, line in enumerate(block) for along, text in enumerate(line)}
        if any(row >= table.rowCount() or column >= table.columnCount() for row, column in texts):
            messages.warn(self, _("Nothing is changed: the clipboard has more rows or columns than fit here."))
        else:
            self._write(dict.fromkeys(cells, block[0][0]) if len(texts) == 1 else texts, is_pasted=True)

    def _write(self, texts: Mapping[tuple[int, int], str], *, is_pasted: bool = False) -> None:
        table, project = self.table, self.document.project
        changes: dict[int, dict[str, Any]] = {}
        positions = list(project.positions)
        for (line, column), text in texts.items():
            row, key = table.rows[line], table.keys[column]
            if key == "title":
                positions[row] = positions[row].with_metadata(title=text)
            elif key in table.fields:
                changes.setdefault(row, {})[key] = entry_from_text(table.fields[key], text, is_pasted=is_pasted)
            elif is_pasted and len(texts) > 1 and text != table.text(line, column):
                messages.warn(self, _("Nothing is changed: results cannot be entered."))
                return
        titled = replace(project, positions=tuple(positions))
        try:
            changed = run_with_progress(self, _("Changing the positions …"), partial(changed_together, titled, changes))
        except CancelledError:
            return
        except TextError as error:
            messages.warn(self, error.text)
            return
        if changed != project:
            table.followers = {
                id(changed.positions[row]): {
                    key for key, declared in table.fields.items() if declared.follows in keys and key not in keys
                }
                for row, keys in changes.items()
            }
            self.document.change(changed)
