"""Excel's format up to 2003, through xlrd, which gives number formats and errors too."""

import io
from typing import Any

import xlrd

from fugenwerk.progress import Progress
from fugenwerk.tables.cells import CellValue, Faulty, Worksheet, formatted_cell, refuse_beyond_limits
from fugenwerk.tables.formats.book import Book
from fugenwerk.tables.number_formats import GENERAL, date_shown


class XlsBook(Book):
    def __init__(self, content: bytes) -> None:
        self._book: Any = xlrd.open_workbook(
            file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
        self.sheets = {each.name: not each.visibility for each in self._book.sheets()}

    def read(self, name: str, progress: Progress, most_rows: int | None) -> Worksheet:
        source, sheet, count = self._book.sheet_by_name(name), Worksheet(name, []), 0
        for row in range(source.nrows)[:most_rows]:
            sheet.put(row, cells := list(map(self._cell, source.row(row))))
            refuse_beyond_limits(cells=(count := count + len(cells)))
            progress(row, source.nrows)
        sheet.merge((top, left, bottom - 1, right - 1) for top, bottom, left, right in source.merged_cells)
        sheet.note_hidden(row for row, info in source.rowinfo_map.items() if info.hidden)
        return sheet

    def _cell(self, cell: Any) -> CellValue:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return Faulty(xlrd.error_text_from_code.get(cell.value, "#N/A"), "error")
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return "true" if cell.value else "false"
        if cell.value == "":
            return None
        style = self._book.format_map.get(self._book.xf_list[cell.xf_index].format_key)
        pattern = (style and style.format_str) or GENERAL
        if cell.ctype != xlrd.XL_CELL_DATE:
            return formatted_cell(cell.value, pattern)
        try:
            return Faulty(date_shown(xlrd.xldate_as_datetime(cell.value, self._book.datemode), pattern), "date")
        except (OverflowError, ValueError):
            return Faulty("####", "error")
