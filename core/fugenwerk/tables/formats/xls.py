"""Excel's format up to 2003, through xlrd."""

import io
from typing import Any

import xlrd
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH

from fugenwerk.progress import Progress
from fugenwerk.tables.cells import CellValue, Faulty, Worksheet, refuse_beyond_limits, text_cell
from fugenwerk.tables.formats.book import Book
from fugenwerk.tables.formats.xlsx import number_cell


class XlsBook(Book):
    def __init__(self, content: bytes) -> None:
        self._book: Any = xlrd.open_workbook(
            file_contents=content, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
        )
        states = zip(self._book.sheet_names(), self._book._sheet_visibility, strict=False)
        self.sheets = {name: not state for name, state in states}

    def read(self, name: str, progress: Progress, most_rows: int | None) -> Worksheet:
        source, sheet, count = self._book.sheet_by_name(name), Worksheet(name, []), 0
        for row in range(source.nrows)[:most_rows]:
            sheet.put(row, cells := list(map(self._cell, source.row(row))))
            refuse_beyond_limits(cells=(count := count + len(cells)))
            progress(row, source.nrows)
        sheet.merge((top, left, bottom - 1, right - 1) for top, bottom, left, right in source.merged_cells)
        sheet.note_hidden(row for row, info in source.rowinfo_map.items() if info.hidden)
        self._book.unload_sheet(name)
        return sheet

    def _cell(self, cell: Any) -> CellValue:
        if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
            style = self._book.format_map.get(self._book.xf_list[cell.xf_index].format_key)
            return number_cell(
                cell.value,
                (style and style.format_str) or "General",
                MAC_EPOCH if self._book.datemode else WINDOWS_EPOCH,
            )
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return Faulty(xlrd.error_text_from_code.get(cell.value, "#N/A"), "error")
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return "true" if cell.value else "false"
        return text_cell(cell.value)
