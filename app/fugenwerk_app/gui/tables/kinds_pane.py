"""Lists a table's load cases and columns of actions, and lets the user say what each of them is."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QCheckBox, QHeaderView, QLineEdit, QTableWidget, QTableWidgetItem, QVBoxLayout, QWidget

from fugenwerk.calculation.actions import MOST_ACTIONS, REVERSIBLE
from fugenwerk.codes.actions import FAMILIES
from fugenwerk.project.action_kinds import DESIGN, KIND_LABELS, ActionKind
from fugenwerk.tables.characteristic import IMPOSED, likely_kind
from fugenwerk.tables.reading import LoadSet, Reading
from fugenwerk.text import _, verbatim
from fugenwerk_app.gui.widgets.dialog import button
from fugenwerk_app.gui.widgets.fields import ComboBox
from fugenwerk_app.gui.widgets.theme import tint
from fugenwerk_app.gui.widgets.translation import plain, tooltip

_HEADER = _("Name"), _("Kind"), _("Group"), verbatim("±")
_GROUP_HELP = _("Variable actions of one group exclude each other.")


class _Editors:
    """The widgets of one row."""

    def __init__(self, name: str) -> None:
        self.kind, self.group, self.reversible = ComboBox(), QLineEdit(), QCheckBox()
        for kind, text in KIND_LABELS.items():
            self.kind.addItem(plain(text), kind)
        self.kind.setPlaceholderText(plain(_("choose the category") if likely_kind(name) == IMPOSED else _("choose")))
        self.group.setFrame(False)
        self.group.setToolTip(tooltip(_GROUP_HELP))
        self.reversible.setToolTip(tooltip(REVERSIBLE.label))
        for widget, text in zip(self.widgets, (_("Kind"), _("Group"), REVERSIBLE.label), strict=True):
            widget.setAccessibleName(f"{name}: {plain(text)}")

    @property
    def widgets(self) -> tuple[QWidget, ...]:
        return self.kind, self.group, self.reversible

    def show(self, shown: ActionKind | None) -> None:
        kind, group, is_reversible = shown or ActionKind("")
        self.kind.setCurrentIndex(self.kind.findData(kind))
        if self.group.text().strip() != group:
            self.group.setText(group)
        self.reversible.setChecked(is_reversible)
        self.group.setEnabled(kind in FAMILIES)
        self.reversible.setEnabled(kind not in ("", DESIGN, "permanent"))

    def entered(self) -> ActionKind:
        kind = self.kind.currentData()
        group = self.group.text().strip() if kind in FAMILIES else ""
        return ActionKind(kind, group, self.reversible.isChecked() and kind not in (DESIGN, "permanent"))


class KindsPane(QWidget):
    chosen = Signal(object)
    """Its argument holds the kinds that the user has given, by name."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: dict[str, _Editors] = {}
        self._all_names: list[str] = []
        self.table, letter = QTableWidget(0, len(_HEADER)), self.fontMetrics().averageCharWidth()
        self.table.setAccessibleName(plain(_("Actions")))
        self.table.setHorizontalHeaderLabels([plain(each) for each in _HEADER])
        self.table.verticalHeader().hide()
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 10)
        self.table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.table.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        self.table.setTabKeyNavigation(False)
        self.table.setWordWrap(False)
        self.table.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        for column, letters in enumerate((36, 9, 4), 1):
            self.table.setColumnWidth(column, letters * letter)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.table)
        layout.addWidget(button(_("All are design loads"), self._take_all_as_design), 0, Qt.AlignmentFlag.AlignRight)
        self.hide()

    def show_reading(self, reading: Reading) -> None:
        """Those that the table itself calls design loads come last. The rows stay while the user works in them."""
        self._all_names = list(reading.load_sets)
        listed = sorted(reading.load_sets.values(), key=lambda each: not each.needs_an_answer)[:MOST_ACTIONS]
        if [each.name for each in listed] != list(self.rows):
            self._build_rows(listed)
        for row, each in enumerate(listed):
            self.rows[each.name].show(each.kind)
            item = QTableWidgetItem(each.name)
            item.setToolTip(tooltip(verbatim(each.name)))
            if each.kind is None:
                item.setBackground(QColor(tint()))
            self.table.setItem(row, 0, item)
        self.setVisible(bool(listed))

    def _build_rows(self, listed: list[LoadSet]) -> None:
        self.rows = {each.name: _Editors(each.name) for each in listed}
        self.table.setRowCount(0)
        self.table.setRowCount(len(listed))
        for row, (name, editors) in enumerate(self.rows.items()):
            for column, widget in enumerate(editors.widgets, 1):
                self.table.setCellWidget(row, column, widget)
            for signal in (editors.kind.activated, editors.group.textEdited, editors.reversible.clicked):
                signal.connect(partial(self._take, name))

    def _take(self, name: str, _value: object = None) -> None:
        entered = self.rows[name].entered()
        self.rows[name].show(entered)
        self.chosen.emit({name: entered})

    def _take_all_as_design(self) -> None:
        self.chosen.emit(dict.fromkeys(self._all_names, ActionKind(DESIGN)))
