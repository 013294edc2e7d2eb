"""Recognises the columns that hold the loads of one action, such as `Gk`, `V_Qk`, or `Fz` beneath `Schnee`."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from fugenwerk.inputs import Number
from fugenwerk.project.action_kinds import DESIGN, ActionKinds
from fugenwerk.tables.cells import Worksheet, column_letters
from fugenwerk.tables.characteristic import mark_in_name, names_an_action, says_design
from fugenwerk.tables.head import ColumnHeading, Head
from fugenwerk.tables.mapping import Column, ColumnMap, column_for, filled_columns, holds_id_and_case
from fugenwerk.tables.titles import Titles, split_unit
from fugenwerk.tables.units import factor_between

_SEPARATOR = re.compile(r"[\s_,]+|(?<=^[VFNM])(?=[GQ]k)")
_CHARACTERISTIC = re.compile(r"[_, ]?E?k(?=_|$)")
_ANY_FORCE = re.compile(r"[VFNMPRHT]_?[xyzXYZ]?'?(?:[_,]?k)?")
_ALSO_AN_INDEX = ("N", "T", "F", "H")
"""In `Qk,N`, the letter says which variable action it is."""
_NO_MAIN_LOAD = re.compile(r"moment|horizontal", re.IGNORECASE)


class _Title(NamedTuple):
    """A title in its two parts. Either may be empty."""

    load: str
    action: str


def with_action_columns(
    sheet: Worksheet, head: Head, titles: Titles, mapping: ColumnMap, remembered: ActionKinds
) -> ColumnMap:
    """Gives the columns of loads their actions, and a meaning to unclear ones whose titles are characteristic.

    In a table with load cases, the columns that are already read stay with the case of each row.
    """
    if not titles.action_keys:
        return mapping
    if not has_case_column(sheet, head, mapping):
        named = {
            index: each._replace(action=action_in(head.heading(index), titles, remembered))
            for index, each in mapping.columns.items()
            if each.key in titles.action_keys
        }
        mapping = replace(mapping, columns={**mapping.columns, **named})
    # An empty column counts too, so that its loads are reported as missing.
    empty = set(range(len(head.headings))) - filled_columns(sheet, head) if mapping.is_guessed else set()
    for index in sorted({*mapping.doubts, *empty} - mapping.columns.keys()):
        column = _characteristic_column(head.heading(index), titles, remembered)
        if column is not None and not any(map(column.collides_with, mapping.columns.values())):
            mapping = mapping.with_column(index, column)
    return mapping


def has_case_column(sheet: Worksheet, head: Head, mapping: ColumnMap) -> bool:
    return any(
        each.key == "case" or (each.key == "id" and holds_id_and_case(sheet, head, index))
        for index, each in mapping.columns.items()
    )


def action_in(heading: ColumnHeading, titles: Titles, remembered: ActionKinds) -> str:
    """Returns the action that a column's title or the text above it names, or an empty text."""
    title, group = _without_unit(heading), split_unit(heading.group)[0]
    action = _split(title, titles).action
    for name in (action, "" if says_design(title) else group, title):
        if name in remembered and remembered[name].kind != DESIGN:
            return name
        if names_an_action(name):
            return name
    return ""


def own_action_name(head: Head, index: int, mapping: ColumnMap) -> str:
    """Returns the name for an action that the user makes of this column. Of repeated titles, the text above counts."""
    heading, column = head.heading(index), mapping.columns.get(index)
    is_repeated = [each.text for each in head.headings].count(heading.text) > 1
    name = split_unit(heading.group if is_repeated and heading.group else heading.text)[0]
    is_taken = column is not None and any(
        other != index and each.collides_with(column._replace(action=name)) for other, each in mapping.columns.items()
    )
    return f"{name} {column_letters(index)}".strip() if is_taken or not name else name


def main_load(heading: ColumnHeading, titles: Titles) -> str | None:
    """Returns the key of the first load that an action can have and that suits the column's unit."""
    for key in titles.action_keys:
        declared = titles.fields[key]
        assert isinstance(declared, Number)
        if all(factor_between(each, declared.unit.name) is not None for each in heading.units):
            return key
    return None


def _characteristic_column(heading: ColumnHeading, titles: Titles, remembered: ActionKinds) -> Column | None:
    title, action = _without_unit(heading), action_in(heading, titles, remembered)
    load, rest = _split(title, titles)
    if heading.text.startswith("#"):
        return None
    if not (action or (not rest and mark_in_name(load))) or (rest and rest != action):
        return None
    key = None
    if load:
        key = _key_of(load, titles)
    elif title and not _NO_MAIN_LOAD.search(title):
        key = main_load(heading, titles)
    return None if key is None else column_for(key, titles)._replace(action=action)


def _without_unit(heading: ColumnHeading) -> str:
    """In `Gk N`, the letter may be a force, and stays."""
    return heading.text if heading.match.unit is None else split_unit(heading.text)[0]


def _split(title: str, titles: Titles) -> _Title:
    """The load may stand before or after the action. It need not be one that the module takes."""
    for load, action in _ways_to_split(title):
        if not names_an_action(load) and (_key_of(load, titles) or _ANY_FORCE.fullmatch(load)):
            return _Title(load, action.strip("()"))
    return _Title("", title)


def _ways_to_split(title: str) -> Iterator[_Title]:
    """The longest load comes first, so that `V_k` is not split."""
    yield _Title(title, "")
    gaps = list(_SEPARATOR.finditer(title[:80]))
    yield from (_Title(title[: gap.start()], title[gap.end() :]) for gap in reversed(gaps))
    for gap in gaps:
        if " " in gap[0] or title[gap.end() :] not in _ALSO_AN_INDEX:
            yield _Title(title[gap.end() :], title[: gap.start()])


def _key_of(load: str, titles: Titles) -> str | None:
    """`Fz,k`, `V_k_kN` and `F` name the same fields as `Fz`, `V_Ed_kN` and `F_Ed`."""
    for name in (load, _CHARACTERISTIC.sub("", load), _CHARACTERISTIC.sub("_Ed", load), f"{load}_Ed"):
        match = titles.match(name)
        if len(match.keys) == 1 and match.keys[0] in titles.action_keys and match.unit is None:
            return match.keys[0]
    return None
