"""The options of `fugenwerk import` that say what a table's columns and load cases are: --column and --action."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from fugenwerk.calculation.actions import characteristic_key
from fugenwerk.codes.actions import FAMILIES, KINDS
from fugenwerk.inputs import Number
from fugenwerk.inputs.validate import unknown_key
from fugenwerk.project.action_kinds import DESIGN, KIND_LABELS, ActionKind, ActionKinds
from fugenwerk.tables.action_columns import main_load, own_action_name, with_action_columns
from fugenwerk.tables.cells import Worksheet, column_index, column_letters, listed
from fugenwerk.tables.characteristic import likely_kind
from fugenwerk.tables.head import Head
from fugenwerk.tables.mapping import Column, ColumnMap, column_for, filled_columns
from fugenwerk.tables.reading import Reading
from fugenwerk.tables.row_reader import read
from fugenwerk.tables.titles import Titles
from fugenwerk.text import Text, TextError, _, neutral

_COLUMN = re.compile(r"\s*([A-Za-z]{1,2})\s*=\s*([-+−]?)([\w.]+)\s*(?::\s*(.+?))?\s*")
_LETTER = re.compile(r"[A-Za-z]{1,2}")
_TWICE = _("The column or the key is given twice.")
_MOST_ADVISED = 12


def _wrong(option: str, text: str, reason: Text) -> TextError:
    return TextError(neutral("{option} {text}: {reason}", option=option, text=text, reason=reason))


def parse_columns(given: Sequence[str], titles: Titles) -> ColumnMap | None:
    """Raises TextError. A load may be given to several columns, since each may belong to another action."""
    keys = {characteristic_key(key).lower(): key for key in titles.action_keys}
    keys |= {key.lower(): key for key in (*titles.own, *titles.fields)}
    columns: dict[int, Column] = {}
    for text in given:
        match = _COLUMN.fullmatch(text)
        if match is None:
            raise _wrong("--column", text, _("Write LETTER=KEY, such as E=-V_Ed_kN:MN."))
        index, key = column_index(match[1]), keys.get(match[3].lower())
        if key is None:
            raise _wrong("--column", text, unknown_key(match[3], [*titles.own, *titles.fields]))
        column = Column(key, match[4], 1 if match[2] in ("", "+") else -1)
        if index in columns or (key not in titles.action_keys and any(map(column.collides_with, columns.values()))):
            raise _wrong("--column", text, _TWICE)
        if (match[2] or match[4]) and not isinstance(titles.fields.get(key), Number):
            raise _wrong("--column", text, _("Only numbers have a sign and a unit."))
        columns[index] = column
    return ColumnMap(dict(sorted(columns.items()))) if given else None


def parse_actions(given: Sequence[str], titles: Titles) -> ActionKinds:
    """Returns the kinds by the NAME that was typed. Raises TextError."""
    kinds: dict[str, ActionKind] = {}
    for text in given:
        name, _equals, wanted = (each.strip() for each in text.rpartition("="))
        try:
            if not titles.action_keys:
                raise TextError(_("This module takes no actions."))
            if not name:
                raise TextError(_("Write NAME=KIND, such as C=permanent."))
            if kinds.setdefault(name, kind := _parse_kind(wanted)) != kind:
                raise TextError(_("It has already been given another kind."))
        except TextError as error:
            raise _wrong("--action", text, error.text) from None
    return kinds


def _parse_kind(text: str) -> ActionKind:
    typed, *extras = (each.strip() for each in text.split(","))
    found = next((ActionKind(each) for each in KIND_LABELS if each.lower() == typed.lower()), None)
    if found is None:
        raise TextError(_("“{typed}” is none of: {options}.", typed=typed[:40], options=", ".join(KIND_LABELS)))
    for extra in extras:
        if extra == "reversible" and found.kind not in (DESIGN, "permanent"):
            found = found._replace(is_reversible=True)
        elif extra.startswith("group:") and found.kind in FAMILIES:
            found = found._replace(group=extra.removeprefix("group:").strip())
        else:
            raise TextError(_("Only “,reversible” and “,group:NAME” may follow, and only after a variable action."))
    return found


def read_with_actions(sheet: Worksheet, head: Head, titles: Titles, mapping: ColumnMap, kinds: ActionKinds) -> Reading:
    """Reads the table with the kinds that --action gives. Raises TextError if an option does not suit the table."""
    mapping = with_action_columns(sheet, head, titles, mapping, mapping.remembered)
    reading = read(sheet, head, titles, mapping)
    by_name: dict[str, ActionKind] = {}
    for typed, kind in kinds.items():
        if (index := _column_meant(typed, reading)) is not None:
            mapping = _with_action_column(head, titles, mapping, index)
            name = mapping.columns[index].action
        else:
            name = _name_meant(typed, reading)
        if by_name.setdefault(name, kind) != kind:
            raise _wrong("--action", typed, _("It has already been given another kind."))
    for index, column in mapping.columns.items():
        if any(other < index and each.collides_with(column) for other, each in mapping.columns.items()):
            raise _wrong("--column", f"{column_letters(index)}={column.key}", _TWICE)
    return read(sheet, head, titles, replace(mapping, kinds=by_name)) if kinds else reading


def _column_meant(typed: str, reading: Reading) -> int | None:
    """Returns the column of loads that has this letter. A load case of the same name, such as `G`, comes first."""
    if not _LETTER.fullmatch(typed):
        return None
    index, load_set = column_index(typed), reading.load_sets.get(typed)
    column = reading.mapping.columns.get(index)
    if column is None:
        return index if load_set is None and index in filled_columns(reading.sheet, reading.head) else None
    is_a_case = load_set is not None and load_set.row >= 0
    follows_cases = reading.case_column is not None and not column.action
    return index if column.key in reading.titles.action_keys and not (is_a_case or follows_cases) else None


def _with_action_column(head: Head, titles: Titles, mapping: ColumnMap, index: int) -> ColumnMap:
    """A column that has no meaning yet takes the load that its title names, or else the module's main load."""
    column, heading = mapping.columns.get(index), head.heading(index)
    if column is None:
        key = next((each for each in heading.match.keys if each in titles.action_keys), None)
        if key is None and not heading.match.is_known:
            key = main_load(heading, titles)
        if key is None:
            raise _wrong("--action", column_letters(index), _("Say with --column which load this column holds."))
        column = column_for(key, titles)
    # The column must stand in the mapping while it is named, so it may not displace another one yet.
    unnamed = replace(mapping, columns={**mapping.columns, index: column})
    return mapping.with_column(index, column._replace(action=column.action or own_action_name(head, index, unnamed)))


def _name_meant(typed: str, reading: Reading) -> str:
    """Case and spaces matter only if they tell two names apart."""
    alike = [name for name in reading.load_sets if name.casefold().split() == typed.casefold().split()]
    if typed in alike or len(alike) == 1:
        return typed if typed in alike else alike[0]
    reason = _(
        "The table has no such load case or column of loads. It has: {names}.",
        names=listed([*reading.load_sets], 20) or "–",
    )
    raise _wrong("--action", typed, reason)


def advice_on_actions(reading: Reading) -> Iterator[Text]:
    """Yields the options that would settle the open load sets."""
    options = []
    for each in reading.open_sets[:_MOST_ADVISED]:
        likely = likely_kind(each.name)
        name = each.name if each.row >= 0 or reading.case_column is not None else column_letters(each.column)
        options.append(f'--action "{name}={likely if likely in KINDS else "KIND"}"')
    yield _("Give each action its kind: {options}", options=" ".join(options))
    yield _("KIND is one of: {kinds}. A to H are the categories of imposed loads.", kinds=", ".join(KINDS))
