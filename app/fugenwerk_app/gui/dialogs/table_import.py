"""One position for each row of a table: from the clipboard, or from a CSV or XLSX file."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QApplication, QCheckBox, QHBoxLayout, QWidget

from fugenwerk import modules
from fugenwerk.calculation.load_cases import Progress
from fugenwerk.drawing.styles import Ink
from fugenwerk.project import FileError, Position, Project
from fugenwerk.project.storage import write_bytes
from fugenwerk.tables.columns import Titles
from fugenwerk.tables.grid import Grid, grid_of
from fugenwerk.tables.series import likeliest_module, positions_from, titles_of
from fugenwerk.text import TextError, _, verbatim
from fugenwerk_app.exchange.workbooks import read_table, template_file
from fugenwerk_app.gui.document import preferences
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.widgets import file_chooser, markup, messages
from fugenwerk_app.gui.widgets.background import Latest
from fugenwerk_app.gui.widgets.dialog import Dialog, button
from fugenwerk_app.gui.widgets.fields import ComboBox
from fugenwerk_app.gui.widgets.progress_dialog import counted
from fugenwerk_app.gui.widgets.translation import language, rich, say
from fugenwerk_app.verdict_texts import standing, tally

Source = Callable[[Titles], Grid]
_MOST_LISTED = 300
_HINT = _(
    "Each row of the table becomes a position. A column's title is an input's symbol, name or "
    "key, with its unit, such as “V_Ed [kN]”. The template shows all titles."
)


class ImportDialog(Dialog):
    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent, _("Positions from a table"))
        self.current = document.position
        self.target = document.project
        self.positions: list[Position] = []
        self._source: Source | None = None
        self.module, self.with_base, self.report = ComboBox(), QCheckBox(), markup.Browser()
        self.module.setAccessibleName(say(_("Module")))
        self.module.addItems([say(modules.module_named(name).title) for name in modules.NAMES])
        if self.current and self.current.module in modules.NAMES:
            self.module.setCurrentIndex(modules.NAMES.index(self.current.module))
        self.with_base.setText(say(_("Take what the table leaves out from the current position")))
        line = QHBoxLayout()
        line.addWidget(self.module, 1)
        line.addWidget(button(_("From the clipboard"), self.read_clipboard))
        line.addWidget(button(_("From a file …"), self.read_file))
        line.addWidget(button(_("Save a template …"), self.save_template))
        self.body.addLayout(line)
        self.body.addWidget(self.with_base)
        self.body.addWidget(self.report, 1)
        self._job = Latest(self)
        self._job.done.connect(self._show)
        self.module.activated.connect(self._read)
        self.with_base.toggled.connect(self._read)
        self.resize_within_screen(860, 560)
        if "\t" in QApplication.clipboard().text():
            self.read_clipboard()
        else:
            self._read()

    @property
    def name(self) -> str:
        return modules.NAMES[self.module.currentIndex()]

    def read_clipboard(self) -> None:
        self._take(partial(grid_of, QApplication.clipboard().text()))

    def read_file(self) -> None:
        if path := file_chooser.choose_file(
            self, _("Positions from a table"), file_chooser.TABLES, preferences.last_folder()
        ):
            self._take(partial(read_table, path))

    def save_template(self) -> None:
        start = preferences.last_folder() / f"{self.name}.xlsx"
        if path := file_chooser.choose_file(self, _("Save a template …"), file_chooser.TABLES, start, "xlsx"):
            try:
                write_bytes(path, template_file(self.name, path.suffix, language()))
            except FileError as error:
                messages.warn(self, error.text)

    def _take(self, source: Source) -> None:
        self._source = source
        with suppress(TextError):  # reading it again names the cause
            self.module.setCurrentIndex(modules.NAMES.index(likeliest_module(source(titles_of(self.name)), self.name)))
        self._read()

    def _read(self) -> None:
        source, name, current = self._source, self.name, self.current
        self.with_base.setEnabled(current is not None and current.module == name)
        base = current if current and self.with_base.isEnabled() and self.with_base.isChecked() else None
        self._show(([], rich(_HINT if source is None else _("Calculating …"))))
        if source is not None:
            self._job.start(partial(_tried, source, name, base, self.target), 0.2)

    def _show(self, outcome: tuple[list[Position], str]) -> None:
        self.positions = outcome[0]
        self.report.setHtml(outcome[1])
        self.allow(bool(self.positions), _("Import"))


def _tried(
    source: Source, name: str, base: Position | None, target: Project, progress: Progress
) -> tuple[list[Position], str]:
    """The positions, and how they fare."""
    try:
        found = positions_from(source(titles_of(name)), name, base, target.defaults)
    except TextError as error:
        return [], f"<p>{markup.inked(rich(error.text), Ink.JOINT)}</p><p>{rich(_HINT)}</p>"
    positions = [
        replace(each, overrides=target.overrides or None, confirmed=target.confirmed or None)
        for each in target.with_free_ids(found)
    ]
    renumbered = [
        f"{old.id} → {new.id}" for old, new in zip(found, positions, strict=True) if old.id not in ("", new.id)
    ]
    statuses = [each.verdict.status for each in counted(positions, progress)]
    remarks = []
    if renumbered:
        remarks.append(_("Renumbered, since the number is taken: {list}", list=", ".join(renumbered[:20])))
    if "invalid" in statuses and base is None:
        remarks.append(
            _("Where the table lacks inputs, set up one position of this module first and take them from it.")
        )
    rows = [
        [
            markup.marked(standing(each.verdict), each.verdict.utilisation),
            rich(verbatim(each.name)).replace(" ", "&nbsp;", 3),
            "" if each.verdict.status == "ok" else rich(each.calculate().errors(for_form=True)[0]),
        ]
        for each in counted(sorted(positions, key=lambda each: each.verdict.status == "ok")[:_MOST_LISTED], progress)
    ]
    head = "".join(
        f"<p>{each}</p>"
        for each in (f"<b>{rich(tally([each.verdict for each in positions]))}</b>", *map(rich, remarks))
    )
    return positions, head + markup.table([""] * 3, rows, [False] * 3)


def import_table(window: QWidget, document: Document) -> None:
    dialog = ImportDialog(window, document)
    if dialog.confirmed():
        document.insert(*dialog.positions)
