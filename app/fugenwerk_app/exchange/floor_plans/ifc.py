"""Opens an IFC file. This file needs no IfcOpenShell, so that it can say that the library is missing."""

import os
import sys
from pathlib import Path

from fugenwerk.progress import Progress
from fugenwerk.project.paths import system_path
from fugenwerk.project.storage import cause_of, unreadable
from fugenwerk.text import Text, _
from fugenwerk_app.exchange.floor_plans.source import PlanSource

LARGEST_FILE_MB = 1000
_BYTES_AT_EACH_END = 4096


def open_ifc(path: Path, progress: Progress | None = None) -> PlanSource:
    """Raises FileError if the file cannot be used."""
    _refuse_by_size_or_ends(path)
    try:
        from fugenwerk_app.exchange.floor_plans.ifc_model import Model
        from fugenwerk_app.exchange.floor_plans.ifc_source import IfcSource
    except ImportError as error:
        raise unreadable(path, _library_is_missing(error)) from error
    return IfcSource(Model(path), progress)


def _refuse_by_size_or_ends(path: Path) -> None:
    """IfcOpenShell reads a file that is cut off as far as it goes, and says nothing."""
    try:
        with system_path(path).open("rb") as file:
            size = os.fstat(file.fileno()).st_size
            beginning = file.read(_BYTES_AT_EACH_END)
            file.seek(max(0, size - _BYTES_AT_EACH_END))
            end = file.read(_BYTES_AT_EACH_END)
    except OSError as error:
        raise unreadable(path, cause_of(error)) from error
    if size > LARGEST_FILE_MB * 2**20:
        cause = _("It is larger than {size} MB. Export only the structure, or fewer storeys.", size=LARGEST_FILE_MB)
    elif beginning.startswith(b"PK"):
        cause = _("It is a packed archive. Unpack it, and open the IFC file in it.")
    elif b"ISO-10303-21" not in beginning:
        cause = _("It is not an IFC file. Export the model as IFC 2x3 or IFC 4, with the ending .ifc.")
    elif b"END-ISO-10303-21" not in end:
        cause = _("It is cut off before its end. Copy or export the model again.")
    else:
        return
    raise unreadable(path, cause)


def _library_is_missing(error: ImportError) -> Text:
    if getattr(sys, "frozen", False):
        return _(
            "The self-contained program reads no IFC files. Export the floor as DXF, or install Fugenwerk with Python."
        )
    if error.name == "ifcopenshell":
        return _("IFC files need IfcOpenShell. Install it with: {command}", command='pip install "fugenwerk[ifc]"')
    return _("IfcOpenShell cannot be loaded: {reason}", reason=str(error))
