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
from fugenwerk.tables.characteristic import mark_in_name
from fugenwerk.tables.row_kinds import count_known_titles, is_comment, is_text_row, is_title_row, is_unit_row
from fugenwerk.tables.titles import TitleMatch, Titles, split_unit
from fugenwerk.tables.unit_mentions import Mention, mentions_in
from fugenwerk.tables.units import is_stress, is_unit, newtons_in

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
    group: str = ""
    """The text above the title, or the nearest to the left of that, in a row that names groups of columns."""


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
    groups = captions.pop(0) if row > top and _names_groups(rows[row - 1], titles) else []
    width = max(sheet.width if top == 0 else 0, *(len(cells) for cells in (groups, *rows[row:end])))
    texts = [display_text(sheet.cell(row, column)) for column in range(width)]
    matches = _match_titles(texts, titles)
    mentions = _mentions_in_captions(captions, sheet.name if top == 0 else "")
    mentions += _forces_in_other_columns(matches, [groups, *rows[row + 1 : end]])
    headings = [
        _heading(texts[column], matches[column], column, groups, rows[row + 1 : end], mentions)
        for column in range(width)
    ]
    return Head(row, end, headings)


def _heading(
    title: str, match: TitleMatch, column: int, groups: _Row, unit_rows: Sequence[_Row], elsewhere: list[Mention]
) -> ColumnHeading:
    above = display_text(cell_at(groups, column))
    of_group = display_text(next(filter(None, reversed(groups[: column + 1])), None))
    in_title = () if match.is_known else mentions_in(title)
    units = [match.unit] if match.unit else list(_certain(in_title))
    units += [display_text(cell_at(cells, column)) for cells in unit_rows]
    mentions = [*in_title, *mentions_in(of_group), *elsewhere]
    if above and title and not (match.is_known or mark_in_name(title)):
        mentions.append(Mention(title, False))  # beneath another text, an unknown one may be a unit
    return ColumnHeading(
        " ".join(title.split()),
        match,
        tuple(filter(None, map(_bare, units))),
        _units_of_group(above),
        _units_of_group(of_group),
        tuple(dict.fromkeys(mentions)),
        " ".join(of_group.split()),
    )


def _forces_in_other_columns(matches: list[TitleMatch], rows: list[_Row]) -> list[Mention]:
    """Beside a column in MN, one without a unit is not taken to be in kN."""
    texts = (cell for cells in rows for cell in cells if isinstance(cell, str))
    units = [*(each.unit or "" for each in matches), *(each.text for text in texts for each in mentions_in(text))]
    return [Mention(each, False) for each in units if newtons_in(each) and not is_stress(each)]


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
