"""Tells the kinds of file apart that the program writes, so that none of them replaces a file of another kind."""

import csv
import re
import zipfile
from enum import Enum
from pathlib import Path

from fugenwerk.text import Text, _


class FileKind(Enum):
    PROJECT = ".fwk"
    PDF = ".pdf"
    WORD = ".docx"
    WORKBOOK = ".xlsx"
    CSV = ".csv"
    DXF = ".dxf"
    OTHER = ""


KIND_NAMES: dict[FileKind, Text] = {
    FileKind.PROJECT: _("a Fugenwerk project"),
    FileKind.PDF: _("a PDF"),
    FileKind.WORD: _("a Word file"),
    FileKind.WORKBOOK: _("an XLSX workbook"),
    FileKind.CSV: _("a CSV table"),
    FileKind.DXF: _("a DXF drawing"),
    FileKind.OTHER: _("a file of another kind"),
}
_OTHER_SUFFIXES = (".doc", ".rtf", ".odt", ".xls", ".xlsm", ".xlsb", ".ods", ".dwg", ".ifc", ".png", ".jpg", ".zip")
_BY_SUFFIX = {kind.value: kind for kind in FileKind if kind.value} | dict.fromkeys(_OTHER_SUFFIXES, FileKind.OTHER)
_OTHER_SIGNATURES = (b"\x89PNG", b"\xff\xd8\xff", b"\xd0\xcf\x11\xe0", b"AC10")
"""PNG, JPEG, the older formats of Office, and DWG."""
_HEAD = 2**16


def kind_by_name(path: Path) -> FileKind | None:
    """Returns None if the name promises no kind, as “Item 1.2” does."""
    return _BY_SUFFIX.get(Path(path.name.lower().removesuffix(".bak")).suffix)


def kind_of_file(path: Path) -> FileKind:
    """The content decides. The name counts only where the content says nothing, as in a damaged file."""
    return _kind_by_content(path) or kind_by_name(path) or FileKind.OTHER


def _kind_by_content(path: Path) -> FileKind | None:
    with path.open("rb") as file:
        head = file.read(_HEAD)
        if head.startswith(b"%PDF-"):
            return FileKind.PDF
        if head.startswith(b"PK\3\4"):
            return _kind_of_archive(path)
        if head.startswith(_OTHER_SIGNATURES):
            return FileKind.OTHER
        file.seek(max(path.stat().st_size - _HEAD, 0))
        tail = file.read(_HEAD)
    start, end = _ascii_letters(head), _ascii_letters(tail)
    if start.lstrip().startswith("{"):
        return FileKind.PROJECT if re.search(r'"format"\s*:\s*"fugenwerk"', start + end) else None
    if re.match(r"\s*0\s+SECTION\s", start):
        return FileKind.DXF
    return FileKind.CSV if kind_by_name(path) is None and _is_table(start) else None


def _ascii_letters(content: bytes) -> str:
    """They are the same in UTF-8, UTF-16, UTF-32 and Windows' code pages."""
    return content.replace(b"\0", b"").decode("ascii", "ignore")


def _kind_of_archive(path: Path) -> FileKind | None:
    try:
        with zipfile.ZipFile(path) as archive:
            names = archive.namelist()
    except (zipfile.BadZipFile, NotImplementedError, ValueError):
        return None
    if any(name.endswith("vbaProject.bin") for name in names):  # it has macros
        return FileKind.OTHER
    if "word/document.xml" in names:
        return FileKind.WORD
    return FileKind.WORKBOOK if "xl/workbook.xml" in names else FileKind.OTHER


def _is_table(text: str) -> bool:
    """Whether each of the first three lines has the same number of cells, and at least three."""
    lines = text.splitlines()[:3]
    for delimiter in ";,":
        counts = [len(row) for row in csv.reader(lines, delimiter=delimiter)]
        if len(counts) == 3 and min(counts) == max(counts) >= 3:
            return True
    return False
