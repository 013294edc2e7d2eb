"""What a new floor needs beside its plan: its title, the direction of its bars, and the entries of its supports."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFormLayout, QFrame, QGridLayout, QLabel, QLineEdit, QScrollArea, QWidget

from fugenwerk.drawing.styles import Ink
from fugenwerk.floor_plan import FloorPlan
from fugenwerk.inputs import Choice, Field, Number
from fugenwerk.inputs.model import entry_at
from fugenwerk.inputs.resolve import with_missing_as_none
from fugenwerk.project import Position, Project
from fugenwerk.project.changes import with_changes, with_confirmed
from fugenwerk.project.floor.members import is_of_the_model, model_of, with_thickness
from fugenwerk.project.new_positions import new_position
from fugenwerk.text import Text, _
from fugenwerk_app.gui.floor_import.number_box import NumberBox
from fugenwerk_app.gui.form.editors import ChoiceEditor, Editor, FlagEditor, NumberEditor, OnEntry
from fugenwerk_app.gui.form.message_strip import MessageStrip, Urgency
from fugenwerk_app.gui.form.row import COLUMNS, LABEL, SYMBOL, FormRow, Note
from fugenwerk_app.gui.widgets.dialog import Dialog, button
from fugenwerk_app.gui.widgets.fields import ComboBox, LineEdit
from fugenwerk_app.gui.widgets.markup import inked
from fugenwerk_app.gui.widgets.translation import label, plain, rich

_ANY_SUPPORT = {"c1_mm": 400, "c2_mm": 400, "V_Ed_kN": 1}
"""With these, the other entries can be validated. The floor takes none of them."""
_MOST_OFFERED = 500
_SAMPLES = _("The marked values are samples. Until you enter or confirm them, the floor is provisional.")
_FROM_THE_MODEL = _("Each support takes the thickness of the model's slab, and d follows.")


class NewFloorDialog(Dialog):
    """OK hands the title, a position with the entries, and the angle to `add`, and closes if that returns True."""

    def __init__(
        self,
        parent: QWidget,
        project: Project,
        plan: FloorPlan,
        title: str,
        add: Callable[[str, Position, float], bool],
    ) -> None:
        super().__init__(parent, _("New floor"))
        self._add = add
        self._thicknesses = {each.thickness for each in plan.slabs if each.thickness}
        own = [each for each in project.positions if each.module == "punching" and each.is_readable][:_MOST_OFFERED]
        self._models = [_sample(project), *own]
        self.position, self._put_aside = self._models[0], dict[str, Any]()
        self.title, self.angle, self.like = QLineEdit(title), NumberBox(360), ComboBox()
        self.like.addItems([plain(_("the entries below")), *(each.name for each in own)])
        self._remark, self.confirm = label(wraps=True), button(_("Confirm the marked values"), self._confirm_all)
        self.rows: dict[str, FormRow] = {}
        head = QFormLayout()
        head.addRow(plain(_("Title")), self.title)
        head.addRow(plain(_("Direction of the bars, anticlockwise from x [°]")), self.angle)
        head.addRow(plain(_("Entries of the supports from")), self.like)
        self.body.addLayout(head)
        self.body.addWidget(self._form(), 1)
        self.messages = MessageStrip()
        self._remark.setFixedHeight(2 * self.fontMetrics().lineSpacing())  # so that a message moves nothing
        self.body.addWidget(self.messages)
        self.body.addWidget(self._remark)
        self.body.addWidget(self.confirm)
        self.like.activated.connect(self._start_from)
        self.angle.changed.connect(self._show)
        self.resize_within_screen(620, 800)
        self._start_from(0)

    def _form(self) -> QWidget:
        body, heading, group = QWidget(), None, None
        grid = QGridLayout(body)
        grid.setVerticalSpacing(2)
        grid.setColumnStretch(LABEL, 1)
        grid.setColumnMinimumWidth(SYMBOL, 20 * self.fontMetrics().averageCharWidth())
        for key, declared in self.position.fields.items():
            group = declared.group or group
            if not is_of_the_model(key):
                continue
            if group is not None:
                heading, group = QLabel(f"<b>{rich(group)}</b>"), None
                grid.addWidget(heading, grid.rowCount(), LABEL, 1, COLUMNS)
            editor = _editor_for(declared, partial(self._enter, key))
            self.rows[key] = FormRow(declared, editor, grid, heading)
            if isinstance(editor.widget, LineEdit | ComboBox):
                editor.widget.returnPressed.connect(partial(self._confirm, key))
        grid.setRowStretch(grid.rowCount(), 1)
        scrolling = QScrollArea(widgetResizable=True)
        scrolling.setFrameShape(QFrame.Shape.NoFrame)
        scrolling.setWidget(body)
        return scrolling

    def accept(self) -> None:
        if self._add(self.title.text().strip(), self.position, self.angle.number or 0):
            super().accept()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """In the form, Enter confirms a value, and must not close the dialog too."""
        is_enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if not is_enter or self.focusWidget() in (self.title, self.angle, self.like):
            super().keyPressEvent(event)

    def _start_from(self, index: int) -> None:
        model = model_of(self._models[index])
        self.position, self._put_aside = replace(model, input={**model.input, **_ANY_SUPPORT}), {}
        if len(self._thicknesses) == 1:
            self.position = with_thickness(self.position, *self._thicknesses)
        self._show()

    def _enter(self, key: str, entry: Any) -> None:
        self.position = with_changes(self.position, {key: entry}, self._put_aside)
        self._show()

    def _confirm(self, key: str) -> None:
        self.position = with_confirmed(self.position, [key])
        self._show()

    def _confirm_all(self) -> None:
        self.position = with_confirmed(self.position, self.rows)
        self._show()

    def _show(self) -> None:
        resolved, doubts = self.position.resolved, self.position.unconfirmed
        values = with_missing_as_none(resolved.values)
        reasons: dict[str, list[Text]] = {}
        for path, reason in self.position.calculate().problems:
            reasons.setdefault(".".join(map(str, path)), []).append(reason.for_form())
        for key, row in self.rows.items():
            row.set_shown(resolved.applies(key))
            if row.is_shown:
                note = Note(_FROM_THE_MODEL, Urgency.NEWS) if key == "h_mm" and self._thicknesses else None
                row.show(entry_at(resolved.entries, key), values, reasons.get(key, []), doubts.get(key), note)
        shown = {key: row for key, row in self.rows.items() if row.is_shown}
        for heading in {row.heading for row in self.rows.values() if row.heading}:
            heading.setVisible(any(row.heading is heading for row in shown.values()))
        self.messages.show_messages({key: row.remark for key, row in shown.items() if row.remark})
        has_samples = bool(doubts.keys() & shown.keys())
        self._remark.setText(inked(rich(_SAMPLES), Ink.FOCUS) if has_samples else "")
        if self.angle.problem:
            self._remark.setText(inked(rich(self.angle.problem), Ink.JOINT))
        self.confirm.setEnabled(has_samples)
        self.enable_ok(not reasons.keys() & shown.keys() and self.angle.number is not None)


def _sample(project: Project) -> Position:
    """Nobody has chosen its kind of reinforcement either."""
    position = with_changes(new_position("", "punching", 0, project.defaults), {"reinforcement": "studs"})
    return replace(position, unconfirmed={**position.unconfirmed, "reinforcement": "sample"})


def _editor_for(declared: Field, report: OnEntry) -> Editor:
    if isinstance(declared, Number):
        return NumberEditor(declared, report)
    return ChoiceEditor(declared, report) if isinstance(declared, Choice) else FlagEditor(report)
