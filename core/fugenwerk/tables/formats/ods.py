"""Reads OpenDocument spreadsheets directly from their XML.

python-calamine gives neither their errors, merged cells and formats, nor the text that a number is shown as. It also
loads all worksheets at once, before any limit can be checked.
"""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, fromstring

from fugenwerk.progress import Progress
from fugenwerk.tables.cells import (
    MOST_COLUMNS,
    CellValue,
    Faulty,
    Formatted,
    Worksheet,
    refuse_beyond_limits,
    text_cell,
)
from fugenwerk.tables.formats.archive import Archive, elements_of, refuse_oversized
from fugenwerk.tables.formats.book import Book
from fugenwerk.tables.formats.ods_styles import Styles, attributes
from fugenwerk.tables.number_formats import NumberFormat, number_format

_TABLE, _OFFICE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "text")
)
_ROW, _COLUMN, _CELL, _PARAGRAPH = _TABLE + "table-row", _TABLE + "table-column", _TABLE + "table-cell", _TEXT + "p"
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_DEFAULT_STYLE = _TABLE + "default-cell-style-name"
_WHITE_SPACE = {_TEXT + "s": " ", _TEXT + "tab": "\t", _TEXT + "line-break": "\n"}
_SHOWN_NUMBER = re.compile(r"(\D*?)[.,]?\d(?:[\d.,'’\s/]*\d)?[.,]?(?:E[-+]?\d+)?(.*)", re.DOTALL)


class OdsBook(Book):
    def __init__(self, archive: Archive) -> None:
        xml = archive.read("content.xml")
        self._table_prefix, self._office_prefix = _prefix(xml, b"table"), _prefix(xml, b"office")
        tables = list(_tables(xml, self._table_prefix))
        self._opening = xml[: tables[0][0].start()] if tables else b""
        shared = fromstring(archive.read("styles.xml")).iter() if "styles.xml" in archive else ()
        self._styles = Styles([*shared, *elements_of(self._opening, _no_progress)])
        self.sheets, self._parts = {}, {}
        for tag, end in tables:
            *_before, table = elements_of(tag[0].rstrip(b"/>") + b"/>", _no_progress, self._opening)
            own = attributes(table)
            if "name" in own:  # a table without a name is the cache of a link
                self.sheets[own["name"]] = own.get("style-name") not in self._styles.hidden_tables
                self._parts[own["name"]] = memoryview(xml)[tag.start() : end]

    def read(self, name: str, progress: Progress, most_rows: int | None) -> Worksheet:
        table, value = self._table_prefix, self._office_prefix + b"value-type"
        refuse_oversized(self._parts[name], table + b"table-row", table + b"table-cell", (value,))
        sheet, row, count, filled_in_row = Worksheet(name, []), 0, 0, 0
        merged: list[tuple[int, int, int, int]] = []
        hidden: list[int] = []
        column_styles: list[str] = []
        for element in elements_of(self._parts[name], progress, self._opening):
            if element.tag == _CELL and element.get(_OFFICE + "value-type"):
                refuse_beyond_limits(columns=(filled_in_row := filled_in_row + 1))
            elif element.tag == _COLUMN and len(column_styles) < MOST_COLUMNS:
                times = min(_count(element, "columns-repeated"), MOST_COLUMNS)
                column_styles += [element.get(_DEFAULT_STYLE, "")] * times
            elif element.tag == _ROW:
                if most_rows is not None and row >= most_rows:
                    break
                cells, times = self._cells(element, row, column_styles, merged), _count(element, "rows-repeated")
                if cells:
                    refuse_beyond_limits(row + times, cells=(count := count + times * len(cells)))
                    for each in range(row, row + times):
                        sheet.put(each, list(cells))
                    if element.get(_TABLE + "visibility", "visible") != "visible":
                        hidden += range(row, row + times)
                row, filled_in_row = row + times, 0
                element.clear()
        sheet.merge(merged)
        sheet.note_hidden(hidden)
        return sheet

    def _cells(
        self, row: Element, number: int, column_styles: list[str], merged: list[tuple[int, int, int, int]]
    ) -> list[CellValue]:
        """Returns the cells of the row with this number, and adds its merged ranges to `merged`."""
        cells: list[CellValue] = []
        column = 0
        for element in row:
            times = _count(element, "columns-repeated")
            own_style = element.get(_TABLE + "style-name") or row.get(_DEFAULT_STYLE)
            if (cell := _cell(element)) is not None:
                refuse_beyond_limits(columns=column + times)
                cells += [None] * (column - len(cells))
                for each in range(column, column + times):
                    style = own_style or (column_styles[each] if each < len(column_styles) else "")
                    cells.append(_with_style(cell, self._styles.pattern(style)))
                down, along = _count(element, "rows-spanned"), _count(element, "columns-spanned")
                if down * along > 1:
                    merged.append((number, column, number + down - 1, column + along - 1))
            column += times
        return cells


def _no_progress(_done: int, _total: int) -> None:
    pass


def _prefix(xml: bytes, namespace: bytes) -> bytes:
    """Returns the prefix, with its colon, that the file gives to one of OpenDocument's namespaces."""
    declared = re.search(rb"xmlns:?([\w.-]*)\s*=\s*.urn:oasis:names:tc:opendocument:xmlns:%s:" % namespace, xml)
    name = declared[1] if declared else namespace
    return name + b":" if name else b""


def _tables(xml: bytes, prefix: bytes) -> Iterator[tuple[re.Match[bytes], int]]:
    """Yields the opening tag and the end of each table, without parsing what lies between them."""
    opening = re.compile(b"<" + re.escape(prefix) + rb"""table(?=[\s/>])(?:[^>"']|"[^"]*"|'[^']*')*>""")
    closing, end = re.compile(b"</" + re.escape(prefix) + rb"table\s*>"), 0
    while tag := opening.search(xml, end):
        last = tag if tag[0].endswith(b"/>") else closing.search(xml, tag.end())
        if last is None:
            raise ValueError("the table is cut off")
        end = last.end()
        yield tag, end


def _count(element: Element, what: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{what}", 1)), 1)


def _text_of(element: Element) -> str:
    parts = ((_WHITE_SPACE.get(each.tag) or _text_of(each)) + (each.tail or "") for each in element)
    return (element.text or "") + "".join(parts)


def _cell(element: Element) -> CellValue:
    text = "\n".join(_text_of(each) for each in element.findall(_PARAGRAPH)).strip()
    kind, value = element.get(_OFFICE + "value-type"), element.get(_OFFICE + "value")
    formula = element.get(_TABLE + "formula")
    if element.get(_CALC_TYPE) == "error" or isinstance(text_cell(text), Faulty):
        return Faulty(text, "error")
    if formula and not text and kind != "string":
        return Faulty(formula.partition(":")[2] or formula, "uncalculated")
    if kind in ("date", "time"):
        return Faulty(text or element.get(f"{_OFFICE}{kind}-value", ""), "date")
    if kind == "boolean":
        return element.get(_OFFICE + "boolean-value")
    if value is None or kind == "string":
        return text_cell(text or element.get(_OFFICE + "string-value", ""))
    shown = _SHOWN_NUMBER.fullmatch(text)
    before, after = shown.groups() if shown else ("", "")
    if kind == "percentage":
        return Formatted(float(value), NumberFormat(before, after=after or "%", exponent=2, text=text))
    return Formatted(float(value), NumberFormat(before, after=after, text=text))


def _with_style(cell: CellValue, pattern: str) -> CellValue:
    """Gives a number the format of its style. The text that the file stores as shown goes before the style's own."""
    if not isinstance(cell, Formatted) or (style := number_format(pattern, cell.number)) is None:
        return cell
    shown = cell.format
    if shown.text:
        style = style._replace(before=shown.before, after=shown.after, text=shown.text)
    return Formatted(cell.number, style._replace(exponent=style.exponent or shown.exponent))
