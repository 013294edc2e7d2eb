"""Reads the rows of a worksheet by a mapping."""

from collections.abc import Iterator
from typing import Any

from fugenwerk.inputs import REQUIRED, Number
from fugenwerk.progress import Progress
from fugenwerk.tables.cells import CellValue, Worksheet, cell_at, display_text, is_numeric
from fugenwerk.tables.column_reader import ColumnError, ColumnReader
from fugenwerk.tables.column_units import ColumnUnit, contradiction, describe_doubt, unit_of
from fugenwerk.tables.design_loads import refuse_characteristic_loads
from fugenwerk.tables.head import Head, read_head, unit_row_headings
from fugenwerk.tables.load_sets import settle_load_sets
from fugenwerk.tables.mapping import ColumnMap, filled_columns, holds_id_and_case
from fugenwerk.tables.reading import BY_HAND, CAPTION, COMMENT, EMPTY_LOAD, NO_DATA, SUMMARY, TITLES, ParsedRow, Reading
from fugenwerk.tables.row_kinds import is_comment, is_text_row, is_title_row, is_unit_row
from fugenwerk.tables.titles import Titles, split_unit
from fugenwerk.tables.unit_mentions import Mention, mentions_in
from fugenwerk.tables.units import is_also_a_word, is_unit
from fugenwerk.text import Text, TextError, _
from fugenwerk.text.trade_words import folded, trade_words

_DASHES = ("-", "–")


def read(sheet: Worksheet, head: Head, titles: Titles, mapping: ColumnMap, progress: Progress | None = None) -> Reading:
    reading = Reading(sheet, head, titles, mapping)
    _RowReader(reading).run(progress)
    settle_load_sets(reading)
    refuse_characteristic_loads(reading)
    return reading


class _RowReader:
    """Walks down a worksheet, and files each filled row in the Reading as parsed or as left out."""

    def __init__(self, reading: Reading) -> None:
        self.reading, self.sheet, self.titles, self.mapping = reading, reading.sheet, reading.titles, reading.mapping
        self.id_column = reading.column_of("id")
        self.first_head_rows = {tuple(cells) for cells in self.sheet.rows[: reading.head.end] if is_text_row(cells)}
        self.summary_ids = set(map(folded, trade_words()["summaries"]))
        self.readers: dict[int, ColumnReader] = {}
        self.required_columns: set[int] = set()
        self.notes: list[int] = []
        """The rows that were left out since the last row of data, and that no head has taken as its captions."""
        rows = self.sheet.rows
        self.last_data_row = next((row for row in reversed(range(len(rows))) if any(map(is_numeric, rows[row]))), 0)
        self.splits_ids = (
            self.id_column is not None
            and "case" in self.titles.own
            and holds_id_and_case(self.sheet, reading.head, self.id_column)
        )
        reading.case_column = self.id_column if self.splits_ids else reading.column_of("case")
        self._use_head(reading.head)
        reading.units = {index: each.unit for index, each in self.readers.items()}

    def run(self, progress: Progress | None) -> None:
        reading, mapping, rows = self.reading, self.mapping, self.sheet.rows
        in_summary, last_parsed, head_end = False, -1, 0
        for row, cells in enumerate(rows):
            if progress is not None and row % 500 == 499:
                progress(row, len(rows))
            if not cells:
                continue
            reason = BY_HAND if row in mapping.skipped else None
            if reason is None and row not in mapping.kept:
                reason = TITLES if row < head_end else self._reason_to_leave_out(row, cells)
                if reason is TITLES and row >= max(reading.head.end, head_end):
                    head_end = self._use_later_head(row, top=last_parsed + 1)
                if reason is None and self.id_column is not None:
                    # An id such as "Max" begins a summary, and the rows without an id beneath it belong to it.
                    if (name := cell_at(cells, self.id_column)) is not None:
                        in_summary = isinstance(name, str) and folded(name) in self.summary_ids
                    reason = SUMMARY if in_summary else None
            if reason is None:
                self._refuse_units_in_notes()
                reading.parsed_rows.append(self._parse(row, cells))
                last_parsed = row
            else:
                reading.left_out[row] = reason
                if row >= max(reading.head.end, head_end):
                    self.notes.append(row)
        self._refuse_units_in_notes()
        self._refuse_units_in_other_columns()

    def _refuse_units_in_notes(self) -> None:
        """A comment, a footnote or a row that the user leaves out may name a unit."""
        for row in self.notes:
            cells = self.sheet.rows[row]
            mentions = [each for cell in cells if isinstance(cell, str) for each in mentions_in(cell)]
            # Beside numbers, a bare N is the name of a force.
            is_text = is_text_row(cells)
            self._refuse_other_units(row, [each for each in mentions if is_text or not is_also_a_word(each.text)])
        self.notes.clear()

    def _refuse_units_in_other_columns(self) -> None:
        """A column of units or of remarks may say what the numbers beside it are in."""
        reading = self.reading
        read = {index for index, each in self.mapping.columns.items() if each.key not in ("title", "remarks")}
        for column in filled_columns(self.sheet, reading.head) - read:
            first_rows: dict[str, int] = {}
            for row, _entries in reading.parsed_rows:
                if isinstance(cell := self.sheet.cell(row, column), str) and not is_numeric(cell):
                    first_rows.setdefault(cell, row)
            holds_units = all(map(is_unit, first_rows))
            for text, row in first_rows.items():
                mentions = [each for each in mentions_in(text) if holds_units or each.is_clear]
                self._refuse_other_units(row, mentions)

    def _refuse_other_units(self, row: int, mentions: list[Mention]) -> None:
        for index, reader in self.readers.items() if mentions else ():
            if isinstance(reader.declared, Number) and self.mapping.columns[index].unit is None:
                own = reader.declared.unit.name
                unit = reader.unit or (own if self.reading.head.heading(index).match.is_key else None)
                if mention := contradiction(mentions, unit, own):
                    self.reading.refuse(row, index, describe_doubt(mention))
                    self.reading.unit_doubts.add(index)

    def _reason_to_leave_out(self, row: int, cells: list[CellValue]) -> Text | None:
        """Returns None for a row of data."""
        head = self.reading.head
        if row != head.row and is_comment(cells, self.titles):
            return COMMENT
        if row < head.row:
            numbers = [index for index in self.mapping.columns if is_numeric(cell_at(cells, index))]
            if len(numbers) > 2:
                self.reading.refuse(row, numbers[0], _("Numbers stand above the titles."))
            return CAPTION
        if row < head.end or self._is_head_row(cells):
            return TITLES
        if self._is_caption(row):
            return CAPTION
        return None if self._has_data(cells) else NO_DATA

    def _is_head_row(self, cells: list[CellValue]) -> bool:
        """Whether the row repeats a row of the first head, or holds units or titles of its own."""
        return is_text_row(cells) and (
            tuple(cells) in self.first_head_rows
            or (is_unit_row(cells) and len(cells) > 1)
            or is_title_row(cells, self.titles)
        )

    def _is_caption(self, row: int) -> bool:
        """Whether only single texts and units lie between this row and a later head. `S2; n.a.` is a row of data."""
        for cells in filter(None, self.sheet.rows[row : row + 8]):
            if not is_text_row(cells):
                break
            if self._is_head_row(cells):
                return True
            texts = {display_text(each) for each in cells if each is not None}
            if len(texts) > 1 and not any(is_unit(each) or split_unit(each)[1] for each in texts):
                break
        return False

    def _has_data(self, cells: list[CellValue]) -> bool:
        """Whether the columns that are read hold more than the id of the row before, as a merged cell repeats it."""
        filled = [index for index in self.mapping.columns if cell_at(cells, index) is not None]
        if filled == [self.id_column] and self.reading.parsed_rows:
            return self.reading.parsed_rows[-1].entries.get("id") != display_text(cells[filled[0]])
        return bool(filled)

    def _use_head(self, head: Head) -> None:
        """Gives each column a reader for the unit in this head. A column for which it names none keeps its unit."""
        for index, column in self.mapping.columns.items():
            declared, heading = self.titles.fields.get(column.key), head.heading(index)
            unit = unit_of(column, heading, declared) if isinstance(declared, Number) else ColumnUnit()
            reader = self.readers.get(index)
            if reader is None and unit == ColumnUnit() and self.sheet.has_values_only and not heading.match.is_key:
                unit = ColumnUnit(doubt=_("The file's number formats cannot be read. Give the column a unit."))
            if reader is None or unit.doubt or unit.name not in (None, reader.unit):
                self.readers[index] = ColumnReader(column.key, declared, unit, column.sign or 1, self._cells(index))
            if column.sign is None:
                self.reading.refuse(-1, index, _("Say which sign compression has in this column."))
            is_optional = (
                heading.match.is_key and declared is not None and (declared.default is not REQUIRED or declared.when)
            )
            if column.key in self.titles.forces and not is_optional:
                self.required_columns.add(index)

    def _cells(self, column: int) -> Iterator[CellValue]:
        for cells in self.sheet.rows[self.reading.head.end :]:
            yield cell_at(cells, column)

    def _use_later_head(self, row: int, top: int) -> int:
        """Takes over the units of a later block, and returns the first row after its head."""
        rows = self.sheet.rows
        if is_unit_row(rows[row]):
            head = Head(row, row + 1, unit_row_headings(rows[row]))
            if row >= self.last_data_row or not any(head.heading(index).units for index in self.readers):
                return row  # it heads none of the numbers, so it is a note
            self._use_head(head)
            return row + 1
        if row + 1 < len(rows) and is_title_row(rows[row + 1], self.titles) and rows[row + 1] != rows[row]:
            return row + 1  # this row is a caption, and the titles follow
        head = read_head(self.sheet, row, self.titles, top)
        if self.mapping.is_guessed and is_title_row(rows[row], self.titles):
            self._refuse_other_titles(head)
        self._use_head(head)
        self.notes.clear()
        return head.end

    def _refuse_other_titles(self, head: Head) -> None:
        for index, column in self.mapping.columns.items():
            later = head.heading(index)
            first = self.reading.head.heading(index)
            has_other_title = later.text not in ("", first.text) and later.match.keys != (column.key,)
            if has_other_title or (column.action and later.group not in ("", first.group)):
                reason = _(
                    "This block has another title here, “{title}”. Read each block on its own.", title=later.text[:40]
                )
                self.reading.refuse(head.row, index, reason)

    def _parse(self, row: int, cells: list[CellValue]) -> ParsedRow:
        entries: dict[str, Any] = {}
        for index, reader in self.readers.items():
            cell, action = cell_at(cells, index), self.mapping.columns[index].action
            own = entries.setdefault("actions", {}).setdefault(action, {}) if action else entries
            if cell is None or (cell in _DASHES and reader.declared):
                if index in self.required_columns and self.mapping.allows_empty_loads:
                    own[reader.key] = 0
                elif index in self.required_columns:
                    self.reading.refuse(row, index, EMPTY_LOAD)
                elif self.sheet.has_values_only and cell is None and reader.declared:
                    self.reading.refuse(row, index, _("The cell may hold an error. Enter – or save the file as XLSX."))
                continue
            try:
                entry = reader.entry(cell)
                # Several columns may name the load case. Their texts are joined.
                own[reader.key] = f"{own[reader.key]} {entry}" if reader.key in own else entry
            except ColumnError as error:
                self.reading.refuse(-1, index, error.text)
                self.reading.unit_doubts.add(index)
            except TextError as error:
                self.reading.refuse(row, index, error.text)
        if self.splits_ids and "/" in entries.get("id", ""):
            name, _slash, case = entries["id"].partition("/")
            entries |= {"id": name.strip(), "case": " ".join([*case.split(), *entries.get("case", "").split()])}
        return ParsedRow(row, entries)
