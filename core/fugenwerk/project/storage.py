"""Reading and writing whole files, with errors that a user can act on."""

import contextlib
import errno
import os
import shutil
import time
from pathlib import Path

from fugenwerk.project.file_kinds import KIND_NAMES, FileKind, kind_by_name, kind_of_file
from fugenwerk.project.paths import fault_of_name, real_path, system_path
from fugenwerk.text import Text, TextError, _

LARGEST_FILE = 100 * 2**20
_PAUSES = (0.02, 0.05, 0.1, 0.2, 0.4, 0.8)


class FileError(TextError):
    """A file cannot be read or written. The message names the file and the cause."""


def cause_of(error: OSError) -> Text:
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return _("The file or its folder does not exist.")
    if isinstance(error, IsADirectoryError):
        return _("That is a folder.")
    if isinstance(error, PermissionError) or error.errno == errno.EROFS:
        return _("Access is denied: the file or its folder is protected, or the file is open in another program.")
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return _("The disk is full.")
    if error.errno == errno.ENAMETOOLONG:
        return _("The name is too long.")
    return _("The system reports: {reason}", reason=error.strerror or str(error))


def unreadable(path: Path, cause: Text) -> FileError:
    return FileError(_("“{path}” cannot be opened. {cause}", path=str(path), cause=cause))


def read_bytes(path: Path, most: int = LARGEST_FILE) -> bytes:
    try:
        with system_path(path).open("rb") as file:
            size = os.fstat(file.fileno()).st_size
            content = b"" if size > most else file.read(max(size, LARGEST_FILE) + 1)
            if max(len(content), size) > most:
                raise unreadable(path, _("It is larger than {size} MB.", size=most // 2**20))
            return content
    except OSError as error:
        raise unreadable(path, cause_of(error)) from error


def _rename(draft: Path, target: Path) -> None:
    """Tries several times, because on Windows a virus scanner or sync client often locks a file for a moment."""
    for pause in _PAUSES:
        try:
            draft.replace(target)
        except OSError as error:
            if not (isinstance(error, PermissionError) or error.errno == errno.EBUSY):
                raise
            time.sleep(pause)
        else:
            return
    draft.replace(target)


def _unwritable(path: Path, cause: Text) -> FileError:
    return FileError(_("“{path}” cannot be written. {cause}", path=str(path), cause=cause))


def _refuse_another_kind(path: Path, kind: FileKind) -> None:
    existing = system_path(path)
    if existing.is_file() and existing.stat().st_size:
        found = kind_of_file(existing)
        if found is not kind:
            cause = _(
                "It is {found}, which {written} must not replace. Choose another name.",
                found=KIND_NAMES[found],
                written=KIND_NAMES[kind],
            )
            raise _unwritable(path, cause)
    elif kind_by_name(path) not in (None, kind):
        cause = _(
            "That name does not suit {written}. Choose one that ends in {suffix}.",
            written=KIND_NAMES[kind],
            suffix=kind.value,
        )
        raise _unwritable(path, cause)


def write_bytes(path: Path, content: bytes, kind: FileKind, backup: Path | None = None) -> None:
    """Every file is written here. It never replaces a file of another kind, nor takes the suffix of one.

    A temporary file is written and renamed, so that after a crash the file is either the old or the new one.
    """
    if fault := fault_of_name(path.name):
        raise _unwritable(path, fault)
    given, target = system_path(path), real_path(path)
    draft = target.parent / f".{target.name[:50]}.{os.getpid()}.tmp"
    try:
        if given.is_dir():
            raise IsADirectoryError
        _refuse_another_kind(path, kind)
        if given.exists() and not os.access(given, os.W_OK):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
        if given.exists() and not given.is_file():  # a pipe or a device is no file to replace
            given.write_bytes(content)
            return
        with draft.open("wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        with contextlib.suppress(OSError):
            shutil.copymode(target, draft)
        previous = None
        if backup is not None and target.is_file():
            with contextlib.suppress(FileError):
                previous = read_bytes(target)
        _rename(draft, target)
    except OSError as error:
        with contextlib.suppress(OSError):
            draft.unlink()
        raise _unwritable(path, cause_of(error)) from error
    if backup is not None and previous is not None:  # last, so that a refused save leaves the backup as it is
        with contextlib.suppress(FileError):  # the work is saved, even if there is no room for a backup
            write_bytes(backup, previous, kind)
