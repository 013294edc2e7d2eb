"""Tables as XLSX and CSV files."""

import csv
import io
import itertools
import re
import warnings
import zipfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from fugenwerk.inputs import Choice, Field
from fugenwerk.project.decoding import decode
from fugenwerk.project.storage import read_bytes, unreadable
from fugenwerk.tables.columns import Titles
from fugenwerk.tables.grid import MOST_ROWS, Grid, grid_of, header_of
from fugenwerk.tables.series import template
from fugenwerk.text import Language, TextError, _
from fugenwerk.text.typed import editable

_MOST_COLUMNS = 400
_LARGEST_UNPACKED = 300 * 2**20
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def read_table(path: Path, titles: Titles) -> Grid:
    content = read_bytes(path)
    try:
        if content.startswith(b"\xd0\xcf\x11\xe0"):
            raise TextError(_("Save the old Excel format as XLSX or CSV first."))
        if not content.strip():
            raise TextError(_("The file is empty."))
        return (
            _from_workbook(content, titles)
            if content.startswith(b"PK") and b"\0" in content[:30]
            else grid_of(decode(content), titles)
        )
    except TextError as error:
        raise unreadable(path, error.text) from None


def _from_workbook(content: bytes, titles: Titles) -> Grid:
    """The sheet whose header suits best."""
    import openpyxl

    try:
        if sum(each.file_size for each in zipfile.ZipFile(io.BytesIO(content)).infolist()) > _LARGEST_UNPACKED:
            raise ValueError
        with warnings.catch_warnings(action="ignore"):
            books = [
                openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=as_values)
                for as_values in (True, False)
            ]
            grids = [
                _cells(values, formulas)
                for values, formulas in zip(books[0].worksheets, books[1].worksheets, strict=True)
            ]
        return max(grids, key=lambda grid: header_of(grid, titles)[0])
    except Exception:  # openpyxl lets the errors of zip, XML and its own parsers through
        raise TextError(_("It is no readable XLSX workbook.")) from None


def _cells(values: Any, formulas: Any) -> Grid:
    def read(cell: Any, written: Any) -> Any:
        if cell.value is None and written.data_type == "f" and cell.data_type != "str":
            return written.value  # never calculated; it is named as no number
        is_percent = isinstance(cell.value, int | float) and "%" in re.sub(r'".*?"|\\.', "", cell.number_format or "")
        return f"{100 * cell.value:.12e} %" if is_percent else cell.value

    for sheet in (values, formulas):
        sheet.reset_dimensions()  # some programs state them wrongly
    rows = itertools.islice(zip(values.iter_rows(), formulas.iter_rows(), strict=True), 2 * MOST_ROWS)
    return [list(map(read, row[:_MOST_COLUMNS], written)) for row, written in rows]


def workbook(
    sheets: Mapping[str, Sequence[Sequence[Any]]], header_row: int = 1, fields: Mapping[str, Field] | None = None
) -> bytes:
    """Text stays text, whatever it begins with. Columns that are titled with a choice's key get its list."""
    import openpyxl
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter
    from openpyxl.worksheet.datavalidation import DataValidation

    book = openpyxl.Workbook()
    book.remove(book.worksheets[0])
    book.properties.creator = "Fugenwerk"
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for number, row in enumerate(rows, 1):
            for column, value in enumerate(row, 1):
                cell = sheet.cell(
                    number, column, _NOT_IN_XML.sub(" ", value)[:32000] if isinstance(value, str) else value
                )
                if isinstance(value, str):
                    cell.data_type = "s"
                if number == header_row:
                    cell.font = Font(bold=True)
        for column, cells in enumerate(itertools.zip_longest(*rows[:200]), 1):
            letter = get_column_letter(column)
            sheet.column_dimensions[letter].width = min(max(len(str(each or "")) for each in cells) + 2, 60)
            declared = (fields or {}).get(cells[header_row - 1])
            if isinstance(declared, Choice):
                choices = DataValidation(
                    type="list",
                    formula1=f'"{",".join(str(option.value) for option in declared.options)}"',
                    allow_blank=True,
                )
                choices.add(f"{letter}{header_row + 1}:{letter}2000")
                sheet.add_data_validation(choices)
        sheet.freeze_panes = f"A{header_row + 1}"
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def template_file(name: str, suffix: str, language: Language) -> bytes:
    rows, fields = template(name, language)
    if suffix.lower() == ".xlsx":
        return workbook({name: rows}, 2, fields)
    text = io.StringIO()
    csv.writer(text, delimiter=";" if language == "de" else ",").writerows(
        [editable(cell, language) if isinstance(cell, float) else cell for cell in row] for row in rows
    )
    return text.getvalue().encode("utf-8-sig")
