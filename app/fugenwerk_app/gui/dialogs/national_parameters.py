"""A project's own values for national parameters."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QHeaderView, QLineEdit, QTableWidget, QTableWidgetItem, QWidget

from fugenwerk.calculation.basis import Basis
from fugenwerk.codes.parameter import CODES, Overrides, Parameter
from fugenwerk.drawing.styles import Ink
from fugenwerk.progress import Progress, with_progress
from fugenwerk.project import Position, Project
from fugenwerk.project.settings import overridable, override_problem
from fugenwerk.text import TextError, _, joined, neutral
from fugenwerk.text.typed import editable, read_number
from fugenwerk_app.gui.dialogs.change_preview import ChangePreview, before_and_after
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.widgets.dialog import Dialog
from fugenwerk_app.gui.widgets.fields import ComboBox
from fugenwerk_app.gui.widgets.markup import inked
from fugenwerk_app.gui.widgets.translation import label, language, plain, rich
from fugenwerk_app.revision_texts import has_other_reinforcement

_HEADER = _("Parameter"), _("Symbol"), _("Clause"), _("Code's value"), _("Own value")
_OWN = 4
_HINT = _("An own value applies to every position of this project under that code, and is marked on its sheet.")


def _value(parameter: Parameter, code: str, text: str) -> float:
    value = read_number(text, *parameter.range(code))
    if reason := override_problem(parameter, code, value):
        raise TextError(reason)
    return value


class ParametersDialog(Dialog):
    def __init__(self, parent: QWidget, project: Project, code: str) -> None:
        super().__init__(parent, _("National parameters"))
        self.project, self.preview = project, ChangePreview()
        self._typed = {
            (each, key): editable(value, language())
            for each, values in project.overrides.items()
            for key, value in values.items()
        }
        self.overrides: dict[str, dict[str, float]] = {}
        self.code, self.message = ComboBox(), label(wraps=True)
        self.search = QLineEdit(placeholderText=plain(_("Search")), clearButtonEnabled=True)
        self.fields: dict[str, QLineEdit] = {}
        for key, each in CODES.items():
            self.code.addItem(plain(each.name), key)
        self.code.setCurrentIndex(max(self.code.findData(code), 0))
        self.table = QTableWidget(0, len(_HEADER))
        self.table.setHorizontalHeaderLabels([plain(each) for each in _HEADER])
        self.table.setTabKeyNavigation(False)
        self.table.verticalHeader().hide()
        self.table.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        line = QHBoxLayout()
        line.addWidget(self.code, 1)
        line.addWidget(self.search, 1)
        self.body.addLayout(line)
        self.body.addWidget(self.table, 1)
        self.body.addWidget(self.message)
        self.body.addWidget(self.preview, 1)
        self.code.currentIndexChanged.connect(self._fill_table)
        self.search.textChanged.connect(self._fill_table)
        self._fill_table()
        self._validate()
        self.resize_within_screen(1000, 700)

    def _fill_table(self) -> None:
        """Lists the parameters that match the search. Those that the project overrides come first."""
        code, words = str(self.code.currentData()), self.search.text().casefold().split()
        self.table.setRowCount(0)
        self.fields = {}
        for key, each in sorted(overridable(code).items(), key=lambda item: not self._typed.get((code, item[0]))):
            value = Basis(code).look_up(each).quantity
            cells = plain(each.description), "", each.clause, plain(neutral("{q}", q=value))
            if all(word in " ".join((key, each.symbol, *cells)).casefold() for word in words):
                row = self.table.rowCount()
                self.table.insertRow(row)
                for column, text in enumerate(cells):
                    item = QTableWidgetItem(text)
                    item.setFlags(Qt.ItemFlag.ItemIsEnabled)
                    self.table.setItem(row, column, item)
                field = self.fields[key] = QLineEdit(self._typed.get((code, key), ""), frame=False)
                field.setAccessibleName(cells[0])
                field.textEdited.connect(lambda text, key=key: self._type(code, key, text))
                self.table.setCellWidget(row, 1, label(neutral(" {q:s}", q=value)))
                self.table.setCellWidget(row, _OWN, field)
        self.table.resizeColumnToContents(2)

    def _type(self, code: str, key: str, text: str) -> None:
        self._typed[code, key] = text.strip()
        self._validate()

    def _validate(self) -> None:
        self.overrides, problems = {}, []
        for (code, key), text in self._typed.items():
            parameter = overridable(code)[key]
            try:
                if text:
                    self.overrides.setdefault(code, {})[key] = _value(parameter, code, text)
            except TextError as error:
                problems.append(joined([CODES[code].name, parameter.description, error.text], ": "))
        self.message.setText(inked(rich(problems[0]), Ink.JOINT) if problems else rich(_HINT))
        self.enable_ok(not problems)
        self.preview.job.cancel()
        self.preview.setVisible(bool(self.project.calculated) and self.overrides != self.project.overrides)
        if problems:
            self.preview.clear()
        elif not self.preview.isHidden():
            self.preview.start(partial(_try_overrides, self.project, self.overrides))


def _try_overrides(project: Project, overrides: Overrides, progress: Progress) -> tuple[Project, str]:
    changed = replace(project, overrides=overrides)
    pairs = list(zip(project.calculated, changed.calculated, strict=True))
    affected = [(old, new) for old, new in with_progress(pairs, progress) if _differs(old, new)]
    return changed, before_and_after(affected) if affected else rich(_("No position gets another result."))


def _differs(old: Position, new: Position) -> bool:
    before, after = (
        (each.status, each.utilisation, each.need and each.need.number) for each in (old.verdict, new.verdict)
    )
    return before != after or has_other_reinforcement(old.verdict, new.verdict)


def edit_parameters(window: QWidget, document: Document) -> None:
    dialog = ParametersDialog(window, document.project, str(document.calculation.resolved.values.get("code")))
    is_confirmed = dialog.run()
    dialog.preview.job.cancel()
    if is_confirmed and dialog.overrides != document.project.overrides:
        document.change(dialog.preview.outcome or replace(document.project, overrides=dialog.overrides))
