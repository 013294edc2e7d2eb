"""The current position's table of actions, and beneath it the point loads of one of them."""

from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QVBoxLayout, QWidget

from fugenwerk import modules
from fugenwerk.calculation.actions import (
    KIND,
    MOST_ACTIONS,
    REVERSIBLE,
    cell_name,
    characteristic_key,
    load_columns,
    row_columns,
)
from fugenwerk.calculation.givens import column_title
from fugenwerk.calculation.run import Calculation
from fugenwerk.formula.units import ONE
from fugenwerk.inputs import Field, Number, Rows
from fugenwerk.inputs.as_typed import form_unit
from fugenwerk.project.action_cells import action_name, cell_key, is_cell, with_cells
from fugenwerk.project.changes import with_actions
from fugenwerk.project.position import Position
from fugenwerk.tables.source import TableSource
from fugenwerk.text import Text, _, neutral, verbatim
from fugenwerk_app.gui.document import preferences
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.form.editors import OnEntry
from fugenwerk_app.gui.form.load_table_view import LoadTableView
from fugenwerk_app.gui.form.row import ink_for
from fugenwerk_app.gui.form.table_editor import TableView
from fugenwerk_app.gui.form.table_model import NumberTable
from fugenwerk_app.gui.widgets import file_chooser
from fugenwerk_app.gui.widgets.cells import Index, Role, SymbolHeader
from fugenwerk_app.gui.widgets.dialog import button
from fugenwerk_app.gui.widgets.fields import ComboBox
from fugenwerk_app.gui.widgets.markup import inked
from fugenwerk_app.gui.widgets.theme import colour
from fugenwerk_app.gui.widgets.translation import label, plain, rich, tooltip

_FIRST_COLUMNS = {"name": Field(_("Name")), "kind": KIND}
_LAST_COLUMNS = {"group": Field(_("Group")), "reversible": REVERSIBLE}
_LETTERS = {"name": 8, "kind": 20, "group": 8, "reversible": 4}
"""The width of these columns. That of a load has `_LOAD_LETTERS`."""
_LOAD_LETTERS = 8
_LINKED = _("The actions come from the linked position, and are changed there.")
_HINT = _(
    "Characteristic loads; an empty cell is 0. Variable actions of one group exclude each other, and ± lets one act "
    "with either sign. Ctrl+V pastes from a spreadsheet."
)


def _columns(position: Position) -> dict[str, Field]:
    """An entry that does not belong to an action gets a column too, so that it can be removed."""
    loads = load_columns(modules.module_named(position.module), position.resolved)
    numbers = {key: declared for key, declared in loads.items() if isinstance(declared, Number)}
    columns: dict[str, Field] = {**_FIRST_COLUMNS, **numbers, **_LAST_COLUMNS}
    strays = (key for row in position.actions for key in row if key not in columns and key not in loads)
    return columns | {key: Field(verbatim(key[:40])) for key in strays}


class _ActionTable(NumberTable):
    def __init__(self, report: OnEntry) -> None:
        super().__init__(report, MOST_ACTIONS)
        self.reasons: dict[tuple[str | int, ...], Text] = {}
        """Why a cell is invalid, by its row and key."""

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return super().headerData(section, orientation, role)
        column = list(self.columns.values())[section]
        assert column is not None
        if role == Role.DisplayRole and isinstance(column, Number):
            return f"\n{form_unit(column).name}"  # the header paints the symbol on the first line
        if role == Role.DisplayRole:
            return "±" if column is REVERSIBLE else plain(column.label)
        if role == Role.UserRole and isinstance(column, Number):
            return rich(column_title(column.symbol, ONE))
        return tooltip(column.label) if role == Role.ToolTipRole else None

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        key, column = list(self.columns.items())[index.column()]
        reason = self.reasons.get((index.row(), key))
        if role == Role.TextAlignmentRole and not isinstance(column, Number):
            return None
        if role == Role.ToolTipRole:
            text = reason.for_form() if reason else verbatim(super().data(index) or "")
            return tooltip(text) if plain(text) else None
        if reason and role == Role.BackgroundRole:
            pale = QColor(colour(ink_for([reason])))
            pale.setAlphaF(0.3)
            return pale
        if reason and role == Role.DisplayRole:
            return f"▲ {super().data(index)}"
        return super().data(index, role)


class _ActionView(LoadTableView):
    def __init__(self, table: NumberTable, document: Document) -> None:
        super().__init__(table, document, with_actions)
        self.setAccessibleName(plain(_("Actions")))
        self.setHorizontalHeader(SymbolHeader(Qt.Orientation.Horizontal))
        self.horizontalHeader().setSectionsClickable(True)
        self.setTabKeyNavigation(True)
        self.setWordWrap(False)

    def fit_columns(self) -> None:
        """No number or title is cut short. The kind takes the room that is left over."""
        header, letter = self.horizontalHeader(), self.fontMetrics().averageCharWidth()
        widths = {key: _LETTERS.get(key, _LOAD_LETTERS) * letter + 4 for key in self.table.columns}
        for index, (key, column) in enumerate(self.table.columns.items()):
            widths[key] = max(widths[key], header.sectionSizeHint(index))
            if isinstance(column, Number):
                widths[key] = max(widths[key], self.sizeHintForColumn(index))
        spare = max(self.viewport().width() - sum(widths.values()), 0)
        for index, (key, width) in enumerate(widths.items()):
            header.resizeSection(index, width + spare if key == "kind" else width)

    def are_whole_rows(self, given: set[str], *, is_titled: bool) -> bool:
        return "name" in given and len(given) > 1

    def replaces_unasked(self, start: list[dict[str, Any]], top: int, count: int) -> bool:
        return all(row.keys() <= _FIRST_COLUMNS.keys() for row in start)


class _PointLoads(QWidget):
    """The table of loads within one action, which is chosen above it."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document, self._key = document, ""
        self.title, self.action, self.table = label(), ComboBox(), NumberTable(self._edit, 0)
        self.view = TableView(self.table)
        self.view.setTabKeyNavigation(True)
        self.action.setAccessibleName(plain(_("Action")))
        self.action.setMinimumContentsLength(12)
        self.action.activated.connect(self.choose)
        head, layout = QHBoxLayout(), QVBoxLayout(self)
        head.addWidget(self.title, 1)
        head.addWidget(self.action)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(head)
        layout.addWidget(self.view)

    def choose(self, index: int) -> None:
        if 0 <= index < self.action.count():
            self.action.setCurrentIndex(index)
            self.view.reset()  # an open cell must not pass to another action
            self.refresh()

    def refresh(self) -> None:
        position = self.document.position
        loads = load_columns(modules.module_named(position.module), position.resolved) if position else {}
        found = next(((key, each) for key, each in loads.items() if isinstance(each, Rows)), None)
        self.setVisible(bool(position and position.actions and found))
        if position is None or not position.actions or found is None:
            return
        self._key, declared = found
        tables = [_rows_in(row.get(self._key)) for row in position.actions]
        chosen = min(max(self.action.currentIndex(), 0), len(tables) - 1)
        self.action.clear()
        for index, (row, rows) in enumerate(zip(position.actions, tables, strict=True)):
            self.action.addItem(f"{action_name(row, index)} ({len(rows)})")
        self.action.setCurrentIndex(chosen)
        self.title.setText(rich(declared.label))
        self.view.setAccessibleName(plain(declared.label))
        self.table.most = declared.most
        self.table.show(tables[chosen], row_columns(declared))

    def _edit(self, rows: list[dict[str, Any]]) -> None:
        if (position := self.document.position) is not None:
            key, cell = cell_key(self.action.currentIndex(), self._key), self.view.currentIndex()
            changed = with_actions(position, with_cells(position.actions, {key: rows or None}))
            is_typed = self.view.state() == TableView.State.EditingState
            self.document.replace_position(changed, (key, cell.row(), cell.column()) if is_typed else None)


def _rows_in(entry: Any) -> list[dict[str, Any]]:
    return [dict(row) if isinstance(row, dict) else {} for row in entry] if isinstance(entry, list | tuple) else []


class ActionPane(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document, self._row = document, document.row
        self.table = _ActionTable(self._edit)
        self.view, self.point_loads = _ActionView(self.table, document), _PointLoads(document)
        self.view.selectionModel().currentRowChanged.connect(lambda index: self.point_loads.choose(index.row()))
        self.setFocusProxy(self.view)
        self.message, self.outcome = label(wraps=True), label(wraps=True)
        self.message.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.message.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.message.setFixedHeight(4 * self.fontMetrics().lineSpacing())
        self.outcome.setFixedHeight(2 * self.fontMetrics().lineSpacing())
        self.view.selectionModel().currentChanged.connect(self._show_message)
        self._buttons = QWidget()
        buttons = QHBoxLayout(self._buttons)
        buttons.setContentsMargins(0, 0, 0, 0)
        for text, action in (
            (_("Replace from clipboard"), lambda: self.view.paste([], 0, 0)),
            (_("From a file …"), self.read_file),
            (_("Delete row"), self.view.remove_rows),
        ):
            buttons.addWidget(button(text, action))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 6, 6, 6)
        layout.addWidget(self.message)
        layout.addWidget(self.view, 1)
        layout.addWidget(self.point_loads, 1)
        layout.addWidget(self.outcome)
        layout.addWidget(self._buttons)
        document.changed.connect(self.refresh)

    @property
    def _is_linked(self) -> bool:
        position = self.document.position
        return position is not None and position.link_field is not None and not position.actions

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def refresh(self) -> None:
        position, calculation = self.document.position, self.document.calculation
        if not self.isVisible() or position is None or not position.is_readable:
            return
        position = position.with_linked_input
        if self.document.row != self._row:  # an open cell must not pass to another position
            self._row = self.document.row
            self.view.reset()
            self.point_loads.view.reset()
        self.table.reasons = {path[1:]: reason for path, reason in calculation.problems if path[:1] == ("actions",)}
        self.table.show([dict(row) for row in position.actions], _columns(position))
        self.view.fit_columns()
        self._buttons.setVisible(not self._is_linked)
        self.point_loads.refresh()
        self.outcome.setText(_outcome(calculation))
        self._show_message()

    def _show_message(self) -> None:
        """A problem takes the place of the hint, so that no cell moves. That of the current cell comes first."""
        reasons, module, cell = self.table.reasons, self.document.calculation.module, self.view.currentIndex()
        if not reasons or module is None:
            self.message.setText(rich(_LINKED if self._is_linked else _HINT))
            return
        current = (cell.row(), list(self.table.columns)[cell.column()]) if cell.isValid() else ()
        place = current if current in reasons else next(iter(reasons))
        text = neutral("{name}: {reason}", name=cell_name(module, ("actions", *place)), reason=reasons[place])
        self.message.setText(inked(f"▲ {rich(text.for_form())}", ink_for([reasons[place]])))

    def go_to(self, key: str) -> None:
        """`key` names a cell, or a design value that the actions give. Anything else leads to the empty last row."""
        row, columns = len(self.table.rows), list(self.table.columns)
        if is_cell(key):
            _actions, index, key = key.split(".", 2)
            row = int(index)
        elif key != "actions":
            row, key = 0, characteristic_key(key)
        self.view.setCurrentIndex(self.table.index(row, columns.index(key) if key in columns else 0))
        is_point_load = key not in (*columns, "actions") and self.point_loads.isVisible()
        (self.point_loads.view if is_point_load else self.view).setFocus()

    def read_file(self) -> None:
        if path := file_chooser.choose_file(self, _("Actions"), file_chooser.TABLES, preferences.last_folder()):
            self.view.insert_table(partial(TableSource.of_file, path), self.table.rows, 0, 0)

    def _edit(self, rows: list[dict[str, Any]]) -> None:
        position, cell = self.document.position, self.view.currentIndex()
        if position is not None:
            is_typed = self.view.state() == TableView.State.EditingState
            topic = ("actions", cell.row(), cell.column()) if is_typed else None
            self.document.replace_position(with_actions(position, rows), topic)


def _outcome(calculation: Calculation) -> str:
    count = sum(each.case.combination is not None for each in calculation.cases)
    governing = calculation.case or _("form")
    return rich(_("{count} combinations; {name} governs.", count=count, name=governing)) if count else ""
