"""The verdict beneath the sketch, with the checks and whatever a module offers."""

from collections.abc import Iterator
from functools import partial
from itertools import takewhile

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QTextBrowser

from fugenwerk.calculation.content import Cell, Offer, Table, cell_text
from fugenwerk.calculation.run import Calculation
from fugenwerk.drawing.styles import Ink
from fugenwerk.inputs import Input, Path
from fugenwerk.inputs.model import leaves_of
from fugenwerk.text import _, neutral
from fugenwerk_app.gui import markup
from fugenwerk_app.gui.document import Document
from fugenwerk_app.gui.markup import Browser, inked, marked
from fugenwerk_app.gui.theme import STATUS_INKS
from fugenwerk_app.gui.words import language, rich, say
from fugenwerk_app.wording import MARKS, governing, headline

_MOST_ERRORS = 12


class VerdictPane(Browser):
    field_wanted = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.source_document = document

        self.setFrameShape(QTextBrowser.Shape.NoFrame)
        self.setAccessibleName(say(_("Result")))

        document.changed.connect(self.refresh)

    def refresh(self) -> None:
        self.forget_links()
        scrolled = self.verticalScrollBar().value()
        if self.source_document.position is None:
            self.setHtml(rich(_("The project has no position yet. Add one with Ctrl+Shift+N.")))
        elif self.source_document.job.is_running:
            self.setHtml(rich(_("Calculating …")))
        elif not self.source_document.has_result:
            again = self.link(_("Calculate again"), self.source_document.calculate)
            self.setHtml(f"{rich(_('The calculation was cancelled.'))} {again}")
        else:
            self.setHtml("".join(self._parts(self.source_document.calculation)))
        self.verticalScrollBar().setValue(scrolled)

    def _offer(self, offer: Offer) -> str:
        return self.link(offer.label, partial(self.source_document.edit, offer.changes))

    def _parts(self, calculation: Calculation) -> Iterator[str]:
        sheet, ink = calculation.sheet, STATUS_INKS[calculation.status]
        title = inked(f"<big><b>{MARKS[calculation.status]} {rich(headline(calculation))}</b></big>", ink)
        yield f"<p>{title} &nbsp; {rich(governing(calculation, language()))}</p>"
        for index, error in enumerate(calculation.errors(for_form=True)[:_MOST_ERRORS]):
            remedy = self._remedy(calculation, calculation.problems[index].path) if calculation.problems else ""
            yield f"<p>{inked(rich(error), Ink.JOINT)} {remedy}</p>"
        for warning in calculation.warnings():
            yield f"<p>{inked('▲', Ink.FOCUS)} {rich(warning.for_form())}</p>"
        yield from (f"<p>{rich(line.for_form())}</p>" for line in sheet.summary)
        if sheet.offers:
            yield f"<p>{' · '.join(map(self._offer, sheet.offers))}</p>"
        tables = [each for each in (*sheet.body, *sheet.chosen) if isinstance(each, Table) and each.on_screen]
        yield from map(self._table, tables)
        if sheet.checks:
            yield '<table style="margin-top: 6px">'
            for check in sheet.checks:
                mark = marked("ok" if check.holds else "fails", check.utilisation)
                comparison = rich(neutral("{check}", check=check.for_form()))
                yield f"<tr><td>{mark}</td><td>{rich(check.description)}</td><td>{comparison}</td></tr>"
            yield "</table>"

    def _remedy(self, calculation: Calculation, path: Path) -> str:
        """A way to the field; an entry of the file for which the form has none can be removed."""
        if not path or calculation.module is None:
            return ""
        key = ".".join(map(str, takewhile(lambda part: isinstance(part, str), path)))
        model: type[Input] = calculation.module.input
        if key in leaves_of(model) and calculation.settled.applies(key):
            return self.link(_("Go to the field"), partial(self.field_wanted.emit, key))
        return self._offer(Offer(_("Remove the entry"), {key: None}))

    def _table(self, table: Table) -> str:
        right = [table.is_numeric(index) for index in range(len(table.header))]

        rows = ([self._cell(cell) for cell in row] for row in table.rows)
        body = markup.table([rich(text) for text in table.header], rows, right, table.marked)
        return f'<p style="margin-top: 8px"><b>{rich(table.title)}</b></p>{body}'

    def _cell(self, cell: Cell) -> str:
        return self._offer(cell) if isinstance(cell, Offer) else rich(cell_text(cell))
