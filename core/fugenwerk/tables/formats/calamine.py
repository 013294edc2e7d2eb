"""Reads a workbook's worksheets and values through python-calamine.

The library does not give number formats, error values, formulas or hidden rows. The reader of each format surveys a
worksheet for these. The survey also checks the limits, because the library allocates a worksheet's whole rectangle
at once, and ends the process if that fails.
"""

import datetime
import io
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from fugenwerk.progress import Progress
from fugenwerk.tables.cells import CellValue, Faulty, Worksheet, formatted_cell, refuse_beyond_limits
from fugenwerk.tables.formats.archive import LARGEST_UNPACKED
from fugenwerk.tables.formats.book import Book
from fugenwerk.tables.number_formats import GENERAL, date_shown
from fugenwerk.text import TextError, _


@dataclass
class Survey:
    """What the library does not tell of a worksheet."""

    marks: defaultdict[int, dict[int, str | Faulty]] = field(default_factory=lambda: defaultdict(dict))
    """By row and column, a cell's number format or its fault."""
    hidden_rows: list[int] = field(default_factory=list)
    merged: list[tuple[int, int, int, int]] = field(default_factory=list)
    """The merged ranges, if the library does not give them for this format."""
    rows: int = 0
    columns: int = 0
    text_size: int = 0

    def include(self, row: int, column: int) -> None:
        """Extends the rectangle of filled cells. Raises TextError if it grows too large."""
        if row >= self.rows or column >= self.columns:
            self.rows, self.columns = max(self.rows, row + 1), max(self.columns, column + 1)
            refuse_beyond_limits(self.rows, self.columns, self.rows * self.columns)

    def count_text(self, size: int) -> None:
        """The library copies a shared text into each cell that uses it. Raises TextError if that takes too much."""
        self.text_size += size
        if self.text_size > LARGEST_UNPACKED:
            raise TextError(_("Its cells hold more than {size} MB of text.", size=LARGEST_UNPACKED // 2**20))


class CalamineBook(Book):
    """Without a subclass's survey, it gives the values alone."""

    def __init__(self, content: bytes) -> None:
        self._book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        self._surveys: dict[str, Survey | None] = {}
        self.sheets = {
            each.name: each.visible == SheetVisibleEnum.Visible
            for each in self._book.sheets_metadata
            if each.typ == SheetTypeEnum.WorkSheet
        }

    def survey(self, name: str, progress: Progress) -> Survey | None:
        return None

    def read(self, name: str, progress: Progress, most_rows: int | None) -> Worksheet:
        if name not in self._surveys:
            self._surveys[name] = self.survey(name, progress)
        survey = self._surveys[name] or Survey()
        sheet = Worksheet(name, [], has_values_only=self._surveys[name] is None)
        source = self._book.get_sheet_by_name(name)
        rows = source.to_python(skip_empty_area=False, nrows=most_rows)
        for row in islice(range(max(len(rows), survey.rows)), most_rows):
            if row % 500 == 499:
                progress(row, max(len(rows), survey.rows))
            sheet.put(row, _cells(rows[row] if row < len(rows) else [], survey.marks.get(row, {})))
        sheet.merge([*survey.merged, *((*first, *last) for first, last in source.merged_cell_ranges or ())])
        sheet.note_hidden(survey.hidden_rows)
        return sheet


def _cells(values: list[Any], marks: dict[int, str | Faulty]) -> list[CellValue]:
    values = values + [""] * (max(marks, default=0) + 1 - len(values))
    return [_cell(value, marks.get(column, GENERAL)) for column, value in enumerate(values)]


def _cell(value: Any, mark: str | Faulty) -> CellValue:
    if isinstance(mark, Faulty):
        return mark
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, str | int | float):
        return formatted_cell(value, mark)
    if mark == GENERAL or isinstance(value, datetime.timedelta):
        return Faulty(str(value), "date")
    return Faulty(date_shown(value, mark), "date")
