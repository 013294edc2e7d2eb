"""The lines of the list of positions: chapters' titles, and the positions that the filter lets through."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractListModel, QObject, Qt

from fugenwerk.project import Position
from fugenwerk.project.order import chapters
from fugenwerk.project.position import Verdict
from fugenwerk.project.revisions import REVISIONS, Revision, gone_since_issue
from fugenwerk.text import Text, _, verbatim
from fugenwerk_app.gui.document.checker import Checker
from fugenwerk_app.gui.widgets.cells import NO_PARENT, Index, Role
from fugenwerk_app.gui.widgets.translation import language, plain, tooltip
from fugenwerk_app.verdict_texts import SHORT_CODES, mark_of, shown_status, status_word, utilisation_text, what_to_build

FILTERS: dict[str, tuple[Text, Callable[[Verdict, Revision | None], bool]]] = {
    "all": (_("All positions"), lambda _verdict, _revision: True),
    "failing": (_("Not satisfied or invalid"), lambda verdict, _revision: verdict.status != "ok"),
    "warned": (_("With warnings"), lambda verdict, _revision: verdict.has_warnings),
    "unconfirmed": (_("With unconfirmed values"), lambda verdict, _revision: verdict.is_provisional),
    "revised": (_("Changed since the issue"), lambda _verdict, revision: revision is not None),
}


class Gone(NamedTuple):
    """A position of the last issue that the project has lost. Such lines end the list, and cannot be selected."""

    title: str
    issue: str


class Chapter(NamedTuple):
    title: str
    rows: range


def title_of(position: Position) -> str:
    """A position without a title is shown with the title of its module."""
    return (
        position.name
        if position.title or not (position.is_readable or position.is_insert or position.is_floor)
        else f"{position.id} {plain(position.kind)}"
    )


def verdict_text(verdict: Verdict | None) -> str:
    if verdict is None:
        return "…"
    used = "" if verdict.utilisation is None else utilisation_text(verdict.utilisation, language())
    words = plain(status_word(verdict)) if not used else ""
    if shown_status(verdict) == "ok" and verdict.names_bars:
        words = plain(_("reinforced"))
    return " ".join(filter(None, [mark_of(verdict), used, words, "▲" if verdict.has_warnings else ""]))


class ListModel(QAbstractListModel):
    def __init__(self, checker: Checker, parent: QObject) -> None:
        super().__init__(parent)
        self.checker, self.document = checker, checker.document
        self.filter = "all"
        self.lines: list[Chapter | Gone | int] = []
        self.positions: tuple[Position, ...] = ()

    def sync(self) -> bool:
        """Updates the lines, and returns whether they have changed.

        The current position always passes the filter, so that it does not vanish when the user mends it.
        """
        self.positions = positions = self.document.project.positions
        current = self.document.row
        has_chapters = any(each.chapter for each in positions)
        lines: list[Chapter | Gone | int] = []
        for title, members in chapters(positions):
            rows = [row for row in members if self.filter == "all" or row == current or self.passes(positions[row])]
            lines += [Chapter(title, members), *rows] if has_chapters and rows else rows
        if self.filter in ("all", "revised"):
            lines += [Gone(title_of(each.position), each.index) for each in gone_since_issue(self.document.project)]
        if lines == self.lines:
            return False
        self.beginResetModel()
        self.lines = lines
        self.endResetModel()
        return True

    def passes(self, position: Position) -> bool:
        """Whether the filter lets it through. A position that is still to be checked does not pass."""
        return position.has_verdict and FILTERS[self.filter][1](position.verdict, self.checker.revision(position))

    def flags(self, index: Index) -> Qt.ItemFlag:
        is_gone = index.isValid() and isinstance(self.lines[index.row()], Gone)
        return Qt.ItemFlag.NoItemFlags if is_gone else super().flags(index)

    def verdict(self, position: Position) -> Verdict | None:
        if position is self.document.position:
            return Verdict.of(self.document.calculation) if self.document.has_result else None
        return self.checker.verdict(position)

    def rowCount(self, parent: Index = NO_PARENT) -> int:
        return 0 if parent.isValid() else len(self.lines)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role not in (Role.DisplayRole, Role.ToolTipRole):
            return None
        line = self.lines[index.row()]
        if isinstance(line, Chapter):
            return line.title or plain(_("No chapter")) if role == Role.DisplayRole else None
        if isinstance(line, Gone):
            text = f"{line.title}\n{plain(_('issued as {index}', index=line.issue))}\n\n{plain(REVISIONS['gone'])}"
            return text if role == Role.DisplayRole else tooltip(verbatim(text))
        position = self.positions[line]
        verdict = self.verdict(position)
        if verdict and position.is_floor and verdict.utilisation == math.inf:  # a support is left out
            verdict = verdict._replace(utilisation=None)
        result = plain(position.kind) if verdict and verdict.is_insert else verdict_text(verdict)
        text = f"{title_of(position)}\n{result}\n{SHORT_CODES.get(position.code or '', '')}"
        if revision := self.checker.revision(position):
            text += f"\n{plain(REVISIONS[revision])}"
        return (
            text
            if role == Role.DisplayRole
            else tooltip(verbatim(f"{text}\n{plain(what_to_build(verdict)) if verdict else ''}".strip()))
        )
