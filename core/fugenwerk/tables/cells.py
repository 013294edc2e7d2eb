"""A worksheet and its cells, in the one form that all file formats are read into. Rows and columns count from 0."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from fugenwerk.runs import runs
from fugenwerk.tables.number_formats import GENERAL, NumberFormat, number_format, text_shown
from fugenwerk.tables.units import is_measure
from fugenwerk.text import Text, TextError, _
from fugenwerk.text.digits import exact

MOST_ROWS, MOST_COLUMNS, MOST_CELLS = 100_000, 400, 5_000_000
TOO_MANY_EMPTY = 2_000_000
"""A file may store empty cells, mostly for their format. So many would take longer than any real table."""
HEAD_ROWS = 60
"""Titles are looked for within so many rows from the top. They do not count towards the limit of rows."""

_ERROR = re.compile(
    r"#\S*[^\W\d_]\S*[!?]|#[^\W\d_]/[^\W\d_]|#{3,}|(?:Err|Fehler|Erreur|Fout) ?: ?\d{3}"
    r"|#(?:NV|NA|NB|ND|YOK|SAKNAS|HIÁNYZIK|NEDOSTUPNÝ|NENÍ_K_DISPOZICI|GETTING_DATA|DATEN_ABRUFEN|NAME|REF|VALUE)"
)
"""In every language an error ends with ! or ?. The exception is “not available”, whose spellings are listed."""
_NUMERIC = re.compile(r"[-+−–]?[.,]?\d[\d.,'’\s]*+(?:[eE][-+]?\d+)?\s*(.{0,20})")


class Formatted(NamedTuple):
    """A number with a format that may change its meaning, for example by adding a unit or showing percent."""

    number: float
    format: NumberFormat


class Faulty(NamedTuple):
    """A cell that gives no usable value: an error, a formula that was never calculated, or a date."""

    text: str
    kind: Literal["error", "uncalculated", "date"]


CellValue = str | float | Formatted | Faulty | None
"""An empty cell is None. Text is stripped, and never empty."""


@dataclass
class Worksheet:
    name: str
    rows: list[list[CellValue]]
    """Each row ends with its last filled cell."""
    notes: list[Text] = field(default_factory=list)
    """What was assumed in reading the file. The user is shown these."""
    has_values_only: bool = False
    """Number formats and errors could not be read, so neither an empty cell nor a bare number can be trusted."""

    def cell(self, row: int, column: int) -> CellValue:
        return cell_at(self.rows[row], column)

    @property
    def width(self) -> int:
        return max(map(len, self.rows), default=0)

    def put(self, row: int, cells: list[CellValue]) -> None:
        """Stores a row without its trailing empty cells. Raises TextError if the table grows too large."""
        while cells and cells[-1] is None:
            cells.pop()
        if cells:
            refuse_beyond_limits(row + 1, len(cells))
            self.rows += [[] for _row in range(row + 1 - len(self.rows))]
            self.rows[row] = cells

    def merge(self, ranges: Iterable[tuple[int, int, int, int]]) -> None:
        """Copies the first cell of each merged range (top, left, bottom, right) to its other cells within the table."""
        width, filled = self.width, 0
        for top, left, bottom, right in ranges:
            value = self.cell(top, left) if top < len(self.rows) else None
            if value is None:
                continue
            end = min(right + 1, width)
            for cells in self.rows[top : bottom + 1]:
                cells += [None] * (end - len(cells))
                cells[left:end] = [value] * (end - left)
                refuse_beyond_limits(cells=(filled := filled + end - left))

    def note_hidden(self, rows: Iterable[int]) -> None:
        if filled := [row for row in rows if row < len(self.rows) and self.rows[row]]:
            self.notes.append(_("Hidden rows are read like the others: {rows}.", rows=format_rows(filled)))


def cell_at(cells: Sequence[CellValue], column: int) -> CellValue:
    return cells[column] if column < len(cells) else None


def refuse_beyond_limits(rows: int = 0, columns: int = 0, cells: int = 0, empty: int = 0) -> None:
    if rows > MOST_ROWS + HEAD_ROWS:
        raise TextError(_("The table has more than {most} rows.", most=MOST_ROWS))
    if columns > MOST_COLUMNS:
        raise TextError(_("The table has more than {most} columns.", most=MOST_COLUMNS))
    if cells > MOST_CELLS:
        raise TextError(_("The table has more than {most} cells.", most=MOST_CELLS))
    if empty >= TOO_MANY_EMPTY:
        raise TextError(_("The table stores millions of empty cells. Copy the filled ones into a new file."))


def text_cell(text: str) -> CellValue:
    """Makes a cell of a text. Errors such as #REF!, #BEZUG! or #NV are recognised, but #WC is a text."""
    text = text.strip()
    if text[:1] in ("#", "E", "F") and _ERROR.fullmatch(text) and (text[0] != "#" or text == text.upper()):
        return Faulty(text, "error")
    return text or None


def formatted_cell(value: str | float, pattern: str) -> CellValue:
    """Makes a cell of a value and its Excel format. The format of a text counts only if the text is a number."""
    if isinstance(value, str):
        return text_cell(text_shown(value, pattern) if pattern != GENERAL and is_numeric(value.strip()) else value)
    style = None if pattern == GENERAL else number_format(pattern, value)
    return float(value) if style is None else Formatted(float(value), style)


def display_text(cell: CellValue) -> str:
    """Returns the cell as the spreadsheet shows it."""
    if cell is None or isinstance(cell, str):
        return cell or ""
    if isinstance(cell, Formatted):
        return cell.format.show(cell.number)
    return cell.text if isinstance(cell, Faulty) else exact(cell)


def is_numeric(cell: CellValue) -> bool:
    """Whether the cell is a number, or a text that looks like one, with or without a unit."""
    if isinstance(cell, str):
        match = _NUMERIC.fullmatch(cell)
        return match is not None and (match[1] in ("", "%") or is_measure(match[1]))
    return cell is not None and not isinstance(cell, Faulty)


def column_letters(column: int) -> str:
    """Returns the spreadsheet's name of a column: A for 0, AA for 26."""
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def column_index(name: str) -> int:
    number = 0
    for letter in name.upper():
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1


def format_rows(rows: Iterable[int], most: int = 20) -> str:
    """Lists rows as the spreadsheet numbers them, such as “1–3, 7”."""
    found = list(runs(sorted(row + 1 for row in rows)))
    parts = [str(first) if first == last else f"{first}–{last}" for first, last in found[:most]]
    return ", ".join([*parts, "…"] if len(found) > most else parts)


def listed(names: Sequence[str], most: int = 200) -> str:
    return ", ".join([*names[:most], f"… ({len(names)})"] if len(names) > most else names)
