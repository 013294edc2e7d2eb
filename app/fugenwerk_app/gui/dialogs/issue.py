"""Issues the project, after naming the positions that should not be handed in."""

import datetime
from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial

from PySide6.QtCore import QDate, Qt
from PySide6.QtWidgets import QFormLayout, QLineEdit, QMainWindow, QWidget

from fugenwerk.drawing.styles import Ink
from fugenwerk.progress import Progress
from fugenwerk.project import Position, Project
from fugenwerk.project.issuing import LONGEST_INDEX, issued, next_index, obstacles, refuse_what_cannot_be_recorded
from fugenwerk.project.revisions import gone_since_issue, revision_of
from fugenwerk.text import Text, TextError, _, verbatim
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.widgets import markup
from fugenwerk_app.gui.widgets.background import CancelledError
from fugenwerk_app.gui.widgets.dialog import Button, Dialog
from fugenwerk_app.gui.widgets.fields import DateEdit
from fugenwerk_app.gui.widgets.notice import Notice
from fugenwerk_app.gui.widgets.progress_dialog import run_with_progress
from fugenwerk_app.gui.widgets.translation import label, language, plain, rich
from fugenwerk_app.revision_texts import count_revisions, issued_elsewhere_text
from fugenwerk_app.verdict_texts import shown_status

_MOST_LISTED = 100
Obstacles = Sequence[tuple[Position, Text]]


class IssueDialog(Dialog):
    def __init__(self, parent: QWidget, document: Document, found: Obstacles, summary: Sequence[Text]) -> None:
        super().__init__(parent, _("Issue the project"))
        self.document, self.project = document, document.project
        self._action = _("Issue all the same") if found else _("Issue")
        self.obstacles = markup.Browser()
        if found:
            self._list(found)
            self.body.addWidget(self.obstacles, 1)
        self.index = QLineEdit(next_index(self.project), maxLength=LONGEST_INDEX)
        self.date, self.note, self.message = DateEdit(QDate.currentDate()), QLineEdit(), label(wraps=True)
        self.date.setCalendarPopup(True)
        self.date.setDisplayFormat("dd.MM.yyyy" if language() == "de" else "yyyy-MM-dd")
        self.index.setMaximumWidth(130)
        self.date.setMaximumWidth(130)
        self.note.setPlaceholderText(plain(_("What it is for, or why it has changed")))
        form = QFormLayout()
        for name, field in ((_("Index"), self.index), (_("Date"), self.date), (_("Note"), self.note)):
            form.addRow(plain(name), field)
        self.body.addLayout(form)
        self.body.addWidget(self.message)
        self._summary = "<br>".join(map(rich, summary))
        self.index.textChanged.connect(self._validate)
        self._validate()
        self.note.setFocus()
        if found:
            self.buttons.button(Button.Cancel).setDefault(True)  # Enter must not hand in a failing position
        self.resize_within_screen(700, min(250 + 22 * len(found), 560) if found else 0)

    @property
    def day(self) -> datetime.date:
        chosen = self.date.date()
        return datetime.date(chosen.year(), chosen.month(), chosen.day())

    def _list(self, found: Obstacles) -> None:
        rows = {id(each): row for row, each in enumerate(self.project.positions)}
        lines = [
            [
                self.obstacles.link(verbatim(position.name[:60]), partial(self._go_to, [rows[id(position)]])),
                markup.marked(shown_status(position.verdict), position.verdict.utilisation),
                rich(reason),
            ]
            for position, reason in found[:_MOST_LISTED]
        ]
        heading = rich(_("Positions that should not be handed in: {count}", count=len(found)))
        everything = self.obstacles.link(
            _("Select all"), partial(self._go_to, [rows[id(each)] for each, _why in found])
        )
        rest = rich(_("… and {count} more.", count=len(found) - len(lines))) if len(found) > len(lines) else ""
        self.obstacles.setHtml(
            f"<p><b>{markup.inked(heading, Ink.JOINT)}</b> &nbsp; {everything}</p>"
            f"{markup.ruled_table(lines, [35, 12, 53])}<p>{rest}</p>"
        )

    def _go_to(self, rows: list[int]) -> None:
        self.reject()
        self.document.select(rows[0], rows)

    def _validate(self) -> None:
        try:
            refuse_what_cannot_be_recorded(self.project, self.index.text())
        except TextError as error:
            self.message.setText(markup.inked(rich(error.text), Ink.JOINT))
            self.enable_ok(False, self._action)
        else:
            self.message.setText(self._summary)
            self.enable_ok(True, self._action)


def _summary(project: Project) -> list[Text]:
    lines = []
    if project.issues:
        revisions = Counter(filter(None, map(revision_of, project.positions)))
        revisions["gone"] = len(gone_since_issue(project))
        lines.append(count_revisions(project, revisions))
    if note := issued_elsewhere_text(project):
        lines.append(note)
    if count := sum(each.verdict.is_proposed for each in project.positions):
        lines.append(_("Proposals that are adopted: {count}", count=count))
    lines.append(_("The document lists the rules that you have yet to confirm. “File › Confirm rules” records that."))
    return [*lines, _("From then on, every change is checked against the reinforcement that you hand in.")]


def _look_over(project: Project, progress: Progress) -> tuple[Obstacles, list[Text]]:
    return obstacles(project, progress), _summary(project)


def issue_project(window: QMainWindow, document: Document, notice: Notice, export: Callable[[], None]) -> None:
    """`export` writes the project as a PDF, which is offered afterwards."""
    project = document.project
    with suppress(CancelledError):
        found, summary = run_with_progress(window, _("Checking the positions …"), partial(_look_over, project))
        dialog = IssueDialog(window, document, found, summary)
        if dialog.run():
            work = partial(issued, project, dialog.index.text(), dialog.day, dialog.note.text())
            document.change(outcome := run_with_progress(window, _("Issuing …"), work))
            done = _(
                "Issue {index} is recorded, and is kept with the project when you save it.",
                index=outcome.issues[-1].index,
            )

            def save_the_document() -> None:
                notice.hide()
                export()

            notice.show_message(done, (_("Project as PDF …"), save_the_document))
            document.history.indexChanged.connect(notice.hide, Qt.ConnectionType.SingleShotConnection)
