"""The current position's table of load cases, each with its utilisation."""

from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QShowEvent
from PySide6.QtWidgets import QApplication, QHBoxLayout, QHeaderView, QVBoxLayout, QWidget

from fugenwerk.calculation.givens import column_title
from fugenwerk.calculation.load_cases import MOST_CASES, SITUATIONS
from fugenwerk.calculation.run import Calculation
from fugenwerk.drawing.styles import Ink
from fugenwerk.formula.units import ONE
from fugenwerk.inputs import Number
from fugenwerk.inputs.as_typed import form_unit, text_from_entry
from fugenwerk.project import Position
from fugenwerk.project.changes import with_load_cases
from fugenwerk.tables.load_cases import case_columns
from fugenwerk.tables.module_titles import case_titles
from fugenwerk.tables.source import TableSource
from fugenwerk.tables.titles import Titles
from fugenwerk.text import Text, _, verbatim
from fugenwerk_app.gui.document import preferences
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.form.editors import OnEntry
from fugenwerk_app.gui.form.load_table_view import LoadTableView
from fugenwerk_app.gui.form.table_editor import TableView
from fugenwerk_app.gui.form.table_model import NumberTable
from fugenwerk_app.gui.widgets import file_chooser
from fugenwerk_app.gui.widgets.cells import NO_PARENT, Index, Role, SymbolHeader
from fugenwerk_app.gui.widgets.dialog import button
from fugenwerk_app.gui.widgets.theme import STATUS_INKS, colour
from fugenwerk_app.gui.widgets.translation import label, language, plain, rich, tooltip
from fugenwerk_app.verdict_texts import MARKS, check_status, utilisation_text

_BESIDE_THE_FORM = _(
    "The loads in the form are checked as one more case. Grey values are theirs. Ctrl+V pastes from a spreadsheet."
)
_BESIDE_ACTIONS = _(
    "These design values are checked beside the combinations of the actions. Grey values are the form's. Ctrl+V "
    "pastes from a spreadsheet."
)


class _LoadCaseTable(NumberTable):
    """Its last column shows the results."""

    def __init__(self, report: OnEntry) -> None:
        super().__init__(report, MOST_CASES)
        self.columns = {"name": None}
        self.calculation = Calculation(None)

    def columnCount(self, parent: Index = NO_PARENT) -> int:
        return len(self.columns) + 1

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = super().flags(index)
        return flags if index.column() < len(self.columns) else flags & ~Qt.ItemFlag.ItemIsEditable

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical or section == 0:
            return super().headerData(section, orientation, role)
        column = [*self.columns.values(), None][section]
        if role == Role.DisplayRole and isinstance(column, Number):
            return f"\n{form_unit(column).name}"  # the header paints the symbol on the first line
        if role == Role.DisplayRole:
            return plain(_("Situation")) if column else "η"
        if role == Role.UserRole and isinstance(column, Number):
            return rich(column_title(column.symbol, ONE))
        return tooltip(column.label if column else _("Utilisation")) if role == Role.ToolTipRole else None

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if index.column() == 0 and role == Role.ToolTipRole:
            return tooltip(verbatim(index.data() or ""))
        if index.column() == len(self.columns) and role != Role.TextAlignmentRole:
            return self._result_data(index.row(), role)
        if 0 < index.column() < len(self.columns) and index.row() < len(self.rows):
            return self._entry_data(index, role)
        return super().data(index, role)

    def _entry_data(self, index: Index, role: int) -> Any:
        """An empty cell shows the form's value, in grey italics."""
        key, column = list(self.columns.items())[index.column()]
        entry = self.rows[index.row()].get(key)
        if entry is None and role == Role.ForegroundRole:
            return QColor(colour(Ink.MUTED))
        if entry is None and role == Role.FontRole:
            return QFont(QApplication.font().family(), italic=True)
        if column is None or role != Role.DisplayRole:
            return super().data(index, role)
        if entry is None:
            entry = self.calculation.resolved.entries.get(key)
        if key == "situation" and isinstance(entry, str) and entry in SITUATIONS:
            return plain(SITUATIONS[entry])
        return text_from_entry(column, entry, language())

    def _result_data(self, row: int, role: int) -> Any:
        results = self.calculation.cases  # the form's own loads come first, if they are a case
        index = row + 1 if results and results[0].case.row == 0 else row
        if index >= len(results) or results[index].case.combination is not None:
            return None
        outcome = results[index]
        if outcome.governing is None:
            return None
        status = check_status(outcome.governing.holds, self.calculation)
        if role == Role.DisplayRole:
            return f"{MARKS[status]} {utilisation_text(outcome.utilisation, language())}"
        return QColor(colour(STATUS_INKS[status])) if role == Role.ForegroundRole else None


class _LoadCaseView(LoadTableView):
    def __init__(self, table: NumberTable, document: Document) -> None:
        super().__init__(table, document, with_load_cases)

    def fit_columns(self) -> None:
        """The columns share the room, but none gets less than the widest title needs."""
        header = self.horizontalHeader()
        header.setMinimumSectionSize(0)
        header.setMinimumSectionSize(max(map(header.sectionSizeHint, range(header.count())), default=0))

    @property
    def titles(self) -> Titles:
        return case_titles(getattr(self.document.position, "module", ""), super().titles.fields)

    def are_whole_rows(self, given: set[str], *, is_titled: bool) -> bool:
        return is_titled or "case" in given

    def replaces_unasked(self, start: list[dict[str, Any]], top: int, count: int) -> bool:
        return False


def _hint(position: Position | None, *, has_columns: bool, is_linked: bool) -> Text:
    if is_linked:
        return _("The load cases come from the linked position, and are changed there.")
    if position is None or not has_columns:
        return _("This position takes no load cases.")
    return _BESIDE_ACTIONS if position.actions else _BESIDE_THE_FORM


class LoadCasePane(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.table = _LoadCaseTable(self._edit)
        self.view, self.hint, self._buttons = _LoadCaseView(self.table, document), label(wraps=True), QWidget()
        self.view.setAccessibleName(plain(_("Load cases")))
        self.view.setHorizontalHeader(SymbolHeader(Qt.Orientation.Horizontal))
        self.view.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)

        self.view.setTabKeyNavigation(True)
        self.view.setWordWrap(False)
        self.view.setTextElideMode(Qt.TextElideMode.ElideMiddle)  # names tend to differ at their ends
        self._row = document.row
        self.setFocusProxy(self.view)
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
        layout.setAlignment(Qt.AlignmentFlag.AlignTop)
        for widget in (self.hint, self.view, self._buttons):
            layout.addWidget(widget)
        document.changed.connect(self.refresh)

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def refresh(self) -> None:
        if not self.isVisible():
            return
        position, calculation = self.document.position, self.document.calculation
        is_linked = position is not None and position.link_field is not None and not position.load_cases
        position = position and position.with_linked_input
        columns = case_columns(position) if position and position.is_readable and calculation.module else {}
        rows = [dict(case) for case in position.load_cases] if position else []
        self.table.calculation = calculation
        if self.document.row != self._row:  # an open cell must not pass to another position
            self._row = self.document.row
            self.view.reset()
        self.table.show(rows, {"name": None, **columns})
        header = self.view.horizontalHeader()
        if header.sectionResizeMode(0) != QHeaderView.ResizeMode.Interactive:
            header.setSectionResizeMode(0, QHeaderView.ResizeMode.Interactive)
            header.resizeSection(0, 16 * self.fontMetrics().averageCharWidth())
        self.view.setVisible(bool(rows or (columns and not is_linked)))
        self._buttons.setVisible(bool(columns or rows) and not is_linked)
        self.hint.setText(rich(_hint(position, has_columns=bool(columns), is_linked=is_linked)))

    def read_file(self) -> None:
        if path := file_chooser.choose_file(self, _("Load cases"), file_chooser.TABLES, preferences.last_folder()):
            self.view.insert_table(partial(TableSource.of_file, path), self.table.rows, 0, 0)

    def _edit(self, rows: list[dict[str, Any]]) -> None:
        position, cell = self.document.position, self.view.currentIndex()
        if position is not None:
            is_typed = self.view.state() == TableView.State.EditingState
            self.document.replace_position(
                with_load_cases(position, rows), (cell.row(), cell.column()) if is_typed else None
            )
