"""The left of the window: the list of positions, its filter, and remarks on the whole project."""

from collections import Counter

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QVBoxLayout, QWidget

from fugenwerk.drawing.styles import Ink
from fugenwerk.project.revisions import gone_since_issue
from fugenwerk.text import Text, _
from fugenwerk_app.gui.document.checker import Checker
from fugenwerk_app.gui.positions.list_model import FILTERS
from fugenwerk_app.gui.positions.list_view import ListView
from fugenwerk_app.gui.widgets.fields import ComboBox
from fugenwerk_app.gui.widgets.markup import inked
from fugenwerk_app.gui.widgets.translation import label, plain, rich
from fugenwerk_app.revision_texts import count_revisions
from fugenwerk_app.verdict_texts import mixed_codes_warning

_FEW = 20


class PositionList(QWidget):
    changes_wanted = Signal()

    def __init__(self, checker: Checker) -> None:
        super().__init__()
        self.checker = checker
        self.filter, self.view, self.remark = ComboBox(), ListView(checker), label(wraps=True)
        self.filter.setAccessibleName(plain(_("Filter")))
        self.filter.addItems([plain(title) for title, _passes in FILTERS.values()])
        self.filter.currentIndexChanged.connect(self._filter)
        self.remark.setMargin(5)
        self.remark.linkActivated.connect(lambda _link: self.changes_wanted.emit())
        self.setFocusProxy(self.view)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 6, 0, 0)
        layout.setSpacing(3)
        layout.addWidget(self.filter)
        layout.addWidget(self.view, 1)
        layout.addWidget(self.remark)
        checker.document.changed.connect(self._show_remarks)
        checker.advanced.connect(self._show_remarks)

    def _filter(self, index: int) -> None:
        self.view.lines.filter = list(FILTERS)[index]
        document, passes = self.checker.document, self.view.lines.passes
        rows = [row for row, each in enumerate(document.project.positions) if passes(each)]
        if index and rows and document.row not in rows:
            document.select(rows[0])
        self.view.refresh()
        self._show_remarks()

    def _show_remarks(self) -> None:
        project, lines = self.checker.document.project, []
        if self.checker.remaining > _FEW or (self.checker.remaining and self.filter.currentIndex()):
            lines.append(rich(_("Still to be checked: {count}", count=self.checker.remaining)))
        elif self.filter.currentIndex():
            found = sum(map(self.view.lines.passes, project.positions))
            lines.append(rich(_("{found} of {count} positions", found=found, count=len(project.positions))))
        if project.issues:
            lines.append(f'<a href="changes">{rich(self._revisions())}</a>')
        if warning := mixed_codes_warning(project.codes()):
            lines.append(f"{inked('▲', Ink.FOCUS)} {rich(warning)}")
        self.remark.setText("<br>".join(lines))
        self.remark.setVisible(bool(lines))

    def _revisions(self) -> Text:
        """The count is given only when all positions are checked, since it would be too low before."""
        project = self.checker.document.project
        if not all(map(self.checker.is_checked, project.positions)):
            return _("Since issue {index}: {changes}", index=project.issues[-1].index, changes="…")
        revisions = Counter(filter(None, map(self.checker.revision, project.positions)))
        revisions["gone"] = len(gone_since_issue(project))
        return count_revisions(project, revisions)
