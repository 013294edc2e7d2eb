"""A module's form, derived from its input model."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor, QPalette, QResizeEvent
from PySide6.QtWidgets import QApplication, QFrame, QGridLayout, QLabel, QScrollArea, QVBoxLayout, QWidget

from fugenwerk import modules
from fugenwerk.calculation.actions import given_keys
from fugenwerk.calculation.run import Calculation
from fugenwerk.drawing.styles import Ink
from fugenwerk.inputs import REQUIRED, Choice, Field, Input, Number, PositionId, Rows, Values
from fugenwerk.inputs.fields import LOADS
from fugenwerk.inputs.loads_from import LOADS_FROM, LoadsFrom
from fugenwerk.inputs.model import entry_at, leaves_of
from fugenwerk.inputs.resolve import default_of, with_missing_as_none
from fugenwerk.inputs.validate import field_name
from fugenwerk.project import Position
from fugenwerk.project.action_cells import left_to_actions, main_load
from fugenwerk.text import Text, _, joined
from fugenwerk_app.gui.form.action_rows import CHOICE_HELP, ActionRows
from fugenwerk_app.gui.form.editors import ChoiceEditor, Editor, FlagEditor, NumberEditor, OnEntry, ReferenceEditor
from fugenwerk_app.gui.form.message_strip import MessageStrip, Urgency
from fugenwerk_app.gui.form.outline_editor import OutlineTableEditor, outline_column
from fugenwerk_app.gui.form.row import COLUMNS, EDITOR, LABEL, MARK, SYMBOL, UNIT, FormRow, Note
from fugenwerk_app.gui.form.table_editor import MOST_ROWS_IN_SIGHT, TableEditor
from fugenwerk_app.gui.widgets.fields import ComboBox, LineEdit
from fugenwerk_app.gui.widgets.theme import colour
from fugenwerk_app.gui.widgets.translation import plain

_FURTHER_CASE = _("A further load case beside the actions, unless it is empty.")
_IN_EVERY_COMBINATION = _("A design value, the same in every combination.")
_LINES_OF_A_LOW_FORM = 48
_LOAD_ROWS_OF_A_LOW_FORM = 4


class Form(QWidget):
    """The loads stand beneath the scrolling part of the form, so that they always stay in sight.

    All messages go to the strip beneath the loads.
    """

    edited = Signal(str, object)
    confirmed = Signal(str)

    def __init__(
        self, model: type[Input], positions: Callable[[], Sequence[Position]], parent: QWidget | None = None
    ) -> None:
        """Its parts get their parents before they are filled, since each new parent restyles all that it holds."""
        super().__init__(parent)
        self.model, self._positions = model, positions
        self.scrolling = QScrollArea(widgetResizable=True)
        self.scrolling.setFrameShape(QFrame.Shape.NoFrame)
        self.scrolling.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.scrolling.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        body, self.loads, self.messages = QWidget(), QFrame(), MessageStrip()
        self.scrolling.setWidget(body)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.scrolling, 1)
        layout.addWidget(self.loads)
        layout.addWidget(self.messages)
        self._entries: Values = {}
        legible = f"QLineEdit:disabled, QComboBox:disabled {{ color: {colour(Ink.MUTED)} }}"  # no palette counts here
        self.loads.setStyleSheet(f".QFrame {{ border-top: 2px solid {colour(Ink.FAINT)} }} {legible}")
        upper, lower = _grid(body, 0), _grid(self.loads, self.scrolling.verticalScrollBar().sizeHint().width())
        rows: dict[str, FormRow] = {}
        self.action_rows = ActionRows(lower, self.edited.emit, self)
        self._shown = "", False
        """The id of the position that is shown, and whether it has actions."""
        self._fixed: Collection[str] = ()
        self.offers_loads = True
        self.omitted: Collection[str] = ()
        """The keys of the fields that are never shown."""
        self._cleared: set[str] = set()
        """The design values that the user has emptied beside its actions. They must not vanish under the cursor."""
        heading, grid = None, upper
        for key, declared in leaves_of(model).items():
            if declared.group == LOADS:
                heading, grid = None, lower
            elif declared.group is not None:
                heading, grid = _heading(declared.group), upper
                grid.addWidget(heading, grid.rowCount(), LABEL, 1, COLUMNS)
            editor = _editor_for(declared, partial(self.edited.emit, key), positions)
            rows[key] = FormRow(declared, editor, grid, heading)
            if isinstance(editor.widget, LineEdit | ComboBox):
                editor.widget.returnPressed.connect(partial(self._entered, key))
        self.rows = dict(sorted(rows.items(), key=lambda each: self.loads.isAncestorOf(each[1].editor.widget)))
        upper.setRowStretch(upper.rowCount(), 1)
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._follow_focus)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """On a small screen, a table of loads leaves more room to the other rows."""
        is_low = self.height() < _LINES_OF_A_LOW_FORM * self.fontMetrics().lineSpacing()
        for key in self._among_the_loads(self.rows):
            if isinstance(editor := self.rows[key].editor, TableEditor):
                editor.limit_rows(_LOAD_ROWS_OF_A_LOW_FORM if is_low else MOST_ROWS_IN_SIGHT)

    @property
    def tab_order(self) -> list[QWidget]:
        editors = [row.editor.widget for row in self.rows.values()]
        first_load = sum(not self.loads.isAncestorOf(each) for each in editors)
        return [*editors[:first_load], *self.action_rows.tab_order, *editors[first_load:]]

    def fix(self, keys: Collection[str]) -> None:
        """These fields can be read, but not edited."""
        if keys != self._fixed:
            self._fixed, legible = keys, QPalette()
            for role in (QPalette.ColorRole.Text, QPalette.ColorRole.ButtonText):
                legible.setColor(QPalette.ColorGroup.Disabled, role, QColor(colour(Ink.MUTED)))
            for key, row in self.rows.items():
                row.editor.widget.setEnabled(key not in keys)
                if key in keys:
                    row.editor.widget.setPalette(legible)

    def _entered(self, key: str) -> None:
        self.confirmed.emit(key)
        if isinstance(self.rows[key].editor.widget, ComboBox):
            self.focusNextChild()

    def show_position(self, position: Position, calculation: Calculation, news: Mapping[str, Text]) -> None:
        """`news` is what the user should know about some fields, by their keys."""
        position = position.with_linked_input
        resolved, values = calculation.resolved, with_missing_as_none(calculation.resolved.values)
        reasons = self._reasons(calculation)
        hidden, self._entries = self._replaced_by_actions(position, reasons), resolved.entries
        notes = {key: Note(text, Urgency.NOTE) for key, text in self._notes_beside_actions(position).items()}
        notes |= {key: Note(text, Urgency.NEWS) for key, text in news.items()}
        if not self._can_be_linked(position):
            hidden.add(LOADS_FROM)
        for key, row in self.rows.items():
            row.set_shown(resolved.applies(key) and key not in hidden and key not in self.omitted)
            if row.is_shown:
                row.show(
                    entry_at(resolved.entries, key),
                    values,
                    reasons.get(key, [])[:3],
                    calculation.unconfirmed.get(key),
                    notes.get(key),
                )
        for key in left_to_actions(position):
            if isinstance(field := self.rows[key].editor.widget, LineEdit) and key not in reasons:
                field.setPlaceholderText("")
        has_loads = any(self.rows[key].is_shown for key in self._among_the_loads(self.rows))
        self.action_rows.show(position, calculation)
        self._show_headings()
        if self.loads.isHidden() == (self.offers_loads and (has_loads or bool(position.actions))):
            self.loads.setVisible(self.loads.isHidden())
        self._show_messages()

    def _follow_focus(self, _old: QWidget | None, widget: QWidget | None) -> None:
        if self.isVisible() and widget not in (None, self.messages):
            self._show_messages()

    def _show_messages(self) -> None:
        widget = self.window().focusWidget()
        key = self.key_with(widget)
        remarks = {each: row.remark for each, row in self.rows.items() if row.remark} | self.action_rows.remarks
        self.messages.show_messages(remarks, key, self._explanation(key, widget))

    def _explanation(self, key: str, widget: QWidget | None) -> Text:
        """The help on the field that the user is in."""
        if widget is self.action_rows.choice:
            return CHOICE_HELP
        if not key:
            return (self.offers_loads and self.action_rows.why_no_choice) or _(
                "Go to a field to read here what it means."
            )
        declared = self.field_of(key)
        parts = [declared.help] if declared.help else []
        if isinstance(declared, Number):
            parts.append(_("Range: {range}.", range=declared.range.for_form()))
        option = declared.option(entry_at(self._entries, key)) if isinstance(declared, Choice) else None
        if option and option.help and option.picture:
            parts.insert(0, option.help)
        if key in self.rows and self._among_the_loads([key]) and self.action_rows.why_no_choice:
            parts.append(self.action_rows.why_no_choice)
        return joined(parts or [declared.label], " ")

    def _can_be_linked(self, position: Position) -> bool:
        """Whether it is linked, or the project has a position that could lead it."""
        declared = position.fields.get(LOADS_FROM)
        if not isinstance(declared, LoadsFrom):
            return False
        return position.link_field is not None or any(each.module in declared.leaders for each in self._positions())

    def _reasons(self, calculation: Calculation) -> dict[str, list[Text]]:
        """Why entries are invalid, by the keys of their rows. The actions show their own problems."""
        reasons: dict[str, list[Text]] = {}
        for path, reason in (each for each in calculation.problems if each.path[:1] != ("actions",)):
            if any(isinstance(part, int) for part in path):
                reason = joined([field_name(self.model, path, with_key=False), reason], ": ")
            reasons.setdefault(self.key_of(path), []).append(reason.for_form())
        return reasons

    def _show_headings(self) -> None:
        needed = {row.heading for row in self.rows.values() if row.is_shown}
        for heading in {row.heading for row in self.rows.values() if row.heading is not None}:
            if heading.isHidden() == (heading in needed):
                heading.setVisible(heading in needed)

    def _replaced_by_actions(self, position: Position, faulty: Collection[str]) -> set[str]:
        """The design values that give way to the actions: those that they give, and the idle ones among the loads."""
        shown = position.id, bool(position.actions)
        if is_new := shown != self._shown:
            self._shown, self._cleared = shown, set()
        if not position.actions:
            return set()
        module = modules.module_named(position.module)
        hidden = set(left_to_actions(position)) - set(given_keys(module, position.actions)).intersection(faulty)
        hidden |= {key for key in self._among_the_loads(module.action_keys) if _is_idle(position, key)} - set(faulty)
        if not is_new:
            self._cleared |= hidden & {self.key_with(self.window().focusWidget())}
        return hidden - self._cleared

    def _among_the_loads(self, keys: Iterable[str]) -> list[str]:
        return [key for key in keys if self.loads.isAncestorOf(self.rows[key].editor.widget)]

    def _notes_beside_actions(self, position: Position) -> dict[str, Text]:
        """Says of each design value what it means beside the actions."""
        if not position.actions:
            return {}
        module = modules.module_named(position.module)
        combined = given_keys(module, position.actions) or list(filter(None, [main_load(position)]))
        return {
            key: _FURTHER_CASE if key in combined else _IN_EVERY_COMBINATION
            for key in module.action_keys
            if self._among_the_loads([key]) or not _is_idle(position, key)
        }

    def key_of(self, path: tuple[str | int, ...]) -> str:
        """Returns the key of the form's row that holds the entry at this path."""
        return str(path[0]) if path and path[0] in self.rows else ".".join(map(str, path))

    def key_with(self, widget: QWidget | None) -> str:
        if widget is None:
            return ""
        keys = (key for key, row in self.rows.items() if row.editor.widget.isAncestorOf(widget))
        return next(keys, "") or self.action_rows.key_with(widget)

    def field_of(self, key: str) -> Field:
        return self.rows[key].declared if key in self.rows else self.action_rows.fields[key]

    def go_to(self, name: str) -> bool:
        """Moves the focus to a field, if it is shown. `name` is its key, or the last part of a dotted key."""
        for key, row in self.rows.items():
            if row.is_shown and key not in self._fixed and name in (key, key.rpartition(".")[2]):
                row.editor.widget.setFocus(Qt.FocusReason.TabFocusReason)
                if self.scrolling.isAncestorOf(row.editor.widget):
                    self.scrolling.ensureWidgetVisible(row.editor.widget)
                return True
        return self.action_rows.go_to(name)


def _is_idle(position: Position, key: str) -> bool:
    """Whether a load may stay empty, and has no value of its own."""
    default = default_of(position.fields[key], with_missing_as_none(position.resolved.values))
    return default is not REQUIRED and position.input.get(key) in (None, [], default)


def _grid(widget: QWidget, right: int) -> QGridLayout:
    grid, letter = QGridLayout(widget), widget.fontMetrics().averageCharWidth()
    grid.setContentsMargins(6, 0, right, 2)
    grid.setVerticalSpacing(1)
    grid.setHorizontalSpacing(4)
    grid.setColumnMinimumWidth(MARK, widget.fontMetrics().height() - 2)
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
        return (OutlineTableEditor if outline_column(declared) else TableEditor)(declared, report)
    return ReferenceEditor(declared, report, positions) if isinstance(declared, PositionId) else FlagEditor(report)


def _heading(text: Text) -> QLabel:
    heading = QLabel(plain(text))
    line = f"border: none; border-bottom: 1px solid {colour(Ink.FAINT)}"
    heading.setStyleSheet(f"font-weight: bold; margin-top: 5px; padding-bottom: 1px; {line}")
    heading.setIndent(0)
    return heading
