"""The table of changes: what differs from the last issue, or what an issue has changed."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import partial

from PySide6.QtWidgets import QDialogButtonBox, QWidget

from fugenwerk.drawing.styles import Ink
from fugenwerk.project.issuing import can_be_proposed
from fugenwerk.project.revisions import (
    REVISIONS,
    Change,
    RevisedPosition,
    parameter_changes,
    revised_in_issue,
    revised_since_issue,
)
from fugenwerk.text import Text, _, joined, verbatim
from fugenwerk_app.gui.dialogs.proposing_anew import propose_anew
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.widgets import markup
from fugenwerk_app.gui.widgets.background import CancelledError
from fugenwerk_app.gui.widgets.dialog import Button, Dialog, button
from fugenwerk_app.gui.widgets.fields import ComboBox
from fugenwerk_app.gui.widgets.progress_dialog import run_with_progress
from fugenwerk_app.gui.widgets.translation import language, plain, rich
from fugenwerk_app.revision_texts import issued_elsewhere_text
from fugenwerk_app.verdict_texts import day_text

_WIDTHS = 12, 20, 34, 34


class ChangesDialog(Dialog):
    """It is accepted if the user wants new proposals for the positions in `failing`."""

    def __init__(self, parent: QWidget, document: Document, since: Sequence[RevisedPosition]) -> None:
        super().__init__(parent, _("Table of changes"), Button.Close)
        self.document, self.project, self._since = document, document.project, since
        positions, issues = self.project.positions, self.project.issues
        self._rows = {each.id: row for row, each in enumerate(positions)}
        self.failing = [
            row
            for row, each in enumerate(positions)
            if each.is_held
            and (each.verdict.status == "fails" or each.verdict.is_provisional)
            and can_be_proposed(each)
        ]
        self.choice, self.table = ComboBox(), markup.Browser()
        self.choice.setAccessibleName(plain(_("Index")))
        self.choice.addItem(plain(_("Since issue {index}", index=issues[-1].index)))
        for number, issue in reversed(list(enumerate(issues))):
            title = _("Index {index} of {day}", index=issue.index, day=day_text(issue.date, language()))
            self.choice.addItem(plain(joined(filter(None, [title, issue.note]), ": ")), number)
        self.choice.currentIndexChanged.connect(self._show)
        self.propose = button(_("Propose anew where not satisfied ({count}) …", count=len(self.failing)), self.accept)
        self.buttons.addButton(self.propose, QDialogButtonBox.ButtonRole.ActionRole)
        self.body.addWidget(self.choice)
        self.body.addWidget(self.table, 1)
        self._show()
        self.table.setFocus()
        self.resize_within_screen(1150, 700)

    def _show(self) -> None:
        number, issues = self.choice.currentData(), self.project.issues
        if number is None:
            revised, parameters = self._since, parameter_changes(issues[-1].overrides, self.project.overrides)
        else:
            before = issues[number - 1].overrides if number else {}
            revised = revised_in_issue(self.project, number)
            parameters = parameter_changes(before, issues[number].overrides)
        self.propose.setVisible(number is None and bool(self.failing))
        self.table.forget_links()
        self.table.setHtml("".join(self._html(revised, parameters)))

    def _html(self, revised: Sequence[RevisedPosition], parameters: Sequence[Change]) -> Iterator[str]:
        if note := issued_elsewhere_text(self.project):
            yield f"<p>{markup.inked(rich(note), Ink.MUTED)}</p>"
        if not revised and not parameters:
            yield f"<p>{rich(_('Nothing has changed.'))}</p>"
        urgent = [each for each in revised if each.affects_the_drawings]
        others = [each for each in revised if not each.affects_the_drawings]
        first = (
            _("The reinforcement must change: {count}", count=len(urgent))
            if revised is self._since
            else _("The reinforcement has changed: {count}", count=len(urgent))
        )
        second = _("Other positions: {count}", count=len(others)) if urgent else _("Positions")
        for title, ink, group in ((first, Ink.JOINT, urgent), (second, Ink.LINE, others)):
            if group:
                yield _heading(title, ink)
                yield from (_lines(self._name(each), each.changes) for each in group)
        if parameters:
            yield _heading(_("National parameters"), Ink.LINE) + _lines("", parameters)

    def _name(self, revised: RevisedPosition) -> str:
        name, row = verbatim(revised.position.name[:60]), self._rows.get(revised.position.id)
        shown = rich(name) if row is None else self.table.link(name, partial(self._open, row))
        word = "" if revised.revision == "changed" and revised.changes else rich(REVISIONS[revised.revision])
        return f"<b>{shown}</b> {word}"

    def _open(self, row: int) -> None:
        self.reject()
        self.document.select(row)


def _heading(title: Text, ink: Ink) -> str:
    header = [rich(each) for each in (_("Position"), verbatim(""), _("before"), _("after"))]
    heading = f'<p style="margin-top: 12px"><big><b>{markup.inked(rich(title), ink)}</b></big></p>'
    return heading + markup.ruled_table([], _WIDTHS, header)


def _lines(name: str, changes: Sequence[Change]) -> str:
    """A table for one position. Qt shows the first of many small tables at once, but lays a large one out whole."""
    rows = [["", *_cells(change)] for change in changes] or [[""] * len(_WIDTHS)]
    rows[0][0] = name
    return markup.ruled_table(rows, _WIDTHS, is_one_item=True)


def _cells(change: Change) -> list[str]:
    """The words of the new value that the old one lacks are set in bold, so that a number in a sentence is found."""
    subject, old, new = (rich(text.for_form()) for text in change)
    known = set(old.split(" "))
    return [subject, old, " ".join(word if word in known else f"<b>{word}</b>" for word in new.split(" "))]


def show_changes(window: QWidget, document: Document) -> None:
    with suppress(CancelledError):
        since = run_with_progress(window, _("Checking the positions …"), partial(revised_since_issue, document.project))
        dialog = ChangesDialog(window, document, since)
        if dialog.run():
            document.select(dialog.failing[0], dialog.failing)
            propose_anew(window, document, dialog.failing)
