"""New, open, save and recover."""

import datetime
import re
from pathlib import Path

from PySide6.QtWidgets import QWidget

from fugenwerk.project import FileError, Project, read_project, write_project
from fugenwerk.text import Text, _
from fugenwerk_app.exchange.opening import open_project
from fugenwerk_app.gui.document import preferences, recovery
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.document.file_lock import Claim, Holder, stamp_of
from fugenwerk_app.gui.widgets import file_chooser, messages
from fugenwerk_app.gui.widgets.background import BackgroundJob, CancelledError
from fugenwerk_app.gui.widgets.messages import Button
from fugenwerk_app.gui.widgets.notice import Notice
from fugenwerk_app.gui.widgets.progress_dialog import statuses
from fugenwerk_app.gui.widgets.translation import language, say
from fugenwerk_app.verdict_texts import ChangedResults, changed_results
from fugenwerk_resources import ROOT


class Files:
    def __init__(self, window: QWidget, document: Document, notice: Notice) -> None:
        self.window, self.document, self.notice = window, document, notice
        self._claim: Claim | None = None
        self._suggested: Path | None = None
        """Where a project that came out of a PDF would be saved."""
        self._told_stamp = ""
        self.recheck = BackgroundJob(window)
        self.recheck.done.connect(self._tell_changed_results)
        self.autosave = recovery.Autosave(document, lambda: self._claim.stamp if self._claim else "")
        self.autosave.failed.connect(notice.tell)

    @property
    def folder(self) -> Path:
        path = self.document.path or self._suggested
        return path.parent if path else preferences.last_folder()

    @property
    def name(self) -> str:
        path = self.document.path or self._suggested
        return (
            path.stem
            if path
            else re.sub(r'[\\/:*?"<>|\x00-\x1f]', "-", self.document.project.name)[:80] or say(_("Untitled"))
        )

    def new(self) -> None:
        if self.may_drop():
            self._show(preferences.empty_project())

    def open(self, path: Path | None = None) -> None:
        kind = _("Fugenwerk projects and their PDFs (*.fwk *.pdf *.bak)")
        path = path or file_chooser.choose_file(self.window, _("Open project"), kind, self.folder)
        if path is not None and self.may_drop():
            self.load(path)

    def open_example(self) -> None:
        if self.may_drop():
            self._show(read_project(ROOT / "examples" / f"example-{language()}.fwk"))

    def load(self, path: Path) -> None:
        path, stamp = path.absolute(), stamp_of(path)
        try:
            project, is_pdf = open_project(path)
        except FileError as error:
            messages.warn(self.window, error.text)
            return
        if is_pdf or path.suffix == ".bak":  # saving must replace neither
            self._show(project, suggested=path if is_pdf else path.with_suffix(""))
        else:
            self._show(project, Claim(path, stamp))
        preferences.remember_file(path)
        self.recheck.start(lambda progress: changed_results(project, language(), progress), 0.1)

    def recover(self) -> bool:
        """Offers what a crash has left. Whether the user took one of the drafts."""
        for draft in recovery.orphans():
            when = datetime.datetime.fromtimestamp(draft.file.stat().st_mtime)
            question = _(
                "Fugenwerk was not closed properly. Restore the unsaved changes to “{name}” of {time}?",
                name=draft.origin.name if draft.origin else draft.project.name or say(_("Untitled")),
                time=when.strftime("%d.%m.%Y, %H:%M" if language() == "de" else "%Y-%m-%d, %H:%M"),
            )
            answer = messages.ask(self.window, question, Button.Yes | Button.Discard | Button.Cancel)
            if answer == Button.Discard:
                recovery.remove(draft.file)
            elif answer == Button.Yes:
                self._show(draft.project, Claim(draft.origin, draft.stamp) if draft.origin else None)
                self.document.history.resetClean()
                if self.autosave.write().result():
                    recovery.remove(draft.file)
                return True
        return False

    def _show(self, project: Project, claim: Claim | None = None, suggested: Path | None = None) -> None:
        self.release()
        self.notice.hide()
        self._claim, self._suggested = claim, suggested
        self.document.reset(project, claim.path if claim else None)
        if claim is not None:
            self._settle_lock(claim, _("Leave the lock"))

    def _settle_lock(self, claim: Claim, leave: Text) -> bool:
        """False where the user cancels."""
        holder = claim.other_holder()
        if holder is None:
            return True
        answer = messages.choose(self.window, _open_elsewhere(claim.path, holder), leave, _("Take the lock over"))
        if answer == Button.No and not claim.take_over():
            messages.warn(self.window, _("The lock cannot be taken over: that window is still open."))
            return False
        return answer != Button.Cancel

    def release(self) -> None:
        self.recheck.cancel()
        self.autosave.discard()
        if self._claim is not None:
            self._claim.release()

    def _tell_changed_results(self, found: ChangedResults) -> None:
        if found.turned:
            heading = _("Positions that held when they were saved, and no longer do: {count}", count=len(found.turned))
            self.notice.tell_list(heading, found.turned, found.others)
        elif found.others:
            heading = _("Results that differ from the saved ones: {count}", count=len(found.others))
            self.notice.tell_list(heading, found.others)

    def look_at_disk(self) -> None:
        claim = self._claim
        if claim is not None and claim.is_outdated and self._told_stamp != stamp_of(claim.path):
            self._told_stamp = stamp_of(claim.path)
            self.notice.tell(_changed_on_disk(claim.path), (_("Reload"), lambda: self.open(claim.path)))

    def save(self) -> bool:
        if self._claim is None:
            return self.save_as()
        if self._claim.is_outdated:
            question = _("{fact} Overwrite it with what is open here?", fact=_changed_on_disk(self._claim.path))
            if messages.ask(self.window, question) != Button.Yes:
                return False
        return self._write(self._claim)

    def save_as(self) -> bool:
        start = self.folder / f"{self.name}.fwk"
        path = file_chooser.choose_file(self.window, _("Save project"), _("Fugenwerk projects (*.fwk)"), start, "fwk")
        if path is None:
            return False
        return self._write(self._claim if self._claim and self._claim.path == path else Claim(path, ""))

    def may_drop(self) -> bool:
        """Asks before unsaved work is dropped."""
        if not self.document.is_modified:
            return True
        question = _("Save the changes to “{name}”?", name=self.name)
        answer = messages.ask(self.window, question, Button.Save | Button.Discard | Button.Cancel)
        return self.save() if answer == Button.Save else answer == Button.Discard

    def _write(self, claim: Claim) -> bool:
        project = self.document.project
        if not self._settle_lock(claim, _("Save all the same")):
            return False
        try:
            statuses(self.window, project.positions)  # the file holds the verdicts
            write_project(claim.path, project)
        except (CancelledError, FileError) as error:
            if claim is not self._claim:
                claim.release()
            if isinstance(error, FileError):
                messages.warn(self.window, error.text)
            return False
        if self._claim not in (None, claim):
            self.release()
        claim.stamp, self._claim, self.document.path = stamp_of(claim.path), claim, claim.path
        self.document.history.setClean()
        self.document.changed.emit()
        preferences.remember_file(claim.path)
        return True


def _open_elsewhere(path: Path, holder: Holder) -> Text:
    minutes = int(holder.age // 60)
    age = _("{count} min", count=minutes) if minutes < 120 else _("{count} hours", count=minutes // 60)
    return _(
        "“{name}” is also open in another window, on the computer {computer}. Changes may overwrite each other.\n\n"
        "The lock is {age} old. If that window has crashed, take it over.",
        name=path.name,
        computer=holder.computer,
        age=age if minutes < 2880 else _("{count} days", count=minutes // 1440),
    )


def _changed_on_disk(path: Path) -> Text:
    return _("“{name}” has been changed outside this window.", name=path.name)
