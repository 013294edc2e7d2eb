"""New, open, save and recover."""

import datetime
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from fugenwerk.progress import Progress
from fugenwerk.project import FileError, Project, open_project, read_project, write_project
from fugenwerk.project.paths import as_file_name
from fugenwerk.text import Text, _
from fugenwerk_app.gui.document import preferences, recovery
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.document.file_lock import FileLock, LockHolder, stamp_of
from fugenwerk_app.gui.widgets import file_chooser, messages
from fugenwerk_app.gui.widgets.background import BackgroundJob, CancelledError
from fugenwerk_app.gui.widgets.messages import Button
from fugenwerk_app.gui.widgets.notice import Notice
from fugenwerk_app.gui.widgets.progress_dialog import check_positions
from fugenwerk_app.gui.widgets.translation import language, plain
from fugenwerk_app.several_cores import on_several_cores
from fugenwerk_app.verdict_texts import ChangedResults, changed_results
from fugenwerk_resources import ROOT


def _checked_again(project: Project, progress: Progress) -> ChangedResults:
    on_several_cores([each for each in project.calculated if each.is_slow], progress)
    return changed_results(project, language(), progress)


class Files:
    def __init__(self, window: QWidget, document: Document, notice: Notice) -> None:
        self.window, self.document, self.notice = window, document, notice
        self._lock: FileLock | None = None
        self._suggested: Path | None = None
        """Where a project that came out of a PDF would be saved."""
        self._reported_stamp = ""
        self.recheck = BackgroundJob(window)
        self.recheck.done.connect(self._show_changed_results)
        self.autosave = recovery.Autosave(document, lambda: self._lock.stamp if self._lock else "")
        self.autosave.failed.connect(notice.show_message)

    @property
    def folder(self) -> Path:
        path = self.document.path or self._suggested
        return path.parent if path else preferences.last_folder()

    @property
    def name(self) -> str:
        path = self.document.path or self._suggested
        return path.stem if path else as_file_name(self.document.project.name)[:80] or plain(_("Untitled"))

    def new(self) -> None:
        if self.may_close():
            self._show(preferences.empty_project())

    def open(self, path: Path | None = None) -> None:
        kind = _("Fugenwerk projects and their PDFs (*.fwk *.pdf *.bak)")
        path = path or file_chooser.choose_file(self.window, _("Open project"), kind, self.folder)
        if path is not None and self.may_close():
            self.load(path)

    def open_example(self, name: str = "example") -> None:
        if self.may_close():
            self._show(read_project(ROOT / "examples" / f"{name}-{language()}.fwk"))

    def load(self, path: Path) -> None:
        path, stamp = path.absolute(), stamp_of(path)
        try:
            project, is_pdf = open_project(path)
        except FileError as error:
            messages.warn(self.window, error.text)
            return
        if is_pdf or path.suffix == ".bak":  # saving must not overwrite a PDF or a backup
            self._show(project, suggested=path if is_pdf else path.with_suffix(""))
        else:
            self._show(project, FileLock(path, stamp))
        preferences.remember_file(path)
        self.recheck.start(partial(_checked_again, project), 0.1)

    def recover(self) -> bool:
        """Offers the drafts that a crash has left. Returns whether the user restored one."""
        for draft in recovery.orphans():
            when = datetime.datetime.fromtimestamp(draft.file.stat().st_mtime)
            question = _(
                "Fugenwerk was not closed properly. Restore the unsaved changes to “{name}” of {time}?",
                name=draft.origin.name if draft.origin else draft.project.name or plain(_("Untitled")),
                time=when.strftime("%d.%m.%Y, %H:%M" if language() == "de" else "%Y-%m-%d, %H:%M"),
            )
            answer = messages.ask(self.window, question, Button.Yes | Button.Discard | Button.Cancel)
            if answer == Button.Discard:
                recovery.remove(draft.file)
            elif answer == Button.Yes:
                self._show(draft.project, FileLock(draft.origin, draft.stamp) if draft.origin else None)
                self.document.history.resetClean()
                if self.autosave.write().result():
                    recovery.remove(draft.file)
                return True
        return False

    def _show(self, project: Project, lock: FileLock | None = None, suggested: Path | None = None) -> None:
        self.release()
        self.notice.hide()
        self._lock, self._suggested = lock, suggested
        self.document.reset(project, lock.path if lock else None)
        if lock is not None:
            self._ask_if_locked(lock, _("Leave the lock"))

    def _ask_if_locked(self, lock: FileLock, leave: Text) -> bool:
        """Asks what to do if the file is locked by somebody else. Returns whether to go on."""
        holder = lock.other_holder()
        if holder is None:
            return True
        answer = messages.choose(self.window, _open_elsewhere(lock.path, holder), leave, _("Take the lock over"))
        if answer == Button.No and not lock.take_over():
            messages.warn(self.window, _("The lock cannot be taken over: that window is still open."))
            return False
        return answer != Button.Cancel

    def release(self) -> None:
        self.recheck.cancel()
        self.autosave.discard()
        if self._lock is not None:
            self._lock.release()

    def _show_changed_results(self, found: ChangedResults) -> None:
        if found.turned:
            heading = _("Positions that held when they were saved, and no longer do: {count}", count=len(found.turned))
            self.notice.show_list(heading, found.turned, found.others)
        elif found.others:
            heading = _("Results that differ from the saved ones: {count}", count=len(found.others))
            self.notice.show_list(heading, found.others)

    def check_file_on_disk(self) -> None:
        lock = self._lock
        if lock is not None and lock.is_outdated and self._reported_stamp != stamp_of(lock.path):
            self._reported_stamp = stamp_of(lock.path)
            self.notice.show_message(_changed_on_disk(lock.path), (_("Reload"), lambda: self.open(lock.path)))

    def save(self) -> bool:
        if self._lock is None:
            return self.save_as()
        if self._lock.is_outdated:
            question = _("{fact} Overwrite it with what is open here?", fact=_changed_on_disk(self._lock.path))
            if messages.ask(self.window, question) != Button.Yes:
                return False
        return self._write(self._lock)

    def save_as(self) -> bool:
        start = self.folder / f"{self.name}.fwk"
        path = file_chooser.choose_file(self.window, _("Save project"), _("Fugenwerk projects (*.fwk)"), start, "fwk")
        if path is None:
            return False
        return self._write(self._lock if self._lock and self._lock.path == path else FileLock(path, ""))

    def may_close(self) -> bool:
        """Offers to save unsaved changes. Returns whether the project may be closed."""
        if not self.document.is_modified:
            return True
        question = _("Save the changes to “{name}”?", name=self.name)
        answer = messages.ask(self.window, question, Button.Save | Button.Discard | Button.Cancel)
        return self.save() if answer == Button.Save else answer == Button.Discard

    def _write(self, lock: FileLock) -> bool:
        project = self.document.project
        if not self._ask_if_locked(lock, _("Save all the same")):
            return False
        try:
            check_positions(self.window, project.positions)  # the file holds the verdicts
            write_project(lock.path, project)
        except (CancelledError, FileError) as error:
            if lock is not self._lock:
                lock.release()
            if isinstance(error, FileError):
                messages.warn(self.window, error.text)
            return False
        if self._lock not in (None, lock):
            self.release()
        lock.stamp, self._lock, self.document.path = stamp_of(lock.path), lock, lock.path
        self.document.history.setClean()
        self.document.changed.emit()
        preferences.remember_file(lock.path)
        return True


def _open_elsewhere(path: Path, holder: LockHolder) -> Text:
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
