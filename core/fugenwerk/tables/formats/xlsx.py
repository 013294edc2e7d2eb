"""Surveys the worksheets of XLSX and XLSM files. Namespaces are ignored, so the strict dialect is read too."""

import re
from functools import cache
from xml.etree.ElementTree import Element, fromstring

from openpyxl.styles.numbers import BUILTIN_FORMATS

from fugenwerk.progress import Progress
from fugenwerk.tables.cells import Faulty, column_index
from fugenwerk.tables.formats.archive import Archive, elements_of, local_name, refuse_oversized
from fugenwerk.tables.formats.calamine import CalamineBook, Survey
from fugenwerk.tables.number_formats import GENERAL

_column, _tag = cache(column_index), cache(local_name)
_TRUE = ("1", "true")


class XlsxBook(CalamineBook):
    def __init__(self, content: bytes, archive: Archive) -> None:
        super().__init__(content)
        main = archive.linked_part("", "officeDocument", "xl/workbook.xml")
        workbook, links = fromstring(archive.read(main)), archive.links(main)
        self._archive = archive
        self._parts = {
            sheet.get("name"): links[link].part
            for sheet in workbook.iterfind("{*}sheets/{*}sheet")
            for attribute, link in sheet.items()
            if local_name(attribute) == "id" and link in links
        }
        # A program that writes formulas without calculating them gives each a 0, and asks for a calculation.
        self._is_uncalculated = any(each.get("fullCalcOnLoad") in _TRUE for each in workbook.iterfind("{*}calcPr"))
        styles = archive.linked_part(main, "styles", "xl/styles.xml")
        self._patterns = _patterns(archive.read(styles)) if styles in archive else {}
        texts = archive.linked_part(main, "sharedStrings", "xl/sharedStrings.xml")
        shared = re.split(rb"<(?:\w+:)?si[\s/>]", archive.read(texts))[1:] if texts in archive else []
        self._text_sizes = list(map(len, shared))

    def survey(self, name: str, progress: Progress) -> Survey:
        xml = self._archive.read(self._parts[name])
        root = re.search(rb"<(\w+:)?worksheet", xml[:2000])
        prefix = (root and root[1]) or b""
        refuse_oversized(memoryview(xml), prefix + b"row", prefix + b"c", (b"</%sv>" % prefix, b"</%sis>" % prefix))
        survey, row, column = Survey(), -1, -1
        filled: list[tuple[int, Element]] = []
        for element in elements_of(xml, progress):
            tag = _tag(element.tag)
            if tag == "c":
                place = element.get("r")
                column = _column(place.rstrip("0123456789")) if place else column + 1
                if len(element):
                    survey.include(0, column)
                    filled.append((column, element))
            elif tag == "row":
                row = int(element.get("r") or row + 2) - 1
                self._survey_row(survey, row, filled)
                if element.get("hidden") in _TRUE:
                    survey.hidden_rows.append(row)
                column, filled = -1, []
                element.clear()
        return survey

    def _survey_row(self, survey: Survey, number: int, cells: list[tuple[int, Element]]) -> None:
        for column, cell in cells:
            place, kind = cell.get("r"), cell.get("t")
            row = int(place.lstrip("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz")) - 1 if place else number
            survey.include(row, column)
            parts = {_tag(each.tag): each.text or "" for each in cell}
            value = parts.get("v", "")
            if kind == "s" and value:
                survey.count_text(self._text_sizes[int(value)])
            if "f" in parts and "is" not in parts and self._lacks_result(value, kind):
                survey.marks[row][column] = Faulty(f"={parts['f']}", "uncalculated")
            elif kind == "e" and value:
                survey.marks[row][column] = Faulty(value, "error")
            elif pattern := self._patterns.get(cell.get("s", "0")):
                survey.marks[row][column] = pattern

    def _lacks_result(self, value: str, kind: str | None) -> bool:
        return value in ("0", "") if self._is_uncalculated else not value and kind != "str"


def _patterns(xml: bytes) -> dict[str, str]:
    """Returns the number format of each cell style by its index, unless it is the general one."""
    styles = fromstring(xml)
    by_id = {str(number): pattern for number, pattern in BUILTIN_FORMATS.items()}
    for each in styles.iterfind("{*}numFmts/{*}numFmt"):
        by_id[each.get("numFmtId", "")] = each.get("formatCode", GENERAL)
    patterns = (by_id.get(each.get("numFmtId", "0"), GENERAL) for each in styles.iterfind("{*}cellXfs/{*}xf"))
    return {str(index): pattern for index, pattern in enumerate(patterns) if pattern != GENERAL}
