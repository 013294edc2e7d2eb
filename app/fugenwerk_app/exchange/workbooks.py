"""Writes tables as XLSX and CSV files.

openpyxl is imported on first use, because loading it would delay the start of the window.
"""

import csv
import io
import itertools
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from fugenwerk.inputs import Choice, Field
from fugenwerk.project.file_kinds import FileKind
from fugenwerk.project.storage import write_bytes
from fugenwerk.tables.templates import template
from fugenwerk.text import Language
from fugenwerk.text.typed import editable

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_STARTS_A_CODE = re.compile("_(?=x[0-9A-Fa-f]{1,4}_)")
"""Spreadsheets read _x0041_ as “A”, unless its first underscore is written as such a code itself."""


def _cell_text(text: str) -> str:
    return _STARTS_A_CODE.sub("_x005F_", _NOT_IN_XML.sub(" ", text)[:32000])


def workbook(
    sheets: Mapping[str, Sequence[Sequence[Any]]], header_row: int = 1, fields: Mapping[str, Field] | None = None
) -> bytes:
    """Text never becomes a formula. A column that is titled with a choice's key gets a drop-down list."""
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
                cell = sheet.cell(number, column, _cell_text(value) if isinstance(value, str) else value)
                if isinstance(value, str):
                    cell.data_type = "s"
                    if value.startswith(("=", "+", "-", "@")):
                        cell.quotePrefix = True  # it stays text when somebody edits the cell
                if number == header_row:
                    cell.font = Font(bold=True)
        for column, cells in enumerate(itertools.zip_longest(*rows[:200]), 1):
            letter = get_column_letter(column)
            texts = [str(each or "") for each in cells]  # a comment may run on over the cells beside it
            width = max((len(each) for each in texts if not each.startswith("# ")), default=0)
            sheet.column_dimensions[letter].width = min(width + 2, 60)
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


def write_template(path: Path, name: str, language: Language) -> None:
    """Writes a module's table as a workbook if the file's name says so, and else as CSV."""
    rows, fields = template(name, language)
    if path.suffix.lower() == ".xlsx":
        write_bytes(path, workbook({name: rows}, 2, fields), FileKind.WORKBOOK)
        return
    text = io.StringIO()
    csv.writer(text, delimiter=";" if language == "de" else ",").writerows(
        [editable(cell, language) if isinstance(cell, float) else cell for cell in row] for row in rows
    )
    write_bytes(path, text.getvalue().encode("utf-8-sig"), FileKind.CSV)
