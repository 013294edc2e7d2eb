"""Finds the head of a table, which is its row of titles and any rows of units, and reads what it says of each column.

    Support forces [kN]            a caption; it may give the unit of the columns beneath it
    Node    V_Ed    h              the titles
                    [cm]           the units
    S1      410     24             the first row of data

A worksheet may hold several such blocks, one beneath the other.
"""

from collections.abc import Sequence
from typing import NamedTuple

from fugenwerk.tables.cells import HEAD_ROWS, CellValue, Faulty, Worksheet, cell_at, display_text, is_numeric
from fugenwerk.tables.row_kinds import count_known_titles, is_comment, is_text_row, is_title_row, is_unit_row
from fugenwerk.tables.titles import TitleMatch, Titles, split_unit
from fugenwerk.text.unit_names import is_unit

_MOST_UNIT_ROWS = 3
_Row = Sequence[CellValue]


class ColumnHeading(NamedTuple):
    """What the head says of one column."""

    text: str = ""
    match: TitleMatch = TitleMatch()
    unit: str | None = None
    """The unit that stands in the title, or directly beneath or above it."""
    units_nearby: tuple[str, ...] = ()
    """The units in captions over a group of columns or the whole table. One is used only if it suits the field."""


class Head(NamedTuple):
    row: int
    """The row of the titles, or -1 if the table has none."""
    end: int
    """The first row after the titles and their units."""
    headings: list[ColumnHeading]

    def heading(self, column: int) -> ColumnHeading:
        return self.headings[column] if column < len(self.headings) else ColumnHeading()


def find_head(sheet: Worksheet, titles: Titles) -> Head:
    """Returns the head of the first block. A column that has no title there takes the one that a later block gives."""
    head = find_first_head(sheet, titles)
    headings = head.headings + [ColumnHeading()] * (sheet.width - len(head.headings))
    if head.row >= 0 and not all(each.text for each in headings):
        for row in range(head.end, len(sheet.rows)):
            if is_title_row(sheet.rows[row], titles):
                later = read_head(sheet, row, titles, top=row)
                headings = [each if each.text else later.heading(column) for column, each in enumerate(headings)]
    return head._replace(headings=headings)


def find_first_head(sheet: Worksheet, titles: Titles) -> Head:
    """Returns the head of the first block, without looking at later ones."""
    rows = [[] if is_comment(cells, titles) else cells for cells in sheet.rows[:HEAD_ROWS]]
    counts = [0 if _holds_data(cells) else count_known_titles(cells, titles) for cells in rows]
    row = _row_of_known_titles(rows, counts) if any(counts) else _text_row_above_data(rows)
    return read_head(sheet, row, titles) if row >= 0 else Head(-1, 0, [])


def _holds_data(cells: _Row) -> bool:
    """Whether the row begins with an error or a date, or more than a third of its cells are numbers."""
    return isinstance(cell_at(cells, 0), Faulty) or sum(map(is_numeric, cells)) * 3 > len(cells)


def _row_of_known_titles(rows: Sequence[_Row], counts: list[int]) -> int:
    """Returns the first row that has at least half as many known titles as the best row, and two if any row has.

    If the row beneath it has more, it only names groups of columns, and the lower row is taken.
    """
    enough = max(max(counts) / 2, min(max(counts), 2))
    row = next(index for index, count in enumerate(counts) if count >= enough)
    while row + 1 < len(rows) and counts[row + 1] > counts[row] and not is_unit_row(rows[row + 1]):
        row += 1
    return row


def _text_row_above_data(rows: Sequence[_Row]) -> int:
    """Returns the last row of text before the first numbers, passing over rows of units, or -1 if there is none."""
    first_data = next((index for index, cells in enumerate(rows) if cells and not is_text_row(cells)), 0)
    above = [index for index in range(first_data) if rows[index]]
    return next((index for index in reversed(above) if not is_unit_row(rows[index])), above[0] if above else -1)


def read_head(sheet: Worksheet, row: int, titles: Titles, top: int = 0) -> Head:
    """Reads the head whose titles stand in `row`. Captions are looked for up to the row `top`."""
    rows, end = sheet.rows, row + 1
    while end < len(rows) and end <= row + _MOST_UNIT_ROWS and (not rows[end] or is_unit_row(rows[end])):
        end += 1
    captions = [cells for cells in reversed(rows[max(top, row - HEAD_ROWS) : row]) if is_text_row(cells)]
    above = rows[row - 1] if row > top and is_text_row(rows[row - 1]) and not is_comment(rows[row - 1], titles) else []
    width = max(map(len, (above, *rows[row:end])))
    texts = [display_text(sheet.cell(row, column)) for column in range(width)]
    headings = []
    for column, match in enumerate(_match_titles(texts, titles)):
        unit = _column_unit(column, match, rows[row + 1 : end], above)
        nearby = () if match.is_key else _units_in_captions(column, captions)
        headings.append(ColumnHeading(" ".join(texts[column].split()), match, unit, nearby))
    return Head(row, end, headings)


def _match_titles(texts: list[str], titles: Titles) -> list[TitleMatch]:
    """Matches each title of a row to its field.

    Case tells `d` from `D`, unless the whole row is in capitals or in small letters. Even then it decides between
    two fields if the title is in small letters, or if the row has both `d` and `D`.
    """
    names = [split_unit(each)[0] for each in texts]
    letters = "".join(names)
    trusts_case = len(letters) < 3 or letters not in (letters.upper(), letters.lower())
    matches = []
    for text, name in zip(texts, names, strict=True):
        match = titles.match(text, trusts_case) if text else TitleMatch()
        if not trusts_case and len(match.keys) > 1 and (text.islower() or name.swapcase() in names):
            match = titles.match(text)
        matches.append(match)
    return matches


def _column_unit(column: int, match: TitleMatch, unit_rows: Sequence[_Row], above: _Row) -> str | None:
    """Returns the unit in the title, or else the one beneath it, or else the one directly above it."""
    beneath = (display_text(cell) for cells in unit_rows if (cell := cell_at(cells, column)))
    unit = match.unit or next(beneath, "").strip("[]() ")
    has_several_texts_above = len(set(above) - {None}) > 1  # a single text is a caption for the whole table
    if not unit and not match.is_key and has_several_texts_above:
        unit = _unit_in(display_text(cell_at(above, column)))
    return None if unit in ("", "-", "–") else unit


def _units_in_captions(column: int, captions: Sequence[_Row]) -> tuple[str, ...]:
    """A caption stands over the first column of its group, so each row is searched from this column to the left."""
    texts = (next(filter(None, reversed(cells[: column + 1])), None) for cells in captions)
    return tuple(unit for text in texts if (unit := _unit_in(display_text(text))))


def _unit_in(text: str) -> str:
    return text.strip("[]() ") if is_unit(text) else split_unit(text)[1] or ""
