"""Charts of the result over the range of one input, with the limit at which the position just holds."""

from functools import partial

from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QProgressBar, QWidget

from fugenwerk.formula import Quantity
from fugenwerk.inputs import Number
from fugenwerk.inputs.as_typed import entry_from_text, form_unit, text_from_entry
from fugenwerk.inputs.validate import field_name
from fugenwerk.project import Position
from fugenwerk.project.action_cells import load_fields
from fugenwerk.project.changes import with_changes
from fugenwerk.project.issuing import can_be_proposed, proposed_anew, released
from fugenwerk.studies.charts import charts
from fugenwerk.studies.variation import Variation, usual_range, variable_fields, vary
from fugenwerk.text import Text, TextError, _, verbatim
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.widgets import messages
from fugenwerk_app.gui.widgets.background import BackgroundJob
from fugenwerk_app.gui.widgets.dialog import Dialog
from fugenwerk_app.gui.widgets.fields import ComboBox
from fugenwerk_app.gui.widgets.translation import label, language, plain, rich


def _states_of_the_reinforcement(position: Position) -> list[tuple[Text, Position]]:
    """The ways in which a position that is held to its issue can be varied. Any other position has no such choice."""
    if position.issued is None or not position.is_held:
        return []
    states = [
        (_("Reinforcement as in issue {index}", index=position.issued.index), position),
        (_("Reinforcement released: its entries stay, its sizes and places follow"), released(position)),
    ]
    if can_be_proposed(position):
        states.append((_("Reinforcement proposed anew for each value"), proposed_anew(position)))
    return states


class VaryDialog(Dialog):
    def __init__(self, parent: QWidget, position: Position, key: str) -> None:
        from fugenwerk_app.gui.results.canvas import Canvas  # the window opens before matplotlib is loaded

        super().__init__(parent, _("Vary an input"))
        self.position, self._fields = position, variable_fields(position)
        self.limit: float | None = None
        self.field, self.ends, self._unit = (ComboBox(), (QLineEdit(), QLineEdit()), label())
        self.canvas, self.outcome = Canvas(), label(wraps=True)
        module = position.before_calculation().module
        assert module is not None
        loads = load_fields(position)
        for each in self._fields:
            path = tuple(each.split("."))
            name = loads[each].label if each in loads else field_name(module.input, path, with_key=False)
            self.field.addItem(plain(name), each)
        key = next((each for each in (key, *loads, *module.load_keys) if each in self._fields), "")
        self.field.setCurrentIndex(max(self.field.findData(key), 0))
        line = QHBoxLayout()
        line.addWidget(self.field, 1)
        for word, end in zip((_("from"), _("to")), self.ends, strict=True):
            end.setAccessibleName(plain(word))
            end.setMaximumWidth(100)
            end.textEdited.connect(self._start)
            line.addWidget(label(word))
            line.addWidget(end)
        line.addWidget(self._unit)
        self.body.addLayout(line)
        self.reinforcement = ComboBox()
        self._states = _states_of_the_reinforcement(position)
        if self._states:
            self.reinforcement.setAccessibleName(plain(_("Reinforcement")))
            self.reinforcement.addItems([plain(text) for text, _position in self._states])
            self.reinforcement.currentIndexChanged.connect(self._choose_reinforcement)
            self.body.addWidget(self.reinforcement)
        self.body.addWidget(self.canvas, 1)
        self._bar = QProgressBar()
        self.body.addWidget(self._bar)
        self.body.addWidget(self.outcome)
        if position.load_cases:
            self.body.addWidget(
                label(_("All load cases are checked. A load that stands in their table is not varied."), wraps=True)
            )
        if position.actions:
            self.body.addWidget(label(_("All combinations of the actions are checked at each point."), wraps=True))
        self.job = BackgroundJob(self)
        self.job.done.connect(self._show)
        self.job.progressed.connect(self._advance)
        self.field.currentIndexChanged.connect(self._choose)
        self._choose()
        self.resize_within_screen(860, 660)

    @property
    def key(self) -> str:
        return str(self.field.currentData())

    @property
    def _declared(self) -> Number:
        return self._fields[self.key]

    def _choose(self) -> None:
        self._unit.setText(rich(verbatim(form_unit(self._declared).name)))
        for end, value in zip(self.ends, usual_range(self.position, self.key), strict=True):
            end.setText(text_from_entry(self._declared, round(value) if self._declared.whole else value, language()))
        self._start()

    def _choose_reinforcement(self, index: int) -> None:
        self.position = self._states[index][1]
        self._start()

    def _start(self) -> None:
        self.job.cancel()
        try:
            low, high = sorted(
                self._declared.parse(entry_from_text(self._declared, end.text()) or 0, self.key).number
                for end in self.ends
            )
        except TextError as error:
            self._show_outcome(error.text.for_form())
            return
        self._show_outcome(_("Calculating …"))
        self.job.start(partial(vary, self.position, self.key, low, high))

    def _advance(self, done: int, total: int) -> None:
        self._bar.setVisible(self.job.is_running and self.position.is_slow)
        self._bar.setValue(100 * done // total)

    def _show_outcome(self, text: Text, variation: Variation | None = None) -> None:
        self._bar.hide()
        self.limit = variation.limit if variation else None
        self.outcome.setText(rich(text))
        self.enable_ok(self.limit is not None, _("Adopt the limit"))
        self.canvas.sketch.show(charts(self.position, self.key, variation) if variation else [])
        self.canvas.draw_idle()  # type: ignore[no-untyped-call]

    def _show(self, variation: Variation) -> None:
        statuses = {verdict.status for _value, verdict in variation.points}
        if variation.limit is not None:
            limit = Quantity(self._declared.symbol, variation.limit, self._declared.unit)
            text = _("The position just holds with {limit:=}.", limit=limit).for_form()
        elif statuses == {"invalid"}:
            text = _("The input is invalid throughout this range.")
        elif "ok" in statuses and "fails" in statuses:
            text = _("Invalid input lies between the values that hold and those that do not.")
        elif "ok" in statuses:
            text = _("The position holds wherever the input is valid in this range.")
        else:
            text = _("The position holds nowhere in this range.")
        self._show_outcome(text, variation)


def vary_input(window: QWidget, document: Document, key: str) -> None:
    if document.position and document.calculation.module and variable_fields(document.position):
        dialog = VaryDialog(window, document.position, key)
        if dialog.run() and dialog.limit is not None:
            if dialog.position is document.position:
                document.edit({dialog.key: dialog.limit})
            else:
                document.replace_position(with_changes(dialog.position, {dialog.key: dialog.limit}))
        dialog.job.cancel()
    else:
        messages.inform(window, _("This position has no single number to vary."))
