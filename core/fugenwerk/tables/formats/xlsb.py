"""Surveys the worksheets of Excel's binary format. The records are those of [MS-XLSB]."""

import struct
from collections.abc import Iterator

from openpyxl.styles.numbers import BUILTIN_FORMATS
from xlrd import error_text_from_code

from fugenwerk.progress import Progress
from fugenwerk.tables.cells import Faulty, refuse_beyond_limits
from fugenwerk.tables.formats.archive import Archive
from fugenwerk.tables.formats.calamine import CalamineBook, Survey
from fugenwerk.tables.number_formats import GENERAL

_WORKBOOK, _STYLES, _TEXTS = "xl/workbook.bin", "xl/styles.bin", "xl/sharedStrings.bin"
_ROW, _EMPTY_CELL, _SHARED_TEXT_CELL, _FILLED_CELLS, _ERROR_CELLS = 0, 1, 7, range(2, 12), (3, 11)
_SHARED_TEXT, _NUMBER_FORMAT, _STYLE, _SHEET, _MERGED_RANGE, _BEGIN_CELL_STYLES = 19, 44, 47, 156, 176, 617
_HIDDEN_BIT = 0x10


class XlsbBook(CalamineBook):
    def __init__(self, content: bytes, archive: Archive) -> None:
        super().__init__(content)
        self._archive, self._parts, links = archive, {}, archive.links(_WORKBOOK)
        for kind, record in _records(archive.read(_WORKBOOK)):
            if kind == _SHEET and (link := _text_at(record, 8)) in links:
                self._parts[_text_at(record, 12 + 2 * len(link))] = links[link].part
        self._patterns = _patterns(archive.read(_STYLES)) if _STYLES in archive else {}
        texts = _records(archive.read(_TEXTS)) if _TEXTS in archive else ()
        self._text_sizes = [len(record) for kind, record in texts if kind == _SHARED_TEXT]

    def survey(self, name: str, progress: Progress) -> Survey:
        survey, row, empty = Survey(), 0, 0
        for kind, record in _records(self._archive.read(self._parts[name])):
            if kind in _FILLED_CELLS:
                self._survey_cell(survey, row, kind, record)
            elif kind == _ROW:
                row = struct.unpack_from("<I", record)[0]
                if record[11] & _HIDDEN_BIT:
                    survey.hidden_rows.append(row)
            elif kind == _MERGED_RANGE:
                top, bottom, left, right = struct.unpack_from("<4I", record)
                survey.merged.append((top, left, bottom, right))
            elif kind == _EMPTY_CELL:
                refuse_beyond_limits(empty=(empty := empty + 1))
        return survey

    def _survey_cell(self, survey: Survey, row: int, kind: int, record: bytes) -> None:
        column, style = struct.unpack_from("<II", record)
        survey.include(row, column)
        if kind == _SHARED_TEXT_CELL:
            survey.count_text(self._text_sizes[struct.unpack_from("<I", record, 8)[0]])
        if kind in _ERROR_CELLS:
            survey.marks[row][column] = Faulty(error_text_from_code.get(record[8], "#N/A"), "error")
        elif pattern := self._patterns.get(style & 0xFFFFFF):
            survey.marks[row][column] = pattern


def _patterns(styles: bytes) -> dict[int, str]:
    """Returns the number format of each cell style by its index, unless it is the general one."""
    by_id, patterns = dict(BUILTIN_FORMATS), list[str]()
    for kind, record in _records(styles):
        if kind == _NUMBER_FORMAT:
            by_id[struct.unpack_from("<H", record)[0]] = _text_at(record, 2)
        elif kind == _BEGIN_CELL_STYLES:
            patterns.clear()  # the styles before this record are named ones, to which no cell refers
        elif kind == _STYLE:
            patterns.append(by_id.get(struct.unpack_from("<H", record, 2)[0], GENERAL))
    return {index: pattern for index, pattern in enumerate(patterns) if pattern != GENERAL}


def _text_at(record: bytes, start: int) -> str:
    length = struct.unpack_from("<I", record, start)[0]
    return record[start + 4 : start + 4 + 2 * length].decode("utf-16-le", "replace")


def _records(part: bytes) -> Iterator[tuple[int, bytes]]:
    """Yields the type and the content of each record."""
    place = 0
    while place < len(part):
        kind, place = _integer_at(part, place)
        size, place = _integer_at(part, place)
        yield kind, part[place : place + size]
        place += size


def _integer_at(part: bytes, place: int) -> tuple[int, int]:
    """Returns an integer that is stored with seven bits in each byte, and the place after it."""
    value = shift = 0
    while part[place] > 127 and shift < 21:
        value |= (part[place] & 127) << shift
        place, shift = place + 1, shift + 7
    return value | part[place] << shift, place + 1
