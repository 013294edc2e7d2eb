"""Notices when a project's file is open elsewhere, or has been changed by somebody else."""

import contextlib
import time
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QLockFile

from fugenwerk.project.paths import real_path, system_path


def new_lock(path: Path) -> QLockFile:
    lock = QLockFile(str(path))
    lock.setStaleLockTime(0)  # the lock never expires while its process lives
    return lock


def stamp_of(path: Path) -> str:
    try:
        status = system_path(path).stat()
    except OSError:
        return ""
    return f"{status.st_mtime_ns}:{status.st_size}"


class LockHolder(NamedTuple):
    computer: str
    age: float
    """The age of the lock, in seconds."""


class FileLock:
    """A lock file beside the project. It only serves to warn: anybody may still open and save the project."""

    def __init__(self, path: Path, stamp: str) -> None:
        self.path, self.stamp = path, stamp
        target = real_path(path)
        self._lock = new_lock(target.with_name(f".{target.name[:200]}.lock"))

    def other_holder(self) -> LockHolder | None:
        """Tries to take the lock. Returns who holds it, or None if nobody else does."""
        if self._lock.isLocked() or self._lock.tryLock(0) or self._lock.error() != QLockFile.LockError.LockFailedError:
            return None
        age = 0.0
        with contextlib.suppress(OSError):
            age = time.time() - system_path(Path(self._lock.fileName())).stat().st_mtime
        return LockHolder(str(self._lock.getLockInfo()[1]) or "?", max(age, 0))

    def take_over(self) -> bool:
        """Returns whether that worked. It fails while another window on this computer holds the lock."""
        return self._lock.removeStaleLockFile() and self._lock.tryLock(0)

    @property
    def is_outdated(self) -> bool:
        return stamp_of(self.path) not in (self.stamp, "")

    def release(self) -> None:
        self._lock.unlock()
