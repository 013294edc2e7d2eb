"""Reads OpenDocument spreadsheets directly from their XML.

The available libraries lose errors, merged cells and formats, or hold the whole file in memory.
"""

import re
import zipfile
from collections.abc import Iterator
from typing import Any
from xml.etree.ElementTree import Element, iterparse

from fugenwerk.progress import Progress
from fugenwerk.tables.cells import CellValue, Faulty, Formatted, Worksheet, refuse_beyond_limits, text_cell
from fugenwerk.tables.formats.book import Book
from fugenwerk.tables.number_formats import NumberFormat

_TABLE, _OFFICE, _STYLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "style", "text")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"


class OdsBook(Book):
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive, self.sheets, hidden = archive, {}, set()
        for name, element, _share in self._walk():
            if element.tag == _STYLE + "style" and any(each.get(_TABLE + "display") == "false" for each in element):
                hidden.add(element.get(_STYLE + "name"))
            elif element.tag == _TABLE + "table":
                self.sheets[name] = element.get(_TABLE + "style-name") not in hidden

    def _walk(self) -> Iterator[tuple[str, Element, int]]:
        """Yields each style, row and table once it is parsed, with its worksheet's name and the percentage read."""
        size, name, parents = self._archive.getinfo("content.xml").file_size, "", list[Element]()
        with self._archive.open("content.xml") as part:
            for event, element in iterparse(part, ("start", "end")):
                if event == "start":
                    parents.append(element)
                    name = element.get(_TABLE + "name", "") if element.tag == _TABLE + "table" else name
                elif parents.pop().tag in (_TABLE + "table-row", _TABLE + "table", _STYLE + "style"):
                    yield name, element, 100 * part.tell() // size
                    parents[-1].remove(element)

    def read(self, name: str, progress: Progress, most_rows: int | None) -> Worksheet:
        sheet, row, count = Worksheet(name, []), 0, 0
        merged: list[tuple[int, int, int, int]] = []
        hidden: list[int] = []
        for owner, element, share in self._walk():
            progress(share, 100)
            if owner != name or element.tag == _STYLE + "style":
                continue
            if element.tag == _TABLE + "table" or (most_rows is not None and row >= most_rows):
                break
            cells, times = _cells(element, row, merged), _count(element, "rows-repeated")
            if cells:
                refuse_beyond_limits(row + times, cells=(count := count + times * len(cells)))
                for each in range(row, row + times):
                    sheet.put(each, list(cells))
                if element.get(_TABLE + "visibility", "visible") != "visible":
                    hidden += range(row, row + times)
            row += times
        sheet.merge(merged)
        sheet.note_hidden(hidden)
        return sheet


def _count(element: Element, what: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{what}", 1)), 1)


def _cells(row: Element, number: int, merged: list[tuple[int, int, int, int]]) -> list[CellValue]:
    """Returns the cells of the row with this number, and adds its merged ranges to `merged`."""
    cells: list[CellValue] = []
    column = 0
    for element in row:
        cell, times = _cell(element), _count(element, "columns-repeated")
        if cell is not None:
            refuse_beyond_limits(columns=column + times)
            cells += [None] * (column - len(cells)) + [cell] * times
            down, along = _count(element, "rows-spanned"), _count(element, "columns-spanned")
            if down * along > 1:
                merged.append((number, column, number + down - 1, column + along - 1))
        column += times
    return cells


def _text_of(element: Element) -> str:
    parts = (" " if each.tag == _TEXT + "s" else _text_of(each) for each in element)
    return (element.text or "") + "".join(part + (each.tail or "") for part, each in zip(parts, element, strict=True))


def _cell(element: Element) -> CellValue:
    text = "\n".join(_text_of(each) for each in element.findall(_TEXT + "p")).strip()
    kind, value, formula = (
        element.get(_OFFICE + "value-type"),
        element.get(_OFFICE + "value"),
        element.get(_TABLE + "formula"),
    )
    if element.get(_CALC_TYPE) == "error" or isinstance(text_cell(text), Faulty):
        return Faulty(text, "error")
    if formula and not text and kind != "string":
        return Faulty(formula.partition(":")[2] or formula, "uncalculated")
    if kind in ("date", "time"):
        return Faulty(text, "date")
    if kind == "boolean":
        return element.get(_OFFICE + "boolean-value")
    if value is None or kind == "string":
        return text_cell(text)
    after: Any = re.search(r"(?<=\d)\s*([^\d\s.,+-].*)?$", re.sub(r"(?<=\d)E[-+]?\d+", "", text))
    return Formatted(
        float(value),
        NumberFormat(after=(after and after[1]) or "", exponent=2 if kind == "percentage" else 0, text=text),
    )
