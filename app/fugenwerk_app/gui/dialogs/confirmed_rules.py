"""The dialog in which an office confirms rules from secondary sources against its own copy of the annex."""

import datetime
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QDate, Qt
from PySide6.QtWidgets import QCheckBox, QFormLayout, QHeaderView, QLineEdit, QTableWidget, QTableWidgetItem, QWidget

from fugenwerk.calculation.basis import Basis
from fugenwerk.codes.parameter import CODES, Confirmation, Confirmations, Parameter
from fugenwerk.drawing.styles import Ink
from fugenwerk.project import Project
from fugenwerk.project.settings import confirmable
from fugenwerk.text import Text, _, joined, neutral
from fugenwerk_app.gui.document import preferences
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.widgets.dialog import Dialog
from fugenwerk_app.gui.widgets.fields import ComboBox, DateEdit
from fugenwerk_app.gui.widgets.markup import inked
from fugenwerk_app.gui.widgets.translation import label, language, plain, rich
from fugenwerk_app.verdict_texts import day_text

_HEADER = neutral(""), _("Rule"), _("Clause"), _("Confirmed by")
_HINT = _(
    "Tick the rules that you have compared with your copy of the document. The sheets then name you in place of "
    "calling them unconfirmed. If a value differs, override it under National parameters."
)


class ConfirmDialog(Dialog):
    def __init__(self, parent: QWidget, project: Project, code: str) -> None:
        super().__init__(parent, _("Confirm rules"))
        self._kept = {(each, key): found for each, rules in project.confirmed.items() for key, found in rules.items()}
        self._ticked: set[tuple[str, str]] = set()
        """The rules that were ticked in this dialog. They get the name and date that it shows when it is closed."""
        self.code, self.name, self.message = ComboBox(), QLineEdit(project.author), label(wraps=True)
        for key, each in CODES.items():
            self.code.addItem(plain(each.name), key)
        self.code.setCurrentIndex(max(self.code.findData(code), 0))
        self.date = DateEdit(QDate.currentDate())
        self.date.setCalendarPopup(True)
        self.date.setDisplayFormat("dd.MM.yyyy" if language() == "de" else "yyyy-MM-dd")
        self.remember = QCheckBox(plain(_("New projects start with these confirmations")))
        self.remember.setChecked(True)
        self.boxes: dict[str, QCheckBox] = {}
        self.table = QTableWidget(0, len(_HEADER))
        self.table.setHorizontalHeaderLabels([plain(each) for each in _HEADER])
        self.table.setTabKeyNavigation(False)
        self.table.verticalHeader().hide()
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.table.horizontalHeader().setSectionResizeMode(1, QHeaderView.ResizeMode.Stretch)
        form = QFormLayout()
        for title, widget in ((_("Standard"), self.code), (_("Confirmed by"), self.name), (_("Date"), self.date)):
            form.addRow(plain(title), widget)
        self.body.addLayout(form)
        self.body.addWidget(self.table, 1)
        self.body.addWidget(self.remember)
        self.body.addWidget(self.message)
        if preferences.office_confirmations():
            self.add_button(_("Add the office's"), self._add_office_confirmations)
        self.code.currentIndexChanged.connect(self._fill_table)
        self.name.textChanged.connect(self._validate)
        self._fill_table()
        self._validate()
        self.resize_within_screen(1100, 700)

    def _fill_table(self) -> None:
        code = str(self.code.currentData())
        rows: dict[Text | str, list[Parameter]] = {}
        for key, rule in confirmable(code).items():  # the factors of one table are confirmed together
            rows.setdefault(rule.group or key, []).append(rule)
        self.table.setRowCount(len(rows))
        self.boxes = {}
        for row, rules in enumerate(rows.values()):
            box, rule, keys = QCheckBox(), rules[0], [(code, each.key) for each in rules]
            self.boxes |= {each.key: box for each in rules}
            box.setChecked(all(each in self._kept or each in self._ticked for each in keys))
            box.setAccessibleName(plain(rule.group or rule.description))
            box.toggled.connect(partial(self._tick, keys, row))
            self.table.setCellWidget(row, 0, box)
            self.table.setCellWidget(row, 1, label(_with_values(rules, code), wraps=True))
            kept = self._kept.get(keys[0]) if box.isChecked() else None
            self._write(row, 2, rule.entries[code].clause or rule.clause)
            self._write(row, 3, f"{kept.by}, {day_text(kept.date, language())}" if kept else "")
            self.table.setRowHeight(row, (2 + len(rules) // 8) * self.fontMetrics().lineSpacing() + 4)

    def _write(self, row: int, column: int, text: str) -> None:
        item = QTableWidgetItem(text)
        item.setFlags(Qt.ItemFlag.ItemIsEnabled)
        self.table.setItem(row, column, item)

    def _tick(self, keys: list[tuple[str, str]], row: int, is_on: bool) -> None:
        for key in keys:
            self._kept.pop(key, None)
            (self._ticked.add if is_on else self._ticked.discard)(key)
        self._write(row, 3, "")
        self._validate()

    def _add_office_confirmations(self) -> None:
        for code, rules in preferences.office_confirmations().items():
            self._kept |= {(code, key): each for key, each in rules.items() if (code, key) not in self._kept}
        self._fill_table()

    def _validate(self) -> None:
        lacks_name = bool(self._ticked) and not self.name.text().strip()
        self.message.setText(
            inked(rich(_("Enter who has compared these rules.")), Ink.JOINT) if lacks_name else rich(_HINT)
        )
        self.enable_ok(not lacks_name)

    @property
    def confirmations(self) -> Confirmations:
        day = self.date.date()
        new = Confirmation(self.name.text().strip(), datetime.date(day.year(), day.month(), day.day()))
        found: dict[str, dict[str, Confirmation]] = {}
        for (code, key), each in sorted((dict.fromkeys(self._ticked, new) | self._kept).items()):
            found.setdefault(code, {})[key] = each
        return found


def _with_values(rules: list[Parameter], code: str) -> Text:
    rule = rules[0]
    if rule.is_rule:
        return rule.description
    values = (neutral("{value:=}", value=Basis(code).look_up(each).quantity) for each in rules)
    return joined([rule.group or rule.description, joined(values, "; ")], ": ").for_form()


def confirm_rules(window: QWidget, document: Document) -> None:
    project = document.project
    dialog = ConfirmDialog(window, project, str(document.calculation.resolved.values.get("code")))
    if not dialog.run():
        return
    if dialog.confirmations != project.confirmed:
        document.change(replace(project, confirmed=dialog.confirmations))
    if dialog.remember.isChecked():
        preferences.remember_confirmations(project.confirmed, dialog.confirmations)
