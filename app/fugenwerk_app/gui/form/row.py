"""One field of a form."""

from typing import Any, NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QLabel, QWidget

from fugenwerk.calculation.run import Doubt
from fugenwerk.drawing.styles import Ink
from fugenwerk.formula import Quantity
from fugenwerk.inputs import Choice, Field, Number, NumberList, Values
from fugenwerk.inputs.as_typed import form_unit
from fugenwerk.inputs.model import MISSING
from fugenwerk.text import Text, _, joined, neutral, verbatim
from fugenwerk_app.gui.form.editors import Editor
from fugenwerk_app.gui.form.message_strip import Remark, Urgency
from fugenwerk_app.gui.form.table_editor import TableEditor
from fugenwerk_app.gui.widgets.markup import inked
from fugenwerk_app.gui.widgets.theme import colour, tint
from fugenwerk_app.gui.widgets.translation import label, plain, tooltip

LABEL, SYMBOL, EDITOR, UNIT, MARK, COLUMNS = range(6)
NOTE_SIGN = "●"
_OUTDATED = _("This was entered for other input. Enter it anew, or confirm it with Enter.")
_NOT_CONFIRMED = _("Not confirmed: change it, or confirm it with Enter.")


class Note(NamedTuple):
    text: Text
    urgency: Urgency


def fix_height(field: QWidget) -> None:
    """Keeps a row low, and keeps the frame of an invalid entry from changing its height."""
    field.setFixedHeight(field.fontMetrics().height() + 7)


def _is_only_missing(reasons: list[Text]) -> bool:
    return all(each == MISSING for each in reasons)


def frame_style(reasons: list[Text]) -> str:
    """The style sheet of a number's field that has these problems."""
    frame = f"QLineEdit {{ border: 2px solid {colour(ink_for(reasons))}; border-radius: 2px; padding: 0 }}"
    return frame if reasons else ""


def ink_for(reasons: list[Text]) -> Ink:
    """A missing entry gets a milder colour than a wrong one."""
    return Ink.FOCUS if _is_only_missing(reasons) else Ink.JOINT


def problem_remark(subject: Text, reasons: list[Text]) -> Remark:
    return Remark(subject, joined(reasons, " "), "▲", ink_for(reasons), Urgency.PROBLEM)


def symbol_of(declared: Number) -> Text:
    """A blank follows a symbol that ends in an italic letter, or else the label's edge would cut off its overhang."""
    symbol = Quantity(declared.symbol, 0, declared.unit)
    return neutral("{q:s}" if "_" in declared.symbol else "{q:s}\u00a0", q=symbol)


class FormRow:
    """Label, symbol, editor and unit, and a mark if the form has something to say about the entry."""

    def __init__(self, declared: Field, editor: Editor, grid: QGridLayout, heading: QLabel | None) -> None:
        self.declared, self.editor, self.heading = declared, editor, heading
        self.remark: Remark | None = None
        self.mark = label()
        self.mark.setFixedSize(self.mark.fontMetrics().height() - 2, self.mark.fontMetrics().height() + 4)
        self.is_shown, self.is_unconfirmed = True, False
        self._style = ""
        name, widget, row = label(declared.label, wraps=True), editor.widget, grid.rowCount()
        name.setBuddy(widget)
        widget.setAccessibleName(plain(declared.label))
        if declared.help is not None:
            name.setToolTip(tooltip(declared.help))
        self._widgets = [self.mark, name, widget]
        if isinstance(editor, TableEditor):
            unit = f" [{form_unit(declared).name}]" if isinstance(declared, NumberList) and declared.unit.name else ""
            name.setText(name.text() + unit)
            editor.head.insertWidget(0, name, 1)
            editor.head.addWidget(self.mark)
            grid.addWidget(widget, row, LABEL, 1, COLUMNS)
            return
        fix_height(widget)
        grid.addWidget(self.mark, row, MARK)
        if isinstance(declared, Number):
            symbol = label(symbol_of(declared))
            self._widgets += [symbol, label(verbatim(form_unit(declared).name))]
            grid.addWidget(name, row, LABEL)
            grid.addWidget(symbol, row, SYMBOL, Qt.AlignmentFlag.AlignRight)
            grid.addWidget(widget, row, EDITOR)
            grid.addWidget(self._widgets[-1], row, UNIT)
            widget.setFixedWidth(16 * widget.fontMetrics().averageCharWidth())
        else:
            first = SYMBOL if isinstance(declared, Choice) else EDITOR
            grid.addWidget(name, row, LABEL, 1, first)
            grid.addWidget(widget, row, first, 1, MARK - first)

    def set_shown(self, shown: bool) -> None:
        if shown != self.is_shown:
            self.is_shown = shown
            for widget in self._widgets:
                widget.setVisible(shown)
            self._set_remark(None)

    def show(self, entry: Any, values: Values, reasons: list[Text], doubt: Doubt | None, note: Note | None) -> None:
        self.editor.show(entry, values)
        self._set_remark(self._remark_for(reasons, doubt, note))
        self.is_unconfirmed = doubt is not None
        style = self._style_for(reasons, doubt)
        if style != self._style:
            self._style = style
            self.editor.widget.setStyleSheet(style)

    def _remark_for(self, reasons: list[Text], doubt: Doubt | None, note: Note | None) -> Remark | None:
        """The most urgent thing that there is to say about the entry."""
        subject = self.declared.label
        # A missing number needs no remark, because its frame and its placeholder already ask for it.
        if reasons and not (_is_only_missing(reasons) and isinstance(self.declared, Number)):
            remark = problem_remark(subject, reasons)
            return remark._replace(urgency=Urgency.NOTE) if _is_only_missing(reasons) else remark
        if doubt == "outdated":
            return Remark(subject, _OUTDATED, "▲", Ink.FOCUS, Urgency.NEWS)
        if reading := self.editor.reading:
            return Remark(subject, reading, NOTE_SIGN, Ink.BAR, Urgency.NOTE)
        if note and doubt:
            return Remark(subject, joined([note.text, _NOT_CONFIRMED], " "), "?", Ink.FOCUS, note.urgency)
        if note:
            return Remark(subject, note.text, NOTE_SIGN, Ink.BAR, note.urgency)
        return Remark(subject, _NOT_CONFIRMED, "?", Ink.FOCUS, Urgency.QUIET) if doubt else None

    def _style_for(self, reasons: list[Text], doubt: Doubt | None) -> str:
        if reasons and isinstance(self.declared, Number):
            return frame_style(reasons)
        if doubt:
            return (
                f"QLineEdit, QComboBox, QCheckBox, QTableView {{ background: {tint()}; font-style: italic; "
                "selection-background-color: palette(highlight); selection-color: palette(highlighted-text) }"
            )
        return ""

    def _set_remark(self, remark: Remark | None) -> None:
        if remark != self.remark:
            self.remark = remark
            self.mark.setText(f"<b>{inked(remark.sign, remark.ink)}</b>" if remark else "")
            self.mark.setToolTip(tooltip(remark.text) if remark else "")
            self.editor.widget.setAccessibleDescription(plain(remark.text) if remark else "")
