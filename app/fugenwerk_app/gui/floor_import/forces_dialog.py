"""Lays a table of forces over a floor's plan, and lets the user settle what does not match."""

from collections.abc import Callable, Iterator
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QHBoxLayout, QSplitter, QTabWidget, QVBoxLayout, QWidget

from fugenwerk.drawing.styles import Ink
from fugenwerk.project.floor.draft import Draft
from fugenwerk.project.floor.wording import listed
from fugenwerk.tables.floor_matching import Matching
from fugenwerk.text import Text, _, joined, verbatim
from fugenwerk_app.gui.floor_import import forces_view, looks
from fugenwerk_app.gui.floor_import.forces_outcome import ForcesOutcome, try_forces
from fugenwerk_app.gui.floor_import.forces_table import ForcesTable
from fugenwerk_app.gui.floor_import.placement_bar import PlacementBar
from fugenwerk_app.gui.widgets.background import BackgroundJob
from fugenwerk_app.gui.widgets.dialog import Button, Dialog, button
from fugenwerk_app.gui.widgets.markup import Browser, inked
from fugenwerk_app.gui.widgets.theme import tint
from fugenwerk_app.gui.widgets.translation import plain, rich

_HINT = _(
    "Open or paste the table of the supports' forces. It needs their ids, or x and y for columns. "
    "Above each column you choose what it means."
)
_HINT_ABOVE = _(
    "Only for the column forces of a model with several storeys: open the forces of the columns that stand on this "
    "slab. They are taken off those beneath it, load case by load case."
)
_ABOVE = _("Storey above")
_MOST_LISTED, _PATIENCE = 12, 0.05


class ForcesDialog(Dialog):
    """OK hands the floor with its forces to `take`. The dialog stays open unless that returns True."""

    def __init__(self, parent: QWidget, draft: Draft, take: Callable[[QWidget, Draft], bool]) -> None:
        super().__init__(parent, joined([_("Import forces"), verbatim(draft.position.name)], " – "))
        self._draft, self._take = draft, take
        self.outcome: ForcesOutcome | None = None
        kinds = draft.project.action_kinds
        self.beneath, self.above = ForcesTable(_HINT, kinds), ForcesTable(_HINT_ABOVE, kinds)
        self.tabs, self.view, self.placement = QTabWidget(), forces_view.ForcesView(), PlacementBar()
        self.report, self.job = Browser(), BackgroundJob(self)
        self.propose = button(_("Place as proposed"), self._take_the_proposal)
        self._lay_out()
        self.buttons.button(Button.Cancel).setAutoDefault(False)
        for table in (self.beneath, self.above):
            table.changed.connect(self._try)
        self.placement.changed.connect(self._place)
        self.job.done.connect(self._show)
        self.finished.connect(self.job.cancel)
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self.resize_within_screen(1500, 900)
        self._try()

    def _lay_out(self) -> None:
        self.tabs.addTab(self.beneath, plain(_("Forces")))
        self.tabs.addTab(self.above, plain(_("Storey above (optional)")))
        self.report.setAccessibleName(plain(_("Remarks")))
        upper, line = QWidget(), QHBoxLayout()
        line.addWidget(looks.legend(forces_view.LOOKS, 2), 1)
        line.addWidget(self.propose)
        plan = QVBoxLayout(upper)
        plan.setContentsMargins(0, 0, 0, 0)
        plan.addWidget(self.view, 1)
        plan.addLayout(line)
        plan.addWidget(self.placement)
        right, parts = QSplitter(Qt.Orientation.Vertical), QSplitter()
        for splitter, first, second, share in ((right, upper, self.report, 6700), (parts, self.tabs, right, 5600)):
            splitter.setChildrenCollapsible(False)
            splitter.addWidget(first)
            splitter.addWidget(second)
            splitter.setSizes([share, 10_000 - share])
        self.body.addWidget(parts, 1)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter ends the typing of a number, and must not close the dialog."""
        if event.matches(QKeySequence.StandardKey.Paste):
            (self.above if self.tabs.currentWidget() is self.above else self.beneath).source.read_clipboard()
        elif event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)

    def accept(self) -> None:
        if self.outcome is None or not self.outcome.is_accepted:
            return
        if self._take(self, self.outcome.draft):
            super().accept()
        else:
            self._try()  # a design that was cancelled has left the draft half changed

    def _take_the_proposal(self) -> None:
        if self.outcome and self.outcome.beneath.proposal:
            self.placement.take(self.outcome.beneath.proposal.placement)

    def _place(self) -> None:
        self.beneath.forget_answers()
        self.above.forget_answers()
        self._try()

    def _try(self) -> None:
        self.outcome = None
        self.job.cancel()
        self.enable_ok(False, _("Import"))
        self.propose.setEnabled(False)
        if (beneath := self.beneath.given) is None:
            self.view.show_forces(self._draft)
            self.report.clear()
        elif problems := self.placement.problems:
            self._show(joined(problems, "\n"))
        else:
            project, row, placement = self._draft.project, self._draft.row, self.placement.placement
            self.job.start(partial(try_forces, project, row, beneath, self.above.given, placement), _PATIENCE)

    def _show(self, outcome: ForcesOutcome | Text) -> None:
        self.report.forget_links()
        if isinstance(outcome, Text):
            self.view.show_forces(self._draft)
            self.report.setHtml(inked(rich(outcome), Ink.JOINT))
            return
        self.outcome = outcome
        self.view.show_forces(outcome.draft, outcome)
        self.beneath.show_reading(outcome.beneath.reading)
        if outcome.above is not None:
            self.above.show_reading(outcome.above.reading)
        scrolled = self.report.verticalScrollBar().value()
        self.report.setHtml("".join(self._paragraphs(outcome)))
        self.report.verticalScrollBar().setValue(scrolled)
        self.propose.setEnabled(outcome.beneath.proposal is not None)
        self.enable_ok(outcome.is_accepted)

    def _paragraphs(self, outcome: ForcesOutcome) -> Iterator[str]:
        count, *notes = map(rich, outcome.notes)
        yield f"<p><b>{count}</b></p>"
        if proposal := outcome.beneath.proposal:
            yield f'<p style="background: {tint()}">{rich(proposal.text)}</p>'
        yield from (f"<p><b>{rich(each)}</b></p>" for each in outcome.sums)
        yield from self._questions(self.beneath, outcome.beneath)
        if outcome.above is not None and (questions := "".join(self._questions(self.above, outcome.above))):
            yield f"<p><b>{rich(_ABOVE)}</b></p>{questions}"
        yield from (f"<p>{inked('▲', Ink.FOCUS)} {rich(each)}</p>" for each in _unmatched(outcome))
        yield from (f"<p>{inked(each, Ink.MUTED)}</p>" for each in notes)

    def _questions(self, table: ForcesTable, matching: Matching) -> Iterator[str]:
        """The supports with several forces, those without an answer first, and all else that prevents the import."""
        link, several = self.report.link, sorted(matching.several, key=lambda index: index not in matching.unanswered)
        if len(matching.unanswered) > 1:
            yield f"<p>{link(_('Add the forces at all these supports'), partial(table.add, *matching.unanswered))}</p>"
        for index in several[:_MOST_LISTED]:
            seat = self._draft.seats[index]
            links = [link(_("Add them"), partial(table.add, index))]
            for force in matching.several[index][:_MOST_LISTED]:
                text = _("Only row {row}: {force:0} kN", row=force.row + 1, force=force.size(matching.reading))
                links.append(link(text, partial(table.choose, index, force.row)))
            name = link(verbatim(seat.entry.id), partial(self.view.zoom_to, seat.support.at))
            style = f"background: {tint()}" if index in matching.unanswered else ""
            yield f'<p style="{style}">◇ {name}: {" &nbsp; ".join(links)}</p>'
        yield from table.pane.objections(matching.reading, self.report)


def _unmatched(outcome: ForcesOutcome) -> Iterator[Text]:
    if strays := [each.text for each in outcome.beneath.strays]:
        more = ["…"] if len(strays) > _MOST_LISTED else []
        yield _("Forces without a support: {forces}.", forces=joined([*strays[:_MOST_LISTED], *more], "; "))
    if bare := [outcome.draft.seats[index].entry.id for index in outcome.without_a_force]:
        yield _("Supports without a force: {ids}.", ids=listed(bare))
