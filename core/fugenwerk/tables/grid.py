"""Reads a table as people keep it: with a title above, empty rows, and any usual separator."""

import csv
import io
import re
from collections.abc import Sequence
from typing import Any

from fugenwerk.tables.columns import Column, Titles
from fugenwerk.text import Text, TextError, _, joined
from fugenwerk.text.unit_names import is_unit

Grid = Sequence[Sequence[Any]]
"""Cells are text, numbers or None."""

MOST_ROWS = 100_000
_HEADER_WITHIN = 30
_MOST_PROBLEMS = 12


def _text(cell: Any) -> str:
    return "" if cell is None else str(cell).strip()


def header_of(grid: Grid, titles: Titles) -> tuple[int, int]:
    """How many titles the likeliest row has, and its index."""
    counts = (
        (sum(titles.knows(_text(cell)) for cell in row if _text(cell)), index)
        for index, row in enumerate(grid[:_HEADER_WITHIN])
        if row and not _text(row[0]).startswith("#")
    )
    # Of equal rows the first is taken: a later one repeats it, or is data that happens to read like titles.
    counts = ((count, -index) for count, index in counts)
    count, back = max(counts, default=(0, 0))
    return count, -back


def grid_of(text: str, titles: Titles) -> Grid:
    """By the separator that gives the best header."""
    grids = []
    for separator in "\t;,|":
        try:
            head = list(csv.reader(io.StringIO(text[:20_000], newline=""), delimiter=separator, skipinitialspace=True))
        except csv.Error:
            continue
        grids.append((header_of(head, titles)[0], separator))
    try:
        return list(
            csv.reader(
                io.StringIO(text, newline=""),
                delimiter=max(grids, key=lambda each: each[0], default=(0, ";"))[1],
                skipinitialspace=True,
                strict=True,
            )
        )
    except csv.Error as error:
        raise TextError(_("It is no readable table ({cause}).", cause=str(error))) from None


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


class _Problems(list[Text]):
    def add(self, row: int, column: int, title: str, reason: Text) -> None:
        self.append(
            _(
                "Row {row}, column {column} ({title}): {reason}",
                row=row + 1,
                column=_letters(column),
                title=title or "–",
                reason=reason,
            )
        )

    def refuse(self) -> None:
        if self:
            raise TextError(joined([*self[:_MOST_PROBLEMS], *["…"] * (len(self) > _MOST_PROBLEMS)], "\n"))


def records(grid: Grid, titles: Titles) -> list[dict[str, Any]]:
    """Raises a TextError that names row and column of whatever is unreadable or ambiguous."""
    if len(grid) > MOST_ROWS + _HEADER_WITHIN:
        raise TextError(_("The table has more than {most} rows.", most=MOST_ROWS))
    known, top = header_of(grid, titles)
    if not known:
        raise TextError(_("No row of the table names this module's inputs. The template shows the titles."))
    header = [_text(cell) for cell in grid[top]]
    beneath = [_text(cell) for cell in grid[top + 1]] if top + 1 < len(grid) else []
    has_units = any(beneath) and all(map(is_unit, beneath))
    problems = _Problems()
    columns: dict[int, Column] = {}
    for index, title in enumerate(header):
        if title and not title.startswith("#"):
            try:
                column = titles.column(
                    title, beneath[index].strip("[]()-– ") if has_units and index < len(beneath) else ""
                )
                if any(other.key == column.key for other in columns.values()):
                    raise TextError(_("The key “{key}” is given twice.", key=column.key))
                columns[index] = column
            except TextError as error:
                problems.add(top, index, title, error.text)
    problems.refuse()

    found = []
    for number in range(top + 1 + has_units, len(grid)):
        cells = [_text(cell) for cell in grid[number]]
        if not any(cells) or cells == header or re.match(r"#(?!\s*\d)", cells[0]):
            continue
        entries = {}
        for index, (cell, text) in enumerate(zip(grid[number], cells, strict=True)):
            title = header[index] if index < len(header) else ""
            try:
                if text and not title:
                    raise TextError(_("“{typed}” stands beneath no title.", typed=text[:40]))
                if text and index in columns and not (text in ("-", "–") and columns[index].declared):
                    entries[columns[index].key] = columns[index].entry(text if isinstance(cell, str) else cell)
            except TextError as error:
                problems.add(number, index, title, error.text)
        found.append(entries)
    problems.refuse()
    if not found:
        raise TextError(_("The table has no rows beneath its titles."))
    return found
