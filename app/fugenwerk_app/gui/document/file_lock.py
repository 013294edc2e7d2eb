"""Notices when a project's file is open elsewhere, or has been changed by somebody else."""

from pathlib import Path

from PySide6.QtCore import QLockFile


def new_lock(path: Path) -> QLockFile:
    lock = QLockFile(str(path))
    lock.setStaleLockTime(0)  # it holds for as long as its process lives
    return lock


def stamp_of(path: Path) -> str:
    try:
        status = path.stat()
    except OSError:
        return ""
    return f"{status.st_mtime_ns}:{status.st_size}"


class Claim:
    """A lock file beside the project. It warns, and keeps nobody out."""

    def __init__(self, path: Path, stamp: str) -> None:
        self.path, self.stamp = path, stamp
        target = path.resolve()
        self._lock = new_lock(target.with_name(f".{target.name[:200]}.lock"))

    def other_holder(self) -> str | None:
        """The computer on which the file is open, unless the lock can be had."""
        if self._lock.isLocked() or self._lock.tryLock(0) or self._lock.error() != QLockFile.LockError.LockFailedError:
            return None
        return str(self._lock.getLockInfo()[1]) or "?"

    @property
    def is_outdated(self) -> bool:
        return stamp_of(self.path) not in (self.stamp, "")

    def release(self) -> None:
        self._lock.unlock()
