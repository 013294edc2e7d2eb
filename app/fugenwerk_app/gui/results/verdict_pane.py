"""The verdict beneath the sketch, with the checks, the conditions and the variants."""

import re
from collections.abc import Callable, Iterator
from functools import partial
from itertools import takewhile

from PySide6.QtCore import QSize, Qt, QTimer, QUrl, Signal
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QTextBrowser

from fugenwerk.calculation.content import Cell, Check, Offer, Table, cell_text
from fugenwerk.calculation.run import DOUBTS, Calculation
from fugenwerk.codes import CODES
from fugenwerk.drawing import Chart
from fugenwerk.drawing.styles import Ink
from fugenwerk.inputs import Input, Path
from fugenwerk.inputs.model import leaves_of
from fugenwerk.project.changes import differences
from fugenwerk.project.issuing import can_be_proposed, proposed_anew, released
from fugenwerk.project.position import Position, Verdict
from fugenwerk.studies.variants import variants_of
from fugenwerk.text import Text, _, joined, neutral
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.results import bars
from fugenwerk_app.gui.results.partner_commands import partner_commands
from fugenwerk_app.gui.widgets import markup
from fugenwerk_app.gui.widgets.background import BackgroundJob
from fugenwerk_app.gui.widgets.markup import Browser, inked, marked
from fugenwerk_app.gui.widgets.theme import STATUS_INKS, tint
from fugenwerk_app.gui.widgets.translation import language, plain, rich
from fugenwerk_app.verdict_texts import check_status, governing, headline, mark_of, shown_status

_MOST_ERRORS = 12
_MOST_CHECKS = 10
_CHART_SIZE = QSize(460, 220)
_PAUSE = 150
"""Milliseconds without a change before the variants are calculated."""


def _comparison(check: Check) -> str:
    """Lets the comparison wrap after its ≤ or ≥. Qt would otherwise wrap it at the slash of a unit."""
    markup = rich(neutral("{check}", check=check.for_form()))
    return re.sub("([≤≥])\u00a0", r"\1 ", re.sub("(?<!<)/", "/\u2060", markup))


def _by_importance(checks: list[Check]) -> tuple[list[Check], list[Check]]:
    """Where there are more checks than fit in sight, those that are used most come first."""
    if len(checks) <= _MOST_CHECKS:
        return checks, []
    ranked = sorted(checks, key=lambda each: -each.utilisation)
    return ranked[: _MOST_CHECKS // 2], ranked[_MOST_CHECKS // 2 :]


class VerdictPane(Browser):
    field_wanted = Signal(str)
    adopted = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.source_document = document

        self.setFrameShape(QTextBrowser.Shape.NoFrame)
        # If the scroll bar came and went, Qt would lay the text out twice for each key.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setAccessibleName(plain(_("Result")))

        self._compared: Calculation | None = None
        self._variants: Table | None = None
        self._job, self._pause = BackgroundJob(self), QTimer(self, singleShot=True, interval=_PAUSE)
        self._job.done.connect(self._take_variants)
        self._pause.timeout.connect(self._compare)
        document.changed.connect(self.refresh)

    @property
    def is_comparing(self) -> bool:
        return self._pause.isActive() or self._job.is_running

    def _compare(self) -> None:
        position, calculation = self.source_document.position, self.source_document.calculation
        if position is not None:
            self._job.start(partial(variants_of, position, calculation))

    def _take_variants(self, table: Table | None) -> None:
        self._variants = table
        self.refresh()

    def refresh(self) -> None:
        calculation = self.source_document.calculation
        if calculation is not self._compared:
            self._compared, self._variants = calculation, None
            self._job.cancel()
            self._pause.stop()
            if calculation.input is not None and calculation.module is not None and calculation.module.variants:
                self._pause.start()
        self.forget_links()
        scrolled = self.verticalScrollBar().value()
        if self.source_document.position is None or self.source_document.position.is_floor:
            self.clear()
        elif self.source_document.job.is_running:
            self.setHtml(rich(_("Calculating …")))
        elif not self.source_document.has_result:
            again = self.link(_("Calculate again"), self.source_document.calculate)
            self.setHtml(f"{rich(_('The calculation was cancelled.'))} {again}")
        else:
            self.setHtml("".join(self._html(calculation)))
        self.verticalScrollBar().setValue(scrolled)

    def _offer(self, offer: Offer, *, is_variant: bool = False) -> str:
        return self.link(offer.label, partial(self._adopt, offer, is_variant))

    def _adopt(self, offer: Offer, is_variant: bool) -> None:
        before = self.source_document.position
        self.source_document.edit(offer.changes, is_variant=is_variant)
        if before is not None and (after := self.source_document.position):
            entered = joined((each.text for each in differences(before, after)), "; ")
            self.adopted.emit(plain(_("Entered: {changes}", changes=entered)))

    def _html(self, calculation: Calculation) -> Iterator[str]:
        """Yields the pane's HTML. The most important parts come first, so that they need no scrolling."""
        record = calculation.record
        yield from self._headline(calculation)
        yield from self._issued_state(calculation)
        yield from self._input_problems(calculation)
        yield from self._doubts(calculation)
        yield from self._partners()
        first, further = _by_importance([each for each in record.checks if not (each.is_detailing and each.holds)])
        yield from self._checks(calculation, first)
        yield from self._messages(calculation)
        if further:
            yield self._title(_("Further checks"))
            yield from self._checks(calculation, further)
        if record.conditions:
            yield self._title(_("Conditions"))
            yield f"<ul>{''.join(f'<li>{rich(each.text.for_form())}</li>' for each in record.conditions)}</ul>"
        tables = [each for each in record.details if isinstance(each, Table) and each.window_only]
        yield from map(self._table, [*tables, *filter(None, [self._variants])])
        yield from (f'<p><img src="chart-{index}"></p>' for index in range(len(self._charts())))
        if detailing := [check for check in record.checks if check.is_detailing and check.holds]:
            yield self._title(_("Detailing"))
            yield from self._checks(calculation, detailing)

    def _headline(self, calculation: Calculation) -> Iterator[str]:
        verdict = Verdict.of(calculation)
        title = f"<big><b>{mark_of(verdict)} {rich(headline(calculation))}</b></big>"
        yield f"<p>{inked(title, STATUS_INKS[shown_status(verdict)])}</p>"
        if calculation.record.governing is not None:
            adopt = self._offer(Offer(_("Adopt the proposal"), calculation.proposal)) if calculation.proposal else ""
            yield f"<p>{rich(governing(calculation, language()))} &nbsp; {adopt}</p>"

    def _issued_state(self, calculation: Calculation) -> Iterator[str]:
        """Says whether the reinforcement is the issued one. If that fails, it offers the ways out."""
        position, module = self.source_document.position, calculation.module
        if not (position and position.issued and module and module.reinforcement_keys) or calculation.problems:
            return
        index, issued = position.issued.index, position.issued.statement.reinforcement
        if not position.is_held:
            before = issued.text if issued else module.unreinforced
            text = _("Issue {index} had: {reinforcement}", index=index, reinforcement=before)
            yield f"<p>{inked(rich(text), Ink.MUTED)}</p>"
            return
        held = rich(_("The reinforcement stays as in issue {index}.", index=index))
        if calculation.status == "ok" and not calculation.may_not_fit:
            yield f"<p>{inked(held, Ink.MUTED)}</p>"
            return
        ways = [(_("Propose anew"), proposed_anew)] if can_be_proposed(position) else []
        ways.append((_("Release for changes"), released))
        links = (self.link(text, partial(self._free, way)) for text, way in ways)
        yield f'<p style="background: {tint()}">{held}<br><b>{" &nbsp; ".join(links)}</b></p>'

    def _free(self, way: Callable[[Position], Position]) -> None:
        if position := self.source_document.position:
            self.source_document.replace_position(way(position))

    def _input_problems(self, calculation: Calculation) -> Iterator[str]:
        if not calculation.problems:
            return
        ink = Ink.LINE if Verdict.of(calculation).is_incomplete else Ink.JOINT
        errors = calculation.errors(for_form=True)[:_MOST_ERRORS]
        for error, (path, _reason) in zip(errors, calculation.problems, strict=False):
            yield f"<p>{inked(rich(error), ink)} {self._link_to_mend(calculation, path)}</p>"

    def _messages(self, calculation: Calculation) -> Iterator[str]:
        """Why the position fails, then the warnings, then the module's summary."""
        if not calculation.problems:
            for error in calculation.errors(for_form=True)[:_MOST_ERRORS]:
                yield f"<p>{inked(rich(error), Ink.JOINT)}</p>"
        for warning in (*self._other_code(), *calculation.warnings(with_doubts=False)):
            yield f"<p>{inked('▲', Ink.FOCUS)} {rich(warning.for_form())}</p>"
        for line in calculation.record.summary:
            yield f"<p>{rich(line.for_form())}</p>"

    def _doubts(self, calculation: Calculation) -> Iterator[str]:
        for doubt, reason in DOUBTS.items():
            if entries := calculation.doubted(doubt):
                named = "; ".join(
                    self.link(text, partial(self.field_wanted.emit, key)) for key, text in entries.items()
                )
                confirm = self.link(_("Confirm these values"), partial(self.source_document.confirm, entries))
                yield f'<p style="background: {tint()}">{rich(reason)}: {named}.<br><b>{confirm}</b></p>'

    def _partners(self) -> Iterator[str]:
        if commands := partner_commands(self.source_document):
            yield f"<p>{' &nbsp;·&nbsp; '.join(self.link(text, run) for text, run in commands)}</p>"

    def _other_code(self) -> Iterator[Text]:
        position, usual = self.source_document.position, self.source_document.project.defaults.get("code")
        if position is not None and position.code and usual and position.code != usual:
            yield _(
                "This position follows {own}, the project {usual}.",
                own=CODES[position.code].name,
                usual=CODES[usual].name,
            )

    @staticmethod
    def _title(text: Text) -> str:
        return f'<p style="margin-top: 8px"><b>{rich(text)}</b></p>'

    @staticmethod
    def _checks(calculation: Calculation, checks: list[Check]) -> Iterator[str]:
        if checks:
            yield '<table style="margin-top: 4px">'
            for check in checks:
                status = check_status(check.holds, calculation)
                cells = (
                    marked(status, check.utilisation),
                    bars.markup(check.utilisation, STATUS_INKS[status]),
                    rich(check.description),
                    _comparison(check),
                )
                yield f"<tr>{''.join(f'<td>{cell}</td>' for cell in cells)}</tr>"
            yield "</table>"

    def loadResource(self, kind: int, name: QUrl | str) -> QImage | None:
        name = name.toString() if isinstance(name, QUrl) else name
        charts = {f"chart-{index}": chart for index, chart in enumerate(self._charts())}
        if name not in charts:
            return bars.image(name)
        from fugenwerk_app.gui.results.canvas import image_of  # the window opens before matplotlib is loaded

        return image_of([charts[name]], _CHART_SIZE)

    def _charts(self) -> list[Chart]:
        """The charts that only inform, and so are shown here and not on the sheet."""
        details = self.source_document.calculation.record.details
        return [each for each in details if isinstance(each, Chart) and each.window_only]

    def _link_to_mend(self, calculation: Calculation, path: Path) -> str:
        """A link to the invalid field. If the form has no such field, the link removes the entry."""
        if not path or calculation.module is None:
            return ""
        if path[0] == "actions":
            return self.link(_("Go to the field"), partial(self.field_wanted.emit, ".".join(map(str, path))))
        key = ".".join(map(str, takewhile(lambda part: isinstance(part, str), path)))
        model: type[Input] = calculation.module.input
        position = self.source_document.position
        is_linked = position is not None and key in position.linked.entries
        if is_linked and position is not None and position.input.get(key) is None:
            return ""  # it is mended in the leader
        if key in leaves_of(model) and calculation.resolved.applies(key) and not is_linked:
            return self.link(_("Go to the field"), partial(self.field_wanted.emit, key))
        return self._offer(Offer(_("Remove the entry"), {key: None}))

    def _table(self, table: Table) -> str:
        right = [table.is_numeric(index) for index in range(len(table.header))]

        rows = ([self._cell(cell) for cell in row] for row in table.rows)
        body = markup.table([rich(text) for text in table.header], rows, right, table.marked)
        return self._title(table.title) + body

    def _cell(self, cell: Cell) -> str:
        return self._offer(cell, is_variant=True) if isinstance(cell, Offer) else rich(cell_text(cell).for_form())
