"""Finds out which of the system's libraries Qt lacks on Linux. Qt itself names the first, or always xcb-cursor."""

import os
import re
import subprocess
from importlib.util import find_spec
from pathlib import Path

_USED = ("lib/libQt6Widgets.so.6", "lib/libQt6PrintSupport.so.6", "lib/libQt6Svg.so.6", "plugins/platforms/libqxcb.so")
_IRREGULAR_PACKAGES = {"libglib-2.0": "libglib2.0-0", "libgthread-2.0": "libglib2.0-0", "libz": "zlib1g"}


def missing_libraries() -> list[str]:
    """Returns their file names, such as libEGL.so.1, or none if the system has no ldd to ask."""
    package = find_spec("PySide6")
    if package is None or package.origin is None:
        return []
    files = [Path(package.origin).parent / "Qt" / name for name in _USED]
    try:
        listed = subprocess.run(
            ["ldd", *files], capture_output=True, text=True, errors="replace", env={**os.environ, "LC_ALL": "C"}
        )
    except OSError:
        return []
    return sorted(set(re.findall(r"(\S+) => not found", listed.stdout)))


def debian_package(library: str) -> str:
    """Debian names a package after its library and that library's version."""
    name, _so, version = library.lower().partition(".so.")
    return _IRREGULAR_PACKAGES.get(name, f"{name}-{version}" if name[-1].isdigit() else name + version)
