"""The grid of a table, beneath its columns' meanings, units, signs and actions."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QTableView, QTableWidget, QTableWidgetItem, QVBoxLayout, QWidget

from fugenwerk.drawing.styles import Ink
from fugenwerk.formula.units import SIZE
from fugenwerk.inputs import Number
from fugenwerk.project.action_kinds import DESIGN, ActionKind, ActionKinds
from fugenwerk.tables.cells import Worksheet, column_letters, display_text
from fugenwerk.tables.mapping import Column, ColumnMap
from fugenwerk.tables.reading import EMPTY_LOAD, Reading, Refusal
from fugenwerk.text import Text, _, verbatim
from fugenwerk_app.gui.tables.column_menus import (
    ACTION,
    LEFT_OUT,
    LINES,
    column_options,
    menu_of,
    signs,
    without_action,
)
from fugenwerk_app.gui.tables.grid_model import GridModel
from fugenwerk_app.gui.widgets.markup import Browser, inked
from fugenwerk_app.gui.widgets.theme import colour, tint
from fugenwerk_app.gui.widgets.translation import plain, rich, tooltip

_MOST_LISTED = 8


class MappingPane(QWidget):
    changed = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.mapping = ColumnMap()
        self.model, self.grid, self.above = GridModel(), QTableView(), QTableWidget(len(LINES), 0)
        self.grid.setModel(self.model)
        self.grid.horizontalHeader().hide()
        self.grid.setAccessibleName(plain(_("Table")))
        self.above.setAccessibleName(plain(_("Meaning")))
        self.above.setVerticalHeaderLabels([plain(each) for each in LINES])
        self.above.setEditTriggers(QTableView.EditTrigger.NoEditTriggers)
        self.above.setSelectionMode(QTableView.SelectionMode.NoSelection)
        self.above.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        height, layout = self.fontMetrics().height() + 6, QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        for view, other in ((self.above, self.grid), (self.grid, self.above)):
            view.setWordWrap(False)
            view.setTabKeyNavigation(False)
            view.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
            view.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
            view.verticalHeader().setFixedWidth(13 * self.fontMetrics().averageCharWidth())
            view.verticalHeader().setDefaultSectionSize(height)
            view.horizontalScrollBar().valueChanged.connect(other.horizontalScrollBar().setValue)
            layout.addWidget(view)
        self.above.horizontalHeader().setFixedHeight(height)
        self._show_actions(False)
        self.above.horizontalHeader().sectionResized.connect(
            lambda index, _old, width: self.grid.setColumnWidth(index, width)
        )
        self.above.clicked.connect(self._open_menu)
        self.above.activated.connect(self._open_menu)
        self.model.toggled.connect(self._toggle)

    def _show_actions(self, is_shown: bool) -> None:
        lines = len(LINES) if is_shown else ACTION
        self.above.setRowHidden(ACTION, not is_shown)
        self.above.setFixedHeight((lines + 1) * self.above.verticalHeader().defaultSectionSize() + 4)

    def show_sheet(self, sheet: Worksheet, mapping: ColumnMap) -> None:
        self.mapping = mapping
        self.model.show_sheet(sheet)
        self.above.setColumnCount(0)
        self.above.setColumnCount(sheet.width + 1)
        self.above.setHorizontalHeaderLabels(["", *map(column_letters, range(sheet.width))])
        self.above.setColumnWidth(0, 28)
        self.grid.setColumnWidth(0, 28)

    def show_reading(self, reading: Reading) -> None:
        self.model.show_reading(reading)
        self._show_actions(bool(reading.titles.action_keys))
        metrics, letter = self.fontMetrics(), self.fontMetrics().averageCharWidth()
        doubts = {column: reason for row, column, reason in reading.refusals if row < 0} | dict(reading.mapping.doubts)
        for index in range(reading.sheet.width):
            lines = [f"{plain(text)} ▾" if text else "" for text in self._lines(reading, index)]
            for line, text in enumerate(lines):
                item = QTableWidgetItem(text)
                if index in doubts and text:
                    item.setBackground(QColor(tint()))
                    item.setToolTip(tooltip(doubts[index]))
                item.setForeground(QColor(colour(Ink.BAR if index in reading.mapping.columns else Ink.MUTED)))
                self.above.setItem(line, index + 1, item)
            cells = (
                display_text(reading.sheet.cell(row, index))[:18]
                for row in range(max(reading.head.row, 0), len(reading.sheet.rows))[:12]
            )
            width = min(max(map(metrics.horizontalAdvance, (*lines, *cells))) + 14, 34 * letter)
            self.above.setColumnWidth(index + 1, width)
            self.grid.setColumnWidth(index + 1, width)

    @staticmethod
    def _lines(reading: Reading, index: int) -> list[Text | None]:
        column, ask = reading.mapping.columns.get(index), _("choose")
        if column is None:
            return [ask if index in reading.mapping.doubts else LEFT_OUT, None, None, None]
        declared, meaning = reading.titles.fields.get(column.key), reading.meaning_of(index)
        if not isinstance(declared, Number):
            return [meaning, None, None, None]
        unit = reading.units.get(index) or (None if declared.unit is SIZE else declared.unit.name or "–")
        if index in reading.unit_doubts:
            unit = None
        sign = signs(declared)[column.sign] if column.sign else ask
        action = verbatim(column.action) if column.action else without_action(reading)
        return [
            meaning,
            verbatim(unit) if unit else ask,
            sign,
            action if column.key in reading.titles.action_keys else None,
        ]

    def _open_menu(self, index: QModelIndex) -> None:
        reading, column = self.model.reading, index.column() - 1
        if (
            reading is not None
            and column >= 0
            and (offered := list(column_options(index.row(), column, replace(reading, mapping=self.mapping))))
        ):
            menu = menu_of(self, offered, partial(self.set_column, column))
            menu.popup(self.above.viewport().mapToGlobal(self.above.visualRect(index).bottomLeft()))

    def set_column(self, index: int, column: Column | None) -> None:
        """Once the user has changed a meaning, the titles no longer decide it."""
        old = self.mapping.columns.get(index)
        mapping = self.mapping.with_column(index, column)
        keeps_meaning = column is None or (old and old.key == column.key)
        self.set_mapping(mapping if keeps_meaning else replace(mapping, is_guessed=False))

    def set_mapping(self, mapping: ColumnMap) -> None:
        self.mapping = mapping
        self.changed.emit(mapping)

    def set_kinds(self, kinds: ActionKinds) -> None:
        self.set_mapping(replace(self.mapping, kinds={**self.mapping.kinds, **kinds}))

    def _toggle(self, row: int, is_read: bool) -> None:
        """Includes a row or leaves it out. If it is selected, the other selected rows follow."""
        chosen = {
            each
            for part in self.grid.selectionModel().selection().toList()
            for each in range(part.top(), part.bottom() + 1)
        }
        rows, skipped, kept = chosen if row in chosen else {row}, self.mapping.skipped, self.mapping.kept
        self.set_mapping(
            replace(self.mapping, skipped=skipped - rows, kept=kept | rows)
            if is_read
            else replace(self.mapping, skipped=skipped | rows)
        )

    def _go_to(self, refusal: Refusal) -> None:
        self.grid.setCurrentIndex(self.model.index(max(refusal.row, 0), refusal.column + 1))

    def objections(self, reading: Reading, browser: Browser) -> Iterator[str]:
        """Describes what prevents the import, as paragraphs for `browser` with links into the grid."""
        refusals = reading.objections
        lines = []
        for refusal in refusals[:_MOST_LISTED]:
            link = browser.link(_("Show"), partial(self._go_to, refusal))
            lines.append(f"{inked(rich(reading.describe_refusal(refusal)), Ink.JOINT)} {link}")
        if len(refusals) > _MOST_LISTED:
            lines.append(rich(_("… and {count} more.", count=len(refusals) - _MOST_LISTED)))
        if reading.mapping.doubts:
            without_doubts = replace(self.mapping, doubts={})
            lines.append(browser.link(_("Leave the unclear columns out"), partial(self.set_mapping, without_doubts)))
        if any(each.reason == EMPTY_LOAD for each in refusals):
            with_zeros = replace(self.mapping, allows_empty_loads=True)
            lines.append(browser.link(_("Read empty loads as 0"), partial(self.set_mapping, with_zeros)))
        if reading.open_sets:
            as_design = {each.name: ActionKind(DESIGN) for each in reading.open_sets}
            lines.append(browser.link(_("These are design loads"), partial(self.set_kinds, as_design)))
        elif reading.looks_characteristic:
            settled = {name: each.kind for name, each in reading.load_sets.items() if each.kind}
            confirmed = replace(self.mapping, has_design_loads=True, kinds=settled)
            lines.append(browser.link(_("These are design loads"), partial(self.set_mapping, confirmed)))
        if not refusals and not reading.parsed_rows:
            lines.append(inked(rich(_("Choose above each column what it means.")), Ink.JOINT))
        return (f"<p>{line}</p>" for line in lines)
