"""One field of a form."""

from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QLabel

from fugenwerk.calculation.run import Doubt
from fugenwerk.drawing.styles import Ink
from fugenwerk.formula import Quantity
from fugenwerk.inputs import Choice, Field, Number, NumberList, Rows, Values
from fugenwerk.inputs.as_typed import form_unit
from fugenwerk.inputs.model import MISSING
from fugenwerk.text import Text, _, neutral, verbatim
from fugenwerk_app.gui.form.editors import Editor
from fugenwerk_app.gui.widgets.markup import inked
from fugenwerk_app.gui.widgets.theme import colour, tint
from fugenwerk_app.gui.widgets.translation import label, plain, rich, tooltip

LABEL, SYMBOL, EDITOR, UNIT, COLUMNS = range(5)
_OUTDATED = _("This was entered for other input. Enter it anew, or confirm it with Enter.")


def _is_only_missing(reasons: list[Text]) -> bool:
    return all(each == MISSING for each in reasons)


def frame_style(reasons: list[Text]) -> str:
    """The style sheet of a number's field that has these problems."""
    frame = f"QLineEdit {{ border: 2px solid {colour(ink_for(reasons))}; border-radius: 2px; padding: 0 }}"
    return frame if reasons else ""


def ink_for(reasons: list[Text]) -> Ink:
    """A missing entry gets a milder colour than a wrong one."""
    return Ink.FOCUS if _is_only_missing(reasons) else Ink.JOINT


class FormRow:
    """Label, symbol, editor and unit; beneath them, why the entry is invalid or what the choice means."""

    def __init__(self, declared: Field, editor: Editor, grid: QGridLayout, heading: QLabel | None) -> None:
        self.declared, self.editor, self.heading = declared, editor, heading
        self.remark = label(wraps=True)
        self.is_shown, self.is_unconfirmed = True, False
        self._style = ""
        name, widget, row = label(declared.label, wraps=True), editor.widget, grid.rowCount()
        name.setBuddy(widget)
        widget.setAccessibleName(plain(declared.label))
        if declared.help is not None:
            name.setToolTip(tooltip(declared.help))
        self._name, self._widgets = name, [name, widget]
        if isinstance(declared, Rows | NumberList):
            unit = f" [{form_unit(declared).name}]" if isinstance(declared, NumberList) and declared.unit.name else ""
            name.setText(name.text() + unit)
            grid.addWidget(name, row, LABEL, 1, COLUMNS)
            grid.addWidget(widget, row + 1, LABEL, 1, COLUMNS)
        elif isinstance(declared, Number):
            symbol = label(neutral("{q:s}", q=Quantity(declared.symbol, 0, declared.unit)))
            self._widgets += [symbol, label(verbatim(form_unit(declared).name))]
            grid.addWidget(name, row, LABEL)
            grid.addWidget(symbol, row, SYMBOL, Qt.AlignmentFlag.AlignRight)
            grid.addWidget(widget, row, EDITOR)
            grid.addWidget(self._widgets[-1], row, UNIT)
            widget.setFixedWidth(16 * widget.fontMetrics().averageCharWidth())
        else:
            first = SYMBOL if isinstance(declared, Choice) else EDITOR
            grid.addWidget(name, row, LABEL, 1, first)
            grid.addWidget(widget, row, first, 1, COLUMNS - first)
        self._title = name.text()
        grid.addWidget(self.remark, grid.rowCount(), LABEL, 1, COLUMNS)
        self.remark.hide()

    def set_shown(self, shown: bool) -> None:
        if shown != self.is_shown:
            self.is_shown = shown
            for widget in self._widgets:
                widget.setVisible(shown)
            self._set_remark("")

    def show(self, entry: Any, values: Values, reasons: list[Text], doubt: Doubt | None, note: Text | None) -> None:
        self.editor.show(entry, values)
        self._set_remark(self._remark_for(entry, reasons, doubt, note))
        if (doubt is not None) != self.is_unconfirmed:
            self.is_unconfirmed = doubt is not None
            self._name.setText(self._title + (f" <b>{inked('?', Ink.FOCUS)}</b>" if doubt else ""))
        style = self._style_for(reasons, doubt)
        if style != self._style:
            self._style = style
            self.editor.widget.setStyleSheet(style)

    def _remark_for(self, entry: Any, reasons: list[Text], doubt: Doubt | None, note: Text | None) -> str:
        """The most urgent thing that there is to say beneath the field, as rich text."""
        # A missing number needs no remark, because its frame and its placeholder already ask for it.
        if reasons and not (_is_only_missing(reasons) and isinstance(self.declared, Number)):
            return inked(f"▲ {' '.join(map(rich, reasons))}", ink_for(reasons))
        if doubt == "outdated":
            return inked(f"▲ {rich(_OUTDATED)}", Ink.FOCUS)
        if text := self.editor.reading or note:
            return inked(rich(text), Ink.BAR)
        option = self.declared.option(entry) if isinstance(self.declared, Choice) else None
        if option and option.help and option.picture:
            return inked(rich(option.help), Ink.MUTED)
        return ""

    def _style_for(self, reasons: list[Text], doubt: Doubt | None) -> str:
        if reasons and isinstance(self.declared, Number):
            return frame_style(reasons)
        if doubt:
            return (
                f"QLineEdit, QComboBox, QCheckBox, QTableView {{ background: {tint()}; font-style: italic; "
                "selection-background-color: palette(highlight); selection-color: palette(highlighted-text) }"
            )
        return ""

    def _set_remark(self, markup: str) -> None:
        if markup != self.remark.text():
            self.remark.setText(markup)
            self.remark.setVisible(bool(markup))
