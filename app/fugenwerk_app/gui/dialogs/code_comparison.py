"""The current position under each code that its module offers, side by side."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

from PySide6.QtWidgets import QWidget

from fugenwerk.calculation.content import Step
from fugenwerk.calculation.run import Calculation
from fugenwerk.codes.parameter import CODES
from fugenwerk.drawing.styles import Ink
from fugenwerk.project.position import Verdict
from fugenwerk.studies.variation import UnderCode, under_each_code
from fugenwerk.text import _, neutral
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.widgets import markup, messages
from fugenwerk_app.gui.widgets.background import CancelledError
from fugenwerk_app.gui.widgets.dialog import Button, Dialog
from fugenwerk_app.gui.widgets.progress_dialog import run_with_progress
from fugenwerk_app.gui.widgets.theme import STATUS_INKS, colour
from fugenwerk_app.gui.widgets.translation import rich
from fugenwerk_app.verdict_texts import check_status, headline, shown_status


def _verdict(calculation: Calculation) -> str:
    status = shown_status(Verdict.of(calculation))
    word = markup.inked(rich(headline(calculation)), STATUS_INKS[status])
    return f"<b>{markup.marked(status, calculation.utilisation)} {word}</b>"


def _results(found: Sequence[UnderCode]) -> Iterator[list[str]]:
    """An issued position is checked with the issued reinforcement, so what each code would propose is given too."""
    anew = [_verdict(each.anew) for each in found if each.anew]
    if anew:
        yield [rich(_("If proposed anew")), *anew]
    title = _("With the issued reinforcement") if anew else _("Result")
    yield [rich(title), *(_verdict(each.calculation) for each in found)]


def _messages(calculation: Calculation) -> str:
    errors = [markup.inked(rich(each), Ink.JOINT) for each in calculation.errors(for_form=True)]
    return "<br>".join(
        [*errors, *(rich(each.for_form()) for each in (*calculation.record.summary, *calculation.warnings()))]
    )


def _checks(calculation: Calculation) -> dict[str, str]:
    return {
        rich(each.description): markup.marked(check_status(each.holds, calculation), each.utilisation)
        for each in calculation.record.checks
    }


def _steps(calculation: Calculation) -> dict[str, str]:
    steps = (each for each in calculation.record.body if isinstance(each, Step))
    return {
        f"{rich(each.description)} {rich(neutral('{q:s}', q=each.result))}": rich(
            neutral("{q}", q=each.result).for_form()
        )
        for each in steps
    }


def _aligned(
    calculations: Sequence[Calculation], lines: Callable[[Calculation], dict[str, str]]
) -> Iterator[list[str]]:
    columns = [lines(each) for each in calculations]
    for name in {name: None for column in columns for name in column}:
        yield [name, *(column.get(name, "–") for column in columns)]


class CompareDialog(Dialog):
    def __init__(self, parent: QWidget, document: Document, found: Sequence[UnderCode]) -> None:
        super().__init__(parent, _("Compare codes"), Button.Close)
        self.document, self.browser = document, markup.Browser()
        calculations = [each.calculation for each in found]
        rows = [
            ["", *(f"<b>{rich(CODES[each.changes['code']].name)}</b>" for each in found)],
            ["", *(self.browser.link(_("Use this code"), partial(self._adopt, each)) for each in found)],
            *_results(found),
            ["", *map(_messages, calculations)],
            *_aligned(calculations, _checks),
            *_aligned(calculations, _steps),
        ]
        style = f"border-bottom: 1px solid {colour(Ink.FAINT)}; padding: 2px 8px 2px 0"
        cell = f'<td width="{100 // len(rows[0])}%" style="{style}">'
        lines = "".join(f"<tr>{''.join(f'{cell}{each}</td>' for each in row)}</tr>" for row in rows)
        self.browser.setHtml(f'<table width="100%" style="border-collapse: collapse">{lines}</table>')
        self.body.addWidget(self.browser)
        self.resize_within_screen(260 * len(rows[0]), 800)

    def _adopt(self, chosen: UnderCode) -> None:
        self.document.edit(chosen.changes)
        self.accept()


def compare_codes(window: QWidget, document: Document) -> None:
    position = document.position
    if position is None or document.calculation.module is None:
        return
    try:
        found = run_with_progress(window, _("Calculating …"), lambda _progress: under_each_code(position))
    except CancelledError:
        return
    if len(found) > 1:
        CompareDialog(window, document, found).run()
    else:
        messages.inform(window, _("This position has no choice of code."))
