"""Repeats what was entered into one position in the selected ones, after showing what that changes."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtWidgets import QCheckBox, QGridLayout, QProgressBar, QWidget

from fugenwerk import modules
from fugenwerk.drawing.styles import Ink
from fugenwerk.inputs import NumberList
from fugenwerk.inputs.as_typed import format_entry
from fugenwerk.inputs.model import entry_at
from fugenwerk.progress import Progress, with_progress
from fugenwerk.project import Position, Project
from fugenwerk.project.changes import Changes, changed_together, differences
from fugenwerk.text import Text, TextError, _, joined, verbatim
from fugenwerk_app.gui.document.document import Document, Edit
from fugenwerk_app.gui.widgets import markup, messages
from fugenwerk_app.gui.widgets.background import BackgroundJob
from fugenwerk_app.gui.widgets.dialog import Dialog
from fugenwerk_app.gui.widgets.translation import label, plain, rich
from fugenwerk_app.verdict_texts import count_verdicts, shown_status, what_to_build

_MOST_LISTED = 60


class RepeatDialog(Dialog):
    def __init__(self, parent: QWidget, document: Document, last: Edit) -> None:
        super().__init__(parent, _("Apply to the selected positions"))
        self.project, source = document.project, document.project.positions[last.row]
        self.rows = [row for row in document.selection if row != last.row]
        self.outcome: Project | None = None
        self.changes = {
            key: entry_at(source.input, key)
            for key in source.fields
            if key in last.changes and source.resolved.applies(key)
        }
        loads, grid = modules.module_named(source.module).load_keys, QGridLayout()
        self.boxes: dict[str, QCheckBox] = {}
        for index, (key, entry) in enumerate(self.changes.items()):
            declared = source.fields[key]
            box = self.boxes[key] = QCheckBox(
                f"{plain(declared.label)}: {plain(format_entry(declared, entry))}".replace("&", "&&")
            )
            tends_to_differ = key in loads or isinstance(declared, NumberList)
            box.setChecked(not tends_to_differ or len(self.changes) == 1)
            box.toggled.connect(self._update_preview)
            grid.addWidget(box, index // 2, index % 2)
        self.report, self._bar, self.job = markup.Browser(), QProgressBar(), BackgroundJob(self)
        self.body.addWidget(label(_("Last entered in {name}:", name=source.name), wraps=True))
        self.body.addLayout(grid)
        self.body.addWidget(self.report, 1)
        self.body.addWidget(self._bar)
        self.job.done.connect(self._show)
        self.job.progressed.connect(lambda done, total: self._bar.setValue(100 * done // total))
        self.resize_within_screen(860, 560)
        self._update_preview()

    def _update_preview(self) -> None:
        changes = {key: entry for key, entry in self.changes.items() if self.boxes[key].isChecked()}
        self._show((None, rich(_("Calculating …"))))
        self._bar.show()
        self.job.start(partial(_try_changes, self.project, self.rows, changes), 0.03)

    def _show(self, found: tuple[Project | None, str]) -> None:
        self.outcome = found[0]
        self._bar.hide()
        self.report.setHtml(found[1])
        self.enable_ok(self.outcome is not None, _("Apply"))


def _marked(position: Position) -> str:
    return markup.marked(shown_status(position.verdict), position.verdict.utilisation)


def _changes(old: Position, new: Position) -> Iterator[Text]:
    yield from (each.text for each in differences(old, new))
    before, after = what_to_build(old.verdict), what_to_build(new.verdict)
    if before.template and after.template and plain(before) != plain(after):
        yield _("to build: {before} → {after}", before=before, after=after)


def _try_changes(project: Project, rows: list[int], changes: Changes, progress: Progress) -> tuple[Project | None, str]:
    """Returns the changed project and a report on it. The project is None if the change is refused."""
    if not changes:
        return None, rich(_("Tick what is to be applied."))
    try:
        changed = changed_together(project, dict.fromkeys(rows, changes), progress)
        pairs = [(project.positions[row], changed.positions[row]) for row in rows]
        for old, new in with_progress(pairs, progress):
            if old.verdict.status != "invalid" and new.verdict.status == "invalid":
                reason = new.calculate().errors(for_form=True)[0]
                raise TextError(
                    _("Nothing is changed: {name} would be invalid. {reason}", name=new.name, reason=reason)
                )
    except TextError as error:
        return None, markup.inked(rich(error.text), Ink.JOINT)
    pairs.sort(key=lambda pair: (pair[1].verdict.status == "ok", pair[0].verdict.status != "ok"))
    lines = [
        [
            rich(verbatim(new.name)),
            _marked(old),
            _marked(new),
            rich(joined(_changes(old, new), "; ")) or rich(_("no change")),
        ]
        for old, new in pairs[:_MOST_LISTED]
    ]
    header = [rich(each) for each in (_("Position"), _("before"), _("after"), _("Changes"))]
    rest = rich(_("… and {count} more.", count=len(pairs) - len(lines))) if len(pairs) > len(lines) else ""
    summary = rich(count_verdicts([new.verdict for _old, new in pairs]))
    return changed, f"<p><b>{summary}</b></p>{markup.table(header, lines, [False] * 4)}<p>{rest}</p>"


def repeat_edit(window: QWidget, document: Document) -> None:
    last = document.last_edit
    if last is None or document.selection in ((), (last.row,)):
        messages.inform(window, _("Change one position first, then select others of the same module."))
        return
    dialog = RepeatDialog(window, document, last)
    is_confirmed = dialog.run()
    dialog.job.cancel()
    if is_confirmed and dialog.outcome is not None:
        document.repeat(dialog.outcome)
