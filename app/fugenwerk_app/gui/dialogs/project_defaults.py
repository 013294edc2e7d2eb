"""The fields for what a project's new positions start with."""

from functools import partial
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QGroupBox

from fugenwerk.drawing.styles import Ink
from fugenwerk.inputs import Choice, Number
from fugenwerk.inputs.as_typed import form_unit
from fugenwerk.inputs.resolve import with_missing_as_none
from fugenwerk.project import Project
from fugenwerk.project.defaults import default_fields
from fugenwerk.text import TextError, _, neutral
from fugenwerk_app.gui.form.editors import ChoiceEditor, Editor, NumberEditor
from fugenwerk_app.gui.widgets.markup import inked
from fugenwerk_app.gui.widgets.translation import label, plain, rich

_HINT = _("They hold for this project's new positions. What you leave open is marked there as a sample.")

_ANY_STEEL = with_missing_as_none({"code": "OENORM"})
"""Until a code is chosen, B550 is offered too."""


class DefaultsBox(QGroupBox):
    changed = Signal()

    def __init__(self, project: Project) -> None:
        super().__init__(plain(_("Defaults of the project")))
        self.values: dict[str, Any] = dict(project.defaults)
        if len(codes := project.codes()) == 1:
            self.values.setdefault("code", next(iter(codes)))
        self.is_valid = True
        self.editors: dict[str, Editor] = {}
        self._remark, grid = label(wraps=True), QGridLayout(self)
        for column, (key, declared) in enumerate(default_fields().items()):
            report, title = partial(self._take, key), declared.label
            if isinstance(declared, Choice):
                self.editors[key] = ChoiceEditor(declared, report)
            elif isinstance(declared, Number):
                self.editors[key] = NumberEditor(declared, report)
                title = neutral("{name} [{unit}]", name=title, unit=form_unit(declared).name)
            self.editors[key].widget.setAccessibleName(plain(declared.label))
            grid.addWidget(label(title), 0, column)
            grid.addWidget(self.editors[key].widget, 1, column)
            grid.setColumnStretch(column, 2 if column else 3)
        grid.addWidget(self._remark, 2, 0, 1, len(self.editors))
        self._show()

    def _take(self, key: str, entry: Any) -> None:
        self.values = {name: each for name, each in (self.values | {key: entry}).items() if each is not None}
        self._show()
        self.changed.emit()

    def _show(self) -> None:
        values, reasons = with_missing_as_none(self.values), []
        for key, declared in default_fields().items():
            self.editors[key].show(values[key], values if values["code"] else _ANY_STEEL)
            try:
                if values[key] is not None:
                    declared.parse(values[key], key)
                    if isinstance(declared, Choice) and declared.option(values[key]) not in declared.offered(values):
                        raise TextError(_("This standard does not have it."))
            except TextError as error:
                reasons.append(neutral("{name}: {reason}", name=declared.label, reason=error.text).for_form())
        self.is_valid = not reasons
        self._remark.setText(inked(rich(reasons[0]), Ink.JOINT) if reasons else inked(rich(_HINT), Ink.MUTED))
