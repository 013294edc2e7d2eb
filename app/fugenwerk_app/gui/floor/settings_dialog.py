"""Sets concrete, thickness, bars and the kind of reinforcement for several supports, in the form of a position."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget

from fugenwerk import modules
from fugenwerk.project import Position
from fugenwerk.project.action_cells import entry_of
from fugenwerk.project.changes import with_changes
from fugenwerk.project.floor.members import is_of_the_model, model_of
from fugenwerk.text import Text, _
from fugenwerk_app.gui.form.form import Form
from fugenwerk_app.gui.widgets.dialog import Dialog
from fugenwerk_app.gui.widgets.translation import label

_STAND_IN = {"position": "interior", "c1_mm": 400, "c2_mm": 400, "V_Ed_kN": 1}
"""The entries are tried on this column, so that only their own faults show."""


class SettingsDialog(Dialog):
    def __init__(self, parent: QWidget, title: Text, positions: Sequence[Position]) -> None:
        super().__init__(parent, title)
        model, self._entered = model_of(positions[0]), dict[str, Any]()
        self._start = self._shown = replace(model, input={**model.input, **_STAND_IN})
        keys = list(filter(is_of_the_model, model.fields))
        self._differing = {key for key in keys if len({str(entry_of(each, key)) for each in positions}) > 1}
        self.form = Form(modules.module_named(model.module).input, list)
        self.form.omitted = model.fields.keys() - set(keys)
        self.form.offers_loads = False
        self.form.edited.connect(self._enter)
        self.form.confirmed.connect(self._confirm)
        self.body.addWidget(label(_("Only what you change here is applied. All else stays as it is."), wraps=True))
        self.body.addWidget(self.form, 1)
        self.resize_within_screen(560, 620)
        self._refresh()
        self.form.go_to("h_mm")

    @property
    def changes(self) -> dict[str, Any]:
        return {key: entry for key, entry in self._entered.items() if self._shown.resolved.applies(key)}

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter moves on and confirms, as in a position's form, and so does not close the dialog."""
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)

    def _enter(self, key: str, entry: Any) -> None:
        self._entered[key] = entry
        self._shown = with_changes(self._start, self._entered)
        self._shown = with_changes(self._start, self.changes)
        self._refresh()

    def _confirm(self, key: str) -> None:
        if key in self._shown.unconfirmed and key not in self._differing:
            self._enter(key, entry_of(self._shown, key))

    def _refresh(self) -> None:
        calculation, note = self._shown.calculate(), _("The supports differ in this. It is that of the first.")
        self.form.show_position(self._shown, calculation, dict.fromkeys(self._differing - self._entered.keys(), note))
        self.enable_ok(bool(self.changes) and not calculation.problems)
