"""The head of a form's loads: the choice between design values and actions, and the usual G and Q."""

from collections.abc import Callable, Mapping
from typing import Any

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QFrame, QGridLayout, QHBoxLayout, QLabel, QSizePolicy, QWidget

from fugenwerk.calculation.actions import Load
from fugenwerk.calculation.combinations import largest
from fugenwerk.calculation.run import Calculation
from fugenwerk.drawing.styles import Ink
from fugenwerk.formula.units import ONE
from fugenwerk.inputs import Field, Number
from fugenwerk.inputs.as_typed import form_unit
from fugenwerk.inputs.fields import LOADS
from fugenwerk.inputs.model import MISSING
from fugenwerk.project import Position
from fugenwerk.project.action_cells import (
    CATEGORY,
    CATEGORY_KEY,
    action_name,
    combinations_before_checking,
    entry_of,
    left_to_actions,
    main_load,
    uncombined_table,
    usual_fields,
)
from fugenwerk.text import Text, _, verbatim
from fugenwerk.text.typed import editable
from fugenwerk_app.gui.form.editors import ChoiceEditor, NumberEditor
from fugenwerk_app.gui.form.message_strip import Remark, Urgency
from fugenwerk_app.gui.form.row import (
    COLUMNS,
    EDITOR,
    LABEL,
    NOTE_SIGN,
    SYMBOL,
    UNIT,
    fix_height,
    frame_style,
    problem_remark,
    symbol_of,
)
from fugenwerk_app.gui.widgets.dialog import button
from fugenwerk_app.gui.widgets.fields import ComboBox
from fugenwerk_app.gui.widgets.theme import colour
from fugenwerk_app.gui.widgets.translation import label, language, plain, rich

CHOICE_HELP = _(
    "Design values already contain their partial factors. Actions are characteristic loads, and Fugenwerk checks all "
    "their combinations to EN 1990."
)
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_MOST_LETTERS = 45


class _Line:
    """One line of the grid, with a load's symbol and unit."""

    def __init__(self, grid: QGridLayout, first: QWidget, value: QWidget) -> None:
        self._symbol, self._unit, row = label(), label(), grid.rowCount()
        self._widgets = first, self._symbol, value, self._unit
        first.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        value.setFixedWidth(16 * value.fontMetrics().averageCharWidth())
        fix_height(first)
        fix_height(value)
        self._symbol.setAlignment(_RIGHT)
        for column, widget in zip((LABEL, SYMBOL, EDITOR, UNIT), self._widgets, strict=True):
            grid.addWidget(widget, row, column)

    def show(self, declared: Field | None) -> None:
        for widget in self._widgets:
            _set_shown(widget, declared is not None)
        if isinstance(declared, Number):
            self._symbol.setText(rich(symbol_of(declared)))
            self._unit.setText(rich(verbatim(form_unit(declared).name)))


class ActionRows(QObject):
    """Every line has a fixed height. What there is to say about them goes to the form's strip of messages."""

    switched = Signal(bool)
    table_wanted = Signal()

    def __init__(self, grid: QGridLayout, report: Callable[[str, Any], None], parent: QWidget) -> None:
        super().__init__(parent)
        self.fields: Mapping[str, Field] = {}
        """G, Q and the category by their keys, while they are shown."""
        self.remarks: dict[str, Remark] = {}
        self.why_no_choice: Text | None = None
        """Why this position cannot take actions, if it cannot."""
        self._main: str | None = None
        self.choice = ComboBox()
        self.choice.addItems([plain(_("as design values")), plain(_("as actions (G, Q)"))])
        self.choice.setAccessibleName(plain(LOADS))
        self.choice.activated.connect(lambda index: self.switched.emit(bool(index)))
        self._head, self.names = _head(self.choice), label()
        self.names.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        grid.addWidget(self._head, grid.rowCount(), LABEL, 1, COLUMNS)

        any_load = Number(LOADS, "", ONE, 0, 0)  # each position brings its own
        self.permanent = NumberEditor(any_load, lambda entry: report(self._load_keys[0], entry))
        self.variable = NumberEditor(any_load, lambda entry: report(self._load_keys[1], entry))
        self.category = ChoiceEditor(CATEGORY, lambda entry: report(CATEGORY_KEY, entry))
        self.category.widget.setAccessibleName(plain(CATEGORY.label))
        for box in (self.choice, self.category.widget):
            box.returnPressed.connect(box.focusNextChild)
        self._permanent_name, self.combination, self.design_value = label(), label(), label(verbatim("0"))
        self.design_value.setAlignment(_RIGHT)
        self.design_value.setContentsMargins(0, 2, 4, 2)
        self._load_lines = (
            _Line(grid, self._permanent_name, self.permanent.widget),
            _Line(grid, self.category.widget, self.variable.widget),
        )
        self._sum_line = _Line(grid, self.combination, self.design_value)

        self.more = button(_("More actions …"), self.table_wanted.emit)
        self.more.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # F4 leads there, and Enter moves on from field to field
        self._foot = _foot(self.names, self.more)
        grid.addWidget(self._foot, grid.rowCount(), LABEL, 1, COLUMNS)

    @property
    def tab_order(self) -> list[QWidget]:
        return [self.choice, self.permanent.widget, self.variable.widget, self.category.widget]

    @property
    def _load_keys(self) -> list[str]:
        return list(self.fields)[:2]

    @property
    def _widgets(self) -> dict[str, QWidget]:
        return dict(zip(self.fields, self.tab_order[1:], strict=False))

    def key_with(self, widget: QWidget) -> str:
        return next((key for key, each in self._widgets.items() if each.isAncestorOf(widget)), "")

    def go_to(self, key: str) -> bool:
        """The design value that G and Q add up to leads to G."""
        widget = self.permanent.widget if self.fields and key == self._main else self._widgets.get(key)
        if widget is not None:
            widget.setFocus(Qt.FocusReason.TabFocusReason)
        return widget is not None

    def show(self, position: Position, calculation: Calculation) -> None:
        self._main, has_actions = main_load(position), bool(position.actions)
        self.fields = usual_fields(position) if has_actions else {}
        self.choice.setCurrentIndex(has_actions)
        for widget in self.tab_order:
            widget.setEnabled(position.link_field is None)
        _set_shown(self.choice, has_actions or self._main is not None)
        self.why_no_choice = _why_not_combined(position) if self._main is None else None
        names = ", ".join(action_name(row, index) for index, row in enumerate(position.actions))
        names = names if len(names) <= _MOST_LETTERS else f"{names[:_MOST_LETTERS]}…"
        self.names.setText(rich(_("Actions ({count}): {names}", count=len(position.actions), names=names)))
        self.more.setText(plain(_("More actions …") if self.fields else _("Table of actions …")))
        _set_shown(self.names, has_actions and not self.fields)
        _set_shown(self._foot, has_actions)
        for line, key in zip(self._load_lines, self._load_keys or ["", ""], strict=True):
            line.show(self.fields.get(key))
        self._sum_line.show(position.fields[self._main] if has_actions and self._main else None)
        if has_actions:
            self._show_usual(position, calculation)
            self._show_design_value(position, calculation)
        self.remarks = self._remarks(position, calculation) if has_actions else {}

    def _is_missing(self, position: Position, calculation: Calculation) -> bool:
        return self._main in left_to_actions(position) and ((self._main,), MISSING) in calculation.problems

    def _show_usual(self, position: Position, calculation: Calculation) -> None:
        if not self.fields:
            return
        self._permanent_name.setText(rich(self.fields[self._load_keys[0]].label))
        self.category.show(entry_of(position, CATEGORY_KEY), {})
        is_missing = all(entry_of(position, key) is None for key in self._load_keys)
        for editor, key in zip((self.permanent, self.variable), self._load_keys, strict=True):
            declared = self.fields[key]
            assert isinstance(declared, Number)
            editor.declared = declared
            editor.show(entry_of(position, key), {})
            editor.widget.setAccessibleName(plain(declared.label))
            editor.widget.setPlaceholderText(plain(_("enter")) if is_missing else "0")
            reasons = [reason for path, reason in calculation.problems if ".".join(map(str, path)) == key]
            style = frame_style([MISSING] if is_missing else reasons)
            if style != editor.widget.styleSheet():
                editor.widget.setStyleSheet(style)

    def _show_design_value(self, position: Position, calculation: Calculation) -> None:
        """G and Q are combined at once. The many combinations of a table come with the result."""
        if self._main is None:
            return
        checked = [each.case.combination for each in calculation.cases if each.case.combination]
        combinations = combinations_before_checking(position) if self.fields or len(position.actions) == 1 else checked
        found, declared = largest(combinations, self._main), position.fields[self._main]
        assert isinstance(declared, Number)
        if found is None:
            text, value = _("Design value"), "–"
        else:
            many = _("Largest of {count} combinations", count=len(combinations))
            text = found.name if self.fields else many
            value = editable(float(f"{found.loads[Load(self._main)]:.6g}"), language(), declared.high)
        self.combination.setText(rich(text))
        self.combination.setToolTip(self.combination.text())
        self.design_value.setText(f"<b>{value}</b>")

    def _remarks(self, position: Position, calculation: Calculation) -> dict[str, Remark]:
        problems = [each for each in calculation.problems if each.path[:1] == ("actions",)]
        if not self.fields:
            if problems:
                remark = problem_remark(LOADS, [each.reason for each in problems])
                return {"actions": remark._replace(text=_("The table of actions needs your attention."))}
            remark = problem_remark(LOADS, [MISSING])._replace(text=_("The table of actions has no loads yet."))
            return {"actions": remark} if self._is_missing(position, calculation) else {}
        remarks = {
            key: Remark(self.fields[key].label, editor.reading, NOTE_SIGN, Ink.BAR, Urgency.NOTE)
            for editor, key in zip((self.permanent, self.variable), self._load_keys, strict=True)
            if editor.reading
        }
        for path, reason in problems:
            key = ".".join(map(str, path))
            remarks[key] = problem_remark(self.fields[key].label if key in self.fields else LOADS, [reason])
        return remarks


def _why_not_combined(position: Position) -> Text:
    if table := uncombined_table(position):
        return _("“{load}” cannot be combined from actions, and keeps its design values.", load=table.label)
    return _("This module combines no actions, and keeps the design values that you enter.")


def _set_shown(widget: QWidget, is_shown: bool) -> None:
    if widget.isHidden() == is_shown:
        widget.setVisible(is_shown)


def _head(choice: ComboBox) -> QWidget:
    head, title = QFrame(), label(LOADS)
    head.setStyleSheet(f".QFrame {{ border: none; border-bottom: 1px solid {colour(Ink.FAINT)} }}")
    title.setStyleSheet("font-weight: bold")
    choice.setSizeAdjustPolicy(ComboBox.SizeAdjustPolicy.AdjustToContents)
    fix_height(choice)
    line = QHBoxLayout(head)
    line.setContentsMargins(0, 2, 0, 1)
    line.addWidget(title)
    line.addWidget(choice)
    line.addStretch()
    return head


def _foot(names: QLabel, more: QWidget) -> QWidget:
    foot = QWidget()
    fix_height(more)
    line = QHBoxLayout(foot)
    line.setContentsMargins(0, 0, 0, 0)
    line.addWidget(names, 1)
    line.addStretch()
    line.addWidget(more)
    return foot
