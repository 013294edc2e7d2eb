"""A module's form, derived from its input model."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame, QGridLayout, QLabel, QScrollArea, QVBoxLayout, QWidget

from fugenwerk.calculation.run import Calculation
from fugenwerk.drawing.styles import Ink
from fugenwerk.inputs import Choice, Field, Input, Number, Reference, Rows
from fugenwerk.inputs.fields import LOADS
from fugenwerk.inputs.model import entry_at, leaves_of
from fugenwerk.inputs.resolve import with_missing_as_none
from fugenwerk.inputs.validate import field_name
from fugenwerk.project import Position
from fugenwerk.text import Text, joined
from fugenwerk_app.gui.form.editors import ChoiceEditor, Editor, FlagEditor, NumberEditor, OnEntry, ReferenceEditor
from fugenwerk_app.gui.form.row import COLUMNS, EDITOR, LABEL, SYMBOL, UNIT, FormRow
from fugenwerk_app.gui.form.table_editor import TableEditor
from fugenwerk_app.gui.widgets.fields import ComboBox, LineEdit
from fugenwerk_app.gui.widgets.theme import colour
from fugenwerk_app.gui.widgets.translation import plain


class Form(QWidget):
    """The loads stand beneath the scrolling part of the form, so that they always stay in sight."""

    edited = Signal(str, object)
    confirmed = Signal(str)

    def __init__(self, model: type[Input], positions: Callable[[], Sequence[Position]]) -> None:
        super().__init__()
        self.model = model
        self.scrolling = QScrollArea(widgetResizable=True)
        self.scrolling.setFrameShape(QFrame.Shape.NoFrame)
        self.scrolling.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.scrolling.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        body, self.loads = QWidget(), QFrame()
        self.loads.setStyleSheet(f".QFrame {{ border-top: 2px solid {colour(Ink.FAINT)} }}")
        upper, lower = _grid(body, 0), _grid(self.loads, self.scrolling.verticalScrollBar().sizeHint().width())
        rows: dict[str, FormRow] = {}
        heading, grid = None, upper
        for key, declared in leaves_of(model).items():
            if declared.group is not None:
                heading, grid = _heading(declared.group), lower if declared.group == LOADS else upper
                grid.addWidget(heading, grid.rowCount(), LABEL, 1, COLUMNS)
            editor = _editor_for(declared, partial(self.edited.emit, key), positions)
            rows[key] = FormRow(declared, editor, grid, heading)
            if isinstance(editor.widget, LineEdit | ComboBox):
                editor.widget.returnPressed.connect(partial(self._entered, key))
        self.rows = dict(sorted(rows.items(), key=lambda each: self.loads.isAncestorOf(each[1].editor.widget)))
        upper.setRowStretch(upper.rowCount(), 1)
        self.scrolling.setWidget(body)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.scrolling, 1)
        layout.addWidget(self.loads)
        self.loads.setVisible(lower.count() > 0)

    def _entered(self, key: str) -> None:
        self.confirmed.emit(key)
        if isinstance(self.rows[key].editor.widget, ComboBox):
            self.focusNextChild()

    def show_calculation(self, calculation: Calculation, notes: Mapping[str, Text]) -> None:
        resolved, values = calculation.resolved, with_missing_as_none(calculation.resolved.values)
        reasons: dict[str, list[Text]] = {}
        for path, reason in calculation.problems:
            if any(isinstance(part, int) for part in path):
                reason = joined([field_name(self.model, path, with_key=False), reason], ": ")
            reasons.setdefault(self.key_of(path), []).append(reason.for_form())
        for key, row in self.rows.items():
            row.set_shown(resolved.applies(key))
            if row.is_shown:
                row.show(
                    entry_at(resolved.entries, key),
                    values,
                    reasons.get(key, [])[:3],
                    calculation.unconfirmed.get(key),
                    notes.get(key),
                )
        needed = {row.heading for row in self.rows.values() if row.is_shown}
        for heading in {row.heading for row in self.rows.values() if row.heading is not None}:
            if heading.isHidden() == (heading in needed):
                heading.setVisible(heading in needed)

    def key_of(self, path: tuple[str | int, ...]) -> str:
        """Returns the key of the form's row that holds the entry at this path."""
        return str(path[0]) if path and path[0] in self.rows else ".".join(map(str, path))

    def key_with(self, widget: QWidget | None) -> str:
        if widget is None:
            return ""
        return next((key for key, row in self.rows.items() if row.editor.widget.isAncestorOf(widget)), "")

    def go_to(self, name: str) -> None:
        """Moves the focus to a field. `name` is its key, or the last part of a dotted key."""
        for key, row in self.rows.items():
            if row.is_shown and name in (key, key.rpartition(".")[2]):
                row.editor.widget.setFocus(Qt.FocusReason.TabFocusReason)
                if self.scrolling.isAncestorOf(row.editor.widget):
                    self.scrolling.ensureWidgetVisible(row.editor.widget)
                return


def _grid(widget: QWidget, right: int) -> QGridLayout:
    grid, letter = QGridLayout(widget), widget.fontMetrics().averageCharWidth()
    grid.setContentsMargins(6, 0, 6 + right, 4)
    grid.setVerticalSpacing(2)
    grid.setColumnStretch(LABEL, 1)
    for column, letters in ((SYMBOL, 9), (EDITOR, 16), (UNIT, 8)):
        grid.setColumnMinimumWidth(column, letters * letter)
    return grid


def _editor_for(declared: Field, report: OnEntry, positions: Callable[[], Sequence[Position]]) -> Editor:
    if isinstance(declared, Number):
        return NumberEditor(declared, report)
    if isinstance(declared, Choice):
        return ChoiceEditor(declared, report)
    if isinstance(declared, Rows):
        return TableEditor(declared, report)
    return ReferenceEditor(declared, report, positions) if isinstance(declared, Reference) else FlagEditor(report)


def _heading(text: Text) -> QLabel:
    heading = QLabel(plain(text))
    line = f"border: none; border-bottom: 1px solid {colour(Ink.FAINT)}"
    heading.setStyleSheet(f"font-weight: bold; margin-top: 8px; padding-bottom: 1px; {line}")
    heading.setIndent(0)
    return heading
