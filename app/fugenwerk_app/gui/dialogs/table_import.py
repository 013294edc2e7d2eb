"""Positions from a table, or new loads for those of the project."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QInputDialog, QProgressBar, QSplitter, QWidget

from fugenwerk import modules
from fugenwerk.project import Position
from fugenwerk.project.new_positions import new_position
from fugenwerk.tables.action_columns import with_action_columns
from fugenwerk.tables.cells import display_text
from fugenwerk.tables.head import find_first_head
from fugenwerk.tables.mapping import layout_of, mapping_from_json, mapping_to_json
from fugenwerk.tables.module_titles import series_titles
from fugenwerk.tables.taken_ids import TakenIds
from fugenwerk.text import Text, _
from fugenwerk_app.gui.dialogs.import_outcome import ImportOutcome, ImportSettings, try_import
from fugenwerk_app.gui.document import preferences
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.tables.kinds_pane import KindsPane
from fugenwerk_app.gui.tables.mapping_pane import MappingPane
from fugenwerk_app.gui.tables.source_bar import ModuleSourceBar, OpenedTable
from fugenwerk_app.gui.widgets import markup
from fugenwerk_app.gui.widgets.background import BackgroundJob
from fugenwerk_app.gui.widgets.dialog import Dialog, button
from fugenwerk_app.gui.widgets.fields import ComboBox
from fugenwerk_app.gui.widgets.theme import tint
from fugenwerk_app.gui.widgets.translation import label, plain, rich

_HINT = _(
    "Open a spreadsheet or an analysis program's export. Each row becomes a position; with a column for the load "
    "case, each id does. Above each column you choose what it means."
)
_MOST_OFFERED = 500
_MODES: dict[TakenIds, Text] = {
    "ask": _("Add positions"),
    "update": _("Update positions of the same id"),
    "skip": _("Add positions, skip taken ids"),
    "suffix": _("Add positions, taken ids with a suffix"),
}
_ANSWERS: dict[TakenIds, Text] = {"update": _("Update them"), "skip": _("Skip them"), "suffix": _("Add a suffix")}


class ImportDialog(Dialog):
    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent, _("Positions from a table"))
        self.document = document
        self.outcome: ImportOutcome | None = None
        self._templates: list[Position | None] = []
        self.source, self.pane = ModuleSourceBar(document.position.module if document.position else ""), MappingPane()
        self.report, self._bar, self.job = markup.Browser(), QProgressBar(), BackgroundJob(self)
        self.mode, self.like, self.adds = ComboBox(), ComboBox(), QCheckBox(plain(_("Add new ids")))
        self.mode.addItems([plain(each) for each in _MODES.values()])
        self.mode.setMinimumContentsLength(36)
        self.mode.setAccessibleName(plain(_("Import")))
        self.like.setAccessibleName(plain(_("Other input from")))
        self.adds.setChecked(True)
        self._save = button(_("Save the mapping …"), self._ask_for_a_name)
        line, parts = QHBoxLayout(), QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        for widget in (self.mode, self.adds, label(_("Other input from")), self.like, self._save):
            line.addWidget(widget, widget is self.like)
        self.kinds, lower = KindsPane(), QSplitter(childrenCollapsible=False)
        lower.addWidget(self.kinds)
        lower.addWidget(self.report)
        lower.setSizes([5000, 6000])
        parts.addWidget(self.pane)
        parts.addWidget(lower)
        parts.setSizes([550, 450])
        self.body.addWidget(self.source)
        self.body.addLayout(line)
        self.body.addWidget(parts, 1)
        self.body.addWidget(self._bar)
        self.source.loaded.connect(self._begin)
        for signal in (self.pane.changed, self.mode.activated, self.like.activated, self.adds.clicked):
            signal.connect(self._update_preview)
        self.kinds.chosen.connect(self.pane.set_kinds)
        self.job.done.connect(self._show)
        self.job.progressed.connect(lambda done, total: self._bar.setValue(100 * done // total))
        self.resize_within_screen(1250, 800)
        self._update_preview()

    def _begin(self, table: OpenedTable) -> None:
        project, name, current = self.document.project, table.titles.module, self.document.position
        own = [each for each in project.positions if each.module == name and each.is_readable]
        offered = sorted(own, key=lambda each: each is not current)[:_MOST_OFFERED]
        examples = modules.module_named(name).examples
        samples = [
            replace(
                new_position("", name, index, project.defaults), title=plain(_("Samples: {title}", title=each.title))
            )
            for index, each in enumerate(examples)
        ]
        self._templates = [None, *offered, *samples]
        self.like.clear()
        self.like.addItems(
            [each.name if each else plain(_("the project's defaults alone")) for each in self._templates]
        )
        guess = with_action_columns(table.sheet, table.head, table.titles, table.guess, project.action_kinds)
        given = {each.key for each in guess.columns.values()} & table.titles.fields.keys()
        self.like.setCurrentIndex(given <= set(modules.module_named(name).load_keys))
        column = next((index for index, each in guess.columns.items() if each.key == "id"), 0)
        names = {display_text(table.sheet.cell(row, column)) for row in range(len(table.sheet.rows))}
        self.mode.setCurrentIndex(any(each.origin and each.id in names for each in own))
        self.pane.show_sheet(table.sheet, replace(guess, remembered=project.action_kinds, is_reviewed=True))
        self._update_preview()

    def _update_preview(self) -> None:
        table, taken = self.source.table, list(_MODES)[self.mode.currentIndex()]
        updates = taken == "update"
        self.outcome = None
        self.enable_ok(False, _("Update") if updates else _("Import"))
        self.adds.setVisible(updates)
        self.like.setEnabled(table is not None and (not updates or self.adds.isChecked()))
        self._save.setEnabled(False)
        self._bar.setVisible(table is not None)
        self.report.setHtml(rich(_HINT if table is None else _("Calculating …")))
        if table is not None:
            settings = ImportSettings(
                self.document.project,
                self.document.row,
                self._templates[self.like.currentIndex()],
                taken,
                self.adds.isChecked(),
            )
            self.job.start(partial(try_import, table, self.pane.mapping, settings), 0.05)

    def _show(self, outcome: ImportOutcome) -> None:
        self.outcome = outcome
        self._bar.hide()
        self.pane.show_reading(outcome.reading)
        self.kinds.show_reading(outcome.reading)
        self.report.forget_links()
        question = self._taken_id_links() if outcome.reading.has_taken_ids else ""
        objections = self.pane.objections(outcome.reading, self.report)
        self.report.setHtml("".join([self._mapping_links(), question, *objections, outcome.report]))
        self.enable_ok(outcome.project is not None)
        self._save.setEnabled(outcome.reading.is_accepted)

    def _taken_id_links(self) -> str:
        """A paragraph that asks what becomes of the rows whose ids are taken."""
        can_update = any(each.module == self.source.name for each in self.document.project.positions)
        links = [
            self.report.link(text, partial(self._answer, choice))
            for choice, text in _ANSWERS.items()
            if choice != "update" or can_update
        ]
        return f'<p style="background: {tint()}">{rich(_("Some ids are taken."))} {" &nbsp; ".join(links)}</p>'

    def _answer(self, choice: TakenIds) -> None:
        self.mode.setCurrentIndex(list(_MODES).index(choice))
        self._update_preview()

    def _mapping_links(self) -> str:
        """A paragraph with a link for each saved mapping that suits this table's layout."""
        table, links = self.source.table, []
        for name, each in preferences.saved_mappings().items() if table else ():
            if table and each["module"] in modules.NAMES:
                titles = series_titles(each["module"])
                is_in_use = titles is table.titles and each["mapping"] == mapping_to_json(self.pane.mapping)
                if not is_in_use and each["layout"] == layout_of(table.sheet, find_first_head(table.sheet, titles)):
                    links.append(self.report.link(_("Use “{name}”", name=name), partial(self.use_mapping, name)))
        hint = rich(_("A saved mapping suits this table."))
        return f'<p style="background: {tint()}">{hint} {" &nbsp; ".join(links)}</p>' if links else ""

    def use_mapping(self, name: str) -> None:
        found = preferences.saved_mappings()[name]
        if found["module"] != self.source.name:
            self.source.use_module(found["module"])
        saved, now = mapping_from_json(found["mapping"], series_titles(self.source.name)), self.pane.mapping
        self.pane.set_mapping(replace(saved, kinds=now.kinds, remembered=now.remembered, is_reviewed=True))

    def _ask_for_a_name(self) -> None:
        name, is_given = QInputDialog.getText(self, plain(_("Save the mapping …")).rstrip(" …"), plain(_("Name")))
        if is_given and name.strip():
            self.save_mapping(name.strip())

    def save_mapping(self, name: str) -> None:
        if (table := self.source.table) is not None:
            layout = layout_of(table.sheet, find_first_head(table.sheet, table.titles))
            preferences.remember_mapping(
                name,
                {
                    "module": table.titles.module,
                    "sheet": table.sheet.name,
                    "layout": layout,
                    "mapping": mapping_to_json(self.pane.mapping),
                },
            )
