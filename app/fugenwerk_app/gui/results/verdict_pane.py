"""The result beneath the sketch. It puts the parts in order, folds the lesser ones, and veils an outdated result."""

from collections.abc import Callable, Iterator
from functools import partial

from PySide6.QtCore import QRegularExpression, QSize, Qt, QUrl, Signal
from PySide6.QtGui import QColor, QImage, QPainter, QPaintEvent, QResizeEvent, QTextTable, QTextTableCell
from PySide6.QtWidgets import QTextBrowser

from fugenwerk.calculation.content import Cell, Offer, Table, cell_text
from fugenwerk.calculation.run import Calculation
from fugenwerk.drawing import Chart
from fugenwerk.drawing.styles import Ink
from fugenwerk.project.position import Verdict
from fugenwerk.text import Text, _
from fugenwerk_app.gui.document import preferences
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.results import bars
from fugenwerk_app.gui.results.check_table import by_importance, check_table
from fugenwerk_app.gui.results.position_watch import PositionWatch
from fugenwerk_app.gui.results.remarks import Remarks
from fugenwerk_app.gui.results.variant_search import VariantSearch
from fugenwerk_app.gui.results.verdict_band import band, ground, reinforcement_line, verdict_band
from fugenwerk_app.gui.widgets import markup
from fugenwerk_app.gui.widgets.markup import Browser, inked
from fugenwerk_app.gui.widgets.theme import colour
from fugenwerk_app.gui.widgets.translation import plain, rich

_CHART_SIZE = QSize(460, 220)
_NARROW, _WIDE = 88, 155
"""The pane's width in letters. In a wide pane, the variants stand beside the checks."""
_VEIL = 0.7
"""How much of an outdated result is covered."""
_LINES_IN_SIGHT = 7
"""So many lines of a part are scrolled into sight when it is unfolded."""


class VerdictPane(Browser):
    field_wanted = Signal(str)
    adopted = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.source_document = document
        self.is_veiled = False
        """True while a slow position is calculated. The last result keeps its place, faintly and without a verdict."""

        self.setFrameShape(QTextBrowser.Shape.NoFrame)
        # If the scroll bar came and went, Qt would lay the text out twice for each key.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setAccessibleName(plain(_("Result")))

        self._unfolded = set(preferences.choice("unfolded").split())
        self._shows_a_result = self._is_narrow = self._is_wide = False
        self._watch, self._variants = PositionWatch(document), VariantSearch(document, self)
        self._remarks = Remarks(document, self)
        self._remarks.field_wanted.connect(self.field_wanted)
        self._remarks.adopted.connect(self.adopted)
        self._variants.found.connect(self.refresh)
        document.changed.connect(self.refresh)

    @property
    def is_comparing(self) -> bool:
        return self._variants.is_running

    def refresh(self) -> None:
        document, is_another = self.source_document, self._watch.has_moved_on()
        self._variants.follow(is_another_position=is_another)
        self.forget_links()
        if document.job.is_running and self._shows_a_result and not is_another:
            self._veil()
            return
        scrolled = 0 if is_another else self.verticalScrollBar().value()
        self.is_veiled = self._shows_a_result = False
        if document.position is None or document.position.is_floor:
            self.clear()
        elif document.job.is_running:
            self.setHtml(band(rich(_("Calculating …")), Ink.MUTED))
        elif not document.has_result:
            again = self.link(_("Calculate again"), document.calculate)
            self.setHtml(band(rich(_("The calculation was cancelled.")), Ink.MUTED, again))
        else:
            self.setHtml("".join(self._html(document.calculation)))
            self._shows_a_result = True
        self.verticalScrollBar().setValue(scrolled)

    def _band(self) -> QTextTableCell:
        table = self.document().rootFrame().childFrames()[0]
        assert isinstance(table, QTextTable)
        return table.cellAt(0, 0)

    def _band_bottom(self) -> int:
        cell = self._band()
        text = self.document().documentLayout().blockBoundingRect(cell.lastCursorPosition().block())
        return round(text.bottom() + cell.format().toTableCellFormat().bottomPadding())

    def _veil(self) -> None:
        """Withdraws the verdict from its band, which keeps its height, so that nothing beneath it moves."""
        if self.is_veiled:
            return
        self.is_veiled, bottom, cell = True, self._band_bottom(), self._band()
        scrolled, cursor = self.verticalScrollBar().value(), cell.firstCursorPosition()
        cursor.setPosition(cell.lastPosition(), cursor.MoveMode.KeepAnchor)
        cursor.insertHtml(inked(f"<big><b>{rich(_('Calculating …'))}</b></big>", Ink.MUTED))
        look = cell.format().toTableCellFormat()
        look.setBackground(QColor(ground(Ink.MUTED)))
        look.setBottomPadding(look.bottomPadding() + bottom - self._band_bottom())
        cell.setFormat(look)
        self.document().markContentsDirty(0, self.document().characterCount())
        self.verticalScrollBar().setValue(scrolled)
        self.viewport().update()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.is_veiled:
            top = max(self._band_bottom() - self.verticalScrollBar().value(), 0)
            with QPainter(self.viewport()) as painter:
                painter.setOpacity(_VEIL)
                painter.fillRect(self.viewport().rect().adjusted(0, top, 0, 0), self.palette().base())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        letters = self.width() / max(self.fontMetrics().averageCharWidth(), 1)
        if (letters < _NARROW, letters >= _WIDE) != (self._is_narrow, self._is_wide):
            self._is_narrow, self._is_wide = letters < _NARROW, letters >= _WIDE
            if self._shows_a_result and not self.is_veiled:
                self.refresh()

    def _html(self, calculation: Calculation) -> Iterator[str]:
        """Yields the pane's HTML. The most important parts come first, so that they need no scrolling."""
        record, remarks, verdict = calculation.record, self._remarks, Verdict.of(calculation)
        yield verdict_band(calculation, verdict)
        is_proposed = calculation.proposal and record.governing is not None
        adopt = remarks.offer(Offer(_("Adopt the proposal"), calculation.proposal or {})) if is_proposed else ""
        yield reinforcement_line(verdict, adopt)
        yield from remarks.issued_state(calculation)
        yield from remarks.input_problems(calculation)
        yield from remarks.doubts(calculation)

        bars_of = partial(check_table, calculation, is_narrow=self._is_narrow)
        first, further = by_importance(record.checks)
        checks = bars_of(first)
        checks += self._fold("further", _("Further checks"), len(further), lambda: bars_of(further))
        checks += "".join(remarks.warnings(calculation))
        summary = "".join(f"<p>{rich(line.for_form())}</p>" for line in record.summary)
        tables = [each for each in record.details if isinstance(each, Table) and each.window_only]
        variants = self._variant_table()
        if variants and self._is_wide:
            cells = f'<td width="58%">{checks}</td><td>{variants}</td>'
            yield f'<table width="100%" cellspacing="0"><tr>{cells}</tr></table>'
        else:
            yield checks + variants.replace("<table", '<table style="margin: 5px 0 3px 0"', 1)
        yield summary
        yield from remarks.partners()

        conditions = (f"<li>{rich(each.text.for_form())}</li>" for each in record.conditions)
        yield self._fold(
            "conditions", _("Conditions"), len(record.conditions), lambda: f"<ul>{''.join(conditions)}</ul>"
        )
        rules = [check for check in record.checks if check.is_detailing and check.holds]
        yield self._fold("detailing", _("Detailing"), len(rules), lambda: bars_of(rules))
        yield from (f'<p style="margin-top: 8px"><b>{rich(each.title)}</b></p>{self._table(each)}' for each in tables)
        yield from (f'<p><img src="chart-{index}"></p>' for index in range(len(self._charts())))

    def _fold(self, name: str, title: Text, count: int, content: Callable[[], str]) -> str:
        """A heading with the count, which folds and unfolds the content. Folded content is not even made."""
        if not count:
            return ""
        is_open = name in self._unfolded
        address = self.address_of(partial(self._toggle, name, title))
        style = f"text-decoration: none; color: {colour(Ink.BAR)}"
        heading = f'<a href="{address}" style="{style}">{"▾" if is_open else "▸"} {rich(title)} ({count})</a>'
        return f"<p>{heading}</p>{content() if is_open else ''}"

    def _toggle(self, name: str, title: Text) -> None:
        self._unfolded ^= {name}
        preferences.settings().setValue("unfolded", " ".join(sorted(self._unfolded)))
        is_by_keyboard = self.textCursor().hasSelection()
        self.refresh()
        heading = self.document().find(QRegularExpression(f"^[▾▸] {QRegularExpression.escape(plain(title))} .*"))
        if is_by_keyboard:  # the heading keeps the focus
            self.setTextCursor(heading)
        if name in self._unfolded:
            wanted = self.cursorRect(heading).bottom() + _LINES_IN_SIGHT * self.fontMetrics().height()
            bar = self.verticalScrollBar()
            bar.setValue(bar.value() + max(wanted - self.viewport().height(), 0))

    def _variant_table(self) -> str:
        table = self._variants.table
        if table is None:
            return ""
        if not self.is_comparing:
            return self._table(table)
        rows = [
            [rich(cell_text(label)), "…", *(rich(cell_text(each).for_form()) for each in rest)]
            for label, _mark, *rest in table.rows
        ]
        return self._table(table, [[inked(cell, Ink.FAINT) for cell in row] for row in rows])

    def _table(self, table: Table, rows: list[list[str]] | None = None) -> str:
        right = [table.is_numeric(index) for index in range(len(table.header))]
        rows = rows or [[self._cell(cell) for cell in row] for row in table.rows]
        return markup.table([rich(text) for text in table.header], rows, right, table.marked)

    def _cell(self, cell: Cell) -> str:
        if isinstance(cell, Offer):
            return self._remarks.offer(cell, is_variant=True)
        return rich(cell_text(cell).for_form())

    def loadResource(self, kind: int, name: QUrl | str) -> QImage | None:
        name = name.toString() if isinstance(name, QUrl) else name
        charts = {f"chart-{index}": chart for index, chart in enumerate(self._charts())}
        if name not in charts:
            return bars.image(name)
        from fugenwerk_app.gui.results.canvas import image_of  # the window opens before matplotlib is loaded

        room = self.viewport().width() - 2 * round(self.document().documentMargin())
        return image_of([charts[name]], _CHART_SIZE.boundedTo(QSize(room, _CHART_SIZE.height())))

    def _charts(self) -> list[Chart]:
        """The charts that only inform, and so are shown here and not on the sheet."""
        details = self.source_document.calculation.record.details
        return [each for each in details if isinstance(each, Chart) and each.window_only]
