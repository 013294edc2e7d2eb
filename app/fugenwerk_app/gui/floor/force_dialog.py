"""Asks for the force of supports: a design value, or a permanent and a variable action."""

from functools import partial
from typing import Any

from PySide6.QtWidgets import QGridLayout, QRadioButton, QWidget

from fugenwerk.inputs import Choice, Field, Number
from fugenwerk.project import Position
from fugenwerk.project.action_cells import CATEGORY_KEY, USUAL_ACTIONS, entry_of, usual_fields, with_cells
from fugenwerk.project.floor.loads import without_loads
from fugenwerk.text import Text, TextError, _
from fugenwerk_app.gui.form.editors import ChoiceEditor, NumberEditor
from fugenwerk_app.gui.form.message_strip import MessageStrip
from fugenwerk_app.gui.form.row import COLUMNS, LABEL, FormRow
from fugenwerk_app.gui.widgets.dialog import Dialog
from fugenwerk_app.gui.widgets.translation import label, plain

_DESIGN_KEY = "V_Ed_kN"


class ForceDialog(Dialog):
    def __init__(self, parent: QWidget, names: str, first: Position, *, as_actions: bool) -> None:
        """The fields start with the force of `first`, if it has one."""
        super().__init__(parent, _("Force of {names}", names=names))
        self.fields: dict[str, Field] = {_DESIGN_KEY: first.fields[_DESIGN_KEY], **usual_fields(without_loads(first))}
        self.entries: dict[str, Any] = {key: entry_of(first, key) for key in (_DESIGN_KEY, *usual_fields(first))}
        self.entries[CATEGORY_KEY] = self.entries.get(CATEGORY_KEY) or USUAL_ACTIONS[1]["kind"]
        self.as_design_value = QRadioButton(plain(_("Design value")))
        self.as_actions = QRadioButton(plain(_("Characteristic values G and Q")))
        (self.as_actions if as_actions else self.as_design_value).setChecked(True)
        grid, self.rows = QGridLayout(), dict[str, FormRow]()
        grid.setColumnStretch(LABEL, 1)
        for choice in (self.as_design_value, self.as_actions):
            grid.addWidget(choice, grid.rowCount(), LABEL, 1, COLUMNS)
        self.body.addLayout(grid)
        for key, declared in self.fields.items():
            report = partial(self._enter, key)
            assert isinstance(declared, Number | Choice)
            editor = NumberEditor(declared, report) if isinstance(declared, Number) else ChoiceEditor(declared, report)
            self.rows[key] = FormRow(declared, editor, grid, None)
        self.body.addWidget(
            label(_("It takes the place of all loads that are there, and of their moments."), wraps=True)
        )
        self.body.addStretch()
        self.messages = MessageStrip()
        self.body.addWidget(self.messages)
        self.as_actions.toggled.connect(self._switch)
        self.setMinimumWidth(460)
        self._switch()

    @property
    def _keys(self) -> list[str]:
        return [key for key in self.fields if (key != _DESIGN_KEY) == self.as_actions.isChecked()]

    @property
    def design_value(self) -> float | None:
        return None if self.as_actions.isChecked() else self.entries[_DESIGN_KEY]

    @property
    def actions_entered(self) -> list[dict[str, Any]]:
        cells = {key: self.entries.get(key) for key in self._keys}
        return with_cells(USUAL_ACTIONS, cells) if self.as_actions.isChecked() else []

    def _switch(self) -> None:
        self._refresh()
        self.rows[self._keys[0]].editor.widget.setFocus()

    def _enter(self, key: str, entry: Any) -> None:
        self.entries[key] = entry
        self._refresh()

    def _refresh(self) -> None:
        faults = {key: self._faults(key) for key in self._keys}
        for key, row in self.rows.items():
            row.set_shown(key in faults)
            if key in faults:
                row.show(self.entries.get(key), {}, faults[key], None, None)
        self.messages.show_messages({key: row.remark for key, row in self.rows.items() if row.remark})
        self.enable_ok(not any(faults.values()) and all(self.entries.get(key) is not None for key in faults))

    def _faults(self, key: str) -> list[Text]:
        try:
            if self.entries.get(key) is not None:
                self.fields[key].parse(self.entries[key], key)
        except TextError as error:
            return [error.text.for_form()]
        return []
