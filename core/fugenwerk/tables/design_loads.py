"""Finds what makes a table's loads look characteristic. Loads that cannot be combined from actions are then refused."""

from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from fugenwerk.formula.units import KN, KN_M, KNM
from fugenwerk.inputs import Number
from fugenwerk.tables.cells import display_text
from fugenwerk.tables.characteristic import mark_in_caption, mark_in_name
from fugenwerk.tables.reading import Reading
from fugenwerk.tables.titles import Titles
from fugenwerk.text import _


class Mark(NamedTuple):
    row: int
    column: int
    word: str


def refuse_characteristic_loads(reading: Reading) -> None:
    """It leaves the columns that an action can have to `load_sets`."""
    titles = reading.titles
    loads = [
        index
        for index, each in reading.mapping.columns.items()
        if _is_design_load(each.key, titles) and each.key not in titles.action_keys
    ]
    if not loads or reading.mapping.has_design_loads:
        return
    in_names = () if reading.unnamed_set else _marks_in_case_names(reading)
    marks = chain(marks_in_titles(reading, loads), marks_in_captions(reading, loads), in_names)
    reported: set[str] = set()
    for row, column, word in marks:
        if word not in reported:
            reason = _(
                "“{word}” suggests characteristic loads or service loads. The check needs design loads, combined and "
                "with their partial factors.",
                word=word,
            )
            reading.refuse(row, column, reason)
            reading.looks_characteristic = True
            reported.add(word)


def _is_design_load(key: str, titles: Titles) -> bool:
    """A load spectrum for fatigue holds service loads, and is none."""
    declared = titles.fields.get(key)
    is_force = isinstance(declared, Number) and declared.unit in (KN, KN_M, KNM)
    return is_force and (key in titles.forces or "_Ed" in key or ("case" in titles.own and not titles.forces))


def marks_in_titles(reading: Reading, loads: list[int]) -> Iterator[Mark]:
    sheet, head = reading.sheet, reading.head
    for column in loads:
        above = display_text(sheet.cell(head.row - 1, column)) if head.row > 0 and column else ""
        if word := mark_in_name(f"{above} {head.heading(column).text}") or mark_in_caption(sheet.name):
            yield Mark(-1, column, word)


def marks_in_captions(reading: Reading, loads: list[int]) -> Iterator[Mark]:
    for row in sorted(reading.left_out.keys() - reading.mapping.skipped - {reading.head.row}):
        texts = {cell: column for column, cell in enumerate(reading.sheet.rows[row]) if isinstance(cell, str)}
        for text, column in texts.items():
            if (len(texts) == 1 or column in loads) and (word := mark_in_caption(text)):
                yield Mark(row, column, word)


def _marks_in_case_names(reading: Reading) -> Iterator[Mark]:
    for parsed, (column, text) in zip(reading.parsed_rows, case_names(reading), strict=True):
        if column is not None and (word := mark_in_name(text)):
            yield Mark(parsed.row, column, word)


def case_names(reading: Reading) -> Iterator[tuple[int | None, str]]:
    """Yields the column and the text that name each row's load case. Such a column counts even if it is not read."""
    unread = [
        index
        for index, each in enumerate(reading.head.headings)
        if each.match.keys == ("case",) and index not in reading.mapping.columns
    ]
    column = reading.case_column if reading.case_column is not None else next(iter(unread), None)
    for row, entries in reading.parsed_rows:
        names = [entries.get("case", ""), *(display_text(reading.sheet.cell(row, index)) for index in unread)]
        yield column, " ".join(names).strip()
