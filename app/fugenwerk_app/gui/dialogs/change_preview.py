"""The preview of a change to many positions: each one's verdict and reinforcement, before and after."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QProgressBar, QVBoxLayout, QWidget

from fugenwerk.progress import Progress
from fugenwerk.project import Position, Project
from fugenwerk.project.position import Verdict
from fugenwerk.text import Text, _, joined, verbatim
from fugenwerk_app.gui.widgets import markup
from fugenwerk_app.gui.widgets.background import BackgroundJob
from fugenwerk_app.gui.widgets.translation import rich
from fugenwerk_app.revision_texts import has_other_reinforcement, reinforcement_after
from fugenwerk_app.verdict_texts import count_verdicts, shown_status, what_to_build

_MOST_LISTED = 100
_PATIENCE = 0.03
Pair = tuple[Position, Position]
"""A position before and after the change."""


class ChangePreview(QWidget):
    """Tries a change in the background, and shows the report on it."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.outcome: Project | None = None
        """The changed project. It is None while that is being worked out, and if the change is refused."""
        self.report, self._bar, self.job = markup.Browser(), QProgressBar(), BackgroundJob(self)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.report, 1)
        layout.addWidget(self._bar)
        self.job.done.connect(self._show)
        self.job.progressed.connect(self._advance)

    def start(self, work: Callable[[Progress], tuple[Project | None, str]]) -> None:
        """`work` returns the changed project and the report."""
        self._show((None, rich(_("Calculating …"))))
        self._bar.reset()
        self._bar.show()
        self.job.start(work, _PATIENCE)

    def clear(self) -> None:
        self.job.cancel()
        self._show((None, ""))

    def _advance(self, done: int, total: int) -> None:
        self._bar.setValue(100 * done // total)

    def _show(self, found: tuple[Project | None, str]) -> None:
        self.outcome = found[0]
        self._bar.hide()
        self.report.setHtml(found[1])
        self.changed.emit()


def before_and_after(
    pairs: Sequence[Pair], entered: Callable[[Position, Position], Sequence[Text]] | None = None
) -> str:
    """A report on positions whose verdicts are known. `entered` says what has changed in the entries of one."""
    header, widths = [_("Position"), _("before"), _("after")], [16, 42, 42]
    if entered is not None:
        header, widths = [*header, _("Changes")], [12, 33, 35, 20]
    rows = []
    for old, new in sorted(pairs, key=urgency)[:_MOST_LISTED]:
        cells = [rich(verbatim(new.name[:60])), state_before(old.verdict), state_after(old.verdict, new.verdict)]
        if entered is not None:
            cells.append(rich(joined(entered(old, new), "; ")) or rich(_("no change")))
        rows.append(cells)
    summary = joined([count_verdicts([new.verdict for _old, new in pairs]), count_other_reinforcement(pairs)], " ")
    rest = rich(_("… and {count} more.", count=len(pairs) - len(rows))) if len(pairs) > len(rows) else ""
    return f"<p><b>{rich(summary)}</b></p>{markup.ruled_table(rows, widths, list(map(rich, header)))}<p>{rest}</p>"


def count_other_reinforcement(pairs: Sequence[Pair]) -> Text:
    count = sum(has_other_reinforcement(old.verdict, new.verdict) for old, new in pairs)
    return _("With other reinforcement: {count}.", count=count)


def urgency(pair: Pair) -> tuple[bool, bool, bool]:
    """Sorts those first that cease to hold, then the others that do not hold, then those with other reinforcement."""
    old, new = (each.verdict for each in pair)
    holds = new.status == "ok"
    return holds, holds or old.status != "ok", not has_other_reinforcement(old, new)


def state_before(verdict: Verdict) -> str:
    return f"{markup.marked(shown_status(verdict), verdict.utilisation)} {rich(what_to_build(verdict))}"


def state_after(old: Verdict, new: Verdict) -> str:
    """Reinforcement that differs from the old one is set in bold."""
    built = rich(reinforcement_after(old, new))
    built = f"<b>{built}</b>" if has_other_reinforcement(old, new) else built
    return f"{markup.marked(shown_status(new), new.utilisation)} {built}"
