"""Keeps a draft of unsaved work in the user's data folder, and finds the drafts that a crash has left."""

import contextlib
import uuid
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject, QStandardPaths, QTimer, Signal

from fugenwerk.project import FileError, Project, read_project
from fugenwerk.project.file import to_bytes
from fugenwerk.project.file_kinds import FileKind
from fugenwerk.project.storage import write_bytes
from fugenwerk.text import _
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.document.file_lock import new_lock

_DELAY = 1000
"""Milliseconds from an edit to its draft."""
_ORIGIN = "draft_of"


def folder() -> Path:
    return Path(
        QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation), "Fugenwerk", "drafts"
    )


class Draft(NamedTuple):
    file: Path
    project: Project
    origin: Path | None
    stamp: str
    """The time and size of the project's file when the edits began."""


def remove(file: Path) -> None:
    with contextlib.suppress(OSError):
        file.unlink()


def orphans() -> Iterator[Draft]:
    """Yields the drafts that no window has locked, the newest first."""
    for file in sorted(folder().glob("*.fwk"), key=lambda each: each.stat().st_mtime, reverse=True):
        lock = new_lock(file.with_suffix(".lock"))
        if not lock.tryLock(0):
            continue
        try:
            project = read_project(file)
            foreign = dict(project.foreign)
            origin, stamp = foreign.pop(_ORIGIN, ("", ""))
            yield Draft(file, replace(project, foreign=foreign), Path(origin) if origin else None, stamp)
        except FileError:
            continue  # a newer version's draft stays for that version
        finally:
            lock.unlock()


class Autosave(QObject):
    failed = Signal(object)

    def __init__(self, document: Document, stamp: Callable[[], str]) -> None:
        super().__init__(document)
        self.document, self._stamp = document, stamp
        self.file = folder() / f"{uuid.uuid4().hex}.fwk"
        self._lock = new_lock(self.file.with_suffix(".lock"))
        self._drafted: Project | None = None
        self._has_failed = False
        self._thread = ThreadPoolExecutor(1)
        self._timer = QTimer(self, singleShot=True, interval=_DELAY)
        self._timer.timeout.connect(self.write)
        document.changed.connect(self._follow)
        document.history.cleanChanged.connect(self._follow)

    def _follow(self) -> None:
        if not self.document.is_modified:
            self.discard()
        elif self.document.project is not self._drafted and not self._timer.isActive():
            self._timer.start()

    def write(self) -> Future[bool]:
        project = self._drafted = self.document.project
        with contextlib.suppress(OSError):  # writing the draft will then fail, and report why
            self.file.parent.mkdir(parents=True, exist_ok=True)
        if not self._lock.isLocked():
            self._lock.tryLock(0)
        return self._thread.submit(self._write, project, [str(self.document.path or ""), self._stamp()])

    def _write(self, project: Project, origin: list[str]) -> bool:
        try:
            draft = to_bytes(replace(project, foreign={**project.foreign, _ORIGIN: origin}), as_draft=True)
            write_bytes(self.file, draft, FileKind.PROJECT)
        except FileError as error:
            if not self._has_failed:
                self.failed.emit(_("Autosave has failed. {cause}", cause=error.text))
            self._has_failed = True
        else:
            self._has_failed = False
        return not self._has_failed

    def discard(self) -> None:
        self._timer.stop()
        if self._drafted is not None:
            self._drafted = None
            self._thread.submit(remove, self.file).result()
            self._lock.unlock()
