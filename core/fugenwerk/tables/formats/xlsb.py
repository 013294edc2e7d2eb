"""Excel's binary format, through calamine. It gives values alone: no number formats, merged cells or errors."""

import io
import struct
import zipfile
from typing import IO, Any

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from fugenwerk.progress import Progress
from fugenwerk.tables.cells import CellValue, Faulty, Worksheet, refuse_beyond_limits, text_cell
from fugenwerk.tables.formats.book import Book
from fugenwerk.text import _

_ROW, _FILLED_CELLS = 0, range(2, 12)
"""The record types of [MS-XLSB] that begin a row, and that hold a filled cell."""


class XlsbBook(Book):
    def __init__(self, content: bytes, archive: zipfile.ZipFile) -> None:
        for name in archive.namelist():
            if name.startswith("xl/worksheets/") and name.endswith(".bin") and "binaryIndex" not in name:
                with archive.open(name) as part:
                    _refuse_far_cells(io.BufferedReader(part))  # type: ignore[type-var]
        self._book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        self.sheets = {
            each.name: each.visible == SheetVisibleEnum.Visible
            for each in self._book.sheets_metadata
            if each.typ == SheetTypeEnum.WorkSheet
        }

    def read(self, name: str, progress: Progress, most_rows: int | None) -> Worksheet:
        note = _("Number formats of XLSB files are not seen. If they hold units or shape the ids, save as XLSX.")
        sheet = Worksheet(name, [], [note], hides_merges_and_errors=True)
        rows = self._book.get_sheet_by_name(name).to_python(skip_empty_area=False, nrows=most_rows)
        for row, values in enumerate(rows):
            sheet.put(row, list(map(_cell, values)))
            progress(row, len(rows))
        return sheet


def _cell(value: Any) -> CellValue:
    if isinstance(value, bool | str):
        return text_cell(value if isinstance(value, str) else str(value).lower())
    return float(value) if isinstance(value, int | float) else Faulty(str(value), "date")


def _refuse_far_cells(part: IO[bytes]) -> None:
    """Refuses a worksheet with a far-off cell, since calamine allocates the whole rectangle up to it."""

    def number() -> int | None:
        """Reads an integer that is stored with seven bits in each byte. Returns None at the end of the file."""
        value = 0
        for shift in (0, 7, 14, 21):
            if not (byte := part.read(1)):
                return None
            value |= (byte[0] & 127) << shift
            if byte[0] < 128:
                break
        return value

    row = rows = columns = 0
    while (kind := number()) is not None and (size := number()) is not None:
        record = part.read(size)
        if kind == _ROW:
            row = struct.unpack_from("<I", record)[0]
        elif kind in _FILLED_CELLS:
            rows, columns = max(rows, row + 1), max(columns, struct.unpack_from("<I", record)[0] + 1)
            refuse_beyond_limits(rows, columns, rows * columns)
