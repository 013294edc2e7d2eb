"""The result of reading a worksheet: what was read, how it was read, and what was left out."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from fugenwerk.inputs import Number
from fugenwerk.project.action_kinds import DESIGN, ActionKind
from fugenwerk.tables.cells import Worksheet, column_letters, format_rows
from fugenwerk.tables.head import Head
from fugenwerk.tables.mapping import ColumnMap, filled_columns
from fugenwerk.tables.titles import Titles
from fugenwerk.tables.walls import is_wall_with_a_side
from fugenwerk.text import Text, TextError, _, joined, neutral

TITLES, CAPTION, COMMENT = _("titles and units"), _("above the titles"), _("comments")
SUMMARY, NO_DATA, BY_HAND = _("sums and extremes"), _("nothing in the columns that are read"), _("left out by you")
EMPTY_LOAD = _("The load is missing. Enter 0 where there is none.")
_MOST_REFUSALS, _MOST_REPORTED = 500, 12


class Refusal(NamedTuple):
    """A cell or column that cannot be read, and why."""

    row: int
    """-1 stands for the whole column."""
    column: int
    reason: Text


class ParsedRow(NamedTuple):
    """The entries of one row by their keys, in the units of the project file.

    The columns of actions stand under "actions", by the action's name and then by key.
    """

    row: int
    entries: dict[str, Any]


class LoadSet(NamedTuple):
    """The loads of one name: a load case, the columns of an action, or the loads of a table that has neither."""

    name: str
    row: int
    """Where the name first stands. -1 stands for the title."""
    column: int
    mark: str | None
    """The word that makes the loads look characteristic."""
    is_marked_by_name: bool
    is_unclear: bool
    """Nothing in the table says whether they are design loads."""
    kind: ActionKind | None = None
    """It is None while the user has yet to say."""

    @property
    def is_action(self) -> bool:
        return self.kind is not None and self.kind.kind != DESIGN

    @property
    def needs_an_answer(self) -> bool:
        return self.mark is not None or self.is_unclear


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

    unit_doubts: set[int] = field(default_factory=set)
    """The columns for which the user must give the unit."""
    case_column: int | None = None
    """The first column that names the load cases. It may be that of the ids."""
    has_taken_ids: bool = False
    """Rows are refused until the user says what becomes of an id that is taken."""
    looks_characteristic: bool = False
    """The loads are refused until the user confirms that they are design loads."""
    load_sets: dict[str, LoadSet] = field(default_factory=dict)
    """By name. There are none if the table has no loads that actions can give."""
    unnamed_set: str = ""
    """The name of the loads in rows without a load case. It is empty if all loads are in the columns of actions."""

    @property
    def open_sets(self) -> list[LoadSet]:
        """They are refused until the user says what they are."""
        return [each for each in self.load_sets.values() if each.kind is None]

    @property
    def kinds_to_remember(self) -> dict[str, ActionKind]:
        """The actions, and the design loads that the user has named as such."""
        return {
            name: each.kind
            for name, each in self.load_sets.items()
            if each.kind
            and (
                each.is_action
                or (name in self.mapping.kinds and (each.needs_an_answer or name in self.mapping.remembered))
            )
        }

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

    def meaning_of(self, index: int) -> Text:
        """A column that holds characteristic loads is not called by the symbol of the design value."""
        key, _unit, _sign, action = self.mapping.columns[index]
        of_columns = {each.action for each in self.mapping.columns.values()}
        sets = [each for name, each in self.load_sets.items() if (name == action if action else name not in of_columns)]
        if key in self.titles.action_keys and any(each.is_action or (each.mark and not each.kind) for each in sets):
            return self.titles.fields[key].label
        return self.titles.label(key)

    def describe_columns(self) -> Iterator[Text]:
        """Yields a line for each column that is read, with its meaning, unit and sign."""
        for index, (key, _unit, sign, action) in self.mapping.columns.items():
            declared, meaning = self.titles.fields.get(key), self.meaning_of(index)
            if isinstance(declared, Number) and (unit := self.units.get(index)):
                meaning = neutral("{meaning} [{unit}]", meaning=meaning, unit=unit)
            elif isinstance(declared, Number) and declared.unit.name:
                meaning = _(
                    "{meaning} [{unit}, unless a cell says otherwise]", meaning=meaning, unit=declared.unit.name
                )
            if key == "id" and index == self.case_column:
                meaning = neutral("{meaning} / {case}", meaning=meaning, case=self.titles.label("case"))
            if key == "c1_mm" and any(is_wall_with_a_side(each.entries, {}) for each in self.parsed_rows):
                meaning = _("{meaning}; for a wall, its thickness", meaning=meaning)
            if sign == -1:
                meaning = _("{meaning}, with the sign turned", meaning=meaning)
            elif isinstance(declared, Number) and declared.is_axial:
                meaning = _("{meaning}, compression positive", meaning=meaning)
            if action:
                meaning = neutral("{meaning}, {action}", meaning=meaning, action=action)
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
