"""Opens a plan with the reader that suits its content, whatever the file is called."""

import re
from pathlib import Path

from fugenwerk.progress import Progress
from fugenwerk.project.paths import system_path
from fugenwerk.project.storage import cause_of, unreadable
from fugenwerk.text import _
from fugenwerk_app.exchange.floor_plans.source import PlanSource

_START = 2**16
_DWG = re.compile(rb"AC(10\d\d|[12]\.\d)")
_DXF = re.compile(rb"AutoCAD Binary DXF|\s*(999\s*?[\r\n][^\r\n]*\s+)?(999\s|0\s+SECTION)")
_IFC = re.compile(rb"^\s*ISO-10303-21", re.MULTILINE)
_ZIPPED_IFC = re.compile(rb"PK\x03\x04.{26}[^\x00]*?\.ifc", re.DOTALL | re.IGNORECASE)


def open_plan(path: Path, progress: Progress | None = None) -> PlanSource:
    """Raises a FileError that names the file and the cause."""
    start = _start_of(path)
    if _DXF.match(start):
        from fugenwerk_app.exchange.floor_plans.dxf import open_dxf

        return open_dxf(path, progress)
    if _IFC.search(start):
        from fugenwerk_app.exchange.floor_plans.ifc import open_ifc

        return open_ifc(path, progress)
    if _DWG.match(start):
        raise unreadable(path, _("It is a DWG file. Save it as DXF in your CAD program, and open that."))
    if _ZIPPED_IFC.match(start):
        raise unreadable(path, _("It is a packed IFC file. Unpack it, and open the IFC file in it."))
    if not start.strip():
        raise unreadable(path, _("It is empty."))
    raise unreadable(path, _("It is neither a DXF nor an IFC file."))


def _start_of(path: Path) -> bytes:
    """The first bytes, without what a text editor may have added."""
    try:
        with system_path(path).open("rb") as file:
            start = file.read(_START)
    except OSError as error:
        raise unreadable(path, cause_of(error)) from error
    if start.startswith((b"\xff\xfe", b"\xfe\xff")):
        return start.decode("utf-16", "ignore").encode()
    return start.removeprefix(b"\xef\xbb\xbf")
