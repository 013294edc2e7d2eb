"""One editor for each kind of field. An editor reports entries as the file holds them, valid or not."""

from collections.abc import Callable, Sequence
from typing import Any

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QCheckBox, QWidget

from fugenwerk.inputs import REQUIRED, Choice, Number, Option, PositionId, Values
from fugenwerk.inputs.as_typed import entry_from_text, form_unit, is_formula, text_from_entry
from fugenwerk.inputs.resolve import default_of
from fugenwerk.project import Position
from fugenwerk.text import Text, _, verbatim
from fugenwerk_app.gui.widgets.fields import ComboBox, LineEdit
from fugenwerk_app.gui.widgets.pictures import picture
from fugenwerk_app.gui.widgets.translation import language, plain, tooltip

OnEntry = Callable[[Any], None]
PICTURE = 40, 22


class Editor:
    widget: QWidget

    def show(self, entry: Any, values: Values) -> None:
        raise NotImplementedError

    @property
    def reading(self) -> Text | None:
        return None


class NumberEditor(Editor):
    """Keeps what is being typed; when the field is left, it shows how that was read."""

    widget: LineEdit

    def __init__(self, declared: Number, report: OnEntry) -> None:
        self.declared, self.report = declared, report
        self.widget = LineEdit()
        self.widget.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.widget.textEdited.connect(self._typed)
        self.widget.editingFinished.connect(lambda: self.widget.show_text(self._as_read))
        self._as_read: str = ""
        self._is_typing = False
        self._typed_entry: Any = None
        self._formula = ""

    @property
    def reading(self) -> Text | None:
        """Shows a typed formula with its value, such as "2*150 = 300 mm"."""
        unit = form_unit(self.declared).name
        return verbatim(f"{self._formula} = {self._as_read} {unit}".strip()) if self._formula else None

    def _typed(self, text: str) -> None:
        self._is_typing, self._typed_entry = True, entry_from_text(self.declared, text)
        try:
            self.report(self._typed_entry)
        finally:
            self._is_typing = False

    def show(self, entry: Any, values: Values) -> None:
        declared = self.declared
        self._as_read = text_from_entry(declared, entry, language())
        # A slow position's result comes while typing goes on; what has been typed stays.
        is_as_typed = self.widget.hasFocus() and self.widget.isModified() and entry == self._typed_entry
        if not (self._is_typing or is_as_typed):
            self.widget.show_text(self._as_read)
        if self._is_typing:
            text = self.widget.text().strip()
            self._formula = text.removeprefix("=") if isinstance(entry, int | float) and is_formula(text) else ""
        elif entry != self._typed_entry:
            self._formula = ""
        default = default_of(declared, values)
        hint = text_from_entry(declared, default, language()) if isinstance(default, int | float) else ""
        if default is REQUIRED or declared.empty is not None:
            hint = plain(_("enter") if default is REQUIRED or declared.empty is None else declared.empty)
        self.widget.setPlaceholderText(hint)


class ChoiceEditor(Editor):
    widget: ComboBox

    def __init__(self, declared: Choice, report: OnEntry) -> None:
        self.declared = declared
        self.widget = ComboBox()
        if any(option.picture for option in declared.options):
            self.widget.setIconSize(QSize(*PICTURE))
        self._options: list[Option] = []
        self.widget.activated.connect(lambda index: report(self._options[index].value))

    def show(self, entry: Any, values: Values) -> None:
        box, chosen = self.widget, self.declared.option(entry)
        offered = self.declared.offered(values)
        options = [option for option in self.declared.options if option is chosen or option in offered]
        if options != self._options:
            self._options = options
            box.clear()
            for index, option in enumerate(options):
                box.addItem(plain(option.label))
                if option.picture is not None:
                    box.setItemIcon(index, picture([option.picture()], *PICTURE))
                if option.help is not None:
                    box.setItemData(index, tooltip(option.help), Qt.ItemDataRole.ToolTipRole)
        box.setPlaceholderText(plain(_("choose")) if entry is None else str(entry))
        box.setCurrentIndex(-1 if chosen is None else options.index(chosen))


class ReferenceEditor(Editor):
    """Offers the project's positions of the right module."""

    widget: ComboBox

    def __init__(self, declared: PositionId, report: OnEntry, positions: Callable[[], Sequence[Position]]) -> None:
        self.declared, self.positions = declared, positions
        self.widget = ComboBox()
        self.widget.activated.connect(lambda index: report(self.widget.itemData(index)))

    def show(self, entry: Any, values: Values) -> None:
        box = self.widget
        box.clear()
        box.setPlaceholderText(plain(_("choose")) if entry is None else str(entry))
        if self.declared.default is None:
            box.addItem(plain(_("not linked")), None)
        for position in self.positions():
            if position.module in self.declared.modules:
                box.addItem(position.name, position.id)
        box.setCurrentIndex(0 if entry is None and self.declared.default is None else box.findData(entry))


class FlagEditor(Editor):
    widget: QCheckBox

    def __init__(self, report: OnEntry) -> None:
        self.widget = QCheckBox()
        self.widget.clicked.connect(lambda: report(self.widget.isChecked()))

    def show(self, entry: Any, values: Values) -> None:
        self.widget.setChecked(entry is True)
