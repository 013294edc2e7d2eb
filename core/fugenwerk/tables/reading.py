"""Reads a sheet by a mapping: what it read, how, and what it left out."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from fugenwerk.inputs import REQUIRED, Number
from fugenwerk.inputs.fields import folded
from fugenwerk.progress import Progress
from fugenwerk.tables.cells import CellValue, Worksheet, column_letters, display_text, format_rows, is_numeric
from fugenwerk.tables.column_reader import ColumnError, ColumnReader
from fugenwerk.tables.head import (
    ColumnHeading,
    Head,
    count_known_titles,
    is_comment,
    is_text_row,
    is_unit_row,
    read_head,
)
from fugenwerk.tables.mapping import Column, ColumnMap, filled_columns
from fugenwerk.tables.titles import Titles, split_unit
from fugenwerk.text import Text, TextError, _, joined, neutral
from fugenwerk.text.trade_words import trade_words
from fugenwerk.text.unit_names import is_unit, shift_between

TITLES, CAPTION, COMMENT = _("titles and units"), _("above the titles"), _("comments")
SUMMARY, BARE, BY_HAND = _("sums and extremes"), _("nothing in the columns that are read"), _("left out by you")
EMPTY_LOAD = _("The load is missing. Enter 0 where there is none.")
_MOST_REFUSALS, _MOST_TOLD = 500, 12
_NONE = ("-", "–")


class Refusal(NamedTuple):
    row: int
    """-1 for a whole column."""
    column: int
    reason: Text


class ParsedRow(NamedTuple):
    row: int
    entries: dict[str, Any]


@dataclass
class Reading:
    sheet: Worksheet
    head: Head
    titles: Titles
    mapping: ColumnMap
    records: list[ParsedRow] = field(default_factory=list)
    left_out: dict[int, Text] = field(default_factory=dict)
    """Rows, each with its reason."""
    refusals: list[Refusal] = field(default_factory=list)
    units: dict[int, str | None] = field(default_factory=dict)
    """Of each column of numbers, in the first block. None where the table gives none."""

    @property
    def is_accepted(self) -> bool:
        return bool(self.records) and not (self.refusals or self.mapping.doubts)

    @property
    def objections(self) -> list[Refusal]:
        """The columns in doubt, and then the refusals."""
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
        row = refusal.row if refusal.row >= 0 else max(self.head.row, 0)
        place = _("Row {row}, column {column}", row=row + 1, column=self._column_name(refusal.column))
        if self.sheet.name:
            place = _("Sheet “{sheet}”. {place}", sheet=self.sheet.name, place=place)
        return neutral("{place}: {reason}", place=place, reason=refusal.reason)

    def raise_if_refused(self) -> None:
        """Raises TextError if anything is refused or in doubt, or nothing was read."""
        refusals = self.objections
        if not self.mapping.columns and not any(each.title.is_known for each in self.head.headings):
            raise TextError(_("No row of the table names this module's inputs. The template shows the titles."))
        if refusals:
            raise TextError(
                joined(
                    [*map(self.describe_refusal, refusals[:_MOST_TOLD]), *["…"] * (len(refusals) > _MOST_TOLD)], "\n"
                )
            )
        if not self.records:
            raise TextError(_("The table has no rows beneath its titles."))

    def describe_columns(self) -> Iterator[Text]:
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
        if others := sorted(filled_columns(self.sheet, self.head) - set(self.mapping.columns)):
            yield _("Columns left out: {columns}.", columns=", ".join(map(self._column_name, others)))
        by_reason: dict[Text, list[int]] = {}
        for row, reason in self.left_out.items():
            by_reason.setdefault(reason, []).append(row)
        for reason, rows in by_reason.items():
            yield _("Rows left out ({reason}): {rows}.", reason=reason, rows=format_rows(rows))


def read(sheet: Worksheet, head: Head, titles: Titles, mapping: ColumnMap, progress: Progress | None = None) -> Reading:
    reading = Reading(sheet, head, titles, mapping)
    _Reader(reading).run(progress)
    return reading


def with_later_titles(sheet: Worksheet, head: Head, titles: Titles) -> Head:
    """A later block may title further columns."""
    headings, width = list(head.headings), sheet.width
    headings += [ColumnHeading()] * (width - len(headings))
    for row in range(head.end, len(sheet.rows)) if head.row >= 0 and not all(each.text for each in headings) else ():
        if _repeats_titles(sheet.rows[row], titles):
            later = read_head(sheet, row, titles, row)
            headings = [each if each.text else later.heading(column) for column, each in enumerate(headings)]
    return head._replace(headings=headings)


def _repeats_titles(cells: list[CellValue], titles: Titles) -> bool:
    return is_text_row(cells) and count_known_titles(cells, titles) >= max(2, len(set(cells) - {None}) / 2)


class _Reader:
    def __init__(self, reading: Reading) -> None:
        self.reading, self.sheet, self.titles, self.mapping = reading, reading.sheet, reading.titles, reading.mapping
        self.id = reading.column_of("id")
        self.heads = {tuple(cells) for cells in self.sheet.rows[: reading.head.end] if is_text_row(cells)}
        self.summaries = set(map(folded, trade_words()["summaries"]))
        self.values: dict[int, ColumnReader] = {}
        self.needed: set[int] = set()
        self._take_head(reading.head)
        reading.units = {index: each.unit for index, each in self.values.items()}

    def _take_head(self, head: Head) -> None:
        for index, column in self.mapping.columns.items():
            declared, heading = self.titles.fields.get(column.key), head.heading(index)
            unit = self._unit(column, heading) if isinstance(declared, Number) else None
            known = self.values.get(index)
            if known is None or unit not in (None, known.unit):
                self.values[index] = ColumnReader(column.key, declared, unit, column.sign or 1, self._cells(index))
            if column.sign is None:
                self.reading.refuse(-1, index, _("Say which sign compression has in this column."))
            is_optional = (
                heading.title.is_key and declared is not None and (declared.default is not REQUIRED or declared.when)
            )
            if column.key in self.titles.forces and not is_optional:
                self.needed.add(index)

    def _cells(self, column: int) -> Iterator[CellValue]:
        rows = self.sheet.rows[self.reading.head.end :]
        yield from (cells[column] for cells in rows if column < len(cells))

    def _unit(self, column: Column, heading: ColumnHeading) -> str | None:
        declared = self.titles.fields[column.key]
        assert isinstance(declared, Number)
        own = declared.unit.name
        if column.unit is not None:
            return column.unit
        if heading.unit is not None and (own or heading.title.unit or shift_between(heading.unit, own) is not None):
            return heading.unit
        if heading.title.is_key and heading.title.keys == (column.key,):
            return own if declared.unit.in_form else None
        return next((each for each in heading.units_nearby if own and shift_between(each, own) is not None), None)

    def run(self, progress: Progress | None) -> None:
        reading, mapping, rows = self.reading, self.mapping, self.sheet.rows
        is_summing, last_read, titles_until = False, -1, 0
        for row, cells in enumerate(rows):
            if progress is not None and row % 500 == 499:
                progress(row, len(rows))
            if not cells:
                continue
            reason = BY_HAND if row in mapping.skipped else None
            if reason is None and row not in mapping.kept:
                reason = TITLES if row < titles_until else self._reason(row, cells)
                if reason is TITLES and row >= max(reading.head.end, titles_until):
                    titles_until = self._take_later_head(row, last_read + 1)
                if reason is None and self.id is not None:
                    name = self.sheet.cell(row, self.id)
                    is_summing = (
                        is_summing if name is None else isinstance(name, str) and folded(name) in self.summaries
                    )
                    reason = SUMMARY if is_summing else None
            if reason is None:
                reading.records.append(self._record(row, cells))
                last_read = row
            else:
                reading.left_out[row] = reason

    def _reason(self, row: int, cells: list[CellValue]) -> Text | None:
        head, columns = self.reading.head, self.mapping.columns
        if row != head.row and isinstance(cells[0], str) and is_comment(cells, self.titles):
            return COMMENT
        if row < head.end:
            numbers = [index for index in columns if index < len(cells) and is_numeric(cells[index])]
            if row < head.row and len(numbers) > 2:
                self.reading.refuse(row, numbers[0], _("Numbers stand above the titles."))
            return TITLES if row >= head.row else CAPTION
        if is_text_row(cells):
            if self._is_title(cells):
                return TITLES
            if self._leads_to_titles(row):
                return CAPTION
        filled = [index for index in columns if index < len(cells) and cells[index] is not None]
        if not filled:
            return BARE
        if len(filled) == 1 and filled[0] == self.id and self.reading.records:
            return BARE if self.reading.records[-1].entries.get("id") == display_text(cells[self.id]) else None
        return None

    def _leads_to_titles(self, row: int) -> bool:
        """A lone caption, or units over a block's titles. A row such as `S2; n.a.` is neither."""
        for cells in filter(None, self.sheet.rows[row : row + 8]):
            if not is_text_row(cells):
                break
            if self._is_title(cells):
                return True
            texts = {display_text(each) for each in cells if each is not None}
            if len(texts) > 1 and not any(is_unit(each) or split_unit(each)[1] for each in texts):
                break
        return False

    def _is_title(self, cells: list[CellValue]) -> bool:
        return (
            tuple(cells) in self.heads or (is_unit_row(cells) and len(cells) > 1) or _repeats_titles(cells, self.titles)
        )

    def _take_later_head(self, row: int, top: int) -> int:
        """Another block may have other units. It gives the row after them."""
        rows = self.sheet.rows
        if is_unit_row(rows[row]):
            self._take_head(
                Head(
                    row,
                    row + 1,
                    [ColumnHeading(unit=display_text(each).strip("[]()-– ") or None) for each in rows[row]],
                )
            )
            return row + 1
        if row + 1 < len(rows) and _repeats_titles(rows[row + 1], self.titles) and rows[row + 1] != rows[row]:
            return row + 1  # it stands above the titles
        head = read_head(self.sheet, row, self.titles, top)
        for index, column in (
            self.mapping.columns.items() if self.mapping.is_guessed and _repeats_titles(rows[row], self.titles) else ()
        ):
            later = head.heading(index)
            if later.text and later.text != self.reading.head.heading(index).text and later.title.keys != (column.key,):
                self.reading.refuse(
                    row,
                    index,
                    _(
                        "This block has another title here, “{title}”. Read each block on its own.",
                        title=later.text[:40],
                    ),
                )
        self._take_head(head)
        return head.end

    def _record(self, row: int, cells: list[CellValue]) -> ParsedRow:
        entries: dict[str, Any] = {}
        for index, values in self.values.items():
            cell = cells[index] if index < len(cells) else None
            if cell is None or (cell in _NONE and values.declared):
                if index in self.needed and self.mapping.allows_empty_loads:
                    entries[values.key] = 0
                elif index in self.needed:
                    self.reading.refuse(row, index, EMPTY_LOAD)
                elif self.sheet.is_blind and cell is None and values.declared:
                    self.reading.refuse(
                        row, index, _("The cell may be merged or hold an error. Enter – or save as XLSX.")
                    )
                continue
            try:
                entry = values.entry(cell)
                entries[values.key] = f"{entries[values.key]} {entry}" if values.key in entries else entry
            except TextError as error:
                self.reading.refuse(-1 if isinstance(error, ColumnError) else row, index, error.text)
        return ParsedRow(row, entries)
