"""Tells rows of titles, units and comments from rows of data."""

from collections.abc import Sequence

from fugenwerk.tables.cells import CellValue, cell_at, display_text, is_numeric
from fugenwerk.tables.titles import Titles
from fugenwerk.tables.units import is_also_a_word, is_unit


def is_text_row(cells: Sequence[CellValue]) -> bool:
    """Whether the row has text, and no number, date or error."""
    return bool(cells) and all(each is None or (isinstance(each, str) and not is_numeric(each)) for each in cells)


def is_comment(cells: Sequence[CellValue], titles: Titles) -> bool:
    """Whether the row begins with `#`.

    But `#1` is a name, and so is `#WC` in a row with numbers. A lone `#` before known titles is a title itself.
    """
    first = cell_at(cells, 0)
    if not isinstance(first, str) or first[0] != "#" or first[1:].lstrip()[:1].isdigit():
        return False
    if first[1:].replace("_", "").isalpha() and first.isupper() and len(first) > 2 and not is_text_row(cells):
        return False
    return not (first == "#" and cell_at(cells, 1) is not None and count_known_titles(cells[1:], titles))


def is_unit_row(cells: Sequence[CellValue]) -> bool:
    """Whether every filled cell is a known unit or stands in square brackets, or one is beyond doubt a unit."""
    if not is_text_row(cells):
        return False
    texts = [display_text(each).removeprefix("in ") for each in cells if each is not None]
    return all(is_unit(each) or (each[0], each[-1]) == ("[", "]") for each in texts) or any(
        is_unit(each) and (not is_also_a_word(each) or each[0] in "[(") for each in texts
    )


def is_title_row(cells: Sequence[CellValue], titles: Titles) -> bool:
    """Whether the row is text, of which at least half, and at least two cells, are known titles."""
    return is_text_row(cells) and count_known_titles(cells, titles) >= max(2, len(set(cells) - {None}) / 2)


def count_known_titles(cells: Sequence[CellValue], titles: Titles) -> int:
    return sum(titles.match(each).is_known for each in set(cells) if isinstance(each, str))
