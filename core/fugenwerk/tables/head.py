"""A sheet's rows of titles and units, and what they say of each column."""

from collections.abc import Sequence
from typing import NamedTuple

from fugenwerk.tables.cells import HEAD_ROWS, CellValue, Faulty, Worksheet, display_text, is_numeric
from fugenwerk.tables.titles import TitleMatch, Titles, split_unit
from fugenwerk.text.unit_names import is_unit


class ColumnHeading(NamedTuple):
    text: str = ""
    title: TitleMatch = TitleMatch()
    unit: str | None = None
    """In the title, or beneath or above it."""
    units_nearby: tuple[str, ...] = ()
    """Of a group of columns, or of the whole table. They count where they suit."""


class Head(NamedTuple):
    row: int
    """Of the titles; -1 where there are none."""
    end: int
    """The first row after them and their units."""
    headings: list[ColumnHeading]

    def heading(self, column: int) -> ColumnHeading:
        return self.headings[column] if column < len(self.headings) else ColumnHeading()


def is_text_row(cells: Sequence[CellValue]) -> bool:
    """It has text, and no number or error."""
    return bool(cells) and all(each is None or (isinstance(each, str) and not is_numeric(each)) for each in cells)


def is_comment(cells: Sequence[CellValue], titles: Titles) -> bool:
    """`#1` is a name, and `#` before titles is a title."""
    first = cells[0] if cells else None
    if not isinstance(first, str) or first[0] != "#" or first[1:].lstrip()[:1].isdigit():
        return False
    return first != "#" or not (len(cells) > 1 and cells[1] is not None and count_known_titles(cells[1:], titles))


def count_known_titles(cells: Sequence[CellValue], titles: Titles) -> int:
    return sum(titles.title(each).is_known for each in set(cells) if isinstance(each, str))


def is_unit_row(cells: Sequence[CellValue]) -> bool:
    texts = [display_text(each) for each in cells if each is not None]
    return is_text_row(cells) and all(is_unit(each) or (each[0], each[-1]) == ("[", "]") for each in texts)


def find_first_head(sheet: Worksheet, titles: Titles) -> Head:
    """The first row with about as many known titles as any. Without one, the last wording before the numbers."""
    rows = [[] if is_comment(cells, titles) else cells for cells in sheet.rows[:HEAD_ROWS]]
    counts = [
        0
        if any(isinstance(each, Faulty) for each in cells[:1]) or sum(map(is_numeric, cells)) * 3 > len(cells)
        else count_known_titles(cells, titles)
        for cells in rows
    ]
    if best := max(counts, default=0):
        row = next(index for index, count in enumerate(counts) if count >= max(best / 2, min(best, 2)))
        while row + 1 < len(rows) and counts[row + 1] > counts[row] and not is_unit_row(rows[row + 1]):
            row += 1
    else:
        first = next((index for index, cells in enumerate(rows) if cells and not is_text_row(cells)), 0)
        above = [index for index in range(first) if rows[index]]
        row = next((index for index in reversed(above) if not is_unit_row(rows[index])), above[0] if above else -1)
    return read_head(sheet, row, titles) if row >= 0 else Head(-1, 0, [])


def read_head(sheet: Worksheet, row: int, titles: Titles, top: int = 0) -> Head:
    """`top` is the first row that may belong to it."""
    rows, end = sheet.rows, row + 1
    while end < min(len(rows), row + 4) and (not rows[end] or is_unit_row(rows[end])):
        end += 1
    above = [cells for cells in reversed(rows[max(top, row - HEAD_ROWS) : row]) if is_text_row(cells)]
    next_above = (
        rows[row - 1] if row > top and is_text_row(rows[row - 1]) and not is_comment(rows[row - 1], titles) else []
    )
    texts = [display_text(each) for each in rows[row]]
    letters = "".join(split_unit(each)[0] for each in texts)
    trusts_case = len(letters) < 3 or letters not in (letters.upper(), letters.lower())
    headings = []
    for column in range(max(len(cells) for cells in (next_above, *rows[row:end]))):
        text, upper = (
            display_text(sheet.cell(row, column)),
            display_text(next_above[column] if column < len(next_above) else None),
        )
        title = titles.title(text, trusts_case) if text else TitleMatch()
        if not trusts_case and len(title.keys) > 1 and (text.islower() or _has_twin(text, texts)):
            title = titles.title(text)
        beneath = [display_text(cell) for index in range(row + 1, end) if (cell := sheet.cell(index, column))]
        unit = title.unit or next((each.strip("[]() ") for each in beneath), None)
        if not unit and not title.is_key and len(set(next_above) - {None}) > 1:
            unit = upper.strip("[]() ") if upper and is_unit(upper) else split_unit(upper)[1]
        nearby = () if title.is_key else tuple(filter(None, (_unit_over(cells, column) for cells in above)))
        headings.append(ColumnHeading(" ".join(text.split()), title, None if unit in ("", "-", "–") else unit, nearby))
    return Head(row, end, headings)


def _has_twin(text: str, texts: list[str]) -> bool:
    name = split_unit(text)[0]
    return any(split_unit(each)[0] == name.swapcase() for each in texts)


def _unit_over(cells: Sequence[CellValue], column: int) -> str | None:
    """A group's title stands over its first column alone, unless it is merged."""
    text = next((each for each in reversed(cells[: column + 1]) if isinstance(each, str)), "")
    return text.strip("[]() ") if is_unit(text) else split_unit(text)[1]
