"""Collects the licence notices of all that the self-contained program holds."""

import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable
from importlib import metadata
from pathlib import Path

NOT_BUNDLED = ("ifcopenshell",)
"""Its wheel holds parts of CGAL that are under the GPL, and no licence texts. docs/install.md gives the reasoning."""
_NOTICE = re.compile(r"licen[cs]e|copying|notice|copyright|\.spdx$", re.IGNORECASE)
_INTRODUCTION = """\
Fugenwerk holds the software below. Each folder has the notices that come with it.

Qt, PySide6 and Shiboken are used under the GNU LGPL, version 3 (LGPL-3.0.txt, GPL-3.0.txt). They are unchanged and lie
as separate libraries in _internal, where they can be replaced. Their source code is published by The Qt Company at
https://code.qt.io. The .spdx files list the parts that they hold in turn.

The tool bar's icons are the Codicons by Microsoft, under CC BY 4.0, as QtAwesome ships them.

"""


def _copy(source: Path, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(source, folder / source.name)


def _python_packages(sources: set[Path], folder: Path) -> Iterable[str]:
    for package in metadata.distributions():
        files = {file: Path(str(file.locate())).resolve() for file in package.files or ()}
        if package.name != "fugenwerk" and (package.name == "pyinstaller" or not sources.isdisjoint(files.values())):
            for file, path in files.items():
                if _NOTICE.search(str(file)) and path.suffix not in (".py", ".pyc"):
                    _copy(path, folder / package.name / "-".join(file.parts[1:-1][-2:]))
            yield f"{package.name} {package.version}"


def _system_packages(sources: set[Path], folder: Path) -> Iterable[str]:
    """The libraries that were taken from a Debian or Ubuntu system."""
    if shutil.which("dpkg-query") is None:
        return
    patterns = [f"*/{each.name}" for each in sources if each.is_relative_to("/usr/lib") and ".so" in each.name]
    found = subprocess.run(["dpkg-query", "--search", *patterns], capture_output=True, text=True).stdout
    for name in set(re.findall(r"^([\w.+-]+):", found, re.MULTILINE)):
        if (notice := Path("/usr/share/doc", name, "copyright")).exists():
            _copy(notice, folder / "system" / name)
            yield f"system/{name}"
    shutil.copytree("/usr/share/common-licenses", folder / "system" / "common-licenses")


def python_licences() -> list[Path]:
    """Python's own licence. Its name and place differ: conda's on Windows is LICENSE_PYTHON.txt."""
    places = (Path(sys.base_prefix), Path(sysconfig.get_path("stdlib")))
    found = [file for place in places for file in sorted(place.glob("LICENSE*")) if file.is_file()]
    if not found:
        sys.exit(f"Python's licence must go into the program, but no LICENSE file is in {places[0]} or {places[1]}.")
    return found


def write_notices(bundled: Iterable[str], folder: Path) -> None:
    """`bundled` are the paths of the files that went into the program."""
    sources = {Path(each).resolve() for each in bundled if each}
    for name in NOT_BUNDLED:
        if any(name in source.parts for source in sources):
            sys.exit(f"{name} must not go into the self-contained program; docs/install.md says why.")
    shutil.copytree(Path(__file__).parent / "licences", folder)
    for licence in python_licences():
        _copy(licence, folder / "python")
    lines = [f"python {sys.version.split()[0]}", *_python_packages(sources, folder), *_system_packages(sources, folder)]
    (folder / "README.txt").write_text(_INTRODUCTION + "\n".join(sorted(lines, key=str.lower)) + "\n", encoding="utf-8")
