"""XLSX and XLSM. openpyxl reads the workbook's structure, styles and texts.

A sheet's rows are walked here: openpyxl would need one pass for the values, one for the formulas, and all cells in
memory for the merged ones.
"""

import datetime
import io
import re
import warnings
from functools import cache
from typing import IO, Any
from xml.etree.ElementTree import Element, iterparse

from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import BUILTIN_FORMATS, BUILTIN_FORMATS_MAX_SIZE, is_date_format
from openpyxl.styles.stylesheet import apply_stylesheet
from openpyxl.utils.cell import range_boundaries
from openpyxl.utils.datetime import from_excel
from openpyxl.utils.escape import unescape

from fugenwerk.progress import Progress
from fugenwerk.tables.cells import (
    CellValue,
    Faulty,
    Formatted,
    Worksheet,
    column_index,
    refuse_beyond_limits,
    text_cell,
)
from fugenwerk.tables.formats.book import Book
from fugenwerk.tables.number_formats import date_shown, number_format

_NAMESPACE = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
_ROW, _VALUE, _FORMULA, _TEXT, _MERGED = (_NAMESPACE + name for name in ("row", "v", "f", "t", "mergeCell"))
_column = cache(column_index)


def number_cell(number: float, pattern: str, epoch: datetime.datetime) -> CellValue:
    """Makes a cell of a number and its Excel format. A date format makes it a date."""
    if _is_date(pattern):
        try:
            moment: Any = from_excel(max(number, number % 1 + 1), epoch)
            return Faulty(date_shown(moment, pattern), "date")
        except (OverflowError, ValueError):
            return Faulty("####", "error")
    style = number_format(pattern)
    return number if style is None else Formatted(number, style)


_is_date = cache(is_date_format)


class XlsxBook(Book):
    def __init__(self, content: bytes) -> None:
        reader: Any = ExcelReader(io.BytesIO(content), read_only=True, keep_links=False)
        with warnings.catch_warnings(action="ignore"):
            reader.read_manifest()
            reader.read_strings()
            reader.read_workbook()
            apply_stylesheet(reader.archive, reader.wb)
        found = [(sheet, part.target) for sheet, part in reader.parser.find_sheets() if "chartsheet" not in part.Type]
        self.sheets = {sheet.name: sheet.state in (None, "visible") for sheet, _part in found}
        self._parts = {sheet.name: part for sheet, part in found}
        self._archive, self._epoch, own = reader.archive, reader.wb.epoch, reader.wb._number_formats
        self._texts = [_text(each) for each in reader.shared_strings]
        self._patterns = {
            str(index): BUILTIN_FORMATS.get(style.numFmtId, "General")
            if style.numFmtId < BUILTIN_FORMATS_MAX_SIZE
            else own[style.numFmtId - BUILTIN_FORMATS_MAX_SIZE]
            for index, style in enumerate(reader.wb._cell_styles)
            if style.numFmtId
        }
        # A program that writes formulas without calculating them gives each a 0, and asks for a calculation.
        workbook = self._archive.read(reader.parser.workbook_part_name)
        self._is_uncalculated = bool(re.search(rb"""fullCalcOnLoad=["'](1|true)""", workbook))

    def read(self, name: str, progress: Progress, most_rows: int | None) -> Worksheet:
        sheet, merged, hidden, row, count = Worksheet(name, []), [], [], -1, 0
        size = self._archive.getinfo(self._parts[name]).file_size
        if most_rows is None and size > 2**22:
            with self._archive.open(self._parts[name]) as part:
                _refuse_if_too_large(part)
        with self._archive.open(self._parts[name]) as part:
            parent = None  # in a very large worksheet even the emptied rows must be dropped, to save memory
            for event, element in iterparse(part, ("start", "end") if size > 2**25 else ("end",)):
                if event == "start":
                    parent = element if element.tag == _NAMESPACE + "sheetData" else parent
                elif element.tag == _ROW:
                    row = int(element.get("r") or row + 2) - 1
                    if most_rows is not None and row >= most_rows:
                        break
                    sheet.put(row, cells := self._cells(element))
                    if cells and element.get("hidden") in ("1", "true"):
                        hidden.append(row)
                    count += len(cells)
                    (element if parent is None else parent).clear()
                    if row % 500 == 499:
                        progress(part.tell(), size)
                        refuse_beyond_limits(cells=count)
                elif element.tag == _MERGED:
                    left, top, right, bottom = (int(each or 1) - 1 for each in range_boundaries(element.get("ref", "")))
                    merged.append((top, left, bottom, right))
        sheet.merge(merged)
        sheet.note_hidden(hidden)
        return sheet

    def _cells(self, row: Element) -> list[CellValue]:
        cells: list[CellValue] = []
        column = -1
        for element in row:
            place = element.get("r")
            column = _column(place.rstrip("0123456789")) if place else column + 1
            if len(element) and (cell := self._cell(element)) is not None:
                if column != len(cells):
                    refuse_beyond_limits(columns=column + 1)
                    if column < len(cells):
                        raise ValueError("cells out of order")
                    cells += [None] * (column - len(cells))
                cells.append(cell)
        return cells

    def _cell(self, element: Element) -> CellValue:
        kind, value, first = element.get("t"), element.findtext(_VALUE), element[0]
        if first.tag == _FORMULA and ((not value and kind != "str") or (self._is_uncalculated and value in ("0", ""))):
            return Faulty(f"={first.text or ''}", "uncalculated")
        if kind == "inlineStr":
            return _text("".join(each.text or "" for each in element.iter(_TEXT)))
        if not value:
            return None
        if kind is None or kind == "n":
            pattern = self._patterns.get(element.get("s", "0"))
            return float(value) if pattern is None else number_cell(float(value), pattern, self._epoch)
        if kind == "s":
            return self._texts[int(value)]
        if kind == "b":
            return "true" if value in ("1", "true") else "false"
        return Faulty(value, "error" if kind == "e" else "date") if kind in ("e", "d") else _text(value)


def _text(text: str) -> CellValue:
    return text_cell(unescape(text) if "_x" in text else text)


def _refuse_if_too_large(part: IO[bytes]) -> None:
    """Refuses an oversized worksheet by counting its tags, which is fifty times as quick as parsing them."""
    cells = 0
    while chunk := part.read(2**20):
        cells += chunk.count(b"</v>") + chunk.count(b"</is>")
        last = max(chunk.rfind(b"</v>"), chunk.rfind(b"</is>"), 0)
        place = re.match(rb'<c r="[A-Z]+(\d+)"', chunk[max(chunk.rfind(b"<c ", 0, last), 0) : last])
        refuse_beyond_limits(rows=int(place[1]) if place else 0, cells=cells)
