"""Paths as the system takes them. Windows limits their length, and the signs in a name."""

import ntpath
import os
import re
from pathlib import Path

from fugenwerk.text import Text, _

_LONG_PATH = 200
"""Windows refuses a path of 260 characters, and the temporary file's path is longer than that of its target."""
_ON_WINDOWS = os.name == "nt"
_LONGEST_NAME = 255
_NOT_ON_WINDOWS = '<>:"|?*'


def extended_length(path: str) -> str:
    """The spelling of an absolute Windows path that is free of the limit of 260 characters."""
    path = ntpath.normpath(path)
    if path.startswith(("\\\\?\\", "\\\\.\\")):
        return path
    return f"\\\\?\\UNC{path[1:]}" if path.startswith("\\\\") else f"\\\\?\\{path}"


def system_path(path: Path) -> Path:
    """The path as it is handed to the system, so that a long one works on Windows too. Messages name `path` itself."""
    if _ON_WINDOWS and len(absolute := str(path.absolute())) > _LONG_PATH:
        return Path(extended_length(absolute))
    return path


def real_path(path: Path) -> Path:
    """Follows links, if the system can tell where they lead."""
    try:
        return system_path(Path(os.path.realpath(system_path(path))))
    except OSError:
        return system_path(path.absolute())


def as_file_name(text: str) -> str:
    """A name to suggest for a file. Signs that some system does not take become hyphens."""
    return re.sub(rf"[\\/{_NOT_ON_WINDOWS}\x00-\x1f]", "-", text)


def fault_of_name(name: str) -> Text | None:
    """Why no file can have this name. Windows would not say, and takes what follows a colon for a hidden stream."""
    if len(name) > _LONGEST_NAME:
        return _("The name is too long.")
    if _ON_WINDOWS and any(sign in name for sign in _NOT_ON_WINDOWS):
        return _("Windows allows none of these signs in a name: {signs}", signs=" ".join(_NOT_ON_WINDOWS))
    return None
