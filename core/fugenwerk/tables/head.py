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
from fugenwerk.tables.unit_mentions import Mention, mentions_in
from fugenwerk.tables.units import is_unit

_MOST_UNIT_ROWS = 3
_Row = Sequence[CellValue]


class ColumnHeading(NamedTuple):
    """What the head says of one column."""

    text: str = ""
    match: TitleMatch = TitleMatch()
    units: tuple[str, ...] = ()
    """What stands as a unit in the title, and in the rows of units beneath it. It may be unknown."""
    units_above: tuple[str, ...] = ()
    """The units directly above the title, in a row that names groups of columns."""
    units_of_group: tuple[str, ...] = ()
    """The units of the nearest text to the left in that row. One is used only if it suits the field."""
    mentions: tuple[Mention, ...] = ()
    """All else that could be its unit: in an unknown title, in the captions, or in the worksheet's name."""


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
    captions = [cells for cells in reversed(rows[top:row]) if cells]
    names_groups = row > top and _names_groups(rows[row - 1], titles)
    groups = [display_text(each) for each in rows[row - 1]] if names_groups else []
    in_captions = _mentions_in_captions(captions[1:] if names_groups else captions, sheet.name if top == 0 else "")
    width = max(sheet.width if top == 0 else 0, *map(len, (groups, *rows[row:end])))
    texts = [display_text(sheet.cell(row, column)) for column in range(width)]
    headings = []
    for column, match in enumerate(_match_titles(texts, titles)):
        above = groups[column] if column < len(groups) else ""
        of_group = next(filter(None, reversed(groups[: column + 1])), "")
        in_title = () if match.is_known else mentions_in(texts[column])
        beneath = (_bare(display_text(cell_at(cells, column))) for cells in rows[row + 1 : end])
        units = (_bare(match.unit or ""), *beneath) if match.unit else (*_certain(in_title), *beneath)
        mentions = [*in_title, *mentions_in(of_group), *in_captions]
        # The other groups are not about this column, but a row such as “Forces | MN | Sizes | cm” looks the same.
        mentions += [Mention(each, False) for each in groups if is_unit(each) and _bare(each)]
        if above and texts[column] and not match.is_known and not is_unit(texts[column]):
            mentions.append(Mention(texts[column], False))  # beneath another text, an unknown one may be a unit
        headings.append(
            ColumnHeading(
                " ".join(texts[column].split()),
                match,
                tuple(filter(None, units)),
                _units_of_group(above),
                _units_of_group(of_group),
                tuple(dict.fromkeys(mentions)),
            )
        )
    return Head(row, end, headings)


def unit_row_headings(cells: _Row) -> list[ColumnHeading]:
    """Returns what a row of units says that stands on its own, further down in the table."""
    units = [_bare(display_text(each)) for each in cells]
    return [ColumnHeading(units=(each,) if each else ()) for each in units]


def _names_groups(cells: _Row, titles: Titles) -> bool:
    """Whether the row holds several texts. A single text is a caption for the whole table."""
    return is_text_row(cells) and not is_comment(cells, titles) and len(set(cells) - {None}) > 1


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


def _mentions_in_captions(captions: Sequence[_Row], sheet_name: str) -> list[Mention]:
    texts = dict.fromkeys(cell for cells in captions for cell in cells if isinstance(cell, str))
    return [mention for text in (*texts, sheet_name) for mention in mentions_in(text)]


def _units_of_group(text: str) -> tuple[str, ...]:
    """Above a title, even a bare `N` or `t` is a unit."""
    return tuple(filter(None, [_bare(text)])) if is_unit(text) else _certain(mentions_in(text))


def _certain(mentions: Sequence[Mention]) -> tuple[str, ...]:
    return tuple(each.text for each in mentions if each.is_certain)


def _bare(unit: str) -> str:
    """Returns a unit without its brackets and without “in”. A dash says that there is none."""
    unit = unit.strip("[]() ").removeprefix("in ")
    return "" if unit in ("-", "–") else unit
