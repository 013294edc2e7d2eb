"""Frees the reinforcement of positions: it is proposed anew, or released with its entries as they are."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QWidget

from fugenwerk.progress import Progress, with_progress
from fugenwerk.project import Position, Project
from fugenwerk.project.changes import following_sources
from fugenwerk.project.issuing import can_be_proposed, proposed_anew, released
from fugenwerk.text import Text, _
from fugenwerk_app.gui.dialogs.change_preview import ChangePreview, before_and_after
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.widgets import messages
from fugenwerk_app.gui.widgets.dialog import Dialog
from fugenwerk_app.gui.widgets.translation import label

Way = Callable[[Position], Position]


class FreeingDialog(Dialog):
    def __init__(self, parent: QWidget, title: Text, explanation: Text) -> None:
        super().__init__(parent, title)
        self.preview = ChangePreview()
        self.preview.changed.connect(lambda: self.enable_ok(self.preview.outcome is not None, title))
        self.body.addWidget(label(explanation, wraps=True))
        self.body.addWidget(self.preview, 1)
        self.resize_within_screen(1000, 560)


def propose_anew(window: QWidget, document: Document, rows: Sequence[int]) -> None:
    rows = [row for row in rows if can_be_proposed(document.project.positions[row])]
    explanation = _("The entered or issued reinforcement gives way to a proposal for the present inputs.")
    _free(window, document, rows, proposed_anew, _("Propose anew"), explanation)


def release(window: QWidget, document: Document, rows: Sequence[int]) -> None:
    rows = [row for row in rows if document.project.positions[row].is_held]
    explanation = _("The entries of the reinforcement stay. Its sizes and places follow the present inputs again.")
    if rows:
        _free(window, document, rows, released, _("Release for changes"), explanation)
    else:
        messages.inform(window, _("None of the selected positions is held to an issue."))


def _free(window: QWidget, document: Document, rows: list[int], way: Way, title: Text, explanation: Text) -> None:
    """The current position alone is changed at once, since its verdict is in sight. Several get a preview."""
    if rows == [document.row]:
        document.replace_position(way(document.project.positions[document.row]))
        return
    dialog = FreeingDialog(window, title, explanation)
    dialog.preview.start(partial(_try, document.project, rows, way))
    is_confirmed = dialog.run()
    dialog.preview.job.cancel()
    if is_confirmed and dialog.preview.outcome is not None:
        document.change(dialog.preview.outcome)


def _try(project: Project, rows: list[int], way: Way, progress: Progress) -> tuple[Project, str]:
    positions = list(project.positions)
    for row in with_progress(rows, progress):
        positions[row] = way(positions[row])
    changed = following_sources(project, replace(project, positions=tuple(positions)))
    pairs = [(project.positions[row], changed.positions[row]) for row in rows]
    checked = [(old, new) for old, new in with_progress(pairs, progress) if old.verdict and new.verdict]
    return changed, before_and_after(checked)
