"""Reads the rows of a worksheet by a mapping, and reports what was read, how it was read, and what was left out."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from fugenwerk.inputs import REQUIRED, Number
from fugenwerk.progress import Progress
from fugenwerk.tables.cells import CellValue, Worksheet, cell_at, column_letters, display_text, format_rows, is_numeric
from fugenwerk.tables.column_reader import ColumnError, ColumnReader
from fugenwerk.tables.head import ColumnHeading, Head, read_head
from fugenwerk.tables.mapping import Column, ColumnMap, filled_columns
from fugenwerk.tables.row_kinds import is_comment, is_text_row, is_title_row, is_unit_row
from fugenwerk.tables.titles import Titles, split_unit
from fugenwerk.text import Text, TextError, _, joined, neutral
from fugenwerk.text.trade_words import folded, trade_words
from fugenwerk.text.unit_names import is_unit, shift_between

TITLES, CAPTION, COMMENT = _("titles and units"), _("above the titles"), _("comments")
SUMMARY, NO_DATA, BY_HAND = _("sums and extremes"), _("nothing in the columns that are read"), _("left out by you")
EMPTY_LOAD = _("The load is missing. Enter 0 where there is none.")
_MOST_REFUSALS, _MOST_REPORTED = 500, 12
_DASHES = ("-", "–")


class Refusal(NamedTuple):
    """A cell or column that cannot be read, and why."""

    row: int
    """-1 stands for the whole column."""
    column: int
    reason: Text


class ParsedRow(NamedTuple):
    """The entries of one row by their keys, in the units of the project file."""

    row: int
    entries: dict[str, Any]


@dataclass
class Reading:
    """The result of reading a worksheet."""

    sheet: Worksheet
    head: Head
    titles: Titles
    mapping: ColumnMap
    parsed_rows: list[ParsedRow] = field(default_factory=list)
    left_out: dict[int, Text] = field(default_factory=dict)
    """The filled rows that were not read, each with the reason."""
    refusals: list[Refusal] = field(default_factory=list)
    units: dict[int, str | None] = field(default_factory=dict)
    """The unit of each column of numbers in the first block. It is None where the table gives none."""

    @property
    def is_accepted(self) -> bool:
        return bool(self.parsed_rows) and not (self.refusals or self.mapping.doubts)

    @property
    def objections(self) -> list[Refusal]:
        """Everything that keeps the table from being accepted: the unclear columns, and then the refusals."""
        return [*(Refusal(-1, *each) for each in self.mapping.doubts.items()), *self.refusals]

    def column_of(self, key: str) -> int | None:
        return next((index for index, each in self.mapping.columns.items() if each.key == key), None)

    def refuse(self, row: int, column: int, reason: Text) -> None:
        if len(self.refusals) < _MOST_REFUSALS and (row >= 0 or Refusal(row, column, reason) not in self.refusals):
            self.refusals.append(Refusal(row, column, reason))

    def _column_name(self, column: int) -> str:
        text = self.head.heading(column).text
        return f"{column_letters(column)} ({text[:30]})" if text else column_letters(column)

    def describe_refusal(self, refusal: Refusal) -> Text:
        """Returns the reason together with its worksheet, row and column."""
        row = refusal.row if refusal.row >= 0 else max(self.head.row, 0)
        place = _("Row {row}, column {column}", row=row + 1, column=self._column_name(refusal.column))
        if self.sheet.name:
            place = _("Sheet “{sheet}”. {place}", sheet=self.sheet.name, place=place)
        return neutral("{place}: {reason}", place=place, reason=refusal.reason)

    def raise_if_refused(self) -> None:
        """Raises TextError if anything is refused or in doubt, or nothing was read."""
        refusals = self.objections
        if not self.mapping.columns and not any(each.match.is_known for each in self.head.headings):
            raise TextError(_("No row of the table names this module's inputs. The template shows the titles."))
        if refusals:
            lines = [self.describe_refusal(each) for each in refusals[:_MOST_REPORTED]]
            raise TextError(joined([*lines, "…"] if len(refusals) > _MOST_REPORTED else lines, "\n"))
        if not self.parsed_rows:
            raise TextError(_("The table has no rows beneath its titles."))

    def describe_columns(self) -> Iterator[Text]:
        """Yields a line for each column that is read, with its meaning, unit and sign."""
        for index, (key, _unit, sign) in self.mapping.columns.items():
            declared, meaning = self.titles.fields.get(key), self.titles.label(key)
            if isinstance(declared, Number) and (unit := self.units.get(index)):
                meaning = neutral("{meaning} [{unit}]", meaning=meaning, unit=unit)
            elif isinstance(declared, Number) and declared.unit.name:
                meaning = _(
                    "{meaning} [{unit}, unless a cell says otherwise]", meaning=meaning, unit=declared.unit.name
                )
            if sign == -1:
                meaning = _("{meaning}, with the sign turned", meaning=meaning)
            elif isinstance(declared, Number) and declared.is_axial:
                meaning = _("{meaning}, compression positive", meaning=meaning)
            yield _("Column {column}: {meaning}", column=self._column_name(index), meaning=meaning)

    def describe_omissions(self) -> Iterator[Text]:
        """Yields the columns and rows that were left out."""
        if others := sorted(filled_columns(self.sheet, self.head) - set(self.mapping.columns)):
            yield _("Columns left out: {columns}.", columns=", ".join(map(self._column_name, others)))
        by_reason: dict[Text, list[int]] = {}
        for row, reason in self.left_out.items():
            by_reason.setdefault(reason, []).append(row)
        for reason, rows in by_reason.items():
            yield _("Rows left out ({reason}): {rows}.", reason=reason, rows=format_rows(rows))


def read(sheet: Worksheet, head: Head, titles: Titles, mapping: ColumnMap, progress: Progress | None = None) -> Reading:
    reading = Reading(sheet, head, titles, mapping)
    _RowReader(reading).run(progress)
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
                reading.parsed_rows.append(self._parse(row, cells))
                last_parsed = row
            else:
                reading.left_out[row] = reason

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
            unit = _unit_of(column, heading, declared) if isinstance(declared, Number) else None
            reader = self.readers.get(index)
            if reader is None or unit not in (None, reader.unit):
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
            headings = [ColumnHeading(unit=display_text(each).strip("[]()-– ") or None) for each in rows[row]]
            self._use_head(Head(row, row + 1, headings))
            return row + 1
        if row + 1 < len(rows) and is_title_row(rows[row + 1], self.titles) and rows[row + 1] != rows[row]:
            return row + 1  # this row is a caption, and the titles follow
        head = read_head(self.sheet, row, self.titles, top)
        if self.mapping.is_guessed and is_title_row(rows[row], self.titles):
            self._refuse_other_titles(head)
        self._use_head(head)
        return head.end

    def _refuse_other_titles(self, head: Head) -> None:
        for index, column in self.mapping.columns.items():
            later = head.heading(index)
            if later.text and later.text != self.reading.head.heading(index).text and later.match.keys != (column.key,):
                reason = _(
                    "This block has another title here, “{title}”. Read each block on its own.", title=later.text[:40]
                )
                self.reading.refuse(head.row, index, reason)

    def _parse(self, row: int, cells: list[CellValue]) -> ParsedRow:
        entries: dict[str, Any] = {}
        for index, reader in self.readers.items():
            cell = cell_at(cells, index)
            if cell is None or (cell in _DASHES and reader.declared):
                if index in self.required_columns and self.mapping.allows_empty_loads:
                    entries[reader.key] = 0
                elif index in self.required_columns:
                    self.reading.refuse(row, index, EMPTY_LOAD)
                elif self.sheet.hides_merges_and_errors and cell is None and reader.declared:
                    self.reading.refuse(
                        row, index, _("The cell may be merged or hold an error. Enter – or save as XLSX.")
                    )
                continue
            try:
                entry = reader.entry(cell)
                # Several columns may name the load case. Their texts are joined.
                entries[reader.key] = f"{entries[reader.key]} {entry}" if reader.key in entries else entry
            except TextError as error:
                self.reading.refuse(-1 if isinstance(error, ColumnError) else row, index, error.text)
        return ParsedRow(row, entries)


def _unit_of(column: Column, heading: ColumnHeading, declared: Number) -> str | None:
    """Returns the unit of a column's numbers: the user's choice, the heading's, the key's, or else a caption's."""
    own = declared.unit.name
    if column.unit is not None:
        return column.unit
    if heading.unit is not None and (own or heading.match.unit or shift_between(heading.unit, own) is not None):
        return heading.unit
    if heading.match.is_key and heading.match.keys == (column.key,):
        return own if declared.unit.in_form else None
    return next((each for each in heading.units_nearby if own and shift_between(each, own) is not None), None)
