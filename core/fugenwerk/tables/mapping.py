"""What each column of a table means: guessed from its titles, or chosen by the user."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from fugenwerk.inputs import Number
from fugenwerk.project.action_kinds import ActionKinds
from fugenwerk.tables.cells import Worksheet, cell_at, display_text, is_numeric
from fugenwerk.tables.head import ColumnHeading, Head
from fugenwerk.tables.titles import Titles, names_id_and_case, split_unit
from fugenwerk.text import Text, _, joined

_NODE_AND_COMBINATION = re.compile(r"\d+(?:/\s*\d+)+\s*\([CK]\)")


class Column(NamedTuple):
    """The meaning of one column."""

    key: str
    """The key of an input, or one of OWN_COLUMNS."""
    unit: str | None = None
    """The unit that the user has chosen. With None, the table's own unit is used."""
    sign: int | None = 1
    """1, or -1 to turn the sign. It is None while the user has yet to say which."""
    action: str = ""
    """The name of the action whose load it holds. Without one, a load belongs to the load case of its row."""

    def collides_with(self, other: "Column") -> bool:
        """Whether both mean the same. Several columns may name the load case."""
        return self.key == other.key != "case" and self.action == other.action


@dataclass(frozen=True)
class ColumnMap:
    """The meaning of each column by its index, and the user's other decisions about a table."""

    columns: Mapping[int, Column] = field(default_factory=dict)
    doubts: Mapping[int, Text] = field(default_factory=dict)
    """The filled columns whose meaning is unclear, each with the reason. The user must assign or dismiss them."""
    is_guessed: bool = False
    """The meanings come from the first block's titles, so a later block with other titles is refused."""
    skipped: frozenset[int] = frozenset()
    """The rows that the user has left out."""
    kept: frozenset[int] = frozenset()
    """The rows that the user wants read although the reader would leave them out."""
    allows_empty_loads: bool = False
    has_design_loads: bool = False
    """The user has confirmed that the loads are design values, although they look characteristic."""
    kinds: ActionKinds = field(default_factory=dict)
    """What the user has said of single load cases and actions."""
    remembered: ActionKinds = field(default_factory=dict)
    """What the user has said of such names in earlier tables."""
    is_reviewed: bool = False
    """The user sees the reading before it is used. So likely kinds are filled in, and unclear loads are asked about."""

    def with_column(self, index: int, column: Column | None) -> "ColumnMap":
        """Gives a column a meaning, or none. Another column that has this meaning loses it."""
        columns = {
            other: each
            for other, each in self.columns.items()
            if other != index and not (column and each.collides_with(column))
        }
        doubts = {other: each for other, each in self.doubts.items() if other != index}
        return replace(
            self, columns=dict(sorted((columns | ({index: column} if column else {})).items())), doubts=doubts
        )


def column_for(key: str, titles: Titles) -> Column:
    """Returns a column for this key. The sign of an axial force or a signed moment is left for the user to give."""
    declared = titles.fields.get(key)
    return Column(key, None, None if isinstance(declared, Number) and (declared.is_axial or declared.is_turning) else 1)


def filled_columns(sheet: Worksheet, head: Head) -> set[int]:
    filled: set[int] = set()
    width = sheet.width
    for cells in sheet.rows[head.end :]:
        filled.update(index for index, cell in enumerate(cells) if cell is not None)
        if len(filled) == width:
            break
    return filled


def guess_mapping(sheet: Worksheet, head: Head, titles: Titles, *, trusts_signs: bool = False) -> ColumnMap:
    """Maps the columns by their titles. Coordinates, titles that begin with `#`, and a second id are passed over.

    With `trusts_signs`, a force or moment under its own key, symbol or label is taken to follow our sign rules.
    """
    columns, doubts = dict[int, Column](), dict[int, Text]()
    names = [split_unit(each.text)[0].lower() for each in head.headings]
    coordinates = {"x", "y", "z"} if {"x", "y", "z"} <= set(names) else set()
    forces = {index for index, each in enumerate(head.headings) if not set(each.match.keys).isdisjoint(titles.forces)}
    for index in sorted(filled_columns(sheet, head) | forces):
        heading = head.heading(index)
        if heading.text and names[index] in coordinates:
            continue
        keys, taken = heading.match.keys, {each.key for each in columns.values()}
        if (
            heading.match.is_passed_over
            or (heading.text[:1] == "#" and not keys)
            or (keys == ("id",) and "id" in taken)
        ):
            continue
        if len(keys) == 1 and (keys[0] not in taken or keys[0] == "case"):
            column = column_for(keys[0], titles)
            columns[index] = column._replace(sign=1) if trusts_signs and heading.match.is_own_name else column
        else:
            doubts[index] = _describe_doubt(heading, titles)
    return ColumnMap(columns, doubts, is_guessed=True)


def _describe_doubt(heading: ColumnHeading, titles: Titles) -> Text:
    keys = heading.match.keys
    if len(keys) > 1:
        return _("It may mean {fields}.", fields=joined(map(titles.label, keys), " / "))
    if keys:
        return _("Another column already gives {field}.", field=titles.label(keys[0]))
    if not heading.text:
        return _("The column has no title.")
    return _(
        "Unknown title; the nearest is {field}. One that begins with # is passed over.",
        field=titles.nearest(heading.text),
    )


def holds_id_and_case(sheet: Worksheet, head: Head, column: int) -> bool:
    """Whether the column's cells hold both, as `1/ 5 (C)` does beneath the title `Node/Case`."""
    first = (display_text(cell_at(cells, column)) for cells in sheet.rows[head.end : head.end + 200])
    return names_id_and_case(head.heading(column).text) or any(map(_NODE_AND_COMBINATION.match, first))


def with_case_columns(sheet: Worksheet, head: Head, mapping: ColumnMap) -> ColumnMap:
    """Finds the columns that name the load cases in an export, which is recognised by repeated or missing ids.

    They are the untitled columns without numbers. If there are none and ids are missing, it is the column of titles.
    """
    keys = {each.key: index for index, each in mapping.columns.items()}
    if "case" in keys or "id" not in keys or holds_id_and_case(sheet, head, keys["id"]):
        return mapping
    rows = [row for row in range(head.end, min(len(sheet.rows), head.end + 200)) if sheet.rows[row]]
    ids = [display_text(sheet.cell(row, keys["id"])) for row in rows]
    if not _repeats_or_omits(ids):
        return mapping
    untitled = [index for index in mapping.doubts if not head.heading(index).text]
    names = [index for index in untitled if not any(is_numeric(sheet.cell(row, index)) for row in rows)]
    for index in names or ([keys["title"]] if "title" in keys and "" in ids else []):
        mapping = mapping.with_column(index, Column("case"))
    return mapping


def _repeats_or_omits(ids: list[str]) -> bool:
    return bool(ids and ids[0]) and ("" in ids or len(set(ids)) < len(ids))


def layout_of(sheet: Worksheet, head: Head) -> list[str]:
    """Returns the layout by which a saved mapping is found again: titles and units, or else where numbers stand."""
    if head.row >= 0:
        return [_layout_of_column(each) for each in head.headings]
    return ["0" if is_numeric(cell) else "A" for cell in next(filter(None, sheet.rows), [])]


def _layout_of_column(heading: ColumnHeading) -> str:
    unit = next(iter(heading.units or heading.units_above), "")
    nearby = [] if heading.match.is_key else [each.text for each in heading.mentions if each.is_certain]
    return f"{heading.text}|{unit}|{','.join(nearby)}"


def mapping_to_json(mapping: ColumnMap) -> dict[str, Any]:
    columns = [[index, *(each if each.action else each[:-1])] for index, each in mapping.columns.items()]
    return {"columns": columns, "empty": mapping.allows_empty_loads}


def mapping_from_json(found: Mapping[str, Any], titles: Titles) -> ColumnMap:
    """Restores a saved mapping, without the columns whose keys these titles do not know."""
    columns = {
        int(index): Column(key, *others)
        for index, key, *others in found["columns"]
        if key in titles.fields or key in titles.own
    }
    return ColumnMap(columns, allows_empty_loads=bool(found.get("empty")))
