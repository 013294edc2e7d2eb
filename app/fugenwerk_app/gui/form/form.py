"""A module's form, derived from its input model."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QGridLayout, QLabel, QScrollArea, QWidget

from fugenwerk.calculation.run import Calculation
from fugenwerk.drawing.styles import Ink
from fugenwerk.formula import Quantity
from fugenwerk.inputs import Choice, Field, Input, Number, NumberList, Reference, Rows, Values
from fugenwerk.inputs.as_typed import form_unit
from fugenwerk.inputs.model import entry_at, leaves_of
from fugenwerk.inputs.settle import lenient
from fugenwerk.inputs.validate import field_name
from fugenwerk.project import Position
from fugenwerk.text import Text, joined, neutral, verbatim
from fugenwerk_app.gui.form.editors import ChoiceEditor, Editor, FlagEditor, NumberEditor, ReferenceEditor, Report
from fugenwerk_app.gui.form.table_editor import TableEditor
from fugenwerk_app.gui.widgets.theme import colour
from fugenwerk_app.gui.widgets.translation import label, rich, say, tooltip

_LABEL, _SYMBOL, _EDITOR, _UNIT, _COLUMNS = range(5)


class Row:
    """Label, symbol, editor and unit; beneath them, why the entry is invalid or what the choice means."""

    def __init__(self, declared: Field, editor: Editor, grid: QGridLayout, heading: QLabel | None) -> None:
        self.declared, self.editor, self.heading = declared, editor, heading
        self.remark = label(wraps=True)
        self.is_shown, self.is_marked = True, False
        name, widget, row = label(declared.label, wraps=True), editor.widget, grid.rowCount()
        name.setBuddy(widget)
        widget.setAccessibleName(say(declared.label))
        if declared.help is not None:
            name.setToolTip(tooltip(declared.help))
        self._widgets = [name, widget]
        if isinstance(declared, Rows | NumberList):
            unit = f" [{form_unit(declared).name}]" if isinstance(declared, NumberList) and declared.unit.name else ""
            name.setText(name.text() + unit)
            grid.addWidget(name, row, _LABEL, 1, _COLUMNS)
            grid.addWidget(widget, row + 1, _LABEL, 1, _COLUMNS)
        elif isinstance(declared, Number):
            symbol = label(neutral("{q:s}", q=Quantity(declared.symbol, 0, declared.unit)))
            self._widgets += [symbol, label(verbatim(form_unit(declared).name))]
            grid.addWidget(name, row, _LABEL)
            grid.addWidget(symbol, row, _SYMBOL, Qt.AlignmentFlag.AlignRight)
            grid.addWidget(widget, row, _EDITOR)
            grid.addWidget(self._widgets[-1], row, _UNIT)
            widget.setFixedWidth(16 * widget.fontMetrics().averageCharWidth())
        else:
            first = _SYMBOL if isinstance(declared, Choice) else _EDITOR
            grid.addWidget(name, row, _LABEL, 1, first)
            grid.addWidget(widget, row, first, 1, _COLUMNS - first)
        grid.addWidget(self.remark, grid.rowCount(), _LABEL, 1, _COLUMNS)
        self.remark.hide()

    def set_shown(self, shown: bool) -> None:
        if shown != self.is_shown:
            self.is_shown = shown
            for widget in self._widgets:
                widget.setVisible(shown)
            self._remark("")

    def show(self, entry: Any, values: Values, reasons: list[Text]) -> None:
        self.editor.show(entry, values)
        option = self.declared.option(entry) if isinstance(self.declared, Choice) else None
        if reasons:
            self._remark(f'<span style="color: {colour(Ink.JOINT)}">▲ {" ".join(map(rich, reasons))}</span>')
        elif option and option.help and option.picture:
            self._remark(f'<span style="color: {colour(Ink.MUTED)}">{rich(option.help)}</span>')
        else:
            self._remark("")
        if bool(reasons) != self.is_marked:
            self.is_marked = bool(reasons)
            border = f"QLineEdit {{ border: 2px solid {colour(Ink.JOINT)}; border-radius: 2px; padding: 0 }}"
            self.editor.widget.setStyleSheet(border if reasons and isinstance(self.declared, Number) else "")

    def _remark(self, markup: str) -> None:
        if markup != self.remark.text():
            self.remark.setText(markup)
            self.remark.setVisible(bool(markup))


class Form(QScrollArea):
    edited = Signal(str, object)

    def __init__(self, model: type[Input], positions: Callable[[], Sequence[Position]]) -> None:
        super().__init__()
        self.model = model
        self.setWidgetResizable(True)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        body = QWidget()
        grid = QGridLayout(body)
        grid.setContentsMargins(6, 0, 6, 6)
        grid.setVerticalSpacing(3)
        grid.setColumnStretch(_LABEL, 1)
        for column in (_SYMBOL, _UNIT):
            grid.setColumnMinimumWidth(column, 7 * self.fontMetrics().averageCharWidth())
        grid.setColumnMinimumWidth(_EDITOR, 16 * self.fontMetrics().averageCharWidth())
        self.rows: dict[str, Row] = {}
        heading = None
        for key, declared in leaves_of(model).items():
            if declared.group is not None:
                heading = _heading(declared.group)
                grid.addWidget(heading, grid.rowCount(), _LABEL, 1, _COLUMNS)
            editor = _editor_for(declared, partial(self.edited.emit, key), positions)
            self.rows[key] = Row(declared, editor, grid, heading)
        grid.setRowStretch(grid.rowCount(), 1)
        self.setWidget(body)

    def show_calculation(self, calculation: Calculation) -> None:
        settled, values = calculation.settled, lenient(calculation.settled.values)
        reasons: dict[str, list[Text]] = {}
        for path, reason in calculation.problems:
            if any(isinstance(part, int) for part in path):
                reason = joined([field_name(self.model, path, with_key=False), reason], ": ")
            reasons.setdefault(self.key_of(path), []).append(reason.for_form())
        for key, row in self.rows.items():
            row.set_shown(settled.applies(key))
            if row.is_shown:
                row.show(entry_at(settled.entries, key), values, reasons.get(key, [])[:3])
        needed = {row.heading for row in self.rows.values() if row.is_shown}
        for heading in {row.heading for row in self.rows.values() if row.heading is not None}:
            if heading.isHidden() == (heading in needed):
                heading.setVisible(heading in needed)

    def key_of(self, path: tuple[str | int, ...]) -> str:
        """The row in which an entry stands."""
        return str(path[0]) if path and path[0] in self.rows else ".".join(map(str, path))

    def key_with(self, widget: QWidget | None) -> str:
        if widget is None:
            return ""
        return next((key for key, row in self.rows.items() if row.editor.widget.isAncestorOf(widget)), "")

    def go_to(self, name: str) -> None:
        """`name` is a row's key, or the last part of it."""
        for key, row in self.rows.items():
            if row.is_shown and name in (key, key.rpartition(".")[2]):
                row.editor.widget.setFocus(Qt.FocusReason.TabFocusReason)
                self.ensureWidgetVisible(row.editor.widget)
                return


def _editor_for(declared: Field, report: Report, positions: Callable[[], Sequence[Position]]) -> Editor:
    if isinstance(declared, Number):
        return NumberEditor(declared, report)
    if isinstance(declared, Choice):
        return ChoiceEditor(declared, report)
    if isinstance(declared, Rows):
        return TableEditor(declared, report)
    return ReferenceEditor(declared, report, positions) if isinstance(declared, Reference) else FlagEditor(report)


def _heading(text: Text) -> QLabel:
    heading = QLabel(say(text))
    line = f"border: none; border-bottom: 1px solid {colour(Ink.FAINT)}"
    heading.setStyleSheet(f"font-weight: bold; margin-top: 8px; padding-bottom: 1px; {line}")
    heading.setIndent(0)
    return heading
