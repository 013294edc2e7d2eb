"""Refuses a table whose loads look characteristic, since they would be checked without their partial factors."""

from collections.abc import Iterator

from fugenwerk.formula.units import KN, KN_M, KNM
from fugenwerk.inputs import Number
from fugenwerk.tables.cells import display_text
from fugenwerk.tables.characteristic import mark_in_caption, mark_in_name
from fugenwerk.tables.reading import Reading
from fugenwerk.tables.titles import Titles
from fugenwerk.text import _


def refuse_characteristic_loads(reading: Reading) -> None:
    loads = [index for index, each in reading.mapping.columns.items() if _is_design_load(each.key, reading.titles)]
    if loads and not reading.mapping.has_design_loads:
        for row, column, mark in _marks(reading, loads):
            reason = _(
                "“{mark}” suggests characteristic loads or service loads. The check needs design loads, combined and "
                "with their partial factors.",
                mark=mark,
            )
            reading.refuse(row, column, reason)
            reading.looks_characteristic = True


def _is_design_load(key: str, titles: Titles) -> bool:
    """A load spectrum for fatigue holds service loads, and is none."""
    declared = titles.fields.get(key)
    is_force = isinstance(declared, Number) and declared.unit in (KN, KN_M, KNM)
    return is_force and (key in titles.forces or "_Ed" in key or "case" in titles.own)


def _marks(reading: Reading, loads: list[int]) -> Iterator[tuple[int, int, str]]:
    """Yields the row, the column and the word of each mark in the loads' titles, the captions and the cases' names."""
    sheet, head = reading.sheet, reading.head
    for column in loads:
        above = display_text(sheet.cell(head.row - 1, column)) if head.row > 0 and column else ""
        if mark := mark_in_name(f"{above} {head.heading(column).text}") or mark_in_caption(sheet.name):
            yield -1, column, mark
    for row in reading.left_out.keys() - reading.mapping.skipped - {head.row}:
        texts = [(column, cell) for column, cell in enumerate(sheet.rows[row]) if isinstance(cell, str)]
        for column, text in texts:
            if (len(texts) == 1 or column in loads) and (mark := mark_in_caption(text)):
                yield row, column, mark
    # A column of load cases counts even if it is not read.
    unread = [
        index
        for index, each in enumerate(head.headings)
        if each.match.keys == ("case",) and index not in reading.mapping.columns
    ]
    place = reading.case_column if reading.case_column is not None else next(iter(unread), None)
    if place is not None:
        for row, entries in reading.parsed_rows:
            name = " ".join([entries.get("case", ""), *(display_text(sheet.cell(row, index)) for index in unread)])
            if mark := mark_in_name(name):
                yield row, place, mark
