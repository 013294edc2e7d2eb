"""The verdict beneath the sketch, with the checks and whatever a module offers."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import takewhile

from PySide6.QtCore import QUrl, Signal
from PySide6.QtWidgets import QTextBrowser

from fugenwerk.calculation.content import Cell, Offer, Table, cell_text
from fugenwerk.calculation.run import Calculation, Status
from fugenwerk.drawing.styles import Ink
from fugenwerk.inputs import Input, Path
from fugenwerk.inputs.model import leaves_of
from fugenwerk.text import Text, _, neutral
from fugenwerk_app.gui.document import Document
from fugenwerk_app.gui.theme import STATUS_INKS, colour
from fugenwerk_app.gui.words import language, rich, say
from fugenwerk_app.wording import MARKS, governing, headline, utilisation_text

_MOST_ERRORS = 12


def _inked(markup: str, ink: Ink) -> str:
    return f'<span style="color: {colour(ink)}">{markup}</span>'


class VerdictPane(QTextBrowser):
    field_wanted = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.source_document = document
        self._links: list[Callable[[], None]] = []
        self.setOpenLinks(False)
        self.setFrameShape(QTextBrowser.Shape.NoFrame)
        self.setAccessibleName(say(_("Result")))
        self.document().setDocumentMargin(8)
        self.document().setDefaultStyleSheet(
            "p { margin: 3px 0 } td, th { padding: 0 10px 0 0 } th { font-weight: normal }"
        )
        self.anchorClicked.connect(self._follow)
        document.changed.connect(self.refresh)

    def refresh(self) -> None:
        self._links = []
        scrolled = self.verticalScrollBar().value()
        if self.source_document.position is None:
            self.setHtml(rich(_("The project has no position yet. Add one with Ctrl+Shift+N.")))
        elif not self.source_document.has_result:
            self.setHtml(rich(_("Calculating …")))
        else:
            self.setHtml("".join(self._parts(self.source_document.calculation)))
        self.verticalScrollBar().setValue(scrolled)

    def _follow(self, url: QUrl) -> None:
        self._links[int(url.fragment())]()

    def _link(self, text: Text, action: Callable[[], None]) -> str:
        self._links.append(action)
        return f'<a href="#{len(self._links) - 1}">{rich(text)}</a>'

    def _offer(self, offer: Offer) -> str:
        return self._link(offer.label, partial(self.source_document.edit, offer.changes))

    def _parts(self, calculation: Calculation) -> Iterator[str]:
        sheet, ink = calculation.sheet, STATUS_INKS[calculation.status]
        title = _inked(f"<big><b>{MARKS[calculation.status]} {rich(headline(calculation))}</b></big>", ink)
        yield f"<p>{title} &nbsp; {rich(governing(calculation, language()))}</p>"
        for index, error in enumerate(calculation.errors(for_form=True)[:_MOST_ERRORS]):
            remedy = self._remedy(calculation, calculation.problems[index].path) if calculation.problems else ""
            yield f"<p>{_inked(rich(error), Ink.JOINT)} {remedy}</p>"
        for warning in calculation.warnings():
            yield f"<p>{_inked('▲', Ink.FOCUS)} {rich(warning.for_form())}</p>"
        yield from (f"<p>{rich(line.for_form())}</p>" for line in sheet.summary)
        if sheet.offers:
            yield f"<p>{' · '.join(map(self._offer, sheet.offers))}</p>"
        tables = [each for each in (*sheet.body, *sheet.chosen) if isinstance(each, Table) and each.on_screen]
        yield from map(self._table, tables)
        if sheet.checks:
            yield '<table style="margin-top: 6px">'
            for check in sheet.checks:
                status: Status = "ok" if check.holds else "fails"
                mark = _inked(
                    f"{MARKS[status]}&nbsp;{utilisation_text(check.utilisation, language())}", STATUS_INKS[status]
                )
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
            return self._link(_("Go to the field"), partial(self.field_wanted.emit, key))
        return self._offer(Offer(_("Remove the entry"), {key: None}))

    def _table(self, table: Table) -> str:
        right = [table.is_numeric(index) for index in range(len(table.header))]

        def line(cells: list[str], style: str) -> str:
            aligned = zip(cells, right, strict=True)
            return "".join(
                f'<td align="{"right" if flush else "left"}" style="{style}">{cell}</td>' for cell, flush in aligned
            )

        lines = [line([rich(text) for text in table.header], f"color: {colour(Ink.MUTED)}")]
        lines += [
            line([self._cell(cell) for cell in row], "font-weight: bold" if index == table.marked else "")
            for index, row in enumerate(table.rows)
        ]
        rows = "".join(f"<tr>{cells}</tr>" for cells in lines)
        return f'<p style="margin-top: 8px"><b>{rich(table.title)}</b></p><table>{rows}</table>'

    def _cell(self, cell: Cell) -> str:
        return self._offer(cell) if isinstance(cell, Offer) else rich(cell_text(cell))
