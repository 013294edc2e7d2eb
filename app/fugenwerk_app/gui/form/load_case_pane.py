"""The current position's table of load cases, each with its utilisation."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QColor, QPainter, QShowEvent, QStaticText
from PySide6.QtWidgets import QApplication, QHBoxLayout, QHeaderView, QVBoxLayout, QWidget

from fugenwerk.calculation.envelope import Outcome
from fugenwerk.calculation.givens import column_title
from fugenwerk.calculation.load_cases import MOST_CASES
from fugenwerk.calculation.run import Status
from fugenwerk.formula.units import ONE
from fugenwerk.inputs.as_typed import form_unit
from fugenwerk.tables.columns import Titles
from fugenwerk.tables.grid import records
from fugenwerk.tables.load_cases import first_column, load_columns, titled_cases, titles_of
from fugenwerk.text import TextError, _, verbatim
from fugenwerk_app.exchange.workbooks import read_table
from fugenwerk_app.gui.document import preferences
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.form.editors import Report
from fugenwerk_app.gui.form.table_editor import TableView
from fugenwerk_app.gui.form.table_model import NO_PARENT, Index, NumberTable, Role
from fugenwerk_app.gui.widgets import file_chooser, messages
from fugenwerk_app.gui.widgets.dialog import button
from fugenwerk_app.gui.widgets.theme import STATUS_INKS, colour
from fugenwerk_app.gui.widgets.translation import label, language, rich, say, tooltip
from fugenwerk_app.verdict_texts import MARKS, utilisation_text


class _Table(NumberTable):
    """Its last column shows the results."""

    def __init__(self, report: Report) -> None:
        super().__init__(report, MOST_CASES)
        self.columns = {"name": None}
        self.outcomes: Sequence[Outcome] = ()

    def columnCount(self, parent: Index = NO_PARENT) -> int:
        return len(self.columns) + 1

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = super().flags(index)
        return flags if index.column() < len(self.columns) else flags & ~Qt.ItemFlag.ItemIsEditable

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical or section == 0:
            return super().headerData(section, orientation, role)
        column = [*self.columns.values(), None][section]
        if role == Role.DisplayRole:  # the header paints the symbol on the first line
            return f"\n{form_unit(column).name}" if column else "η"
        if role == Role.UserRole and column:
            return rich(column_title(column.symbol, ONE))
        return tooltip(column.label if column else _("Utilisation")) if role == Role.ToolTipRole else None

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if index.column() == 0 and role == Role.ToolTipRole:
            return tooltip(verbatim(index.data() or ""))
        if index.column() < len(self.columns) or role == Role.TextAlignmentRole:
            return super().data(index, role)
        if index.row() >= len(self.outcomes) or self.outcomes[index.row()].governing is None:
            return None
        outcome = self.outcomes[index.row()]
        status: Status = "ok" if outcome.governing and outcome.governing.holds else "fails"
        if role == Role.DisplayRole:
            return f"{MARKS[status]} {utilisation_text(outcome.utilisation, language())}"
        return QColor(colour(STATUS_INKS[status])) if role == Role.ForegroundRole else None


class _Header(QHeaderView):
    """Sets symbols with real subscripts."""

    def paintSection(self, painter: QPainter, rect: QRect, section: int) -> None:
        painter.save()
        super().paintSection(painter, rect, section)
        painter.restore()
        symbol = QStaticText(self.model().headerData(section, self.orientation(), Role.UserRole) or "")
        symbol.setTextFormat(Qt.TextFormat.RichText)
        symbol.prepare(font=self.font())
        painter.setPen(self.palette().buttonText().color())
        painter.drawStaticText(rect.center().x() - round(symbol.size().width() / 2), rect.top() + 1, symbol)


class _View(TableView):
    @property
    def titles(self) -> Titles:
        return titles_of({key: column for key, column in self.table.columns.items() if column})

    def paste(self, start: list[dict[str, Any]], top: int, left: int) -> None:
        """Cases with titles are added to those of `start`. Others go to the current cell."""
        text = QApplication.clipboard().text()
        try:
            if (cases := titled_cases(text, self.titles)) is not None:
                self.table.report([*start, *cases])
            else:
                super().paste(start, top, first_column(text, left or None))
        except TextError as error:
            messages.warn(self, error.text)


class LoadCasePane(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.table = _Table(self._edit)
        self.view, self.hint, self._buttons = _View(self.table), label(wraps=True), QWidget()
        self.view.setAccessibleName(say(_("Load cases")))
        self.view.setHorizontalHeader(_Header(Qt.Orientation.Horizontal))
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
        columns = load_columns(position) if position and calculation.module else {}
        rows = [dict(case) for case in position.load_cases] if position else []
        self.table.outcomes = calculation.cases[1:]
        if self.document.row != self._row:  # an open cell must not pass to another position
            self._row = self.document.row
            self.view.reset()
        self.table.show(rows, {"name": None, **columns})
        header = self.view.horizontalHeader()
        if header.sectionResizeMode(0) != QHeaderView.ResizeMode.Interactive:
            header.setSectionResizeMode(0, QHeaderView.ResizeMode.Interactive)
            header.resizeSection(0, 16 * self.fontMetrics().averageCharWidth())
        for widget in (self.view, self._buttons):
            widget.setVisible(bool(columns or rows))
        self.hint.setText(
            rich(
                _(
                    "The loads in the form are checked as one more case, and fill empty cells. Ctrl+V pastes "
                    "from a spreadsheet."
                )
                if columns
                else _("This position takes no load cases.")
            )
        )

    def read_file(self) -> None:
        if path := file_chooser.choose_file(self, _("Load cases"), file_chooser.TABLES, preferences.last_folder()):
            try:
                titles = self.view.titles
                self._edit(records(read_table(path, titles), titles))
            except TextError as error:
                messages.warn(self, error.text)

    def _edit(self, rows: list[dict[str, Any]]) -> None:
        position, cell = self.document.position, self.view.currentIndex()
        if len(rows) > MOST_CASES:
            messages.warn(self, _("The table has more than {most} rows.", most=MOST_CASES))
        elif position is not None:
            is_typed = self.view.state() == TableView.State.EditingState
            self.document.replace_position(
                replace(position, load_cases=tuple(rows)), (cell.row(), cell.column()) if is_typed else None
            )
