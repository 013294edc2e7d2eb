"""The floor's verdict, with the number of supports in each standing, the sums of its forces, and its warnings."""

from collections.abc import Iterator, Sequence
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QTextBrowser

from fugenwerk.calculation.run import Calculation
from fugenwerk.drawing.styles import Ink
from fugenwerk.project.floor.state import FloorState
from fugenwerk.project.floor.wording import KINDS
from fugenwerk.project.position import Verdict
from fugenwerk.text import _, neutral
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.floor.items import LOOKS, Item, SupportItem
from fugenwerk_app.gui.results.verdict_band import band
from fugenwerk_app.gui.widgets.markup import Browser, inked
from fugenwerk_app.gui.widgets.theme import STATUS_INKS, tint
from fugenwerk_app.gui.widgets.translation import language, plain, rich
from fugenwerk_app.verdict_texts import mark_of, shown_status, status_word, utilisation_text, what_to_build

_MOST_MESSAGES = 30


class FloorVerdict(Browser):
    picked = Signal(object)
    confirmation_wanted = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.source_document = document
        self.setFrameShape(QTextBrowser.Shape.NoFrame)
        self.setAccessibleName(plain(_("Result")))

    def show_result(self, items: Sequence[Item]) -> None:
        document, scrolled = self.source_document, self.verticalScrollBar().value()
        self.forget_links()
        if document.job.is_running:
            self.setHtml(rich(_("Calculating …")))
        elif not document.has_result:
            again = self.link(_("Calculate again"), document.calculate)
            self.setHtml(f"{rich(_('The calculation was cancelled.'))} {again}")
        else:
            self.setHtml("".join(self._html(document.calculation, items)))
        self.verticalScrollBar().setValue(scrolled)

    def _html(self, calculation: Calculation, items: Sequence[Item]) -> Iterator[str]:
        verdict, warnings = Verdict.of(calculation), calculation.warnings(with_doubts=False)
        greatest = max((each.utilisation for each in items if each.utilisation is not None), default=None)
        used = "" if greatest is None else f"max η = {utilisation_text(greatest, language())}"
        warned = f"{inked('▲', Ink.FOCUS)} {rich(_('Warnings: {count}', count=len(warnings)))}" if warnings else ""
        title = f"{mark_of(verdict)} {rich(status_word(verdict))}"
        yield band(title, STATUS_INKS[shown_status(verdict)], f"{used} &nbsp; {warned}")
        yield f"<p>{' &nbsp; '.join(self._counts(items))}</p>"
        supports = (each.support.seat.position for each in items if isinstance(each, SupportItem))
        if any("sample" in each.unconfirmed.values() for each in supports):
            confirm = self.link(_("Confirm them for all supports …"), self.confirmation_wanted.emit)
            yield f'<p style="background: {tint()}">{rich(_("Some values are samples."))} <b>{confirm}</b></p>'
        for line in calculation.record.summary:
            yield f"<p>{rich(line)}</p>"
        for warning in warnings[:_MOST_MESSAGES]:
            yield f"<p>{inked('▲', Ink.FOCUS)} {rich(warning.for_form())}</p>"
        for error in calculation.errors(for_form=True)[:_MOST_MESSAGES]:
            yield f"<p>{inked(rich(error), Ink.JOINT)}</p>"
        if calculation.design is not None:
            yield f'<table style="margin-top: 4px">{"".join(self._types(calculation.design, items))}</table>'

    def _types(self, state: FloorState, items: Sequence[Item]) -> Iterator[str]:
        """A row for each type, with what to build and a link that chooses its supports."""
        for each in state.types:
            keys = {item.key for item in items if item.type == each.name}
            name = self.link(_("Type {type}", type=each.name), partial(self.picked.emit, keys))
            chosen = rich(what_to_build(each.governing.seat.position.verdict))
            count = f'<td align="right" style="padding: 0 4px 0 6px">{len(keys)}&nbsp;×</td>'
            kind = f'<td style="padding-right: 8px; white-space: nowrap">{rich(KINDS[each.governing.kind])}</td>'
            yield f"<tr><td><nobr>{name}</nobr></td>{count}{kind}<td>{chosen}</td></tr>"

    def _counts(self, items: Sequence[Item]) -> Iterator[str]:
        """Each is a link that chooses its supports."""
        for standing, look in LOOKS.items():
            if keys := {each.key for each in items if each.standing == standing}:
                text = neutral("{word}:\u00a0{count}", word=look.word, count=len(keys))
                yield f"<b>{inked(look.mark, look.ink)}</b>&nbsp;{self.link(text, partial(self.picked.emit, keys))}"
